import { parentPort, workerData } from 'node:worker_threads';
import { neighbourWorker, type NeighbourInput } from '../geometry/cone/team';
import { serveThread } from '../polyhedron/facets/serve-thread';
import type { Reply } from './messages';

const reply = (message: Reply<object>) => parentPort?.postMessage(message);

const input = workerData as NeighbourInput | Parameters<typeof serveThread>[0];

void Promise.resolve('findsNeighbours' in input ? neighbourWorker(input) : serveThread(input)).then((run) => {
  parentPort?.on('message', (request: unknown) => {
    run(request as never, reply);
    reply('done');
  });
});
