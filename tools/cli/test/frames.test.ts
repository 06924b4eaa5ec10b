import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodePacket } from '@glast/ccsds';
import { GLAST_LINK, LinkWriter } from '@glast/ccsds-frames';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { glast, startGlast } from './glast.js';

const packets = Array.from({ length: 60 }, (_, count) =>
  encodePacket({
    apid: 100 + (count % 2),
    sequenceCount: count >> 1,
    data: new Uint8Array(200 + count).fill(count),
  }),
);
const sent = Buffer.concat(packets);

function framed(link = GLAST_LINK) {
  const writer = new LinkWriter(link);
  return Buffer.concat([writer.write(sent), writer.flush()]);
}

/** A folder with these files, and the command run in it. */
function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return {
    run: (line, input?) => glast(line.split(' '), { cwd, input }),
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name)),
  };
}

describe('frames make and extract', () => {
  it('carry packets through noise, with nothing said about the link', () => {
    const { run, read } = folderWith({ in: sent });
    const made = run('frames make in -o noisy --error-rate 1e-3 --invert --shift 13 --json');
    const { flippedBits, frames } = JSON.parse(made.stdout);
    expect([made.status, frames]).toEqual([0, 13]);
    const extracted = run('frames extract noisy -o out --json');
    expect([extracted.status, extracted.stderr]).toEqual([0, '']);
    expect(read('out').equals(sent)).toBe(true);
    const summary = JSON.parse(extracted.stdout);
    expect(summary.sync).toMatchObject({ firstBitOffset: 13, inverted: 13 });
    expect(summary.symbolsCorrected).toBeGreaterThan(0.9 * flippedBits);
  });

  it('take their settings from flags, and work in a pipe', () => {
    const { run } = folderWith({});
    const flags =
      '--type tm --frame-length 400 --marker none --randomiser none --reed-solomon none --no-fecf --ocf --channel 3';
    const { bytes } = run(`frames make - -o - ${flags}`, sent);
    expect([bytes.length % 400, bytes.toString('hex', 0, 6)]).toEqual([0, '04d700001800']);
    expect(run('frames extract - -o -', bytes).bytes.equals(sent)).toBe(true);
    expect(run('frames extract - -o - --channel 2', bytes).bytes).toHaveLength(0);
  });

  it('deliver what is good from a damaged file, and say where it was damaged', () => {
    const { run, read } = folderWith({ in: gzipSync(framed().fill(0, 3000, 3300)) });
    const { status, stderr } = run('frames extract in -o out');
    expect(status).toBe(3);
    expect(stderr).toContain('damaged: in, offset 2558: a frame is left out');
    expect(read('out').equals(Buffer.concat(packets.toSpliced(10, 6)))).toBe(true);
  });

  it('hint at a channel that differs in its OCF', () => {
    const { run } = folderWith({
      in: framed({ ...GLAST_LINK, ocf: true }),
      link: JSON.stringify(GLAST_LINK),
    });
    const { status, stderr } = run('frames extract in -o out --link link');
    expect([status, stderr]).toEqual([3, expect.stringContaining('hint: on channel 0, lengths')]);
  });

  it('write the frames themselves if asked', () => {
    const { run } = folderWith({ in: framed() });
    const bare = framed({ ...GLAST_LINK, marker: null, randomiser: null, reedSolomon: null });
    expect(run('frames extract in --frames -o -').bytes.equals(bare)).toBe(true);
  });

  it.each([
    ['frames extract empty -o out', 1, 'empty: the input is empty'],
    ['frames extract text -o out', 1, 'the link is unknown'],
    ['frames extract packets -o out', 1, 'space packets already'],
    ['frames extract bits -o out', 1, 'Pack them eight to a byte, first bit highest.\n'],
    ['frames extract uslp -o out', 1, 'USLP'],
    ['frames extract cadus -o out --spacecraft-id 5', 1, 'do not fit the given settings'],
    ['frames extract cadus -o out --link wrong', 1, 'no good frame was found with these settings'],
    ['frames extract cadus -o out --link typo', 1, 'typo, line 2: there is no setting "lenght"'],
    ['frames extract cadus -o out --interleave 7', 2, 'Give 1 or 2 or 3 or 4 or 5 or 8'],
    ['frames extract cadus -o out --type uslp', 2, 'USLP is not supported'],
    ['frames make packets -o out --frame-length 1113', 2, 'do not fit Reed-Solomon'],
    ['frames make packets -o out --type tm --channel 8', 2, 'from 0 to 7'],
    ['frames make cadus -o out', 1, 'glast frames extract'],
  ])('refuse %s', (line, status, message) => {
    const { run, path } = folderWith({
      empty: '',
      text: 'no frames here\n',
      packets: sent,
      cadus: framed(),
      bits: Buffer.from(
        [...framed()].flatMap((byte) => [7, 6, 5, 4, 3, 2, 1, 0].map((bit) => (byte >> bit) & 1)),
      ),
      uslp: Buffer.from(`C00AB820001C8101000000${'AA'.repeat(16)}F529`.repeat(3), 'hex'),
      wrong: JSON.stringify({ ...GLAST_LINK, randomiser: null }),
      typo: '{\n"lenght": 5}',
    });
    const result = run(line);
    expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
    expect(existsSync(path('out'))).toBe(false);
  });
});

describe('frames info', () => {
  const link = { ...GLAST_LINK, spacecraftId: 9, insertZone: 4, markerTolerance: 3 };

  it('shows its evidence, and settings that --link takes and flags override', () => {
    const { run, path } = folderWith({ in: framed(link) });
    const { stdout, status } = run('frames info in');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^insertZone +4 bytes +packet lengths and pointers agree 13 times$/m);
    expect(stdout).toContain('Packets: 60 (14,130 bytes, 2 APIDs), 1 idle.');
    const settings = stdout.match(/^\{.*$/m)[0];
    writeFileSync(path('link'), Buffer.from(`\ufeff// saved on Windows\r\n${settings}`, 'utf16le'));
    const given = JSON.parse(run('frames info in --link link --json').stdout);
    expect(given).toMatchObject({ link: JSON.parse(settings), evidence: [], packets: 60 });
    const overridden = run('frames info in --link link --insert-zone 3 --json');
    expect([overridden.status, JSON.parse(overridden.stdout).link.insertZone]).toEqual([3, 3]);
  });

  it('counts the blocks even if none is good', () => {
    const { run } = folderWith({
      in: framed(),
      link: JSON.stringify({ ...GLAST_LINK, randomiser: null }),
    });
    const { status, stdout, stderr } = run('frames info in --link link --json');
    expect([status, stderr]).toEqual([3, expect.stringContaining('no good frame was found')]);
    expect(JSON.parse(stdout)).toMatchObject({ blocks: 13, uncorrectable: 13, frames: 0 });
  });

  it('says unknown', () => {
    const { run } = folderWith({ in: 'no frames here\n' });
    const { status, stdout } = run('frames info in --json');
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { found: 'nothing', link: null }]);
  });

  it.runIf(hasReferenceData)("gives Meteor's expected.json, which is a --link file too", () => {
    const folder = referencePath('frames/meteor-m2-2');
    const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
    for (const key of ['file', 'sha256', 'symbolsPerCodeword', 'withMarkerTolerance8'])
      delete expected[key];
    for (const flags of [[], ['--link', 'expected.json']]) {
      const { stdout } = glast(['frames', 'info', 'bits.bin', '--json', ...flags], { cwd: folder });
      expect(JSON.parse(stdout)).toMatchObject(expected);
    }
  });
});

describe('live frames', () => {
  const arrived = (path) =>
    vi.waitFor(() => expect(readFileSync(path).equals(sent)).toBe(true), 60_000);

  it('are written as they come over UDP, until Ctrl-C', async () => {
    const out = join(scratchFolder(), 'out');
    const { child, printed, exited, output } = startGlast([
      'frames',
      'extract',
      'udp://:0',
      '-o',
      out,
    ]);
    const [, port] = await printed(/Listening on udp:\/\/127\.0\.0\.1:(\d+)/);
    const socket = createSocket('udp4');
    onTestFinished(() => void socket.close());
    const cadus = framed();
    for (let at = 0; at < cadus.length; at += 1279) {
      await new Promise((done) => socket.send(cadus, at, 1279, Number(port), '127.0.0.1', done));
    }
    await arrived(out);
    child.kill('SIGINT');
    expect(await exited).toBe(0);
    expect(output.stdout).toContain('Packets: 60');
  });

  it('are written as they come over TCP, until the sender closes', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const out = join(scratchFolder(), 'out');
    const { exited } = startGlast([
      'frames',
      'extract',
      `tcp://127.0.0.1:${server.address().port}`,
      '-o',
      out,
    ]);
    const [connection] = await once(server, 'connection');
    connection.write(framed({ type: 'tm', frameLength: 500, spacecraftId: 3 }));
    await arrived(out);
    connection.end();
    expect(await exited).toBe(0);
  });
});

describe('the whole path', () => {
  it('gives the events of live frames as they come', async () => {
    const { run, read } = folderWith({});
    run('simulate -n 300 -o events');
    run('run events -o out --frames --keep-all --no-report');
    const { child, printed } = startGlast(['decode', '-', '--live', '--format', 'jsonl']);
    child.stdin.write(read('out/downlink.cadu'));
    expect((await printed(/"index":(299),/))[1]).toBe('299');
  });

  it('takes a repeated frame and a replayed pass for no damage', () => {
    const { run, read, path } = folderWith({});
    run('simulate -n 300 -o events');
    run('run events -o out --frames --keep-all --no-report');
    const cadus = read('out/downlink.cadu');
    const [before, after] = [cadus.subarray(0, 3 * 1279), cadus.subarray(2 * 1279)];
    for (const parts of [
      [before, after],
      [cadus, cadus],
    ]) {
      writeFileSync(path('pass'), Buffer.concat(parts));
      const { status, stdout, stderr } = run('decode pass --json');
      expect([status, stderr, JSON.parse(stdout).events]).toEqual([0, '', 300]);
    }
  });

  it('gives every event at one wrong bit in 1,000, and no wrong one past the code', () => {
    const { run, read } = folderWith({});
    expect(run('simulate -n 3000 -o events').status).toBe(0);
    expect(
      run('run events -o out --frames --keep-all --no-report --datagram-size 8192').status,
    ).toBe(0);
    run('frames make out/downlink.ccsds -o clean');
    expect(read('clean').equals(read('out/downlink.cadu'))).toBe(true);
    const decoded = (file) => {
      const { status, stderr } = run(`decode ${file} -o ${file}.ebf`);
      const lines = run(`decode ${file} --format jsonl`).stdout.trimEnd().split('\n');
      return { status, stderr, events: lines.map((line) => line.replace(/"index":\d+,/, '')) };
    };
    const noisy = (rate) => {
      run(`frames make out/downlink.ccsds -o ${rate} --error-rate ${rate} --invert --shift 4003`);
      return decoded(rate);
    };

    const { events } = decoded('out/downlink.ccsds');
    expect(noisy('0.001')).toMatchObject({ status: 0, events });
    expect(read('0.001.ebf').equals(read('out/downlink.ccsds.ebf'))).toBe(true);

    const past = noisy('0.0045');
    expect([past.status, past.stderr]).toEqual([3, expect.stringContaining('more errors than')]);
    expect(past.events.length).toBeGreaterThan(0);
    expect(past.events.length).toBeLessThan(3000);
    const all = new Set(events);
    expect(past.events.filter((event) => !all.has(event))).toEqual([]);
  });
});
