export { run } from '../run';
export { processTerminal } from '../io/terminal';
