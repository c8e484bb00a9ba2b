import { Uri, type Webview } from 'vscode';

/** A webview's script in `dist`, and its style sheet in `client/media`. */
interface Page {
  readonly title: string;
  readonly script: string;
  readonly styles: string;
}

const PREVIEW: Page = { title: 'Polymin preview', script: 'webview.js', styles: 'preview.css' };

/** Lets the webview load its one script and its style sheets, and nothing else. */
export function loadPage(webview: Webview, extensionUri: Uri, page = PREVIEW): void {
  const [dist, media] = ['dist', 'client/media'].map((folder) => Uri.joinPath(extensionUri, folder));
  const attribute = (value: string) =>
    value.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const address = (folder: Uri, file: string) =>
    attribute(webview.asWebviewUri(Uri.joinPath(folder, file)).toString());
  const nonce = crypto.randomUUID();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; base-uri 'none'; form-action 'none'`;
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist, media] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${attribute(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}</title>
<link rel="stylesheet" href="${address(media, 'page.css')}">
<link rel="stylesheet" href="${address(media, page.styles)}">
</head>
<body>
<script nonce="${nonce}" src="${address(dist, page.script)}"></script>
</body>
</html>`;
}
