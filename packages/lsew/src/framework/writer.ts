import {
  type CloseReason,
  DatagramBuilder,
  type DatagramContext,
  DatagramNumbering,
  DEFAULT_DATAGRAM_BYTES,
  endsRun,
  EventState,
  EventTracker,
  MAX_DATAGRAM_BYTES,
  type Mode,
  type RecordedState,
  type RunContext,
  runContext,
  type TimeServices,
  toTimestamp,
  tryAddContext,
} from '@glast/lsf';
import { checkRange } from '@glast/status';
import { settled, WriterError } from '../error.js';
import {
  checkDestination,
  type DatagramCallbacks,
  type DatagramWriterOptions,
  PHYSICS_APID,
  type PlacingWriterOptions,
  type RunOptions,
} from './options.js';
import { Outlet } from './outlet.js';

/** Room for the headers, the standard context and a little more. */
const MIN_DATAGRAM_BYTES = 128;

/**
 * The datagram framework: it opens a datagram when an event needs one, writes the standard context,
 * lets the application's callbacks fill it, and posts it when it is full.
 *
 * @typeParam User - What {@link DatagramWriter.addUser} takes.
 * @remarks C: `LSEW_dgmFw`, `LSEW_dgmFwInit`
 * @group Datagrams of your own
 */
export class DatagramWriter<User = Uint8Array> {
  /** The application's callbacks. Any can be replaced between events. */
  readonly callbacks: DatagramCallbacks<User>;

  readonly #builder: DatagramBuilder;
  readonly #apid: number;
  readonly #endBytes: number;
  readonly #oversizeBytes: number;
  readonly #time: TimeServices | undefined;
  readonly #outlet: Outlet | undefined;
  readonly #lastState = new EventState();
  #datagramBytes = DEFAULT_DATAGRAM_BYTES;
  #tracker: EventTracker;
  #run: RunContext;
  #running = false;
  /** The run, with a place that is replaced on closing. */
  #context: DatagramContext;
  #numbering = new DatagramNumbering();
  /** The size of the open datagram, or 0 if none is open. */
  #openBytes = 0;
  #oversize = false;
  #events = 0;

  /** Makes a writer. Until {@link DatagramWriter.start} says otherwise, it writes run 0. */
  constructor(options: DatagramWriterOptions<User> | PlacingWriterOptions<User>) {
    checkDestination(options);
    const { begin, event, user, end, cpu, origin, time } = options;
    this.callbacks = { begin, event, user, end, post: 'post' in options ? options.post : () => {} };
    this.#builder = new DatagramBuilder(options.type);
    this.#apid = checkRange('apid', options.apid ?? PHYSICS_APID, 0, 0x7ff);
    this.#outlet = 'sink' in options ? new Outlet(options.sink, this.#apid) : undefined;
    this.#endBytes =
      (checkRange('endBytes', options.endBytes ?? 0, 0, MAX_DATAGRAM_BYTES) + 3) & ~3;
    this.datagramBytes = options.datagramBytes ?? DEFAULT_DATAGRAM_BYTES;
    const { oversizeBytes = MAX_DATAGRAM_BYTES } = options;
    this.#oversizeBytes = checkRange('oversizeBytes', oversizeBytes, 0, MAX_DATAGRAM_BYTES);
    this.#time = time;
    this.#tracker = new EventTracker({ time });
    this.#run = runContext({ cpu, origin });
    this.#context = unplaced(this.#run);
  }

  /** The size at which a datagram is full. A change holds from the next one on. */
  get datagramBytes(): number {
    return this.#datagramBytes;
  }

  set datagramBytes(bytes: number) {
    const least = MIN_DATAGRAM_BYTES + this.#endBytes;
    this.#datagramBytes = checkRange('datagramBytes', bytes, least, MAX_DATAGRAM_BYTES);
  }

  /**
   * The run that is being written.
   *
   * @remarks C: `LSEW_dgmFwCtxPub`
   */
  get run(): RunContext {
    return this.#run;
  }

  /** The number of the open datagram, or else of the next. */
  get number(): number {
    return this.#numbering.number;
  }

  /** The counters and tones of this run. Call its `update` for each event that is not added. */
  get tracker(): EventTracker {
    return this.#tracker;
  }

  /**
   * The words that the open datagram still has room for, or 0 if none is open.
   *
   * @remarks C: `LSEW_dgmFwLeft32`
   */
  get wordsLeft(): number {
    return this.#openBytes === 0 ? 0 : this.#builder.bytesLeft >> 2;
  }

  /**
   * Starts a run, after stopping one that is under way. Datagram numbers and counters start afresh.
   *
   * @remarks C: `LSEW_dgmFwRunStart`
   */
  start({ runId, startTime, mode, reason = 'start' }: RunOptions = {}): void {
    const { cpu, origin } = this.#run;
    const run = runContext({ runId, startTime, mode, cpu, origin });
    const numbering = new DatagramNumbering(reason);
    this.flush('stop');
    this.#run = run;
    this.#context = unplaced(run);
    this.#tracker = new EventTracker({ startTime, time: this.#time });
    this.#running = true;
    this.#numbering = numbering;
  }

  /**
   * Closes the open datagram, sets the mode and counts the change.
   *
   * @param modeChanges - The count from now on, for a writer that sees only a part of the run.
   * @remarks C: `LSEW_dgmFwModeChange`
   */
  changeMode(mode: Mode, modeChanges: number = this.#run.modeChanges + 1): void {
    const run = runContext({ mode, modeChanges }, this.#run);
    this.flush('modeChange');
    this.#run = run;
    this.#context = unplaced(run);
  }

  /**
   * Shows an event to the tracker and adds it.
   *
   * @returns `false` if it is too large for any datagram. The writer can go on.
   * @remarks C: `LSEW_dgmFwEvtAdd`
   */
  add(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    recorded?: RecordedState,
  ): boolean {
    this.postHeld();
    this.#tracker.update(words, start, end, recorded);
    return this.addTracked(words, start, end, this.#tracker);
  }

  /**
   * Adds an event whose counters and tones are known already.
   *
   * @returns `false` if it is too large for any datagram. The writer can go on.
   * @remarks C: `datagram_retry`
   */
  addTracked(words: Uint32Array, start: number, end: number, state: EventState): boolean {
    this.postHeld();
    this.#running = true;
    if (state !== this.#tracker) this.#tracker.restore(state.words);
    if (this.#openBytes !== 0) {
      if (!this.#oversize && this.#tryEvent(words, start, end, state)) return true;
      this.#close('full');
    }
    if (this.#tryFirstEvent(this.#datagramBytes, words, start, end, state)) return true;
    const bytes = this.#oversizeBytes;
    return bytes > this.#datagramBytes && this.#tryFirstEvent(bytes, words, start, end, state);
  }

  /**
   * Has the `user` callback add something to the open datagram.
   *
   * @returns `false` if none is open or it has no room. The `begin` callback can then add it to the next.
   * @remarks C: `LSEW_dgmFwUsrAdd`
   */
  addUser(information: User): boolean {
    if (!this.callbacks.user) throw new RangeError('give the writer a user callback first');
    return (
      this.#openBytes !== 0 && settled('user', this.callbacks.user(this.#builder, information))
    );
  }

  /**
   * Posts the open datagram. If none is open and the reason ends or pauses the run, an empty one
   * tells the ground.
   *
   * @throws {@link WriterError} if the end contribution does not fit. The datagram stays open, and a
   * flush with one of the `abort` reasons posts it without.
   * @remarks C: `LSEW_dgmFwFlush`
   */
  flush(reason: CloseReason = 'stop'): void {
    const last = endsRun(reason);
    this.postHeld();
    const pauses = reason.startsWith('pause') && !this.#numbering.openReason.startsWith('resume');
    if ((last || pauses) && this.#running && this.#openBytes === 0) {
      this.#lastState.restore(this.#tracker.words);
      this.#tryOpen(Math.max(this.#datagramBytes, this.#oversizeBytes), this.#tracker);
    }
    if (this.#openBytes !== 0) this.#close(reason);
    if (last) this.#running = false;
    this.postHeld();
  }

  /**
   * Posts the datagram that was held back because the sink's memory was dry, if there is one.
   *
   * @throws {@link WriterError} `LSEW_NO_BUFFER` if it still is.
   */
  postHeld(): void {
    this.#outlet?.drain();
  }

  #tryFirstEvent(
    bytes: number,
    words: Uint32Array,
    start: number,
    end: number,
    state: EventState,
  ): boolean {
    this.#oversize = bytes > this.#datagramBytes;
    if (this.#tryOpen(bytes, state) && this.#tryEvent(words, start, end, state)) return true;
    this.#openBytes = 0;
    return false;
  }

  #tryOpen(bytes: number, state: EventState): boolean {
    this.#builder.reset(bytes - this.#endBytes);
    this.#events = 0;
    const opened =
      tryAddContext(this.#builder, this.#context, state) &&
      (settled('begin', this.callbacks.begin?.(this.#builder, state)) ?? true);
    this.#openBytes = opened ? bytes : 0;
    return opened;
  }

  #tryEvent(words: Uint32Array, start: number, end: number, state: EventState): boolean {
    if (!settled('event', this.callbacks.event(this.#builder, words, start, end, state)))
      return false;
    this.#lastState.restore(state.words);
    this.#events++;
    return true;
  }

  #close(closeReason: CloseReason): void {
    const builder = this.#builder;
    builder.capacity = this.#openBytes;
    if (
      settled('end', this.callbacks.end?.(builder)) === false &&
      !closeReason.startsWith('abort')
    ) {
      builder.capacity = this.#openBytes - this.#endBytes;
      throw new WriterError(
        'LSEW_NO_ROOM',
        `the end of datagram ${this.number} does not fit; raise endBytes, or flush('abort') to post it without`,
      );
    }
    const draft = builder.draft();
    const events = this.#events;
    this.#numbering.stamp(draft, events, closeReason);
    this.#openBytes = 0;
    if (this.#outlet) return this.#outlet.post(draft, this.#lastState, events);
    const timestamp = toTimestamp(this.#lastState.time);
    const bytes = draft.bytes.slice(0, draft.length);
    this.callbacks.post({ bytes, apid: this.#apid, timestamp, events });
  }
}

function unplaced(run: RunContext): DatagramContext {
  return { ...run, number: 0, openReason: 'start', closeReason: 'full' };
}
