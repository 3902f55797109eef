import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { quantile } from '../quantile.mjs';
import { WORKLOADS } from './workloads.mjs';

const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));

/** One row per peer. Each ratio is of two times from the same round; rounds go forwards and backwards in turn. */
export function compare(node, workload, rounds, limitedOnly) {
  const { title, limits } = WORKLOADS[workload];
  const peers = limitedOnly ? Object.keys(limits) : WORKLOADS[workload].peers;
  const libraries = peers.toSpliced(peers.length >> 1, 0, 'Tidings');
  const times = Object.fromEntries(libraries.map((library) => [library, []]));
  for (let round = 0; round < rounds; round++) {
    for (const library of round % 2 ? libraries.toReversed() : libraries) {
      times[library].push(Number(execFileSync(node, [MEASURE, workload, library], { encoding: 'utf8' })));
    }
  }
  return peers.map((peer) => {
    const ratios = times.Tidings.map((time, round) => time / times[peer][round]);
    const [low, ratio, high] = [0, 0.5, 1].map((share) => quantile(ratios, share));
    const [ours, theirs] = [times.Tidings, times[peer]].map((list) => quantile(list, 0.5));
    return { title, peer, limit: limits[peer], low, ratio, high, ours, theirs };
  });
}
