import type { Codec } from '@tidings/outbox/format';

/** The options of `fakeOutbox`. */
export interface FakeOutboxOptions<Saved = unknown> {
  /** Delivers each job twice, and in an order that this number decides, wherever the real outbox may. */
  readonly seed?: number | undefined;
  /** As for `openOutbox`: called at the dispatch, and its result is kept with the job. */
  readonly capture?: (() => Saved) | undefined;
  /** As for `openOutbox`: wraps each attempt, and has to call `run`. */
  readonly restore?: ((saved: Saved, run: () => Promise<void>) => unknown) | undefined;
  /** As for `openOutbox`: the classes that a payload may hold. */
  readonly codec?: Codec | undefined;
  /** As for `openOutbox`: the size of the largest job. */
  readonly maxBytes?: number | undefined;
}
