// jq's test files: each case is a program, with an input and its outputs, or with the error of compiling it.
import { LF, LineIndex, toBytes, toText } from '../../util/bytes.js';
import { oncePer } from '../../util/once-per.js';
import { plural } from '../../util/text.js';
import type { Format } from '../format.js';
import { runCommand } from '../kit/command.js';
import { unexpectedExit } from '../kit/exit-status.js';
import { type Harness, harnessed, type ProgramOutput } from '../kit/harness.js';
import { jsonDifference } from '../kit/json.js';
import { eachIndex, textLines } from '../kit/line-list.js';
import { joinLines, linesOf } from '../kit/lines.js';
import { normalize } from '../kit/normalize.js';
import { caseAt, casesOf } from './cases.js';
import { checkJq, vetCase } from './check.js';
import { type JqCase, strictJson } from './parse.js';

const COMPILE_ERROR = 3;
const RUNTIME_ERROR = 5;

export const jq: Format = {
  ...harnessed(async (harness) => {
    const { caseIndex } = harness.task;
    for (const jqCase of caseIndex === undefined
      ? casesOf(harness.source)
      : caseAt(harness.task, caseIndex)) {
      harness.step(jqCase.line);
      vetCase(harness, jqCase);
      await (jqCase.directive ? checkError : checkOutputs)(harness, jqCase);
    }
  }, checkJq),
  cases: oncePer((source: Buffer) => casesOf(source).map(({ line }) => line)),
};

async function runProgram(harness: Harness, program: string, input: string): Promise<ProgramOutput> {
  const data = toBytes(`${input}\n`);
  await harness.write('input', data);
  // The space keeps a program from being read as a flag. Elsewhere it would shift the columns in messages.
  const args = ['-c', program.startsWith('-') ? ` ${program}` : program];
  return runCommand(harness, { files: ['input'], data, args }, 'command', 'jq');
}

async function checkOutputs(harness: Harness, jqCase: JqCase): Promise<void> {
  const { line, program = '', input = '', expected } = jqCase;
  const ran = await runProgram(harness, program, input);
  const stopped = ran.exit.code === RUNTIME_ERROR;
  if (ran.exit.code !== 0 && !stopped) throw unexpectedExit(ran);

  const { signal } = harness.test;
  const stdout = await normalize(harness, ran.stdout);
  const actual = textLines(stdout);
  const valueAt = (at: number): string | undefined => strictJson(actual.at(at) ?? '');
  if ((await eachIndex(0, actual.length, signal, (at) => valueAt(at) !== undefined)) < actual.length)
    throw unexpectedExit(ran, ', and printed a line that is not one JSON value');

  // Equal values keep the file's spelling, in the diff and in an update.
  let first: { at: number; message: string } | undefined;
  const head: string[] = [];
  await eachIndex(0, expected.length, signal, async (at): Promise<undefined> => {
    const text = expected[at] ?? '';
    const message =
      text === actual.at(at) ? undefined : await compareValue(harness, valueAt(at), text, at + 1);
    if (message) first ??= { at, message };
    if (at < actual.length) head.push(message ? (actual.at(at) ?? '') : text);
  });
  if (actual.length > expected.length) {
    const message = `got ${plural(actual.length, 'output')}, want ${expected.length}`;
    first ??= { at: expected.length - 1, message };
  }
  if (!first) {
    if (stopped)
      harness.test.warn({
        code: 'unchecked',
        message: 'the program ended in an error, which the case does not check',
      });
    return;
  }

  const surplus = stdout.subarray(new LineIndex(stdout).start(expected.length + 1));
  const lines = Buffer.concat([
    joinLines(head),
    surplus,
    joinLines(surplus.length > 0 && surplus.at(-1) !== LF ? [''] : []),
  ]);
  const {
    code,
    evidence = [],
    hints,
  } = await harness.difference(joinLines(expected), lines, 'outputs', 'stdout');
  const why = stopped
    ? unexpectedExit(ran, `: ${first.message}`).diagnostic
    : { code, message: first.message, evidence: [], hints };
  harness.acceptOrFail(
    [{ line: line + 2 + first.at, why: { ...why, evidence: [...evidence, ...(why.evidence ?? [])] } }],
    // Such output would make a case that passes for ever.
    stopped ? 'an error ended it early' : [{ line: line + 2, count: expected.length, lines }],
  );
}

/** Why they differ, if they do. */
async function compareValue(
  harness: Harness,
  value: string | undefined,
  text: string,
  number: number,
): Promise<string | undefined> {
  const wanted = strictJson(text);
  if (!wanted) return 'the expected output is not one JSON value';
  if (!value) return `output ${number} is missing`;
  const found = await jsonDifference(harness, value, wanted);
  return found && `output ${number} differs: ${found.message}`;
}

async function checkError(harness: Harness, jqCase: JqCase): Promise<void> {
  const { line, program = '', directive, expected } = jqCase;
  const ignoresMessage = directive === '%%FAIL IGNORE MSG';
  const ran = await runProgram(harness, program, 'null');
  if (ran.exit.code !== COMPILE_ERROR)
    throw unexpectedExit(ran, `, but a compile error (${COMPILE_ERROR}) is expected`);
  if (ignoresMessage) return;

  const message = lastMessage(toText(await normalize(harness, ran.stderr)));
  if (message.length === 0) throw unexpectedExit(ran, ', but no line of stderr starts with "jq: error"');
  const actual = expected.length > 1 ? message : message.slice(0, 1);
  if (actual.join('\n') === expected.join('\n')) return;
  const at = expected.findIndex((text, index) => text !== actual[index]);
  const why = {
    message: 'the compile error differs',
    ...(await harness.difference(expected, actual, 'message', 'stderr')),
  };
  // Only an indented excerpt reads back as part of the message.
  const lines = actual.slice(1).every((text) => /^ {4} *[^ #]/.test(text)) ? actual : actual.slice(0, 1);
  harness.acceptOrFail(
    [{ line: line + (at < 0 ? expected.length : at + 1), why }],
    [{ line: line + 1, count: expected.length, lines }],
  );
}

function lastMessage(stderr: string): string[] {
  const start = `\n${stderr}`.lastIndexOf('\njq: error');
  if (start < 0) return [];
  const [message = ''] = stderr.slice(start).split(/\n(?:\n|jq: )/, 1);
  return linesOf(message);
}
