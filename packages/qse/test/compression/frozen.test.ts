import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { spell, unpack } from './streams.js';

// Every later release must read these files, so never write them again. They hold synthetic events
// with every kind of block, some with bits flipped. The digest is of the words that went in.
it.each([1, 2])('reads version 1 at level %d', (level) => {
  const stream = readFileSync(
    new URL(`../fixtures/event-stream-1-level-${level}.bin`, import.meta.url),
  );
  const { events, sides } = unpack([stream]);
  expect(events).toHaveLength(52);
  expect(
    createHash('sha256')
      .update(spell([...events, ...sides]).join(';'))
      .digest('hex'),
  ).toBe('c5c0f375904be6d51abeb5127aa856a44b6d08710fb089477d8c9923b5c53884');
});
