// `txtest replay --run`: runs the bundled scripts from the start, with the options that CI had.
import fs from 'node:fs';
import path from 'node:path';
import type { BundledTest, Manifest } from '../../report/bundle/read.js';
import { readOptions, SetupError } from '../../suite/option-types.js';
import { OPTIONS } from '../../suite/options.js';
import { projectRoot } from '../../suite/repository.js';
import { selectTests } from '../../suite/select.js';
import type { ReplayOptions } from '../options.js';
import { runSelection } from '../run.js';
import { warn } from '../terminal.js';

/** A bundle may set these and no others: it must not choose where files are written. */
const RECORDED = ['programs', 'env', 'dialect', 'timeout', 'short', 'strict', 'continue'];

export async function runAgain(
  manifest: Manifest,
  tests: BundledTest[],
  root: string,
  given: ReplayOptions,
): Promise<number> {
  const recorded = readOptions(OPTIONS, (name) =>
    RECORDED.includes(name) ? (manifest.setup?.options[name] ?? []) : [],
  );
  // A name without a value would hand this machine's variable to the script.
  const env = recorded.env.filter(({ value }) => value !== undefined);
  for (const { name, value } of env) {
    if (value?.includes('***') && !given.env.some((other) => other.name === name))
      warn(`${name} was redacted; pass it with -e ${name}`);
  }
  // Commands and plugins are not in a bundle, so a test that this checkout's configuration knows gets them from there.
  const { project } = given;
  const local = project
    ? await selectTests({ paths: [], filter: undefined, project }, {}).catch(() => [])
    : [];
  const selected = tests.map(({ id, file, folder, script }) => {
    if (!script) throw new SetupError(`replay: the bundle has no script for ${id}, which could not be read`);
    const known = local.find((test) => test.id === id) ?? (project && { suite: project.base });
    return { id, file, path: file, ...known, source: fs.readFileSync(path.join(root, folder, script)) };
  });
  const bin = [...given.bin, ...localBinFolders(manifest)];
  return runSelection(
    { ...recorded, project, bin, env: [...env, ...given.env], verbose: given.verbose },
    { tests: selected },
  );
}

/** CI's `bin` folders, at the same place in this checkout if they are there. */
export function localBinFolders({ setup }: Manifest): string[] {
  return (setup?.options.bin ?? []).flatMap((folder) => {
    const inRoot =
      setup && folder.startsWith(setup.root)
        ? folder.slice(setup.root.length).replaceAll('\\', '/')
        : undefined;
    const candidates = [...(inRoot === undefined ? [] : [path.join(projectRoot(), inRoot)]), folder];
    const found = candidates.find((candidate) => fs.existsSync(candidate));
    if (!found)
      warn(`CI had programs in ${inRoot?.slice(1) ?? folder}, which is not here; build them, or use --bin`);
    return found ?? [];
  });
}
