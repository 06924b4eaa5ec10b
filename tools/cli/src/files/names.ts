import { extname } from 'node:path';

/** The formats that an ending asks for, the best first. */
const FORMATS_BY_ENDING = new Map<string, readonly string[]>([
  ['.jsonl', ['jsonl']],
  ['.ndjson', ['jsonl']],
  ['.json', ['json', 'jsonl']],
  ['.csv', ['csv']],
  ['.arrow', ['arrow-file']],
  ['.feather', ['arrow-file']],
  ['.ipc', ['arrow-file']],
  ['.arrows', ['arrow']],
  ['.parquet', ['parquet']],
  ['.pq', ['parquet']],
  ['.ebf', ['ebf', 'binary']],
  ['.svg', ['svg']],
]);
/** Endings that promise what no command writes. */
const UNWRITTEN = /^\.(bz2|xz|zst|zip|lz4|tsv|xlsx?|h5|hdf5|fits|root)$/;
const GZIP_ENDING = /\.gz(ip)?$/i;

export function isGzipName(path: string): boolean {
  return GZIP_ENDING.test(path);
}

/** The format that a name asks for, if it is among `formats`. */
export function namedFormat<Format extends string>(
  path: string,
  formats: readonly Format[],
): Format | undefined {
  const asked = FORMATS_BY_ENDING.get(endingOf(path)) as readonly Format[] | undefined;
  return asked?.find((format) => formats.includes(format));
}

/** The format that a name asks for, or else the first, with a warning if the name then misleads. */
export function formatByName<Format extends string>(
  path: string,
  formats: readonly Format[],
  warn: (message: string) => void,
): Format {
  const named = namedFormat(path, formats);
  if (named !== undefined) return named;
  const ending = endingOf(path);
  if (FORMATS_BY_ENDING.has(ending) || UNWRITTEN.test(ending)) {
    warn(`this command writes no ${ending} files, so ${path} will hold ${formats[0]} data.`);
  }
  return formats[0]!;
}

function endingOf(path: string): string {
  return extname(path.replace(GZIP_ENDING, '')).toLowerCase();
}
