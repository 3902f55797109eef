import {
  type AnyEvent,
  type EventClass,
  type ListenerOptions,
  quote,
  type Target,
  type TargetPayload,
} from '@tidings/dispatcher';
import { type ListenerFor, type TargetPayloadOr } from '@tidings/dispatcher/integration';
import '../check/unregistered.js';
import { announceDeclared } from '../runtime/announce.js';
import {
  carryOver,
  type Declaration,
  declarationsOf,
  declareListener,
  type MethodKey,
  methodName,
} from './declarations.js';
import { type Class, isAnonymous, isClass, nameOf } from './listener-class.js';

type Typed = AnyEvent | EventClass;

type Handler<Handle> = abstract new (...parameters: never[]) => { handle: Handle };

/** What `On` returns: a decorator for a method that takes `Payload`, or for a class whose `handle` method does. */
export interface ListenerDecorator<Payload, Timeout = undefined> {
  /** On a class. */
  (type: Handler<ListenerFor<Payload, Timeout>>, context?: ClassDecoratorContext): void;
  /** On a method, as a standard decorator. */
  (method: ListenerFor<Payload, Timeout>, context: { kind: 'method'; static: false; private: false }): void;
  /** On a method, with `experimentalDecorators`. */
  <Owner extends object, Method extends ListenerFor<Payload, Timeout>>(
    prototype: Owner extends abstract new (...parameters: never[]) => unknown ? never : Owner,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}

/**
 * Marks a method as a listener; on a class, its `handle` method. It takes the target and the options of `events.on`.
 * Nothing is subscribed until the class is given to `registerListeners`.
 *
 * The method gets `(payload, context)`. It may be `private` or `protected`,
 * but not static, `#private` or a field.
 *
 * - The listener is named `Class.method`, after the registered class, unless it has a `name` option.
 * - In `before` and `after`, a base class stands for its subclasses' listeners too.
 * - An override with its own `@On` replaces the inherited ones of that method. `@On` on a subclass does the same for
 *   `handle`.
 * - A decorator that wraps the method takes effect, whether it is over or under `@On`.
 * - A decorator that replaces the class keeps the listeners, and a nameless replacement keeps the original's name. Put
 *   tsyringe's decorators over it, so that they see the replacement.
 * - For standard decorators, importing this package defines `Symbol.metadata` if the runtime lacks it.
 *
 * @example
 * class Fulfilment {
 *   \@On(OrderPlaced, { priority: 10 })
 *   reserve(order: PayloadOf<typeof OrderPlaced>) {}
 * }
 */
export function On<const T extends Typed | readonly Typed[], Timeout extends number | undefined = number | undefined>(
  target: T,
  options?: ListenerOptions<NoInfer<TargetPayload<T>>, Timeout>,
): ListenerDecorator<TargetPayload<T>, NoInfer<Timeout>>;
/** For a name or a pattern. If `Events` does not know it, the method's own annotation is trusted. */
export function On<const T extends Target, Timeout extends number | undefined = number | undefined>(
  target: T,
  // biome-ignore lint/suspicious/noExplicitAny: a filter or key is trusted like the method, annotated or not
  options?: ListenerOptions<NoInfer<TargetPayloadOr<T, any>>, Timeout>,
): ListenerDecorator<TargetPayloadOr<T, never>, NoInfer<Timeout>>;
export function On(target: Target, options: object = {}): ListenerDecorator<unknown> {
  // These are also what a bare `@On` is called with, which would replace the class or the method with the decorator.
  const isHandler = isClass(target) && ('handle' in target.prototype || declarationsOf(target).size > 0);
  if (isHandler || typeof options !== 'object' || !options || Array.isArray(options) || 'kind' in options) {
    throw new TypeError(
      'Call @On with a target and, if needed, an object of options: @On(OrderPlaced, { priority: 10 }). ' +
        'Several targets go in one array, and so does an event class that is a listener too.',
    );
  }
  const declaration = { target, options };
  announceDeclared(declaration);
  return (value: object, context?: unknown, descriptor?: PropertyDescriptor): void => {
    if (typeof context === 'object') applyStandard(declaration, context as DecoratorContext);
    else applyExperimental(declaration, value, context as MethodKey | undefined, descriptor);
  };
}

function applyStandard(declaration: Declaration, context: DecoratorContext): void {
  const key = context.kind === 'class' ? 'handle' : context.name;
  if (context.kind !== 'class') {
    if (context.kind !== 'method') refusePlace(`the ${context.kind}`, methodName(key));
    if (context.static) refusePlace('the static method', methodName(key));
    if (context.private) refusePlace('the #private method', methodName(key));
  }
  if (!context.metadata) {
    throw new TypeError(
      `@On on ${quote(methodName(key))} got no decorator metadata from the compiler. ` +
        'Use TypeScript 5.2 or later, or turn on experimentalDecorators.',
    );
  }
  declareListener(context.metadata, key, declaration);
}

function applyExperimental(declaration: Declaration, owner: object, key?: MethodKey, descriptor?: unknown): void {
  const type = (typeof owner === 'function' ? owner : owner.constructor) as Class;
  const place = `${nameOf(type)}.${methodName(key ?? 'constructor')}`;
  if (typeof descriptor === 'number') refusePlace('a parameter of', place);
  if (key !== undefined) {
    // An accessor passes: that is what a binding decorator turns a method into.
    if (!descriptor) refusePlace('the field', place);
    if (owner === type) refusePlace('the static method', place);
  } else if (isAnonymous(type)) {
    carryOver(type, 'handle');
  }
  declareListener(key === undefined ? type.prototype : owner, key ?? 'handle', declaration);
}

function refusePlace(kind: string, name: string): never {
  throw new TypeError(
    `@On cannot go on ${kind} ${quote(name)}: a listener is called by name on an instance from the container. ` +
      'Put it on an instance method whose name does not start with #.',
  );
}
