import { ONE, ZERO } from '../../exact/rational';
import { quoted } from '../shared/report';
import { addOtherPart } from '../shared/solver-file';
import type { Extended, Variable } from '../shared/variables';
import type { LpSolve } from './file';
import { DECLARATION, labelIn, refuseToken, type Token } from './tokens';

function replaceBounds(file: LpSolve, variable: Variable, word: Token, [lower, upper]: Extended[]): void {
  if (variable.lower ?? variable.upper) {
    const message = `This replaces the bounds that ${quoted(word.text)} was given, as in lp_solve. Delete them, or this.`;
    file.report.warn(word, message);
  }
  variable.lower = { value: lower, span: word };
  variable.upper = { value: upper, span: word };
  file.places.push(word);
}

/** lp_solve passes over `bin` for an integer variable, and gives a free one no bounds from it. */
function declareBinary(file: LpSolve, variable: Variable, word: Token): void {
  const tell = (message: string) => file.report.warn(word, message);
  const name = quoted(word.text);
  if (file.binaries.has(variable) && !file.free.has(variable)) return;
  if (file.integers.has(variable))
    tell(
      `${name} is an integer already, so 'bin' is ignored, as in lp_solve. Take it out of the earlier list.`,
    );
  else if (file.free.has(variable))
    tell(`${name} stays free, so 'bin' only makes it an integer, as in lp_solve. Take it out of 'free'.`);
  else {
    replaceBounds(file, variable, word, [ZERO, ONE]);
    file.binaries.add(variable);
  }
  file.integers.add(variable);
}

function declare(file: LpSolve, keyword: string, word: Token): void {
  const variable = file.variables.get(word.text);
  if (word.kind !== 'name' || (!variable && DECLARATION.test(word.text)))
    refuseToken(word, 'the name of a variable');
  if (!variable) {
    const message = `${quoted(word.text)} stands in no earlier statement, so it is ignored, as in lp_solve.`;
    return file.report.warn(word, message, 'set-aside');
  }
  if (keyword === 'free') {
    if (!file.free.has(variable)) replaceBounds(file, variable, word, ['-infinity', 'infinity']);
    file.free.add(variable);
  } else if (keyword === 'sec') {
    file.semiContinuous.add(variable);
    addOtherPart(file, 'semiContinuous', word);
  } else if (keyword.startsWith('bin')) declareBinary(file, variable, word);
  else file.integers.add(variable);
}

/** A set is not analysed, but a constraint must not pass for one. */
export function skipSet(tokens: readonly Token[]): void {
  const stray = tokens.find(
    ({ kind, text }, k) =>
      kind !== 'number' &&
      (kind === 'name'
        ? DECLARATION.test(text)
        : !/^([:,]|<=?)$/.test(text) && !(kind === 'sign' && tokens[k - 1]?.text === ':')),
  );
  if (stray) refuseToken(stray, "a special ordered set, such as 's: x:1, y:2 <= 2'");
}

export function readDeclaration(file: LpSolve, [first, ...rest]: readonly Token[]): void {
  const keyword = first.text.toLowerCase();
  file.isInSets = keyword.startsWith('sos');
  if (file.isInSets) {
    addOtherPart(file, 'sos', first);
    skipSet(rest.slice(labelIn(rest) ? 2 : 0));
  } else for (const word of rest) if (word.text !== ',') declare(file, keyword, word);
}
