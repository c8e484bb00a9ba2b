import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { SolverFormat } from '../../document-format';
import { lpMentions } from './lp-mentions';
import { isName, type Mention } from './mention';
import { mpsMentions } from './mps-mentions';

const SCANNERS: Record<SolverFormat, (text: string) => Mention[]> = { lp: lpMentions, mps: mpsMentions };

const scanned = new WeakMap<TextDocument, { version: number; mentions: Mention[] }>();

/** Every name in the document, in file order. The text need not be free of errors. */
export function mentionsIn(document: TextDocument, format: SolverFormat): readonly Mention[] {
  const known = scanned.get(document);
  if (known?.version === document.version) return known.mentions;
  const mentions = SCANNERS[format](document.getText());
  scanned.set(document, { version: document.version, mentions });
  return mentions;
}

/** The row or the variable that is named at the offset. */
export function mentionAt(mentions: readonly Mention[], offset: number): Mention | undefined {
  const mention = mentions.find((other) => other.end >= offset && isName(other));
  return mention && mention.start <= offset ? mention : undefined;
}

/** Every place that names the same thing. The first declares it. */
export function mentionsLike(mentions: readonly Mention[], { kind, text }: Mention): Mention[] {
  return mentions.filter((other) => other.text === text && other.kind === kind);
}

/** All but the later mentions of a name. */
export function* declarationsAmong(mentions: readonly Mention[]): Generator<Mention> {
  const seen = { row: new Set<string>(), variable: new Set<string>() };
  for (const mention of mentions) {
    if (mention.kind === 'row' || mention.kind === 'variable') {
      if (seen[mention.kind].has(mention.text)) continue;
      seen[mention.kind].add(mention.text);
    }
    yield mention;
  }
}
