// `txtest review`: runs the tests, and then asks about each distinct change, the rarest first.
import type { Options } from '../../config/project.js';
import { watchSignals } from '../../runner/signals.js';
import { SetupError } from '../../util/errors.js';
import { messageOf } from '../../util/text.js';
import { choose } from '../choose.js';
import { NextCommands } from '../interactive/next-commands.js';
import { exitStatus } from '../subcommand.js';
import { terminalStyle } from '../terminal-style.js';
import { hasKeyboard, type Keyboard, withKeyboard } from './keyboard.js';
import { ReviewRuns } from './runs.js';
import { changeRows, endRows, helpRows, KEYS, memberRows, outcomeRows, question } from './screens.js';
import { type OpenGroup, ReviewState } from './state.js';

export async function review(options: Options): Promise<number> {
  refuseUnusable(options);
  const selection = await choose(options);
  const interrupt = watchSignals();
  const runs = new ReviewRuns(options, selection, interrupt);
  const { results } = await withKeyboard(async (keyboard) => {
    const state = new ReviewState(await runs.runAll());
    // Whatever goes wrong, the end must still say what was written.
    await stepThrough(state, runs, keyboard, interrupt).catch((error: unknown) =>
      state.addProblem(runs.local.redact(messageOf(error))),
    );
    if (interrupt.aborted) state.addProblem(`the run was ${String(interrupt.reason)}`);
    return state;
  });
  await runs.record(results);
  print(
    endRows(results, {
      ...terminalStyle(),
      verbose: options.verbose,
      commands: new NextCommands(runs.local),
    }),
  );
  return exitStatus(results);
}

function refuseUnusable({ update, accept, watch, shell, paths }: Options): void {
  const [flag] =
    Object.entries({ update, accept: accept.length > 0, watch, shell }).find(([, on]) => on) ?? [];
  if (flag) throw new SetupError(`review: it cannot be used with --${flag}; use one or the other`);
  if (paths.includes('-')) throw new SetupError('review: cannot rewrite standard input');
  if (!hasKeyboard())
    throw new SetupError(
      'review: it needs a terminal; without one, run txtest --quiet to see each change, and txtest --accept ID to take one',
    );
}

async function stepThrough(
  state: ReviewState,
  runs: ReviewRuns,
  keyboard: Keyboard,
  interrupt: AbortSignal,
): Promise<void> {
  for (let asked = 0; !interrupt.aborted; asked++) {
    const { open } = state;
    const [group] = open;
    if (!group) return;
    print(changeRows(group, asked + 1, asked + open.length, terminalStyle()));
    const choice = await decision(group, keyboard, interrupt);
    if (choice === 'q') return;
    state.decide(group);
    if (choice === 's') continue;
    const { results, edited } = await runs.accept(group.id, group.members);
    print(outcomeRows(group.id, state.add(results), edited, terminalStyle()));
  }
}

async function decision(
  group: OpenGroup,
  keyboard: Keyboard,
  interrupt: AbortSignal,
): Promise<'a' | 's' | 'q'> {
  for (;;) {
    const keys = Object.keys(KEYS) as (keyof typeof KEYS)[];
    const key = (await keyboard.ask(question(terminalStyle()), keys, interrupt)) ?? 'q';
    print([KEYS[key][0]]);
    if (key === 't') print(memberRows(group, terminalStyle()));
    else if (key === '?') print(helpRows(terminalStyle()));
    else return key;
  }
}

function print(rows: readonly string[]): void {
  if (rows.length > 0) process.stdout.write(`${rows.join('\n')}\n\n`);
}
