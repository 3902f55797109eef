import type { DynamicModule, FactoryProvider, ModuleMetadata } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { Dispatcher, type DispatcherOptions } from '@tidings/dispatcher';
import { HttpRequests } from './http-requests.js';
import { inject } from './inject.js';
import { MessageReaderHost } from './messages.js';
import { ProviderListeners } from './provider-listeners.js';
import { Shutdown } from './shutdown.js';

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
 * request a response scope, and calls `events.shutdown` before any module's `onApplicationShutdown`.
 *
 * - The listeners of providers and controllers are in place for the first `onModuleInit`, whichever module it belongs
 *   to. An earlier dispatch fails with `TIDINGS_NOT_REGISTERED`.
 * - A listener that is request-scoped, or depends on a provider that is, is built for the current request. Outside a
 *   request it is built for each delivery, and `REQUEST` is `undefined`.
 * - Building a request-scoped or transient listener is async, so `dispatchSync` refuses it.
 * - In a test, a double from `overrideProvider` gets the calls of the class that it replaces.
 * - Listeners behind a request-scoped factory whose token is not the class are not found. `checkWiring` flags them.
 * - After a pooled connection's callback, guards and handlers return to their own request. Later middleware still needs
 *   `AsyncResource.bind`.
 * - `forceCloseConnections` cuts every request at the shutdown, and a handler that has lost its client is waited for
 *   only while it is in a transaction or a dispatch.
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
  static forRootAsync({ imports = [], inject: tokens = [], useFactory }: TidingsAsyncOptions): DynamicModule {
    if (typeof useFactory !== 'function')
      throw new TypeError('forRootAsync needs useFactory, which returns the options.');
    return {
      module: TidingsCoreModule,
      global: true,
      imports,
      providers: [
        { provide: OPTIONS, inject: tokens, useFactory },
        { provide: Dispatcher, inject: [OPTIONS, ProviderListeners], useFactory: createDispatcher },
        ProviderListeners,
        MessageReaderHost,
      ],
      exports: [Dispatcher],
    };
  }
}

function createDispatcher(options: TidingsOptions, listeners: ProviderListeners): Dispatcher {
  if (typeof options !== 'object' || !options) throw new TypeError('The options of TidingsModule must be an object.');
  const { drainTimeoutMs = 1, ...rest } = options;
  if (!Number.isInteger(drainTimeoutMs) || drainTimeoutMs < 1 || drainTimeoutMs >= 2 ** 31) {
    throw new TypeError('Option drainTimeoutMs of TidingsModule must be a whole number of milliseconds above 0.');
  }
  const events = new Dispatcher(rest);
  // Before any provider has it, since one might dispatch as it is built.
  listeners.subscribeWhenNeeded(events);
  return events;
}

/** What Nest instantiates, and calls at each step of the application's life. */
class TidingsCoreModule {
  private readonly requests: HttpRequests;
  private readonly shutdown: Shutdown;

  constructor(
    private readonly events: Dispatcher,
    private readonly listeners: ProviderListeners,
    private readonly host: HttpAdapterHost,
    { drainTimeoutMs = 30_000 }: TidingsOptions,
    modules: ModulesContainer,
    config: ApplicationConfig | undefined,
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
    // A test may have put a dispatcher of its own in place of the factory's.
    listeners.subscribeWhenNeeded(events);
    this.shutdown = new Shutdown(events, drainTimeoutMs);
    this.requests = new HttpRequests(events);
    // Ahead of what `main` adds with `app.use`. A testing module has no HTTP adapter yet.
    this.requests.mount(host.httpAdapter);
    // Unlike an APP_GUARD, this comes before the root module's. An application context has no configuration.
    config?.useGlobalGuards(this.requests);
  }

  /** Mounted again, it also brings a request back that such middleware has taken out of its context. */
  configure(): void {
    this.requests.mount(this.host.httpAdapter);
  }

  onModuleInit(): void {
    this.listeners.subscribe(this.events);
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.shutdown.begin(this.host.httpAdapter);
  }

  onApplicationShutdown(): Promise<void> {
    return this.shutdown.end();
  }
}
inject(TidingsCoreModule, Dispatcher, ProviderListeners, HttpAdapterHost, OPTIONS, ModulesContainer, ApplicationConfig);
