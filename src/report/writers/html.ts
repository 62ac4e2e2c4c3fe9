// The HTML report: one file that contains the results, and the script and style that show them.
import { createHash } from 'node:crypto';
import type { Results } from '../../results/types.js';
import { isGreen } from '../../results/verdict.js';
import { SCRIPT, STYLE } from '../html/assets.js';
import { DATA_ID } from '../html/data.js';
import { pageData } from '../html/page-data.js';
import { totals } from '../wording.js';
import { textWriter } from '../writer.js';

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** No network, no code but the page's own, and no way from a string to markup. */
const POLICY = [
  "default-src 'none'",
  `script-src ${hashOf(SCRIPT)}`,
  `style-src ${hashOf(STYLE)}`,
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

export const write = textWriter(htmlDocument);

function htmlDocument(results: Results): string {
  // Without a `<`, nothing in the data can end its element or open a comment.
  const json = JSON.stringify(pageData(results)).replaceAll('<', '\\u003c');
  const verdict = `${isGreen(results) ? '✓' : '✗'} ${totals(results)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${verdict} · txtest</title>
<style>${STYLE}</style>
</head>
<body>
<p id="fallback">${verdict}. Loading the rest of the report, which needs JavaScript.</p>
<script type="application/json" id="${DATA_ID}">${json}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
