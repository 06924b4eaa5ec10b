/**
 * Starts the threads of a run early. This entry point loads next to nothing.
 *
 * @groupDescription Threads
 * How many threads share the work, and when they start.
 *
 * @packageDocumentation
 */
export { MAX_THREADS, type ThreadedWork, type Threads } from './count.js';
export { startThreads } from './head-start.js';
