import { GlastError } from '@glast/status';

/**
 * Why a pool refused. The README says when each arises.
 *
 * @remarks C: `FPM_ALOCFAIL`, `FPM_FPAINIT`, `FPM_MUALOCFL`, `FPM_PARMNULL`, `FPM_PDSCCNT`,
 * `FPM_PDSCORDR`, `FPM_PDSCPKTN`, `FPM_PDSCPKTS`, `FPM_PNAMLEN`, `FPM_PNAMNULL`, `FPM_PNAMSNTX`,
 * `FPM_POOLDRY`, `FPM_POOLMISS`, `FPM_POOLPTR`, `FPM_POOLSIZE`, `FPM_POOLSTAT`
 * @group Errors
 */
export type PoolStatus =
  | `FPM_${'ALOCFAIL' | 'FPAINIT' | 'MUALOCFL' | 'PARMNULL'}`
  | `FPM_PDSC${'CNT' | 'ORDR' | 'PKTN' | 'PKTS'}`
  | `FPM_PNAM${'LEN' | 'NULL' | 'SNTX'}`
  | `FPM_POOL${'DRY' | 'MISS' | 'PTR' | 'SIZE' | 'STAT'}`;

/**
 * Why a ring refused. The README says when each arises.
 *
 * @remarks C: `RBM_ALOCFAIL`, `RBM_FPAINIT`, `RBM_MUALOCFL`, `RBM_PARMNULL`, `RBM_RNAMLEN`,
 * `RBM_RNAMNULL`, `RBM_RNAMSNTX`, `RBM_RINGDRY`, `RBM_RINGMISS`, `RBM_RINGPTR`, `RBM_RINGSIZE`,
 * `RBM_RINGSTAT`
 * @group Errors
 */
export type RingStatus =
  | `RBM_${'ALOCFAIL' | 'FPAINIT' | 'MUALOCFL' | 'PARMNULL'}`
  | `RBM_RNAM${'LEN' | 'NULL' | 'SNTX'}`
  | `RBM_RING${'DRY' | 'MISS' | 'PTR' | 'SIZE' | 'STAT'}`;

/**
 * Why a channel refused. Channels are not in the C interface, so the names are ours.
 *
 * @group Errors
 */
export type ChannelStatus = `CHANNEL_${'HANDLE' | 'MEMORY' | 'MISS' | 'SIZE' | 'STATE'}`;

/**
 * Every status of this package.
 *
 * @group Errors
 */
export type MemoryStatus = PoolStatus | RingStatus | ChannelStatus;

/**
 * A request that a pool, ring or channel refused. The memory is as it was.
 *
 * @group Errors
 */
export class MemoryError extends GlastError<MemoryStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'MemoryError';
}
