import type { ExtensionContext } from 'vscode';
import { ShowMessageNotification, type BaseLanguageClient } from 'vscode-languageclient';
import {
  DONE_NOTIFICATION,
  EXTENSION_COMMANDS,
  PROGRESS_NOTIFICATION,
  SOLVED_AGAIN_NOTIFICATION,
} from '../../server/src/lsp/protocol';
import { registerCodeLens } from './code-lens';
import { analyse, minimize, openConflict } from './commands/analysis';
import { chooseRepresentation } from './commands/chooser';
import { exportSystem, importSystem, openSample } from './commands/conversions';
import { openFace, openSolvedFace, showSearchTrace } from './commands/faces';
import { eliminate, project, takeHull } from './commands/sets';
import { registerCopies } from './copies';
import { registerFading } from './fading';
import { registerFirstPreview } from './first-preview';
import { registerGeneratedDocuments } from './generated';
import { registerHelp } from './help';
import { registerLargeFiles } from './large-files';
import { tell, tellDone } from './messages';
import { registerPackedFiles } from './packed';
import { registerPreview } from './preview/register';
import { registerResults } from './results/commands';
import { registerContains } from './results/contains';
import { repair } from './results/repair';
import {
  ACTIVITIES,
  onDocument,
  registerCommands,
  SOLVED_AGAIN,
  type Commands,
  type Extension,
} from './services';
import { registerStatus } from './status';
import { registerSummaryView } from './summary-view';
import { registerWalkthrough } from './walkthrough';

const COMMANDS: Commands = {
  'polymin.analyse': onDocument(analyse),
  'polymin.minimize': onDocument(minimize),
  'polymin.minimizeFully': onDocument((call) => minimize(call, true)),
  [EXTENSION_COMMANDS.openConflict]: onDocument(openConflict),
  [EXTENSION_COMMANDS.repair]: onDocument(repair),
  [EXTENSION_COMMANDS.chooseRepresentation]: onDocument(chooseRepresentation),
  [EXTENSION_COMMANDS.openFace]: onDocument(openFace),
  [EXTENSION_COMMANDS.openOptimalFace]: onDocument(openSolvedFace),
  [EXTENSION_COMMANDS.openEfficientFace]: onDocument(openSolvedFace),
  'polymin.showSearchTrace': onDocument(showSearchTrace),
  'polymin.hull': takeHull,
  'polymin.project': onDocument(project),
  [EXTENSION_COMMANDS.eliminate]: onDocument(eliminate),
  'polymin.import': importSystem,
  'polymin.export': onDocument(exportSystem),
  'polymin.openSample': openSample,
};

let running: BaseLanguageClient | undefined;

/** All of activation that is the same in Node and in a browser. */
export async function activateWith(context: ExtensionContext, client: BaseLanguageClient) {
  const statuses = registerStatus(context, client);
  const extension: Extension = { context, client, statuses, generated: registerGeneratedDocuments(context) };
  registerCommands(extension, COMMANDS);
  registerResults(extension);
  registerContains(extension);
  registerPreview(extension);
  registerSummaryView(extension);
  registerHelp(context);
  registerLargeFiles(context);
  registerFading(context, client);
  registerCodeLens(context, client);
  registerCopies(context);
  registerPackedFiles(context);
  registerFirstPreview(extension);
  registerWalkthrough(extension);
  client.onNotification(DONE_NOTIFICATION, ({ message }: { message: string }) => tellDone(message));
  client.onNotification(PROGRESS_NOTIFICATION, ({ activity }: { activity: string }) =>
    ACTIVITIES.fire(activity),
  );
  client.onNotification(SOLVED_AGAIN_NOTIFICATION, ({ uri }: { uri: string }) => SOLVED_AGAIN.fire(uri));
  running = client;
  await client.start();
  // In place of the library's handler, which would let a name from the file become a link.
  client.onNotification(ShowMessageNotification.type, ({ message }) => tell(message));
  return { statusOf: statuses.of };
}

export async function deactivate(): Promise<void> {
  await running?.dispose();
}
