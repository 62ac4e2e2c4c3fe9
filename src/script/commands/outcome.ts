// Commands about what the last program left: its exit status, and values in its output.
import { captureGroup } from '../../match/pattern.js';
import { cutter } from '../../match/rewrite.js';
import { outputBox, outputBoxes } from '../../runtime/output.js';
import { describeExit, exitDetails } from '../../runtime/program.js';
import { EMPTY, toText } from '../../util/bytes.js';
import { NEVER_ABORTED } from '../../util/cancel.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';

export const status: ScriptCommand = {
  usage: 'N',
  summary: 'check that the last program exited with this status',
  arity: [1, 1],
  role: 'checks',
  vet: parseStatus,
  run(state, args) {
    const wanted = parseStatus(args);
    const { exit, stdout, stderr } = state.streams;
    if (!exit) throw new TestError('check-failed', 'no program has run to its end');
    const passed = exit.code === wanted;
    if (passed) state.test.updates.soundness.noteStatus(exit);
    const message = `the program ${describeExit(exit)}, want ${passed ? 'any other' : String(wanted)}`;
    return {
      passed,
      explain: () => ({ ...exitDetails(exit), message, evidence: outputBoxes({ stdout, stderr }).reverse() }),
    };
  },
};

function parseStatus([text = '']: string[]): number {
  if (!/^\d{1,10}$/.test(text)) throw new UsageError(`${text} is not a number`, text);
  return Number(text);
}

export const capture: ScriptCommand = {
  usage: 'NAME pattern',
  summary: 'set a variable to the text that a pattern finds in stdout',
  arity: [2, 2],
  patternAt: () => 1,
  vet: (args) => captureGroup(parseCapture(args).pattern, EMPTY, NEVER_ABORTED),
  async run(state, args) {
    const { name, pattern } = parseCapture(args);
    state.test.updates.soundness.noteRead(state.streams.stdout);
    const span = await captureGroup(pattern, state.streams.stdout, state.test.signal);
    if (span) {
      const value = toText(cutter(state.streams.stdout, state.test)(span));
      state.test.env.set(name, value);
      state.test.log.note(`${name}=${value}`);
    }
    const message = `${span ? 'unexpected' : 'no'} match for \`${pattern}\` in stdout`;
    return {
      passed: span !== undefined,
      explain: () => ({
        code: span ? 'unexpected-match' : 'no-match',
        message,
        fields: { pattern },
        evidence: [outputBox('stdout', state.streams.stdout)],
      }),
    };
  },
};

function parseCapture([name = '', pattern = '']: string[]): { name: string; pattern: string } {
  if (!/^\w+$/.test(name)) throw new UsageError(`${name} is not the name of a variable`, name);
  return { name, pattern };
}
