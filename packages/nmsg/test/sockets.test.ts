import { randomBytes } from 'node:crypto';
import { Socket } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { dial, dialRaw, frame, serve, WELCOME } from './helpers.js';

function spyOnSockets(method: 'setKeepAlive' | 'push') {
  const spy = vi.spyOn(Socket.prototype, method);
  onTestFinished(() => spy.mockRestore());
  return spy.mock;
}

it.each([
  [undefined, [[true, 15_000]]],
  [4000, [[true, 4000]]],
  [10, [[true, 1000]]],
  [Infinity, []],
])('sets keepAlive %s on the sockets of both ends', async (keepAlive, expected) => {
  const spy = spyOnSockets('setKeepAlive');
  await dial(await serve({ keepAlive }), { keepAlive });
  expect(spy.calls).toEqual([...expected, ...expected]);
});

it.each([true, false])('serves whether or not it can move a handle: %s', async (canMove) => {
  const server = await serve();
  if (!canMove) {
    let owner = (await dialRaw(server)).socket._handle;
    while (!Object.hasOwn(owner, 'useUserBuffer')) owner = Object.getPrototypeOf(owner);
    const { useUserBuffer } = owner;
    owner.useUserBuffer = undefined;
    onTestFinished(() => void (owner.useUserBuffer = useUserBuffer));
  }
  const pushes = spyOnSockets('push');
  const messages = [70_000, 3, 600_000].map((length) => randomBytes(length));
  const { socket, received } = await dialRaw(server);
  socket.end(Buffer.concat(messages.map((data) => frame(0, data))));
  const expected = Buffer.concat([WELCOME, ...messages.map((data) => frame(1, data))]);
  expect((await received).subarray(0, expected.length).equals(expected)).toBe(true);

  // Only an ordinary socket passes what it reads through its stream.
  const readers = pushes.contexts.filter((_, call) => pushes.calls[call][0] !== null);
  expect(readers.some((reader) => reader !== socket)).toBe(!canMove);
});
