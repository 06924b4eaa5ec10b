import type {
  DatagramContext,
  EventContext,
  ExtendedCounters,
  Labelled,
  RunContext,
  TimeTone,
} from '../reading/context.js';

/** Where the current tone, and so its second, lies in a context. */
export const TONE_OFFSET = 16;

/** The two containers differ only in the flag bytes that end a tone. */
const TONES = {
  lpa: { bytes: 24, flags: ['missingCpuPps', 'missingTimeTone', 'missingLatPps', 'missingGps'] },
  evt: {
    bytes: 28,
    flags: ['missingTimeTone', 'missingCpuPps', 'missingLatPps', 'earlyEvent', 'sourceIsGps'],
  },
};
const LABEL_BYTES = 16;

/** The text last seen for each label. It rarely changes, and making strings is the main cost. */
const latestLabels = Array<string>(8).fill('');

export function readContext(view: DataView, at: number, container: 'lpa' | 'evt'): EventContext {
  const { bytes, flags } = TONES[container];
  const counters = at + TONE_OFFSET + 2 * bytes;
  return {
    spacecraft: view.getInt32(at, true),
    apid: view.getInt32(at + 4, true),
    utc: view.getFloat64(at + 8, true),
    current: readTone(view, at + TONE_OFFSET, flags),
    previous: readTone(view, at + TONE_OFFSET + bytes, flags),
    counters: readCounters(view, counters),
    run: readRun(view, counters + 48),
    datagram: readDatagram(view, counters + 96),
  };
}

function readTone(view: DataView, at: number, flags: readonly string[]): TimeTone {
  return {
    seconds: view.getUint32(at, true),
    ppsTime: view.getUint32(at + 4, true),
    ppsSeconds: view.getUint32(at + 8, true),
    incomplete: view.getUint32(at + 12, true),
    flywheeling: view.getUint32(at + 16, true),
    flags: flags.filter((_, index) => view.getUint8(at + 20 + index) !== 0),
  };
}

function readCounters(view: DataView, at: number): ExtendedCounters {
  return {
    elapsed: view.getBigUint64(at, true),
    livetime: view.getBigUint64(at + 8, true),
    prescaled: view.getBigUint64(at + 16, true),
    discarded: view.getBigUint64(at + 24, true),
    sequence: view.getBigUint64(at + 32, true),
    deadZone: view.getBigUint64(at + 40, true),
  };
}

function readRun(view: DataView, at: number): RunContext {
  return {
    platform: readLabelled(view, at, at + 16, 0),
    origin: readLabelled(view, at + 4, at + 32, 1),
    groundId: view.getUint32(at + 8, true),
    startTime: view.getUint32(at + 12, true),
  };
}

function readDatagram(view: DataView, at: number): DatagramContext {
  return {
    modeChanges: view.getUint32(at, true),
    count: view.getUint32(at + 4, true),
    openAction: readLabelled(view, at + 8, at + 24, 2),
    openReason: readLabelled(view, at + 12, at + 40, 3),
    crate: readLabelled(view, at + 16, at + 56, 4),
    mode: readLabelled(view, at + 20, at + 72, 5),
    closeAction: readLabelled(view, at + 88, at + 96, 6),
    closeReason: readLabelled(view, at + 92, at + 112, 7),
  };
}

/** A label ends at its first NUL, and junk follows. */
function readLabelled(view: DataView, valueAt: number, labelAt: number, slot: number): Labelled {
  let label = latestLabels[slot]!;
  let length = 0;
  while (length < label.length && view.getUint8(labelAt + length) === label.charCodeAt(length)) {
    length++;
  }
  if (length < label.length) label = label.slice(0, length);
  for (; length < LABEL_BYTES && view.getUint8(labelAt + length) !== 0; length++) {
    label += String.fromCharCode(view.getUint8(labelAt + length));
  }
  latestLabels[slot] = label;
  return { value: view.getInt32(valueAt, true), label };
}
