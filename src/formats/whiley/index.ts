// Whiley's test files: each frame's files are compiled, and the diagnostics must be the frame's markers.
import path from 'node:path';
import { shellError } from '../../runtime/exit.js';
import { TestError } from '../../util/errors.js';
import { makeFolders, withCause } from '../../util/files.js';
import { plural } from '../../util/text.js';
import { runCommand } from '../kit/command.js';
import { readDiagnostics } from '../kit/compiler-output.js';
import { unexpectedExit } from '../kit/exit-status.js';
import {
  type Correction,
  type Harness,
  harnessed,
  type Mismatch,
  type ProgramOutput,
} from '../kit/harness.js';
import { joinLines } from '../kit/lines.js';
import { pair, type Reported, toMarker, vetPattern } from './markers.js';
import { type Frame, type Line, parseWhileyFile, type WhileyFile } from './parse.js';

/** Lower codes are the compiler's, and the others come of running the program. */
const FIRST_RUNTIME_CODE = 700;

interface Judged {
  /** One without a code is an end of the command that no diagnostic explains. */
  mismatches: (Mismatch & { code?: number })[];
  reported: Reported[];
  /** What would mend them, or why nothing can. */
  change: Correction;
}

export const whiley = harnessed(async (harness) => {
  const { test } = harness;
  const pattern = vetPattern(harness.options.diagnostics);
  const { config, frames } = readFrames(harness);
  for (const [key, { value }] of config)
    test.env.set(`CONFIG_${key.toUpperCase().replace(/\W/g, '_')}`, value);

  const start = test.dir;
  for (const [index, frame] of frames.entries()) {
    test.log.phase(`frame ${index + 1}`);
    harness.step(frame.line);
    const ran = await compile(harness, frame, path.join(start, `frame-${index + 1}`));
    const reported = (await readDiagnostics(harness, pattern, ran)).map((one) => toMarker(one, frame));
    const judged = await judge(harness, frame, ran, reported);
    const isIgnored = applyIgnores(harness, config, judged, index === frames.length - 1);
    if (judged.mismatches.length === 0) continue;
    const change = isIgnored ? 'the file has an ignore key' : judged.change;
    const isAccepted = harness.acceptOrFail(judged.mismatches, change);
    if (isAccepted || test.settings.continue) continue;
    if (index < frames.length - 1) test.updates.rest = 'unknown';
    return;
  }
}, readFrames);

function readFrames(harness: Harness): WhileyFile {
  const file = parseWhileyFile(harness);
  if (file.frames.every(({ files }) => files.size === 0))
    throw new TestError('nothing-to-run', 'no frame has a file to compile');
  return file;
}

/** A folder for each frame keeps deleted files, and what the compiler wrote, from the next. */
async function compile(harness: Harness, frame: Frame, folder: string): Promise<ProgramOutput> {
  withCause('cannot make the directory of the frame', () => makeFolders(folder));
  harness.test.chdir(folder);
  const bytesOf = (lines: Line[] = []): Buffer => joinLines(lines.map(({ text }) => text));
  for (const [name, lines] of frame.files) await harness.write(name, bytesOf(lines));
  const [first] = frame.files.values();
  return runCommand(harness, { files: [...frame.files.keys()], data: bytesOf(first) });
}

async function judge(
  harness: Harness,
  frame: Frame,
  ran: ProgramOutput,
  reported: Reported[],
): Promise<Judged> {
  const { least = 0, most = Infinity } = harness.options.codes ?? {};
  const isChecked = ({ code }: Reported): boolean => code >= least && code <= most;
  const unchecked = frame.markers.filter((marker) => !isChecked(marker)).length;
  if (unchecked > 0) harness.test.log.note(`${plural(unchecked, 'marker')} outside codes, and not checked`);

  const all = pair(frame.markers, reported);
  const [missing, extra] = [all.missing.filter(isChecked), all.extra.filter(isChecked)];
  // A compiler that crashed, or whose output the pattern misses, has not shown that there is no error.
  const isExplained = reported.length > all.extra.length || extra.length > 0;
  const hasCrashed = Boolean(ran.exit.signal ?? shellError(ran.exit));
  if (hasCrashed || (ran.exit.code !== 0 && !isExplained)) {
    const kind = reported.length > 0 ? 'that is within codes' : 'that the pattern matches';
    const why = unexpectedExit(ran, hasCrashed ? '' : `, with no diagnostic ${kind}`).diagnostic;
    const line = missing[0]?.line ?? frame.line;
    return { mismatches: [{ line, why }], reported, change: 'no marker can expect such an end' };
  }

  const mismatches = [
    ...missing.map(({ line, code, text }) => ({
      line,
      code,
      why: { code: 'mismatch' as const, message: `not reported: ${text}` },
    })),
    ...extra.map(({ code, text, place, message }) => ({
      // The source line that it is about, if this frame wrote it.
      line: Math.max(frame.line, frame.files.get(place.file)?.[place.row - 1]?.line ?? 0),
      code,
      why: {
        code: 'mismatch' as const,
        message: `reported, but not expected: ${text}${message ? `: ${message}` : ''}`,
      },
    })),
  ];
  if (!mismatches[0]) return { mismatches, reported, change: [] };
  const old = frame.markers.map(({ text }) => text);
  const fresh = [...frame.markers.filter((one) => !missing.includes(one)), ...extra].map(({ text }) => text);
  Object.assign(mismatches[0].why, await harness.difference(old, fresh, 'markers', 'diagnostics'));
  const lines = frame.hasRule ? fresh : ['---', ...fresh];
  const fits = extra.every(({ place }) => !/\s/.test(place.file) && place.row >= 0);
  const edit = { line: frame.end - old.length, count: old.length, lines };
  return { mismatches, reported, change: fits ? [edit] : 'no marker can name that place' };
}

/** An `ignore` key expects its stage to fail. Skips or fails the test, or else says whether it has such a key. */
function applyIgnores(
  harness: Harness,
  config: WhileyFile['config'],
  { mismatches, reported }: Judged,
  isLast: boolean,
): boolean {
  const isStatic = ({ code = -1 }: { code?: number }): boolean => code >= 0 && code < FIRST_RUNTIME_CODE;
  const executes =
    (harness.options.codes?.most ?? Infinity) >= FIRST_RUNTIME_CODE &&
    !mismatches.some(isStatic) &&
    !reported.some(isStatic);
  const stages = [
    {
      key: 'whiley.compile.ignore',
      ran: true,
      failed: mismatches.some((one) => one.code === undefined || isStatic(one)),
    },
    { key: 'whiley.execute.ignore', ran: executes, failed: mismatches.length > 0 },
  ];
  for (const { key, ran, failed } of stages) {
    const entry = config.get(key);
    if (entry?.value !== 'true' || !ran) continue;
    if (failed) harness.test.skip(`${key}: ${mismatches[0]?.why.message ?? ''}`);
    if (isLast)
      harness.fail(entry.line, {
        code: 'unexpected-success',
        message: `${key} expects a mismatch, but there is none`,
      });
  }
  return stages.some(({ key }) => config.get(key)?.value === 'true');
}
