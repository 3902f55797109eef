import { Dispatcher, matcher } from '@tidings/dispatcher';

const repeat = (segment: string, times: number) => Array(times).fill(segment).join('.');

function manyWildcards() {
  // A matcher that tries each way to share 127 segments among 50 `**` has more than 10^30 to try.
  return [`${repeat('**.a', 50)}.b`, `${repeat('**.*', 50)}.b`, `${repeat('**', 80)}.b`].map((pattern) => {
    const events = new Dispatcher();
    const heard: string[] = [];
    events.on(pattern, (last) => heard.push(last as string));
    for (const last of ['c', 'b']) events.dispatchSync(`${repeat('a', 127)}.${last}`, last);
    return { heard, matches: matcher(pattern)(repeat('a', 128)) };
  });
}

/** Each listener must run before the one subscribed ahead of it. */
function longChain(side: 'before' | 'after') {
  const events = new Dispatcher();
  const ran: number[] = [];
  const length = side === 'after' ? 20_000 : 2000;
  for (let index = 0; index < length; index++) {
    events.on('*', () => ran.push(index), { name: `${index}`, [side]: `${index + (side === 'after' ? 1 : -1)}` });
  }
  events.dispatchSync('chain');
  return ran.length === length && ran.every((index, place) => index === length - 1 - place);
}

console.log(
  JSON.stringify(process.argv[2] === 'wildcards' ? manyWildcards() : [longChain('before'), longChain('after')]),
);
