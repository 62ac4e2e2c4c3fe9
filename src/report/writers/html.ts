// The HTML report: one file that contains the results, and the script and style that show them.
import { createHash } from 'node:crypto';
import { idWithinLeg } from '../../results/merge.js';
import type { Results, TestResult } from '../../results/types.js';
import { isGreen } from '../../results/verdict.js';
import { Priorities } from '../comparison.js';
import { SCRIPT, STYLE } from '../html/assets.js';
import { DATA_ID, type PageData, type PageTest } from '../html/data.js';
import { shardOf } from '../shards.js';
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

function pageData(results: Results): PageData {
  const { shards, durationMs, shard = { index: 1, count: 1, attempt: 1 } } = results;
  const laneOf = (test: TestResult): number => {
    const own = shardOf(results, test);
    return own && shards ? shards.indexOf(own) : shards ? -1 : 0;
  };
  const priorities = new Priorities(results);
  const standingOf = (test: TestResult): PageTest['standing'] =>
    test.status === 'failed' ? { rank: priorities.rank(test), note: priorities.note(test) } : undefined;
  return {
    ...results,
    lanes: shards ?? [{ ...shard, durationMs }],
    tests: results.tests.map((test) => ({
      ...test,
      name: idWithinLeg(test),
      lane: laneOf(test),
      standing: standingOf(test),
    })),
  };
}
