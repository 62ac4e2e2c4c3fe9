export const id = 1799;
export const ids = [1799];
export const modules = {

/***/ 34002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isBatchFile),
/* harmony export */   w: () => (/* binding */ batchCommandLine)
/* harmony export */ });
/* harmony import */ var _backend_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53142);
// Windows batch files only run under cmd.exe, which reads its command line by rules of its own.

/** cmd.exe exits with 1 on a longer line, as if the batch file had run and failed. */
const MAX_LINE = 8191;
function isBatchFile(file) {
    return /\.(?:bat|cmd)$/i.test(file);
}
/** Arguments for cmd.exe, to be passed verbatim, in which no word acts as an operator or a variable. */
function batchCommandLine(file, args) {
    const words = [quote(file), ...args.map((word) => (isPlain(word) ? word : quote(word)))];
    const line = ['/d', '/e:on', '/v:off', '/s', '/c', `"${words.join(' ')}"`];
    if (['cmd.exe', ...line].join(' ').length > MAX_LINE)
        throw (0,_backend_js__WEBPACK_IMPORTED_MODULE_0__/* .systemError */ .O)('E2BIG');
    return line;
}
/** A batch file sees the quotes in `%1`, so they are left out where they can be. A final `\` would undo its `"%~1"`. */
function isPlain(word) {
    return /^[\w#$*+./:?@\\-]+$/.test(word) && !word.endsWith('\\');
}
function quote(word) {
    if (/[\r\n]/.test(word))
        throw (0,_backend_js__WEBPACK_IMPORTED_MODULE_0__/* .systemError */ .O)('ENOTSUP', 'a batch file cannot take a line break in an argument');
    const escaped = word
        .replace(/(\\*)"/g, '$1$1""')
        .replace(/\\+$/, '$&$&')
        // `%cd:~,%` expands to nothing, and keeps the `%` before it from opening a variable's name.
        .replaceAll('%', '%%cd:~,%');
    return `"${escaped}"`;
}


/***/ }),

/***/ 31883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   h5: () => (/* binding */ startError),
/* harmony export */   pU: () => (/* binding */ requestFor)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _backend_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53142);
/* harmony import */ var _libc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11372);



function requestFor(launch) {
    if (launch.tty ?? launch.display)
        throw needsPosixSpawn('a terminal');
    const [argv0, ...args] = launch.argv.map(text);
    const env = Object.create(null);
    // Node hands on the host's value unless the name is there.
    env.NODE_V8_COVERAGE = undefined;
    for (const entry of launch.env.map(text)) {
        const split = entry.indexOf('=');
        env[entry.slice(0, split)] = entry.slice(split + 1);
    }
    return {
        file: text(launch.path),
        args,
        options: { argv0, cwd: text(launch.cwd), env, stdio: [launch.stdin ? 'pipe' : 'ignore', 'pipe', 'pipe'] },
    };
}
/** For a child without a pid. Node throws some errors, and emits the others. */
async function startError(child) {
    return (await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(child, 'error'))[0];
}
/** Returns what closes the streams. */
function connect(child, input, listener) {
    const ignore = () => undefined;
    for (const stream of ['stdout', 'stderr']) {
        child[stream]
            ?.on('data', (chunk) => listener.data(stream, chunk))
            .on('close', () => listener.end());
    }
    // A program need not read its input.
    child.stdin?.on('error', ignore).end(input);
    return () => {
        for (const stream of child.stdio)
            stream?.destroy();
    };
}
function text(word) {
    if (typeof word === 'string')
        return word;
    throw needsPosixSpawn('text that is not UTF-8');
}
function needsPosixSpawn(what) {
    const error = (0,_libc_js__WEBPACK_IMPORTED_MODULE_1__/* .loadError */ .Hj)();
    const where = error ? `which cannot load here: ${error}` : 'on Linux';
    return (0,_backend_js__WEBPACK_IMPORTED_MODULE_2__/* .systemError */ .O)('ENOTSUP', `${what} needs the posix_spawn back end, ${where}`);
}


/***/ }),

/***/ 91799:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  windowsBackend: () => (/* binding */ windowsBackend)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/process/backend.js
var backend = __webpack_require__(53142);
// EXTERNAL MODULE: ./build/process/batch.js
var batch = __webpack_require__(34002);
// EXTERNAL MODULE: ./build/process/koffi.js
var koffi = __webpack_require__(30527);
;// CONCATENATED MODULE: ./build/process/job-object.js
// Windows' nearest thing to a process group. A job holds a program's descendants even after their parent has gone.

const SET_QUOTA_AND_TERMINATE = 0x100 | 0x1;
/** The first ends the job's processes if txtest dies. The second keeps a crash from waiting in a dialog. */
const KILL_ON_CLOSE_AND_DIE_ON_EXCEPTION = 0x2000 | 0x400;
// The class, size and one field's offset of two JOBOBJECT_*_INFORMATION structures, on 64-bit Windows.
const EXTENDED_LIMIT = { kind: 9, size: 144, limitFlags: 16 };
const BASIC_ACCOUNTING = { kind: 1, size: 48, activeProcesses: 40 };
class JobObject {
    kernel;
    /** Zero once closed, because Windows gives the number to the next handle. */
    handle;
    constructor(kernel) {
        this.kernel = kernel;
        this.handle = kernel.create(null, null);
        const limits = Buffer.alloc(EXTENDED_LIMIT.size);
        limits.writeUInt32LE(KILL_ON_CLOSE_AND_DIE_ON_EXCEPTION, EXTENDED_LIMIT.limitFlags);
        kernel.set(this.handle, EXTENDED_LIMIT.kind, limits, limits.length);
    }
    /** False if Windows refuses, as it does once the process has exited. */
    adopt(pid) {
        const target = this.kernel.open(SET_QUOTA_AND_TERMINATE, 0, pid);
        if (target === 0)
            return false;
        const adopted = this.kernel.assign(this.handle, target) !== 0;
        this.kernel.close(target);
        return adopted;
    }
    get isEmpty() {
        if (this.handle === 0)
            return true;
        const counts = Buffer.alloc(BASIC_ACCOUNTING.size);
        const answered = this.kernel.query(this.handle, BASIC_ACCOUNTING.kind, counts, counts.length, null) !== 0;
        return answered && counts.readUInt32LE(BASIC_ACCOUNTING.activeProcesses) === 0;
    }
    /** Its processes exit with status 1, as those that Go kills do. */
    terminate() {
        return this.handle !== 0 && this.kernel.terminate(this.handle, 1) !== 0;
    }
    close() {
        if (this.handle !== 0)
            this.kernel.close(this.handle);
        this.handle = 0;
    }
}
let loaded;
/** Undefined where the native module cannot load or is switched off. */
function createJobObject() {
    try {
        loaded ??= process.env[koffi/* BACKEND_VARIABLE */.Wi] === 'child_process' ? {} : { kernel: load() };
    }
    catch {
        loaded = {};
    }
    return loaded.kernel && new JobObject(loaded.kernel);
}
function load() {
    const library = (0,koffi/* loadKoffi */.su)('win32').load('kernel32.dll');
    return {
        create: library.func('intptr_t CreateJobObjectW(void *, void *)'),
        set: library.func('int SetInformationJobObject(intptr_t, int, void *, uint32_t)'),
        query: library.func('int QueryInformationJobObject(intptr_t, int, void *, uint32_t, void *)'),
        open: library.func('intptr_t OpenProcess(uint32_t, int, uint32_t)'),
        assign: library.func('int AssignProcessToJobObject(intptr_t, intptr_t)'),
        terminate: library.func('int TerminateJobObject(intptr_t, uint32_t)'),
        close: library.func('int CloseHandle(intptr_t)'),
    };
}

// EXTERNAL MODULE: ./build/process/node-child.js
var node_child = __webpack_require__(31883);
;// CONCATENATED MODULE: ./build/process/windows.js
// Starts programs on Windows, which has neither signals nor groups: any signal ends a program and its descendants.






/** The exit statuses with which Windows itself ends a program, where Unix would send a signal. */
const CRASHES = new Map([
    [0x80000003, 'a breakpoint'],
    [0xc0000005, 'an access violation'],
    [0xc000001d, 'an illegal instruction'],
    [0xc000007b, 'a DLL for another machine'],
    [0xc0000094, 'a division by zero'],
    [0xc00000fd, 'a stack overflow'],
    [0xc0000135, 'a missing DLL'],
    [0xc0000139, 'a function that a DLL lacks'],
    [0xc0000142, 'a DLL that could not start'],
    [0xc0000374, 'a corrupt heap'],
    [0xc0000409, 'an abort'],
]);
const windowsBackend = async (launch, listener) => {
    const request = (0,node_child/* requestFor */.pU)(launch);
    // Made first: Node cannot start a program suspended, and what that starts before it is adopted stays outside.
    const job = createJobObject();
    let child;
    try {
        child = start(request);
        if (child.pid === undefined)
            throw await (0,node_child/* startError */.h5)(child);
    }
    catch (error) {
        job?.close();
        // libuv's two names for a file that is no program.
        throw ['UNKNOWN', 'EFTYPE'].includes(error.code ?? '')
            ? (0,backend/* systemError */.O)('ENOEXEC')
            : error;
    }
    const { pid } = child;
    const adopted = job?.adopt(pid);
    if (!adopted)
        job?.close();
    const closeStreams = (0,node_child/* connect */.Ng)(child, launch.stdin, listener);
    // The error is that of a `kill` which Windows refused.
    child.on('error', () => undefined).on('exit', (code, signal) => listener.exit(exitOf(code, signal)));
    listener.started({
        pid,
        signal: job && adopted ? signalJob(child, job) : signalTree(child),
        release() {
            closeStreams();
            job?.close();
        },
    });
};
function start({ file, args, options }) {
    if (!(0,batch/* isBatchFile */.V)(file))
        return (0,external_node_child_process_.spawn)(file, args, { ...options, windowsHide: true });
    return (0,external_node_child_process_.spawn)(systemProgram('cmd.exe'), (0,batch/* batchCommandLine */.w)(file, args), {
        ...options,
        argv0: 'cmd.exe',
        windowsHide: true,
        windowsVerbatimArguments: true,
    });
}
function exitOf(code, signal) {
    if (code === null)
        return { signal: signal ?? 'an unknown signal' };
    const crash = CRASHES.get(code);
    return crash ? { signal: `0x${code.toString(16).toUpperCase()} (${crash})` } : { code };
}
function signalJob(child, job) {
    return (signal, to) => {
        if (!isRunning(child)) {
            if (to === 'process')
                return false;
            // A program whose group is gone is never released.
            if (job.isEmpty) {
                job.close();
                return false;
            }
        }
        return signal === 0 || job.terminate();
    };
}
/** Without a job, descendants can only be found through a parent that is still running. */
function signalTree(child) {
    return (signal) => {
        if (!isRunning(child))
            return false;
        if (signal === 0)
            return true;
        const args = ['/pid', String(child.pid), '/t', '/f'];
        const { status } = (0,external_node_child_process_.spawnSync)(systemProgram('taskkill.exe'), args, { windowsHide: true });
        return status === 0 || child.kill(signal);
    };
}
function isRunning(child) {
    return child.exitCode === null && child.signalCode === null;
}
function systemProgram(name) {
    return external_node_path_.join(process.env.SYSTEMROOT ?? 'C:\\Windows', 'System32', name);
}


/***/ })

};
