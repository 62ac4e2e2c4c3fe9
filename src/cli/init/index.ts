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
import { findRecipe } from './ecosystems.js';
import { configuration, firstTest, workflow } from './templates.js';

/** Never replaces a file. */
export function init({ paths }: { paths: string[] }): Promise<number> {
  if (paths.length > 0) throw new SetupError('init: it takes no argument, and works in the current folder');
  const root = projectRoot();
  const recipe = findRecipe(warn);
  const workflowFile = slashed(path.relative('', path.join(root, '.github/workflows/txtest.yml')));
  // Another configuration may not define the program.
  const isOurs = write(
    CONFIG_NAMES.find((name) => fs.existsSync(name)) ?? DEFAULT_CONFIG,
    configuration(recipe),
  );
  write('test/hello.txtar', firstTest(isOurs ? recipe?.program : undefined));
  write(workflowFile, workflow(slashed(path.relative(root, '')), defaultBranch(root), recipe));

  const txtest = process.env.npm_command === 'exec' ? 'npx txtest' : 'txtest';
  process.stdout.write(
    `# next${recipe?.caveat ? `, ${recipe.caveat}` : ''}: ${[...(recipe?.build ?? []), txtest].join(' && ')}\n`,
  );
  return Promise.resolve(EXIT.ok);
}

/** False if the file was already there. */
function write(file: string, text: string): boolean {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { flag: 'wx' });
    process.stdout.write(`# wrote ${file}\n`);
    return true;
  } catch (error) {
    if (errnoName(error) !== 'EEXIST' || !fs.existsSync(file))
      throw fromSystem(error, `init: cannot write ${file}`);
    process.stdout.write(`# kept ${file}, which is already there\n`);
    return false;
  }
}
