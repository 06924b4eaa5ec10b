import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { type Definition, describeDefinition, PacketDecoder, parseXtce } from '@glast/ccsds-fields';
import { loadDefinition } from '@glast/ccsds-fields/node';
import { compare, referenceFile, target } from '../harness.js';

const PACKET_BYTES = 71;

/** The peer: what one would write for the JPSS layout alone. */
function decodeByHand(bytes: Uint8Array): Record<string, ArrayLike<number>> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length / PACKET_BYTES;
  const short = (): Uint16Array => new Uint16Array(count);
  const long = (): Uint32Array => new Uint32Array(count);
  const float = (): Float32Array => new Float32Array(count);
  // prettier-ignore
  const out = {
    DOY: short(), MSEC: long(), USEC: short(), ADAESCID: new Uint8Array(count),
    ADAET1DAY: short(), ADAET1MS: long(), ADAET1US: short(),
    ADGPSPOSX: float(), ADGPSPOSY: float(), ADGPSPOSZ: float(),
    ADGPSVELX: float(), ADGPSVELY: float(), ADGPSVELZ: float(),
    ADAET2DAY: short(), ADAET2MS: long(), ADAET2US: short(),
    ADCFAQ1: float(), ADCFAQ2: float(), ADCFAQ3: float(), ADCFAQ4: float(),
  };
  for (let row = 0, at = 0; at < bytes.length; row++, at += view.getUint16(at + 4) + 7) {
    out.DOY[row] = view.getUint16(at + 6);
    out.MSEC[row] = view.getUint32(at + 8);
    out.USEC[row] = view.getUint16(at + 12);
    out.ADAESCID[row] = view.getUint8(at + 14);
    out.ADAET1DAY[row] = view.getUint16(at + 15);
    out.ADAET1MS[row] = view.getUint32(at + 17);
    out.ADAET1US[row] = view.getUint16(at + 21);
    out.ADGPSPOSX[row] = view.getFloat32(at + 23);
    out.ADGPSPOSY[row] = view.getFloat32(at + 27);
    out.ADGPSPOSZ[row] = view.getFloat32(at + 31);
    out.ADGPSVELX[row] = view.getFloat32(at + 35);
    out.ADGPSVELY[row] = view.getFloat32(at + 39);
    out.ADGPSVELZ[row] = view.getFloat32(at + 43);
    out.ADAET2DAY[row] = view.getUint16(at + 47);
    out.ADAET2MS[row] = view.getUint32(at + 49);
    out.ADAET2US[row] = view.getUint16(at + 53);
    out.ADCFAQ1[row] = view.getFloat32(at + 55);
    out.ADCFAQ2[row] = view.getFloat32(at + 59);
    out.ADCFAQ3[row] = view.getFloat32(at + 63);
    out.ADCFAQ4[row] = view.getFloat32(at + 67);
  }
  return out;
}

async function compareColumns(sample: Buffer, csv: Definition, xtce: Definition): Promise<void> {
  const bytes = Buffer.alloc(Math.ceil(150e6 / sample.length) * sample.length, sample);
  const fields = Object.keys(decodeByHand(sample));
  const columns = (definition: Definition, names?: string[], input: Uint8Array = bytes): object =>
    new PacketDecoder(definition, { fields: names }).tables(input)[0]!.columns;
  assert.deepEqual(columns(csv, fields, sample), decodeByHand(sample));
  assert.deepEqual(columns(xtce, fields, sample), decodeByHand(sample));

  const amount = bytes.length / PACKET_BYTES;
  const rates = await compare(
    'JPSS-1 repeated to 150 MB, to columns',
    { amount, unit: 'packets' },
    {
      'a loop written by hand, 20 fields': () => decodeByHand(bytes),
      'CSV definition, 20 fields': () => columns(csv),
      'XTCE definition, the same 20': () => columns(xtce, fields),
      'XTCE definition, all 27': () => columns(xtce),
    },
  );
  const { 'a loop written by hand, 20 fields': byHand, ...ours } = rates;
  for (const [name, rate] of Object.entries(ours)) {
    target(`${name}, against the loop`, rate / byHand, { atLeast: 0.5 });
  }
}

async function compareOutputs(sample: Buffer, definition: Definition): Promise<void> {
  const chunks = Array.from({ length: 20 }, () => sample);
  const amount = (chunks.length * sample.length) / PACKET_BYTES;
  const drain = (form: 'batches' | 'rows' | 'csv' | 'jsonLines') => async (): Promise<void> => {
    const decoder = new PacketDecoder(definition);
    for await (const piece of decoder[form](chunks)) assert.ok(piece);
    assert.equal(decoder.tally().decoded, amount);
  };
  await compare(
    'JPSS-1 streamed, 27 fields',
    { amount, unit: 'packets', rounds: 3 },
    {
      'batches of columns': drain('batches'),
      rows: drain('rows'),
      CSV: drain('csv'),
      'JSON lines': drain('jsonLines'),
    },
  );
}

/** A made-up definition with a type for each parameter, and 100 parameters to a container. */
function largeXtce(parameters: number): string {
  const each = (count: number, write: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => write(index)).join('\n');
  const type = (index: number): string =>
    `<IntegerParameterType name="T${index}"><IntegerDataEncoding sizeInBits="${1 + (index % 32)}"/></IntegerParameterType>`;
  const container = (index: number): string => `<SequenceContainer name="C${index}"><EntryList>
    ${each(100, (entry) => `<ParameterRefEntry parameterRef="P${100 * index + entry}"/>`)}
    </EntryList><BaseContainer containerRef="Root"><RestrictionCriteria>
    <Comparison parameterRef="P15" value="${index}"/>
    </RestrictionCriteria></BaseContainer></SequenceContainer>`;
  return `<SpaceSystem name="Large"><TelemetryMetaData>
    <ParameterTypeSet>${each(parameters, type)}</ParameterTypeSet><ParameterSet>
    ${each(parameters, (index) => `<Parameter name="P${index}" parameterTypeRef="T${index}"/>`)}
    </ParameterSet><ContainerSet><SequenceContainer name="Root" abstract="true">
    <EntryList><ParameterRefEntry parameterRef="P15"/></EntryList></SequenceContainer>
    ${each(parameters / 100, container)}</ContainerSet></TelemetryMetaData></SpaceSystem>`;
}

function timeLoading(): void {
  const text = largeXtce(9500);
  // Once only: a definition is loaded once, before the compiler has warmed up.
  const start = performance.now();
  const layouts = new PacketDecoder(parseXtce(text)).layouts();
  const seconds = (performance.now() - start) / 1000;
  assert.equal(layouts.length, 95);
  console.log(`\nA generated XTCE of ${(text.length / 1e6).toFixed(1)} MB with 9,500 parameters`);
  target('seconds to load', seconds, { atMost: 1 });
}

async function timeDatabases(): Promise<void> {
  for (const name of ['nos3', 'fprime', 'bogussat-2', 'yamcs-pus', 'yamcs-quickstart']) {
    const folder = referenceFile(`definitions/missions/${name}`);
    if (!folder) return;
    const start = performance.now();
    const { containers, unusable } = describeDefinition(
      await loadDefinition(folder, { everything: true }),
    );
    const seconds = (performance.now() - start) / 1000;
    console.log(`\nThe database ${name}, with ${containers.length} containers`);
    target('seconds to load and compile', seconds, { atMost: 2 });
    target('share that is usable', 1 - unusable.length / containers.length, { atLeast: 0.95 });
  }
}

timeLoading();
await timeDatabases();
const [packets, csvFile, xtceFile] = [
  'J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1',
  'ccsdspy_jpss1_geolocation.csv',
  'jpss1_geolocation_xtce_v1.xml',
].map((name) => referenceFile(`ccsds/jpss1/${name}`));
if (packets && csvFile && xtceFile) {
  const sample = readFileSync(packets);
  const xtce = await loadDefinition(xtceFile);
  await compareColumns(sample, await loadDefinition(csvFile), xtce);
  await compareOutputs(sample, xtce);
}
