// CommonJS, so that elkjs (1.6 MB) loads synchronously, and only when a graph needs it.
exports.loadElkWorker = function loadElkWorker() {
  // In a web worker, loading elkjs takes over the worker's own message handler.
  const handler = globalThis.onmessage;
  const { Worker } = require('elkjs/lib/elk-worker.min.js');
  if (globalThis.onmessage !== handler) globalThis.onmessage = handler;
  return Worker;
};
