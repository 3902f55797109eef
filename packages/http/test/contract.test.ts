import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { type App, hosts } from './hosts.js';
import { loopback } from './loopback.js';
import { gate, receipts } from './receipts.js';

const fail = () => {
  throw new Error('out of stock');
};

/** Leaves out a case that a host cannot meet, where `runIf` would list it as skipped. */
const testWhere = (applies: boolean) => (name: string, body: () => Promise<void>) => applies && test(name, body);

describe.each(hosts)('$name', ({ create, protocol, seesSocket }) => {
  /** By default each request places an order named after its path. */
  async function serve(shop: ReturnType<typeof receipts>, app: Partial<App> = {}) {
    const handle: App['handle'] = ({ path }) => shop.order(path).then(() => 'ok');
    return loopback(await create({ dispatchers: [shop.events], earlier() {}, later() {}, handle, ...app }), protocol);
  }

  /** A handler that orders, waits to be let go, and orders again. */
  function pausing(shop: ReturnType<typeof receipts>) {
    const [paused, resume] = [gate(), gate()];
    const handle = async () => {
      await shop.order('first');
      paused.open();
      await resume.opened;
      await shop.order('second');
      return 'ok';
    };
    return { handle, paused: paused.opened, resume: resume.open };
  }

  function streaming(shop: ReturnType<typeof receipts>) {
    const resume = gate();
    async function* chunks() {
      yield 'one ';
      await resume.opened;
      await shop.order('late');
      yield 'two';
    }
    return { handle: () => shop.order('early').then(chunks), resume: resume.open };
  }

  test('sends the whole response while the listener is still blocked', async () => {
    const mailer = gate();
    const shop = receipts(() => mailer.opened);
    const client = await serve(shop);

    expect(await client.send('/a')).toEqual({ status: 200, body: 'ok' });
    await shop.reach(1);
    expect(await client.send('/b')).toEqual({ status: 200, body: 'ok' });
    mailer.open();
    expect(await shop.delivered(2)).toEqual(['/a', '/b']);
  });

  test('holds the listener until the handler has answered', async () => {
    const shop = receipts();
    const { handle, paused, resume } = pausing(shop);
    const response = (await serve(shop, { handle })).send('/a');

    await paused;
    expect(await shop.released()).toEqual([]);
    resume();
    await response;
    expect(await shop.delivered(2)).toEqual(['first', 'second']);
  });

  testWhere(seesSocket)('waits for the last byte of a body that the client is slow to take', async () => {
    const shop = receipts();
    // More than the kernel buffers on loopback.
    const large = 'x'.repeat(48 * 2 ** 20);
    const client = await serve(shop, { handle: () => shop.order('a').then(() => large) });

    const { body } = await client.open('/a').head;
    expect(await shop.released()).toEqual([]);
    expect((await text(body)).length).toBe(large.length);
    expect(await shop.delivered(1)).toEqual(['a']);
  });

  test('keeps the requests of one connection apart', async () => {
    const shop = receipts();
    const seen: { scope: unknown; released: string[] }[] = [];
    const outside: unknown[] = [];
    const client = await serve(shop, {
      earlier: () => outside.push(shop.events.surroundings().response),
      async handle({ body }) {
        await shop.order((body as { id: string }).id);
        seen.push({ scope: shop.events.surroundings().response, released: [...(await shop.released())] });
        return 'ok';
      },
    });

    for (const [index, id] of ['a', 'b', 'c'].entries()) {
      const { request, whole } = client.open('/orders', 'POST');
      request.end(JSON.stringify({ id }));
      await whole();
      await shop.reach(index + 1);
    }
    expect(client.sockets).toHaveLength(1);
    expect(outside).toEqual([undefined, undefined, undefined]);
    expect(new Set(seen.map(({ scope }) => scope)).size).toBe(3);
    expect(seen.map(({ released }) => released)).toEqual([[], ['a'], ['a', 'b']]);
    expect(await shop.released()).toEqual(['a', 'b', 'c']);
  });

  test('adds no listener per request to a connection or to the server', async () => {
    const shop = receipts();
    const client = await serve(shop);
    const counts = () => [client.server, ...client.sockets].map((emitter) => emitter.listenerCount('close'));

    await client.send('/first');
    await shop.delivered(1);
    const before = counts();
    for (let index = 0; index < 20; index++) await client.send('/more');
    await shop.delivered(21);
    expect(counts()).toEqual(before);
  });

  test('delivers after the end of a streamed response', async () => {
    const shop = receipts();
    const { handle, resume } = streaming(shop);
    const { body } = await (await serve(shop, { handle })).open('/a').head;

    await once(body, 'readable');
    expect(await shop.released()).toEqual([]);
    resume();
    expect(await text(body)).toBe('one two');
    expect(await shop.delivered(2)).toEqual(['early', 'late']);
  });

  test('stays in the scope across a body that arrives in pieces', async () => {
    const shop = receipts();
    const started = gate();
    let early: string[] | undefined;
    const client = await serve(shop, {
      later: started.open,
      async handle({ body }) {
        await shop.order((body as { id: string }).id);
        early = [...(await shop.released())];
        return 'ok';
      },
    });

    const { request, whole } = client.open('/orders', 'POST');
    request.write('{"id":');
    await started.opened;
    await shop.released();
    request.end('"parsed"}');
    expect(await whole()).toEqual({ status: 200, body: 'ok' });
    expect(early).toEqual([]);
    expect(await shop.delivered(1)).toEqual(['parsed']);
  });

  test('delivers when the request body is never read, and never ends', async () => {
    const shop = receipts();
    const { request, head } = (await serve(shop)).open('/a', 'GET', true);

    request.write('the start of a body');
    const { status, body } = await head;
    body.resume();
    expect(status).toBe(200);
    expect(await shop.delivered(1)).toEqual(['/a']);
  });

  test('delivers when the handler throws', async () => {
    const shop = receipts();
    const client = await serve(shop, { handle: () => shop.order('a').then(fail) });

    expect((await client.send('/a')).status).toBe(500);
    expect(await shop.delivered(1)).toEqual(['a']);
  });

  test('delivers when a later middleware throws', async () => {
    const shop = receipts();
    const client = await serve(shop, { later: () => shop.order('a').then(fail) });

    expect((await client.send('/a')).status).toBe(500);
    expect(await shop.delivered(1)).toEqual(['a']);
  });

  test('delivers what an earlier middleware dispatched before it threw', async () => {
    const shop = receipts();
    const client = await serve(shop, { earlier: () => shop.order('a').then(fail) });

    expect((await client.send('/a')).status).toBe(500);
    expect(await shop.delivered(1)).toEqual(['a']);
  });

  test.each([
    { what: 'a 404', path: '/no/route', method: 'GET', answer: 'ok', status: 404 },
    { what: 'a 204', path: '/a', method: 'GET', answer: undefined, status: 204 },
    { what: 'a HEAD request', path: '/a', method: 'HEAD', answer: 'ok', status: 200 },
  ])('delivers after $what', async ({ path, method, answer, status }) => {
    const shop = receipts();
    let early: string[] | undefined;
    const later = async () => {
      await shop.order('a');
      early = [...(await shop.released())];
    };
    const client = await serve(shop, { later, handle: () => answer });

    expect((await client.send(path, method)).status).toBe(status);
    expect(early).toEqual([]);
    expect(await shop.delivered(1)).toEqual(['a']);
  });

  test('delivers nothing for work that was rolled back', async () => {
    const shop = receipts();
    const handle = async () => {
      await shop.events.unitOfWork(() => shop.order('undone').then(fail)).catch(() => {});
      await shop.events.unitOfWork(() => shop.order('kept'));
      return 'ok';
    };

    await (await serve(shop, { handle })).send('/a');
    expect(await shop.delivered(1)).toEqual(['kept']);
  });

  test('delivers when the client had gone before the middleware ran', async () => {
    const shop = receipts();
    const [arrived, gone] = [gate(), gate()];
    const earlier = () => {
      arrived.open();
      return gone.opened;
    };
    // It never answers, so only the lost client can end the scope.
    const client = await serve(shop, { earlier, later: () => shop.order('a').then(() => gate().opened) });

    client.open('/a');
    await arrived.opened;
    await client.hangUp();
    gone.open();
    expect(await shop.delivered(1)).toEqual(['a']);
  });

  test.each(['GET', 'HEAD'])('delivers when the client hangs up before the response to %s', async (method) => {
    const shop = receipts();
    const { handle, paused, resume } = pausing(shop);
    const client = await serve(shop, { handle });

    client.open('/a', method);
    await paused;
    await client.hangUp();
    expect(await shop.delivered(1)).toEqual(['first']);
    resume();
    expect(await shop.delivered(2)).toEqual(['first', 'second']);
  });

  test('delivers when the client hangs up while it sends its body', async () => {
    const shop = receipts();
    const started = gate();
    const client = await serve(shop, { later: () => shop.order('a').then(started.open), handle: () => 'ok' });

    client.open('/a', 'POST').request.write('{"id":');
    await started.opened;
    await client.hangUp();
    expect(await shop.delivered(1)).toEqual(['a']);
  });

  test('delivers when the client hangs up during the response', async () => {
    const shop = receipts();
    const { handle, resume } = streaming(shop);
    const client = await serve(shop, { handle });

    await once((await client.open('/a').head).body, 'readable');
    await client.hangUp();
    expect(await shop.delivered(1)).toEqual(['early']);
    resume();
    expect(await shop.delivered(2)).toEqual(['early', 'late']);
  });

  testWhere(protocol === 2)('ends only the scope of the stream that the client cancels', async () => {
    const shop = receipts();
    const both = gate();
    let count = 0;
    const handle: App['handle'] = async ({ path }) => {
      await shop.order(path);
      if (++count === 2) both.open();
      return gate().opened as never;
    };
    const client = await serve(shop, { handle });

    client.open('/kept');
    const { request } = client.open('/cancelled');
    await both.opened;
    request.destroy();
    expect(await shop.delivered(1)).toEqual(['/cancelled']);
  });

  if (protocol === 1 && seesSocket)
    describe('with pipelined requests', () => {
      const paths = Array.from({ length: 20 }, (_, index) => `/${index}`);

      async function pipelined() {
        const shop = receipts();
        const [all, first] = [gate(), gate()];
        let count = 0;
        const client = await serve(shop, {
          async handle({ path }) {
            await shop.order(path);
            if (++count === paths.length) all.open();
            if (path === '/0') await first.opened;
            return 'ok';
          },
        });
        const socket = connect(client.port, '127.0.0.1').resume();
        socket.write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: shop\r\n\r\n`).join(''));
        await all.opened;
        return { shop, socket, answerFirst: first.open };
      }

      test('holds an answered request until its response has had its turn', async () => {
        const { shop, answerFirst } = await pipelined();

        expect(await shop.released()).toEqual([]);
        answerFirst();
        expect(await shop.delivered(paths.length)).toEqual(paths);
      });

      test('delivers for the queued ones when the client hangs up', async () => {
        const { shop, socket } = await pipelined();

        socket.destroy();
        expect((await shop.delivered(paths.length)).toSorted()).toEqual(paths.toSorted());
      });
    });

  test('opens one scope when it is mounted twice', async () => {
    const shop = receipts();
    const client = await serve(shop, { dispatchers: [shop.events, shop.events] });
    const responseScope = shop.events.responseScope.bind(shop.events);
    let opened = 0;
    shop.events.responseScope = () => {
      opened++;
      return responseScope();
    };

    await client.send('/a');
    expect(await shop.delivered(1)).toEqual(['/a']);
    expect(opened).toBe(1);
  });

  test('gives each of two dispatchers a scope', async () => {
    const [one, two] = [receipts(), receipts()];
    let early: string[] | undefined;
    const handle = async () => {
      await Promise.all([one.order('one'), two.order('two')]);
      early = [...(await one.released()), ...(await two.released())];
      return 'ok';
    };

    await (await serve(one, { dispatchers: [one.events, two.events], handle })).send('/a');
    expect(early).toEqual([]);
    expect([await one.delivered(1), await two.delivered(1)]).toEqual([['one'], ['two']]);
  });

  test('lets close and drain wait for a request that was in flight', async () => {
    const shop = receipts();
    const { handle, paused, resume } = pausing(shop);
    const client = await serve(shop, { handle });

    const response = client.send('/a');
    await paused;
    const closed = new Promise((resolve) => client.server.close(resolve));
    resume();
    await response;
    void client.hangUp();
    await closed;
    await shop.events.drain();
    expect(shop.sent).toEqual(['first', 'second']);
  });

  testWhere(seesSocket)('lets close and drain wait for a request whose connection was cut', async () => {
    const shop = receipts();
    const { handle, paused } = pausing(shop);
    const client = await serve(shop, { handle });

    client.open('/a');
    await paused;
    const closed = new Promise((resolve) => client.server.close(resolve));
    for (const socket of client.sockets) socket.destroy();
    await closed;
    await shop.events.drain();
    expect(shop.sent).toEqual(['first']);
  });
});
