export const id = 8567;
export const ids = [8567];
export const modules = {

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

/***/ 38567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   portableBackend: () => (/* binding */ portableBackend)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _node_child_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31883);
// Starts programs with Node's child_process, on any Unix.



const FIRST_REAL_TIME_SIGNAL = 32;
/** Counted from the field after the program's name in /proc/PID/stat. */
const EXIT_CODE_FIELD = 49;
const portableBackend = async (launch, listener) => {
    const { file, args, options } = (0,_node_child_js__WEBPACK_IMPORTED_MODULE_2__/* .requestFor */ .pU)(launch);
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { ...options, detached: true });
    const { pid } = child;
    if (pid === undefined)
        throw await (0,_node_child_js__WEBPACK_IMPORTED_MODULE_2__/* .startError */ .h5)(child);
    onExit(child, pid, (exit) => listener.exit(exit));
    listener.started({
        pid,
        signal: (signal, to) => send(to === 'group' ? -pid : pid, signal),
        release: (0,_node_child_js__WEBPACK_IMPORTED_MODULE_2__/* .connect */ .Ng)(child, launch.stdin, listener),
    });
};
/**
 * Node reports death by a signal that it has no name for as exit 0. A dying program closes its output before its
 * parent is told, and until Node collects it Linux still shows the cause. That is too late only if something else
 * holds the output, or Node collects it along with another program.
 */
function onExit(child, pid, report) {
    let unnamed;
    const look = () => {
        if (child.exitCode === null && child.signalCode === null)
            unnamed ??= realTimeSignal(pid);
    };
    if (process.platform === 'linux')
        for (const stream of [child.stdout, child.stderr])
            stream?.on('end', look);
    child.on('exit', (code, named) => {
        const signal = named ?? (code === 0 ? unnamed : undefined);
        report(code === null || signal ? { signal: signal ?? 'an unknown signal' } : { code });
    });
}
function realTimeSignal(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(`/proc/${pid}/stat`, 'latin1');
        const signal = Number(stat.slice(stat.lastIndexOf(')') + 2).split(' ')[EXIT_CODE_FIELD]) & 0x7f;
        return signal >= FIRST_REAL_TIME_SIGNAL ? `SIG${signal}` : undefined;
    }
    catch {
        return undefined;
    }
}
function send(pid, signal) {
    try {
        return process.kill(pid, signal);
    }
    catch {
        return false;
    }
}


/***/ })

};
