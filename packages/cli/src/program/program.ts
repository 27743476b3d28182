import { TshegError } from '@tsheg/core';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addMeasureCommands } from './measure-commands.js';
import { addPackCommands } from './pack-commands.js';
import { addSegmentCommands } from './segment-commands.js';

const EXIT = { done: 0, badInput: 1, badUsage: 2 };

/** Commands import their work only when they run, so that none pays for another's start-up. */
export function createProgram(): Command {
  const program = new Command('tsheg')
    .description('Finds sentence and word boundaries: rules first, maximum entropy for the rest.')
    .version(version)
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'tsheg:')) })
    .showHelpAfterError('Add --help for the options and an example.')
    .exitOverride();
  addSegmentCommands(program);
  addPackCommands(program);
  addMeasureCommands(program);
  return program;
}

/** Runs one command line, and returns its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
    console.error(`tsheg: ${error instanceof Error ? error.message : error}`);
    if (error instanceof TshegError) return error.code === 'option' ? EXIT.badUsage : EXIT.badInput;
    if (process.env.TSHEG_DEBUG) console.error(error);
    else console.error('This was not expected. Set TSHEG_DEBUG=1 to see where it happened.');
    return EXIT.badInput;
  }
}
