import { type EventFrame, findFault, type FramingName, type ParseSummary } from '@glast/eds';
import { readEvents } from '@glast/eds/node';
import { isDamagedInput } from '@glast/io';
import { inputName } from '@glast/io/node';
import { describePlace, type GlastError, isGlastError } from '@glast/status';
import { reportDamage, warn } from '../terminal/print.js';
import { showReading } from '../terminal/progress.js';

export interface Choice {
  readonly skip: number;
  readonly count?: number;
  readonly framing?: FramingName;
}

/** `index` counts through all of the files. */
export type Visitor = (frame: EventFrame, index: number, file: string) => void;

/** A listing is several times the size of its events, so little is read at a time. */
const LISTING_CHUNK_BYTES = 1 << 16;

/**
 * Visits every event of the files in turn, until `signal` aborts. Damage after that is not told. A
 * file with no events is damage too, unless all are such.
 */
export async function visitFiles(
  files: readonly string[],
  options: { framing?: FramingName; signal: AbortSignal; afterChunk?: () => Promise<void> },
  visit: Visitor,
): Promise<ParseSummary> {
  const { signal, afterChunk } = options;
  const total: ParseSummary = { events: 0, bytes: 0, damaged: 0, framings: [] };
  const unusable: GlastError[] = [];
  for (const file of files) {
    if (signal.aborted) break;
    const name = inputName(file);
    const read = await readEvents(file, {
      ...options,
      chunkBytes: afterChunk && LISTING_CHUNK_BYTES,
      onProgress: showReading,
      onDamage({ message }) {
        if (signal.aborted) return;
        total.damaged++;
        reportDamage(message);
      },
      onEvent: (frame) => signal.aborted || visit(frame, total.events++, name),
    }).catch((error: unknown) => {
      if (!holdsNoEvents(error)) throw error;
      unusable.push(error);
    });
    total.bytes += read?.bytes ?? 0;
    total.framings = [...new Set([...total.framings, ...(read?.framings ?? [])])];
  }
  const fatal = unusable.length === files.length ? unusable.pop() : undefined;
  for (const { message } of unusable) reportDamage(message);
  if (fatal) throw fatal;
  return { ...total, damaged: total.damaged + unusable.length };
}

function holdsNoEvents(error: unknown): error is GlastError {
  return (
    isGlastError(error, 'EBF_EMPTY') || isGlastError(error, 'EBF_FOREIGN') || isDamagedInput(error)
  );
}

/** Visits the chosen events that can be decoded, and reports the rest as damage. */
export async function visitChosen(
  files: readonly string[],
  { skip, count = Infinity, framing }: Choice,
  visit: Visitor,
  afterChunk?: () => Promise<void>,
): Promise<ParseSummary> {
  const enough = new AbortController();
  let malformed = 0;
  const options = { framing, afterChunk, signal: enough.signal };
  const read = await visitFiles(files, options, (frame, index, file) => {
    if (index < skip) return;
    const fault = findFault(frame.words, frame.start, frame.end);
    if (fault === undefined) visit(frame, index, file);
    else {
      malformed++;
      const place = describePlace({ file, offset: frame.offset });
      reportDamage(`${place}: event ${index} cannot be decoded: ${fault}. Skipped it.`);
    }
    if (index + 1 === skip + count) enough.abort();
  });
  if (skip > 0 && read.events <= skip) {
    const names = files.map(inputName).join(' and ');
    warn(`--skip ${skip} passes over all of ${names}, whose count of events is ${read.events}.`);
  }
  return { ...read, damaged: read.damaged + malformed };
}
