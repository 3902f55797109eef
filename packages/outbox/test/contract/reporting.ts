import { Dispatcher } from 'tidings';
import { openOutbox } from 'tidings/outbox';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { coded, eventually } from './app.js';
import type { Place } from './place.js';

export function reporting(place: () => Place) {
  const reports = [];
  const onError = (error, { listener, id, attempt, willRetry }) =>
    reports.push({ error, listener, id, attempt, willRetry });
  const events = new Dispatcher({ onError, requireUnit: true });
  const durable = (name, listener, options = {}) =>
    events.on(name, listener, { name, delivery: 'durable', ...options });
  const dispatch = (event) => outbox.transaction(() => events.dispatch(event));
  const failureOf = (listener) =>
    eventually(async () => {
      const [job] = await outbox.failed({ listener });
      expect(job).toBeDefined();
      return job;
    });
  let outbox: Awaited<ReturnType<typeof openOutbox>>;
  beforeAll(async () => {
    outbox = await openOutbox(events, {
      ...place().options,
      schema: 'reporting',
      retry: { attempts: 3, delaySeconds: 0 },
    });
    await outbox.work();
  });
  afterAll(() => outbox.close());

  it.each([
    ['the last attempt', {}, [true, true, false]],
    ['the attempt that retry.when gives up on', { retry: { when: (attempt) => attempt < 2 } }, [true, false]],
  ])('tells onError which is %s', async (name, options, verdicts) => {
    durable(name, (_, { attempt }) => Promise.reject(attempt), options);
    await dispatch(name);
    const { eventId: id } = await failureOf(name);
    expect(reports.splice(0)).toEqual(
      verdicts.map((willRetry, index) => ({ error: index + 1, listener: name, id, attempt: index + 1, willRetry })),
    );
  });

  it('does not send a mail again for a dispatch that lacks its unit of work', async () => {
    let mails = 0;
    durable('mailed', () => {});
    durable('mail', () => ++mails && events.dispatch('mailed'));
    await dispatch('mail');
    expect([(await failureOf('mail')).attempts, mails]).toEqual([1, 1]);
    expect(reports.splice(0)).toMatchObject([{ error: coded('TIDINGS_NO_UNIT'), willRetry: false }]);
  });

  it('says that it has been closed to a dispatch that comes too late', async () => {
    durable('late', () => {}, { requireUnit: false });
    await outbox.close();
    await expect(events.dispatch('late')).rejects.toThrow(/the outbox has been closed/);
  });
}
