// `txtest replay --shell`: a shell in the failing command's directory, with its variables.
import fs from 'node:fs';
import path from 'node:path';
import { binFolder } from '../../config/bin.js';
import { passedVariables } from '../../config/environment.js';
import type { Options } from '../../config/project.js';
import { projectRoot } from '../../config/repository.js';
import type { BundledTest, Manifest } from '../../report/bundle/read.js';
import { rebase } from '../../report/bundle/restore.js';
import { SetupError } from '../../util/errors.js';
import { Variables } from '../../util/variables.js';
import { runShell } from '../shell.js';
import { EXIT } from '../subcommand.js';
import { warn } from '../terminal.js';
import { localBinFolders } from './run.js';
import { restoredVariables } from './variables.js';

/** Variables by which a bundle could have the loader or the shell run code, or write a file, before a key is pressed. */
const ACTIVE =
  /^(?:(?:LD|DYLD|BASH|GCONV|GLIBC|MALLOC|ZSH)_?.*|(?:R?PS|R?PROMPT|HIST|MAIL|TERM|XDG_).*|ENV|SHELLOPTS|ZDOTDIR|FPATH|MODULE_PATH|INPUTRC|LOCPATH|NLSPATH|IFS|CDPATH)$/;

export async function openShell(
  manifest: Manifest,
  test: BundledTest,
  root: string,
  given: Options,
): Promise<number> {
  const work = path.join(root, test.folder, 'work');
  if (!test.workDir || !fs.existsSync(work))
    throw new SetupError(`replay: the bundle has no work directory for ${test.id}`);
  // CI's checkout, as in TXTEST_ROOT, is this one. The work directory may have been inside it.
  const inCheckout = (text: string): string =>
    manifest.root && manifest.root.length > 1 ? rebase(text, manifest.root, projectRoot()) : text;
  const local = (text: string): string =>
    text
      .split(test.workDir ?? '')
      .map(inCheckout)
      .join(work);

  const env = new Variables([]);
  for (const [name, value] of restoredVariables(test, given, local)) {
    if (/^\w+$/.test(name) && !ACTIVE.test(name)) env.set(name, value);
    else warn(`${name} is not set, because it could make the shell run something; env.sh has it`);
  }
  // CI's own folders mean nothing here, but those that the script put on PATH do.
  const ownFolders = (env.get('PATH') ?? '')
    .split(path.delimiter)
    .filter((folder) => folder.startsWith(work));
  const bin = [...given.bin, ...localBinFolders(manifest, test)].map(binFolder);
  env.set('PATH', [...ownFolders, ...bin, process.env.PATH].join(path.delimiter));
  const cwd = folderWithin(work, local(test.dir ?? work));
  // The script may have changed a withheld value.
  const passed = passedVariables(given).filter(
    ([name]) => !test.withheld?.includes(name) || env.get(name) === undefined,
  );
  await runShell(cwd, [...env.entries(), ...passed]);
  return EXIT.ok;
}

function folderWithin(work: string, wanted: string): string {
  const real = fs.existsSync(wanted) ? fs.realpathSync(wanted) : '';
  if ((real + path.sep).startsWith(work + path.sep) && fs.statSync(real).isDirectory()) return real;
  warn(`the command ran in ${wanted}, which is not in the restored work directory`);
  return work;
}
