const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const nanoseconds = (time) => time.toFixed(time < 100 ? 1 : 0);

const MAX_BYTES_PER_SUBSCRIPTION = 400;

/** The runs as Markdown, with a column for each. */
export function report(runs, machine) {
  const versions = runs.map(({ version }) => `Node ${version}`);
  const bytes = runs.map(({ version, bytes }) => `${bytes.toFixed(0)} bytes on Node ${version}`);
  return [
    `Measured on ${machine}.`,
    table(['In a service', 'Peer', ...versions], speedRows(runs, 'service')),
    table(['As an emitter', 'Peer', ...versions], speedRows(runs, 'emitter')),
    table(['Against a tenth of the size', 'Step', ...versions], growthRows(runs)),
    `A subscription takes ${bytes.join(' and ')}.\n`,
  ].join('\n\n');
}

function speedRows(runs, wanted) {
  return runs[0].rows.flatMap(({ title, peer, group }, index, rows) => {
    if (group !== wanted) return [];
    const isFirst = title !== rows[index - 1]?.title;
    const figures = runs.map((run) => {
      const { low, ratio, high, ours } = run.rows[index];
      const figure = `${ratio.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`;
      return isFirst ? `${figure}, ${nanoseconds(ours)} ns` : figure;
    });
    return [[isFirst ? title : '', peer, ...figures]];
  });
}

function growthRows(runs) {
  return runs[0].growth.map(({ title, step }, index, rows) => [
    title === rows[index - 1]?.title ? '' : title,
    step,
    ...runs.map(({ growth }) => `${growth[index].factor.toFixed(1)}×, ${growth[index].milliseconds.toFixed(1)} ms`),
  ]);
}

/** For the project's own eyes: a line for each figure that is over its limit. */
export function missedLimits({ version, rows, growth, bytes }) {
  return [
    ...rows.map(({ title, peer, ratio, limit }) => [`${title}, against ${peer}`, ratio, limit]),
    ...growth.map(({ title, step, factor, limit }) => [`${title}, ${step}`, factor, limit]),
    ['Bytes per subscription', bytes, MAX_BYTES_PER_SUBSCRIPTION],
  ]
    .filter(([, figure, limit]) => figure > limit)
    .map(([what, figure, limit]) => `Node ${version}: ${what}: ${figure.toFixed(2)}, over ${limit.toFixed(2)}`);
}
