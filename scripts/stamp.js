// Remembers what a build step read and wrote, so that it is not repeated for nothing.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** Of names and contents, because a checkout changes times. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  const visit = (file) => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of fs.readdirSync(file).sort()) visit(path.join(file, name));
    else if (stats) hash.update(`${file}\0${stats.size}\0`).update(fs.readFileSync(file));
  };
  paths.forEach(visit);
  return hash.digest('hex');
}

/** Runs `step`, unless the files and folders named are as its last success left them. */
export async function unlessCurrent(stamp, { inputs, outputs }, step) {
  // Taken first, so that an edit made during the step counts as a change.
  const read = fingerprint(inputs);
  const state = () => `${read} ${fingerprint(outputs)}\n`;
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === state()) return;
  fs.rmSync(stamp, { force: true });
  await step();
  fs.mkdirSync(path.dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, state());
}
