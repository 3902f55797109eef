import {
  EXCEPTION_FILTERS_METADATA,
  GUARDS_METADATA,
  INTERCEPTORS_METADATA,
  PIPES_METADATA,
} from '@nestjs/common/constants.js';
import { type Dispatcher, quote } from '@tidings/dispatcher';
import { onCheck, type WiringProblem } from '../check/channel.js';
import { declarationsOf, methodName } from '../declare/declarations.js';
import { type Class, nameOf } from '../declare/listener-class.js';
import { methodsOf } from './providers.js';

/** A provider whose listeners are subscribed. */
export interface ListenerProvider {
  readonly type: Class;
  readonly token: unknown;
  /** The name of the module that lists it. */
  readonly module: string;
}

const ENHANCERS = {
  '@UseGuards': GUARDS_METADATA,
  '@UsePipes': PIPES_METADATA,
  '@UseFilters': EXCEPTION_FILTERS_METADATA,
  '@UseInterceptors': INTERCEPTORS_METADATA,
};

const byDispatcher = new WeakMap<Dispatcher, readonly ListenerProvider[]>();

export function offerForCheck(events: Dispatcher, providers: readonly ListenerProvider[]): void {
  byDispatcher.set(events, providers);
}

onCheck(({ events }) => {
  const providers = byDispatcher.get(events) ?? [];
  return [...new Set(providers.map(({ type }) => type))].flatMap((type) => [
    ...duplicates(providers.filter((provider) => provider.type === type)),
    ...ignoredEnhancers(type),
  ]);
});

/** Instances of one class under several tokens are meant to be several. */
function duplicates(ofOneClass: readonly ListenerProvider[]): WiringProblem[] {
  const repeated = ofOneClass.filter((one) => ofOneClass.some((other) => other !== one && other.token === one.token));
  if (!repeated[0]) return [];
  const { type } = repeated[0];
  const modules = repeated.map(({ module }) => quote(module)).join(' and ');
  const message = `Provider ${quote(nameOf(type))} is listed by ${modules}, so its listeners run once for each. List it in one module, and export it from there.`;
  const [declarations] = declarationsOf(type).values();
  return [{ kind: 'duplicateProvider', listener: nameOf(type), message, declaration: declarations?.[0] }];
}

function ignoredEnhancers(type: Class): WiringProblem[] {
  // Those on a class that has a route or another handler are meant for that.
  const onClass = methodsOf(type.prototype).some(isHandler) ? [] : enhancersOn(type);
  return [...declarationsOf(type)].flatMap(([key, [declaration]]) => {
    const found = new Set([...onClass, ...enhancersOn(type.prototype[key])]);
    if (found.size === 0) return [];
    const listener = `${nameOf(type)}.${methodName(key)}`;
    const message = `Listener ${quote(listener)} has ${[...found].join(' and ')}, which Nest does not apply to an event. Use the listener's filter, a validated event or onError instead.`;
    return [{ kind: 'ignoredEnhancer', listener, message, declaration }];
  });
}

function enhancersOn(target: object): string[] {
  return Object.entries(ENHANCERS).flatMap(([decorator, key]) => (Reflect.hasMetadata(key, target) ? decorator : []));
}

/** Whatever makes a method a handler, in Nest or another library, leaves metadata on it. */
function isHandler(method: object): boolean {
  return Reflect.getMetadataKeys(method).some((key) => !Object.values(ENHANCERS).includes(key));
}
