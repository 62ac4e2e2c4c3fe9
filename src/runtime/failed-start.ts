// Works out why a program could not be started. Both functions throw when the cause is not the program, so that no
// test can expect it.
import { findFile, hasFolder } from '../process/lookup.js';
import { type Diagnostic, withHints } from '../util/diagnostic.js';
import { errnoName, FileError, fromSystem, TestError } from '../util/errors.js';
import { readFile, statFile } from '../util/files.js';
import { WINDOWS } from '../util/platform.js';
import { messageOf } from '../util/text.js';
import type { TestContext } from './context.js';
import { missingProgramHint } from './hints.js';

export function explainMissing(test: TestContext, name: string, hint?: string): Diagnostic {
  checkDirectory(test, name);
  return cannotStart(name, 'not found on PATH', lookupHint(test, name, hint));
}

export async function explainFailedStart(
  test: TestContext,
  name: string,
  file: string,
  cause: unknown,
): Promise<Diagnostic> {
  checkDirectory(test, name);
  const code = errnoName(cause);
  if (code === 'ENOTSUP') throw TestError.from(cannotStart(name, messageOf(cause)));
  const error = fromSystem(cause, `cannot start ${name}`);
  if (!(error instanceof FileError)) throw error;
  const plain = { ...cannotStart(name, ''), message: error.message };
  if (!statFile(file)?.isFile()) return plain;
  if (code === 'EACCES') return withHints(plain, [`make it executable: chmod 755 ${name}`]);
  if (code === 'ENOEXEC') {
    const hint = WINDOWS
      ? 'Windows starts only .exe, .com, .bat and .cmd files'
      : 'a script needs a first line such as #!/bin/sh';
    return cannotStart(name, 'it is not a program for this machine', hint);
  }
  const head = await readFile(file, name).then(
    (data) => data.toString('utf8', 0, 256),
    () => '',
  );
  const interpreter = /^#![ \t]*([^ \t\n]+)/.exec(head)?.[1];
  if (code !== 'ENOENT' || !interpreter) return plain;
  const hints = interpreter.endsWith('\r') ? ['its first line ends in CRLF'] : [];
  return cannotStart(name, `its interpreter ${interpreter} does not exist`, ...hints);
}

function cannotStart(program: string, why: string, ...hints: string[]): Diagnostic {
  return { code: 'cannot-start', message: `cannot start ${program}: ${why}`, fields: { program }, hints };
}

function checkDirectory({ dir }: TestContext, name: string): void {
  if (!statFile(dir)) throw TestError.from(cannotStart(name, `the directory ${dir} no longer exists`));
  if (!statFile(`${dir}/.`)) throw TestError.from(cannotStart(name, `no permission to enter ${dir}`));
}

function lookupHint(test: TestContext, name: string, callersHint: string | undefined): string {
  const unexecutable = findFile(name, test.searchPath, test.dir);
  if (unexecutable && WINDOWS)
    return `${unexecutable} is there, but has no extension of PATHEXT: put ${name}.cmd beside it`;
  if (unexecutable) return `${unexecutable} is there, but is not executable: chmod 755 it`;
  if (!hasFolder(name) && findFile(`./${name}`, '', test.dir))
    return `the current directory is not searched: write ./${name}`;
  if (/\s/.test(name)) return 'the program and each argument are separate words';
  return callersHint ?? missingProgramHint(name, test.settings.programs);
}
