// Parses the directives and annotations of a Rust UI test, as compiletest or ui_test reads them. It runs nothing.
import { MISTYPED, namesIn, type UiDirective } from '../comments.js';

/** `rustc` follows compiletest, and `clippy` follows ui_test. */
export type RustPreset = 'rustc' | 'clippy';

/** Makes the error to throw for a line. */
export type Refuse = (line: number, message: string, ...hints: string[]) => Error;

export interface RustAnnotation {
  line: number;
  /** Those that it applies to. Undefined for all. */
  revisions?: string[];
  /** The line of the diagnostic. Undefined for one that has none in this file. */
  target?: number;
  /** Undefined for any. */
  kind?: string;
  text: string;
  /** A part of the message, a pattern between slashes, or the name of a lint or an error. */
  form: 'part' | 'pattern' | 'code';
}

export interface RustComments {
  revisions: string[];
  directives: UiDirective[];
  annotations: RustAnnotation[];
  /** What looks like an expectation, and has no effect. */
  ignored: { line: number; message: string }[];
}

const DIRECTIVE = /^\s*\/\/@\s*(?:\[([^\]]*)\]\s*)?(.*)/s;
const NO_KIND = 'an annotation is //~ lint_name, or //~ LEVEL: text with ERROR, WARN, NOTE or HELP';

export function parseRustComments(lines: string[], preset: RustPreset, refuse: Refuse): RustComments {
  const { directives, ignored } = parseDirectives(lines, preset, refuse);
  const listed = (wanted: string): string[] =>
    directives.flatMap(({ line, name, value }) => {
      if (name !== wanted) return [];
      if (!/^[\w\s.*-]+$/.test(value)) throw refuse(line, `${name} needs names, with spaces between`);
      return value.split(/\s+/);
    });
  const revisions = [...new Set(listed('revisions'))];
  const annotations = (preset === 'rustc' ? compiletestAnnotations : uiTestAnnotations)(lines, refuse);
  for (const { line, target } of annotations)
    if (target !== undefined && (target < 1 || target > lines.length))
      throw refuse(line, 'the annotation points outside the file');

  const known = [...revisions, ...listed('unused-revision-names')];
  for (const { line, revisions: named = [] } of known.includes('*') ? [] : [...directives, ...annotations]) {
    const unknown = named.find((name) => !known.includes(name));
    if (unknown !== undefined) throw refuse(line, `there is no revision [${unknown}]`);
  }
  for (const [index, text] of lines.entries())
    if (MISTYPED.test(text) && !annotations.some(({ line }) => line === index + 1))
      ignored.push({
        line: index + 1,
        message: 'this annotation is ignored, because a space comes between // and ~',
      });
  return { revisions, directives, annotations, ignored };
}

export function parseDirectives(
  lines: string[],
  preset: RustPreset,
  refuse: Refuse,
): Pick<RustComments, 'directives' | 'ignored'> {
  const directives: UiDirective[] = [];
  const ignored: RustComments['ignored'] = [];
  // compiletest stops reading there.
  const end = preset === 'rustc' ? lines.findIndex((text) => /^\s*(?:fn|mod)/.test(text)) : -1;
  for (const [index, text] of lines.entries()) {
    const [, only, rest] = DIRECTIVE.exec(text) ?? [];
    if (rest === undefined) continue;
    const line = index + 1;
    if (end >= 0 && index > end) {
      ignored.push({
        line,
        message: `this directive is ignored, because the header ends on line ${end + 1}`,
      });
      continue;
    }
    const [, name, value = ''] = /^([\w.-]+)(?:\s*:|\s|$)(.*)/s.exec(rest) ?? [];
    if (!name) throw refuse(line, 'a directive is //@ name, or //@ name: value');
    directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
  }
  return { directives, ignored };
}

/** Undefined for a word that is no kind. What follows a colon does not count. */
export function rustKind(word: string): string | undefined {
  const kind = /^(error|warn(?:ing)?|note|help|suggestion)(?::|$)/i.exec(word)?.[1]?.toLowerCase();
  return kind === 'warn' ? 'warning' : kind;
}

/** ui_test's text is a pattern if it is between slashes. */
export function textOrPattern(text: string): Pick<RustAnnotation, 'text' | 'form'> {
  return { text, form: /^\/.+\/$/s.test(text) ? 'pattern' : 'part' };
}

function pointedAt(line: number, arrow: string): number {
  return line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
}

function compiletestAnnotations(lines: string[], refuse: Refuse): RustAnnotation[] {
  const annotations: RustAnnotation[] = [];
  for (const [index, source] of lines.entries()) {
    const found = /\/\/(?:\[([\w\-,]+)\])?~(\||\^+|(?:v+|\?)(?=\s))?(.*)/s.exec(source);
    if (!found) continue;
    const line = index + 1;
    const [, only, arrow = '', rest = ''] = found;
    const [word = ''] = rest.trim().split(/\s/, 1);
    if (!word) throw refuse(line, 'the annotation is empty');
    const revisions = namesIn(only);
    // The annotations of other revisions do not come between.
    const previous = annotations.findLast(
      (one) => !revisions || (one.revisions?.some((name) => revisions.includes(name)) ?? true),
    );
    if (arrow === '|' && !previous) throw refuse(line, 'no annotation comes before this //~|');
    const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointedAt(line, arrow);
    const kind = rustKind(word);
    const text = rest.trim().slice(kind ? word.length : 0);
    annotations.push({ line, revisions, target, kind, text: text.trim(), form: 'part' });
  }
  return annotations;
}

function uiTestAnnotations(lines: string[], refuse: Refuse): RustAnnotation[] {
  const annotations: RustAnnotation[] = [];
  /** Each `//~|` that starts a group waits for the `//~v` that ends it. */
  let waiting: RustAnnotation[] = [];
  for (const [index, source] of lines.entries()) {
    const found = !DIRECTIVE.test(source) && /\/\/~(?:\[([^\]]*)\]\s*)?(\||\^+|v+)?(.*)/s.exec(source);
    if (!found) continue;
    const line = index + 1;
    const [, only, arrow = '', rest = ''] = found;
    const previous = annotations.at(-1);
    const follows = previous?.line === line - 1 ? previous.target : undefined;
    const target = arrow === '|' ? follows : pointedAt(line, arrow);
    const expects = expectation(rest.trim());
    if (!expects) throw refuse(line, NO_KIND);
    const annotation = { line, revisions: namesIn(only), target, ...expects };
    annotations.push(annotation);
    if (target === undefined) waiting.push(annotation);
    else if (arrow.startsWith('v') && previous?.line === line - 1) {
      for (const one of waiting) one.target = target;
      waiting = [];
    } else if (waiting.length > 0) break;
  }
  if (waiting[0]) throw refuse(waiting[0].line, 'no annotation is next to this //~|');
  return annotations;
}

function expectation(rest: string): Pick<RustAnnotation, 'kind' | 'text' | 'form'> | undefined {
  const [, word = '', text = ''] = /^([\w:]*)(.*)/s.exec(rest) ?? [];
  const kind = rustKind(word);
  if (kind) return word.endsWith(':') && text ? { kind, ...textOrPattern(text.trim()) } : undefined;
  return word && !text && !word.endsWith(':') ? { kind: 'error', text: word, form: 'code' } : undefined;
}
