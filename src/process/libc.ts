// The calls of the C library that Node lacks or makes slowly, through koffi's native module. Linux only.
import fs from 'node:fs';
import { promisify } from 'node:util';
import { systemError } from './backend.js';
import { BACKEND_VARIABLE, loadKoffi } from './koffi.js';

type NativeText = string | Buffer;

export interface Libc {
  errno(): number;
  pipe2(fds: Int32Array, flags: number): number;
  setNonBlocking(fd: number): void;
  read(fd: number, buffer: Buffer, size: number): number;
  write(fd: number, buffer: Buffer, size: number): number;
  ioctl(fd: number, request: number, argument: ArrayBufferView): number;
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
  addChdir(actions: Buffer, path: NativeText): number;
  /** Starts a program in a new session, with every signal unblocked and at its default. Resolves to an errno. */
  spawn(
    pid: Int32Array,
    path: NativeText,
    actions: Buffer,
    argv: NativeText[],
    env: NativeText[],
  ): Promise<number>;
  /** Removes a tree without following links, and stops at the first error. Resolves to whether it is gone. */
  removeTree(path: NativeText): Promise<boolean>;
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

const F_SETFL = 4;
const FTW_PHYS_DEPTH = 0x01 | 0x08;
/**
 * nftw recurses on koffi's stack, so its depth must have a bound. musl goes no deeper than it has descriptors.
 * glibc does, but with only one it opens folders by their whole path, and so stops at PATH_MAX: 2,048 levels.
 */
const FTW_DESCRIPTORS = { linux: 1, musl: 4 };
/** Room for those levels. koffi's default overflows at a few hundred. */
const ASYNC_STACK_SIZE = 2 * 1024 * 1024;

let loaded: { libc?: Libc; error?: string } | undefined;

/** Undefined where it cannot load or is switched off. Throws if `TXTEST_SPAWN` insists on it and it cannot. */
export function nativeLibc(): Libc | undefined {
  if (loaded?.libc) return loaded.libc;
  const wanted = process.env[BACKEND_VARIABLE];
  try {
    loaded ??= wanted === 'posix_spawn' || (!wanted && process.platform === 'linux') ? { libc: load() } : {};
  } catch (error) {
    if (wanted) throw error;
    loaded = { error: (error as Error).message };
  }
  return loaded.libc;
}

/** Why `nativeLibc` tried and failed, if it did. */
export function loadError(): string | undefined {
  return loaded?.error;
}

/** Throws where the native module cannot load, or the C library lacks a call (glibc before 2.29). */
function load(): Libc {
  const system = fs.readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-') ? 'musl' : 'linux';
  const koffi = loadKoffi(system);
  koffi.config({
    max_async_calls: 4096,
    async_stack_size: ASYNC_STACK_SIZE,
    // The most that it allows. A call beyond these maps and unmaps a stack of its own.
    resident_async_pools: 32,
  });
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

  // These two wait for the scheduler or the disk, so they run on Node's thread pool.
  const bindAsync = (signature: string): ((...args: unknown[]) => Promise<unknown>) =>
    promisify(library.func(signature).async as (...args: unknown[]) => void);
  const spawn = bindAsync(
    'int posix_spawn(void *, const char *, void *, void *, const char **, const char **)',
  );
  const nftw = bindAsync('int nftw(const char *, void *, int, int)');
  // nftw passes its callback the path first, which is all that remove(3) takes.
  const remove: unknown = library.symbol('remove');
  const ioctl = bind('int ioctl(int, unsigned long, ...)');
  const addChdir = bind('int posix_spawn_file_actions_addchdir_np(void *, const char *)');
  return {
    errno: () => koffi.errno(),
    pipe2: bind('int pipe2(void *, int)'),
    setNonBlocking: (fd) => void fcntl(fd, F_SETFL, 'int', fs.constants.O_NONBLOCK),
    read: bind('long read(int, void *, size_t)'),
    write: bind('long write(int, void *, size_t)'),
    ioctl: (fd, request, argument) => ioctl(fd, request, 'void *', argument),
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
    addChdir: (actions, folder) => addChdir(actions, terminated(folder)),
    spawn: (pid, file, actions, argv, env) =>
      holding([terminated(file), [...argv.map(terminated), null], [...env.map(terminated), null]], (held) =>
        spawn(pid, held[0], actions, attributes, held[1], held[2]),
      ),
    removeTree: async (folder) =>
      (await holding([terminated(folder)], (held) =>
        nftw(held[0], remove, FTW_DESCRIPTORS[system], FTW_PHYS_DEPTH),
      )) === 0,
  };
}

/** koffi ends a string with NUL, but passes bytes as they are. */
function terminated(word: NativeText): NativeText {
  // C would see only what comes before it, which may be the name of another file.
  if (word.includes('\0')) throw systemError('EINVAL');
  return typeof word === 'string' ? word : Buffer.concat([word, Buffer.of(0)]);
}

const inUse = new Set<unknown[]>();

/** Keeps buffers from the garbage collector while another thread reads them. */
async function holding(values: unknown[], call: (values: unknown[]) => Promise<unknown>): Promise<number> {
  inUse.add(values);
  try {
    return Number(await call(values));
  } finally {
    inUse.delete(values);
  }
}
