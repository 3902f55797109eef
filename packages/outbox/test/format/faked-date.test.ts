import { expect, onTestFinished, test, vi } from 'vitest';

test('a worker that was loaded under fake timers freezes dates, also once they are gone', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const { freezeDeeply } = await import('../../src/format/freeze.js');
  const faked = freezeDeeply({ at: new Date(5) });
  vi.useRealTimers();
  for (const { at } of [faked, freezeDeeply({ at: new Date(5) })]) {
    expect(() => at.setTime(0)).toThrow('Cannot call setTime on this Date');
    expect(at).toBeInstanceOf(Date);
    expect(at.getTime()).toBe(5);
  }
});
