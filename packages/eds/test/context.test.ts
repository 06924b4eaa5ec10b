import { expect, it } from 'vitest';
import { encodeEvent, EventParser } from '../src/index.js';
import { evtRecord, lpaRecord } from './files.js';

const event = encodeEvent();

it.each([
  ['lpa', lpaRecord(event), 24],
  ['evt', evtRecord(event), 28],
])('reads each number of an %s context from its own place', (_, bytes, toneBytes) => {
  // Each word holds its own offset, but for the date and the record's length at the end.
  const start = 16 + 2 * toneBytes;
  for (let at = 0; at < start + 224; at += 4) bytes.writeUInt32LE(at, at);
  bytes.writeDoubleLE(1.5, 8);
  const contexts = [];
  const parser = new EventParser({ onEvent: (frame) => contexts.push(frame.context()) });
  parser.push(bytes);
  parser.end();

  const tone = (at: number) => ({
    seconds: at,
    ppsTime: at + 4,
    ppsSeconds: at + 8,
    incomplete: at + 12,
    flywheeling: at + 16,
  });
  const long = (at: number) => BigInt(start + at) + (BigInt(start + at + 4) << 32n);
  const labelled = (value: number, label: number) => ({
    value: start + value,
    label: String.fromCharCode(
      (start + label) & 0xff,
      ...(start + label > 0xff ? [1] : []),
    ).replace(/\0.*/s, ''),
  });
  expect(contexts).toMatchObject([
    {
      ...{ spacecraft: 0, apid: 4, utc: 1.5, current: tone(16), previous: tone(16 + toneBytes) },
      counters: {
        ...{ elapsed: long(0), livetime: long(8), prescaled: long(16) },
        ...{ discarded: long(24), sequence: long(32), deadZone: long(40) },
      },
      run: {
        ...{ platform: labelled(48, 64), origin: labelled(52, 80) },
        ...{ groundId: start + 56, startTime: start + 60 },
      },
      datagram: {
        ...{ modeChanges: start + 96, count: start + 100 },
        ...{ openAction: labelled(104, 120), openReason: labelled(108, 136) },
        ...{ crate: labelled(112, 152), mode: labelled(116, 168) },
        ...{ closeAction: labelled(184, 192), closeReason: labelled(188, 208) },
      },
    },
  ]);
});
