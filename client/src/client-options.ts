import { workspace } from 'vscode';
import type { LanguageClientOptions } from 'vscode-languageclient';
import {
  EXTENSION_COMMANDS,
  SERVER_COMMANDS,
  type InitializationOptions,
} from '../../server/src/lsp/protocol';
import { holdBackCopy } from './copies';
import { SERVED_DOCUMENTS } from './documents';
import { showFailure } from './messages';
import { refusePacked } from './packed';
import { tick } from './walkthrough';

const documentAt = (address?: string) =>
  workspace.textDocuments.find(({ uri }) => uri.toString() === address);

export const CLIENT_OPTIONS: LanguageClientOptions = {
  documentSelector: SERVED_DOCUMENTS,
  initializationOptions: { extension: true } satisfies InitializationOptions,
  markdown: {
    isTrusted: { enabledCommands: Object.values(EXTENSION_COMMANDS) },
  },
  middleware: {
    didOpen: holdBackCopy,
    // The extension has a provider of its own.
    provideCodeLenses: () => [],
    async provideHover(document, position, token, next) {
      const hover = await next(document, position, token);
      if (hover) tick('explain');
      return hover;
    },
    executeCommand(command, args, next): unknown {
      const document = documentAt((args[0] as { uri?: string } | undefined)?.uri);
      const isEdit = command !== SERVER_COMMANDS.solve && command !== SERVER_COMMANDS.openConflict;
      try {
        if (document && isEdit) refusePacked(document);
      } catch (error) {
        return showFailure(error);
      }
      return next(command, args);
    },
    workspace: {
      // The library asks by address alone, which leaves out the settings for one language.
      configuration: ({ items }) =>
        items.map(
          ({ scopeUri, section }) =>
            JSON.parse(JSON.stringify(workspace.getConfiguration(section, documentAt(scopeUri)))) as unknown,
        ),
    },
  },
};
