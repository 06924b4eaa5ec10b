import { type OnReadOpts, Socket } from 'node:net';

/**
 * Node gives each read a fresh buffer of at most 64 KiB, and touching fresh memory costs more than
 * copying. So every socket of a thread reads into this one, and its messages are copied out at once.
 */
let shared: Buffer | undefined;

/** Node's `onread` option. `receive` must be done with the bytes when it returns. */
export function sharedRead(receive: (bytes: Buffer) => void): OnReadOpts {
  const buffer = (shared ??= Buffer.allocUnsafeSlow(512 * 1024));
  return {
    buffer,
    callback: (length) => {
      receive(buffer.subarray(0, length));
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
  const onread = sharedRead((bytes) => socket.emit('data', bytes));
  const options = { handle, onread, pauseOnCreate: true, allowHalfOpen: true };
  const socket = new Socket(options);
  // The listener counts the first socket, so the two end together.
  socket.on('close', () => accepted.destroy());
  return socket;
}
