import { describe, expect, it } from 'vitest';
import { describeDefinition, PacketDecoder, parseXtce } from '../src/index.js';
import { collect, join, packet } from './helpers.js';
import {
  BYTE,
  child,
  compare,
  decodeXtce,
  dynamic,
  entry,
  include,
  integer,
  MODE,
  part,
  times,
  unusable,
  when,
  xtce,
} from './xtce-helpers.js';

const TYPES = { N: BYTE, A: BYTE, B: BYTE, W: integer(16) };

describe('a faulty container', () => {
  const good = child('Good', compare('APID', 1), entry('A'));
  async function outcomes(bad: string, options = {}, root = (text: string) => text) {
    const faults: string[] = [];
    const warnings: string[] = [];
    const document = root(xtce({ ...TYPES, MODE }, entry('MODE'), good + bad));
    const decoder = new PacketDecoder(parseXtce(document), {
      ...options,
      onFault: ({ message }) => faults.push(message),
      onWarning: (one) => warnings.push(one),
    });
    const rows = await collect(
      decoder.rows(join([1, 2, 3, 1].map((apid) => packet('0102', apid)))),
    );
    return {
      reached: rows.map(({ container }) => container).join(),
      faults,
      warnings,
      unusable: Object.keys(unusable(document)),
    };
  }
  const second = compare('APID', 2);

  it.each([
    [child('Bad', second, '<StreamSegmentEntry/>'), /StreamSegmentEntry is not supported/],
    [child('Bad', second, entry('Nothing')), /parameter Nothing is not defined/],
    [child('Bad', second, include('Bad')), /Bad includes itself/],
    [child('Bad', second, entry('A', times(dynamic()))), /depends on N/],
    [
      child('Bad', second, entry('A', when(compare('MODE', 'HIHG')))),
      /"HIHG" is neither a number nor a label/,
    ],
    [child('Bad', `${second}<CustomAlgorithm/>`), /CustomAlgorithm is not supported/],
    [child('Bad', second + compare('B', 1)), /depends on B/],
  ])('costs only its own packets: %#', async (bad, cause) => {
    const { reached, faults, unusable } = await outcomes(bad);
    expect([reached, unusable]).toEqual(['Good,Root,Good', ['Bad']]);
    expect(faults).toEqual([
      expect.stringMatching(/packet 1, of APID 2, needs the unusable container Bad: line \d/),
    ]);
    expect(faults[0]).toMatch(cause);
    expect(await outcomes(bad, { containers: ['Good'] })).toMatchObject({
      reached: 'Good,Good',
      faults: [],
    });
  });

  it.each([
    child('Bad', compare('B', 2), entry('B')),
    child('Bad', compare('MODE', 'HIHG')),
    child('Bad', second, '', 'Nothing'),
    child('Bad', second, '', 'Bad'),
  ])('costs no packet if none can be its own: %#', async (bad) => {
    expect(await outcomes(bad)).toMatchObject({
      reached: 'Good,Root,Root,Good',
      faults: [],
      unusable: ['Bad'],
    });
  });

  it('leaves its packets to its base, with a warning, if nothing tells them apart', async () => {
    const bad = child('Bad', '<CustomAlgorithm/>');
    expect(await outcomes(bad)).toMatchObject({
      reached: 'Good,Root,Root,Good',
      warnings: [expect.stringMatching(/Bad cannot be told from those of Root/)],
    });
    const abstract = await outcomes(bad, {}, (text) =>
      text.replace('name="Root"', '$& abstract="true"'),
    );
    expect([abstract.reached, abstract.faults.length]).toEqual(['Good,Good', 2]);
  });

  it('takes its descendants with it, and is in no layout', () => {
    const document = xtce(
      TYPES,
      '',
      good + child('Bad', second, entry('Nothing')) + child('Worse', '', '', 'Bad'),
    );
    expect(Object.keys(unusable(document))).toEqual(['Bad', 'Worse']);
    expect(
      new PacketDecoder(parseXtce(document)).layouts().map(({ container }) => container),
    ).toEqual(['Root', 'Good']);
    expect(() => new PacketDecoder(parseXtce(document), { containers: ['Worse'] })).toThrow(
      /Nothing is not defined/,
    );
  });
});

it('finds the one of many children, by a wide field or by another', () => {
  const many = [1, 2, 3].map((value) => child(`C${value}`, compare('K', value))).join('');
  const document = xtce({ K: integer(64) }, undefined, many + child('Other', compare('APID', 2)));
  const decoder = new PacketDecoder(parseXtce(document));
  const reach = (value: number, apid: number) => () =>
    decoder.decode(packet(`${value}`.padStart(16, '0'), apid))!.container;
  expect([reach(2, 1)(), reach(4, 1)(), reach(4, 2)()]).toEqual(['C2', 'Root', 'Other']);
  expect(reach(3, 2)).toThrow(/several containers hold: C3, Other/);
});

describe('several roots', () => {
  const header = ['ID', 'APID', 'COUNT', 'LENGTH'].map((name) => entry(name)).join('');
  const kind = (name: string, criteria: string, entries: string) =>
    part(`${name}Base`, header + entries, 'abstract="true"') +
    child(name, criteria, '', `${name}Base`);
  const document = xtce(
    TYPES,
    '',
    [
      kind('Long', compare('APID', 1) + compare('N', 1), entry('N') + entry('W') + entry('A')),
      kind('Short', compare('APID', 1) + compare('N', 2), entry('N') + entry('B')),
      kind('Alone', compare('APID', 2), entry('A')),
      kind('Bad', compare('APID', 3), entry('Nothing')),
      part('Table', entry('A'), 'abstract="true"') + child('Row', compare('A', 0), '', 'Table'),
    ].join(''),
  ).replace(/<SequenceContainer name="Root">[^]*?<\/SequenceContainer>/, '');

  it('are chosen among by the criteria of their children', () => {
    const faults: string[] = [];
    const decoder = new PacketDecoder(parseXtce(document), {
      onFault: ({ message }) => faults.push(message),
    });
    const packets = [
      packet('01000203'),
      packet('0205'),
      packet('07', 2),
      packet('0305'),
      packet('0105'),
      packet('00', 3),
      packet('00', 4),
      packet('0206'),
    ];
    expect(packets.map((one) => decoder.decode(one)?.container ?? '-').join()).toBe(
      'Long,Short,Alone,-,-,-,-,Short',
    );
    expect(faults).toEqual([
      expect.stringMatching(/field W needs 16 bits/),
      expect.stringMatching(/unusable container BadBase/),
    ]);
    expect(Object.fromEntries(decoder.tally().notDefined)).toEqual({ 1: 1, 4: 1 });
  });

  it('are listed with their APIDs, apart from what is no packet', () => {
    const { containers } = describeDefinition(parseXtce(document, { everything: true }));
    const rows = containers
      .filter(({ base }) => base)
      .map(({ name, role, apids }) => `${name} ${role} ${apids}`);
    expect(rows).toEqual([
      'Long packet 1',
      'Short packet 1',
      'Alone packet 2',
      'Bad packet 3',
      'Row unreached ',
    ]);
    expect(containers.find(({ name }) => name === 'Short')!.fields.at(-1)).toEqual({
      name: 'B',
      type: 'uint8',
      isArray: false,
      bitOffset: 56,
      bits: 8,
    });
  });

  it('refuse a packet that two of them claim', () => {
    const twice = document.replace(compare('N', 2), compare('N', 1));
    expect(() => decodeXtce(twice, '01000203')).toThrow(
      /could start in each of LongBase, ShortBase/,
    );
  });
});
