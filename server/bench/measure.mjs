import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';

const GNU_TIME = '/usr/bin/time';
const hasGnuTools = process.platform === 'linux' && existsSync(GNU_TIME);

export function isInstalled(program) {
  return process.env.PATH.split(path.delimiter).some((folder) => existsSync(path.join(folder, program)));
}

function runOnce(command, outputFile, limitSeconds) {
  const memoryFile = `${outputFile}.memory`;
  // `timeout` stands inside `time`, so that the program itself is what gets stopped.
  const [program, ...words] = hasGnuTools
    ? [GNU_TIME, '-q', '-f', '%M', '-o', memoryFile, 'timeout', String(limitSeconds), ...command]
    : command;
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  const { status } = spawnSync(program, words, {
    stdio: ['ignore', output, 'ignore'],
    timeout: hasGnuTools ? undefined : limitSeconds * 1000,
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  const megabytes = hasGnuTools ? Number(readFileSync(memoryFile, 'utf8')) / 1024 : undefined;
  return { seconds: Math.min(seconds, limitSeconds), megabytes, status, stopped: seconds >= limitSeconds };
}

/** Wall time and peak memory of a whole process: the median of up to five runs, fewer once they add up to enough. */
export function measure(command, outputFile, limitSeconds, enoughSeconds = 5) {
  const runs = [];
  do runs.push(runOnce(command, outputFile, limitSeconds));
  while (runs.length < 5 && runs.reduce((sum, { seconds }) => sum + seconds, 0) < enoughSeconds);
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

/** An exact fraction as a double. */
export function roughly(fraction) {
  const [num, den = 1n] = fraction.split('/').map(BigInt);
  return Number((num * 10n ** 30n) / den) / 1e30;
}
