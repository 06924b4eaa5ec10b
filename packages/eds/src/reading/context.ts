/**
 * A one-second pulse and the time that the spacecraft gave for it.
 *
 * @group Recorded context
 */
export interface TimeTone {
  /** Mission seconds, since 2001. */
  seconds: number;
  /** The GEM's tick counter at the pulse. */
  ppsTime: number;
  /** The GEM's count of pulses, modulo 128. */
  ppsSeconds: number;
  /** Not 0 if the tone was incomplete. */
  incomplete: number;
  /** For how many tones the time has been extrapolated. */
  flywheeling: number;
  /** The flags that are set, such as `missingTimeTone` or `missingGps`. */
  flags: string[];
}

/**
 * A value of an enumeration, with the name that the file gives it.
 *
 * @group Recorded context
 */
export interface Labelled {
  /** The number. */
  value: number;
  /** Text from the file: treat it as untrusted. */
  label: string;
}

/**
 * The counters that the flight software extends to 64 bits.
 *
 * @group Recorded context
 */
export interface ExtendedCounters {
  /** Ticks. */
  elapsed: bigint;
  /** Ticks during which the instrument was live. */
  livetime: bigint;
  /** Triggers dropped by prescalers. */
  prescaled: bigint;
  /** Triggers discarded while busy. */
  discarded: bigint;
  /** The event's sequence number. */
  sequence: bigint;
  /** Triggers in the dead zone. */
  deadZone: bigint;
}

/**
 * The run that an event belongs to.
 *
 * @group Recorded context
 */
export interface RunContext {
  /** The instrument, a test bed, or a host. */
  platform: Labelled;
  /** Orbit, ground or simulation. */
  origin: Labelled;
  /** The id that the ground gave the run. */
  groundId: number;
  /** When the run started, in mission seconds. */
  startTime: number;
}

/**
 * The datagram that carried an event down.
 *
 * @group Recorded context
 */
export interface DatagramContext {
  /** Mode changes so far in the run. */
  modeChanges: number;
  /** Datagrams so far in the run. */
  count: number;
  /** What opening it did to the run. */
  openAction: Labelled;
  /** Why it was opened. */
  openReason: Labelled;
  /** The processor that wrote it. */
  crate: Labelled;
  /** The mode of the run. */
  mode: Labelled;
  /** What closing it did to the run. */
  closeAction: Labelled;
  /** Why it was closed. */
  closeReason: Labelled;
}

/**
 * What the ground containers, `lpa` and `evt`, record beside each event.
 *
 * @group Recorded context
 */
export interface EventContext {
  /** The spacecraft id. */
  spacecraft: number;
  /** The APID of the packets that carried the event. */
  apid: number;
  /** Their time stamp, in seconds since 1970. */
  utc: number;
  /** The latest time tone. */
  current: TimeTone;
  /** The one before. */
  previous: TimeTone;
  /** The extended counters. */
  counters: ExtendedCounters;
  /** The run. */
  run: RunContext;
  /** The datagram. */
  datagram: DatagramContext;
}
