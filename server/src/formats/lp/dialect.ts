import { labelIn, SENSE, statementsOf, type Token } from '../lp-solve/tokens';
import { keywordAt } from './keywords';
import { cursorOf } from './tokens';

function isOfSum({ kind, text }: Token): boolean {
  return kind === 'name' || kind === 'number' || kind === 'sign' || text === '*';
}

/** CPLEX's format may open with `max:` too, and have a semicolon in a comment or a name. */
function isOfCplex({ text }: Token, at: number, tokens: readonly Token[]): boolean {
  const isHeading =
    /^(st\.?|s\.t\.?|subject|such|bounds?)$/i.test(text) && !/^(sign|number)$/.test(tokens[at - 1].kind);
  return text === '\\' || (isHeading && tokens[at - 1].text !== ':');
}

const CONSTRAINTS_HEADING = /^[ \t]*(subject[ \t]+to|such[ \t]+that|st\.?|s\.t\.?)(?!\S)(?![ \t]*[-+:<>=])/im;

/** Whether the first semicolon may stand in one of CBC's comments, which start with a slash. */
function hasSlashComment(text: string, tokens: readonly Token[]): boolean {
  return tokens.some((token) => token.text === '/') && CONSTRAINTS_HEADING.test(text);
}

/** Whether an `.lp` file is lp_solve's: it opens with `max:` or `min:`, or with a bare sum and then a constraint. */
export function isLpSolve(text: string): boolean {
  if (!text.includes(';')) return false;
  const statements = statementsOf(text);
  const objective = statements.next().value;
  if (!objective?.semicolon) return false;
  if (hasSlashComment(text, objective.tokens)) return false;
  if (SENSE.test(labelIn(objective.tokens)?.text ?? '')) return !objective.tokens.some(isOfCplex);
  if (SENSE.test(objective.tokens.at(0)?.text ?? '')) return false;
  if (keywordAt(cursorOf(text), undefined, new Map())) return false;
  const next = statements.next().value?.tokens ?? [];
  const rest = next.slice(labelIn(next) ? 2 : 0).filter((token) => !isOfSum(token));
  return (
    objective.tokens.every(isOfSum) && rest.length > 0 && rest.every(({ kind }) => kind === 'comparison')
  );
}
