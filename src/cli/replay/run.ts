// `txtest replay --run`: runs the bundled scripts from the start, with the options that CI had.
import fs from 'node:fs';
import path from 'node:path';
import { defaultOptions, readSuiteOptions } from '../../config/options.js';
import type { Options, Project, Suite } from '../../config/project.js';
import { projectRoot } from '../../config/repository.js';
import { neededBy } from '../../config/rerun.js';
import { COMMAND_OPTIONS } from '../../config/secrets/values.js';
import type { BundledTest, Manifest } from '../../report/bundle/read.js';
import { scriptReader } from '../../report/bundle/shared-scripts.js';
import { selectTests } from '../../select/select.js';
import { SetupError } from '../../util/errors.js';
import { slashed } from '../../util/paths.js';
import { runSelection } from '../run.js';
import { warn } from '../terminal.js';

const NO_EXTRAS = { setup: [], setupOnce: [], commands: new Map(), conditions: new Map(), plugins: [] };

export async function runAgain(
  manifest: Manifest,
  tests: BundledTest[],
  root: string,
  given: Options,
): Promise<number> {
  // Commands, set-up and plugins are not in a bundle. They come from this checkout's configuration.
  const { project } = given;
  const local = project
    ? await selectTests({ ...defaultOptions(), project }, {}).then(
        ({ tests: all }) => all,
        () => [],
      )
    : [];
  // Tests that were alike in CI share a suite here, and so one start of its setup-once.
  const suites = new Map<string, Suite>();
  const localById = new Map(local.map((test) => [test.id, test]));
  const readScript = scriptReader();
  const selected = tests.map((test) => {
    const { id, file, folder, script } = test;
    if (!script) throw new SetupError(`replay: the bundle has no script for ${id}, which could not be read`);
    const known = localById.get(id);
    const ofSetup = project && !known ? setupOnceExtras(project, test) : undefined;
    const extras = known?.suite ?? ofSetup ?? project?.base ?? NO_EXTRAS;
    const key = JSON.stringify([ofSetup ? id : known?.suite?.name, known?.variant, test.options]);
    const options = replayOptions(manifest, test, given);
    const suite: Suite = suites.get(key) ?? {
      ...extras,
      name: id,
      variants: new Map(),
      options: { ...options, jobs: known?.suite?.options.jobs, repeat: ofSetup ? 1 : options.repeat },
    };
    suites.set(key, suite);
    // Other formats read files beside the test, which only this checkout has.
    const beside = slashed(path.relative('', path.join(projectRoot(), file)));
    return {
      id,
      file,
      path: beside || file,
      suite,
      caseIndex: test.caseIndex,
      source: readScript(path.join(root, folder, script)),
    };
  });
  const { verbose, quiet } = given;
  return runSelection({ ...defaultOptions(), project, verbose, quiet }, { tests: selected });
}

/** A setup-once archive that failed is replayed as a test, after only those that came before it. */
function setupOnceExtras({ base, suites }: Project, { id, file }: BundledTest): Suite | undefined {
  const suite =
    suites.find(({ name }) => id.replace(/\)$/, ',').includes(`(setup-once, ${name ?? ''},`)) ?? base;
  const at = suite.setupOnce.findIndex((named) => named.file === path.join(projectRoot(), file));
  return at < 0 ? undefined : { ...suite, setup: [], setupOnce: suite.setupOnce.slice(0, at) };
}

/** A bundle may set the options that a replay needs and no others: it must not choose where files are written. */
function replayOptions(manifest: Manifest, test: BundledTest, given: Options): Suite['options'] {
  const allowed = neededBy('replay');
  const recorded = readSuiteOptions((name) => (allowed.has(name) ? (test.options[name] ?? []) : []));
  // A name without a value would hand this machine's variable to the script.
  const env = recorded.env.filter(({ value }) => value !== undefined);
  for (const name of COMMAND_OPTIONS) {
    if (test.options[name]?.some((text) => text.includes('***')))
      warn(`a secret in ${name} was redacted, so ${test.id} runs without it; pass secrets through env`);
  }
  return {
    ...recorded,
    bin: [...given.bin, ...localBinFolders(manifest, test)],
    env: [...env, ...given.env],
  };
}

/** CI's `bin` folders, at the same place in this checkout if they are there. */
export function localBinFolders({ root }: Manifest, { options }: BundledTest): string[] {
  return (options.bin ?? []).flatMap((folder) => {
    const inRoot =
      root && folder.startsWith(root) ? folder.slice(root.length).replaceAll('\\', '/') : undefined;
    const candidates = [...(inRoot === undefined ? [] : [path.join(projectRoot(), inRoot)]), folder];
    const found = candidates.find((candidate) => fs.existsSync(candidate));
    if (!found)
      warn(`CI had programs in ${inRoot?.slice(1) ?? folder}, which is not here; build them, or use --bin`);
    return found ?? [];
  });
}
