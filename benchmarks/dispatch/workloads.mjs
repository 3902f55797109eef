import { churn, decorated, manyEvents, oneEvent, validated } from './scenes.mjs';

const EMITTERS = ['node:events', 'eventemitter3', 'EventEmitter2', 'tseep'];

/** Thousands of listeners each have to get hot on their own. */
const LONG_WARM_UP = 2500;

/** `limits` holds the highest ratio of Tidings' time to a peer's that the project accepts. */
export const WORKLOADS = {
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
    limits: { 'node:events': 0.25, tapable: 1.25 },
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
    limits: { tapable: 1.25 },
  },
  churn: {
    title: 'Subscribe, dispatch, unsubscribe',
    scene: churn,
    peers: EMITTERS,
    limits: { 'node:events': 1.5, tseep: 0.25 },
  },
  validated: {
    title: 'Validate, freeze, 3 listeners',
    scene: validated,
    peers: ['by hand', 'by hand, z.compile'],
    limits: { 'by hand': 0.9 },
  },
  decorated: {
    title: '3 decorated async singletons',
    scene: decorated,
    peers: ['Nest'],
    limits: { Nest: 1 },
  },
};
