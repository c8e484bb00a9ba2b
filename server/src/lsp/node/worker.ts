import { parentPort } from 'node:worker_threads';
import { usableMemory } from '../../threads/memory';
import { nodeThreads } from '../../threads/node-threads';
import { useResources } from '../workers/analyse-job';
import { serveJob, type JobRequest } from '../workers/jobs';

useResources({ threads: nodeThreads(__dirname), memory: usableMemory() });
parentPort?.on('message', (request: JobRequest) => {
  void serveJob(request, (reply) => parentPort?.postMessage(reply));
});
