import { basename } from 'node:path';
import { type EventFrame, findFault, type FramingName } from '@glast/eds';
import { readEvents } from '@glast/eds/node';
import { CutFlow, type FilterResult, GammaFilter } from '@glast/gfc';
import { inputName, writeFileAtomically } from '@glast/io/node';
import { drawEvent } from '@glast/report';
import { readTruthKind } from '@glast/sim';
import { describePlace, GlastError } from '@glast/status';
import { type Command, Option } from 'commander';
import { integer } from '../options/values.js';
import {
  addFilterOptions,
  type FilterFlags,
  loadFilterSettings,
  warnOfNegativeEnergies,
} from '../options/filter.js';
import { showReading } from '../terminal/progress.js';
import { spareInputs } from '../files/spare-input.js';
import { print, reportDamage, write } from '../terminal/print.js';

export interface ShowFlags extends FilterFlags {
  readonly show?: number;
  readonly output?: string;
  readonly framing?: FramingName;
}

export function addShowOptions(command: Command): Command {
  command
    .addOption(
      new Option('--show <n>', 'draw this event as SVG; the first is 0')
        .argParser(integer())
        .conflicts(['format', 'json', 'context', 'count', 'skip']),
    )
    .option('-o, --output <file>', 'where to write the drawing; standard output if left out');
  return addFilterOptions(command).hook('preAction', checkUsage);
}

function checkUsage(command: Command): void {
  const flags = command.opts<ShowFlags>();
  const { show, output = '-' } = flags;
  const stray = (['output', 'config', 'calibration'] as const).find((name) => name in flags);
  if (show === undefined && stray) command.error(`error: --${stray} goes with --show N.`);
  if (/\.(png|jpe?g|gif|webp|pdf)$/i.test(output)) {
    command.error('error: the drawing is SVG, so give the output a name that ends in .svg.');
  }
  spareInputs(command, output, command.args[0]!);
}

export async function showEvent(file: string, wanted: number, flags: ShowFlags): Promise<void> {
  const { output = '-', framing } = flags;
  const name = inputName(file);
  const { config, calibration } = await loadFilterSettings(flags);
  const filter = new GammaFilter({ config, calibration });
  const cutFlow = new CutFlow();
  const found = new AbortController();
  let seen = 0;
  let drawing: string | undefined;

  const draw = (frame: EventFrame, { state, mask }: FilterResult): string => {
    const words = frame.words.slice(frame.start, frame.end);
    const fault = findFault(words, 0, words.length);
    if (fault !== undefined) {
      const place = describePlace({ file: name, offset: frame.offset });
      reportDamage(`${place}: event ${wanted} is malformed: ${fault}. Drew its sound parts.`);
    }
    const title = `Event ${wanted} of ${basename(name)}`;
    return drawEvent(words, {
      config,
      calibration,
      state,
      mask,
      title,
      kind: readTruthKind(frame),
    });
  };

  await readEvents(file, {
    framing,
    signal: found.signal,
    onProgress: showReading,
    onDamage: ({ message }) => found.signal.aborted || reportDamage(message),
    onEvent(frame) {
      // The events before it tick the prescalers, and all of them test the calibration.
      const result = filter.filter(frame.words, frame.start, frame.end);
      cutFlow.add(result);
      if (seen++ !== wanted) return;
      drawing = draw(frame, result);
      found.abort();
    },
  });
  if (drawing === undefined) {
    const advice = seen > 0 ? `Give --show a number from 0 to ${seen - 1}.` : 'It holds none.';
    throw new GlastError('NO_SUCH_EVENT', `there is no event ${wanted}. ${advice}`, { file: name });
  }
  warnOfNegativeEnergies(cutFlow.totals(), flags);
  if (output === '-') return write(drawing);
  await writeFileAtomically(output, drawing);
  await print(`Drew event ${wanted} in ${output}`);
}
