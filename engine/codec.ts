/**
 * Plain data with typed arrays, as bytes and back, bit for bit. The layout is a 32-bit length, that
 * many bytes of JSON, then each typed array on an 8-byte boundary; all little-endian. What JSON cannot
 * hold stands in it as an object with the key "$". An array that occurs twice is written once.
 */
const ARRAY_TYPES = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};
type ArrayType = keyof typeof ARRAY_TYPES;

type Marker =
  | { $: 'undefined' }
  | { $: 'number'; text: string }
  | { $: 'object'; entries: [string, unknown][] }
  | { $: 'repeat'; index: number }
  | { $: ArrayType; offset: number; bytes: number };

const LENGTH_BYTES = 4;
const align = (offset: number): number => Math.ceil(offset / 8) * 8;
const isArrayType = (name: string): name is ArrayType => Object.hasOwn(ARRAY_TYPES, name);
const typeName = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

type Container = Record<string | number, unknown>;

/**
 * An array or object with each item mapped. It is copied only if an item changes, since most of a long
 * list, such as a course's samples, is JSON as it stands.
 */
function mapItems(value: object, map: (item: unknown) => unknown): unknown {
  const keys = Array.isArray(value) ? null : Object.keys(value);
  const { length } = keys ?? (value as unknown[]);
  let copy: Container | undefined;
  for (let at = 0; at < length; at++) {
    const key = keys ? keys[at] : at;
    const item = (value as Container)[key];
    const mapped = map(item);
    if (mapped === item) continue;
    copy ??= (keys ? { ...value } : [...(value as unknown[])]) as Container;
    copy[key] = mapped;
  }
  return copy ?? value;
}

export function encode(root: unknown): Uint8Array<ArrayBuffer> {
  const arrays = new Map<ArrayBufferView, { index: number; offset: number }>();
  let size = 0;

  function flatten(value: unknown): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value === undefined) return { $: 'undefined' };
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return { $: 'number', text: '-0' };
      return Number.isFinite(value) ? value : { $: 'number', text: String(value) };
    }
    const plain = Object.getPrototypeOf(value) === Object.prototype && !Object.hasOwn(value, '$');
    if (plain || Array.isArray(value)) return mapItems(value, flatten);
    const type = typeName(value);
    if (ArrayBuffer.isView(value) && isArrayType(type)) {
      const earlier = arrays.get(value);
      if (earlier) return { $: 'repeat', index: earlier.index };
      const offset = size;
      arrays.set(value, { index: arrays.size, offset });
      size = align(offset + value.byteLength);
      return { $: type, offset, bytes: value.byteLength };
    }
    if (type !== 'Object') throw new TypeError(`A ${type} cannot be encoded.`);
    const entries = Object.entries(value).map(([key, item]) => [key, flatten(item)]);
    return Object.hasOwn(value, '$') ? { $: 'object', entries } : Object.fromEntries(entries);
  }

  const header = new TextEncoder().encode(JSON.stringify(flatten(root)));
  const start = align(LENGTH_BYTES + header.length);
  const bytes = new Uint8Array(start + size);
  new DataView(bytes.buffer).setUint32(0, header.length, true);
  bytes.set(header, LENGTH_BYTES);
  for (const [view, { offset }] of arrays) {
    bytes.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), start + offset);
  }
  return bytes;
}

/** Throws on bytes that `encode` did not write. Each typed array gets a buffer of its own. */
export function decode(bytes: Uint8Array): unknown {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const headerEnd = LENGTH_BYTES + view.getUint32(0, true);
  const start = align(headerEnd);
  if (start > bytes.length) throw new RangeError('The encoded data is cut short.');
  // Arrays never overlap, so a header cannot ask for more memory than the bytes take.
  let used = 0;
  const arrays: ArrayBufferView[] = [];

  function readArray(type: ArrayType, offset: number, length: number): ArrayBufferView {
    if (!(offset >= used && length >= 0 && start + offset + length <= bytes.length)) {
      throw new RangeError('An array lies outside the encoded data.');
    }
    used = offset + length;
    const copy = new Uint8Array(bytes.subarray(start + offset, start + used));
    const array = new ARRAY_TYPES[type](copy.buffer);
    arrays.push(array);
    return array;
  }

  const restoreEntries = (entries: [string, unknown][]): unknown =>
    Object.fromEntries(entries.map(([key, item]) => [key, restore(item)]));

  function restore(value: unknown): unknown {
    if (value === null || typeof value !== 'object') return value;
    if (!('$' in value)) return mapItems(value, restore);
    const marker = value as Marker;
    if (marker.$ === 'undefined') return undefined;
    if (marker.$ === 'number') return Number(marker.text);
    if (marker.$ === 'object') return restoreEntries(marker.entries);
    if (marker.$ === 'repeat') return arrays[marker.index];
    if (isArrayType(marker.$)) return readArray(marker.$, marker.offset, marker.bytes);
    throw new TypeError('The encoded data holds an unknown type.');
  }

  return restore(JSON.parse(new TextDecoder().decode(bytes.subarray(LENGTH_BYTES, headerEnd))));
}
