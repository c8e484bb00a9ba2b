// The memory limit of one computation, from the size of Node's heap.
import { getHeapStatistics } from 'node:v8';
import { MEMORY_LIMIT } from '../base/budget';

/**
 * A computation may hold two lists at their limit, and garbage besides. On a small machine Node's heap is too small
 * for that.
 */
export function usableMemory(): number {
  return Math.min(MEMORY_LIMIT, getHeapStatistics().heap_size_limit / 4);
}
