import { refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { type AnyEvent, createDefinition, isDefinition, PendingEvent } from './define-event.js';
import { adviceOnClass, baseOf, type EventClass, eventNameOf, isEventClass, isInstance } from './event-class.js';
import { checkName } from './event-name.js';
import type { EventVersions } from './versions.js';

/** What stands for an event class inside Tidings. Each class has one. */
export interface ClassDefinition extends AnyEvent {
  readonly eventClass: EventClass;
  /** Of its base classes that have a name, nearest first. */
  readonly bases: readonly ClassDefinition[];
  /** The names of those of its subclasses that this process has met. */
  readonly subclassNames: Set<string>;
}

const definitions = new WeakMap<object, ClassDefinition>();

export function isClassDefinition(event: AnyEvent | string | undefined): event is ClassDefinition {
  return typeof event === 'object' && event?.eventClass !== undefined;
}

/** The definition that stands for an event class. Anything else is returned as it is. */
export function definitionFor<Other>(event: Other | EventClass): Exclude<Other, EventClass> | AnyEvent {
  const isClass = typeof event === 'function' && (definitions.has(event) || isEventClass(event));
  return isClass ? definitionOfClass(event as EventClass) : (event as Exclude<Other, EventClass>);
}

/** The definition of a value's class, if that is an event class which has been met. */
export function knownDefinitionOf(value: object | string): ClassDefinition | undefined {
  return definitions.get(value?.constructor);
}

export function definitionOfInstance(instance: object): ClassDefinition {
  const type: unknown = instance.constructor;
  const known = definitions.get(type as object);
  if (known) return known;
  if (instance instanceof PendingEvent) refuse('An event', 'given to dispatchAll if it is pending', instance);
  if (!isEventClass(type)) refuseEvent(instance);
  return definitionOfClass(type);
}

/** Whether this is an instance of the very class that has this name. */
export function isInstanceNamed(name: string, value: unknown): value is object {
  return isInstance(value) && typeof value.constructor === 'function' && eventNameOf(value.constructor) === name;
}

/** Whether a listener on `event` hears the event of this name. */
export function covers(event: AnyEvent, name: string): boolean {
  return event.name === name || (isClassDefinition(event) && event.subclassNames.has(name));
}

export function nameOf(event: unknown): string {
  if (isDefinition(event)) return event.name;
  if (typeof event !== 'string') refuseEvent(event);
  checkName(event);
  return event;
}

function refuseEvent(event: unknown): never {
  if (event instanceof PendingEvent) refuse('An event', 'given to dispatchAll if it is pending', event);
  return refuse('An event', 'a definition or a name, or else come from an event class', event, adviceOn(event));
}

function adviceOn(event: unknown): string | undefined {
  if (event === undefined) return 'Look for an import cycle.';
  if (Array.isArray(event)) return 'To dispatch several, call dispatchAll.';
  if (typeof event === 'object' && event && !isInstance(event))
    return 'A spread or a JSON copy of an instance has no class.';
  return adviceOnClass(event);
}

function definitionOfClass(type: EventClass): ClassDefinition {
  const known = definitions.get(type);
  if (known) return known;
  const name = eventNameOf(type);
  checkName(name, `The static eventName, or else the name, of class ${quote(String(type.name))}`);
  const bases: ClassDefinition[] = [];
  for (let base = baseOf(type); base; base = baseOf(base)) if (eventNameOf(base)) bases.push(definitionOfClass(base));
  // It runs only for the bare name. An instance is dispatched as it is.
  const prepare = (input: unknown): unknown =>
    isInstanceNamed(name, input)
      ? input
      : refuse(`The payload of ${quote(name)}`, 'an instance of exactly its class', input, adviceOnClass(type));
  const { version, upgrades } = type as EventVersions;
  // The class may have a static of that name for a purpose of its own.
  const own: unknown = Object.hasOwn(type, 'description') && Reflect.get(type, 'description');
  const description = typeof own === 'string' ? own : undefined;
  const members = { eventClass: type, bases, subclassNames: new Set<string>() };
  const definition = createDefinition(name, { prepare, version, upgrades, description }, members);
  for (const base of bases) base.subclassNames.add(name);
  definitions.set(type, definition);
  return definition;
}
