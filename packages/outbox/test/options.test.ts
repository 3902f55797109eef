import { Dispatcher } from 'tidings';
import { openOutbox } from 'tidings/outbox';
import { expect, it } from 'vitest';
import { loadPeer } from '../src/runtime/peer.js';

const directory = 'never-made';

it.each([
  [undefined, /must be an object/],
  [{}, /exactly one of pool/],
  [{ pool: 'postgres://' }, /Option pool/],
  [{ directory: '' }, /Option directory/],
  [{ directory: 'memory://' }, /Option directory/],
  [{ directory, retries: 3 }, /"retries"/],
  [{ directory, retry: { attempts: 0 } }, /Option attempts/],
  [{ directory, retry: { delaySeconds: 0.5 } }, /Option delaySeconds/],
  [{ directory, schema: 'a; DROP' }, /Option schema/],
  [{ directory, capture: 1 }, /Option capture/],
  [{ directory, codec: { Money: {} } }, /Money/],
])('refuses the options %j', async (options, message) => {
  const opening = openOutbox(new Dispatcher(), options as never);
  await expect(opening).rejects.toThrow(TypeError);
  await expect(opening).rejects.toThrow(message);
});

it('refuses what is no dispatcher', async () => {
  await expect(openOutbox({ directory } as never, undefined as never)).rejects.toThrow(/takes a Dispatcher/);
});

it.each([
  ['not-installed', '1.0.0', 'TIDINGS_PEER_MISSING'],
  ['pg-boss', '12.1000.0', 'TIDINGS_PEER_TOO_OLD'],
])('says how to install %s %s', async (name, version, code) => {
  const message = expect.stringContaining(`npm install ${name}@${version}`);
  await expect(loadPeer(name, version)).rejects.toMatchObject({ code, message });
});
