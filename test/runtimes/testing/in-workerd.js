// `workerd test` calls this handler as it would a request's, and opens no socket.
import { runJob } from './job.js';

export default {
  test(_controller, { tasks }) {
    console.log(JSON.stringify(runJob(tasks)));
  },
};
