import { Dispatcher } from 'tidings';

/** A dispatcher, with what its listeners noted and what went to `onError`. */
export function scene(options) {
  const log = [];
  const reported = [];
  const events = new Dispatcher({ onError: (error) => void reported.push(error.code ?? error.message), ...options });
  return { events, log, reported, note: (text) => (payload) => void log.push(text ?? payload) };
}

export const failing = (message) => () => {
  throw new Error(message);
};
