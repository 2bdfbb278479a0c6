import { Command, CommanderError } from 'commander';
import { InputError } from '../../../engine/errors.ts';
import { explainStoreError } from '../../store/errors.ts';
import { VERSION } from '../../version.ts';
import { addExportCommand } from './export.ts';
import { addFitCommand } from './fit.ts';
import { addImportCommand } from './import.ts';
import { inform } from './output.ts';
import { addReproduceCommand } from './reproduce/command.ts';
import { addServeCommand } from './serve.ts';
import { addSimulateCommand } from './simulate.ts';

const BAD_INPUT = 2;

function exitCode(cause: unknown): number {
  // Commander has printed its own message.
  if (cause instanceof CommanderError) return cause.exitCode === 0 ? 0 : BAD_INPUT;
  const error = explainStoreError(cause);
  inform(error instanceof InputError ? error.message : (error.stack ?? error.message));
  return error instanceof InputError ? BAD_INPUT : 1;
}

// A reader such as `head` may leave before the output ends; that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('driftline')
  .description('Fit latent continuous-time models to RNA-seq time courses.')
  .version(VERSION)
  .exitOverride();
addImportCommand(program);
addFitCommand(program);
addExportCommand(program);
addServeCommand(program);
addSimulateCommand(program);
addReproduceCommand(program);

program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitCode(error);
});
