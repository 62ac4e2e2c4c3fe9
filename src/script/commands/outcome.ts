// Commands about what the last program left: its exit status, and values in its output.
import { captureGroup } from '../../match/pattern.js';
import { outputBox, outputBoxes } from '../../runtime/output.js';
import { EMPTY, toText } from '../../util/bytes.js';
import { NEVER_ABORTED } from '../../util/cancel.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';

export const status: ScriptCommand = {
  usage: 'N',
  summary: "check the last program's exact exit status",
  detail: ['Start the program with `!` or `?` for a status other than 0.'],
  arity: [1, 1],
  role: 'checks',
  vet: parseStatus,
  run(state, args) {
    const wanted = parseStatus(args);
    if (!state.exit) throw new TestError('no program has run to its end');
    const { code, signal } = state.exit;
    const passed = code === wanted;
    const message = `the program ${signal ? `died of ${signal}` : `exited with status ${String(code)}`}, want ${passed ? 'any other' : String(wanted)}`;
    return { passed, explain: () => ({ message, evidence: outputBoxes(state, state).reverse() }) };
  },
};

function parseStatus([text = '']: string[]): number {
  if (!/^\d{1,10}$/.test(text)) throw new UsageError(`${text} is not a number`);
  return Number(text);
}

export const capture: ScriptCommand = {
  usage: 'NAME pattern',
  summary: "set a variable to the first group of a pattern's first match in stdout",
  detail: ['A pattern without a group gives the whole match. It fails if there is no match.'],
  arity: [2, 2],
  patternAt: () => 1,
  vet: (args) => captureGroup(parseCapture(args).pattern, EMPTY, NEVER_ABORTED),
  async run(state, args) {
    const { name, pattern } = parseCapture(args);
    const span = await captureGroup(pattern, state.stdout, state.signal);
    if (span) {
      const value = toText(state.stdout.subarray(...span));
      state.env.set(name, value);
      state.log.note(`${name}=${value}`);
    }
    const message = `${span ? 'unexpected' : 'no'} match for \`${pattern}\` in stdout`;
    return {
      passed: span !== undefined,
      explain: () => ({ message, evidence: [outputBox(state, 'stdout', state.stdout)] }),
    };
  },
};

function parseCapture([name = '', pattern = '']: string[]): { name: string; pattern: string } {
  if (!/^\w+$/.test(name)) throw new UsageError(`${name} is not the name of a variable`);
  return { name, pattern };
}
