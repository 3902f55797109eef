import type { ResponseScope } from '@tidings/dispatcher';

interface BodyWatcher {
  /** The body's own callbacks run through this. */
  readonly run: ResponseScope['run'];
  readonly onRead: () => void;
  /** The body was read to its end, failed or was cancelled. */
  readonly onEnd: () => void;
}

/** The same bytes, with the same back-pressure. Being read is the only sign of progress that a fetch runtime gives. */
export function watchBody(body: ReadableStream, { run, onRead, onEnd }: BodyWatcher): ReadableStream {
  const reader = body.getReader();
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller): Promise<void> {
        onRead();
        try {
          const { done, value } = await run(() => reader.read());
          if (cancelled) return;
          if (!done) return controller.enqueue(value);
          controller.close();
        } catch (error) {
          controller.error(error);
        }
        onEnd();
      },
      cancel(reason): Promise<void> {
        cancelled = true;
        onEnd();
        return run(() => reader.cancel(reason));
      },
    },
    // Nothing is read ahead, so the end is seen only when the runtime asks for it.
    { highWaterMark: 0 },
  );
}
