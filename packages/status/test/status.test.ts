import { expect, it } from 'vitest';
import { checkRange, GlastError, isGlastError, isPromiseLike, messageOf } from '../src/index.js';

it.each([
  [{}, 'bad'],
  [{ offset: 0 }, 'offset 0: bad'],
  [{ file: 'a.csv', line: 3 }, 'a.csv, line 3: bad'],
])('puts the place %o before the detail', (details, message) => {
  expect(new GlastError('CODE', 'bad', details)).toMatchObject({ message, detail: 'bad' });
});

it('keeps the number and the cause', () => {
  const cause = new Error('first');
  expect(new GlastError('CODE', 'bad', { number: 7, cause })).toMatchObject({ number: 7, cause });
  expect(new GlastError('CODE', 'bad')).not.toHaveProperty('cause');
});

it('recognises its errors, by code if asked', () => {
  const error = new GlastError('CODE', 'bad');
  expect(isGlastError(error)).toBe(true);
  expect(isGlastError(error, 'CODE')).toBe(true);
  expect(isGlastError(error, 'OTHER')).toBe(false);
  expect(isGlastError(Object.assign(new Error(), { code: 'CODE' }), 'CODE')).toBe(false);
});

it('finds a message in anything thrown', () => {
  expect([new Error('a'), 'b', 3].map(messageOf)).toEqual(['a', 'b', '3']);
});

it('checks that an argument is a whole number in its range', () => {
  expect([0, 7].map((value) => checkRange('level', value, 0, 7))).toEqual([0, 7]);
  for (const value of [-1, 8, 0.5, NaN]) {
    expect(() => checkRange('level', value, 0, 7)).toThrow(
      `level must be a whole number from 0 to 7, not ${value}`,
    );
  }
});

it('tells what can be awaited', () => {
  const values = [Promise.resolve(), { then() {} }, { then: 1 }, null, undefined, 0];
  expect(values.map(isPromiseLike)).toEqual([true, true, false, false, false, false]);
});
