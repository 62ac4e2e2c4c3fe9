// Every option. Flags, inputs, keys of txtest.yaml, the library's options, help, the schema, the reference and
// what a replay repeats all derive from this table. option-types.ts explains the properties.
import { PRESETS } from '../formats/format.js';
import { type FormatName, FORMATS } from '../formats/index.js';
import { FAIL_ON } from '../results/fail-on.js';
import { perReport } from '../results/reports.js';
import { type DialectName, DIALECTS } from '../script/dialects.js';
import { list, type Option, optional, toggle, withDefault } from './option-types.js';
import {
  choiceType,
  countType,
  DELAY,
  DURATION,
  NUMBER_RANGE,
  OUTPUT_FILE,
  pathType,
  PROGRAM,
  RULE,
  SHARD,
  SHARD_COUNT,
  SUBSTITUTION,
  textType,
  VARIABLE,
} from './value-types.js';

export const DEFAULT_CONFIG = 'txtest.yaml';
/** Of two in one folder, the first is read. */
export const CONFIG_NAMES = [DEFAULT_CONFIG, 'txtest.yml'];
export const DEFAULT_PLAN_FILE = 'txtest-plan.json';

const RUN = { takenBy: ['run'] } as const;
const ONLY_PLAN = { takenBy: ['plan'], refusedElsewhere: true } as const;
const RUN_FLAG = { takenBy: ['run'], sources: ['flag'] } as const;
const REPLAY_FLAG = { takenBy: ['replay'], sources: ['flag'] } as const;
const INPUT = { takenBy: ['run', 'plan', 'merge'], sources: ['input'] } as const;

/** The entry points that find tests, and those that run them. */
const FINDERS = ['run', 'plan', 'check', 'testScripts'] as const;
const RUNNERS = ['run', 'Engine', 'testScripts'] as const;

const CHANGES_OUTPUT = { takenBy: RUNNERS, scope: 'suite', neededBy: ['update', 'replay'] } as const;
const CHANGES_STATUS = { takenBy: RUNNERS, scope: 'suite', neededBy: ['replay'] } as const;
/** Which tests a file has can depend on its format, so whatever finds tests takes these. */
const FORMAT_OPTION = { ...CHANGES_OUTPUT, takenBy: FINDERS } as const;

export const OPTIONS = {
  config: {
    ...optional(
      'The configuration file.',
      pathType('FILE'),
      `\`${CONFIG_NAMES.join('` or `')}\`, here or above in the repository`,
    ),
    takenBy: [...FINDERS, 'merge', 'replay'],
    sources: ['flag', 'input'],
    neededBy: ['update'],
  },
  paths: {
    ...list(
      'Files, folders and globs to run; `!glob` excludes.',
      pathType('PATH'),
      'every `*.txtar`, and `*.txt` under `testdata/script` or `testdata/scripts`',
    ),
    takenBy: [...FINDERS, 'merge', 'replay', 'init', 'pack', 'unpack'],
    scope: 'suite',
    merge: 'narrow',
  },
  filter: {
    ...optional('Run only the tests whose id matches this pattern.', textType('PATTERN')),
    takenBy: FINDERS,
  },
  shard: {
    ...optional('Run one share of the tests, such as `2/4`, or a value from a plan.', SHARD),
    ...RUN,
    refusedElsewhere: true,
  },
  plan: {
    ...optional("The plan's file.", OUTPUT_FILE, `\`${DEFAULT_PLAN_FILE}\`; in the action, an artifact`),
    takenBy: ['run', 'plan'],
  },
  name: {
    ...optional('Tells steps and matrix legs apart. The shards of one leg share it.', textType('NAME')),
    takenBy: ['run', 'plan'],
  },
  timings: {
    ...optional(
      'A file of durations, or an earlier results file.',
      pathType('FILE'),
      'in the action, its cache',
    ),
    takenBy: ['run', 'plan'],
  },
  'save-timings': {
    ...optional("A file of durations to add this run's to.", OUTPUT_FILE),
    takenBy: ['run', 'merge'],
  },
  baseline: {
    ...optional(
      'An earlier results file to compare with. It never changes the verdict.',
      pathType('FILE'),
      "in the action, the base branch's latest run",
    ),
    takenBy: ['run', 'merge'],
  },
  quarantine: {
    ...list(
      'Files, folders and globs of tests that run and are reported, but do not fail the run.',
      pathType('PATH'),
    ),
    takenBy: ['run', 'merge', 'check', 'testScripts'],
    merge: 'prepend',
  },
  bin: {
    ...list(
      'Folders put first on `PATH`, or a `package.json` for its `bin`. Their programs may be called without `exec`.',
      pathType('FOLDER'),
    ),
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'check', 'replay'],
    merge: 'prepend',
  },
  programs: {
    ...list('Other programs that may be called without `exec`.', PROGRAM),
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'check'],
    merge: 'prepend',
  },
  env: {
    ...list(
      "Variables for the tests: `NAME=value`, or `NAME` to pass the host's value. A value may use `$WORK` and `$TXTEST_ROOT`.",
      VARIABLE,
    ),
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'replay'],
    merge: 'append',
    acceptsMap: true,
    alias: 'e',
  },
  secrets: {
    ...list('Names of variables to redact, besides those that look like secrets.', textType('NAME')),
    takenBy: RUNNERS,
    scope: 'suite',
    merge: 'prepend',
    neededBy: ['update'],
  },
  dialect: {
    ...withDefault(
      "Which of Go's two engines to follow where they disagree.",
      choiceType(Object.keys(DIALECTS) as DialectName[]),
      'testscript',
    ),
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'check'],
  },

  format: {
    ...optional(
      "The files' format.",
      choiceType(Object.keys(FORMATS) as FormatName[], 'FORMAT'),
      'told from the name, then the content',
    ),
    ...FORMAT_OPTION,
  },
  preset: {
    ...optional("The format, command and conventions of that compiler's own suite.", choiceType(PRESETS)),
    ...FORMAT_OPTION,
  },
  command: {
    ...optional(
      'The program that gets each case: as the file `{}`, or else on standard input.',
      textType('WORDS'),
    ),
    ...FORMAT_OPTION,
  },
  reference: {
    ...optional('A second such program, whose output must agree with that of `command`.', textType('WORDS')),
    ...FORMAT_OPTION,
  },
  expected: {
    ...optional(
      "Where a test's expected output is, from the test's folder; `{}` is its name without the extension.",
      textType('TEMPLATE'),
      "the format's own place",
    ),
    ...FORMAT_OPTION,
  },
  compare: {
    ...optional('How txtartesting compares output.', choiceType(['text', 'json'] as const), '`text`'),
    ...FORMAT_OPTION,
  },
  diagnostics: {
    ...optional("A pattern with named groups that reads the compiler's diagnostics.", textType('PATTERN')),
    ...FORMAT_OPTION,
  },
  codes: { ...optional('The numbers of the diagnostics to check.', NUMBER_RANGE, 'all'), ...FORMAT_OPTION },
  normalize: {
    ...list(
      '`PATTERN => REPLACEMENT`, applied to output before it is compared. `$WORK` in the pattern matches the work directory.',
      RULE,
    ),
    ...FORMAT_OPTION,
    takenBy: [...FINDERS, 'Engine'],
  },
  features: {
    ...list(
      "What is true for lit's `REQUIRES`, `UNSUPPORTED` and `XFAIL`, and for `ignore-` and `only-` in UI tests.",
      textType('NAME'),
    ),
    ...FORMAT_OPTION,
    merge: 'extend',
  },
  substitutions: {
    ...list("lit's substitutions, such as `%cc=clang`, and Rust lit's constants.", SUBSTITUTION),
    ...FORMAT_OPTION,
    merge: 'extend',
  },

  timeout: {
    ...withDefault('Time limit for each test, such as `90s` or `2m`.', DURATION, '5m'),
    ...CHANGES_STATUS,
  },
  jobs: {
    ...optional(
      "Tests to run at once. A suite's own value is a further limit for its tests.",
      countType(1),
      'the number of cores, and at least 2; `plan` assumes 2',
    ),
    takenBy: ['run', 'plan'],
    scope: 'suite',
  },
  retries: {
    ...withDefault(
      'How often to run a failed test again. One that then passes is reported as flaky.',
      countType(0),
      '0',
    ),
    takenBy: RUNNERS,
    scope: 'suite',
  },
  repeat: {
    ...withDefault(
      'How often to run each test. It passes only if it does every time, and is not retried.',
      countType(1),
      '1',
    ),
    ...CHANGES_STATUS,
  },
  update: {
    ...toggle('Rewrite the expected text that differs.'),
    takenBy: ['run', 'testScripts'],
    alias: 'u',
  },
  strict: { ...toggle('Fail a test that has a warning.'), ...CHANGES_STATUS, takenBy: [...RUNNERS, 'check'] },
  'fail-on': {
    ...list(
      'Further reasons to fail the run: `left-out` if discovery left something out, `all-skipped` if every test skipped, `flaky` if a test passed only on a retry.',
      choiceType(FAIL_ON, 'REASON'),
    ),
    takenBy: ['run', 'plan', 'merge', 'check'],
  },
  continue: { ...toggle('Go on with a script after a line fails.'), ...CHANGES_STATUS },
  'fail-fast': { ...toggle('Start no more tests after one fails.'), ...RUN },
  short: { ...toggle('Make `[short]` true and `[net]` false, as `go test -short` does.'), ...CHANGES_OUTPUT },
  'keep-work': {
    ...toggle('Keep the work directories, and print where they are.'),
    takenBy: RUNNERS,
    alias: 'work',
  },
  verbose: {
    ...toggle('Log every command of every test, and make `[verbose]` true.'),
    takenBy: [...RUNNERS, 'replay'],
    alias: 'v',
  },
  ...perReport(({ summary, needsWorkDirs }) => ({
    ...optional(`Where to write ${summary}.`, OUTPUT_FILE),
    takenBy: needsWorkDirs ? RUN.takenBy : (['run', 'merge'] as const),
  })),

  shards: {
    ...withDefault(
      'How many shards to plan; `auto` takes the fewest that meet `target`.',
      SHARD_COUNT,
      'auto',
    ),
    ...ONLY_PLAN,
  },
  target: {
    ...withDefault('How long a shard should take under `auto`, with its start-up.', DURATION, '5m'),
    ...ONLY_PLAN,
  },
  startup: {
    ...withDefault("How long a shard's CI job takes before its first test.", DELAY, '30s'),
    ...ONLY_PLAN,
  },
  legs: {
    ...list('Names of legs that must have reported.', textType('NAME')),
    takenBy: ['merge'],
    refusedElsewhere: true,
  },

  failed: {
    ...toggle('Take only the tests that failed, or did not run, when they were last tried.'),
    ...RUN_FLAG,
  },
  watch: {
    ...toggle('Run again whenever a test, a program or another file of the project changes.'),
    ...RUN_FLAG,
  },
  shell: {
    ...toggle("Open a shell in the failing command's directory, with its variables."),
    ...REPLAY_FLAG,
  },
  run: { ...toggle('Run the script again from the start.'), ...REPLAY_FLAG },
  into: {
    ...optional('The new folder to restore into.', pathType('FOLDER'), 'a temporary one'),
    ...REPLAY_FLAG,
  },

  mode: {
    ...withDefault(
      'Run tests, plan shards, or merge their results.',
      choiceType(['run', 'plan', 'merge'] as const),
      'run',
    ),
    ...INPUT,
  },
  'working-directory': {
    ...optional('The folder that other paths start from.', pathType('FOLDER'), 'the workspace'),
    ...INPUT,
  },
  token: { ...optional("For GitHub's API.", textType('TOKEN'), "the job's token"), ...INPUT },
  checks: {
    ...toggle('Add the annotations past the first ten through a check run. Needs `checks: write`.'),
    ...INPUT,
    ...RUN,
    refusedElsewhere: true,
  },
  comment: {
    ...toggle('Keep one comment on the pull request up to date. Needs `pull-requests: write`.'),
    ...INPUT,
  },
  suggest: {
    ...toggle('Suggest the new output in a review of the pull request. Needs `pull-requests: write`.'),
    ...INPUT,
  },
  upload: {
    ...withDefault(
      'When to upload the reports as an artifact. What a plan or a shard stores for the merge is always uploaded.',
      choiceType(['always', 'on-failure', 'never'] as const),
      'always',
    ),
    ...INPUT,
  },
  'retention-days': {
    ...optional(
      'How many days to keep the artifacts.',
      countType(1),
      "the repository's setting, and at most 30 for what a plan or a shard stores for the merge",
    ),
    ...INPUT,
  },
  matrix: {
    ...optional(
      'Tells apart the checks and comments of matrix legs that have no `name`. There is no need to set it.',
      textType('JSON'),
      "the job's `matrix`",
    ),
    ...INPUT,
  },
  'fail-on-failure': {
    ...toggle('Fail the step when a test fails. Any other error always fails it.', true),
    ...INPUT,
  },
} satisfies Record<string, Option>;
