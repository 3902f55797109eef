import { Dispatcher } from '@tidings/dispatcher';

function heap() {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** What a unit of 5,000 events holds before its commit. */
function heldFor(streams: number) {
  const events = new Dispatcher();
  for (let count = 0; count < streams; count++) events.stream('row.*', { limit: 10 });
  return events.unitOfWork(() => {
    const before = heap();
    for (let row = 0; row < 5000; row++) events.dispatchSync('row.added', row);
    return heap() - before;
  });
}

console.log(JSON.stringify({ one: await heldFor(1), hundred: await heldFor(100) }));
