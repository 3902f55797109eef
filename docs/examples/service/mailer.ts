import { setTimeout as sleep } from 'node:timers/promises';

/** Stands in for a slow mail service, which drops a message whose key it has seen. */
export class Mailer {
  async send(to: string, subject: string, idempotencyKey: string, signal?: AbortSignal): Promise<void> {
    console.log(`sending "${subject}" to ${to}, key ${idempotencyKey.slice(0, 8)}`);
    await sleep(Number(process.env.MAIL_DELAY_MS ?? 200), undefined, { signal });
    console.log(`sent "${subject}"`);
  }
}
