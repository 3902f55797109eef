import { quote } from '@tidings/dispatcher';

/** One step into a value: a property, an index, or a place that has no key and is put into words only if needed. */
export type Step = PropertyKey | (() => string);

const STEPS_AT_EACH_END = 10;

/** Writes steps the way that code would: `payload.lines[2].price`. */
export function formatPath(root: string, steps: readonly Step[]): string {
  const words = steps.map(formatStep);
  const surplus = words.length - 2 * STEPS_AT_EACH_END;
  if (surplus > 1) words.splice(STEPS_AT_EACH_END, surplus, '…');
  return root + words.join('');
}

function formatStep(step: Step): string {
  if (typeof step === 'function') return step();
  if (typeof step === 'number') return `[${step}]`;
  if (typeof step === 'symbol') return `[Symbol(${quote(step.description ?? '')})]`;
  return /^[A-Za-z_$][\w$]{0,99}$/.test(step) ? `.${step}` : `[${quote(step.slice(0, 100))}]`;
}

export function stepToMember(list: 'keys' | 'values', position: number): Step {
  return () => `.${list}()[${position}]`;
}

export function stepToMapValue(key: unknown, position: number): Step {
  if (typeof key === 'string') return () => `.get(${quote(key.slice(0, 100))})`;
  return typeof key === 'number' ? () => `.get(${key})` : stepToMember('values', position);
}
