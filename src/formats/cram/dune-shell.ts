// Runs the commands of a test as dune does: among the test's files, with each command a file that one shell reads.
import fs from 'node:fs';
import path from 'node:path';
import { removeTree } from '../../runtime/remove.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { fromSystem } from '../../util/errors.js';
import { makeFolders, readFile, statFile, withCause, writeFile } from '../../util/files.js';
import { relativePath } from '../../util/paths.js';
import { singleQuote } from '../../util/shell-quote.js';
import type { Harness } from '../kit/harness.js';
import type { LineList } from '../kit/line-list.js';
import { placeRecorder } from '../kit/session.js';
import { mapItem, placePattern, renderDune, spellDune } from './dune-output.js';
import type { DuneProject } from './dune-project.js';
import type { CramCommand } from './parse.js';
import { divide, followMarked, newMarker, type Session, SHELL } from './shell.js';

const MAP = 'BUILD_PATH_PREFIX_MAP';

export interface DuneSession extends Session {
  /** How the output of the command with that index is shown, and written into the file. */
  viewOf(index: number): {
    render: (output: Buffer) => LineList;
    spell: (line: string) => string | undefined;
  };
  /** Why `update` must not accept it. A shell's complaint is known by its place, which the view leaves out. */
  refusalOf(index: number, command: CramCommand): string | undefined;
}

/** Call it in cram's directory. Like `runShell`, it leaves nothing in the log. */
export async function runDune(
  harness: Harness,
  project: DuneProject,
  commands: CramCommand[],
): Promise<DuneSession> {
  const { test } = harness;
  await prepare(harness, project);
  const folder = path.join(test.env.get('CRAMTMP') ?? test.workDir, '.commands');
  const marker = newMarker();
  const main = await writeScripts(folder, marker, commands, placeRecorder(harness, commands));

  const forget = test.log.checkpoint({ hasSteps: true });
  followMarked(harness, commands, marker);
  harness.step(test.line, 'the shell');
  const argv = [SHELL, '-c', 'exec "$TESTSHELL" "$0" 2>&1', main] as const;
  const { stdout, exit, stopped } = await harness.runCatching(argv, { killAtOnce: true });
  forget();
  const mapFile = path.join(folder, 'maps');
  const maps = (statFile(mapFile) ? await readFile(mapFile, MAP) : EMPTY).toString('latin1').split('\0');
  await removeTree(folder);

  const session = divide(stdout, marker, commands.length);
  const place = placePattern(folder);
  return {
    ...session,
    exit,
    stopped,
    viewOf(index) {
      // A command that ends the shell leaves no map of its own.
      const map = Buffer.from(maps[Math.min(index + 1, maps.length - 2)] ?? '', 'latin1');
      let first: string | undefined;
      return {
        render(output) {
          const lines = renderDune(output, map, place);
          first = lines.at(0) ?? first;
          return lines;
        },
        spell: (line) => spellDune(line, first),
      };
    },
    refusalOf: (index, command) =>
      unexpectedComplaint(harness, command, session.replies[index]?.output ?? EMPTY, folder),
  };
}

async function prepare(harness: Harness, { root, version, testFolder }: DuneProject): Promise<void> {
  const { test, task } = harness;
  const { env } = test;
  // Without it, a dune that the test starts would look for its workspace above the test's folder.
  env.set('INSIDE_DUNE', env.get('INSIDE_DUNE') ?? '1');
  env.set('DUNE_SOURCEROOT', env.get('DUNE_SOURCEROOT') ?? root);
  const own = [mapItem('$TMPDIR', env.get('TMPDIR') ?? ''), mapItem('$TESTCASE_ROOT', test.dir)];
  env.set(MAP, [env.get(MAP), ...own].filter(Boolean).join(':'));

  const rules = path.join(path.dirname(testFolder ?? task.path), 'dune');
  if (statFile(rules)?.isFile() && /\(cram\s/.test((await readFile(rules, 'dune')).toString('latin1')))
    harness.hint(`txtest does not read the cram stanzas of ${relativePath(root, rules)}, such as their deps`);
  const showsScript = version < 3;
  if (!testFolder) {
    const name = path.basename(task.path);
    // A file of the set-up is kept.
    if (showsScript && !statFile(test.resolve(name))) await harness.write(name, harness.source);
    return;
  }
  // Links are followed, so that a test cannot write through one to the original.
  const filter = (file: string): boolean => showsScript || file !== task.path;
  await fs.promises
    .cp(testFolder, test.dir, { recursive: true, dereference: true, filter })
    .catch((error: unknown) => {
      throw fromSystem(error, `cannot copy the folder ${path.basename(testFolder)}`);
    });
}

/** Resolves to the main script. A command's redirections, and what it leaves open, end with its own file. */
async function writeScripts(
  folder: string,
  marker: string,
  commands: CramCommand[],
  notePlace: (index: number) => string,
): Promise<string> {
  const write = async (name: string, text: string): Promise<string> => {
    await writeFile(path.join(folder, name), name, toBytes(text));
    return path.join(folder, name);
  };
  const maps = singleQuote(path.join(folder, 'maps'));
  const mark = (index: number): string =>
    `echo ${marker} ${index} $? >&8; printf '%s\\0' "\${${MAP}-}" >>${maps}${notePlace(index)}\n`;
  withCause("cannot make dune's directory", () => makeFolders(folder));
  let main = 'exec 8>&1 >/dev/null 2>&1\n';
  for (const [index, { script: text }] of commands.entries())
    main += `${mark(index)}. ${singleQuote(await write(`${index + 1}.sh`, text))} >&8 2>&8 8>&-\n`;
  return write('main.sh', main + mark(commands.length));
}

function unexpectedComplaint(
  { test }: Harness,
  { expected }: CramCommand,
  output: Buffer,
  folder: string,
): string | undefined {
  if (!output.includes(folder)) return undefined;
  const text = output.toString('latin1');
  const old = toBytes(Array.from({ length: expected.length }, (_, at) => expected.at(at)?.text).join('\n'));
  for (const { 0: place, index } of text.matchAll(placePattern(folder))) {
    const [line = ''] = text.slice(index + place.length, index + place.length + 1000).split('\n', 1);
    const refusal = test.updates.soundness.refusalOf(Buffer.from(`sh: line 1: ${line}`, 'latin1'), old);
    if (refusal) return refusal;
  }
  return undefined;
}
