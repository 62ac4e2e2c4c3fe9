// Sets up what tests run in: one context for each suite and variant.
import { setMaxListeners } from 'node:events';
import type { Aside } from '../config/ask.js';
import { callablePrograms } from '../config/bin.js';
import { checkBackend, checkPatterns, testEnvironment } from '../config/environment.js';
import type { Options, Suite } from '../config/project.js';
import { secretValues } from '../config/secrets.js';
import type { Preparation } from '../formats/kit/setup.js';
import { Redactor } from '../results/redact.js';
import type { Vocabulary } from '../script/command.js';
import { DIALECTS } from '../script/dialects.js';
import { createVocabulary } from '../script/vocabulary.js';
import type { TestFile } from '../select/select.js';
import { type Context, executeTest } from './execution.js';
import { unchanged } from './update/pending.js';
import { WorkDirs } from './work-dirs.js';

type Shared = Pick<Context, 'interrupt' | 'started' | 'workDirs' | 'of'> & { redactor: Redactor };

const NO_PREPARATION: Preparation = { archives: [], hooks: [] };

/** Rejects, and leaves nothing on disk, if anything that a test needs is wrong. */
export async function createContexts(
  options: Options,
  tests: readonly TestFile[],
  interrupt: AbortSignal,
): Promise<Shared> {
  checkBackend();
  setMaxListeners(0, interrupt);
  const keyOf = ({ suite, variant }: TestFile): string => `${suite?.name ?? ''} ${variant ?? ''}`;
  const groups = new Map(
    tests.flatMap((test) => (options.update && test.family) || test).map((test) => [keyOf(test), test]),
  );
  const redactor = new Redactor(
    [options, ...[...groups.values()].map((test) => optionsFor(options, test))].flatMap(secretValues),
  );
  const shared = {
    redactor,
    interrupt,
    started: performance.now(),
    workDirs: new WorkDirs(options['keep-work']),
    of: (test: TestFile) => contexts.get(keyOf(test)) as Context,
  };
  const contexts = new Map<string, Context>();
  for (const [key, test] of groups)
    contexts.set(key, await createContext(optionsFor(options, test), test.suite, shared));
  shared.workDirs.open();
  return shared;
}

/** A variant's variables come last, so that no other can make two variants the same. */
export function optionsFor(
  options: Options,
  { suite, variant }: Pick<TestFile, 'suite' | 'variant'>,
): Options {
  if (!suite) return options;
  const variables = (suite.variants.get(variant ?? '') ?? []).map(([name, value]) => ({ name, value }));
  return { ...options, ...suite.options, env: [...suite.options.env, ...variables] };
}

/** Without `aside`, no condition can be asked. The configuration's code is loaded only where there is one. */
export async function languageFor(
  options: Pick<Options, 'bin' | 'programs' | 'plugin'>,
  suite: Suite | undefined,
  aside: Aside = () => Promise.resolve('nothing is being run'),
): Promise<{ vocabulary: Vocabulary; preparation: Preparation }> {
  const programs = callablePrograms(options);
  if (!suite && !options.plugin)
    return { vocabulary: createVocabulary(programs), preparation: NO_PREPARATION };
  const [{ loadLanguage }, { askedCondition }] = await Promise.all([
    import('../config/language.js'),
    import('../config/ask.js'),
  ]);
  return loadLanguage(programs, suite, options.plugin, (name, command) =>
    askedCondition(name, command, aside),
  );
}

async function createContext(
  options: Options,
  suite: Suite | undefined,
  { redactor, ...shared }: Shared,
): Promise<Context> {
  const aside: Aside = async (action) => {
    const quiet: Context = {
      ...context,
      options: { ...options, format: 'txtar' },
      settings: { ...context.settings, preparation: { archives: [], hooks: [action] } },
      logSettings: { redactor, verbose: false, strict: false },
    };
    const { log, workDir, cancelled } = await executeTest(
      quiet,
      { id: 'condition', file: 'condition', path: 'condition' },
      unchanged(Buffer.alloc(0)),
      false,
    );
    if (workDir) await shared.workDirs.discard(workDir);
    return log.failures[0]?.message ?? (cancelled ? 'it was interrupted' : undefined);
  };
  await checkPatterns(options);
  const { vocabulary, preparation } = await languageFor(options, suite, aside);
  const script = {
    vocabulary,
    dialect: DIALECTS[options.dialect],
    short: options.short,
    continue: options.continue,
  };
  const context: Context = {
    ...shared,
    options,
    settings: { script, preparation, options, root: options.project?.root ?? process.cwd() },
    env: testEnvironment(options),
    logSettings: { redactor, verbose: options.verbose, strict: options.strict },
  };
  return context;
}
