import { Menu, type MenuItemConstructorOptions } from 'electron';

export interface MenuActions {
  openProject(): void;
  closeProject(): void;
}

export function installMenu({ openProject, closeProject }: MenuActions): void {
  const mac = process.platform === 'darwin';
  const appMenu: MenuItemConstructorOptions[] = mac ? [{ role: 'appMenu' }] : [];
  const template: MenuItemConstructorOptions[] = [
    ...appMenu,
    {
      label: '&File',
      submenu: [
        { label: '&Open Project…', accelerator: 'CmdOrCtrl+O', click: openProject },
        { label: '&Close Project', click: closeProject },
        { type: 'separator' },
        { role: mac ? 'close' : 'quit' },
      ],
    },
    // On macOS, copy and paste work only when a menu has them.
    { role: 'editMenu' },
    { role: 'viewMenu' },
    { role: 'windowMenu' },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
