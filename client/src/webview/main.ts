// The preview's page. It only draws: the server has worked out all geometry.
import { placeSelected, type NamedPoint } from '../../../server/src/picture/drawing/annotations/selection';
import { legendOf } from '../../../server/src/picture/drawing/draw';
import type { Highlight, Picture } from '../../../server/src/picture/drawing/picture';
import type { Drawing } from '../../../server/src/picture/drawing/scene';
import { FIRST_VIEW, zoomed } from '../../../server/src/picture/drawing/view';
import type { FileState, FromWebview, PreviewState, Solving, ToWebview } from '../preview/messages';
import { createObjectives, createOptions, createPickers } from './controls';
import { button, element, fill, swatchElement } from './elements';
import { ZOOM_STEP } from './gestures';
import { createLists } from './lists';
import { createStage } from './stage';
import { currentPalette, onThemeChange } from './theme';

declare function acquireVsCodeApi(): {
  postMessage(message: FromWebview): void;
  getState(): PreviewState | undefined;
  setState(state: PreviewState): void;
};

const vscode = acquireVsCodeApi();
let state: PreviewState = vscode.getState() ?? { uri: '', view: FIRST_VIEW };
let palette = currentPalette();
let picture: Picture | undefined;
let solving: Solving | undefined;
let highlight: Highlight | undefined;
let point: NamedPoint | undefined;
const selected = () => picture && point && placeSelected(picture, point);

function remember(changes: Partial<PreviewState>, type: 'ready' | 'state' = 'state'): void {
  state = { ...state, ...changes };
  vscode.setState(state);
  vscode.postMessage({ type, state });
}

/** Of several rows, such as those of a vertex, each click goes to the next. */
function reveal(rows: readonly number[]): void {
  const lit = rows.findIndex((row) => highlight?.rows.length === 1 && highlight.rows[0] === row);
  if (rows.length > 0) vscode.postMessage({ type: 'reveal', row: rows[(lit + 1) % rows.length] });
}

const stage = createStage({
  scene: () =>
    picture?.figure && {
      picture,
      figure: picture.figure,
      highlight,
      selected: selected(),
      view: state.view,
      labels: state.labels,
      palette,
    },
  onDrawn: (drawing) => showLegend(legend, drawing),
  setView: (view) => remember({ view }),
  reveal,
});
const pickers = createPickers((variables) => remember({ variables, view: FIRST_VIEW }));
const options = createOptions(state, (changes) => {
  remember(changes);
  stage.redraw();
});
const objectives = createObjectives(remember, () => vscode.postMessage({ type: 'solve' }));
const lists = createLists(reveal);
const title = element('h1');
const notes = element('div', { id: 'notes' });
const notice = element('p', { id: 'notice', role: 'status' });
const [litCaption, pointCaption] = [element('span'), element('span')];
const caption = element('p', { id: 'caption', role: 'status' }, [litCaption, pointCaption]);
const legend = element('ul', { id: 'legend', 'aria-label': 'Legend' });
/** Unseen. It holds the legend's room, so that the picture keeps its size as entries come and go. */
const fullLegend = element('ul', { 'aria-hidden': 'true' });

function showLegend(list: HTMLElement, drawing?: Drawing): void {
  const items = picture ? legendOf(picture, palette, drawing) : [];
  fill(
    list,
    items.map((item) => element('li', {}, [swatchElement(item.swatch), item.title])),
  );
}

function tool(text: string, label: string, onClick: () => void): HTMLElement {
  return button({ 'aria-label': label, title: label }, [text], onClick);
}

const tools = element('div', { id: 'tools' }, [
  tool('−', 'Zoom out', () => stage.changeView((view, size) => zoomed(view, size, 1 / ZOOM_STEP))),
  tool('+', 'Zoom in', () => stage.changeView((view, size) => zoomed(view, size, ZOOM_STEP))),
  tool('Reset', 'Reset the view', () => stage.changeView(() => FIRST_VIEW)),
  tool('Export…', 'Export picture', () => vscode.postMessage({ type: 'export' })),
]);

function showPicture(): void {
  if (!picture) return;
  title.textContent = picture.title;
  fill(notes, [
    element('p', { class: 'muted' }, [picture.summary]),
    ...picture.notes.concat(picture.failure ?? []).map((note) => element('p', {}, [note])),
  ]);
  showLegend(fullLegend);
  litCaption.style.color = palette.lit;
  pointCaption.style.color = palette.selected;
  objectives.line.style.color = palette.best;
  objectives.show(picture, state, solving);
  pickers.show(picture);
  lists.show(picture, palette);
  showPoint(point);
}

function showPoint(next?: NamedPoint): void {
  point = next;
  pointCaption.textContent = selected()?.caption ?? '';
  stage.redraw();
}

function showHighlight(next?: Highlight): void {
  highlight = next;
  litCaption.textContent = next?.caption ?? '';
  stage.redraw();
}

/** Nothing of the last file's picture may be seen under the new file's name. */
function showFile({ uri, variables, view, isTradeOff }: FileState): void {
  picture = undefined;
  document.body.toggleAttribute('data-blank', true);
  showHighlight();
  remember({ uri, variables, view, isTradeOff });
}

function receive(message: ToWebview): void {
  if (message.type === 'file') return showFile(message.file);
  if (message.type === 'highlight') return showHighlight(message.highlight);
  if (message.type === 'point') return showPoint(message.point);
  document.body.toggleAttribute('data-stale', message.type === 'stale');
  if (message.type === 'stale') {
    notice.textContent = picture ? `Out of date · ${message.reason}` : message.reason;
    return;
  }
  notice.textContent = '';
  document.body.removeAttribute('data-blank');
  // What is lit stays through an edit that leaves the figure as it was, and would otherwise blink.
  if (JSON.stringify(message.picture.figure) !== JSON.stringify(picture?.figure)) showHighlight();
  ({ picture, solving } = message);
  showPicture();
}

document.body.append(
  element('header', {}, [
    element('div', { class: 'current' }, [title, notes, objectives.line]),
    tools,
    element('div', { id: 'controls' }, [options, objectives.controls, pickers.element]),
  ]),
  element('main', {}, [notice, element('div', { class: 'current' }, [stage.element])]),
  element('footer', { class: 'current' }, [
    element('div', { id: 'caption-line' }, [caption]),
    element('div', { id: 'legends' }, [fullLegend, legend]),
    lists.element,
  ]),
);
window.addEventListener('message', ({ data }: MessageEvent<ToWebview>) => receive(data));
onThemeChange(() => {
  palette = currentPalette();
  showPicture();
});
remember({}, 'ready');
