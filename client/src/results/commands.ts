// The commands whose result is a table or a sentence.
import type { Uri } from 'vscode';
import { EXTENSION_COMMANDS, type SentFile } from '../../../server/src/lsp/protocol';
import { subjectOf, type FaceCall } from '../commands/faces';
import { pickSource, sentFile } from '../commands/files';
import { formatOf } from '../documents';
import { tellDone } from '../messages';
import {
  fileNameOf,
  onDocument,
  registerCommands,
  request,
  showUntitled,
  type Call,
  type Extension,
} from '../services';

async function solve(call: Call): Promise<void> {
  tellDone((await request(call, 'polymin/solve', { uri: call.uri })).summary);
}

async function listVertices(call: Call<{ face: string; tight: boolean }>): Promise<void> {
  const subject = await subjectOf(call, 'List the Vertices');
  const tight = call.options?.tight;
  if (subject) await showUntitled(await request(call, 'polymin/vertices', { ...subject, tight }), 'ine');
}

async function measureVolume(call: FaceCall): Promise<void> {
  const subject = await subjectOf(call, 'Measure the Volume');
  if (subject) await showUntitled(await request(call, 'polymin/volume', subject), 'plaintext');
}

async function showComparison(call: Call, other: SentFile, names: [string, string]): Promise<void> {
  await showUntitled(await request(call, 'polymin/compare', { uri: call.uri, other, names }), 'plaintext');
}

async function compareWithSaved(call: Call): Promise<void> {
  const { document } = call;
  if (document.isUntitled) throw new Error('This document has not been saved yet.');
  const other = { ...(await sentFile(document.uri, 'saved')), format: formatOf(document) };
  await showComparison(call, other, ['the edited text', 'the saved file']);
}

async function compareWith(call: Call<{ other: Uri }>): Promise<void> {
  const source = call.options?.other ?? (await pickSource('Compare with a File'));
  if (!source) return;
  const other = await sentFile(source);
  const name = fileNameOf(call.document.uri);
  await showComparison(call, other, [name, other.name === name ? `the other ${name}` : other.name]);
}

export function registerResults(extension: Extension): void {
  registerCommands(extension, {
    [EXTENSION_COMMANDS.solve]: onDocument(solve),
    'polymin.vertices': onDocument(listVertices),
    'polymin.compareWithSaved': onDocument(compareWithSaved),
    'polymin.compare': onDocument(compareWith),
    'polymin.volume': onDocument(measureVolume),
  });
}
