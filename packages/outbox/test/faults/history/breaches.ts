// Reads a history for breaches of the outbox's promises. Each function returns them as text.
const KEYED = ['project', 'credit'];
const show = ({ listener, account, step }) => `${listener} of account ${account}, step ${step}`;

/** @param committed Each `{ account, step }` that the database has. */
export function losses(history, committed, listeners) {
  const succeeded = new Set(history.filter(({ type }) => type === 'ok').map(show));
  const owed = listeners.flatMap((listener) => committed.map((change) => show({ listener, ...change })));
  return owed.filter((job) => !succeeded.has(job));
}

export function deliveredRollbacks(history) {
  return history.filter(({ type, isDoomed }) => type === 'start' && isDoomed).map(show);
}

/** A step may start again until its successor has, and that starts only after it has succeeded. */
export function disorders(history) {
  const found = [];
  const keys = new Map();
  for (const entry of history.filter(({ listener }) => KEYED.includes(listener))) {
    const name = `${entry.listener} ${entry.account}`;
    const key = keys.get(name) ?? { started: 0, succeeded: 0 };
    keys.set(name, key);
    if (entry.type === 'ok') key.succeeded = Math.max(key.succeeded, entry.step);
    if (entry.type !== 'start') continue;
    if (entry.step < key.started || entry.step > key.succeeded + 1) found.push(`${show(entry)} after ${key.started}`);
    key.started = Math.max(key.started, entry.step);
  }
  return found;
}

/** Two runs of one key overlap only if the first was in a process that has since been killed, stalled or cut off. */
export function overlaps(history) {
  const found = [];
  const open = new Map();
  for (const entry of history) {
    if (entry.type === 'ok' || entry.type === 'fail') open.delete(entry.run);
    if (['kill', 'stall', 'cut'].includes(entry.type)) {
      for (const [run, { process }] of open) if (process === entry.process) open.delete(run);
    }
    if (entry.type !== 'start' || !KEYED.includes(entry.listener)) continue;
    const isOfKey = ({ listener, account }) => listener === entry.listener && account === entry.account;
    if ([...open.values()].some(isOfKey)) found.push(show(entry));
    open.set(entry.run, entry);
  }
  return found;
}
