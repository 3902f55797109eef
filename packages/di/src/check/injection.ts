import { quote } from '@tidings/dispatcher';
import { type DependencyContainer, Lifecycle } from 'tsyringe';
import { hasInternals, type Internals } from '../child/internals.js';
import { declarationsOf } from '../declare/declarations.js';
import { type Class, isClass, nameOf } from '../declare/listener-class.js';
import { classesOf, sourcesOf } from '../register/subscriptions.js';
import { reasonOf } from '../resolve/call-method.js';
import { SUPPLY_TYPES } from '../resolve/container-source.js';
import {
  checkTypeInformation,
  classBuiltFor,
  lacksTypeInformation,
  parametersOf,
} from '../resolve/type-information.js';
import { onCheck, type WiringProblem } from './channel.js';

onCheck(({ events, perRequest }) =>
  sourcesOf(events)
    .filter(hasInternals)
    .flatMap((container) => classesOf(events, container).flatMap((type) => problemsOf(container, type, perRequest))),
);

/** It constructs nothing, and calls no factory. */
function problemsOf(container: Internals, type: Class, perRequest: readonly unknown[]): WiringProblem[] {
  const listener = nameOf(type);
  const declaration = [...declarationsOf(type).values()][0]?.[0];
  const problems: WiringProblem[] = [];
  try {
    checkTypeInformation(container, type);
    checkDependencies(container, type, new Set(perRequest), []);
  } catch (error) {
    const reason = reasonOf(error);
    const message = `Listener class ${quote(listener)} cannot be built. ${reason}${lacksTypeInformation(reason) ? ` ${SUPPLY_TYPES}` : ''}`;
    problems.push({ kind: 'unresolvableClass', listener, message, declaration });
  }
  const lifecycle = container.getRegistration(type)?.options.lifecycle ?? Lifecycle.Transient;
  const isBuiltEachTime = lifecycle === Lifecycle.Transient || lifecycle === Lifecycle.ResolutionScoped;
  const dispose = classBuiltFor(container, type)?.prototype.dispose;
  if (isBuiltEachTime && typeof dispose === 'function' && dispose.length === 0) {
    const message =
      `Listener class ${quote(listener)} has a dispose method and is built for each delivery, so tsyringe keeps every ` +
      'instance until its container is disposed. Make it @singleton() or @scoped(Lifecycle.ContainerScoped).';
    problems.push({ kind: 'undisposedListener', listener, message, declaration });
  }
  return problems;
}

/** @param sound The tokens that need no further look. */
function checkDependencies(container: Internals, token: unknown, sound: Set<unknown>, path: readonly Class[]): void {
  const type = sound.has(token) ? undefined : classBuiltFor(container, token);
  if (!type) return;
  if (path.includes(type))
    throw new Error(`It needs itself: ${[...path, type].map(nameOf).join(' → ')}. Break the circle with delay.`);
  checkMarked(container, type);
  for (const [index, { token: needed, isOptional }] of parametersOf(type)) {
    const parameter = `Parameter #${index} of ${quote(nameOf(type))}`;
    if (isOptional || sound.has(needed) || container.isRegistered(needed as string, true)) {
      if (!isOptional) checkDependencies(container, needed, sound, [...path, type]);
    } else if (typeof needed === 'string' || typeof needed === 'symbol') {
      throw new Error(
        `${parameter} needs ${quote(String(needed))}, which is not registered. If each request registers it, list it under perRequest (--per-request).`,
      );
    } else if (needed === undefined || (needed === Object && index < type.length)) {
      throw new Error(
        `${parameter} has no class for a type: it is an interface, or its import is in a cycle. Use @inject(...).`,
      );
    } else if (isClass(needed)) {
      checkDependencies(container, needed, sound, [...path, type]);
    }
  }
  sound.add(token);
}

/** Only tsyringe knows whether a class is @injectable(). It is asked to build one, and stopped at the first parameter. */
function checkMarked(container: DependencyContainer, type: Class): void {
  if (type.length === 0 || type === Object) return;
  const probe = container.createChildContainer().register(type as never, { useClass: type as never });
  const resolve = probe.resolve.bind(probe);
  probe.resolve = probe.resolveAll = (): never => {
    throw new Error('stopped');
  };
  try {
    resolve(type as never);
  } catch (error) {
    if (lacksTypeInformation(reasonOf(error))) throw new Error(`${reasonOf(error)}.`);
  }
}
