import { expect, it, onTestFinished, vi } from 'vitest';
import { sendDownlink } from '../src/index.js';
import { fileOf } from './helpers.js';
import { ground } from './link-helpers.js';

it('starts its wait afresh each time that the ground takes something', async () => {
  const { port, stored } = await ground();
  // Three requests' worth of 16-byte datagrams.
  const bytes = Buffer.alloc(3 * 2 ** 20, '0bbcc0000009' + '00'.repeat(10), 'hex');
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const outcome = await sendDownlink(fileOf(bytes), {
    port,
    giveUpSeconds: 1,
    onStored: () => void vi.advanceTimersByTime(2000),
  });
  expect(outcome).toMatchObject({ bytes: bytes.length, complete: true });
  expect(stored().equals(bytes)).toBe(true);
});
