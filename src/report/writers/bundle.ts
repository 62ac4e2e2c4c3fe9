// The bundle: a gzipped tar of each failed test's script, log, environment and work directory.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { pack } from 'tar-stream';
import type { FailureSnapshot } from '../../results/events.js';
import type { FinishedRun } from '../../results/reporter.js';
import type { TestResult } from '../../results/types.js';
import { isShellName, singleQuote } from '../../util/shell-quote.js';
import { oneLine, plural } from '../../util/text.js';
import { referenceTo, spellByName, type Variable } from '../../util/variables.js';
import { scriptAdder } from '../bundle/shared-scripts.js';
import { type Allowance, TarWriter } from '../bundle/tar-writer.js';
import { testText } from '../log.js';
import type { Writer, WriteSettings } from '../writer.js';

const MIB = 1024 * 1024;
const MAX_BYTES = 256 * MIB;
const MAX_ENTRIES = 50_000;

/** Warns if anything was left out. Work directories are, once `hurry` aborts. */
export const write: Writer = async (file, run, settings) => {
  const tar = pack();
  const writer = new TarWriter(tar, run.redactor);
  // An earlier bundle has been removed, so only a redirected stream has anything to append to.
  const [, omitted] = await Promise.all([
    pipeline(
      tar as unknown as NodeJS.ReadableStream,
      createGzip({ level: 3 }),
      fs.createWriteStream(file, { flags: 'a' }),
    ),
    addTests(writer, run, settings).then(
      (count) => {
        tar.finalize();
        return count;
      },
      (error: unknown) => {
        tar.destroy(error as Error);
        return 0;
      },
    ),
  ]);
  const warning = `${plural(omitted, 'path')} left out of the bundle, which contains at most 256 MiB; see left-out.txt in it`;
  return { isEmpty: run.snapshots.size === 0, warning: omitted > 0 ? warning : undefined };
};

async function addTests(
  writer: TarWriter,
  { results, snapshots }: FinishedRun,
  { root, hurry }: WriteSettings,
): Promise<number> {
  const failed = results.tests.filter((test) => test.status === 'failed');
  const left: Allowance = { bytes: MAX_BYTES, entries: MAX_ENTRIES };
  const manifest = [];
  const addScript = scriptAdder(writer);
  let omitted = 0;
  for (const [index, test] of failed.entries()) {
    const folder = folderFor(test, index);
    const snapshot = snapshots.get(test.id);
    await writer.addFile(`${folder}/log.txt`, `${testText(test)}\n`);
    if (!snapshot) {
      manifest.push({ id: test.id, file: test.file, folder });
      continue;
    }
    const { workDir, dir, env } = snapshot;
    const script = `script${path.posix.extname(test.file).replace(/[^\w.]/g, '')}`;
    await addScript(`${folder}/${script}`, test.file, snapshot.script);
    await writer.addFile(`${folder}/env.sh`, environmentScript(snapshot));

    // One huge directory must leave room for those after it.
    const share = (amount: number): number => Math.ceil(index === failed.length - 1 ? amount : amount / 2);
    const allowance = { bytes: share(left.bytes), entries: share(left.entries) };
    const granted = { ...allowance };
    const leftOut = await writer.addTree(`${folder}/work`, snapshot.workDir, allowance, hurry);
    left.bytes -= granted.bytes - allowance.bytes;
    left.entries -= granted.entries - allowance.entries;
    omitted += leftOut.length;
    if (leftOut.length > 0) await writer.addFile(`${folder}/left-out.txt`, `${leftOut.join('\n')}\n`);
    manifest.push({
      id: test.id,
      file: test.file,
      folder,
      script,
      workDir,
      dir,
      env: Object.fromEntries(env),
      withheld: snapshot.withheld,
      options: snapshot.options,
      caseIndex: snapshot.caseIndex,
      leftOut,
    });
  }
  await writer.addFile(
    'manifest.json',
    `${JSON.stringify({ version: 1, root, tests: manifest }, null, 2)}\n`,
  );
  await writer.addFile('results.json', `${JSON.stringify({ ...results, tests: failed })}\n`);
  return omitted;
}

function folderFor(test: TestResult, index: number): string {
  return `${index + 1}-${path.posix
    .parse(test.file)
    .name.replace(/[^\p{L}\p{N}_]+/gu, '-')
    .slice(0, 60)}`;
}

function environmentScript({ workDir, dir, env, withheld }: FailureSnapshot): string {
  const quote = (value: string, names: string[] = []): string => {
    const references = names.filter(isShellName).map((name): Variable => [name, referenceTo(name)]);
    return spellByName(value, [['WORK', workDir], ...references], (name) => `"$${name}"`, singleQuote);
  };
  const exported = env.filter(([name]) => name !== 'WORK' && name !== 'PWD');
  // A format's layout may have it further in.
  const [, work = ''] = env.find(([name]) => name === 'WORK') ?? [];
  const inner = work.startsWith(workDir + path.sep) ? [`WORK=${quote(work)}`] : [];
  // Others may be made from a withheld value, so its own variable changes last.
  exported.sort(([a], [b]) => Number(withheld.includes(a)) - Number(withheld.includes(b)));
  const lines = exported.map(([name, value]) => {
    if (!isShellName(name)) return `# ${oneLine(`${name}=${value}`)}`;
    return value === referenceTo(name)
      ? `export ${name}`
      : `export ${name}=${quote(value, [name, ...withheld])}`;
  });
  const head = [
    '# The directory and variables of the failing command. From this folder: . ./env.sh',
    ...withheld
      .filter(isShellName)
      .map((name) => `[ -n "\${${name}+set}" ] || echo '${name} was redacted; set it before env.sh' >&2`),
    'export WORK="$PWD/work"',
  ];
  return `${[...head, ...lines, `cd ${quote(dir)}`, ...inner].join('\n')}\n`;
}
