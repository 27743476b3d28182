// The page's own script does the work, because code that a debugger evaluates is exempt from the policy.
import { runJob } from './job.js';

function evaluates() {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

globalThis.report = fetch('tasks.json')
  .then((response) => response.json())
  .then((tasks) => JSON.stringify({ ...runJob(tasks), evaluates: evaluates() }));
