// Works out why a program could not be started.
import { findFile, hasFolder } from '../process/lookup.js';
import type { Explanation } from '../results/types.js';
import { missingProgramHint } from '../script/lint/hints.js';
import type { ScriptState } from '../script/state.js';
import { errnoName, FileError, fromSystem, TestError } from '../util/errors.js';
import { readFile, statFile } from '../util/files.js';
import { WINDOWS } from '../util/platform.js';
import { messageOf } from '../util/text.js';

/** Throws when the cause is not the program, so that no prefix excuses it. `attempt` is absent if it was not found. */
export async function explainFailedStart(
  state: ScriptState,
  name: string,
  start?: { file: string; error: unknown },
): Promise<Explanation> {
  const doing = `cannot start ${name}`;
  if (!statFile(state.dir)) throw new TestError(`${doing}: the directory ${state.dir} no longer exists`);
  if (!statFile(`${state.dir}/.`)) throw new TestError(`${doing}: no permission to enter ${state.dir}`);
  if (!start) return { message: `${doing}: not found on PATH`, hints: lookupHints(state, name) };

  const code = errnoName(start.error);
  if (code === 'ENOTSUP') throw new TestError(`${doing}: ${messageOf(start.error)}`);
  const error = fromSystem(start.error, doing);
  if (!(error instanceof FileError)) throw error;
  if (!statFile(start.file)?.isFile()) return error.explain();
  if (code === 'EACCES') return { message: error.message, hints: [`make it executable: chmod 755 ${name}`] };
  if (code === 'ENOEXEC') {
    return {
      message: `${doing}: it is not a program for this machine`,
      hints: [
        WINDOWS
          ? 'Windows starts only .exe, .com, .bat and .cmd files'
          : 'a script needs a first line such as #!/bin/sh',
      ],
    };
  }
  const head = await readFile(start.file, name).then(
    (data) => data.toString('utf8', 0, 256),
    () => '',
  );
  const interpreter = /^#![ \t]*([^ \t\n]+)/.exec(head)?.[1];
  if (code !== 'ENOENT' || !interpreter) return error.explain();
  const hints = interpreter.endsWith('\r') ? ['its first line ends in CRLF'] : [];
  return { message: `${doing}: its interpreter ${interpreter} does not exist`, hints };
}

function lookupHints(state: ScriptState, name: string): string[] {
  const unexecutable = findFile(name, state.searchPath, state.dir);
  if (unexecutable && WINDOWS)
    return [`${unexecutable} is there, but has no ending of PATHEXT: put ${name}.cmd beside it`];
  if (unexecutable) return [`${unexecutable} is there, but is not executable: chmod 755 it`];
  if (!hasFolder(name) && findFile(`./${name}`, '', state.dir)) {
    return [`the current directory is not searched: write ./${name}`];
  }
  const command = state.settings.vocabulary.commands.get(name);
  if (command && !('start' in command)) return [`${name} is a command of the script: leave out exec`];
  return [
    /\s/.test(name)
      ? 'the program and each argument are separate words'
      : missingProgramHint(name, state.settings.vocabulary),
  ];
}
