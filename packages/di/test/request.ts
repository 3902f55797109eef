import 'reflect-metadata';
import { inject, injectable } from 'tsyringe';
import { On } from '../src/index.js';

export function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** A disposable that logs the user that it was built for. */
@injectable()
export class Session {
  disposals = 0;
  constructor(
    @inject('user') readonly user: string,
    @inject('log') readonly log: string[],
  ) {}
  dispose() {
    this.disposals++;
    this.log.push(`disposed ${this.user}`);
  }
}

/** A listener class that logs whose session it got, then calls the payload with that session. */
export function listenerOf(event, delivery = 'inline', options = {}) {
  @injectable()
  class Note {
    constructor(@inject(Session) readonly session: Session) {}
    @On(event, { delivery, ...options })
    note(then) {
      this.session.log.push(`${event} ${this.session.user}`);
      return then?.(this.session);
    }
  }
  return Note;
}
