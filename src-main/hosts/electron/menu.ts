import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { Menus, RecentProject } from '../../api/index.ts';

const MAX_RECENT = 10;
const LINE: Item = { type: 'separator' };

export interface MenuContent {
  /** The renderer's commands; there are none until it has loaded. */
  menus: Menus | null;
  recent: RecentProject[];
  run(id: string): void;
  open(path: string): void;
}

/** A single & would mark the next letter as the item's access key. */
const literal = (label: string): string => label.replaceAll('&', '&&');

const joined = (...groups: Item[][]): Item[] =>
  groups
    .filter((group) => group.length > 0)
    .flatMap((group, at) => (at ? [LINE, ...group] : group));

export function installMenu({ menus, recent, run, open }: MenuContent): void {
  const mac = process.platform === 'darwin';
  const openRecent: Item = {
    label: 'Open Recent',
    enabled: recent.length > 0,
    submenu: recent
      .slice(0, MAX_RECENT)
      .map(({ name, path }) => ({ label: literal(name), toolTip: path, click: () => open(path) })),
  };
  const groups = (menu: keyof Menus): Item[][] =>
    (menus?.[menu] ?? []).map((group) =>
      group.map(({ id, label, keys, enabled }): Item => {
        if (id === 'recent') return openRecent;
        // The page handles its own shortcuts, so the menu only shows them. On macOS, the menu also
        // gets those that the page passes over.
        const shortcut = { accelerator: keys, registerAccelerator: false };
        return { label: literal(label), enabled, ...shortcut, click: () => run(id) };
      }),
    );
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
  const appMenu: Item = {
    label: 'Driftline',
    submenu: joined(
      [{ label: 'About Driftline', click: () => run('about') }],
      roles('services'),
      roles('hide', 'hideOthers', 'unhide'),
      roles('quit'),
    ),
  };
  const template: Item[] = [
    ...(mac ? [appMenu] : []),
    { label: '&File', submenu: joined(...groups('file'), mac ? [] : roles('quit')) },
    // On macOS, copy and paste work only when a menu has them.
    {
      label: '&Edit',
      submenu: joined(...groups('edit'), roles('cut', 'copy', 'paste', 'selectAll')),
    },
    {
      label: '&View',
      submenu: joined(
        ...groups('view'),
        roles('resetZoom', 'zoomIn', 'zoomOut'),
        roles('togglefullscreen'),
      ),
    },
    ...(mac ? roles('windowMenu') : []),
    { label: '&Help', role: 'help', submenu: joined(...groups('help')) },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
