import { type OnReadOpts, Socket } from 'node:net';

/**
 * Node gives each read a fresh buffer of at most 64 KiB, and touching fresh memory costs more than
 * copying. So every socket of a thread reads into this one, and its messages are copied out at once.
 */
let shared: Buffer | undefined;

/** Names a better place than the shared buffer for a socket's next read, if it knows one. */
export type Landing = () => Buffer | undefined;

const landings = new WeakMap<Socket, Landing>();

/** Node's `onread` option. `receive` must be done with the shared buffer when it returns. */
export function sharedRead(receive: (bytes: Buffer) => void, landing: Landing): OnReadOpts {
  return {
    buffer: () => landing() ?? (shared ??= Buffer.allocUnsafeSlow(512 * 1024)),
    callback: (length, buffer) => {
      receive((buffer as Buffer).subarray(0, length));
      return true;
    },
  };
}

/**
 * Gives an accepted, paused socket the `onread` option, which `createServer` does not pass on, by
 * moving its handle to a new socket. That one emits `data` as usual, but from the shared buffer.
 * The handle is not public: a runtime without one keeps the ordinary socket.
 */
export function withSharedRead(accepted: Socket): Socket {
  const inner = accepted as Socket & { _handle?: { useUserBuffer?: unknown } | null };
  const handle = inner._handle;
  if (typeof handle?.useUserBuffer !== 'function') return accepted;
  inner._handle = null;
  // The constructor asks for the first landing, before there is a socket.
  let landing: Landing = () => undefined;
  const onread = sharedRead(
    (bytes) => socket.emit('data', bytes),
    () => landing(),
  );
  const options = { handle, onread, pauseOnCreate: true, allowHalfOpen: true };
  const socket = new Socket(options);
  landing = () => landings.get(socket)?.();
  // The listener counts the first socket, so the two end together.
  socket.on('close', () => accepted.destroy());
  return socket;
}

/** Steers the reads of a socket from `withSharedRead`. Any other socket takes no notice. */
export function steerReads(socket: Socket, landing: Landing): void {
  landings.set(socket, landing);
}
