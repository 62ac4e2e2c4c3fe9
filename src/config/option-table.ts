// Every option. Flags, inputs, keys of txtest.yaml, the library's options, help, the schema, the reference and
// what a replay repeats all derive from this table. option-types.ts explains the properties.
import { PRESETS } from '../formats/format.js';
import { type FormatName, FORMATS } from '../formats/index.js';
import { FAIL_ON } from '../results/fail-on.js';
import { perReport } from '../results/reports.js';
import { type DialectName, DIALECTS } from '../script/dialects.js';
import { anyPattern, list, type Option, optional, single, toggle, withDefault } from './option-types.js';
import {
  CHANGE_ID,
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
const ONLY_PLAN = { group: 'sharding', takenBy: ['plan'], refusedElsewhere: true } as const;
const RUN_FLAG = { takenBy: ['run'], sources: ['flag'] } as const;
const REPLAY_FLAG = { group: 'replay', takenBy: ['replay'], sources: ['flag'] } as const;
const INPUT = { group: 'action', takenBy: ['run', 'plan', 'merge'], sources: ['input'] } as const;

/** The entry points that find tests, and those that run them. */
const FINDERS = ['run', 'plan', 'check', 'testScripts'] as const;
const RUNNERS = ['run', 'Engine', 'testScripts'] as const;

const CHANGES_OUTPUT = { takenBy: RUNNERS, scope: 'suite', neededBy: ['update', 'replay'] } as const;
const CHANGES_STATUS = { takenBy: RUNNERS, scope: 'suite', neededBy: ['replay'] } as const;
/** Which tests a file has can depend on its format, so whatever finds tests takes these. */
const FORMAT_OPTION = {
  ...CHANGES_OUTPUT,
  group: 'formats',
  takenBy: FINDERS,
  warnsIfOverridden: true,
} as const;
/** These decide a file's format, and where its expected text is. */
const OUTLINE_OPTION = { ...FORMAT_OPTION, takenBy: [...FINDERS, 'diff'] } as const;

export const OPTIONS = {
  config: {
    ...optional(
      'Read this configuration file.',
      pathType('FILE'),
      `\`${CONFIG_NAMES.join('` or `')}\`, in this folder or one above it in the repository`,
    ),
    group: 'configuration',
    takenBy: [...FINDERS, 'merge', 'replay', 'diff'],
    sources: ['flag', 'input'],
    neededBy: ['update'],
    warnsIfOverridden: true,
  },
  paths: {
    ...list(
      'Run the tests in these files, folders and globs. One that starts with `!` excludes what it matches.',
      pathType('PATH'),
      'every `*.txtar`, and `*.txt` under `testdata/script` or `testdata/scripts`',
    ),
    group: 'selection',
    takenBy: [...FINDERS, 'merge', 'replay', 'undo', 'diff', 'init', 'pack', 'unpack'],
    scope: 'suite',
    merge: 'narrow',
  },
  filter: {
    ...anyPattern(
      "Run only the tests whose id matches this pattern. It is a regular expression in Go's syntax. If the flag is repeated, a test may match any of them.",
      textType('PATTERN'),
    ),
    group: 'selection',
    takenBy: FINDERS,
  },
  shard: {
    ...single(
      'Run one share of the tests, such as `2/4`. It may also be a value from the matrix of a plan.',
      SHARD,
    ),
    group: 'sharding',
    ...RUN,
    refusedElsewhere: true,
  },
  plan: {
    ...optional(
      'Keep the plan of the shards in this file. `plan` writes it, and each shard reads it.',
      OUTPUT_FILE,
      `\`${DEFAULT_PLAN_FILE}\``,
    ),
    fallbackInAction: 'an artifact',
    group: 'sharding',
    takenBy: ['run', 'plan'],
  },
  name: {
    ...optional(
      'Give this run a name. It tells apart the steps and matrix legs of a workflow, so give all the shards of one leg the same name.',
      textType('NAME'),
    ),
    group: 'sharding',
    takenBy: ['run', 'plan'],
  },
  timings: {
    ...optional(
      'Balance the shards by the durations in this file. It may also be the results file of an earlier run.',
      pathType('FILE'),
    ),
    fallbackInAction: 'the durations in its cache',
    group: 'sharding',
    takenBy: ['run', 'plan'],
  },
  'save-timings': {
    ...optional("Add this run's durations to this file.", OUTPUT_FILE),
    group: 'sharding',
    takenBy: ['run', 'merge'],
  },
  baseline: {
    ...optional(
      'Compare the run with this earlier results file. The comparison never changes whether the run passes.',
      pathType('FILE'),
    ),
    fallbackInAction: "the base branch's latest run",
    group: 'reports',
    takenBy: ['run', 'merge'],
  },
  quarantine: {
    ...list(
      'Run and report these tests, but do not let them fail the run. Each is a file, a folder or a glob.',
      pathType('PATH'),
    ),
    group: 'verdict',
    takenBy: ['run', 'merge', 'check', 'testScripts'],
    merge: 'prepend',
  },
  bin: {
    ...list(
      "Put this folder first on `PATH`. A script can then call its programs without `exec`. Give a `package.json` to do the same for that package's executables.",
      pathType('FOLDER'),
    ),
    group: 'environment',
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'check', 'replay'],
    merge: 'prepend',
  },
  programs: {
    ...list('Let scripts call this program without `exec`. It is looked up on `PATH`.', PROGRAM),
    group: 'environment',
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'check'],
    merge: 'prepend',
  },
  env: {
    ...list(
      "Set a variable for the tests. Write `NAME=value`, or `NAME` alone to pass on its value from txtest's own environment. A value may contain `$WORK` and `$TXTEST_ROOT`.",
      VARIABLE,
    ),
    group: 'environment',
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'replay'],
    merge: 'append',
    acceptsMap: true,
    alias: 'e',
  },
  secrets: {
    ...list(
      "Redact this variable's value in logs and reports. Variables that look like secrets are redacted anyway.",
      textType('NAME'),
    ),
    group: 'environment',
    takenBy: RUNNERS,
    scope: 'suite',
    merge: 'prepend',
    neededBy: ['update'],
  },
  dialect: {
    ...withDefault(
      "Choose which of Go's two script engines to follow. This matters only where they disagree.",
      choiceType(Object.keys(DIALECTS) as DialectName[]),
      'testscript',
    ),
    group: 'environment',
    ...CHANGES_OUTPUT,
    takenBy: [...RUNNERS, 'check'],
  },

  format: {
    ...optional(
      'Read every test file in this format.',
      choiceType(Object.keys(FORMATS) as FormatName[], 'FORMAT'),
      "detected from each file's name, and then its content",
    ),
    ...OUTLINE_OPTION,
  },
  preset: {
    ...optional(
      "Use the format, command and conventions of this compiler's own test suite.",
      choiceType(PRESETS),
    ),
    ...OUTLINE_OPTION,
  },
  command: {
    ...optional(
      "Run this command on each case. `{}` stands for the case's file. Without `{}`, the command gets the case on standard input.",
      textType('WORDS'),
    ),
    ...OUTLINE_OPTION,
  },
  reference: {
    ...optional(
      'Run this second command on each case, and check that its output is the same as that of `command`.',
      textType('WORDS'),
    ),
    ...OUTLINE_OPTION,
  },
  expected: {
    ...optional(
      "Look for a test's expected output at this path, relative to the test's folder. `{}` stands for the test's name without its extension.",
      textType('TEMPLATE'),
      'the usual place for the format',
    ),
    ...OUTLINE_OPTION,
  },
  compare: {
    ...optional(
      'Compare the output of a txtartesting case as text or as JSON.',
      choiceType(['text', 'json'] as const),
      '`text`',
    ),
    ...FORMAT_OPTION,
  },
  diagnostics: {
    ...optional(
      "Read the compiler's diagnostics with this regular expression, which has named groups for their parts.",
      textType('PATTERN'),
    ),
    ...FORMAT_OPTION,
  },
  codes: {
    ...optional('Check only the diagnostics whose numbers are in this range.', NUMBER_RANGE, 'all'),
    ...FORMAT_OPTION,
  },
  normalize: {
    ...list(
      'Rewrite output before it is compared. A rule is `PATTERN => REPLACEMENT`, and `$WORK` in the pattern matches the work directory.',
      RULE,
    ),
    ...FORMAT_OPTION,
    group: 'verdict',
    takenBy: [...FINDERS, 'Engine'],
  },
  features: {
    ...list(
      "Make this feature true for lit's `REQUIRES`, `UNSUPPORTED` and `XFAIL`, and for `ignore-` and `only-` in UI tests.",
      textType('NAME'),
    ),
    ...FORMAT_OPTION,
    merge: 'extend',
  },
  substitutions: {
    ...list('Define a substitution for lit, such as `%cc=clang`, or a constant for Rust lit.', SUBSTITUTION),
    ...FORMAT_OPTION,
    merge: 'extend',
  },

  timeout: {
    ...withDefault(
      'Fail a test that takes longer than this. Give a unit, as in `90s` or `2m`.',
      DURATION,
      '5m',
    ),
    group: 'running',
    ...CHANGES_STATUS,
  },
  jobs: {
    ...optional(
      "Run this many tests at once. A suite's own value is a further limit for that suite's tests.",
      countType(1),
      'the number of cores, but at least 2; `plan` assumes 2',
    ),
    group: 'running',
    takenBy: ['run', 'plan'],
    scope: 'suite',
  },
  retries: {
    ...withDefault(
      'Run a failed test again, up to this many times. If it then passes, it is reported as flaky.',
      countType(0),
      '0',
    ),
    group: 'running',
    takenBy: RUNNERS,
    scope: 'suite',
    warnsIfOverridden: true,
  },
  repeat: {
    ...withDefault(
      'Run each test this many times. It passes only if it passes every time, and it is not retried.',
      countType(1),
      '1',
    ),
    group: 'running',
    ...CHANGES_STATUS,
    warnsIfOverridden: true,
  },
  update: {
    ...toggle('Rewrite expected text to match the actual output.'),
    group: 'verdict',
    takenBy: ['run', 'testScripts'],
    alias: 'u',
  },
  accept: {
    ...list('Rewrite the expected text of only the tests that have the change with this id.', CHANGE_ID),
    group: 'verdict',
    takenBy: ['run', 'replay'],
    sources: ['flag'],
  },
  strict: {
    ...toggle('Fail a test that has a warning.'),
    group: 'verdict',
    ...CHANGES_STATUS,
    takenBy: [...RUNNERS, 'check'],
    warnsIfOverridden: true,
  },
  'fail-on': {
    ...list(
      'Also fail the run on `left-out`, `all-skipped` or `flaky`. `left-out` means that the search for tests left something out, `all-skipped` that every test was skipped, and `flaky` that a test passed only on a retry.',
      choiceType(FAIL_ON, 'REASON'),
    ),
    group: 'verdict',
    takenBy: ['run', 'plan', 'merge', 'check'],
  },
  continue: {
    ...toggle(
      'Keep running a script after a line fails. With `repeat`, also run every repetition, several at a time, and count the failures.',
    ),
    group: 'running',
    ...CHANGES_STATUS,
  },
  'fail-fast': { ...toggle('Start no more tests after one fails.'), group: 'running', ...RUN },
  short: {
    ...toggle('Make `[short]` true and `[net]` false, as `go test -short` does.'),
    group: 'environment',
    ...CHANGES_OUTPUT,
  },
  'keep-work': {
    ...toggle('Keep the work directories, and print their paths.'),
    group: 'running',
    takenBy: RUNNERS,
    alias: 'work',
  },
  verbose: {
    ...toggle('Log every command of every test. This also makes `[verbose]` true.'),
    group: 'reports',
    takenBy: [...RUNNERS, 'replay'],
    alias: 'v',
  },
  quiet: {
    ...toggle('Print only the end of the run: each change and each other failure once, and the totals.'),
    group: 'reports',
    takenBy: ['run', 'merge', 'replay'],
    sources: ['flag'],
  },
  ...perReport(({ summary, needsWorkDirs }) => ({
    ...optional(`Write ${summary} to this file.`, OUTPUT_FILE),
    group: 'reports' as const,
    takenBy: needsWorkDirs ? RUN.takenBy : (['run', 'merge'] as const),
  })),

  shards: {
    ...withDefault(
      'Plan this many shards. `auto` chooses the fewest that finish within `target`.',
      SHARD_COUNT,
      'auto',
    ),
    ...ONLY_PLAN,
  },
  target: {
    ...withDefault(
      'With `shards: auto`, plan shards that take at most this long, including their start-up.',
      DURATION,
      '5m',
    ),
    ...ONLY_PLAN,
  },
  startup: {
    ...withDefault("Assume that a shard's CI job takes this long to reach its first test.", DELAY, '30s'),
    ...ONLY_PLAN,
  },
  legs: {
    ...list('Fail the merge unless the matrix leg with this name has reported.', textType('NAME')),
    group: 'sharding',
    takenBy: ['merge'],
    refusedElsewhere: true,
  },

  failed: {
    ...toggle('Run only the tests that failed last time. That includes those that did not get to run.'),
    group: 'selection',
    ...RUN_FLAG,
  },
  watch: {
    ...toggle(
      'Run again whenever a file changes. It watches the tests, the programs and the other files of the project.',
    ),
    group: 'running',
    ...RUN_FLAG,
  },
  shell: {
    ...toggle(
      "Open a shell in the failing command's directory, with its variables. A run stops at its first failure.",
    ),
    group: 'running',
    takenBy: ['run', 'replay'],
    sources: ['flag'],
  },
  run: { ...toggle("Run the test's script again from the start."), ...REPLAY_FLAG },
  into: {
    ...optional('Restore the files into this new folder.', pathType('FOLDER'), 'a temporary folder'),
    ...REPLAY_FLAG,
  },

  mode: {
    ...withDefault(
      'Choose whether the step runs tests, plans shards or merges their results.',
      choiceType(['run', 'plan', 'merge'] as const),
      'run',
    ),
    ...INPUT,
  },
  'working-directory': {
    ...optional(
      'Resolve the paths in the other inputs from this folder.',
      pathType('FOLDER'),
      'the workspace',
    ),
    ...INPUT,
  },
  token: {
    ...optional("Call GitHub's API with this token.", textType('TOKEN'), "the job's token"),
    ...INPUT,
  },
  checks: {
    ...toggle(
      'Create a check run to show the annotations after the first ten. This needs the permission `checks: write`.',
    ),
    ...INPUT,
    ...RUN,
    refusedElsewhere: true,
  },
  comment: {
    ...toggle(
      'Post the results as one comment on the pull request, and keep it up to date. This needs the permission `pull-requests: write`.',
    ),
    ...INPUT,
  },
  suggest: {
    ...toggle(
      'Suggest the new output in a review of the pull request. This needs the permission `pull-requests: write`.',
    ),
    ...INPUT,
  },
  upload: {
    ...withDefault(
      'Choose when to upload the reports as an artifact. The files that a plan or a shard stores for the merge are always uploaded.',
      choiceType(['always', 'on-failure', 'never'] as const),
      'always',
    ),
    ...INPUT,
  },
  'retention-days': {
    ...optional(
      'Keep the artifacts for this many days.',
      countType(1),
      "the repository's setting, but at most 30 for the files that a plan or a shard stores for the merge",
    ),
    ...INPUT,
  },
  matrix: {
    ...optional(
      'You do not need to set this. The action uses it to tell apart the checks and comments of matrix legs that have no `name`.',
      textType('JSON'),
      "the job's `matrix`",
    ),
    ...INPUT,
  },
  'fail-on-failure': {
    ...toggle('Fail the step when a test fails. Any other error fails the step regardless.', true),
    ...INPUT,
  },
} satisfies Record<string, Option>;
