import type { DynamicModule, FactoryProvider, ModuleMetadata } from '@nestjs/common';
import { checkOptions, Dispatcher } from '@tidings/dispatcher';
import { optionRules } from '@tidings/dispatcher/integration';
import { Outbox, type OutboxOptions, openOutbox, type WorkOptions } from '@tidings/outbox';
import { inject } from './inject.js';
import { withListenersSoFar } from './provider-listeners.js';

/** The options of `openOutbox`, and `work`. */
export type TidingsOutboxOptions<Saved = unknown> = OutboxOptions<Saved> & {
  /** Whether this process runs jobs: `true`, or the options of `outbox.work`. By default it only stores them. */
  readonly work?: boolean | WorkOptions | undefined;
};

/** The options of `TidingsOutboxModule.forRootAsync`. */
export interface TidingsOutboxAsyncOptions<Saved = unknown>
  extends Pick<ModuleMetadata, 'imports'>,
    Pick<FactoryProvider<TidingsOutboxOptions<Saved>>, 'useFactory' | 'inject'> {}

/** What the factory has asked for. Where a test has replaced the outbox, the factory is not called. */
interface Plan {
  work?: TidingsOutboxOptions['work'];
}

const PLAN = Symbol('TidingsOutboxPlan');
const anArray = ['an array', Array.isArray] as const;

/**
 * A global Nest module that provides the `Outbox`. It is open for the first `onModuleInit`, works from
 * `onApplicationBootstrap`, and is closed by the shutdown of `TidingsModule`.
 *
 * @example
 * TidingsOutboxModule.forRootAsync({ inject: [Pool], useFactory: (pool: Pool) => ({ pool, work: true }) })
 *
 * @example
 * testingModule.overrideProvider(Outbox).useFactory({ inject: [Dispatcher], factory: fakeOutbox })
 */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest takes a class for a module
export class TidingsOutboxModule {
  /** Import it once, beside `TidingsModule`. */
  static forRootAsync<Saved = unknown>(options: TidingsOutboxAsyncOptions<Saved>): DynamicModule {
    const rules = { imports: anArray, inject: anArray, useFactory: optionRules.aFunction };
    checkOptions('TidingsOutboxModule.forRootAsync', options, rules);
    const { imports = [], inject: tokens = [], useFactory } = options;
    if (!useFactory) throw new TypeError('forRootAsync needs useFactory, which returns the options.');
    return {
      module: TidingsOutboxCoreModule,
      global: true,
      imports,
      providers: [
        { provide: PLAN, useFactory: (): Plan => ({}) },
        {
          provide: Outbox,
          inject: [Dispatcher, PLAN, ...tokens],
          useFactory: async (events: Dispatcher, plan: Plan, ...injected: unknown[]) =>
            open(events, plan, await useFactory(...injected)),
        },
      ],
      exports: [Outbox],
    };
  }
}

function open<Saved>(events: Dispatcher, plan: Plan, options: TidingsOutboxOptions<Saved>): Promise<Outbox> {
  if (typeof options !== 'object' || !options)
    throw new TypeError('The useFactory of TidingsOutboxModule must return the options, such as { pool, work: true }.');
  const { work = false, ...rest } = options;
  if (typeof work !== 'boolean' && (typeof work !== 'object' || !work))
    throw new TypeError('Option work of TidingsOutboxModule must be true, false or the options of outbox.work.');
  plan.work = work;
  return withListenersSoFar(() => openOutbox(events, rest));
}

class TidingsOutboxCoreModule {
  constructor(
    private readonly outbox: Outbox,
    private readonly plan: Plan,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { work } = this.plan;
    if (work) await this.outbox.work(work === true ? {} : work);
  }
}
inject(TidingsOutboxCoreModule, Outbox, PLAN);
