import { TidingsError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { checkCodec, describeJob } from '../../src/format/index.js';
import { Box, codec, decode, encode, errorOf, job, Money, nest, roundTrip } from './round-trip.js';

const fail = (message) => () => {
  throw new RangeError(message);
};
const extra = (value) => Object.assign(value, { note: 1 });

describe('what cannot be stored', () => {
  it.each([
    ['payload.lines[1].format is a function', { lines: [{}, { format() {} }] }],
    ['payload["a\\nb"] is a symbol', { 'a\nb': Symbol('x') }],
    ['payload[Symbol("tag")] has a symbol as its key', { [Symbol('tag')]: 1 }],
    ['payload.hidden is not enumerable', Object.defineProperty({}, 'hidden', { value: 1 })],
    ['payload.get("a").values()[1] is a function', new Map([['a', new Set([1, () => {}])]])],
    ['payload.keys()[0] is a symbol', new Map([[Symbol(), 1]])],
    ['payload<encoded>.run is a function', new Box({ run() {} })],
    ['payload.note is an extra property of its array', extra([1])],
    ['payload.note is an extra property of its Date', extra(new Date())],
    ['payload.note is an extra property of its Map', extra(new Map())],
    ['payload.note is an extra property of its Set', extra(new Set())],
    ['payload.note is an extra property of its URL', extra(new URL('https://example.com'))],
    ['payload.note is an extra property of its typed array', extra(Buffer.from('abc'))],
    ['payload.lastIndex is an extra property of its RegExp', Object.assign(/a/g, { lastIndex: 1 })],
    ['payload is an instance of "Order"', new (class Order {})()],
    ['payload is an instance of "Tip"', new (class Tip extends Money {})(1n, 'EUR')],
    ['payload is an instance of "Lines"', new (class Lines extends Array {})()],
    ['payload is an instance of "Day"', new (class Day extends Date {})()],
    ['payload is an instance of "Stock"', new (class Stock extends Map {})()],
    ['payload is an instance of "Pixels"', new (class Pixels extends Uint8Array {})()],
    ['payload is an instance of "Promise"', Promise.resolve()],
    ['payload is an instance of "Error"', new Error('x')],
    ['payload is an instance of a class with no name', Object.create({ inherited: 1 })],
    ['.inner is nested more than 1,000 levels deep', nest(1001)],
    ['<encoded> is nested more than 1,000 levels deep', nest(501, (inner) => new Box(inner))],
    ['.inner….inner', nest(100_000)],
  ])('is refused: %s', (words, payload) => {
    const error = errorOf(() => encode({ payload }));
    expect(error).toBeInstanceOf(TidingsError);
    expect(error.code).toBe('TIDINGS_UNSTORABLE_PAYLOAD');
    expect(error.message).toContain('Cannot store "order.placed" for durable listener "sendReceipt": ');
    expect(error.message).toContain(words);
  });

  it('is refused in what capture returned', () => {
    expect(() => encode({ saved: { log() {} } })).toThrow('capture().log is a function');
  });

  it('includes a circle through an instance', () => {
    const box = new Box(undefined);
    box.content = { box };
    expect(() => encode({ payload: box })).toThrow('payload<encoded>.box closes a circle');
    expect(() => encode({ payload: box.content })).toThrow('payload.box<encoded> closes a circle');
  });

  it('does not include a circle that lies wholly inside an instance', () => {
    const ring = [];
    ring.push(ring);
    const { content } = roundTrip(new Box(ring));
    expect(content[0]).toBe(content);
  });

  it('names the place where encode threw, and keeps its error', () => {
    const broken = { Box: { ...codec.Box, encode: fail('No.') } };
    const error = errorOf(() => encode({ payload: [new Box(1)] }, { codec: broken }));
    expect(error.message).toContain('encoding payload[0] threw "No."');
    expect(error.cause).toBeInstanceOf(RangeError);
  });

  it('includes an envelope one byte over the limit', () => {
    const payload = '€'.repeat(1000);
    const bytes = Buffer.byteLength(JSON.stringify(encode({ payload })));
    expect(roundTrip(payload, { maxBytes: bytes })).toBe(payload);
    expect(errorOf(() => encode({ payload }, { maxBytes: bytes - 1 }))).toMatchObject({
      code: 'TIDINGS_PAYLOAD_TOO_LARGE',
      message: expect.stringContaining(`takes ${bytes.toLocaleString('en-US')} bytes`),
    });
  });
});

describe('a job that cannot be read', () => {
  const envelope = encode({ payload: new Box(1) });

  it.each([[{ ...envelope, version: 2 }], [{ ...envelope, version: '1' }], [{}], [null], ['text']])(
    'is of an unknown format: %j',
    (stored) => expect(errorOf(() => decode(stored)).code).toBe('TIDINGS_UNKNOWN_FORMAT'),
  );

  it.each([
    { data: '[{' },
    { data: '[1]' },
    { data: null },
    { event: 1 },
    { id: '\\' },
    { trail: 'a' },
    { trail: [1] },
  ])('is damaged: %j', (damage) =>
    expect(errorOf(() => decode({ ...envelope, ...damage })).code).toBe('TIDINGS_DAMAGED_JOB'),
  );

  it.each([
    ['holds an instance of "Box"', undefined],
    ['decode for "Box" threw "No."', { Box: { ...codec.Box, decode: fail('No.') } }],
    ['decode for "Box" returned no instance', { Box: { ...codec.Box, decode() {} } }],
  ])('blames the codec: %s', (words, codec) => {
    expect(errorOf(() => decode(envelope, { codec }))).toMatchObject({
      code: 'TIDINGS_CODEC_FAILED',
      message: expect.stringContaining(words),
    });
  });

  it('can still be described', () => {
    const { event, id } = job;
    const stored = { ...encode({ listener: 'a\0"b' }), version: 2, data: 7 };
    expect(describeJob(stored)).toEqual({ version: 2, event, id, listener: 'a\0"b' });
    for (const other of [null, undefined, 3, [], { event: '"' }]) {
      expect(describeJob(other)).toStrictEqual({ version: undefined });
    }
  });
});

describe('the codec option', () => {
  it.each([
    ['must be an object', [codec.Box]],
    ['must be an object', null],
    ['must be an object', new Map()],
    ['"type" of option codec must be', codec.Box],
    ['has no class', { Box: { ...codec.Box, type: () => {} } }],
    ['has no encode', { Box: { ...codec.Box, encode: undefined } }],
    ['has no decode', { Box: { ...codec.Box, decode: undefined } }],
    ['stored without a codec', { Date: { ...codec.Box, type: Date } }],
  ])('is refused: %s', (words, wrong) => {
    expect(() => checkCodec(wrong)).toThrow(TypeError);
    expect(() => checkCodec(wrong)).toThrow(words);
  });

  it('writes with the first entry for a class and reads with any, so that one can be renamed', () => {
    const renamed = { 'Box "2"': codec.Box, ...codec };
    checkCodec(renamed);
    const payload = new Box(1);
    expect(decode(encode({ payload }), { codec: renamed }).payload).toStrictEqual(payload);
    const rewritten = encode({ payload }, { codec: renamed });
    expect(decode(rewritten, { codec: { 'Box "2"': codec.Box } }).payload).toStrictEqual(payload);
  });
});
