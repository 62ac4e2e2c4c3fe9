// This machine by Go's names, and what its file system can do.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { FileError, fromSystem } from '../../util/errors.js';

export const SYSTEMS =
  /^(?:aix|android|darwin|dragonfly|freebsd|hurd|illumos|ios|js|linux|nacl|netbsd|openbsd|plan9|solaris|wasip1|windows|zos)$/;
export const ARCHITECTURES =
  /^(?:386|amd64(?:p32)?|arm(?:64)?(?:be)?|loong64|mips(?:64(?:p32)?)?(?:le)?|ppc(?:64(?:le)?)?|riscv(?:64)?|s390x?|sparc(?:64)?|wasm)$/;

const GO_NAMES: Record<string, string> = {
  win32: 'windows',
  sunos: 'solaris',
  x64: 'amd64',
  ia32: '386',
  mipsel: 'mipsle',
  ppc64: os.endianness() === 'LE' ? 'ppc64le' : 'ppc64',
};

export const GOOS = GO_NAMES[process.platform] ?? process.platform;
export const GOARCH = GO_NAMES[process.arch] ?? process.arch;

/** Makes a question that is put once, to a scratch file on the file system of the work directories. */
export function fileProbe(question: (file: string) => boolean): (workDir: string) => boolean {
  let answer: boolean | undefined;
  return (workDir) => (answer ??= probe(workDir, question));
}

function probe(workDir: string, question: (file: string) => boolean): boolean {
  const folder = fs.mkdtempSync(path.join(path.dirname(workDir), 'probe-'));
  try {
    const file = path.join(folder, 'file');
    fs.writeFileSync(file, '');
    return question(file);
  } catch (error) {
    const worded = fromSystem(error, 'cannot probe the file system');
    if (worded instanceof FileError) return false;
    throw worded;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
