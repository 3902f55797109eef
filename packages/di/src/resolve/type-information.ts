import 'reflect-metadata';
import { quote } from '@tidings/dispatcher';
import { type DependencyContainer, injectable } from 'tsyringe';
import { declarationsOf } from '../declare/declarations.js';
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
  if (constructorOwner(listenerClass).length > listenerClass.length) inheritConstructor(listenerClass);

  // A set's iterator also visits what is added on the way, and a cycle adds nothing.
  const classes = new Set([listenerClass]);
  for (const type of classes) {
    const owner = constructorOwner(type);
    // A dependency that never asked for injection may well be a library's class with an optional parameter.
    if (type !== listenerClass && !Reflect.hasOwnMetadata(INJECTED_TOKENS, owner)) continue;
    const parameters = parametersOf(type);
    for (let index = 0; index < owner.length; index++) {
      if (!parameters.has(index)) throw unknownParameter(type, owner, index);
    }
    for (const { token } of parameters.values()) {
      const dependency = classBuiltFor(container, token);
      if (dependency) classes.add(dependency);
    }
  }
}

/** The class that the container would construct for a token; none if it has a value or a factory for it. */
export function classBuiltFor(
  container: DependencyContainer,
  token: unknown,
  aliases: unknown[] = [],
): Class | undefined {
  const registration = (container as Registry).getRegistration?.(token);
  if (registration === undefined || aliases.includes(token)) return undefined;
  const { useClass, useToken } = registration?.provider ?? { useClass: token };
  if (useToken !== undefined) return classBuiltFor(container, useToken, [...aliases, token]);
  return isClass(useClass) ? useClass : undefined;
}

/** tsyringe takes an inherited constructor's emitted types, but not its `@inject` tokens, which would replace them. */
function inheritConstructor(type: Class): void {
  const owner = constructorOwner(type);
  const tokens = Reflect.getOwnMetadata(INJECTED_TOKENS, owner);
  if (tokens && Reflect.hasOwnMetadata(EMITTED_TYPES, owner)) Reflect.defineMetadata(INJECTED_TOKENS, tokens, type);
  injectable()(type as never);
}

interface Parameter {
  readonly token: unknown;
  readonly isOptional?: boolean;
}

/** What tsyringe would inject, by position. */
export function parametersOf(type: Class): Map<number, Parameter> {
  const known: Record<number, unknown> = {
    ...Reflect.getMetadata(EMITTED_TYPES, type),
    ...Reflect.getOwnMetadata(INJECTED_TOKENS, type),
  };
  const describe = (entry: unknown): Parameter =>
    Object.hasOwn(Object(entry), 'token') ? (entry as Parameter) : { token: entry };
  return new Map(Object.entries(known).map(([index, entry]) => [Number(index), describe(entry)]));
}

/** The class whose constructor receives the arguments: this one, or the ancestor that it hands them on to. */
function constructorOwner(type: Class): Class {
  const owner = lineageOf(type).find((level) => level.length > 0 || choosesSuperArguments(level)) ?? type;
  // A function such as EventEmitter or Error has a length, but needs no argument.
  return !/^class\b/.test(sourceOf(owner)) || isLibraryClass(owner, type) ? type : owner;
}

/**
 * An undecorated base class gets no arguments from tsyringe, and its parameters are taken to be optional. That shows
 * only where the compiler emits types: elsewhere, a base class that wants injection looks the same.
 */
function isLibraryClass(base: Class, heir: Class): boolean {
  const emitsTypes = [...declarationsOf(heir).keys()].some((key) =>
    Reflect.hasMetadata(EMITTED_TYPES, heir.prototype, key),
  );
  return emitsTypes && !Reflect.hasOwnMetadata(EMITTED_TYPES, base) && declarationsOf(base).size === 0;
}

function sourceOf(type: Class): string {
  return Function.prototype.toString.call(type);
}

/** Only the source tells `constructor() { super(x); }` from no constructor, or one that a compiler or a mixin added. */
function choosesSuperArguments(type: Class): boolean {
  return /\bsuper\s*\((?!\s*\.\.\.[\w$]+\s*\))/.test(sourceOf(type));
}

function unknownParameter(type: Class, owner: Class, index: number): Error {
  const inherited = owner === type ? '' : `, whose constructor is inherited from ${quote(nameOf(owner))}`;
  return new Error(`${TYPE_INFO_NOT_KNOWN} for parameter #${index} of ${quote(nameOf(type))}${inherited}.`);
}
