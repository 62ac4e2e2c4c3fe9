// For each task that rewrites text, which bytes of its input it keeps. Loaded only when an input has a secret.
import { unescape } from '../txtar/escape.js';
import { asBuffer, EMPTY, toBytes, toText } from '../util/bytes.js';
import { expand } from '../util/expand.js';
import type { Span } from '../util/secrets.js';
import { type Variable, Variables } from '../util/variables.js';
import { type replaceAll, replacementParts } from './regexp.js';
import { type RewritePart, remnantsOf, replacing } from './remnants.js';
import { toTemplate } from './template.js';
import { replacer, type TRANSFORMS } from './transforms.js';

type Rewrites = typeof TRANSFORMS & { replaceAll: typeof replaceAll; toTemplate: typeof toTemplate };

/** These tasks give a changed copy of a text, so they run only through `rewrite`. */
export type RewriteTask = keyof Rewrites;

/** A name has a limit, so that many an unclosed `${` takes linear time. */
const VARIABLE = /\$(?:\{[^}]{0,256}\}|\{|[*#$@!?\d-]|\w+)/g;

/** A task that rewrites text does not compile without an entry here. */
const TRACES: { [T in RewriteTask]: (...args: Parameters<Rewrites[T]>) => Iterable<RewritePart> } = {
  replaceAll: replacementParts,
  replace(data, pairs) {
    const { olds, change } = replacer(pairs);
    return replacing(data, olds, (old) => Buffer.from(change(old.toString('latin1')), 'latin1'));
  },
  unquote: (data) => replacing(data, /(?<=^|\n)>/g, () => EMPTY),
  unescape: (data) => replacing(data, /\\(?:x..|.)/gs, (escape) => unescape(escape) ?? escape),
  toDos: (data) => replacing(data, /(?<!\r)\n/g, () => Buffer.from('\r\n')),
  expand: (data, env) => replacing(data, VARIABLE, expander(env)),
  *toTemplate(old, actual, env) {
    const template = toTemplate(old, actual, env);
    const valueOf = expander(env);
    let at = 0;
    // The template expands to the input, so each of its variables has taken the place of its value.
    for (const part of replacing(template, VARIABLE, (variable) => variable)) {
      if (Array.isArray(part)) yield [at, (at += part[1] - part[0])];
      else {
        at += valueOf(part).length;
        yield part;
      }
    }
  },
};

/** This gives what a task leaves of the `secrets` in `input`, which is the one of its `args` that it rewrites. */
export function trace(input: Buffer, secrets: Span[], task: RewriteTask, args: unknown[]): Buffer[] {
  const parts = (TRACES[task] as (...args: unknown[]) => Iterable<RewritePart>)(...args.map(asBuffer));
  return remnantsOf(input, secrets, parts);
}

function expander(env: Variable[]): (variable: Buffer) => Buffer {
  const { get } = new Variables(env);
  return (variable) => toBytes(expand(toText(variable), get));
}
