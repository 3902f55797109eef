import { matcher, type Target } from '@tidings/dispatcher';

/** The test for option `only`. Without the option all pass, at no cost for matching. */
export function selectorOf(only: Target | undefined): (event: string) => boolean {
  return only === undefined ? () => true : matcher(only);
}
