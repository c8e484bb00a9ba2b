import type { Face } from '../../model/model';
import { isComplete, type Question } from '../../operations/analyse';
import type { Answer } from './question';

/** What has been worked out for one document. An answer counts only for the question that it names. */
export interface Answers {
  /** The last analysis that came to its end, if only because time ran out. */
  whole?: Answer;
  /** What an analysis that did not come to its end had proved. */
  snapshot?: Answer;
  /** By `faceKey`. The name finds a face's earlier answer after its rows have been renumbered. */
  readonly faces: Map<string, Answer & { readonly name: string }>;
}

export function faceKey(face: Face): string {
  return face.rows.join();
}

export function answerTo(question: Question, answer: Answer | undefined): Answer | undefined {
  return answer?.question === question ? answer : undefined;
}

/** The faces that are still to analyse. Those of an empty system are all empty, and need no analysis. */
export function openFaces(answers: Answers, question: Question, faces: readonly Face[]): Face[] {
  if (answerTo(question, answers.whole)?.analysis.kind === 'empty') return [];
  return faces.filter((face) => !answerTo(question, answers.faces.get(faceKey(face))));
}

export function isAnswered(answers: Answers, question: Question, faces: readonly Face[]): boolean {
  return answers.whole?.question === question && openFaces(answers, question, faces).length === 0;
}

export function forgetOtherFaces(answers: Answers, faces: readonly Face[]): void {
  const declared = new Set(faces.map(faceKey));
  for (const key of answers.faces.keys()) if (!declared.has(key)) answers.faces.delete(key);
}

/** Makes whatever ran out of time open again. Its proofs stay, for the next analysis to start from. */
export function reopenUnfinished(answers: Answers): void {
  if (answers.whole && !isComplete(answers.whole.analysis)) {
    answers.snapshot = answers.whole;
    answers.whole = undefined;
  }
  for (const [key, answer] of answers.faces) if (!isComplete(answer.analysis)) answers.faces.delete(key);
}
