import { CancellationError, window } from 'vscode';

const DONE_MILLISECONDS = 12_000;

/** Notifications and lists read `[title](target)` as a link and `$(name)` as an icon. The user's text is neither. */
export function inert(text: string): string {
  return text.replace(/([\]$])\(/g, '$1\u200b(');
}

export function tell(message: string): void {
  void window.showInformationMessage(inert(message));
}

/** Says what an edit did, in the status bar and for a while. */
export function tellDone(message: string): void {
  window.setStatusBarMessage(`$(check) ${inert(message)}`, DONE_MILLISECONDS);
}

export function warn(message: string): void {
  void window.showWarningMessage(inert(message));
}

/** Its message comes with a button. */
export class FailureWithRemedy extends Error {
  constructor(
    message: string,
    readonly title: string,
    readonly remedy: () => Promise<void>,
  ) {
    super(message);
  }
}

export function showFailure(error: unknown): void {
  if (error instanceof FailureWithRemedy) {
    const asked = window.showWarningMessage(inert(error.message), error.title);
    void asked.then((pressed) => (pressed ? error.remedy().catch(showFailure) : undefined));
  } else if (!(error instanceof CancellationError))
    warn(error instanceof Error ? error.message : String(error));
}
