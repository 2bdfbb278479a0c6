import { InputError } from '../../../engine/errors.ts';
import type { SourceFile } from '../dataset.ts';
import { MAX_TEXT_BYTES, tooLarge } from '../limits.ts';
import type { Session } from '../session.ts';
import { startsWith } from './unpack.ts';

const FROM_R = 'an R data file. In R, save the table with write.csv()';
const REPACK = 'compressed in a way that Driftline cannot open. Unpack it, or use gzip or zip';

const OTHER_FILES: [magic: string, what: string][] = [
  ['%PDF', 'a PDF document, not a table'],
  ['\x89PNG', 'an image, not a table'],
  ['\xff\xd8\xff', 'an image, not a table'],
  ['BAM\x01', 'a BAM file of aligned reads. Count the reads per gene first'],
  ['RDX', FROM_R],
  ['X\n\0\0', FROM_R],
  ['BZh91AY', REPACK],
  ['\xfd7zXZ', REPACK],
  ['7z\xbc\xaf', REPACK],
  ['\x28\xb5\x2f\xfd', REPACK],
  ['PAR1', 'a Parquet file. Save the table as CSV'],
  ['SQLite format 3', 'a database, not a table. If it is a Driftline project, open it instead'],
  [
    '%%MatrixMarket',
    'a Matrix Market file, which names neither genes nor samples. Save it as h5ad or CSV',
  ],
  ['version https://git-lfs', 'a Git LFS pointer. Fetch the real file with git lfs pull'],
];

/** By its byte-order mark or, without one, by the zero byte beside each Latin letter. */
function utf16(bytes: Uint8Array): string | null {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => count / (head.length / 2));
  if (odd > 0.7 && even < 0.1) return 'utf-16le';
  return even > 0.7 && odd < 0.1 ? 'utf-16be' : null;
}

function toText({ name, bytes }: SourceFile, session: Session): string {
  try {
    return new TextDecoder(utf16(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (utf16(bytes)) throw new InputError(`${name} is damaged UTF-16 text. Save it again as CSV.`);
    session.warn(`${name} is not UTF-8 and was read as Windows-1252; check any accented names.`);
    return new TextDecoder('windows-1252').decode(
      bytes.subarray(startsWith(bytes, '\xef\xbb\xbf') ? 3 : 0),
    );
  }
}

export function decode(file: SourceFile, session: Session): string {
  const { name, bytes } = file;
  const other = OTHER_FILES.find(([magic]) => startsWith(bytes, magic));
  if (other) throw new InputError(`${name} is ${other[1]}.`);
  if (bytes.length > MAX_TEXT_BYTES) throw tooLarge(name, MAX_TEXT_BYTES);
  let text = toText(file, session);
  // Old Windows programs end a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  const head = text.slice(0, 8000);
  const zero = head.indexOf('\0');
  if (zero >= 0 && !/[^\P{Cc}\t\r\n]/u.test(head.replace('\0', ''))) {
    const line = head.slice(0, zero).split(/\r\n?|\n/).length;
    throw new InputError(
      `${name}, line ${line}: there is a zero byte in the text. The file may be damaged.`,
    );
  }
  if (zero >= 0) {
    throw new InputError(
      `${name} is not text in UTF-8, UTF-16 or Windows-1252, a workbook or an h5ad file.`,
    );
  }
  if (!/\S/.test(text)) throw new InputError(`${name} is empty.`);
  if (/^\s*(<(!doctype|html|\?xml)|\{\s*"|\[\s*[{[])/i.test(head)) {
    throw new InputError(`${name} is a web page, XML or JSON, not a table. Save the table as CSV.`);
  }
  if (/^[@>].*\r?\n[ACGTUN]{20}/i.test(head)) {
    throw new InputError(
      `${name} holds sequences. Driftline needs reads that have been counted per gene.`,
    );
  }
  return text;
}
