// txtartesting archives: an `input` for the command, and the `output` or `error` that it must give.
import { differingLine } from '../../match/explain.js';
import { hasMarker, parse, type ParsedSection } from '../../txtar/archive.js';
import { lostSectionRefusal } from '../../txtar/near-marker.js';
import { countNewlines, EMPTY, LF, lineStart } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { runCommand } from '../kit/command.js';
import { unexpectedExit } from '../kit/exit-status.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { jsonDifference } from '../kit/json.js';
import { addNewline, trimEnd, trimStart } from '../kit/lines.js';
import { normalize } from '../kit/normalize.js';
import { duplicateSection } from '../kit/setup.js';

const NAMES = ['input', 'output', 'error'];

/** Text without its outer blank lines, and the line of the file on which it starts. */
interface Expected {
  name: string;
  marker: number;
  line: number;
  text: Buffer;
}

export const txtartesting = harnessed(async (harness) => {
  const { input, output, error, expected } = readArchive(harness);

  harness.step(input?.line ?? 1, input ? '-- input --' : 'no input');
  const data = trimEnd(trimStart(input?.data ?? EMPTY));
  await harness.write('input', data);
  const ran = await runCommand(harness, { files: ['input'], data });
  const failed = ran.exit.code !== 0;
  if (ran.exit.signal || failed !== (error !== undefined)) {
    const rest = `, but ${error ? 'an error' : 'no error'} is expected`;
    harness.fail(expected.marker, unexpectedExit(ran, rest).diagnostic);
    return;
  }

  if (output) await check(harness, output, 'stdout', ran.stdout);
  if (error) await check(harness, error, 'stderr', ran.stderr);
}, readArchive);

function readArchive(harness: Harness): {
  input?: ParsedSection;
  output?: Expected;
  error?: Expected;
  expected: Expected;
} {
  const sections = readSections(harness);
  const input = sections.get('input');
  const output = expectedIn(sections.get('output'));
  const error = expectedIn(sections.get('error'));
  const expected = error ?? output;
  if (!expected)
    throw new TestError('nothing-to-run', 'the archive expects nothing: it needs text in output or in error');
  return { input, output, error, expected };
}

function readSections(harness: Harness): Map<string, ParsedSection> {
  const sections = new Map<string, ParsedSection>();
  for (const section of parse(harness.source).sections) {
    const { name, line } = section;
    if (!NAMES.includes(name))
      throw harness.syntaxError(line, `unknown section ${name}: the sections are ${NAMES.join(', ')}`);
    const earlier = sections.get(name);
    if (earlier) harness.test.warn(duplicateSection(name, earlier.line), line);
    sections.set(name, section);
  }
  return sections;
}

function expectedIn(section: ParsedSection | undefined): Expected | undefined {
  if (!section) return undefined;
  const { name, line: marker, data } = section;
  const first = data.length - trimStart(data).length;
  if (first === data.length) return undefined;
  return { name, marker, line: marker + 1 + countNewlines(data, 0, first), text: trimmed(name, data) };
}

/** Without the final newline. */
function trimmed(name: string, text: Buffer): Buffer {
  const rest = trimStart(text);
  const bare = trimEnd(rest);
  if (name === 'error' || bare.length === 0) return bare;
  const first = text.length - rest.length;
  const end = text.indexOf(LF, first + bare.length);
  return text.subarray(lineStart(text, first), end < 0 ? undefined : end);
}

async function check(harness: Harness, expected: Expected, stream: string, bytes: Buffer): Promise<void> {
  const [got, want] = [trimmed(expected.name, await normalize(harness, bytes)), expected.text];
  const [actual, wanted] = [got.length === 0 ? got : addNewline(got), addNewline(want)];
  const count = countNewlines(wanted);
  let { line } = expected;
  let message = `${stream} differs from the ${expected.name} section`;
  let refusal = hasMarker(got) ? 'a line would be read as a marker' : lostSectionRefusal(want, got);
  if (got.length === 0) refusal = 'an archive cannot expect no text';
  if (expected.name === 'output' && harness.options.compare === 'json') {
    const found = await jsonDifference(harness, got, want);
    if (!found) return;
    const side = found.invalid === 0 ? stream : 'the output section';
    message = `${found.invalid === undefined ? message : `${side} is not JSON`}: ${found.message}`;
    if (found.invalid === 0) refusal ??= 'it is not JSON';
  } else {
    if (got.equals(want)) return;
    line += Math.min(await differingLine(wanted, actual), count) - 1;
  }
  const why = { message, ...(await harness.difference(wanted, actual, expected.name, stream)) };
  const edit = { line: expected.line, count, lines: actual };
  harness.acceptOrFail([{ line, why }], refusal ?? [edit]);
}
