import { churn, decorated, instances, manyEvents, oneEvent, validated } from './scenes.mjs';
import { command, filtered, nested } from './service-scenes.mjs';

const EMITTERS = ['node:events', 'eventemitter3', 'EventEmitter2', 'tseep'];

/** For a workload with many functions, each of which has to get hot on its own. */
const LONG_WARM_UP = 2500;

/** `limits` holds the highest ratio of Tidings' time to a peer's that the project accepts. */
export const WORKLOADS = {
  command: {
    title: 'A command in a unit of work',
    group: 'service',
    scene: command,
    warmUp: LONG_WARM_UP,
    peers: ['by hand'],
    limits: {},
  },
  busyCommand: {
    title: 'The same, 120 dispatches waiting',
    group: 'service',
    scene: (library) => command(library, { busy: true }),
    warmUp: LONG_WARM_UP,
    peers: ['by hand'],
    limits: {},
  },
  traced: {
    title: 'The command with `traceSpans`',
    group: 'service',
    scene: (library) => command(library, { traced: true }),
    warmUp: LONG_WARM_UP,
    peers: ['by hand', 'by hand, with spans'],
    limits: {},
  },
  metadata: {
    title: 'The command with `metadata`',
    group: 'service',
    scene: (library) =>
      command(library === 'Tidings, without' ? 'Tidings' : library, { metadata: library === 'Tidings' }),
    warmUp: LONG_WARM_UP,
    peers: ['by hand', 'Tidings, without'],
    limits: {},
  },
  validated: {
    title: 'Validate, freeze, 3 listeners',
    group: 'service',
    scene: validated,
    peers: ['by hand'],
    limits: { 'by hand': 1.1 },
  },
  compiled: {
    title: 'The same with `z.compile` on both sides',
    group: 'service',
    scene: (library) => validated(library, { compiled: true }),
    peers: ['by hand'],
    limits: { 'by hand': 1.1 },
  },
  decorated: {
    title: '3 decorated async singletons',
    group: 'service',
    scene: decorated,
    peers: ['Nest'],
    limits: { Nest: 1 },
  },
  nested: {
    title: 'A listener dispatches a second event',
    group: 'service',
    scene: nested,
    peers: ['node:events'],
    limits: { 'node:events': 1.5 },
  },
  filtered: {
    title: '3 sync listeners and 1 with a filter',
    group: 'service',
    scene: filtered,
    peers: ['node:events'],
    limits: { 'node:events': 1.5 },
  },
  instances: {
    title: 'An instance of a class, 3 listeners',
    group: 'service',
    scene: instances,
    peers: ['by definition'],
    limits: { 'by definition': 1.3 },
  },
  one: {
    title: '1 sync listener',
    scene: (library) => oneEvent(library, 1),
    peers: [...EMITTERS, 'tapable'],
    limits: { 'node:events': 0.8, eventemitter3: 0.8 },
  },
  ten: {
    title: '10 sync listeners',
    scene: (library) => oneEvent(library, 10),
    peers: [...EMITTERS, 'tapable'],
    limits: { 'node:events': 0.25 },
  },
  many: {
    title: '1,200 events, 2,000 listeners',
    scene: (library) => manyEvents(library, 0),
    warmUp: LONG_WARM_UP,
    peers: [...EMITTERS, 'tapable'],
    limits: { 'node:events': 1.25 },
  },
  patterns: {
    title: 'The same with 50 patterns',
    scene: (library) => manyEvents(library, 50),
    warmUp: LONG_WARM_UP,
    peers: ['EventEmitter2'],
    limits: { EventEmitter2: 0.5 },
  },
  series: {
    title: '3 async listeners in series',
    scene: (library) => oneEvent(library, 3, { awaits: true }),
    peers: ['tapable', 'emittery'],
    limits: {},
  },
  busySeries: {
    title: 'The same, 120 dispatches waiting',
    scene: (library) => oneEvent(library, 3, { awaits: true, busy: true }),
    peers: ['emittery'],
    limits: {},
  },
  churn: {
    title: 'Subscribe, dispatch, unsubscribe',
    scene: churn,
    peers: EMITTERS,
    limits: { 'node:events': 1.5, tseep: 0.25 },
  },
};
