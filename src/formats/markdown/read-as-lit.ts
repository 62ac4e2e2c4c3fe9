// A page that only shows a RUN: line is detected as a lit test, and could pass with its own commands unread.
import type { Finding } from '../../script/lint/check.js';
import type { Format, FormatOptions, Task } from '../format.js';

const TRANSCRIPT = /(?:```|~~~) *(?:console|trycmd)(?!\S).*\n(?:[ \t>]*(?:#.*)?\n)*[ \t>]*\$ /i;

/** This adds to a lit format the warning that a page's console blocks do not run. */
export function withPageWarning(lit: Format): Format {
  return {
    ...lit,
    run(test, task, settings) {
      for (const { line, code, message } of findings(task, settings.options))
        test.warn({ code, message }, line);
      return lit.run(test, task, settings);
    },
    check: async (task, settings) => [
      ...findings(task, settings.options),
      ...((await lit.check?.(task, settings)) ?? []),
    ],
  };
}

function findings({ path, source }: Task, options: FormatOptions & { format?: string }): Finding[] {
  if (options.format || !/\.(?:md|markdown)$/i.test(path)) return [];
  const text = source.toString('latin1');
  const at = text.search(TRANSCRIPT);
  // A lit test that is written in Markdown hides its RUN lines in comments.
  if (at < 0 || !text.replace(/<!--[^]*?-->/g, '').includes('RUN:')) return [];
  return [
    {
      line: text.slice(0, at).split('\n').length,
      level: 'warning',
      code: 'never-runs',
      message:
        'this block is not run, because the page contains RUN: and was read as a lit test; set the format option to markdown to run it, or to llvm-lit or rust-lit if that is meant',
    },
  ];
}
