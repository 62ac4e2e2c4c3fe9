// Flattens the compiler's messages into what annotations can match. Each runner has its own idea of a message's line.
import { linesOf } from '../../kit/lines.js';
import { rustKind } from './comments.js';
import type { RustMessage, RustSpan } from './messages.js';

export interface RustRemark {
  /** Undefined unless it is in the test's file. */
  line?: number;
  kind?: string;
  text: string;
  /** compiletest puts it before the text, so that an annotation can ask for columns. */
  place?: string;
  code?: string;
}

export function compiletestRemarks(message: RustMessage, file: string, inherited?: RustSpan): RustRemark[] {
  const callSite = (span: RustSpan): RustSpan =>
    span.file_name === file || !span.expansion ? span : callSite(span.expansion.span);
  const here = message.spans
    .map((span) => ({ isPrimary: span.is_primary, span: callSite(span) }))
    .filter(({ span }) => span.file_name === file);
  const primary = here.find(({ isPrimary }) => isPrimary)?.span ?? inherited;
  const line = primary?.line_start;
  const place =
    primary && `${primary.line_start}:${primary.column_start}: ${primary.line_end}:${primary.column_end}: `;

  const remarks = linesOf(message.message).map((text, index): RustRemark => {
    const kind = index === 0 ? rustKind(message.level) : undefined;
    return { line, kind, place, text: message.code ? `${text} [${message.code.code}]` : text };
  });
  if (primary)
    for (const [index, text] of linesOf(primary.suggested_replacement ?? '').entries())
      remarks.push({ line: primary.line_start + index, kind: 'suggestion', text });
  for (let frame = primary?.expansion; frame; frame = frame.span.expansion) {
    const text = `in this expansion of ${frame.macro_decl_name ?? ''}`;
    if (frame.span.file_name === file) remarks.push({ line: frame.span.line_start, kind: 'note', text });
  }
  for (const { span } of here)
    if (typeof span.label === 'string')
      remarks.push({ line: span.line_start, kind: 'note', text: span.label });
  return [...remarks, ...message.children.flatMap((child) => compiletestRemarks(child, file, primary))];
}

export function uiTestRemarks(message: RustMessage, file: string, inherited?: number): RustRemark[] {
  const firstLine = (primary: boolean): number | undefined =>
    message.spans.map((span) => lineOf(span, file, primary)).find((line) => line !== undefined);
  const line = firstLine(true) ?? firstLine(false) ?? inherited;
  return [
    { line, kind: rustKind(message.level), text: message.message, code: message.code?.code },
    ...message.children.flatMap((child) => uiTestRemarks(child, file, line)),
  ];
}

/** The call of a macro comes before its definition. */
function lineOf(span: RustSpan, file: string, primary: boolean): number | undefined {
  const { expansion, is_primary: isPrimary } = span;
  if (expansion) {
    const line = lineOf(expansion.span, file, !primary || isPrimary);
    if (line !== undefined) return line;
    if (span.file_name !== file)
      return !primary && isPrimary ? lineOf(expansion.span, file, false) : undefined;
  }
  return (!primary || isPrimary) && span.file_name === file ? span.line_start : undefined;
}
