export const id = 307;
export const ids = [307];
export const modules = {

/***/ 3142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ systemError)
/* harmony export */ });
// What the two ways of starting a program have in common.
function systemError(code, message = code) {
    return Object.assign(new Error(message), { code });
}


/***/ }),

/***/ 307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  portableBackend: () => (/* binding */ portableBackend)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/process/backend.js
var backend = __webpack_require__(3142);
;// CONCATENATED MODULE: ./build/process/batch.js
// Windows batch files only run under cmd.exe, which reads its command line by rules of its own.

function isBatchFile(file) {
    return /\.(?:bat|cmd)$/i.test(file);
}
/** Arguments for cmd.exe, to be passed verbatim, in which no word acts as an operator or a variable. */
function batchCommandLine(file, args) {
    return ['/d', '/e:on', '/v:off', '/s', '/c', `"${[file, ...args].map(quote).join(' ')}"`];
}
function quote(word) {
    if (/[\r\n]/.test(word))
        throw (0,backend/* systemError */.O)('ENOTSUP', 'a batch file cannot take a line break in an argument');
    if (/^[\w.:\\/@+-]+$/.test(word))
        return word;
    const escaped = word
        .replace(/(\\*)"/g, '$1$1""')
        .replace(/\\+$/, '$&$&')
        // `%cd:~,%` expands to nothing, and keeps the `%` before it from opening a variable's name.
        .replaceAll('%', '%%cd:~,%');
    return `"${escaped}"`;
}

// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(2250);
;// CONCATENATED MODULE: ./build/process/portable.js
// Starts programs with Node's child_process, which works everywhere.






const portableBackend = async (launch, listener) => {
    if (launch.tty)
        throw (0,backend/* systemError */.O)('ENOTSUP', 'a terminal needs the posix_spawn back end, on Linux');
    const file = portable_text(launch.path);
    const [name, ...args] = launch.argv.map(portable_text);
    const env = Object.create(null);
    for (const entry of launch.env.map(portable_text)) {
        const split = entry.indexOf('=');
        env[entry.slice(0, split)] = entry.slice(split + 1);
    }
    const batch = lookup/* WINDOWS */.CB && isBatchFile(file);
    const child = (0,external_node_child_process_.spawn)(batch ? systemProgram('cmd.exe') : file, batch ? batchCommandLine(file, args) : args, {
        argv0: batch ? 'cmd.exe' : name,
        cwd: portable_text(launch.cwd),
        env,
        stdio: [launch.stdin ? 'pipe' : 'ignore', 'pipe', 'pipe'],
        // On Windows this would open a console instead of making a group.
        detached: !lookup/* WINDOWS */.CB,
        windowsHide: true,
        windowsVerbatimArguments: batch,
    });
    if (child.pid === undefined)
        throw (await (0,external_node_events_.once)(child, 'error'))[0];
    for (const stream of ['stdout', 'stderr']) {
        child[stream]
            ?.on('data', (chunk) => {
            listener.data(stream, chunk);
        })
            .on('close', () => {
            listener.end();
        });
    }
    child.on('exit', (code, signal) => {
        listener.exit(code === null ? { signal: signal ?? 'an unknown signal' } : { code });
    });
    // A program need not read its input.
    child.stdin?.on('error', () => undefined).end(launch.stdin);
    const { pid } = child;
    listener.started({
        pid,
        signal: (signal, to) => (lookup/* WINDOWS */.CB ? endTree(child, signal) : send(to === 'group' ? -pid : pid, signal)),
        release: () => {
            for (const stream of child.stdio)
                stream?.destroy();
        },
    });
};
function portable_text(word) {
    if (typeof word === 'string')
        return word;
    throw (0,backend/* systemError */.O)('ENOTSUP', 'text that is not UTF-8 needs the posix_spawn back end, on Linux');
}
function send(pid, signal) {
    try {
        return process.kill(pid, signal);
    }
    catch {
        return false;
    }
}
/** Windows has neither signals nor groups: any signal ends the program and its descendants. */
function endTree(child, signal) {
    if (child.exitCode !== null || child.signalCode !== null)
        return false;
    if (signal === 0)
        return true;
    const args = ['/pid', String(child.pid), '/t', '/f'];
    if ((0,external_node_child_process_.spawnSync)(systemProgram('taskkill.exe'), args, { windowsHide: true }).status !== 0)
        child.kill();
    return true;
}
function systemProgram(name) {
    return external_node_path_.join(process.env.SYSTEMROOT ?? 'C:\\Windows', 'System32', name);
}


/***/ })

};
