import type { ModeSetup } from '@glast/efc';
import { PhysicsWriter, type PlacedDatagram, type PlacedPhysics } from '@glast/lsew';
import { type CompressionLevel, EVENT_PARTS } from '@glast/lsf';
import type { CompressionKernel } from '../kernels/compression.kernel.js';
import type { Rows } from '../rows.js';
import type { RunIdentity } from '../summary.js';
import { RowPacker } from './row-packer.js';
import { TrayFiller } from './tray.js';

export interface CompressionSettings {
  readonly level: CompressionLevel | undefined;
  readonly datagramBytes: number | undefined;
}

/** All that a writer must know to take up the run where another left off. */
export interface TurnStart {
  readonly run: RunIdentity;
  readonly setup: ModeSetup;
  readonly modeChanges: number;
}

export interface CompressionOrder {
  readonly start: TurnStart | undefined;
  readonly tray: ArrayBufferLike;
  /** The kept events. */
  readonly rows: readonly number[];
  /** Ends the turn. It holds the words of the latest event's state, which time an empty datagram. */
  readonly end: Uint32Array | undefined;
}

export interface Compression {
  /** The datagrams that were finished, numbered as if this writer were the only one. */
  readonly datagrams: readonly PlacedDatagram[];
  /** What they lie on. */
  readonly tray: ArrayBufferLike;
  /** Their bytes, in the order of `EVENT_PARTS`. */
  readonly bytesByPart: readonly number[];
  /** The rows whose events fit no datagram. */
  readonly refused: readonly number[];
}

/** Compresses kept events for a turn at a time. A datagram stays open from one order to the next. */
export class Compressor {
  readonly #rows: Rows;
  readonly #settings: CompressionSettings;
  readonly #packer: RowPacker;
  readonly #buffers = new TrayFiller();
  #datagrams: PlacedDatagram[] = [];
  #bytesByPart: number[] = [];
  #writer: PhysicsWriter | undefined;

  constructor(rows: Rows, kernel: CompressionKernel, settings: CompressionSettings) {
    this.#packer = new RowPacker(rows, kernel);
    this.#rows = rows;
    this.#settings = settings;
  }

  compress({ start, tray, rows, end }: CompressionOrder): Compression {
    const datagrams = (this.#datagrams = []);
    const bytesByPart = (this.#bytesByPart = EVENT_PARTS.map(() => 0));
    this.#buffers.start(tray);
    const writer = start ? this.#begin(start) : this.#writer!;
    const refused = rows.filter((row) => !this.#add(writer, row));
    if (end) {
      writer.tracker.restore(end);
      writer.flush('stop');
    }
    return { datagrams, tray: this.#buffers.bytes.buffer, bytesByPart, refused };
  }

  #begin({ run, setup, modeChanges }: TurnStart): PhysicsWriter {
    const sink = { buffers: this.#buffers, post: (placed: PlacedPhysics) => this.#note(placed) };
    this.#writer ??= new PhysicsWriter({
      ...this.#settings,
      origin: run.origin,
      packer: this.#packer,
      sink,
    });
    this.#writer.start(run);
    this.#writer.notify({ ...setup, modeChanges });
    return this.#writer;
  }

  #note({ bitsByPart, ...datagram }: PlacedPhysics): void {
    this.#datagrams.push(datagram);
    bitsByPart.forEach((bits, part) => (this.#bytesByPart[part]! += bits >> 3));
  }

  #add(writer: PhysicsWriter, row: number): boolean {
    const rows = this.#rows;
    const { words, layout } = rows;
    this.#packer.row = row;
    const outcome = writer.addTracked(
      words,
      rows.startOf(row),
      rows.endOf(row),
      words,
      row + layout.state,
      words,
      row + layout.results,
    );
    return outcome !== 'refused';
  }
}
