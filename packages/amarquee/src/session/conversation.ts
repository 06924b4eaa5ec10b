import type { Socket } from 'node:net';
import { plainAddress } from '../network.js';
import { HOME_DEPTH, type Names, resolve } from '../path.js';
import { asMarqueeError, MarqueeError, Status } from '../status.js';
import { Decoder } from '../wire/decoder.js';
import { type Frame, MAX_DATA_BYTES, Report } from '../wire/frame.js';
import { decodeFault, decodeInfo, textOf } from '../wire/payloads.js';
import { DirectPeer } from './direct-peer.js';
import type { Link } from '../connection/link.js';
import type { MessageKind } from '../connection/contents.js';
import type { Standing } from '../standing/standing.js';
import { type BaseSession, Message } from './base-session.js';

/** Takes the messages of one operation, which then do not reach the session's inbox. */
export interface Route {
  post(message: Message): void;
  /** The peer has run the operation. */
  confirmed?(): void;
  /** Whether it is a watch, which outlasts a connection. */
  readonly isLasting?: boolean;
  /** The link has ended, or has lost the connection that the operation went on. */
  ended(error: MarqueeError): void;
}

/** Feeds a socket's frames to `onFrame`, until the stream or `onFrame` throws. */
export function readFrames(
  socket: Socket,
  onFrame: (frame: Frame) => void,
  onFault: (error: MarqueeError) => void,
): void {
  const decoder = new Decoder(MAX_DATA_BYTES);
  socket.on('data', (chunk: Buffer) => {
    try {
      decoder.push(chunk);
      for (let frame = decoder.next(); frame && !socket.destroyed; frame = decoder.next()) {
        onFrame(frame);
      }
    } catch (error) {
      onFault(asMarqueeError(error));
    }
  });
}

/** A session's side of the protocol: turns frames into messages, and sends each where it belongs. */
export class Conversation {
  /** Set by the session. */
  session!: BaseSession;
  /** What the hub holds for this client, where that must be known. */
  standing: Standing | undefined;
  /** Called at each welcome, before anything else is sent. */
  onWelcome: (() => void) | undefined;
  readonly link: Link;
  readonly routes = new Map<number, Route>();
  /** The most data that the peer takes in a frame. */
  maxData = MAX_DATA_BYTES;
  home: Names | undefined;
  /** Whether the welcome becomes an `arrival` message. */
  announcesWelcome = false;
  #directPeer: DirectPeer | undefined;

  constructor(link: Link) {
    this.link = link;
    link.onEnd((error) => {
      for (const route of this.routes.values()) route.ended(error);
      this.routes.clear();
    });
  }

  /** Opens the link, to a hub or else to the direct peer whose home is `peer`. */
  begin(home: Names, peer?: Names): void {
    this.home = home;
    this.#directPeer = peer && new DirectPeer(this.link, this.session, peer);
    this.link.open();
    this.link.socket!.on('data', this.link.regulate);
  }

  announce(path: string): void {
    const { socket, inbox } = this.link;
    const address = Buffer.from(plainAddress(socket!.remoteAddress));
    inbox.post(new Message(this.session, 'arrival', 0, path, address));
  }

  readonly receive = (frame: Frame): void => {
    const { link } = this;
    if (link.isOver) return;
    if (frame.kind === Report.farewell) {
      const { error, line } = decodeFault(frame);
      link.lose(error, line);
    } else if (link.state !== 'open') this.#welcomed(frame);
    else if (frame.kind < Report.welcome && this.#directPeer) this.#directPeer.perform(frame);
    else if (frame.kind === Report.confirmed) this.routes.get(frame.id)?.confirmed?.();
    else {
      this.standing?.heard(frame);
      this.deliver(this.#messageOf(frame));
    }
  };

  deliver(message: Message): void {
    (this.routes.get(message.id) ?? this.link.inbox).post(message);
  }

  #welcomed(frame: Frame): void {
    if (frame.kind !== Report.welcome) throw unexpected(frame);
    this.maxData = Math.min(frame.value, MAX_DATA_BYTES);
    this.begin(homeOf(frame.path), frame.data === null ? undefined : homeOf(textOf(frame)));
    this.onWelcome?.();
    if (this.announcesWelcome) this.announce(frame.path);
  }

  #messageOf(frame: Frame): Message {
    const { session } = this;
    switch (frame.kind) {
      case Report.node:
        return this.#withData('node', frame);
      case Report.message:
        return this.#withData('message', frame);
      case Report.system:
        return this.#withData('system', frame);
      case Report.parameter:
        return this.#withData('parameter', frame);
      case Report.ping:
        return new Message(session, 'ping', frame.id);
      case Report.info:
        return Message.ofInfo(session, frame.id, decodeInfo(frame));
      case Report.error: {
        const { error, line } = decodeFault(frame);
        return Message.ofError(session, frame.id, error, line);
      }
      default:
        throw unexpected(frame);
    }
  }

  #withData(kind: MessageKind, { id, path, data, value }: Frame): Message {
    return new Message(this.session, kind, id, path, data, value);
  }
}

function homeOf(path: string): Names {
  const names = resolve(path, []);
  if (names.length === HOME_DEPTH) return names;
  throw new MarqueeError(Status.UNKNOWN, 'The welcome names a home that is not /host/program.');
}

function unexpected({ kind }: Frame): MarqueeError {
  return new MarqueeError(Status.UNKNOWN, `The peer sent an unexpected frame, of kind ${kind}.`);
}
