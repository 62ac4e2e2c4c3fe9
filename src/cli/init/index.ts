// `txtest init`: a first test, a configuration and a workflow, fitted to the project.
import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_NAMES, DEFAULT_CONFIG } from '../../config/option-table.js';
import { projectRoot } from '../../config/repository.js';
import { errnoName, fromSystem, SetupError } from '../../util/errors.js';
import { slashed } from '../../util/paths.js';
import { EXIT } from '../subcommand.js';
import { warn } from '../terminal.js';
import { defaultBranch } from './default-branch.js';
import { findRecipe, type Recipe } from './ecosystems.js';
import { configuration, firstTest, workflow } from './templates.js';

const TEST_FILE = 'test/hello.txtar';

/** Never replaces a file. */
export async function init({ paths }: { paths: string[] }): Promise<number> {
  if (paths.length > 0) throw new SetupError('init: it takes no argument, and works in the current folder');
  const root = projectRoot();
  const recipe = await findRecipe(warn);
  const workflowFile = slashed(path.relative('', path.join(root, '.github/workflows/txtest.yml')));
  const configFile = CONFIG_NAMES.find((name) => fs.existsSync(name)) ?? DEFAULT_CONFIG;
  const isNewConfig = write(configFile, configuration(recipe));
  const isNewTest = write(TEST_FILE, firstTest(recipe));
  write(workflowFile, workflow(slashed(path.relative(root, '')), defaultBranch(root), recipe));

  const txtest = process.env.npm_command === 'exec' ? 'npx txtest' : 'txtest';
  const programs = recipe?.programs ?? [];
  if (isNewTest && recipe && programs.length > 0) {
    say(`the test starts ${programs.join(', ')}`);
    if (!isNewConfig) say(`for that, ${configFile} needs ${settings(recipe)}`);
  } else if (isNewTest) say('found no program to test, so the test is only an example');
  const [helper, ...more] = recipe?.helpers ?? [];
  if (isNewTest && helper)
    say(
      `it leaves out what looks like a development tool: ${helper}${more.length > 0 ? ` and ${more.length} more` : ''}`,
    );
  say(
    `next${recipe?.caveat ? `, ${recipe.caveat}` : ''}: ${[...(recipe?.build ?? []), txtest].join(' && ')}`,
  );
  if (isNewTest) say(`then: edit ${TEST_FILE} as its comments say, and run ${txtest} --update`);
  return EXIT.ok;
}

function settings({ config: { bin, programs = [] } }: Recipe): string {
  return bin === undefined ? `programs: [${programs.join(', ')}]` : `bin: ${bin}`;
}

function say(line: string): void {
  process.stdout.write(`# ${line}\n`);
}

/** False if the file was already there. */
function write(file: string, text: string): boolean {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { flag: 'wx' });
    say(`wrote ${file}`);
    return true;
  } catch (error) {
    if (errnoName(error) !== 'EEXIST' || !fs.existsSync(file))
      throw fromSystem(error, `init: cannot write ${file}`);
    say(`kept ${file}, which is already there`);
    return false;
  }
}
