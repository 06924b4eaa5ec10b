import { PacketEncoder, parseDefinition, PRIMARY_HEADER_FIELDS } from '@glast/ccsds-fields';
import type { Job } from '../job.js';

const START = Date.UTC(2025, 2, 20, 9) / 1000;
const ORBIT_SECONDS = 5580;
const SPAN_SECONDS = 3 * ORBIT_SECONDS;

/** A parameter's type in XTCE, given its name. */
type Type = (name: string) => string;

const bitsOf = (bits: number, encoding = 'unsigned', inside = ''): string =>
  `<IntegerDataEncoding sizeInBits="${bits}" encoding="${encoding}">${inside}</IntegerDataEncoding>`;

const whole =
  (bits: number): Type =>
  (name) =>
    `<IntegerParameterType name="${name}" signed="false">${bitsOf(bits)}</IntegerParameterType>`;

const measured =
  (bits: number, step: number, unit: string, encoding?: string): Type =>
  (name) => {
    const term = `<Term coefficient="${step}" exponent="1"/>`;
    const scale = `<DefaultCalibrator><PolynomialCalibrator>${term}</PolynomialCalibrator></DefaultCalibrator>`;
    const units = `<UnitSet><Unit>${unit}</Unit></UnitSet>`;
    return `<FloatParameterType name="${name}">${units}${bitsOf(bits, encoding, scale)}</FloatParameterType>`;
  };

const signed = (bits: number, step: number, unit: string): Type =>
  measured(bits, step, unit, 'twosComplement');

const states =
  (bits: number, ...labels: string[]): Type =>
  (name) => {
    const list = labels.map((label, value) => `<Enumeration value="${value}" label="${label}"/>`);
    return `<EnumeratedParameterType name="${name}">${bitsOf(bits)}<EnumerationList>${list.join('')}</EnumerationList></EnumeratedParameterType>`;
  };

const unixTime: Type = (name) =>
  `<AbsoluteTimeParameterType name="${name}"><Encoding units="seconds">${bitsOf(32)}</Encoding><ReferenceTime><Epoch>UNIX</Epoch></ReferenceTime></AbsoluteTimeParameterType>`;

/** The angle round the orbit, how much sunlight there is, and noise from −1 to 1. */
interface Moment {
  readonly angle: number;
  readonly sun: number;
  readonly noise: () => number;
}

type Channel = readonly [Type, (moment: Moment) => number | string];

const { sin, cos, max } = Math;

const KINDS: { name: string; apid: number; every: number; channels: Record<string, Channel> }[] = [
  {
    name: 'Power',
    apid: 100,
    every: 4,
    channels: {
      battery_voltage: [
        measured(12, 0.0025, 'V'),
        ({ angle, sun, noise }) => 7.6 - 0.35 * cos(angle) + 0.18 * sun + 0.01 * noise(),
      ],
      battery_current: [
        signed(12, 0.001, 'A'),
        ({ sun, noise }) => 1.3 * sun - 0.62 + 0.03 * noise(),
      ],
      array_current: [
        measured(12, 0.0005, 'A'),
        ({ angle, sun, noise }) => sun * (1.5 + 0.2 * sin(9 * angle) + 0.02 * noise()),
      ],
      heater: [states(1, 'off', 'on'), ({ angle }) => (sin(angle - 0.7) < -0.8 ? 'on' : 'off')],
      power_mode: [
        states(3, 'safe', 'eclipse', 'charging'),
        ({ sun }) => (sun > 0.5 ? 'charging' : 'eclipse'),
      ],
    },
  },
  {
    name: 'Thermal',
    apid: 101,
    every: 20,
    channels: {
      battery_temperature: [
        signed(16, 0.01, '°C'),
        ({ angle, noise }) => 12 + 6 * sin(angle - 0.9) + 0.1 * noise(),
      ],
      panel_temperature: [
        signed(16, 0.01, '°C'),
        ({ angle, sun, noise }) => 30 * sin(angle - 0.4) + 20 * sun + 0.4 * noise(),
      ],
      radio_temperature: [
        signed(16, 0.01, '°C'),
        ({ angle, noise }) => 21 + 9 * max(0, sin(angle / 3)) ** 40 + 0.2 * noise(),
      ],
    },
  },
  {
    name: 'Attitude',
    apid: 200,
    every: 3,
    channels: {
      rate_x: [
        signed(16, 0.0001, '°/s'),
        ({ angle, noise }) => 0.06 * sin(14 * angle) * cos(angle) + 0.006 * noise(),
      ],
      rate_y: [
        signed(16, 0.0001, '°/s'),
        ({ angle, noise }) => 0.065 + 0.02 * cos(11 * angle) + 0.006 * noise(),
      ],
      rate_z: [signed(16, 0.0001, '°/s'), ({ noise }) => 0.008 * noise()],
      wheel_speed: [
        signed(16, 1, 'rpm'),
        ({ angle, noise }) => 900 + 1100 * ((angle / 4) % 1) + 8 * noise(),
      ],
      magnetic_field: [
        measured(16, 0.001, 'µT'),
        ({ angle, noise }) => 35 - 11 * cos(2 * angle) + 0.2 * noise(),
      ],
    },
  },
];

const HEADER = [
  ...PRIMARY_HEADER_FIELDS.map(({ name, bits }) => [name, whole(bits)] as const),
  ['time', unixTime] as const,
];
const TYPES = [
  ...HEADER,
  ...KINDS.flatMap(({ channels }) =>
    Object.entries(channels).map(([name, [type]]) => [name, type] as const),
  ),
];

const entries = (names: readonly string[]): string =>
  `<EntryList>${names.map((name) => `<ParameterRefEntry parameterRef="${name}"/>`).join('')}</EntryList>`;

const CONTAINERS = KINDS.map(({ name, apid, channels }) => {
  const criteria = `<RestrictionCriteria><Comparison parameterRef="PKT_APID" value="${apid}"/></RestrictionCriteria>`;
  return `<SequenceContainer name="${name}">${entries(Object.keys(channels))}<BaseContainer containerRef="Packet">${criteria}</BaseContainer></SequenceContainer>`;
});

/** The definition of a made-up cubesat's housekeeping. */
export const CUBESAT_XTCE = `<SpaceSystem name="Sample" xmlns="http://www.omg.org/spec/XTCE/20180204"><TelemetryMetaData>
<ParameterTypeSet>${TYPES.map(([name, type]) => type(name)).join('\n')}</ParameterTypeSet>
<ParameterSet>${TYPES.map(([name]) => `<Parameter name="${name}" parameterTypeRef="${name}"/>`).join('\n')}</ParameterSet>
<ContainerSet><SequenceContainer name="Packet" abstract="true">${entries(HEADER.map(([name]) => name))}</SequenceContainer>
${CONTAINERS.join('\n')}</ContainerSet>
</TelemetryMetaData></SpaceSystem>`;

/** Three orbits of it. */
export async function cubesatPackets(job: Job): Promise<Uint8Array[]> {
  const encoder = new PacketEncoder(parseDefinition(CUBESAT_XTCE));
  const packets: Uint8Array[] = [];
  let seed = 1;
  const noise = (): number => (seed = (48_271 * seed) % 0x7fff_ffff) / 2 ** 30 - 1;
  for (let second = 0; second < SPAN_SECONDS; second++) {
    const angle = (2 * Math.PI * second) / ORBIT_SECONDS;
    const moment = { angle, sun: (1 + Math.tanh(60 * (sin(angle) + 0.4))) / 2, noise };
    for (const { name, apid, every, channels } of KINDS) {
      if (second % every !== 0) continue;
      const values = Object.entries(channels).map(
        ([field, [, value]]) => [field, value(moment)] as const,
      );
      const fields = { time: START + second, ...Object.fromEntries(values) };
      packets.push(
        encoder.encode({ container: name, apid, sequenceCount: second / every, fields }),
      );
    }
    await job(second / SPAN_SECONDS);
  }
  return packets;
}
