import { afterEach, beforeEach, expect, vi } from 'vitest';
import { quiet } from './gate.js';

export const hang = () => new Promise<never>(() => {});

/** Gives each test a clock that only it moves, and fails one that leaves a timer behind. */
export function useClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
  afterEach(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    expect(left).toBe(0);
  });
  return async (milliseconds: number) => {
    await quiet();
    vi.advanceTimersByTime(milliseconds);
    await quiet();
    await quiet();
  };
}
