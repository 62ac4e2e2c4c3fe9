// The txtar script format: the comment is a script, and the sections are the files that it starts with.
import fs from 'node:fs';
import path from 'node:path';
import { WINDOWS } from '../process/lookup.js';
import { execute } from '../script/engine.js';
import { ScriptError } from '../script/errors.js';
import { attempt, makeFolders, writeFile } from '../script/files.js';
import { pause } from '../script/pace.js';
import { type Settings, State } from '../script/state.js';
import { expand } from '../script/words.js';
import { parse, type ParsedSection } from '../txtar/archive.js';
import { countNewlines, toText } from '../txtar/bytes.js';
import type { Format } from './format.js';

const MAX_HINTED = 1024 * 1024;
const TEMP_VARIABLES = WINDOWS ? ['TMPDIR', 'TMP', 'TEMP'] : ['TMPDIR'];

export function txtarScriptFormat(settings: Settings): Format {
  return {
    async run(source, surroundings) {
      const temp = path.join(surroundings.workDir, settings.dialect.tempFolder);
      attempt('cannot make the temporary directory', () => fs.mkdirSync(temp));
      const defaults = TEMP_VARIABLES.map((name): [string, string] => [name, temp]);
      const state = new State(settings, { ...surroundings, env: [...defaults, ...surroundings.env] });

      const archive = parse(source);
      if (await unpack(state, archive.sections)) await execute(state, toText(archive.comment));
      hintAtNearMarker(state, source);
      return {
        skipped: state.ending?.kind === 'skip' ? state.ending.reason : undefined,
        cutShort: state.cutShort,
        revised: state.expectations.revise(source),
        atFailure: state.atFailure ?? { dir: state.dir, env: state.env.entries() },
      };
    },
  };
}

/** False, with a failure on the marker's line, if a section cannot be written. */
async function unpack(state: State, sections: ParsedSection[]): Promise<boolean> {
  const folders = new Set([state.workDir]);
  for (const section of sections) {
    const { name, line } = section;
    const file = state.tidyPath(expand(name, state.env.get));
    try {
      if (!file.startsWith(state.workDir + path.sep))
        throw new ScriptError(`the section ${name} is outside $WORK`);
      const folder = path.dirname(file);
      if (!folders.has(folder)) {
        attempt(`cannot make the directory for ${name}`, () => makeFolders(folder));
        folders.add(folder);
      }
      await writeFile(file, name, section.data);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      state.log.fail(line, error.explain());
      return false;
    }
    const earlier = state.expectations.unpacked(file, section);
    if (earlier) state.warn(`the section ${name} replaces the one on line ${earlier.line}`, line);
    await pause();
  }
  return true;
}

/** A marker with a space after it is plain text, and nothing on screen shows why its file is missing. */
function hintAtNearMarker({ log }: State, source: Buffer): void {
  const [failure] = log.failures;
  const at =
    failure && source.length < MAX_HINTED ? source.toString('latin1').search(/^-- .+ --[ \t]+$/m) : -1;
  if (!failure || at < 0) return;
  (failure.hints ??= []).push(
    `line ${countNewlines(source, 0, at) + 1} is not a marker, because it ends in a space`,
  );
}
