// What the configuration makes of one suite and variant: its options, and its script's words and set-up.
import type { Setup } from '../formats/format.js';
import type { Vocabulary } from '../script/command.js';
import { createVocabulary } from '../script/vocabulary.js';
import type { RunSeparately } from './ask.js';
import { callablePrograms } from './bin.js';
import type { Options, SetupArchive, Suite } from './project.js';

const NO_SETUP: Setup = { archives: [], hooks: [] };

/** A variant's variables come last, so that no other can make two variants the same. */
export function optionsFor(
  options: Options,
  { suite, variant }: { suite?: Suite; variant?: string },
): Options {
  if (!suite) return options;
  const variables = suite.variants.get(variant ?? '') ?? [];
  return { ...options, ...suite.options, env: [...suite.options.env, ...variables] };
}

/** Without `runSeparately`, no condition can be asked. The configuration's code is loaded only where there is one. */
export async function languageFor(
  options: Pick<Options, 'bin' | 'programs' | 'plugin'>,
  suite: Suite | undefined,
  runSeparately: RunSeparately = () => Promise.resolve({ code: 'error', message: 'nothing is being run' }),
): Promise<{ vocabulary: Vocabulary; setup: Setup; setupOnce: SetupArchive[] }> {
  const programs = callablePrograms(options);
  if (!suite && !options.plugin)
    return { vocabulary: createVocabulary(programs), setup: NO_SETUP, setupOnce: [] };
  const [{ loadLanguage }, { askedCondition }] = await Promise.all([
    import('./language.js'),
    import('./ask.js'),
  ]);
  return loadLanguage(programs, suite, options.plugin, (name, command) =>
    askedCondition(name, command, runSeparately),
  );
}
