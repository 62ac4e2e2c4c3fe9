// A review whose suggestions accept new output, on lines that the pull request's diff shows.
import { setTimeout as sleep } from 'node:timers/promises';
import { patchedTests } from '../../report/patch.js';
import { digest } from '../../results/digest.js';
import type { LineEdit, Results } from '../../results/types.js';
import { messageOf, plural, visible } from '../../util/text.js';
import { remark } from '../step-log.js';
import { type Api, statusOf, unlessGone } from './api.js';
import type { Head, HeadFile } from './head.js';

const MAX_SUGGESTIONS = 30;
const MAX_BODY = 60_000;
const TRIES = 3;
const BUSY_WAIT_MS = 1000;

interface Suggestion {
  path: string;
  side: 'RIGHT';
  line: number;
  start_side?: 'RIGHT';
  start_line?: number;
  body: string;
}

interface Posted {
  id: number;
  body: string;
  pull_request_review_id: number | null;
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
  // The files that GitHub lists are those of the latest push.
  if ((await pulls.get({ ...api.repo, pull_number })).data.head.sha !== head.sha) {
    remark('suggest: not posted, because the pull request has a later commit');
    return;
  }
  const diffs = new Map(
    (await octokit.paginate(pulls.listFiles, query)).map(({ filename, patch }) => [filename, patch]),
  );

  const wanted: Suggestion[] = [];
  for (const test of tests) {
    const diff = diffs.get(test.file);
    const file = diff && (await head.fileOf(test));
    if (!file || !test.suggestion) continue;
    const { edits, indivisible } = test.suggestion;
    const suggestions = edits.flatMap((edit) => suggest(test.file, edit, file, diff) ?? []);
    if (!indivisible || suggestions.length === edits.length) wanted.push(...suggestions);
  }
  if (wanted.length === 0) return;
  // The changes of two variants may share a hunk.
  const distinct = [...new Map(wanted.map((each) => [JSON.stringify(each), each])).values()];

  for (let tries = 1; ; tries++) {
    try {
      await postReview(api, pull_number, head, distinct);
      return;
    } catch (error) {
      // All jobs are one user to GitHub, who writes one review at a time.
      const isBusy = statusOf(error) === 422 && messageOf(error).includes('one pending review');
      if (!isBusy || tries === TRIES) throw error;
      await sleep(BUSY_WAIT_MS * tries);
    }
  }
}

/** GitHub cannot post a comment only if it is new. So each leg looks again afterwards, and the lowest id stays. */
async function postReview(api: Api, pull_number: number, head: Head, wanted: Suggestion[]): Promise<void> {
  const octokit = await api.octokit();
  const { pulls } = octokit.rest;
  const pull = { ...api.repo, pull_number };
  const list = (): Promise<Posted[]> =>
    octokit.paginate(pulls.listReviewComments, { ...pull, per_page: 100 });

  const posted = new Set((await list()).map(({ body }) => markerOf(body)));
  const comments = wanted.filter(({ body }) => !posted.has(markerOf(body))).slice(0, MAX_SUGGESTIONS);
  if (comments.length === 0) return;
  const { data: review } = await pulls.createReview({
    ...pull,
    commit_id: head.sha,
    event: 'COMMENT',
    body: reviewBody(comments.length),
    comments,
  });

  try {
    const all = await list();
    const others = all.filter((comment) => comment.pull_request_review_id !== review.id);
    const repeats = all.filter(
      ({ id, body, pull_request_review_id }) =>
        pull_request_review_id === review.id &&
        others.some((other) => other.id < id && markerOf(other.body) === markerOf(body)),
    );
    for (const { id } of repeats)
      await pulls.deleteReviewComment({ ...api.repo, comment_id: id }).catch(unlessGone);
    // A submitted review cannot be deleted.
    if (repeats.length > 0)
      await pulls.updateReview({
        ...pull,
        review_id: review.id,
        body: reviewBody(comments.length - repeats.length),
      });
  } catch (error) {
    remark(`suggest: posted, but may repeat another job's suggestions: ${messageOf(error)}`);
  }
}

function reviewBody(count: number): string {
  return count === 0
    ? 'txtest: another job has made the same suggestions.'
    : `txtest: the output differs in ${plural(count, 'place')}. If it is right, commit the suggestions.`;
}

function suggest(
  path: string,
  { line, removed, added }: LineEdit,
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
