#!/usr/bin/env node
import { Command } from 'commander';
import { build } from './commands/build.js';

const program = new Command('tsheg');
program.command('build <dir>').description('compile a pack folder into its dist/').action(build);
program.parse();
