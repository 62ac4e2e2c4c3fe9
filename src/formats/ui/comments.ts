// Parses the `//@` directives and `//~` annotations of a UI test.
import type { Harness } from '../kit/harness.js';

interface Comment {
  line: number;
  /** Those that it applies to. Undefined for all. */
  revisions?: string[];
}

export interface UiDirective extends Comment {
  name: string;
  value: string;
}

export interface UiAnnotation extends Comment {
  /** The line of the diagnostic. Undefined for one that has none in this file. */
  target?: number;
  kind: string;
  text: string;
}

interface Comments {
  revisions: string[];
  directives: UiDirective[];
  annotations: UiAnnotation[];
}

// Another language's comment marker may come first.
const DIRECTIVE = /^[\s#;%-]*\/\/@(.*)/s;
export const ANNOTATION = /\/\/(?:\[([\w\-, ]{0,200})\])?~/;
const AFTER_MARK = /^(\^+|v+|[|?])?\s*(ERROR|WARNING|WARN|NOTE|HELP|SUGGESTION)\b:?(.*)/is;
export const MISTYPED = /\/\/ +~[\^v|?]* *(?:ERROR|WARN|NOTE|HELP)/;

export function parseComments(harness: Harness): Comments {
  const directives: UiDirective[] = [];
  const annotations: UiAnnotation[] = [];
  for (const [index, text] of harness.lines.entries()) {
    const line = index + 1;
    const mark = ANNOTATION.exec(text);
    const rest = mark ? text.slice(mark.index + mark[0].length) : '';
    // A directive's value may contain the mark, as in a rule that removes it.
    const isAnnotated = mark && (!DIRECTIVE.test(text) || AFTER_MARK.test(rest));
    const directive = DIRECTIVE.exec(isAnnotated ? text.slice(0, mark.index) : text)?.[1]?.trim();
    if (directive !== undefined) {
      const [, only, name, value = ''] =
        /^(?:\[([^\]]*)\]\s*)?([\w.-]+)(?:[: ](.*))?$/s.exec(directive) ?? [];
      if (!name) throw harness.syntaxError(line, 'a directive is //@ name, or //@ name: value');
      directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
    }
    if (isAnnotated) {
      const annotation = parseAnnotation(harness, line, rest, annotations.at(-1));
      annotations.push({ ...annotation, revisions: namesIn(mark[1]) });
    } else if (MISTYPED.test(text)) {
      harness.test.warn(
        { code: 'never-runs', message: 'this annotation is ignored, because a space comes between // and ~' },
        line,
      );
    }
  }

  const revisions: string[] = [];
  for (const { line, name, value } of directives) {
    if (name !== 'revisions') continue;
    if (!/^[\w\s-]+$/.test(value))
      throw harness.syntaxError(line, 'revisions needs names, with spaces between');
    revisions.push(...value.split(/\s+/));
  }
  for (const comment of [...directives, ...annotations]) {
    const unknown = comment.revisions?.find((name) => !revisions.includes(name));
    if (unknown !== undefined) throw harness.syntaxError(comment.line, `there is no revision [${unknown}]`);
  }
  return { revisions: [...new Set(revisions)], directives, annotations };
}

function parseAnnotation(
  harness: Harness,
  line: number,
  rest: string,
  previous?: UiAnnotation,
): UiAnnotation {
  const [, arrow = '', kind, text = ''] = AFTER_MARK.exec(rest) ?? [];
  if (!kind)
    throw harness.syntaxError(line, 'an annotation needs a kind: ERROR, WARN, NOTE, HELP or SUGGESTION');
  if (arrow === '|' && !previous) throw harness.syntaxError(line, 'no annotation comes before this //~|');
  const pointed = line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
  const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointed;
  if (target !== undefined && (target < 1 || target > harness.lines.length))
    throw harness.syntaxError(line, 'the annotation points outside the file');
  return { line, target, kind: kindOf(kind.toLowerCase()), text: text.trim() };
}

/** A level that is not known counts as an error, so that it cannot go unnoticed. */
export function kindOf(level: string): string {
  if (level.startsWith('warn')) return 'warning';
  if (level === 'info' || level === 'remark') return 'note';
  return ['note', 'help', 'suggestion'].includes(level) ? level : 'error';
}

export function namesIn(list: string | undefined): string[] | undefined {
  return list?.split(',').map((name) => name.trim());
}
