// Dumps in the collaboration's form, with values of our own.
const tags = (values: Record<string, unknown>): string =>
  Object.entries(values)
    .map(
      ([name, value]) =>
        `<${name}>${typeof value === 'object' ? `\n${tags(value as never)}` : (value as string)}</${name}>\n`,
    )
    .join('');

function dump(prefix: string, mask: string, prescales: Record<number, number>, parameters: string) {
  const lines = Array.from(
    { length: 32 },
    (_, line) => `<Prescale line="${line}">${prescales[line] ?? 0}</Prescale>\n`,
  );
  const Prescalers = lines.reverse().join('') + tags({ Input_Prescale: 0, Output_Prescale: 7 });
  const schema = { EFC_Sampler: { Enabled: mask, Prescalers }, [`${prefix}_Params`]: parameters };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tags({ FSW: { FMX: { FMX_VERSION: 1 }, [`${prefix}_DB_schema`]: schema } })}`;
}

export const GAMMA_DUMP = dump(
  'GFC',
  '0x00200400',
  { 21: 9 },
  tags({
    GFC_ACD: {
      TopSide_Energy_Max: 1,
      TopSideFilter_Energy_Max: 2,
      Splash_Energy_Max: 3,
      Splash_Count: 5,
      Splash_Map: '0x1',
    },
    GFC_ATF: { Energy_Max: 6, Shadowed_Map: '0x2' },
    GFC_ZBottom: { Energy_Min: 7 },
    GFC_CAL: {
      Energy_Pass: 8,
      Energy_Min: 9,
      Energy_Max: 10,
      Layer0_Ratio_Low: 11,
      Layer0_Ratio_High: 12,
    },
    GFC_TKR: {
      Row2_Energy_Max: 13,
      Row1_Energy_Max: 14,
      Top_Energy_Max: 15,
      Zero_Track_Energy_Min: 16,
      Two_Track_Energy_Max: 17,
      Skirt_Energy_Max: 18,
    },
  }),
);

export const MIP_DUMP = dump(
  'MFC',
  '0x48000000',
  { 27: 3 },
  tags({
    MFC_CAL: { Energy_low: 2, Energy_high: 30, N_Layers: 4 },
    MFC_TKR: { Placeholder: 0 },
  }),
);

const hex = (number: number) => number.toString(16).padStart(2, '0');

export const DIAGNOSTIC_DUMP = dump(
  'DFC',
  '0x00018000',
  { 16: 2 },
  tags({
    DFC_GEM_map: Array.from(
      { length: 256 },
      (_, n) => `<GEM_MAP condition="0x${hex(n)}">0x${hex(n)}</GEM_MAP>\n`,
    ).join(''),
  }),
);

export const ENGINES_DUMP = tags({
  LATC_XML: {
    GEM: {
      SCH: Object.fromEntries(
        Array.from({ length: 32 }, (_, n) => [
          `conditions_${hex(8 * n)}_${hex(8 * n + 7)}`,
          '0xfedcba98',
        ]),
      ),
      TAM: Object.fromEntries(
        Array.from({ length: 16 }, (_, n) => [`engine_${n.toString(16)}`, n]),
      ),
    },
  },
});
