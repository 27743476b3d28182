import { type Tasks, toFailure } from '../protocol.js';
import { analyse } from './analyse.js';
import { languages } from './packs.js';
import { retrain, score } from './training.js';
import { reply } from './watch.js';

const tasks: Tasks = { languages, analyse, score, retrain };

addEventListener('message', async ({ data }: MessageEvent<{ task: keyof Tasks; inputs: unknown[] }>) => {
  try {
    reply({ value: await Reflect.apply(tasks[data.task], undefined, data.inputs) });
  } catch (error) {
    reply({ failure: toFailure(error) });
  }
});
