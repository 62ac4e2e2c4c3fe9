// Compares the tests of two states of a repository. It runs nothing, and loads no plugin.
import { changedFile } from '../results/changes/record.js';
import type { TestDiff } from '../results/changes/test-diff.js';
import type { ChangedFile, Hunk } from '../results/changes/types.js';
import type { Version } from './align.js';
import { companionKey } from './companions.js';
import { compareTest } from './compare-test.js';
import { type DiffSettings, readSides, type ComparedTrees } from './read-sides.js';
import { findRenames } from './renames.js';
import type { Revisions } from './revisions.js';

/** These are the files of expected text that differ, by their test and then by their `companionKey`. */
type ChangedCompanions = Map<string, Map<string, string>>;

interface Sorted {
  pairs: [old: Version, fresh: Version][];
  gone: Version[];
  added: Version[];
  companions: Record<'old' | 'fresh', ChangedCompanions>;
}

export async function diffTests(revisions: Revisions, settings: DiffSettings): Promise<TestDiff> {
  const sides = await readSides(revisions, settings);
  const diff: TestDiff = {
    changes: [],
    losses: [],
    edits: [],
    added: [],
    renamed: [],
    unread: [],
    otherFiles: [],
  };
  const { pairs, gone, added, companions } = await sortFiles(revisions, sides, diff);

  const renames = findRenames(gone, added);
  const renamed = new Set(renames.flat());
  diff.renamed = renames.map(([from, to]) => ({ from: from.file, to: to.file }));
  diff.added = added.filter((test) => !renamed.has(test)).map(({ file }) => file);
  for (const { file } of gone.filter((test) => !renamed.has(test)))
    diff.losses.push({ kind: 'removed-test', file });
  for (const [old, fresh] of [...pairs, ...renames]) addTest(diff, old, fresh, sides, companions);

  const stayed = sides.hasNewConfig ? stayingFiles(revisions).filter((file) => !sides.support.has(file)) : [];
  for (const { from, to } of [...stayed.map((file) => ({ from: file, to: file })), ...diff.renamed]) {
    if (!sides.old.isTest(from)) continue;
    if (!sides.fresh.isTest(to) && from === to) diff.losses.push({ kind: 'excluded', file: to });
    else if (sides.fresh.isQuarantined(to) && !sides.old.isQuarantined(from))
      diff.losses.push({ kind: 'quarantined', file: to });
  }
  // The contents were redacted before they were compared, and this is for the names.
  return JSON.parse(JSON.stringify(diff), (key, value: unknown) =>
    typeof value === 'string' && key !== 'kind' ? settings.redactor.text(value) : value,
  ) as TestDiff;
}

/** What is neither a test nor expected text goes straight into `diff`. */
async function sortFiles({ differing }: Revisions, sides: ComparedTrees, diff: TestDiff): Promise<Sorted> {
  const sorted: Sorted = { pairs: [], gone: [], added: [], companions: { old: new Map(), fresh: new Map() } };
  const owners = new Set<string>();
  for (const { file, oldId, isDeleted, isSubmodule } of differing.toSorted((a, b) =>
    a.file < b.file ? -1 : 1,
  )) {
    const present = [...(oldId ? (['old'] as const) : []), ...(isDeleted ? [] : (['fresh'] as const))];
    const isRead = present.every((side) => sides[side].stored(file));
    const [before, after] = [sides.old.stored(file), sides.fresh.stored(file)];
    const namesakes = sides.namesakesOf(file);
    const owner = {
      old: await sides.old.ownerOf(file, namesakes),
      fresh: await sides.fresh.ownerOf(file, namesakes),
    };
    const [old, fresh] = [await sides.old.version(file), await sides.fresh.version(file)];
    const isOurs =
      owner.old ?? owner.fresh ?? old ?? fresh ?? (sides.support.has(file) || sides.fresh.isTest(file));

    if (isSubmodule || (isOurs && !isRead)) diff.unread.push(file);
    else if (!isOurs || (before && after?.equals(before))) diff.otherFiles.push(file);
    else if (sides.support.has(file))
      diff.edits.push({
        test: file,
        files: [changedFile(file, sides.old.text(file), sides.fresh.text(file))],
      });
    else if (owner.old ?? owner.fresh)
      for (const side of present) {
        const test = owner[side] ?? owner.old ?? owner.fresh ?? '';
        const own = sorted.companions[side].get(test) ?? new Map<string, string>();
        sorted.companions[side].set(test, own.set(companionKey(test, file), file));
        owners.add(test);
      }
    else if (old && fresh) sorted.pairs.push([old, fresh]);
    else if (fresh) sorted.added.push(fresh);
    // One that the configuration has dropped is listed as excluded.
    else if (old && (isDeleted || !sides.old.isTest(file))) sorted.gone.push(old);
    else diff.otherFiles.push(file);
  }
  const seen = new Set([...sorted.pairs.flat(), ...sorted.gone, ...sorted.added].map(({ file }) => file));
  for (const test of [...owners].filter((file) => !seen.has(file))) {
    const version = (await sides.fresh.version(test)) ?? (await sides.old.version(test));
    if (version) sorted.pairs.push([version, version]);
  }
  return sorted;
}

function addTest(
  diff: TestDiff,
  old: Version,
  fresh: Version,
  sides: ComparedTrees,
  companions: Sorted['companions'],
): void {
  const test = fresh.file;
  const inTest = (hunks: Hunk[]): ChangedFile[] =>
    hunks.length > 0 ? [{ file: test, kind: 'changed', hunks }] : [];
  const { changes, losses, edits } =
    old === fresh ? { changes: [], losses: [], edits: [] } : compareTest(old, fresh);
  const files = inTest(changes);
  // An edit with no hunk is one of what a comparison does not see: line endings, the encoding or a secret.
  const unseen: ChangedFile[] = [];
  const isSame = (from: string, to: string): boolean =>
    Boolean(sides.old.stored(from)?.equals(sides.fresh.stored(to) ?? Buffer.of()));
  if (old !== fresh && changes.length + losses.length + edits.length === 0 && !isSame(old.file, test))
    unseen.push({ file: test, kind: 'changed', hunks: [] });

  const [before, after] = [companions.old.get(old.file), companions.fresh.get(test)];
  for (const key of new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])) {
    const [from, to] = [before?.get(key), after?.get(key)];
    if (from && to && isSame(from, to)) continue;
    const changed = changedFile(
      to ?? from ?? '',
      from ? sides.old.text(from) : undefined,
      to ? sides.fresh.text(to) : undefined,
    );
    (changed.kind === 'changed' && changed.hunks.length === 0 ? unseen : files).push(changed);
  }
  if (files.length > 0) diff.changes.push({ test, files });
  if (edits.length + unseen.length > 0)
    diff.edits.push({ test, files: edits.length > 0 ? inTest(edits) : unseen });
  for (const loss of losses) diff.losses.push(loss);
}

function stayingFiles({ files, differing }: Revisions): string[] {
  const added = new Set(differing.filter(({ oldId }) => !oldId).map(({ file }) => file));
  return files.filter((file) => !added.has(file));
}
