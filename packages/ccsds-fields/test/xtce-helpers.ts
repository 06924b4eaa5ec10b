import {
  type DecoderOptions,
  describeDefinition,
  PacketDecoder,
  PacketEncoder,
  parseXtce,
} from '../src/index.js';
import { hex, packet } from './helpers.js';

export const integer = (bits: number, more = '', inside = '') =>
  `<IntegerParameterType><IntegerDataEncoding sizeInBits="${bits}" ${more}>${inside}</IntegerDataEncoding></IntegerParameterType>`;

export const entry = (name: string, inside = '') =>
  `<ParameterRefEntry parameterRef="${name}">${inside}</ParameterRefEntry>`;

export const child = (name: string, criteria: string, entries = '', base = 'Root') =>
  `<SequenceContainer name="${name}"><EntryList>${entries}</EntryList>
  <BaseContainer containerRef="${base}"><RestrictionCriteria>${criteria}</RestrictionCriteria></BaseContainer>
  </SequenceContainer>`;

/**
 * An XTCE document with a parameter and a type of each name. The root has the primary header and
 * then `entries`, which by default are all the parameters.
 */
export function xtce(
  types: Record<string, string>,
  entries = Object.keys(types)
    .map((name) => entry(name))
    .join(''),
  containers = '',
) {
  const header = { ID: integer(5), APID: integer(11), COUNT: integer(16), LENGTH: integer(16) };
  const all = Object.entries({ ...header, ...types });
  return `<SpaceSystem name="Test"><TelemetryMetaData>
<ParameterTypeSet>${all.map(([name, type]) => type.replace(/^<\w+/, `$& name="${name}"`)).join('')}</ParameterTypeSet>
<ParameterSet>${all.map(([name]) => `<Parameter name="${name}" parameterTypeRef="${name}"/>`).join('')}</ParameterSet>
<ContainerSet><SequenceContainer name="Root">
<EntryList>${Object.keys(header)
    .map((name) => entry(name))
    .join('')}${entries}</EntryList>
</SequenceContainer>${containers}</ContainerSet>
</TelemetryMetaData></SpaceSystem>`;
}

/** The fields after the primary header. */
export function decodeXtce(text: string, data: string, options: DecoderOptions = {}) {
  const { fields } = new PacketDecoder(parseXtce(text), options).decode(packet(data))!;
  return Object.fromEntries(Object.entries(fields).slice(4));
}

export const BYTE = integer(8);
export const BYTE_ENCODING = '<IntegerDataEncoding/>';
export const type = (kind: string, inside: string, more = '') =>
  `<${kind}ParameterType ${more}>${inside}</${kind}ParameterType>`;
export const string = (inside: string, more = '') =>
  type('String', `<StringDataEncoding ${more}>${inside}</StringDataEncoding>`);
export const binary = (size: string) =>
  type('Binary', `<BinaryDataEncoding><SizeInBits>${size}</SizeInBits></BinaryDataEncoding>`);
export const fixed = (value: number) => `<FixedValue>${value}</FixedValue>`;
export const dynamic = (more = '') =>
  `<DynamicValue><ParameterInstanceRef parameterRef="N"/>${more}</DynamicValue>`;
export const compare = (name: string, value: unknown, more = '') =>
  `<Comparison parameterRef="${name}" value="${value}" ${more}/>`;
export const line = (slope: number) =>
  `<PolynomialCalibrator><Term coefficient="${slope}" exponent="1"/></PolynomialCalibrator>`;
export const calibrated = (calibrator: string) =>
  integer(8, '', `<DefaultCalibrator>${calibrator}</DefaultCalibrator>`);
export const dimension = (end: string) =>
  `<DimensionList><Dimension><StartingIndex>${fixed(0)}</StartingIndex><EndingIndex>${end}</EndingIndex></Dimension></DimensionList>`;
export const MODE = type(
  'Enumerated',
  `${BYTE_ENCODING}<EnumerationList><Enumeration value="0" label="OFF"/>
  <Enumeration value="0x1" label="LOW"/><Enumeration value="2" maxValue="9" label="HIGH"/></EnumerationList>`,
);

export const at = (bits: number, from = 'previousEntry') =>
  `<LocationInContainerInBits referenceLocation="${from}">${fixed(bits)}</LocationInContainerInBits>`;
export const when = (criteria: string) => `<IncludeCondition>${criteria}</IncludeCondition>`;
export const times = (count: string, more = '') =>
  `<RepeatEntry><Count>${count}</Count>${more}</RepeatEntry>`;
export const include = (name: string, inside = '') =>
  `<ContainerRefEntry containerRef="${name}">${inside}</ContainerRefEntry>`;
export const part = (name: string, entries: string, more = '', inside = '') =>
  `<SequenceContainer name="${name}" ${more}><EntryList>${entries}</EntryList>${inside}</SequenceContainer>`;
export const aggregate = (members: Record<string, string>) =>
  type(
    'Aggregate',
    `<MemberList>${Object.entries(members)
      .map(([name, of]) => `<Member name="${name}" typeRef="${of}"/>`)
      .join('')}</MemberList>`,
  );
export const algorithm = (text: string) =>
  `<BinaryDataEncoding><SizeInBits>${fixed(-1)}</SizeInBits><FromBinaryTransformAlgorithm><AlgorithmText language="java">org.yamcs.algo.${text}</AlgorithmText></FromBinaryTransformAlgorithm></BinaryDataEncoding>`;

/** The bytes after the primary header, once they have been decoded and encoded again. */
export function encodeAgain(text: string, data: string, raw = false) {
  const definition = parseXtce(text);
  const row = new PacketDecoder(definition, { raw }).decode(packet(data))!;
  return hex(new PacketEncoder(definition, { raw }).encode(row).subarray(6));
}

/** The causes by container. */
export function unusable(text: string) {
  const { unusable } = describeDefinition(parseXtce(text, { everything: true }));
  return Object.fromEntries(unusable.map(({ name, cause }) => [name, cause]));
}
