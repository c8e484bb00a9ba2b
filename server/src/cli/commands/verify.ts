import { constants } from 'node:buffer';
import { counted } from '../../diagnostics/wording/phrase';
import { faceOf } from '../../exact/row';
import { decodeBytes } from '../../formats/encoding';
import { LIMITS } from '../../model/limits';
import { systemOf } from '../../model/model';
import { namesOptimalFace, objectiveToVerify, obstacleToOptimalFace } from '../../operations/select-face';
import { verify } from '../../verifier/verify';
import type { Command } from '../args/command';
import { FACE, faceRowsOf } from '../face';
import { EXIT, Failure, reasonOf } from '../failure';
import { readBytes } from '../io/files';
import { displayPath, tellError } from '../io/messages';
import type { Terminal } from '../io/terminal';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE', 'PROOFS'],
  description:
    "Checks the proofs from 'polymin prove' against the file, with integer arithmetic and no LP solver.\n" +
    'Exits with 0 when they hold, and with 1, naming the first claim that fails, when they do not.',
  options: [...SOURCE_OPTIONS, FACE],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const source = await readValidSource(invocation, operands[0]);
    if (!source) return EXIT.failed;

    const { model } = source;
    const isOptimal = namesOptimalFace(model, invocation.options.get(FACE.name));
    const obstacle = isOptimal && obstacleToOptimalFace(model);
    if (obstacle) throw new Failure(`--face in ${displayPath(source.path)}: ${obstacle}`);
    const system = faceOf(systemOf(model), isOptimal ? [] : await faceRowsOf(invocation, source));
    const outcome = verify(
      system,
      readProofs(terminal, operands[1]),
      isOptimal ? objectiveToVerify(model) : undefined,
    );
    if (!outcome.holds) {
      tellError(terminal, `the proofs do not hold: ${outcome.failure}`);
      return EXIT.findings;
    }
    terminal.output.write(`The proofs hold: ${counted(outcome.claims, 'claim')} checked.\n`);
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
