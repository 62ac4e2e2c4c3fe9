// UI tests, as Rust's compiler has them: diagnostics annotated in the source, and output in files beside it.
import path from 'node:path';
import { outputBoxes } from '../../runtime/output.js';
import { lineStart, replaceBytes, toBytes } from '../../util/bytes.js';
import type { TestError } from '../../util/errors.js';
import { isRustPreset } from '../detectors.js';
import { runCommand } from '../kit/command.js';
import { GNU_DIAGNOSTICS, readMessages } from '../kit/compiler-messages.js';
import { unexpectedExit } from '../kit/exit-status.js';
import { compare, expectedPath, readExpected } from '../kit/expected-file.js';
import { type Harness, harnessed, type ProgramOutput } from '../kit/harness.js';
import { trimEnd, withoutCr } from '../kit/lines.js';
import { watchFiles } from '../kit/new-files.js';
import { normalize } from '../kit/normalize.js';
import { checkUi } from './check.js';
import { ANNOTATION, parseComments, type UiAnnotation } from './comments.js';
import { matchAnnotations } from './match.js';
import { refuseOutsideOutputs } from './output-paths.js';
import { planFor, type RevisionPlan, STREAMS } from './plan.js';

interface UiRevision extends RevisionPlan {
  /** Empty in a test without revisions. */
  name: string;
  annotations: UiAnnotation[];
}

const RUST_COMPILER = /\b(?:rustc|clippy-driver)\b(?![\\/-])/;

export const ui = harnessed(async (harness) => {
  const { preset } = harness.options;
  if (isRustPreset(preset)) return (await import('./rust/index.js')).runRustTest(harness, preset);
  const { revisions, directives, annotations } = parseComments(harness);
  const file = await harness.testFile();
  const made = watchFiles(harness.test);
  let skipReason = '';
  for (const name of revisions.length > 0 ? revisions : ['']) {
    const applies = (comment: { revisions?: string[] }): boolean => comment.revisions?.includes(name) ?? true;
    if (name) harness.test.log.phase(`revision ${name}`);
    const plan = await planFor(harness, directives.filter(applies));
    if (typeof plan === 'string') {
      skipReason = plan;
      continue;
    }
    made.remove();
    await runRevision(harness, file, { ...plan, name, annotations: annotations.filter(applies) });
  }
  if (!harness.hasRun) harness.test.skip(skipReason);
}, checkUi);

async function runRevision(harness: Harness, file: string, revision: UiRevision): Promise<void> {
  const { test, options } = harness;
  const { name } = revision;
  const prefix = name && `revision ${name}: `;
  const start = revision.mode?.line ?? 1;
  harness.step(start);
  const args = [...(name ? ['--cfg', name] : []), ...revision.args];
  // To another program the same flags may mean something else.
  if (RUST_COMPILER.test(options.command ?? '')) refuseOutsideOutputs(test, args);
  const ran = await runCommand(harness, { files: [file], data: harness.source, args });
  const output = withoutCr(Buffer.concat([ran.stderr, Buffer.from('\n'), ran.stdout]));
  const diagnostics = (await readMessages(harness, output, options.diagnostics ?? GNU_DIAGNOSTICS)).map(
    (one) => (isTheTest(harness, one.file, file) ? one : { ...one, line: undefined }),
  );

  // With 0 for 1 or the reverse, the annotations tell best what went wrong.
  const error = exitError(harness, ran, revision);
  if (error && ran.exit.code !== 0 && ran.exit.code !== 1) throw error;
  if (error) harness.fail(start, error.diagnostic);
  matchAnnotations(harness, revision.annotations, diagnostics, prefix);
  for (const { line, value } of revision.patterns.filter(
    (pattern) => !output.includes(toBytes(pattern.value)),
  )) {
    harness.fail(line, {
      code: 'no-match',
      message: `${prefix}the output lacks: ${value}`,
      evidence: outputBoxes(ran),
    });
  }
  if (error) return;
  const checks = revision.annotations.length + revision.patterns.length;
  const isCompared = STREAMS.some((stream) => revision.streams[stream] && ran[stream].length > 0);
  if (revision.status !== 0 && checks === 0 && !isCompared)
    test.warn(
      {
        code: 'unchecked',
        message: `${prefix}nothing checks why the command failed: add an annotation or an error-pattern`,
      },
      start,
    );

  for (const stream of STREAMS) {
    const rules = revision.streams[stream];
    if (!rules) continue;
    const actual = await normalize(harness, tidy(harness, ran[stream], file), [
      ...options.normalize,
      ...rules,
    ]);
    const side = expectedPath(harness, '{}', `${name && `.${name}`}.${stream}`);
    const expected = await readExpected(harness, side);
    if (actual.length > 0 || expected?.length)
      await compare(harness, {
        name: stream,
        file: side,
        expected,
        actual: actual.length ? actual : undefined,
      });
  }
}

function exitError(harness: Harness, ran: ProgramOutput, revision: UiRevision): TestError | undefined {
  const { name, status, mode } = revision;
  if (ran.exit.code === status) {
    harness.test.updates.soundness.noteStatus(ran.exit);
    const isSilent = status !== 0 && ran.stdout.length + ran.stderr.length === 0;
    return isSilent ? unexpectedExit(ran, ', but printed no error') : undefined;
  }
  const hints: string[] = [];
  if (ran.exit.code === 0 && !mode) hints.push('a UI test must fail unless it says //@ check-pass');
  if (ran.exit.code && status) hints.push('if that is no crash, expect it with //@ failure-status');
  return unexpectedExit(ran, `, but ${name ? `revision ${name}` : 'the test'} expects ${status}`, {
    hints,
  });
}

/** A program that reads standard input has names of its own for it. */
function isTheTest({ test }: Harness, named: string | undefined, file: string): boolean {
  if (named === undefined || /^(?:-|<\w+>|(?:\/dev\/)?stdin)$/.test(named)) return true;
  return named === path.basename(file) || test.resolve(named) === file;
}

/** Output quotes the source, and must not change when an annotation does or the test moves. */
function tidy({ test }: Harness, output: Buffer, file: string): Buffer {
  const folder = test.abbreviate(path.dirname(file) + path.sep);
  const bytes = replaceBytes(withoutCr(output), test.workDir, '$WORK');
  const text = bytes.toString('latin1');
  const marks = new RegExp(ANNOTATION, 'g');
  const room = Buffer.allocUnsafe(bytes.length);
  let [size, from] = [0, 0];
  for (let mark; (mark = marks.exec(text));) {
    const start = lineStart(bytes, mark.index);
    size += bytes.copy(room, size, from, start + trimEnd(bytes.subarray(start, mark.index)).length);
    const end = text.indexOf('\n', mark.index);
    marks.lastIndex = from = end < 0 ? text.length : end;
  }
  const bare = from === 0 ? bytes : room.subarray(0, size + bytes.copy(room, size, from));
  return replaceBytes(replaceBytes(bare, folder, '$DIR/'), '\t', '\\t');
}
