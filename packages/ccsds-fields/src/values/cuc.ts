/** The preamble that Yamcs writes: four bytes of seconds and three of fraction. */
export const USUAL_PREAMBLE = 0x2f;

/** The bytes in each part of a CCSDS unsegmented time code (301.0-B-4, 3.2). */
export interface CucSizes {
  readonly preamble: number;
  readonly coarse: number;
  readonly fine: number;
}

/** Undefined if the preamble is that of a day-segmented or calendar code, or is over two bytes. */
export function cucSizes(first: number, second: number): CucSizes | undefined {
  const isExtended = first >= 0x80;
  const extension = isExtended ? second : 0;
  if ([4, 5].includes((first >> 4) & 7) || extension >= 0x80) return undefined;
  return {
    preamble: isExtended ? 2 : 1,
    coarse: ((first >> 2) & 3) + 1 + ((extension >> 5) & 3),
    fine: (first & 3) + ((extension >> 2) & 7),
  };
}

/** The seconds in a whole code, whose preamble has been checked. */
export function cucSeconds(code: Uint8Array): number {
  const { preamble, coarse } = cucSizes(code[0]!, code[1]!)!;
  const whole = code.subarray(preamble, preamble + coarse);
  const fraction = code.subarray(preamble + coarse);
  return (
    whole.reduce((sum, byte) => sum * 256 + byte, 0) +
    fraction.reduceRight((sum, byte) => (sum + byte) / 256, 0)
  );
}

/**
 * A code for a time, or undefined if it does not fit. `present` is what other fields have put in
 * its place: a preamble there is kept, and so is a whole code for the same time.
 */
export function cucCode(seconds: number, present: Uint8Array): Uint8Array | undefined {
  const [first = 0, second = 0] = present;
  const isStated = first !== 0 && cucSizes(first, second) !== undefined;
  const lead = isStated ? [first, second] : [USUAL_PREAMBLE];
  const { preamble, coarse, fine } = cucSizes(lead[0]!, second)!;
  const code = new Uint8Array(preamble + coarse + fine);
  code.set(present.subarray(0, code.length));
  if (isStated && cucSeconds(code) === seconds) return code;
  if (!(seconds >= 0 && seconds < 256 ** coarse)) return undefined;
  let ticks = BigInt(Math.round(seconds * 256 ** fine));
  for (let at = code.length - 1; at >= preamble; at--, ticks >>= 8n)
    code[at] = Number(ticks & 255n);
  code.set(lead.slice(0, preamble));
  return ticks === 0n ? code : undefined;
}
