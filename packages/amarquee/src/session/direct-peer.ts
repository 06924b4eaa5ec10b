import { checkWritable, join, type Names, PathPattern, resolve } from '../path.js';
import type { RunInfo } from '../privileges.js';
import { asMarqueeError, MarqueeError, Status } from '../status.js';
import { encode, type Frame, operationName, Report } from '../wire/frame.js';
import { encodeFault, encodeInfo } from '../wire/payloads.js';
import type { Link } from '../connection/link.js';
import { type BaseSession, Message } from './base-session.js';

/** The other end of a direct session. There is no tree: its operations become our messages. */
export class DirectPeer {
  readonly #link: Link;
  readonly #session: BaseSession;
  readonly #home: Names;
  /** The last operation that meant nothing here. Its sender is told only if it asks to confirm. */
  #unimplemented: { id: number; error: MarqueeError } | undefined;

  constructor(link: Link, session: BaseSession, home: Names) {
    this.#link = link;
    this.#session = session;
    this.#home = home;
  }

  perform(frame: Frame): void {
    try {
      const message = this.#messageOf(frame);
      if (message) this.#link.inbox.post(message);
    } catch (error) {
      this.#answer(encodeFault(Report.error, frame.id, asMarqueeError(error)));
    }
  }

  #messageOf({ kind, id, path, data }: Frame): Message | undefined {
    const session = this.#session;
    const name = operationName(kind);
    switch (name) {
      case 'set':
      case 'stream':
        return new Message(session, 'node', 0, this.#own(resolve(path, this.#home)), data);
      case 'delete': {
        const levels = new PathPattern(path, this.#home).levels.map(({ source }) => source);
        return new Message(session, 'node', 0, this.#own(levels));
      }
      case 'message':
        return new Message(session, 'message', 0, join(this.#home), data ?? Buffer.of(0));
      case 'ping':
        this.#answer(encode(Report.ping, { id }));
        return new Message(session, 'ping', 0);
      case 'info':
        this.#answer(encodeInfo(id, this.#info));
        return Message.ofInfo(session, 0, this.#info);
      case 'confirm':
        if (this.#unimplemented?.id === id) {
          this.#answer(encodeFault(Report.error, id, this.#unimplemented.error));
        }
        return void this.#answer(encode(Report.confirmed, { id }));
      default: {
        const detail = `The operation ${name ?? kind} needs a hub, and this session is direct.`;
        this.#unimplemented = { id, error: new MarqueeError(Status.UNIMPLEMENTED, detail) };
        return Message.ofError(session, 0, this.#unimplemented.error);
      }
    }
  }

  /** With no tree, the memory that the peer takes here is that of its unread messages. */
  get #info(): RunInfo {
    const { maxBuffered: allowed, inbox } = this.#link;
    const available = Math.max(0, allowed - inbox.bytes);
    return { allowed, allocated: inbox.bytes, available, privileges: 0, obtainable: 0 };
  }

  #own(names: Names): string {
    return join(checkWritable(names, this.#home));
  }

  #answer(frame: Buffer): void {
    const link = this.#link;
    if (link.socket!.writableLength > link.maxBuffered) link.overflow('sent');
    else link.write(frame);
  }
}
