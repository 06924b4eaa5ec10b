import type { Socket } from 'node:net';
import { part, plainAddress } from '../network.js';
import { checkName, join } from '../path.js';
import { asMarqueeError, MarqueeError, Status } from '../status.js';
import { Decoder } from '../wire/decoder.js';
import { encode, type Frame, Operation, operationName, PREFACE, Report } from '../wire/frame.js';
import { encodeFault } from '../wire/payloads.js';
import { Account } from './account.js';
import { Member } from './member.js';
import { type HubContext, Operations, type Work } from './operations.js';
import { Outbox } from './outbox.js';

/** How many milliseconds one client's operations run before the others get their turn. */
const TIME_SLICE = 20;

/** One socket of the hub: admits its client, and runs the client's operations in order. */
export class Connection {
  readonly address: string;
  readonly #socket: Socket;
  readonly #hub: HubContext;
  readonly #decoder: Decoder;
  readonly #outbox: Outbox;
  readonly #seat: () => void;
  #admitted: { member: Member; operations: Operations } | undefined;
  /** The rest of the last chunk. The socket is paused until this is done. */
  #work: Work | undefined;
  /** Whether it has used its slice, and waits for its next turn. */
  #resting = false;
  #inputEnded = false;
  #closed = false;

  /** `seat` is called for a client that is otherwise welcome, and throws if the hub has no room. */
  constructor(socket: Socket, hub: HubContext, seat: () => void) {
    this.#seat = seat;
    const { maxData, maxBacklog } = hub.settings.limits;
    this.address = plainAddress(socket.remoteAddress);
    this.#socket = socket;
    this.#hub = hub;
    this.#decoder = new Decoder(maxData);
    this.#outbox = new Outbox(socket, hub.packer, maxBacklog, {
      // This arises in the midst of another client's change, which must finish first.
      overflowed: () => process.nextTick(() => this.close(fellBehind(maxBacklog))),
      progressed: this.#run,
    });

    // What a client sent before it hung up is still carried out.
    socket.allowHalfOpen = true;
    socket.on('data', (chunk: Buffer) => {
      this.#work = this.#digest(chunk);
      this.#run();
    });
    socket.on('end', () => {
      this.#inputEnded = true;
      this.#run();
    });
    socket.on('error', (error) => this.close(asMarqueeError(error)));
    socket.write(PREFACE);
  }

  /** Removes the client's nodes and hangs up, telling it the reason if there is one. */
  close(reason?: MarqueeError): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#outbox.close();
    if (reason && this.#socket.writable)
      this.#socket.write(encodeFault(Report.farewell, -1, reason));
    void part(this.#socket);

    const member = this.#admitted?.member;
    const detail = reason?.detail ?? '';
    if (member) {
      this.#hub.tree.expel(member);
      this.#hub.report({ type: 'left', client: member.path, detail });
    } else if (reason) this.#hub.report({ type: 'refused', client: this.address, detail });
  }

  readonly #run = (): void => {
    if (this.#resting) return;
    const deadline = performance.now() + TIME_SLICE;
    try {
      while (this.#work && !this.#closed) {
        if (this.#outbox.hasUnreadAnswers) return void this.#socket.pause();
        if (performance.now() > deadline) return this.#rest();
        if (this.#work.next().done) this.#work = undefined;
      }
      if (this.#inputEnded) this.close();
      else this.#socket.resume();
    } catch (error) {
      this.close(asMarqueeError(error));
    }
  };

  #rest(): void {
    this.#socket.pause();
    this.#resting = true;
    setImmediate(() => {
      this.#resting = false;
      this.#run();
    });
  }

  *#digest(chunk: Buffer): Work {
    this.#decoder.push(chunk);
    for (let frame = this.#decoder.next(); frame; frame = this.#decoder.next()) {
      if (this.#admitted) yield* this.#perform(this.#admitted.operations, frame);
      else this.#admit(frame);
      yield;
    }
  }

  /** A refused operation costs an error report, where a bad stream costs the connection. */
  *#perform(operations: Operations, frame: Frame): Work {
    try {
      const name = operationName(frame.kind);
      if (name === undefined || name === 'hello') {
        throw new MarqueeError(Status.UNIMPLEMENTED, `The hub has no operation ${frame.kind}.`);
      }
      const work = operations[name](frame);
      if (work) yield* work;
    } catch (error) {
      this.#outbox.answer(encodeFault(Report.error, frame.id, asMarqueeError(error)), frame.id);
    }
  }

  #admit(hello: Frame): void {
    const { tree, settings, report } = this.#hub;
    if (hello.kind !== Operation.hello) throw denied('The first frame must be a hello.');
    const home = [settings.hostName(this.address), hello.path].map(checkName);
    if (!settings.clients.matches(home)) throw denied(`The hub does not admit ${join(home)}.`);
    if (tree.find(home)) throw denied(`${join(home)} is connected already. Choose another name.`);

    this.#seat();
    const account = new Account(settings.limits);
    const member = new Member(home, account, this.#outbox, (reason) => this.close(reason));
    this.#admitted = { member, operations: new Operations(this.#hub, member) };
    const { maxData } = settings.limits;
    this.#outbox.answer(encode(Report.welcome, { path: member.path, value: maxData }), 0);
    tree.admit(member, this.address);
    report({ type: 'joined', client: member.path, detail: '' });
  }
}

export function denied(detail: string): MarqueeError {
  return new MarqueeError(Status.ACCESS_DENIED, detail);
}

function fellBehind(maxBacklog: number): MarqueeError {
  return new MarqueeError(
    Status.NO_SERVER_MEM,
    `This client fell more than ${maxBacklog} bytes behind, and later values are lost to it. ` +
      "Read faster, subscribe to less, or raise the hub's backlog limit.",
  );
}
