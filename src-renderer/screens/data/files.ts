import { isClutter } from '../../../engine/samples/file-names.ts';
import type { SourceFile } from '../../../src-main/api/index.ts';

/** What one call to the host can carry. */
const MAX_BYTES = 1e9;
const byNumber = new Intl.Collator('en', { numeric: true }).compare;

interface Picked {
  name: string;
  file: File;
}

async function load(picked: Picked[]): Promise<SourceFile[]> {
  const wanted = picked
    .filter(({ name }) => !isClutter(name))
    .sort((a, b) => byNumber(a.name, b.name));
  if (wanted.length === 0)
    throw new Error(
      'There are no tables among these. Driftline needs counts or measurements, not raw reads.',
    );
  if (wanted.reduce((sum, { file }) => sum + file.size, 0) > MAX_BYTES) {
    throw new Error(
      `These files come to more than ${MAX_BYTES / 1e9} GB, which is the limit. Choose only the tables, or gzip them.`,
    );
  }
  return Promise.all(
    wanted.map(async ({ name, file }) => ({
      name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}

export function fromFileList(files: Iterable<File>): Promise<SourceFile[]> {
  return load([...files].map((file) => ({ name: file.webkitRelativePath || file.name, file })));
}

async function walk(entry: FileSystemEntry): Promise<Picked[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Picked[][] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(walk))));
  }
}

/** Must be called during the event: its items are gone afterwards. */
export async function fromDrop(transfer: DataTransfer): Promise<SourceFile[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return fromFileList(transfer.files);
  return load((await Promise.all(entries.map(walk))).flat());
}

/** Null when the paste is meant for a field, or holds nothing to import. */
export function fromPaste({ target, clipboardData }: ClipboardEvent): Promise<SourceFile[]> | null {
  if (!clipboardData || (target instanceof HTMLElement && target.closest('input, textarea')))
    return null;
  // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
  const text = clipboardData.getData('text/plain');
  if (/[\r\n]/.test(text.trim()))
    return Promise.resolve([{ name: 'Pasted table', bytes: new TextEncoder().encode(text) }]);
  return clipboardData.files.length > 0 ? fromFileList(clipboardData.files) : null;
}
