// What a pull request does to the tests, for the job summary and the comment.
import { plural } from '../util/text.js';
import {
  changesTitle,
  type DiffGroup,
  type DiffList,
  type DiffReport,
  editsTitle,
  testsIn,
} from './groups/test-diff.js';
import { bulleted, code, details, type Page, pre, text } from './markdown.js';

/** `base` is the commit with which the pull request was compared. */
export type PullDiff =
  | { kind: 'compared'; base: string; report: DiffReport }
  | { kind: 'unknown'; reason: string };

const [MAX_ITEMS, MAX_IN_VIEW, MAX_GROUPS] = [50, 10, 20];
/** Each part may fill the page up to its share, so that a long one leaves room for the next. */
const SHARES = { warnings: 0.75, changes: 0.9, edits: 0.95 };

/** What does not fit is counted, and the headline counts everything. */
export function addPullDiffs(page: Page, diffs: readonly PullDiff[] = []): void {
  for (const diff of diffs) {
    if (diff.kind === 'unknown')
      page.add(
        `<p>⚠️ <b>The tests were not compared with the base branch,</b> because ${text(diff.reason)}.</p>`,
      );
    else if (diff.report.headline) addReport(page, diff.report, `txtest diff ${diff.base.slice(0, 12)}`);
  }
}

function addReport(page: Page, report: DiffReport, command: string): void {
  const { headline, warnings, changes, edits, background } = report;
  page.add(
    `<h3>What this pull request does to the tests</h3>\n<p>${text(headline)}. To see all of it: ${code(command)}</p>`,
  );
  for (const list of warnings) {
    const title = `⚠️ <b>${text(list.title)}</b>`;
    const block =
      list.items.length > MAX_IN_VIEW ? details(title, itemsOf(list)) : `<p>${title}</p>${itemsOf(list)}`;
    if (!page.add(block, SHARES.warnings)) page.add(`<p>${title}</p>`);
  }

  if (changes.length > 1) page.add(`<p><b>${changesTitle(changes)}, the rarest first</b></p>`);
  const shown = addWhileRoom(changes, (group) =>
    page.add(groupBlock('Change', 'test', group), SHARES.changes),
  );
  if (shown < changes.length) page.add(restOf('change', 'test', changes.slice(shown)));

  for (let count = Math.min(edits.length, MAX_GROUPS); edits.length > 0; count >>= 1) {
    const blocks = edits.slice(0, count).map((group) => groupBlock('Edit', 'file', group));
    if (count < edits.length) blocks.push(restOf('edit', 'file', edits.slice(count)));
    if (page.add(details(editsTitle(edits), blocks.join('\n\n')), SHARES.edits) || count === 0) break;
  }
  for (const list of background) page.add(details(text(list.title), itemsOf(list)), SHARES.edits);
}

function addWhileRoom(groups: readonly DiffGroup[], add: (group: DiffGroup) => boolean): number {
  const stop = groups.findIndex((group, at) => at === MAX_GROUPS || !add(group));
  return stop < 0 ? groups.length : stop;
}

function groupBlock(noun: string, unit: string, { id, title, tests, notes, example }: DiffGroup): string {
  const where = `${tests.length > 1 ? 'as in' : 'in'} ${code(`${example.file}:${example.line}`)}`;
  return [
    `<p><b>${noun} ${code(id)} in ${plural(tests.length, unit)}:</b> ${code(title)}, ${where}</p>`,
    ...(example.diff ? [pre(example.diff, 'diff')] : []),
    ...notes.map((note) => `<p>${code(note)}</p>`),
    ...(tests.length > 1
      ? [details(`The ${plural(tests.length, unit)}`, itemsOf({ items: tests.map((file) => ({ file })) }))]
      : []),
  ].join('\n\n');
}

function restOf(noun: string, unit: string, groups: readonly DiffGroup[]): string {
  return `<p>… and ${plural(groups.length, `more ${noun}`)} in ${plural(testsIn(groups), unit)}.</p>`;
}

function itemsOf({ items }: Pick<DiffList, 'items'>): string {
  const rows = items
    .slice(0, MAX_ITEMS)
    .map(
      ({ file, line, detail }) => code(line ? `${file}:${line}` : file) + (detail ? `: ${code(detail)}` : ''),
    );
  return bulleted(items.length > MAX_ITEMS ? [...rows, `… and ${items.length - MAX_ITEMS} more`] : rows);
}
