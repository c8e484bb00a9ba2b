import { CancellationToken, Emitter, type Event } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CheckedModel } from '../diagnostics/checked-model';
import { withBoundsKept } from '../diagnostics/keep-bounds';
import { isForeign } from '../formats/shared/foreign';
import type { Face, Model, Reading } from '../model/model';
import type { Question } from '../operations/analyse';
import { createAnalyser, type Activity } from './analysis/analyser';
import type { Answer } from './analysis/question';
import { formatOfDocument, isSolverFormat, type DocumentFormat } from './document-format';
import type { Settings } from './settings';
import type { Pool } from './workers/pool';

/** Where reading takes longer than this, keystrokes would queue up behind it, so it waits for a pause. */
const SLOW_READING_MILLISECONDS = 100;

/** One version of a document with what is known about it. It is good until the next `await`. */
export interface View {
  readonly document: TextDocument;
  readonly version: number;
  readonly format: DocumentFormat;
  readonly settings: Settings;
  readonly reading: Reading;
  /** Whether it only has the ending of a solver's file, and is written for another program. */
  readonly isForeign: boolean;
  /** The same object for as long as the system stays the same, so it can key a cache. */
  readonly question?: Question;
  /** The verdicts so far on exactly this text. In its model the bounds are kept, if the settings say so. */
  readonly checked?: CheckedModel;
  readonly activity: Activity;
  face(face: Face): CheckedModel | undefined;
  /** Reads another text in the document's format. */
  readonly read: (text: string) => Reading;
}

export interface OpenFile {
  readonly document: TextDocument;
  settings(): Settings;
  setSettings(settings: Settings): void;
  view(): View;
  /** Fires when the text, the verdicts or the activity have changed, and on closing. */
  readonly onDidChange: Event<void>;
  textChanged(): void;
  /** Analyses at once, as on saving. */
  analyse(): void;
  /** The view once the present text is analysed. Undefined if the text changes first, or on cancellation. With `keptOnly`, as soon as it is known which rows are needed. */
  settledView(token?: CancellationToken, keptOnly?: boolean): Promise<View | undefined>;
  isClosed(): boolean;
  close(): void;
}

export interface FileServices {
  readonly pool: Pool;
  readonly read: (text: string) => Reading;
  readonly logError: (error: unknown) => void;
  /** The text has changed and is not read yet, so what is shown about it must go. */
  readonly onUnread: () => void;
}

export function openFile(document: TextDocument, firstSettings: Settings, services: FileServices): OpenFile {
  const { pool, read, logError, onUnread } = services;
  const changes = new Emitter<void>();
  const analyser = createAnalyser(pool, { onChange: () => void changes.fire(), onFailure: logError });
  const format = formatOfDocument(document);
  let settings = firstSettings;
  let closed = false;
  let last: { text: string; reading: Reading; milliseconds: number } | undefined;
  let model: Model | undefined;
  let readingTimer: ReturnType<typeof setTimeout> | undefined;

  function updateModel(): void {
    const written = closed ? undefined : last?.reading.model;
    model = written && settings.keepBounds && isSolverFormat(format) ? withBoundsKept(written) : written;
    analyser.setModel(model, settings);
  }

  function currentReading(): Reading {
    const text = document.getText();
    if (last?.text !== text) {
      // If reading throws, the verdicts on the older text must still go.
      last = undefined;
      try {
        const start = Date.now();
        last = { text, reading: read(text), milliseconds: Date.now() - start };
      } finally {
        updateModel();
      }
    }
    return last.reading;
  }

  function view(): View {
    const reading = currentReading();
    const withModel = (answer?: Answer) =>
      model && answer && { model, system: answer.system, analysis: answer.analysis };
    const checked = withModel(analyser.whole());
    return {
      document,
      version: document.version,
      format,
      settings,
      reading,
      isForeign: isSolverFormat(format) && isForeign(reading),
      question: analyser.question(),
      checked,
      activity: analyser.activity(),
      face: (face) => (checked?.analysis.kind === 'empty' ? checked : withModel(analyser.face(face))),
      read,
    };
  }

  function settledView(token = CancellationToken.None, keptOnly = false): Promise<View | undefined> {
    const { version } = view();
    analyser.start();
    return new Promise((resolve) => {
      const check = () => {
        const isStale = closed || document.version !== version || token.isCancellationRequested;
        const analysis = keptOnly ? analyser.whole()?.analysis : undefined;
        const isEnough = analysis?.kind === 'non-empty' && analysis.summary !== undefined;
        if (!isStale && !isEnough && analyser.activity().kind === 'analysing') return;
        for (const subscription of subscriptions) subscription.dispose();
        resolve(isStale ? undefined : view());
      };
      const subscriptions = [changes.event(check), token.onCancellationRequested(check)];
      changes.fire();
    });
  }

  function readAndTell(): void {
    try {
      currentReading();
      changes.fire();
    } catch (error) {
      logError(error);
      onUnread();
    }
  }

  function analyse(): void {
    currentReading();
    analyser.restart();
    changes.fire();
  }

  return {
    document,
    settings: () => settings,
    setSettings(next) {
      if (closed || JSON.stringify(next) === JSON.stringify(settings)) return;
      settings = next;
      updateModel();
      analyse();
    },
    view,
    onDidChange: changes.event,
    textChanged() {
      clearTimeout(readingTimer);
      const isSlow =
        last && last.milliseconds > SLOW_READING_MILLISECONDS && last.text !== document.getText();
      if (!isSlow) return readAndTell();
      onUnread();
      readingTimer = setTimeout(readAndTell, SLOW_READING_MILLISECONDS);
    },
    analyse,
    settledView,
    isClosed: () => closed,
    close() {
      closed = true;
      clearTimeout(readingTimer);
      updateModel();
      changes.fire();
      changes.dispose();
    },
  };
}
