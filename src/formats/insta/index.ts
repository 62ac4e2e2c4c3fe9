// insta snapshots: the command's output must equal the body of a .snap file.
import path from 'node:path';
import { EMPTY, LF, toBytes, toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { readFile, statFile } from '../../util/files.js';
import { relativePath } from '../../util/paths.js';
import { messageOf } from '../../util/text.js';
import { outputFor } from '../kit/command.js';
import { compare, expectedPath, readExpected } from '../kit/expected-file.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { addNewline, trimEnd } from '../kit/lines.js';
import { isFramed, recordedCommand, runRecorded } from './cmd.js';

interface Snapshot {
  header: string;
  fields: Record<string, unknown>;
  body: Buffer;
}

/** The test is either the snapshot, which names its input, or an input, whose snapshot is beside it. */
export const insta = harnessed(async (harness) => {
  const isSnapshot = path.extname(harness.task.path).toLowerCase() === '.snap';
  const file = isSnapshot ? harness.task.path : expectedPath(harness, 'snapshots/{}.snap');
  const stored = isSnapshot ? harness.source : await readExpected(harness, file);
  const snapshot = stored && (await parseSnapshot(stored, path.basename(file)));
  harness.test.env.set('SNAPSHOT', path.parse(file).name);
  const own = isSnapshot ? snapshot : undefined;
  const recorded = own && recordedCommand(own.fields.info, lenient(own.body));
  const isRun = recorded && !harness.options.command;
  const output = isRun
    ? await runRecorded(harness, recorded)
    : await outputFor(harness, 'command', own && (await inputOf(harness, own)));
  if (snapshot && lenient(snapshot.body).equals(lenient(output))) return;

  const source = relativePath(harness.settings.root, harness.task.path);
  const { header = `---\ninput_file: ${JSON.stringify(source)}\n---\n`, body } = snapshot ?? {};
  // An opening that does not count must not be blamed for the difference.
  const opening = openingOf(body ?? EMPTY);
  await compare(harness, {
    name: isRun ? `the result of ${recorded.program}` : 'stdout',
    file,
    expected: body && addNewline(lenient(body)),
    actual: addNewline(opening.length > 0 ? lenient(output) : trimEnd(output)),
    header: Buffer.concat([toBytes(header), opening]),
    refusal:
      recorded && !isFramed(lenient(output))
        ? isRun
          ? 'the normalize rules break the frame of the snapshot'
          : `it lacks the frame of insta-cmd; without the command option, txtest runs ${recorded.program} and writes the frame`
        : undefined,
  });
}, checkSnapshot);

async function checkSnapshot({ task, source }: Harness): Promise<void> {
  if (path.extname(task.path).toLowerCase() === '.snap')
    await parseSnapshot(source, path.basename(task.path));
}

/** Empty lines and a `---`, which older versions of insta stored, and which it ignores. */
function openingOf(body: Buffer): Buffer {
  const text = trimEnd(body);
  let end = 0;
  while (text[end] === LF) end++;
  return text.subarray(0, text.toString('latin1', end, end + 4) === '---\n' ? end + 4 : end);
}

function lenient(body: Buffer): Buffer {
  return trimEnd(body).subarray(openingOf(body).length);
}

async function parseSnapshot(bytes: Buffer, name: string): Promise<Snapshot> {
  const text = toText(bytes);
  const refuse = (why: string): TestError => new TestError('syntax', `${name} is not understood: ${why}`);
  const isYaml = /^---[^\S\n]*(?:\n|$)/.test(text);
  const end = (isYaml ? /\n---[^\S\n]*(?=\n|$)/ : /\n[^\S\n]*(?=\n|$)/).exec(text);
  const inside = text
    .slice(0, end?.index ?? 0)
    .split('\n')
    .slice(isYaml ? 1 : 0);
  if (!end || (!isYaml && !inside.every((line) => /^[\w-]+: /.test(line))))
    throw refuse('a snapshot starts with a header between two --- lines');

  let fields: unknown;
  try {
    fields = isYaml
      ? (await import('yaml')).parse(inside.join('\n') + '\n', { schema: 'failsafe', logLevel: 'error' })
      : Object.fromEntries(
          inside.map((line) => [line.split(':')[0]?.toLowerCase(), line.slice(line.indexOf(':') + 2)]),
        );
  } catch (error) {
    throw refuse(`its header is not YAML: ${messageOf(error).split('\n')[0] ?? ''}`);
  }
  const length = end.index + end[0].length;
  const snapshot = {
    header: `${text.slice(0, length)}\n`,
    fields: (typeof fields === 'object' ? { ...fields } : {}) as Snapshot['fields'],
    body: bytes.subarray(toBytes(text.slice(0, length)).length + 1),
  };
  if (snapshot.fields.snapshot_kind === 'binary') throw refuse('binary snapshots are not supported');
  return snapshot;
}

async function inputOf(harness: Harness, { fields }: Snapshot): Promise<{ name: string; data: Buffer }> {
  const { input_file: name, expression } = fields;
  if (typeof name !== 'string')
    return { name: 'expression', data: toBytes(typeof expression === 'string' ? expression : '') };
  // The path starts at the root of a crate or a workspace, which is somewhere above.
  for (let folder = path.dirname(harness.task.path); ; folder = path.dirname(folder)) {
    const file = path.resolve(folder, name);
    if (statFile(file)) return { name: path.basename(file), data: await readFile(file, name) };
    if (folder === path.dirname(folder)) break;
  }
  const line = harness.lines.findIndex((text) => text.startsWith('input_file')) + 1 || 1;
  throw harness.errorAt(
    line,
    'file-error',
    `the input ${name} is not in the snapshot's folder or any above it`,
  );
}
