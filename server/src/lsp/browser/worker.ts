import { locateHighs } from '../../operations/index';
import { serveJob, type JobRequest } from '../workers/jobs';
import type { ThreadHandshake } from './handshake';

self.onmessage = ({ data: { jobs, wasmUrl } }: MessageEvent<ThreadHandshake>) => {
  locateHighs(wasmUrl);
  jobs.onmessage = ({ data }: MessageEvent<JobRequest>) => {
    void serveJob(data, (reply) => jobs.postMessage(reply));
  };
};
