import { injectable } from 'tsyringe';
import { crashIfChosen, say } from './crash.js';

@injectable()
export class Mailer {
  async send(subject: string, idempotencyKey: string): Promise<void> {
    say(`sending "${subject}" with key ${idempotencyKey.slice(0, 8)}`);
    crashIfChosen('in the listener');
    say('sent');
  }
}
