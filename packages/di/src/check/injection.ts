import { quote } from '@tidings/dispatcher';
import { type DependencyContainer, Lifecycle } from 'tsyringe';
import { hasInternals, type Internals } from '../child/internals.js';
import { declarationsOf } from '../declare/declarations.js';
import { type Class, nameOf } from '../declare/listener-class.js';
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
  let needsRequest = false;
  try {
    checkTypeInformation(container, type);
    needsRequest = checkDependencies({ container, perRequest, checked: new Map() }, type, []);
  } catch (error) {
    const reason = reasonOf(error);
    const message = `Listener class ${quote(listener)} cannot be built. ${reason}${lacksTypeInformation(reason) ? ` ${SUPPLY_TYPES}` : ''}`;
    problems.push({ kind: 'unresolvableClass', listener, message, declaration });
  }
  const lifecycle = container.getRegistration(type)?.options.lifecycle ?? Lifecycle.Transient;
  const isBuiltEachTime = lifecycle === Lifecycle.Transient || lifecycle === Lifecycle.ResolutionScoped;
  const dispose = classBuiltFor(container, type)?.prototype.dispose;
  // One that needs a request is built in a child, which is disposed.
  if (isBuiltEachTime && !needsRequest && typeof dispose === 'function' && dispose.length === 0) {
    const message =
      `Listener class ${quote(listener)} has a dispose method and is built for each delivery, so tsyringe keeps every ` +
      'instance until its container is disposed. Make it @singleton() or @scoped(Lifecycle.ContainerScoped).';
    problems.push({ kind: 'undisposedListener', listener, message, declaration });
  }
  return problems;
}

interface Check {
  readonly container: Internals;
  readonly perRequest: readonly unknown[];
  /** The results so far, by token. */
  readonly checked: Map<unknown, boolean>;
}

/** Throws if the token could not be resolved. Returns whether it needs one that only a request has. */
function checkDependencies(check: Check, token: unknown, path: readonly Class[]): boolean {
  const { container, perRequest, checked } = check;
  if (perRequest.includes(token)) return true;
  const type = classBuiltFor(container, token);
  if (!type || checked.has(token)) return checked.get(token) ?? false;
  if (path.includes(type))
    throw new Error(`It needs itself: ${[...path, type].map(nameOf).join(' → ')}. Break the circle with delay.`);
  checkMarked(container, type);

  let needsRequest = false;
  for (const [index, { token: needed, isOptional }] of parametersOf(type)) {
    if (isOptional) continue;
    const parameter = `Parameter #${index} of ${quote(nameOf(type))}`;
    const target = perRequest.includes(needed) ? needed : followAliases(container, needed);
    const isKnown = perRequest.includes(target) || container.isRegistered(target as string, true);
    if (!isKnown && (typeof target === 'string' || typeof target === 'symbol')) {
      throw new Error(
        `${parameter} needs ${quote(String(target))}, which is not registered. If each request registers it, list it under perRequest (--per-request).`,
      );
    }
    if (!isKnown && (target === undefined || (target === Object && index < type.length))) {
      throw new Error(
        `${parameter} has no class for a type: it is an interface, or its import is in a cycle. Use @inject(...).`,
      );
    }
    if (checkDependencies(check, target, [...path, type])) needsRequest = true;
  }
  const isSingleton = container.getRegistration(token as Class)?.options.lifecycle === Lifecycle.Singleton;
  if (needsRequest && isSingleton) {
    // A parent that has defaults for those tokens can build it.
    const outside = { container, perRequest: [], checked: new Map() };
    try {
      needsRequest = checkDependencies(outside, token, path);
    } catch {
      throw new Error(`${quote(nameOf(type))} is a singleton, so it cannot inject what only a request registers.`);
    }
  }
  checked.set(token, needsRequest);
  return needsRequest;
}

function followAliases(container: Internals, token: unknown, seen: readonly unknown[] = []): unknown {
  const { useToken } = (container.getRegistration(token as Class)?.provider ?? {}) as { useToken?: unknown };
  return useToken === undefined || seen.includes(token) ? token : followAliases(container, useToken, [...seen, token]);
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
