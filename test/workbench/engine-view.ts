import { startWorker } from '../../lib/workbench/view/start-worker.ts';

let worker = startWorker();

Object.assign(window, {
  restart() {
    worker.terminate();
    worker = startWorker();
  },

  ask: (request) =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => resolve({ error: message });
      worker.postMessage(request);
    }),
});
