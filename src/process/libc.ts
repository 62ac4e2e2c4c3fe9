// The C library's calls for starting programs, through koffi's native module. Linux only.
import fs from 'node:fs';
import path from 'node:path';
import type Koffi from 'koffi';
import { distFolder } from './dist.js';

type Word = string | Buffer;

export interface Libc {
  errno(): number;
  pipe2(fds: Int32Array, flags: number): number;
  close(fd: number): number;
  kill(pid: number, signal: number): number;
  waitpid(pid: number, status: Int32Array, options: number): number;
  unlockpt(fd: number): number;
  ptsname(fd: number): string;
  initActions(actions: Buffer): number;
  destroyActions(actions: Buffer): number;
  addDup2(actions: Buffer, from: number, to: number): number;
  addOpen(actions: Buffer, fd: number, path: string, flags: number, mode: number): number;
  addClose(actions: Buffer, fd: number): number;
  addChdir(actions: Buffer, path: Word): number;
  /** Starts a program in a new session, with every signal unblocked and at its default. Returns an errno. */
  spawn(pid: Int32Array, path: Word, actions: Buffer, argv: (Word | null)[], env: (Word | null)[]): number;
}

// The values are the same in glibc and musl, on x64 and arm64.
export const O_CLOEXEC = 0o2000000;
export const WNOHANG = 1;
/** More than either library needs for `posix_spawnattr_t` or `posix_spawn_file_actions_t`. */
export const OPAQUE_SIZE = 512;
const SETSIGDEF_SETSIGMASK_SETSID = 0x04 | 0x08 | 0x80;
const SIGSET_SIZE = 128;
const F_SETFD = 2;
const FD_CLOEXEC = 1;

/** Throws where the native module cannot load, or the C library lacks a call (glibc before 2.29). */
export function loadLibc(): Libc {
  const koffi = loadKoffi();
  const library = koffi.load(null);
  const bind = (signature: string): ((...args: unknown[]) => number) => library.func(signature);

  const attributes = Buffer.alloc(OPAQUE_SIZE);
  bind('int posix_spawnattr_init(void *)')(attributes);
  bind('int posix_spawnattr_setsigdefault(void *, void *)')(attributes, Buffer.alloc(SIGSET_SIZE, 0xff));
  bind('int posix_spawnattr_setsigmask(void *, void *)')(attributes, Buffer.alloc(SIGSET_SIZE));
  if (bind('int posix_spawnattr_setflags(void *, short)')(attributes, SETSIGDEF_SETSIGMASK_SETSID) !== 0) {
    throw new Error('posix_spawn cannot start a session');
  }

  // Node opens its own descriptors close-on-exec, but not all of those that it inherited.
  const fcntl = bind('int fcntl(int, int, ...)');
  for (const fd of fs.readdirSync('/proc/self/fd').map(Number)) {
    if (fd > 2) fcntl(fd, F_SETFD, 'int', FD_CLOEXEC);
  }

  const spawn = bind('int posix_spawn(void *, const char *, void *, void *, const char **, const char **)');
  return {
    errno: () => koffi.errno(),
    pipe2: bind('int pipe2(void *, int)'),
    close: bind('int close(int)'),
    kill: bind('int kill(int, int)'),
    waitpid: bind('int waitpid(int, void *, int)'),
    unlockpt: bind('int unlockpt(int)'),
    ptsname: library.func('const char *ptsname(int)'),
    initActions: bind('int posix_spawn_file_actions_init(void *)'),
    destroyActions: bind('int posix_spawn_file_actions_destroy(void *)'),
    addDup2: bind('int posix_spawn_file_actions_adddup2(void *, int, int)'),
    addOpen: bind('int posix_spawn_file_actions_addopen(void *, int, const char *, int, unsigned int)'),
    addClose: bind('int posix_spawn_file_actions_addclose(void *, int)'),
    addChdir: bind('int posix_spawn_file_actions_addchdir_np(void *, const char *)'),
    spawn: (pid, file, actions, argv, env) => spawn(pid, file, actions, attributes, argv, env),
  };
}

/** koffi's JavaScript only looks for this file in `node_modules`, which an action does not have. */
function loadKoffi(): typeof Koffi {
  const libc = fs.readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-') ? 'musl' : 'linux';
  const native = { exports: {} };
  process.dlopen(native, path.join(distFolder(), 'native', `koffi_${libc}_${process.arch}.node`));
  return native.exports as typeof Koffi;
}
