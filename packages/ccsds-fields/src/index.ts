/**
 * The fields of CCSDS space packets, from XTCE, CSV or typed definitions: decoded to rows, columns,
 * CSV and JSON, and encoded back. Files are in `@glast/ccsds-fields/node`, and Apache Arrow in
 * `@glast/ccsds-fields/arrow`.
 *
 * @packageDocumentation
 */
export { type CsvOptions, parseColumnMap, parseCsvDefinition } from './csv/parse.js';
export { type Decoded, type Origin, PacketDecoder, type Row } from './decoder.js';
export {
  type ContainerOptions,
  defineContainers,
  definePacket,
  type HeaderField,
  type PacketOptions,
  PRIMARY_HEADER_FIELDS,
  type Unnamed,
} from './define.js';
export { type PacketDraft, PacketEncoder, type EncoderOptions } from './encoder.js';
export { FieldsError, type FieldsStatus, LIMITS } from './error.js';
export { type DefinitionOptions, parseDefinition } from './load.js';
export type * from './model.js';
export type { ContainerTally, DecoderOptions, Tally } from './options.js';
export type { Column, NumberColumn, Table, TableOf } from './output/table.js';
export type * from './row-types.js';
export type { PacketSource } from './source.js';
export type { ColumnInfo, Layout, ValueType } from './values/column-type.js';
export { parseXtce, type XtceOptions } from './xtce/parse.js';
