// Gives a test of any format its set-up and its files.
import path from 'node:path';
import type { RawFailure } from '../../results/events.js';
import type { TestContext } from '../../runtime/context.js';
import { runFragment } from '../../script/fragment.js';
import { Interpreter } from '../../script/interpreter.js';
import { folderWithText } from '../../script/lint/section-names.js';
import type { ParsedSection } from '../../txtar/archive.js';
import { isFolderSection } from '../../txtar/folder.js';
import { type Diagnostic, reworded } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { yieldIfDue } from '../../util/event-loop.js';
import { expand } from '../../util/expand.js';
import { makeFolders, withCause, writeFile } from '../../util/files.js';
import type { FormatSettings, Setup } from '../format.js';

/** Runs `body` after the set-up, with `sections` unpacked, and then ends the jobs that either left. */
export async function withSetup(
  test: TestContext,
  settings: FormatSettings,
  sections: ParsedSection[],
  body: (script: Interpreter) => Promise<void>,
): Promise<void> {
  const script = new Interpreter(test, settings.script);
  await test.guard(async () => {
    await prepare(script, settings.setup, sections);
    if (!test.isSkipped) await body(script);
  });
  await script.closeJobs();
}

/** What goes wrong in the set-up has no line in the test, and is put on its first. */
async function prepare(
  script: Interpreter,
  { inherited, directory, archives, hooks }: Setup,
  sections: ParsedSection[],
): Promise<void> {
  const { test } = script;
  const start = path.resolve(test.workDir, directory ?? '');
  const hasSetup = archives.length + hooks.length > 0;
  if (hasSetup) test.log.phase('set-up');
  if (inherited) {
    await inherited.giveTo(test);
    test.log.hintOnFirstFailure(outOfReach);
  }
  if (directory) {
    withCause(`cannot make the directory ${directory}`, () => makeFolders(start));
    test.chdir(start);
  }
  for (const { script: fragment, sections: files } of archives) {
    script.watch.declared.add(fragment);
    for (const section of files) {
      const mistake = folderWithText(section);
      if (mistake) test.warn(reworded(mistake, (text) => `${fragment.file}:${section.line}: ${text}`));
      await unpack(test, section, new Set()).catch((error: unknown) => {
        throw error instanceof TestError ? error.placeAt(`${fragment.file}:${section.line}`) : error;
      });
    }
    await runFragment(script, fragment);
    if (test.isSkipped) return;
    script.resume();
    test.chdir(start);
  }

  const folders = new Set([start]);
  for (const section of sections) {
    test.moveTo(section.line);
    if (section.name.startsWith('~/'))
      test.log.hintOnFirstFailure(() => [`line ${section.line}: ~ is a plain character: ${HOME_SECTION}`]);
    const mistake = folderWithText(section);
    if (mistake) test.warn(mistake);
    const file = await unpack(test, section, folders);
    if (isFolderSection(section)) continue;
    script.watch.sections.push(file);
    const earlier = script.sections.unpacked(file, section);
    if (earlier) test.warn(duplicateSection(section.name, earlier.line));
  }
  test.moveTo(1);
  if (!hasSetup) return;
  for (const hook of hooks) {
    test.moveTo(1, "a plugin's setup");
    await hook(script);
  }
  // A check must not pass on what the set-up printed.
  script.streams.clear();
  script.resume();
  test.log.phase('');
}

/** For a name that the test does not know, and that its setup-once may have given. */
function outOfReach({ code, command, fields }: RawFailure): string[] {
  const isUnknown =
    command === 'calls' ? code === 'usage' && fields?.argument : code === 'job' && fields?.job;
  return isUnknown
    ? [
        'a test cannot name the jobs, fakes or servers of its setup-once; a setup archive gives each test its own',
      ]
    : [];
}

export function duplicateSection(name: string, earlierLine: number): Diagnostic {
  return {
    code: 'duplicate-section',
    message: `the section ${name} replaces the one on line ${earlierLine}`,
  };
}

const HOME_SECTION =
  'for a file in the home folder, name its section $HOME/NAME, and set HOME=$WORK in the env option';

export function outsideWork(name: string): Diagnostic {
  const hints = /^\$\{?HOME\b/.test(name) ? [HOME_SECTION] : undefined;
  return { code: 'file-error', message: `the section ${name} is outside $WORK`, hints };
}

/** Resolves to the file's path. `folders` are known to exist. */
async function unpack(test: TestContext, section: ParsedSection, folders: Set<string>): Promise<string> {
  const { name, data } = section;
  const file = test.resolve(expand(name, test.env.get));
  if (!file.startsWith(test.workDir + path.sep)) throw TestError.from(outsideWork(name));
  const isFolder = isFolderSection(section);
  const folder = isFolder ? file : path.dirname(file);
  if (!folders.has(folder)) withCause(`cannot make the directory for ${name}`, () => makeFolders(folder));
  folders.add(folder);
  if (!isFolder) await writeFile(file, name, data);
  await yieldIfDue();
  return file;
}
