import { anchorsIn, docsPlaceOf, type Code, type DocsPlace } from '../../model/codes';
import type { Context } from '../context';
import { HELP_SCHEME } from '../protocol';

export const MORE_FINDINGS = 'more-findings';

function linkTo({ client, runtime }: Context, { page, anchor }: DocsPlace): string | undefined {
  if (client.isExtension) return `${HELP_SCHEME}:/${page}?${anchor}`;
  const found = runtime.docsPage?.(page);
  return found && anchorsIn(found.text).includes(anchor) ? `${found.url}#${anchor}` : undefined;
}

const knownLinks = new WeakMap<Context, Map<string, string | undefined>>();

/** A link to where the docs explain a code, if the editor can reach them. */
export function docsLink(context: Context, code: Code, format: string): string | undefined {
  const links = knownLinks.get(context) ?? new Map<string, string | undefined>();
  knownLinks.set(context, links);
  const key = `${format} ${code}`;
  if (!links.has(key)) links.set(key, linkTo(context, docsPlaceOf(code, format)));
  return links.get(key);
}
