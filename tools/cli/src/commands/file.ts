import { mkdtempSync, rmSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import {
  checkFile,
  type FileHeader,
  HEADER_BYTES,
  MAX_BODY_BYTES,
  NO_KEY,
  NO_TYPE,
  openFile,
  type OpenOptions,
  type WrapOptions,
  writeFile,
} from '@glast/fbs';
import { AtomicFile, findLeftovers, inputName, readChunks } from '@glast/io/node';
import { isGlastError, messageOf } from '@glast/status';
import { type Command, InvalidArgumentError } from 'commander';
import { chooseOutput, type Output, warnOfLeftovers } from '../files/output.js';
import { integer } from '../options/values.js';
import { formatCount, formatTable } from '../terminal/format.js';
import { showReading } from '../terminal/progress.js';
import { fail, print, printJson } from '../terminal/print.js';
import { hex, registerPath } from './file-path.js';

interface ReadingOptions {
  readonly maxBytes?: number;
  readonly json?: boolean;
}

interface OutputFlags {
  readonly output: string;
  readonly json?: boolean;
}

export function register(program: Command): void {
  const file = program.command('file').description('work with headed files and file ids');
  const reading = (usage: string, description: string): Command =>
    file
      .command(usage)
      .description(description)
      .option(
        '--max-bytes <bytes>',
        'refuse a larger body (default: 4 GiB)',
        integer(0, MAX_BODY_BYTES),
      )
      .option('--json', 'print the result as JSON');
  file
    .command('wrap <file>')
    .description('Put a header with checksums on any file, gzip too, as it is')
    .requiredOption('-o, --output <file>', 'the headed file, or - for standard output')
    .option('--compress', 'store the body compressed with zlib')
    .option('--type <number>', 'a 16-bit code for the kind of content', integer(0, NO_TYPE))
    .option('--key <number>', 'a 32-bit number that identifies the content', integer(0, NO_KEY))
    .option('--name <text>', "cut to 8 ASCII characters (default: the file's name)", asciiName)
    .option(
      '--time <seconds>',
      'Unix time (default: when the file was changed)',
      integer(0, NO_KEY),
    )
    .option('--json', 'print the header as JSON')
    .action(wrap);
  reading('unwrap <file>', 'Verify a headed file and write its body')
    .requiredOption('-o, --output <file>', 'the body, or - for standard output')
    .action(unwrap);
  reading(
    'info <file>',
    'Say whether a file is plain, headed or compressed, and show its header',
  ).action(info);
  reading('check <files...>', 'Verify the header and body of each file').action(check);
  registerPath(file);
}

async function wrap(
  input: string,
  options: WrapOptions & OutputFlags,
  command: Command,
): Promise<void> {
  // No input is spared: a file may be wrapped or unwrapped in place, which loses nothing.
  const output = chooseOutput(command, { path: options.output, format: 'binary' });
  const status = input === '-' ? undefined : await stat(input).catch(() => undefined);
  const changed = status?.isFile() ? Math.floor(status.mtimeMs / 1000) : 0;
  const label = {
    name: status ? basename(input).replace(/[^ -~]/gu, '_') : '',
    time: Math.min(Math.max(changed, 0), 0xffff_ffff),
    ...options,
  };
  const body = readChunks(input, { gzip: false, onProgress: showReading });
  const isFinal = await isStream(output);
  // The header comes first but is known last, so a pipe or gzip needs a copy.
  const path = isFinal || output.gzip ? temporaryPath() : output.path;
  if (path === output.path) warnOfLeftovers(await findLeftovers(dirname(path)));
  const header = await writeFile(path, body, label);
  if (path !== output.path) await output.write(readChunks(path, { gzip: false }));
  if (isFinal) return;
  if (options.json) await printJson(header);
  else await print(wrote(output, HEADER_BYTES + header.length, output.gzip));
}

async function unwrap(
  input: string,
  options: ReadingOptions & OutputFlags,
  command: Command,
): Promise<void> {
  await using file = await openFile(input, { ...openOptions(options), requireHeader: true });
  let start: Uint8Array = new Uint8Array(0);
  for await (start of file) break;
  const isText = !start.some(
    (byte) => byte < 0x20 && !'\t\n\r'.includes(String.fromCharCode(byte)),
  );
  const output = chooseOutput(command, {
    path: options.output,
    format: isText ? 'text' : 'binary',
  });
  // A body that is gzip already has the form that its name promises.
  const gzip = output.gzip && !(start[0] === 0x1f && start[1] === 0x8b);

  // What has gone down a pipe cannot be taken back, so first see that all of it inflates.
  const isFinal = await isStream(output);
  if (isFinal && file.size === undefined) await sizeOf(file.chunks());
  let size = 0;
  const copy = async (write: (chunk: Uint8Array) => Promise<void>): Promise<void> => {
    for await (const chunk of file.chunks()) {
      size += chunk.length;
      await write(chunk);
    }
  };
  await (gzip === output.gzip ? output.fill(copy) : AtomicFile.fill(output.path, copy));
  if (isFinal) return;
  if (options.json) await printJson({ ...file.header, bodyBytes: size });
  else await print(wrote(output, size, gzip));
}

async function info(input: string, options: ReadingOptions): Promise<void> {
  const file = await openFile(input, openOptions(options));
  try {
    const { path, kind, header } = file;
    const bodyBytes = file.size ?? (await sizeOf(file.chunks()));
    if (options.json) return await printJson({ file: path, kind, ...header, bodyBytes });
    const format = {
      plain: 'plain, with no header',
      headed: 'headed',
      compressed: 'headed, compressed',
    };
    const rows = [
      ['File', path],
      ['Format', format[kind]],
      ['Body', `${formatCount(bodyBytes)} bytes`],
    ];
    await print(...formatTable('ll', [...rows, ...(header ? headerRows(header) : [])]));
  } finally {
    await file.close();
  }
}

async function check(inputs: string[], options: ReadingOptions): Promise<void> {
  for (const input of inputs) {
    const file = inputName(input);
    const verdict = await checkFile(input, openOptions(options)).catch((error: unknown) => {
      if (!isGlastError(error)) throw error;
      return { ok: false, damage: null, error } as const;
    });
    if (!verdict.ok) {
      const { damage, error } = verdict;
      fail(error);
      if (options.json) await printJson({ file, ok: false, damage, message: messageOf(error) });
    } else if (options.json) {
      await printJson({ file, ok: true, ...verdict.header, bodyBytes: verdict.size });
    } else {
      const { key, type } = verdict.header;
      await print(`${file}: ok (key ${labelled(key, NO_KEY)}, type ${labelled(type, NO_TYPE)})`);
    }
  }
}

function openOptions({ maxBytes }: ReadingOptions): OpenOptions {
  return { maxBytes, gunzip: true, onProgress: showReading };
}

function headerRows(header: FileHeader): string[][] {
  return [
    ['Stored', `${formatCount(header.length)} bytes, Adler-32 ${hex(header.checksum)}, verified`],
    ['Name', header.name],
    ['Key', labelled(header.key, NO_KEY)],
    ['Type', labelled(header.type, NO_TYPE)],
    [
      'Time',
      header.time === 0 ? 'none' : new Date(1000 * header.time).toISOString().replace('.000', ''),
    ],
    ['Version', `${header.version}`],
  ];
}

function labelled(value: number, none: number): string {
  return value === none ? 'none' : `${value} = 0x${value.toString(16)}`;
}

async function isStream({ path, isStandardOutput }: Output): Promise<boolean> {
  const status = await stat(path).catch(() => undefined);
  return isStandardOutput || (status !== undefined && !status.isFile() && !status.isDirectory());
}

function temporaryPath(): string {
  const folder = mkdtempSync(join(tmpdir(), 'glast-wrap-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'wrapped');
}

function wrote({ name }: Output, bytes: number, isGzipped: boolean): string {
  return `Wrote ${name}: ${formatCount(bytes)} bytes${isGzipped ? ', gzipped' : ''}.`;
}

async function sizeOf(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let size = 0;
  for await (const { length } of chunks) size += length;
  return size;
}

function asciiName(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  throw new InvalidArgumentError('Give printable ASCII.');
}
