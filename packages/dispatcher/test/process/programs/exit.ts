import { Dispatcher } from '@tidings/dispatcher';
import { nextTurn } from '../../support/gate.js';

const events = new Dispatcher({ onError() {} });
const ran: string[] = [];
const note = (label: unknown) => nextTurn().then(() => ran.push(label as string));
events.on('mail', note, { delivery: 'background' });
events.on('receipt', note, { delivery: 'afterResponse' });
events.on('cause', () => events.dispatchSync('mail', 'caused'), { delivery: 'background' });
events.on('timed', note, { delivery: 'background', timeoutMs: 3_600_000, retry: { delaySeconds: 3600 } });
events.on('hangs', (label, { attempt }) => (attempt === 1 ? new Promise(() => {}) : ran.push(label as string)), {
  delivery: 'background',
  timeoutMs: 10,
  retry: { delaySeconds: 0.01 },
});

const endings: Record<string, () => unknown> = {
  background: () => events.dispatchSync('mail', 'background'),
  caused: () => events.dispatchSync('cause'),
  committed: () => events.unitOfWork(() => events.dispatch('mail', 'committed')),
  unscoped: () => events.dispatch('receipt', 'unscoped'),
  timed: () => events.dispatch('timed', 'timed'),
  retried: () => events.dispatch('hangs', 'retried'),
  unfinished: () => events.responseScope().run(() => events.dispatch('receipt', 'unfinished')),
};

process.on('exit', () => console.log(JSON.stringify(ran)));
// Only now is there nothing else that could keep the process alive by chance.
process.once('beforeExit', () => void endings[process.argv[2] as string]?.());
