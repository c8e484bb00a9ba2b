// The commands whose result is a table or a sentence.
import { env, window, type Uri } from 'vscode';
import { EXTENSION_COMMANDS, type SentFile } from '../../../server/src/lsp/protocol';
import { subjectOf, type FaceCall } from '../commands/faces';
import { pickSource, sentFile } from '../commands/files';
import { formatOf } from '../documents';
import { inert, tell } from '../messages';
import { fileNameOf, onDocument, registerCommands, request, type Call, type Extension } from '../services';
import { showResults } from './view';

function titleFor(what: string, face?: string): string {
  return face === undefined ? what : `${what} (${face})`;
}

function solve(call: Call): Promise<void> {
  const { client, uri } = call;
  return showResults(call, {
    title: 'Solution',
    run: () => request(call, 'polymin/solutionResults', { uri }),
    complete: (token) => client.sendRequest('polymin/solutionResults', { uri, prices: true }, token),
  });
}

async function pickFaceForRanges(call: Call): Promise<{ face?: string } | undefined> {
  const { uri } = call;
  const optimal = { label: 'The optimal face', description: 'only the best solutions', face: 'optimal' };
  const declared = await request(call, 'polymin/faces', { uri });
  const items = [
    { label: 'The whole polyhedron', face: undefined },
    ...((await request(call, 'polymin/hasOptimalFace', { uri })) ? [optimal] : []),
    ...declared.map(({ name, description }) => ({ label: name, description, face: name })),
  ];
  return items.length === 1
    ? items[0]
    : window.showQuickPick(items, { title: 'Find the Range of Each Variable' });
}

async function findRanges(call: FaceCall): Promise<void> {
  const picked = call.options ?? (await pickFaceForRanges(call));
  if (!picked) return;
  await showResults(call, {
    title: titleFor('Ranges', picked.face),
    run: () => request(call, 'polymin/rangeResults', { uri: call.uri, face: picked.face }),
  });
}

async function listVertices(call: Call<{ face: string; tight: boolean }>): Promise<void> {
  const subject = await subjectOf(call, 'List the Vertices');
  if (!subject) return;
  const ext = {
    label: 'V-representation (.ext)',
    description: 'all vertices, rays and lines, for cddlib and lrs',
    extension: 'ext',
    text: () => request(call, 'polymin/vertices', { ...subject, tight: call.options?.tight }),
  };
  await showResults(call, {
    title: titleFor('Vertices', subject.face),
    run: () => request(call, 'polymin/vertexResults', subject),
    formats: [ext],
  });
}

async function measureVolume(call: FaceCall): Promise<void> {
  const subject = await subjectOf(call, 'Measure the Volume');
  if (!subject) return;
  const { message, exact } = await request(call, 'polymin/volumeMessage', subject);
  if (exact === undefined) return tell(message);
  void window
    .showInformationMessage(inert(message), 'Copy the Exact Value')
    .then((isAsked) => (isAsked ? env.clipboard.writeText(exact) : undefined));
}

/** The other file is read anew for each run. */
function showDifferences(call: Call, source: Uri, read: () => Promise<SentFile>, names: [string, string]) {
  return showResults(call, {
    title: 'Differences',
    run: async () =>
      request(call, 'polymin/differenceResults', { uri: call.uri, other: await read(), names }),
    others: [source],
  });
}

async function compareWithSaved(call: Call): Promise<void> {
  const { document } = call;
  if (document.isUntitled) throw new Error('This document has not been saved yet.');
  const read = async () => ({ ...(await sentFile(document.uri, 'saved')), format: formatOf(document) });
  await showDifferences(call, document.uri, read, ['the edited text', 'the saved file']);
}

async function compareWith(call: Call<{ other: Uri }>): Promise<void> {
  const source = call.options?.other ?? (await pickSource('Compare with a File'));
  if (!source) return;
  const [name, other] = [call.document.uri, source].map(fileNameOf);
  await showDifferences(call, source, () => sentFile(source), [
    name,
    other === name ? `the other ${name}` : other,
  ]);
}

export function registerResults(extension: Extension): void {
  registerCommands(extension, {
    [EXTENSION_COMMANDS.solve]: onDocument(solve),
    'polymin.ranges': onDocument(findRanges),
    'polymin.vertices': onDocument(listVertices),
    'polymin.compareWithSaved': onDocument(compareWithSaved),
    'polymin.compare': onDocument(compareWith),
    'polymin.volume': onDocument(measureVolume),
  });
}
