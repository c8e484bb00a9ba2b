import { verify } from '../../operations/proofs';
import { constants } from 'node:buffer';
import { counted } from '../../diagnostics/wording/phrase';
import { decodeBytes } from '../../formats/encoding';
import { LIMITS } from '../../model/limits';
import type { Command } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { EXIT, Failure, reasonOf } from '../failure';
import { readBytes } from '../io/files';
import { displayPath } from '../io/messages';
import type { Terminal } from '../io/terminal';
import { perform } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE', 'PROOFS'],
  description:
    "Checks the proofs from 'polymin prove' against the file, with integer arithmetic and no LP solver.\n" +
    'Exits with 0 when they hold, and with 1, naming the first claim that fails, when they do not.',
  options: [...SOURCE_OPTIONS, FACE],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const source = await readValidSource(invocation);
    const params = { ...subjectOf(invocation, source), proofs: readProofs(terminal, operands[1]) };
    const result = await perform(invocation, [source], verify, params);
    if (!result.holds) throw new Failure(`the proofs do not hold: ${result.failure}`, EXIT.findings);
    terminal.output.write(`The proofs hold: ${counted(result.claims, 'claim')} checked.\n`);
    return EXIT.done;
  },
};

function readProofs(terminal: Terminal, path: string): unknown {
  try {
    const bytes = readBytes(path === '-' ? terminal.input : path, constants.MAX_STRING_LENGTH);
    if (!bytes) throw new Error('the file is too large');
    // Proofs may be larger than any input. Smaller ones may have been saved as UTF-16 by a shell.
    const decoded = bytes.length > LIMITS.fileBytes ? { text: bytes.toString() } : decodeBytes(bytes);
    if ('error' in decoded) throw new Error(decoded.error);
    return JSON.parse(decoded.text);
  } catch (error) {
    const reason = error instanceof SyntaxError ? `they are not JSON: ${error.message}` : reasonOf(error);
    throw new Failure(`cannot read the proofs in ${displayPath(path)}: ${reason}`);
  }
}
