import { messageOf } from '@glast/status';
import { inRange, MarqueeError, Status } from '../status.js';
import type { SocketSession } from './socket-session.js';

/**
 * What a framing hook may read and change, besides the bytes.
 *
 * @remarks C: `QProtocolStopMarkerMessage`
 * @typeParam UserData - What the hook keeps from call to call.
 * @group Raw sockets
 */
export interface FrameContext<UserData = number> {
  /** The id of the message, from 0 to 2³¹ − 1. It is 0 at each call. */
  id: number;
  /** The hook's own, kept from call to call. */
  userData: UserData;
  /** The session whose input this is, so that one hook can serve several. */
  readonly session: SocketSession;
}

/**
 * Says how many of the buffered bytes make the next message, or 0 to wait for more. Either give the
 * length of one object and set `context.id` to say which kind, or give the length of all the whole
 * objects. The bytes are valid only during the call.
 *
 * @remarks C: `QProtocolStopMarkerHook`
 * @typeParam UserData - What the hook keeps from call to call.
 * @group Raw sockets
 */
export type FramingHook<UserData = number> = (
  bytes: Buffer,
  context: FrameContext<UserData>,
) => number;

/**
 * How a raw session cuts its input into messages.
 *
 * @typeParam UserData - What the hook keeps from call to call.
 * @group Raw sockets
 */
export interface FramingOptions<UserData = number> {
  /**
   * The most bytes in a message. It doubles whenever the hook needs more. Default 64 KiB.
   *
   * @remarks C: `QRAWSESSION_MAXBUFFERSIZE`
   */
  readonly maxBufferSize?: number;
  /** How far the hook may make that grow, before the session fails. Default 16 MiB. */
  readonly maxFrameSize?: number;
  /**
   * Finds where messages end. Without it, input arrives in arbitrary pieces.
   *
   * @remarks C: `QRAWSESSION_PROTOCOLSTOPHOOK`
   */
  readonly hook?: FramingHook<UserData>;
  /**
   * The hook's first `userData`. Default 0.
   *
   * @remarks C: `QRAWSESSION_PROTOCOLSTOPHOOK_USERDATA`
   */
  readonly userData?: UserData;
  /**
   * Whether bytes that make no whole frame when the link ends arrive as a `leftover`. Default true.
   *
   * @remarks C: `QRAWSESSION_RECEIVE_EXCEEDING_DATA`
   */
  readonly deliverLeftover?: boolean;
}

/** Cuts a raw stream into messages, by size or by a hook. */
export class Framer<UserData> {
  /** Set before the first input. */
  session!: SocketSession;
  maxBufferSize: number;
  readonly #maxFrameSize: number;
  readonly #hook: FramingHook<UserData>;
  readonly #userData: UserData;
  #context: FrameContext<UserData> | undefined;
  /** Messages are views of this, so it is only ever appended to. */
  #buffer: Buffer = Buffer.alloc(0);
  #start = 0;
  #end = 0;

  constructor(options: FramingOptions<UserData>) {
    const { hook = (bytes) => bytes.length, userData = 0 as UserData } = options;
    this.maxBufferSize = inRange('maxBufferSize', options.maxBufferSize ?? 65_536, 1);
    this.#maxFrameSize = inRange('maxFrameSize', options.maxFrameSize ?? 16 * 2 ** 20, 1);
    this.#hook = hook;
    this.#userData = userData;
  }

  /** The bytes that are in no message yet. */
  get rest(): Buffer {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  /** Yields each message that `chunk` completes, and then throws if the hook fails. */
  *cut(chunk: Buffer): Generator<{ id: number; data: Buffer }, void> {
    const context = (this.#context ??= { id: 0, userData: this.#userData, session: this.session });
    this.#append(chunk);
    while (this.#start < this.#end) {
      const end = Math.min(this.#end, this.#start + this.maxBufferSize);
      const length = this.#ask(this.#buffer.subarray(this.#start, end), context);
      if (length > 0) {
        const data = this.#buffer.subarray(this.#start, (this.#start += length));
        yield { id: context.id, data };
      } else if (end < this.#end) this.#grow();
      else return;
    }
  }

  #append(chunk: Buffer): void {
    const { rest } = this;
    if (rest.length === 0) {
      [this.#buffer, this.#start, this.#end] = [chunk, 0, chunk.length];
      return;
    }
    if (this.#end + chunk.length > this.#buffer.length) {
      this.#buffer = Buffer.alloc(2 * rest.length + chunk.length);
      [this.#start, this.#end] = [0, rest.copy(this.#buffer)];
    }
    this.#end += chunk.copy(this.#buffer, this.#end);
  }

  #ask(bytes: Buffer, context: FrameContext<UserData>): number {
    try {
      context.id = 0;
      const length = this.#hook(bytes, context);
      inRange('Its id', context.id, 0);
      return inRange('Its result', length, 0, bytes.length);
    } catch (cause) {
      throw new MarqueeError(Status.UNKNOWN, `The framing hook failed: ${messageOf(cause)}`, cause);
    }
  }

  #grow(): void {
    if (this.maxBufferSize >= this.#maxFrameSize) {
      const detail = `The framing hook finds no frame in ${this.maxBufferSize} bytes. Check it, or raise maxFrameSize.`;
      throw new MarqueeError(Status.NO_CLIENT_MEM, detail);
    }
    this.maxBufferSize = Math.min(2 * this.maxBufferSize, this.#maxFrameSize);
  }
}
