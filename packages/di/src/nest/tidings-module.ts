import { type DynamicModule, type FactoryProvider, Inject, type ModuleMetadata } from '@nestjs/common';
import { APP_INTERCEPTOR, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { Dispatcher, type DispatcherOptions, quote, type RunningDelivery, TidingsError } from '@tidings/dispatcher';
import { ProviderListeners } from './provider-listeners.js';
import { mountAdapter, restoringInterceptor } from './requests.js';

/** The options of `new Dispatcher`, and one more. */
export interface TidingsOptions extends DispatcherOptions {
  /** How long shutdown waits for listeners, before it tells `onError` and goes on. The default is 30,000. */
  readonly drainTimeoutMs?: number | undefined;
}

/** The options of `TidingsModule.forRootAsync`. */
export interface TidingsAsyncOptions
  extends Pick<ModuleMetadata, 'imports'>,
    Pick<FactoryProvider<TidingsOptions>, 'useFactory' | 'inject'> {}

const OPTIONS = Symbol('TidingsOptions');

/**
 * A global Nest module that provides the `Dispatcher` and subscribes every provider's `@On` methods. It gives each HTTP
 * request a response scope, and drains on shutdown.
 *
 * - The listeners of providers and controllers are in place for the first `onModuleInit`, whichever module it belongs
 *   to. An earlier dispatch throws `TIDINGS_NOT_REGISTERED`.
 * - A listener that is request-scoped, or depends on a provider that is, is built for the current request. Outside a
 *   request it is built for each delivery, and `REQUEST` is `undefined`.
 * - Building a request-scoped or transient listener is async, so `dispatchSync` refuses it.
 * - In a test, a double from `overrideProvider` gets the calls of the class that it replaces.
 *
 * @example
 * \@Module({ imports: [TidingsModule.forRoot()], providers: [Fulfilment] })
 * class AppModule {}
 */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest takes a class for a module
export class TidingsModule {
  /** Import it once, in the root module. */
  static forRoot(options: TidingsOptions = {}): DynamicModule {
    return TidingsModule.forRootAsync({ useFactory: () => options });
  }

  /** The same, with options that come from other providers. */
  static forRootAsync({ imports = [], inject = [], useFactory }: TidingsAsyncOptions): DynamicModule {
    if (typeof useFactory !== 'function')
      throw new TypeError('forRootAsync needs useFactory, which returns the options.');
    return {
      module: TidingsCoreModule,
      global: true,
      imports,
      providers: [
        { provide: OPTIONS, inject, useFactory },
        { provide: Dispatcher, inject: [OPTIONS, ModulesContainer], useFactory: createDispatcher },
        { provide: APP_INTERCEPTOR, inject: [Dispatcher], useFactory: restoringInterceptor },
      ],
      exports: [Dispatcher],
    };
  }
}

function createDispatcher(options: TidingsOptions, modules: ModulesContainer): Dispatcher {
  if (typeof options !== 'object' || !options) throw new TypeError('The options of TidingsModule must be an object.');
  const { drainTimeoutMs = 1, ...rest } = options;
  if (!Number.isInteger(drainTimeoutMs) || drainTimeoutMs < 1 || drainTimeoutMs >= 2 ** 31) {
    throw new TypeError('Option drainTimeoutMs of TidingsModule must be a whole number of milliseconds above 0.');
  }
  const events = new Dispatcher(rest);
  // Before any provider has it, since one might dispatch as it is built.
  ProviderListeners.of(events, modules);
  return events;
}

/** What Nest instantiates, and calls at each step of the application's life. */
class TidingsCoreModule {
  readonly #listeners: ProviderListeners;
  #gaveUp = false;

  constructor(
    private readonly events: Dispatcher,
    private readonly options: TidingsOptions,
    modules: ModulesContainer,
    private readonly host: HttpAdapterHost,
  ) {
    if ([...modules.values()].filter(({ metatype }) => metatype === TidingsCoreModule).length > 1) {
      throw new TypeError(
        'TidingsModule.forRoot is imported twice, so each listener would be on two dispatchers. Import it once: it is global.',
      );
    }
    if (typeof events?.responseScope !== 'function') {
      throw new TypeError(
        'The Dispatcher provider was overridden with something else. To fake events, use recordEvents of tidings/testing.',
      );
    }
    this.#listeners = ProviderListeners.of(events, modules);
    // Ahead of what `main` adds with `app.use`. A testing module has no HTTP adapter yet.
    mountAdapter(events, host.httpAdapter);
  }

  /** Mounted again, it also brings a request back that such middleware has taken out of its context. */
  configure(): void {
    mountAdapter(this.events, this.host.httpAdapter);
  }

  onModuleInit(): void {
    this.#listeners.finish();
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.#drain();
  }

  /** The server has closed by now, so this is for the requests that were still in flight. */
  onApplicationShutdown(): Promise<void> {
    return this.#drain();
  }

  async #drain(): Promise<void> {
    const { drainTimeoutMs = 30_000 } = this.options;
    if (this.#gaveUp) return;
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), drainTimeoutMs);
    await this.events.drain({ signal: timeout.signal }).catch(() => {
      this.#gaveUp = true;
      const message = `Listeners were still running after ${drainTimeoutMs} ms of shutdown, which goes on without them${namesOf(this.events.running())}. Give them timeoutMs, or raise drainTimeoutMs.`;
      this.events.report(new TidingsError('TIDINGS_DRAIN_TIMEOUT', message), {
        event: '**',
        listener: 'TidingsModule',
      });
    });
    clearTimeout(timer);
  }
}

function namesOf(deliveries: readonly RunningDelivery[]): string {
  const stuck = deliveries.filter(({ state }) => state !== 'queued');
  const names = new Set(stuck.map(({ listener, event }) => `${quote(listener)} of ${quote(event)}`));
  return names.size > 0 ? `: ${[...names].slice(0, 20).join(', ')}` : '';
}

// By hand, since this package is built without decorators.
for (const [index, token] of [Dispatcher, OPTIONS, ModulesContainer, HttpAdapterHost].entries()) {
  Inject(token)(TidingsCoreModule, undefined, index);
}
