"use strict";
exports.id = 525;
exports.ids = [525];
exports.modules = {

/***/ 1617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fm: () => (/* binding */ ENTER),
/* harmony export */   cL: () => (/* binding */ withKeyboard),
/* harmony export */   u$: () => (/* binding */ hasKeyboard)
/* harmony export */ });
/* unused harmony export Keyboard */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5298);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8565);
// Reads single keys from the terminal. A key counts only as the answer to a question that is on the screen.




const ENTER = '\r';
const [CTRL_C, CTRL_D, CTRL_Z] = ['\x03', '\x04', '\x1a'];
/** Nobody has read the screen sooner than this, so an earlier key was meant for something else. */
const REACTION_MS = 150;
/** This says whether a person can both see a question and answer it. */
function hasKeyboard() {
    return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .isInteractive */ .b4)() && 'setRawMode' in process.stdin && !isInBackground();
}
/** A background job is stopped if it reads the terminal. Only Linux says which job has it. */
function isInBackground() {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync('/proc/self/stat', 'latin1');
        const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return foreground !== '-1' && foreground !== group;
    }
    catch {
        return false;
    }
}
/** While `work` runs, the terminal echoes nothing. It is put back however `work` ends. */
async function withKeyboard(work) {
    const keyboard = new Keyboard();
    try {
        return await work(keyboard);
    }
    finally {
        keyboard.close();
    }
}
class Keyboard {
    #ended = new AbortController();
    #onKey;
    constructor() {
        // A terminal that has gone away fails every call, even the one that puts it back.
        if (process.stdin.listenerCount('error') === 0)
            process.stdin.on('error', () => undefined);
        process.stdin.setRawMode(true).on('data', this.#read).on('close', this.#end).resume();
    }
    /** This prints the question, and resolves to one of `keys`. It is undefined once `signal` aborts or the input ends. */
    async ask(question, keys, signal) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(REACTION_MS);
        // A busy process may not yet have read what was typed before the timer ran out.
        await new Promise((resolve) => setImmediate(resolve));
        const signals = [signal, this.#ended.signal];
        if (signals.some(({ aborted }) => aborted))
            return undefined;
        process.stdout.write(question);
        return new Promise((resolve) => {
            const answer = (key) => {
                this.#onKey = undefined;
                for (const each of signals)
                    each.removeEventListener('abort', giveUp);
                resolve(key);
            };
            const giveUp = () => answer();
            for (const each of signals)
                each.addEventListener('abort', giveUp);
            this.#onKey = (typed) => {
                const key = keys.find((each) => each === typed);
                if (key !== undefined)
                    answer(key);
                else if (typed === CTRL_D)
                    answer();
            };
        });
    }
    close() {
        process.stdin.off('data', this.#read).off('close', this.#end).pause();
        if (!process.stdin.destroyed)
            process.stdin.setRawMode(false);
    }
    #end = () => this.#ended.abort();
    /** What arrives together, as an arrow key or pasted text does, matches no key. */
    #read = (chunk) => {
        const typed = chunk.toString();
        if (typed.includes(CTRL_C))
            process.emit('SIGINT', 'SIGINT');
        else if (typed === CTRL_Z && !_util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C) {
            process.stdin.setRawMode(false);
            process.kill(0, 'SIGTSTP');
            process.stdin.setRawMode(true);
        }
        else
            this.#onKey?.(typed === '\n' ? ENTER : typed);
    };
}


/***/ }),

/***/ 525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runOnChange: () => (/* binding */ runOnChange)
});

// EXTERNAL MODULE: ./node_modules/chokidar/esm/index.js + 2 modules
var esm = __webpack_require__(9518);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/config/cache-folder.js
var cache_folder = __webpack_require__(6494);
// EXTERNAL MODULE: ./build/config/configure.js
var configure = __webpack_require__(6555);
// EXTERNAL MODULE: ./build/config/options.js
var options = __webpack_require__(6441);
// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(5614);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(2250);
// EXTERNAL MODULE: ./build/report/files.js
var files = __webpack_require__(6376);
// EXTERNAL MODULE: ./build/runner/signals.js
var signals = __webpack_require__(7674);
// EXTERNAL MODULE: ./build/select/walk.js
var walk = __webpack_require__(3436);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/choose.js + 1 modules
var choose = __webpack_require__(4901);
// EXTERNAL MODULE: ./build/cli/local-record.js + 1 modules
var local_record = __webpack_require__(8069);
// EXTERNAL MODULE: ./build/cli/subcommand.js + 1 modules
var cli_subcommand = __webpack_require__(2138);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
// EXTERNAL MODULE: ./build/cli/review/keyboard.js
var keyboard = __webpack_require__(1617);
;// CONCATENATED MODULE: ./build/cli/watch-keys.js



const REQUESTS = { r: 'review', [keyboard/* ENTER */.Fm]: 'rerun', q: 'quit' };
/** This says what txtest is waiting for. The terminal is as it was by the time that it resolves, for a run to use. */
async function nextRequest(watcher, { hasChanged, mayReview }, interrupt) {
    if (!(0,keyboard/* hasKeyboard */.u$)()) {
        process.stdout.write((0,terminal/* isInteractive */.b4)()
            ? '\nWatching for changes. Press Ctrl-C to stop.\n'
            : '# watching for changes; Ctrl-C ends\n');
        if (!hasChanged)
            await (0,external_node_events_.once)(watcher, 'all', { signal: interrupt }).catch(() => undefined);
        return interrupt.aborted ? 'quit' : 'change';
    }
    if (hasChanged)
        return 'change';
    const woken = new AbortController();
    const wake = () => woken.abort();
    watcher.on('all', wake);
    interrupt.addEventListener('abort', wake);
    const question = `\nWatching for changes. Press ${mayReview ? 'r to review, ' : ''}Enter to rerun, or q to quit.\n`;
    const keys = mayReview ? ['r', keyboard/* ENTER */.Fm, 'q'] : [keyboard/* ENTER */.Fm, 'q'];
    const key = await (0,keyboard/* withKeyboard */.cL)((keyboard) => keyboard.ask(question, keys, woken.signal));
    watcher.off('all', wake);
    interrupt.removeEventListener('abort', wake);
    if (key !== undefined)
        return REQUESTS[key];
    return woken.signal.aborted && !interrupt.aborted ? 'change' : 'quit';
}

;// CONCATENATED MODULE: ./build/cli/watch.js
// `--watch`: runs the tests, and again after each change or when a key asks for it.






















/** A build or a checkout changes many files, and the run waits for the last. */
const QUIET_MS = 200;
/** Resolves, once txtest is told to stop, to the status of the last run. */
async function runOnChange(options, given) {
    if (options.paths.includes('-'))
        throw new errors/* SetupError */.w3('watch: cannot watch standard input');
    const watcher = await startWatching(options, await (0,choose/* choose */.S)(options));
    const interrupt = (0,signals/* watchSignals */.RQ)();
    const changed = new Set();
    watcher.on('all', (_, file) => changed.add(file));
    let status = await runInChild(given, interrupt);
    while (!interrupt.aborted) {
        const mayReview = status === cli_subcommand/* EXIT */.dc.failed && !(0,project/* writesTests */.S)(options);
        const request = await nextRequest(watcher, { hasChanged: changed.size > 0, mayReview }, interrupt);
        if (request === 'quit')
            break;
        // What a review writes is noticed meanwhile, and so is all one change.
        if (request === 'review')
            await runInChild(reviewFlags(given), interrupt, 'review');
        if (request === 'rerun') {
            changed.clear();
            process.stdout.write(`\n${heading('running every test again')}\n`);
            status = await runInChild(given, interrupt);
            continue;
        }
        for (let seen = 0; seen < changed.size;) {
            seen = changed.size;
            await (0,promises_.setTimeout)(QUIET_MS);
        }
        const files = new Set(changed);
        changed.clear();
        if (files.size === 0)
            continue;
        const paths = await affected(given, files, status).catch(() => undefined);
        if ((0,terminal/* isInteractive */.b4)())
            process.stdout.write(`\n${changeLine(files)}\n`);
        status = await runInChild(paths ? new Map([...given, ['paths', paths]]) : given, interrupt);
    }
    return status;
}
function changeLine(files) {
    const names = (0,util_text/* listSome */.XT)([...files].map((file) => external_node_path_.relative('', file)), 2);
    return heading(`${(0,util_text/* oneLine */.TN)(names)} changed`);
}
function heading(text) {
    return `═══ ${new Date().toTimeString().slice(0, 8)}  ${text} ═══`;
}
/** The tests that have just passed need not run again. */
function reviewFlags(given) {
    const flags = new Map([...given].filter(([name]) => name !== 'shell'));
    return (0,local_record/* readRecord */.a)().failures.length > 0 ? flags.set('failed', ['true']) : flags;
}
/** If only tests changed: those, and the ones that are still failing. Anything else may bear on any test. */
async function affected(given, files, lastStatus) {
    const { tests } = await (0,choose/* choose */.S)(await (0,configure/* configure */.j)((0,options/* optionsOf */.cz)('run'), (name) => given.get(name) ?? []));
    const sources = new Set(tests.map(({ source }) => source));
    const failed = new Set((0,local_record/* readRecord */.a)().failures.map(({ file }) => file));
    const areFailuresKnown = lastStatus === cli_subcommand/* EXIT */.dc.ok || (lastStatus === cli_subcommand/* EXIT */.dc.failed && tests.some(({ file }) => failed.has(file)));
    if (!areFailuresKnown || given.has('shard') || ![...files].every((file) => sources.has(file)))
        return undefined;
    return tests.flatMap(({ file, source }) => typeof source === 'string' && (files.has(source) || failed.has(file)) ? source : []);
}
/** Each run is a process of its own, which reads the configuration and loads its plugins afresh. */
async function runInChild(given, interrupt, subcommand = 'run') {
    const flags = [...given].flatMap(([name, texts]) => name === 'paths' ? [] : texts.map((text) => `--${name}=${text}`));
    const args = [
        process.argv[1] ?? '',
        subcommand,
        ...flags,
        '--watch=false',
        '--',
        ...(given.get('paths') ?? []),
    ];
    const child = (0,external_node_child_process_.spawn)(process.execPath, args, { stdio: 'inherit' });
    const stop = () => void child.kill('SIGINT');
    interrupt.addEventListener('abort', stop);
    const [status] = (await (0,external_node_events_.once)(child, 'exit'));
    interrupt.removeEventListener('abort', stop);
    return status ?? cli_subcommand/* EXIT */.dc.failed;
}
/** The project without what Git ignores, and the tests and programs wherever they are. */
async function startWatching(options, { tests }) {
    const root = (0,repository/* projectRoot */.YQ)();
    const programs = options.programs.flatMap((name) => (0,lookup/* findProgram */.Kp)(name, process.env.PATH ?? '', root) ?? []);
    const bin = [options, ...(options.project?.suites ?? []).map((suite) => suite.options)]
        .flatMap((own) => own.bin)
        .map((folder) => external_node_path_.resolve(folder));
    const testFiles = tests.flatMap(({ source }) => (typeof source === 'string' ? source : []));
    const wanted = new Set([...programs, ...bin, ...testFiles]);
    const timings = options['save-timings'];
    const reports = new Set([
        (0,cache_folder/* cacheFolder */.n)(),
        ...(0,files/* reportPaths */.Rs)(options),
        ...(timings ? [external_node_path_.resolve(timings)] : []),
    ]);
    const ignored = await (0,repository/* gitIgnored */.Vf)(root);
    const isIgnored = (file) => file !== external_node_path_.dirname(file) &&
        (ignored.has(file) || walk/* NEVER_SEARCHED */.BH.includes(external_node_path_.basename(file)) || isIgnored(external_node_path_.dirname(file)));
    const isOutside = (file) => !file.startsWith(root + external_node_path_.sep);
    // A clean build removes the folders above a program, and only a watch on those sees it come back.
    const onTheWay = new Set([...wanted].flatMap(paths/* ancestors */.T1));
    const watcher = (0,esm/* watch */.wB)([root, ...[...wanted].filter(isOutside)], {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (given) => {
            const file = external_node_path_.resolve(given);
            return (reports.has(file) || (isIgnored(file) && !onTheWay.has(file) && !bin.includes(external_node_path_.dirname(file))));
        },
    });
    watcher.on('error', (error) => (0,terminal/* warn */.R8)(`watch: ${(0,util_text/* messageOf */.bD)(error)}`));
    await new Promise((resolve) => watcher.once('ready', resolve));
    return watcher;
}


/***/ })

};
;