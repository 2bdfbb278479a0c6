import { basename } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../../engine/errors.ts';
import { methodsWithCitation } from '../../export/methods.ts';
import { repeatCommand } from '../../export/repeat.ts';
import { readRun, readSource } from '../../export/saved-run.ts';
import { writeWhole } from '../../files.ts';
import { id, type Desktop, type Handlers, type Host } from '../handler.ts';
import type { ExportCalls } from '../index.ts';

const bytes = z.instanceof(Uint8Array);
// z.number() refuses NaN, which is how a missing value is written.
const cell = z.custom<string | number>((value) => ['string', 'number'].includes(typeof value));

function desktopOf({ desktop }: Host): Desktop {
  if (!desktop) throw new InputError('In a browser, the page saves and copies by itself.');
  return desktop;
}

export const exportHandlers: Handlers<ExportCalls> = {
  'export.table': {
    argument: z.strictObject({
      format: z.enum(['csv', 'xlsx']),
      table: z.array(z.array(cell)).min(1),
    }),
    run: (input, { pool }) => pool.run('tableFile', input),
  },
  'export.run': {
    argument: z.strictObject({
      runId: id,
      kind: z.enum(['report', 'workbook', 'tables', 'repeat']),
      genes: z.array(z.string()).optional(),
      logTime: z.boolean().optional(),
    }),
    run({ runId, kind, ...options }, { projects: { store }, pool }) {
      const run = readRun(store, runId);
      const job = { signal: store.closing };
      return kind === 'repeat'
        ? pool.run('repeatArchive', { run, source: readSource(store, runId) }, job)
        : pool.run('runFile', { run, kind, options }, job);
    },
  },
  'export.texts': {
    argument: z.strictObject({ runId: id }),
    run({ runId }, { projects }) {
      const run = readRun(projects.store, runId);
      return { methods: methodsWithCitation(run), command: repeatCommand(run) };
    },
  },
  'export.save': {
    argument: z.strictObject({ name: z.string().min(1), bytes }),
    async run({ name, bytes }, { host }) {
      const path = await desktopOf(host).chooseExportPath(basename(name));
      if (path) writeWhole(path, bytes);
      return path;
    },
  },
  'export.copy': {
    argument: z.union([z.strictObject({ png: bytes }), z.strictObject({ text: z.string() })]),
    run: (content, { host }) => desktopOf(host).copy(content),
  },
};
