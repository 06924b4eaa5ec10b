import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ChannelReceiver, ChannelSender, closeChannel, createChannel } from '../src/index.js';
import { sleepersOn, statusOf } from './support.js';

function open(options) {
  const handle = createChannel(options);
  const [sender, receiver] = [new ChannelSender(handle), new ChannelReceiver(handle)];
  const post = (size) => {
    const offset = sender.tryReserve(size);
    if (offset !== undefined) sender.send();
    return offset;
  };
  return { handle, sender, receiver, post };
}

it('delivers whole packets in order, however they are freed', () => {
  const sizes = fc.record({
    capacity: fc.integer({ min: 16, max: 600 }),
    maxPacketSize: fc.integer({ min: 1, max: 200 }),
  });
  const step = fc.tuple(fc.constantFrom('send', 'receive', 'free'), fc.nat(), fc.nat());
  fc.assert(
    fc.property(sizes, fc.array(step, { maxLength: 200, size: 'max' }), (options, steps) => {
      const { sender, receiver } = open(options);
      const [sent, held] = [[], []];
      for (const [mark, [action, a, b]] of steps.entries()) {
        if (action === 'send') {
          const size = a % (options.maxPacketSize + 1);
          const offset = sender.tryReserve(size);
          if (offset === undefined) {
            expect(sent.length + held.length).toBeGreaterThan(0);
            continue;
          }
          expect(offset % 8).toBe(0);
          sender.bytes.set(Array(size).fill(mark), offset);
          sender.send(b % (size + 1));
          sent.push({
            offset,
            text: Array(b % (size + 1))
              .fill(mark)
              .join(),
          });
        } else if (action === 'receive') {
          expect(receiver.tryReceive()).toBe(sent[0]?.offset);
          held.push(...sent.splice(0, 1));
        } else if (held.length > 0) {
          const [{ offset, text }] = held.splice(a % held.length, 1);
          expect(receiver.view(offset).join()).toBe(text);
          receiver.free(offset);
        }
      }
    }),
  );
});

it('fills its capacity, runs on past the end, and wraps', () => {
  const { receiver, post } = open({ capacity: 64 });
  expect([post(16), post(9), post(64), post(0)]).toEqual([8, 32, 56, undefined]);
  receiver.free(receiver.tryReceive());
  expect([post(17), post(16), post(0)]).toEqual([undefined, 8, undefined]);
});

it('grows a packet in place', () => {
  const { sender, receiver } = open({ capacity: 64 });
  sender.bytes.set([1, 2], sender.tryReserve(2));
  sender.cancel();
  sender.bytes[sender.tryReserve(3) + 2] = 3;
  sender.send();
  expect([...receiver.view(receiver.tryReceive())]).toEqual([1, 2, 3]);
});

it('delivers what was sent before a close, then ends', async () => {
  const { handle, sender, receiver, post } = open({ capacity: 16 });
  post(16);
  const reserving = sender.reserve(8);
  closeChannel(handle);
  expect([await reserving, sender.closed, receiver.ended]).toEqual([undefined, true, false]);
  expect([await receiver.receive(), await receiver.receive()]).toEqual([8, undefined]);
  expect([receiver.receiveSync(), receiver.ended]).toEqual([undefined, true]);
});

it('closes when a loop over it is left', async () => {
  const { sender, receiver, post } = open({ capacity: 64 });
  post(1);
  for await (const packet of receiver) if (packet.length === 1) break;
  expect(sender.closed).toBe(true);
});

it('leaves nothing behind after a timeout or an abort', async () => {
  const { handle, sender, receiver, post } = open({ capacity: 16 });
  const controller = new AbortController();
  const { signal } = controller;
  expect(await receiver.receive({ timeout: 1, signal })).toBeUndefined();
  expect(receiver.receiveSync(1)).toBeUndefined();
  expect([sleepersOn(handle), getEventListeners(signal, 'abort')]).toEqual([0, []]);

  post(16);
  expect(sender.reserveSync(8, 1)).toBeUndefined();
  const reserving = sender.reserve(8, { signal });
  controller.abort('enough');
  await expect(reserving).rejects.toBe('enough');
  await expect(receiver.receive({ signal })).rejects.toBe('enough');
  expect(sleepersOn(handle)).toBe(0);
  receiver.free(receiver.tryReceive());
  expect(post(8)).toBe(8);
});

it('refuses misuse and carries on', () => {
  const { handle, sender, receiver } = open({ capacity: 64 });
  expect(statusOf(() => createChannel({ capacity: 8 }))).toBe('CHANNEL_SIZE');
  expect(statusOf(() => new ChannelSender(undefined))).toBe('CHANNEL_HANDLE');
  expect(statusOf(() => new ChannelSender(handle))).toBe('CHANNEL_STATE');
  expect(statusOf(() => sender.send())).toBe('CHANNEL_STATE');
  for (const size of [65, -1, 1.5, NaN]) {
    expect(statusOf(() => sender.tryReserve(size))).toBe('CHANNEL_SIZE');
  }
  sender.tryReserve(16);
  expect(statusOf(() => sender.tryReserve(1))).toBe('CHANNEL_STATE');
  expect(statusOf(() => sender.send(17))).toBe('CHANNEL_SIZE');
  sender.send();
  expect(statusOf(() => receiver.free(8))).toBe('CHANNEL_MISS');
  expect(receiver.tryReceive()).toBe(8);
  for (const offset of [0, 9, 16, 2 ** 32 + 8, undefined]) {
    expect(statusOf(() => receiver.free(offset))).toBe('CHANNEL_MISS');
  }
  receiver.free(8);
  expect(statusOf(() => receiver.free(8))).toBe('CHANNEL_MISS');
});
