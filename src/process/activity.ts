// Tells a program that waits from one that has yet to get its turn on a busy machine. It needs Linux's /proc.
import fs from 'node:fs';

/** Whether a thread of the process or of a descendant is running, ready to run or waiting for the disk. */
export function isBusy(pid: number): boolean {
  let threads: string[];
  try {
    threads = fs.readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`);
  } catch {
    return false;
  }
  return threads.some((thread) => {
    const stat = read(`${thread}/stat`);
    if (/^\) [RD]/.test(stat.slice(stat.lastIndexOf(')')))) return true;
    return (read(`${thread}/children`).match(/\d+/g) ?? []).map(Number).some(isBusy);
  });
}

/** Threads come and go. */
function read(file: string): string {
  try {
    return fs.readFileSync(file, 'latin1');
  } catch {
    return '';
  }
}
