import { Inject, type InjectionToken, type Type } from '@nestjs/common';

/** Does what `@Inject` on each constructor parameter would, since this package is built without decorators. */
export function inject(type: Type, ...tokens: InjectionToken[]): void {
  for (const [index, token] of tokens.entries()) Inject(token)(type, undefined, index);
}
