const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const judged = (figure, value, limit) => (value > limit ? `**${figure}, over**` : figure);
const nanoseconds = (time) => time.toFixed(time < 100 ? 1 : 0);

/** The runs as Markdown, one group of columns each. */
export function report(runs, machine) {
  const [{ rows, growth }] = runs;
  const speed = table(
    ['Workload', 'Peer', 'Limit', ...runs.flatMap(({ version }) => [`Node ${version}`, 'ns, Tidings / peer'])],
    rows.map(({ title, peer, limit }, index) => [
      title === rows[index - 1]?.title ? '' : title,
      peer,
      limit ?? '',
      ...runs.flatMap((run) => {
        const { low, ratio, high, ours, theirs } = run.rows[index];
        const spread = `(${low.toFixed(2)}–${high.toFixed(2)})`;
        return [`${judged(ratio.toFixed(2), ratio, limit)} ${spread}`, `${nanoseconds(ours)} / ${nanoseconds(theirs)}`];
      }),
    ]),
  );
  const sizes = table(
    ['At ten times the size', 'Step', 'n log n', ...runs.map(({ version }) => `Node ${version}`)],
    growth.map(({ title, step, limit }, index) => [
      title === growth[index - 1]?.title ? '' : title,
      step,
      `${limit.toFixed(1)}×`,
      ...runs.map((run) => {
        const { factor, milliseconds } = run.growth[index];
        return `${judged(`${factor.toFixed(1)}×`, factor, limit)}, to ${milliseconds.toFixed(1)} ms`;
      }),
    ]),
  );
  const bytes = runs.map(({ version, bytes }) => `${judged(bytes.toFixed(0), bytes, 400)} on Node ${version}`);
  return `Measured on ${machine}.\n\n${speed}\n\n${sizes}\n\nBytes per subscription (limit 400): ${bytes.join(', ')}.\n`;
}
