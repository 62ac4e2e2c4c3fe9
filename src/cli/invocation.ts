// How the user starts txtest, for the commands that it suggests.
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../process/lookup.js';
import { ancestors } from '../util/paths.js';
import { shellQuote } from '../util/shell-quote.js';

/** Never `npx` without a local install, since that would fetch whichever package has the name. */
export function invocation(): string {
  const script = process.argv[1] ?? '';
  const isInProject = ancestors(process.cwd()).some((folder) => {
    const modules = path.join(folder, 'node_modules');
    return script.startsWith(modules + path.sep) && fs.existsSync(path.join(modules, '.bin', 'txtest'));
  });
  if (isInProject) return 'npx txtest';
  // While it runs, npx has its own cache on PATH.
  const onPath = findProgram('txtest', process.env.PATH ?? '', process.cwd());
  return onPath && !onPath.split(path.sep).includes('_npx') ? 'txtest' : `node ${shellQuote(script)}`;
}
