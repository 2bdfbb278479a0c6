import { gunzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { parseTar } from 'nanotar';
import { InputError } from '../../../engine/errors.ts';
import type { SourceFile } from '../dataset.ts';
import { isClutter } from '../../../engine/samples/file-names.ts';
import { MAX_TEXT_BYTES, MAX_TOTAL_BYTES, tooLarge } from '../limits.ts';

const MAX_NESTING = 3;

export function startsWith(bytes: Uint8Array, magic: string, offset = 0): boolean {
  return [...magic].every((letter, at) => bytes[offset + at] === letter.charCodeAt(0));
}

function damaged(name: string, kind: string): InputError {
  return new InputError(
    `${name} is a damaged or incomplete ${kind} file. Copy or download it again.`,
  );
}

function gunzip({ name, bytes }: SourceFile, room: number): Uint8Array {
  const limit = Math.max(1, Math.min(room, MAX_TEXT_BYTES));
  try {
    return gunzipSync(bytes, { maxOutputLength: limit, chunkSize: 1 << 20 });
  } catch (error) {
    if (!(error instanceof RangeError)) throw damaged(name, 'gzip');
    throw limit === room ? tooLarge('These files', MAX_TOTAL_BYTES) : tooLarge(name, limit);
  }
}

/** The sizes are checked first, and no entry is inflated past the size that it declares. */
function unzip({ name, bytes }: SourceFile, room: number): Record<string, Uint8Array> {
  try {
    let total = 0;
    unzipSync(bytes, {
      filter: (entry) => {
        if (isClutter(entry.name)) return false;
        if (entry.originalSize > MAX_TEXT_BYTES) throw tooLarge(name, MAX_TEXT_BYTES);
        if ((total += entry.originalSize) > room) throw tooLarge(name, MAX_TOTAL_BYTES);
        return false;
      },
    });
    return unzipSync(bytes, {
      filter: (entry) =>
        !entry.name.endsWith('/') && (entry.name === '_rels/.rels' || !isClutter(entry.name)),
    });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name, 'zip or Excel');
  }
}

function untar({ name, bytes }: SourceFile): SourceFile[] {
  try {
    return parseTar(bytes)
      .filter((entry) => entry.type === 'file' && !isClutter(entry.name))
      .map((entry) => ({ name: entry.name, bytes: entry.data ?? new Uint8Array() }));
  } catch {
    throw damaged(name, 'tar');
  }
}

/** Opens gzip, zip and tar, known by content. A workbook stays one file. */
export function unpack(files: readonly SourceFile[]): SourceFile[] {
  const unpacked: SourceFile[] = [];
  let room = MAX_TOTAL_BYTES;
  const keep = (file: SourceFile): void => {
    if ((room -= file.bytes.length) < 0) throw tooLarge('These files', MAX_TOTAL_BYTES);
    unpacked.push(file);
  };
  const open = (file: SourceFile, depth: number): void => {
    const { name, bytes } = file;
    if (depth > MAX_NESTING)
      throw new InputError(`${name} is packed too many times over. Unpack it first.`);
    if (startsWith(bytes, '\x1f\x8b')) return open({ name, bytes: gunzip(file, room) }, depth + 1);
    if (startsWith(bytes, 'ustar', 257) && bytes.subarray(0, 257).includes(0)) {
      return untar(file).forEach((entry) => open(entry, depth + 1));
    }
    if (!startsWith(bytes, 'PK\x03\x04')) return keep(file);
    const entries = unzip(file, room);
    // Stored again without compression, so that the workbook reader meets no unchecked sizes.
    if ('[Content_Types].xml' in entries || 'content.xml' in entries) {
      return keep({ name, bytes: zipSync(entries, { level: 0 }) });
    }
    for (const [entry, data] of Object.entries(entries))
      open({ name: entry, bytes: data }, depth + 1);
  };
  for (const file of files) open(file, 0);
  return unpacked;
}
