import {
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../../package.json';
import { takesActionLiterals, type Client } from './client';
import type { Context, Solving } from './context';
import { registerNavigation } from './navigation/register';
import { registerSymbolSearch } from './navigation/solver-files/outline';
import { registerPreview } from './preview/register';
import type { InitializationOptions } from './protocol';
import { registerCodeActions } from './providers/code-actions';
import { registerCodeLens } from './providers/code-lens';
import { registerDiagnostics } from './providers/diagnostics';
import { registerCommands } from './providers/execute-command';
import { registerHover } from './providers/hover';
import { registerInlayHints } from './providers/inlay-hints';
import { registerChoices } from './requests/choices';
import { registerConflict } from './requests/conflict';
import { registerConversions } from './requests/conversions';
import { registerElimination } from './requests/eliminate';
import { registerSets } from './requests/sets';
import { registerObjectives } from './requests/solve';
import { registerStatus, registerSummary, registerTrace } from './requests/status';
import { registerContains } from './results/contains';
import { registerResults } from './results/register';
import { registerRepair } from './results/repair';
import type { Runtime } from './runtime';
import { registerSolutions } from './solutions';
import { createPool } from './workers/pool';
import { createWorkspace } from './workspace';

const ANALYSIS_WORKERS = 3;
const QUERY_WORKERS = 2;
const SOLVER_WORKERS = 2;

/** Each sets up its handlers, and gives the capabilities that it adds. A status follows its diagnostics. */
const FEATURES: ((context: Context) => ServerCapabilities | void)[] = [
  registerDiagnostics,
  registerStatus,
  registerSolutions,
  registerObjectives,
  registerHover,
  registerCodeActions,
  registerCommands,
  registerCodeLens,
  registerInlayHints,
  registerChoices,
  registerTrace,
  registerConversions,
  registerSets,
  registerResults,
  registerContains,
  registerRepair,
  registerElimination,
  registerPreview,
  registerSummary,
  registerConflict,
  registerSymbolSearch,
];

/** Options that the protocol allows only where the client has declared their like. */
function offeredTo(client: Client, capabilities: ServerCapabilities): ServerCapabilities {
  return {
    ...capabilities,
    ...(!takesActionLiterals(client) && { codeActionProvider: true }),
    ...(!client.capabilities.textDocument?.rename?.prepareSupport && { renameProvider: true }),
  };
}

export function startServer(connection: Connection, runtime: Runtime): void {
  const documents = new TextDocuments(TextDocument);
  const client: Client = { capabilities: {}, isExtension: false };
  const analyses = createPool(runtime, ANALYSIS_WORKERS);
  const queries = createPool(runtime, QUERY_WORKERS);
  const solvers = createPool(runtime, SOLVER_WORKERS);
  const workspace = createWorkspace(connection, documents, client, analyses);
  const solvings = { byUri: new Map<string, Solving>(), starts: new EventTarget() };
  const context: Context = { connection, runtime, client, workspace, analyses, queries, solvers, solvings };

  const capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    ...registerNavigation(context, documents),
  };
  for (const register of FEATURES) Object.assign(capabilities, register(context));

  connection.onInitialize((params) => {
    client.capabilities = params.capabilities;
    client.isExtension = (params.initializationOptions as InitializationOptions | null)?.extension === true;
    return { capabilities: offeredTo(client, capabilities), serverInfo: { name: 'polymin', version } };
  });
  documents.listen(connection);
  connection.listen();
}
