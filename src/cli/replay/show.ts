// Shows a bundle's failures by group. It never offers `--update`, which would record this machine's output and not CI's.
import path from 'node:path';
import type { Options } from '../../config/project.js';
import { type ResultGroup, groupsHeadline } from '../../report/groups/index.js';
import { testText } from '../../report/log.js';
import { commandLine, localPlace } from '../../report/wording.js';
import type { Results, TestResult } from '../../results/types.js';
import { asOperand, relativePath } from '../../util/paths.js';
import { listSome, messageOf, oneLine, plural } from '../../util/text.js';
import { NextCommands } from '../interactive/next-commands.js';
import { testReport } from '../interactive/test-report.js';
import { invocation } from '../invocation.js';
import { paragraph } from '../layout.js';
import { isInteractive } from '../terminal.js';
import { terminalStyle } from '../terminal-style.js';
import { hasUnrecordedChange } from './accept.js';
import { changeLines, type CiChange, failedGroups } from './change-text.js';
import { LocalCheckout } from './checkout.js';
import { planAccept } from './plan-accept.js';

const MAX_NAMED = 5;

/** `workDirs` has the ids of the tests to show. One of each group has its log, or under `verbose` all have. */
export async function showFailures(
  artifact: string,
  results: Results,
  workDirs: ReadonlyMap<string, string | undefined>,
  { project, verbose, quiet }: Options,
): Promise<void> {
  const isChosen = ({ id }: TestResult): boolean => workDirs.has(id);
  const groups = failedGroups(results).filter(({ members }) => members.some(isChosen));
  const print = (lines: string[]): void => void process.stdout.write(`${lines.join('\n')}\n\n`);
  if (groups.length > 1) print(remark(groupsHeadline(groups)));
  let checkout: Promise<LocalCheckout> | undefined;
  for (const group of groups) {
    const logs = verbose ? Infinity : quiet && group.kind !== 'failure' ? 0 : 1;
    const shown = group.members.filter(isChosen).slice(0, logs);
    for (const test of shown) print(testLines({ ...test, workDir: workDirs.get(test.id) }, verbose));
    if (group.kind === 'failure') {
      const notes = failureNotes(group, shown);
      if (notes.length > 0) print(notes.flatMap(remark));
    } else if (group.objection) print(changeLines(group, []));
    else {
      const offer = await offerFor(
        group,
        results,
        await (checkout ??= LocalCheckout.search(project, [])),
        project,
      );
      const words = ['replay', asOperand(artifact), '--accept', group.id];
      print(
        offer.isPossible
          ? changeLines(group, [], commandLine(invocation(), [...words, ...offer.paths]))
          : changeLines(group, [offer.note]),
      );
    }
  }
}

function testLines(test: TestResult, verbose: boolean): string[] {
  const style = terminalStyle();
  const shown = { ...test, failures: test.failures.map((failure) => ({ ...failure, updatable: undefined })) };
  return isInteractive()
    ? testReport(shown, { ...style, verbose, commands: new NextCommands() })
    : [testText(shown, style.paint)];
}

function failureNotes({ members }: ResultGroup, shown: readonly TestResult[]): string[] {
  const isShown = new Set(shown);
  const others = members
    .filter((test) => !isShown.has(test))
    .map((test) => localPlace(test, test.failures[0]?.line));
  return [
    ...(others.length > 0
      ? [`the same failure in ${plural(others.length, 'more test')}: ${listSome(others, MAX_NAMED)}`]
      : []),
    ...(members.some((test) => hasUnrecordedChange(test) && test.patch !== undefined)
      ? ["to accept this output, run git apply on the artifact's update.patch"]
      : []),
  ];
}

function remark(text: string): string[] {
  return isInteractive() ? paragraph(' ', text, terminalStyle().columns) : [`# ${oneLine(text)}`];
}

type Offer = { isPossible: true; paths: string[] } | { isPossible: false; note: string };

/** The command is tried without writing. If CI was given tests that a plain run here does not find, it names them. */
async function offerFor(
  { members }: CiChange,
  results: Results,
  checkout: LocalCheckout,
  project: Options['project'],
): Promise<Offer> {
  try {
    const files = [...new Set(members.map(({ file }) => file))];
    const paths = files.every((file) => checkout.hasTest(file)) ? [] : await pathsOf(files, checkout);
    const plan = await planAccept(
      members,
      results,
      paths.length > 0 ? await LocalCheckout.search(project, paths) : checkout,
    );
    return plan.size > 0
      ? { isPossible: true, paths }
      : { isPossible: false, note: 'It is already accepted here.' };
  } catch (error) {
    return { isPossible: false, note: `It cannot be accepted here, because ${messageOf(error)}.` };
  }
}

/** Of many files, each folder's are named by their extension. */
async function pathsOf(names: readonly string[], checkout: LocalCheckout): Promise<string[]> {
  const paths = new Set<string>();
  for (const name of names) {
    const { file, content } = await checkout.read(name);
    if (!content) throw new Error(`${name} does not exist`);
    const { dir, ext } = path.parse(file);
    const local = relativePath('', names.length > MAX_NAMED && ext ? path.join(dir, `*${ext}`) : file);
    paths.add(local.replace(/^[-!]/, './$&'));
  }
  return [...paths];
}
