// How long a hover waits for a worker. The work goes on when the hover has given up, so that the next hover has its result.
import type { Model } from '../model/model';

/** What a question of a hover may take. */
export const QUERY_MILLISECONDS = 10_000;

/** A small system's answer comes as soon as a worker has started. A hover hardly waits for that of a large one. */
const SMALL_SYSTEM_ROWS = 100;
const PATIENCE_MILLISECONDS = { small: 5000, large: 300 };

export async function patiently<Answer>(model: Model, answer: Promise<Answer>): Promise<Answer | 'pending'> {
  const patience = PATIENCE_MILLISECONDS[model.constraints.length <= SMALL_SYSTEM_ROWS ? 'small' : 'large'];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const pending = new Promise<'pending'>(
    (resolve) => (timer = setTimeout(() => resolve('pending'), patience)),
  );
  return Promise.race([answer, pending]).finally(() => clearTimeout(timer));
}
