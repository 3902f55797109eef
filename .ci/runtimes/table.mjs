/** The first table of a page, as a map of rows to cells for each runtime. A column may name several. */
export function readTable(markdown) {
  const cellsOf = (line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  const [[, ...columns], , ...rows] = /^(\|.*\n)+/m.exec(markdown)[0].trim().split('\n').map(cellsOf);
  const cellsAt = (index) => new Map(rows.map(([row, ...cells]) => [row, cells[index]]));
  return new Map(columns.flatMap((column, index) => column.split(', ').map((runtime) => [runtime, cellsAt(index)])));
}

/** Where a column claims something other than its runtime showed. */
export function differences(column, results) {
  const seen = new Map([...column.keys()].map((row) => [row, 'untested']));
  for (const { row, cell } of results) if (seen.get(row) !== 'failed') seen.set(row, cell);
  return [...seen]
    .filter(([row, cell]) => cell !== 'failed' && cell !== column.get(row))
    .map(([row, cell]) => `${row}: the run gave "${cell}", but docs/runtimes.md has "${column.get(row) ?? 'no row'}".`);
}
