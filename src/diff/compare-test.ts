// Sorts every difference between two versions of a test into changes of expected text, losses and other edits.
import type { ExpectedText } from '../formats/outline/index.js';
import { joinLines } from '../formats/kit/lines.js';
import { splicedFile } from '../results/changes/record.js';
import type { TestLoss } from '../results/changes/test-diff.js';
import type { Hunk } from '../results/changes/types.js';
import { lineIndexOf } from '../util/line-index.js';
import { plural } from '../util/text.js';
import { align, type Gap, type DiffRow, type Version } from './align.js';
import { lossOfCheck, newWildcards } from './weakening.js';

export interface TestComparison {
  changes: Hunk[];
  losses: TestLoss[];
  edits: Hunk[];
}

const DECODER = /^un(?:quote|escape) /;

export function compareTest(old: Version, fresh: Version): TestComparison {
  const { old: rows, gaps } = align(old, fresh);
  const { file } = fresh;
  const outlines = { old: old.outline, fresh: fresh.outline };
  const [changes, losses]: [Hunk[], TestLoss[]] = [[], []];
  /** These rows need no place among the other edits. */
  const told = new Set<DiffRow>();

  for (const row of rows) {
    const { check, expected, partner } = row;
    if (!partner) continue;
    if (check && partner.check) {
      const kind = lossOfCheck(check, partner.check, outlines);
      if (kind) losses.push({ kind, file, line: partner.line, detail: fromTo(row.text, partner.text) });
      const isNewPattern = check.form === partner.check.form && check.pattern !== partner.check.pattern;
      if (isNewPattern) changes.push(...hunksOf(old, { line: row.line, count: 1 }, [partner.text]));
      if (kind ?? isNewPattern) told.add(row).add(partner);
    }
    if (!expected || !partner.expected) continue;
    let shift = partner.expected.line - expected.line;
    for (const hunk of hunksOf(old, expected, linesIn(fresh, partner.expected))) {
      changes.push(hunk);
      for (const { at, ...texts } of newWildcards(hunk, outlines))
        losses.push({
          kind: 'weakened',
          file,
          line: hunk.line + shift + at,
          detail: fromTo(texts.old, texts.fresh),
        });
      shift += hunk.added.length - hunk.removed.length;
    }
  }

  // An update adds these lines with the text that needs them, so they are part of its change and of that one's id.
  if (fresh.outline.format === 'txtar' && changes.length > 0)
    for (const { line, added } of gaps)
      for (const row of added.filter(({ text }) => DECODER.test(text))) {
        changes.push(...hunksOf(old, { line, count: 0 }, [row.text]));
        told.add(row);
      }

  const skips = new Set(fresh.outline.skips);
  for (const row of gaps.flatMap(({ added }) => added).filter(({ line }) => skips.has(line))) {
    losses.push({ kind: 'skipped', file, line: row.line, detail: row.text.trim() });
    if (!row.partner && !row.expected?.count) told.add(row);
  }
  for (const { line, text, partner } of rows) {
    if (!partner || !skips.has(partner.line) || gaps.some(({ added }) => added.includes(partner))) continue;
    const isOvertaken = (row: DiffRow): boolean =>
      Boolean(row.check && row.partner && row.line < line && row.partner.line > partner.line);
    if (rows.some(isOvertaken))
      losses.push({ kind: 'skipped', file, line: partner.line, detail: text.trim() });
  }
  const idle = rows.filter(({ check, partner }) => check && partner && !partner.check);
  if (idle[0]) {
    const more = idle.length > 1 ? `, and ${plural(idle.length - 1, 'more check')}` : '';
    const detail = `no longer run: ${idle[0].text.trim()}${more}`;
    losses.push({ kind: 'skipped', file, line: idle[0].partner?.line, detail });
  }
  const removed = removedChecks(old, rows, told).map((loss) => ({ ...loss, file }));
  return {
    changes: changes.sort((a, b) => a.line - b.line),
    losses: [...losses, ...removed],
    edits: gaps.flatMap((gap) => editOf(gap, old, fresh, told)),
  };
}

/** A check takes with it, into `told`, its further lines and the section that only it named. */
function removedChecks({ outline }: Version, rows: DiffRow[], told: Set<DiffRow>): Omit<TestLoss, 'file'>[] {
  const cases = new Set(outline.cases.map(({ line }) => line));
  const named = new Set<string>();
  const losses = rows.flatMap(({ check, partner, line, text }, at): Omit<TestLoss, 'file'>[] => {
    if (!check || partner) return [];
    for (const part of rows.slice(at, at + check.form.trimEnd().split('\n').length)) told.add(part);
    named.add(check.form.split(/\s+/).at(-1) ?? '');
    return [{ kind: cases.has(line) ? 'removed-test' : 'removed-check', line, detail: text.trim() }];
  });
  for (const row of rows) if (!row.partner && row.expected && named.has(row.expected.name)) told.add(row);
  return losses;
}

function editOf(
  { line, removed, added }: Gap,
  old: Version,
  fresh: Version,
  told: ReadonlySet<DiffRow>,
): Hunk[] {
  const rest = (rows: DiffRow[], version: Version): string[] =>
    rows
      .filter((row) => !told.has(row))
      .flatMap(({ text, expected, partner }) => [
        text,
        ...(expected && !partner?.expected ? linesIn(version, expected) : []),
      ])
      .map((text) => `${text}\n`);
  const hunk = { line, removed: rest(removed, old), added: rest(added, fresh), before: [], after: [] };
  const isSpace = [...hunk.removed, ...hunk.added].every((text) => text === '\n');
  return isSpace && [...removed, ...added].some((row) => told.has(row)) ? [] : [hunk];
}

function hunksOf(
  { source, outline }: Version,
  { line, count }: Pick<ExpectedText, 'line' | 'count'>,
  lines: string[],
): Hunk[] {
  const index = lineIndexOf(source);
  const splice = { start: index.start(line), end: index.start(line + count), text: joinLines(lines) };
  if (source.subarray(splice.start, splice.end).equals(splice.text)) return [];
  return splicedFile('', source, [splice], { format: outline.format }).hunks;
}

function linesIn({ lines }: Version, { line, count }: ExpectedText): string[] {
  return lines.slice(line - 1, line - 1 + count);
}

function fromTo(old: string, fresh: string): string {
  return old.trim() === '' || old === fresh ? fresh.trim() : `${old.trim()} → ${fresh.trim()}`;
}
