import { setFlagsFromString } from 'node:v8';
import { loadProgram } from './code-cache';

const { run, processTerminal } = loadProgram(__filename, require).program;

// Much of a run of a second or two is V8's optimising compiler, and less inlining saves about an eighth of it.
// The flag is set after the program is loaded, as the code cache fits only the flags that it was made with.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');

void run(process.argv.slice(2), processTerminal()).then((exitCode) => {
  process.exitCode = exitCode;
});
