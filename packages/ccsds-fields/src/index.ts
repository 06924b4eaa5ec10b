/**
 * The fields of CCSDS space packets, from XTCE, CSV or typed definitions: decoded to rows, columns,
 * CSV and JSON, and encoded back. Files are in `@glast/ccsds-fields/node`, and Apache Arrow in
 * `@glast/ccsds-fields/arrow`.
 *
 * @groupDescription Loading definitions
 * XTCE and spreadsheets, from text or bytes.
 * @groupDescription Decoding
 * Packets to rows, columns and text.
 * @groupDescription Encoding
 * Values to packets.
 * @groupDescription Looking inside
 * What a definition holds, and where the fields of one packet lie.
 * @groupDescription Defining packets in code
 * Definitions whose rows the compiler knows.
 * @groupDescription Fields
 * What containers are made of.
 * @groupDescription Conditions, sizes and calibrations
 * How one field depends on others, and what its raw value means.
 * @groupDescription Errors and limits
 * What is refused, and why.
 * @groupDescription Row types
 * How the compiler gets from a definition to its rows.
 *
 * @packageDocumentation
 */
export { type CsvOptions, parseColumnMap, parseCsvDefinition } from './csv/parse.js';
export { type Decoded, type Origin, PacketDecoder, type Row } from './decoder.js';
export {
  type ContainerSummary,
  type DefinitionSummary,
  describeDefinition,
  type FieldSummary,
  type UnusableContainer,
} from './describe.js';
export {
  type ContainerOptions,
  defineContainers,
  definePacket,
  type HeaderField,
  type PacketOptions,
  PRIMARY_HEADER_FIELDS,
  type Unnamed,
} from './model/define.js';
export { type PacketDraft, PacketEncoder, type EncoderOptions } from './encoding/encoder.js';
export { FieldsError, type FieldsStatus, LIMITS, type Place, type Problem } from './error.js';
export {
  type DefinitionFile,
  type DefinitionOptions,
  parseDefinition,
  parseDefinitionFiles,
} from './load.js';
export type {
  Calibration,
  ContextCalibration,
  Formula,
  Label,
  Polynomial,
  Spline,
  Term,
} from './model/calibration.js';
export type {
  AllOf,
  AnyOf,
  Comparison,
  Condition,
  FieldReference,
  LinearSize,
  Operator,
  Size,
  SizeCase,
} from './model/conditions.js';
export type {
  Constant,
  Container,
  Content,
  Definition,
  Scalar,
  Value,
} from './model/definition.js';
export type {
  BinaryField,
  ByteOrder,
  Charset,
  Entry,
  Field,
  FieldBase,
  FillField,
  FloatField,
  Group,
  NumberField,
  NumberFieldBase,
  Placement,
  SignedField,
  StringField,
  UnsignedField,
} from './model/fields.js';
export type { ContainerTally, DecoderOptions, Tally } from './options.js';
export type { InspectedField, Inspection, Span } from './output/inspection.js';
export type { Column, NumberColumn, Table, TableOf } from './output/table.js';
export type {
  ContentOf,
  FieldsOf,
  InheritedFields,
  RawScalarOf,
  SafeWidth,
  ScalarOf,
  ValueOf,
} from './model/row-types.js';
export type { PacketSource } from './source.js';
export type { ColumnInfo, Layout, ValueType } from './values/column-type.js';
export { parseXtce, type XtceOptions } from './xtce/parse.js';
