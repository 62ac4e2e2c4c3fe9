// What help says of each subcommand.
import type { OptionGroup } from '../../config/option-types.js';
import type { SubcommandName } from '../subcommands.js';
import type { HelpRow } from './layout.js';

export interface SubcommandHelp {
  /** The arguments other than flags. */
  usage: string;
  summary: string;
  detail: string;
  examples: HelpRow[];
  /** The flags to list first. */
  group?: OptionGroup;
}

const PATHS =
  'A path is a file, a folder or a glob, and one that starts with `!` excludes what it matches. Without a path, txtest takes the `paths` of `txtest.yaml`, or else every `*.txtar`, and every `*.txt` under `testdata/script` or `testdata/scripts`.';

export const SUBCOMMAND_HELP: Record<SubcommandName, SubcommandHelp> = {
  run: {
    usage: '[PATH...]',
    summary: 'Run tests. This is the default.',
    detail: `${PATHS} The path \`-\` reads a test from standard input.`,
    examples: [
      ['txtest', 'Run every test.'],
      ['txtest test/add.txtar -v', 'Run one test, and show its whole log.'],
      ['txtest --update', 'Accept new output as the expected text.'],
      ['txtest --watch', 'Run the tests again whenever a file changes.'],
    ],
  },
  list: {
    usage: '[PATH...]',
    summary: 'Print the test files that `run` would run.',
    detail: `It takes the same paths and flags as \`run\`, and prints one file on each line. ${PATHS}`,
    examples: [['txtest list --filter add', 'List the tests that have "add" in their id.']],
  },
  check: {
    usage: '[PATH...]',
    summary: 'Find mistakes in tests without running them.',
    detail: `It reads every line, even those that a run would skip, and exits with status 1 if it finds an error. ${PATHS}`,
    examples: [['txtest check --strict', 'Check every test, and treat warnings as errors.']],
  },
  init: {
    usage: '',
    summary: 'Write a first test, `txtest.yaml` and a GitHub workflow.',
    detail:
      'It finds your programs, and how to build them, from the `Cargo.toml`, `go.mod`, `pyproject.toml` or `package.json` in the current folder. It never replaces a file.',
    examples: [['txtest init', 'Set up the project in this folder.']],
  },
  review: {
    usage: '[PATH...]',
    summary: 'Run tests, and accept or skip each distinct change.',
    detail:
      'It needs a terminal, and takes the same paths and flags as `run`. It shows the rarest change first, and exits with status 0 only if every test then passes. One `txtest undo` takes back the whole review.',
    examples: [['txtest review --failed', 'Step through the changes of the tests that failed last time.']],
  },
  undo: {
    usage: '',
    summary: 'Put back the files that the last update changed.',
    detail:
      'It needs no Git. It keeps a file that was edited after the update, and then exits with status 1. Run it again to take back the update before.',
    examples: [['txtest undo', 'Take back the last `txtest --update` in this project.']],
  },
  diff: {
    usage: '[REF [PATH...]]',
    summary: 'Show how the tests have changed since a commit, each change once.',
    detail:
      'It groups the changes to expected text, and lists the tests and checks that were removed, skipped or weakened. It runs nothing. REF is `HEAD` by default, and a branch stands for the commit at which yours left it. The paths are those of `run`.',
    examples: [
      ['txtest diff', 'Review what an update has written.'],
      ['txtest diff main', 'Review all that this branch does to the tests.'],
    ],
  },
  replay: {
    usage: 'BUNDLE [TEST]',
    summary: 'Restore a failure from CI on this machine, and show it.',
    detail:
      "BUNDLE is the artifact of a CI run, or the file that `--bundle` wrote. TEST is a part of a test's id. Without it, every failed test is restored. With `--accept`, BUNDLE may also be a results file, and paths of tests take the place of TEST.",
    examples: [
      ['txtest replay artifact.zip', 'Restore every failed test, and show its log.'],
      ['txtest replay artifact.zip --accept ID', "Write CI's change with that id into the tests."],
      ['txtest replay artifact.zip greet --shell', 'Open a shell where the test "greet" failed.'],
    ],
    group: 'replay',
  },
  plan: {
    usage: '[PATH...]',
    summary: 'Split the tests into shards for parallel CI jobs.',
    detail: `It writes the plan to a file, and prints the shards' values as JSON. ${PATHS}`,
    examples: [
      ['txtest plan --shards 3', 'Plan three shards.'],
      ['txtest --plan txtest-plan.json --shard 1/3 --json shards/1.json', 'Run the first of them.'],
    ],
    group: 'sharding',
  },
  merge: {
    usage: 'FILE...',
    summary: "Join the shards' results, and check that every test ran once.",
    detail: "Give it the plan, and the shards' results files or a folder that contains them.",
    examples: [
      [
        'txtest merge txtest-plan.json shards --junit junit.xml',
        'Write one JUnit report for all the shards.',
      ],
    ],
    group: 'sharding',
  },
  pack: {
    usage: '[FOLDER]',
    summary: 'Print a folder as a txtar archive.',
    detail: "The archive's script restores binary files, links, executable bits and empty folders.",
    examples: [['txtest pack demo > a.txtar', 'Start a test from the files in demo.']],
  },
  unpack: {
    usage: 'ARCHIVE [FOLDER]',
    summary: "Write a txtar archive's files into a folder.",
    detail: 'It runs no program, and never replaces a file.',
    examples: [['txtest unpack a.txtar demo', "Write the test's files into demo."]],
  },
};
