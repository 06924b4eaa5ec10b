/** Each end opens with `AMRQ` and the version of the protocol. */
export const PREFACE = Buffer.from([0x41, 0x4d, 0x52, 0x51, 0, 0, 0, 1]);

export const HEADER_BYTES = 16;
/** The byte offset of each header field. All are big-endian. */
export const FIELD = { kind: 0, flags: 1, pathLength: 2, id: 4, value: 8, dataLength: 12 } as const;
/** The flag that tells empty data from none. */
export const HAS_DATA = 1;
/** No frame holds more data than this, whatever a hub allows. */
export const MAX_DATA_BYTES = 16 * 2 ** 20;

/** What a client asks. */
export const Operation = {
  hello: 1,
  confirm: 2,
  set: 3,
  stream: 4,
  get: 5,
  delete: 6,
  rename: 7,
  subscribe: 8,
  getAndSubscribe: 9,
  unsubscribe: 10,
  ping: 11,
  info: 12,
  setAccess: 13,
  setKeyAccess: 14,
  setMessageAccess: 15,
  message: 16,
  requestPrivileges: 17,
  releasePrivileges: 18,
  kill: 19,
  systemMessage: 20,
  setParameter: 21,
  getParameter: 22,
  debug: 23,
} as const;
export type OperationName = keyof typeof Operation;

/** What a hub, or a direct peer, tells a client. */
export const Report = {
  welcome: 128,
  farewell: 129,
  confirmed: 130,
  error: 131,
  node: 132,
  message: 133,
  system: 134,
  ping: 135,
  info: 136,
  parameter: 137,
} as const;

const OPERATION_NAMES = new Map<number, OperationName>(
  Object.entries(Operation).map(([name, kind]) => [kind, name as OperationName]),
);

export function operationName(kind: number): OperationName | undefined {
  return OPERATION_NAMES.get(kind);
}

export interface Frame {
  readonly kind: number;
  readonly id: number;
  /** A limit, a length, a status or a set of bits, by kind. */
  readonly value: number;
  readonly path: string;
  readonly data: Buffer | null;
}

export interface FrameFields extends Partial<Omit<Frame, 'kind' | 'data'>> {
  readonly data?: Uint8Array | null;
}

export function encode(
  kind: number,
  fields: FrameFields = {},
  allocate = (size: number): Buffer => Buffer.allocUnsafe(size),
): Buffer {
  const { id = 0, value = 0, path = '', data = null } = fields;
  const pathLength = Buffer.byteLength(path);
  const bytes = allocate(HEADER_BYTES + pathLength + (data?.length ?? 0));
  bytes[FIELD.kind] = kind;
  bytes[FIELD.flags] = data === null ? 0 : HAS_DATA;
  bytes.writeUInt16BE(pathLength, FIELD.pathLength);
  bytes.writeInt32BE(id, FIELD.id);
  bytes.writeInt32BE(value, FIELD.value);
  bytes.writeUInt32BE(data?.length ?? 0, FIELD.dataLength);
  bytes.write(path, HEADER_BYTES);
  if (data !== null) bytes.set(data, HEADER_BYTES + pathLength);
  return bytes;
}
