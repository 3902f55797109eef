import type { Dispatcher } from '@tidings/dispatcher';
import { Binding, type BindOptions, bindingOf } from '../bind/binding.js';
import { BINDING } from '../bind/binding-key.js';
import { type Expected, needsBinding } from '../bind/check-arguments.js';
import { overlay } from '../bind/overlay.js';
import { ORIGINAL } from '../bind/replace.js';
import { ifMethod, inOrder, routedMethod } from '../bind/routing.js';
import { lacksExtensions } from '../errors.js';
import type { Attempt } from '../follow/attempt.js';
import { type PrismaExecutor, queryPrisma } from '../sql/prisma.js';
import { inSavepoint } from '../sql/savepoint.js';

type Work = (transaction: Prisma) => unknown;

interface Prisma extends PrismaExecutor {
  $transaction(work: Work | PromiseLike<unknown>[], ...rest: unknown[]): Promise<unknown>;
  $extends(extension: unknown): Prisma;
  /** The client before its last extension. */
  readonly $parent?: Prisma;
  /** From the extension for read replicas. */
  $primary?(): Prisma;
  /** Makes each query's promise, and is all that ties a client to its transaction. */
  readonly _createPrismaPromise?: unknown;
  /** Prisma's own object, on a transaction that the application has been given. */
  readonly [ORIGINAL]?: Prisma;
}

interface Model {
  readonly $name: string;
  readonly $parent?: Prisma;
}

const EXPECTED: Expected = { caller: 'bindPrisma', methods: ['$transaction', '$extends'], inWords: 'a PrismaClient' };
/** Prisma's own limit of 5 seconds would cut a test short. */
const TEST_OPTIONS = { timeout: 3_600_000 };
const RAW_QUERY = /^\$(?:query|execute|runCommand)Raw/;

/**
 * Returns the same Prisma client, with each interactive `$transaction` a unit of work.
 *
 * The original is not changed. What `$extends`, `$parent` and `$primary()` give stays bound. `tx.$transaction` is a
 * savepoint. The array form of `$transaction` is no unit. In an ambient transaction it runs its queries in order, in a
 * savepoint.
 *
 * `tx.$parent.$transaction` makes a savepoint that is not seen, so call `tx.$transaction`.
 *
 * @example
 * export const prisma = bindPrisma(events, new PrismaClient({ adapter }));
 */
export function bindPrisma<Db extends { $transaction: unknown; $extends: unknown }>(
  events: Dispatcher,
  db: Db,
  options: BindOptions = {},
): Db {
  if (!needsBinding(EXPECTED, events, db, options)) return db;
  const binding = Binding.of(events, db as unknown as Prisma, options, {
    // A client for MongoDB has no SQL.
    query: '$queryRawUnsafe' in db ? queryPrisma : undefined,
    checksSavepoints: true,
    refusesEndedTransaction: true,
    transaction: (on, work) => on.$transaction(work, TEST_OPTIONS),
    adapt: withExtensionsOf,
  });
  return bind(binding, new WeakMap()) as unknown as Db;
}

/** @param family The bound object for each client that this one is related to by `$extends`. */
function bind(binding: Binding<Prisma>, family: WeakMap<Prisma, Prisma>): Prisma {
  const { db, destination } = binding;
  const bindAncestor = (client: Prisma): Prisma =>
    bindingOf(client) ? client : (family.get(client) ?? bind(binding.ancestor(client), family));
  const bindDescendant = (client: Prisma | undefined): Prisma | undefined => {
    if (!client || !descendsFrom(client, db)) return undefined;
    return family.get(client) ?? bind(binding.derive(client), family);
  };
  const $transaction: Prisma['$transaction'] = (work, ...rest) => {
    // Prisma would run an array outside the open transaction.
    if (Array.isArray(work) && binding.route()) return $transaction(() => inOrder(work), ...rest);
    if (typeof work !== 'function') return db.$transaction(work, ...rest);
    return binding.transaction((on, open) => begin(on, (tx) => run(binding, open(tx), tx, work), rest));
  };
  const $extends = (extension: unknown): Prisma => {
    const extended = typeof extension === 'function' ? extension(bound) : db.$extends(extension);
    return bindingOf(extended)?.source === binding.source ? extended : bind(binding.derive(extended), family);
  };
  const replace = (key: PropertyKey, value: unknown): unknown => {
    if (key === '$parent') return value && bindAncestor(value as Prisma);
    if (key === '$primary') return ifMethod(value, () => bindAncestor((db as Required<Prisma>).$primary()));
    if (isModel(value) && key === keyOf(value))
      return routedModel(value, () => Reflect.get(destination(), key), bindAncestor);
    // A subclass may keep a model or an extension in a field. It may as well keep the client of another database there.
    if (isModel(value)) return Reflect.get(bindDescendant(value.$parent) ?? {}, keyOf(value));
    if (isClient(value)) return bindDescendant(value);
    return RAW_QUERY.test(String(key)) ? ifMethod(value, routedMethod(destination, key)) : undefined;
  };
  // Inward, for the methods of a subclass or an extension that use `this`.
  const bound = overlay(db, { [BINDING]: binding, $transaction, $extends }, { replace, inward: true });
  family.set(db, bound);
  return bound;
}

function isModel(value: unknown): value is Model {
  return typeof value === 'object' && value !== null && 'findMany' in value && '$name' in value;
}

function keyOf({ $name }: Model): string {
  return $name.charAt(0).toLowerCase() + $name.slice(1);
}

function isClient(value: unknown): value is Prisma {
  return typeof value === 'object' && value !== null && '$transaction' in value && '$parent' in value;
}

function descendsFrom(client: Prisma, ancestor: Prisma): boolean {
  const { $parent } = client;
  return client === ancestor || ($parent !== undefined && $parent !== client && descendsFrom($parent, ancestor));
}

/** The methods of an extension are called on the overlay, so that their `this.$parent` is bound as well. */
function routedModel(model: object, destination: () => object, bindAncestor: (client: Prisma) => Prisma): object {
  const replace = (key: PropertyKey, value: unknown): unknown =>
    key === '$parent'
      ? bindAncestor(value as Prisma)
      : ifMethod(value, (...parameters) => Reflect.apply(Reflect.get(destination(), key), routed, parameters));
  const routed = overlay(model, {}, { replace });
  return routed;
}

/** Begins a transaction on a client, or a savepoint on a transaction. Older clients have no savepoints of their own. */
function begin(on: Prisma, work: (transaction: Prisma) => Promise<unknown>, rest: unknown[]): Promise<unknown> {
  const client = on[ORIGINAL] ?? on;
  if (client.$transaction) return client.$transaction(work, ...rest);
  return inSavepoint(
    async (text) => client.$executeRawUnsafe(text),
    () => work(client),
  );
}

function run(binding: Binding<Prisma>, attempt: Attempt, tx: Prisma, work: Work): Promise<unknown> {
  const $transaction: Prisma['$transaction'] = (inner, ...rest) =>
    typeof inner === 'function'
      ? binding.savepoint(attempt, (on, open) => begin(on, (part) => run(binding, open(part), part, inner), rest))
      : tx.$transaction(inner, ...rest);
  // An overlay on Prisma's own proxies would slow each statement by a tenth.
  const members = {
    $transaction: { value: $transaction, writable: true, configurable: true },
    [ORIGINAL]: { value: tx },
  };
  const followed: Prisma = '$transaction' in tx ? Object.create(tx, members) : tx;
  attempt.transaction = followed;
  return attempt.run(() => work(followed));
}

/**
 * Prisma has no public way to extend a transaction. So this makes a copy of `db`, and gives it the one private member
 * that ties a client to its transaction. A Prisma that lacks that member gets an error, not a write outside.
 */
function withExtensionsOf(transaction: Prisma, db: Prisma): Prisma {
  if (typeof transaction._createPrismaPromise !== 'function') throw lacksExtensions();
  const $transaction: Prisma['$transaction'] = (work, ...rest) =>
    begin(transaction, async (part) => (work as Work)(withExtensionsOf(part, db)), rest);
  return Object.assign(db.$extends({}), { _createPrismaPromise: transaction._createPrismaPromise, $transaction });
}
