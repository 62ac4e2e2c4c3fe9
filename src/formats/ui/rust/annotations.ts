// Pairs annotations with what the compiler said, and fails what is left.
import { outputBox } from '../../../runtime/output.js';
import { toBytes } from '../../../util/bytes.js';
import type { RustAnnotation } from './comments.js';
import { matchesRust } from './regex.js';
import type { RustRemark } from './remarks.js';
import type { RustRevision } from './revision.js';

const MAX_UNEXPECTED = 20;

/** A remark of a `complete` kind must have an annotation, if it has a line. */
export async function checkAnnotations(
  revision: RustRevision,
  annotations: RustAnnotation[],
  remarks: RustRemark[],
  complete: string[],
): Promise<void> {
  const { harness } = revision;
  const fitting = new Map<RustAnnotation, RustRemark[]>();
  for (const annotation of annotations) {
    const { target, kind } = annotation;
    const fits: RustRemark[] = [];
    for (const remark of remarks.filter((one) => one.line === target && (!kind || one.kind === kind)))
      if (await says(revision, remark, annotation)) fits.push(remark);
    fitting.set(annotation, fits);
  }

  // As in the runners, the first that fits is taken: compiletest goes by remarks, and ui_test by annotations.
  const [unmet, left] = [new Set(annotations), new Set(remarks)];
  const pairs = [...fitting].flatMap(([annotation, fits]) => fits.map((remark) => ({ annotation, remark })));
  if (revision.preset === 'rustc')
    pairs.sort((a, b) => remarks.indexOf(a.remark) - remarks.indexOf(b.remark));
  for (const { annotation, remark } of pairs)
    if (unmet.has(annotation) && left.delete(remark)) unmet.delete(annotation);

  for (const { line, target, kind = 'diagnostic', text, form } of unmet) {
    const near = [...left].filter((one) => one.line === target || (one.line && one.kind === kind));
    const listed = near
      .map((one) => `${one.line ?? '?'}: ${one.kind ?? 'text'}: ${described(one)}\n`)
      .join('');
    const place = target === undefined ? 'without a line' : `on line ${target}`;
    revision.fail(line, {
      code: 'no-match',
      message: `no ${kind} ${place}${text && ` ${form === 'code' ? 'is' : 'says:'} ${text}`}`,
      evidence: listed ? [outputBox('diagnostics without an annotation', toBytes(listed))] : [],
    });
  }
  const unexpected = [...left].filter(({ line, kind = '', text }) => line && text && complete.includes(kind));
  for (const { line = 1, kind = '', text } of unexpected.slice(0, MAX_UNEXPECTED))
    revision.fail(Math.min(line, harness.lines.length), {
      code: 'unexpected-match',
      message: `unexpected ${kind}: ${text}`,
    });
}

function described({ text, code }: RustRemark): string {
  return code ? `${text} [${code}]` : text;
}

async function says(
  { harness }: RustRevision,
  remark: RustRemark,
  { line, text, form }: RustAnnotation,
): Promise<boolean> {
  if (form === 'code') return [text, `clippy::${text}`].includes(remark.code ?? '');
  if (form === 'pattern') return matchesRust(harness, line, text.slice(1, -1), toBytes(remark.text));
  return `${remark.place ?? ''}${remark.text}`.includes(text);
}
