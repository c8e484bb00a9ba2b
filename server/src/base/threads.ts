// What a host must offer for `TaskPool` to use other cores.

/** What a thread is started with: the name of its workload, and that workload's input as plain data. */
export interface Assignment {
  readonly workload: string;
  readonly input?: object;
  readonly deadline: number;
}

/** `next[0]` is the first task that nobody has claimed, in shared memory. */
export interface TaskList<Task> {
  readonly tasks: readonly Task[];
  readonly next: Int32Array;
}

export interface TaskReport<Result> {
  readonly task: number;
  readonly results: readonly Result[];
  readonly isFinished: boolean;
}

export interface Thread<Task, Result> {
  /** Resolves when the thread finds no task left, and rejects if it fails. */
  run(list: TaskList<Task>, onReport: (report: TaskReport<Result>) => void): Promise<void>;
  close(): void;
}

/** Starts a thread for each core but the caller's. */
export type Threads = <Task, Result>(assignment: Assignment) => Promise<Thread<Task, Result>[]>;
