/** Shortcuts, written as Electron writes them: "CmdOrCtrl+Shift+S". */
type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export function matchesKeys(keys: string, press: Press, mac: boolean): boolean {
  const parts = keys.split('+');
  const [command, other] = mac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  // The letter where the layout gives one; else its place, as for Cyrillic, or Option on a Mac.
  const key = /^[a-z0-9]$/i.test(press.key) ? press.key : press.code.replace(/^(Key|Digit)/, '');
  return (
    key.toUpperCase() === parts.at(-1) &&
    !other &&
    command === parts.includes('CmdOrCtrl') &&
    press.shiftKey === parts.includes('Shift') &&
    press.altKey === parts.includes('Alt')
  );
}

const MAC_SIGNS = { Alt: '⌥', Shift: '⇧', CmdOrCtrl: '⌘' };

export function describeKeys(keys: string, mac: boolean): string {
  if (!mac) return keys.replace('CmdOrCtrl', 'Ctrl');
  const signs = Object.entries(MAC_SIGNS).map(([name, sign]) => (keys.includes(name) ? sign : ''));
  return signs.join('') + keys.at(-1);
}
