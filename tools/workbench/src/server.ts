import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { fileError } from '@glast/io/node';
import { GlastError, messageOf } from '@glast/status';
import { type NamedFile, nameFiles, sizeOf } from './files.js';

/**
 * The path of the page. It needs no other file, so it can be copied to any site or opened from disk.
 *
 * @group Serve the page
 */
export const PAGE_PATH: string = fileURLToPath(new URL('../dist/index.html', import.meta.url));

/**
 * What {@link serveWorkbench} serves, and where.
 *
 * @group Serve the page
 */
export interface WorkbenchOptions {
  /** The files for the page to open, of any kind that it knows. */
  readonly files?: readonly string[];
  /** CSV or XTCE definitions of the packets, or folders of them. */
  readonly definitions?: readonly string[];
  /** The port on 127.0.0.1. Default: any free one. */
  readonly port?: number;
}

/**
 * A running server.
 *
 * @group Serve the page
 */
export interface WorkbenchServer extends AsyncDisposable {
  /** The address of the page. */
  readonly url: string;
  /** Asks the system's browser to show the page. It rejects if none can be started. */
  openBrowser(): Promise<void>;
  /** Stops serving, and drops the connections. */
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** Any other name is a site that has pointed its own at this machine. A tunnel may change the port. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const FILE_LIST = '<meta name="files" content="[]" />';
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/**
 * Serves the page and the named files, and nothing else, on loopback.
 *
 * @throws `GlastError`: `IO_READ` if a file cannot be read, `WORKBENCH_LISTEN` if the port is taken.
 * @group Serve the page
 */
export async function serveWorkbench(options: WorkbenchOptions = {}): Promise<WorkbenchServer> {
  const { files = [], definitions = [], port = 0 } = options;
  const named = await nameFiles(files, definitions);
  const page = await readFile(PAGE_PATH, 'utf8').catch((cause: unknown) =>
    Promise.reject(fileError('read', PAGE_PATH, cause)),
  );
  const server = createServer((request, response) => {
    answer(request, response, page, named).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else refuse(response, 500, messageOf(error));
    });
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const why = cause.code === 'EADDRINUSE' ? 'it is in use' : messageOf(cause);
    const detail = `cannot listen on port ${port}: ${why}. Choose another.`;
    throw new GlastError('WORKBENCH_LISTEN', detail, { cause });
  });

  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  const close = (): Promise<void> =>
    new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
  const openBrowser = async (): Promise<void> => {
    const { default: open } = await import('open');
    await open(url);
  };
  return { url, openBrowser, close, [Symbol.asyncDispose]: close };
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  page: string,
  files: readonly NamedFile[],
): Promise<void> {
  const { method, url = '', headers } = request;
  if (!OWN_HOST.test(headers.host ?? '')) return refuse(response, 403, 'Use the printed address.');
  if (method !== 'GET' && method !== 'HEAD') return refuse(response, 405, 'Nothing is uploaded.');
  const [path] = url.split('?');
  const file = files.find((_, place) => path === `/files/${place}`);
  if (file) return sendFile(file.path, headers.range, response);
  if (path !== '/') return refuse(response, 404, 'There is only the page and its files.');
  const list = await listOf(files);
  response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/html; charset=utf-8' });
  response.end(page.replace(FILE_LIST, () => FILE_LIST.replace('[]', () => list)));
}

/** Sizes are taken anew for each visit, so that a reload shows a file that has grown. */
async function listOf(files: readonly NamedFile[]): Promise<string> {
  const entries = files.map(async ({ path, name, isDefinition }, place) => {
    return { name, size: await sizeOf(path), url: `files/${place}`, isDefinition };
  });
  const json = JSON.stringify(await Promise.all(entries));
  return json.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

async function sendFile(
  path: string,
  range: string | undefined,
  response: ServerResponse,
): Promise<void> {
  const size = await sizeOf(path);
  const [asked, first = '0', last] = /^bytes=(\d+)-(\d+)?$/.exec(range ?? '') ?? [];
  const [start, end] = [Number(first), Math.min(Number(last ?? Infinity), size - 1)];
  if (asked && start > end) return refuse(response, 416, 'The file has shrunk. Reload the page.');
  response.writeHead(asked ? 206 : 200, {
    ...HEADERS,
    'Content-Type': 'application/octet-stream',
    'Content-Length': end + 1 - start,
    ...(asked && { 'Content-Range': `bytes ${start}-${end}/${size}` }),
  });
  if (size === 0) response.end();
  else await pipeline(createReadStream(path, { start, end, highWaterMark: 1 << 20 }), response);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain; charset=utf-8' });
  response.end(`${reason}\n`);
}
