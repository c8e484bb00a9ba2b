// Shares independent tasks among threads. Each thread, the caller's too, claims the next task from a shared counter.
// The tasks are the same for any number of threads, so results do not depend on the machine or on timing.
import { checkDeadline, inTime, ticker } from './budget';
import type { Assignment, TaskList, TaskReport, Thread, Threads } from './threads';

export type TaskRunner<Task, Result> = (task: Task, emit: (result: Result) => void) => void;

/** Prepares a thread for one kind of task. Long tasks must call `tick` often. */
export type Workload<Input, Task, Result> = (
  input: Input,
  tick: () => void,
) => TaskRunner<Task, Result> | Promise<TaskRunner<Task, Result>>;

/** The milliseconds between two ticks of a caller that only waits. */
const WAITING_TICK = 100;

/** A thread's side of a `TaskPool`. It sends its results as they come, and those that it has when time runs out. */
export async function serveTasks(
  workload: Workload<never, never, unknown>,
  { input, deadline }: Assignment,
  send: (report: TaskReport<unknown>) => void,
) {
  const results: unknown[] = [];
  let task = -1;
  const report = (isFinished = false) => ({ task, results: results.splice(0), isFinished });
  const run = await workload(
    input as never,
    ticker({ deadline, onProgress: (own) => task >= 0 && send(own) }, report),
  );
  return ({ tasks, next }: TaskList<never>) => {
    inTime(() => {
      for (; (task = Atomics.add(next, 0, 1)) < tasks.length; send(report(true)))
        run(tasks[task], (result) => results.push(result));
    });
    if (results.length > 0) send(report());
  };
}

/** The caller's thread and, from the first time that there are several tasks, the others. */
export class TaskPool<Task, Result> {
  private others?: Thread<Task, Result>[];

  constructor(
    private readonly threads: Threads | undefined,
    private readonly assignment: Assignment,
    private readonly runHere: TaskRunner<Task, Result>,
  ) {}

  /** Returns the number of threads, with the caller's. */
  async start(): Promise<number> {
    this.others ??= (await this.threads?.<Task, Result>(this.assignment)) ?? [];
    return this.others.length + 1;
  }

  /** `onResult` may get a result twice, if a thread fails. Throws `OutOfTime`. */
  async run(
    tasks: readonly Task[],
    onResult: (result: Result, task: number) => void,
    tick: () => void,
  ): Promise<void> {
    const unfinished = new Set(tasks.keys());
    const runHere = (task: number) => {
      this.runHere(tasks[task], (result) => onResult(result, task));
      unfinished.delete(task);
    };
    if (tasks.length > 1 && (await this.start()) > 1) {
      const next = new Int32Array(new SharedArrayBuffer(4));
      let stopWaiting = (): void => undefined;
      const waiting = new Promise<void>((resolve) => (stopWaiting = resolve));
      const enter = ({ task, results, isFinished }: TaskReport<Result>) => {
        for (const result of results) onResult(result, task);
        if (isFinished && unfinished.delete(task) && unfinished.size === 0) stopWaiting();
      };
      void Promise.allSettled((this.others ?? []).map((thread) => thread.run({ tasks, next }, enter))).then(
        stopWaiting,
      );
      await inTime(async () => {
        for (let task; (task = Atomics.add(next, 0, 1)) < tasks.length;) {
          runHere(task);
          // Lets the others' results in.
          if (Atomics.load(next, 0) < tasks.length) await new Promise((resolve) => setTimeout(resolve));
        }
      });
      const timer = setInterval(() => inTime(tick), WAITING_TICK);
      if (unfinished.size > 0) await waiting;
      clearInterval(timer);
      checkDeadline(this.assignment.deadline);
    }
    // The task of a thread that failed is done here, and meets the fault itself if it lies in the work.
    unfinished.forEach(runHere);
  }

  close(): void {
    for (const thread of this.others ?? []) thread.close();
  }
}
