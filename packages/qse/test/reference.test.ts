import { readFileSync } from 'node:fs';
import { readEvents } from '@glast/eds/node';
import { PhysicsWriter, recordedState } from '@glast/lsew';
import { hasReferenceData, referencePath } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { formatMissionTime, readDatagram, type ReceivedEvent } from '../src/index.js';

async function sendDown(name: string) {
  const sent: Uint32Array[] = [];
  const received: ReceivedEvent[] = [];
  const writer = new PhysicsWriter({
    post: ({ bytes }) => received.push(...readDatagram(bytes).events),
  });
  await readEvents(referencePath(name), {
    onEvent(frame) {
      sent.push(frame.words.slice(frame.start, frame.end));
      writer.add(frame.words, frame.start, frame.end, recordedState(frame));
    },
  });
  writer.flush();
  const joined = (events: Uint32Array[]) =>
    Buffer.concat(events.map(({ buffer }) => Buffer.from(buffer)));
  expect(joined(received.map(({ words }) => words)).equals(joined(sent))).toBe(true);
  return received;
}

describe.runIf(hasReferenceData)('outside data', () => {
  it("gives the test bed's events their recorded clocks and times, and flags the stale tones", async () => {
    const received = await sendDown('ebf/events.lpa.gz');
    const [, ...rows] = readFileSync(referencePath('time/testbed-events.csv'), 'utf8')
      .trim()
      .split('\n');
    expect(rows).toHaveLength(773);
    for (const cells of rows.map((row) => row.trim().split(','))) {
      const { sequence, counters, time } = received[Number(cells[0])];
      const [elapsed, , consistent, met] = cells.slice(-4);
      expect([sequence, counters.elapsed]).toEqual([Number(cells[0]), Number(elapsed)]);
      expect(time.stale ? 'stale' : formatMissionTime(time, 9)).toBe(
        consistent === '1' ? met : 'stale',
      );
    }
  });

  it('extends the sequence and the clock across their wraps', async () => {
    const received = await sendDown('ebf/golden.ebf');
    expect(received.at(-1)!.sequence).toBeGreaterThan(2 ** 17);
    received.slice(1).forEach(({ sequence, time }, index) => {
      expect(sequence).toBe(received[index].sequence + 1);
      expect(time.seconds - received[index].time.seconds).toBeOneOf([0, 1]);
    });
  });
});
