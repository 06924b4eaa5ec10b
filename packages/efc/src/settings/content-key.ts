const FNV_OFFSET = 0x811c_9dc5;
const FNV_PRIME = 0x0100_0193;
/** 0 stands for the default, and all ones for a header without a key. */
const USABLE_KEYS = 0xffff_fffe;

/**
 * A 32-bit key for plain data or bytes. The order of an object's keys, and members that are
 * `undefined`, do not change it. It is never 0 or `0xffffffff`.
 *
 * It is the 32-bit FNV-1a hash of the bytes, or of the data as JSON in UTF-8 with sorted keys and no
 * spaces. It tells settings apart; it does not prove where they came from.
 *
 * @group Plans
 */
export function contentKey(content: unknown): number {
  const bytes =
    content instanceof Uint8Array ? content : new TextEncoder().encode(canonicalJson(content));
  let hash = FNV_OFFSET;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at]!, FNV_PRIME);
  const key = hash >>> 0;
  return key === 0 || key > USABLE_KEYS ? USABLE_KEYS : key;
}

function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const record = value as Record<string, unknown>;
  const keys = Object.keys(record).filter((key) => record[key] !== undefined);
  const members = keys.sort().map((key) => `${JSON.stringify(key)}:${canonicalJson(record[key])}`);
  return `{${members.join(',')}}`;
}
