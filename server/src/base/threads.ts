/** Another thread, which answers each request with a stream of reports. */
export interface Thread<Request, Report> {
  /** Resolves when the request is done, and rejects if the thread fails. */
  run(request: Request, onReport: (report: Report) => void): Promise<void>;
  close(): void;
}

/**
 * Starts a thread for each core, or none on a single core. With `besideCaller` one core is left to the caller.
 * Each thread gets `input`, and answers through `serveThread`.
 */
export type Threads = <Request, Report>(
  input: object,
  besideCaller: boolean,
) => Promise<Thread<Request, Report>[]>;

/** How often a thread says what it has proved, in milliseconds. */
export const REPORT_INTERVAL = 100;
