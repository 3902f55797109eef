import 'reflect-metadata';
import { quote } from '@tidings/dispatcher';
import { type DependencyContainer, injectable } from 'tsyringe';
import { type Class, isClass, lineageOf, nameOf } from '../declare/listener-class.js';

// tsyringe's own words for a constructor that it knows nothing about.
const TYPE_INFO_NOT_KNOWN = 'TypeInfo not known';

const EMITTED_TYPES = 'design:paramtypes';
const INJECTED_TOKENS = 'injectionTokens';

/** No public method tells a class provider from a factory. Should this one ever go, so does the check, and no more. */
interface Registry {
  getRegistration?(token: unknown): { provider: { useClass?: unknown; useToken?: unknown } } | null;
}

export function lacksTypeInformation(message: string): boolean {
  return message.includes(TYPE_INFO_NOT_KNOWN);
}

/**
 * Throws where resolving a listener would leave a constructor's parameter `undefined`. tsyringe complains only when
 * it knows none of a class's own parameters; one that is partly annotated or inherited, it builds in silence.
 */
export function checkTypeInformation(container: DependencyContainer, listener: Class): void {
  const listenerClass = classBuiltFor(container, listener);
  if (!listenerClass) return;
  // Metadata cannot show whether a subclass was marked @injectable(), and marking it twice does no harm.
  if (constructorOwner(listenerClass).length > listenerClass.length) injectable()(listenerClass as never);

  // A set's iterator also visits what is added on the way, and a cycle adds nothing.
  const classes = new Set([listenerClass]);
  for (const type of classes) {
    const owner = constructorOwner(type);
    // A dependency that never asked for injection may well be a library's class with an optional parameter.
    if (type !== listenerClass && !Reflect.hasOwnMetadata(INJECTED_TOKENS, owner)) continue;
    const tokens = parameterTokens(type);
    for (let index = 0; index < owner.length; index++) {
      if (!(index in tokens)) throw unknownParameter(type, owner, index);
    }
    for (const token of Object.values(tokens)) {
      const dependency = classBuiltFor(container, token);
      if (dependency) classes.add(dependency);
    }
  }
}

/** The class that the container would construct for a token; none if it has a value or a factory for it. */
function classBuiltFor(container: DependencyContainer, token: unknown, aliases: unknown[] = []): Class | undefined {
  const registration = (container as Registry).getRegistration?.(token);
  if (registration === undefined || aliases.includes(token)) return undefined;
  const { useClass, useToken } = registration?.provider ?? { useClass: token };
  if (useToken !== undefined) return classBuiltFor(container, useToken, [...aliases, token]);
  return isClass(useClass) ? useClass : undefined;
}

/** What tsyringe would inject, by position. */
function parameterTokens(type: Class): Record<number, unknown> {
  const known: Record<number, { token?: unknown } | undefined> = {
    ...Reflect.getMetadata(EMITTED_TYPES, type),
    ...Reflect.getOwnMetadata(INJECTED_TOKENS, type),
  };
  return Object.fromEntries(
    Object.entries(known).map(([index, entry]) => [index, typeof entry === 'object' ? entry.token : entry]),
  );
}

/** The class whose constructor receives the arguments: this one, or the ancestor that it hands them on to. */
function constructorOwner(type: Class): Class {
  const owner = lineageOf(type).find((level) => level.length > 0 || choosesSuperArguments(level)) ?? type;
  // A function such as EventEmitter or Error has a length, but needs no argument.
  return /^class\b/.test(sourceOf(owner)) ? owner : type;
}

/** Only the source tells `constructor() { super(x); }` from no constructor, or one that a compiler or a mixin added. */
function choosesSuperArguments(type: Class): boolean {
  return /\bsuper\s*\((?!\s*\.\.\.[\w$]+\s*\))/.test(sourceOf(type));
}

function sourceOf(type: Class): string {
  return Function.prototype.toString.call(type);
}

function unknownParameter(type: Class, owner: Class, index: number): Error {
  const inherited = owner === type ? '' : `, whose constructor is inherited from ${quote(nameOf(owner))}`;
  return new Error(`${TYPE_INFO_NOT_KNOWN} for parameter #${index} of ${quote(nameOf(type))}${inherited}.`);
}
