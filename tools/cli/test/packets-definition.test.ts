import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodePacket } from '@glast/ccsds';
import { scratchFolder } from '@glast/testing';
import { readTable } from '@glast/testing/tables';
import { describe, expect, it } from 'vitest';
import { glast } from './glast.js';

const system = (name: string, inside: string) =>
  `<SpaceSystem name="${name}"><TelemetryMetaData>${inside}</TelemetryMetaData></SpaceSystem>`;
const integer = (name: string, bits: number, more = '', inside = '') =>
  `<IntegerParameterType name="${name}">${more}<IntegerDataEncoding sizeInBits="${bits}">${inside}</IntegerDataEncoding></IntegerParameterType>`;
const entry = (name: string, inside = '') =>
  `<ParameterRefEntry parameterRef="/Common/${name}">${inside}</ParameterRefEntry>`;
const kind = (name: string, apid: number, entries: string) =>
  `\n<SequenceContainer name="${name}"><EntryList>${entries}</EntryList><BaseContainer containerRef="/Common/Head"><RestrictionCriteria><Comparison parameterRef="/Common/ID" value="${apid}"/></RestrictionCriteria></BaseContainer></SequenceContainer>`;

const COMMON = system(
  'Common',
  `<ParameterTypeSet>${integer('ID', 16)}${integer('REST', 32)}${integer('VOLTS', 8, '<UnitSet><Unit>V</Unit></UnitSet>')}
  ${integer('HEAT', 8, '', '<DefaultCalibrator><SplineCalibrator order="3"/></DefaultCalibrator>')}</ParameterTypeSet>
  <ParameterSet>${['ID', 'REST', 'VOLTS', 'HEAT'].map((name) => `<Parameter name="${name}" parameterTypeRef="${name}"/>`).join('')}</ParameterSet>
  <ContainerSet><SequenceContainer name="Head" abstract="true"><EntryList>${entry('ID')}${entry('REST')}</EntryList></SequenceContainer></ContainerSet>`,
);
const TWICE = '<RepeatEntry><Count><FixedValue>2</FixedValue></Count></RepeatEntry>';
const UNIT = system(
  'Unit',
  `<ContainerSet>${kind('Power', 1, entry('VOLTS'))}${kind('Thermal', 2, entry('HEAT'))}${kind('Burst', 3, entry('VOLTS', TWICE))}</ContainerSet>`,
);

function setUp() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'db'));
  writeFileSync(join(cwd, 'db/common.xml'), COMMON);
  writeFileSync(join(cwd, 'db/unit.xml'), UNIT);
  const packets = [[7], [8], [9, 10]].map((data, at) =>
    encodePacket({ apid: at + 1, data: Uint8Array.from(data) }),
  );
  writeFileSync(join(cwd, 'pass.ccsds'), Buffer.concat(packets));
  return { cwd, run: (words: string) => glast(`packets ${words}`.split(' '), { cwd }) };
}

describe('glast packets definition', () => {
  it('lists containers, APIDs, fields, units and causes', () => {
    const { status, stdout } = setUp().run('definition db/unit.xml db/common.xml');
    expect(status).toBe(0);
    expect(stdout).toMatch(/Power \(APID 1; continues Head\)\n.*\n +48 +8 +uint8 +VOLTS +V\n\n/);
    expect(stdout).toMatch(
      /4 containers, 3 usable.\nThermal is unusable: db.common.xml, line 2: .*order="3".*--raw/,
    );
  });

  it('gives the same as JSON', () => {
    const { containers, unusable } = JSON.parse(setUp().run('definition db --json').stdout);
    expect(containers.map(({ name, apids }) => [name, apids])).toEqual([
      ['Head', null],
      ['Power', [1]],
      ['Thermal', [2]],
      ['Burst', [3]],
    ]);
    expect(unusable).toEqual([{ name: 'Thermal', cause: expect.stringContaining('order="3"') }]);
  });
});

describe('glast packets decode, with a database', () => {
  it('loses only the packets of an unusable container', () => {
    const { status, stdout, stderr } = setUp().run(
      'decode pass.ccsds --definition db/unit.xml --definition db/common.xml --field VOLTS --field HEAT',
    );
    expect([status, stdout]).toEqual([
      3,
      'index,apid,container,VOLTS\n0,1,Power,7\n2,3,Burst,"[9,10]"\n',
    ]);
    expect(stderr).toMatch(/pass.ccsds, offset 7: .*unusable container Thermal: .*with --raw/);
  });

  it('loses none to a calibrator with --raw, and makes a list of what is one anywhere', async () => {
    const { cwd, run } = setUp();
    expect(run('decode pass.ccsds --definition db --raw -o table.parquet')).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(await readTable(join(cwd, 'table.parquet'))).toMatchObject([
      { VOLTS: [7], HEAT: null },
      { HEAT: 8 },
      { VOLTS: [9, 10] },
    ]);
  });

  it('does not write over a file of the folder', () => {
    const { cwd, run } = setUp();
    expect(run('decode pass.ccsds --definition db -o db/unit.xml').status).toBe(2);
    expect(readFileSync(join(cwd, 'db/unit.xml'), 'utf8')).toBe(UNIT);
  });
});
