// An ESLint rule against files that import each other in a circle. The usual plugins pass over `import type`.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** Static and dynamic imports, and re-exports, of the project's own files. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = path.resolve(path.dirname(file), fileName.replace(/\.js$/, '.ts'));
    return fileName.startsWith('.') && fs.existsSync(target) ? { target, pos } : [];
  });
}

const known = new Map();

function targetsOf(file) {
  const { mtimeMs } = fs.statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs)
    known.set(file, { mtimeMs, imports: importsIn(file, fs.readFileSync(file, 'utf8')) });
  return known.get(file).imports.map(({ target }) => target);
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(from, to) {
  const routes = new Map([[from, [from]]]);
  for (const [file, route] of routes) {
    if (file === to) return route;
    for (const next of targetsOf(file)) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return undefined;
}

export const noImportCycle = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const files = chain(target, filename)?.map((file) => path.relative(cwd, file));
        if (files)
          context.report({
            loc: sourceCode.getLocFromIndex(pos),
            message: `An import cycle: ${files.join(' → ')}.`,
          });
      }
    },
  }),
};
