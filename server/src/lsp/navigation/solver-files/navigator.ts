import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { SolverFormat } from '../../document-format';
import type { Navigator } from '../navigator';
import { mentionAt, mentionsIn, mentionsLike } from './names';
import { solverOutline } from './outline';

export function solverNavigator(document: TextDocument, format: SolverFormat): Navigator {
  function occurrencesAt(offset: number) {
    const mentions = mentionsIn(document, format);
    const mention = mentionAt(mentions, offset);
    const same = mention ? mentionsLike(mentions, mention) : [];
    return same.map((span, rank) => ({ span, declares: rank === 0 }));
  }
  return {
    occurrencesAt,
    definitionAt: (offset) => occurrencesAt(offset).at(0)?.span,
    outline: () => solverOutline(document.getText(), mentionsIn(document, format)),
  };
}
