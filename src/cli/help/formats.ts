// `txtest help formats`.
import { ALL_OPTIONS } from '../../config/options.js';
import type { FormatName } from '../../formats/index.js';
import { flagRows } from './flags.js';
import { optionsIn } from './groups.js';
import type { HelpLayout } from './layout.js';

const FORMAT_SUMMARIES: Record<FormatName, string> = {
  txtar: "A script and its files, as in Go's testscript.",
  markdown: 'The `console` blocks of a README or another Markdown page.',
  cram: 'Shell sessions in `.t` files, as in cram and dune.',
  atr: 'Transcripts of one program in `.t` files.',
  'llvm-lit': "LLVM's shell tests, with `RUN:` lines.",
  'rust-lit': "Tests for Rust's lit crate, with `RUN:` and `CHECK:` lines.",
  ui: 'Source files with `.stderr` files and `//~ ERROR` comments.',
  typescript: "Cases of several files with baselines, as in TypeScript's suite.",
  insta: 'The `.snap` snapshots of insta and insta-cmd.',
  txtartesting: 'Archives with an `input`, and an `output` or an `error`.',
  jq: "jq's `.test` files, in which each case is a test.",
  whiley: "Whiley's `.test` files, with source files and expected errors.",
  paired: 'Inputs in `testcases/`, with their outputs in `solutions/`.',
  agreement: 'Inputs for which two commands must print the same output.',
};

export function formatsHelp(layout: HelpLayout): string[] {
  return [
    layout.paragraph(
      "txtest also runs other tools' test files. It does not look for them by default, so name them in the arguments, or under `paths` in `txtest.yaml`.",
    ),
    layout.section(
      'Examples',
      layout.rows([
        ["txtest 'tests/*.t'", 'Run cram tests.'],
        ['txtest README.md', 'Check the `console` blocks of a README.'],
        ["txtest 'ui/*.c' --command 'cc -fsyntax-only {}'", "Check a compiler's messages for each file."],
      ]),
    ),
    layout.section('Formats', layout.rows(Object.entries(FORMAT_SUMMARIES))),
    layout.section(
      'Flags of run, list, check and plan',
      layout.rows(flagRows(optionsIn('formats', ALL_OPTIONS))),
    ),
  ];
}
