import {
  apidFeatures,
  apidRemarks,
  type ApidSummary,
  guessFraming,
  IDLE_APID,
  type PacketParser,
  PacketSummary,
  PacketSurvey,
  SequenceChecker,
  type SurveyReport,
} from '@glast/ccsds';
import { addDamage, type Damage, noDamage } from '../damage.js';
import { chunksOf, type Source } from '../files/byte-file.js';
import type { Job } from '../job.js';
import { type Strip, StripBuilder } from '../strip.js';
import { Catalogue } from './catalogue.js';

/** How packets lie in a file: the options of `glast packets` that the page offers. */
export interface Reading {
  readonly fileHeaderBytes: number;
  readonly prefixBytes: number;
  readonly suffixBytes: number;
  readonly resync: boolean;
  readonly zeroFill: 'damage' | 'skip' | 'packets';
  readonly anyVersion: boolean;
}

export const PLAIN_READING: Reading = {
  fileHeaderBytes: 0,
  prefixBytes: 0,
  suffixBytes: 0,
  resync: false,
  zeroFill: 'damage',
  anyVersion: false,
};

export interface ApidRow {
  readonly apid: number;
  readonly summary: ApidSummary;
  readonly features: readonly string[];
  readonly remarks: readonly string[];
  readonly strip: Strip;
}

export interface PacketsView {
  readonly reading: Reading;
  readonly fileBytes: number;
  readonly totals: Omit<SurveyReport, 'apids'>;
  readonly apids: readonly ApidRow[];
  readonly damage: Damage;
  readonly damageStrip: Strip;
  /** Whether damage ended the reading before the file did. */
  readonly stopped: boolean;
  readonly notes: string[];
}

export interface PacketFile {
  readonly source: Source;
  readonly catalogue: Catalogue;
  readonly view: PacketsView;
}

/** The prefix, suffix and file header that a file's start suggests. */
export function guessReading(head: Uint8Array): Reading {
  const { fileHeaderBytes, prefixBytes, suffixBytes } = guessFraming(head) ?? PLAIN_READING;
  return { ...PLAIN_READING, fileHeaderBytes, prefixBytes, suffixBytes };
}

/** @throws `GlastError`, as `glast packets info` does, for a file of another kind. */
export async function scanPackets(source: Source, reading: Reading, job: Job): Promise<PacketFile> {
  const { size: fileBytes } = source;
  const catalogue = new Catalogue(source, reading.prefixBytes + reading.suffixBytes);
  const summary = new PacketSummary();
  const sequences = new SequenceChecker();
  const strips = Array.from({ length: IDLE_APID + 1 }, (): StripBuilder | undefined => undefined);
  const damageStrip = new StripBuilder(fileBytes);
  const damage = noDamage();
  const notes: string[] = [];
  const survey = new PacketSurvey({
    ...reading,
    onFault: ({ offset, length }) =>
      damageStrip.mark(offset, survey.parser.stopped ? fileBytes : length),
    onDamage: (message) => addDamage(damage, message),
    onHint: (hint) => notes.push(`Hint: ${hint}`),
  });

  const take = (parser: PacketParser): void => {
    for (let packet = parser.next(); packet; packet = parser.next()) {
      const { apid, offset, length } = packet;
      const status = sequences.check(packet);
      const breaksSequence = status !== 'in-order' && status !== 'first' && status !== 'idle';
      const strip = (strips[apid] ??= new StripBuilder(fileBytes));
      strip.raise(offset, length, 1);
      if (breaksSequence) strip.mark(offset);
      catalogue.add(apid, offset, length, breaksSequence);
      summary.add(packet);
    }
  };
  for await (const parser of survey.read(chunksOf(source, job), source.name)) take(parser);
  catalogue.finish();

  const { apids: summaries, ...totals } = survey.report(summary);
  const apids = Object.entries(summaries).map(([key, counts]) => ({
    apid: Number(key),
    summary: counts,
    features: apidFeatures(counts),
    remarks: apidRemarks(Number(key), counts),
    strip: strips[Number(key)]!,
  }));
  const stopped = survey.parser.stopped && totals.firstFaults.at(-1)?.kind !== 'truncated';
  const view = { reading, fileBytes, totals, apids, damage, damageStrip, stopped, notes };
  return { source, catalogue, view };
}

/** Goes through a file's packets again, just as it was scanned. */
export function packetsOf({ source, view }: PacketFile, job: Job): AsyncIterable<PacketParser> {
  return new PacketSurvey(view.reading).read(chunksOf(source, job), source.name);
}
