import { printable, type Stream, type Terminal } from './terminal';

const STYLES = {
  error: '1;31',
  warning: '1;33',
  information: '1;34',
  hint: '1;36',
  strong: '1',
  margin: '34',
};

export type Style = keyof typeof STYLES;

export function displayPath(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

export function painted(stream: Stream, style: Style, text: string): string {
  return stream.hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function tellError({ errors }: Terminal, message: string): void {
  if (message !== '') errors.write(`${painted(errors, 'error', 'error')}: ${printable(message)}\n`);
}

export function tellNote({ errors }: Terminal, message: string): void {
  errors.write(`${painted(errors, 'information', 'note')}: ${printable(message)}\n`);
}
