// The texts that `txtest init` writes.
import { stringify } from 'yaml';
import { COMMANDS } from '../../script/vocabulary.js';
import type { Recipe } from './ecosystems.js';

const yaml = (value: unknown, indent = ''): string =>
  stringify(value, { lineWidth: 0 }).replace(/^(?=.)/gm, indent);

const INTRODUCTION = `# A test is a script, followed by the files that it starts with.
# "txtest help commands" lists what a line can do.`;

/** Passes with or without a `--help`, since nothing is known of the programs but their names. */
export function firstTest(recipe: Recipe | undefined): string {
  // A built-in command of the same name would run in place of the program.
  const calls = recipe?.programs.map((name) => (Object.hasOwn(COMMANDS, name) ? `exec ${name}` : name)) ?? [];
  const [first] = calls;
  if (!recipe || first === undefined) return placeholderTest();
  // `status` fails for a program that never started, even without `strict`. A loader or a shell exits with 127.
  const starts = calls.map((call) => `? ${call} --help\n! status 127\n! stderr '${recipe.crashPattern}'\n`);
  return `${INTRODUCTION}

# ${calls.length > 1 ? 'Each' : 'The'} program starts, and does not crash.
# "?" lets a line fail, in case there is no --help. "!" says that a line must fail.
# Status 127 would mean that a library or an interpreter is missing.
${starts.join('\n')}
# Next, test what it does. Uncomment the two lines below, and give it real arguments.
# "txtest --update" then writes its output into want.txt, at the end of this file.
# ${first} input.txt
# cmp stdout want.txt

-- input.txt --
Hello, world
-- want.txt --
`;
}

/** Uses only built-in commands, so it passes on any machine. */
function placeholderTest(): string {
  return `${INTRODUCTION}

# This does not test your program yet. Set "bin" in txtest.yaml to its folder, and
# replace "cat" with its name. "txtest --update" then writes its output into want.txt.
cat input.txt
cmp stdout want.txt

-- input.txt --
Hello, world
-- want.txt --
Hello, world
`;
}

export function configuration(recipe: Recipe | undefined): string {
  const programs = recipe
    ? `# How a test calls your program.\n${yaml(recipe.config)}`
    : '# The folder of your programs, which a test then calls by name.\n# bin: build\n';
  return `${programs}
# A line that passes while testing nothing, such as ! before a program that is missing, fails.
strict: true

# So does a run that leaves tests out, as of an empty submodule, or in which every test skips.
fail-on: [left-out, all-skipped]
`;
}

/** `folder` is the project's, from the repository's root. */
export function workflow(folder: string, branch: string, recipe: Recipe | undefined): string {
  // GitHub reads the name as a pattern.
  const branches = stringify([branch.replace(/[+!]/g, '\\$&')], {
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    lineWidth: 0,
    singleQuote: true,
  });
  const inFolder = folder ? { 'working-directory': folder } : {};
  const indent = ' '.repeat(6);
  const build = recipe
    ? yaml([...(recipe.toolchain ?? []), ...recipe.build.map((run) => ({ run, ...inFolder }))], indent)
    : `${indent}# Build your program here.\n`;
  return `name: txtest

on:
  push:
    branches: ${branches.trim()}
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
${build}${yaml([{ uses: 'txtest/txtest@v0', with: folder ? inFolder : undefined }], indent)}`;
}
