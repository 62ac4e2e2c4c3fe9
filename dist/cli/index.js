#!/usr/bin/env node
globalThis.TXTEST_BUNDLE_FOLDER = __dirname;
globalThis.TXTEST_VERSION = "0.1.0";
/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 4573:
/***/ ((module) => {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 8474:
/***/ ((module) => {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 7030:
/***/ ((module) => {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 6466:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream/promises");

/***/ }),

/***/ 7975:
/***/ ((module) => {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 5919:
/***/ ((module) => {

"use strict";
module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 6928:
/***/ ((module) => {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 9023:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 4004:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ distFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);

function distFolder() {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(TXTEST_BUNDLE_FOLDER);
}


/***/ }),

/***/ 1372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ BACKENDS),
/* harmony export */   GC: () => (/* binding */ O_CLOEXEC),
/* harmony export */   Sv: () => (/* binding */ nativeLibc),
/* harmony export */   Ue: () => (/* binding */ OPAQUE_SIZE),
/* harmony export */   Wi: () => (/* binding */ BACKEND_VARIABLE),
/* harmony export */   z7: () => (/* binding */ WNOHANG)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7975);
/* harmony import */ var _dist_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4004);




const O_CLOEXEC = 0o2000000;
const WNOHANG = 1;
const OPAQUE_SIZE = 512;
const SETSIGDEF_SETSIGMASK_SETSID = 0x04 | 0x08 | 0x80;
const SIGSET_SIZE = 128;
const F_SETFD = 2;
const FD_CLOEXEC = 1;
const F_SETFL = 4;
const FTW_PHYS_DEPTH = 0x01 | 0x08;
const FTW_DESCRIPTORS = 4;
const BACKEND_VARIABLE = 'TXTEST_SPAWN';
const BACKENDS = ['posix_spawn', 'child_process'];
let loaded;
function nativeLibc() {
    const wanted = process.env[BACKEND_VARIABLE];
    try {
        loaded ??= wanted === 'posix_spawn' || (!wanted && process.platform === 'linux') ? { libc: load() } : {};
    }
    catch (error) {
        if (wanted)
            throw error;
        loaded = {};
    }
    return loaded.libc;
}
function load() {
    const koffi = loadKoffi();
    koffi.config({ max_async_calls: 4096 });
    const library = koffi.load(null);
    const bind = (signature) => library.func(signature);
    const attributes = Buffer.alloc(OPAQUE_SIZE);
    bind('int posix_spawnattr_init(void *)')(attributes);
    bind('int posix_spawnattr_setsigdefault(void *, void *)')(attributes, Buffer.alloc(SIGSET_SIZE, 0xff));
    bind('int posix_spawnattr_setsigmask(void *, void *)')(attributes, Buffer.alloc(SIGSET_SIZE));
    if (bind('int posix_spawnattr_setflags(void *, short)')(attributes, SETSIGDEF_SETSIGMASK_SETSID) !== 0) {
        throw new Error('posix_spawn cannot start a session');
    }
    const fcntl = bind('int fcntl(int, int, ...)');
    for (const fd of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync('/proc/self/fd').map(Number)) {
        if (fd > 2)
            fcntl(fd, F_SETFD, 'int', FD_CLOEXEC);
    }
    const bindAsync = (signature) => (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(library.func(signature).async);
    const spawn = bindAsync('int posix_spawn(void *, const char *, void *, void *, const char **, const char **)');
    const nftw = bindAsync('int nftw(const char *, void *, int, int)');
    const remove = library.symbol('remove');
    const addChdir = bind('int posix_spawn_file_actions_addchdir_np(void *, const char *)');
    return {
        errno: () => koffi.errno(),
        pipe2: bind('int pipe2(void *, int)'),
        setNonBlocking: (fd) => void fcntl(fd, F_SETFL, 'int', node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK),
        read: bind('long read(int, void *, size_t)'),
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
        removeTree: async (folder) => (await holding([terminated(folder)], (held) => nftw(held[0], remove, FTW_DESCRIPTORS, FTW_PHYS_DEPTH))) === 0,
    };
}
function terminated(word) {
    return typeof word === 'string' ? word : Buffer.concat([word, Buffer.of(0)]);
}
const inUse = new Set();
async function holding(values, call) {
    inUse.add(values);
    try {
        return Number(await call(values));
    }
    finally {
        inUse.delete(values);
    }
}
function loadKoffi() {
    const libc = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-') ? 'musl' : 'linux';
    const native = { exports: {} };
    process.dlopen(native, node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_dist_js__WEBPACK_IMPORTED_MODULE_3__/* .distFolder */ .P)(), 'native', `koffi_${libc}_${process.arch}.node`));
    return native.exports;
}


/***/ }),

/***/ 2250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ WINDOWS),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   bU: () => (/* binding */ hasFolder),
/* harmony export */   p6: () => (/* binding */ commandName),
/* harmony export */   qE: () => (/* binding */ findFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);


const WINDOWS = process.platform === 'win32';
function hasFolder(name) {
    return name.includes('/') || (WINDOWS && /[\\:]/.test(name));
}
function findProgram(name, searchPath, cwd) {
    return findFile(name, searchPath, cwd, (stats) => WINDOWS || (stats.mode & 0o111) !== 0);
}
function findFile(name, searchPath, cwd, accept = () => true) {
    const folders = hasFolder(name) ? [cwd] : searchPath.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter);
    const endings = endingsFor(name);
    for (const entry of folders) {
        const folder = WINDOWS ? entry.replaceAll('"', '') : entry;
        if (!node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(folder))
            continue;
        for (const ending of endings) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, name + ending);
            const stats = statIfPresent(file);
            if (stats?.isFile() && accept(stats))
                return file;
        }
    }
    return undefined;
}
function commandName(file) {
    const ending = node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file);
    return programEndings().includes(ending.toLowerCase()) ? file.slice(0, -ending.length) : file;
}
function programEndings() {
    return WINDOWS
        ? (process.env.PATHEXT ?? '.com;.exe;.bat;.cmd').toLowerCase().split(';').filter(Boolean)
        : [];
}
function endingsFor(name) {
    if (!WINDOWS)
        return [''];
    return node_path__WEBPACK_IMPORTED_MODULE_1__.extname(name) ? ['', ...programEndings()] : programEndings();
}
function statIfPresent(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file) : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 6945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $M: () => (/* binding */ closingText),
/* harmony export */   e$: () => (/* binding */ isNoteworthy),
/* harmony export */   e5: () => (/* binding */ testText)
/* harmony export */ });
/* unused harmony export PLAIN */
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7336);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2318);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2867);



const PLAIN = (0,picocolors__WEBPACK_IMPORTED_MODULE_0__.createColors)(false);
const MAX_RECAP = 20;
function testText(test, paint = PLAIN) {
    const lines = [headline(test, paint), ...new LogText(test, paint).lines()];
    for (const { line, message } of test.warnings) {
        lines.push(`# ${paint.yellow('warning')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, line)}: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(message)}`);
    }
    if (test.updated)
        lines.push(`# updated ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)}`);
    if (test.failures.some((failure) => failure.updatable))
        lines.push(`# to accept this output: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .updateCommand */ .hi)(test)}`);
    if (test.workDir)
        lines.push(`# work directory: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(test.workDir)}`);
    return lines.join('\n');
}
function isNoteworthy(test) {
    return (test.status !== 'passed' || test.warnings.length > 0 || Boolean(test.log ?? test.workDir ?? test.updated));
}
function closingText(results, paint = PLAIN) {
    const bad = results.tests.filter((test) => test.status === 'failed' || test.status === 'not-run');
    bad.sort((a, b) => b.failures.length - a.failures.length);
    const lines = results.tests.length > 1 ? bad.slice(0, MAX_RECAP).map((test) => headline(test, paint)) : [];
    if (bad.length > MAX_RECAP)
        lines.push(`# and ${bad.length - MAX_RECAP} more`);
    for (const problem of results.problems)
        lines.push(`# ${paint.red('FAIL')} ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(problem)}`);
    const colour = bad.length + results.problems.length > 0 ? paint.red : paint.green;
    return [...lines, `# ${colour((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .totals */ .Sd)(results))} in ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .elapsed */ .vk)(results)}`].join('\n');
}
function headline(test, paint) {
    const [failure] = test.failures;
    const reason = test.reason ? `: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(test.reason)}` : '';
    switch (test.status) {
        case 'passed':
            return `# ${paint.green('ok')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)} ${paint.dim(`(${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(test.durationMs)})`)}`;
        case 'skipped':
            return `# ${paint.yellow('skip')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)}${reason}`;
        case 'not-run':
            return `# ${paint.red('NOT RUN')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)}${reason}`;
        case 'failed':
            return failureLine(test, failure, paint);
    }
}
function failureLine(test, failure, paint) {
    return `# ${paint.bold(`${paint.red('FAIL')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, failure?.line)}: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(failure?.message ?? '')}`)}`;
}
class LogText {
    test;
    paint;
    out = [];
    shown = [];
    unexplained;
    constructor(test, paint) {
        this.test = test;
        this.paint = paint;
        this.unexplained = new Set(test.failures);
    }
    lines() {
        for (const phase of this.test.log ?? [])
            this.phase(phase);
        for (const failure of this.unexplained)
            this.failure(failure);
        const usesWork = this.out.some((line) => !line.startsWith('#') && line.includes('"$WORK"'));
        return usesWork ? ['WORK=$PWD', ...this.out] : this.out;
    }
    phase({ title, durationMs, prelude = [], steps }) {
        const titles = title ? (0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(title).split('\n') : [];
        if (steps.length === 0) {
            this.out.push(`# ${this.paint.dim(`${titles[0] ?? ''} (${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(durationMs)})`)}`);
            return;
        }
        this.out.push(...prelude.map(_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN), ...titles.map((line) => `# ${this.paint.bold(line)}`));
        this.shown = [];
        for (const step of steps) {
            if (step.omittedBefore)
                this.out.push(`# … ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(step.omittedBefore, 'command')} left out …`);
            this.out.push(`# ${this.paint.cyan(`line ${step.line}:`)} ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(step.source)}`);
            if (step.shell)
                this.out.push((0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(step.shell));
            for (const box of step.boxes)
                this.box(box);
            for (const index of step.failures ?? []) {
                const failure = this.test.failures[index];
                if (failure)
                    this.failure(failure);
            }
        }
    }
    failure(failure) {
        this.unexplained.delete(failure);
        if (this.test.failures.length > 1)
            this.out.push(failureLine(this.test, failure, this.paint));
        for (const box of failure.evidence ?? []) {
            if (!this.shown.some(({ title, text }) => title === box.title && text === box.text))
                this.box(box);
        }
        for (const hint of failure.hints ?? [])
            this.out.push(`# ${this.paint.yellow('hint:')} ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(hint)}`);
    }
    box(box) {
        const { dim, red, green } = this.paint;
        this.shown.push(box);
        if (box.kind === 'note') {
            this.out.push(`# ${dim((0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(box.title))}`);
            return;
        }
        this.out.push(`# ${dim('┌')} ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(box.title)}`);
        for (const line of (0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(box.text).split('\n')) {
            const colour = box.kind !== 'diff' ? String : line.startsWith('-') ? red : line.startsWith('+') ? green : String;
            this.out.push(`# ${dim('│')} ${colour(line)}`);
        }
        this.out.push(`# ${dim('└')}${box.footer ? ` ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(box.footer)}` : ''}`);
    }
}


/***/ }),

/***/ 2867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N$: () => (/* binding */ localPlace),
/* harmony export */   Sd: () => (/* binding */ totals),
/* harmony export */   hi: () => (/* binding */ updateCommand),
/* harmony export */   ik: () => (/* binding */ place),
/* harmony export */   vk: () => (/* binding */ elapsed)
/* harmony export */ });
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2318);
/* harmony import */ var _results_totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1210);


function totals(results) {
    const counts = (0,_results_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .countByStatus */ .x)(results.tests);
    const parts = [`${counts.passed} passed`, `${counts.failed} failed`];
    if (counts.skipped > 0)
        parts.push(`${counts.skipped} skipped`);
    if (counts['not-run'] > 0)
        parts.push(`${counts['not-run']} not run`);
    return parts.join(', ');
}
function elapsed(results) {
    return (0,_results_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(results.durationMs);
}
function localPlace(test, line) {
    return place(test.path ?? test.file, line);
}
function place(file, line) {
    return (0,_results_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(line === undefined ? file : `${file}:${line}`);
}
function updateCommand(test) {
    const file = localPlace(test).replace(/^[-!]/, './$&');
    return `txtest --update ${/^[\w./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`}`;
}


/***/ }),

/***/ 2318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U_: () => (/* binding */ clipLines),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cs}\u200b\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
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

/***/ 1210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ isGreen),
/* harmony export */   x: () => (/* binding */ countByStatus)
/* harmony export */ });
function countByStatus(tests) {
    const counts = { passed: 0, failed: 0, skipped: 0, 'not-run': 0 };
    for (const test of tests)
        counts[test.status]++;
    return counts;
}
function isGreen(results) {
    const counts = countByStatus(results.tests);
    return counts.failed + counts['not-run'] + results.problems.length === 0;
}


/***/ }),

/***/ 2187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ CR),
/* harmony export */   Dn: () => (/* binding */ countNewlines),
/* harmony export */   LF: () => (/* binding */ LF),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   ZJ: () => (/* binding */ toBytes),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   kd: () => (/* binding */ lineEnd),
/* harmony export */   t$: () => (/* binding */ toNative),
/* harmony export */   wg: () => (/* binding */ EMPTY)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);

const EMPTY = Buffer.alloc(0);
const LF = 0x0a;
const CR = 0x0d;
const STRAY_BASE = 0xdc00;
function toText(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    let text = '';
    let valid = 0;
    for (let at = 0; at < bytes.length;) {
        const lead = bytes[at] ?? 0;
        const size = lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (lead < 0x80 || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(at, at + size))) {
            at += size;
        }
        else {
            text += bytes.toString('utf8', valid, at) + String.fromCharCode(STRAY_BASE + lead);
            valid = ++at;
        }
    }
    return text + bytes.toString('utf8', valid);
}
function toBytes(text) {
    if (text.isWellFormed())
        return Buffer.from(text);
    const parts = text.split(/([\udc80-\udcff])/u);
    return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))));
}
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
function lineStart(bytes, offset) {
    return offset === 0 ? 0 : bytes.lastIndexOf(LF, offset - 1) + 1;
}
function lineEnd(bytes, offset) {
    return bytes.indexOf(LF, offset) + 1 || bytes.length;
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

// EXTERNAL MODULE: ./build/results/text.js
var results_text = __nccwpck_require__(2318);
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = require("node:timers/promises");
// EXTERNAL MODULE: ./build/process/libc.js
var process_libc = __nccwpck_require__(1372);
;// CONCATENATED MODULE: ./build/process/program.js
const MAX_OUTPUT = 128 * 1024 * 1024;
const GRACE_MS = 2000;
const LINGER_MS = 2000;
const LINGER_AFTER_STOP_MS = 200;
class Program {
    outcome;
    child;
    settle;
    chunks = { stdout: [], stderr: [], tty: [] };
    sizes = { stdout: 0, stderr: 0, tty: 0 };
    openStreams = 2;
    exited;
    overflowed;
    signalled = false;
    stopping = false;
    timer;
    groupIsGone = false;
    constructor() {
        this.outcome = new Promise((resolve) => (this.settle = resolve));
    }
    signal(signal) {
        if (this.exited)
            return false;
        this.signalled = true;
        return this.child?.signal(signal, 'process') ?? false;
    }
    stop() {
        if (this.stopping || !this.settle)
            return;
        this.stopping = true;
        this.signalGroup('SIGINT');
        if (this.exited)
            this.linger();
        else
            this.timer = setTimeout(() => this.signalGroup('SIGKILL'), GRACE_MS);
    }
    destroy() {
        this.signalGroup('SIGKILL');
        this.child?.release();
    }
    started(child) {
        this.child = child;
    }
    data(stream, chunk) {
        if (!this.settle || this.overflowed)
            return;
        this.chunks[stream].push(chunk);
        this.sizes[stream] += chunk.length;
        if (this.sizes[stream] <= MAX_OUTPUT)
            return;
        this.overflowed = stream;
        this.stopping = true;
        this.signalGroup('SIGKILL');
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
        this.signalled ||= !this.exited;
        if (!this.groupIsGone)
            this.groupIsGone = !this.child?.signal(signal, 'group') && !!this.exited;
    }
    linger() {
        clearTimeout(this.timer);
        const giveUp = () => void setImmediate(() => this.finish());
        this.timer = setTimeout(giveUp, this.stopping ? LINGER_AFTER_STOP_MS : LINGER_MS);
    }
    finish() {
        if (!this.exited || !this.settle)
            return;
        clearTimeout(this.timer);
        this.settle({
            exit: this.exited,
            stdout: Buffer.concat(this.chunks.stdout),
            stderr: Buffer.concat(this.chunks.stderr),
            tty: Buffer.concat(this.chunks.tty),
            overflowed: this.overflowed,
            lingered: this.openStreams > 0 && !this.stopping,
            signalled: this.signalled,
        });
        this.settle = undefined;
        this.chunks = { stdout: [], stderr: [], tty: [] };
    }
    get pid() {
        return this.child?.pid;
    }
    get isSpent() {
        return this.groupIsGone && this.openStreams === 0;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./build/process/strays.js

const MAX_ROUNDS = 10;
const FEW = 64;
function killStrays(workDir, started) {
    const [firstPid] = started;
    if (process.platform !== 'linux' || firstPid === undefined)
        return;
    const folder = Buffer.from(workDir).toString('latin1');
    const killed = new Set();
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const strays = pidsSince(firstPid, started).filter((pid) => !killed.has(pid) && belongs(pid, folder));
        if (strays.length === 0)
            return;
        for (const pid of strays) {
            killed.add(pid);
            attempt(() => process.kill(pid, 'SIGKILL'));
        }
    }
}
function pidsSince(firstPid, started) {
    const lastPid = Number(attempt(() => external_node_fs_.readFileSync('/proc/sys/kernel/ns_last_pid', 'utf8')));
    const born = lastPid - firstPid;
    if (born >= 0 && born <= FEW) {
        return Array.from({ length: born }, (_, i) => firstPid + 1 + i).filter((pid) => !started.has(pid));
    }
    const pids = (attempt(() => external_node_fs_.readdirSync('/proc')) ?? []).map(Number);
    return pids.filter((pid) => pid !== process.pid && pid > (born > 0 ? firstPid : 1));
}
function belongs(pid, folder) {
    const cwd = attempt(() => external_node_fs_.readlinkSync(`/proc/${pid}/cwd`, 'latin1'));
    if (cwd === undefined)
        return false;
    if (`${cwd}/`.startsWith(`${folder}/`))
        return true;
    const env = attempt(() => external_node_fs_.readFileSync(`/proc/${pid}/environ`, 'latin1')) ?? '';
    return env.includes(`=${folder}\0`) || env.includes(`=${folder}/`);
}
function attempt(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/process/scope.js




const BUSY_RETRIES = 50;
const BUSY_WAIT_MS = 20;
let backend;
const openScopes = new Set();
class ProcessScope {
    workDir;
    programs = [];
    started = new Set();
    constructor(workDir) {
        this.workDir = workDir;
    }
    static destroyAll() {
        for (const scope of openScopes)
            scope.destroy();
    }
    async start(launch) {
        const spawn = await (backend ??= chooseBackend());
        this.programs = this.programs.filter((program) => !program.isSpent);
        for (let tries = 0;; tries++) {
            const program = new Program();
            try {
                await spawn(launch, program);
            }
            catch (error) {
                if (error.code !== 'ETXTBSY' || tries === BUSY_RETRIES)
                    throw error;
                await (0,promises_namespaceObject.setTimeout)(BUSY_WAIT_MS);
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
    destroy() {
        for (const program of this.programs.splice(0))
            program.destroy();
        killStrays(this.workDir, this.started);
        openScopes.delete(this);
    }
}
async function chooseBackend() {
    const libc = (0,process_libc/* nativeLibc */.Sv)();
    return libc
        ? (await __nccwpck_require__.e(/* import() */ 756).then(__nccwpck_require__.bind(__nccwpck_require__, 3756))).posixBackend(libc)
        : (await __nccwpck_require__.e(/* import() */ 307).then(__nccwpck_require__.bind(__nccwpck_require__, 307))).portableBackend;
}

;// CONCATENATED MODULE: ./build/suite/interrupt.js

const DEADLINE_MS = 7000;
function watchSignals() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK']) {
        process.on(name, () => {
            if (controller.signal.aborted) {
                ProcessScope.destroyAll();
                return;
            }
            controller.abort(`interrupted by ${name}`);
            setTimeout(() => process.exit(1), DEADLINE_MS).unref();
        });
    }
    process.on('exit', () => ProcessScope.destroyAll());
    return controller.signal;
}
function ignoreOutputErrors() {
    process.stdout.on('error', () => undefined);
    process.stderr.on('error', () => undefined);
}
function soonAfter(interrupt, ms) {
    const controller = new AbortController();
    const start = () => void setTimeout(() => controller.abort(interrupt.reason), ms).unref();
    if (interrupt.aborted)
        start();
    else
        interrupt.addEventListener('abort', start);
    return controller.signal;
}

;// CONCATENATED MODULE: ./build/suite/option-types.js
class SetupError extends Error {
}
function textForm(placeholder) {
    return { placeholder, wanted: `a ${placeholder.toLowerCase()}`, parse: (text) => text || undefined };
}
function choiceForm(choices) {
    return {
        placeholder: choices.join('|'),
        wanted: choices.join(' or '),
        parse: (text) => choices.find((choice) => choice === text),
    };
}
const COUNT = {
    placeholder: 'N',
    wanted: 'a whole number from 1 up',
    parse: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined),
};
const BOOLEAN = {
    placeholder: '',
    wanted: 'true or false',
    parse: (text) => (/^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
};
function parseValue(name, form, text) {
    const value = form.parse(text);
    if (value !== undefined)
        return value;
    throw new SetupError(`${name}: invalid value ${JSON.stringify(form.show?.(text) ?? text)}; want ${form.wanted}`);
}
function optional(summary, form, fallback) {
    const read = (name, texts) => texts.map((text) => parseValue(name, form, text)).at(-1);
    return { summary, kind: 'value', placeholder: form.placeholder, fallback, read };
}
function withDefault(summary, form, text) {
    const option = optional(summary, form, `\`${text}\``);
    return { ...option, read: (name, texts) => option.read(name, texts) ?? parseValue(name, form, text) };
}
function toggle(summary, on = false) {
    return { ...withDefault(summary, BOOLEAN, String(on)), kind: 'switch' };
}
function list(summary, form, fallback) {
    const read = (name, texts) => texts.map((text) => parseValue(name, form, text));
    return { summary, kind: 'list', placeholder: form.placeholder, fallback, read };
}
function readOptions(table, given) {
    const entries = Object.entries(table).map(([name, option]) => [
        name,
        option.read(name, given(name, option)),
    ]);
    return Object.fromEntries(entries);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
;// CONCATENATED MODULE: ./build/script/errors.js

class ScriptError extends Error {
    details;
    constructor(message, details = {}) {
        super(message);
        this.details = details;
    }
    explain() {
        return { message: this.message, ...this.details };
    }
}
class UsageError extends ScriptError {
}
class FileError extends ScriptError {
}
const TOO_MANY_FILES = 'lower jobs, or raise the limit on open files (ulimit -n)';
const DISK_FULL = 'free some space, or point TMPDIR at a larger disk';
const MACHINE_TROUBLE = {
    EMFILE: TOO_MANY_FILES,
    ENFILE: TOO_MANY_FILES,
    ENOSPC: DISK_FULL,
    EDQUOT: DISK_FULL,
    ENOMEM: 'the machine is out of memory; lower jobs',
    EAGAIN: 'the machine cannot start more processes; lower jobs, or raise the limit (ulimit -u)',
    EIO: 'the disk reported an error',
};
function fromSystem(error, doing) {
    const code = errnoName(error);
    if (code === undefined)
        return error;
    const known = [...(0,external_node_util_.getSystemErrorMap)().values()].find(([name]) => name === code);
    const message = `${doing}: ${known?.[1] ?? code}`;
    const hint = MACHINE_TROUBLE[code];
    return hint ? new ScriptError(message, { hints: [hint] }) : new FileError(message);
}
function errnoName(error) {
    const code = error?.code;
    return typeof code === 'string' && /^E[A-Z0-9]+$/.test(code) ? code : undefined;
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
;// CONCATENATED MODULE: ./build/script/words.js

function splitWords(line) {
    const words = [];
    let word;
    for (let at = 0; at < line.length && line[at] !== '#';) {
        if (' \t\r'.includes(line.charAt(at))) {
            word = undefined;
            at++;
            continue;
        }
        if (!word)
            words.push((word = []));
        const quoted = line[at] === "'";
        const end = quoted ? quotedEnd(line, at) : bareEnd(line, at);
        word.push({
            text: quoted ? line.slice(at + 1, end - 1).replaceAll("''", "'") : line.slice(at, end),
            quoted,
        });
        at = end;
    }
    return words;
}
function quotedEnd(line, start) {
    for (let at = start + 1;; at += 2) {
        at = line.indexOf("'", at);
        if (at < 0) {
            throw new ScriptError('unterminated quoted argument', { hints: ["inside quotes, write '' for one '"] });
        }
        if (line[at + 1] !== "'")
            return at + 1;
    }
}
function bareEnd(line, start) {
    let at = start;
    while (at < line.length && !" \t\r#'".includes(line.charAt(at)))
        at++;
    return at;
}
function bareText(word) {
    return word?.length === 1 && !word[0]?.quoted ? word[0]?.text : undefined;
}
const VARIABLE = /\$(?:\{([^}]*)\}|\{|([*#$@!?\d-])|(\w+))/g;
function expand(text, lookup, literal = false) {
    if (!text.includes('$'))
        return text;
    return text.replace(VARIABLE, (_, braced, special, plain) => {
        const key = braced ?? special ?? plain;
        if (!key)
            return '';
        const quoted = key.endsWith('@R');
        const value = lookup(quoted ? key.slice(0, -2) : key) ?? '';
        return quoted || literal ? quotePattern(value) : value;
    });
}
function expandWord(word, lookup, literal = false) {
    let text = '';
    for (const piece of word)
        text += piece.quoted ? piece.text : expand(piece.text, lookup, literal);
    return text;
}
function quotePattern(text) {
    return text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&');
}

;// CONCATENATED MODULE: ./build/script/slips.js



const SHELL_OPERATOR = /^(?:\|\|?|&&|;|<.*|\d?>.*|&>.*)$/;
function wordSlips(state, words) {
    const hints = [];
    const bare = words.flat().flatMap((piece) => (piece.quoted ? [] : [piece.text]));
    const operator = words.map(bareText).find((text) => text && SHELL_OPERATOR.test(text));
    if (operator) {
        const advice = operator.includes('>')
            ? 'cp stdout file'
            : operator.startsWith('<')
                ? 'stdin file'
                : 'stdin stdout';
        const alternative = /^(?:\|\||&&|;)$/.test(operator) ? 'one line per command' : `\`${advice}\``;
        hints.push(`there is no shell, so ${operator} is a plain argument: use ${alternative}, or exec sh -c '…'`);
    }
    if (bare.some((text) => text.startsWith('"')) && bare.some((text) => text.endsWith('"'))) {
        hints.push('"double quotes" are plain characters: quote with \'single quotes\'');
    }
    const unset = new Set();
    for (const text of bare) {
        expand(text, (name) => {
            if (state.env.get(name) === undefined)
                unset.add(name);
            return '';
        });
    }
    for (const name of unset)
        hints.push(`$${name} is not set; a test sees only the host's variables that env names`);
    return hints;
}
function unknownCommandHints(state, name) {
    const { commands } = state.settings.vocabulary;
    if (/^[!?]./.test(name))
        return [`put a space after ${name.charAt(0)}: ${name.charAt(0)} ${name.slice(1)}`];
    if (name.startsWith('--'))
        return ['a section starts with `-- name --`: at the start of the line, with both spaces'];
    if (name.startsWith('['))
        return ['a condition is one word, as in [!windows]'];
    if (/^\w+=/.test(name))
        return [`to set a variable: env ${name}`];
    const hints = suggest(name, commands.keys());
    if ((0,lookup/* hasFolder */.bU)(name) || (0,lookup/* findProgram */.Kp)(name, state.searchPath, state.dir)) {
        hints.unshift(`to run the program: exec ${name}${(0,lookup/* hasFolder */.bU)(name) ? '' : `, or list ${name} under programs`}`);
    }
    return hints;
}
function suggest(name, known) {
    const names = [...known];
    const nearest = (0,mod/* closest */.kp)(name, names);
    const isNear = names.length > 0 && (0,mod/* distance */.Io)(name, nearest) <= Math.min(2, name.length / 2);
    return isNear ? [`did you mean ${nearest}?`] : [];
}

;// CONCATENATED MODULE: ./build/script/help.js


function commandEntry(name, command) {
    const synopsis = [name, command.usage, 'start' in command ? '[&]' : ''].filter(Boolean).join(' ');
    return { synopsis, summary: command.summary, detail: command.detail };
}
function conditionEntries({ conditions, families }) {
    return [
        ...families.map(({ title, summary }) => ({ synopsis: title, summary })),
        ...[...conditions].map(([name, { suffix, summary }]) => ({
            synopsis: suffix ? `[${name}:${suffix}]` : `[${name}]`,
            summary,
        })),
    ];
}
function helpText(vocabulary, topics, verbose) {
    const text = (entries, detailed) => entries
        .flatMap(({ synopsis, summary, detail = [] }) => [
        `${synopsis}\n`,
        ...[summary, ...(detailed ? detail : [])].map((line) => `\t${line}\n`),
    ])
        .join('');
    if (topics.length > 0)
        return text(topics.map((topic) => entryFor(vocabulary, topic)), true);
    const commands = [...vocabulary.commands].map(([name, command]) => commandEntry(name, command));
    return `conditions:\n\n${text(conditionEntries(vocabulary), verbose)}\ncommands:\n\n${text(commands, verbose)}`;
}
function entryFor(vocabulary, topic) {
    const command = vocabulary.commands.get(topic);
    if (command)
        return commandEntry(topic, command);
    const name = /^\[([^:]*).*\]$/.exec(topic)?.[1] ?? '';
    const condition = vocabulary.conditions.get(name) ?? vocabulary.families.find(({ names }) => names.test(name));
    if (condition)
        return { synopsis: topic, summary: condition.summary };
    throw new ScriptError(`no command or condition is called ${topic}`, {
        hints: suggest(topic, vocabulary.commands.keys()),
    });
}

// EXTERNAL MODULE: ./build/txtar/bytes.js
var txtar_bytes = __nccwpck_require__(2187);
;// CONCATENATED MODULE: ./build/txtar/archive.js

const OPEN = Buffer.from('-- ');
const NEWLINE = Buffer.of(txtar_bytes.LF);
function parse(bytes) {
    const sections = [];
    let marker = findMarker(bytes, 0);
    const comment = withFinalNewline(bytes.subarray(0, marker?.start));
    let line = 1;
    let counted = 0;
    while (marker) {
        line += (0,txtar_bytes/* countNewlines */.Dn)(bytes, counted, marker.start);
        counted = marker.start;
        const next = findMarker(bytes, marker.end);
        const [start, end] = [marker.end, next?.start ?? bytes.length];
        sections.push({
            name: marker.name,
            data: withFinalNewline(bytes.subarray(start, end)),
            line,
            start,
            end,
        });
        marker = next;
    }
    return { comment, sections };
}
function format(archive) {
    const sections = archive.sections.flatMap(({ name, data }) => [
        toBytes(`-- ${name} --\n`),
        withFinalNewline(data),
    ]);
    return Buffer.concat([withFinalNewline(archive.comment), ...sections]);
}
function replaceSections(bytes, changes) {
    const parts = [];
    let kept = 0;
    for (const [section, data] of [...changes].sort(([a], [b]) => a.start - b.start)) {
        parts.push(withFinalNewline(bytes.subarray(kept, section.start)), data);
        kept = section.end;
    }
    return Buffer.concat([...parts, bytes.subarray(kept)]);
}
function hasMarker(data) {
    return findMarker(data, 0) !== undefined;
}
function findMarker(bytes, from) {
    for (let start = bytes.indexOf(OPEN, from); start >= 0;) {
        const end = (0,txtar_bytes/* lineEnd */.kd)(bytes, start);
        const name = start === 0 || bytes[start - 1] === txtar_bytes.LF ? markerName(bytes, start, end) : '';
        if (name)
            return { name, start, end };
        start = bytes.indexOf(OPEN, end);
    }
    return undefined;
}
function markerName(bytes, start, end) {
    const lineBreak = bytes[end - 1] !== txtar_bytes.LF ? 0 : bytes[end - 2] === txtar_bytes.CR ? 2 : 1;
    const rest = (0,txtar_bytes/* toText */.fE)(bytes.subarray(start + OPEN.length, end - lineBreak));
    return rest.endsWith(' --') ? rest.slice(0, -3).trim() : '';
}
function withFinalNewline(data) {
    return data.length === 0 || data[data.length - 1] === txtar_bytes.LF ? data : Buffer.concat([data, NEWLINE]);
}

;// CONCATENATED MODULE: ./build/txtar/quote.js

const QUOTE = 0x3e;
function quote(data) {
    if (data.length === 0)
        return data;
    return Buffer.from(`>${data.toString('latin1').replace(/\n(?!$)/g, '\n>')}`, 'latin1');
}
function unquote(data) {
    if (data.length === 0)
        return data;
    if (data[0] !== QUOTE || data[data.length - 1] !== txtar_bytes.LF)
        return undefined;
    return Buffer.from(data.toString('latin1', 1).replaceAll('\n>', '\n'), 'latin1');
}

;// CONCATENATED MODULE: ./build/script/excerpt.js


const EDGE_BYTES = 8 * 1024;
const EDGE_LINES = 50;
const MAX_COLUMNS = 2000;
function outputBox(state, title, output) {
    if (output.length === 0)
        return { kind: 'note', title: `${title} is empty`, text: '' };
    const bytes = state.log.settings.redactor.bytes(output);
    const complete = bytes.at(-1) === txtar_bytes.LF;
    const text = excerpt(complete ? bytes.subarray(0, -1) : bytes);
    return { kind: 'output', title, text, footer: complete ? undefined : 'no final newline' };
}
function outputBoxes(state, streams) {
    const boxes = [];
    if (streams.stdout.length > 0)
        boxes.push(outputBox(state, 'stdout', streams.stdout));
    if (streams.stderr.length > 0)
        boxes.push(outputBox(state, 'stderr', streams.stderr));
    if (streams.tty?.length)
        boxes.push(outputBox(state, 'ttyout', streams.tty));
    return boxes;
}
function logOutput(state, result) {
    const boxes = outputBoxes(state, result);
    const last = boxes.at(-1);
    if (result.ending && last)
        last.footer = last.footer ? `${last.footer}; ${result.ending}` : result.ending;
    else if (result.ending)
        state.log.note(`no output; ${result.ending}`);
    for (const box of boxes)
        state.log.box(box);
}
function excerpt(bytes) {
    if (bytes.length <= 2 * EDGE_BYTES) {
        const text = (0,txtar_bytes/* toText */.fE)(bytes);
        return text.length <= 2 * EDGE_LINES ? text : (0,results_text/* clipLines */.U_)(text, EDGE_LINES, EDGE_LINES);
    }
    const head = wholeLines((0,txtar_bytes/* toText */.fE)(bytes.subarray(0, EDGE_BYTES)).split('\n'));
    const tailLines = (0,txtar_bytes/* toText */.fE)(bytes.subarray(-EDGE_BYTES)).split('\n').reverse();
    const tail = tailLines.length > 1 ? wholeLines(tailLines).reverse() : [`…${tailLines.join('').slice(-MAX_COLUMNS)}`];
    return [...head, `… the middle of ${(0,results_text/* plural */.LS)(bytes.length, 'byte')} left out …`, ...tail].join('\n');
}
function wholeLines(lines) {
    return lines
        .slice(0, Math.max(1, Math.min(lines.length - 1, EDGE_LINES)))
        .map((line) => (0,results_text/* shorten */.ml)(line, MAX_COLUMNS));
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/process/dist.js
var dist = __nccwpck_require__(4004);
;// CONCATENATED MODULE: ./build/script/variables.js


const PUNCTUATION = new Map([
    ['/', external_node_path_.sep],
    [':', external_node_path_.delimiter],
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
    entries() {
        return [...this.byKey.values()];
    }
}
function keyOf(name) {
    return lookup/* WINDOWS */.CB ? name.toUpperCase() : name;
}

;// CONCATENATED MODULE: ./build/script/transforms.js




const TRANSFORMS = {
    unquote: unquote,
    expand: (data, env) => (0,txtar_bytes/* toBytes */.ZJ)(expand((0,txtar_bytes/* toText */.fE)(data), new Variables(env).get)),
    toDos: (data) => {
        const text = data.toString('latin1');
        const lines = text === '' || text.endsWith('\n') ? text : `${text}\n`;
        return Buffer.from(lines.replace(/\r?\n/g, '\r\n'), 'latin1');
    },
    replace: (data, pairs) => {
        if (pairs.length === 0)
            return data;
        const replacements = new Map(pairs.toReversed());
        const olds = new RegExp(pairs.map(([old]) => quotePattern(old)).join('|'), 'g');
        return Buffer.from(data.toString('latin1').replace(olds, (old) => replacements.get(old) ?? old), 'latin1');
    },
};

;// CONCATENATED MODULE: ./build/script/offload.js




const INLINE_BYTES = 512 * 1024;
const idle = [];
async function offload(task, args, signal) {
    const worker = idle.pop() ?? (await startWorker());
    try {
        worker.ref();
        worker.postMessage({ task, args });
        const [result] = (await (0,external_node_events_.once)(worker, 'message', { signal }));
        worker.unref();
        idle.push(worker);
        return asBuffer(result);
    }
    catch (error) {
        void worker.terminate();
        signal.throwIfAborted();
        throw error;
    }
}
async function transform(task, args, signal) {
    if (args[0].length > INLINE_BYTES)
        return offload(task, args, signal);
    return TRANSFORMS[task](...args);
}
function asBuffer(value) {
    return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;
}
async function startWorker() {
    const threads = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 5919, 19));
    return new threads.Worker(external_node_path_.join((0,dist/* distFolder */.P)(), 'worker', 'index.js'));
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
;// CONCATENATED MODULE: ./build/script/simple-pattern.js

const TERM = /([$^])|([\w !"#%&',/:;<=>@`~.-]|\\[dwsnrt]|\\[!-/:-@[-`{-~])([*+?]?)/y;
const RESPELLED = {
    '^': '(?<![^\\n])',
    $: '(?![^\\n])',
    '.': '[^\\n]',
    '\\s': '[\\t\\n\\f\\r ]',
};
const MAX_STEPS = 20_000_000;
function searchSimply(bytes, pattern, question) {
    let source = '';
    let steps = bytes.length * pattern.length;
    for (TERM.lastIndex = 0; TERM.lastIndex < pattern.length;) {
        const match = TERM.exec(pattern);
        if (!match)
            return undefined;
        const atom = match[1] ?? match[2] ?? '';
        source += (RESPELLED[atom] ?? atom) + (match[3] ?? '');
        if (match[3])
            steps *= bytes.length + 1;
    }
    if (!(steps <= MAX_STEPS && (0,external_node_buffer_.isAscii)(bytes)))
        return undefined;
    const text = bytes.toString('latin1');
    const regexp = new RegExp(source, 'g');
    const matches = { count: 0 };
    for (let lastEnd = -1, match; (match = regexp.exec(text));) {
        matches.start ??= match.index;
        if (regexp.lastIndex !== lastEnd)
            matches.count++;
        if (question !== 'all')
            break;
        lastEnd = regexp.lastIndex;
        if (match[0] === '')
            regexp.lastIndex++;
    }
    return matches;
}

;// CONCATENATED MODULE: ./build/script/pattern.js



const INLINE_STEPS = 1_000_000;
let regexp;
async function findMatches(pattern, bytes, question, signal) {
    const simple = searchSimply(bytes, pattern, question);
    if (simple)
        return simple;
    const size = await programSize(pattern);
    const steps = size * bytes.length * (question === 'all' ? Math.max(1, bytes.length / 64) : 1);
    if (regexp && steps <= INLINE_STEPS)
        return regexp.search(bytes, pattern, question);
    return offload('search', [bytes, pattern, question], signal);
}
async function programSize(pattern) {
    regexp ??= await Promise.all(/* import() */[__nccwpck_require__.e(856), __nccwpck_require__.e(581)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7581));
    try {
        return regexp.compile(pattern).programSize();
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
        const hint = /\(\?<?[=!]|\\[1-9]/.test(pattern)
            ? "patterns have Go's syntax, which has no look-around and no back-references"
            : 'to match punctuation, put \\ before it, or put the text between \\Q and \\E';
        throw new ScriptError(`invalid pattern \`${pattern}\`: ${error.message}`, { hints: [hint] });
    }
}

;// CONCATENATED MODULE: ./build/script/mismatch.js




const HINT_BYTES = 1024 * 1024;
const withoutCr = (text) => text.replaceAll('\r\n', '\n');
const trimLines = (text) => text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
const INVISIBLE_DIFFERENCES = [
    ['only the line endings differ (CRLF and LF)', withoutCr],
    [
        'only the final newline differs; every section of an archive ends with one',
        (text) => text.replace(/\n$/, ''),
    ],
    ['only trailing spaces differ', trimLines],
    [
        'only blank lines at the end differ; those before the next marker belong to the section',
        (text) => text.trimEnd(),
    ],
    ['only colour codes differ; try env NO_COLOR=1', external_node_util_.stripVTControlCharacters],
    ['only a byte-order mark differs', (text) => text.replace(/^\ufeff/, '')],
    ['only the Unicode normal form differs', (text) => text.normalize()],
    ['only white space differs', (text) => text.replace(/\s+/g, '')],
];
function comparisonHints(state, expectedBytes, actualBytes) {
    if (Math.max(expectedBytes.length, actualBytes.length) > HINT_BYTES)
        return [];
    const [expected, actual] = [(0,txtar_bytes/* toText */.fE)(expectedBytes), (0,txtar_bytes/* toText */.fE)(actualBytes)];
    if (actual !== '' && expand(expected, state.env.get) === actual) {
        return ['they are equal once variables are expanded: use cmpenv'];
    }
    const found = INVISIBLE_DIFFERENCES.find(([, normalise]) => normalise(expected) === normalise(actual));
    return found ? [found[0]] : [];
}
async function searchHints(state, pattern, name, bytes) {
    if (bytes.length > HINT_BYTES)
        return [];
    const text = (0,txtar_bytes/* toText */.fE)(bytes);
    const other = name === 'stdout' ? 'stderr' : name === 'stderr' ? 'stdout' : undefined;
    const attempts = [
        ['it matches without the CR that ends each line; write \\r?$', pattern, (0,txtar_bytes/* toBytes */.ZJ)(withoutCr(text))],
        ['it matches without the trailing spaces', pattern, (0,txtar_bytes/* toBytes */.ZJ)(trimLines(text))],
        [
            'it matches without the colour codes; try env NO_COLOR=1',
            pattern,
            (0,txtar_bytes/* toBytes */.ZJ)((0,external_node_util_.stripVTControlCharacters)(text)),
        ],
        [
            'it is there as plain text, but this is a pattern: put it between \\Q and \\E',
            quotePattern(pattern),
            bytes,
        ],
        ['it matches if case is ignored: start it with (?i)', `(?i)${pattern}`, bytes],
    ];
    if (other && state[other].length <= HINT_BYTES)
        attempts.push([`it matches in ${other}`, pattern, state[other]]);
    for (const [hint, variant, input] of attempts) {
        if ((await findMatches(variant, input, 'any', state.signal)).count > 0)
            return [hint];
    }
    return [];
}
function closestLine(state, pattern, name, bytes) {
    const plain = pattern
        .replace(/\\(\W)|\\\w|\[[^\]]*\]|\(\?\w*:?|\{[\d,]+\}|[.*+?()|^$]/g, '$1')
        .toLowerCase();
    const pairs = new Set(Array.from({ length: Math.min(plain.length - 1, 200) }, (_, i) => plain.slice(i, i + 2)));
    const searched = state.log.settings.redactor.bytes(bytes).subarray(0, HINT_BYTES);
    const lines = (0,txtar_bytes/* toText */.fE)(searched).replace(/\n$/, '').split('\n');
    if (lines.length < 2)
        return undefined;
    let best = { score: pairs.size / 3, index: -1 };
    for (const [index, line] of lines.entries()) {
        const lower = line.toLowerCase();
        let score = 1 / (2 + Math.abs(line.length - plain.length));
        for (const pair of pairs)
            if (lower.includes(pair))
                score++;
        if (score >= 1 && score > best.score)
            best = { score, index };
    }
    const text = lines[best.index]?.slice(0, 2000);
    if (text === undefined)
        return undefined;
    return { kind: 'output', title: `closest: line ${best.index + 1} of ${name}`, text };
}
function matchedLine(bytes, start) {
    const line = bytes.subarray((0,txtar_bytes/* lineStart */.PT)(bytes, start), (0,txtar_bytes/* lineEnd */.kd)(bytes, start));
    return { number: (0,txtar_bytes/* countNewlines */.Dn)(bytes, 0, start) + 1, line };
}

;// CONCATENATED MODULE: ./build/script/files.js




const MAX_FILE = 128 * 1024 * 1024;
const SMALL_FILE = 1024 * 1024;
const { O_CREAT, O_RDONLY, O_TRUNC, O_WRONLY } = external_node_fs_.constants;
const O_NONBLOCK = external_node_fs_.constants.O_NONBLOCK ?? 0;
function files_attempt(doing, call) {
    try {
        return call();
    }
    catch (error) {
        throw fromSystem(error, doing);
    }
}
function statFile(file) {
    try {
        return external_node_fs_.statSync((0,txtar_bytes/* toNative */.t$)(file), { throwIfNoEntry: false });
    }
    catch (error) {
        const worded = fromSystem(error, `cannot look at ${file}`);
        if (worded instanceof FileError)
            return undefined;
        throw worded;
    }
}
async function readFile(file, name) {
    let fd;
    try {
        fd = external_node_fs_.openSync((0,txtar_bytes/* toNative */.t$)(file), O_RDONLY | O_NONBLOCK);
        const small = readSmall(fd);
        if (small)
            return small;
        const stats = external_node_fs_.fstatSync(fd);
        if (stats.isDirectory())
            throw new FileError(`cannot read ${name}: it is a directory`);
        if (!stats.isFile())
            throw notRegular(`cannot read ${name}`, stats);
        if (stats.size > MAX_FILE)
            throw new ScriptError(`cannot read ${name}: it is larger than the limit of 128 MiB`);
        return stats.size > SMALL_FILE ? await (0,external_node_util_.promisify)(external_node_fs_.readFile)(fd) : external_node_fs_.readFileSync(fd);
    }
    catch (error) {
        throw fromSystem(error, `cannot read ${name}`);
    }
    finally {
        if (fd !== undefined)
            external_node_fs_.closeSync(fd);
    }
}
const scratch = Buffer.allocUnsafe(64 * 1024);
function readSmall(fd) {
    try {
        for (let size = 0; size < scratch.length;) {
            const count = external_node_fs_.readSync(fd, scratch, size, scratch.length - size, size);
            if (count === 0)
                return Buffer.from(scratch.subarray(0, size));
            size += count;
        }
    }
    catch {
    }
    return undefined;
}
async function writeFile(file, name, data, mode = 0o666) {
    let fd;
    try {
        fd = external_node_fs_.openSync((0,txtar_bytes/* toNative */.t$)(file), O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK, mode);
        if (data.length > SMALL_FILE)
            await (0,external_node_util_.promisify)(external_node_fs_.writeFile)(fd, data);
        else
            for (let at = 0; at < data.length;)
                at += external_node_fs_.writeSync(fd, data, at);
    }
    catch (error) {
        const stats = ['ENXIO', 'EAGAIN'].includes(errnoName(error) ?? '') ? statFile(file) : undefined;
        throw stats ? notRegular(`cannot write ${name}`, stats) : fromSystem(error, `cannot write ${name}`);
    }
    finally {
        if (fd !== undefined)
            external_node_fs_.closeSync(fd);
    }
}
function notRegular(doing, stats) {
    const kind = stats.isFIFO() ? 'a FIFO' : stats.isSocket() ? 'a socket' : 'a device';
    return new ScriptError(`${doing}: it is ${kind}, not a regular file`, {
        hints: ['have a program read or write it, as in: exec cat file'],
    });
}

;// CONCATENATED MODULE: ./build/script/commands/operands.js




function takeFlags(args, ...known) {
    const count = args.findIndex((arg) => !known.includes(arg));
    return new Set(args.splice(0, count < 0 ? args.length : count));
}
async function readNamedFile(state, name) {
    try {
        return await readFile(state.path(name), name);
    }
    catch (error) {
        if (!(error instanceof FileError && state.stream(name)))
            throw error;
        throw new FileError(error.message, {
            hints: [`here ${name} is a file's name; make it with: cp ${name} ${name}`],
        });
    }
}
function readFileOrStream(state, name) {
    return state.stream(name) ?? readNamedFile(state, name);
}
function print(state, output) {
    state.stdout = output;
    state.stderr = txtar_bytes/* EMPTY */.wg;
    logOutput(state, { stdout: output, stderr: txtar_bytes/* EMPTY */.wg });
}

;// CONCATENATED MODULE: ./build/script/commands/compare.js








const USAGE = '[-q] actual expected';
const DETAIL = ['`actual` may be `stdout`, `stderr` or `ttyout`. `-q` leaves the diff out of the report.'];
const cmp = {
    usage: USAGE,
    summary: 'check that two files are the same',
    detail: [...DETAIL, 'Under `update`, a differing section named as `expected` is rewritten.'],
    arity: [2, 3],
    run: (state, args, expect) => compare(state, args, expect, false),
};
const cmpenv = {
    usage: USAGE,
    summary: 'check that two files are the same once variables are expanded',
    detail: [...DETAIL, 'Variables are expanded in `expected`, and in the `script` dialect in `actual` too.'],
    arity: [2, 3],
    run: (state, args, expect) => compare(state, args, expect, true),
};
async function compare(state, args, expect, expands) {
    const quiet = args.length === 3 && takeFlags(args, '-q').size > 0;
    const [first = '', second = ''] = args;
    if (args.length !== 2)
        throw new UsageError('');
    if (first === second) {
        const message = `${first} is compared with itself`;
        if (state.dialect.selfComparison === 'fails')
            throw new ScriptError(message);
        if (!state.stream(first))
            state.warn(message);
    }
    const side = async (name, raw, expanded) => ({
        name,
        raw,
        data: expanded ? await transform('expand', [raw, state.env.entries()], state.signal) : raw,
    });
    const actual = await side(first, await readFileOrStream(state, first), expands && state.dialect.cmpenvExpands === 'both');
    const expected = await side(second, await readNamedFile(state, second), expands);
    if (actual.data.equals(expected.data)) {
        const message = `${first} and ${second} do not differ`;
        return {
            holds: true,
            explain: () => ({ message, evidence: quiet ? [] : [outputBox(state, first, actual.data)] }),
        };
    }
    const origin = originOf(state, expected);
    const update = origin && !expands && expect === 'success' ? storable(actual.data, origin.quoted) : undefined;
    if (state.updates && origin && update instanceof Buffer) {
        state.updates.set(origin.section, update);
        return undefined;
    }
    return {
        holds: false,
        explain: async () => {
            const why = await explainDifference(state, actual, expected, quiet);
            if (typeof update === 'string' && state.updates)
                why.hints?.push(`update cannot store this output: ${update}`);
            return { ...why, updatable: update instanceof Buffer || undefined };
        },
    };
}
function originOf(state, { name, raw }) {
    const section = state.sections.get(state.path(name));
    if (!section)
        return undefined;
    if (section.data.equals(raw))
        return { section, quoted: false };
    return unquote(section.data)?.equals(raw) ? { section, quoted: true } : undefined;
}
function storable(data, quoted) {
    if (data.length > 0 && data.at(-1) !== txtar_bytes.LF)
        return 'it has no final newline';
    if (quoted)
        return quote(data);
    return hasMarker(data)
        ? 'it has a marker line; start each line of the section with > and unquote it'
        : data;
}
async function explainDifference(state, actual, expected, quiet) {
    const { diffText, firstDifference } = await __nccwpck_require__.e(/* import() */ 199).then(__nccwpck_require__.bind(__nccwpck_require__, 1199));
    const why = {
        message: `${actual.name} and ${expected.name} differ`,
        hints: comparisonHints(state, expected.data, actual.data),
    };
    const placed = originOf(state, expected) || state.stream(actual.name) ? expected : actual;
    const origin = originOf(state, placed);
    if (origin) {
        const { line, data } = origin.section;
        const equalLines = (0,txtar_bytes/* countNewlines */.Dn)(expected.data, 0, firstDifference(expected.data, actual.data));
        why.expectedLine = line + Math.min(equalLines + 1, (0,txtar_bytes/* countNewlines */.Dn)(data));
    }
    if (quiet)
        return why;
    const { redactor } = state.log.settings;
    const [before, after] = [redactor.bytes(expected.data), redactor.bytes(actual.data)];
    const label = (side) => side === placed && why.expectedLine ? `${side.name}, ${state.file}:${why.expectedLine}` : side.name;
    const title = `- expected (${label(expected)})  + actual (${label(actual)})`;
    if (before.equals(after))
        why.hints?.push('they differ only in a secret, which is hidden');
    else
        why.evidence = [{ kind: 'diff', title, text: diffText(before, after) }];
    return why;
}

;// CONCATENATED MODULE: ./build/script/duration.js
const UNIT_MS = {
    ns: 1e-6,
    us: 1e-3,
    µs: 1e-3,
    μs: 1e-3,
    ms: 1,
    s: 1e3,
    m: 6e4,
    h: 36e5,
};
const duration_TERM = /(\d+(?:\.\d*)?|\.\d+)(ns|[uµμ]s|ms|s|m|h)/g;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
function parseDuration(text) {
    const body = text.replace(/^[+-]/, '');
    if (body === '0')
        return 0;
    if (body === '' || body.replace(duration_TERM, '') !== '')
        return undefined;
    let total = 0;
    for (const [, amount, unit = ''] of body.matchAll(duration_TERM))
        total += Number(amount) * (UNIT_MS[unit] ?? 0);
    return text.startsWith('-') ? -total : total;
}

;// CONCATENATED MODULE: ./build/script/commands/control.js





function ending(kind, summary) {
    return {
        usage: '[reason]',
        summary,
        arity: [0, 1],
        run(state, [reason = ''], expect) {
            if (expect === 'failure')
                throw new ScriptError(`${kind} cannot be negated`);
            state.ending = { kind, reason };
        },
    };
}
const skip = ending('skip', 'end the script and report it as skipped');
const stop = ending('stop', 'end the script and report it as passed');
const help = {
    usage: '[-v] [name...]',
    summary: 'print the reference for commands and `[conditions]` to stdout',
    arity: [0, Infinity],
    run(state, topics) {
        const verbose = takeFlags(topics, '-v').size > 0;
        print(state, (0,txtar_bytes/* toBytes */.ZJ)(helpText(state.settings.vocabulary, topics, verbose)));
    },
};
const sleep = {
    usage: 'duration',
    summary: 'wait for a time, such as `100ms` or `2s`',
    arity: [1, 1],
    start(_, [text = '']) {
        const ms = parseDuration(text);
        if (ms === undefined)
            throw new UsageError(`invalid duration ${text}`, { hints: ['give a unit, as in 100ms or 2s'] });
        let settle;
        const done = new Promise((resolve) => (settle = resolve));
        const end = (holds) => {
            if (!settle)
                return false;
            clearTimeout(timer);
            const message = holds ? 'sleep succeeded, but ! says that it must fail' : 'sleep was interrupted';
            settle({ stdout: txtar_bytes/* EMPTY */.wg, stderr: txtar_bytes/* EMPTY */.wg, verdict: { holds, explain: () => ({ message }) } });
            settle = undefined;
            return true;
        };
        const timer = setTimeout(end, Math.min(Math.max(ms, 0), LONGEST_TIMER_MS), true);
        return { done, signal: () => end(false), stop: () => end(false) };
    },
};

;// CONCATENATED MODULE: ./build/script/commands/edit.js





const replace = {
    usage: '[old new]... file',
    summary: 'replace text in a file',
    detail: ['`old` and `new` are plain text with the escapes of a Go string, such as `\\n` and `\\x00`.'],
    arity: [1, Infinity],
    async run(state, args) {
        const name = args.pop() ?? '';
        if (args.length % 2 !== 0)
            throw new UsageError('');
        const pairs = [];
        while (args.length > 0)
            pairs.push([edit_unescape(args.shift() ?? ''), edit_unescape(args.shift() ?? '')]);
        await rewrite(state, [name], (data) => transform('replace', [data, pairs], state.signal));
    },
};
const unix2dos = {
    usage: 'file...',
    summary: 'end every line of files in CRLF',
    arity: [1, Infinity],
    run: (state, names) => rewrite(state, names, (data) => transform('toDos', [data], state.signal)),
};
const edit_unquote = {
    usage: 'file...',
    summary: 'remove the `>` that starts each line of files',
    detail: ['This lets a section hold lines that look like markers.'],
    arity: [0, Infinity],
    run: (state, names) => rewrite(state, names, async (data, name) => {
        const plain = await transform('unquote', [data], state.signal);
        if (!plain)
            throw new FileError(`cannot unquote ${name}: it must start with > and end with a newline`);
        return plain;
    }),
};
async function rewrite(state, names, change) {
    for (const name of names) {
        await writeFile(state.path(name), name, await change(await readNamedFile(state, name), name));
    }
}
const ESCAPE = /\\(?:x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)|"/gs;
const LETTERS = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    '"': '"',
};
function edit_unescape(text) {
    return (0,txtar_bytes/* toBytes */.ZJ)(text)
        .toString('latin1')
        .replace(ESCAPE, (escape) => {
        const kind = escape.charAt(1);
        const letter = LETTERS[kind];
        if (letter)
            return letter;
        const code = /\d/.test(kind) ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
        if (escape.length === 4)
            return String.fromCharCode(code);
        const isRune = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
        if (isRune)
            return Buffer.from(String.fromCodePoint(code)).toString('latin1');
        throw new UsageError(`invalid escape in ${text}`, {
            hints: ['write \\\\ for a backslash and \\" for a double quote'],
        });
    });
}

;// CONCATENATED MODULE: ./build/script/shell.js

function shellWords(state, words) {
    return words
        .map((word) => {
        if (word === '')
            return "''";
        const pieces = state.log.settings.redactor.text(word).split(state.workDir);
        return pieces.map(shell_quote).join('"$WORK"');
    })
        .join(' ');
}
function shell_quote(text) {
    if (/^[\w%+,./:=@-]*$/.test(text))
        return text;
    if ((0,results_text/* oneLine */.TN)(text) === text)
        return `'${text.replaceAll("'", "'\\''")}'`;
    return `$'${(0,results_text/* oneLine */.TN)(text.replace(/[\\']/g, '\\$&'))}'`;
}

;// CONCATENATED MODULE: ./build/script/commands/environment.js






const cd = {
    usage: 'directory',
    summary: 'change the directory of the lines that follow',
    arity: [1, 1],
    run(state, [name = '']) {
        const dir = state.path(name);
        const stats = statFile(dir);
        if (!stats?.isDirectory()) {
            throw new FileError(`cannot enter ${name}: ${stats ? 'it is not a directory' : 'it does not exist'}`);
        }
        state.dir = dir;
        state.env.set('PWD', dir);
        state.log.shell(shellWords(state, ['cd', dir]), true);
    },
};
const echo = {
    usage: '[word...]',
    summary: 'print a line to stdout',
    arity: [0, Infinity],
    run(state, words) {
        print(state, (0,txtar_bytes/* toBytes */.ZJ)(`${words.join(' ')}\n`));
    },
};
const env = {
    usage: '[NAME[=value]...]',
    summary: 'set or show variables',
    detail: ['Without arguments it shows them all: in the log, or on stdout in the `script` dialect.'],
    arity: [0, Infinity],
    run(state, args) {
        const shown = args.length === 0 ? state.env.entries() : [];
        const set = [];
        for (const arg of args) {
            const split = arg.indexOf('=');
            if (split === 0)
                throw new UsageError(`${arg} has no name`);
            if (split < 0) {
                shown.push([arg, state.env.get(arg) ?? '']);
            }
            else {
                state.env.set(arg.slice(0, split), arg.slice(split + 1));
                set.push(arg);
            }
        }
        if (set.length > 0)
            state.log.shell(shellWords(state, ['export', ...set]), true);
        if (shown.length === 0)
            return;
        const output = (0,txtar_bytes/* toBytes */.ZJ)(shown.map(([name, value]) => `${name}=${value}\n`).join(''));
        if (state.dialect.envPrintsTo === 'stdout')
            print(state, output);
        else
            state.log.box(outputBox(state, 'variables', output));
    },
};

;// CONCATENATED MODULE: ./build/script/commands/failed-start.js




async function explainFailedStart(state, name, attempt) {
    const doing = `cannot start ${name}`;
    if (!statFile(state.dir))
        throw new ScriptError(`${doing}: the directory ${state.dir} no longer exists`);
    if (!attempt)
        return { message: `${doing}: not found on PATH`, hints: lookupHints(state, name) };
    const code = errnoName(attempt.error);
    if (code === 'ENOTSUP')
        throw new ScriptError(`${doing}: ${(0,results_text/* messageOf */.bD)(attempt.error)}`);
    const error = fromSystem(attempt.error, doing);
    if (!(error instanceof FileError))
        throw error;
    if (!statFile(attempt.file)?.isFile())
        return error.explain();
    if (code === 'EACCES')
        return { message: error.message, hints: [`make it executable: chmod 755 ${name}`] };
    if (code === 'ENOEXEC') {
        return {
            message: `${doing}: it is not a program for this machine`,
            hints: ['a script needs a first line such as #!/bin/sh'],
        };
    }
    const head = await readFile(attempt.file, name).then((data) => data.toString('utf8', 0, 256), () => '');
    const interpreter = /^#![ \t]*([^ \t\n]+)/.exec(head)?.[1];
    if (code !== 'ENOENT' || !interpreter)
        return error.explain();
    const hints = interpreter.endsWith('\r') ? ['its first line ends in CRLF'] : [];
    return { message: `${doing}: its interpreter ${interpreter} does not exist`, hints };
}
function lookupHints(state, name) {
    const unexecutable = (0,lookup/* findFile */.qE)(name, state.searchPath, state.dir);
    if (unexecutable)
        return [`${unexecutable} is there, but is not executable: chmod 755 it`];
    if (!(0,lookup/* hasFolder */.bU)(name) && statFile(state.path(name))?.isFile()) {
        return [`the current directory is not searched: write ./${name}`];
    }
    const command = state.settings.vocabulary.commands.get(name);
    if (command && 'run' in command)
        return [`${name} is a command of the script: leave out exec`];
    return [
        /\s/.test(name)
            ? 'the program and each argument are separate words'
            : 'add its folder with the bin option',
    ];
}

;// CONCATENATED MODULE: ./build/script/commands/exec.js









const CONFLICT = 'stdin and ttyin -stdin cannot both feed one program';
const exec = {
    usage: 'program [argument...]',
    summary: 'run a program, and check that it exits with 0',
    detail: [
        "There is no shell. A name without a slash is looked up on the script's `PATH`.",
        'After `&` or `&name&` the program runs in the background, until `wait`, `kill` or the end of the script.',
    ],
    arity: [1, Infinity],
    start: startProgram,
};
function programCommand(name) {
    return {
        usage: '[argument...]',
        summary: `run the program ${name}`,
        arity: [0, Infinity],
        start: (state, args, background) => startProgram(state, [name, ...args], background),
    };
}
const stdin = {
    usage: 'file',
    summary: 'give a file to the next program as its standard input',
    detail: ['The file may be `stdout`, `stderr` or `ttyout`.'],
    arity: [1, 1],
    async run(state, [name = '']) {
        if (state.input.tty?.asStdin)
            throw new ScriptError(CONFLICT);
        state.input.stdin = { name, data: await readFileOrStream(state, name) };
    },
};
const ttyin = {
    usage: '[-stdin] file',
    summary: 'give the next program a terminal, and type a file at it',
    detail: ['With `-stdin` the terminal is its standard input too. Linux only, and not for background jobs.'],
    arity: [1, 2],
    async run(state, args) {
        const asStdin = takeFlags(args, '-stdin').size > 0;
        const [name = ''] = args;
        if (args.length !== 1)
            throw new UsageError('');
        if (asStdin && state.input.stdin?.data.length)
            throw new ScriptError(CONFLICT);
        const input = await readFileOrStream(state, name);
        if (input.length === 0)
            throw new ScriptError(`${name} is empty, so there is nothing to type`);
        state.input.tty = { input, asStdin };
    },
};
async function startProgram(state, argv, background) {
    const [name = ''] = argv;
    const { stdin, tty } = state.input;
    state.input = {};
    state.log.shell(shellCommand(state, argv, stdin, background));
    if (tty && background)
        throw new ScriptError('a background job cannot have a terminal');
    state.env.set('PWD', state.dir);
    const env = state.env.entries().map((entry) => entry.join('='));
    if ([...argv, ...env].some((word) => word.includes('\0'))) {
        throw new ScriptError(`cannot start ${name}: an argument or a variable holds a NUL byte`);
    }
    const file = (0,lookup/* hasFolder */.bU)(name) && !lookup/* WINDOWS */.CB ? state.path(name) : (0,lookup/* findProgram */.Kp)(name, state.searchPath, state.dir);
    if (file === undefined)
        return stillborn(state, name);
    const launch = {
        path: (0,txtar_bytes/* toNative */.t$)(file),
        argv: argv.map(txtar_bytes/* toNative */.t$),
        env: env.map(txtar_bytes/* toNative */.t$),
        cwd: (0,txtar_bytes/* toNative */.t$)(state.dir),
        stdin: stdin?.data ?? (state.dialect.noInput === 'empty-pipe' ? txtar_bytes/* EMPTY */.wg : undefined),
        tty,
    };
    try {
        const program = await state.processes.start(launch);
        return {
            done: program.outcome.then((outcome) => resultOf(state, external_node_path_.basename(name), outcome, tty !== undefined)),
            signal: (signal) => program.signal(signal),
            stop: () => program.stop(),
        };
    }
    catch (error) {
        return stillborn(state, name, { file, error });
    }
}
function shellCommand(state, argv, input, background) {
    const command = shellWords(state, argv);
    const suffix = background ? ' &' : '';
    if (!input)
        return command + suffix;
    if (state.stream(input.name))
        return `${command}${suffix} # reads the ${input.name} above`;
    return `${command} < ${shellWords(state, [input.name])}${suffix}`;
}
async function stillborn(state, name, attempt) {
    const why = await explainFailedStart(state, name, attempt);
    const verdict = {
        holds: false,
        explain: () => why,
        hollow: `${why.message}; the line passes although nothing ran`,
    };
    const done = Promise.resolve({ stdout: txtar_bytes/* EMPTY */.wg, stderr: txtar_bytes/* EMPTY */.wg, verdict });
    return { done, signal: () => false, stop: () => undefined, stillborn: true };
}
function resultOf(state, name, outcome, hadTerminal) {
    const { exit, stdout, stderr, overflowed } = outcome;
    const holds = exit.code === 0;
    const how = exit.signal ? `died of ${exit.signal}` : `exited with status ${String(exit.code)}`;
    const evidence = () => outputBoxes(state, outcome).reverse();
    const message = holds ? `${name} succeeded, but ! says that it must fail` : `${name} ${how}`;
    return {
        stdout,
        stderr,
        tty: hadTerminal ? outcome.tty : undefined,
        ending: exit.signal ? `signal ${exit.signal}` : `exit ${String(exit.code)}`,
        verdict: {
            holds,
            explain: () => ({ message, evidence: evidence() }),
            hollow: exit.signal && !outcome.signalled ? `${name} ${how}, which the script did not send` : undefined,
        },
        fatal: overflowed && {
            message: `${name} was killed: its ${overflowed} passed the limit of 128 MiB`,
            evidence: evidence(),
        },
        warning: outcome.lingered
            ? `${name} exited, but something that it started kept its output open for ${LINGER_MS / 1000}s; later output is lost`
            : undefined,
    };
}

;// CONCATENATED MODULE: ./build/script/commands/exists.js




const exists = {
    usage: '[-readonly] [-exec] path...',
    summary: 'check that files exist',
    detail: ['`-readonly` and `-exec` also check the permissions. Links are followed.'],
    arity: [1, Infinity],
    run(state, names, expect) {
        const flags = takeFlags(names, '-readonly', '-exec');
        if (names.length === 0)
            throw new UsageError('');
        const neither = expect === 'failure' && state.dialect.negatedExists === 'neither';
        if (neither)
            flags.delete('-readonly');
        const files = names.map((name) => ({ name, fault: faultOf(statFile(state.path(name)), flags) }));
        const missing = files.find((file) => file.fault);
        const present = files.filter((file) => !file.fault).map((file) => file.name);
        const holds = neither ? present.length > 0 : !missing;
        const message = holds
            ? `${present.join(', ')} unexpectedly ${present.length > 1 ? 'exist' : 'exists'}`
            : `${missing?.name ?? ''} ${missing?.fault ?? ''}`;
        return { holds, explain: () => ({ message }) };
    },
};
function faultOf(stats, flags) {
    if (!stats)
        return 'does not exist';
    if (flags.has('-readonly') && stats.mode & 0o222)
        return 'exists but is writable';
    if (flags.has('-exec') && !lookup/* WINDOWS */.CB && !(stats.mode & 0o111))
        return 'exists but is not executable';
    return undefined;
}

;// CONCATENATED MODULE: ./build/script/pace.js

const SLICE_MS = 20;
let sliceEnd = 0;
function pause() {
    if (performance.now() < sliceEnd)
        return undefined;
    return (0,promises_namespaceObject.setImmediate)().then(() => {
        sliceEnd = performance.now() + SLICE_MS;
    });
}

;// CONCATENATED MODULE: ./build/script/remove.js






const SEPARATOR = Buffer.from(external_node_path_.sep);
async function removeTree(target) {
    if (await (0,process_libc/* nativeLibc */.Sv)()?.removeTree((0,txtar_bytes/* toNative */.t$)(target)))
        return;
    const stats = external_node_fs_.lstatSync((0,txtar_bytes/* toNative */.t$)(target), { throwIfNoEntry: false });
    if (!stats)
        return;
    if (!stats.isDirectory()) {
        external_node_fs_.unlinkSync((0,txtar_bytes/* toNative */.t$)(target));
        return;
    }
    try {
        await removeFolder((0,txtar_bytes/* toBytes */.ZJ)(target), false);
    }
    catch (error) {
        if (!['EACCES', 'EPERM', 'ENOENT'].includes(errnoName(error) ?? ''))
            throw error;
        await removeFolder((0,txtar_bytes/* toBytes */.ZJ)(target), true);
    }
}
async function removeFolder(folder, unlock) {
    if (unlock)
        external_node_fs_.chmodSync(folder, 0o700);
    for (const entry of external_node_fs_.readdirSync(folder, { withFileTypes: true, encoding: 'buffer' })) {
        const child = Buffer.concat([folder, SEPARATOR, entry.name]);
        if (entry.isDirectory())
            await removeFolder(child, unlock);
        else
            external_node_fs_.unlinkSync(child);
        const turn = pause();
        if (turn)
            await turn;
    }
    external_node_fs_.rmdirSync(folder);
}

;// CONCATENATED MODULE: ./build/script/commands/files.js







const cat = {
    usage: 'file...',
    summary: 'print files to stdout',
    arity: [1, Infinity],
    async run(state, names) {
        const parts = [];
        try {
            for (const name of names)
                parts.push(await readNamedFile(state, name));
        }
        finally {
            print(state, Buffer.concat(parts));
        }
    },
};
const chmod = {
    usage: 'mode path...',
    summary: 'set the permissions of files',
    detail: ['The mode is octal, from `000` to `777`.'],
    arity: [2, Infinity],
    run(state, [mode = '', ...names]) {
        const digits = /^(?:0o)?0*([0-7]{1,3})$/.exec(mode)?.[1];
        if (!digits)
            throw new UsageError(`invalid mode ${mode}`, { hints: ['a mode is octal, as in 755'] });
        for (const name of names) {
            files_attempt(`cannot change the mode of ${name}`, () => {
                external_node_fs_.chmodSync((0,txtar_bytes/* toNative */.t$)(state.path(name)), parseInt(digits, 8));
            });
        }
    },
};
const cp = {
    usage: 'source... target',
    summary: 'copy files to a file or into a directory',
    detail: ['A source may be `stdout`, `stderr` or `ttyout`. A new file gets the mode of its source.'],
    arity: [2, Infinity],
    async run(state, sources) {
        const target = sources.pop() ?? '';
        const intoFolder = statFile(state.path(target))?.isDirectory();
        if (sources.length > 1 && !intoFolder)
            throw new FileError(`cannot copy into ${target}: it is not a directory`);
        for (const source of sources) {
            const data = await readFileOrStream(state, source);
            const mode = (state.stream(source) ? undefined : statFile(state.path(source))?.mode) ?? 0o666;
            const name = intoFolder ? external_node_path_.join(target, external_node_path_.basename(source)) : target;
            await writeFile(state.path(name), name, data, mode & 0o777);
        }
    },
};
const mkdir = {
    usage: 'path...',
    summary: 'make directories, with their parents',
    arity: [1, Infinity],
    run(state, names) {
        for (const name of names) {
            files_attempt(`cannot make the directory ${name}`, () => external_node_fs_.mkdirSync((0,txtar_bytes/* toNative */.t$)(state.path(name)), { recursive: true }));
        }
    },
};
const mv = {
    usage: 'old new',
    summary: 'rename a file or a directory',
    detail: ['`new` is the new name itself, never a directory to move into.'],
    arity: [2, 2],
    run(state, [from = '', to = '']) {
        const [source, target] = [(0,txtar_bytes/* toNative */.t$)(state.path(from)), (0,txtar_bytes/* toNative */.t$)(state.path(to))];
        const doing = `cannot rename ${from} to ${to}`;
        files_attempt(doing, () => {
            const existing = external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
            if (existing?.isDirectory() && (from === to || existing.ino !== external_node_fs_.lstatSync(source).ino)) {
                throw new FileError(`${doing}: a directory has that name`);
            }
            external_node_fs_.renameSync(source, target);
        });
    },
};
const rm = {
    usage: 'path...',
    summary: 'remove files and directories, read-only ones too',
    detail: ['A path that does not exist is no error.'],
    arity: [1, Infinity],
    async run(state, names) {
        for (const name of names) {
            await removeTree(state.path(name)).catch((error) => {
                throw fromSystem(error, `cannot remove ${name}`);
            });
        }
    },
};
const symlink = {
    usage: 'link -> target',
    summary: 'make a symbolic link',
    detail: ["The target is stored as written, so a relative one starts from the link's directory."],
    arity: [3, 3],
    run(state, [link = '', arrow, target = '']) {
        if (arrow !== '->')
            throw new UsageError('');
        files_attempt(`cannot make the link ${link}`, () => {
            external_node_fs_.symlinkSync((0,txtar_bytes/* toNative */.t$)(target), (0,txtar_bytes/* toNative */.t$)(state.path(link)));
        });
    },
};

;// CONCATENATED MODULE: ./build/script/commands/jobs.js

const wait = {
    usage: '[name]',
    summary: 'wait for background jobs and check how they ended',
    detail: ['Afterwards stdout and stderr hold the output of the jobs, in the order in which they started.'],
    arity: [0, 1],
    run: (state, [name]) => state.jobs.wait(state.jobs.select(name)),
};
const kill = {
    usage: '[-INT|-KILL] [name]',
    summary: 'send a signal to background jobs',
    detail: ['The default is `-KILL`. A job that dies of it has failed, so start it with `!` or `?`.'],
    arity: [0, 2],
    run(state, args) {
        const flag = args[0]?.startsWith('-') ? args.shift() : '-KILL';
        if (flag !== '-INT' && flag !== '-KILL')
            throw new UsageError(`unknown signal ${flag ?? ''}`);
        if (args.length > 1)
            throw new UsageError('');
        for (const { job, line } of state.jobs.select(args[0])) {
            if (job.signal(flag === '-INT' ? 'SIGINT' : 'SIGKILL'))
                continue;
            throw new ScriptError(`the job of line ${line} has already ended`);
        }
    },
};

;// CONCATENATED MODULE: ./build/script/commands/match.js







const FLAGS = '[-count=N] [-q]';
const match_DETAIL = [
    "`-count=N` asks for exactly N matches. `-q` leaves the searched text out of a failure's report.",
];
function streamCheck(name, what) {
    return {
        usage: `${FLAGS} pattern`,
        summary: `check that ${what} matches a pattern`,
        detail: match_DETAIL,
        arity: [1, Infinity],
        patternAt: (count) => count - 1,
        run: (state, args, expect) => check(state, parseSearch(state, [...args, name], expect), state[name]),
    };
}
const stdout = streamCheck('stdout', 'the last standard output');
const stderr = streamCheck('stderr', 'the last standard error');
const ttyout = streamCheck('ttyout', 'what the last program with `ttyin` wrote to its terminal');
const grep = {
    usage: `${FLAGS} pattern file`,
    summary: 'check that a file matches a pattern',
    detail: match_DETAIL,
    arity: [2, Infinity],
    patternAt: (count) => count - 2,
    async run(state, args, expect) {
        const search = parseSearch(state, args, expect);
        const bytes = await readNamedFile(state, search.name).catch(async (error) => {
            await findMatches(search.pattern, txtar_bytes/* EMPTY */.wg, 'any', state.signal);
            throw error;
        });
        return check(state, search, bytes);
    },
};
function parseSearch(state, args, expect) {
    const [pattern = '', name = ''] = args.slice(-2);
    if (args.length === 2 && pattern.startsWith('-count='))
        throw new UsageError('');
    const search = { pattern, name, quiet: false };
    for (const flag of args.slice(0, -2)) {
        if (flag === '-q') {
            search.quiet = true;
        }
        else if (flag.startsWith('-count=')) {
            if (!/^-count=\+?0*[1-9]\d*$/.test(flag))
                throw new UsageError(`${flag} needs a number from 1 up`);
            if (expect === 'failure' && !state.dialect.negatesCounts)
                throw new UsageError('! cannot be used with -count');
            search.count = Number(flag.slice('-count='.length));
        }
        else {
            throw new UsageError('', { hints: ["put a pattern with spaces in 'single quotes'"] });
        }
    }
    return search;
}
async function check(state, search, bytes) {
    const { count } = await findMatches(search.pattern, bytes, search.count ? 'all' : 'any', state.signal);
    return {
        holds: search.count ? count === search.count : count > 0,
        explain: async () => {
            const why = await explain(state, search, bytes, count);
            return search.quiet ? { ...why, evidence: undefined } : why;
        },
    };
}
async function explain(state, search, bytes, found) {
    const { pattern, name, count } = search;
    const subject = `for \`${pattern}\` in ${name}`;
    const whole = outputBox(state, name, bytes);
    if (found === 0) {
        const closest = closestLine(state, pattern, name, bytes);
        const hints = await searchHints(state, pattern, name, bytes);
        return { message: `no match ${subject}`, evidence: closest ? [closest, whole] : [whole], hints };
    }
    if (count) {
        const wanted = found === count ? 'any other number' : String(count);
        return { message: `${(0,results_text/* plural */.LS)(found, 'match', 'matches')} ${subject}, want ${wanted}`, evidence: [whole] };
    }
    const { start = 0 } = await findMatches(pattern, bytes, 'first', state.signal);
    const { number, line } = matchedLine(bytes, start);
    return {
        message: `unexpected match ${subject}`,
        evidence: [outputBox(state, `line ${number} of ${name}`, line)],
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
;// CONCATENATED MODULE: ./build/script/go.js





const TEMPLATE = '{{context.Compiler}} {{context.CgoEnabled}} {{join context.ReleaseTags " "}}';
const known = new Map();
async function askGo(state) {
    const go = (0,lookup/* findProgram */.Kp)('go', state.searchPath, state.dir);
    if (!go)
        return undefined;
    if (!known.has(go))
        known.set(go, ask(go));
    return known.get(go);
}
async function ask(go) {
    const { execFile } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 19));
    const options = { cwd: external_node_os_.tmpdir(), env: { ...process.env, GO111MODULE: 'off' }, timeout: 60_000 };
    try {
        const { stdout } = await (0,external_node_util_.promisify)(execFile)(go, ['list', '-f', TEMPLATE, 'unsafe'], options);
        const [compiler = '', cgo, ...releases] = stdout.trim().split(' ');
        return { compiler, cgo: cgo === 'true', releases };
    }
    catch (error) {
        throw new ScriptError(`cannot ask ${go} about itself: ${(0,results_text/* messageOf */.bD)(error).trim()}`);
    }
}

;// CONCATENATED MODULE: ./build/script/platform.js




const SYSTEMS = /^(?:aix|android|darwin|dragonfly|freebsd|hurd|illumos|ios|js|linux|nacl|netbsd|openbsd|plan9|solaris|wasip1|windows|zos)$/;
const ARCHITECTURES = /^(?:386|amd64(?:p32)?|arm(?:64)?(?:be)?|loong64|mips(?:64(?:p32)?)?(?:le)?|ppc(?:64(?:le)?)?|riscv(?:64)?|s390x?|sparc(?:64)?|wasm)$/;
const GO_NAMES = {
    win32: 'windows',
    sunos: 'solaris',
    x64: 'amd64',
    ia32: '386',
    mipsel: 'mipsle',
    ppc64: external_node_os_.endianness() === 'LE' ? 'ppc64le' : 'ppc64',
};
const GOOS = GO_NAMES[process.platform] ?? process.platform;
const GOARCH = GO_NAMES[process.arch] ?? process.arch;
function fileProbe(question) {
    let answer;
    return (workDir) => (answer ??= probe(workDir, question));
}
function probe(workDir, question) {
    const folder = external_node_fs_.mkdtempSync(external_node_path_.join(external_node_path_.dirname(workDir), 'probe-'));
    try {
        const file = external_node_path_.join(folder, 'file');
        external_node_fs_.writeFileSync(file, '');
        return question(file);
    }
    catch (error) {
        const worded = fromSystem(error, 'cannot probe the file system');
        if (worded instanceof FileError)
            return false;
        throw worded;
    }
    finally {
        external_node_fs_.rmSync(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./build/script/conditions.js







function evaluate(state, text) {
    const { conditions, families } = state.settings.vocabulary;
    const colon = text.indexOf(':');
    const [name, suffix] = colon < 0 ? [text, undefined] : [text.slice(0, colon), text.slice(colon + 1)];
    const condition = conditions.get(name);
    if (condition) {
        if (!condition.suffix === (suffix === undefined))
            return condition.holds(state, suffix ?? '');
        const form = condition.suffix ? `${name}:${condition.suffix}` : name;
        throw new ScriptError(`the condition [${text}] is written [${form}]`);
    }
    const family = families.find(({ names }) => names.test(text));
    if (family)
        return family.holds(state, text);
    const hints = suggest(name, [...conditions.keys(), 'linux', 'darwin', 'windows', 'amd64', 'arm64']);
    throw new ScriptError(`unknown condition [${text}]`, {
        hints: /^(?:mac|osx)/i.test(name) ? ['macOS is [darwin]'] : hints,
    });
}
function platformCondition(summary, actual, names) {
    return {
        summary,
        suffix: 'name',
        holds(state, name) {
            if (!names.test(name))
                state.warn(`Go has no platform called "${name}", so this condition never holds`);
            return name === actual;
        },
    };
}
function probeCondition(summary, question) {
    const ask = fileProbe(question);
    return { summary, holds: (state) => ask(state.workDir) };
}
const canMake = (link) => (file) => {
    link(file, `${file}-link`);
    return true;
};
const usesCompiler = async (state, name) => (await askGo(state))?.compiler === name;
const CONDITIONS = {
    GOOS: platformCondition('the operating system has that name', GOOS, SYSTEMS),
    GOARCH: platformCondition('the architecture has that name', GOARCH, ARCHITECTURES),
    unix: { summary: 'the system is not Windows', holds: () => !lookup/* WINDOWS */.CB },
    short: { summary: 'the `short` option is set', holds: (state) => state.settings.short },
    verbose: { summary: 'the `verbose` option is set', holds: (state) => state.log.settings.verbose },
    net: {
        summary: 'the network may be used; as in Go, that is whenever `short` is not set',
        holds: (state) => !state.settings.short,
    },
    root: { summary: 'txtest runs as root', holds: () => process.geteuid?.() === 0 },
    ci: {
        summary: "the host's `CI` variable is set, and is not `false` or `0`",
        holds: () => !['', 'false', '0'].includes(process.env.CI?.toLowerCase() ?? ''),
    },
    link: probeCondition('hard links can be made', canMake(external_node_fs_.linkSync)),
    symlink: probeCondition('symbolic links can be made', canMake(external_node_fs_.symlinkSync)),
    'case-sensitive': probeCondition('file names that differ in case are different files', (file) => !external_node_fs_.existsSync(external_node_path_.join(external_node_path_.dirname(file), external_node_path_.basename(file).toUpperCase()))),
    exec: {
        summary: "the program is on the script's `PATH`",
        suffix: 'program',
        holds: (state, name) => (0,lookup/* findProgram */.Kp)(name, state.searchPath, state.dir) !== undefined,
    },
    env: {
        summary: "the script's variable is set and not empty",
        suffix: 'NAME',
        holds: (state, name) => Boolean(state.env.get(name)),
    },
    umask: {
        summary: 'the umask has that octal value',
        suffix: 'NNN',
        holds(_, mask) {
            if (!/^[0-7]{1,4}$/.test(mask))
                throw new ScriptError(`[umask:${mask}] needs an octal number, as in 022`);
            return process.umask() === parseInt(mask, 8);
        },
    },
    gc: { summary: 'the `go` on `PATH` uses the gc compiler', holds: (state) => usesCompiler(state, 'gc') },
    gccgo: { summary: 'the `go` on `PATH` uses gccgo', holds: (state) => usesCompiler(state, 'gccgo') },
    compiler: {
        summary: 'the `go` on `PATH` uses that compiler, `gc` or `gccgo`',
        suffix: 'name',
        holds(state, name) {
            if (name !== 'gc' && name !== 'gccgo')
                throw new ScriptError(`unknown compiler "${name}": want gc or gccgo`);
            return usesCompiler(state, name);
        },
    },
    cgo: {
        summary: 'the `go` on `PATH` has cgo enabled',
        holds: async (state) => (await askGo(state))?.cgo ?? false,
    },
};
const FAMILIES = [
    {
        title: '[linux] [darwin] [windows] …',
        summary: "the operating system, by Go's name",
        names: SYSTEMS,
        holds: (_, name) => name === GOOS,
    },
    {
        title: '[amd64] [arm64] …',
        summary: "the architecture, by Go's name",
        names: ARCHITECTURES,
        holds: (_, name) => name === GOARCH,
    },
    {
        title: '[go1.N]',
        summary: 'the `go` on `PATH` is that release or a later one',
        names: /^go[1-9]\d*\.[1-9]\d*$/,
        holds: async (state, name) => (await askGo(state))?.releases.includes(name) ?? false,
    },
];

;// CONCATENATED MODULE: ./build/script/vocabulary.js










const COMMANDS = {
    cat: cat, cd: cd, chmod: chmod, cmp: cmp, cmpenv: cmpenv, cp: cp, echo: echo, env: env, exec: exec, exists: exists, grep: grep, help: help, kill: kill, mkdir: mkdir, mv: mv, replace: replace, rm: rm, skip: skip,
    sleep: sleep, stderr: stderr, stdin: stdin, stdout: stdout, stop: stop, symlink: symlink, ttyin: ttyin, ttyout: ttyout, unix2dos: unix2dos, unquote: edit_unquote, wait: wait,
};
function createVocabulary(programs = []) {
    const commands = new Map(Object.entries(COMMANDS));
    for (const name of programs)
        if (!commands.has(name))
            commands.set(name, programCommand(name));
    return { commands, conditions: new Map(Object.entries(CONDITIONS)), families: FAMILIES };
}

;// CONCATENATED MODULE: ./build/cli/flags.js



const ALIASES = { u: 'update', v: 'verbose', e: 'env', work: 'keep-work' };
function parseFlags(args, table) {
    const options = new Map(Object.entries(table));
    const types = [...options].map(([name, { kind }]) => [name, { type: kind === 'switch' ? 'boolean' : 'string' }]);
    const { tokens } = (0,external_node_util_.parseArgs)({
        args: withLongFlags(args, options),
        options: Object.fromEntries(types),
        strict: false,
        tokens: true,
    });
    const given = new Map();
    const add = (name, text) => {
        if (!given.get(name)?.push(text))
            given.set(name, [text]);
    };
    for (const token of tokens) {
        if (token.kind === 'positional')
            add('paths', token.value);
        if (token.kind !== 'option')
            continue;
        const option = options.get(token.name);
        if (!option) {
            const [hint = 'see txtest help'] = suggest(token.rawName, [...options.keys()].map((name) => `--${name}`));
            throw new SetupError(`unknown flag ${token.rawName}; ${hint}`);
        }
        const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'));
        if (option.kind !== 'switch' && lacksValue) {
            throw new SetupError(`${token.name}: the value is missing; want --${token.name} ${option.placeholder ?? ''}`);
        }
        add(token.name, token.value ?? 'true');
    }
    return given;
}
function withLongFlags(args, options) {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    let isValue = false;
    return args.map((arg, index) => {
        const [, typed, value] = /^--?([a-z][^=]*)(=.*)?$/is.exec(arg) ?? [];
        if (isValue || index >= end || typed === undefined) {
            isValue = false;
            return arg;
        }
        const name = Object.hasOwn(ALIASES, typed) ? (ALIASES[typed] ?? typed) : typed;
        isValue = value === undefined && (options.get(name)?.kind ?? 'switch') !== 'switch';
        return `--${name}${value ?? ''}`;
    });
}

;// CONCATENATED MODULE: ./build/cli/help.js





function help_help(subcommands, topics) {
    const [topic] = topics;
    const named = subcommands.get(topic ?? 'run');
    if (named && topic)
        return `txtest ${topic} [flags] ${named.usage}\n\n${named.summary}\n\n${flagList(named)}`;
    if (named)
        return overview(subcommands, named);
    try {
        return helpText(createVocabulary(), topic === 'commands' ? [] : topics, true);
    }
    catch (error) {
        throw new SetupError(`help: ${(0,results_text/* messageOf */.bD)(error)}; see txtest help commands`);
    }
}
function overview(subcommands, run) {
    const rows = [...subcommands].map(([name, { usage, summary }]) => [`txtest ${name} ${usage}`, summary]);
    rows.push([
        'txtest help [commands | NAME]',
        "Show a subcommand's flags, or the script language's commands.",
    ]);
    return [
        'txtest runs plain-text tests of command-line programs.\n',
        columns(rows),
        `Flags of run, which is the default:\n${flagList(run)}`,
        'Exit status: 0 if all is well, 1 if a test failed or did not run, 2 for wrong usage or no tests.\n',
    ].join('\n');
}
function flagList({ options }) {
    const flags = Object.entries(options).filter(([name]) => name !== 'paths');
    return columns(flags.map(([name, option]) => [flagSynopsis(name, option), describe(option)]));
}
function flagSynopsis(name, { placeholder }) {
    const alias = Object.keys(ALIASES).find((key) => ALIASES[key] === name);
    return `${alias ? `-${alias}, ` : ''}--${name}${placeholder ? ` ${placeholder}` : ''}`;
}
function describe({ summary, kind, fallback }) {
    const more = kind === 'list' ? ' May be repeated.' : kind === 'value' && fallback ? ` Default: ${fallback}.` : '';
    return (summary + more).replaceAll('`', '');
}
function columns(rows) {
    const width = Math.max(...rows.map(([left = '']) => left.length));
    return rows.map(([left = '', right = '']) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

;// CONCATENATED MODULE: ./build/report/files.js



const asText = (render) => async (file, run) => {
    await external_node_fs_.promises.writeFile(file, await render(run));
    return undefined;
};
const WRITERS = {
    json: asText(({ results }) => `${JSON.stringify(results, null, 2)}\n`),
    junit: asText(async ({ results }) => (await Promise.all(/* import() */[__nccwpck_require__.e(72), __nccwpck_require__.e(227)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4227))).junitXml(results)),
    bundle: async (file, run, hurry) => (await Promise.all(/* import() */[__nccwpck_require__.e(118), __nccwpck_require__.e(797)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1797))).writeBundle(file, run, hurry),
};
function wanted(files) {
    return Object.keys(WRITERS).flatMap((name) => (files[name] ? [[name, files[name]]] : []));
}
function prepareReports(files) {
    const seen = new Map();
    for (const [name, file] of wanted(files)) {
        const other = seen.get(external_node_path_.resolve(file));
        if (other)
            return `${name}: "${file}" is already the file for ${other}`;
        seen.set(external_node_path_.resolve(file), name);
        if (file.endsWith('.txtar'))
            return `${name}: "${file}" is the name of a test; want a file for the report`;
        try {
            external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
            const stats = external_node_fs_.lstatSync(file, { throwIfNoEntry: false });
            if (stats?.isDirectory())
                return `${name}: "${file}" is a directory; want a file`;
            if (stats && !stats.isFile())
                continue;
            external_node_fs_.writeFileSync(file, '');
            external_node_fs_.rmSync(file);
        }
        catch (error) {
            return `${name}: cannot write "${file}": ${(0,results_text/* messageOf */.bD)(error)}`;
        }
    }
    return undefined;
}
async function writeReports(files, run, hurry) {
    const written = { files: {}, warnings: [], errors: [] };
    for (const [name, file] of wanted(files)) {
        try {
            const warning = await WRITERS[name](file, run, hurry);
            if (warning)
                written.warnings.push(warning);
            written.files[name] = file;
        }
        catch (error) {
            written.errors.push(`${name}: cannot write "${file}": ${(0,results_text/* messageOf */.bD)(error)}`);
        }
    }
    return written;
}

// EXTERNAL MODULE: ./build/results/totals.js
var totals = __nccwpck_require__(1210);
;// CONCATENATED MODULE: ./build/script/dialects.js
const DIALECTS = {
    testscript: {
        literalVariables: false,
        cmpenvExpands: 'second',
        negatedExists: 'neither',
        negatesFileErrors: false,
        negatesCounts: false,
        envPrintsTo: 'log',
        checksJobsAt: 'skip',
        tempFolder: '.tmp',
        selfComparison: 'fails',
        strayAmpersand: 'word',
        noInput: 'empty-pipe',
    },
    script: {
        literalVariables: true,
        cmpenvExpands: 'both',
        negatedExists: 'not-both',
        negatesFileErrors: true,
        negatesCounts: true,
        envPrintsTo: 'stdout',
        checksJobsAt: 'end',
        tempFolder: 'tmp',
        selfComparison: 'warns',
        strayAmpersand: 'fails',
        noInput: 'null-device',
    },
};

;// CONCATENATED MODULE: ./build/suite/options.js



const DURATION = {
    placeholder: 'DURATION',
    wanted: 'a duration above zero with a unit, such as 90s or 2m',
    parse(text) {
        const ms = parseDuration(text) ?? 0;
        return ms > 0 ? { ms: Math.min(ms, LONGEST_TIMER_MS), text } : undefined;
    },
};
const SHARD = {
    placeholder: 'I/N',
    wanted: 'a shard and the number of shards, such as 2/4, counting from 1',
    parse(text) {
        const [index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
        return index >= 1 && index <= count ? { index, count } : undefined;
    },
};
const options_VARIABLE = {
    placeholder: 'NAME[=VALUE]',
    wanted: 'NAME=value or NAME, where the name has no spaces and is not WORK',
    parse(text) {
        const [, name, value] = /^([^\s=]+)(?:=(.*))?$/s.exec(text) ?? [];
        return name && name !== 'WORK' ? { name, value } : undefined;
    },
    show: (text) => text.replace(/=.*/s, '=…'),
};
const PROGRAM = {
    placeholder: 'NAME',
    wanted: 'the name of one program, without a folder',
    parse: (text) => (/^[^\s/\\,]+$/.test(text) ? text : undefined),
};
const OPTIONS = {
    paths: list('Files, folders and globs to run; `!glob` excludes.', textForm('PATH'), 'every `*.txtar`, and `*.txt` under `testdata/script` or `testdata/scripts`'),
    filter: optional('Run only the tests whose id matches this pattern.', textForm('PATTERN')),
    shard: optional('Run one share of the tests, such as `2/4`.', SHARD),
    bin: list('Folders put first on `PATH`. Their programs may be called without `exec`.', textForm('FOLDER')),
    programs: list('Other programs that may be called without `exec`.', PROGRAM),
    env: list("Variables for the tests: `NAME=value`, or `NAME` to pass the host's value.", options_VARIABLE),
    secrets: list('Names of variables to redact, besides those that look like secrets.', textForm('NAME')),
    dialect: withDefault("Which of Go's two engines to follow where they disagree.", choiceForm(Object.keys(DIALECTS)), 'testscript'),
    timeout: withDefault('Time limit for each test, such as `90s` or `2m`.', DURATION, '5m'),
    jobs: optional('Tests to run at once.', COUNT, 'the number of cores, and at least 2'),
    update: toggle('Rewrite the expected sections that `cmp` finds different.'),
    strict: toggle('Fail a test that has a warning.'),
    continue: toggle('Go on with a script after a line fails.'),
    'fail-fast': toggle('Start no more tests after one fails.'),
    short: toggle('Make `[short]` hold, and `[net]` not.'),
    'keep-work': toggle('Keep the work directories, and print where they are.'),
    verbose: toggle('Log every command of every test, and make `[verbose]` hold.'),
    junit: optional('Where to write JUnit XML.', textForm('FILE')),
    json: optional('Where to write the results as JSON.', textForm('FILE')),
    bundle: optional('Where to write the failed work directories, as a gzipped tar.', textForm('FILE')),
};

;// CONCATENATED MODULE: ./build/script/judge.js

async function judge(state, expect, verdict, line) {
    if (expect !== 'either' && verdict.holds !== (expect === 'success'))
        throw toError(await verdict.explain());
    if (verdict.hollow)
        state.warn(verdict.hollow, line);
}
function toError({ message, ...details }) {
    return new ScriptError(message, details);
}

;// CONCATENATED MODULE: ./build/script/statement.js


function parseStatement(words, lookup) {
    const conditions = [];
    let expect = 'success';
    for (const [index, word] of words.entries()) {
        const text = expandWord(word, lookup);
        if (text === '!' || text === '?') {
            if (expect !== 'success')
                throw new ScriptError('a line takes only one ! or ?');
            expect = text === '!' ? 'failure' : 'either';
        }
        else if (text.startsWith('[') && text.endsWith(']')) {
            const inside = text.slice(1, -1).trim();
            const wanted = !inside.startsWith('!');
            conditions.push({ name: wanted ? inside : inside.slice(1).trim(), wanted });
        }
        else {
            const args = words.slice(index + 1);
            const mark = /^&(?:(\w+)&)?$/.exec(bareText(args.at(-1)) ?? '');
            return { conditions, expect, name: text, args, jobName: mark ? (mark[1] ?? '') : undefined };
        }
    }
    throw new ScriptError(`missing command after ${expect === 'success' ? 'the condition' : 'the prefix'}`);
}

;// CONCATENATED MODULE: ./build/script/engine.js










async function execute(state, script) {
    state.signal.addEventListener('abort', state.jobs.stop);
    try {
        await new Execution(state).run(script.split('\n'));
    }
    finally {
        state.processes.destroy();
    }
}
class Execution {
    state;
    words = [];
    lastProgram;
    constructor(state) {
        this.state = state;
    }
    async run(lines) {
        const { state } = this;
        let hasCommand = false;
        let comment = [];
        for (const [index, source] of lines.entries()) {
            if (source.startsWith('#'))
                comment.push(source.slice(1).trim());
            else if (comment.length > 0)
                state.log.phase(comment.splice(0).join('\n'));
            if (/^[ \t\r]*(?:#|$)/.test(source))
                continue;
            hasCommand = true;
            comment = [];
            state.line = index + 1;
            state.log.step(state.line, source.trim());
            try {
                await this.runLine(source);
            }
            catch (error) {
                this.fail(state.line, error);
                if (!state.settings.continue || state.signal.aborted)
                    break;
            }
            if (state.ending)
                break;
        }
        if (!hasCommand)
            state.warn('the script has no command, so it tests nothing', 1);
        await this.closeJobs();
    }
    async runLine(source) {
        const { state } = this;
        this.words = [];
        const turn = pause();
        if (turn)
            await turn;
        state.signal.throwIfAborted();
        this.words = splitWords(source);
        const statement = parseStatement(this.words, state.env.get);
        for (const { name, wanted } of statement.conditions) {
            if ((await evaluate(state, name)) === wanted)
                continue;
            state.log.note('condition not met');
            return;
        }
        const command = state.settings.vocabulary.commands.get(statement.name);
        if (!command) {
            const hints = unknownCommandHints(state, statement.name);
            throw new ScriptError(`unknown command "${statement.name}"`, { hints });
        }
        try {
            await this.runCommand(command, statement);
        }
        catch (error) {
            if (!(error instanceof UsageError))
                throw error;
            const usage = `usage: ${statement.name} ${command.usage}`;
            throw new ScriptError(error.message ? `${error.message}; ${usage}` : usage, error.details);
        }
    }
    async runCommand(command, statement) {
        const { state } = this;
        const { name, expect } = statement;
        const jobName = 'start' in command ? statement.jobName : undefined;
        if (!('start' in command) && statement.jobName === '' && state.dialect.strayAmpersand === 'fails') {
            throw new ScriptError(`${name} cannot run in the background`);
        }
        const args = this.expandArguments(command, jobName === undefined ? statement.args : statement.args.slice(0, -1));
        if ('start' in command) {
            if (jobName && state.jobs.has(jobName))
                throw new ScriptError(`a background job is already called ${jobName}`);
            this.lastProgram = { line: state.line, words: this.words };
            const job = await command.start(state, args, jobName !== undefined);
            const started = { job, expect, line: state.line, name: jobName ?? '' };
            if (jobName === undefined || job.stillborn)
                await state.jobs.finish(started);
            else
                state.jobs.leave(started);
            return;
        }
        let verdict;
        try {
            verdict = (await command.run(state, args, expect)) ?? {
                holds: true,
                explain: () => ({ message: `${name} succeeded, but ! says that it must fail` }),
            };
        }
        catch (error) {
            const excused = expect === 'either' || (expect === 'failure' && state.dialect.negatesFileErrors);
            if (!(error instanceof FileError && excused))
                throw error;
            state.log.note(state.abbreviate(error.message));
            return;
        }
        await judge(state, expect, verdict, state.line);
    }
    expandArguments(command, words) {
        const [least, most] = command.arity;
        if (words.length < least)
            throw new UsageError('');
        if (words.length > most)
            throw new UsageError('', { hints: ["put text with spaces in 'single quotes'"] });
        const literalAt = this.state.dialect.literalVariables ? command.patternAt?.(words.length) : undefined;
        return words.map((word, index) => expandWord(word, this.state.env.get, index === literalAt));
    }
    async closeJobs() {
        const { state } = this;
        const healthy = state.log.failures.length === 0 && !state.signal.aborted;
        const moment = state.ending?.kind === 'skip' ? 'skip' : 'end';
        if (!healthy || state.dialect.checksJobsAt !== moment)
            return state.jobs.close();
        const hint = `the job was still running or not waited for at the ${moment}; wait for it, or start it with ! or ?`;
        this.words = [];
        this.lastProgram = undefined;
        return state.jobs.close((line, error) => {
            this.fail(moment === 'skip' ? state.line : line, error, [hint]);
        });
    }
    fail(line, error, extraHints = []) {
        const { state, lastProgram } = this;
        const cause = state.signal.aborted ? state.signal.reason : error;
        if (state.signal.aborted && !(cause instanceof ScriptError))
            return;
        const why = cause instanceof ScriptError ? cause.explain() : { message: (0,results_text/* messageOf */.bD)(cause) };
        const hints = [...(why.hints ?? []), ...extraHints, ...wordSlips(state, this.words)];
        if (lastProgram && lastProgram.line !== line) {
            hints.push(...wordSlips(state, lastProgram.words).map((hint) => `line ${lastProgram.line}: ${hint}`));
        }
        if (!statFile(state.workDir))
            hints.unshift('the work directory has been removed');
        if (why.timedOut && lastProgram?.line === line)
            why.evidence = outputBoxes(state, state);
        state.atFailure ??= { dir: state.dir, env: state.env.entries() };
        state.log.fail(line, {
            ...why,
            message: state.abbreviate(why.message),
            hints: hints.length > 0 ? hints.map((hint) => state.abbreviate(hint)) : undefined,
        });
    }
}

;// CONCATENATED MODULE: ./build/script/jobs.js




class Jobs {
    state;
    background = [];
    foreground;
    constructor(state) {
        this.state = state;
    }
    has(name) {
        return name !== '' && this.background.some((started) => started.name === name);
    }
    select(name) {
        if (name === undefined)
            return [...this.background];
        if (this.has(name))
            return this.background.filter((started) => started.name === name);
        const names = this.background.map((started) => started.name).filter(Boolean);
        const hint = names.length > 0 ? `the jobs with names are: ${names.join(', ')}` : `start it with &${name}&`;
        throw new ScriptError(`no background job is called ${name}`, { hints: [hint] });
    }
    leave(started) {
        this.background.push(started);
        this.state.stdout = this.state.stderr = txtar_bytes/* EMPTY */.wg;
    }
    async finish(started) {
        this.foreground = started.job;
        if (this.state.signal.aborted)
            started.job.stop();
        const result = await started.job.done;
        this.foreground = undefined;
        this.state.stdout = result.stdout;
        this.state.stderr = result.stderr;
        if (result.tty)
            this.state.ttyout = result.tty;
        logOutput(this.state, result);
        await this.check(started, result);
    }
    async wait(jobs) {
        const results = [];
        try {
            for (const started of jobs) {
                const result = await this.collect(started);
                results.push(result);
                await this.check(started, result).catch((error) => {
                    if (!(error instanceof ScriptError) || this.state.signal.aborted)
                        throw error;
                    throw new ScriptError(`the job of line ${started.line}: ${error.message}`, error.details);
                });
            }
        }
        finally {
            this.state.stdout = Buffer.concat(results.map((result) => result.stdout));
            this.state.stderr = Buffer.concat(results.map((result) => result.stderr));
        }
    }
    stop = () => {
        this.foreground?.stop();
        for (const { job } of this.background)
            job.stop();
    };
    async close(onFailure) {
        this.stop();
        for (const started of this.select()) {
            const result = await this.collect(started);
            if (!onFailure && result.fatal)
                this.state.log.fail(started.line, result.fatal);
            if (!onFailure)
                continue;
            await this.check(started, result).catch((error) => {
                onFailure(started.line, error);
            });
        }
    }
    async collect(started) {
        const result = await started.job.done;
        this.background = this.background.filter((other) => other !== started);
        this.state.log.note(`the background job of line ${started.line}:`);
        logOutput(this.state, result);
        return result;
    }
    async check({ expect, line }, result) {
        this.state.signal.throwIfAborted();
        if (result.fatal)
            throw toError(result.fatal);
        if (result.warning)
            this.state.warn(result.warning, line);
        await judge(this.state, expect, result.verdict, line);
    }
}

;// CONCATENATED MODULE: ./build/script/state.js





class State {
    settings;
    file;
    workDir;
    env;
    log;
    signal;
    processes;
    jobs = new Jobs(this);
    sections = new Map();
    updates;
    dir;
    line = 1;
    stdout = txtar_bytes/* EMPTY */.wg;
    stderr = txtar_bytes/* EMPTY */.wg;
    ttyout = txtar_bytes/* EMPTY */.wg;
    input = {};
    ending;
    atFailure;
    constructor(settings, { file, workDir, env, log, signal, update }) {
        this.settings = settings;
        this.file = file;
        this.workDir = this.dir = workDir;
        this.env = new Variables(env);
        this.env.set('PWD', workDir);
        this.log = log;
        this.signal = signal;
        this.processes = new ProcessScope(workDir);
        if (update)
            this.updates = new Map();
    }
    get dialect() {
        return this.settings.dialect;
    }
    get searchPath() {
        return this.env.get('PATH') ?? '';
    }
    path(name) {
        return external_node_path_.resolve(this.dir, name);
    }
    stream(name) {
        return name === 'stdout' || name === 'stderr' || name === 'ttyout' ? this[name] : undefined;
    }
    warn(message, line = this.line) {
        this.log.warn(line, this.abbreviate(message));
    }
    abbreviate(text) {
        return text.replaceAll(this.workDir, '$WORK');
    }
}

;// CONCATENATED MODULE: ./build/formats/txtar-script.js











const TEMP_VARIABLES = lookup/* WINDOWS */.CB ? ['TMPDIR', 'TMP', 'TEMP'] : ['TMPDIR'];
function txtarScriptFormat(settings) {
    return {
        async run(source, surroundings) {
            const temp = external_node_path_.join(surroundings.workDir, settings.dialect.tempFolder);
            files_attempt('cannot make the temporary directory', () => external_node_fs_.mkdirSync(temp));
            const defaults = TEMP_VARIABLES.map((name) => [name, temp]);
            const state = new State(settings, { ...surroundings, env: [...defaults, ...surroundings.env] });
            const archive = parse(source);
            if (await unpack(state, archive.sections))
                await execute(state, (0,txtar_bytes/* toText */.fE)(archive.comment));
            return {
                skipped: state.ending?.kind === 'skip' ? state.ending.reason : undefined,
                revised: state.updates?.size ? replaceSections(source, state.updates) : undefined,
                atFailure: state.atFailure ?? { dir: state.dir, env: state.env.entries() },
            };
        },
    };
}
async function unpack(state, sections) {
    const folders = new Set([state.workDir]);
    for (const section of sections) {
        const { name, line } = section;
        const file = state.path(expand(name, state.env.get));
        try {
            if (!file.startsWith(state.workDir + external_node_path_.sep))
                throw new ScriptError(`the section ${name} is outside $WORK`);
            const folder = external_node_path_.dirname(file);
            if (!folders.has(folder)) {
                files_attempt(`cannot make the directory for ${name}`, () => external_node_fs_.mkdirSync((0,txtar_bytes/* toNative */.t$)(folder), { recursive: true }));
                folders.add(folder);
            }
            await writeFile(file, name, section.data);
        }
        catch (error) {
            if (!(error instanceof ScriptError))
                throw error;
            state.log.fail(line, error.explain());
            return false;
        }
        const earlier = state.sections.get(file);
        if (earlier)
            state.warn(`the section ${name} replaces the one on line ${earlier.line}`, line);
        state.sections.set(file, section);
        await pause();
    }
    return true;
}

;// CONCATENATED MODULE: ./build/results/redact.js
const MASK = '***';
const MIN_FRAGMENT = 6;
class Redactor {
    forms;
    encoded;
    constructor(secrets) {
        const forms = new Set(secrets.filter(Boolean).flatMap(formsOf));
        this.forms = [...forms].sort((a, b) => b.length - a.length);
        this.encoded = this.forms.map((form) => Buffer.from(form));
    }
    text(text) {
        return this.forms.reduce((rest, form) => rest.replaceAll(form, MASK), text);
    }
    bytes(bytes) {
        return this.encoded.reduce((rest, form) => {
            if (!rest.includes(form))
                return rest;
            return Buffer.from(rest.toString('latin1').replaceAll(form.toString('latin1'), MASK), 'latin1');
        }, bytes);
    }
}
function formsOf(secret) {
    const bytes = Buffer.from(secret);
    const pieces = [secret, ...secret.split(/[\r\n]+/).map((line) => line.trim())];
    const derived = pieces.flatMap((piece) => [
        piece,
        JSON.stringify(piece).slice(1, -1),
        encodeURIComponent(piece.toWellFormed()),
        piece.replaceAll("'", "'\\''"),
        piece.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&'),
    ]);
    const base64 = [0, 1, 2].map((skip) => bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3)));
    const fragments = [...derived, ...base64, bytes.toString('base64')];
    return [secret, ...fragments.filter((form) => form.length >= MIN_FRAGMENT)];
}

;// CONCATENATED MODULE: ./build/suite/environment.js









const PASSED_ON = [
    'GOCOVERDIR',
    'GORACE',
    'RUNNER_TRACKING_ID',
    ...(lookup/* WINDOWS */.CB ? ['SYSTEMROOT', 'COMSPEC', 'PATHEXT'] : []),
];
function testEnvironment(options) {
    const env = new Variables([
        ['PATH', process.env.PATH ?? ''],
        ['HOME', '/no-home'],
        ['devnull', lookup/* WINDOWS */.CB ? 'NUL' : '/dev/null'],
        ['exe', lookup/* WINDOWS */.CB ? '.exe' : ''],
    ]);
    if (lookup/* WINDOWS */.CB)
        env.set('USERPROFILE', '/no-home');
    for (const name of PASSED_ON) {
        const value = process.env[name];
        if (value)
            env.set(name, value);
    }
    for (const [name, value] of passedVariables(options))
        env.set(name, value);
    const folders = [...options.bin.map((folder) => external_node_path_.resolve(folder)), env.get('PATH')];
    env.set('PATH', folders.filter(Boolean).join(external_node_path_.delimiter));
    return env.entries();
}
function passedVariables(options) {
    return options.env.map(({ name, value }) => [name, value ?? hostVariable(name) ?? '']);
}
function hostVariable(name) {
    return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}
function callablePrograms(options) {
    const shadowed = options.programs.find((name) => Object.hasOwn(COMMANDS, name));
    if (shadowed) {
        throw new SetupError(`programs: "${shadowed}" is a built-in command; call the program with: exec ${shadowed}`);
    }
    return [...options.programs, ...options.bin.flatMap(programsIn)];
}
function programsIn(folder) {
    if (external_node_path_.resolve(folder).includes(external_node_path_.delimiter)) {
        throw new SetupError(`bin: "${folder}" cannot go on PATH, because its path holds "${external_node_path_.delimiter}"`);
    }
    try {
        const entries = external_node_fs_.readdirSync(folder, { withFileTypes: true });
        return entries.filter((entry) => !entry.isDirectory()).map((entry) => (0,lookup/* commandName */.p6)(entry.name));
    }
    catch (error) {
        throw new SetupError(`${(0,results_text/* messageOf */.bD)(fromSystem(error, `bin: cannot read "${folder}"`))}; want a folder of programs`);
    }
}
function checkBackend() {
    const wanted = process.env[process_libc/* BACKEND_VARIABLE */.Wi];
    if (!wanted)
        return;
    parseValue(process_libc/* BACKEND_VARIABLE */.Wi, choiceForm(process_libc/* BACKENDS */.A7), wanted);
    try {
        (0,process_libc/* nativeLibc */.Sv)();
    }
    catch (error) {
        throw new SetupError(`${process_libc/* BACKEND_VARIABLE */.Wi}: ${wanted} cannot load here: ${(0,results_text/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./build/results/log.js

const MAX_LINE = 1000;
const HEAD_STEPS = 20;
const log_MAX_STEPS = 200;
class Log {
    settings;
    failures = [];
    warnings = [];
    phases = [];
    lasting = [];
    current = { title: '', durationMs: 0, steps: [] };
    lastingAtStart = 0;
    startedAt = performance.now();
    phaseFailed = false;
    constructor(settings) {
        this.settings = settings;
    }
    phase(title) {
        this.closePhase();
        this.current = { title, durationMs: 0, steps: [] };
    }
    step(line, source) {
        const { steps } = this.current;
        steps.push({ line, source, boxes: [] });
        const [oldest, next] = [steps[HEAD_STEPS], steps[HEAD_STEPS + 1]];
        if (steps.length > log_MAX_STEPS && oldest && next) {
            next.omittedBefore = (oldest.omittedBefore ?? 0) + 1;
            steps.splice(HEAD_STEPS, 1);
        }
    }
    shell(command, lasting = false) {
        const step = this.current.steps.at(-1);
        if (step)
            step.shell = command;
        if (lasting)
            this.lasting.push(command);
    }
    box(box) {
        this.current.steps.at(-1)?.boxes.push(box);
    }
    note(title) {
        this.box({ kind: 'note', title, text: '' });
    }
    fail(line, why) {
        const failure = { line, ...why, message: this.cleanLine(why.message) };
        if (why.evidence)
            failure.evidence = why.evidence.map((box) => this.cleanBox(box));
        if (why.hints)
            failure.hints = why.hints.map((hint) => this.cleanLine(hint));
        const step = this.current.steps.at(-1);
        if (step?.line === line) {
            failure.source = this.cleanLine(step.source);
            (step.failures ??= []).push(this.failures.length);
        }
        this.failures.push(failure);
        this.phaseFailed = true;
    }
    warn(line, message) {
        if (this.settings.strict)
            this.fail(line, { message, hints: ['strict makes this warning a failure'] });
        else
            this.warnings.push({ line, message: this.cleanLine(message) });
    }
    finish(interrupted) {
        this.phaseFailed ||= interrupted;
        if (!this.settings.verbose && !this.phaseFailed && this.failures.length === 0)
            return undefined;
        this.closePhase();
        return this.phases.map((phase) => this.cleanPhase(phase));
    }
    cleanLine(text) {
        return (0,results_text/* shorten */.ml)((0,results_text/* oneLine */.TN)(this.settings.redactor.text(text)), MAX_LINE);
    }
    closePhase() {
        const phase = this.current;
        const now = performance.now();
        phase.durationMs = Math.round(now - this.startedAt);
        const shown = this.phaseFailed || this.settings.verbose;
        if (phase.steps.length > 0 && (shown || phase.title))
            this.phases.push(phase);
        if (!shown)
            phase.steps = [];
        else if (!this.settings.verbose && this.lastingAtStart > 0) {
            phase.prelude = this.lasting.slice(0, this.lastingAtStart).slice(-log_MAX_STEPS);
        }
        this.lastingAtStart = this.lasting.length;
        this.startedAt = now;
        this.phaseFailed = false;
    }
    cleanPhase(phase) {
        return {
            ...phase,
            title: this.cleanText(phase.title),
            prelude: phase.prelude?.map((command) => this.cleanShell(command)),
            steps: phase.steps.map((step) => ({
                ...step,
                source: this.cleanLine(step.source),
                shell: step.shell && this.cleanShell(step.shell),
                boxes: step.boxes.map((box) => this.cleanBox(box)),
            })),
        };
    }
    cleanShell(command) {
        const line = this.cleanLine(command);
        return line.length < MAX_LINE ? line : `# ${line}`;
    }
    cleanBox(box) {
        return { ...box, title: this.cleanLine(box.title), text: this.cleanText(box.text) };
    }
    cleanText(text) {
        return (0,results_text/* visible */.RK)(this.settings.redactor.text(text));
    }
}

;// CONCATENATED MODULE: ./build/txtar/encoding.js

const same = (bytes) => bytes;
const toUtf16 = (bytes) => Buffer.from(bytes.toString(), 'utf16le');
const PLAIN = { mark: txtar_bytes/* EMPTY */.wg, decode: same, encode: same };
const MARKED = [
    { ...PLAIN, mark: Buffer.of(0xef, 0xbb, 0xbf) },
    { mark: Buffer.of(0xff, 0xfe), decode: (bytes) => fromUtf16(bytes, 'utf-16le'), encode: toUtf16 },
    {
        mark: Buffer.of(0xfe, 0xff),
        decode: (bytes) => fromUtf16(bytes, 'utf-16be'),
        encode: (bytes) => toUtf16(bytes).swap16(),
    },
];
function decode(file) {
    const encoding = MARKED.find(({ mark }) => mark.every((byte, i) => file[i] === byte)) ?? PLAIN;
    const text = encoding.decode(file.subarray(encoding.mark.length));
    refuseUnreadable(text);
    const crlf = endsEveryLineInCrlf(text);
    return {
        clean: crlf ? replaceAll(text, '\r\n', '\n') : text,
        restore: (clean) => Buffer.concat([encoding.mark, encoding.encode(crlf ? replaceAll(clean, '\n', '\r\n') : clean)]),
    };
}
function refuseUnreadable(text) {
    if (text[0] === 0 || text[1] === 0) {
        throw new Error('the file is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8');
    }
    if (!text.includes(txtar_bytes.LF) && text.subarray(0, -1).includes(txtar_bytes.CR)) {
        throw new Error('the lines of the file end in CR alone; save it with LF or CRLF line ends');
    }
}
function fromUtf16(bytes, label) {
    try {
        return Buffer.from(new TextDecoder(label, { fatal: true }).decode(bytes));
    }
    catch {
        throw new Error('the file has a UTF-16 byte-order mark but is not valid UTF-16; save it as UTF-8');
    }
}
function endsEveryLineInCrlf(text) {
    let at = text.indexOf(txtar_bytes.LF);
    if (at < 0)
        return false;
    for (; at >= 0; at = text.indexOf(txtar_bytes.LF, at + 1))
        if (text[at - 1] !== txtar_bytes.CR)
            return false;
    return true;
}
function replaceAll(bytes, from, to) {
    return Buffer.from(bytes.toString('latin1').replaceAll(from, to), 'latin1');
}

;// CONCATENATED MODULE: ./build/suite/attempt.js



async function attemptTest(context, test, source, update) {
    const { options, interrupt } = context;
    const log = new Log(context.logSettings);
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
        const hints = ['if the test is only slow, raise the timeout option'];
        controller.abort(new ScriptError(`timed out after ${options.timeout.text}`, { timedOut: true, hints }));
    }, options.timeout.ms);
    const callOff = () => controller.abort(interrupt.reason);
    interrupt.addEventListener('abort', callOff);
    if (interrupt.aborted)
        callOff();
    let workDir;
    try {
        workDir = context.workDirs.create(test.file);
        const env = [['WORK', workDir], ...context.env];
        const outcome = await context.format.run(source, { file: test.path, workDir, env, log, signal, update });
        return { ...outcome, log, workDir, aborted: signal.aborted };
    }
    catch (error) {
        return { ...failedAttempt(log, error), workDir };
    }
    finally {
        clearTimeout(timer);
        interrupt.removeEventListener('abort', callOff);
    }
}
function failedAttempt(log, error) {
    log.fail(1, error instanceof ScriptError ? error.explain() : { message: (0,results_text/* messageOf */.bD)(error) });
    return { log, aborted: false };
}

;// CONCATENATED MODULE: ./build/suite/update.js





const update_MAX_ROUNDS = 5;
async function updateTest(context, test, file, original) {
    const { clean, restore } = decode(original);
    let bytes = original;
    for (let round = 0; round < update_MAX_ROUNDS; round++) {
        const attempt = await attemptTest(context, test, decode(bytes).clean, true);
        if (!attempt.revised && bytes === original)
            return attempt;
        if (attempt.aborted)
            return attempt;
        if (!attempt.revised)
            return { ...attempt, updated: save(attempt, file, original, bytes) };
        if (attempt.workDir)
            await context.workDirs.discard(attempt.workDir);
        bytes = restore(attempt.revised);
    }
    const attempt = await attemptTest(context, test, clean, false);
    for (const failure of attempt.log.failures.filter(({ updatable }) => updatable)) {
        failure.updatable = undefined;
        (failure.hints ??= []).push('update left the file alone: the output changes from run to run, or two checks want different text in one section');
    }
    return attempt;
}
function save(attempt, file, original, bytes) {
    const holdsSecret = (data) => attempt.log.settings.redactor.bytes(data) !== data;
    const refuse = (message) => {
        attempt.log.fail(1, { message });
        return false;
    };
    if (holdsSecret(bytes) && !holdsSecret(original)) {
        return refuse('cannot update the file: the new output holds a secret');
    }
    let temporary;
    try {
        const target = external_node_fs_.realpathSync(file);
        if (!external_node_fs_.readFileSync(target).equals(original))
            return refuse('cannot update the file: it changed during the run');
        temporary = `${target}.${process.pid}.tmp`;
        external_node_fs_.writeFileSync(temporary, bytes);
        external_node_fs_.chmodSync(temporary, external_node_fs_.statSync(target).mode);
        external_node_fs_.renameSync(temporary, target);
        return true;
    }
    catch (error) {
        if (temporary)
            external_node_fs_.rmSync(temporary, { force: true });
        return refuse((0,results_text/* messageOf */.bD)(fromSystem(error, 'cannot update the file')));
    }
}

;// CONCATENATED MODULE: ./build/suite/run-test.js






async function runTest(context, test) {
    const { options } = context;
    const started = performance.now();
    let script = txtar_bytes/* EMPTY */.wg;
    let attempt;
    try {
        const { source } = test;
        script = typeof source === 'string' ? await readFile(source, test.path) : source;
        attempt =
            options.update && typeof source === 'string'
                ? await updateTest(context, test, source, script)
                : await attemptTest(context, test, decode(script).clean, false);
    }
    catch (error) {
        attempt = failedAttempt(new Log(context.logSettings), error);
    }
    const { log, workDir } = attempt;
    const status = statusOf(attempt);
    const reason = status === 'not-run' ? String(context.interrupt.reason) : status === 'skipped' && attempt.skipped;
    const result = {
        ...blankResult(test, status),
        durationMs: Math.round(performance.now() - started),
        failures: log.failures,
        warnings: log.warnings,
        reason: reason ? log.cleanLine(reason) : undefined,
        log: log.finish(attempt.aborted),
        workDir: options['keep-work'] ? workDir : undefined,
        updated: attempt.updated,
    };
    if (workDir && status === 'failed' && options.bundle) {
        return { result, scene: { script, workDir, dir: workDir, env: [], ...attempt.atFailure } };
    }
    if (workDir)
        await context.workDirs.discard(workDir);
    return { result };
}
function blankResult({ id, file, path }, status) {
    return {
        id,
        file,
        path: path === file ? undefined : path,
        status,
        durationMs: 0,
        failures: [],
        warnings: [],
    };
}
function statusOf({ log, aborted, skipped }) {
    if (log.failures.length > 0)
        return 'failed';
    if (aborted)
        return 'not-run';
    return skipped === undefined ? 'passed' : 'skipped';
}

;// CONCATENATED MODULE: ./build/suite/secrets.js


const SECRET_NAME = /TOKEN(?!I)|SECRET|PASS(?:WORD|WD|PHRASE)|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|(?:^|_)(?:KEYS?|PASS|PAT|AUTH|AUTHORIZATION|COOKIE|DSN)(?:_|$)/i;
const SECRET_VALUE = /\b(?:gh[opsur]_|github_pat_|glpat-|npm_|xox[a-z]-|sk-)[\w-]{16,}|\bAKIA[A-Z\d]{16}|PRIVATE KEY-----/;
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/@]+)@/;
const MIN_GUESSED = 6;
function secretValues(options) {
    const passed = passedVariables(options);
    const listed = options.secrets.map((name, index) => {
        const value = passed.findLast(([other]) => other === name)?.[1] ?? hostVariable(name);
        if (value !== undefined)
            return value;
        throw new SetupError(`secrets: item ${index + 1} is no variable; want the name of one in env or on the host`);
    });
    const guessed = passed.map(([name, value]) => SECRET_NAME.test(name) || SECRET_VALUE.test(value) ? value : (URL_PASSWORD.exec(value)?.[1] ?? ''));
    return [...listed, ...guessed.filter((value) => value.length >= MIN_GUESSED)];
}

;// CONCATENATED MODULE: ./build/suite/work-dirs.js








const MAX_PENDING = 8;
class WorkDirs {
    keep;
    root;
    removals = [];
    made = 0;
    constructor(keep) {
        this.keep = keep;
        try {
            this.root = external_node_fs_.realpathSync.native(external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'txtest-')));
        }
        catch (error) {
            throw new SetupError((0,results_text/* messageOf */.bD)(fromSystem(error, `cannot make work directories in ${external_node_os_.tmpdir()}`)));
        }
    }
    create(file) {
        const name = external_node_path_.parse(file).name.replace(/\W+/g, '-').slice(0, 40);
        const dir = external_node_path_.join(this.root, `${++this.made}-${name}`);
        files_attempt('cannot make the work directory', () => external_node_fs_.mkdirSync(dir, { recursive: true }));
        return dir;
    }
    async discard(dir) {
        if (this.keep)
            return;
        const removal = removeTree(dir).catch(() => undefined);
        if (this.removals.push(removal) > MAX_PENDING)
            await this.removals.shift();
    }
    async close() {
        try {
            await Promise.all(this.removals);
            if (!this.keep)
                await removeTree(this.root);
            return undefined;
        }
        catch (error) {
            return (0,results_text/* messageOf */.bD)(fromSystem(error, `cannot remove ${this.root}`));
        }
    }
}

;// CONCATENATED MODULE: ./build/suite/run.js












async function runSuite(options, tests, observer, interrupt, report) {
    const context = createContext(options, interrupt);
    const startedAt = new Date().toISOString();
    const started = performance.now();
    const finished = new Map();
    const scenes = new Map();
    let failedFast;
    const queue = tests.values();
    const work = async () => {
        for (const test of queue) {
            await pause();
            if (interrupt.aborted || failedFast)
                return;
            observer.started?.(test);
            const { result, scene } = await runTest(context, test);
            finished.set(test.id, result);
            if (scene)
                scenes.set(test.id, scene);
            if (options['fail-fast'] && result.status === 'failed')
                failedFast ??= `fail-fast: ${test.id} failed`;
            observer.finished(result);
        }
    };
    try {
        await Promise.all(Array.from({ length: jobCount(options, tests.length) }, work));
        const reason = failedFast ?? String(interrupt.reason);
        const results = {
            version: 1,
            startedAt,
            durationMs: Math.round(performance.now() - started),
            problems: interrupt.aborted ? [`the run was ${String(interrupt.reason)}`] : [],
            tests: tests
                .map((test) => finished.get(test.id) ?? { ...blankResult(test, 'not-run'), reason })
                .sort((a, b) => (a.id < b.id ? -1 : 1)),
        };
        return await report({ results, scenes, redactor: context.logSettings.redactor });
    }
    finally {
        const warning = await context.workDirs.close();
        if (warning)
            observer.warn(warning);
    }
}
function createContext(options, interrupt) {
    checkBackend();
    (0,external_node_events_.setMaxListeners)(0, interrupt);
    return {
        options,
        format: txtarScriptFormat({
            vocabulary: createVocabulary(callablePrograms(options)),
            dialect: DIALECTS[options.dialect],
            short: options.short,
            continue: options.continue,
        }),
        env: testEnvironment(options),
        logSettings: {
            redactor: new Redactor(secretValues(options)),
            verbose: options.verbose,
            strict: options.strict,
        },
        interrupt,
        workDirs: new WorkDirs(options['keep-work']),
    };
}
const RESERVED_FDS = 32;
const FDS_PER_JOB = 8;
const MAX_JOBS = 1024;
function jobCount(options, tests) {
    const wanted = Math.min(options.jobs ?? Math.max(2, external_node_os_.availableParallelism()), tests, MAX_JOBS);
    if (wanted < 2 || !external_node_fs_.existsSync('/proc/self/limits'))
        return wanted;
    const limit = /^Max open files +(\d+)/m.exec(external_node_fs_.readFileSync('/proc/self/limits', 'latin1'))?.[1];
    const affordable = Math.floor((Number(limit ?? Infinity) - RESERVED_FDS) / FDS_PER_JOB);
    return Math.max(1, Math.min(wanted, affordable));
}

;// CONCATENATED MODULE: ./build/suite/repository.js



function slashed(file) {
    return lookup/* WINDOWS */.CB ? file.replaceAll('\\', '/') : file;
}
function repositoryRoot(folder, ceiling) {
    if (external_node_fs_.existsSync(external_node_path_.join(folder, '.git')))
        return folder;
    const parent = external_node_path_.dirname(folder);
    return folder === ceiling || parent === folder ? undefined : repositoryRoot(parent, ceiling);
}
async function gitIgnored(folder) {
    if (!repositoryRoot(folder))
        return new Set();
    const { spawnSync } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 19));
    const settings = ['-c', 'safe.directory=*', '-c', 'core.fsmonitor=false'];
    const query = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    const git = spawnSync('git', [...settings, ...query], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: Infinity,
    });
    const entries = git.status === 0 ? git.stdout.split('\0').filter(Boolean) : [];
    const ignored = new Set(entries.map((entry) => external_node_path_.resolve(folder, entry)));
    return ignored.has(folder) ? new Set() : ignored;
}

;// CONCATENATED MODULE: ./build/suite/discover.js








const NEVER_SEARCHED = ['.git', 'node_modules'];
const DEFAULT_RULE = '*.txtar, and *.txt under testdata/script or testdata/scripts';
async function discover(paths) {
    const included = paths.filter((given) => !given.startsWith('!'));
    const files = new Set();
    for (const given of included.length > 0 ? included : ['.']) {
        for (const file of await find(given))
            files.add(file);
    }
    for (const given of paths.filter((other) => other.startsWith('!'))) {
        const { base, matches } = await compileGlob(given.slice(1));
        const literal = external_node_path_.resolve(given.slice(1));
        for (const file of files) {
            const excluded = ancestors(file).some((part) => part === literal || (part.startsWith(base) && matches(part)));
            if (excluded)
                files.delete(file);
        }
    }
    if (files.size === 0)
        throw new SetupError('no tests found: paths excludes all that it names');
    return [...files];
}
async function find(given) {
    const target = external_node_path_.resolve(given);
    const stats = statFile(target);
    if (stats?.isDirectory()) {
        const ignored = await gitIgnored(target);
        const skip = (entry) => ignored.has(entry) || NEVER_SEARCHED.includes(external_node_path_.basename(entry));
        const files = walk(target, skip, Infinity).filter(isTestByDefault);
        if (files.length > 0)
            return files;
        throw new SetupError(`no tests found in ${given === '.' ? target : given}: looked for ${DEFAULT_RULE}`);
    }
    if (stats)
        return [target];
    const { base, depth, matches } = await compileGlob(given);
    if (depth === 0)
        throw new SetupError(`no tests found: ${given} does not exist`);
    const skipped = NEVER_SEARCHED.filter((name) => !given.includes(name));
    const skip = (entry) => skipped.includes(external_node_path_.basename(entry));
    const files = statFile(base)?.isDirectory() ? walk(base, skip, depth).filter(matches) : [];
    if (files.length === 0)
        throw new SetupError(`no tests found: no file matches ${given}`);
    return files;
}
function isTestByDefault(file) {
    return file.endsWith('.txtar') || /[\\/]testdata[\\/]scripts?[\\/].*\.txt$/s.test(file);
}
async function compileGlob(pattern) {
    const { default: picomatch } = await __nccwpck_require__.e(/* import() */ 6).then(__nccwpck_require__.t.bind(__nccwpck_require__, 4006, 19));
    const scanned = picomatch.scan((lookup/* WINDOWS */.CB ? slashed(pattern) : pattern).replace(/(?<=.)\/+$/, ''), {
        unescape: true,
    });
    const base = external_node_path_.resolve(scanned.base);
    if (!scanned.glob)
        return { base, depth: 0, matches: (file) => file === base };
    const isMatch = picomatch(scanned.glob, { dot: true });
    const depth = scanned.glob.includes('**') ? Infinity : scanned.glob.split('/').length;
    return { base, depth, matches: (file) => isMatch(slashed(external_node_path_.relative(base, file))) };
}
function walk(folder, skip, depth, files = []) {
    let entries;
    try {
        entries = external_node_fs_.readdirSync(folder, { withFileTypes: true });
    }
    catch (error) {
        throw new SetupError((0,results_text/* messageOf */.bD)(fromSystem(error, `cannot search ${folder}`)));
    }
    for (const entry of entries) {
        const file = external_node_path_.join(folder, entry.name);
        if (skip(file))
            continue;
        if (entry.isDirectory()) {
            if (depth > 1)
                walk(file, skip, depth - 1, files);
        }
        else if (!entry.isSymbolicLink() || !statFile(file)?.isDirectory()) {
            files.push(file);
        }
    }
    return files;
}
function ancestors(file) {
    const parent = external_node_path_.dirname(file);
    return parent === file ? [] : [file, ...ancestors(parent)];
}

;// CONCATENATED MODULE: ./build/suite/select.js






const STDIN_NAME = '<stdin>';
async function selectTests(options, place) {
    const { readStdin } = place;
    const paths = options.paths.filter((given) => !(readStdin && given === '-'));
    const wantsStdin = paths.length < options.paths.length;
    const tests = wantsStdin && paths.length === 0 ? [] : nameTests(await discover(paths), place);
    if (wantsStdin && readStdin) {
        tests.push({ id: STDIN_NAME, file: STDIN_NAME, path: STDIN_NAME, source: await readStdin() });
    }
    tests.sort((a, b) => (a.id < b.id ? -1 : 1));
    return options.filter === undefined ? tests : filterTests(tests, options.filter);
}
function takeShard(tests, { index, count }) {
    return tests.filter((_, position) => position % count === index - 1);
}
function nameTests(sources, { workspace }) {
    const cwd = process.cwd();
    const repository = repositoryRoot(cwd, workspace);
    const inWorkspace = workspace && !external_node_path_.relative(workspace, cwd).startsWith('..');
    const base = repository ?? (inWorkspace ? workspace : cwd);
    const folders = new Map();
    return sources.map((source) => {
        const folder = external_node_path_.dirname(source);
        let prefixes = folders.get(folder);
        if (!prefixes) {
            const from = (root) => slashed(external_node_path_.relative(root, folder)).replace(/.$/s, '$&/');
            const root = repository ?? (workspace && repositoryRoot(folder, workspace)) ?? base;
            prefixes = { id: from(base), file: from(root), path: from(cwd) };
            folders.set(folder, prefixes);
        }
        const name = external_node_path_.basename(source);
        return { id: prefixes.id + name, file: prefixes.file + name, path: prefixes.path + name, source };
    });
}
async function filterTests(tests, filter) {
    const { signal } = new AbortController();
    const kept = [];
    try {
        for (const test of tests) {
            if ((await findMatches(filter, Buffer.from(test.id), 'any', signal)).count > 0)
                kept.push(test);
        }
    }
    catch (error) {
        throw new SetupError(`filter: ${(0,results_text/* messageOf */.bD)(error)}`);
    }
    if (kept.length === 0)
        throw new SetupError(`no tests found: the filter ${JSON.stringify(filter)} matches no id`);
    return kept;
}

;// CONCATENATED MODULE: ./build/cli/subcommand.js


const EXIT = { ok: 0, failed: 1, usage: 2 };
function subcommand(usage, summary, options, run) {
    return {
        usage,
        summary,
        options,
        run(args) {
            const given = parseFlags(args, options);
            return run(readOptions(options, (name) => given.get(name) ?? []));
        },
    };
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
// EXTERNAL MODULE: ./build/report/log.js
var log = __nccwpck_require__(6945);
;// CONCATENATED MODULE: ./build/cli/terminal.js



const REFRESH_MS = 100;
const GATHER_MS = 50;
const CLEAR_LINE = '\r\x1b[K';
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];
function complain(message) {
    process.stderr.write(`txtest: ${(0,results_text/* oneLine */.TN)(message)}\n`);
}
class Terminal {
    total;
    live = process.env.TERM !== 'dumb' && 'isTTY' in process.stdout;
    paint = (0,picocolors.createColors)(wantsColour(this.live));
    running = new Map();
    timer;
    unwritten = '';
    done = 0;
    failed = 0;
    constructor(total) {
        this.total = total;
    }
    started(test) {
        if (!this.live)
            return;
        this.running.set(test.id, performance.now());
        this.timer ??= setInterval(() => this.draw(), REFRESH_MS).unref();
    }
    finished(test) {
        this.running.delete(test.id);
        this.done++;
        if (test.status === 'failed')
            this.failed++;
        if (!this.live || (0,log/* isNoteworthy */.e$)(test))
            this.print((0,log/* testText */.e5)(test, this.paint) + (test.log || test.failures.length > 0 ? '\n' : ''));
    }
    warn(message) {
        complain(`warning: ${message}`);
    }
    close(results) {
        clearInterval(this.timer);
        this.print((0,log/* closingText */.$M)(results, this.paint));
        this.flush();
    }
    print(text) {
        if (this.unwritten === '')
            setTimeout(() => this.flush(), GATHER_MS).unref();
        this.unwritten += `${text}\n`;
    }
    flush() {
        if (this.unwritten !== '')
            process.stdout.write((this.live ? CLEAR_LINE : '') + this.unwritten);
        this.unwritten = '';
    }
    draw() {
        const [oldest] = this.running;
        const counts = `${this.done}/${this.total}${this.failed ? `, ${this.failed} failed` : ''}`;
        const current = oldest ? ` ${(0,results_text/* oneLine */.TN)(oldest[0])} (${(0,results_text/* formatDuration */.a3)(performance.now() - oldest[1])})` : '';
        const line = (0,results_text/* shorten */.ml)(`[${counts}]${current}`, (process.stdout.columns || 80) - 1);
        process.stdout.write(CLEAR_LINE + NO_WRAP + line + WRAP);
    }
}
function wantsColour(live) {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : live;
}

;// CONCATENATED MODULE: ./build/cli/run.js











const BUNDLE_MS = 2000;
const run = subcommand('[PATH...]', 'Run tests. A path of - reads one from standard input.', OPTIONS, async (options) => {
    if (options.update && options.paths.includes('-'))
        throw new SetupError('update: cannot rewrite standard input');
    const problem = prepareReports(options);
    if (problem)
        throw new SetupError(problem);
    const tests = await chosenTests(options);
    const terminal = new Terminal(tests.length);
    const interrupt = watchSignals();
    return runSuite(options, tests, terminal, interrupt, async (finished) => {
        terminal.close(finished.results);
        const { warnings, errors } = await writeReports(options, finished, soonAfter(interrupt, BUNDLE_MS));
        for (const warning of warnings)
            terminal.warn(warning);
        errors.forEach(complain);
        return (0,totals/* isGreen */.g)(finished.results) && errors.length === 0 ? EXIT.ok : EXIT.failed;
    });
});
const run_list = subcommand('[PATH...]', 'Print the files that run would take, one per line.', OPTIONS, async (options) => {
    process.stdout.write((await chosenTests(options)).map((test) => `${(0,results_text/* oneLine */.TN)(test.path)}\n`).join(''));
    return EXIT.ok;
});
async function chosenTests(options) {
    const tests = await selectTests(options, { readStdin });
    return options.shard ? takeShard(tests, options.shard) : tests;
}
async function readStdin() {
    const chunks = [];
    let size = 0;
    for await (const chunk of process.stdin) {
        if ((size += chunk.length) > MAX_FILE)
            throw new SetupError('standard input is larger than the limit of 128 MiB');
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}

;// CONCATENATED MODULE: ./build/cli/dispatch.js







const SUBCOMMANDS = new Map(Object.entries({ run: run, list: run_list }));
async function main(args) {
    ignoreOutputErrors();
    const [first = '', ...rest] = args;
    const named = SUBCOMMANDS.get(first);
    try {
        if (/^--?version$/.test(first)) {
            process.stdout.write(`txtest ${TXTEST_VERSION}\n`);
        }
        else if (first === 'help' || args.some((arg) => /^--?h(?:elp)?$/.test(arg))) {
            process.stdout.write(help_help(SUBCOMMANDS, first === 'help' ? rest : named ? [first] : []));
        }
        else {
            return await (named ? named.run(rest) : run.run(args));
        }
        return EXIT.ok;
    }
    catch (error) {
        complain((0,results_text/* messageOf */.bD)(error));
        return error instanceof SetupError ? EXIT.usage : EXIT.failed;
    }
}

;// CONCATENATED MODULE: ./build/cli/main.js

void main(process.argv.slice(2)).then((status) => {
    process.exitCode = status;
});

})();

module.exports = __webpack_exports__;
/******/ })()
;