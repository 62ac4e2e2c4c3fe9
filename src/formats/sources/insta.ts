// insta snapshots: the command's output must equal the body of a .snap file.
import path from 'node:path';
import { messageOf } from '../../results/text.js';
import { ScriptError } from '../../script/errors.js';
import { readFile, statFile } from '../../script/files.js';
import { toBytes, toText } from '../../txtar/bytes.js';
import { type Harness, harnessed } from '../harness.js';
import { compare, expectedPath, readExpected } from './expected.js';
import { goTo, outputFor, sourceLines } from './run.js';

interface Snapshot {
  header: string;
  fields: Record<string, unknown>;
  body: string;
}

/** The test is either the snapshot, which names its input, or an input, whose snapshot is beside it. */
export const insta = harnessed(async (harness) => {
  goTo(harness, 1);
  const isSnapshot = path.extname(harness.task.path).toLowerCase() === '.snap';
  const file = isSnapshot ? harness.task.path : expectedPath(harness, 'snapshots/{}.snap');
  const stored = isSnapshot ? harness.source : await readExpected(harness, file);
  const snapshot = stored && (await parseSnapshot(toText(stored), path.basename(file)));
  harness.state.env.set('SNAPSHOT', path.parse(file).name);
  const input = isSnapshot && snapshot ? await inputOf(harness, snapshot) : undefined;
  const output = toText(await outputFor(harness, 'command', input));
  if (snapshot && lenient(snapshot.body) === lenient(output)) return;

  const source = path.relative(harness.settings.root, harness.task.path).replaceAll(path.sep, '/');
  await compare(harness, {
    name: 'stdout',
    file,
    expected: snapshot && toBytes(`${snapshot.body.trimEnd()}\n`),
    actual: toBytes(`${output.trimEnd()}\n`),
    header: toBytes(snapshot?.header ?? `---\ninput_file: ${JSON.stringify(source)}\n---\n`),
  });
});

/** insta accepts a match in the form that its older versions stored. */
function lenient(body: string): string {
  return body
    .trimEnd()
    .replace(/^\n+/, '')
    .replace(/^---\n/, '');
}

async function parseSnapshot(text: string, name: string): Promise<Snapshot> {
  const refuse = (why: string): ScriptError => new ScriptError(`${name} is not understood: ${why}`);
  const lines = text.split('\n');
  const isYaml = lines[0]?.trimEnd() === '---';
  const end = lines.findIndex((line, at) => at > 0 && line.trimEnd() === (isYaml ? '---' : ''));
  const inside = lines.slice(isYaml ? 1 : 0, end);
  if (end < 0 || (!isYaml && !inside.every((line) => /^[\w-]+: /.test(line))))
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
  const snapshot = {
    header: `${lines.slice(0, end + 1).join('\n')}\n`,
    fields: (typeof fields === 'object' ? { ...fields } : {}) as Snapshot['fields'],
    body: lines.slice(end + 1).join('\n'),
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
  goTo(harness, sourceLines(harness).findIndex((line) => line.startsWith('input_file')) + 1 || 1);
  throw new ScriptError(`the input ${name} is not in the snapshot's folder or any above it`);
}
