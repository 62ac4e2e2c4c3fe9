globalThis.TXTEST_BUNDLE_FOLDER = import.meta.dirname;
globalThis.TXTEST_VERSION = "0.1.0";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 35317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 49140:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("constants");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 91943:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs/promises");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 98995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 46466:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");

/***/ }),

/***/ 46193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 53557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 43106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 53142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ systemError)
/* harmony export */ });
// What the ways of starting a program have in common.
function systemError(code, message = code) {
    return Object.assign(new Error(message), { code });
}


/***/ }),

/***/ 4004:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ distFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
// Finds the files that ship beside the bundles: native modules and the worker.

function distFolder() {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(TXTEST_BUNDLE_FOLDER);
}


/***/ }),

/***/ 30527:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ BACKENDS),
/* harmony export */   Wi: () => (/* binding */ BACKEND_VARIABLE),
/* harmony export */   su: () => (/* binding */ loadKoffi)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _dist_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4004);


/** Insists on one way of starting programs. With `child_process` the native module is never loaded. */
const BACKEND_VARIABLE = 'TXTEST_SPAWN';
const BACKENDS = ['posix_spawn', 'child_process'];
/** koffi's JavaScript only looks for this file in `node_modules`, which an action does not have. */
function loadKoffi(system) {
    const native = { exports: {} };
    process.dlopen(native, node_path__WEBPACK_IMPORTED_MODULE_0__.join((0,_dist_js__WEBPACK_IMPORTED_MODULE_1__/* .distFolder */ .P)(), 'native', `koffi_${system}_${process.arch}.node`));
    return native.exports;
}


/***/ }),

/***/ 11372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GC: () => (/* binding */ O_CLOEXEC),
/* harmony export */   Hj: () => (/* binding */ loadError),
/* harmony export */   Sv: () => (/* binding */ nativeLibc),
/* harmony export */   Ue: () => (/* binding */ OPAQUE_SIZE),
/* harmony export */   z7: () => (/* binding */ WNOHANG)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(57975);
/* harmony import */ var _backend_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(53142);
/* harmony import */ var _koffi_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(30527);
// The calls of the C library that Node lacks or makes slowly, through koffi's native module. Linux only.




// The values are the same in glibc and musl, on x64 and arm64.
const O_CLOEXEC = 0o2000000;
const WNOHANG = 1;
/** More than either library needs for `posix_spawnattr_t` or `posix_spawn_file_actions_t`. */
const OPAQUE_SIZE = 512;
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
let loaded;
/** Undefined where it cannot load or is switched off. Throws if `TXTEST_SPAWN` insists on it and it cannot. */
function nativeLibc() {
    if (loaded?.libc)
        return loaded.libc;
    const wanted = process.env[_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKEND_VARIABLE */ .Wi];
    try {
        loaded ??= wanted === 'posix_spawn' || (!wanted && process.platform === 'linux') ? { libc: load() } : {};
    }
    catch (error) {
        if (wanted)
            throw error;
        loaded = { error: error.message };
    }
    return loaded.libc;
}
/** Why `nativeLibc` tried and failed, if it did. */
function loadError() {
    return loaded?.error;
}
/** Throws where the native module cannot load, or the C library lacks a call (glibc before 2.29). */
function load() {
    const system = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-') ? 'musl' : 'linux';
    const koffi = (0,_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .loadKoffi */ .su)(system);
    koffi.config({
        max_async_calls: 4096,
        async_stack_size: ASYNC_STACK_SIZE,
        // The most that it allows. A call beyond these maps and unmaps a stack of its own.
        resident_async_pools: 32,
    });
    const library = koffi.load(null);
    const bind = (signature) => library.func(signature);
    const attributes = Buffer.alloc(OPAQUE_SIZE);
    bind('int posix_spawnattr_init(void *)')(attributes);
    bind('int posix_spawnattr_setsigdefault(void *, void *)')(attributes, Buffer.alloc(SIGSET_SIZE, 0xff));
    bind('int posix_spawnattr_setsigmask(void *, void *)')(attributes, Buffer.alloc(SIGSET_SIZE));
    if (bind('int posix_spawnattr_setflags(void *, short)')(attributes, SETSIGDEF_SETSIGMASK_SETSID) !== 0) {
        throw new Error('posix_spawn cannot start a session');
    }
    // Node opens its own descriptors close-on-exec, but not all of those that it inherited.
    const fcntl = bind('int fcntl(int, int, ...)');
    for (const fd of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync('/proc/self/fd').map(Number)) {
        if (fd > 2)
            fcntl(fd, F_SETFD, 'int', FD_CLOEXEC);
    }
    // These two wait for the scheduler or the disk, so they run on Node's thread pool.
    const bindAsync = (signature) => (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(library.func(signature).async);
    const spawn = bindAsync('int posix_spawn(void *, const char *, void *, void *, const char **, const char **)');
    const nftw = bindAsync('int nftw(const char *, void *, int, int)');
    // nftw passes its callback the path first, which is all that remove(3) takes.
    const remove = library.symbol('remove');
    const ioctl = bind('int ioctl(int, unsigned long, ...)');
    const addChdir = bind('int posix_spawn_file_actions_addchdir_np(void *, const char *)');
    return {
        errno: () => koffi.errno(),
        pipe2: bind('int pipe2(void *, int)'),
        setNonBlocking: (fd) => void fcntl(fd, F_SETFL, 'int', node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK),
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
        spawn: (pid, file, actions, argv, env) => holding([terminated(file), [...argv.map(terminated), null], [...env.map(terminated), null]], (held) => spawn(pid, held[0], actions, attributes, held[1], held[2])),
        removeTree: async (folder) => (await holding([terminated(folder)], (held) => nftw(held[0], remove, FTW_DESCRIPTORS[system], FTW_PHYS_DEPTH))) === 0,
    };
}
/** koffi ends a string with NUL, but passes bytes as they are. */
function terminated(word) {
    // C would see only what comes before it, which may be the name of another file.
    if (word.includes('\0'))
        throw (0,_backend_js__WEBPACK_IMPORTED_MODULE_3__/* .systemError */ .O)('EINVAL');
    return typeof word === 'string' ? word : Buffer.concat([word, Buffer.of(0)]);
}
const inUse = new Set();
/** Keeps buffers from the garbage collector while another thread reads them. */
async function holding(values, call) {
    inUse.add(values);
    try {
        return Number(await call(values));
    }
    finally {
        inUse.delete(values);
    }
}


/***/ }),

/***/ 2962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ Program),
/* harmony export */   R1: () => (/* binding */ MAX_OUTPUT),
/* harmony export */   RX: () => (/* binding */ LINGER_MS)
/* harmony export */ });
/* harmony import */ var _util_cancel_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(54431);
// One running program: its captured output, how it ended, and how to stop it.

const MAX_OUTPUT = 128 * 1024 * 1024;
/** How long output may stay open after the program has exited. */
const LINGER_MS = 2000;
const LINGER_AFTER_STOP_MS = 200;
/** What a terminal sends for Ctrl-C and Ctrl-\. A program that reads keys itself often raises the same. */
const KEY_SIGNALS = { SIGINT: 0x03, SIGQUIT: 0x1c };
/** A server goes on after these, so they do not explain a later crash. */
const NOTICES = new Set(['SIGHUP', 'SIGUSR1', 'SIGUSR2']);
class Program {
    outcome;
    child;
    settle;
    chunks = { stdout: [], stderr: [], tty: [] };
    sizes = { stdout: 0, stderr: 0, tty: 0 };
    openStreams = 2;
    exited;
    overflowed;
    sent = new Set();
    stopping = false;
    survived = false;
    timer;
    /** Once the group is empty its number may be given to another, which must never be signalled. */
    groupIsGone = false;
    constructor() {
        this.outcome = new Promise((resolve) => (this.settle = resolve));
    }
    /** Signals the program alone. False if it has already exited. */
    signal(signal) {
        if (this.exited)
            return false;
        this.sent.add(signal);
        return this.child?.signal(signal, 'process') ?? false;
    }
    /** Types at the program's terminal. False if it has already exited. */
    type(keys) {
        if (this.exited)
            return false;
        for (const [signal, key] of Object.entries(KEY_SIGNALS))
            if (keys.includes(key))
                this.sent.add(signal);
        this.child?.type?.(keys);
        return true;
    }
    /** What it has printed from an offset on. Once it has ended, only the outcome has that. */
    printed(stream, from) {
        const chunks = this.chunks[stream];
        let [first, start] = [chunks.length, this.sizes[stream]];
        while (first > 0 && start > from)
            start -= chunks[--first]?.length ?? 0;
        return Buffer.concat(chunks.slice(first)).subarray(Math.max(0, from - start));
    }
    /** Interrupts the program's group, and kills it after the grace period. */
    stop(signal = 'SIGINT') {
        if (this.stopping || !this.settle)
            return;
        this.stopping = true;
        this.signalGroup(signal);
        if (this.exited)
            this.linger();
        else
            this.timer = setTimeout(() => this.kill(), _util_cancel_js__WEBPACK_IMPORTED_MODULE_0__/* .GRACE_MS */ .g3);
    }
    /** Kills whatever is left of the group and closes the streams. */
    destroy() {
        this.signalGroup('SIGKILL');
        this.child?.release();
    }
    started(child) {
        this.child = child;
    }
    data(stream, chunk) {
        // Output after the outcome is read and dropped, so that its writer is not blocked.
        if (!this.settle || this.overflowed)
            return;
        this.chunks[stream].push(chunk);
        this.sizes[stream] += chunk.length;
        if (this.sizes[stream] > MAX_OUTPUT)
            this.overflow(stream);
    }
    /** Kills the program for printing too much. */
    overflow(stream) {
        if (!this.settle || this.overflowed)
            return;
        this.overflowed = stream;
        this.stopping = true;
        this.kill();
    }
    end() {
        if (--this.openStreams === 0)
            this.finish();
    }
    exit(exit) {
        this.exited = exit;
        this.groupIsGone = !this.child?.signal(0, 'group');
        if (this.openStreams === 0)
            this.finish();
        else
            this.linger();
    }
    signalGroup(signal) {
        if (!this.exited)
            this.sent.add(signal);
        if (!this.groupIsGone)
            this.groupIsGone = !this.child?.signal(signal, 'group') && !!this.exited;
    }
    /** A program that has become another user, as under sudo, refuses the signal and might be waited for for ever. */
    kill() {
        this.signalGroup('SIGKILL');
        if (this.exited)
            return;
        this.after(LINGER_AFTER_STOP_MS, () => {
            if (this.exited || this.child?.signal(0, 'process'))
                return;
            this.survived = true;
            this.exited = { signal: 'SIGKILL' };
            this.finish();
        });
    }
    linger() {
        this.after(this.stopping ? LINGER_AFTER_STOP_MS : LINGER_MS, () => this.finish());
    }
    after(ms, giveUp) {
        clearTimeout(this.timer);
        // The immediate lets output that is already waiting be read first, should the timer fire late.
        this.timer = setTimeout(() => setImmediate(giveUp), ms);
    }
    finish() {
        if (!this.exited || !this.settle)
            return;
        clearTimeout(this.timer);
        const crashed = this.exited.signal !== undefined && !this.sent.has(this.exited.signal);
        this.settle({
            exit: this.exited,
            stdout: Buffer.concat(this.chunks.stdout),
            stderr: Buffer.concat(this.chunks.stderr),
            tty: Buffer.concat(this.chunks.tty),
            overflowed: this.overflowed,
            lingered: this.openStreams > 0 && !this.stopping,
            crashed,
            signalled: [...this.sent].some((signal) => !(crashed && NOTICES.has(signal))),
            survived: this.survived,
        });
        this.settle = undefined;
        this.chunks = { stdout: [], stderr: [], tty: [] };
    }
    get pid() {
        return this.child?.pid;
    }
    /** This tells who may now show what is typed. */
    get echoes() {
        return this.child?.echoes?.() ?? 'nobody';
    }
    get hasExited() {
        return this.exited !== undefined;
    }
    /** Nothing is left to stop or to close. */
    get isSpent() {
        return this.groupIsGone && this.openStreams === 0;
    }
}


/***/ }),

/***/ 50491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  I: () => (/* binding */ ProcessScope)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(58500);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __nccwpck_require__(15298);
// EXTERNAL MODULE: ./build/process/libc.js
var process_libc = __nccwpck_require__(11372);
// EXTERNAL MODULE: ./build/process/program.js
var process_program = __nccwpck_require__(2962);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
;// CONCATENATED MODULE: ./build/process/strays.js
// Finds and kills daemons that left their process group. It needs Linux's /proc, and does nothing elsewhere.

const MAX_ROUNDS = 10;
/** Up to this many new process numbers are tried one by one, which is cheaper than listing every process. */
const FEW = 64;
/**
 * A process belongs to the test if it is younger than the test's first program, and its environment or its
 * current directory names the work directory. `started` contains that program and those that txtest started since.
 */
function killStrays(workDir, started) {
    const [firstPid] = started;
    if (process.platform !== 'linux' || firstPid === undefined)
        return;
    const folder = Buffer.from(workDir).toString('latin1');
    const killed = new Set();
    // A daemon may fork between the look and the kill.
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const strays = pidsSince(firstPid, started).filter((pid) => !killed.has(pid) && belongs(pid, folder));
        if (strays.length === 0)
            return;
        for (const pid of strays) {
            killed.add(pid);
            ignoringErrors(() => process.kill(pid, 'SIGKILL'));
        }
    }
}
function pidsSince(firstPid, started) {
    const lastPid = Number(ignoringErrors(() => external_node_fs_.readFileSync('/proc/sys/kernel/ns_last_pid', 'utf8')));
    const born = lastPid - firstPid;
    if (born >= 0 && born <= FEW) {
        return Array.from({ length: born }, (_, i) => firstPid + 1 + i).filter((pid) => !started.has(pid));
    }
    // The numbers have wrapped around, or the kernel does not say, unless `born` is positive.
    const pids = (ignoringErrors(() => external_node_fs_.readdirSync('/proc')) ?? []).map(Number);
    return pids.filter((pid) => pid !== process.pid && pid > (born > 0 ? firstPid : 1));
}
function belongs(pid, folder) {
    const cwd = ignoringErrors(() => external_node_fs_.readlinkSync(`/proc/${pid}/cwd`, 'latin1'));
    if (cwd === undefined)
        return false;
    if (`${cwd}/`.startsWith(`${folder}/`))
        return true;
    const env = ignoringErrors(() => external_node_fs_.readFileSync(`/proc/${pid}/environ`, 'latin1')) ?? '';
    return env.includes(`=${folder}\0`) || env.includes(`=${folder}/`);
}
/** Processes come and go, and those of other users are closed to us. */
function ignoringErrors(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/process/scope.js
// The programs of one test: starts them with the best back end at hand, and ends all that they started.





const BUSY_RETRIES = 50;
const BUSY_WAIT_MS = 20;
let backend;
const openScopes = new Set();
class ProcessScope {
    workDir;
    programs = [];
    /** This scope's first program, and every program that any scope started after it. */
    started = new Set();
    /** `workDir` tells this test's daemons from other processes. */
    constructor(workDir) {
        this.workDir = workDir;
    }
    /** For when txtest itself must exit at once. */
    static destroyAll() {
        for (const scope of openScopes)
            scope.destroy();
    }
    async start(launch) {
        const spawn = await (backend ??= chooseBackend());
        this.programs = this.programs.filter((program) => !program.isSpent);
        for (let tries = 0;; tries++) {
            const program = new process_program/* Program */.BP();
            try {
                await spawn(launch, program);
            }
            catch (error) {
                // A program that was just written stays busy while any forked process has it open.
                if (error.code !== 'ETXTBSY' || tries === BUSY_RETRIES)
                    throw error;
                await (0,promises_.setTimeout)(BUSY_WAIT_MS);
                continue;
            }
            this.programs.push(program);
            openScopes.add(this);
            for (const scope of openScopes)
                if (program.pid)
                    scope.started.add(program.pid);
            return program;
        }
    }
    /** Kills every process group, and on Linux the daemons that left theirs. */
    destroy() {
        for (const program of this.programs.splice(0))
            program.destroy();
        killStrays(this.workDir, this.started);
        openScopes.delete(this);
    }
}
async function chooseBackend() {
    if (platform/* WINDOWS */.C)
        return (await __nccwpck_require__.e(/* import() */ 1799).then(__nccwpck_require__.bind(__nccwpck_require__, 91799))).windowsBackend;
    const libc = (0,process_libc/* nativeLibc */.Sv)();
    return libc
        ? (await __nccwpck_require__.e(/* import() */ 7130).then(__nccwpck_require__.bind(__nccwpck_require__, 47130))).posixBackend(libc)
        : (await __nccwpck_require__.e(/* import() */ 8567).then(__nccwpck_require__.bind(__nccwpck_require__, 38567))).portableBackend;
}


/***/ }),

/***/ 56570:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ ResultsBuilder)
/* harmony export */ });
/* harmony import */ var _fail_on_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(98499);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(54484);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(25852);



class ResultsBuilder {
    #results;
    #names = new Map();
    #running = new Map();
    #finished = new Map();
    /** A merge starts from its own results. */
    constructor(results = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .resultsWithoutTests */ .wf)('the run has not started')) {
        this.#results = results;
    }
    get results() {
        return this.#results;
    }
    /** Returns a test's result once it is complete. */
    apply(event) {
        switch (event.type) {
            case 'run-started': {
                const { name, startedAt, scope, commit, shard, tests } = event;
                const leftOut = event.leftOut?.length ? event.leftOut : undefined;
                const failOn = event.failOn?.length ? event.failOn : undefined;
                this.#names = new Map(tests.map((test) => [test.id, test]));
                this.#results = {
                    version: 1,
                    name,
                    startedAt,
                    durationMs: 0,
                    problems: [],
                    leftOut,
                    failOn,
                    scope,
                    commit,
                    shard,
                    tests: [],
                };
                return undefined;
            }
            case 'run-finished': {
                const { durationMs, reason } = event;
                const tests = [...this.#names.values()].map((name) => this.#finished.get(name.id) ?? {
                    ...name,
                    status: 'not-run',
                    durationMs: 0,
                    failures: [],
                    warnings: [],
                    reason,
                });
                const results = { ...this.#results, durationMs, tests: tests.sort(_types_js__WEBPACK_IMPORTED_MODULE_1__/* .byId */ .$H) };
                this.#results = { ...results, problems: [...results.problems, ...(0,_fail_on_js__WEBPACK_IMPORTED_MODULE_2__/* .failOnProblems */ .c$)(results)] };
                return undefined;
            }
            case 'compared': {
                const { tests, ...rest } = this.#results;
                this.#results = { ...rest, comparison: event.comparison, tests };
                return undefined;
            }
            case 'problem':
                this.#results = { ...this.#results, problems: [...this.#results.problems, event.message] };
                return undefined;
            case 'run-warning':
            case 'repeated':
                return undefined;
            case 'test-started':
                if (event.setupOnce)
                    this.#names.set(event.id, event.setupOnce);
                this.#running.set(event.id, { startMs: event.startMs, failures: [], warnings: [] });
                return undefined;
            default:
                return this.#applyToTest(event);
        }
    }
    #applyToTest(event) {
        const [name, test] = [this.#names.get(event.id), this.#running.get(event.id)];
        if (!name || !test)
            throw new Error(`${event.id} is not running`);
        if (event.type === 'phase')
            (test.log ??= []).push({ ...event.phase, steps: [] });
        else if (event.type === 'step')
            test.log?.at(-1)?.steps.push(event.step);
        else if (event.type === 'failure')
            test.failures.push(event.failure);
        else if (event.type === 'warning')
            test.warnings.push(event.warning);
        else if (event.type === 'retry') {
            const { startMs, failures, log, earlierTries = [] } = test;
            const failed = { durationMs: event.durationMs, failures, log };
            this.#running.set(event.id, {
                startMs,
                failures: [],
                warnings: [],
                earlierTries: [...earlierTries, failed],
            });
        }
        else {
            const { outcome } = event;
            const { status, durationMs, reason, flaky } = outcome;
            // People read the JSON, so the short fields come first.
            const result = Object.assign({ ...name, status, durationMs, reason, flaky }, test, outcome);
            this.#running.delete(event.id);
            this.#finished.set(event.id, result);
            return result;
        }
        return undefined;
    }
}


/***/ }),

/***/ 98499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ leftOutProblems),
/* harmony export */   L3: () => (/* binding */ allSkippedLegs),
/* harmony export */   c$: () => (/* binding */ failOnProblems),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   dx: () => (/* binding */ allSkippedProblem),
/* harmony export */   jM: () => (/* binding */ allSkippedText),
/* harmony export */   sw: () => (/* binding */ flakyProblems)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(63506);
// The further reasons for which `fail-on` fails a run. Each becomes one of its problems, so `isGreen` still decides.

const FAIL_ON = ['left-out', 'all-skipped', 'flaky'];
/** For a run or a shard. A merge asks for each of its legs. */
function failOnProblems(results) {
    const { failOn = [], leftOut = [] } = results;
    return [
        ...(failOn.includes('left-out') ? leftOutProblems(leftOut) : []),
        ...(failOn.includes('all-skipped') ? allSkippedLegs(results).map(allSkippedProblem) : []),
        ...(failOn.includes('flaky') ? flakyProblems(results.tests) : []),
    ];
}
function leftOutProblems(leftOut) {
    if (leftOut.length === 0)
        return [];
    const paths = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(leftOut.map(({ path }) => path));
    return [`fail-on has left-out, and ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(leftOut.length, 'path is', 'paths are')} left out: ${paths}`];
}
/** A format's own retries, such as lit's, count too. A quarantined test fails no run. */
function flakyProblems(tests) {
    const ids = tests
        .filter(({ quarantined }) => !quarantined)
        .filter(({ flaky, warnings }) => flaky === true || warnings.some(({ code }) => code === 'flaky'))
        .map(({ id }) => id);
    if (ids.length === 0)
        return [];
    return [`fail-on has flaky, and ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(ids.length, 'test')} passed only on a retry: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(ids)}`];
}
/** The legs in which every test skipped; a run without legs is the leg `''`. One shard of several cannot tell. */
function allSkippedLegs({ tests, shard, shards = [] }) {
    if (shard && shard.count > 1)
        return [];
    const legs = new Set(tests.map(({ leg = '' }) => leg));
    for (const { leg = '', status, xfailed, setupOnce } of tests)
        if (!setupOnce && (status !== 'skipped' || xfailed))
            legs.delete(leg);
    const hasLegs = tests.some(({ leg }) => leg !== undefined);
    return [...legs].filter((name) => {
        const own = shards.filter(({ leg = '' }) => !hasLegs || leg === name);
        return own.every(({ count }) => count <= own.length);
    });
}
function allSkippedText(leg) {
    return `every test${leg && ` of the leg ${leg}`} was skipped, so nothing was tested${leg && ' there'}`;
}
function allSkippedProblem(leg) {
    return `fail-on has all-skipped, and ${allSkippedText(leg)}`;
}


/***/ }),

/***/ 20470:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p: () => (/* binding */ Redactor)
});

// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __nccwpck_require__(85834);
// EXTERNAL MODULE: ./build/util/variables.js
var variables = __nccwpck_require__(19332);
;// CONCATENATED MODULE: ./build/results/secrets/decode.js
// Undoes the escapes that programs write, so that a secret is found however many of its characters were escaped.

const [SPACE, PERCENT, AMPERSAND, PLUS] = [0x20, 0x25, 0x26, 0x2b];
const HEX_VALUES = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));
/**
 * This decodes again what decoding has made, and reads every `+` as a space. A secret that has `%41` or `+` in it then
 * gives the same bytes as each of its encodings.
 */
const decodeUrl = (bytes, origins) => {
    if (!bytes.includes(PERCENT) && !bytes.includes(PLUS))
        return bytes;
    const result = Buffer.allocUnsafe(bytes.length);
    let size = 0;
    for (let at = 0; at < bytes.length; at++) {
        let byte = bytes[at] ?? 0;
        if (origins)
            origins[size] = at;
        while (size >= 2 && result[size - 2] === PERCENT) {
            const code = 16 * (HEX_VALUES[result[size - 1] ?? 0] ?? NaN) + (HEX_VALUES[byte] ?? NaN);
            if (Number.isNaN(code))
                break;
            byte = code;
            size -= 2;
        }
        result[size++] = byte === PLUS ? SPACE : byte;
    }
    if (origins)
        origins[size] = bytes.length;
    return result.subarray(0, size);
};
/** A pair of surrogates comes first, as it is one character. */
const NUMBERED = new RegExp(String.raw `^(?:u[dD][89abAB]H{2}\\u[dD]H{3}|xH{2}|[0-3][0-7]{2}|u\{H{1,6}\}|uH{4}|UH{8})`.replaceAll('H', '[\\da-fA-F]'));
const LONGEST_ESCAPE = 12;
const LETTERS = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }));
/** By the byte after a backslash, the byte that the two stand for, or 0. Punctuation stands for itself. */
const SIMPLE = Uint8Array.from({ length: 128 }, (_, byte) => {
    const char = String.fromCharCode(byte);
    return LETTERS.get(char) ?? (/[ -/:-@[-`{-~]/.test(char) ? byte : 0);
});
const NUMBER_STARTS = new Set(Buffer.from('xuU0123'));
/** This reads the escapes of JSON, of the strings of Go, C, Python and Rust, and of patterns. */
const decodeBackslashes = (bytes, origins) => {
    if (!bytes.includes(util_bytes/* BACKSLASH */.r_))
        return bytes;
    const result = Buffer.allocUnsafe(bytes.length);
    let size = 0;
    for (let at = 0; at < bytes.length;) {
        const byte = bytes[at] ?? 0;
        const next = byte === util_bytes/* BACKSLASH */.r_ ? (bytes[at + 1] ?? 0) : 0;
        const numbered = next > 0 && NUMBER_STARTS.has(next) ? numberedAt(bytes, at + 1) : undefined;
        if (numbered) {
            origins?.fill(at, size, size + numbered.bytes.length);
            size += numbered.bytes.copy(result, size);
            at += 1 + numbered.length;
            continue;
        }
        const simple = SIMPLE[next] ?? 0;
        if (origins)
            origins[size] = at;
        result[size++] = simple || byte;
        at += simple ? 2 : 1;
    }
    if (origins)
        origins[size] = bytes.length;
    return size === bytes.length ? bytes : result.subarray(0, size);
};
/** `at` is just past the backslash. */
function numberedAt(bytes, at) {
    const [escape] = NUMBERED.exec(bytes.toString('latin1', at, at + LONGEST_ESCAPE)) ?? [];
    if (!escape)
        return undefined;
    const { length } = escape;
    if (/^\d/.test(escape))
        return { length, bytes: Buffer.of(parseInt(escape, 8)) };
    const codes = (escape.match(/[\da-f]+/gi) ?? []).map((digits) => parseInt(digits, 16));
    if (escape.startsWith('x'))
        return { length, bytes: Buffer.from(codes) };
    if (codes.some((code) => code > 0x10ffff))
        return undefined;
    return { length, bytes: Buffer.from(String.fromCodePoint(...codes)) };
}
const ENTITY = /^&(?:#(\d{1,7})|#x([\da-f]{1,6})|(amp|lt|gt|quot|apos));/i;
const LONGEST_ENTITY = 10;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
/** This reads what HTML and XML escapers write. */
const decodeEntities = (bytes, origins) => {
    let result;
    let [size, kept] = [0, 0];
    const keepUpTo = (end, into) => {
        if (origins)
            for (let at = kept; at <= end; at++)
                origins[size + at - kept] = at;
        size += bytes.copy(into, size, kept, end);
    };
    for (let at = bytes.indexOf(AMPERSAND); at >= 0; at = bytes.indexOf(AMPERSAND, at + 1)) {
        const [entity, decimal, hex, name] = ENTITY.exec(bytes.toString('latin1', at, at + LONGEST_ENTITY)) ?? [];
        const code = hex ? parseInt(hex, 16) : Number(decimal);
        const char = name ? NAMED.get(name.toLowerCase()) : code <= 0x10ffff && String.fromCodePoint(code);
        if (!entity || !char)
            continue;
        keepUpTo(at, (result ??= Buffer.allocUnsafe(bytes.length)));
        const length = result.write(char, size);
        origins?.fill(at, size, size + length);
        [size, kept] = [size + length, at + entity.length];
    }
    if (!result)
        return bytes;
    keepUpTo(bytes.length, result);
    return result.subarray(0, size);
};

;// CONCATENATED MODULE: ./build/results/secrets/finder.js
/** A text is indexed by its runs of four bytes. Any six bytes have one that starts at an offset that is read. */
const [GRAM, STRIDE] = [4, 3];
const MIN_INDEXED = GRAM + STRIDE - 1;
const MIN_PIECE = 8;
/** This keeps the search linear for a secret that repeats itself. */
const MAX_PLACES = 8;
const FILTER_BITS = 18;
/** All but the signature of a JWT has much in common with every other. */
const JWT_CLAIMS = /eyJ[\w-]{8,500}\.eyJ[\w-]+\./g;
/** Where a word changes between letters and digits, or to a capital. */
const CHANGE = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g;
class SecretFinder {
    #known = new Set();
    #short = [];
    #entries = new Map();
    /** By the hash of a gram, whether it may have an entry. */
    #filter = new Uint8Array(2 ** FILTER_BITS);
    add(text, { inPieces }) {
        const key = text.toString('latin1');
        if (this.#known.has(key))
            return;
        this.#known.add(key);
        if (text.length < MIN_INDEXED)
            this.#short.push(text);
        else
            for (let at = 0; at < STRIDE; at++)
                this.#entry(text, at).wholes.push(text);
        for (const part of inPieces ? key.split(JWT_CLAIMS) : []) {
            const bytes = Buffer.from(part, 'latin1');
            for (let offset = 0; offset + GRAM <= bytes.length; offset++) {
                const { places } = this.#entry(bytes, offset);
                if (places.length < MAX_PLACES)
                    places.push({ text: bytes, offset });
            }
        }
    }
    /** The spans are in no order, and may overlap. */
    find(bytes) {
        const spans = [];
        const likely = new Set(this.#short);
        const filter = this.#filter;
        for (let at = 0, piecesFrom = 0; at + GRAM <= bytes.length; at += STRIDE) {
            const gram = gramAt(bytes, at);
            const entry = filter[hashOf(gram)] === 1 ? this.#entries.get(gram) : undefined;
            if (!entry)
                continue;
            for (const whole of entry.wholes)
                likely.add(whole);
            if (at < piecesFrom)
                continue;
            const [start, end] = longestPiece(bytes, at, entry);
            if (end - start < MIN_PIECE)
                continue;
            if (looksRandom(bytes.toString('latin1', start, end)))
                spans.push(tidied(bytes, start, end));
            piecesFrom = end - GRAM + 1;
        }
        for (const text of likely)
            for (let at = 0; (at = bytes.indexOf(text, at)) >= 0;)
                spans.push([at, (at += text.length)]);
        return spans;
    }
    #entry(text, at) {
        const gram = gramAt(text, at);
        const entry = this.#entries.get(gram) ?? { wholes: [], places: [] };
        this.#entries.set(gram, entry);
        this.#filter[hashOf(gram)] = 1;
        return entry;
    }
}
function gramAt(bytes, at) {
    return ((bytes[at] ?? 0) |
        ((bytes[at + 1] ?? 0) << 8) |
        ((bytes[at + 2] ?? 0) << 16) |
        ((bytes[at + 3] ?? 0) << 24));
}
function hashOf(gram) {
    return Math.imul(gram, 0x9e3779b1) >>> (32 - FILTER_BITS);
}
/** A piece that starts much earlier has been found from an earlier offset. */
function longestPiece(bytes, at, { places }) {
    let best = [at, at];
    for (const { text, offset } of places) {
        let [before, after] = [0, GRAM];
        const room = Math.min(at, offset, MIN_PIECE);
        while (before < room && bytes[at - before - 1] === text[offset - before - 1])
            before++;
        while (offset + after < text.length && bytes[at + after] === text[offset + after])
            after++;
        if (before + after > best[1] - best[0])
            best = [at - before, at + after];
    }
    return best;
}
/** The `https://` of one secret and the `password` of another do not look random, and must stay readable. */
function looksRandom(piece) {
    return (piece.match(/[A-Za-z\d]{6,}/g) ?? []).some((word) => (word.length >= 16 && new Set(word).size > 4) || (word.match(CHANGE) ?? []).length >= 2);
}
/** A piece has whole characters, and leaves the spaces and punctuation around it. */
function tidied(bytes, start, end) {
    const continues = (at) => ((bytes[at] ?? 0) & 0xc0) === 0x80;
    const isGap = (at) => /[^A-Za-z\d\x80-\xff]/.test(bytes.toString('latin1', at, at + 1));
    let [from, to] = [start, end];
    while (from > Math.max(0, start - 3) && continues(from))
        from--;
    while (to < end + 3 && continues(to))
        to++;
    while (isGap(from))
        from++;
    while (isGap(to - 1))
        to--;
    return [from, to];
}

;// CONCATENATED MODULE: ./build/results/secrets/forms.js
// The texts that stand for a secret, apart from the escapes that decode.ts undoes.



/** Shorter fragments of a secret would match ordinary text. */
const MIN_FRAGMENT = 6;
/** The base64 of a longer secret, such as a key file, has too much in common with that of other files. */
const MAX_WRAPPED = 256;
/** This gives the secret, its lines, and what txtest's own quoting or a decoder makes of those. */
function plainForms(secret) {
    const lines = [/[\r\n]+/, /\p{Cc}+/u].flatMap((gap) => secret.split(gap).map((line) => line.trim()));
    const texts = [...new Set([secret, ...lines])].flatMap((text) => [
        text,
        // A lone surrogate reaches a program as U+FFFD.
        text.toWellFormed(),
        text.replaceAll("'", "'\\''"),
    ]);
    const forms = [...new Set(texts)].map(util_bytes/* toBytes */.ZJ).flatMap((bytes) => [
        bytes,
        // An unfinished escape at the end would be decoded together with what follows the secret.
        decodeUrl((0,util_bytes/* toBytes */.ZJ)((0,util_bytes/* toText */.fE)(bytes).replace(/%[\da-f]?$/i, ''))),
        decodeBackslashes((0,util_bytes/* toBytes */.ZJ)((0,util_bytes/* toText */.fE)(bytes).replace(/(?<!\\)\\$/, ''))),
    ]);
    const whole = (0,util_bytes/* toBytes */.ZJ)(secret);
    return [whole, ...forms.filter(({ length }) => length >= Math.min(MIN_FRAGMENT, whole.length))];
}
/** This gives the forms that count only as a whole. A host's name and a request's method change their case. */
function recodedForms(secret) {
    const cases = looksRandom(secret) ? [secret.toLowerCase(), secret.toUpperCase()] : [];
    return [...cases.map(util_bytes/* toBytes */.ZJ), ...base64Forms(secret)];
}
function base64Forms(secret) {
    const bytes = Buffer.from(secret);
    // Inside longer base64 text, such as a Basic credential, a secret starts at one of three alignments.
    const aligned = [0, 1, 2].map((skip) => bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3)));
    // Long base64 is wrapped, so it is also looked for in pieces, of which only one on each line is broken.
    const wrapped = bytes.length > MAX_WRAPPED ? [] : aligned.flatMap((text) => text.match(/.{12}/g) ?? []);
    return [...aligned, ...wrapped, bytes.toString('base64')]
        .filter(({ length }) => length >= MIN_FRAGMENT)
        .map((text) => Buffer.from(text))
        .flatMap((form) => [form, decodeUrl(form)]);
}

;// CONCATENATED MODULE: ./build/results/redact.js
// Hides secret values: whole, escaped, in pieces, and as match/rewrite.ts has changed them. Redact before cutting text
// all the same, because a short piece is not recognised.





const MASK = '***';
/** "x-access-token:" in base64. So starts the credential that actions/checkout gives Git, whatever the token. */
const GIT_LOGIN = 'eC1hY2Nlc3MtdG9rZW46';
const GIT_CREDENTIAL = new RegExp(`${GIT_LOGIN}[A-Za-z\\d+/]+={0,2}`, 'g');
/** Text may be escaped twice, as a URL in JSON is. */
const MAX_DECODINGS = 2;
class Redactor {
    /** A run without secrets has none. */
    #finder;
    #secrets = new Set();
    /** Their values are no known secrets, so a program may print them. What txtest writes itself has their names. */
    #withheld;
    constructor(secrets, withheld = []) {
        for (const secret of secrets)
            this.#add(secret);
        // They are looked for in text that has been redacted.
        this.#withheld = withheld
            .map(([name, value]) => [name, this.text(value)])
            .filter(([, value]) => value !== MASK);
    }
    learn(remnant) {
        this.#add((0,util_bytes/* toText */.fE)(remnant));
    }
    spansIn(bytes) {
        const found = this.#finder ? search(this.#finder, bytes, MAX_DECODINGS) : [];
        if (bytes.includes(GIT_LOGIN))
            for (const { 0: credential, index } of bytes.toString('latin1').matchAll(GIT_CREDENTIAL))
                found.push([index, index + credential.length]);
        const spans = [];
        for (const span of found.sort(([a], [b]) => a - b)) {
            const last = spans.at(-1);
            if (last && span[0] < last[1])
                last[1] = Math.max(last[1], span[1]);
            else
                spans.push(span);
        }
        return spans;
    }
    get hasSecrets() {
        return this.#secrets.size > 0;
    }
    /** Of output that is still growing, so many bytes are whole lines that no secret can reach out of. */
    settledLength(bytes) {
        const beginnings = [...this.#secrets]
            .flatMap(plainForms)
            .flatMap((form) => [...form.toString('latin1').matchAll(/\n(?!$)/g)].map(({ index }) => form.subarray(0, index + 1)));
        for (let end = bytes.length; end > 0;) {
            const lines = bytes.subarray(0, bytes.lastIndexOf('\n', end - 1) + 1);
            const begun = beginnings.find((text) => lines.subarray(-text.length).equals(text));
            if (!begun)
                return lines.length;
            end = lines.length - begun.length;
        }
        return 0;
    }
    finds(text) {
        return this.spansIn((0,util_bytes/* asBytes */.Yd)(text)).length > 0;
    }
    /** Returns `bytes` itself when it contains no secret. */
    bytes(bytes) {
        const spans = this.spansIn(bytes);
        if (spans.length === 0)
            return bytes;
        const result = Buffer.allocUnsafe(bytes.length + MASK.length * spans.length);
        let [size, kept] = [0, 0];
        for (const [start, end] of spans) {
            size += bytes.copy(result, size, kept, start);
            size += result.write(MASK, size);
            kept = end;
        }
        return result.subarray(0, size + bytes.copy(result, size, kept));
    }
    text(text) {
        if (!this.#finder)
            return text.replace(GIT_CREDENTIAL, MASK);
        const bytes = (0,util_bytes/* toBytes */.ZJ)(text);
        const redacted = this.bytes(bytes);
        return redacted === bytes ? text : (0,util_bytes/* toText */.fE)(redacted);
    }
    /** For an error that keeps a run from starting, and so becomes no event. It is changed in place. */
    error(error) {
        if (error instanceof Error && this.text(error.message) !== error.message)
            Object.assign(error, { stack: this.text(error.stack ?? ''), message: this.text(error.message) });
        return error;
    }
    /** Redacts a word that the line `source` has expanded, and writes `${NAME}` for each withheld value in it. */
    byName(word, source) {
        return (0,variables/* spellByName */.Hi)(this.text(word), this.#withheldFrom(source), variables/* referenceTo */.Po);
    }
    render({ texts, render }, source) {
        const redacted = texts.map((text) => (typeof text === 'string' ? this.text(text) : this.bytes(text)));
        return render(redacted, this.#withheldFrom(source));
    }
    /** A value that a line of the test spells out is not worth withholding from what that line does. */
    #withheldFrom(source = '') {
        return this.#withheld.filter(([, value]) => !source.includes(value));
    }
    #add(secret) {
        if (secret === '' || this.#secrets.has(secret))
            return;
        this.#secrets.add(secret);
        const finder = (this.#finder ??= new SecretFinder());
        for (const form of plainForms(secret))
            finder.add(form, { inPieces: true });
        for (const form of recodedForms(secret))
            finder.add(form, { inPieces: false });
    }
}
/** Searches `bytes`, and what the decoders make of them. `last` is the decoder that made `bytes`. */
function search(finder, bytes, decodings, last) {
    const spans = finder.find(bytes);
    for (const decode of decodings > 0 ? [decodeUrl, decodeBackslashes, decodeEntities] : []) {
        // It leaves nothing for a second pass.
        if (decode === decodeUrl && last === decodeUrl)
            continue;
        const decoded = decode(bytes);
        const found = decoded === bytes ? [] : search(finder, decoded, decodings - 1, decode);
        if (found.length === 0)
            continue;
        // The offsets take four times the room of the text, so they are worked out only now.
        const origins = new Uint32Array(bytes.length + 1);
        decode(bytes, origins);
        for (const [start, end] of found)
            spans.push([origins[start] ?? 0, origins[end] ?? bytes.length]);
    }
    return spans;
}


/***/ }),

/***/ 51115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _q: () => (/* binding */ abortReports),
/* harmony export */   xi: () => (/* binding */ Reporting),
/* harmony export */   zO: () => (/* binding */ reportResults)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(63506);
/* harmony import */ var _builder_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(56570);
/* harmony import */ var _redact_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(20470);
/* harmony import */ var _sanitize_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(50186);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(25852);
// Carries events through redaction to `Results` and the reporters, and keeps every report in step with the verdict.





const unfinished = new Set();
/** For when the process must exit at once. */
function abortReports() {
    for (const reporter of [...unfinished].flat())
        reporter.onAbort?.();
}
class Reporting {
    #reporters;
    #redactor;
    #builder;
    #snapshots = new Map();
    /** Whether the run was green when each reporter last got it. */
    #wasGreen = new Map();
    constructor(reporters, redactor, results) {
        this.#reporters = reporters;
        this.#redactor = redactor;
        this.#builder = new _builder_js__WEBPACK_IMPORTED_MODULE_2__/* .ResultsBuilder */ .i(results);
    }
    get results() {
        return this.#builder.results;
    }
    emit(raw) {
        const event = (0,_sanitize_js__WEBPACK_IMPORTED_MODULE_1__/* .sanitize */ .aj)(raw, this.#redactor);
        if (event.type === 'problem' && this.#builder.results.problems.includes(event.message))
            return;
        const result = this.#builder.apply(event);
        if (event.type === 'test-finished' && event.snapshot)
            this.#snapshots.set(event.id, event.snapshot);
        for (const reporter of this.#reporters) {
            reporter.onEvent?.(event);
            if (result)
                reporter.onTestResult?.(result);
        }
    }
    warn = (message) => this.emit({ type: 'run-warning', message });
    problem = (message) => this.emit({ type: 'problem', message });
    /** While `work` runs, an interruption is a problem of the run, however late it comes. */
    async during(interrupt, work) {
        const onInterrupt = () => this.problem(`the run was ${String(interrupt.reason)}`);
        if (interrupt.aborted)
            onInterrupt();
        interrupt.addEventListener('abort', onInterrupt);
        unfinished.add(this.#reporters);
        try {
            await work();
            return await this.report();
        }
        finally {
            interrupt.removeEventListener('abort', onInterrupt);
            unfinished.delete(this.#reporters);
        }
    }
    /** Resolves to the results once no reporter has a greener run than they are. It may be called again. */
    async report() {
        for (;;) {
            const { results } = this.#builder;
            const green = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .isGreen */ .gf)(results);
            const next = this.#reporters.find((reporter) => this.#wasGreen.get(reporter) !== green);
            if (!next)
                return results;
            this.#wasGreen.set(next, green);
            try {
                await next.onRunEnd?.({ results, snapshots: this.#snapshots, redactor: this.#redactor }, this);
            }
            catch (error) {
                this.problem((0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
            }
        }
    }
}
/** For results that no runner made here, as a merge's. They were redacted when their tests ran. */
function reportResults(results, reporters, interrupt) {
    return new Reporting(reporters, new _redact_js__WEBPACK_IMPORTED_MODULE_0__/* .Redactor */ .p([]), results).during(interrupt, () => Promise.resolve());
}


/***/ }),

/***/ 50186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ cleanFailure),
/* harmony export */   aj: () => (/* binding */ sanitize),
/* harmony export */   vO: () => (/* binding */ redactFiles)
/* harmony export */ });
/* harmony import */ var _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21874);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(63506);


const MAX_LINE = 1000;
const MAX_ARGS = 200;
/** Programs read these, and a secret such as "failed" must not change them. */
const KEYWORDS = new Set(['type', 'id', 'status', 'kind', 'code', 'workDir']);
function sanitize(event, redactor) {
    return freeze(cleanEvent(event, redactor));
}
function cleanEvent(raw, redactor) {
    // Ids, and the name that a merge goes by, are the project's own text.
    if (raw.type === 'run-started')
        return {
            ...raw,
            leftOut: raw.leftOut && cleanLeftOut(raw.leftOut, redactor),
            scope: redactAll(raw.scope, redactor),
        };
    if (raw.type === 'test-started' || raw.type === 'retry' || raw.type === 'compared')
        return raw;
    if (raw.type === 'failure')
        return { ...raw, failure: cleanFailure(raw.failure, redactor) };
    if (raw.type === 'warning')
        return { ...raw, warning: cleanFailure(raw.warning, redactor) };
    const event = redactAll(raw, redactor, raw.type === 'step' ? raw.step.source : undefined);
    switch (event.type) {
        case 'phase': {
            const { title, durationMs, prelude } = event.phase;
            return { ...event, phase: { title: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(title), durationMs, prelude: prelude?.map(cleanShell) } };
        }
        case 'step': {
            const { source, shell, boxes } = event.step;
            return {
                ...event,
                step: {
                    ...event.step,
                    source: cleanLine(source),
                    shell: shell && cleanShell(shell),
                    boxes: boxes.map(cleanBox),
                },
            };
        }
        case 'test-finished': {
            const { reason, listing } = event.outcome;
            const files = listing?.files.map((file) => ({
                ...file,
                path: cleanLine(file.path),
                target: file.target && cleanLine(file.target),
            }));
            const outcome = {
                ...event.outcome,
                reason: reason && cleanLine(reason),
                listing: listing && files && { ...listing, files },
            };
            // A change must be exact, so one that had a secret is of no use.
            const isExact = raw.type === 'test-finished' && raw.outcome.patch === outcome.patch;
            return {
                ...event,
                outcome: isExact ? outcome : { ...outcome, patch: undefined, suggestion: undefined },
            };
        }
        default:
            return event;
    }
}
/** `redacted` says that the files had a secret, and so are no longer exact. */
function redactFiles(exact, redactor) {
    const files = redactAll(exact, redactor);
    return { files, redacted: JSON.stringify(files) !== JSON.stringify(exact) || undefined };
}
function cleanFailure(raw, redactor) {
    const { ifSecret, ...rest } = raw;
    const hidden = ifSecret?.texts.some((text) => redactor.finds(text)) && {
        message: ifSecret.message,
        hints: [...(ifSecret.hints ?? []), ...(raw.hints ?? [])],
    };
    const failure = redactAll({ ...rest, ...hidden }, redactor);
    const { line, code, message, range, fields, evidence, expectedLine, updatable, source, command, args } = failure;
    const shown = evidence?.filter((item) => item !== undefined);
    const hints = [
        ...(failure.hints ?? []),
        ...(shown ?? []).flatMap((item) => ('hint' in item ? item.hint : [])),
    ];
    return {
        line,
        code,
        message: cleanLine(message),
        range,
        fields: fields &&
            Object.fromEntries(Object.entries(fields).map(([name, value]) => [
                name,
                typeof value === 'string' ? cleanLine(value) : value,
            ])),
        evidence: shown?.flatMap((item) => ('hint' in item ? [] : cleanBox(item))),
        hints: hints.length > 0 ? hints.map(cleanLine) : undefined,
        expectedLine,
        updatable,
        timedOut: code === 'timeout' || undefined,
        source: source && cleanLine(source),
        command: command && cleanLine(command),
        args: args?.slice(0, MAX_ARGS).map((arg) => cleanLine(redactor.byName(arg, source))),
    };
}
function cleanLeftOut(leftOut, redactor) {
    return redactAll(leftOut, redactor).map(({ kind, path, reason }) => ({
        kind,
        path: cleanLine(path),
        reason: cleanLine(reason),
    }));
}
function redactAll(value, redactor, source) {
    const visit = (item) => {
        if (typeof item === 'string')
            return redactor.text(item);
        if (typeof item !== 'object' || item === null)
            return item;
        if (item instanceof _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__/* .Deferred */ .c)
            return visit(redactor.render(item, source));
        if (Buffer.isBuffer(item))
            return redactor.bytes(item);
        if (Array.isArray(item))
            return item.map(visit);
        const copy = {};
        for (const [key, member] of Object.entries(item))
            copy[key] = KEYWORDS.has(key) ? member : visit(member);
        return copy;
    };
    return visit(value);
}
function freeze(value) {
    if (typeof value !== 'object' || value === null || Buffer.isBuffer(value))
        return value;
    for (const member of Object.values(value))
        freeze(member);
    return Object.freeze(value);
}
function cleanLine(text) {
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text), MAX_LINE);
}
/** A command that had to be cut becomes a comment, so that pasting it runs nothing else. */
function cleanShell(command) {
    const line = cleanLine(command);
    return line.length < MAX_LINE ? line : `# ${line}`;
}
function cleanBox(box) {
    return { ...box, title: cleanLine(box.title), text: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(box.text) };
}


/***/ }),

/***/ 54484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ byId),
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   st: () => (/* binding */ distinctLeftOut)
/* harmony export */ });
const STATUSES = ['passed', 'failed', 'skipped', 'not-run'];
/** Each once, in the order of their paths. */
function distinctLeftOut(all) {
    const byKey = new Map(all.map((item) => [`${item.path}\0${item.kind}`, item]));
    return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item);
}
/** By code unit, so that the order is the same in every locale. */
function byId(a, b) {
    return a.id < b.id ? -1 : 1;
}


/***/ }),

/***/ 25852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CZ: () => (/* binding */ isPlainPass),
/* harmony export */   Hd: () => (/* binding */ countFlaky),
/* harmony export */   N6: () => (/* binding */ isFailure),
/* harmony export */   bo: () => (/* binding */ isQuarantinedFailure),
/* harmony export */   gf: () => (/* binding */ isGreen),
/* harmony export */   wf: () => (/* binding */ resultsWithoutTests),
/* harmony export */   x7: () => (/* binding */ countByStatus)
/* harmony export */ });
/** It failed, but is quarantined. A quarantined test that did not run still fails the run. */
function isQuarantinedFailure({ status, quarantined, }) {
    return status === 'failed' && quarantined === true;
}
/** It failed, and that counts. */
function isFailure(test) {
    return test.status === 'failed' && !isQuarantinedFailure(test);
}
/** It passed in one execution, so its duration shows how long it takes. */
function isPlainPass({ status, updated, flaky, setupOnce }) {
    return status === 'passed' && !updated && !flaky && !setupOnce;
}
/** A quarantined failure counts under no status, and a setup-once only if it has failed. */
function countByStatus(tests) {
    const counts = { passed: 0, failed: 0, skipped: 0, 'not-run': 0 };
    for (const test of tests)
        if (test.setupOnce ? isFailure(test) : !isQuarantinedFailure(test))
            counts[test.status]++;
    return counts;
}
function countFlaky(tests) {
    return tests.filter(({ flaky }) => flaky).length;
}
/**
 * The one definition of green. Exit statuses and reports all ask this. `ignoringTests` is for the action's
 * `fail-on-failure: false`, which excuses what happened to tests and nothing else.
 */
function isGreen(results, { ignoringTests = false } = {}) {
    const testsPass = results.tests.every((test) => test.status === 'passed' || test.status === 'skipped' || isQuarantinedFailure(test));
    return (testsPass || ignoringTests) && results.problems.length === 0;
}
/** The results of a run that could not begin. */
function resultsWithoutTests(problem) {
    return { version: 1, startedAt: new Date().toISOString(), durationMs: 0, problems: [problem], tests: [] };
}


/***/ }),

/***/ 7674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ ENDED_EARLY),
/* harmony export */   QD: () => (/* binding */ soonAfter),
/* harmony export */   R3: () => (/* binding */ runProcess),
/* harmony export */   RQ: () => (/* binding */ watchSignals)
/* harmony export */ });
/* harmony import */ var _process_scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(50491);
/* harmony import */ var _results_reporting_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(51115);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(63506);
// How the txtest process itself ends: with its verdict, by a signal, or by a plugin's doing.



/** GitHub's runner sends its next signal after 7.5 s. */
const DEADLINE_MS = 7000;
const stopping = new AbortController();
/** The first signal stops the tests so that reports can be written; another skips their grace period. */
function watchSignals() {
    // Programs run in sessions of their own, so a terminal's signals do not reach them.
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK']) {
        process.on(name, () => {
            if (stopping.signal.aborted)
                _process_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .ProcessScope */ .I.destroyAll();
            stopping.abort(`interrupted by ${name}`);
            setTimeout(() => process.exit(), DEADLINE_MS).unref();
        });
    }
    return stopping.signal;
}
const ENDED_EARLY = 'the process was ended before the run was';
/**
 * Runs the process to the status that `main` resolves to, and to no other: not if Node runs out of things to wait
 * for, and not if a plugin exits, sets the exit code, throws from a timer or keeps a server open.
 */
async function runProcess(main) {
    let status = undefined;
    // A closed pipe or a full disk under the log must not cost the reports or the verdict.
    process.stdout.on('error', () => undefined);
    process.stderr.on('error', () => undefined);
    const exit = onExit(() => {
        _process_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .ProcessScope */ .I.destroyAll();
        if (status !== undefined)
            return status;
        (0,_results_reporting_js__WEBPACK_IMPORTED_MODULE_1__/* .abortReports */ ._q)();
        process.stderr.write(`txtest: ${ENDED_EARLY}\n`);
        return 1;
    });
    let crash;
    process.on('uncaughtException', (error) => {
        crash ??= `stopped by an error that nothing caught: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`;
        stopping.abort(crash);
    });
    const verdict = await main();
    // A run has made it one of its problems, and is red. Nothing else watches for it.
    if (verdict === 0 && crash)
        process.stderr.write(`txtest: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(crash)}\n`);
    status = verdict || (crash ? 1 : 0);
    process.stdout.write('', () => process.stderr.write('', exit));
}
/** `finalStatus` has the last word, after every listener of `exit`. Returns a function that exits. */
function onExit(finalStatus) {
    // `process.exit` ends in this, even when a listener calls it or has removed ours.
    const internal = process;
    const { reallyExit } = internal;
    const exit = (internal.reallyExit = () => reallyExit.call(process, finalStatus()));
    const listener = (code) => {
        for (const other of process.listeners('exit').slice(process.listeners('exit').indexOf(listener) + 1)) {
            try {
                other.call(process, code);
            }
            catch {
                // The reports are written, and the status must agree with them.
            }
        }
        exit();
    };
    process.on('exit', listener);
    return () => {
        try {
            process.exit();
        }
        finally {
            exit();
        }
    };
}
/** Aborts `ms` after `interrupt` does, or after this call if it already has. */
function soonAfter(interrupt, ms) {
    const controller = new AbortController();
    const start = () => void setTimeout(() => controller.abort(interrupt.reason), ms).unref();
    if (interrupt.aborted)
        start();
    else
        interrupt.addEventListener('abort', start);
    return controller.signal;
}


/***/ }),

/***/ 85834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ sequenceLength),
/* harmony export */   CR: () => (/* binding */ CR),
/* harmony export */   Dn: () => (/* binding */ countNewlines),
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   LF: () => (/* binding */ LF),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   Yd: () => (/* binding */ asBytes),
/* harmony export */   ZJ: () => (/* binding */ toBytes),
/* harmony export */   bS: () => (/* binding */ asBuffer),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   gK: () => (/* binding */ writeHexEscape),
/* harmony export */   kS: () => (/* binding */ replaceBytes),
/* harmony export */   kd: () => (/* binding */ lineEnd),
/* harmony export */   r_: () => (/* binding */ BACKSLASH),
/* harmony export */   rr: () => (/* binding */ LineIndex),
/* harmony export */   t$: () => (/* binding */ toNative),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   wg: () => (/* binding */ EMPTY)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
// Bytes ⇄ strings without loss: a byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF.
// Large text is rewritten by loops over its bytes, because `replace` and `split` take tens of bytes for each match.
// A loop allocates room for its worst case, of which the pages that it never writes take no memory.

const EMPTY = Buffer.alloc(0);
const LF = 0x0a;
const CR = 0x0d;
const BACKSLASH = 0x5c;
const STRAY_BASE = 0xdc00;
const HEX_DIGITS = '0123456789abcdef';
/** The length of the UTF-8 sequence that starts at `at`, or 0 if it is not well formed. */
function sequenceLength(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80)
        return 1;
    const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (at + length > bytes.length)
        return 0;
    // The second byte rules out overlong forms, surrogates, and what is beyond Unicode.
    let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (let i = 1; i < length; i++, low = 0x80, high = 0xbf) {
        const byte = bytes[at + i] ?? 0;
        if (byte < low || byte > high)
            return 0;
    }
    return length;
}
function toText(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    const units = Buffer.allocUnsafe(2 * bytes.length);
    let size = 0;
    const put = (unit) => {
        units[size++] = unit & 0xff;
        units[size++] = unit >> 8;
    };
    for (let at = 0; at < bytes.length;) {
        const length = sequenceLength(bytes, at);
        let code = bytes[at++] ?? 0;
        if (length === 0)
            code += STRAY_BASE;
        if (length > 1)
            code &= 0x7f >> length;
        for (let i = 1; i < length; i++)
            code = (code << 6) | ((bytes[at++] ?? 0) & 0x3f);
        if (code > 0xffff)
            put(0xd7c0 + (code >> 10));
        put(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
    }
    return units.toString('utf16le', 0, size);
}
function toBytes(text) {
    if (text.isWellFormed())
        return Buffer.from(text);
    // Encoding gives each lone surrogate three bytes, so the stray bytes can take their places from left to right.
    const bytes = Buffer.from(text);
    let size = 0;
    for (let at = 0, from = 0; at < text.length; at++) {
        const code = text.codePointAt(at) ?? 0;
        const end = from + (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
        if (code >= STRAY_BASE + 0x80 && code <= STRAY_BASE + 0xff)
            bytes[size++] = code - STRAY_BASE;
        else
            while (from < end)
                bytes[size++] = bytes[from++] ?? 0;
        from = end;
        if (code > 0xffff)
            at++;
    }
    return bytes.subarray(0, size);
}
/** Replaces every `from`, which must not be empty. Returns `bytes` itself if there is none. */
function replaceBytes(bytes, from, to) {
    const [old, fresh] = [toBytes(from), toBytes(to)];
    if (!bytes.includes(old))
        return bytes;
    const result = Buffer.allocUnsafe(Math.ceil(bytes.length * Math.max(1, fresh.length / old.length)));
    let size = 0;
    for (let at = 0; at < bytes.length;) {
        let same = 0;
        while (same < old.length && bytes[at + same] === old[same])
            same++;
        if (same < old.length)
            result[size++] = bytes[at++] ?? 0;
        else {
            for (let i = 0; i < fresh.length; i++)
                result[size++] = fresh[i] ?? 0;
            at += same;
        }
    }
    return result.subarray(0, size);
}
/** Writes a byte as `\xNN`, and returns the offset after that. */
function writeHexEscape(target, at, byte) {
    target[at] = BACKSLASH;
    target[at + 1] = 0x78;
    target[at + 2] = HEX_DIGITS.charCodeAt(byte >> 4);
    target[at + 3] = HEX_DIGITS.charCodeAt(byte & 0xf);
    return at + 4;
}
/** Shares the memory of bytes. */
function asBytes(data = '') {
    return typeof data === 'string'
        ? toBytes(data)
        : Buffer.from(data.buffer, data.byteOffset, data.byteLength);
}
/** A path or an argument as the system takes it: bytes only where a string would lose some. */
function toNative(text) {
    return text.isWellFormed() ? text : toBytes(text);
}
function countNewlines(bytes, start = 0, end = bytes.length) {
    let count = 0;
    for (let at = start; at < end; at++)
        if (bytes[at] === LF)
            count++;
    return count;
}
/** The offset at which the line containing `offset` starts. */
function lineStart(bytes, offset) {
    return offset === 0 ? 0 : bytes.lastIndexOf(LF, offset - 1) + 1;
}
/** The offset just past the line containing `offset`, with its newline. */
function lineEnd(bytes, offset) {
    // A native search costs more than a look at a short line.
    const near = Math.min(offset + 16, bytes.length);
    for (let at = offset; at < near; at++)
        if (bytes[at] === LF)
            return at + 1;
    return bytes.indexOf(LF, near) + 1 || bytes.length;
}
/** An index keeps the offset of one line in so many. */
const STRIDE = 64;
/** Finds lines by their numbers, from 1, and reads no further than it must. It is fastest in rising order. */
class LineIndex {
    bytes;
    endOf;
    #starts = [0];
    #line = 1;
    #offset = 0;
    constructor(bytes, endOf = lineEnd) {
        this.bytes = bytes;
        this.endOf = endOf;
    }
    /** The offset at which a line starts; for one past the last, the length. */
    start(line) {
        if (line < 1)
            return this.bytes.length;
        const known = Math.min(Math.floor((line - 1) / STRIDE), this.#starts.length - 1);
        if (line < this.#line || known * STRIDE >= this.#line) {
            this.#line = known * STRIDE + 1;
            this.#offset = this.#starts[known] ?? 0;
        }
        while (this.#line < line && this.#offset < this.bytes.length) {
            this.#offset = this.endOf(this.bytes, this.#offset);
            if (this.#line++ === this.#starts.length * STRIDE)
                this.#starts.push(this.#offset);
        }
        return this.#offset;
    }
    count() {
        this.start(this.bytes.length + 1);
        return this.#line - 1;
    }
    /** With its newline. */
    text(line) {
        return toText(this.bytes.subarray(this.start(line), this.start(line + 1)));
    }
}
/** Buffers cross between threads as plain byte arrays. */
function asBuffer(value) {
    return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;
}
/** Lines keep their newlines. */
function splitLines(bytes = EMPTY) {
    const text = toText(bytes);
    // Of its final size at once, since an array that grows to millions of lines leaves copies of itself behind.
    const lines = new Array(countNewlines(bytes) + (bytes.length > 0 && bytes.at(-1) !== LF ? 1 : 0));
    for (let line = 0, at = 0; line < lines.length; line++)
        lines[line] = text.slice(at, (at = text.indexOf('\n', at) + 1 || text.length));
    return lines;
}
/** Undefined stands for no file, which is the same only as no file. */
function isSame(a, b) {
    return a && b ? a.equals(b) : a === b;
}


/***/ }),

/***/ 54431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   ds: () => (/* binding */ NEVER_ABORTED),
/* harmony export */   g3: () => (/* binding */ GRACE_MS)
/* harmony export */ });
// Waits for work that may not heed a signal, without letting it hold up the end of a test.
/** How long an interrupted program has before it is killed. */
const GRACE_MS = 2000;
/** For work that nothing calls off. */
const NEVER_ABORTED = new AbortController().signal;
/** Rejects with the signal's reason once it aborts: at once, or with `graceful` after the grace period. */
async function untilAborted(signal, work, graceful = false) {
    let timer;
    let giveUp = () => undefined;
    const abandoned = new Promise((_, reject) => {
        giveUp = () => void (timer = setTimeout(reject, graceful ? GRACE_MS : 0, signal.reason));
    });
    if (signal.aborted)
        giveUp();
    else
        signal.addEventListener('abort', giveUp);
    try {
        return await Promise.race([work(), abandoned]);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', giveUp);
    }
}


/***/ }),

/***/ 21874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ Deferred)
/* harmony export */ });
class Deferred {
    texts;
    render;
    constructor(texts, 
    /** A command that txtest writes names the `withheld` variables, in place of their values. */
    render) {
        this.texts = texts;
        this.render = render;
    }
    static of(texts, render) {
        return new Deferred(texts, (redacted, withheld) => render(redacted, withheld));
    }
}


/***/ }),

/***/ 15298:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ WINDOWS)
/* harmony export */ });
// The system that txtest runs on.
const WINDOWS = process.platform === 'win32';


/***/ }),

/***/ 63506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U_: () => (/* binding */ clipLines),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
// Makes what tests print safe to show and short enough to read.
// Controls other than tab and newline, lone surrogates, non-characters, and marks that hide or reorder text.
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cs}\u200b\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
/** Spells out each character that a terminal would act on, XML would reject, or the eye would miss. */
function visible(text) {
    return text.replace(INVISIBLE, (char) => {
        if (char === '\r')
            return '\\r';
        const code = char.charCodeAt(0);
        const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
        return isByte ? `\\x${hex(code & 0xff, 2)}` : `\\u${hex(code, 4)}`;
    });
}
function oneLine(text) {
    return visible(text).replaceAll('\n', '\\n');
}
function shorten(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, limit - 1).toWellFormed()}…`;
}
/** Keeps the first and the last lines. */
function clipLines(text, head, tail) {
    const lines = text.split('\n');
    if (lines.length <= head + tail + 1)
        return text;
    const cut = `… ${plural(lines.length - head - tail, 'line')} left out …`;
    return [...lines.slice(0, head), cut, ...lines.slice(lines.length - tail)].join('\n');
}
function plural(count, noun, many = `${noun}s`) {
    return `${count} ${count === 1 ? noun : many}`;
}
/** The first few, and how many more. */
function listSome(items, limit = 5) {
    const more = items.length > limit ? ` and ${items.length - limit} more` : '';
    return items.slice(0, limit).join(', ') + more;
}
function formatDuration(ms) {
    if (ms < 60_000)
        return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)}s`;
    const seconds = Math.round(ms / 1000);
    return `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function hex(code, width) {
    return code.toString(16).padStart(width, '0');
}


/***/ }),

/***/ 19332:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hi: () => (/* binding */ spellByName),
/* harmony export */   Po: () => (/* binding */ referenceTo),
/* harmony export */   ht: () => (/* binding */ hostVariable),
/* harmony export */   ut: () => (/* binding */ Variables)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15298);
// A script's environment. Names ignore case on Windows, as they do for its programs.


/** These expand, but programs do not see them. */
const PUNCTUATION = new Map([
    ['/', node_path__WEBPACK_IMPORTED_MODULE_0__.sep],
    [':', node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter],
    ['$', '$'],
]);
class Variables {
    byKey = new Map();
    constructor(entries) {
        for (const [name, value] of entries)
            this.set(name, value);
    }
    get = (name) => this.byKey.get(keyOf(name))?.[1] ?? PUNCTUATION.get(name);
    set(name, value) {
        this.byKey.set(keyOf(name), [name, value]);
    }
    delete(name) {
        this.byKey.delete(keyOf(name));
    }
    entries() {
        return [...this.byKey.values()];
    }
}
function keyOf(name) {
    return _platform_js__WEBPACK_IMPORTED_MODULE_1__/* .WINDOWS */ .C ? name.toUpperCase() : name;
}
function hostVariable(name) {
    return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}
/** How a bundle writes the value of a variable that it does not store. */
function referenceTo(name) {
    return `\${${name}}`;
}
/** Rewrites `text` with `named` for each variable's value in it, the longest first, and with `literal` for the rest. */
function spellByName(text, variables, named, literal = String) {
    const spell = (piece, [first, ...others]) => {
        if (!first || !piece)
            return piece && literal(piece);
        const between = piece.split(first[1]).map((part) => spell(part, others));
        return between.join(named(first[0]));
    };
    const present = variables.filter(([, value]) => value !== '' && text.includes(value));
    return spell(text, present.sort(([, a], [, b]) => b.length - a.length));
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		8792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};
/* harmony import */ var _runner_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7674);
// The action's entry point. The runner gives it no argument; cache/files.ts starts it with some, and that
// process loads only the cache's client.

const args = process.argv.slice(2);
void (args.length > 0
    ? Promise.all(/* import() */[__nccwpck_require__.e(2271), __nccwpck_require__.e(3838), __nccwpck_require__.e(142), __nccwpck_require__.e(8727)]).then(__nccwpck_require__.bind(__nccwpck_require__, 28727)).then(({ useCache }) => useCache(args))
    : (0,_runner_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .runProcess */ .R3)(async () => (await Promise.all(/* import() */[__nccwpck_require__.e(3838), __nccwpck_require__.e(1084)]).then(__nccwpck_require__.bind(__nccwpck_require__, 51084))).main()));

