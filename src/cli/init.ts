// `txtest init`: a first test and a workflow.
import fs from 'node:fs';
import path from 'node:path';
import { errnoName, fromSystem } from '../script/errors.js';
import { SetupError } from '../suite/option-types.js';
import { projectRoot, slashed } from '../suite/repository.js';
import { EXIT } from './subcommand.js';

const TEST = `# A test is a script, then the files that it starts with. \`txtest help commands\` lists what a line can do.
# To run your own program, replace git with it, and name its folder with --bin.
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

function workflow(folder: string): string {
  return `name: txtest

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # Build your program here, and name its folder with the input \`bin\`.
      - uses: txtest/txtest@v0
${folder && `        with:\n          working-directory: ${JSON.stringify(folder)}\n`}`;
}

/** Never replaces a file. */
export function init({ paths }: { paths: string[] }): Promise<number> {
  if (paths.length > 0) throw new SetupError('init: it takes no argument, and works in the current folder');
  const root = projectRoot();
  const files = {
    'test/hello.txtar': TEST,
    [path.relative('', path.join(root, '.github/workflows/txtest.yml'))]: workflow(
      slashed(path.relative(root, '')),
    ),
  };
  for (const [file, text] of Object.entries(files)) {
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text, { flag: 'wx' });
      process.stdout.write(`# wrote ${file}\n`);
    } catch (error) {
      if (errnoName(error) !== 'EEXIST' || !fs.existsSync(file))
        throw fromSystem(error, `init: cannot write ${file}`);
      process.stdout.write(`# kept ${file}, which is already there\n`);
    }
  }
  process.stdout.write('# next: txtest\n');
  return Promise.resolve(EXIT.ok);
}
