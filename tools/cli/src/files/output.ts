import { dirname } from 'node:path';
import {
  AtomicFile,
  type FileContent,
  findLeftovers,
  isStandardOutput,
  OutputFolder,
  outputName,
  writeFileAtomically,
  type WriteOptions,
} from '@glast/io/node';
import type { Command } from 'commander';
import { note, print, warn } from '../terminal/print.js';
import { clearProgress } from '../terminal/progress.js';
import { formatByName, isGzipName } from './names.js';
import { spareInputs } from './spare-input.js';

export interface OutputRequest<Format extends string> {
  /** The value of `-o`. Left out, it means standard output. */
  readonly path?: string;
  /** The value of `--format`, which has no default of its own. */
  readonly format?: Format;
  /** What the command can write. The first is the default. */
  readonly formats?: readonly Format[];
  readonly inputs?: readonly string[];
  /** Whether the summary is asked for as JSON, which needs standard output to itself. */
  readonly json?: boolean;
  /** Whether the file should grow as data come. */
  readonly live?: boolean;
}

const BINARY_FORMATS = new Set(['ebf', 'arrow', 'arrow-file', 'parquet', 'binary']);

/** Where a command's data go, and in which form. */
export class Output<Format extends string = string> {
  readonly path: string;
  readonly format: Format;
  readonly gzip: boolean;
  readonly isStandardOutput: boolean;
  readonly #options: WriteOptions;

  constructor(path: string, format: Format, live = false) {
    this.path = path;
    this.format = format;
    this.gzip = isGzipName(path);
    this.isStandardOutput = isStandardOutput(path);
    this.#options = { gzip: this.gzip, inPlace: live };
  }

  get name(): string {
    return outputName(this.path);
  }

  async open(): Promise<AtomicFile> {
    await this.#prepare();
    return AtomicFile.create(this.path, this.#options);
  }

  /** Commits what `produce` writes, unless it throws. */
  async fill<Result>(
    produce: (write: (data: Uint8Array | string) => Promise<void>) => Promise<Result>,
  ): Promise<Result> {
    await this.#prepare();
    return AtomicFile.fill(this.path, produce, this.#options);
  }

  async write(content: FileContent): Promise<void> {
    await this.#prepare();
    await writeFileAtomically(this.path, content, this.#options);
  }

  /** Prints a summary where it cannot mix with the data. */
  async tell(...lines: readonly string[]): Promise<void> {
    if (this.isStandardOutput) lines.forEach(note);
    else await print(...lines);
  }

  async #prepare(): Promise<void> {
    if (!this.isStandardOutput) warnOfLeftovers(await findLeftovers(dirname(this.path)));
    else if (process.stdout.isTTY) clearProgress({ forGood: true });
  }
}

/**
 * Settles an output from `-o` and `--format`, and ends the command as wrong usage if they cannot
 * work. With no `formats`, the data are binary.
 */
export function chooseOutput<Format extends string = 'binary'>(
  command: Command,
  request: OutputRequest<Format>,
): Output<Format> {
  const { path = '-', formats = ['binary' as Format], inputs = [] } = request;
  if (path === '')
    command.error('error: the output has no name. Give -o a file, or - for standard output.');
  const format = request.format ?? formatByName(path, formats, warn);
  const output = new Output(path, format, request.live);
  spareInputs(command, path, ...inputs);
  if (output.isStandardOutput && request.json) {
    command.error('error: the data go to standard output, so leave out --json or give -o a file.');
  }
  if (output.isStandardOutput && process.stdout.isTTY && BINARY_FORMATS.has(format)) {
    command.error('error: the data are binary, so pipe them on or give -o a file.');
  }
  return output;
}

/** Locks the folder that `-o` names. */
export async function holdFolder(command: Command, path: string): Promise<OutputFolder> {
  if (path === '' || isStandardOutput(path)) {
    command.error('error: this command writes several files, so give -o a folder.');
  }
  const folder = await OutputFolder.hold(path);
  warnOfLeftovers(folder.leftovers);
  return folder;
}

export function warnOfLeftovers(paths: readonly string[]): void {
  const [first] = paths;
  if (first === undefined) return;
  const others = paths.length > 1 ? `, and ${paths.length - 1} more like it` : '';
  warn(
    `a command that was killed left the unfinished file ${first}${others}. Such a file holds what had been written; delete it if you do not need that.`,
  );
}
