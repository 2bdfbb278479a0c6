import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch } from './launch.ts';

const bytes = new Uint8Array([1, 2, 3]);

test('an export is written where the dialog says, or nowhere', async () => {
  const { open, dialog, folder } = await launch();
  const { client } = await open();
  const save = () => client.call('export.save', { name: 'State 1.pdf', bytes });
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' });
  expect(await save()).toBeNull();

  const filePath = join(folder, 'figure.pdf');
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
  expect(await save()).toBe(filePath);
  expect([...readFileSync(filePath)]).toEqual([...bytes]);

  dialog.showSaveDialog.mockResolvedValueOnce({
    canceled: false,
    filePath: join(folder, 'no', 'a.pdf'),
  });
  await expect(save()).rejects.toThrow(/Cannot write .*no such file or folder/);
  expect(dialog.showSaveDialog.mock.calls[2][1].defaultPath).toBe(join(folder, 'State 1.pdf'));
});

test('the host copies for a page that has no permission to', async () => {
  const { open, clipboard } = await launch();
  const { client } = await open();
  await client.call('export.copy', { text: 'Methods' });
  expect(clipboard.writeText).toHaveBeenCalledWith('Methods');
  await client.call('export.copy', { png: bytes });
  const [[{ items }]] = clipboard.write.mock.calls[0];
  expect(new Uint8Array(await items['image/png'].arrayBuffer())).toEqual(bytes);
});
