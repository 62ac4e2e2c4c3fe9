// `txtest replay ARTIFACT --accept ID`: writes a change that CI saw into the tests here, and runs nothing.
import type { Options } from '../../config/project.js';
import { openResults } from '../../report/bundle/read.js';
import type { Results, TestResult } from '../../results/types.js';
import { writeChanges } from '../../runner/write/index.js';
import { repairInterrupted } from '../../runner/write/undo.js';
import { causeOf, SetupError } from '../../util/errors.js';
import { listSome, messageOf, plural } from '../../util/text.js';
import { invocation } from '../invocation.js';
import { EXIT } from '../subcommand.js';
import { isInteractive, warn } from '../terminal.js';
import { changeLines, type CiChange, failedGroups } from './change-text.js';
import { LocalCheckout } from './checkout.js';
import { planAccept } from './plan-accept.js';

const MAX_LISTED = 20;

/** It writes all of the changes or none. Paths after the artifact say which tests to take, as they do for a run. */
export async function acceptFrom({ paths: [file, ...paths], ...options }: Options): Promise<number> {
  if (file === undefined) throw new SetupError('replay: want an artifact to take the change from');
  if (options.shell || options.run || options.into !== undefined)
    throw new SetupError(
      'replay: --accept restores and runs nothing, so it takes no --shell, --run or --into',
    );
  const results = await openResults(file).catch((error: unknown) => {
    throw new SetupError(`replay: ${file} cannot be used: ${causeOf(error, 'it cannot be read')}`);
  });
  const groups = [...new Set(options.accept)].map((id) => changeWithId(id, results, file));
  const checkout = await LocalCheckout.search(options.project, paths);
  (await repairInterrupted(checkout.root)).forEach(warn);
  const history = { root: checkout.root, since: Date.now() + 1, written: new Map() };

  const refusal = (ids: string, why: string): SetupError =>
    new SetupError(`replay: ${ids} cannot be accepted: ${why}`);
  const plan = (ids: string, tests: TestResult[]): ReturnType<typeof planAccept> =>
    planAccept(tests, results, checkout).catch((error: unknown) => {
      throw refusal(ids, messageOf(error));
    });
  const lines: string[] = [];
  const taken: TestResult[] = [];
  for (const group of groups) {
    const [first, ...others] = group.members.filter(
      (test) => paths.length === 0 || checkout.hasTest(test.file),
    );
    if (!first) throw refusal(group.id, `no test in ${listSome(paths)} has it`);
    const members: CiChange['members'] = [first, ...others];
    const left = group.members.length - members.length;
    const notes = left > 0 ? [`It is left out of ${plural(left, 'test')} outside those paths.`] : [];
    const isDone = (await plan(group.id, members)).size === 0;
    lines.push(
      ...(isDone
        ? [`change ${group.id} is already in ${plural(members.length, 'test')}`, ...notes].map(remark)
        : [...changeLines({ ...group, kind: 'written', members }, notes), '']),
    );
    taken.push(...members);
  }

  const ids = listSome(options.accept);
  const changes = [...(await plan(ids, taken)).values()];
  const { file: testFile } = await checkout.read(taken[0]?.file ?? '');
  const result = writeChanges(changes, testFile, history);
  if (!result.isWritten) throw refusal(ids, result.refusal);
  if (changes.length > 0)
    lines.push(
      remark(
        `wrote ${plural(changes.length, 'file')} and ran nothing; to put the old text back: ${invocation()} undo`,
      ),
    );
  process.stdout.write(`${lines.join('\n')}\n`);
  return EXIT.ok;
}

function remark(text: string): string {
  return isInteractive() ? text.replace(/^./, (letter) => letter.toUpperCase()) : `# ${text}`;
}

function changeWithId(id: string, results: Results, file: string): CiChange {
  const changes = failedGroups(results).filter((group): group is CiChange => group.kind !== 'failure');
  // Tests that another is against are a group apart, with the same id.
  const [group] = changes
    .filter((each) => each.id === id)
    .sort((a, b) => Number(Boolean(a.objection)) - Number(Boolean(b.objection)));
  if (group?.objection) throw new SetupError(`replay: ${id} cannot be accepted: ${group.objection}`);
  if (group) return group;
  if (changes.length > 0) {
    const known = changes.map((each) => `${each.id} (${each.title})`);
    throw new SetupError(`replay: ${file} has no change ${id}; it has ${listSome(known, MAX_LISTED)}`);
  }
  throw new SetupError(
    results.tests.some(hasUnrecordedChange)
      ? `replay: ${file} records no change, because it is from an earlier release or the change is huge; run git apply on the artifact's update.patch instead`
      : `replay: ${file} has no change to accept`,
  );
}

/** An earlier release recorded no changes, and none records a huge one. */
export function hasUnrecordedChange({ change, patch, failures }: TestResult): boolean {
  return !change && (patch !== undefined || failures.some(({ updatable }) => updatable));
}
