type ErrorListener = (error: unknown) => void;

interface Listenable {
  on(event: 'error', listener: ErrorListener): unknown;
}

/**
 * Takes a client from a pg pool, with a listener for its errors. Remove that once the client is released.
 *
 * The pool stops listening as it hands a client over, and an error that nobody hears ends the process. The server's
 * last words may come in the very packet that completed the hand-over, so this cannot wait for a promise.
 */
export function checkOut<Client extends Listenable>(
  pool: { connect(): Promise<Client> },
  onError: ErrorListener,
): Promise<Client> {
  const withCallback = pool as { connect(callback: (error: unknown, client: Client) => void): unknown };
  return new Promise((resolve, reject) => {
    const take = (client: Client): void => {
      client.on('error', onError);
      resolve(client);
    };
    const result = withCallback.connect((error, client) => (error ? reject(error) : take(client)));
    // An application's wrapper of `connect` may know only promises.
    Promise.resolve(result as Client | undefined).then((client) => client && take(client), reject);
  });
}
