// What tells a matrix leg that has no `name` from the others of its job.
import type { Options } from '../../config/project.js';
import { SHARD } from '../../config/value-types.js';
import { digest } from '../../results/digest.js';
import { oneLine, shorten } from '../../util/text.js';

const MAX_LABEL = 100;

/** As in `os=ubuntu-latest, node=24`. Undefined outside a matrix, and where `name` does the job. */
export function matrixLeg(
  { name, matrix }: Pick<Options, 'name' | 'matrix'>,
  isShard: boolean,
): string | undefined {
  if (name !== undefined || matrix === undefined) return undefined;
  // A shard is named already, and its value has the id of a plan, which changes from run to run.
  const label = describe(matrix, (value) => !(isShard && SHARD.parse(value)));
  return label ? shortenDistinctly(label, MAX_LABEL) : undefined;
}

/** Texts that differ only in what is cut still differ. */
export function shortenDistinctly(text: string, limit: number): string {
  const line = oneLine(text);
  return line.length <= limit ? line : `${shorten(line, limit - 9)} ${digest(text).slice(0, 8)}`;
}

function describe(matrix: string, isKept: (value: string) => boolean): string {
  let values: unknown;
  try {
    values = JSON.parse(matrix);
  } catch {
    return matrix;
  }
  if (typeof values !== 'object') return matrix;
  return Object.entries(values ?? {})
    .map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)] as const)
    .filter(([, value]) => isKept(value))
    .map(([key, value]) => `${key}=${value}`)
    .join(', ');
}
