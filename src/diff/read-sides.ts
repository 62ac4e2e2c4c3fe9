// Decides which files a comparison needs, and reads them all at once.
import fs from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/project.js';
import type { Redactor } from '../results/redact.js';
import { namesakeFinder } from './companions.js';
import { type Membership, membershipOf } from './membership.js';
import type { Revisions } from './revisions.js';
import { configFiles, mayBeGuessed, mayHaveCompanions, setupFiles, ComparedTree } from './side.js';

export interface DiffSettings {
  options: Options;
  redactor: Redactor;
  /** Where nothing names the tests, those of other formats than txtar are told by their names. */
  guesses: boolean;
}

export interface ComparedTrees {
  old: ComparedTree;
  fresh: ComparedTree;
  /** These are the configuration and its set-up files. */
  support: ReadonlySet<string>;
  hasNewConfig: boolean;
  /** This gives the tests of which the file may be expected text. */
  namesakesOf(file: string): string[];
}

export async function readSides(revisions: Revisions, settings: DiffSettings): Promise<ComparedTrees> {
  const { root, files } = revisions;
  const { options, guesses } = settings;
  const differing = new Map(revisions.differing.map((entry) => [entry.file, entry]));
  const present = new Set(files);
  const configs = configFiles(root, options);
  const support = new Set([...configs, ...setupFiles(root, options)]);

  const membership = (file: string | undefined, content: Buffer | undefined): Promise<Membership> =>
    membershipOf(
      { folder: file === undefined ? process.cwd() : path.dirname(path.join(root, file)), content },
      { paths: options.paths, preset: options.given?.('preset').at(-1) },
    );
  const { project } = options;
  const current = await membership(
    project && path.relative(root, project.file),
    project && fs.readFileSync(project.file),
  );
  const hasNewConfig = configs.some((file) => differing.has(file));
  // The old configuration is not read yet, so under a new one any file that is gone may have been a test.
  const mayBeTest = (file: string): boolean =>
    current.suiteOf(path.join(root, file)) !== undefined ||
    (hasNewConfig && Boolean(differing.get(file)?.isDeleted)) ||
    (guesses && (current.isDefault || hasNewConfig) && mayBeGuessed(file));

  const findNamesakes = namesakeFinder(
    [...new Set([...files, ...differing.keys()])].filter(mayHaveCompanions(options)).filter(mayBeTest),
  );
  const wanted = new Set<string>();
  for (const { file } of revisions.differing.filter(({ isSubmodule }) => !isSubmodule)) {
    const namesakes = findNamesakes(file);
    if (support.has(file) || namesakes.length > 0 || mayBeTest(file)) wanted.add(file);
    for (const test of namesakes) wanted.add(test);
  }
  const contents = await revisions.read(
    [...wanted].flatMap((file) => differing.get(file)?.oldId ?? []),
    [...wanted].filter((file) => present.has(file)),
  );
  const freshBytes = (file: string): Buffer | undefined => contents.fresh.get(file);
  const oldBytes = (file: string): Buffer | undefined =>
    differing.has(file) ? contents.old.get(differing.get(file)?.oldId ?? '') : freshBytes(file);

  const oldConfig = configs.find((file) =>
    differing.has(file) ? differing.get(file)?.oldId : present.has(file),
  );
  const earlier =
    oldConfig === undefined
      ? hasNewConfig && (await membership(undefined, undefined))
      : differing.has(oldConfig) && oldBytes(oldConfig) && (await membership(oldConfig, oldBytes(oldConfig)));
  const context = { ...settings, root };
  return {
    old: new ComparedTree(context, earlier || current, oldBytes),
    fresh: new ComparedTree(context, current, freshBytes),
    support,
    hasNewConfig,
    namesakesOf: findNamesakes,
  };
}
