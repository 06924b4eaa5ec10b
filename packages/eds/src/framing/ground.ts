import type { InputWindow } from './input-window.js';
import { EBF_RECORD, readRecord, typeOf } from './record.js';
import { CUT_OFF, type Framing, type Problem, type Unit } from './unit.js';

/*
 * The two ground containers. Both are little-endian, and put before each EBF record a context and
 * the record's length.
 */
const LPA_RECORD_OFFSET = 312;
const EVT_RECORD_OFFSET = 300;
const RUN_ID_BYTES = 4;

export const EVT_MAGIC = 0xfaf3_2000;
const EVT_VERSION = 0x0909_0909;
const EVT_HEADER_BYTES = 176;
const PHYSICS = 0;
const LAST_CHARGE_INJECTION = 3;
const FILTER_RESULT_BYTES = 52;
const MAX_FILTER_RESULTS = 1024;
const MAX_CHARGE_INJECTION_BYTES = 1 << 16;

function hasRecordAt(input: InputWindow, at: number): boolean {
  if (typeOf(input.word(at, true)) !== EBF_RECORD) return false;
  return ((input.word(at - 4, true) ^ input.word(at + 4, true)) & 0xffff) === 0;
}

function readCountedRecord(input: InputWindow, at: number, unit: Unit): Problem {
  if (!input.has(at + 8)) return CUT_OFF;
  if (!hasRecordAt(input, at)) return 'no event follows its context';
  return readRecord(input, at, input.word(at - 4, true), true, unit);
}

/** A run id, which the oldest files lack, and then records. */
export const lpaFraming: Framing = {
  name: 'lpa',

  startsAt(input, at) {
    const record = at + LPA_RECORD_OFFSET;
    return hasRecordAt(input, record) || hasRecordAt(input, record + RUN_ID_BYTES);
  },

  read(input, at, unit) {
    const record = at + LPA_RECORD_OFFSET;
    if (hasRecordAt(input, record) || !hasRecordAt(input, record + RUN_ID_BYTES)) {
      return readCountedRecord(input, record, unit) ?? refuseEvtRecord(input, unit);
    }
    // No `header`: any four bytes before a record would pass for one after damage.
    unit.announcedRunId = input.word(at, true);
    unit.after = at + RUN_ID_BYTES;
    return undefined;
  },
};

/** Twelve bytes before an `evt` record there seems to be an `lpa` one. Its trailer gives it away. */
function refuseEvtRecord(input: InputWindow, unit: Unit): Problem {
  const { after } = unit;
  if (lpaFraming.startsAt(input, after)) return undefined;
  const trailed = skipTrailer(input, unit) === undefined;
  const isEvt = trailed && (evtFraming.startsAt(input, unit.after) || !input.has(unit.after + 1));
  unit.after = after;
  unit.trailer = 0;
  return isEvt ? 'a context has the wrong length' : undefined;
}

function hasEvtHeaderAt(input: InputWindow, at: number): boolean {
  return input.word(at, true) === EVT_MAGIC && input.word(at + 4, true) === EVT_VERSION;
}

/** A header, and then records that each have a trailer. */
export const evtFraming: Framing = {
  name: 'evt',

  startsAt(input, at) {
    return hasEvtHeaderAt(input, at) || hasRecordAt(input, at + EVT_RECORD_OFFSET);
  },

  read(input, at, unit) {
    if (!hasEvtHeaderAt(input, at)) {
      return readCountedRecord(input, at + EVT_RECORD_OFFSET, unit) ?? skipTrailer(input, unit);
    }
    unit.kind = 'header';
    unit.announcedRunId = input.word(at + 8, true);
    unit.announcedEvents = input.word(at + 20, true);
    unit.after = at + EVT_HEADER_BYTES;
    return input.has(unit.after) ? undefined : 'the file header is cut off';
  },
};

/** The trailer is a kind, what is known of an event of that kind, a key kind, and keys. */
function skipTrailer(input: InputWindow, unit: Unit): Problem {
  const problem = "an event's trailer is damaged";
  let at = unit.after;
  const kind = input.word(at, true);
  if (kind === PHYSICS) {
    const results = input.word(at + 36, true);
    if (results > MAX_FILTER_RESULTS) return problem;
    at += 40 + results * FILTER_RESULT_BYTES;
  } else {
    const bytes = input.word(at + 4, true);
    if (kind > LAST_CHARGE_INJECTION || bytes > MAX_CHARGE_INJECTION_BYTES) return problem;
    at += 8 + bytes;
  }
  const keyKind = input.word(at, true);
  if (keyKind > 1) return problem;
  at += keyKind === 0 ? 20 : 16;
  unit.trailer = at - unit.after;
  unit.after = at;
  return input.has(at) ? undefined : CUT_OFF;
}
