import { LANGUAGE_CODES } from '../../language/problems';
import type { Context } from '../context';
import { HELP_SCHEME } from '../protocol';

export const MORE_FINDINGS = 'more-findings';

function placeOf(code: string, format: string): [page: string, heading: string] {
  if (code === MORE_FINDINGS) return ['editor.md', 'When the analysis runs'];
  const isLanguageCode = format === 'poly' && LANGUAGE_CODES.some((known) => known === code);
  return [isLanguageCode ? 'language.md' : 'diagnostics.md', code];
}

function linkTo({ client, runtime }: Context, name: string, heading: string): string | undefined {
  const anchor = heading.toLowerCase().replaceAll(' ', '-');
  if (client.isExtension) return `${HELP_SCHEME}:/${name}?${anchor}`;
  const page = runtime.docsPage?.(name);
  const hasHeading = page?.text.split(/\r?\n/).some((text) => text.endsWith(`# ${heading}`));
  return page && hasHeading ? `${page.url}#${anchor}` : undefined;
}

const knownLinks = new WeakMap<Context, Map<string, string | undefined>>();

/** A link to where the docs explain a code, if the editor can reach them. */
export function docsLink(context: Context, code: string, format: string): string | undefined {
  const links = knownLinks.get(context) ?? new Map<string, string | undefined>();
  knownLinks.set(context, links);
  const key = `${format} ${code}`;
  if (!links.has(key)) links.set(key, linkTo(context, ...placeOf(code, format)));
  return links.get(key);
}
