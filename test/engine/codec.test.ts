import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from '../../engine/codec.ts';

const withHeader = (json: string, padding = 0) => {
  const bytes = Buffer.alloc(Math.ceil((4 + json.length) / 8) * 8 + padding);
  bytes.writeUInt32LE(json.length);
  bytes.write(json, 4);
  return bytes;
};

test('any nest of plain data and typed arrays comes back as it was', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      fc.constantFrom(null, undefined, true, NaN, -0, Infinity, -Infinity),
      fc.double(),
      fc.string({ unit: 'binary' }),
      fc.float64Array(),
      fc.int32Array(),
      fc.uint8Array(),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('$', 'a', '2', '1', '__proto__'), tie('value')),
    ),
  }));
  fc.assert(
    fc.property(value, (item) => void expect(decode(encode(item))).toEqual(item)),
    { seed: 1, numRuns: 500 },
  );
});

test('a view carries only its own part of a buffer, and decodes from any offset', () => {
  const bytes = encode(Float64Array.of(1, 2, 3, 4).subarray(1, 3));
  const shifted = Buffer.concat([Buffer.alloc(3), bytes]).subarray(3);
  expect(decode(shifted)).toEqual(Float64Array.of(2, 3));
});

test('an array that occurs twice is written once', () => {
  const values = new Float64Array(1000).fill(7);
  const bytes = encode({ a: values, b: [values] });
  expect(bytes.length).toBeLessThan(8200);
  expect(decode(bytes)).toEqual({ a: values, b: [values] });
});

test.each([new Map(), new Set(), new Date(0), () => 1, 1n])('%s is refused, not lost', (item) => {
  expect(() => encode({ item })).toThrow(/cannot be encoded/);
});

test('every truncation is refused', () => {
  const bytes = encode({ name: 'x', values: Float64Array.of(1, 2) });
  for (let length = 0; length < bytes.length; length++) {
    expect(() => decode(bytes.subarray(0, length))).toThrow();
  }
});

test('a header cannot name an unknown type, or the same bytes twice', () => {
  const array = '{"$":"Uint8Array","offset":0,"bytes":8}';
  expect(decode(withHeader(`[${array}]`, 8))).toEqual([new Uint8Array(8)]);
  expect(() => decode(withHeader(`[${array},${array}]`, 8))).toThrow(/outside/);
  expect(() => decode(withHeader('{"$":"constructor"}'))).toThrow(/unknown type/);
});
