import { checkDefinition } from './check.js';
import { FieldsError, listNames } from '../error.js';
import type { Container, Definition } from './definition.js';
import type { Field, UnsignedField } from './fields.js';
import type { ContentOf } from './row-types.js';

/** The bits of the primary header. */
export const HEADER_BITS = 48;

/**
 * A field of the primary header.
 *
 * @group Defining packets in code
 */
export interface HeaderField<Name extends string> extends UnsignedField {
  /** Its usual name. */
  readonly name: Name;
  /** Its width. */
  readonly bits: 1 | 2 | 3 | 11 | 14 | 16;
}

/**
 * The primary header as fields, under the names that most XTCE files use.
 *
 * @group Defining packets in code
 */
export const PRIMARY_HEADER_FIELDS: readonly [
  HeaderField<'VERSION'>,
  HeaderField<'TYPE'>,
  HeaderField<'SEC_HDR_FLG'>,
  HeaderField<'PKT_APID'>,
  HeaderField<'SEQ_FLGS'>,
  HeaderField<'SRC_SEQ_CTR'>,
  HeaderField<'PKT_LEN'>,
] = [
  { name: 'VERSION', type: 'uint', bits: 3 },
  { name: 'TYPE', type: 'uint', bits: 1 },
  { name: 'SEC_HDR_FLG', type: 'uint', bits: 1 },
  { name: 'PKT_APID', type: 'uint', bits: 11 },
  { name: 'SEQ_FLGS', type: 'uint', bits: 2 },
  { name: 'SRC_SEQ_CTR', type: 'uint', bits: 14 },
  { name: 'PKT_LEN', type: 'uint', bits: 16 },
];

/**
 * The single container of a definition that names none.
 *
 * @group Defining packets in code
 */
export interface Unnamed<F extends Field> extends Container {
  /** It has no name. */
  readonly name: null;
  /** Its fields. */
  readonly fields: readonly F[];
}

/**
 * Options of {@link definePacket}.
 *
 * @group Defining packets in code
 */
export interface PacketOptions {
  /** The APID of these packets. Without it, every packet is taken to have this layout. */
  readonly apid?: number;
  /** The file to name in an error. */
  readonly file?: string;
}

/**
 * Defines one kind of packet by the fields that follow its primary header. Rows decoded with it are
 * typed after the fields.
 *
 * @throws {@link FieldsError} if a field is impossible.
 * @group Defining packets in code
 */
export function definePacket<const F extends Field>(
  fields: readonly F[],
  options: PacketOptions = {},
): Definition<ContentOf<Unnamed<F>, false>, ContentOf<Unnamed<F>, true>> {
  const containers = [{ name: null, fields }];
  const definition = { ...options, containers, root: null, startBit: HEADER_BITS };
  checkDefinition(definition);
  return definition;
}

/**
 * Options of {@link defineContainers}.
 *
 * @group Defining packets in code
 */
export interface ContainerOptions {
  /** The container where decoding starts. By default, the only one without a base. */
  readonly root?: string;
  /** The file to name in an error. */
  readonly file?: string;
}

/**
 * Defines a family of packets. Decoding starts at bit 0 of the root, which therefore lists the
 * primary header, and moves on to the one child whose condition holds until none does.
 *
 * @throws {@link FieldsError} if a field is impossible or the containers do not form a tree.
 * @group Defining packets in code
 */
export function defineContainers<const C extends Container>(
  containers: readonly C[],
  options: ContainerOptions = {},
): Definition<ContentOf<C, false>, ContentOf<C, true>> {
  const roots = containers.filter(({ base }) => base === undefined).map(({ name }) => name);
  const { file, root = roots.length === 1 ? roots[0] : undefined } = options;
  if (root === undefined) {
    const detail = `it is not clear where decoding starts. Choose a root: ${listNames(roots)}.`;
    throw new FieldsError('FIELDS_CHOICE', detail, { file });
  }
  const definition = { containers, root, startBit: 0, file };
  checkDefinition(definition);
  return definition;
}
