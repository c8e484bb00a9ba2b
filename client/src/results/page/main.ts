// The page of the results view. It sorts and filters what it is sent, and computes nothing else.
import type { SentResults } from '../../../../server/src/lsp/results/protocol';
import { button, element, fill } from '../../webview/elements';
import type { FromPage, ToPage } from '../messages';
import { createSection, type Choices, type Section } from './section';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const vscode = acquireVsCodeApi();
const send = (message: FromPage) => vscode.postMessage(message);
const choicesByTitle = new Map<string, Choices>();
let sections: Section[] = [];

const sentences = element('div', { id: 'sentences' });
const note = element('span', { role: 'status' });
const runAgain = button({}, ['Run Again'], () => send({ type: 'run' }));
const banner = element('div', { id: 'banner', hidden: '' }, [note, runAgain]);
const filter = element('input', {
  type: 'text',
  'aria-label': 'Filter the rows',
  spellcheck: 'false',
});
const tables = element('main');
const exact = element('footer', { role: 'status', tabindex: 0, hidden: '' });

function showExact(text?: string): void {
  exact.textContent = text === undefined ? '' : `Exactly ${text}`;
  exact.style.visibility = text === undefined ? 'hidden' : '';
}

function applyFilter(): void {
  for (const section of sections) section.filter(filter.value);
}

const gridsIn = () => [...tables.querySelectorAll<HTMLElement>('[role=grid]')];
const focusFirstGrid = () =>
  gridsIn()
    .find(({ hidden }) => !hidden)
    ?.focus({ preventScroll: true });

function showResults(results: SentResults, isUpdate: boolean): void {
  if (!isUpdate) {
    filter.value = '';
    choicesByTitle.clear();
  }
  const before = isUpdate ? gridsIn() : [];
  const scrolls = before.map(({ scrollTop }) => scrollTop);
  const focused = before.findIndex((grid) => document.hasFocus() && grid === document.activeElement);
  fill(
    sentences,
    results.sentences.map((sentence) => element('p', {}, [sentence])),
  );
  sections = results.tables.map((table, index) => {
    const choices = choicesByTitle.get(table.title) ?? {};
    choicesByTitle.set(table.title, choices);
    return createSection(table, index, choices, { send, showExact });
  });
  fill(
    tables,
    sections.map((section) => section.element),
  );
  const example = results.tables.at(0)?.columns.find(({ hasNumbers }) => hasNumbers)?.heading;
  filter.placeholder = example === undefined ? 'Filter' : `Filter (e.g. text, or ${example} > 0)`;
  filter.hidden = sections.length === 0;
  exact.hidden = !results.tables.some(({ rows }) => rows.some((row) => row.exact));
  showExact();
  applyFilter();
  gridsIn().forEach((grid, k) => {
    grid.scrollTop = scrolls[k] ?? 0;
    if (k === focused) grid.focus();
  });
}

function receive(message: ToPage): void {
  if (message.type === 'results') return showResults(message.results, message.isUpdate);
  const { isStale, isBusy } = message;
  const stale = isStale && !isBusy ? 'Out of date: the text has changed.' : '';
  const hadFocus = document.hasFocus() && document.activeElement === runAgain;
  note.textContent = `${stale} ${message.note ?? ''}`.trim();
  banner.hidden = note.textContent === '';
  runAgain.hidden = isBusy;
  if (hadFocus && isBusy) focusFirstGrid();
  document.body.toggleAttribute('data-stale', isStale);
  document.body.toggleAttribute('data-busy', isBusy);
}

filter.addEventListener('input', applyFilter);
filter.addEventListener('keydown', (event) => {
  if (event.key === 'ArrowDown' || event.key === 'Enter') {
    event.preventDefault();
    focusFirstGrid();
  } else if (event.key === 'Escape') {
    filter.value = '';
    applyFilter();
  }
});
document.body.addEventListener('keydown', (event) => {
  if (event.key !== 'f' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  filter.focus();
  filter.select();
});
window.addEventListener('focus', () => document.activeElement === document.body && focusFirstGrid());
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => receive(data));
document.body.append(banner, element('header', {}, [sentences, filter]), tables, exact);
send({ type: 'ready' });
