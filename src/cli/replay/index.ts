// `txtest replay`: brings a failure from CI to this machine. Nothing from the bundle runs unless a flag says so.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Options } from '../../config/project.js';
import { repositoryRoot } from '../../config/repository.js';
import { type Bundle, type BundledTest, openBundle } from '../../report/bundle/read.js';
import { restore } from '../../report/bundle/restore.js';
import { causeOf, SetupError } from '../../util/errors.js';
import { listSome, oneLine } from '../../util/text.js';
import { EXIT } from '../subcommand.js';
import { isInteractive, warn } from '../terminal.js';
import { acceptFrom } from './accept.js';
import { runAgain } from './run.js';
import { openShell } from './shell.js';
import { showFailures } from './show.js';
import { missingVariables } from './variables.js';

export async function replay(options: Options): Promise<number> {
  if (options.accept.length > 0) return acceptFrom(options);
  const [file, wanted, ...rest] = options.paths;
  if (file === undefined || rest.length > 0)
    throw new SetupError('replay: want a bundle, and at most one test');
  if (options.shell && options.run) throw new SetupError('replay: want --shell or --run, not both');
  const bundle = await openBundle(file).catch((error: unknown) => {
    throw new SetupError(`replay: ${file} cannot be used: ${causeOf(error, 'it cannot be read')}`);
  });
  const tests = choose(bundle, wanted, options.shell);

  const root = emptyFolder(options.into);
  (await restore(bundle, tests, root)).forEach((line) => warn(`not restored: ${line}`));
  if (!options.run) {
    const workDirs = tests.map(
      ({ id, folder, workDir }) => [id, workDir && path.join(root, folder, 'work')] as const,
    );
    await showFailures(file, bundle.results, new Map(workDirs), options);
  }
  for (const { leftOut } of tests) if (leftOut.length > 0) warn(`the bundle lacks ${listSome(leftOut)}`);
  for (const name of missingVariables(tests, options)) warn(`${name} was redacted; pass it with -e ${name}`);

  const [first] = tests;
  if (options.run) return runAgain(bundle.manifest, tests, root, options);
  if (options.shell && first) return openShell(bundle.manifest, first, root, options);
  process.stdout.write(
    isInteractive()
      ? `Restored in ${oneLine(root)}\nAdd --shell to open a shell there, or --run to run the script again.\n`
      : `# restored in ${oneLine(root)}; --shell opens a shell there, and --run runs the script again\n`,
  );
  return EXIT.ok;
}

/** A test is named by its id, or by any part of it. */
function choose(
  { manifest: { tests } }: Bundle,
  wanted: string | undefined,
  onlyOne: boolean,
): BundledTest[] {
  if (tests.length === 0) throw new SetupError('replay: the bundle has no failed test');
  const exact = tests.filter(({ id, file }) => id === wanted || file === wanted);
  const chosen = exact.length > 0 ? exact : tests.filter(({ id }) => id.includes(wanted ?? ''));
  const among = (candidates: BundledTest[]): string =>
    listSome(
      candidates.map(({ id }) => id),
      20,
    );
  if (chosen.length === 0)
    throw new SetupError(`replay: no test is called ${wanted ?? ''}; the bundle has ${among(tests)}`);
  if (onlyOne && chosen.length > 1) throw new SetupError(`replay: name one test of ${among(chosen)}`);
  return chosen;
}

function emptyFolder(given: string | undefined): string {
  try {
    if (given) fs.mkdirSync(given, { recursive: true });
    const folder = fs.realpathSync(given ?? fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-replay-')));
    if (fs.readdirSync(folder).length > 0)
      throw new Error(`into: "${given ?? ''}" is not empty; want a new folder`);
    // Otherwise the next run would find the bundle's scripts, and run them.
    if (repositoryRoot(folder)) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n');
    return folder;
  } catch (error) {
    throw new SetupError(causeOf(error, `into: cannot make "${given ?? os.tmpdir()}"`));
  }
}
