import { encodePacket } from '@glast/ccsds';
import { expect, it } from 'vitest';
import { GLAST_LINK, LinkWriter, NoisyChannel, findDownlink } from '../src/index.js';
import { hex, join, read } from './helpers.js';

it('carries packets through a noisy channel', () => {
  const packets = join(
    Array.from({ length: 90 }, (_, n) =>
      encodePacket({ apid: 5, data: new Uint8Array(1 + n * 37).fill(n) }),
    ),
  );
  const writer = new LinkWriter(GLAST_LINK);
  const channel = new NoisyChannel({ errorRate: 1e-3, invert: true, shiftBits: 13 });
  const bytes = join([
    channel.push(writer.write(packets)),
    channel.push(writer.flush()),
    channel.end(),
  ]);
  const result = read(bytes, findDownlink(bytes), 777);
  expect(result.faults).toEqual([]);
  expect(hex(result.packets)).toBe(hex(packets));
  expect(result.summary.symbolsCorrected).toBeGreaterThan(1000);
});
