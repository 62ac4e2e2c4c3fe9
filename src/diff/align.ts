// Finds, for each line of a test that is not expected text, what has become of it.
import { diffArrays } from 'diff';
import type { OutlinedCheck, ExpectedText, Outline } from '../formats/outline/index.js';
import { likeness } from './renames.js';

/** This is one state of a test. `source` is UTF-8 with LF line endings. */
export interface Version {
  file: string;
  source: Buffer;
  lines: string[];
  outline: Outline;
}

export interface DiffRow {
  line: number;
  text: string;
  check?: OutlinedCheck;
  /** The line names this text, which has no rows of its own. */
  expected?: ExpectedText;
  /** This is the same line in the other version, perhaps edited or moved. */
  partner?: DiffRow;
}

/** These rows stand where the others stood. `line` is that place in the old version. */
export interface Gap {
  line: number;
  removed: DiffRow[];
  added: DiffRow[];
}

export interface Alignment {
  old: DiffRow[];
  gaps: Gap[];
}

const [MAX_EDITS, MAX_PAIRS, LEAST_LIKENESS] = [4000, 250_000, 0.5];

/** A rule for each round of pairing, the surest first. */
const SAME_CHECK: ((a: OutlinedCheck, b: OutlinedCheck) => boolean)[] = [
  (a, b) => a.form === b.form && likeness(words(a.pattern), words(b.pattern)) >= LEAST_LIKENESS,
  (a, b) => a.subject === b.subject && a.pattern !== undefined && a.pattern === b.pattern,
  (a, b) => a.form === b.form,
  (a, b) => a.subject === b.subject,
  (a, b) => likeness(words(a.form), words(b.form)) >= LEAST_LIKENESS,
];

/** Expected text is left out, so that a change in it cannot be mixed up with one in the lines around it. */
export function align(old: Version, fresh: Version): Alignment {
  const first = alignRows(old, fresh, new Set());
  // Text that only one version compares with is ordinary lines in both.
  const oneSided = first.old.flatMap(({ expected, partner }) =>
    partner && !expected !== !partner.expected ? (expected ?? partner.expected ?? []) : [],
  );
  return oneSided.length === 0 ? first : alignRows(old, fresh, new Set(oneSided));
}

function alignRows(before: Version, after: Version, plain: ReadonlySet<ExpectedText>): Alignment {
  const [old, fresh] = [rowsOf(before, plain), rowsOf(after, plain)];
  const texts = (rows: DiffRow[]): string[] => rows.map(({ text }) => text);
  const runs = diffArrays(texts(old), texts(fresh), { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, count: old.length },
    { removed: false, added: true, count: fresh.length },
  ];
  const gaps: Gap[] = [];
  let [o, n] = [0, 0];
  let gap: Gap | undefined;
  for (const { added, removed, count } of runs) {
    if (!added && !removed) {
      for (let left = count; left > 0; left--) join(old[o++], fresh[n++]);
      gap = undefined;
      continue;
    }
    if (!gap) gaps.push((gap = { line: old[o]?.line ?? before.lines.length + 1, removed: [], added: [] }));
    if (removed) gap.removed = gap.removed.concat(old.slice(o, (o += count)));
    else gap.added = gap.added.concat(fresh.slice(n, (n += count)));
  }
  pairMoved(gaps);
  gaps.forEach(pairEdited);
  return { old, gaps };
}

function rowsOf({ lines, outline }: Version, plain: ReadonlySet<ExpectedText>): DiffRow[] {
  const checks = new Map(outline.checks.map((check) => [check.line, check]));
  const owned = new Map(
    outline.expected.filter((text) => !plain.has(text)).map((text) => [text.owner, text]),
  );
  const lengths = new Map([...owned.values()].map(({ line, count }) => [line, count]));
  const rows: DiffRow[] = [];
  for (let line = 1 + (lengths.get(1) ?? 0); line <= lines.length; line += 1 + (lengths.get(line + 1) ?? 0))
    rows.push({ line, text: lines[line - 1] ?? '', check: checks.get(line), expected: owned.get(line) });
  return rows;
}

function pairMoved(gaps: Gap[]): void {
  const matters = ({ check, expected }: DiffRow): boolean => Boolean(check ?? expected);
  const byText = new Map<string, DiffRow[]>();
  for (const row of gaps.flatMap(({ added }) => added.filter(matters)).reverse())
    if (!byText.get(row.text.trim())?.push(row)) byText.set(row.text.trim(), [row]);
  for (const row of gaps.flatMap(({ removed }) => removed.filter(matters)))
    join(row, byText.get(row.text.trim())?.pop());
}

function pairEdited({ removed, added }: Gap): void {
  if (removed.length * added.length > MAX_PAIRS) return;
  for (const isSame of SAME_CHECK)
    for (const row of removed) {
      const { check, partner } = row;
      if (check && !partner)
        join(
          row,
          added.find((other) => !other.partner && other.check && isSame(check, other.check)),
        );
    }
}

function join(old: DiffRow | undefined, fresh: DiffRow | undefined): void {
  if (old && fresh) [old.partner, fresh.partner] = [fresh, old];
}

function words(text = ''): string[] {
  return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}
