// Applies Rust lit's checks, in order, to one command's stdout.
import { locateMatches } from '../../match/pattern.js';
import type { Located } from '../../match/regexp.js';
import { cutter } from '../../match/rewrite.js';
import type { TestContext } from '../../runtime/context.js';
import { outputBox } from '../../runtime/output.js';
import { countNewlines, LF, lineEnd, lineStart, toBytes, toText } from '../../util/bytes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import type { Harness, ProgramOutput } from '../kit/harness.js';
import type { Directive } from '../kit/lit-directives.js';
import { type PatternPart, toRegex } from './pattern.js';

export interface Check extends Directive {
  parts: PatternPart[];
}

export async function firstUnmet(
  harness: Harness,
  checks: Check[],
  { stdout, stderr }: ProgramOutput,
  runLine: number,
  constants: ReadonlyMap<string, string>,
): Promise<{ line: number; why: Diagnostic } | undefined> {
  const { test } = harness;
  const variables = new Map(constants);
  const lineAt = (offset: number): number => countNewlines(stdout, 0, offset) + 1;
  const cut = cutter(stdout, test);
  let cursor = 0;
  for (const check of checks) {
    harness.step(check.line);
    cursor = afterSpace(stdout, cursor);
    const rest = stdout.subarray(cursor);
    const find = (bytes: Buffer): Promise<Located | undefined> => search(test, check.parts, variables, bytes);
    const found = await find(rest);
    const newline = check.keyword === 'CHECK-NEXT' ? rest.indexOf(LF) : -1;
    if (found && (newline < 0 || found.whole[0] < newline)) {
      for (const [name, [from, to]] of found.groups)
        variables.set(name, toText(cut([cursor + from, cursor + to])));
      cursor = lineEnd(stdout, cursor + found.whole[1]);
      continue;
    }

    const used = new Set(check.parts.filter(({ kind }) => kind === 'variable').map(({ text }) => text));
    const hints = [...used].map((name) => `$$${name} is \`${variables.get(name) ?? ''}\``);
    const earlier = found ? undefined : await find(stdout);
    if (earlier)
      hints.push(`it matches line ${lineAt(earlier.whole[0])} of stdout, which the checks have passed`);
    else if (!found && (await find(stderr))) hints.push('it matches stderr, but checks read only stdout');
    const [pattern, output] = [`\`${check.text.trim()}\``, `the stdout of line ${runLine}`];
    const message = found
      ? `${pattern} matches line ${lineAt(cursor + found.whole[0])} of ${output}, but the next line is ${lineAt(cursor)}`
      : `no match for ${pattern} in ${cursor > 0 ? 'the rest of ' : ''}${output}`;
    // A cut could go through a secret, which would then not be recognised.
    const isCut = rest.length > 0 && lineAt(cursor) > 1 && test.redact(stdout) === stdout;
    const box = isCut
      ? outputBox(`stdout from its line ${lineAt(cursor)}`, stdout.subarray(lineStart(stdout, cursor)))
      : outputBox('stdout', stdout);
    return { line: check.line, why: { code: 'no-match', message, hints, evidence: [box] } };
  }
  return undefined;
}

async function search(
  test: TestContext,
  parts: PatternPart[],
  variables: ReadonlyMap<string, string>,
  bytes: Buffer,
): Promise<Located | undefined> {
  if (parts.some(({ kind }) => kind !== 'text'))
    return locateMatches(toRegex(parts, variables), bytes, 'first', test.signal).then(([first]) => first);
  const literal = toBytes(parts.map(({ text }) => text).join(''));
  const start = bytes.indexOf(literal);
  return start < 0 ? undefined : { whole: [start, start + literal.length], groups: new Map() };
}

function afterSpace(bytes: Buffer, start: number): number {
  for (let at = start; ;) {
    const space = /^\p{White_Space}+/u.exec(bytes.toString('utf8', at, at + 256))?.[0];
    if (!space) return at;
    at += Buffer.byteLength(space);
  }
}
