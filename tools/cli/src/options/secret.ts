import { readWhole } from '@glast/io/node';
import { Option } from 'commander';
import { warn } from '../terminal/print.js';

const MAX_SECRET_BYTES = 64 * 1024;
const SAFE_SECRET_BYTES = 16;
const RECIPE = 'Make one with: openssl rand -hex 32 >';

export interface SecretFlags {
  /** The secret's file. */
  readonly secret?: string;
}

export function secretOption(
  description = 'log in with the secret in this file, and encrypt the connection',
): Option {
  return new Option('--secret <file>', description);
}

/** The secret that `--secret` names, if it is given. */
export async function readSecret({ secret: file }: SecretFlags): Promise<Uint8Array | undefined> {
  if (file === undefined) return undefined;
  if (file === '-' || file === '') throw new Error(`--secret takes a file. ${RECIPE} secret`);
  const secret = secretIn(await readWhole(file, MAX_SECRET_BYTES, { gzip: false }));
  if (secret.length === 0) throw new Error(`${file}: the secret is empty. ${RECIPE} ${file}`);
  if (secret.length < SAFE_SECRET_BYTES) {
    warn(`the secret in ${file} is short enough to guess. ${RECIPE} ${file}`);
  }
  return secret;
}

/**
 * Text gives the same secret however it was saved. Nothing is guessed here, as `decodeText` may:
 * both ends must agree, whatever their releases.
 */
export function secretIn(bytes: Uint8Array): Uint8Array {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return Buffer.from(text.trim().replace(/\r\n?/g, '\n'));
  } catch {
    return bytes;
  }
}
