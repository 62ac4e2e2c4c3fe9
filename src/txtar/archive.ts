// The txtar format: a comment, then sections that each follow a `-- name --` line.
import { countNewlines, CR, LF, lineEnd, toBytes, toText } from '../util/bytes.js';

export interface SectionData {
  name: string;
  data: Buffer;
}

export interface ParsedSection extends SectionData {
  /** The marker's line, from 1. The data starts on the next. */
  line: number;
  /** Where the data lies in the archive's bytes. */
  start: number;
  end: number;
}

export interface ArchiveParts<S extends SectionData = SectionData> {
  comment: Buffer;
  sections: S[];
}

interface SectionMarker {
  name: string;
  start: number;
  end: number;
}

const OPEN = Buffer.from('-- ');
const NEWLINE = Buffer.of(LF);

/** Any bytes are an archive. As in Go, a last line without a newline gets one. */
export function parse(bytes: Buffer): ArchiveParts<ParsedSection> {
  const sections: ParsedSection[] = [];
  let marker = findMarker(bytes, 0);
  const comment = withFinalNewline(bytes.subarray(0, marker?.start));
  let line = 1;
  let counted = 0;
  while (marker) {
    line += countNewlines(bytes, counted, marker.start);
    counted = marker.start;
    const next = findMarker(bytes, marker.end);
    const [start, end] = [marker.end, next?.start ?? bytes.length];
    sections.push({
      name: marker.name,
      data: withFinalNewline(bytes.subarray(start, end)),
      line,
      start,
      end,
    });
    marker = next;
  }
  return { comment, sections };
}

/** The inverse of `parse`, provided that no data contains a marker line. */
export function format(archive: ArchiveParts): Buffer {
  const sections = archive.sections.flatMap(({ name, data }) => [
    toBytes(`-- ${name} --\n`),
    withFinalNewline(data),
  ]);
  return Buffer.concat([withFinalNewline(archive.comment), ...sections]);
}

/** Whether a marker with this name reads back as it. */
export function isSectionName(name: string): boolean {
  return name !== '' && name === name.trim() && !name.includes('\n');
}

export function hasMarker(data: Buffer): boolean {
  return findMarker(data, 0) !== undefined;
}

function findMarker(bytes: Buffer, from: number): SectionMarker | undefined {
  for (let start = bytes.indexOf(OPEN, from); start >= 0;) {
    const end = lineEnd(bytes, start);
    const name = start === 0 || bytes[start - 1] === LF ? markerName(bytes, start, end) : '';
    if (name) return { name, start, end };
    start = bytes.indexOf(OPEN, end);
  }
  return undefined;
}

function markerName(bytes: Buffer, start: number, end: number): string {
  const lineBreak = bytes[end - 1] !== LF ? 0 : bytes[end - 2] === CR ? 2 : 1;
  const rest = toText(bytes.subarray(start + OPEN.length, end - lineBreak));
  return rest.endsWith(' --') ? rest.slice(0, -3).trim() : '';
}

function withFinalNewline(data: Buffer): Buffer {
  return data.length === 0 || data[data.length - 1] === LF ? data : Buffer.concat([data, NEWLINE]);
}
