// The runtimes have no test runner in common, and a page has no node:assert.
const TIMEOUT = 300_000;
const checks = [];

/** Declares checks for a row of the table in docs/runtimes.md. One that passes returns its cell, by default "yes". */
export function row(name, named) {
  for (const [check, body] of Object.entries(named)) checks.push({ row: name, check, body });
}

export async function runChecks() {
  const results = [];
  for (const { row, check, body } of checks) {
    let timer;
    const late = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`Not done after ${TIMEOUT} ms.`)), TIMEOUT);
    });
    try {
      results.push({ row, check, cell: (await Promise.race([body(), late])) ?? 'yes' });
    } catch (error) {
      results.push({ row, check, cell: 'failed', error: error?.stack ?? String(error) });
    }
    clearTimeout(timer);
  }
  return results;
}

/** Compares as JSON. */
export function same(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}.`);
}

export async function failureOf(work) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw new Error(`Expected a failure from ${work}`);
}

export const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
