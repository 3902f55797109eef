import type { BatchObservableResult, Meter } from '@opentelemetry/api';
import { LISTENER_NAME } from '../attribute-names.js';

/** The part of an outbox that is needed. */
export interface OutboxWithStatus {
  status(): Promise<
    readonly {
      readonly listener: string;
      readonly waiting: number;
      readonly running: number;
      readonly failed: number;
      readonly heldKeys: number;
      readonly oldestAgeSeconds: number;
    }[]
  >;
}

const STATES = ['waiting', 'running', 'failed'] as const;
const NONE = { waiting: 0, running: 0, failed: 0, heldKeys: 0, oldestAgeSeconds: 0 };

/** Asks the outbox for its status at each collection. The result stops that. */
export function observeOutbox(meter: Meter, outbox: OutboxWithStatus, onError: (error: unknown) => void): () => void {
  const jobs = meter.createObservableGauge('tidings.outbox.jobs', {
    description: 'Stored jobs, by state',
    unit: '{job}',
  });
  const heldKeys = meter.createObservableGauge('tidings.outbox.held_keys', {
    description: 'Keys that a failed job holds',
    unit: '{key}',
  });
  const age = meter.createObservableGauge('tidings.outbox.oldest_age', {
    description: 'How long ago the oldest waiting or running job was stored',
    unit: 's',
  });
  // A gauge that is not set to 0 keeps its last value.
  const seen = new Set<string>();

  const observe = async (result: BatchObservableResult): Promise<void> => {
    const statuses = await outbox.status().catch((error) => {
      // The SDK collects once more as it shuts down.
      if (error?.code !== 'TIDINGS_OUTBOX_CLOSED') onError(error);
    });
    if (!statuses) return;
    const byListener = new Map(statuses.map((status) => [status.listener, status]));
    for (const listener of byListener.keys()) seen.add(listener);
    for (const listener of seen) {
      const status = byListener.get(listener) ?? NONE;
      const attributes = { [LISTENER_NAME]: listener };
      for (const state of STATES) result.observe(jobs, status[state], { ...attributes, 'tidings.state': state });
      result.observe(heldKeys, status.heldKeys, attributes);
      result.observe(age, status.oldestAgeSeconds, attributes);
    }
  };
  meter.addBatchObservableCallback(observe, [jobs, heldKeys, age]);
  return () => meter.removeBatchObservableCallback(observe, [jobs, heldKeys, age]);
}
