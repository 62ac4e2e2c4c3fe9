// gone FILE...: succeeds once no process whose number is in one of the files is alive.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code !== 'ESRCH';
  }
}

for (const file of process.argv.slice(2)) {
  const pid = Number(fs.readFileSync(file, 'utf8'));
  if (!(pid > 0)) throw new Error(`${file} holds no number`);
  for (let tries = 0; isAlive(pid); tries++) {
    if (tries === 100) throw new Error(`${file}: process ${pid} is alive`);
    await sleep(50);
  }
}
