const [LEFT, WIDTH, ROW] = [190, 640, 18];
const TICKS = [0.125, 0.25, 0.5, 1, 2, 4, 8];
const COLOURS = ['#1f5fae', '#d9822b'];

const x = (ratio) => (LEFT + ((Math.log2(Math.min(Math.max(ratio, 1 / 12), 12)) + 3.6) / 7.2) * WIDTH).toFixed(1);
const text = (left, top, words, more = '') => `<text x="${left}" y="${top}" ${more}>${words}</text>`;

/** An SVG of each run's ratios and their quartiles, on a logarithmic scale. */
export function chart(runs) {
  const marks = [];
  let top = 56;
  for (const [index, { title, peer }] of runs[0].rows.entries()) {
    if (title !== runs[0].rows[index - 1]?.title) {
      top += ROW + 6;
      marks.push(text(10, top + 4, title, 'font-weight="600"'));
    }
    top += ROW;
    marks.push(text(LEFT - 10, top + 4, peer, 'text-anchor="end"'));
    marks.push(`<path d="M${LEFT} ${top}h${WIDTH}" stroke="#eef1f5"/>`);
    for (const [run, { rows }] of runs.entries()) {
      const { low, ratio, high } = rows[index];
      const y = top + (runs.length > 1 ? run * 6 - 3 : 0);
      const colour = COLOURS[run % COLOURS.length];
      marks.push(`<path d="M${x(low)} ${y}H${x(high)}" stroke="${colour}"/>`);
      marks.push(`<circle cx="${x(ratio)}" cy="${y}" r="3.5" fill="${colour}"/>`);
    }
  }
  const axis = TICKS.map(
    (tick) =>
      `<path d="M${x(tick)} 66V${top + 12}" stroke="${tick === 1 ? '#59667a' : '#dde2ea'}"/>` +
      text(x(tick), 60, `${tick}×`, 'text-anchor="middle"'),
  );
  const key = runs.map(({ version }, run) =>
    text(10 + run * 120, 38, `● Node ${version}`, `fill="${COLOURS[run % COLOURS.length]}"`),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + WIDTH + 10} ${top + 20}" font-family="system-ui, sans-serif" font-size="12" fill="#1d2633">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      10,
      18,
      "Tidings' time per dispatch, as a multiple of each peer's. Left of 1×, Tidings is faster.",
      'font-size="14"',
    ),
    ...key,
    ...axis,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
