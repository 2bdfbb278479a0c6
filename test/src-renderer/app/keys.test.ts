import { expect, test } from 'vitest';
import { describeKeys, matchesKeys } from '../../../src-renderer/app/keys.ts';

const none = { ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };

test.each([
  ['CmdOrCtrl+Z', { key: 'z', code: 'KeyZ', ctrlKey: true }, false, true],
  ['CmdOrCtrl+Z', { key: 'z', code: 'KeyZ', ctrlKey: true }, true, false],
  ['CmdOrCtrl+Z', { key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, false, false],
  ['CmdOrCtrl+Z', { key: 'z', code: 'KeyY', metaKey: true }, true, true],
  ['CmdOrCtrl+Z', { key: 'y', code: 'KeyZ', ctrlKey: true }, false, false],
  ['CmdOrCtrl+Z', { key: 'я', code: 'KeyZ', ctrlKey: true }, false, true],
  ['CmdOrCtrl+2', { key: '²', code: 'Digit2', ctrlKey: true, altKey: true }, false, false],
  ['Alt+W', { key: '∑', code: 'KeyW', altKey: true }, true, true],
])('%s with %o, Mac %s: %s', (keys, press, mac, matches) => {
  expect(matchesKeys(keys, { ...none, ...press }, mac)).toBe(matches);
});

test('a shortcut is written as each system writes it', () => {
  expect(describeKeys('CmdOrCtrl+Shift+S', false)).toBe('Ctrl+Shift+S');
  expect(describeKeys('CmdOrCtrl+Shift+S', true)).toBe('⇧⌘S');
});
