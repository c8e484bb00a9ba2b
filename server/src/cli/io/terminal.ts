import { fstatSync, writeSync } from 'node:fs';
import { Failure, reasonOf, systemCodeOf } from '../failure';

export interface Stream {
  readonly isTerminal: boolean;
  readonly hasColour: boolean;
  /** Returns false once nobody reads any more. */
  write(text: string): boolean;
}

/** What a command talks to. */
export interface Terminal {
  readonly output: Stream;
  readonly errors: Stream;
  /** The file descriptor of standard input. */
  readonly input: number;
}

const CHUNK_LENGTH = 1 << 16;
// C0 and C1 controls but tab and the line ends, and the marks that reorder a line.
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function processTerminal(): Terminal {
  return { output: streamOf(1, 'stdout'), errors: streamOf(2, 'stderr'), input: 0 };
}

export function wantsColour(isTerminal: boolean, environment: NodeJS.ProcessEnv): boolean {
  if (environment.NO_COLOR) return false;
  if (environment.FORCE_COLOR) return environment.FORCE_COLOR !== '0';
  return isTerminal && environment.TERM !== 'dumb';
}

/** Writes in large chunks, and stops asking for pieces when the reader has gone. */
export function writeAll(stream: Stream, pieces: Iterable<string>): void {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!stream.write(chunk)) return;
    chunk = '';
  }
  if (chunk !== '') stream.write(chunk);
}

/** A file's text: as it is for a pipe, and harmless on a terminal. */
export function writeDocument(stream: Stream, text: string): boolean {
  return stream.write(stream.isTerminal ? text.replace(CONTROLS, '\ufffd').replace(/\r(?!\n)/g, '\n') : text);
}

/** The user's text as part of one line, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(CONTROLS, '\ufffd').replace(/[\r\n]/g, '\ufffd');
}

/** Repeats a read or write for as long as a non-blocking pipe is not ready. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemCodeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

// Node's own streams are slow to load, and hold all output in memory while an analysis blocks the thread.
// Only a terminal needs them, for the console of Windows.
function streamOf(descriptor: number, name: 'stdout' | 'stderr'): Stream {
  const isTerminal = fstatSync(descriptor).isCharacterDevice() && process[name].isTTY === true;
  let isOpen = true;
  const write = (text: string) => {
    if (isTerminal) process[name].write(text);
    else isOpen &&= writeToDescriptor(descriptor, Buffer.from(text));
    return isOpen;
  };
  return { isTerminal, hasColour: wantsColour(isTerminal, process.env), write };
}

function writeToDescriptor(descriptor: number, bytes: Uint8Array): boolean {
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
    return true;
  } catch (error) {
    const hasNoReader = ['EPIPE', 'EOF', 'ECONNRESET'].includes(systemCodeOf(error) ?? '');
    if (hasNoReader || descriptor === 2) return false;
    throw new Failure(`cannot write the output: ${reasonOf(error)}`);
  }
}
