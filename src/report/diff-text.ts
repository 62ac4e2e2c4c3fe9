// A comparison with a commit, as text for a terminal or a pipe.
import { listSome, oneLine, plural } from '../util/text.js';
import { changesTitle, type DiffGroup, type DiffReport, editsTitle } from './groups/test-diff.js';
import { boxLines, type Palette } from './log.js';
import { place } from './wording.js';

const MAX_NAMED = 5;
const NO_KNOWN_TEST = 'only other files have changed; if any are tests, give their paths after the commit';

/** `local` spells a file of the repository for the reader. The last line counts everything. */
export function diffLines(
  { headline, warnings, changes, edits, background }: DiffReport,
  base: string,
  paint: Palette,
  local: (file: string) => string,
): string[] {
  const heading = (title: string): string => `# ${paint.bold(title)}`;
  const groupLines = (noun: string, { id, title, tests, notes, example }: DiffGroup): string[] => [
    `${heading(`${noun} ${id} in ${plural(tests.length, noun === 'edit' ? 'file' : 'test')}:`)} ${title}`,
    ...(example.diff
      ? boxLines({ kind: 'diff', title: place(local(example.file), example.line), text: example.diff }, paint)
      : []),
    ...(tests.length > 1 || tests[0] !== example.file || !example.diff
      ? [`# in ${oneLine(listSome(tests.map(local), MAX_NAMED))}`]
      : []),
    ...notes.map((note) => `# ${oneLine(note)}`),
    '',
  ];
  const section = (title: string, noun: string, groups: DiffGroup[]): string[] =>
    groups.length === 0
      ? []
      : [
          heading(title + (groups.length > 1 ? ', the rarest first' : '')),
          ...groups.flatMap((group) => groupLines(noun, group)),
        ];
  return [
    ...warnings.flatMap(({ title, items }) => [
      heading(paint.yellow(title)),
      ...items.map(({ file, line, detail }) =>
        oneLine(local(file) + (line ? `:${line}` : '') + (detail ? `: ${detail}` : '')),
      ),
      '',
    ]),
    ...section(changesTitle(changes), 'change', changes),
    ...section(editsTitle(edits), 'edit', edits),
    ...background.map(({ title, items }) => {
      const names = items.map(({ file, detail }) => local(file) + (detail ? ` (${detail})` : ''));
      return `# ${title}: ${oneLine(listSome(names, MAX_NAMED))}`;
    }),
    heading(
      oneLine(
        `since ${base}: ${headline || (background.length > 0 ? NO_KNOWN_TEST : 'no test has changed')}`,
      ),
    ),
  ];
}
