const MAX_NAME_LENGTH = 60;

/** A name that every file system takes. */
export function fileStem(name: string): string {
  const legal = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ');
  const stem = [...legal]
    .slice(0, MAX_NAME_LENGTH)
    .join('')
    .replace(/^[\s.]+|[\s.]+$/g, '');
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem)) return `Project ${stem}`;
  return stem || 'Untitled';
}
