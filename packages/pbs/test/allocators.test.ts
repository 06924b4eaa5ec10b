import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FixedPacketAllocator, RingAllocator } from '../src/index.js';

const steps = fc.array(fc.tuple(fc.constantFrom('take', 'take', 'free', 'guess'), fc.nat()), {
  maxLength: 150,
  size: 'max',
});
const NOT_OFFSETS = [-8, 0.5, NaN, Infinity, 2 ** 32, -(2 ** 32)];

describe('FixedPacketAllocator', () => {
  it('behaves as a stack of free offsets does', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 12 }), fc.nat(20), steps, (count, base, steps) => {
        const allocator = new FixedPacketAllocator({ size: 4, count, base });
        const free = Array.from({ length: count }, (_, index) => base + 4 * index);
        const live = new Set<number>();
        for (const [action, n] of steps) {
          if (action === 'take') {
            const offset = free.shift();
            expect(allocator.allocate()).toBe(offset ?? -1);
            if (offset !== undefined) live.add(offset);
          } else {
            const offset = action === 'free' ? base + 4 * (n % count) : n % 80;
            expect(allocator.free(offset)).toBe(live.has(offset));
            if (live.delete(offset)) free.unshift(offset);
          }
          expect(allocator.available).toBe(free.length);
        }
      }),
    );
  });

  it('refuses a bad layout, or too little state', () => {
    expect(() => new FixedPacketAllocator({ size: 24, count: 1 })).toThrow(/power of two/);
    expect(() => new FixedPacketAllocator({ size: 2 ** 30, count: 2 })).toThrow(/count/);
    expect(() => new FixedPacketAllocator({ size: 8, count: 4 }, new Int32Array(5))).toThrow(
      /needs 6 words/,
    );
  });
});

describe('RingAllocator', () => {
  const layouts = fc.record({
    size: fc.integer({ min: 1, max: 600 }),
    underflow: fc.nat(20),
    overflow: fc.oneof(fc.constant(0), fc.nat(200)),
    alignment: fc.constantFrom(1, 2, 8, 64),
  });

  it('behaves as a list of live packets does', () => {
    fc.assert(
      fc.property(layouts, steps, (layout, steps) => {
        const ring = new RingAllocator(layout);
        const round = (bytes) => Math.ceil(bytes / layout.alignment) * layout.alignment;
        const start = round(layout.underflow);
        const end = start + round(layout.size);
        const limit = end + round(layout.overflow);
        let live: { from: number; to: number }[] = [];
        let head = start;
        for (const [action, n] of steps) {
          if (action === 'take') {
            const size = n % (n % 7 === 0 ? limit + 9 : 1 + (layout.size >> 2));
            const bytes = round(size || 1);
            const tail = live[0]?.from ?? start;
            const wrapped = live.length > 0 && head <= tail;
            let from = -1;
            if (wrapped ? head + bytes <= tail : head < end && head + bytes <= limit) from = head;
            else if (!wrapped && start + bytes <= tail) from = start;
            expect(ring.allocate(size)).toBe(from);
            if (from < 0) continue;
            head = from + bytes;
            expect(live.filter((other) => other.from < head && from < other.to)).toEqual([]);
            live.push({ from, to: head });
          } else {
            const chosen = live[n % 2 ? 0 : (n >> 1) % live.length];
            const offset = action === 'free' && chosen ? chosen.from : n % limit;
            expect(ring.free(offset)).toBe(live.some(({ from }) => from === offset));
            live = live.filter(({ from }) => from !== offset);
            if (live.length === 0) head = start;
          }
          expect(ring.live).toBe(live.length);
        }
        for (const { from, to } of live) expect(ring.free(from, to - from)).toBe(true);
        expect(ring.available).toBe(end - start);
        expect(ring.allocate(limit - start)).toBe(start);
      }),
      { numRuns: 300 },
    );
  });

  it('runs on into the overflow area, then wraps to just after the underflow area', () => {
    const ring = new RingAllocator({ size: 60, underflow: 10, overflow: 32, alignment: 16 });
    expect([ring.byteLength, ring.maxPacketSize]).toEqual([16 + 64 + 32, 96]);
    expect([ring.allocate(17), ring.allocate(16), ring.available]).toEqual([16, 48, 16]);
    expect([ring.allocate(49), ring.allocate(48), ring.available]).toEqual([-1, 64, 0]);
    expect([ring.free(48), ring.available]).toEqual([true, 0]);
    expect([ring.free(16), ring.available]).toEqual([true, 48]);
    expect([ring.allocate(1), ring.available]).toEqual([16, 32]);
    expect([ring.free(64), ring.available]).toEqual([true, 48]);
  });

  it('refuses to free with the wrong size', () => {
    const ring = new RingAllocator({ size: 64 });
    ring.allocate(20);
    expect([16, 25, NaN, 17].map((size) => ring.free(0, size))).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  it('reaches the end of 2 GiB', () => {
    const ring = new RingAllocator({ size: 2 ** 31 - 4096, alignment: 4096 });
    expect([ring.allocate(2 ** 31 - 8192), ring.allocate(1)]).toEqual([0, 2 ** 31 - 8192]);
    expect([ring.free(0), ring.available]).toEqual([true, 2 ** 31 - 8192]);
    expect(() => new RingAllocator({ size: 2 ** 31 - 1 })).toThrow(/at most/);
  });
});

it.each(NOT_OFFSETS)('neither allocator takes %d for offset 0', (offset) => {
  const allocators = [
    new FixedPacketAllocator({ size: 8, count: 4 }),
    new RingAllocator({ size: 32 }),
  ];
  for (const allocator of allocators) {
    expect([allocator.allocate(8), allocator.free(offset)]).toEqual([0, false]);
  }
});
