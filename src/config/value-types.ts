// The types of value that options take.
import path from 'node:path';
import { isScriptByName } from '../formats/detectors.js';
import type { Rule } from '../match/normalize.js';
import { LONGEST_TIMER_MS, parseDuration } from '../util/duration.js';
import type { ValueType } from './option-types.js';

const STRING = { type: 'string' };

export function textType(placeholder: string): ValueType<string> {
  return {
    placeholder,
    wanted: `a ${placeholder.toLowerCase()}`,
    schema: STRING,
    parse: (text) => text || undefined,
  };
}

export function pathType(placeholder: string): ValueType<string> {
  return { ...textType(placeholder), isPath: true, record: (file) => path.resolve(file) };
}

export function choiceType<T extends string>(
  choices: readonly T[],
  placeholder = choices.join('|'),
): ValueType<T> {
  return {
    placeholder,
    wanted: choices.join(' or '),
    schema: { enum: choices },
    parse: (text) => choices.find((choice) => choice === text),
  };
}

export function countType(least: 0 | 1): ValueType<number> {
  return {
    placeholder: 'N',
    wanted: `a whole number from ${least} up`,
    schema: { type: 'integer', minimum: least },
    parse: (text) => (/^(?:0|[1-9]\d{0,8})$/.test(text) && Number(text) >= least ? Number(text) : undefined),
  };
}

export interface Duration {
  ms: number;
  text: string;
}

export const DURATION: ValueType<Duration> = {
  placeholder: 'DURATION',
  wanted: 'a duration above zero with a unit, such as 90s or 2m',
  schema: STRING,
  parse(text) {
    const ms = parseDuration(text) ?? 0;
    return ms > 0 ? { ms: Math.min(ms, LONGEST_TIMER_MS), text } : undefined;
  },
  record: ({ text }) => text,
};

export const DELAY: ValueType<Duration> = {
  ...DURATION,
  wanted: 'a duration with a unit, such as 30s',
  schema: { anyOf: [STRING, { const: 0 }] },
  parse: (text) => (parseDuration(text) === 0 ? { ms: 0, text } : DURATION.parse(text)),
};

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
  /** The id of the plan that it belongs to. */
  plan?: string;
}

export const SHARD: ValueType<Shard> = {
  placeholder: 'I/N',
  wanted: 'a shard and the number of shards, such as 2/4, counting from 1; or a value from a plan',
  schema: STRING,
  parse(text) {
    const [, index = 0, count = 0, plan] = /^(\d{1,9})\/(\d{1,9})(?:@([\da-f]{16}))?$/.exec(text) ?? [];
    return +index >= 1 && +index <= +count ? { index: +index, count: +count, plan } : undefined;
  },
};

export const SHARD_COUNT: ValueType<number | 'auto'> = {
  placeholder: 'N|auto',
  wanted: `auto, or ${countType(1).wanted}`,
  schema: { anyOf: [countType(1).schema, { const: 'auto' }] },
  parse: (text) => (text === 'auto' ? text : countType(1).parse(text)),
};

/** A later line of a secret that was pasted into the list, rather than a name. */
const SPILLED = /^(?:-----|[^=]*[+/]|(?=[^=]*[a-z])(?=[^=]*\d)[^\W_]{20,}(?:=|$))/;

export const VARIABLE: ValueType<{ name: string; value?: string }> = {
  placeholder: 'NAME[=VALUE]',
  wanted: 'NAME=value or NAME, but not WORK; pass a value of several lines by its name alone',
  schema: STRING,
  parse(text) {
    const [, name, value] = /^([^\s=]+)(?:=(.*))?$/s.exec(text) ?? [];
    return name && name !== 'WORK' && !SPILLED.test(name) ? { name, value } : undefined;
  },
  show: (text) => (SPILLED.test(text) ? '…' : text.replace(/=.*/s, '=…')),
};

export const PROGRAM: ValueType<string> = {
  placeholder: 'NAME',
  wanted: 'the name of one program, without a folder',
  schema: STRING,
  parse: (text) => (/^[^\s/\\,]+$/.test(text) ? text : undefined),
};

export const OUTPUT_FILE: ValueType<string> = {
  ...pathType('FILE'),
  wanted: 'a file whose name is not that of a test',
  // `--json *.txtar` is a forgotten name, and must not cost the first test.
  parse: (text) => (text === '' || text === '-' || isScriptByName(path.resolve(text)) ? undefined : text),
};

export const RULE: ValueType<Rule> = {
  placeholder: 'RULE',
  wanted: 'PATTERN => REPLACEMENT, where the replacement may be empty',
  schema: STRING,
  parse(text) {
    const [, pattern, replacement = ''] = /^(.+?) =>(?: (.*))?$/s.exec(text) ?? [];
    return pattern ? { pattern, replacement } : undefined;
  },
  record: ({ pattern, replacement }) => `${pattern} => ${replacement}`,
};

export const SUBSTITUTION: ValueType<{ name: string; value: string }> = {
  placeholder: 'NAME=VALUE',
  wanted: 'NAME=value',
  schema: STRING,
  parse(text) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    return name ? { name, value } : undefined;
  },
  record: ({ name, value }) => `${name}=${value}`,
  // lit applies each once, in order. A suite's come as early as they can, so that they can use the top level's, but
  // after any of those that uses them, or that has a longer name which they would break up.
  extend(own, inherited) {
    const nameOf = (text: string): string => text.replace(/^@|=.*/gs, '');
    const joined = inherited.filter((text) => !own.some((other) => nameOf(other) === nameOf(text)));
    let at = 0;
    for (const text of own) {
      at = Math.max(at, joined.findLastIndex((other) => other.includes(nameOf(text))) + 1);
      joined.splice(at++, 0, text);
    }
    return joined;
  },
};

export const NUMBER_RANGE: ValueType<{ least: number; most: number }> = {
  placeholder: 'N-M',
  wanted: 'a range of numbers, such as 0-699',
  schema: STRING,
  parse(text) {
    const [, least, most] = /^(\d+)-(\d+)$/.exec(text) ?? [];
    return Number(least) <= Number(most) ? { least: Number(least), most: Number(most) } : undefined;
  },
  record: ({ least, most }) => `${least}-${most}`,
};

export const CHANGE_ID: ValueType<string> = {
  placeholder: 'ID',
  wanted: 'the id of a change, which a run prints as 12 hexadecimal digits',
  schema: { type: 'string' },
  parse: (text) => (/^[\da-f]{12}$/.test(text) ? text : undefined),
};
