// The options that only formats other than txtar read.
import { choiceForm, type Form, list, optional, textForm } from './option-types.js';

const RULE: Form<{ pattern: string; replacement: string }> = {
  placeholder: 'RULE',
  wanted: 'PATTERN => REPLACEMENT, where the replacement may be empty',
  parse(text) {
    const [, pattern, replacement = ''] = /^(.+?) =>(?: (.*))?$/s.exec(text) ?? [];
    return pattern ? { pattern, replacement } : undefined;
  },
};

const SUBSTITUTION: Form<{ name: string; value: string }> = {
  placeholder: 'NAME=VALUE',
  wanted: 'NAME=value',
  parse(text) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    return name ? { name, value } : undefined;
  },
};

const RANGE: Form<{ least: number; most: number }> = {
  placeholder: 'N-M',
  wanted: 'a range of numbers, such as 0-699',
  parse(text) {
    const [, least, most] = /^(\d+)-(\d+)$/.exec(text) ?? [];
    return Number(least) <= Number(most) ? { least: Number(least), most: Number(most) } : undefined;
  },
};

export const FORMAT_OPTIONS = {
  command: optional(
    'The program that gets each case: as the file `{}`, or else on standard input.',
    textForm('WORDS'),
  ),
  reference: optional(
    'A second such program, whose output must agree with that of `command`.',
    textForm('WORDS'),
  ),
  expected: optional(
    "Where a test's expected output is, from the test's folder; `{}` is its name without the ending.",
    textForm('TEMPLATE'),
    "the format's own place",
  ),
  compare: optional('How txtartesting compares output.', choiceForm(['text', 'json'] as const), '`text`'),
  diagnostics: optional(
    "A pattern with named groups that reads the compiler's diagnostics.",
    textForm('PATTERN'),
  ),
  codes: optional('The numbers of the diagnostics to check.', RANGE, 'all'),
  normalize: list('`PATTERN => REPLACEMENT`, applied to output before it is compared.', RULE),
  features: list(
    "What holds for lit's `REQUIRES`, `UNSUPPORTED` and `XFAIL`, and for `ignore-` and `only-` in UI tests.",
    textForm('NAME'),
  ),
  substitutions: list("lit's substitutions, such as `%cc=clang`, and Rust lit's constants.", SUBSTITUTION),
};
