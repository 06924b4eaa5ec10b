import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as lsf from '../src/index.js';

const { DatagramBuilder, parseDatagram, parseRecords } = lsf;
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const bytesOf = (text: string) => Uint8Array.from(Buffer.from(text.replace(/\s/g, ''), 'hex'));
const failure = (code: string) => expect.objectContaining({ name: 'DatagramError', code });

function example() {
  const builder = new DatagramBuilder(0x12345);
  builder.tryAddContribution(0xabc, bytesOf('0102030405'), 0xbeef, 7);
  builder.tryAddContribution(0xdef);
  builder.tryAddRecord(0x11, bytesOf('aabb'), 0x22);
  return builder.finish();
}

describe('the layout', () => {
  it('has the bytes of the specification, and the CRC-32 of zlib', () => {
    const body = bytesOf(`00012345 0000002c
      00700abc beef0004 01020304 05000000
      00000def 00000004 11220002 aabb0000`);
    expect(hex(example())).toBe(hex(body) + crc32(body).toString(16).padStart(8, '0'));
  });

  it('reserves a body for the caller to write, with zeros after it', () => {
    const builder = new DatagramBuilder(0x12345, 44);
    builder.bytes.fill(0xff, 8);
    builder.bytes.set(bytesOf('0102030405'), builder.tryReserve(0xabc, 5, 0xbeef, 7));
    expect(builder.tryReserve(0xdef, 9)).toBe(-1);
    expect(() => builder.tryReserve(0xdef, -8)).toThrow(RangeError);
    expect(builder.tryReserve(0xdef, 0)).toBe(32);
    builder.tryAddRecord(0x11, bytesOf('aabb'), 0x22);
    expect(builder.finish()).toEqual(example());
  });

  it('seals a datagram of any length with the CRC-32 of zlib', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 4, maxLength: 900, size: 'max' }), (bytes) => {
        lsf.sealDatagram(bytes);
        const sealed = Buffer.from(bytes).readUint32BE(bytes.length - 4);
        expect(sealed).toBe(crc32(bytes.subarray(0, -4)));
      }),
    );
  });

  it('gives back whatever fitted, and never grows past its capacity', () => {
    const records = fc.array(fc.uint8Array({ maxLength: 40 }), { maxLength: 12 });
    fc.assert(
      fc.property(fc.integer({ min: 20, max: 200 }), records, (capacity, bodies) => {
        const builder = new DatagramBuilder(1, capacity);
        builder.tryAddContribution(2);
        const added = bodies.filter((body) => builder.tryAddRecord(3, body, -body.length & 3));
        const bytes = builder.finish();
        expect(bytes.length + builder.bytesLeft).toBe(capacity & ~3);
        const shifted = Uint8Array.of(0, ...bytes).subarray(1);
        const found = parseRecords(parseDatagram(shifted).contributions[0].body);
        expect(found.map(({ body, bridge }) => body.slice(0, body.length - bridge))).toEqual(added);
      }),
    );
  });

  it('holds one contribution that fills the largest datagram', () => {
    const builder = new DatagramBuilder(1, lsf.MAX_DATAGRAM_BYTES);
    const body = new Uint8Array(builder.bytesLeft - 8);
    expect(builder.tryAddContribution(2, body)).toBe(true);
    expect(parseDatagram(builder.finish()).contributions[0].body.length).toBe(body.length);
  });

  it('notices every flipped bit and every cut', () => {
    const bytes = example();
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      const flipped = bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)));
      expect(() => parseDatagram(flipped)).toThrow(lsf.DatagramError);
      expect(() => parseDatagram(bytes.subarray(0, bit >> 3))).toThrow(failure('LSF_LENGTH'));
    }
  });

  it.each([
    ['a later version', 1, 0x11, 'LSF_VERSION'],
    ['a contribution of no length', 15, 0, 'LSF_LENGTH'],
    ['a contribution that runs over', 15, 9, 'LSF_LENGTH'],
  ])('refuses %s under a sound checksum', (_, at, value, code) => {
    const bytes = example().with(at, value);
    lsf.sealDatagram(bytes);
    expect(() => parseDatagram(bytes)).toThrow(failure(code));
  });
});

describe('the standard context', () => {
  const context = {
    runId: 0xabcdef,
    startTime: 0x01020304,
    cpu: 'siu0',
    origin: 'ground',
    mode: 'solar',
    modeChanges: 0x77,
    number: 0x12345,
    openReason: 'resume',
    closeReason: 'full',
  } as const;
  const state = `00000064 02000010 00010000  00000063 00000020 01020000  02000010
    000000020001 000102000003 000000000004 000000000005 000000000006 000000000107`;

  function withContext() {
    const [builder, first] = [new DatagramBuilder(1), new lsf.EventState()];
    first.fromBytes(bytesOf(state));
    lsf.tryAddContext(builder, context, first);
    return builder.finish();
  }

  it('has the bytes of the specification', () => {
    const expected = bytesOf(`000c0001 8f000015 abcdef23 57712345 01020304 ${state}`);
    expect(hex(withContext().subarray(8, -4))).toBe(hex(expected));
    const first = new lsf.EventState();
    expect(lsf.readContext(parseDatagram(withContext()), first)).toEqual(context);
    expect(first.counters).toEqual({
      sequence: 0x20001,
      elapsed: 0x102000003,
      livetime: 4,
      prescaled: 5,
      discarded: 6,
      deadZone: 0x107,
    });
    expect(first.tones.previous).toEqual({ seconds: 99, pulse: 0x20, flags: 0x1020000 });
  });

  it('marks a standard datagram among other bytes', () => {
    const standard = withContext().with(1, 0x0d);
    expect(lsf.findDatagram(Uint8Array.of(...withContext(), 9, ...standard))).toBe(97);
    expect(lsf.findDatagram(standard.subarray(0, 11))).toBe(-1);
  });

  it('can be renumbered, unless it is damaged', () => {
    const bytes = withContext();
    lsf.renumberDatagram(bytes, { number: 2 ** 20 + 3, closeReason: 'stop' });
    expect(lsf.readContext(parseDatagram(bytes))).toEqual({
      ...context,
      number: 3,
      closeReason: 'stop',
    });
    bytes[30] ^= 1;
    expect(() => lsf.renumberDatagram(bytes, { number: 4 })).toThrow(failure('LSF_CHECKSUM'));
  });

  it('opens after each close as the flight table does', () => {
    const codes = lsf.CLOSE_REASONS.map((close) =>
      lsf.OPEN_REASONS.indexOf(lsf.openReasonAfter(close)),
    );
    expect(codes).toEqual([0, 1, 13, 14, 0, 1, 2, 0, 8, 9, 10, 11, 12, 13, 14, 15]);
  });
});

describe('the physics context', () => {
  const keys = { software: 1, hardware: 2, configuration: 3, calibration: 0xffffffff };

  function read(body: Uint8Array) {
    const builder = new DatagramBuilder(1);
    builder.tryAddContribution(lsf.CONTRIBUTION_TYPES.physics, body);
    return lsf.readPhysicsContext(parseDatagram(builder.finish()));
  }

  it('has the bits of the specification', () => {
    const handlers = [
      { id: 0, configuration: 0, summaryWords: 0 },
      { id: 2, configuration: 3, summaryWords: 2 },
    ];
    // 000011 101 0010, 00 000000, 11 000010
    expect(hex(lsf.packPhysicsContext({ keys, handlers }))).toBe(
      '000000010000000200000003ffffffff0e900610',
    );
  });

  it('gives back any set of handlers', () => {
    const handler = fc.record({
      id: fc.nat(31),
      configuration: fc.nat(255),
      summaryWords: fc.nat(63),
    });
    const sets = fc.uniqueArray(handler, { selector: ({ id }) => id, maxLength: 32, size: 'max' });
    fc.assert(
      fc.property(sets, (set) => {
        const handlers = set.toSorted((one, other) => one.id - other.id);
        expect(read(lsf.packPhysicsContext({ keys, handlers }))).toEqual({ keys, handlers });
      }),
    );
  });

  it('answers any bytes with a context or a DatagramError', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 80, size: 'max' }), (body) => {
        try {
          return read(body).handlers.length <= 32;
        } catch (error) {
          return error instanceof lsf.DatagramError;
        }
      }),
    );
  });
});

describe('verdicts', () => {
  it('keep only what passed or leaked', () => {
    expect(lsf.HANDLER_STATES.filter((state) => lsf.accepts(lsf.verdict(state)))).toEqual([
      'passed',
      'leaked',
    ]);
  });

  it('have the bits of the specification', () => {
    expect(lsf.verdict('leaked', { prescaler: 31, hasSummary: false })).toBe(0x23b);
    const handlers = [{ id: 1, configuration: 2, summaryWords: 1 }];
    expect(lsf.unpackResults(handlers, Uint32Array.of(0x21, 9))).toEqual([
      { id: 1, configuration: 2, state: 'suppressed', prescaler: 'output', summary: [9] },
    ]);
    expect(() => lsf.unpackResults(handlers, Uint32Array.of(5, 9))).toThrow(failure('LSF_CONTENT'));
  });
});
