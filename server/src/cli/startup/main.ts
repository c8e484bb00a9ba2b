import { loadProgram } from './code-cache';

const { run, processTerminal } = loadProgram(__filename, require).program;

void run(process.argv.slice(2), processTerminal()).then((exitCode) => {
  process.exitCode = exitCode;
});
