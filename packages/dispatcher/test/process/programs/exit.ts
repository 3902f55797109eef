import { Dispatcher } from '@tidings/dispatcher';
import { nextTurn } from '../../support/gate.js';

const events = new Dispatcher();
const ran: string[] = [];
const note = (label: unknown) => nextTurn().then(() => ran.push(label as string));
events.on('mail', note, { delivery: 'background' });
events.on('receipt', note, { delivery: 'afterResponse' });
events.on('cause', () => events.dispatchSync('mail', 'caused'), { delivery: 'background' });

const endings: Record<string, () => unknown> = {
  background: () => events.dispatchSync('mail', 'background'),
  caused: () => events.dispatchSync('cause'),
  committed: () => events.unitOfWork(() => events.dispatch('mail', 'committed')),
  unscoped: () => events.dispatch('receipt', 'unscoped'),
  unfinished: () => events.responseScope().run(() => events.dispatch('receipt', 'unfinished')),
};

process.on('exit', () => console.log(JSON.stringify(ran)));
// Only now is there nothing else that could keep the process alive by chance.
process.once('beforeExit', () => void endings[process.argv[2] as string]?.());
