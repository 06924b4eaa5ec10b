import { PacketFileWriter } from '@glast/eds';
import { PhysicsReader } from '@glast/qse';
import { isGlastError } from '@glast/status';
import type { DownlinkCell } from './listing.js';

/** What to make of each event, as data that can be sent to a worker. */
export interface DecodeSettings {
  readonly ebf: boolean;
  readonly lines: boolean;
  readonly rows: boolean;
  /** Whether the bytes are to cross to another thread. */
  readonly shared: boolean;
}

export interface DecodeTask {
  /** Each with the index of its first event, and the number of its run. */
  readonly datagrams: readonly {
    readonly bytes: Uint8Array;
    readonly index: number;
    readonly run: number;
  }[];
  /** Memory that an earlier job's bytes have been taken from. */
  readonly room: ArrayBufferLike | undefined;
}

export interface Decoded {
  /** These two lie in one buffer, which the next task may have as its room. */
  readonly ebf: Uint8Array;
  readonly lines: Uint8Array;
  readonly rows: DownlinkCell[][];
  /** The datagrams that could not be read to their ends, by their places in the task. */
  readonly refusals: {
    readonly place: number;
    readonly detail: string;
    readonly eventsRead: number;
  }[];
}

export interface DecodeJobs {
  decode(task: DecodeTask): Decoded;
}

export async function createJobs(settings: DecodeSettings): Promise<DecodeJobs> {
  // Listing needs the gamma filter's package, which a worker is quicker to start without.
  const listing = settings.lines || settings.rows ? await import('./listing.js') : undefined;
  const reader = new PhysicsReader();
  const writer = new PacketFileWriter();
  const encoder = new TextEncoder();

  return {
    decode({ datagrams, room }) {
      const rows: Decoded['rows'] = [];
      const refusals: Decoded['refusals'] = [];
      let text = '';
      datagrams.forEach(({ bytes, index, run }, place) => {
        let read = 0;
        try {
          for (const header = reader.open(bytes); reader.next(); read++) {
            if (settings.lines) text += `${listing!.lineOf(index + read, reader, header)}\n`;
            if (settings.rows) rows.push(listing!.rowOf(index + read, run, reader, header));
            // Only a writer of one's own sends an event of no words, and a packet cannot hold one.
            if (settings.ebf && reader.length > 0) writer.add(reader.words, 0, reader.length);
          }
        } catch (error) {
          if (!isGlastError(error)) throw error;
          refusals.push({ place, detail: error.detail, eventsRead: read });
        }
      });

      // The lines are ASCII, a byte a character.
      const size = writer.byteLength + text.length;
      if (!room || room.byteLength < size) {
        room = new (settings.shared ? SharedArrayBuffer : ArrayBuffer)(Math.ceil(1.5 * size));
      }
      const ebf = new Uint8Array(room, 0, writer.byteLength);
      const lines = new Uint8Array(room, ebf.length, text.length);
      ebf.set(writer.take());
      encoder.encodeInto(text, lines);
      return { ebf, lines, rows, refusals };
    },
  };
}
