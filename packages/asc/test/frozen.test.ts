import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { CounterReader } from '../src/index.js';

// Written by the first release. Never make them again: every later release must read them as they are.
const RAW_GZIPPED = `
H4sIAAAAAAACA+3QQQpBQRzH8d/jUeopGwewJhs7KzZOYWHhTM5kZeMQnELqJQulp56U+nw385+Zmk9Nhukk612qFEnGyWCR
Z91rvUzq+XI7nR/zh1Upk/RfTstU6SWjZdP7xbQJKGZp1zHJ/v17397/Oj6fz+fz+Xw+n8/n8/l8Pp/P5/P5fD6fz+fz+Xw+
n8//V7/u0PLe//P5fD6fz+fz+Xw+n8/n8/l8Pp/P5/PrNtvV/A7T7vRvYEEAAA==`;
const ZLIB = `
AA0AAgAAASAADAABAAAAFQAACTMAAAAAAAAAAAAAA+gAAAAAACEAAAAAA+f+ztMAACEAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAADAAEAAAABgAAAAAAAAAAAAAAAAAAAAQADAAGAAEAKgAAA+gAAAAAACEAAAAAA+f+ztMA
ACEAAAAAAAAAAAAAASsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB4nO3OwQnAIBAAwaSflJWarMmyfPg7FNGPgjMg
ogvHPQAAAAAAAAAAwdv5a53ZObqu67qu6/q63fvpuq7rd/YvvPNf/1pnZo6u67qu67o+kMJ92H66ruv6nb0Ae9QZugDLBTYM`;

it.each([
  ['raw', gunzipSync(Buffer.from(RAW_GZIPPED, 'base64'))],
  ['zlib', Buffer.from(ZLIB, 'base64')],
])('reads a %s sample of version 0', (encoding, bytes) => {
  const { counters, ...sample } = new CounterReader().read(bytes);
  expect(sample).toMatchObject({
    encoding,
    context: { runId: 9 },
    keys: { calibration: 4 },
    first: { sequence: 0, time: { seconds: 1000 } },
    last: { sequence: 299 },
  });
  expect(counters.tiles().filter(({ singles }) => singles > 0)).toMatchObject([
    { name: '021', singles: 300, veto: 300, hitA: 0, hitB: 150, acceptB: 0 },
  ]);
  expect(counters.heavyIons()[0]).toMatchObject({ neither: 200, onlyA: 100 });
});
