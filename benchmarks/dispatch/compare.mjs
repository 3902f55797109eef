import { fork } from 'node:child_process';
import { once } from 'node:events';
import { quantile } from '../quantile.mjs';
import { WORKLOADS } from './workloads.mjs';

const WINDOW = 20;

async function start(node, workload, library, beside) {
  const [side, env] =
    library === beside ? ['Tidings', { ...process.env, TIDINGS_CHECKOUT: beside }] : [library, process.env];
  const child = fork(new URL('measure.mjs', import.meta.url), [workload, side], { execPath: node, env });
  const exited = once(child, 'exit');
  const died = () => exited.then(() => Promise.reject(new Error(`${library} failed on "${workload}".`)));
  const answer = async () => (await Promise.race([once(child, 'message'), died()]))[0];
  await answer();
  return { library, time: (window) => child.send(window) && answer(), stop: () => child.disconnect() };
}

/**
 * One row per peer. The processes take short turns, forwards and then backwards, and each ratio is of two times from
 * the same round, so a machine whose speed drifts favours nobody. No two processes are optimised quite alike, so all
 * are started afresh several times.
 */
export async function compare(node, workload, { starts, rounds, beside }) {
  const { title, group = 'emitter', limits, warmUp = 250 } = WORKLOADS[workload];
  const peers = beside ? [beside] : WORKLOADS[workload].peers;
  const libraries = peers.toSpliced(peers.length >> 1, 0, 'Tidings');
  const times = Object.fromEntries(libraries.map((library) => [library, []]));
  for (let count = 0; count < starts; count++) {
    const runners = await Promise.all(libraries.map((library) => start(node, workload, library, beside)));
    for (const runner of runners) await runner.time(warmUp);
    for (let round = 0; round < rounds; round++) {
      for (const runner of runners.reverse()) times[runner.library].push(await runner.time(WINDOW));
    }
    for (const runner of runners) runner.stop();
  }
  return peers.map((peer) => {
    const ratios = times.Tidings.map((time, round) => time / times[peer][round]);
    const [low, ratio, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share));
    const [ours, theirs] = [times.Tidings, times[peer]].map((list) => quantile(list, 0.5));
    return { title, group, peer, limit: limits[peer], low, ratio, high, ours, theirs };
  });
}
