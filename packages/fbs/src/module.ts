import { GlastError, messageOf } from '@glast/status';
import { type Damage, FbsError, type FbsStatus } from './error.js';
import { MAX_READ_BYTES, type Opener, type OpenFile, openFile } from './open.js';
import { collect } from './storage.js';

/**
 * How a module is loaded.
 *
 * @group Load a module
 */
export interface LoadOptions {
  /** The largest source to accept, after inflating. Default 64 MiB. */
  readonly maxBytes?: number;
}

/**
 * A module that has been verified and run.
 *
 * @group Load a module
 */
export interface LoadedModule {
  /** What it exports. */
  readonly exports: Readonly<Record<string, unknown>>;
  /** The path that it came from. */
  readonly path: string;
  /** The key in its header. */
  readonly key: number;
  /** The type in its header. */
  readonly type: number;
}

const STATUS_OF: Readonly<Record<Damage, FbsStatus>> = {
  'no-header': 'FBS_NOOPEN',
  header: 'FBS_NOOPEN',
  length: 'FBS_SLURP',
  body: 'FBS_CSBODY',
  compression: 'FBS_ZLIBFAIL',
};

/**
 * Runs the ES module in a headed host file, once all of it has verified. The module can import only
 * `node:` modules and absolute URLs.
 *
 * A checksum is not authentication: whoever can write the file can run code in this process.
 *
 * @remarks C: `FILE_loadModuleByName`
 * @throws {@link FbsError} `FBS_NAMENULL`; `FBS_NOOPEN` if there is no such file or no sound header;
 * `FBS_SLURP` for a wrong length; `FBS_CSBODY`; `FBS_ZLIBFAIL`; `FBS_IMEMALOC` or, if compressed,
 * `FBS_OMEMALOC` over `maxBytes`; `FBS_LOADFAIL` if it does not parse, or throws.
 * @group Load a module
 */
export function loadModule(path: string, options: LoadOptions = {}): Promise<LoadedModule> {
  return loadOpened(path, (strict) => openFile(path, strict), options);
}

export async function loadOpened(
  name: string | number,
  open: Opener,
  { maxBytes = MAX_READ_BYTES }: LoadOptions,
): Promise<LoadedModule> {
  if (!name && name !== 0) throw new FbsError('FBS_NAMENULL', 'the module has no name');
  let file: OpenFile | undefined;
  let source: Uint8Array;
  try {
    file = await open({ maxBytes, requireHeader: true });
    source = await collect(file.chunks());
  } catch (cause) {
    if (!(cause instanceof GlastError)) throw cause;
    const damage = cause instanceof FbsError ? cause.damage : undefined;
    const overflow = file ? 'FBS_OMEMALOC' : 'FBS_IMEMALOC';
    const other = cause.code === 'FBS_TOO_LARGE' ? overflow : 'FBS_NOOPEN';
    const place = { file: cause.file, offset: cause.offset, damage, cause };
    throw new FbsError(damage ? STATUS_OF[damage] : other, cause.detail, place);
  } finally {
    await file?.close();
  }
  const { path, key, type } = file;
  // The bytes that verified are the bytes that run: the file is not read again.
  const named = Buffer.concat([source, Buffer.from(`\n//# sourceURL=${encodeURI(path)}`)]);
  const url = `data:text/javascript;base64,${named.toString('base64')}`;
  try {
    return { exports: (await import(url)) as LoadedModule['exports'], path, key, type };
  } catch (cause) {
    const detail = `the module failed to load: ${messageOf(cause).replaceAll(url, path)}`;
    throw new FbsError('FBS_LOADFAIL', detail, { file: path, cause });
  }
}
