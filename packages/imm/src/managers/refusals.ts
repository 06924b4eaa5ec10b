import type { ErrorDetails } from '@glast/status';
import { MemoryError, type MemoryStatus } from '../error.js';

type Fault =
  | 'memory'
  | 'noSharing'
  | 'option'
  | 'noCallback'
  | 'noName'
  | 'nameLength'
  | 'nameSyntax'
  | 'dry'
  | 'miss'
  | 'handle'
  | 'size'
  | 'state';

/** Pools and rings fail in the same ways, under different names. */
export interface Kind extends Readonly<Record<Fault, MemoryStatus>> {
  readonly noun: 'pool' | 'ring';
}

export const POOL: Kind = {
  noun: 'pool',
  memory: 'FPM_ALOCFAIL',
  noSharing: 'FPM_MUALOCFL',
  option: 'FPM_FPAINIT',
  noCallback: 'FPM_PARMNULL',
  noName: 'FPM_PNAMNULL',
  nameLength: 'FPM_PNAMLEN',
  nameSyntax: 'FPM_PNAMSNTX',
  dry: 'FPM_POOLDRY',
  miss: 'FPM_POOLMISS',
  handle: 'FPM_POOLPTR',
  size: 'FPM_POOLSIZE',
  state: 'FPM_POOLSTAT',
};

export const RING: Kind = {
  noun: 'ring',
  memory: 'RBM_ALOCFAIL',
  noSharing: 'RBM_MUALOCFL',
  option: 'RBM_FPAINIT',
  noCallback: 'RBM_PARMNULL',
  noName: 'RBM_RNAMNULL',
  nameLength: 'RBM_RNAMLEN',
  nameSyntax: 'RBM_RNAMSNTX',
  dry: 'RBM_RINGDRY',
  miss: 'RBM_RINGMISS',
  handle: 'RBM_RINGPTR',
  size: 'RBM_RINGSIZE',
  state: 'RBM_RINGSTAT',
};

/** Makes errors that name the pool or ring at fault. */
export type Refuse = (fault: Fault, detail: string, details?: ErrorDetails) => MemoryError;

export function refusalsOf(kind: Kind, name: string): Refuse {
  return (fault, detail, details) =>
    new MemoryError(kind[fault], `${kind.noun} ${name}: ${detail}`, details);
}
