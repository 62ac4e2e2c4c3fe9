// A compiler with rustc's flags and JSON, for a language of one statement on each line:
//   error TEXT, warning TEXT   a diagnostic; `OLD => A | B` in the text suggests replacements for OLD
//   late TEXT                  an error, unless the source is only checked
//   use NAME                   an error unless that crate was built
//   flags                      a warning that quotes --cfg, and each --show
//   sh COMMAND                 a line of the program
// `if CFG ` may come before any. `fine` says nothing, and neither does a line that starts with it.
import fs from 'node:fs';
import path from 'node:path';

const args = process.argv.slice(2);
const after = (flag) =>
  args.flatMap((arg, at) => (arg === flag ? args[at + 1] : (arg.split(`${flag}=`)[1] ?? [])));

function compile(file) {
  const source = fs.readFileSync(file === '-' ? 0 : file, 'utf8');
  const links = !after('--emit').includes('metadata') || after('--emit').includes('link');
  const program = ['#!/bin/sh'];
  let offset = 0;
  for (const [index, line] of source.split('\n').entries()) {
    const [, cfg, word, text] = /^(?:if (\w+) )?(\w*) ?(.*?) *(?:\/\/.*)?\r?$/.exec(line);
    const report = (level, message) => {
      const [, old, choices] = /(\w+) => (.*)/.exec(message) ?? [];
      const start = offset + (old ? line.indexOf(old) : 0);
      const span = {
        ...{ file_name: file, byte_start: start, byte_end: start + (old?.length ?? 0), is_primary: true },
        ...{ line_start: index + 1, line_end: index + 1, column_start: 1, column_end: 2 },
      };
      const children = (choices?.split(' | ') ?? []).map((choice) => ({
        ...{ level: 'help', message: `try ${choice}`, children: [] },
        spans: [{ ...span, suggested_replacement: choice }],
      }));
      const rendered = `${level}: ${message}\n --> ${file}:${index + 1}:1\nLL | ${line.trimEnd()}\n`;
      const code = { code: 'clippy::some_lint' };
      console.error(JSON.stringify({ level, message, code, spans: [span], children, rendered }));
      if (level === 'error') process.exitCode = 1;
    };
    const isBuilt = () => after('-L').some((folder) => fs.existsSync(path.join(folder, `lib${text}.rlib`)));
    if (!cfg || after('--cfg').includes(cfg)) {
      if (word === 'error' || word === 'warning') report(word, text);
      if (word === 'late' && links) report('error', text);
      if (word === 'use' && !isBuilt()) report('error', `no crate ${text}`);
      if (word === 'flags') report('warning', [...after('--cfg'), ...after('--show')].join(' '));
      if (word === 'sh') program.push(text);
    }
    offset += Buffer.byteLength(line) + 1;
  }
  if (process.exitCode || !links) return;
  const [output = path.join(after('--out-dir')[0], `lib${path.parse(file).name}.rlib`)] = after('-o');
  fs.writeFileSync(output, `${program.join('\n')}\n`, { mode: 0o755 });
}

if (args.includes('-vV'))
  console.log('host: x86_64-unknown-linux-gnu\nrelease: 1.85.0\nLLVM version: 19.1.7');
else if (args.includes('--print=cfg'))
  console.log(
    '/none\n/none/lib\npanic="unwind"\ntarget_arch="x86_64"\ntarget_os="linux"\ntarget_pointer_width="64"',
  );
else compile(args[0]);
