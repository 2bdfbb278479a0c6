const INCHES_PER_METRE = 1 / 0.0254;
/** The signature and the header chunk, which must come first. */
const HEAD = 33;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

export const pixels = (millimetres: number, dpi: number): number =>
  Math.round((millimetres / 25.4) * dpi);

/** Adds the pHYs chunk that a canvas leaves out, so that the picture is placed at its printed size. */
export function withDpi(png: Uint8Array, dpi: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi * INCHES_PER_METRE));
  // The unit is the metre.
  chunk[16] = 1;
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  const joined = new Uint8Array(png.length + chunk.length);
  joined.set(png.subarray(0, HEAD));
  joined.set(chunk, HEAD);
  joined.set(png.subarray(HEAD), HEAD + chunk.length);
  return joined;
}
