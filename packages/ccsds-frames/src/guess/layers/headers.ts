import {
  channelOf,
  countOf,
  countStep,
  type FrameType,
  IDLE_CHANNEL,
  spacecraftOf,
  typeOf,
} from '../../frames/header.js';
import type { LinkSettings } from '../../link/settings.js';
import { tally } from '../tally.js';

/** A count that steps by no more than this has lost a few frames. A larger step shows nothing. */
const SMALL_STEP = 16;

/** What a run of headers says for its commonest version and spacecraft. */
export interface HeaderVote {
  readonly type: FrameType;
  readonly spacecraftId: number;
  /** The headers that have them. */
  readonly agreeing: number;
  /** The steps from one count to its channel's next. */
  readonly steps: number;
  /** Those that are 1. */
  readonly inOrder: number;
  /** Whether enough of the steps are small. */
  readonly countsFollow: boolean;
  /** Space packets of one APID read as TM frames too, but their "master count" stands still. */
  readonly hasMasterCount: boolean;
  /** Whether the bits that should be fixed are, in most. */
  readonly isWellFormed: boolean;
  readonly bits: number;
}

/** Weighs headers, in the order received, as TM or AOS. */
export function voteOnHeaders(
  headers: readonly Uint8Array[],
  given: LinkSettings,
): HeaderVote | undefined {
  const senders = headers.map((header) => senderOf(header, given));
  const [sender, agreeing = 0] = tally(senders.filter((one) => one !== undefined))[0] ?? [];
  if (sender === undefined) return undefined;
  const own = headers.filter((_, at) => senders[at] === sender);
  const type = typeOf(own[0]![0]!) as FrameType;

  const latest = new Map<number, Uint8Array>();
  const count = { steps: 0, inOrder: 0, small: 0, idle: 0, masterSteps: 0 };
  for (const header of own) {
    const channel = channelOf(type, header);
    const last = latest.get(channel);
    latest.set(channel, header);
    if (!last) continue;
    const step = countStep(type, countOf(type, last), countOf(type, header));
    if (channel === IDLE_CHANNEL && step !== 1) {
      count.idle++;
      continue;
    }
    count.steps++;
    if (step === 1) count.inOrder++;
    else if (step > 1 && step <= SMALL_STEP) count.small++;
    if (type === 'aos' || last[2] !== header[2]) count.masterSteps++;
  }
  const { steps, inOrder, small, idle, masterSteps } = count;
  const countBits = 8 * inOrder + 3 * small;
  const hasMasterCount = 2 * masterSteps >= steps;
  return {
    type,
    spacecraftId: spacecraftOf(type, own[0]!),
    agreeing,
    steps,
    inOrder,
    countsFollow: countBits >= 16 && 3 * (inOrder + small) >= steps,
    hasMasterCount,
    isWellFormed: 2 * own.filter((header) => isWellFormed(type, header)).length > agreeing,
    // Other headers count against, so that half the true frame length does not tie with it.
    bits: (countBits + 2 * idle - 2 * (headers.length - agreeing)) / (hasMasterCount ? 1 : 4),
  };
}

/** The version and the spacecraft as one number, unless the given settings rule them out. */
function senderOf(header: Uint8Array, given: LinkSettings): number | undefined {
  const type = typeOf(header[0]!);
  if (type === undefined || type === 'uslp' || (given.type ?? type) !== type) return undefined;
  const id = spacecraftOf(type, header);
  const wanted = (given.spacecraftId ?? id) & (type === 'aos' ? 0xff : 0x3ff);
  return id === wanted ? 2 * id + Number(type === 'aos') : undefined;
}

function isWellFormed(type: FrameType, header: Uint8Array): boolean {
  if (type === 'tm') return (header[4]! & 0x78) === 0x18;
  return (header[5]! & (header[5]! & 0x40 ? 0x30 : 0x3f)) === 0;
}
