import { z } from 'zod';
import { logPath, readLog } from '../../log.ts';
import { VERSION } from '../../version.ts';
import { progressOf } from '../activity.ts';
import { noArgument, stateFolderOf, type Handlers } from '../handler.ts';
import type { AppCalls } from '../index.ts';

const text = z.string().max(400);
const command = z.strictObject({
  id: text,
  label: text,
  keys: z
    .string()
    .regex(/^((CmdOrCtrl|Shift|Alt)\+)+[A-Z0-9]$/)
    .optional(),
  enabled: z.boolean(),
});
const menu = z.array(z.array(command).max(20)).max(10);

export const appHandlers: Handlers<AppCalls> = {
  'app.info': {
    argument: noArgument,
    run: (_, { host }) => ({ version: VERSION, host: host.kind, hasDialogs: !!host.desktop }),
  },
  'app.busy': { argument: noArgument, run: (_, context) => progressOf(context) !== 'idle' },
  'app.setMenus': {
    argument: z.strictObject({ menus: z.record(z.enum(['file', 'edit', 'view', 'help']), menu) }),
    run: ({ menus }, { host }) => host.desktop?.setMenus(menus),
  },
  'app.revealLog': {
    argument: noArgument,
    run(_, { host }) {
      const path = logPath(stateFolderOf(host));
      host.desktop?.reveal(path);
      return { path, text: readLog(path) };
    },
  },
  'app.logError': {
    argument: z.strictObject({ text: z.string().max(4000) }),
    run: ({ text }) => console.error('In the window:', text),
  },
};
