import { Dispatcher, type Listener, type StoredDelivery } from '@tidings/dispatcher';

/** Two dispatchers that share only the jobs of the listener `invoice` of `paid`. */
export function producerAndWorker(listener: Listener = () => {}, metadata = { producer: false, worker: false }) {
  const errors: unknown[] = [];
  const jobs: StoredDelivery[] = [];
  const open = (metadata: boolean) => {
    const events = new Dispatcher({ metadata, onError: (error) => errors.push(error) });
    events.on('paid', listener, { name: 'invoice', delivery: 'durable' });
    const link = events.attachStore<StoredDelivery>({
      book: ({ dispatch }, trail) => structuredClone({ ...dispatch, listener: 'invoice', trail, attempt: 1 }),
      keep: async (booked) => void jobs.push(...booked),
    });
    return { events, link };
  };
  const [producer, worker] = [open(metadata.producer), open(metadata.worker)];
  const work = async () => {
    for (const job of jobs.splice(0)) await worker.link.deliver(job);
  };
  return { producer: producer.events, worker: worker.events, jobs, errors, work };
}
