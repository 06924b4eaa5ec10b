import { fileError } from '@glast/io/node';
import type { Sink, Source } from '../storage.js';

/** Storage under one name of the device table. Its paths are relative, and known to be safe. */
export interface Device {
  open(relative: string): Promise<Source> | Source;
  /** @param isHeaded - Whether the file will have a header. */
  create(relative: string, isHeaded: boolean): Promise<Sink> | Sink;
  remove(relative: string): Promise<void> | void;
  list(): Promise<string[]> | string[];
}

/** The error that a host folder would give, so that all devices fail alike. */
export function noSuchFile(action: 'read' | 'write', path: string): Error {
  return fileError(action, path, { code: 'ENOENT' });
}
