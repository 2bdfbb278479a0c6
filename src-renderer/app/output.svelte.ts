/** Getting things out of the app, in either host. Each action answers with what to tell the user. */
import { fileStem } from '../../engine/file-stem.ts';
import { client } from '../client/index.ts';
import { messageOf } from '../components/format.ts';

const DOWNLOAD_MS = 60_000;

const IN_ELECTRON = 'driftline' in window;

/** A save dialog in Electron, a download in a browser. Says nothing when the user backs out. */
export async function saveFile(
  title: string,
  extension: string,
  bytes: Uint8Array,
): Promise<string> {
  const name = `${fileStem(title)}.${extension}`;
  if (IN_ELECTRON) {
    const path = await client.call('export.save', { name, bytes });
    return path ? `Saved ${path}` : '';
  }
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  return `Downloaded ${name}`;
}

/** Electron's page has no permissions, so there the host writes to the clipboard. */
export async function copyImage(png: Promise<Uint8Array>): Promise<string> {
  const blob = png.then((bytes) => new Blob([bytes.slice()], { type: 'image/png' }));
  // Safari writes only during the click, so nothing is awaited first.
  if (!IN_ELECTRON) await navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
  else await client.call('export.copy', { png: await png });
  return 'Copied as a picture';
}

export async function copyText(text: string): Promise<string> {
  await (IN_ELECTRON ? client.call('export.copy', { text }) : navigator.clipboard.writeText(text));
  return 'Copied';
}

/** The state of a dialog's saves, one at a time. */
export class Saving {
  busy = $state(false);
  status = $state('');
  error = $state<string | null>(null);

  async run(action: () => Promise<string>): Promise<void> {
    if (this.busy) return;
    [this.busy, this.status, this.error] = [true, 'Working…', null];
    try {
      this.status = await action();
    } catch (cause) {
      [this.status, this.error] = ['', messageOf(cause)];
    }
    this.busy = false;
  }
}
