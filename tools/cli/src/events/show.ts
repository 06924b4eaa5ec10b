import { basename } from 'node:path';
import { type EventFrame, findFault, type FramingName } from '@glast/eds';
import { CutFlow, type FilterResult, GammaFilter } from '@glast/gfc';
import { inputName } from '@glast/io/node';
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
import { chooseOutput } from '../files/output.js';
import { reportDamage } from '../terminal/print.js';
import { visitFiles } from './visit.js';

export interface ShowFlags extends FilterFlags {
  readonly show?: number;
  readonly output?: string;
  readonly framing?: FramingName;
}

export function addShowOptions(command: Command): Command {
  command.addOption(
    new Option('--show <n>', 'draw this event as SVG; the first is 0')
      .argParser(integer())
      .conflicts(['format', 'json', 'context', 'count', 'skip']),
  );
  return addFilterOptions(command).hook('preAction', checkUsage);
}

function checkUsage(command: Command): void {
  const flags = command.opts<ShowFlags>();
  const { show, output = '-' } = flags;
  const stray = (['config', 'calibration'] as const).find((name) => name in flags);
  if (show === undefined && stray) command.error(`error: --${stray} goes with --show N.`);
  if (show === undefined && /\.svg$/i.test(output)) {
    command.error('error: a drawing as --output goes with --show N.');
  }
  if (/\.(png|jpe?g|gif|webp|pdf)$/i.test(output)) {
    command.error('error: the drawing is SVG, so give the output a name that ends in .svg.');
  }
}

export async function showEvent(
  files: readonly string[],
  wanted: number,
  flags: ShowFlags,
  command: Command,
): Promise<void> {
  const output = chooseOutput(command, { path: flags.output, formats: ['svg'], inputs: files });
  const { drawEvent } = await import('@glast/report');
  const { config, calibration } = await loadFilterSettings(flags);
  const filter = new GammaFilter({ config, calibration });
  const cutFlow = new CutFlow();
  const found = new AbortController();
  let drawing: string | undefined;

  const draw = (frame: EventFrame, name: string, { state, mask }: FilterResult): string => {
    const words = frame.words.slice(frame.start, frame.end);
    const fault = findFault(words, 0, words.length);
    if (fault !== undefined) {
      const place = describePlace({ file: name, offset: frame.offset });
      reportDamage(`${place}: event ${wanted} is malformed: ${fault}. Drew its sound parts.`);
    }
    const title = `Event ${wanted} of ${files.map((file) => basename(inputName(file))).join(' and ')}`;
    return drawEvent(words, {
      config,
      calibration,
      state,
      mask,
      title,
      kind: readTruthKind(frame),
    });
  };

  const options = { framing: flags.framing, signal: found.signal };
  const { events: seen } = await visitFiles(files, options, (frame, index, name) => {
    // The events before it tick the prescalers, and all of them test the calibration.
    const result = filter.filter(frame.words, frame.start, frame.end);
    cutFlow.add(result);
    if (index !== wanted) return;
    drawing = draw(frame, name, result);
    found.abort();
  });
  if (drawing === undefined) {
    const advice = seen > 0 ? `Give --show a number from 0 to ${seen - 1}.` : 'It holds none.';
    throw new GlastError('NO_SUCH_EVENT', `there is no event ${wanted}. ${advice}`, {
      file: files.map(inputName).join(' and '),
    });
  }
  warnOfNegativeEnergies(cutFlow.totals(), flags);
  await output.write(drawing);
  if (!output.isStandardOutput) await output.tell(`Drew event ${wanted} in ${output.name}`);
}
