// The action's entry point. The runner gives it no argument; cache/files.ts starts it with some, and that
// process loads only the cache's client.
import { runProcess } from '../runner/signals.js';

const args = process.argv.slice(2);
void (args.length > 0
  ? import('./cache/client.js').then(({ useCache }) => useCache(args))
  : runProcess(async () => (await import('./dispatch.js')).main()));
