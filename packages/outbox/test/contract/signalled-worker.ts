// A worker that gets SIGTERM in mid-job. Its handler is in place before the outbox opens, as in most applications.
import { Dispatcher } from 'tidings';
import { openOutbox } from 'tidings/outbox';

const events = new Dispatcher();
const signalled = new Promise<void>((resolve) => {
  process.once('SIGTERM', async () => {
    const closing = outbox.close();
    setImmediate(resolve);
    await closing;
    console.log('closed');
  });
});
async function job() {
  process.kill(process.pid, 'SIGTERM');
  await signalled;
  console.log('finished');
}
events.on('signalled', job, { name: 'signalled', delivery: 'durable' });

const outbox = await openOutbox(events, { directory: process.argv[2] as string });
await events.dispatch('signalled');
await outbox.work();
