import { createHash } from 'node:crypto';
import type { Socket } from 'node:net';
import { connect, createServer, type SecureContextOptions, type TLSSocket } from 'node:tls';
import { LoginError } from './error.js';

// Specified in docs/formats/login.md.
/**
 * What both ends know: bytes, or text as UTF-8. Someone who records a login can try guesses at
 * leisure, so make it random and at least 16 bytes long.
 *
 * @group Log in
 */
export type Secret = string | Uint8Array;

/**
 * The first word from a client that has a secret: `LOGN` in ASCII, big-endian.
 *
 * @group Wire format
 */
export const KNOCK = 0x4c4f474e;

const KNOCK_BYTES = Buffer.alloc(4);
KNOCK_BYTES.writeUInt32BE(KNOCK);
const IDENTITY = 'glast';
/** A key from Node's `pskCallback` works with the SHA-256 suites alone. No authority is trusted. */
const TLS: SecureContextOptions = {
  minVersion: 'TLSv1.3',
  ciphers: 'TLS_AES_128_GCM_SHA256:TLS_CHACHA20_POLY1305_SHA256',
  ca: [],
};
/** How long a refused peer gets to read our last words. */
const LINGER_MILLISECONDS = 1000;

/**
 * Login and encryption by TLS 1.3 with a pre-shared key. Each end proves that it knows the secret.
 * Neither call has a time limit: destroy the socket to end one.
 *
 * @group Log in
 */
export class Login {
  readonly #key: Buffer;
  readonly #notice: Uint8Array;

  /**
   * Both ends give the same two arguments.
   *
   * @param notice - What the server says first, in the clear. Make it your protocol's way to refuse
   * a client, so that one without a secret learns at once that it needs one.
   * @throws {@link LoginError} `LOGIN_EMPTY`
   */
  constructor(secret: Secret, notice: Uint8Array) {
    if (!(secret.length > 0)) throw new LoginError('LOGIN_EMPTY', 'the secret is empty.');
    // TLS limits the length of a key, and a digest gives every secret the same.
    this.#key = createHash('sha256').update(secret).digest();
    this.#notice = Uint8Array.from(notice);
  }

  /**
   * The server's half. Gives the socket to use from then on.
   *
   * @throws {@link LoginError} after hanging up.
   */
  accept(socket: Socket): Promise<TLSSocket> {
    return shakeHands(socket, async () => {
      socket.write(this.#notice);
      if ((await hear(socket, KNOCK_BYTES)) !== 'expected') {
        throw new LoginError('LOGIN_MISSING', 'it gave no secret, and was refused.');
      }
      return new Promise((resolve, reject) => {
        createServer({ ...TLS, pskCallback: () => this.#key }, resolve)
          .on('tlsClientError', (cause) => reject(handshakeError(cause)))
          .emit('connection', socket);
      });
    });
  }

  /**
   * The client's half, on a socket that is connected or connecting. Gives the socket to use from
   * then on.
   *
   * @throws {@link LoginError} after hanging up.
   */
  enter(socket: Socket): Promise<TLSSocket> {
    return shakeHands(socket, async () => {
      socket.write(KNOCK_BYTES);
      const heard = await hear(socket, this.#notice);
      if (heard === 'nothing') throw handshakeError(socket.errored);
      if (heard === 'other') {
        const advice = 'Give it the same secret, or leave out yours.';
        throw new LoginError('LOGIN_MISSING', `it asks for no secret. ${advice}`);
      }
      return new Promise((resolve, reject) => {
        const secured = connect({
          ...TLS,
          socket,
          pskCallback: () => ({ psk: this.#key, identity: IDENTITY }),
          // A server that answers with a certificate has not shown that it knows the secret.
          rejectUnauthorized: true,
          checkServerIdentity: () => new Error('a certificate is no substitute for the secret'),
        });
        secured.on('secureConnect', () => resolve(secured));
        secured.on('error', (cause: Error) => reject(handshakeError(cause)));
        secured.on('close', () => reject(handshakeError(undefined)));
      });
    });
  }
}

async function shakeHands(socket: Socket, shake: () => Promise<TLSSocket>): Promise<TLSSocket> {
  const ignore = (): void => {};
  socket.on('error', ignore);
  try {
    return (await shake()).on('error', ignore);
  } catch (error) {
    // Closing on unread input sends a reset, which can overtake the notice.
    if (!socket.destroyed) socket.resume().end();
    setTimeout(() => socket.destroy(), LINGER_MILLISECONDS).unref();
    throw error;
  }
}

/** Reads for as long as the input agrees with `expected`, and leaves what follows it unread. */
function hear(socket: Socket, expected: Uint8Array): Promise<'expected' | 'other' | 'nothing'> {
  return new Promise((resolve) => {
    let matched = 0;
    const settle = (heard: 'expected' | 'other' | 'nothing'): void => {
      socket.off('data', onData).off('end', onEnd).off('close', onEnd).pause();
      resolve(heard);
    };
    const onEnd = (): void => settle('nothing');
    const onData = (chunk: Buffer): void => {
      const part = chunk.subarray(0, expected.length - matched);
      if (!part.equals(expected.subarray(matched, (matched += part.length))))
        return settle('other');
      if (matched < expected.length) return;
      settle('expected');
      socket.unshift(chunk.subarray(part.length));
    };
    if (socket.destroyed) return onEnd();
    socket.on('data', onData).on('end', onEnd).on('close', onEnd).resume();
  });
}

/** What the system reports is a lost connection. What TLS reports is a disagreement. */
function handshakeError(cause: NodeJS.ErrnoException | null | undefined): LoginError {
  const isLost = !cause || cause.errno !== undefined || cause.code === 'ECONNRESET';
  return isLost
    ? new LoginError('LOGIN_BROKEN', 'the connection ended during the login.', { cause })
    : new LoginError('LOGIN_WRONG', 'it has a different secret. Give both ends the same one.', {
        cause,
      });
}
