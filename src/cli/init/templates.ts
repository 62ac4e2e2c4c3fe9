// The texts that `txtest init` writes.
import { stringify } from 'yaml';
import type { Recipe } from './ecosystems.js';

const yaml = (value: unknown, indent = ''): string =>
  stringify(value, { lineWidth: 0 }).replace(/^(?=.)/gm, indent);

export function firstTest(program: string | undefined): string {
  const own = `# ${program ?? ''} starts and exits with 0. If it has no --help, give it other arguments.\n${program ?? ''} --help\n\n`;
  return `# A test is a script, then the files that it starts with. \`txtest help commands\` lists what a line can do.

${program ? own : ''}# Replace "exec git" with ${program ?? 'your program, whose folder goes in txtest.yaml'}. If want.txt is wrong, txtest --update rewrites it.
exec git config --file settings.ini greeting.text
cmp stdout want.txt

# ! says that a line must fail
! exec git config --file settings.ini greeting.missing
status 1
! stdout .

-- settings.ini --
[greeting]
text = Hello, world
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
