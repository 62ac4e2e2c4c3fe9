// Reads the JSON that rustc prints on standard error.
import { toBytes, toText } from '../../../util/bytes.js';
import { linesOf } from '../../kit/lines.js';

export interface RustSpan {
  file_name: string;
  byte_start: number;
  byte_end: number;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  label?: string | null;
  suggested_replacement?: string | null;
  suggestion_applicability?: string | null;
  expansion?: { span: RustSpan; macro_decl_name?: string } | null;
}

export interface RustMessage {
  message: string;
  level: string;
  code?: { code: string } | null;
  spans: RustSpan[];
  children: RustMessage[];
  rendered?: string | null;
}

export interface CompilerReport {
  messages: RustMessage[];
  /** What a user would have seen. A line that is no diagnostic stays as it is. */
  rendered: Buffer;
}

export function readReport(stderr: Buffer): CompilerReport {
  const messages: RustMessage[] = [];
  if (!stderr.includes('{')) return { messages, rendered: stderr };
  const texts = linesOf(toText(stderr)).map((line) => {
    const value = parseObject(line);
    if (isMessage(value)) {
      messages.push(value);
      return value.rendered ?? '';
    }
    if (Array.isArray(value?.future_incompat_report)) return futureReport(value.future_incompat_report);
    return value && ('artifact' in value || 'unused_extern_names' in value) ? '' : `${line}\n`;
  });
  return { messages, rendered: toBytes(texts.join('')) };
}

/** Clippy's own runner gives its tests some crates, such as syn and serde, that Cargo has built. */
export function missingCrateHints(messages: RustMessage[]): string[] {
  const isMissing = messages.some(({ code }) => ['E0432', 'E0433', 'E0463'].includes(code?.code ?? ''));
  return isMissing
    ? ['if that needs a crate from elsewhere, add --extern NAME=FILE to the command option']
    : [];
}

function futureReport(items: unknown[]): string {
  const texts = items.map((item) => {
    const text = isRecord(item) && isMessage(item.diagnostic) ? item.diagnostic.rendered : undefined;
    return `Future breakage diagnostic:\n${text ?? 'Not rendered'}`;
  });
  return texts.length > 0 ? `Future incompatibility report: ${texts.join('')}` : '';
}

function parseObject(line: string): Record<string, unknown> | undefined {
  if (!line.startsWith('{')) return undefined;
  try {
    return JSON.parse(line) as Record<string, unknown>;
  } catch {
    // A procedural macro may print anything.
    return undefined;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

function isOptionalText(value: unknown): boolean {
  return isAbsent(value) || typeof value === 'string';
}

function isMessage(value: unknown): value is RustMessage {
  if (!isRecord(value)) return false;
  const { message, level, code, spans, children, rendered } = value;
  return (
    typeof message === 'string' &&
    typeof level === 'string' &&
    isOptionalText(rendered) &&
    (isAbsent(code) || (isRecord(code) && typeof code.code === 'string')) &&
    Array.isArray(spans) &&
    spans.every(isSpan) &&
    Array.isArray(children) &&
    children.every(isMessage)
  );
}

const NUMBERS = ['byte_start', 'byte_end', 'line_start', 'line_end', 'column_start', 'column_end'];

function isSpan(value: unknown): value is RustSpan {
  if (!isRecord(value)) return false;
  const { expansion } = value;
  return (
    typeof value.file_name === 'string' &&
    typeof value.is_primary === 'boolean' &&
    NUMBERS.every((key) => Number.isInteger(value[key])) &&
    [value.label, value.suggested_replacement].every(isOptionalText) &&
    (isAbsent(expansion) || (isRecord(expansion) && isSpan(expansion.span)))
  );
}
