import type { Budget } from './budget.js';

const POLYNOMIAL = 0xedb88320;
const ONE = 1 << 31;

/** Each order that is tried has one chance in 2^32 to pass wrongly, so this bounds that risk too. */
const MOST_ORDERS = 4096;
/** Where all headers agree, a wrong payload is far likelier than more than two that have each other's counts. */
const EXTRA_COST = 4;
const SPARE_STEPS = 50_000;
const STEPS_A_SLOT = 32;
/** A search that is hopeless must leave enough for the easy ones after it. */
const SHARE_OF_BUDGET = 1 / 4;

/** A payload that may belong in some slot of a datagram. */
export interface Candidate<Piece> {
  readonly piece: Piece;
  /** How much of its header would have to be wrong. */
  readonly cost: number;
  /** The CRC-32 of the bytes that it adds. In the last slot, XOR the checksum that it ends with. */
  readonly crc: number;
}

/**
 * Picks a different piece for each slot so that the datagram's checksum holds, trying the likeliest
 * first. CRCs are joined, not computed again, so a try reads no payload.
 *
 * @param slots - Each slot's candidates, cheapest first.
 * @param size - The bytes that each slot adds, but for the last, which adds `lastSize`.
 */
export function findOrder<Piece>(
  slots: readonly (readonly Candidate<Piece>[])[],
  size: number,
  lastSize: number,
  budget: Budget,
): Piece[] | undefined {
  const wanted = SPARE_STEPS + STEPS_A_SLOT * slots.length;
  const granted = Math.min(wanted, Math.floor(SHARE_OF_BUDGET * budget.steps));
  const { pieces, stepsLeft } = search(slots, size, lastSize, granted);
  budget.trySpend(granted - Math.max(0, stepsLeft));
  return pieces;
}

function search<Piece>(
  slots: readonly (readonly Candidate<Piece>[])[],
  size: number,
  lastSize: number,
  steps: number,
): { pieces?: Piece[]; stepsLeft: number } {
  const last = slots.length - 1;
  const [shift, lastShift] = [shiftOf(size), shiftOf(lastSize)];
  const path: { choice: number; crc: number; spent: number }[] = [];
  const used = new Set<Piece>();
  let orders = MOST_ORDERS;
  const mostAllowed = EXTRA_COST * (1 + slots.filter(([best]) => best!.cost > 0).length);

  // Each round allows one more wrong header than the slots need at least.
  for (let allowed = 0, anyDearer = true; anyDearer && allowed <= mostAllowed; allowed++) {
    anyDearer = false;
    for (let choice = 0; steps-- > 0 && orders > 0;) {
      const slot = slots[path.length]!;
      const candidate = slot[choice];
      const before = path.at(-1);
      const spent = (before?.spent ?? 0) + (candidate ? candidate.cost - slot[0]!.cost : 0);
      if (!candidate || spent > allowed) {
        anyDearer ||= candidate !== undefined;
        if (!before) break;
        path.pop();
        used.delete(slots[path.length]![before.choice]!.piece);
        choice = before.choice + 1;
      } else if (used.has(candidate.piece)) {
        choice++;
      } else if (path.length < last) {
        path.push({ choice, crc: multiply(shift, before?.crc ?? 0) ^ candidate.crc, spent });
        used.add(candidate.piece);
        choice = 0;
      } else {
        if (multiply(lastShift, before?.crc ?? 0) === (candidate.crc | 0)) {
          return { pieces: [...used, candidate.piece], stepsLeft: steps };
        }
        if (spent === allowed) orders--;
        choice++;
      }
    }
  }
  return { stepsLeft: steps };
}

/** The factor by which a CRC changes when this many bytes follow: x^(8 × bytes). */
function shiftOf(bytes: number): number {
  let result = ONE;
  for (let power = ONE >>> 8; bytes > 0; bytes >>= 1, power = multiply(power, power)) {
    if (bytes & 1) result = multiply(result, power);
  }
  return result;
}

/** The product of two polynomials modulo the CRC's. The top bit is the constant term. */
function multiply(left: number, right: number): number {
  let product = 0;
  for (left |= 0; left !== 0; left <<= 1) {
    product ^= right & (left >> 31);
    right = (right >>> 1) ^ (POLYNOMIAL & -(right & 1));
  }
  return product;
}
