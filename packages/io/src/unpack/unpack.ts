import { IoError } from '../error.js';
import { ChunkCursor, Flaw, type Zlib } from './chunk-cursor.js';
import { gunzip, startsAsGzip } from './gzip.js';
import { startsAsHeaded, unwrap } from './headed.js';

/**
 * Which wrappings to open.
 *
 * @group Opening packed data
 */
export interface Unpacking {
  /** Whether to inflate. The default, `'auto'`, does if the input starts with gzip's signature. */
  readonly gzip?: boolean | 'auto';
  /** Whether a headed file gives its body, with any gzip in that opened too. Default false. */
  readonly headed?: boolean;
}

/**
 * Options of {@link unpackChunks}.
 *
 * @group Opening packed data
 */
export interface UnpackOptions extends Unpacking {
  /** The file to name in an error. */
  readonly file?: string;
  /** What inflates. */
  readonly zlib: Zlib;
  /** Called before the first chunk if there is nothing to open, so that offsets are the source's. */
  readonly onPlain?: () => void;
}

const WRAPPINGS = {
  gzip: { code: 'IO_GZIP', subject: 'the gzip data', starts: startsAsGzip, open: gunzip },
  headed: {
    code: 'IO_HEADED',
    subject: 'the contents of the headed file',
    starts: startsAsHeaded,
    open: unwrap,
  },
} as const;

type Wrapping = (typeof WRAPPINGS)[keyof typeof WRAPPINGS];

/**
 * Opens gzip and headed files by their content, and passes anything else on as it is. A chunk is
 * valid until the next is asked for.
 *
 * @throws {@link IoError} `IO_GZIP` or `IO_HEADED`, after the bytes before the damage.
 * @group Opening packed data
 */
export async function* unpackChunks(
  source: AsyncIterable<Uint8Array>,
  options: UnpackOptions,
): AsyncGenerator<Uint8Array, void> {
  const { gzip = 'auto', headed = false } = options;
  const stored = source[Symbol.asyncIterator]();
  let input = new ChunkCursor({ [Symbol.asyncIterator]: () => stored });
  const opened: AsyncGenerator<Uint8Array, void>[] = [];
  const open = async (wrapping: Wrapping, always = false): Promise<boolean> => {
    if (!always && !(await wrapping.starts(input))) return false;
    const inner = contentOf(wrapping, input, options);
    opened.unshift(inner);
    input = new ChunkCursor(inner);
    return true;
  };
  try {
    if (gzip) await open(WRAPPINGS.gzip, gzip === true);
    if (headed && (await open(WRAPPINGS.headed)) && gzip) await open(WRAPPINGS.gzip);
    if (opened.length === 0) options.onPlain?.();
    yield* input.remainder();
  } finally {
    for (const layer of [...opened, stored]) await layer.return?.();
  }
}

async function* contentOf(
  { code, subject, open }: Wrapping,
  input: ChunkCursor,
  { file, zlib }: UnpackOptions,
): AsyncGenerator<Uint8Array, void> {
  let offset = 0;
  try {
    for await (const chunk of open(input, zlib)) {
      offset += chunk.length;
      yield chunk;
    }
  } catch (cause) {
    if (!(cause instanceof Flaw)) throw cause;
    throw new IoError(code, `${subject} ${cause.message}. Copy the file again.`, { file, offset });
  }
}
