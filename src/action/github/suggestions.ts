// A review whose suggestions accept new output, on lines that the pull request's diff shows.
import { type Edit, editsOf, isOnlyOf, patchedTests } from '../../report/patch.js';
import { digest } from '../../results/digest.js';
import { plural, visible } from '../../results/text.js';
import type { Results } from '../../results/types.js';
import type { Api } from './api.js';
import type { Head, HeadFile } from './head.js';

const MAX_SUGGESTIONS = 30;
const MAX_BODY = 60_000;

interface Suggestion {
  path: string;
  side: 'RIGHT';
  line: number;
  start_side?: 'RIGHT';
  start_line?: number;
  body: string;
}

export async function postSuggestions(
  api: Api,
  pull_number: number,
  head: Head,
  results: Results,
): Promise<void> {
  const tests = patchedTests(results);
  if (tests.length === 0) return;
  const octokit = await api.octokit();
  const { pulls } = octokit.rest;
  const query = { ...api.repo, pull_number, per_page: 100 };
  const diffs = new Map(
    (await octokit.paginate(pulls.listFiles, query)).map(({ filename, patch }) => [filename, patch]),
  );

  const wanted: Suggestion[] = [];
  for (const test of tests) {
    const diff = diffs.get(test.file);
    const file = diff && (await head.fileOf(test));
    // A change to a file beside the test is left to the patch.
    if (!file || !isOnlyOf(test.patch, test.file)) continue;
    const edits = editsOf(test.patch);
    const suggestions = edits.flatMap((edit) => suggest(test.file, edit, file, diff) ?? []);
    // Escaped text is wrong without the line that decodes it.
    const needsAll = /^\+un(?:quote|escape) /m.test(test.patch);
    if (!needsAll || suggestions.length === edits.length) wanted.push(...suggestions);
  }
  if (wanted.length === 0) return;

  const posted = new Set(
    (await octokit.paginate(pulls.listReviewComments, query)).map(({ body }) => markerOf(body)),
  );
  const comments = wanted.filter(({ body }) => !posted.has(markerOf(body))).slice(0, MAX_SUGGESTIONS);
  if (comments.length === 0) return;
  const body = `txtest: the output differs in ${plural(comments.length, 'place')}. If it is right, commit the suggestions.`;
  await pulls.createReview({
    ...api.repo,
    pull_number,
    commit_id: head.sha,
    event: 'COMMENT',
    body,
    comments,
  });
}

function suggest(
  path: string,
  { line, removed, added }: Edit,
  file: HeadFile,
  diff: string,
): Suggestion | undefined {
  const first = file.locate(line);
  const last = first + removed.length - 1;
  const text = added.map((content) => `${content}\n`).join('');
  if (!removed.every((content, at) => file.lines[first - 1 + at] === content)) return undefined;
  if (!isInOneHunk(diff, first, last) || text.length > MAX_BODY || visible(text) !== text) return undefined;

  // The marker leaves out the line number, which a later push may shift, and has the line before instead.
  const marker = `<!-- txtest ${digest([path, file.lines[first - 2], removed, added])} -->`;
  const fence = '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3),
  );
  const range = first < last ? ({ start_side: 'RIGHT', start_line: first } as const) : {};
  return {
    path,
    side: 'RIGHT',
    line: last,
    ...range,
    body: `${marker}\n${fence}suggestion\n${text}${fence}`,
  };
}

/** GitHub refuses a whole review for one comment that is not. */
function isInOneHunk(diff: string, first: number, last: number): boolean {
  return [...diff.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, start, count = 1]) => first >= Number(start) && last < Number(start) + Number(count),
  );
}

function markerOf(body: string): string | undefined {
  return /^<!-- txtest \w+ -->/.exec(body)?.[0];
}
