// Reads a compiler's diagnostics from its output with the `diagnostics` pattern.
import { locateMatches } from '../../match/pattern.js';
import { cutter } from '../../match/rewrite.js';
import { toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { relativePath } from '../../util/paths.js';
import type { Harness, ProgramOutput } from './harness.js';
import { normalize } from './normalize.js';

const TEXTS = ['file', 'code', 'level', 'message'] as const;
const NUMBERS = ['line', 'column', 'end', 'start', 'stop'] as const;
const GROUPS: readonly string[] = [...TEXTS, ...NUMBERS];
const HINT = `the groups are ${GROUPS.join(', ')}`;

/** Numbers are as the compiler printed them: `column` and `end` count in a line, `start` and `stop` in the file. */
export type CompilerDiagnostic = Partial<
  Record<(typeof TEXTS)[number], string> & Record<(typeof NUMBERS)[number], number>
>;

/** The names of the pattern's groups. Throws for one that would silently be lost. */
export function groupsOf(pattern: string): Set<string> {
  const names = new Set<string>();
  for (const [, name] of pattern.matchAll(/\\.|\(\?P?<(\w+)>/gs)) {
    if (name === undefined) continue;
    if (names.has(name))
      throw new TestError('invalid-option', `the diagnostics pattern has two groups named ${name}`);
    if (!GROUPS.includes(name)) {
      throw new TestError('invalid-option', `the diagnostics pattern has an unknown group, ${name}`, {
        hints: [HINT],
      });
    }
    names.add(name);
  }
  return names;
}

/** One for each match. A group that matched no text is absent. */
export async function matchDiagnostics(
  { test }: Harness,
  pattern: string,
  output: Buffer,
): Promise<CompilerDiagnostic[]> {
  if (groupsOf(pattern).size === 0)
    throw new TestError('invalid-option', 'the diagnostics pattern has no named group', { hints: [HINT] });
  const cut = cutter(output, test);
  return (await locateMatches(pattern, output, 'all', test.signal)).map(({ groups }) => {
    const textOf = (name: string): string | undefined => {
      const [from = 0, to = 0] = groups.get(name) ?? [];
      return to > from ? toText(cut([from, to])) : undefined;
    };
    const diagnostic: CompilerDiagnostic = {};
    for (const name of TEXTS) diagnostic[name] = textOf(name);
    for (const name of NUMBERS) diagnostic[name] = toNumber(name, textOf(name));
    return diagnostic;
  });
}

/** Those of the normalised stdout and then stderr, with each file relative to the directory in which it ran. */
export async function readDiagnostics(
  harness: Harness,
  pattern: string,
  ran: ProgramOutput,
): Promise<CompilerDiagnostic[]> {
  const read = async (stream: Buffer): Promise<CompilerDiagnostic[]> =>
    matchDiagnostics(harness, pattern, await normalize(harness, stream));
  const diagnostics = [...(await read(ran.stdout)), ...(await read(ran.stderr))];
  return diagnostics.map((one) => ({ ...one, file: one.file && relativeName(harness, one.file) }));
}

function toNumber(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?\d+$/.test(text)) return Number(text);
  throw new TestError(
    'invalid-option',
    `the diagnostics pattern's group ${name} matched "${text}", which is not a number`,
  );
}

function relativeName({ test }: Harness, file: string): string {
  const absolute = test.resolve(file.replace(/^\$WORK/, () => test.workDir));
  return relativePath(test.dir, absolute);
}
