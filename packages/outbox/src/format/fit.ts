import { type AnyEvent, quote, TidingsError } from '@tidings/dispatcher';
import { incurable } from '@tidings/dispatcher/integration';
import { freezerOf } from './freeze.js';
import { formatPath } from './path.js';

/** What `validatedEvent` adds to its `prepare`, for a schema that it can read. */
type Fit = (payload: unknown) => {
  readonly payload: unknown;
  readonly misfits: readonly { readonly path: readonly PropertyKey[]; readonly problem: string }[];
};

const MISFITS_SHOWN = 10;

export function fitOf(definition: AnyEvent | undefined): Fit | undefined {
  return (definition?.prepare as { fit?: Fit } | undefined)?.fit;
}

/** The payload with the defaults of its missing keys. Throws if today's schema could not have made it. */
export function fitPayload(stored: unknown, definition: AnyEvent, wasUpgraded: boolean): unknown {
  const { payload, misfits } = fitOf(definition)?.(stored) ?? { payload: stored, misfits: [] };
  if (misfits.length === 0) return Object.is(payload, stored) ? stored : freezerOf(definition)?.(payload);
  const places = misfits
    .slice(0, MISFITS_SHOWN)
    .map(({ path, problem }) => `${formatPath('payload', path)} ${problem}`);
  if (misfits.length > MISFITS_SHOWN) places.push(`and ${misfits.length - MISFITS_SHOWN} more`);
  const problem = `The stored payload of ${quote(definition.name)} does not fit its schema${wasUpgraded ? ' after its upgrades' : ''}`;
  const remedy = `${wasUpgraded ? 'Mend the upgrade, or raise' : 'Raise'} the event's version and add an upgrade, then retry the job. The upgrade also gets the jobs of that version which fit already.`;
  throw incurable(new TidingsError('TIDINGS_PAYLOAD_MISMATCH', `${problem}: ${places.join('; ')}. ${remedy}`));
}
