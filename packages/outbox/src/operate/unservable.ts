import { type Dispatcher, quote } from '@tidings/dispatcher';
import { codeOf } from '../database/database.js';
import { type Codec, decodeJob, describeJob, FORMAT_VERSION, fitOf, upgradePayload } from '../format/index.js';
import { baseName, parseQueueName } from '../queue/queue-name.js';
import { durableListeners, namesOf, ServedListener } from '../work/served-listener.js';
import type { JobKind, Operations } from './operations.js';

/** Stored jobs that a dispatcher's listeners could not run. */
export interface UnservableJobs {
  readonly listener: string;
  /** Missing only if they cannot be read. */
  readonly event: string | undefined;
  readonly jobs: number;
  /** A sentence or two for people: why, and what to do. */
  readonly message: string;
}

type Kind = Pick<UnservableJobs, 'listener' | 'event'>;

export async function findUnservable(
  events: Dispatcher,
  operations: Operations,
  codec: Codec | undefined,
): Promise<UnservableJobs[]> {
  const byBase = new Map(
    durableListeners(events).flatMap((info) =>
      namesOf(info).map((name) => [baseName(name), new ServedListener(events, info)] as const),
    ),
  );
  const found: UnservableJobs[] = [];
  const toOpen = new Map<string, ServedListener>();
  for (const { queue, label, jobs } of await operations.kinds()) {
    const { listener = queue, event } = describeJob(label);
    const served = byBase.get(parseQueueName(queue).base);
    const reason = served
      ? obstacleTo(served, label)
      : `No durable listener has that name. Give its successor formerly: [${quote(listener)}], or discard them.`;
    if (reason) found.push(unservable({ listener, event }, jobs, reason));
    else if (served && payloadMatters(served, label)) toOpen.set(queue, served);
  }
  for (const [queue, served] of toOpen)
    found.push(...(await findMisfits(operations.envelopesIn(queue), served, codec)));
  return found;
}

function obstacleTo(served: ServedListener, label: JobKind['label']): string | undefined {
  const { version: format, event, eventVersion = 1, isInstance } = describeJob(label);
  if (format !== FORMAT_VERSION || event === undefined) return 'They are in a format that this release cannot read.';
  return served.obstacleTo(event, eventVersion, isInstance)?.reason;
}

function payloadMatters(served: ServedListener, label: JobKind['label']): boolean {
  return fitOf(served.definitionOf(describeJob(label).event ?? '')) !== undefined || needsUpgrade(served, label);
}

function needsUpgrade(served: ServedListener, label: JobKind['label']): boolean {
  const { event = '', eventVersion = 1 } = describeJob(label);
  return eventVersion < (served.definitionOf(event)?.version ?? 1);
}

/** Counts those of one event, version and kind of fault together, and gives the first one's reason. */
async function findMisfits(
  envelopes: AsyncIterable<unknown>,
  served: ServedListener,
  codec: Codec | undefined,
): Promise<UnservableJobs[]> {
  const groups = new Map<string, { kind: Kind; jobs: number; reason: string }>();
  for await (const envelope of envelopes) {
    const error = !obstacleTo(served, envelope) && payloadMatters(served, envelope) && faultOf(envelope, served, codec);
    if (!error) continue;
    const { listener = served.info.name, event, eventVersion } = describeJob(envelope);
    const name = JSON.stringify([event, eventVersion, codeOf(error)]);
    const { jobs = 0, reason = error.message } = groups.get(name) ?? {};
    groups.set(name, { kind: { listener, event }, jobs: jobs + 1, reason });
  }
  return [...groups.values()].map(({ kind, jobs, reason }) => unservable(kind, jobs, reason));
}

/** The build that is checked may have another codec. A schema looks into no instance, but an upgrade needs the real one. */
function faultOf(envelope: unknown, served: ServedListener, codec: Codec | undefined): Error | undefined {
  try {
    const allowsStandIns = !needsUpgrade(served, envelope);
    const job = decodeJob(envelope, { codec, allowsStandIns, definitionOf: (event) => served.definitionOf(event) });
    upgradePayload(job, served.definitionOf(job.event));
    return undefined;
  } catch (error) {
    return codeOf(error) === 'TIDINGS_CODEC_FAILED' ? undefined : (error as Error);
  }
}

function unservable({ listener, event }: Kind, jobs: number, reason: string): UnservableJobs {
  const subject = `${jobs} ${jobs === 1 ? 'job' : 'jobs'} of listener ${quote(listener)}${event === undefined ? '' : ` for ${quote(event)}`}`;
  return { listener, event, jobs, message: `${subject} could not be served. ${reason}` };
}
