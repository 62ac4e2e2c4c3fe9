// Parses the `//@` directives and `//~` annotations of a UI test.
import type { Harness } from '../harness.js';
import { refusal, sourceLines } from './run.js';

interface Comment {
  line: number;
  /** Those that it applies to. Undefined for all. */
  revisions?: string[];
}

export interface Directive extends Comment {
  name: string;
  value: string;
}

export interface Annotation extends Comment {
  /** The line of the diagnostic. Undefined for one that has none in this file. */
  target?: number;
  kind: string;
  text: string;
}

export interface Comments {
  revisions: string[];
  directives: Directive[];
  annotations: Annotation[];
}

// Another language's comment marker may come first.
const DIRECTIVE = /^[\s#;%-]*\/\/@(.*)/s;
export const ANNOTATION = /\/\/(?:\[([\w\-, ]{0,200})\])?~/;

export function parseComments(harness: Harness): Comments {
  const lines = sourceLines(harness);
  const directives: Directive[] = [];
  const annotations: Annotation[] = [];
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    const directive = DIRECTIVE.exec(text)?.[1]?.trim();
    const mark = ANNOTATION.exec(text);
    if (directive !== undefined) {
      const [, only, name, value = ''] =
        /^(?:\[([^\]]*)\]\s*)?([\w.-]+)(?:[: ](.*))?$/s.exec(directive) ?? [];
      if (!name) throw refusal(harness, line, 'a directive is //@ name, or //@ name: value');
      directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
    } else if (mark) {
      const rest = text.slice(mark.index + mark[0].length);
      const annotation = parseAnnotation(harness, line, rest, annotations.at(-1));
      annotations.push({ ...annotation, revisions: namesIn(mark[1]) });
    }
  }

  const revisions: string[] = [];
  for (const { line, name, value } of directives) {
    if (name !== 'revisions') continue;
    if (!/^[\w\s-]+$/.test(value)) throw refusal(harness, line, 'revisions needs names, with spaces between');
    revisions.push(...value.split(/\s+/));
  }
  for (const comment of [...directives, ...annotations]) {
    const unknown = comment.revisions?.find((name) => !revisions.includes(name));
    if (unknown !== undefined) throw refusal(harness, comment.line, `there is no revision [${unknown}]`);
  }
  return { revisions: [...new Set(revisions)], directives, annotations };
}

function parseAnnotation(harness: Harness, line: number, rest: string, previous?: Annotation): Annotation {
  const [, arrow = '', kind, text = ''] =
    /^(\^+|v+|[|?])?\s*(ERROR|WARNING|WARN|NOTE|HELP|SUGGESTION)\b:?(.*)/is.exec(rest) ?? [];
  if (!kind)
    throw refusal(harness, line, 'an annotation needs a kind: ERROR, WARN, NOTE, HELP or SUGGESTION');
  if (arrow === '|' && !previous) throw refusal(harness, line, 'no annotation comes before this //~|');
  const pointed = line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
  const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointed;
  if (target !== undefined && (target < 1 || target > sourceLines(harness).length))
    throw refusal(harness, line, 'the annotation points outside the file');
  return { line, target, kind: kindOf(kind.toLowerCase()), text: text.trim() };
}

/** A level that is not known counts as an error, so that it cannot go unnoticed. */
export function kindOf(level: string): string {
  if (level.startsWith('warn')) return 'warning';
  if (level === 'info' || level === 'remark') return 'note';
  return ['note', 'help', 'suggestion'].includes(level) ? level : 'error';
}

function namesIn(list: string | undefined): string[] | undefined {
  return list?.split(',').map((name) => name.trim());
}
