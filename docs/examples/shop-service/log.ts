export function log(message: string): void {
  console.log(JSON.stringify({ time: performance.timeOrigin + performance.now(), message }));
}
