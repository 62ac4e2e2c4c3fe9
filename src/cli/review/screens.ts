// What a review prints: a group, all of its tests, what came of accepting it, and the end.
import { diffLines } from '../../report/diff-lines.js';
import { exampleOf } from '../../report/groups/example.js';
import { groupResults, groupsHeadline } from '../../report/groups/index.js';
import { localFile, localPlace, place } from '../../report/wording.js';
import { replacementsOf } from '../../results/changes/words.js';
import type { Results, TestResult } from '../../results/types.js';
import { listSome, oneLine, plural } from '../../util/text.js';
import { diffRows } from '../interactive/boxes.js';
import { groupRows } from '../interactive/group-report.js';
import { summary } from '../interactive/summary.js';
import { badge, headline, labelled, type TestView } from '../interactive/test-report.js';
import { paragraph, type TerminalStyle } from '../layout.js';
import { type OpenGroup, wantsOther } from './state.js';

/** Beyond so many groups, the end names a failure without its evidence. */
const MAX_WHOLE = 10;
const MAX_NAMED = 3;

export const KEYS = {
  a: ['accept', 'Run these tests again, and write each that has exactly this change.'],
  s: ['skip', 'Leave these tests as they are, and go on.'],
  t: ['tests', 'Show every test that has this change, with its own diff.'],
  q: ['quit', 'End the review. What you have accepted stays, until txtest undo.'],
  '?': ['help', 'Show this list.'],
} as const;

export function question({ paint }: TerminalStyle): string {
  const choices = Object.entries(KEYS).map(([key, [word]]) => `${paint.bold(paint.cyan(key))} ${word}`);
  return `  ${choices.join('   ')} ${paint.dim('›')} `;
}

export function helpRows({ paint, columns }: TerminalStyle): string[] {
  return Object.entries(KEYS).flatMap(([key, [, text]]) =>
    paragraph(`  ${paint.bold(paint.cyan(key))}  `, text, columns),
  );
}

/** `number` counts from 1, and `total` grows if a test turns out to want more. */
export function changeRows(group: OpenGroup, number: number, total: number, style: TerminalStyle): string[] {
  const title = `── Change ${number} of ${total} ── ${group.id} `;
  return [style.paint.dim(title.padEnd(style.columns, '─')), ...groupRows(group, style)];
}

export function memberRows({ members }: OpenGroup, style: TerminalStyle): string[] {
  return members.flatMap((test, at) => [
    ...(at > 0 ? [''] : []),
    `  ${style.paint.bold(localPlace(test))}`,
    ...(test.change?.files ?? []).flatMap((changed) =>
      changed.hunks.flatMap((hunk) => {
        // An example has each replacement once, so each hunk gets its own.
        const files = [{ ...changed, hunks: [hunk] }];
        const { file, line, diff } = exampleOf(files, new Set(replacementsOf(files).keys()));
        const rows = diffLines(diff).flatMap((each) => diffRows(each, style));
        const where = file === test.file ? `line ${line}` : place(localFile(test, file), line);
        return [`  ${style.paint.dim(where)}`, ...rows];
      }),
    ),
  ]);
}

/** `tests` are the results of accepting the change `id`, and `edited` the files that were left out of that. */
export function outcomeRows(
  id: string,
  tests: readonly TestResult[],
  edited: readonly string[],
  { paint, columns }: TerminalStyle,
): string[] {
  const named = (some: readonly TestResult[]): string =>
    listSome(
      some.map((test) => localPlace(test)),
      MAX_NAMED,
    );
  const written = tests.filter(({ updated }) => updated);
  const others = tests.filter((test) => wantsOther(test, id));
  const refused = tests.filter((test) => test.status === 'failed' && !wantsOther(test, id));
  const needless = tests.filter(
    ({ status, updated, setupOnce }) => status !== 'failed' && !updated && !setupOnce,
  );
  const notes = [
    others.length > 0 && `Not written, and to be shown with all that it wants: ${named(others)}.`,
    refused.length > 0 && `Not written, for a reason that the end of the review gives: ${named(refused)}.`,
    needless.length > 0 && `Not written, because it did not fail this time: ${named(needless)}.`,
    edited.length > 0 && `Not written, because it was edited during the review: ${listSome(edited)}.`,
  ];
  return [
    ...(written.length > 0 ? [paint.green(`  Wrote ${plural(written.length, 'test')}.`)] : []),
    ...notes.flatMap((text) => (text ? paragraph('  ', oneLine(text), columns).map(paint.yellow) : [])),
  ];
}

export function endRows(results: Results, view: TestView): string[] {
  const { paint, columns, commands } = view;
  const groups = groupResults(results);
  const written = groups.filter((group): group is OpenGroup => group.kind === 'written');
  const isBrief = groups.length - written.length > MAX_WHOLE;
  return [
    paint.dim('── End of the review '.padEnd(columns, '─')),
    paint.bold(written.length > 0 ? ` ${groupsHeadline(written)}` : ' Nothing was written.'),
    ...written.flatMap(({ members, title, includes }) => {
      const whole = [title, ...includes.map((part) => part.title)].join(', ');
      return headline(badge('UPDATED', view), paint.bold(plural(members.length, 'test')), whole, view);
    }),
    '',
    // What was accepted has been read, so it is only named.
    ...summary(results, view, isBrief ? [] : undefined, { omitsWritten: true }),
    ...labelled('   Undo:', written.length > 0 ? commands.undo() : undefined, view),
  ];
}
