// Gives a test of any format its state, its set-up and its files.
import fs from 'node:fs';
import path from 'node:path';
import { execute } from '../../script/engine.js';
import { type Fragment, runFragment } from '../../script/fragment.js';
import { ScriptState } from '../../script/state.js';
import type { ParsedSection } from '../../txtar/archive.js';
import { EMPTY } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { yieldIfDue } from '../../util/event-loop.js';
import { makeFolders, withCause, writeFile } from '../../util/files.js';
import { WINDOWS } from '../../util/platform.js';
import type { FormatResult, FormatSettings, Task } from '../format.js';

const TEMP_VARIABLES = WINDOWS ? ['TMPDIR', 'TMP', 'TEMP'] : ['TMPDIR'];

/** What comes before each test's script. */
export interface Preparation {
  /** Below `$WORK`: where files are unpacked and scripts start. */
  directory?: string;
  /** These come before the test's files, and the hooks after them. */
  archives: { script: Fragment; sections: ParsedSection[] }[];
  hooks: ((state: ScriptState) => Promise<unknown>)[];
}

/** Runs `body` after the set-up, with `sections` unpacked, and then ends all that either started. */
export async function inWorkDir(
  task: Task,
  settings: FormatSettings,
  sections: ParsedSection[],
  body: (state: ScriptState) => Promise<void>,
): Promise<FormatResult & { state: ScriptState }> {
  const temp = path.join(task.workDir, settings.script.dialect.tempFolder);
  withCause('cannot make the temporary directory', () => fs.mkdirSync(temp));
  const defaults = TEMP_VARIABLES.map((name): [string, string] => [name, temp]);
  const state = new ScriptState(settings.script, { ...task, env: [...defaults, ...task.env] });
  await execute(state, async () => {
    await prepare(state, settings.preparation, sections);
    if (!state.ending) await body(state);
  });
  return {
    state,
    skipped: state.ending?.kind === 'skip' ? state.ending.reason : undefined,
    cancelled: state.cancelled,
    atFailure: state.atFailure ?? { dir: state.dir, env: state.env.entries() },
  };
}

/** What goes wrong in the set-up has no line in the test, and is put on its first. */
async function prepare(
  state: ScriptState,
  { directory, archives, hooks }: Preparation,
  sections: ParsedSection[],
): Promise<void> {
  const start = path.resolve(state.workDir, directory ?? '');
  const hasSetup = archives.length + hooks.length > 0;
  if (hasSetup) state.log.phase('set-up');
  if (directory) {
    withCause(`cannot make the directory ${directory}`, () => makeFolders(start));
    state.chdir(start);
  }
  for (const { script, sections: files } of archives) {
    for (const section of files) {
      await unpack(state, section, new Set()).catch((error: unknown) => {
        throw error instanceof TestError ? error.placeAt(`${script.file}:${section.line}`) : error;
      });
    }
    await runFragment(state, script);
    if (state.ending?.kind === 'skip') return;
    // A `stop` ends only the set-up's own script.
    state.ending = undefined;
    state.chdir(start);
  }

  state.sections.start = start;
  const folders = new Set([start]);
  for (const section of sections) {
    state.line = section.line;
    const earlier = state.sections.unpacked(await unpack(state, section, folders), section);
    if (earlier) state.warn(`the section ${section.name} replaces the one on line ${earlier.line}`);
  }
  state.line = 1;
  if (!hasSetup) return;
  for (const hook of hooks) {
    state.log.step(1, "a plugin's setup");
    await hook(state);
  }
  state.sections.start = state.dir;
  // A check must not pass on what the set-up printed.
  Object.assign(state, { stdout: EMPTY, stderr: EMPTY, exit: undefined, lastProgram: undefined });
  if (state.ending?.kind === 'stop') state.ending = undefined;
  state.log.phase('');
}

/** Resolves to the file's path. `folders` are known to exist. */
async function unpack(
  state: ScriptState,
  { name, data }: ParsedSection,
  folders: Set<string>,
): Promise<string> {
  const file = state.tidyPath(state.expand(name));
  if (!file.startsWith(state.workDir + path.sep)) throw new TestError(`the section ${name} is outside $WORK`);
  const folder = path.dirname(file);
  if (!folders.has(folder)) withCause(`cannot make the directory for ${name}`, () => makeFolders(folder));
  folders.add(folder);
  await writeFile(file, name, data);
  await yieldIfDue();
  return file;
}
