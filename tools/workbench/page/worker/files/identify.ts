import { EventParser } from '@glast/eds';
import type { Source } from './byte-file.js';
import { headOf } from './unpack.js';

/** What a file is for. All that is not text of a known kind counts as data. */
export type Role = 'data' | 'definition' | 'settings' | 'link';

const SNIFFED_BYTES = 1 << 16;
const LINK_KEY = /"(frameLength|reedSolomon|randomi[sz]er)"/i;
/** The roots of the collaboration's dumps of flight configurations. */
const DUMP_ROOT = /<(FSW|LATC_XML)\b/i;

export async function identify(source: Source): Promise<Role> {
  const text = textOf(await headOf(source, SNIFFED_BYTES));
  if (text === undefined) return 'data';
  if (/^(\{|\/[/*])/.test(text)) return LINK_KEY.test(text) ? 'link' : 'settings';
  if (text.startsWith('<')) return DUMP_ROOT.test(text) ? 'settings' : 'definition';
  return /[,;\t|]/.test(text) && /type|bit|byte|size|length/i.test(text) ? 'definition' : 'data';
}

/** A file's start, true in its ASCII whatever its encoding, if it is text at all. */
export function textOf(head: Uint8Array): string | undefined {
  const isWide = head[0] === 0xff || head[0] === 0xfe || (head[0] === 0) !== (head[1] === 0);
  const encoding = !isWide ? 'utf-8' : head[0] === 0xfe || head[0] === 0 ? 'utf-16be' : 'utf-16le';
  const text = new TextDecoder(encoding).decode(head).trim();
  return text === '' || /[^\P{Cc}\t\n\f\r\x80-\x9f]/u.test(text) ? undefined : text;
}

/** Whether an event can be found in a file's first bytes. */
export function holdsEvents(head: Uint8Array): boolean {
  const parser = new EventParser({ onEvent() {}, onDamage() {} });
  try {
    parser.push(head);
    return parser.end().events > 0;
  } catch {
    return false;
  }
}
