import { writeSync } from 'node:fs';

/** Writes at once: a killed process flushes nothing. */
export function say(message: string): void {
  writeSync(process.stdout.fd, `  ${message}\n`);
}

/** Kills this process if the demonstration has chosen this moment. No handler or `finally` runs. */
export function crashIfChosen(moment: string): void {
  if (process.env.CRASH_AT !== moment) return;
  say(`kill -9 ${moment}`);
  process.kill(process.pid, 'SIGKILL');
}
