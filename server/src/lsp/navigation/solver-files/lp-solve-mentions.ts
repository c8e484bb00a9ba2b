import { DECLARATION, labelIn, spanOf, statementsOf } from '../../../formats/lp-solve/tokens';
import { mentionOf, type Mention } from './mention';

/** `text` has plain symbols. */
export function lpSolveMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  let isObjective = true;
  for (const { tokens } of statementsOf(text)) {
    const isDeclaration = DECLARATION.test(tokens.at(0)?.text ?? '') && !labelIn(tokens);
    const body = tokens.slice(isDeclaration ? 1 : 0);
    const label = labelIn(body);
    if (label && !isObjective) mentions.push(mentionOf('row', label, spanOf(body)));
    else if (body.some(({ kind }) => kind === 'comparison')) {
      const { start } = body[0];
      mentions.push(mentionOf('unlabelled-row', { start, end: start, text: '' }, spanOf(body)));
    }
    for (const token of body)
      if (token.kind === 'name' && token !== label) mentions.push(mentionOf('variable', token));
    isObjective = false;
  }
  return mentions;
}
