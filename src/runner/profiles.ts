// Prepares what tests run with: one profile for each suite and variant.
import { setMaxListeners } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import type { RunSeparately } from '../config/ask.js';
import { checkBackend, checkPatterns, testEnvironment } from '../config/environment.js';
import { givenVariables } from '../config/given-variables.js';
import { jobTokens } from '../config/secrets/job-tokens.js';
import { type Options, type Suite, writesTests } from '../config/project.js';
import { recordedOptions } from '../config/rerun.js';
import { languageFor, optionsFor } from '../config/resolve.js';
import { secretValues, valueOfSecret } from '../config/secrets/values.js';
import { environmentStore, traceable, withheldVariables } from '../config/secrets/withheld.js';
import type { RunServices } from '../formats/format.js';
import { Redactor } from '../results/redact.js';
import { DIALECTS } from '../script/dialects.js';
import type { TestFile } from '../select/test-file.js';
import { EMPTY } from '../util/bytes.js';
import { executeTest, type Profile } from './execution.js';
import { WorkDirs } from './work-dirs.js';

type ProfileKey = Pick<TestFile, 'suite' | 'variant'>;

export interface PreparedRun {
  options: Options;
  redactor: Redactor;
  /** Aborts, with the reason as a string, when txtest is told to stop. */
  interrupt: AbortSignal;
  /** What formats have to say about the run, and no report has had yet. */
  formatWarnings: Set<string>;
  /** For a test that was not selected, it is made on demand and may reject. */
  profileOf(test: ProfileKey): Promise<Profile>;
}

export function profileKey({ suite, variant }: ProfileKey): string {
  return `${suite?.name ?? ''} ${variant ?? ''}`;
}

/** Rejects, and leaves nothing on disk, if anything that one of the tests needs is wrong. */
export async function prepareRun(
  options: Options,
  tests: readonly TestFile[],
  interrupt: AbortSignal,
): Promise<PreparedRun> {
  checkBackend();
  setMaxListeners(0, interrupt);
  const selected = [...new Map(tests.map((test) => [profileKey(test), test])).values()];
  const own = [options, ...selected.map((test) => optionsFor(options, test))];
  const cwd = process.cwd();
  const redactor = new Redactor(
    [...own.flatMap(secretValues), ...otherSecrets(options), ...jobTokens(options.token)],
    traceable(own.flatMap(withheldVariables), [cwd, os.tmpdir()]),
  );

  const formatWarnings = new Set<string>();
  const servicesFor = ({ suite }: ProfileKey): Omit<RunServices, 'runSeparately'> => ({
    files: () => tests.filter((test) => test.suite === suite).map((test) => path.resolve(cwd, test.path)),
    warn: (message) => void formatWarnings.add(message),
  });
  const profiles = new Map<string, Promise<Profile>>();
  const profileOf = (test: ProfileKey): Promise<Profile> => {
    const profile =
      profiles.get(profileKey(test)) ??
      createProfile(optionsFor(options, test), test.suite, { redactor, interrupt, cwd }, servicesFor(test));
    profiles.set(profileKey(test), profile);
    return profile;
  };
  for (const test of selected) {
    await profileOf(test).catch((error: unknown) => {
      throw redactor.error(error);
    });
  }
  return { options, redactor, interrupt, formatWarnings, profileOf };
}

/** An update also runs tests that were not selected, to see that it does not break them. */
function otherSecrets(options: Options): string[] {
  const suites = writesTests(options) || options.patch ? (options.project?.suites ?? []) : [];
  return suites.flatMap((suite) =>
    [undefined, ...suite.variants.keys()].flatMap((variant) => {
      const own = optionsFor(options, { suite, variant });
      return secretValues({
        ...own,
        secrets: own.secrets.filter((name) => valueOfSecret(own, name) !== undefined),
      });
    }),
  );
}

async function createProfile(
  options: Options,
  suite: Suite | undefined,
  shared: Pick<Profile, 'redactor' | 'interrupt' | 'cwd'>,
  services: Omit<RunServices, 'runSeparately'>,
): Promise<Profile> {
  await checkPatterns(options);
  const { vocabulary, setup, setupOnce } = await languageFor(options, suite, (action) =>
    runAsOwnTest(profile, action),
  );
  const dialect = DIALECTS[options.dialect];
  const { short, verbose, normalize } = options;
  const env = testEnvironment(options);
  const profile: Profile = {
    options,
    format: {
      script: {
        vocabulary,
        dialect,
        short,
        verbose,
        normalize,
        givenVariables: givenVariables(options, suite),
      },
      setup,
      options,
      root: options.project?.root ?? shared.cwd,
      run: { ...services, runSeparately: (action) => runAsOwnTest(profile, action) },
    },
    runtime: {
      tempFolder: dialect.tempFolder,
      noInput: dialect.noInput,
      programs: vocabulary.programs,
      continue: options.continue,
    },
    setupOnce,
    env,
    forBundle: options.bundle
      ? { options: recordedOptions(options), storeEnvironment: environmentStore(options, env) }
      : undefined,
    ...shared,
  };
  return profile;
}

/** Its answer serves every test of the profile, so it depends on no one test's directory or time limit. */
async function runAsOwnTest(
  profile: Profile,
  action: Parameters<RunSeparately>[0],
): ReturnType<RunSeparately> {
  const { options, format } = profile;
  const quiet: Profile = {
    ...profile,
    options: { ...options, format: 'txtar', verbose: false, strict: false },
    format: { ...format, setup: { archives: [], hooks: [action] } },
  };
  const workDirs = new WorkDirs(options['keep-work']);
  const name = 'condition';
  const { failures, cancelled } = await executeTest(
    quiet,
    workDirs,
    { id: name, file: name, path: name },
    { source: EMPTY },
  );
  await workDirs.close();
  return failures[0] ?? (cancelled ? { code: 'error', message: 'it was interrupted' } : undefined);
}
