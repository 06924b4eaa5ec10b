// The collaboration's XML dumps of flight configurations, turned into what a JSON file would hold.
import {
  type Cut,
  type EngineRegisters,
  ENGINES,
  type FilterKind,
  type Sampling,
} from '@glast/efc';
import { CONFIGS, GAMMA, LEU_PER_MEV, STATUS, VETOES } from '@glast/gfc';
import { DGN_GEM, DIAGNOSTIC, TRIGGER_CLASSES } from '../filters/diagnostic.js';
import { MIP, MIP_OFF_AXIS, MIP_VETOES } from '../filters/mip.js';
import type { Element } from './xml.js';

export type Dump =
  | { readonly holds: FilterKind; readonly value: object }
  | { readonly holds: 'engines'; readonly value: EngineRegisters };

const MAX_WORD = 0xffff_ffff;
const MAX_COUNT = 2 ** 31 - 1;
/** Later versions number the status bits differently, so their masks would be misread. */
const GAMMA_SCHEMA_VERSION = 1;

type Field = readonly [key: string, read: (element: Element) => number];

const count = (element: Element): number => element.integer(MAX_COUNT);
const energy = (element: Element): number =>
  LEU_PER_MEV * element.integer(Math.floor(MAX_COUNT / LEU_PER_MEV));

/** By group and element. One with no field holds the address of a table, or nothing. */
type Groups = Record<string, readonly [key: string, fields: Record<string, Field | undefined>]>;

const GAMMA_GROUPS: Groups = {
  GFC_ACD: [
    'acd',
    {
      TopSide_Energy_Max: ['topSideEmax', energy],
      TopSideFilter_Energy_Max: ['topSideFilterEmax', energy],
      Splash_Energy_Max: ['splashEmax', energy],
      Splash_Count: ['splashCount', count],
      Splash_Map: undefined,
    },
  ],
  GFC_ATF: ['atf', { Energy_Max: ['emax', energy], Shadowed_Map: undefined }],
  GFC_ZBottom: ['zbottom', { Energy_Min: ['emin', energy] }],
  GFC_CAL: [
    'cal',
    {
      Energy_Pass: ['epass', energy],
      Energy_Min: ['emin', energy],
      Energy_Max: ['emax', energy],
      Layer0_Ratio_Low: ['layer0RatioLo', count],
      Layer0_Ratio_High: ['layer0RatioHi', count],
    },
  ],
  GFC_TKR: [
    'tkr',
    {
      Row2_Energy_Max: ['row2Emax', energy],
      Row1_Energy_Max: ['row01Emax', energy],
      Top_Energy_Max: ['topEmax', energy],
      Zero_Track_Energy_Min: ['zeroTkrEmin', energy],
      Two_Track_Energy_Max: ['twoTkrEmax', energy],
      Skirt_Energy_Max: ['skirtEmax', energy],
    },
  ],
};

const MIP_GROUPS: Groups = {
  MFC_CAL: [
    'cal',
    { Energy_low: ['lowMeV', count], Energy_high: ['highMeV', count], N_Layers: ['layers', count] },
  ],
  MFC_TKR: ['tkr', { Placeholder: undefined }],
};

export function readDump(root: Element): Dump {
  if (root.is('LATC_XML')) return { holds: 'engines', value: readEngines(root.one('GEM')) };
  const [schema, second] = root.is('FSW') ? root.children.filter((child) => !child.is('FMX')) : [];
  if (second) second.refuse('is a second configuration. Keep one to a file.');

  if (schema?.is('GFC_DB_schema')) {
    const version = root.child('FMX')?.child('FMX_VERSION');
    if (version && count(version) !== GAMMA_SCHEMA_VERSION) {
      version.refuse(
        `is ${count(version)}, whose status bits are not known. Only version 1 is read.`,
      );
    }
    const limits = readGroups(parameters(schema, 'GFC_Params'), GAMMA_GROUPS);
    const sampling = readSampler(schema, CONFIGS.flight2008, VETOES, STATUS.HI_ENERGY);
    return { holds: GAMMA, value: { base: 'flight2008', ...limits, ...sampling } };
  }
  if (schema?.is('MFC_DB_schema')) {
    const limits = readGroups(parameters(schema, 'MFC_Params'), MIP_GROUPS);
    return { holds: MIP, value: { ...limits, ...readSampler(schema, MIP_OFF_AXIS, MIP_VETOES) } };
  }
  if (schema?.is('DFC_DB_schema')) {
    const classes = readClasses(parameters(schema, 'DFC_Params'));
    return {
      holds: DIAGNOSTIC,
      value: { classes, ...readSampler(schema, DGN_GEM, TRIGGER_CLASSES) },
    };
  }
  if (schema?.is('HFC_DB_schema')) {
    schema.refuse(
      'configures the heavy-ion filter, which is not built in because its rules are unknown. ' +
        'Write a handler of your own for it.',
    );
  }
  return (schema ?? root).refuse(
    'is not a dump of the gamma, MIP or diagnostic filter, or of the trigger engines. ' +
      'Check that it is the right file.',
  );
}

function parameters(schema: Element, name: string): Element {
  return schema.allowOnly(['EFC_Sampler', name]).one(name);
}

function readGroups(parent: Element, groups: Groups): object {
  parent.allowOnly(Object.keys(groups));
  const limits: Record<string, Record<string, number>> = {};
  for (const [name, [group, fields]] of Object.entries(groups)) {
    const element = parent.child(name)?.allowOnly(Object.keys(fields));
    for (const [fieldName, field] of Object.entries(fields)) {
      if (!field) continue;
      const [key, read] = field;
      (limits[group] ??= {})[key] = read((element ?? parent.one(name)).one(fieldName));
    }
  }
  return limits;
}

/** @param others - Bits that are no cuts, but mean something in the mask. */
function readSampler(schema: Element, base: Sampling, cuts: readonly Cut[], others = 0): object {
  const sampler = schema.one('EFC_Sampler').allowOnly(['Enabled', 'Prescalers']);
  const enabled = sampler.one('Enabled');
  const mask = enabled.integer(MAX_WORD);
  const unknown = cuts.reduce((rest, { bit }) => rest & ~(1 << bit), mask & ~others) >>> 0;
  if (unknown !== 0) {
    enabled.refuse(`has the bits 0x${unknown.toString(16)}, which are no cuts of this filter.`);
  }

  const prescalers = sampler.one('Prescalers');
  prescalers.allowOnly(['Prescale', 'Input_Prescale', 'Output_Prescale']);
  const lines = numbered(prescalers, 'Prescale', 'line', 32);
  const vetoes: Record<string, number> = {};
  for (const [bit, element] of lines.entries()) {
    const refresh = count(element);
    const cut = cuts.find((candidate) => candidate.bit === bit);
    if (!cut && refresh !== 0)
      element.refuse(`samples bit ${bit}, which is no cut of this filter.`);
    // A needless 0 would give the dump another key than the built-in configuration that it equals.
    if (cut && (refresh !== 0 || cut.name in base.prescale.vetoes)) vetoes[cut.name] = refresh;
  }
  const input = count(prescalers.one('Input_Prescale'));
  const output = count(prescalers.one('Output_Prescale'));
  return { mask, prescale: { input, output, vetoes } };
}

function readClasses(parent: Element): number[] {
  const map = parent.allowOnly(['DFC_GEM_map', 'DFC_Statistics']).one('DFC_GEM_map');
  const entries = numbered(map.allowOnly(['GEM_MAP']), 'GEM_MAP', 'condition', 256);
  return entries.map((entry) => entry.integer(0xffff));
}

/** The children that an attribute numbers from 0, in that order. Each must be there once. */
function numbered(parent: Element, name: string, attribute: string, length: number): Element[] {
  const found = new Map<number, Element>();
  for (const child of parent.children.filter((candidate) => candidate.is(name))) {
    const number = child.integer(length - 1, attribute);
    if (found.has(number)) child.refuse(`is given twice for ${attribute} ${number}. Keep one.`);
    found.set(number, child);
  }
  return Array.from(
    { length },
    (_, number) =>
      found.get(number) ?? parent.refuse(`has no <${name}> for ${attribute} ${number}.`),
  );
}

function readEngines(gem: Element): EngineRegisters {
  const schedule = gem.child('SCH');
  const engines = gem.child('TAM');
  if (!schedule || !engines) {
    return gem.refuse('has no <SCH> and <TAM>, so it is not the file of the trigger engines.');
  }
  const hex = (number: number): string => number.toString(16).toUpperCase().padStart(2, '0');
  return {
    conditions: Array.from({ length: 32 }, (_, word) =>
      schedule.one(`conditions_${hex(8 * word)}_${hex(8 * word + 7)}`).integer(MAX_WORD),
    ),
    engines: Array.from({ length: ENGINES }, (_, engine) =>
      engines.one(`engine_${engine.toString(16)}`).integer(MAX_WORD),
    ),
  };
}
