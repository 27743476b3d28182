import type { Progress } from '@tsheg/train';
import { byId, say } from '../dom.js';
import { counted, duration } from '../numbers.js';

/** Draws a training's progress, with the time left at the pace of its iterations so far. */
export function createProgressBar(): (progress: Progress) => void {
  let first = { iteration: 0, time: 0 };
  let previous = Infinity;
  return ({ iteration, iterations, examples, features }) => {
    const time = performance.now();
    if (iteration <= previous || iteration <= 1) first = { iteration, time };
    previous = iteration;
    const pace = (time - first.time) / (iteration - first.iteration);
    const left = Number.isFinite(pace) ? `, up to ${duration(pace * (iterations - iteration))} left` : '';
    const sizes = `${counted(examples, 'example')}, ${counted(features, 'feature')}`;
    byId<HTMLProgressElement>('progress').value = iteration / iterations;
    say(byId('training-status'), `Iteration ${iteration} of at most ${iterations}${left}: ${sizes}`);
  };
}
