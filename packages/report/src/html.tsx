import { renderToString } from 'preact-render-to-string';
import { SCRIPT, SCRIPT_HASH, STYLE } from './generated/assets.js';
import { StaticDocument } from './page/figure-card.js';
import { Page, type PageData } from './page/page.js';
import { createStaticDocument } from './static-document.js';
import { inertJson } from './view/inert-json.js';

/** Nothing may be fetched or sent, and only the report's own script may run. Plot writes inline styles. */
const POLICY = `default-src 'none'; script-src '${SCRIPT_HASH}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;

/** One self-contained file: the page as static markup, then its data and the script that brings it to life. */
export async function toHtml(data: PageData): Promise<string> {
  const body = renderToString(
    <StaticDocument.Provider value={await createStaticDocument()}>
      <Page data={data} />
    </StaticDocument.Provider>,
  );
  return `<!doctype html>
<html lang="en"${data.embedded ? ' class="embedded"' : ''}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${renderToString(<title>{data.title} · clustercert</title>)}
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<div id="page">${body}</div>
<script type="application/json" id="data">${inertJson(data)}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
