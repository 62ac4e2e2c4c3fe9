// The declaration files that the library's entry points need, and no others.
import fs from 'node:fs';
import path from 'node:path';

/** Pairs of a name in dist/ and its content. */
export function declarationFiles(entries) {
  const files = new Map();
  const visit = (module) => {
    const name = module.replace(/\.js$/, '.d.ts');
    if (files.has(`types/${name}`)) return;
    const text = fs.readFileSync(
      path.join(fs.existsSync(path.join('src', name)) ? 'src' : 'build', name),
      'utf8',
    );
    files.set(`types/${name}`, text);
    for (const [, target] of text.matchAll(/from '(\.[^']+)'/g))
      visit(path.posix.join(path.posix.dirname(name), target));
  };
  entries.forEach(visit);
  return [...files];
}
