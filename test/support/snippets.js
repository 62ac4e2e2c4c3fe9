// The pages of the manual, and the fenced blocks in them.
import path from 'node:path';
import { filesIn, read, ROOT } from './files.js';

export const PAGES = [
  path.join(ROOT, 'README.md'),
  path.join(ROOT, 'SECURITY.md'),
  ...filesIn(path.join(ROOT, 'docs')).filter((file) => file.endsWith('.md')),
];

export const SNIPPETS = PAGES.flatMap((page) => {
  const whole = read(page);
  return [...whole.matchAll(/^ *(`{3,})(\S*)(.*)\n([^]*?)^ *\1$/gm)].map(
    ({ 2: language, 3: attributes, 4: text, index }) => ({
      place: `${path.relative(ROOT, page)}:${whole.slice(0, index).split('\n').length}`,
      page: path.relative(ROOT, page),
      language,
      attributes,
      text,
    }),
  );
});

/** A block that shows only steps gets the rest of a workflow around it. */
export function asWorkflow(text) {
  const head = 'on: pull_request\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n';
  return text.startsWith('- ') ? head + text.replace(/^(?=.)/gm, '      ') : text;
}
