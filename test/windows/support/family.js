// family FILE stay|leave: starts a child that never ends, writes its number to FILE, and then stays or leaves.
import { spawn } from 'node:child_process';
import fs from 'node:fs';

const [file, then] = process.argv.slice(2);
// Detached, or Node itself would end the child with its parent.
const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 600_000)'], {
  detached: true,
  stdio: 'ignore',
});
fs.writeFileSync(file, String(child.pid));
console.log('started');
if (then === 'leave') child.unref();
