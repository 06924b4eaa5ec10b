import type { Socket } from 'node:net';
import { type Packer, Parcel } from './packer.js';

/** With this much unsent in the socket, further frames wait here, where they can be merged. */
const SOCKET_WINDOW = 256 * 1024;
/** Frames are gathered into writes of about this size. */
const PARCEL_BYTES = 128 * 1024;
/** Roughly what a waiting frame costs beyond its bytes. */
const ENTRY_OVERHEAD = 256;

interface Entry {
  readonly frame: Buffer;
  readonly id: number;
  readonly isAnswer: boolean;
}

export interface OutboxEvents {
  /** Called once, when the backlog passes its limit. Nothing more is sent. */
  overflowed(): void;
  /** Called when some of the backlog has left. */
  progressed(): void;
}

/**
 * What the hub has to tell one client. A frame is encoded once for all its recipients, and gets its
 * id as it is written to this client.
 */
export class Outbox {
  readonly #socket: Socket;
  readonly #packer: Packer;
  readonly #maxBacklog: number;
  readonly #events: OutboxEvents;
  readonly #parcel = new Parcel();
  #flushScheduled = false;
  /** From a write that fills the socket's window until the backlog has left. */
  #congested = false;
  /** In the order of sending. An entry that a newer value may replace has a text key. */
  readonly #backlog = new Map<string | number, Entry>();
  #serial = 0;
  #backlogBytes = 0;
  #answerBytes = 0;
  #closed = false;

  constructor(socket: Socket, packer: Packer, maxBacklog: number, events: OutboxEvents) {
    this.#socket = socket;
    this.#packer = packer;
    this.#maxBacklog = maxBacklog;
    this.#events = events;
    socket.on('drain', () => this.#catchUp());
  }

  /** Whether the client's own operations should wait until it has read their answers. */
  get hasUnreadAnswers(): boolean {
    return this.#answerBytes > 0;
  }

  /** Sends the result of one of the client's operations. */
  answer(frame: Buffer, id: number): void {
    if (this.#congested) this.#hold(this.#serial++, { frame, id, isAnswer: true });
    else this.#append(frame, id);
  }

  /** Sends news. If it has to wait, news of the same `topic` and `id` replaces it. */
  notify(frame: Buffer, id: number, topic?: string): void {
    if (!this.#congested) return this.#append(frame, id);
    const key = topic === undefined ? this.#serial++ : `${id}${topic}`;
    // The newer value goes to the back, so the client sees a subsequence of what happened.
    this.#release(key);
    this.#hold(key, { frame, id, isAnswer: false });
  }

  /** Hands the socket what is left, and takes nothing more. */
  close(): void {
    for (const { frame, id } of this.#backlog.values()) this.#append(frame, id);
    this.#flush();
    this.#backlog.clear();
    this.#closed = true;
  }

  #hold(key: string | number, entry: Entry): void {
    if (this.#closed) return;
    // The limit is checked first, so that a single frame of any size can always wait.
    if (this.#backlogBytes - this.#answerBytes > this.#maxBacklog) {
      this.#backlog.clear();
      this.close();
      return this.#events.overflowed();
    }
    this.#backlog.set(key, entry);
    this.#count(entry, 1);
  }

  #release(key: string | number): void {
    const entry = this.#backlog.get(key);
    if (entry === undefined) return;
    this.#backlog.delete(key);
    this.#count(entry, -1);
  }

  #count({ frame, isAnswer }: Entry, sign: 1 | -1): void {
    const bytes = sign * (frame.length + ENTRY_OVERHEAD);
    this.#backlogBytes += bytes;
    if (isAnswer) this.#answerBytes += bytes;
  }

  #catchUp(): void {
    this.#congested = false;
    for (const [key, { frame, id }] of this.#backlog) {
      if (this.#congested) break;
      this.#release(key);
      this.#append(frame, id);
    }
    this.#events.progressed();
  }

  #append(frame: Buffer, id: number): void {
    if (this.#closed) return;
    this.#parcel.add(frame, id);
    if (this.#parcel.bytes >= PARCEL_BYTES) return this.#flush();
    if (!this.#flushScheduled) process.nextTick(this.#scheduledFlush);
    this.#flushScheduled = true;
  }

  readonly #scheduledFlush = (): void => {
    this.#flushScheduled = false;
    this.#flush();
  };

  #flush(): void {
    if (this.#parcel.count === 0) return;
    if (this.#socket.writable) this.#packer.write(this.#socket, this.#parcel);
    this.#parcel.clear();
    this.#congested ||= this.#socket.writableLength >= SOCKET_WINDOW;
  }
}
