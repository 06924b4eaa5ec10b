import { encodePacket } from '@glast/ccsds';
import {
  type DecoderOptions,
  definePacket,
  type Field,
  PacketDecoder,
  parseXtce,
} from '../src/index.js';

export const bytes = (hex: string) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
export const hex = (data: Uint8Array) => Buffer.from(data).toString('hex');
export const packet = (data: string, apid = 1) => encodePacket({ apid, data: bytes(data) });
export const join = (packets: Uint8Array[]) => Uint8Array.from(Buffer.concat(packets));

export function decode(fields: Field[], data: string, options: DecoderOptions = {}) {
  return new PacketDecoder(definePacket(fields), options).decode(packet(data))!.fields;
}

export async function collect<Item>(items: AsyncIterable<Item>) {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export function* chunksOf(data: Uint8Array, size: number) {
  // One buffer, spoilt after each use, as a file reader's would be.
  const reused = new Uint8Array(size);
  for (let at = 0; at < data.length; at += size) {
    const part = data.subarray(at, at + size);
    reused.set(part);
    yield reused.subarray(0, part.length);
    reused.fill(0xee);
  }
}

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
