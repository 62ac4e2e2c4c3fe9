// The cases of a file share one buffer. What they all derive from it is worked out once, or a run would cost the
// number of cases times the size of the file.
import { decode } from '../txtar/encoding.js';
import { oncePer } from '../util/once-per.js';
import { detectFormat, type DetectionOptions } from './detect.js';
import type { FormatName } from './index.js';

/** This gives a test's bytes as UTF-8 with LF line endings, and throws as `decode` does. */
export const cleanSourceOf = oncePer((bytes: Buffer) => decode(bytes).clean);

const formatsOf = oncePer<Buffer, Map<string, FormatName>>(() => new Map());

/** A file's format is the one that the option names, or else the one that is detected. It throws if there is none. */
export function formatOf(
  file: string,
  source: Buffer,
  options: DetectionOptions & { format?: FormatName },
): FormatName {
  if (options.format) return options.format;
  const known = formatsOf(source);
  const key = JSON.stringify([file, options.preset, options.command, options.reference]);
  const format = known.get(key) ?? detectFormat(file, source, options);
  known.set(key, format);
  return format;
}
