import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { hasReferenceData, referencePath } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { decodeEvent, encodeEvent, type LatEvent, PacketFileWriter } from '../src/index.js';
import { loadEventFile, readEvents } from '../src/node/index.js';

const text = (name: string) => gunzipSync(readFileSync(referencePath(`ebf/${name}`))).toString();
const expectedLines = (name: string) =>
  text(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

async function read(name: string) {
  const all = [];
  await readEvents(referencePath(`ebf/${name}`), {
    onEvent(frame) {
      const { words, start, end, offset, packets, runId } = frame;
      const event = decodeEvent(words, start, end);
      all.push({
        event,
        offset,
        packets,
        runId,
        bytes: 4 * (end - start),
        context: frame.context(),
      });
    },
  });
  return all as { event: LatEvent; [key: string]: never }[];
}

function eventOf({ sequence, fourRange, gem, cal, tkr, acd }: LatEvent) {
  return { sequence, fourRange, gem, cal, tkr, acd };
}

function threeInARow({ tkr }: LatEvent) {
  const hit = new Set(tkr.map(({ tower, view, layer }) => `${tower} ${view}${layer}`));
  const full = (tower: number, layer: number) =>
    hit.has(`${tower} x${layer}`) && hit.has(`${tower} y${layer}`);
  const rows = tkr.filter(({ tower, layer }) => [0, 1, 2].every((up) => full(tower, layer + up)));
  return rows.reduce((mask, { tower }) => mask | (1 << tower), 0);
}

describe.runIf(hasReferenceData)("the collaboration's files", () => {
  it.each([
    ['golden.ebf', 160],
    ['golden.ldf', 30],
  ])('%s gives its expected lines', async (name, count) => {
    const lines = expectedLines('golden.jsonl.gz').slice(0, count);
    const found = await read(name);
    expect(found.map(({ event }) => event)).toEqual(lines.map(eventOf));
    expect(found.map(({ bytes }) => bytes)).toEqual(lines.map((line) => line.contributionBytes));
    if (name !== 'golden.ebf') return;
    expect(found.map(({ offset }) => offset)).toEqual(lines.map((line) => line.ebfOffset));
    expect([found.filter(({ packets }) => packets > 1).length, found[12].packets]).toEqual([14, 4]);
  });

  it('golden.ebf is what the writers make of its expected lines', async () => {
    const path = referencePath('ebf/golden.ebf');
    const original = readFileSync(path);
    const lines = expectedLines('golden.jsonl.gz');
    expect(lines.map((line) => encodeEvent(line).join())).toEqual(
      (await loadEventFile(path)).map((words) => words.join()),
    );
    const writer = new PacketFileWriter();
    for (const line of lines) writer.add(encodeEvent(line));
    const written = Buffer.from(writer.take());
    expect(written.length).toBe(original.length);
    for (let at = 0, next; at < original.length; at = next) {
      next = at + 32 + 4 * ((original.readUInt32BE(at + 28) >>> 17) & 0x3ff);
      // All but the scratch words.
      expect(written.toString('hex', at + 28, next)).toBe(original.toString('hex', at + 28, next));
    }
  });

  it('legacy.ebf gives its expected lines, in flight order', async () => {
    const legacyBoards = '1LA 2LA 2RA 3LA 4LA 4RA 1RB 2LB 2RB 3RB 4LB 4RB'.split(' ');
    const boards = '1LA 1RB 2LA 2LB 2RA 2RB 3LA 3RB 4LA 4LB 4RA 4RB'.split(' ');
    const lines = expectedLines('legacy.jsonl.gz');
    for (const { gem } of lines) {
      const bit = (index: number) => (gem.conditions >> index) & 1;
      const flight = [bit(0) & ~bit(1), bit(0), bit(3), bit(2), bit(4), bit(14), bit(15)];
      gem.conditions = sum(flight.map((set, index) => set << index));
      gem.cno = sum(legacyBoards.map((name, at) => ((gem.cno >> at) & 1) << boards.indexOf(name)));
    }
    const found = await read('legacy.ebf');
    expect(found.map(({ event }) => event)).toEqual(lines.map(eventOf));
    expect(found.map(({ offset, bytes }) => [offset, bytes])).toEqual(
      lines.map((line) => [line.ebfOffset, line.contributionBytes]),
    );
  });

  it('muon-5.arch gives its totals', async () => {
    const events = (await read('muon-5.arch')).map(({ event }) => event);
    const layerEnds = events.flatMap(({ tkr }) => tkr);
    const strips = layerEnds.flatMap(({ strips }) => strips);
    const counts = [events, events.flatMap(({ cal }) => cal), layerEnds, strips];
    expect(counts.map(({ length }) => length)).toEqual([5, 42, 199, 259]);
  });

  it('events.lpa gives its totals and invariants', async () => {
    const found = await read('events.lpa.gz');
    const events = found.map(({ event }) => event);
    const readouts = events.flatMap(({ cal }) => cal.flatMap((log) => log.readouts));
    const layerEnds = events.flatMap(({ tkr }) => tkr);
    const total = (values: number[]) => [values.length, sum(values)];
    expect(total(readouts.map((readout) => readout[1]))).toEqual([99_866, 40_507_941]);
    expect(total(readouts.map((readout) => readout[3]))).toEqual([99_866, 40_266_404]);
    expect(total(layerEnds.map(({ tot }) => tot))).toEqual([82_668, 850_281]);
    expect(total(layerEnds.flatMap(({ strips }) => strips))).toEqual([269_666, 206_827_146]);
    const pulses = events.flatMap(({ acd }) => acd.flatMap(({ pha }) => pha ?? []));
    expect(total(pulses)).toEqual([5223, 1_455_345]);

    const inOrder = layerEnds.every(({ end, strips }) =>
      strips.every((strip, at) => strip < 768 === (end === 'lo') && strip > (strips[at - 1] ?? -1)),
    );
    expect([events.length, inOrder]).toEqual([1135, true]);
    found.forEach(({ event, context }, index) => {
      const { sequence, gem, acd } = event;
      expect([sequence, context.counters.sequence]).toEqual([index, BigInt(index)]);
      expect(gem!.tkr).toBe(threeInARow(event));
      expect(gem!.tiles).toEqual([...new Set(acd.flatMap((hit) => (hit.veto ? hit.tile : [])))]);
    });
  });

  it("events.lpa agrees with the collaboration's dump of its contexts", async () => {
    const dumps = text('events.context.txt.gz')
      .split(/Event \d+ context:/)
      .slice(1)
      .map((dump) =>
        dump.replace(/0x[\dA-F]+/gi, (hex) => String(BigInt(hex))).replace(/\s+/g, ' '),
      );
    const found = await read('events.lpa.gz');
    expect(dumps).toHaveLength(found.length);
    found.forEach(({ event: { gem }, context }, index) => {
      const { spacecraft, apid, utc, current, previous, counters, run, datagram } = context;
      const named = ({ label, value }) => `${label} (${value})`;
      const tone = ({ seconds, ppsTime, ppsSeconds }) =>
        `secs = ${seconds} tics = ${ppsTime} (${ppsTime}) hacks = ${ppsSeconds} `;
      const phrases = [
        `scid = ${spacecraft} ccsds: apid = ${apid} ccsds: utc = ${utc.toFixed(6)}`,
        `current: ${tone(current)}`,
        `previous: ${tone(previous)}`,
        ...Object.entries(counters).map(([name, value]) => `${name.toLowerCase()} = ${value} `),
        `groundid = ${run.groundId}, started = ${run.startTime} `,
        `platform = ${named(run.platform)} run: origin = ${named(run.origin)}`,
        `nmodes = ${datagram.modeChanges}, ndgms = ${datagram.count} `,
        `action = ${named(datagram.openAction)} open: reason = ${named(datagram.openReason)}`,
        `crate = ${named(datagram.crate)} open: mode = ${named(datagram.mode)}`,
        `action = ${named(datagram.closeAction)} close: reason = ${named(datagram.closeReason)}`,
        `timeTics = ${gem!.triggerTime} LSE_Info: tics = ${gem!.ppsTime} `,
        `LSE_Info: hacks = ${gem!.ppsSeconds} `,
      ];
      expect(phrases.filter((phrase) => !dumps[index].includes(phrase))).toEqual([]);
    });
  });

  it('rewrapped.evt has the first events of events.lpa, with their contexts', async () => {
    const content = ({ event, context, runId }) => ({ event, context, runId });
    const original = (await read('events.lpa.gz')).slice(0, 30);
    expect((await read('rewrapped.evt')).map(content)).toEqual(original.map(content));
  });
});
