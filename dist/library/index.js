globalThis.TXTEST_BUNDLE_FOLDER = import.meta.dirname;
globalThis.TXTEST_VERSION = "0.1.0";
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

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

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  v: () => (/* binding */ FORMAT_LIST)
});

// EXTERNAL MODULE: ./build/formats/signs.js
var signs = __nccwpck_require__(5701);
// EXTERNAL MODULE: ./build/script/engine.js
var engine = __nccwpck_require__(1162);
// EXTERNAL MODULE: ./build/script/vocabulary.js + 13 modules
var vocabulary = __nccwpck_require__(3302);
// EXTERNAL MODULE: ./build/script/words.js
var words = __nccwpck_require__(1671);
// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __nccwpck_require__(246);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __nccwpck_require__(2187);
// EXTERNAL MODULE: ./build/formats/preparation.js + 3 modules
var preparation = __nccwpck_require__(9300);
;// CONCATENATED MODULE: ./build/formats/txtar-script.js






const MAX_HINTED = 1024 * 1024;
const txtarScript = {
    async run(source, task, settings) {
        const { comment, sections } = (0,archive/* parse */.qg)(source);
        const { state, ...outcome } = await (0,preparation/* inWorkDir */.q)(task, settings, sections, (ready) => {
            for (const { line, message } of uncomparedStreams(comment, sections, settings.script.vocabulary))
                ready.warn(message, line);
            return (0,engine/* runScript */.j3)(ready, (0,bytes/* toText */.fE)(comment));
        });
        hintAtNearMarker(state, source);
        return { ...outcome, revised: state.expectations.revise(source) };
    },
};
/** Other tools compare a section called `stdout` by themselves. Here only a line does. */
function uncomparedStreams(script, sections, { commands, programs }) {
    const mayRead = (name, line) => {
        const [command = '', ...operands] = (0,words/* roughWords */.D_)(line);
        const isProjects = commands.has(command) && !vocabulary/* BUILT_IN */.$A.has(commands.get(command)) && !programs.includes(command);
        return isProjects || operands.some((operand) => operand.includes(name));
    };
    return sections
        .filter(({ name }) => name === 'stdout' || name === 'stderr')
        .filter(({ name }) => !(0,bytes/* toText */.fE)(script)
        .split('\n')
        .some((line) => !(0,words/* isBlank */.z3)(line) && mayRead(name, line)))
        .map(({ name, line }) => ({
        line,
        message: `no line compares the section ${name}: call it want, and add: cmp ${name} want`,
    }));
}
/** A marker that is slightly wrong is plain text, and little on screen shows why its file is missing. */
function hintAtNearMarker({ log }, source) {
    const [failure] = log.failures;
    if (!failure || source.length >= MAX_HINTED)
        return;
    const near = /^(?:-- .+ --([ \t]+)|--(?:\w[\w./]* ?| \w[\w./]*)--)$/m.exec(source.toString('latin1'));
    if (!near)
        return;
    const why = near[1] ? 'it ends in a space' : 'a marker has a space on each side of its name';
    (failure.hints ??= []).push(`line ${(0,bytes/* countNewlines */.Dn)(source, 0, near.index) + 1} is not a marker, because ${why}`);
}

;// CONCATENATED MODULE: ./build/formats/index.js


const FORMAT_LIST = [
    {
        name: 'txtartesting',
        claims: signs/* isTxtartesting */.S0,
        load: async () => (await __nccwpck_require__.e(/* import() */ 728).then(__nccwpck_require__.bind(__nccwpck_require__, 5728))).txtartesting,
    },
    {
        name: 'txtar',
        claims: ({ path }) => (0,signs/* isScriptByName */.cP)(path),
        load: () => Promise.resolve(txtarScript),
    },
    {
        name: 'agreement',
        claims: ({ hasReference }) => hasReference,
        load: async () => (await __nccwpck_require__.e(/* import() */ 361).then(__nccwpck_require__.bind(__nccwpck_require__, 9742))).agreement,
    },
    {
        name: 'paired',
        claims: ({ hasCommand, folder }) => hasCommand && folder === 'testcases',
        load: async () => (await __nccwpck_require__.e(/* import() */ 301).then(__nccwpck_require__.bind(__nccwpck_require__, 5301))).paired,
    },
    {
        name: 'insta',
        claims: ({ ending }) => ending === '.snap',
        load: async () => (await __nccwpck_require__.e(/* import() */ 245).then(__nccwpck_require__.bind(__nccwpck_require__, 3245))).insta,
    },
    {
        name: 'atr',
        claims: signs/* isAtr */.oQ,
        load: async () => (await __nccwpck_require__.e(/* import() */ 861).then(__nccwpck_require__.bind(__nccwpck_require__, 5861))).atr,
    },
    {
        name: 'cram',
        claims: signs/* isCram */.oq,
        load: async () => (await __nccwpck_require__.e(/* import() */ 742).then(__nccwpck_require__.bind(__nccwpck_require__, 1742))).cram,
    },
    {
        name: 'whiley',
        claims: ({ ending, text }) => ending === '.test' && /^===.*\n>>> /m.test(text),
        load: async () => (await __nccwpck_require__.e(/* import() */ 956).then(__nccwpck_require__.bind(__nccwpck_require__, 7956))).whiley,
    },
    {
        name: 'rust-lit',
        claims: signs/* isRustLit */.Ix,
        load: async () => (await __nccwpck_require__.e(/* import() */ 293).then(__nccwpck_require__.bind(__nccwpck_require__, 1293))).rustLit,
    },
    {
        name: 'llvm-lit',
        claims: signs/* isLit */.MA,
        load: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(856), __nccwpck_require__.e(0)]).then(__nccwpck_require__.bind(__nccwpck_require__, 0))).llvmLit,
    },
    {
        name: 'jq',
        claims: ({ ending }) => ending === '.test',
        load: async () => (await __nccwpck_require__.e(/* import() */ 186).then(__nccwpck_require__.bind(__nccwpck_require__, 5186))).jq,
    },
    {
        name: 'typescript',
        claims: ({ hasCommand, ending, text }) => hasCommand && (/^\.[cm]?tsx?$/.test(ending) || /^\/\/\s*@filename:|^\/{4}(?!\/)/im.test(text)),
        load: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(666), __nccwpck_require__.e(267)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3267))).typescript,
    },
    {
        name: 'ui',
        claims: ({ hasCommand }) => hasCommand,
        load: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(666), __nccwpck_require__.e(948)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9567))).ui,
    },
];
/** What loads each format, by its name. */
const FORMATS = Object.fromEntries(FORMAT_LIST.map(({ name, load }) => [name, load]));


/***/ }),

/***/ 9300:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ inWorkDir)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
// EXTERNAL MODULE: ./build/script/engine.js
var engine = __nccwpck_require__(1162);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/script/files.js
var files = __nccwpck_require__(1993);
// EXTERNAL MODULE: ./build/script/fragment.js
var fragment = __nccwpck_require__(4916);
// EXTERNAL MODULE: ./build/script/pace.js
var pace = __nccwpck_require__(8895);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./build/process/scope.js + 1 modules
var scope = __nccwpck_require__(491);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var txtar_bytes = __nccwpck_require__(2187);
// EXTERNAL MODULE: ./build/script/commands/exec.js + 1 modules
var exec = __nccwpck_require__(8724);
// EXTERNAL MODULE: ./build/script/commands/operands.js
var operands = __nccwpck_require__(39);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __nccwpck_require__(5307);
// EXTERNAL MODULE: ./build/txtar/archive.js
var txtar_archive = __nccwpck_require__(246);
// EXTERNAL MODULE: ./build/txtar/escape.js
var txtar_escape = __nccwpck_require__(4361);
// EXTERNAL MODULE: ./build/txtar/quote.js
var quote = __nccwpck_require__(3700);
// EXTERNAL MODULE: ./build/script/words.js
var script_words = __nccwpck_require__(1671);
;// CONCATENATED MODULE: ./build/script/expected.js
// Tracks the files that came from sections, so that a difference can be placed in the archive and accepted there.







const CODINGS = {
    unquote: { decode: quote/* unquote */._, encode: quote/* quote */.h },
    unescape: { decode: txtar_escape/* unescape */.x4, encode: txtar_escape/* escape */.ih },
};
const keyOf = (file) => (lookup/* WINDOWS */.CB ? file.toUpperCase() : file);
class Expectations {
    workDir;
    origins = new Map();
    accepted = new Map();
    /** Where the script starts. */
    start;
    constructor(workDir) {
        this.workDir = workDir;
        this.start = workDir;
    }
    /** Returns the section that this one replaces, if any. Paths are tidy and absolute. */
    unpacked(file, section) {
        const earlier = this.origins.get(keyOf(file));
        this.origins.set(keyOf(file), { file, section, decodings: [] });
        return earlier?.section;
    }
    decoded(file, name, line) {
        this.origins.get(keyOf(file))?.decodings.push({ name, line });
    }
    isSection(file) {
        return this.origins.has(keyOf(file));
    }
    /** Undefined if the file is no section, or the script has changed it other than by decoding it. */
    originOf(file, content) {
        const origin = this.origins.get(keyOf(file));
        let data = origin?.section.data;
        for (const { name } of origin?.decodings ?? [])
            data &&= CODINGS[name].decode(data);
        return data?.equals(content) ? origin : undefined;
    }
    accept(origin, actual) {
        this.accepted.set({ ...origin, decodings: [...origin.decodings] }, actual);
    }
    /** The archive with the accepted text, and with a line to decode each section that newly needs one. */
    revise(archive) {
        if (this.accepted.size === 0)
            return undefined;
        const sections = new Map();
        const additions = new Map();
        for (const [{ file, section, decodings }, actual] of this.accepted) {
            const names = decodings.map(({ name }) => name);
            const missing = missingDecoding(actual, names);
            const chain = missing ? [...names, missing] : names;
            sections.set(section, chain.reduceRight((data, name) => CODINGS[name].encode(data), actual));
            additions.delete(section);
            if (!missing)
                continue;
            // After another decoding, the script may no longer be where it started.
            const last = decodings.at(-1);
            const name = (0,script_words/* quoteWord */.XW)(external_node_path_.relative(last ? this.workDir : this.start, file).replaceAll(external_node_path_.sep, '/'));
            additions.set(section, {
                after: last?.line ?? leadingComments(archive),
                text: `${missing} ${last ? '$WORK/' : ''}${name}\n`,
            });
        }
        const latestFirst = [...additions.values()].reverse().sort((a, b) => b.after - a.after);
        return latestFirst.reduce((bytes, { after, text }) => insertLine(bytes, after, text), (0,txtar_archive/* replaceSections */.Jh)(archive, sections));
    }
}
function missingDecoding(data, present) {
    const needed = (0,txtar_escape/* protectionFor */.Ry)(data);
    if (!needed || present.includes('unescape'))
        return undefined;
    if (needed === 'escape')
        return 'unescape';
    return present.includes('unquote') ? undefined : 'unquote';
}
function leadingComments(archive) {
    let count = 0;
    for (let at = 0; /^[ \t\r]*[#\n]/.test(archive.toString('latin1', at, (0,txtar_bytes/* lineEnd */.kd)(archive, at))); at = (0,txtar_bytes/* lineEnd */.kd)(archive, at))
        count++;
    return count;
}
function insertLine(bytes, after, text) {
    let at = 0;
    for (let line = 0; line < after; line++)
        at = (0,txtar_bytes/* lineEnd */.kd)(bytes, at);
    return Buffer.concat([bytes.subarray(0, at), (0,txtar_bytes/* toBytes */.ZJ)(text), bytes.subarray(at)]);
}

// EXTERNAL MODULE: ./build/process/program.js
var program = __nccwpck_require__(2962);
// EXTERNAL MODULE: ./build/script/judge.js
var judge = __nccwpck_require__(6061);
;// CONCATENATED MODULE: ./build/script/jobs.js
// Waits for jobs, in the foreground and the background, and gives their output to the script.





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
    /** The background job of that name, or all of them. */
    select(name) {
        if (name === undefined)
            return [...this.background];
        if (this.has(name))
            return this.background.filter((started) => started.name === name);
        const names = this.background.map((started) => started.name).filter(Boolean);
        const hint = names.length > 0 ? `the jobs with names are: ${names.join(', ')}` : `start it with &${name}&`;
        throw new errors/* ScriptError */.mC(`no background job is called ${name}`, { hints: [hint] });
    }
    leave(started) {
        this.background.push(started);
        this.state.stdout = this.state.stderr = txtar_bytes/* EMPTY */.wg;
        this.state.exit = undefined;
    }
    async finish(started) {
        this.foreground = started.job;
        if (this.state.signal.aborted)
            started.job.stop();
        const result = await started.job.done;
        this.foreground = undefined;
        this.state.stdout = result.stdout;
        this.state.stderr = result.stderr;
        this.state.exit = result.exit;
        if (result.tty)
            this.state.ttyout = result.tty;
        (0,excerpt/* logOutput */.Qf)(this.state, result);
        await this.check(started, result);
    }
    /**
     * Leaves the joined output of the jobs in the buffers, and throws for the first that went wrong. The others
     * then have a moment to end by themselves, because one of them may know why.
     */
    async wait(jobs) {
        const results = [];
        let failure;
        for (const started of jobs) {
            const result = await this.collect(started);
            results.push(result);
            await this.check(started, result).catch((error) => {
                failure ??= { error, line: started.line, timer: setTimeout(this.stop, program/* GRACE_MS */.g3) };
            });
        }
        this.state.stdout = Buffer.concat(results.map((result) => result.stdout));
        this.state.stderr = Buffer.concat(results.map((result) => result.stderr));
        this.state.exit = results.at(-1)?.exit;
        if (!failure)
            return;
        const { error, line, timer } = failure;
        clearTimeout(timer);
        throw error instanceof errors/* ScriptError */.mC
            ? new errors/* ScriptError */.mC(`the job of line ${line}: ${error.message}`, error.details)
            : error;
    }
    /** Stops every job. A later `wait` or `close` collects them. */
    stop = () => {
        this.foreground?.stop();
        for (const { job } of this.background)
            job.stop();
    };
    /** Ends the jobs that were never waited for. With `onFailure`, each must have met its expectation. */
    async close(onFailure) {
        this.stop();
        for (const started of this.select()) {
            const result = await this.collect(started);
            // Lost output is reported even where the status is ignored.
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
        (0,excerpt/* logOutput */.Qf)(this.state, result);
        return result;
    }
    async check({ expect, line }, result) {
        this.state.signal.throwIfAborted();
        if (result.fatal)
            throw new errors/* ScriptError */.mC(result.fatal.message, result.fatal);
        if (result.warning)
            this.state.warn(result.warning, line);
        await (0,judge/* judge */.S)(this.state, expect, result.verdict, line);
    }
}

// EXTERNAL MODULE: ./build/script/line.js
var line = __nccwpck_require__(8350);
// EXTERNAL MODULE: ./build/script/shell.js
var shell = __nccwpck_require__(3072);
// EXTERNAL MODULE: ./build/script/variables.js
var variables = __nccwpck_require__(3895);
;// CONCATENATED MODULE: ./build/script/state.js
// Everything that one running script can see and change.
















/** See api.ts for the members that it has too. The others are for txtest alone. */
class State {
    settings;
    name;
    file;
    workDir;
    env;
    log;
    signal;
    processes;
    jobs = new Jobs(this);
    expectations;
    values = new Map();
    deferred = [];
    update;
    dir;
    line = 1;
    stdout = txtar_bytes/* EMPTY */.wg;
    stderr = txtar_bytes/* EMPTY */.wg;
    ttyout = txtar_bytes/* EMPTY */.wg;
    /** For the next program. `name` is what the script called it, and `line` is where, unless a condition has hidden its program. */
    input = {};
    exit;
    /** How many commands are running, one inside another, and the outermost. */
    depth = 0;
    unfinishedRuns = 0;
    /** While a project's command runs, its name stands for the command that it replaced. */
    unshadowed = new Map();
    call;
    lastProgram;
    ending;
    /** The signal kept a line from its end. */
    cutShort = false;
    /** The directory and environment in which the first failure happened. */
    atFailure;
    constructor(settings, { name, file, workDir, env, log, signal, update }) {
        this.settings = settings;
        this.name = name;
        this.file = file;
        this.workDir = this.dir = workDir;
        this.env = new variables/* Variables */.u(env);
        this.env.set('PWD', workDir);
        this.log = log;
        this.signal = signal;
        this.processes = new scope/* ProcessScope */.I(workDir);
        this.expectations = new Expectations(workDir);
        this.update = update;
    }
    get dialect() {
        return this.settings.dialect;
    }
    get searchPath() {
        return this.env.get('PATH') ?? '';
    }
    get status() {
        return this.exit?.code;
    }
    path(name) {
        // Joined to a folder, Node would take it for a file of that name.
        if (lookup/* WINDOWS */.CB && /^nul$/i.test(name))
            return external_node_os_.devNull;
        return !this.dialect.tidiesAbsolutePaths && external_node_path_.isAbsolute(name) ? name : this.tidyPath(name);
    }
    /** One spelling for each place, without a final slash that would lead through a link. */
    tidyPath(name) {
        return external_node_path_.resolve(this.dir, name);
    }
    /** The buffer that `name` stands for where a command takes one in place of a file. */
    stream(name) {
        return name === 'stdout' || name === 'stderr' || name === 'ttyout' ? this[name] : undefined;
    }
    chdir(name) {
        const dir = this.tidyPath(name);
        const stats = (0,files/* statFile */.T1)(dir);
        if (!stats?.isDirectory())
            throw new errors/* FileError */.f6(`cannot enter ${name}: ${stats ? 'it is not a directory' : 'it does not exist'}`);
        if (dir !== this.dir)
            this.log.shell((0,shell/* shellWords */.C)(this, ['cd', dir]), true);
        this.dir = dir;
        this.env.set('PWD', dir);
    }
    expand(text, literal = false) {
        return (0,script_words/* expand */.fT)(text, this.env.get, literal);
    }
    async read(name) {
        return (0,txtar_bytes/* toText */.fE)(await (0,operands/* readFileOrStream */.OX)(this, name));
    }
    print(stdout, stderr) {
        this.stdout = (0,txtar_bytes/* asBytes */.Yd)(stdout);
        this.stderr = (0,txtar_bytes/* asBytes */.Yd)(stderr);
        (0,excerpt/* logOutput */.Qf)(this, { stdout: this.stdout, stderr: this.stderr });
    }
    note(text) {
        this.log.note(text);
    }
    async run(...words) {
        this.unfinishedRuns++;
        try {
            await (0,line/* runLine */.u)(this, words.map(script_words/* literalWord */.CK));
        }
        finally {
            this.unfinishedRuns--;
        }
    }
    start(program, ...args) {
        return (0,exec/* startProgram */.Xd)(this, [program, ...args], false);
    }
    fail(message) {
        throw new errors/* Unmet */.G_(message);
    }
    skip(reason = '') {
        this.ending = { kind: 'skip', reason };
        throw new errors/* Ended */.lj('the test was skipped');
    }
    defer(action) {
        this.deferred.push({ action, line: this.line });
    }
    warn(message, line = this.line) {
        this.log.warn(line, this.abbreviate(message));
    }
    /** Writes the work directory as `$WORK`, so that messages are short and the same on every run. */
    abbreviate(text) {
        return text.replaceAll(this.workDir, '$WORK');
    }
}

;// CONCATENATED MODULE: ./build/formats/preparation.js
// Gives a test of any format its state, its set-up and its files.










const TEMP_VARIABLES = lookup/* WINDOWS */.CB ? ['TMPDIR', 'TMP', 'TEMP'] : ['TMPDIR'];
/** Runs `body` after the set-up, with `sections` unpacked, and then ends all that either started. */
async function inWorkDir(task, settings, sections, body) {
    const temp = external_node_path_.join(task.workDir, settings.script.dialect.tempFolder);
    (0,files/* withCause */.wD)('cannot make the temporary directory', () => external_node_fs_.mkdirSync(temp));
    const defaults = TEMP_VARIABLES.map((name) => [name, temp]);
    const state = new State(settings.script, { ...task, env: [...defaults, ...task.env] });
    await (0,engine/* execute */.g7)(state, async () => {
        await prepare(state, settings.preparation, sections);
        if (!state.ending)
            await body(state);
    });
    return {
        state,
        skipped: state.ending?.kind === 'skip' ? state.ending.reason : undefined,
        cutShort: state.cutShort,
        atFailure: state.atFailure ?? { dir: state.dir, env: state.env.entries() },
    };
}
/** What goes wrong in the set-up has no line in the test, and is put on its first. */
async function prepare(state, { directory, archives, hooks }, sections) {
    const start = external_node_path_.resolve(state.workDir, directory ?? '');
    const hasSetup = archives.length + hooks.length > 0;
    if (hasSetup)
        state.log.phase('set-up');
    if (directory) {
        (0,files/* withCause */.wD)(`cannot make the directory ${directory}`, () => (0,files/* makeFolders */.wZ)(start));
        state.chdir(start);
    }
    for (const { script, sections: files } of archives) {
        for (const section of files) {
            await unpack(state, section, new Set()).catch((error) => {
                throw error instanceof errors/* ScriptError */.mC ? error.placeAt(`${script.file}:${section.line}`) : error;
            });
        }
        await (0,fragment/* runFragment */.Qw)(state, script);
        if (state.ending?.kind === 'skip')
            return;
        // A `stop` ends only the set-up's own script.
        state.ending = undefined;
        state.chdir(start);
    }
    state.expectations.start = start;
    const folders = new Set([start]);
    for (const section of sections) {
        state.line = section.line;
        const earlier = state.expectations.unpacked(await unpack(state, section, folders), section);
        if (earlier)
            state.warn(`the section ${section.name} replaces the one on line ${earlier.line}`);
    }
    state.line = 1;
    if (!hasSetup)
        return;
    for (const hook of hooks) {
        state.log.step(1, "a plugin's setup");
        await hook(state);
    }
    state.expectations.start = state.dir;
    // A check must not pass on what the set-up printed.
    Object.assign(state, { stdout: txtar_bytes/* EMPTY */.wg, stderr: txtar_bytes/* EMPTY */.wg, exit: undefined, lastProgram: undefined });
    if (state.ending?.kind === 'stop')
        state.ending = undefined;
    state.log.phase('');
}
/** Resolves to the file's path. `folders` are known to exist. */
async function unpack(state, { name, data }, folders) {
    const file = state.tidyPath(state.expand(name));
    if (!file.startsWith(state.workDir + external_node_path_.sep))
        throw new errors/* ScriptError */.mC(`the section ${name} is outside $WORK`);
    const folder = external_node_path_.dirname(file);
    if (!folders.has(folder))
        (0,files/* withCause */.wD)(`cannot make the directory for ${name}`, () => (0,files/* makeFolders */.wZ)(folder));
    folders.add(folder);
    await (0,files/* writeFile */._h)(file, name, data);
    await (0,pace/* pause */.v)();
    return file;
}


/***/ }),

/***/ 5701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* binding */ isRustLit),
/* harmony export */   MA: () => (/* binding */ isLit),
/* harmony export */   PN: () => (/* binding */ scriptLines),
/* harmony export */   S0: () => (/* binding */ isTxtartesting),
/* harmony export */   cP: () => (/* binding */ isScriptByName),
/* harmony export */   lw: () => (/* binding */ unrecognised),
/* harmony export */   oQ: () => (/* binding */ isAtr),
/* harmony export */   oq: () => (/* binding */ isCram)
/* harmony export */ });
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3763);
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3302);
/* harmony import */ var _script_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1671);
/* harmony import */ var _txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(246);
// The signs of a format that are too long for its entry in the list. Every run loads these, so they stay small.




const PERL = /^#!.*perl|^use (?:strict|warnings|Test::\w+)\b/m;
const INDENTED_COMMAND = /^ +\$ /m;
/** Not the end of a longer word, such as DRY-RUN. */
const RUN_LINE = /(?<!\w-?)RUN:.*/g;
/** Whether it runs or checks something, so that to take it for prose could turn a failure into a pass. */
function isScriptLine(line) {
    const [name = '', ...args] = (0,_script_words_js__WEBPACK_IMPORTED_MODULE_2__/* .roughWords */ .D_)(line);
    const command = args.length > 0 ? _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN_COMMANDS */ .GX.get(name) : undefined;
    return command !== undefined && (name === 'stdin' || command.role === 'checks' || !('run' in command));
}
function unrecognised(why) {
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`the file's format is not recognised: ${why}`, {
        hints: ['name one with the format option'],
    });
}
/** The lines that would run if the source were a txtar script. */
function scriptLines(source) {
    const lines = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(source).comment.toString('latin1').split('\n');
    return lines.filter((line) => !(0,_script_words_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlank */ .z3)(line));
}
/** What the default search finds. Neither its text nor the options of other suites make it anything else. */
function isScriptByName(file) {
    return /\.txtar$/i.test(file) || /[\\/]testdata[\\/]scripts?[\\/].*\.txt$/s.test(file);
}
/** Without a command, only a file that would otherwise pass as a script of no lines. */
function isTxtartesting({ ending, source, hasCommand }) {
    const names = ['input', 'output', 'error'];
    const telling = hasCommand ? names : names.slice(1);
    if (ending !== '.txtar' || !telling.some((name) => source.includes(`-- ${name} --`)))
        return false;
    const lines = scriptLines(source);
    // With a misspelt section, it would pass as a script of no lines.
    if (hasCommand && lines.length === 0)
        return true;
    const { sections } = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(source);
    const fits = sections.every(({ name }) => names.includes(name)) && sections.some(({ name }) => name !== 'input');
    return fits && (hasCommand ? !lines.some(isScriptLine) : lines.length === 0);
}
function isAtr({ ending, text }) {
    if (ending !== '.t')
        return false;
    const first = text.split('\n').find((line) => line.replace(/<#.*?#>/g, '').trim() !== '') ?? '';
    // cram's prose may start with a bullet.
    return first.startsWith('$ ') || (/^[!*] /.test(first) && !INDENTED_COMMAND.test(text));
}
/** Throws for any other .t file. */
function isCram({ ending, text }) {
    if (ending !== '.t')
        return false;
    if (PERL.test(text))
        throw unrecognised('it is Perl');
    // cram skips an empty file.
    if (INDENTED_COMMAND.test(text) || text === '')
        return true;
    throw unrecognised('it has no command of cram or ATR');
}
/** Of either kind. */
function isLit({ ending, source, text }) {
    if (text.search(RUN_LINE) < 0)
        return false;
    if (ending !== '.txt')
        return true;
    // In a script, RUN: is far more likely to be a pattern or a section's content.
    return (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(source).sections.length === 0 && !scriptLines(source).some(isScriptLine);
}
function isRustLit(file) {
    if (!isLit(file))
        return false;
    const runs = file.text.match(RUN_LINE)?.join('\n') ?? '';
    if (/@file\b|@\w*tempfile/.test(runs))
        return true;
    // LLVM's lit ignores CHECK lines that no FileCheck reads, and the test would pass without them.
    return !/%[sStT{]|FileCheck/.test(runs) && /CHECK(?:-NEXT)?:/.test(file.text);
}


/***/ }),

/***/ 3142:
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
// Finds the files that ship beside the bundles: native modules and the worker.

function distFolder() {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(TXTEST_BUNDLE_FOLDER);
}


/***/ }),

/***/ 527:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ BACKENDS),
/* harmony export */   Wi: () => (/* binding */ BACKEND_VARIABLE),
/* harmony export */   su: () => (/* binding */ loadKoffi)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _dist_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4004);
// Loads the native module through which txtest calls the system.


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

/***/ 1372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GC: () => (/* binding */ O_CLOEXEC),
/* harmony export */   Sv: () => (/* binding */ nativeLibc),
/* harmony export */   UP: () => (/* binding */ loadTrouble),
/* harmony export */   Ue: () => (/* binding */ OPAQUE_SIZE),
/* harmony export */   z7: () => (/* binding */ WNOHANG)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7975);
/* harmony import */ var _backend_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3142);
/* harmony import */ var _koffi_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(527);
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
    const wanted = process.env[_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKEND_VARIABLE */ .Wi];
    try {
        loaded ??= wanted === 'posix_spawn' || (!wanted && process.platform === 'linux') ? { libc: load() } : {};
    }
    catch (error) {
        if (wanted)
            throw error;
        loaded = { trouble: error.message };
    }
    return loaded.libc;
}
/** Why `nativeLibc` tried and failed, if it did. */
function loadTrouble() {
    return loaded?.trouble;
}
/** Throws where the native module cannot load, or the C library lacks a call (glibc before 2.29). */
function load() {
    const system = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-') ? 'musl' : 'linux';
    const koffi = (0,_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .loadKoffi */ .su)(system);
    koffi.config({ max_async_calls: 4096, async_stack_size: ASYNC_STACK_SIZE });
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

/***/ 2250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ WINDOWS),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   bU: () => (/* binding */ hasFolder),
/* harmony export */   oQ: () => (/* binding */ commandNames),
/* harmony export */   qE: () => (/* binding */ findFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
// Finds a program as Go's os/exec does: on the given PATH, never in the current directory.


const WINDOWS = process.platform === 'win32';
function hasFolder(name) {
    return name.includes('/') || (WINDOWS && /[\\:]/.test(name));
}
/** The program that `name` stands for. A name with a folder is taken relative to `cwd`. */
function findProgram(name, searchPath, cwd) {
    // On Windows a file without an ending is no program: npm puts a script for sh beside each `.cmd`.
    const endings = WINDOWS && !node_path__WEBPACK_IMPORTED_MODULE_1__.extname(name) ? programEndings() : ['', ...programEndings()];
    return search(name, searchPath, cwd, endings, (stats) => WINDOWS || (stats.mode & 0o111) !== 0);
}
/** Like `findProgram`, but takes any regular file. */
function findFile(name, searchPath, cwd) {
    return search(name, searchPath, cwd, ['', ...programEndings()], () => true);
}
/** What a file may be called as a command: on Windows, with or without its PATHEXT ending. */
function commandNames(file) {
    const ending = node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file).toLowerCase();
    if (!programEndings().includes(ending))
        return [file];
    const stem = file.slice(0, -ending.length);
    return [stem, stem + ending, file];
}
function search(name, searchPath, cwd, endings, accept) {
    for (const folder of hasFolder(name) ? [cwd] : foldersOf(searchPath)) {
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
/** On Windows, quotes let a folder's name hold a semicolon. */
function foldersOf(searchPath) {
    if (!WINDOWS)
        return searchPath.split(':');
    return (searchPath.match(/(?:"[^"]*"?|[^";])+/g) ?? []).map((entry) => entry.replaceAll('"', ''));
}
function programEndings() {
    if (!WINDOWS)
        return [];
    const listed = (process.env.PATHEXT ?? '').toLowerCase().split(';').filter(Boolean);
    if (listed.length === 0)
        return ['.com', '.exe', '.bat', '.cmd'];
    return listed.map((ending) => (ending.startsWith('.') ? ending : `.${ending}`));
}
function statIfPresent(file) {
    try {
        // Most folders on a PATH do not hold the program, and this is the cheapest way to learn that.
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file) : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 2962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ Program),
/* harmony export */   RX: () => (/* binding */ LINGER_MS),
/* harmony export */   g3: () => (/* binding */ GRACE_MS)
/* harmony export */ });
const MAX_OUTPUT = 128 * 1024 * 1024;
/** How long an interrupted program has before it is killed. */
const GRACE_MS = 2000;
/** How long output may stay open after the program has exited. */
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
    /** Interrupts the program's group, and kills it after the grace period. */
    stop() {
        if (this.stopping || !this.settle)
            return;
        this.stopping = true;
        this.signalGroup('SIGINT');
        if (this.exited)
            this.linger();
        else
            this.timer = setTimeout(() => this.kill(), GRACE_MS);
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
        if (this.sizes[stream] <= MAX_OUTPUT)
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
        this.settle({
            exit: this.exited,
            stdout: Buffer.concat(this.chunks.stdout),
            stderr: Buffer.concat(this.chunks.stderr),
            tty: Buffer.concat(this.chunks.tty),
            overflowed: this.overflowed,
            lingered: this.openStreams > 0 && !this.stopping,
            crashed: this.exited.signal !== undefined && !this.sent.has(this.exited.signal),
            survived: this.survived,
        });
        this.settle = undefined;
        this.chunks = { stdout: [], stderr: [], tty: [] };
    }
    get pid() {
        return this.child?.pid;
    }
    /** Nothing is left to stop or to close. */
    get isSpent() {
        return this.groupIsGone && this.openStreams === 0;
    }
}


/***/ }),

/***/ 491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  I: () => (/* binding */ ProcessScope)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./build/process/libc.js
var process_libc = __nccwpck_require__(1372);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
// EXTERNAL MODULE: ./build/process/program.js
var process_program = __nccwpck_require__(2962);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./build/process/strays.js
// Finds and kills daemons that left their process group. It needs Linux's /proc, and does nothing elsewhere.

const MAX_ROUNDS = 10;
/** Up to this many new process numbers are tried one by one, which is cheaper than listing every process. */
const FEW = 64;
/**
 * A process belongs to the test if it is younger than the test's first program, and its environment or its
 * current directory names the work directory. `started` holds that program and those that txtest started since.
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
    // The numbers have wrapped around, or the kernel does not say, unless `born` is positive.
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
/** Processes come and go, and those of other users are closed to us. */
function attempt(action) {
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
    if (lookup/* WINDOWS */.CB)
        return (await __nccwpck_require__.e(/* import() */ 699).then(__nccwpck_require__.bind(__nccwpck_require__, 8080))).windowsBackend;
    const libc = (0,process_libc/* nativeLibc */.Sv)();
    return libc
        ? (await __nccwpck_require__.e(/* import() */ 756).then(__nccwpck_require__.bind(__nccwpck_require__, 3756))).posixBackend(libc)
        : (await __nccwpck_require__.e(/* import() */ 567).then(__nccwpck_require__.bind(__nccwpck_require__, 8567))).portableBackend;
}


/***/ }),

/***/ 2318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U_: () => (/* binding */ clipLines),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   ZL: () => (/* binding */ shellQuote),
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
/** As one word of a POSIX shell. */
function shellQuote(text) {
    if (/^[\w%+,./:=@-]+$/.test(text))
        return text;
    if (oneLine(text) === text)
        return `'${text.replaceAll("'", "'\\''")}'`;
    return `$'${oneLine(text.replace(/[\\']/g, '\\$&'))}'`;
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

/***/ 1490:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ untilAborted),
/* harmony export */   d: () => (/* binding */ NEVER_ABORTED)
/* harmony export */ });
/* harmony import */ var _process_program_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2962);
// Waits for work that may not heed a signal, without letting it hold up the end of a test.

/** For work that nothing calls off. */
const NEVER_ABORTED = new AbortController().signal;
/** Rejects with the signal's reason once it aborts: at once, or with `graceful` after the grace period. */
async function untilAborted(signal, work, graceful = false) {
    let timer;
    let giveUp = () => undefined;
    const abandoned = new Promise((_, reject) => {
        giveUp = () => void (timer = setTimeout(reject, graceful ? _process_program_js__WEBPACK_IMPORTED_MODULE_0__/* .GRACE_MS */ .g3 : 0, signal.reason));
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

/***/ 8724:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m0: () => (/* binding */ exec),
  OW: () => (/* binding */ programCommand),
  Xd: () => (/* binding */ startProgram),
  bX: () => (/* binding */ stdin),
  n2: () => (/* binding */ ttyin)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
// EXTERNAL MODULE: ./build/process/program.js
var process_program = __nccwpck_require__(2962);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __nccwpck_require__(2187);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __nccwpck_require__(5307);
// EXTERNAL MODULE: ./build/script/shell.js
var shell = __nccwpck_require__(3072);
// EXTERNAL MODULE: ./build/script/slips.js
var slips = __nccwpck_require__(5105);
// EXTERNAL MODULE: ./build/results/text.js
var results_text = __nccwpck_require__(2318);
// EXTERNAL MODULE: ./build/script/files.js
var files = __nccwpck_require__(1993);
;// CONCATENATED MODULE: ./build/script/commands/failed-start.js
// Works out why a program could not be started.





/** Throws when the cause is not the program, so that no prefix excuses it. `attempt` is absent if it was not found. */
async function explainFailedStart(state, name, attempt) {
    const doing = `cannot start ${name}`;
    if (!(0,files/* statFile */.T1)(state.dir))
        throw new errors/* ScriptError */.mC(`${doing}: the directory ${state.dir} no longer exists`);
    if (!(0,files/* statFile */.T1)(`${state.dir}/.`))
        throw new errors/* ScriptError */.mC(`${doing}: no permission to enter ${state.dir}`);
    if (!attempt)
        return { message: `${doing}: not found on PATH`, hints: lookupHints(state, name) };
    const code = (0,errors/* errnoName */.gh)(attempt.error);
    if (code === 'ENOTSUP')
        throw new errors/* ScriptError */.mC(`${doing}: ${(0,results_text/* messageOf */.bD)(attempt.error)}`);
    const error = (0,errors/* fromSystem */.iY)(attempt.error, doing);
    if (!(error instanceof errors/* FileError */.f6))
        throw error;
    if (!(0,files/* statFile */.T1)(attempt.file)?.isFile())
        return error.explain();
    if (code === 'EACCES')
        return { message: error.message, hints: [`make it executable: chmod 755 ${name}`] };
    if (code === 'ENOEXEC') {
        return {
            message: `${doing}: it is not a program for this machine`,
            hints: [
                lookup/* WINDOWS */.CB
                    ? 'Windows starts only .exe, .com, .bat and .cmd files'
                    : 'a script needs a first line such as #!/bin/sh',
            ],
        };
    }
    const head = await (0,files/* readFile */.TA)(attempt.file, name).then((data) => data.toString('utf8', 0, 256), () => '');
    const interpreter = /^#![ \t]*([^ \t\n]+)/.exec(head)?.[1];
    if (code !== 'ENOENT' || !interpreter)
        return error.explain();
    const hints = interpreter.endsWith('\r') ? ['its first line ends in CRLF'] : [];
    return { message: `${doing}: its interpreter ${interpreter} does not exist`, hints };
}
function lookupHints(state, name) {
    const unexecutable = (0,lookup/* findFile */.qE)(name, state.searchPath, state.dir);
    if (unexecutable && lookup/* WINDOWS */.CB)
        return [`${unexecutable} is there, but has no ending of PATHEXT: put ${name}.cmd beside it`];
    if (unexecutable)
        return [`${unexecutable} is there, but is not executable: chmod 755 it`];
    if (!(0,lookup/* hasFolder */.bU)(name) && (0,lookup/* findFile */.qE)(`./${name}`, '', state.dir)) {
        return [`the current directory is not searched: write ./${name}`];
    }
    const command = state.settings.vocabulary.commands.get(name);
    if (command && !('start' in command))
        return [`${name} is a command of the script: leave out exec`];
    return [
        /\s/.test(name)
            ? 'the program and each argument are separate words'
            : (0,slips/* missingProgramHint */.AV)(name, state.settings.vocabulary),
    ];
}

// EXTERNAL MODULE: ./build/script/commands/operands.js
var operands = __nccwpck_require__(39);
;// CONCATENATED MODULE: ./build/script/commands/exec.js
// Commands that run programs and prepare their input.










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
/** A command that stands for `exec name`. */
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
            throw new errors/* ScriptError */.mC(CONFLICT);
        const data = await (0,operands/* readFileOrStream */.OX)(state, name, () => 'stdin takes a file; for a line of text: echo text, then stdin stdout');
        state.input.stdin = { name, data, line: state.line };
    },
};
const ttyin = {
    usage: '[-stdin] file',
    summary: 'give the next program a terminal, and type a file at it',
    detail: ['With `-stdin` the terminal is its standard input too. Linux only, and not for background jobs.'],
    arity: [1, 2],
    vet: parseTtyin,
    async run(state, args) {
        const { asStdin, name } = parseTtyin(args);
        if (asStdin && state.input.stdin?.data.length)
            throw new errors/* ScriptError */.mC(CONFLICT);
        const input = await (0,operands/* readFileOrStream */.OX)(state, name);
        if (input.length === 0)
            throw new errors/* ScriptError */.mC(`${name} is empty, so there is nothing to type`);
        state.input.tty = { input, asStdin };
    },
};
function parseTtyin(args) {
    const asStdin = (0,operands/* takeFlags */.d4)(args, '-stdin').size > 0;
    const [name = ''] = args;
    if (args.length !== 1)
        throw new errors/* UsageError */.eb(name && `unexpected ${name}`);
    return { asStdin, name };
}
async function startProgram(state, argv, background) {
    const [name = ''] = argv;
    const { stdin, tty } = state.input;
    state.input = {};
    state.log.shell(shellCommand(state, argv, stdin, background));
    if (tty && background)
        throw new errors/* ScriptError */.mC('a background job cannot have a terminal');
    const env = state.env.entries().map(([key, value]) => `${key}=${key === 'PWD' ? state.dir : value}`);
    if ([...argv, ...env].some((word) => word.includes('\0'))) {
        throw new errors/* ScriptError */.mC(`cannot start ${name}: an argument or a variable holds a NUL byte`);
    }
    // Not tidied, because `link/..` is for the kernel to resolve.
    const asTyped = name.startsWith('/') ? name : `${state.dir}/${name}`;
    const file = (0,lookup/* hasFolder */.bU)(name) && !lookup/* WINDOWS */.CB ? asTyped : (0,lookup/* findProgram */.Kp)(name, state.searchPath, state.dir);
    if (file === undefined)
        return stillborn(state, name);
    const launch = {
        path: (0,bytes/* toNative */.t$)(file),
        argv: argv.map(bytes/* toNative */.t$),
        env: env.map(bytes/* toNative */.t$),
        cwd: (0,bytes/* toNative */.t$)(state.dir),
        stdin: stdin?.data ?? (state.dialect.noInput === 'empty-pipe' ? bytes/* EMPTY */.wg : undefined),
        tty,
    };
    try {
        const program = await state.processes.start(launch);
        return {
            done: program.outcome.then((outcome) => resultOf(state, argv, outcome, tty !== undefined)),
            signal: (signal) => program.signal(signal),
            stop: () => program.stop(),
        };
    }
    catch (error) {
        return stillborn(state, name, { file, error });
    }
}
function shellCommand(state, argv, input, background) {
    const command = (0,shell/* shellWords */.C)(state, argv);
    const suffix = background ? ' &' : '';
    if (!input)
        return command + suffix;
    if (state.stream(input.name))
        return `${command}${suffix} # reads the ${input.name} above`;
    return `${command} < ${(0,shell/* shellWords */.C)(state, [input.name])}${suffix}`;
}
async function stillborn(state, name, attempt) {
    const why = await explainFailedStart(state, name, attempt);
    const verdict = {
        holds: false,
        explain: () => why,
        hollow: `${why.message}; the line passes although nothing ran`,
    };
    const done = Promise.resolve({ stdout: bytes/* EMPTY */.wg, stderr: bytes/* EMPTY */.wg, verdict });
    return { done, signal: () => false, stop: () => undefined, stillborn: true };
}
function resultOf(state, [program = '', flag], outcome, hadTerminal) {
    const name = external_node_path_.basename(program);
    const { exit, stdout, stderr, overflowed } = outcome;
    const holds = exit.code === 0;
    const how = exit.signal ? `died of ${exit.signal}` : `exited with status ${String(exit.code)}`;
    // The cause of a failure is most often on stderr, so that comes first.
    const evidence = () => (0,excerpt/* outputBoxes */.Xt)(state, outcome).reverse();
    const message = holds ? `${name} succeeded, but ! says that it must fail` : `${name} ${how}`;
    const fatal = outcome.survived
        ? `${name} is still running: it has become another user, whom txtest may not signal`
        : overflowed && `${name} was killed: its ${overflowed} passed the limit of 128 MiB`;
    const unfound = /^(?:ba|da)?sh$/.test(name) && flag === '-c' ? unfoundByShell(stderr) : undefined;
    const ending = exit.signal ? `signal ${exit.signal}` : `exit ${String(exit.code)}`;
    return {
        stdout,
        stderr,
        exit,
        tty: hadTerminal ? outcome.tty : undefined,
        ending: outcome.survived ? 'still running' : ending,
        verdict: {
            holds,
            explain: () => ({ message, evidence: evidence(), hints: holds ? [] : (0,slips/* homeSlips */.bZ)(state, stderr) }),
            hollow: outcome.crashed ? `${name} ${how}, which the script did not send` : unfound,
        },
        fatal: fatal ? { message: fatal, evidence: evidence() } : undefined,
        warning: outcome.lingered
            ? `${name} exited, but something that it started kept its output open for ${process_program/* LINGER_MS */.RX / 1000}s; later output is lost`
            : undefined,
    };
}
/** In a pipe or under `!`, a shell's line passes although its program never ran. */
function unfoundByShell(stderr) {
    const found = /^\S*sh: (?:(?:line )?\d+: )?(\S+): (?:command )?not found$/m.exec(stderr.toString('utf8', 0, 4096));
    return found ? `the shell did not find ${found[1] ?? ''}, so that never ran` : undefined;
}


/***/ }),

/***/ 39:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OX: () => (/* binding */ readFileOrStream),
/* harmony export */   d4: () => (/* binding */ takeFlags),
/* harmony export */   wh: () => (/* binding */ readNamedFile)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3763);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1993);
// How commands take their flags and read their operands.


/** Removes the leading flags that are among `known` from `args`, and returns them. */
function takeFlags(args, ...known) {
    const count = args.findIndex((arg) => !known.includes(arg));
    return new Set(args.splice(0, count < 0 ? args.length : count));
}
/** `advise` gives the hint for a file that cannot be read. */
async function readNamedFile(state, name, advise = () => undefined) {
    try {
        return await (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFile */ .TA)(state.path(name), name);
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6))
            throw error;
        const hint = advise() ?? (state.stream(name) && `here ${name} is a file's name; make it with: cp ${name} ${name}`);
        throw hint ? new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6(error.message, { hints: [hint] }) : error;
    }
}
/** For operands that may be `stdout`, `stderr` or `ttyout`. */
function readFileOrStream(state, name, advise) {
    return state.stream(name) ?? readNamedFile(state, name, advise);
}


/***/ }),

/***/ 1307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Vr: () => (/* binding */ CONDITIONS),
  BU: () => (/* binding */ FAMILIES),
  fS: () => (/* binding */ findCondition)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __nccwpck_require__(3763);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./build/results/text.js
var results_text = __nccwpck_require__(2318);
// EXTERNAL MODULE: ./build/script/cancel.js
var cancel = __nccwpck_require__(1490);
;// CONCATENATED MODULE: ./build/script/go.js
// What the `go` on a test's PATH says about itself, asked once per program.






const TEMPLATE = '{{context.Compiler}} {{context.CgoEnabled}} {{join context.ReleaseTags " "}}';
/** `go` needs a home for its cache. It may come from the archive, so it sees nothing else of the host. */
const FROM_HOST = [
    'HOME',
    'GOCACHE',
    'GOROOT',
    'XDG_CACHE_HOME',
    'LOCALAPPDATA',
    'SYSTEMROOT',
    'CGO_ENABLED',
];
const known = new Map();
/** Undefined without a `go`. */
async function askGo(state) {
    const go = (0,lookup/* findProgram */.Kp)('go', state.searchPath, state.dir);
    if (!go)
        return undefined;
    const cgo = state.env.get('CGO_ENABLED');
    const key = `${go} ${cgo ?? ''}`;
    const facts = known.get(key) ?? ask(go, state.searchPath, cgo);
    known.set(key, facts);
    // Other tests may be waiting for the same answer, so a time-out only stops this one's wait.
    return (0,cancel/* untilAborted */.E)(state.signal, () => facts);
}
async function ask(go, searchPath, cgoEnabled) {
    const { execFile } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 19));
    const env = Object.fromEntries(FROM_HOST.map((name) => [name, process.env[name]]));
    Object.assign(env, { PATH: searchPath, GO111MODULE: 'off' }, cgoEnabled && { CGO_ENABLED: cgoEnabled });
    const options = { cwd: external_node_os_.tmpdir(), env, timeout: 30_000 };
    try {
        const { stdout } = await (0,external_node_util_.promisify)(execFile)(go, ['list', '-f', TEMPLATE, 'unsafe'], options);
        const [compiler = '', cgo, ...releases] = stdout.trim().split(' ');
        return { compiler, cgo: cgo === 'true', releases };
    }
    catch (error) {
        throw new errors/* ScriptError */.mC(`cannot ask ${go} about itself: ${(0,results_text/* messageOf */.bD)(error).trim()}`);
    }
}

;// CONCATENATED MODULE: ./build/script/platform.js
// This machine by Go's names, and what its file system can do.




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
/** Makes a question that is put once, to a scratch file on the file system of the work directories. */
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
        const worded = (0,errors/* fromSystem */.iY)(error, 'cannot probe the file system');
        if (worded instanceof errors/* FileError */.f6)
            return false;
        throw worded;
    }
    finally {
        external_node_fs_.rmSync(folder, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./build/script/slips.js
var slips = __nccwpck_require__(5105);
;// CONCATENATED MODULE: ./build/script/conditions.js
// The built-in conditions, and how `[name]` and `[name:suffix]` are looked up.







/** The question that `[text]` asks of a script. Throws if there is none. */
function findCondition({ conditions, families }, text, warn) {
    const colon = text.indexOf(':');
    // A project may define `[buildmode:pie]` whole.
    const [name, suffix] = colon < 0 || conditions.has(text) ? [text, undefined] : [text.slice(0, colon), text.slice(colon + 1)];
    const condition = conditions.get(name);
    if (condition) {
        if (!condition.suffix === (suffix === undefined)) {
            condition.vet?.(suffix ?? '', warn);
            return (state) => condition.holds(state, suffix ?? '');
        }
        const form = condition.suffix ? `${name}:${condition.suffix}` : name;
        throw new errors/* ScriptError */.mC(`the condition [${text}] is written [${form}]`);
    }
    const family = families.find(({ names }) => names.test(text));
    if (family)
        return (state) => family.holds(state, text);
    const hints = (0,slips/* suggest */.ZA)(name, [...conditions.keys(), 'linux', 'darwin', 'windows', 'amd64', 'arm64']);
    throw new errors/* ScriptError */.mC(`unknown condition [${text}]`, {
        hints: /^(?:mac|osx)/i.test(name) ? ['macOS is [darwin]'] : hints,
    });
}
function platformCondition(summary, actual, names) {
    return {
        summary,
        suffix: 'name',
        vet(name, warn) {
            if (!names.test(name))
                warn(`Go has no platform called "${name}", so this condition never holds`);
        },
        holds: (_, name) => name === actual,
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
        vet(mask) {
            if (!/^[0-7]{1,4}$/.test(mask))
                throw new errors/* ScriptError */.mC(`[umask:${mask}] needs an octal number, as in 022`);
        },
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node has no other way to read it
        holds: (_, mask) => process.umask() === parseInt(mask, 8),
    },
    gc: { summary: 'the `go` on `PATH` uses the gc compiler', holds: (state) => usesCompiler(state, 'gc') },
    gccgo: { summary: 'the `go` on `PATH` uses gccgo', holds: (state) => usesCompiler(state, 'gccgo') },
    compiler: {
        summary: 'the `go` on `PATH` uses that compiler, `gc` or `gccgo`',
        suffix: 'name',
        vet(name) {
            if (name !== 'gc' && name !== 'gccgo')
                throw new errors/* ScriptError */.mC(`unknown compiler "${name}": want gc or gccgo`);
        },
        holds: usesCompiler,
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


/***/ }),

/***/ 9275:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ DIALECTS)
/* harmony export */ });
// Where Go's two engines disagree. Each dialect accepts all the words of both.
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
        tidiesAbsolutePaths: false,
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
        tidiesAbsolutePaths: true,
        noInput: 'null-device',
    },
};


/***/ }),

/***/ 9696:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   M: () => (/* binding */ LONGEST_TIMER_MS)
/* harmony export */ });
// Durations as Go writes them: `90s`, `1.5h`, `2m30s`.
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
const TERM = /(\d+(?:\.\d*)?|\.\d+)(ns|[uµμ]s|ms|s|m|h)/g;
/** Longer timers fire at once in Node. This is nearly 25 days. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** In milliseconds; undefined when the text is no duration. */
function parseDuration(text) {
    const body = text.replace(/^[+-]/, '');
    if (body === '0')
        return 0;
    if (body === '' || body.replace(TERM, '') !== '')
        return undefined;
    let total = 0;
    for (const [, amount, unit = ''] of body.matchAll(TERM))
        total += Number(amount) * (UNIT_MS[unit] ?? 0);
    return text.startsWith('-') ? -total : total;
}


/***/ }),

/***/ 1162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ recordFailure),
/* harmony export */   g7: () => (/* binding */ execute),
/* harmony export */   j3: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2318);
/* harmony import */ var _cancel_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1490);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3763);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5307);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1993);
/* harmony import */ var _line_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8350);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5105);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1671);
// Takes a test through its set-up, its script and its end. It knows nothing of files on disk, suites or reports.








/** Records what `test` throws on the state's current line, and leaves no process behind. */
async function execute(state, test) {
    state.signal.addEventListener('abort', state.jobs.stop);
    try {
        await test().catch((error) => {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Ended */ .lj))
                recordFailure(state, state.line, error);
        });
        await closeJobs(state);
        for (let deferred; (deferred = state.deferred.pop());) {
            const { action, line } = deferred;
            await (0,_cancel_js__WEBPACK_IMPORTED_MODULE_0__/* .untilAborted */ .E)(state.signal, action, true).catch((error) => {
                state.log.fail(line, { message: `a deferred action failed: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}` });
            });
        }
    }
    finally {
        state.processes.destroy();
    }
}
async function runScript(state, script) {
    let hasCommand = false;
    let comment = [];
    const lines = script.split('\n');
    for (const [index, source] of lines.entries()) {
        if (source.startsWith('#'))
            comment.push(source.slice(1).trim());
        else if (comment.length > 0)
            state.log.phase(comment.splice(0).join('\n'));
        if ((0,_words_js__WEBPACK_IMPORTED_MODULE_6__/* .isBlank */ .z3)(source))
            continue;
        comment = [];
        hasCommand = true;
        state.line = index + 1;
        state.call = undefined;
        state.log.step(state.line, source.trim());
        let words = [];
        let held = true;
        try {
            words = (0,_words_js__WEBPACK_IMPORTED_MODULE_6__/* .splitWords */ .yM)(source);
            await (0,_line_js__WEBPACK_IMPORTED_MODULE_4__/* .runLine */ .u)(state, words);
            state.signal.throwIfAborted();
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Ended */ .lj)
                return;
            held = false;
            recordFailure(state, state.line, error, [
                ...(0,_slips_js__WEBPACK_IMPORTED_MODULE_5__/* .wordSlips */ .EJ)(state, words),
                ...(0,_slips_js__WEBPACK_IMPORTED_MODULE_5__/* .statusSlips */ .o6)(state, lines[index + 1]),
            ]);
        }
        if (state.ending || (!held && (!state.settings.continue || state.signal.aborted)))
            return;
    }
    const unread = state.input.stdin?.line;
    if (unread)
        state.warn('no program reads this: stdin comes before its program', unread);
    if (!hasCommand)
        state.warn('the script has no command, so it tests nothing', 1);
}
async function closeJobs(state) {
    const healthy = state.log.failures.length === 0 && !state.signal.aborted;
    const moment = state.ending?.kind === 'skip' ? 'skip' : 'end';
    if (!healthy || state.dialect.checksJobsAt !== moment)
        return state.jobs.close();
    const hint = `the job was still running or not waited for at the ${moment}; wait for it, or start it with ! or ?`;
    state.lastProgram = state.call = undefined;
    return state.jobs.close((line, error) => recordFailure(state, moment === 'skip' ? state.line : line, error, [hint]));
}
function recordFailure(state, line, error, slips = []) {
    const { lastProgram } = state;
    const cause = state.signal.aborted ? state.signal.reason : error;
    state.cutShort ||= state.signal.aborted;
    // A test that is called off has not failed.
    if (state.signal.aborted && !(cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC))
        return;
    const why = cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC ? cause.explain() : { message: (0,_results_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(cause), hints: thrownAt(cause) };
    const hints = [...(why.hints ?? []), ...slips];
    // A slip on a program's line often shows only in a check that follows it.
    if (lastProgram && lastProgram.line !== line) {
        hints.push(...(0,_slips_js__WEBPACK_IMPORTED_MODULE_5__/* .wordSlips */ .EJ)(state, lastProgram.words).map((hint) => `line ${lastProgram.line}: ${hint}`));
    }
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(state.workDir))
        hints.unshift('the work directory has been removed');
    if (why.timedOut && lastProgram?.line === line)
        why.evidence = (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)(state, state);
    state.atFailure ??= { dir: state.dir, env: state.env.entries() };
    state.log.fail(line, {
        ...why,
        ...state.call,
        message: state.abbreviate(why.message),
        hints: hints.length > 0 ? hints.map((hint) => state.abbreviate(hint)) : undefined,
    });
}
/** An error that is not the script's comes from a plugin, whose author needs its place. */
function thrownAt(error) {
    const frame = error instanceof Error ? /^ +(at (?!.*\bnode:).*)$/m.exec(error.stack ?? '')?.[1] : undefined;
    return frame ? [`thrown ${frame}`] : [];
}


/***/ }),

/***/ 3763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G_: () => (/* binding */ Unmet),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   f6: () => (/* binding */ FileError),
/* harmony export */   gh: () => (/* binding */ errnoName),
/* harmony export */   iY: () => (/* binding */ fromSystem),
/* harmony export */   lj: () => (/* binding */ Ended),
/* harmony export */   mC: () => (/* binding */ ScriptError),
/* harmony export */   rl: () => (/* binding */ causeOf)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2318);
// The ways in which a line goes wrong, other than a check that does not hold.


/** Fails its line whatever `!` or `?` say, unless it is an `Unmet` or a `FileError`. */
class ScriptError extends Error {
    details;
    isPlaced = false;
    constructor(message, details = {}) {
        super(message);
        this.details = details;
    }
    /** Starts the message with the innermost place outside the test at which it happened. */
    placeAt(place) {
        if (!this.isPlaced)
            this.message = `${place}: ${this.message}`;
        this.isPlaced = true;
        return this;
    }
    explain() {
        return { ...this.details, message: this.message };
    }
}
/** A check or a program did not do what its line expected. A `!` before the command that holds the line accepts that. */
class Unmet extends ScriptError {
    /** See `Verdict.hollow`. */
    hollow;
}
/** Leaves a plugin's code after it has ended the test. */
class Ended extends Error {
}
/** Wrong arguments. The engine adds the command's usage. */
class UsageError extends ScriptError {
}
/** A file command could not do its work. `?` accepts that, and so does `!` in the `script` dialect. */
class FileError extends ScriptError {
}
const TOO_MANY_FILES = 'lower jobs, or raise the limit on open files (ulimit -n)';
const DISK_FULL = 'free some space, or point TMPDIR at a larger disk';
/** These say something about the machine and nothing about the program under test, so no prefix excuses them. */
const MACHINE_TROUBLE = {
    EMFILE: TOO_MANY_FILES,
    ENFILE: TOO_MANY_FILES,
    ENOSPC: DISK_FULL,
    EDQUOT: DISK_FULL,
    ENOMEM: 'the machine is out of memory; lower jobs',
    EAGAIN: 'the machine cannot start more processes; lower jobs, or raise the limit (ulimit -u)',
    EIO: 'the disk reported an error',
};
/** Words a system error as `doing: cause`. Any other error is returned as it is. */
function fromSystem(error, doing) {
    const code = errnoName(error);
    if (code === undefined)
        return error;
    const known = [...(0,node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().values()].find(([name]) => name === code);
    const message = `${doing}: ${known?.[1] ?? code}`;
    const hint = MACHINE_TROUBLE[code];
    return hint ? new ScriptError(message, { hints: [hint] }) : new FileError(message);
}
/** The message of any error, with a system error worded as by `fromSystem`. */
function causeOf(error, doing) {
    return (0,_results_text_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(fromSystem(error, doing));
}
function errnoName(error) {
    const code = error?.code;
    return typeof code === 'string' && /^E[A-Z0-9]+$/.test(code) ? code : undefined;
}


/***/ }),

/***/ 5307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qf: () => (/* binding */ logOutput),
/* harmony export */   Xt: () => (/* binding */ outputBoxes),
/* harmony export */   hG: () => (/* binding */ outputBox)
/* harmony export */ });
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2318);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2187);
// Turns output of any size into a box that keeps its head and its tail.


const EDGE_BYTES = 8 * 1024;
const EDGE_LINES = 50;
const MAX_COLUMNS = 2000;
function outputBox(state, title, output) {
    if (output.length === 0)
        return { kind: 'note', title: `${title} is empty`, text: '' };
    const bytes = state.log.settings.redactor.bytes(output);
    const complete = bytes.at(-1) === _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF;
    const text = excerpt(complete ? bytes.subarray(0, -1) : bytes);
    return { kind: 'output', title, text, footer: complete ? undefined : 'no final newline' };
}
/** A box for each stream that has output. */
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
        const text = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes);
        return text.length <= 2 * EDGE_LINES ? text : (0,_results_text_js__WEBPACK_IMPORTED_MODULE_1__/* .clipLines */ .U_)(text, EDGE_LINES, EDGE_LINES);
    }
    const head = wholeLines((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(0, EDGE_BYTES)).split('\n'));
    const tailLines = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(-EDGE_BYTES)).split('\n').reverse();
    const tail = tailLines.length > 1 ? wholeLines(tailLines).reverse() : [`…${tailLines.join('').slice(-MAX_COLUMNS)}`];
    return [...head, `… the middle of ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(bytes.length, 'byte')} left out …`, ...tail].join('\n');
}
/** Drops the last line, which the cut went through, unless it is the only one. */
function wholeLines(lines) {
    return lines
        .slice(0, Math.max(1, Math.min(lines.length - 1, EDGE_LINES)))
        .map((line) => (0,_results_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(line, MAX_COLUMNS));
}


/***/ }),

/***/ 1993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T1: () => (/* binding */ statFile),
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   _h: () => (/* binding */ writeFile),
/* harmony export */   wD: () => (/* binding */ withCause),
/* harmony export */   wZ: () => (/* binding */ makeFolders)
/* harmony export */ });
/* unused harmony export MAX_FILE */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7975);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2187);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3763);
// File access for commands: it never blocks on a FIFO or a device, and never holds up other tests for long.





const MAX_FILE = 128 * 1024 * 1024;
/** Larger reads and writes go to Node's thread pool. */
const SMALL_FILE = 1024 * 1024;
const { O_APPEND, O_CREAT, O_RDONLY, O_TRUNC, O_WRONLY } = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants;
const O_NONBLOCK = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK ?? 0;
/** Runs a call of `fs`, and words its failure as `doing: cause`. */
function withCause(doing, call) {
    try {
        return call();
    }
    catch (error) {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fromSystem */ .iY)(error, doing);
    }
}
/** Follows links. Undefined when nothing can be reached by that path. */
function statFile(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(file), { throwIfNoEntry: false });
    }
    catch (error) {
        const worded = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fromSystem */ .iY)(error, `cannot look at ${file}`);
        if (worded instanceof _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FileError */ .f6)
            return undefined;
        throw worded;
    }
}
/** Makes a directory and its parents. Node's own `recursive` never returns for some paths in /proc. */
function makeFolders(folder, parentExists = false) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(folder));
    }
    catch (error) {
        if (statFile(folder)?.isDirectory())
            return;
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder);
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errnoName */ .gh)(error) !== 'ENOENT' || parentExists || parent === folder)
            throw error;
        makeFolders(parent);
        makeFolders(folder, true);
    }
}
/** `name` is the file as messages should call it. */
async function readFile(file, name) {
    let fd;
    try {
        fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(file), O_RDONLY | O_NONBLOCK);
        const small = readSmall(fd);
        if (small)
            return small;
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(fd);
        if (stats.isDirectory())
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FileError */ .f6(`cannot read ${name}: it is a directory`);
        if (!stats.isFile())
            throw notRegular(`cannot read ${name}`, stats);
        if (stats.size > MAX_FILE)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ScriptError */ .mC(`cannot read ${name}: it is larger than the limit of 128 MiB`);
        return stats.size > SMALL_FILE ? await (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFile)(fd) : node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(fd);
    }
    catch (error) {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fromSystem */ .iY)(error, `cannot read ${name}`);
    }
    finally {
        if (fd !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(fd);
    }
}
const scratch = Buffer.allocUnsafe(64 * 1024);
/** Most files fit, and then need no stat. Reading at a position fails on a FIFO, and takes nothing from it. */
function readSmall(fd) {
    try {
        for (let size = 0; size < scratch.length;) {
            const count = node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(fd, scratch, size, scratch.length - size, size);
            if (count === 0)
                return Buffer.from(scratch.subarray(0, size));
            size += count;
        }
    }
    catch {
        // The caller's stat finds the cause.
    }
    return undefined;
}
/** `mode` applies only to a new file. */
async function writeFile(file, name, data, { mode = 0o666, append = false } = {}) {
    let fd;
    try {
        fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(file), O_WRONLY | O_CREAT | (append ? O_APPEND : O_TRUNC) | O_NONBLOCK, mode);
        if (data.length > SMALL_FILE)
            await (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFile)(fd, data);
        else
            for (let at = 0; at < data.length;)
                at += node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync(fd, data, at);
    }
    catch (error) {
        const stats = ['ENXIO', 'EAGAIN'].includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errnoName */ .gh)(error) ?? '') ? statFile(file) : undefined;
        throw stats ? notRegular(`cannot write ${name}`, stats) : (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fromSystem */ .iY)(error, `cannot write ${name}`);
    }
    finally {
        if (fd !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(fd);
    }
}
function notRegular(doing, stats) {
    const kind = stats.isFIFO() ? 'a FIFO' : stats.isSocket() ? 'a socket' : 'a device';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ScriptError */ .mC(`${doing}: it is ${kind}, not a regular file`, {
        hints: ['have a program read or write it, as in: exec cat file'],
    });
}


/***/ }),

/***/ 4916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ runFragment),
/* harmony export */   UB: () => (/* binding */ fragmentOf),
/* harmony export */   YY: () => (/* binding */ fragmentCommand)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3763);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8766);
/* harmony import */ var _line_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8350);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7507);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1671);





function fragmentOf(file, text, firstLine = 1) {
    const lines = text.split('\n').map((source, index) => ({ line: firstLine + index, source: source.trim() }));
    return { file, lines: lines.filter(({ source }) => !(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .isBlank */ .z3)(source)) };
}
/** A failure belongs to the test's current line, and names the fragment's. `adapt` may change a line's words. */
async function runFragment(state, { file, lines }, lookup = state.env.get, adapt = (words) => words) {
    for (const [index, { line, source }] of lines.entries()) {
        state.log.step(state.line, `${file}:${line}: ${source}`);
        try {
            const words = adapt((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(source), index === lines.length - 1);
            if (words.length > 0)
                await (0,_line_js__WEBPACK_IMPORTED_MODULE_2__/* .runLine */ .u)(state, words, lookup);
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC)
                error.placeAt(`${file}:${line}`);
            throw error;
        }
        if (state.ending)
            return;
    }
}
/** In its lines, `$1`, `$2`… are the arguments. `$@` as a word of its own is all of them, each a word. */
function fragmentCommand(name, fragment, replaced) {
    return {
        usage: '[argument...]',
        summary: `a command of the project's, at ${fragment.file}:${fragment.lines[0]?.line ?? 1}`,
        arity: [0, Infinity],
        role: 'prints',
        async compose(state, call) {
            if (replaced)
                state.unshadowed.set(name, replaced);
            const { args } = call;
            const lookup = (key) => key === '@'
                ? args.join(' ')
                : /^[1-9]\d*$/.test(key)
                    ? (args[Number(key) - 1] ?? '')
                    : state.env.get(key);
            await runFragment(state, fragment, lookup, (words, isLast) => {
                const spread = words.flatMap((word) => ((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .bareText */ .Op)(word) === '$@' ? args.map(_words_js__WEBPACK_IMPORTED_MODULE_4__/* .literalWord */ .CK) : [word]));
                return isLast && call.jobName !== undefined
                    ? inBackground(state, name, spread, lookup, call)
                    : spread;
            }).finally(() => state.unshadowed.delete(name));
        },
    };
}
/** The `&` and the prefix of the call go to the command's last line. */
function inBackground(state, name, words, lookup, { expect, jobName }) {
    const last = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommand */ .Zv)(state.settings.vocabulary, (0,_statement_js__WEBPACK_IMPORTED_MODULE_3__/* .parseStatement */ .B)(words, lookup).name, state.searchPath);
    if ('run' in last)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`${name} cannot run in the background, because its last line cannot`);
    const prefix = { success: '', failure: '!', either: '?' }[expect];
    return [...(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(prefix), ...words, ...(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(jobName ? `&${jobName}&` : '&')];
}


/***/ }),

/***/ 5699:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ operatorAdvice),
/* harmony export */   j: () => (/* binding */ habitWarning)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1671);

/** Not `;`, which `find -exec` takes, nor `<b>` or `>=1.0`. */
const OPERATOR = /^(?:\|\|?|&&|(?:<|[12&]?>>?)(?:[a-z_./$][\w./${}-]*)?|[12]?>&[12])$/i;
/** A warning for the line, which a run and `check` both give. */
function habitWarning(name, command, words, expect) {
    const startsPrograms = 'start' in command || ('compose' in command && !command.wraps);
    if (startsPrograms || name === 'echo') {
        const operator = words.map(_words_js__WEBPACK_IMPORTED_MODULE_0__/* .bareText */ .Op).find((text) => text && OPERATOR.test(text));
        if (operator)
            return `${operatorAdvice(operator)}; if it is meant as text, put it in 'single quotes'`;
    }
    const home = startsPrograms ? undefined : words.map(_words_js__WEBPACK_IMPORTED_MODULE_0__/* .bareText */ .Op).find((text) => text?.startsWith('~/'));
    if (home && name !== 'echo' && !command.patternAt)
        return `there is no shell, so ${home} is in a folder called ~: write $HOME`;
    const pattern = expect === 'failure' && command.patternAt && (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .bareText */ .Op)(words[command.patternAt(words.length)]);
    if (pattern && /^".*"$/.test(pattern))
        return `the pattern ${pattern} includes its double quotes; write '${pattern.slice(1, -1)}', or '${pattern}' if that is meant`;
    return undefined;
}
function operatorAdvice(operator) {
    const instead = /^(?:\|\||&&|;)$/.test(operator)
        ? 'one line per command'
        : operator.startsWith('2>')
            ? '`stderr pattern`'
            : operator.includes('>')
                ? '`cp stdout file`'
                : operator.startsWith('<')
                    ? '`stdin file`'
                    : '`stdin stdout`';
    return `there is no shell, so ${operator} is a plain argument: use ${instead}, or exec sh -c '…'`;
}


/***/ }),

/***/ 8766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Se: () => (/* binding */ withUsage),
/* harmony export */   Zv: () => (/* binding */ findCommand),
/* harmony export */   eA: () => (/* binding */ checkShape)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3763);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5105);


/** `searchPath` is where to look for a program that may have been meant. */
function findCommand(vocabulary, name, searchPath = process.env.PATH ?? '') {
    const command = vocabulary.commands.get(name);
    if (command)
        return command;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`unknown command "${name}"`, {
        hints: (0,_slips_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownCommandHints */ .Mh)(name, vocabulary, searchPath),
    });
}
/** Returns the arguments, without the mark of a background job. */
function checkShape(command, { name, args, jobName }, dialect) {
    const isJob = !('run' in command);
    if (!isJob && jobName === '' && dialect.strayAmpersand === 'fails')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`${name} cannot run in the background`);
    const words = isJob && jobName !== undefined ? args.slice(0, -1) : args;
    const [least, most] = command.arity;
    if (words.length < least)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('');
    if (words.length > most)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('', { hints: ["put text with spaces in 'single quotes'"] });
    return words;
}
/** Adds the command's usage to a `UsageError` from `action`. */
async function withUsage(name, command, action) {
    try {
        await action();
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb))
            throw error;
        const usage = `usage: ${name} ${command.usage}`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(error.message ? `${error.message}; ${usage}` : usage, error.details);
    }
}


/***/ }),

/***/ 6061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3763);

/** Throws unless the verdict is the expected one. `line` is where a warning belongs. */
async function judge(state, expect, verdict, line) {
    if (expect !== 'either' && verdict.holds !== (expect === 'success')) {
        const { message, ...details } = await verdict.explain();
        throw Object.assign(new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Unmet */ .G_(message, details), { hollow: verdict.hollow });
    }
    if (verdict.hollow)
        state.warn(verdict.hollow, line);
}


/***/ }),

/***/ 8350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ runLine)
/* harmony export */ });
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2250);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1307);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3763);
/* harmony import */ var _habits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5699);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8766);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6061);
/* harmony import */ var _pace_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8895);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5105);
/* harmony import */ var _statement_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7507);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1671);
// Runs one line, whether of a test, of a set-up archive or of a project's command.










/** Throws unless the line holds. */
async function runLine(state, words, lookup = state.env.get) {
    const turn = (0,_pace_js__WEBPACK_IMPORTED_MODULE_6__/* .pause */ .v)();
    if (turn)
        await turn;
    state.signal.throwIfAborted();
    const statement = (0,_statement_js__WEBPACK_IMPORTED_MODULE_8__/* .parseStatement */ .B)(words, lookup);
    const { vocabulary } = state.settings;
    for (const { name, wanted } of statement.conditions) {
        const question = (0,_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .findCondition */ .fS)(vocabulary, name, (message) => state.warn(message));
        if ((await question(state)) === wanted)
            continue;
        state.log.note('condition not met');
        const hidden = vocabulary.commands.get(statement.name);
        if (state.input.stdin && !(hidden && 'run' in hidden))
            state.input.stdin.line = undefined;
        return;
    }
    const isOutermost = state.depth === 0;
    if (isOutermost)
        state.call = { command: statement.name, args: [] };
    const command = state.unshadowed.get(statement.name) ?? (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommand */ .Zv)(vocabulary, statement.name, state.searchPath);
    if (state.depth === MAX_DEPTH)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`commands call each other more than ${MAX_DEPTH} deep`);
    state.depth++;
    try {
        await (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .withUsage */ .Se)(statement.name, command, () => runCommand(state, command, statement, lookup, isOutermost));
    }
    finally {
        state.depth--;
    }
}
const MAX_DEPTH = 32;
async function runCommand(state, command, statement, lookup, isOutermost) {
    const { name, expect, jobName } = statement;
    const words = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .checkShape */ .eA)(command, statement, state.dialect);
    const literalAt = state.dialect.literalVariables ? command.patternAt?.(words.length) : undefined;
    const args = words.map((word, index) => (0,_words_js__WEBPACK_IMPORTED_MODULE_9__/* .expandWord */ .Vo)(word, lookup, index === literalAt));
    if (isOutermost)
        state.call = { command: name, args: [...args] };
    const habit = (0,_habits_js__WEBPACK_IMPORTED_MODULE_3__/* .habitWarning */ .j)(name, command, words, expect);
    if (habit)
        state.warn(habit);
    // Without `!` the line fails, and gets the same words as a hint.
    if (expect === 'failure' && 'start' in command)
        for (const slip of (0,_slips_js__WEBPACK_IMPORTED_MODULE_7__/* .filesLeftBehind */ .DV)(state, args.filter(_process_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFolder */ .bU)))
            state.warn(slip);
    if ('start' in command) {
        if (jobName && state.jobs.has(jobName))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`a background job is already called ${jobName}`);
        state.lastProgram = { line: state.line, words: isOutermost ? words : [] };
        const job = await command.start(state, args, jobName !== undefined);
        const started = { job, expect, line: state.line, name: jobName ?? '' };
        if (jobName === undefined || job.stillborn)
            await state.jobs.finish(started);
        else
            state.jobs.leave(started);
        return;
    }
    // The job that a command leaves in the background takes the line's prefix with it.
    if ('compose' in command && jobName !== undefined)
        return command.compose(state, { args, words, lookup, expect, jobName });
    const held = {
        holds: true,
        explain: () => ({ message: `${name} succeeded, but ! says that it must fail` }),
    };
    let verdict = held;
    // Output is accepted only where it is meant to be equal.
    const { update } = state;
    state.update &&= expect === 'success';
    try {
        if ('compose' in command)
            await command.compose(state, { args, words, lookup, expect });
        else
            verdict = (await command.run(state, args, expect)) ?? held;
    }
    catch (error) {
        const excusesFiles = expect === 'either' || (expect === 'failure' && state.dialect.negatesFileErrors);
        if (expect === 'success' || !(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Unmet */ .G_ || (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileError */ .f6 && excusesFiles)))
            throw error;
        state.log.note(state.abbreviate(error.message));
        verdict = {
            holds: false,
            explain: () => error.explain(),
            hollow: error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Unmet */ .G_ ? error.hollow : undefined,
        };
    }
    finally {
        state.update = update;
    }
    if (!state.ending)
        await (0,_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .judge */ .S)(state, expect, verdict, state.line);
}


/***/ }),

/***/ 6064:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ym: () => (/* binding */ closestLine),
/* harmony export */   kg: () => (/* binding */ comparisonHints),
/* harmony export */   lI: () => (/* binding */ searchHints),
/* harmony export */   pt: () => (/* binding */ diffEvidence),
/* harmony export */   zr: () => (/* binding */ matchedLine)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2187);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6333);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1671);
// Explains why a comparison or a search did not hold, and says what the eye cannot see.




/** Hints are worked out on the shared thread, so only for texts up to this size. */
const HINT_BYTES = 256 * 1024;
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
    ['only colour codes differ; try env NO_COLOR=1', node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters],
    ['only a byte-order mark differs', (text) => text.replace(/^\ufeff/, '')],
    ['only the Unicode normal form differs', (text) => text.normalize()],
    ['only white space differs', (text) => text.replace(/\s+/g, '')],
];
/** The diff of two texts that differ, without their secrets. */
async function diffEvidence(state, [expected, expectedName], [actual, actualName]) {
    const { redactor } = state.log.settings;
    const [before, after] = [redactor.bytes(expected), redactor.bytes(actual)];
    if (before.equals(after))
        return { hints: ['they differ only in a secret, which is hidden'] };
    const { diffText } = await Promise.all(/* import() */[__nccwpck_require__.e(725), __nccwpck_require__.e(779)]).then(__nccwpck_require__.bind(__nccwpck_require__, 779));
    const title = `- expected (${expectedName})  + actual (${actualName})`;
    return { evidence: [{ kind: 'diff', title, text: diffText(before, after) }], hints: [] };
}
function comparisonHints(state, expectedBytes, actualBytes, isScript = true) {
    if (Math.max(expectedBytes.length, actualBytes.length) > HINT_BYTES)
        return [];
    const [expected, actual] = [(0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(expectedBytes), (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(actualBytes)];
    if (isScript && actual !== '' && (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .expand */ .fT)(expected, state.env.get) === actual) {
        return ['they are equal once variables are expanded: use cmpenv'];
    }
    const found = INVISIBLE_DIFFERENCES.find(([, normalise]) => normalise(expected) === normalise(actual));
    // What follows a semicolon is advice on scripts.
    return found ? [isScript ? found[0] : found[0].replace(/;.*/, '')] : [];
}
/** Why `pattern` may have missed in the text called `name`. */
async function searchHints(state, pattern, name, bytes) {
    if (bytes.length > HINT_BYTES)
        return [];
    const text = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(bytes);
    const other = name === 'stdout' ? 'stderr' : name === 'stderr' ? 'stdout' : undefined;
    const attempts = [
        ['it matches without the CR that ends each line; write \\r?$', pattern, (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(withoutCr(text))],
        ['it matches without the trailing spaces', pattern, (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(trimLines(text))],
        [
            'it matches without the colour codes; try env NO_COLOR=1',
            pattern,
            (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)((0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text)),
        ],
        [
            'it is there as plain text, but this is a pattern: put it between \\Q and \\E',
            (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quotePattern */ .zc)(pattern),
            bytes,
        ],
        ['it matches if case is ignored: start it with (?i)', `(?i)${pattern}`, bytes],
    ];
    if (other && state[other].length <= HINT_BYTES)
        attempts.push([`it matches in ${other}`, pattern, state[other]]);
    for (const [hint, variant, input] of attempts) {
        if ((await (0,_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .findMatches */ .Np)(variant, input, 'any', state.signal)).count > 0)
            return [hint];
    }
    return [];
}
/** The line that shares the most pairs of letters with the pattern's plain text, if it shares enough. */
function closestLine(state, pattern, name, bytes) {
    const plain = pattern
        .replace(/\\(\W)|\\\w|\[[^\]]*\]|\(\?\w*:?|\{[\d,]+\}|[.*+?()|^$]/g, '$1')
        .toLowerCase();
    const pairs = new Set(Array.from({ length: Math.min(plain.length - 1, 200) }, (_, i) => plain.slice(i, i + 2)));
    const searched = state.log.settings.redactor.bytes(bytes).subarray(0, HINT_BYTES);
    const lines = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(searched).replace(/\n$/, '').split('\n');
    if (lines.length < 2)
        return undefined;
    let best = { score: pairs.size / 3, index: -1 };
    for (const [index, line] of lines.entries()) {
        const lower = line.toLowerCase();
        // Among equals, the line nearest in length wins.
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
/** The line in which a match starts, and its number. */
function matchedLine(bytes, start) {
    const line = bytes.subarray((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(bytes, start), (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEnd */ .kd)(bytes, start));
    return { number: (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .countNewlines */ .Dn)(bytes, 0, start) + 1, line };
}


/***/ }),

/***/ 8470:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  OX: () => (/* binding */ compute),
  Um: () => (/* binding */ offload)
});

// UNUSED EXPORTS: asBuffer

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/process/dist.js
var dist = __nccwpck_require__(4004);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __nccwpck_require__(2187);
// EXTERNAL MODULE: ./build/txtar/escape.js
var txtar_escape = __nccwpck_require__(4361);
// EXTERNAL MODULE: ./build/txtar/quote.js
var quote = __nccwpck_require__(3700);
// EXTERNAL MODULE: ./build/script/variables.js
var variables = __nccwpck_require__(3895);
// EXTERNAL MODULE: ./build/script/words.js
var words = __nccwpck_require__(1671);
;// CONCATENATED MODULE: ./build/script/transforms.js
// The rewriting of file contents that commands do. Pure, so that large inputs can go to a worker.





const TRANSFORMS = {
    unquote: quote/* unquote */._,
    unescape: txtar_escape/* unescape */.x4,
    expand: (data, env) => (0,bytes/* toBytes */.ZJ)((0,words/* expand */.fT)((0,bytes/* toText */.fE)(data), new variables/* Variables */.u(env).get)),
    toDos: (data) => {
        const text = data.toString('latin1');
        const lines = text === '' || text.endsWith('\n') ? text : `${text}\n`;
        return Buffer.from(lines.replace(/\r?\n/g, '\r\n'), 'latin1');
    },
    /** Pairs hold one character per byte. One pass, in which the earliest pair wins, as in Go's `Replacer`. */
    replace: (data, pairs) => {
        if (pairs.length === 0)
            return data;
        const replacements = new Map(pairs.toReversed());
        const olds = new RegExp(pairs.map(([old]) => (0,words/* quotePattern */.zc)(old)).join('|'), 'g');
        return Buffer.from(data.toString('latin1').replace(olds, (old) => replacements.get(old) ?? old), 'latin1');
    },
};

;// CONCATENATED MODULE: ./build/script/offload.js
// Runs slow computations on a worker thread, where a time-out can end them and other tests do not wait.




const INLINE_BYTES = { transform: 512 * 1024, slow: 16 * 1024 };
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
/** These can take more than linear time, so they get less room on the shared thread than a transform does. */
const SLOW_TASKS = {
    refit: async () => (await __nccwpck_require__.e(/* import() */ 390).then(__nccwpck_require__.bind(__nccwpck_require__, 8390))).refit,
    compareJson: async () => (await __nccwpck_require__.e(/* import() */ 902).then(__nccwpck_require__.bind(__nccwpck_require__, 2902))).compareJson,
    replaceAll: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(856), __nccwpck_require__.e(581)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7581))).replaceAll,
};
/** Runs a task here if its input is small, and on a worker if not. */
async function compute(task, args, signal) {
    const loadSlow = SLOW_TASKS[task];
    const limit = loadSlow ? INLINE_BYTES.slow : INLINE_BYTES.transform;
    if (args.some((arg) => arg instanceof Buffer && arg.length > limit))
        return offload(task, args, signal);
    const run = loadSlow ? await loadSlow() : TRANSFORMS[task];
    return run(...args);
}
/** Buffers cross between threads as plain byte arrays. */
function asBuffer(value) {
    return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;
}
async function startWorker() {
    const threads = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 5919, 19));
    return new threads.Worker(external_node_path_.join((0,dist/* distFolder */.P)(), 'worker', 'index.js'));
}


/***/ }),

/***/ 8895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
// Tests share one thread. Small steps run synchronously, which is several times faster, and take turns here.

const SLICE_MS = 20;
let sliceEnd = 0;
/** A promise to wait for if the event loop has not had a turn lately. */
function pause() {
    if (performance.now() < sliceEnd)
        return undefined;
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)().then(() => {
        sliceEnd = performance.now() + SLICE_MS;
    });
}


/***/ }),

/***/ 6333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sz: () => (/* binding */ captureGroup),
  Np: () => (/* binding */ findMatches),
  G_: () => (/* binding */ locateMatches)
});

// EXTERNAL MODULE: ./build/script/errors.js
var errors = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/script/offload.js + 1 modules
var offload = __nccwpck_require__(8470);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
;// CONCATENATED MODULE: ./build/script/simple-pattern.js
// Most patterns are text with a few anchors and repeats. On ASCII, JavaScript's RegExp gives those the same
// answers as Go does, and compiles them in a fraction of the time.

/** An anchor, or one character or class with at most one repeat. There are no groups and no alternatives. */
const TERM = /([$^])|([\w !"#%&',/:;<=>@`~.-]|\\[dwsnrt]|\\[!-/:-@[-`{-~])([*+?]?)/y;
/** Where the same spelling means something else in JavaScript. */
const RESPELLED = {
    '^': '(?<![^\\n])',
    $: '(?![^\\n])',
    '.': '[^\\n]',
    '\\s': '[\\t\\n\\f\\r ]',
};
/** Backtracking takes up to this many steps, at a nanosecond or so each. */
const MAX_STEPS = 20_000_000;
/** Undefined if the pattern is not that simple, or the text is not ASCII, or it could take long. */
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
        // Go does not count an empty match that touches the match before it.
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
// Searches output for a pattern by the cheapest way that is right.



/** Steps of the matcher that take some tens of milliseconds at worst. */
const INLINE_STEPS = 1_000_000;
let regexp;
async function findMatches(pattern, bytes, question, signal) {
    const simple = searchSimply(bytes, pattern, question);
    if (simple)
        return simple;
    const inline = await inlineEngine(pattern, bytes, question);
    return inline
        ? inline.search(bytes, pattern, question)
        : (0,offload/* offload */.Um)('search', [bytes, pattern, question], signal);
}
async function captureGroup(pattern, bytes, signal) {
    const inline = await inlineEngine(pattern, bytes, 'first');
    return inline ? inline.capture(bytes, pattern) : (0,offload/* offload */.Um)('capture', [bytes, pattern], signal);
}
async function locateMatches(pattern, bytes, question, signal) {
    const inline = await inlineEngine(pattern, bytes, question);
    return inline
        ? inline.locate(bytes, pattern, question)
        : (0,offload/* offload */.Um)('locate', [bytes, pattern, question], signal);
}
/** Undefined if the search could take long enough to hold up other tests. Throws for an invalid pattern. */
async function inlineEngine(pattern, bytes, question) {
    // Each search is linear, but finding all searches again after every match.
    const searches = question === 'all' ? Math.max(1, bytes.length / 64) : 1;
    return (await programSize(pattern)) * bytes.length * searches <= INLINE_STEPS ? regexp : undefined;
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
        throw new errors/* ScriptError */.mC(`invalid pattern \`${pattern}\`: ${error.message}`, { hints: [hint] });
    }
}


/***/ }),

/***/ 5491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ adoptPlugin),
/* harmony export */   m: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2318);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2187);
/* harmony import */ var _cancel_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1490);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3763);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6061);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1671);
// Takes in commands and conditions that others wrote: checks their shape, and keeps them from outlasting a test.






/** The built-in commands behind their public forms. */
const originals = new WeakMap();
/** A built-in command as api.ts describes commands, so that a wrapper of it fails when it does. */
function publish(command) {
    const { usage, summary, detail, arity, patternAt } = command;
    const info = { usage, summary, detail, arity, patternAt };
    const run = async (state, args) => {
        if ('compose' in command)
            return command.compose(state, {
                args,
                words: args.map(_words_js__WEBPACK_IMPORTED_MODULE_4__/* .literalWord */ .CK),
                lookup: state.env.get,
                expect: 'success',
            });
        const verdict = 'run' in command ? await command.run(state, [...args], 'success') : undefined;
        if (verdict)
            await (0,_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S)(state, 'success', verdict, state.line);
    };
    const published = 'start' in command
        ? { ...info, start: (state, args) => command.start(state, [...args], false) }
        : { ...info, run };
    originals.set(Object.freeze(published), command);
    return published;
}
/** Throws with what is wrong. */
function adoptPlugin(plugin) {
    const { commands = {}, conditions = {}, setup } = plugin;
    if (setup !== undefined && typeof setup !== 'function')
        throw new Error('setup is not a function');
    const adopt = (table, what, convert) => {
        if (!isObject(table) || Array.isArray(table) || table instanceof Map)
            throw new Error(`${what} is not a plain object`);
        return new Map(Object.entries(table).map(([name, value]) => [name, convert(name, value)]));
    };
    return {
        commands: adopt(commands, 'commands', adoptCommand),
        conditions: adopt(conditions, 'conditions', adoptCondition),
        hooks: setup ? [(state) => call(state, 'the setup hook', () => plugin.setup?.(state))] : [],
    };
}
function adoptCommand(name, value) {
    const original = isObject(value) && originals.get(value);
    if (original)
        return original;
    const given = (typeof value === 'function' ? { run: value } : value);
    const has = (method) => isObject(given) && typeof Reflect.get(given, method) === 'function';
    if (!has('run') && !has('start'))
        throw new Error(`the command ${name} is not a function, and has no run or start`);
    const { usage = '[argument...]', summary = "a command of the project's", arity: [least = 0, most = Infinity] = [], detail, patternAt, } = given;
    const info = {
        usage,
        summary,
        arity: [least, most],
        detail: detail && [...detail],
        patternAt,
        role: 'prints',
    };
    if ('start' in given) {
        const start = async (state, args) => {
            const started = await (0,_cancel_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .E)(state.signal, () => given.start(state, args));
            if (typeof started === 'function')
                return workAsJob(name, started);
            if (isJob(started))
                return started;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the start of ${name} must return a function, or what state.start gave`);
        };
        return { ...info, start };
    }
    return { ...info, run: (state, args) => call(state, name, () => given.run(state, args)) };
}
/** None of the ways to drop a failure by mistake goes unnoticed. */
async function call(state, name, code) {
    const { unfinishedRuns } = state;
    const result = await (0,_cancel_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .E)(state.signal, code);
    if (state.unfinishedRuns > unfinishedRuns)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`${name} did not await state.run`);
    if (result === false)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Unmet */ .G_(`${name} did not hold`);
    if (isJob(result))
        await state.jobs.finish({ job: result, expect: 'success', line: state.line, name: '' });
}
function isJob(value) {
    return isObject(value) && 'done' in value && 'stop' in value;
}
function workAsJob(name, work) {
    const controller = new AbortController();
    let ended = false;
    const finish = async () => {
        const silent = { stdout: _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, stderr: _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg };
        try {
            // Work that is told to stop has a moment to wind up, as a program has.
            const output = await (0,_cancel_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .E)(controller.signal, () => work(controller.signal), true);
            const explain = () => ({
                message: `${name} succeeded, but ! says that it must fail`,
            });
            return {
                stdout: (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .asBytes */ .Yd)(output?.stdout),
                stderr: (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .asBytes */ .Yd)(output?.stderr),
                verdict: { holds: true, explain },
            };
        }
        catch (error) {
            const message = controller.signal.aborted ? `${name} was interrupted` : (0,_results_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error);
            const isFailure = error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Unmet */ .G_ || controller.signal.aborted;
            return {
                ...silent,
                verdict: { holds: false, explain: () => ({ message }) },
                fatal: isFailure ? undefined : { message },
            };
        }
        finally {
            ended = true;
        }
    };
    const stop = () => {
        controller.abort();
        return !ended;
    };
    return { done: finish(), signal: stop, stop };
}
function adoptCondition(name, value) {
    const given = (typeof value === 'boolean'
        ? { holds: () => value }
        : typeof value === 'function'
            ? { holds: value }
            : value);
    if (!isObject(given) || typeof given.holds !== 'function')
        throw new Error(`the condition ${name} is not true, false or a function, and has no holds`);
    return {
        summary: given.summary ?? "a condition of the project's",
        suffix: given.suffix,
        vet: given.vet,
        async holds(state, suffix) {
            const answer = await (0,_cancel_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .E)(state.signal, () => given.holds(state, suffix));
            // A forgotten return would otherwise skip lines in silence.
            if (typeof answer !== 'boolean')
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the condition [${name}] gave neither true nor false`);
            return answer;
        },
    };
}
function isObject(value) {
    return typeof value === 'object' && value !== null;
}


/***/ }),

/***/ 3400:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ removeTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8500);
/* harmony import */ var _process_libc_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1372);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2250);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2187);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3763);
/* harmony import */ var _pace_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8895);
// Removes trees that a test may have made read-only, without following links or holding up other tests.








const SEPARATOR = Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
/** Windows removes nothing that is in use, and a killed program or a virus scanner takes a moment to let go. */
const IN_USE = _process_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .CB ? ['EBUSY', 'EPERM', 'ENOTEMPTY'] : [];
const PATIENCE_MS = 2000;
const RETRY_MS = 50;
/** Nothing there is no error. */
async function removeTree(target) {
    if (await (0,_process_libc_js__WEBPACK_IMPORTED_MODULE_3__/* .nativeLibc */ .Sv)()?.removeTree((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toNative */ .t$)(target)))
        return;
    const deadline = performance.now() + PATIENCE_MS;
    for (;;) {
        try {
            // Node does this for strings but not for bytes. Without it Windows refuses long paths and names such as `nul`.
            await removeOnce(node_path__WEBPACK_IMPORTED_MODULE_1__.toNamespacedPath(target));
            return;
        }
        catch (error) {
            if (!IN_USE.includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .errnoName */ .gh)(error) ?? '') || performance.now() > deadline)
                throw error;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(RETRY_MS);
        }
    }
}
async function removeOnce(target) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toNative */ .t$)(target), { throwIfNoEntry: false });
    if (!stats)
        return;
    if (!stats.isDirectory()) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toNative */ .t$)(target));
        return;
    }
    try {
        await removeFolder((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytes */ .ZJ)(target), false);
    }
    catch (error) {
        if (!['EACCES', 'EPERM', 'ENOENT'].includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .errnoName */ .gh)(error) ?? ''))
            throw error;
        await removeFolder((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytes */ .ZJ)(target), true);
    }
}
/** Names are bytes, because a test's files need not have UTF-8 names. */
async function removeFolder(folder, unlock) {
    if (unlock)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync(folder, 0o700);
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true, encoding: 'buffer' })) {
        const child = Buffer.concat([folder, SEPARATOR, entry.name]);
        if (entry.isDirectory())
            await removeFolder(child, unlock);
        else
            node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync(child);
        const turn = (0,_pace_js__WEBPACK_IMPORTED_MODULE_7__/* .pause */ .v)();
        if (turn)
            await turn;
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync(folder);
}


/***/ }),

/***/ 3072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ shellWords)
/* harmony export */ });
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2318);
// Writes commands for the log so that they can be pasted into a POSIX shell.

function shellWords(state, words) {
    return words
        .map((word) => {
        if (word === '')
            return "''";
        // Quoting would break up a secret, and the log could no longer recognise it.
        const pieces = state.log.settings.redactor.text(word).split(state.workDir);
        return pieces.map((piece) => piece && (0,_results_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shellQuote */ .ZL)(piece)).join('"$WORK"');
    })
        .join(' ');
}


/***/ }),

/***/ 5105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ missingProgramHint),
/* harmony export */   DV: () => (/* binding */ filesLeftBehind),
/* harmony export */   EJ: () => (/* binding */ wordSlips),
/* harmony export */   Mh: () => (/* binding */ unknownCommandHints),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   bZ: () => (/* binding */ homeSlips),
/* harmony export */   cp: () => (/* binding */ NO_HOME),
/* harmony export */   o6: () => (/* binding */ statusSlips)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2250);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2318);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1993);
/* harmony import */ var _habits_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5699);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1671);
// Names the likely slip behind a failure: shell habits, misspellings, a missing `exec`, a file that is elsewhere.







/** Every test's `HOME`, as in Go. It is not meant to exist. */
const NO_HOME = '/no-home';
const SHELL_OPERATOR = /^(?:\|\|?|&&|;|<.*|\d?>.*|&>.*)$/;
/** Words that mean something to a shell, and what to say of them. */
const SHELL_WORDS = [
    [/^\*\.\w+$|\/\*(?:\.\w+)?$/, 'there is no shell, so * is a plain character: name each file'],
    [/^\\$/, 'a line cannot be continued with \\'],
    [/.;$/, 'there is no shell, so ; is a plain character: write one line per command'],
    [/\$\?/, 'there is no $?: check the exit status with `status N`'],
    [/\$\(|^`/, 'there is no command substitution: run the program, then `capture NAME pattern`'],
];
/** First words from shells, cram and bats, and what a script has for them. */
const FOREIGN_COMMANDS = new Map([
    ['$', 'a script has no prompt, so leave out the $; a cram transcript belongs in a .t file, named in paths'],
    ['run', 'to run a program: exec program, after ! if it must fail'],
    ['export', 'to set a variable: env NAME=value'],
    ['set', 'a script already ends at its first failing line'],
    ['assert_output', 'to check the output: stdout pattern, or cmp stdout file'],
    ['diff', 'to compare two files, or stdout with a file: cmp actual expected'],
    ['[', 'to check an exit status: status N; a condition is one word, as in [!windows]'],
    ['@test', 'each test is a file of its own, with one command on each line'],
]);
/**
 * Slips in the words of a line. They are legal, so they are only mentioned once something has failed. `operands` are
 * those that may be paths from the script's directory.
 */
function wordSlips(state, words, operands = words) {
    const hints = [];
    const bare = words.flat().flatMap((piece) => (piece.quoted ? [] : [piece.text]));
    const operator = words.map(_words_js__WEBPACK_IMPORTED_MODULE_5__/* .bareText */ .Op).find((text) => text && SHELL_OPERATOR.test(text));
    if (operator)
        hints.push((0,_habits_js__WEBPACK_IMPORTED_MODULE_4__/* .operatorAdvice */ .N)(operator));
    if (bare.some((text) => text.startsWith('"')) && bare.some((text) => text.endsWith('"'))) {
        hints.push('"double quotes" are plain characters: quote with \'single quotes\'');
    }
    for (const [pattern, hint] of SHELL_WORDS)
        if (bare.some((text) => pattern.test(text)))
            hints.push(hint);
    return [
        ...hints,
        ...unsetVariables(state, bare),
        ...filesLeftBehind(state, operands.map((word) => (0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .expandWord */ .Vo)(word, state.env.get))),
    ];
}
function unsetVariables(state, texts) {
    const unset = new Set();
    for (const text of texts) {
        (0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .expand */ .fT)(text, (name) => {
            if (name !== '?' && state.env.get(name) === undefined)
                unset.add(name);
            return '';
        });
    }
    return [...unset].map((name) => name === 'TXTEST_ROOT'
        ? '$TXTEST_ROOT is not set, because there is no txtest.yaml; an empty one will do'
        : `$${name} is not set; a test sees only the host's variables that env names`);
}
/** A newcomer expects a test to start in the project, or beside its own file. */
function filesLeftBehind(state, paths) {
    const folders = [node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(state.file), state.env.get('TXTEST_ROOT') ?? '.'];
    const name = paths.find((text) => /^(?!\/)[\w./-]*[./][\w-]+$/.test(text) &&
        !(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(state.path(text)) &&
        folders.some((folder) => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, text))?.isFile()));
    if (!name)
        return [];
    return [
        `${name} is in the project, but a test starts with only its own sections: make it one, or give its path from $TXTEST_ROOT`,
    ];
}
/** For a program whose failure the next line expects. */
function statusSlips({ lastProgram, line, status }, nextLine = '') {
    const isExpected = status && lastProgram?.line === line && nextLine.trim() === `status ${status}`;
    return isExpected ? ['a program that is meant to fail needs ! before it'] : [];
}
/** For a program that wanted what a user keeps in the home folder. rustup does not name the path that it tried. */
function homeSlips(state, stderr) {
    if (state.env.get('HOME') !== NO_HOME)
        return [];
    if (stderr.includes('rustup could not choose'))
        return [`a test's HOME is ${NO_HOME}, so rustup has no toolchain: pass RUSTUP_HOME or HOME with env`];
    if (!stderr.includes(NO_HOME))
        return [];
    return [`a test's HOME is ${NO_HOME}; for a program that needs one, start the script with: env HOME=$WORK`];
}
function unknownCommandHints(name, vocabulary, searchPath) {
    const foreign = FOREIGN_COMMANDS.get(name);
    if (foreign)
        return [foreign];
    if (/^[!?]./.test(name))
        return [`put a space after ${name.charAt(0)}: ${name.charAt(0)} ${name.slice(1)}`];
    if (name.startsWith('--'))
        return ['a section starts with `-- name --`: at the start of the line, with both spaces'];
    if (name.startsWith('['))
        return ['a condition is one word, as in [!windows]'];
    if (/^\w+=/.test(name))
        return [`to set a variable: env ${name}`];
    const hints = suggest(name, vocabulary.commands.keys());
    if ((0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFolder */ .bU)(name) || (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(name, searchPath, '')) {
        hints.unshift(`to run the program: exec ${name}${(0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFolder */ .bU)(name) ? '' : `, or list ${name} under programs`}`);
    }
    return hints.length > 0 ? hints : [missingProgramHint(name, vocabulary)];
}
function missingProgramHint(name, { programs }) {
    if (programs.includes(name))
        return `install ${name}, or add its folder with the bin option`;
    if (programs.length === 0)
        return 'if it is your program, add its folder with the bin option';
    return `bin and programs give only ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_6__/* .listSome */ .XT)(programs.filter((program) => !program.startsWith('.'))) || 'hidden files'}; build it, or define it under commands in txtest.yaml`;
}
/** A hint that names the nearest of `known`, if one is near. */
function suggest(name, known) {
    const names = [...known];
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(name, names);
    const isNear = names.length > 0 && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(name, nearest) <= Math.min(2, name.length / 2);
    return isNear ? [`did you mean ${nearest}?`] : [];
}


/***/ }),

/***/ 7507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ parseStatement)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3763);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1671);


function parseStatement(words, lookup) {
    const conditions = [];
    let expect = 'success';
    for (const [index, word] of words.entries()) {
        const text = (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .expandWord */ .Vo)(word, lookup);
        if (text === '!' || text === '?') {
            if (expect !== 'success')
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC('a line takes only one ! or ?');
            expect = text === '!' ? 'failure' : 'either';
        }
        else if (text.startsWith('[') && text.endsWith(']')) {
            const inside = text.slice(1, -1).trim();
            const wanted = !inside.startsWith('!');
            conditions.push({ name: wanted ? inside : inside.slice(1).trim(), wanted });
        }
        else {
            const args = words.slice(index + 1);
            const mark = /^&(?:(\w+)&)?$/.exec((0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bareText */ .Op)(args.at(-1)) ?? '');
            return { conditions, expect, name: text, args, jobName: mark ? (mark[1] ?? '') : undefined };
        }
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`missing command after ${expect === 'success' ? 'the condition' : 'the prefix'}`);
}


/***/ }),

/***/ 3895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ Variables)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2250);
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
    entries() {
        return [...this.byKey.values()];
    }
}
function keyOf(name) {
    return _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .WINDOWS */ .CB ? name.toUpperCase() : name;
}


/***/ }),

/***/ 3302:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  $A: () => (/* binding */ BUILT_IN),
  GX: () => (/* binding */ BUILT_IN_COMMANDS),
  Lo: () => (/* binding */ COMMANDS),
  R8: () => (/* binding */ createVocabulary)
});

// EXTERNAL MODULE: ./build/txtar/bytes.js
var txtar_bytes = __nccwpck_require__(2187);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __nccwpck_require__(5307);
// EXTERNAL MODULE: ./build/script/mismatch.js
var mismatch = __nccwpck_require__(6064);
// EXTERNAL MODULE: ./build/script/offload.js + 1 modules
var offload = __nccwpck_require__(8470);
// EXTERNAL MODULE: ./build/script/commands/operands.js
var operands = __nccwpck_require__(39);
;// CONCATENATED MODULE: ./build/script/commands/compare.js






const DETAIL = ['`actual` may be `stdout`, `stderr` or `ttyout`. `-q` leaves the diff out of the report.'];
/** What every comparison of two files shares. */
const COMPARISON = {
    usage: '[-q] actual expected',
    arity: [2, 3],
    role: 'checks',
    vet: parseOperands,
};
const cmp = {
    ...COMPARISON,
    summary: 'check that two files are the same',
    detail: [...DETAIL, 'Under `update`, a differing section named as `expected` is rewritten.'],
    async run(state, args) {
        const sides = await readSides(state, args);
        return sides.actual.data.equals(sides.expected.data) ? holds(state, sides) : differs(state, sides);
    },
};
const cmpenv = {
    ...COMPARISON,
    summary: 'check that two files are the same once variables are expanded',
    detail: [...DETAIL, 'Variables are expanded in `expected`, and in the `script` dialect in `actual` too.'],
    async run(state, args) {
        const sides = await readSides(state, args);
        const { actual, expected } = sides;
        for (const side of state.dialect.cmpenvExpands === 'both' ? [actual, expected] : [expected]) {
            side.data = await (0,offload/* compute */.OX)('expand', [side.raw, state.env.entries()], state.signal);
        }
        if (actual.data.equals(expected.data))
            return holds(state, sides);
        return differs(state, sides, { obstacle: 'it would replace the variables that cmpenv expands' });
    },
};
function parseOperands(args, { dialect, warn }) {
    const quiet = args.length === 3 && (0,operands/* takeFlags */.d4)(args, '-q').size > 0;
    const [first = '', second = ''] = args;
    if (args.length !== 2)
        throw new errors/* UsageError */.eb(`unexpected ${first}`);
    if (first === second) {
        const message = `${first} is compared with itself`;
        if (dialect.selfComparison === 'fails')
            throw new errors/* ScriptError */.mC(message);
        // The first is then the stream, and the second a file of that name.
        if (!['stdout', 'stderr', 'ttyout'].includes(first))
            warn(message);
    }
    return { quiet, first, second };
}
async function readSides(state, args) {
    const warn = (message) => state.warn(message);
    const { quiet, first, second } = parseOperands(args, { dialect: state.dialect, warn });
    const side = (name, raw) => ({ name, raw, data: raw });
    return {
        quiet,
        actual: side(first, await (0,operands/* readFileOrStream */.OX)(state, first)),
        expected: side(second, await (0,operands/* readNamedFile */.wh)(state, second, () => adviceOnExpected(state, first, second))),
    };
}
function adviceOnExpected(state, first, second) {
    if (state.stream(second))
        return state.stream(first)
            ? undefined
            : `${second} must be the first of the two, and ${first} the second`;
    if (!state.stream(first) || state.expectations.isSection(state.tidyPath(second)))
        return undefined;
    return `the second word is a file: add a section \`-- ${second} --\`, which update fills in if it is empty`;
}
function holds(state, { actual, expected, quiet }) {
    const message = `${actual.name} and ${expected.name} do not differ`;
    return {
        holds: true,
        explain: () => ({ message, evidence: quiet ? [] : [(0,excerpt/* outputBox */.hG)(state, actual.name, actual.data)] }),
    };
}
/** Undefined if `update` accepts the actual text. `where` replaces the diff's own account of the place. */
function differs(state, sides, { where, obstacle = obstacleToUpdate(state, sides) } = {}) {
    const { actual, expected, quiet } = sides;
    const origin = originOf(state, expected);
    if (state.update && origin && !obstacle) {
        state.expectations.accept(origin, actual.data);
        return undefined;
    }
    const { update } = state;
    return {
        holds: false,
        explain: async () => {
            const why = await explainDifference(state, actual, expected, quiet || where !== undefined);
            if (where)
                Object.assign(why, {
                    message: `${why.message} ${where}`,
                    expectedLine: undefined,
                    evidence: quiet ? [] : [(0,excerpt/* outputBox */.hG)(state, actual.name, actual.data)],
                });
            if (obstacle && update)
                why.hints?.push(`update cannot accept this output: ${obstacle}`);
            return { ...why, updatable: !obstacle || undefined };
        },
    };
}
function originOf(state, { name, raw }) {
    return state.expectations.originOf(state.tidyPath(name), raw);
}
function obstacleToUpdate(state, { actual, expected }) {
    if (!state.expectations.isSection(state.tidyPath(expected.name))) {
        return `${expected.name} is not a section of the archive; the expected file comes second`;
    }
    if (!originOf(state, expected))
        return `the script has changed ${expected.name}`;
    if (state.log.settings.redactor.bytes(actual.data) !== actual.data)
        return 'it holds a secret';
    if (actual.data.includes(state.workDir))
        return 'it names the work directory, which changes on every run; use cmpenv and $WORK';
    return undefined;
}
async function explainDifference(state, actual, expected, quiet) {
    const { firstDifference } = await Promise.all(/* import() */[__nccwpck_require__.e(725), __nccwpck_require__.e(779)]).then(__nccwpck_require__.bind(__nccwpck_require__, 779));
    const why = {
        message: `${actual.name} and ${expected.name} differ`,
        hints: (0,mismatch/* comparisonHints */.kg)(state, expected.data, actual.data),
    };
    const placed = originOf(state, expected) || state.stream(actual.name) ? expected : actual;
    const origin = originOf(state, placed);
    if (origin) {
        const { line, data } = origin.section;
        const equalLines = (0,txtar_bytes/* countNewlines */.Dn)(expected.data, 0, firstDifference(expected.data, actual.data));
        // Extra output has no line of its own in the section, so it is placed on the last.
        why.expectedLine = line + Math.min(equalLines + 1, (0,txtar_bytes/* countNewlines */.Dn)(data));
    }
    if (quiet)
        return why;
    const labelled = (side) => [
        side.data,
        side === placed && why.expectedLine ? `${side.name}, ${state.file}:${why.expectedLine}` : side.name,
    ];
    const { evidence, hints } = await (0,mismatch/* diffEvidence */.pt)(state, labelled(expected), labelled(actual));
    return { ...why, evidence, hints: [...(why.hints ?? []), ...hints] };
}

// EXTERNAL MODULE: ./build/script/duration.js
var duration = __nccwpck_require__(9696);
// EXTERNAL MODULE: ./build/script/slips.js
var slips = __nccwpck_require__(5105);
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
/** Topics are commands, or conditions in brackets. Without any, lists everything. */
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
    throw new errors/* ScriptError */.mC(`no command or condition is called ${topic}`, {
        hints: (0,slips/* suggest */.ZA)(topic, vocabulary.commands.keys()),
    });
}

;// CONCATENATED MODULE: ./build/script/commands/control.js
// Commands about the course of the script itself.





function ending(kind, summary) {
    const refuseNegation = (expect) => {
        if (expect === 'failure')
            throw new errors/* ScriptError */.mC(`${kind} cannot be negated`);
    };
    return {
        usage: '[reason]',
        summary,
        arity: [0, 1],
        vet: (_, { expect }) => refuseNegation(expect),
        run(state, [reason = ''], expect) {
            refuseNegation(expect);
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
    role: 'prints',
    run(state, topics) {
        const verbose = (0,operands/* takeFlags */.d4)(topics, '-v').size > 0;
        state.print((0,txtar_bytes/* toBytes */.ZJ)(helpText(state.settings.vocabulary, topics, verbose)));
    },
};
const sleep = {
    usage: 'duration',
    summary: 'wait for a time, such as `100ms` or `2s`',
    arity: [1, 1],
    vet: parseSleep,
    start(_, args) {
        const ms = parseSleep(args);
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
        const timer = setTimeout(end, Math.min(Math.max(ms, 0), duration/* LONGEST_TIMER_MS */.M), true);
        return { done, signal: () => end(false), stop: () => end(false) };
    },
};
function parseSleep([text = '']) {
    const ms = (0,duration/* parseDuration */.E)(text);
    if (ms === undefined)
        throw new errors/* UsageError */.eb(`invalid duration ${text}`, { hints: ['give a unit, as in 100ms or 2s'] });
    return ms;
}

// EXTERNAL MODULE: ./build/script/files.js
var files = __nccwpck_require__(1993);
;// CONCATENATED MODULE: ./build/script/commands/edit.js
// Commands that rewrite a file in place.





const replace = {
    usage: '[old new]... file',
    summary: 'replace text in a file',
    detail: ['`old` and `new` are plain text with the escapes of a Go string, such as `\\n` and `\\x00`.'],
    arity: [1, Infinity],
    vet: parsePairs,
    async run(state, args) {
        const { pairs, name } = parsePairs(args);
        await rewrite(state, [name], (data) => (0,offload/* compute */.OX)('replace', [data, pairs], state.signal));
    },
};
function parsePairs(args) {
    const name = args.pop() ?? '';
    if (args.length % 2 !== 0)
        throw new errors/* UsageError */.eb('');
    const pairs = [];
    while (args.length > 0)
        pairs.push([fromGoString(args.shift() ?? ''), fromGoString(args.shift() ?? '')]);
    return { pairs, name };
}
const unix2dos = {
    usage: 'file...',
    summary: 'end every line of files in CRLF',
    arity: [1, Infinity],
    run: (state, names) => rewrite(state, names, (data) => (0,offload/* compute */.OX)('toDos', [data], state.signal)),
};
const dos2unix = {
    usage: 'file...',
    summary: 'turn each CRLF in files into LF',
    arity: [1, Infinity],
    run: (state, names) => rewrite(state, names, (data) => (0,offload/* compute */.OX)('replace', [data, [['\r\n', '\n']]], state.signal)),
};
const chomp = {
    usage: 'file...',
    summary: 'drop the final newline of files, if they have one',
    detail: ['Every section ends in a newline, so this is how to compare with output that does not.'],
    arity: [1, Infinity],
    run: (state, names) => rewrite(state, names, (data) => data.subarray(0, data.length - (/\r?\n$/.exec(data.subarray(-2).toString('latin1'))?.[0].length ?? 0))),
};
const append = {
    usage: 'source... file',
    summary: 'add files to the end of a file, which is made if need be',
    detail: ['A source may be `stdout`, `stderr` or `ttyout`, so `echo` before it adds a line.'],
    arity: [2, Infinity],
    async run(state, sources) {
        const name = sources.pop() ?? '';
        const parts = [];
        for (const source of sources)
            parts.push(await (0,operands/* readFileOrStream */.OX)(state, source));
        await (0,files/* writeFile */._h)(state.path(name), name, Buffer.concat(parts), { append: true });
    },
};
function decoder(name, summary, detail, wanted) {
    return {
        usage: 'file...',
        summary,
        detail: [detail],
        arity: [0, Infinity],
        run: (state, files) => rewrite(state, files, async (data, file) => {
            const plain = await (0,offload/* compute */.OX)(name, [data], state.signal);
            if (!plain)
                throw new errors/* FileError */.f6(`cannot ${name} ${file}: ${wanted}`);
            state.expectations.decoded(state.tidyPath(file), name, state.line);
            return plain;
        }),
    };
}
const unquote = decoder('unquote', 'remove the `>` that starts each line of files', 'This lets a section hold lines that look like markers.', 'it must start with > and end with a newline');
const edit_unescape = decoder('unescape', 'turn the backslash escapes in files into bytes', 'This lets a section hold any bytes. The escapes are `\\xNN`, `\\r`, `\\t`, `\\n` and `\\\\`; a `\\` that ends a line removes its newline.', 'a backslash must start \\xNN, \\r, \\t, \\n or \\\\, or end a line');
async function rewrite(state, names, change) {
    for (const name of names) {
        await (0,files/* writeFile */._h)(state.path(name), name, await change(await (0,operands/* readNamedFile */.wh)(state, name), name));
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
/** Reads the inside of a Go string literal, and gives one character per byte. */
function fromGoString(text) {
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
        throw new errors/* UsageError */.eb(`invalid escape in ${text}`, {
            hints: ['write \\\\ for a backslash and \\" for a double quote'],
        });
    });
}

// EXTERNAL MODULE: ./build/script/shell.js
var shell = __nccwpck_require__(3072);
;// CONCATENATED MODULE: ./build/script/commands/environment.js
// Commands for the script's directory, variables and own output.




const cd = {
    usage: 'directory',
    summary: 'change the directory of the lines that follow',
    arity: [1, 1],
    run: (state, [name = '']) => state.chdir(name),
};
const echo = {
    usage: '[word...]',
    summary: 'print a line to stdout',
    arity: [0, Infinity],
    role: 'prints',
    run(state, words) {
        state.print((0,txtar_bytes/* toBytes */.ZJ)(`${words.join(' ')}\n`));
    },
};
const env = {
    usage: '[NAME[=value]...]',
    summary: 'set or show variables',
    detail: ['Without arguments it shows them all: in the log, or on stdout in the `script` dialect.'],
    arity: [0, Infinity],
    role: 'prints',
    vet: refuseNameless,
    run(state, args) {
        refuseNameless(args);
        const shown = args.length === 0 ? state.env.entries() : [];
        const set = [];
        for (const arg of args) {
            const split = arg.indexOf('=');
            if (split < 0) {
                shown.push([arg, state.env.get(arg) ?? '']);
            }
            else {
                state.env.set(arg.slice(0, split), arg.slice(split + 1));
                set.push(arg);
            }
        }
        if (set.length > 0)
            state.log.shell((0,shell/* shellWords */.C)(state, ['export', ...set]), true);
        if (shown.length === 0)
            return;
        const output = (0,txtar_bytes/* toBytes */.ZJ)(shown.map(([name, value]) => `${name}=${value}\n`).join(''));
        if (state.dialect.envPrintsTo === 'stdout')
            state.print(output);
        else
            state.log.box((0,excerpt/* outputBox */.hG)(state, 'variables', output));
    },
};
function refuseNameless(args) {
    const nameless = args.find((arg) => arg.startsWith('='));
    if (nameless)
        throw new errors/* UsageError */.eb(`${nameless} has no name`);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./build/script/line.js
var line = __nccwpck_require__(8350);
;// CONCATENATED MODULE: ./build/script/commands/eventually.js
// The `eventually` command.




const FLAG = '-timeout=';
const DEFAULT = '10s';
const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [10, 250];
const eventually = {
    usage: '[-timeout=duration] command...',
    summary: 'run a command again and again until it holds',
    detail: [
        `It fails, as the last try did, after ${DEFAULT} unless the flag says otherwise; a try that has begun is not cut short. The command may have a prefix, as in \`eventually ! exists lock\`.`,
        'To retry a program together with a check of its output, make them a command in the configuration.',
    ],
    arity: [1, Infinity],
    role: 'prints',
    vet: parseDeadline,
    wraps: (args) => (args[0]?.startsWith(FLAG) ? 1 : 0),
    async compose(state, { args, words, lookup, jobName }) {
        if (jobName !== undefined)
            throw new errors/* UsageError */.eb('it cannot run in the background');
        const { text, ms, skipped } = parseDeadline(args);
        const deadline = performance.now() + ms;
        const { input, update } = state;
        for (let wait = FIRST_WAIT_MS;; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
            const isLast = performance.now() >= deadline;
            const forget = state.log.checkpoint();
            // Early output is not the output to accept.
            Object.assign(state, { input: { ...input }, update: update && isLast });
            try {
                await (0,line/* runLine */.u)(state, words.slice(skipped), lookup);
                return;
            }
            catch (error) {
                if (!(error instanceof errors/* Unmet */.G_ || error instanceof errors/* FileError */.f6))
                    throw error;
                if (isLast)
                    throw error.placeAt(`still after ${text}`);
            }
            await (0,promises_.setTimeout)(Math.max(0, Math.min(wait, deadline - performance.now())), undefined, {
                signal: state.signal,
            });
            forget();
        }
    },
};
function parseDeadline(args) {
    const skipped = args[0]?.startsWith(FLAG) ? 1 : 0;
    const text = skipped ? (args[0]?.slice(FLAG.length) ?? '') : DEFAULT;
    const ms = (0,duration/* parseDuration */.E)(text);
    if (ms === undefined)
        throw new errors/* UsageError */.eb(`invalid duration ${text}`);
    if (args.length === skipped)
        throw new errors/* UsageError */.eb('');
    return { text, ms, skipped };
}

// EXTERNAL MODULE: ./build/script/commands/exec.js + 1 modules
var exec = __nccwpck_require__(8724);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
;// CONCATENATED MODULE: ./build/script/commands/exists.js
// The `exists` check.






const exists = {
    usage: '[-readonly] [-exec] path...',
    summary: 'check that files exist',
    detail: ['`-readonly` and `-exec` also check the permissions. Links are followed.'],
    arity: [1, Infinity],
    role: 'checks',
    vet: parseFlags,
    run(state, names, expect) {
        const flags = parseFlags(names);
        if (names.includes(''))
            state.warn('a path is empty, so it is the current directory; is a variable not set?');
        const neither = expect === 'failure' && state.dialect.negatedExists === 'neither';
        // Go's testscript ignores -readonly after `!`.
        if (neither)
            flags.delete('-readonly');
        const files = names.map((name) => ({ name, fault: faultOf(state.path(name), flags) }));
        const missing = files.find((file) => file.fault);
        const present = files.filter((file) => !file.fault).map((file) => file.name);
        const holds = neither ? present.length > 0 : !missing;
        const message = holds
            ? `${present.join(', ')} unexpectedly ${present.length > 1 ? 'exist' : 'exists'}`
            : `${missing?.name ?? ''} ${missing?.fault ?? ''}`;
        return { holds, explain: () => ({ message }) };
    },
};
function parseFlags(args) {
    const flags = (0,operands/* takeFlags */.d4)(args, '-readonly', '-exec');
    if (args.length === 0)
        throw new errors/* UsageError */.eb('');
    return flags;
}
function faultOf(file, flags) {
    const stats = (0,files/* statFile */.T1)(file);
    if (!stats)
        return whyAbsent(file);
    if (flags.has('-readonly') && stats.mode & 0o222)
        return 'exists but is writable';
    if (flags.has('-exec') && !lookup/* WINDOWS */.CB && !(stats.mode & 0o111))
        return 'exists but is not executable';
    return undefined;
}
function whyAbsent(file) {
    try {
        if (!external_node_fs_.lstatSync((0,txtar_bytes/* toNative */.t$)(file), { throwIfNoEntry: false }))
            return 'does not exist';
        return `is a link to ${external_node_fs_.readlinkSync((0,txtar_bytes/* toNative */.t$)(file))}, which cannot be reached`;
    }
    catch (error) {
        return (0,errors/* errnoName */.gh)(error) === 'EACCES' ? 'cannot be reached: permission denied' : 'does not exist';
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/script/remove.js
var remove = __nccwpck_require__(3400);
;// CONCATENATED MODULE: ./build/script/commands/files.js
// Commands that make, move and remove files.







const cat = {
    usage: 'file...',
    summary: 'print files to stdout',
    arity: [1, Infinity],
    role: 'prints',
    async run(state, names) {
        const parts = [];
        try {
            for (const name of names)
                parts.push(await (0,operands/* readNamedFile */.wh)(state, name));
        }
        finally {
            state.print(Buffer.concat(parts));
        }
    },
};
const chmod = {
    usage: 'mode path...',
    summary: 'set the permissions of files',
    detail: ['The mode is octal, from `000` to `777`.'],
    arity: [2, Infinity],
    vet: ([mode = '']) => parseMode(mode),
    run(state, [mode = '', ...names]) {
        const bits = parseMode(mode);
        for (const name of names) {
            (0,files/* withCause */.wD)(`cannot change the mode of ${name}`, () => {
                external_node_fs_.chmodSync((0,txtar_bytes/* toNative */.t$)(state.path(name)), bits);
            });
        }
    },
};
function parseMode(mode) {
    const digits = /^(?:0o)?0*([0-7]{1,3})$/.exec(mode)?.[1];
    if (!digits)
        throw new errors/* UsageError */.eb(`invalid mode ${mode}`, { hints: ['a mode is octal, as in 755'] });
    return parseInt(digits, 8);
}
const cp = {
    usage: 'source... target',
    summary: 'copy files to a file or into a directory',
    detail: ['A source may be `stdout`, `stderr` or `ttyout`. A new file gets the mode of its source.'],
    arity: [2, Infinity],
    async run(state, sources) {
        const target = sources.pop() ?? '';
        const intoFolder = (0,files/* statFile */.T1)(state.path(target))?.isDirectory();
        if (sources.length > 1 && !intoFolder)
            throw new errors/* FileError */.f6(`cannot copy into ${target}: it is not a directory`);
        for (const source of sources) {
            const data = await (0,operands/* readFileOrStream */.OX)(state, source);
            const mode = (state.stream(source) ? undefined : (0,files/* statFile */.T1)(state.path(source))?.mode) ?? 0o666;
            const name = intoFolder ? external_node_path_.join(target, external_node_path_.basename(source)) : target;
            await (0,files/* writeFile */._h)(state.path(name), name, data, { mode: mode & 0o777 });
        }
    },
};
const mkdir = {
    usage: 'path...',
    summary: 'make directories, with their parents',
    arity: [1, Infinity],
    run(state, names) {
        for (const name of names) {
            (0,files/* withCause */.wD)(`cannot make the directory ${name}`, () => (0,files/* makeFolders */.wZ)(state.path(name)));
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
        (0,files/* withCause */.wD)(doing, () => {
            // rename(2) would replace an empty directory, which Go refuses unless only the case changes.
            const existing = external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
            if (existing?.isDirectory() && (from === to || existing.ino !== external_node_fs_.lstatSync(source).ino)) {
                throw new errors/* FileError */.f6(`${doing}: a directory has that name`);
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
            await (0,remove/* removeTree */.d)(state.tidyPath(name)).catch((error) => {
                throw (0,errors/* fromSystem */.iY)(error, `cannot remove ${name}`);
            });
        }
    },
};
const symlink = {
    usage: 'link -> target',
    summary: 'make a symbolic link',
    detail: ["The target is stored as written, so a relative one starts from the link's directory."],
    arity: [3, 3],
    vet: parseLink,
    run(state, args) {
        const { link, target } = parseLink(args);
        (0,files/* withCause */.wD)(`cannot make the link ${link}`, () => {
            external_node_fs_.symlinkSync((0,txtar_bytes/* toNative */.t$)(target), (0,txtar_bytes/* toNative */.t$)(state.path(link)));
        });
    },
};
function parseLink([link = '', arrow = '', target = '']) {
    if (arrow !== '->')
        throw new errors/* UsageError */.eb(`${arrow} is not the arrow`);
    return { link, target };
}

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
    vet: parseKill,
    run(state, args) {
        const { signal, name } = parseKill(args);
        for (const { job, line } of state.jobs.select(name)) {
            if (job.signal(signal))
                continue;
            throw new errors/* ScriptError */.mC(`the job of line ${line} has already ended`);
        }
    },
};
function parseKill(args) {
    const flag = args.length === 2 || args[0]?.startsWith('-') ? args.shift() : '-KILL';
    if (flag !== '-INT' && flag !== '-KILL')
        throw new errors/* UsageError */.eb(`unknown signal ${flag ?? ''}`);
    return { signal: flag === '-INT' ? 'SIGINT' : 'SIGKILL', name: args[0] };
}

;// CONCATENATED MODULE: ./build/script/commands/loose.js
// Checks that compare two files less strictly than `cmp` does.





const match = {
    ...COMPARISON,
    summary: 'check that a file fits expected text with wildcards',
    detail: [
        'In `expected`, `[..]` stands for any text within a line, and a line of `...` for any lines.',
        'Under `update`, the wildcards that still match are kept.',
    ],
    async run(state, args) {
        const sides = await readSides(state, args);
        const refitted = await (0,offload/* compute */.OX)('refit', [sides.expected.data, sides.actual.data], state.signal);
        // The diff is against the text with its wildcards, so that it shows only what does not fit.
        if (!refitted)
            return holds(state, sides);
        const hasWildcards = /^\.\.\.$|\[\.\.\]/m.test(sides.actual.data.toString('latin1'));
        const obstacle = hasWildcards ? 'it has text that would read as a wildcard; use cmp' : undefined;
        return differs(state, { ...sides, actual: { ...sides.actual, data: refitted } }, { obstacle });
    },
};
const cmpjson = {
    ...COMPARISON,
    summary: 'check that two files hold the same JSON value',
    detail: [
        'Layout and the order of keys do not count, and `1.0` is `1`. A failure names the first path that differs.',
    ],
    async run(state, args, expect) {
        const sides = await readSides(state, args);
        const texts = [sides.actual.data, sides.expected.data];
        const found = await (0,offload/* compute */.OX)('compareJson', texts, state.signal);
        if (!found)
            return holds(state, sides);
        // The message quotes values, cut short, in which redaction might not recognise a secret.
        const { redactor } = state.log.settings;
        const message = texts.some((text) => redactor.bytes(text) !== text)
            ? found.message.replace(/[:,].*/s, '')
            : found.message;
        const invalid = found.invalid === undefined ? undefined : [sides.actual, sides.expected][found.invalid];
        // An empty section is how new expected text is asked for.
        const isBlank = invalid === sides.expected && invalid.data.length === 0 && expect === 'success';
        if (invalid && !isBlank)
            throw new errors/* ScriptError */.mC(`${invalid.name} is not JSON: ${message}`, {
                evidence: [(0,excerpt/* outputBox */.hG)(state, invalid.name, invalid.data)],
            });
        // A final newline changes no value, and spares the section from being escaped.
        const data = sides.actual.data.at(-1) === txtar_bytes.LF ? sides.actual.data : Buffer.concat([sides.actual.data, Buffer.of(txtar_bytes.LF)]);
        return differs(state, { ...sides, actual: { ...sides.actual, data } }, { where: isBlank ? 'because the second is empty' : message });
    },
};

// EXTERNAL MODULE: ./build/script/cancel.js
var cancel = __nccwpck_require__(1490);
// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var script_pattern = __nccwpck_require__(6333);
;// CONCATENATED MODULE: ./build/script/commands/outcome.js
// Commands about what the last program left: its exit status, and values in its output.





const outcome_status = {
    usage: 'N',
    summary: "check the last program's exact exit status",
    detail: ['Start the program with `!` or `?` for a status other than 0.'],
    arity: [1, 1],
    role: 'checks',
    vet: parseStatus,
    run(state, args) {
        const wanted = parseStatus(args);
        if (!state.exit)
            throw new errors/* ScriptError */.mC('no program has run to its end');
        const { code, signal } = state.exit;
        const holds = code === wanted;
        const message = `the program ${signal ? `died of ${signal}` : `exited with status ${String(code)}`}, want ${holds ? 'any other' : String(wanted)}`;
        return { holds, explain: () => ({ message, evidence: (0,excerpt/* outputBoxes */.Xt)(state, state).reverse() }) };
    },
};
function parseStatus([text = '']) {
    if (!/^\d{1,10}$/.test(text))
        throw new errors/* UsageError */.eb(`${text} is not a number`);
    return Number(text);
}
const capture = {
    usage: 'NAME pattern',
    summary: "set a variable to the first group of a pattern's first match in stdout",
    detail: ['A pattern without a group gives the whole match. It fails if there is no match.'],
    arity: [2, 2],
    patternAt: () => 1,
    vet: (args) => (0,script_pattern/* captureGroup */.sz)(parseCapture(args).pattern, txtar_bytes/* EMPTY */.wg, cancel/* NEVER_ABORTED */.d),
    async run(state, args) {
        const { name, pattern } = parseCapture(args);
        const span = await (0,script_pattern/* captureGroup */.sz)(pattern, state.stdout, state.signal);
        if (span) {
            const value = (0,txtar_bytes/* toText */.fE)(state.stdout.subarray(...span));
            state.env.set(name, value);
            state.log.note(`${name}=${value}`);
        }
        const message = `${span ? 'unexpected' : 'no'} match for \`${pattern}\` in stdout`;
        return {
            holds: span !== undefined,
            explain: () => ({ message, evidence: [(0,excerpt/* outputBox */.hG)(state, 'stdout', state.stdout)] }),
        };
    },
};
function parseCapture([name = '', pattern = '']) {
    if (!/^\w+$/.test(name))
        throw new errors/* UsageError */.eb(`${name} is not the name of a variable`);
    return { name, pattern };
}

// EXTERNAL MODULE: ./build/results/text.js
var results_text = __nccwpck_require__(2318);
;// CONCATENATED MODULE: ./build/script/commands/search.js
// Checks that search output or a file for a pattern.








const FLAGS = '[-count=N] [-q]';
const search_DETAIL = [
    "`-count=N` asks for exactly N matches. `-q` leaves the searched text out of a failure's report.",
];
function streamCheck(name, what) {
    return {
        usage: `${FLAGS} pattern`,
        summary: `check that ${what} matches a pattern`,
        detail: search_DETAIL,
        arity: [1, Infinity],
        patternAt: (count) => count - 1,
        role: 'checks',
        vet: (args, context) => vet([...args, name], context),
        run: (state, args, expect) => check(state, parseSearch([...args, name], expect, state.dialect), state[name], expect),
    };
}
const stdout = streamCheck('stdout', 'the last standard output');
const stderr = streamCheck('stderr', 'the last standard error');
const ttyout = streamCheck('ttyout', 'what the last program with `ttyin` wrote to its terminal');
const grep = {
    usage: `${FLAGS} pattern file`,
    summary: 'check that a file matches a pattern',
    detail: search_DETAIL,
    arity: [2, Infinity],
    patternAt: (count) => count - 2,
    role: 'checks',
    vet,
    async run(state, args, expect) {
        const search = parseSearch(args, expect, state.dialect);
        const advise = () => state.stream(search.name) && `to search the stream: ${search.name} pattern`;
        const bytes = await (0,operands/* readNamedFile */.wh)(state, search.name, advise).catch(async (error) => {
            // A missing file may be excused, and must not hide an invalid pattern.
            await check(state, search, txtar_bytes/* EMPTY */.wg, expect);
            throw error;
        });
        return check(state, search, bytes, expect);
    },
};
/** Only the words before the pattern can be flags, so a pattern may start with a dash. */
function parseSearch(args, expect, dialect) {
    const [pattern = '', name = ''] = args.slice(-2);
    if (args.length === 2 && pattern.startsWith('-count='))
        throw new errors/* UsageError */.eb('');
    const search = { pattern, name, quiet: false };
    for (const flag of args.slice(0, -2)) {
        if (flag === '-q') {
            search.quiet = true;
        }
        else if (flag.startsWith('-count=')) {
            if (!/^-count=\+?0*[1-9]\d*$/.test(flag))
                throw new errors/* UsageError */.eb(`${flag} needs a number from 1 up`);
            if (expect === 'failure' && !dialect.negatesCounts)
                throw new errors/* UsageError */.eb('! cannot be used with -count');
            search.count = Number(flag.slice('-count='.length));
        }
        else {
            throw new errors/* UsageError */.eb(`unexpected ${flag}`, {
                hints: [
                    flag === '-i'
                        ? 'to ignore case, start the pattern with (?i)'
                        : "put a pattern with spaces in 'single quotes'",
                ],
            });
        }
    }
    return search;
}
/** A pattern that matches in each of these, the empty text too, is taken to match in any. */
const SAMPLES = ['', '\n', 'a', ' A9 ~\u00e9\0 and more', 'x\n\ny.\n'].map((text) => Buffer.from(text));
async function vet(args, { expect, dialect, warn }) {
    const { pattern, count } = parseSearch(args, expect, dialect);
    for (const sample of SAMPLES)
        if ((await (0,script_pattern/* findMatches */.Np)(pattern, sample, 'any', cancel/* NEVER_ABORTED */.d)).count === 0)
            return;
    if (!count && expect === 'success')
        warn(`the pattern \`${pattern}\` matches any text, so this cannot fail`);
}
async function check(state, search, bytes, expect) {
    if (search.pattern === '')
        state.warn('the pattern is empty, so it matches anything; is a variable not set?');
    if (search.pattern === '^$' && expect === 'success' && !search.count && endsButHasNoEmptyLine(bytes))
        state.warn(`^$ matches after the last newline; to check for no output, write as in: ! stderr .`);
    const question = search.count ? 'all' : 'any';
    const { count } = await (0,script_pattern/* findMatches */.Np)(search.pattern, bytes, question, state.signal).catch((error) => {
        // The message quotes a part of the pattern, in which redaction would not recognise a secret.
        const isSecret = state.log.settings.redactor.text(search.pattern) !== search.pattern;
        if (!isSecret || state.signal.aborted)
            throw error;
        throw new errors/* ScriptError */.mC('invalid pattern, which holds a secret', {
            hints: ['to match its text, write ${NAME@R}'],
        });
    });
    return {
        holds: search.count ? count === search.count : count > 0,
        explain: async () => {
            const why = await explain(state, search, bytes, count);
            return search.quiet ? { ...why, evidence: undefined } : why;
        },
    };
}
function endsButHasNoEmptyLine(bytes) {
    return bytes.at(-1) === txtar_bytes.LF && bytes[0] !== txtar_bytes.LF && !bytes.includes('\n\n');
}
async function explain(state, search, bytes, found) {
    const { pattern, name, count } = search;
    const subject = `for \`${pattern}\` in ${name}`;
    const whole = (0,excerpt/* outputBox */.hG)(state, name, bytes);
    if (found === 0) {
        const closest = (0,mismatch/* closestLine */.Ym)(state, pattern, name, bytes);
        const hints = await (0,mismatch/* searchHints */.lI)(state, pattern, name, bytes);
        if (state.expectations.isSection(state.tidyPath(pattern)))
            hints.push(`${pattern} is a pattern here; to compare with that file: cmp ${name} ${pattern}`);
        return { message: `no match ${subject}`, evidence: closest ? [closest, whole] : [whole], hints };
    }
    if (count) {
        const wanted = found === count ? 'any other number' : String(count);
        return { message: `${(0,results_text/* plural */.LS)(found, 'match', 'matches')} ${subject}, want ${wanted}`, evidence: [whole] };
    }
    const { start = 0 } = await (0,script_pattern/* findMatches */.Np)(pattern, bytes, 'first', state.signal);
    const { number, line } = (0,mismatch/* matchedLine */.zr)(bytes, start);
    return {
        message: `unexpected match ${subject}`,
        evidence: [(0,excerpt/* outputBox */.hG)(state, `line ${number} of ${name}`, line)],
    };
}

// EXTERNAL MODULE: ./build/script/pace.js
var pace = __nccwpck_require__(8895);
;// CONCATENATED MODULE: ./build/script/commands/tree.js
// The `tree` command.







const tree = {
    usage: '[-mode] [directory]',
    summary: 'print what is below a directory to stdout, sorted, one path on each line',
    detail: [
        'A directory ends in `/`, a link in `-> target`, and anything else but a file in its kind, as in `(fifo)`.',
        "`-mode` starts each line with the octal permissions. Links are not followed, and the test's `TMPDIR` is left out.",
    ],
    arity: [0, 2],
    role: 'prints',
    vet: parseTree,
    async run(state, args) {
        const { withModes, folder } = parseTree(args);
        const lines = [];
        await list(state, state.tidyPath(folder), '', withModes, lines);
        state.print((0,txtar_bytes/* toBytes */.ZJ)(lines.join('')));
    },
};
function parseTree(args) {
    const withModes = (0,operands/* takeFlags */.d4)(args, '-mode').size > 0;
    if (args.length > 1)
        throw new errors/* UsageError */.eb(`unexpected ${args[0] ?? ''}`);
    return { withModes, folder: args[0] ?? '.' };
}
async function list(state, folder, prefix, withModes, lines) {
    const names = (0,files/* withCause */.wD)(`cannot list ${folder}`, () => external_node_fs_.readdirSync((0,txtar_bytes/* toNative */.t$)(folder), { encoding: 'buffer' }));
    for (const name of names.sort((a, b) => a.compare(b)).map(txtar_bytes/* toText */.fE)) {
        await (0,pace/* pause */.v)();
        state.signal.throwIfAborted();
        const file = external_node_path_.join(folder, name);
        if (file === external_node_path_.join(state.workDir, state.dialect.tempFolder))
            continue;
        const stats = (0,files/* withCause */.wD)(`cannot look at ${file}`, () => external_node_fs_.lstatSync((0,txtar_bytes/* toNative */.t$)(file)));
        const mode = withModes
            ? `${(stats.isSymbolicLink() ? 0o777 : stats.mode & 0o777).toString(8).padStart(3, '0')} `
            : '';
        lines.push(`${mode}${prefix}${name}${state.abbreviate(kindOf(file, stats))}\n`);
        if (stats.isDirectory())
            await list(state, file, `${prefix}${name}/`, withModes, lines);
    }
}
function kindOf(file, stats) {
    if (stats.isSymbolicLink())
        return ` -> ${(0,txtar_bytes/* toText */.fE)(external_node_fs_.readlinkSync((0,txtar_bytes/* toNative */.t$)(file), 'buffer')).replaceAll(external_node_path_.sep, '/')}`;
    if (stats.isDirectory())
        return '/';
    return stats.isFile() ? '' : stats.isFIFO() ? ' (fifo)' : stats.isSocket() ? ' (socket)' : ' (device)';
}

// EXTERNAL MODULE: ./build/script/conditions.js + 2 modules
var conditions = __nccwpck_require__(1307);
;// CONCATENATED MODULE: ./build/script/vocabulary.js














/** Go's commands, and `unescape`, which `update` writes into scripts. No program takes their place. */
// prettier-ignore
const COMMANDS = {
    cat: cat, cd: cd, chmod: chmod, cmp: cmp, cmpenv: cmpenv, cp: cp, echo: echo, env: env, exec: exec/* exec */.m0, exists: exists, grep: grep, help: help, kill: kill, mkdir: mkdir, mv: mv, replace: replace, rm: rm, skip: skip,
    sleep: sleep, stderr: stderr, stdin: exec/* stdin */.bX, stdout: stdout, stop: stop, symlink: symlink, ttyin: exec/* ttyin */.n2, ttyout: ttyout, unescape: edit_unescape, unix2dos: unix2dos, unquote: unquote, wait: wait,
};
/** A new command goes here: a project may already have a program of its name, and then keeps it. */
const EXTRAS = {
    append: append,
    capture: capture,
    chomp: chomp,
    cmpjson: cmpjson,
    dos2unix: dos2unix,
    eventually: eventually,
    match: match,
    status: outcome_status,
    tree: tree,
};
const BUILT_IN_COMMANDS = new Map(Object.entries({ ...COMMANDS, ...EXTRAS }).sort(([a], [b]) => (a < b ? -1 : 1)));
const BUILT_IN = new Set(BUILT_IN_COMMANDS.values());
/** `programs` may be called without `exec`, unless one of `COMMANDS` has the name. */
function createVocabulary(programs = []) {
    const commands = new Map(BUILT_IN_COMMANDS);
    for (const name of programs)
        if (!Object.hasOwn(COMMANDS, name))
            commands.set(name, (0,exec/* programCommand */.OW)(name));
    return { commands, conditions: new Map(Object.entries(conditions/* CONDITIONS */.Vr)), families: conditions/* FAMILIES */.BU, programs };
}


/***/ }),

/***/ 1671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ literalWord),
/* harmony export */   D_: () => (/* binding */ roughWords),
/* harmony export */   Op: () => (/* binding */ bareText),
/* harmony export */   Vo: () => (/* binding */ expandWord),
/* harmony export */   XW: () => (/* binding */ quoteWord),
/* harmony export */   fT: () => (/* binding */ expand),
/* harmony export */   yM: () => (/* binding */ splitWords),
/* harmony export */   z3: () => (/* binding */ isBlank),
/* harmony export */   zc: () => (/* binding */ quotePattern)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3763);
// Splits a line into words, and expands variables in them.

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
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC('unterminated quoted argument', { hints: ["inside quotes, write '' for one '"] });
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
/** The word's text if none of it is quoted. */
function bareText(word) {
    return word?.length === 1 && !word[0]?.quoted ? word[0]?.text : undefined;
}
// As Go's os.Expand: `${any text}`, one special character, or a name. An unclosed `${` is dropped.
const VARIABLE = /\$(?:\{([^}]*)\}|([*#$@!?\d-])|(\w+))/g;
/** With `literal`, values are quoted so that a pattern matches their own text, as `${NAME@R}` always is. */
function expand(text, lookup, literal = false) {
    if (!text.includes('$'))
        return text;
    // After the last `}` no `${` is closed, and looking for the end of each would take quadratic time.
    const end = text.lastIndexOf('}') + 1;
    const closed = text.slice(0, end) + text.slice(end).replace(/\$[${]/g, (start) => (start === '${' ? '${}' : start));
    return closed.replace(VARIABLE, (_, braced, special, plain) => {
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
/** The word that a script writes for exactly this text. */
function quoteWord(text) {
    return /^[\w./+-]+$/.test(text) ? text : `'${text.replaceAll("'", "''")}'`;
}
/** A word that expands to exactly this text. */
function literalWord(text) {
    return [{ text, quoted: true }];
}
/** A line's command and arguments, split at spaces alone. It never throws, so it suits text that may be no script. */
function roughWords(line) {
    return line.replace(/^\s*(?:(?:\[\S+\]|[!?])\s+)*/, '').split(/\s+/);
}
/** Whether a line holds only space, and perhaps a comment. */
function isBlank(line) {
    return /^[ \t\r]*(?:#|$)/.test(line);
}


/***/ }),

/***/ 8553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  S: () => (/* binding */ binFolder),
  K: () => (/* binding */ callablePrograms)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/script/vocabulary.js + 13 modules
var vocabulary = __nccwpck_require__(3302);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./build/script/files.js
var files = __nccwpck_require__(1993);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __nccwpck_require__(4311);
;// CONCATENATED MODULE: ./build/suite/package-bin.js
// The programs of a Node package. npm links those of a project's dependencies, and never the project's own.






const PACKAGE_FILE = 'package.json';
/** Pairs of a name and an absolute path. Throws if the file cannot be read as JSON. */
function packagePrograms(manifest) {
    const text = (0,encoding/* decode */.D)(external_node_fs_.readFileSync(manifest)).clean.toString();
    const { name = '', bin } = (JSON.parse(text) ?? {});
    const table = typeof bin === 'string' && typeof name === 'string' ? { [name]: bin } : bin;
    return Object.entries(typeof table === 'object' ? (table ?? {}) : {}).flatMap(([key, file]) => 
    // As npm does, which drops a scope this way.
    typeof file === 'string' && external_node_path_.basename(key)
        ? [[external_node_path_.basename(key), external_node_path_.resolve(manifest, '..', file)]]
        : []);
}
/** A folder, which lasts as long as this process, with a script that starts each program. */
function linkPackage(manifest) {
    const programs = packagePrograms(manifest);
    if (programs.length === 0)
        throw new Error('it has no bin');
    const folder = external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'txtest-bin-'));
    process.on('exit', () => external_node_fs_.rmSync(folder, { recursive: true, force: true }));
    for (const [name, file] of programs) {
        // A script that started an absent file would only exit with 1, which `!` accepts.
        const head = (0,files/* withCause */.wD)(`build ${external_node_path_.relative('', file)} first`, () => external_node_fs_.readFileSync(file, 'latin1'));
        const interpreter = /^#! *(?:\S*env +(?:-S +)?)?([^\r\n]+)/.exec(head)?.[1] ?? 'node';
        const script = lookup/* WINDOWS */.CB
            ? `@${interpreter.replace(/^\S*\//, '')} "${file.replaceAll('%', '%%')}" %*\r\n`
            : `#!/bin/sh\nexec ${interpreter} '${file.replaceAll("'", "'\\''")}' "$@"\n`;
        external_node_fs_.writeFileSync(external_node_path_.join(folder, lookup/* WINDOWS */.CB ? `${name}.cmd` : name), script, { mode: 0o755 });
    }
    return folder;
}

// EXTERNAL MODULE: ./build/suite/setup-error.js
var setup_error = __nccwpck_require__(6601);
;// CONCATENATED MODULE: ./build/suite/bin.js
// What the `bin` and `programs` options give a test.







const linked = new Map();
/** What goes on `PATH` for an item of `bin`. */
function binFolder(given) {
    const absolute = external_node_path_.resolve(given);
    if (external_node_path_.basename(absolute) !== PACKAGE_FILE)
        return absolute;
    try {
        const folder = linked.get(absolute) ?? linkPackage(absolute);
        linked.set(absolute, folder);
        return folder;
    }
    catch (error) {
        throw new setup_error/* SetupError */.w(`bin: ${given} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`);
    }
}
/** The programs that may be called without `exec`. */
function callablePrograms(options) {
    const shadowed = options.programs.find((name) => Object.hasOwn(vocabulary/* COMMANDS */.Lo, name));
    if (shadowed) {
        throw new setup_error/* SetupError */.w(`programs: "${shadowed}" is a built-in command; call the program with: exec ${shadowed}`);
    }
    return [...options.programs, ...options.bin.flatMap(programsIn)];
}
/** Files that are not executable count too: starting one explains itself better than "unknown command". */
function programsIn(given) {
    const folder = binFolder(given);
    if (folder.includes(external_node_path_.delimiter)) {
        throw new setup_error/* SetupError */.w(`bin: "${given}" cannot go on PATH, because its path holds "${external_node_path_.delimiter}"`);
    }
    try {
        const entries = external_node_fs_.readdirSync(folder, { withFileTypes: true });
        return entries.filter((entry) => !entry.isDirectory()).flatMap((entry) => (0,lookup/* commandNames */.oQ)(entry.name));
    }
    catch (error) {
        throw new setup_error/* SetupError */.w(`${(0,errors/* causeOf */.rl)(error, `bin: cannot read "${given}"`)}; want a folder of programs, so build them first`);
    }
}


/***/ }),

/***/ 4815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ EXTRA_KEYS),
/* harmony export */   s: () => (/* binding */ SUITE_OPTIONS)
/* harmony export */ });
/** The options that each suite may have of its own. The others are the whole run's. */
const SUITE_OPTIONS = [
    'paths',
    'bin',
    'programs',
    'env',
    'secrets',
    'dialect',
    'format',
    'command',
    'reference',
    'expected',
    'compare',
    'diagnostics',
    'codes',
    'normalize',
    'features',
    'substitutions',
    'timeout',
    'retries',
    'strict',
    'continue',
    'short',
];
/** The keys that are not options, with what the schema says of each. */
const EXTRA_KEYS = {
    directory: 'The folder below `$WORK` in which files are unpacked and the script starts.',
    setup: 'Archives whose files and script come before each test.',
    commands: 'Commands, each a name and its lines of script. `$1`… and `$@` are the arguments.',
    conditions: 'Conditions, each a name and `true`, `false`, or a command that is asked once.',
    variants: 'Named sets of variables. Each test runs once with each.',
    plugins: 'JavaScript modules that export `commands`, `conditions` and a `setup` hook.',
};


/***/ }),

/***/ 3850:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ watchHome),
/* harmony export */   Nu: () => (/* binding */ checkBackend),
/* harmony export */   a7: () => (/* binding */ passedVariables),
/* harmony export */   ht: () => (/* binding */ hostVariable),
/* harmony export */   iH: () => (/* binding */ testEnvironment),
/* harmony export */   uO: () => (/* binding */ checkPatterns)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _process_koffi_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(527);
/* harmony import */ var _process_libc_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1372);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2250);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(2318);
/* harmony import */ var _script_cancel_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1490);
/* harmony import */ var _script_pattern_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6333);
/* harmony import */ var _script_slips_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5105);
/* harmony import */ var _script_variables_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(3895);
/* harmony import */ var _bin_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(8553);
/* harmony import */ var _option_types_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(3998);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(9467);
/* harmony import */ var _setup_error_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(6601);
// What a test sees of the host: a short allow-list, and what the options add.














// The runner finds a job's leftover processes by RUNNER_TRACKING_ID.
const PASSED_ON = [
    'GOCOVERDIR',
    'GORACE',
    'RUNNER_TRACKING_ID',
    ...(_process_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .CB ? ['SYSTEMROOT', 'COMSPEC', 'PATHEXT'] : []),
];
const PLACE = String.raw `\$(?:WORK|TXTEST_ROOT|\{(?:WORK|TXTEST_ROOT)\})`;
/** Before a slash, or as a whole item of a list. No other `$` is special in a value, which may be a password. */
const PLACES = new RegExp(String.raw `${PLACE}(?=[/\\])|(?<![^:;])${PLACE}(?![^:;])`, 'g');
/** The variables of the test in a given work directory, all but `TMPDIR`. */
function testEnvironment(options) {
    const base = [
        ['PATH', process.env.PATH ?? ''],
        ['HOME', _script_slips_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_HOME */ .cp],
        ['devnull', _process_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .CB ? 'NUL' : '/dev/null'],
        ['exe', _process_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .CB ? '.exe' : ''],
    ];
    if (_process_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .CB)
        base.push(['USERPROFILE', _script_slips_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_HOME */ .cp]);
    for (const name of PASSED_ON) {
        const value = process.env[name];
        if (value)
            base.push([name, value]);
    }
    if (options.project)
        base.push(['TXTEST_ROOT', options.project.root]);
    const root = options.project?.root ?? (0,_repository_js__WEBPACK_IMPORTED_MODULE_11__/* .projectRoot */ .YQ)();
    const bin = options.bin.map(_bin_js__WEBPACK_IMPORTED_MODULE_9__/* .binFolder */ .S);
    return (workDir) => {
        const env = new _script_variables_js__WEBPACK_IMPORTED_MODULE_8__/* .Variables */ .u([['WORK', workDir], ...base]);
        for (const { name, value } of options.env) {
            // The redactor knows a secret only as it was written.
            const expanded = options.secrets.includes(name)
                ? value
                : value?.replace(PLACES, (place) => (place.includes('WORK') ? workDir : root));
            env.set(name, expanded ?? hostVariable(name) ?? '');
        }
        env.set('PATH', [...bin, env.get('PATH')].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter));
        return env.entries();
    };
}
/** Call it before a run. Its result gives a warning if a test has since made the home that must not exist. */
function watchHome() {
    const existed = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(_script_slips_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_HOME */ .cp);
    return () => !existed && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(_script_slips_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_HOME */ .cp)
        ? `a program made ${_script_slips_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_HOME */ .cp}, as root may, and tests now share it: remove it, and set HOME=$WORK with env`
        : undefined;
}
/** With `$WORK` and `$TXTEST_ROOT` as they were written. */
function passedVariables(options) {
    return options.env.map(({ name, value }) => [name, value ?? hostVariable(name) ?? '']);
}
function hostVariable(name) {
    return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}
async function checkPatterns({ normalize, diagnostics }) {
    const patterns = [
        ...normalize.map(({ pattern }) => ['normalize', pattern]),
        ...(diagnostics ? [['diagnostics', diagnostics]] : []),
    ];
    for (const [name = '', pattern = ''] of patterns) {
        await (0,_script_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .findMatches */ .Np)(pattern, Buffer.alloc(0), 'any', _script_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .NEVER_ABORTED */ .d).catch((error) => {
            throw new _setup_error_js__WEBPACK_IMPORTED_MODULE_12__/* .SetupError */ .w(`${name}: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_13__/* .messageOf */ .bD)(error)}`);
        });
    }
}
function checkBackend() {
    const wanted = process.env[_process_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKEND_VARIABLE */ .Wi];
    if (!wanted)
        return;
    (0,_option_types_js__WEBPACK_IMPORTED_MODULE_10__/* .parseValue */ .$x)(_process_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKEND_VARIABLE */ .Wi, (0,_option_types_js__WEBPACK_IMPORTED_MODULE_10__/* .choiceForm */ .Iv)(_process_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKENDS */ .A7), wanted);
    try {
        (0,_process_libc_js__WEBPACK_IMPORTED_MODULE_3__/* .nativeLibc */ .Sv)();
    }
    catch (error) {
        throw new _setup_error_js__WEBPACK_IMPORTED_MODULE_12__/* .SetupError */ .w(`${_process_koffi_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKEND_VARIABLE */ .Wi}: ${wanted} cannot load here: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_13__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 3998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ parseValue),
/* harmony export */   IQ: () => (/* binding */ withDefault),
/* harmony export */   Iv: () => (/* binding */ choiceForm),
/* harmony export */   L$: () => (/* binding */ toggle),
/* harmony export */   QD: () => (/* binding */ textForm),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _setup_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6601);
// The kinds of value that options take, and how text becomes a checked value.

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
    throw new _setup_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w(`${name}: invalid value ${JSON.stringify(form.show?.(text) ?? text)}; want ${form.wanted}`);
}
/** If it is given more than once, the last counts. `fallback` only describes what happens without it. */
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
    const entries = Object.entries(table).map(([name, option]) => [name, option.read(name, given(name))]);
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 6615:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y3: () => (/* binding */ CONFIG_OPTIONS),
  PV: () => (/* binding */ DEFAULT_CONFIG),
  lw: () => (/* binding */ OPTIONS)
});

// UNUSED EXPORTS: DEFAULT_PLAN_FILE, MERGE_OPTIONS, PLAN_OPTIONS

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/formats/index.js + 1 modules
var formats = __nccwpck_require__(2693);
// EXTERNAL MODULE: ./build/formats/signs.js
var signs = __nccwpck_require__(5701);
;// CONCATENATED MODULE: ./build/results/reports.js
// The list of reports that are files. Each is an option, an input and an output, and a file of the artifact.
// The module of its name in report/writers/ writes it.
/** Quickest first, in case time runs out. */
const LIST = {
    json: { summary: 'the results as JSON', fileName: 'results.json' },
    junit: { summary: 'the JUnit XML', fileName: 'junit.xml' },
    patch: { summary: 'the patch that accepts new output, for `git apply`', fileName: 'update.patch' },
    html: { summary: 'the report that opens in a browser', fileName: 'report.html' },
    bundle: {
        summary: 'the gzipped tar of the failed work directories',
        fileName: 'bundle.tar.gz',
        needsScenes: true,
    },
};
const REPORTS = LIST;
const REPORT_NAMES = Object.keys(LIST);
/** A value for each report, by its name. */
function perReport(valueOf) {
    const entries = REPORT_NAMES.map((name) => [name, valueOf(REPORTS[name], name)]);
    return Object.fromEntries(entries);
}

// EXTERNAL MODULE: ./build/script/dialects.js
var dialects = __nccwpck_require__(9275);
// EXTERNAL MODULE: ./build/script/duration.js
var duration = __nccwpck_require__(9696);
// EXTERNAL MODULE: ./build/suite/option-types.js
var option_types = __nccwpck_require__(3998);
;// CONCATENATED MODULE: ./build/suite/format-options.js
// The options that only formats other than txtar read.

const RULE = {
    placeholder: 'RULE',
    wanted: 'PATTERN => REPLACEMENT, where the replacement may be empty',
    parse(text) {
        const [, pattern, replacement = ''] = /^(.+?) =>(?: (.*))?$/s.exec(text) ?? [];
        return pattern ? { pattern, replacement } : undefined;
    },
};
const SUBSTITUTION = {
    placeholder: 'NAME=VALUE',
    wanted: 'NAME=value',
    parse(text) {
        const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
        return name ? { name, value } : undefined;
    },
};
const RANGE = {
    placeholder: 'N-M',
    wanted: 'a range of numbers, such as 0-699',
    parse(text) {
        const [, least, most] = /^(\d+)-(\d+)$/.exec(text) ?? [];
        return Number(least) <= Number(most) ? { least: Number(least), most: Number(most) } : undefined;
    },
};
const FORMAT_OPTIONS = {
    command: (0,option_types/* optional */.lq)('The program that gets each case: as the file `{}`, or else on standard input.', (0,option_types/* textForm */.QD)('WORDS')),
    reference: (0,option_types/* optional */.lq)('A second such program, whose output must agree with that of `command`.', (0,option_types/* textForm */.QD)('WORDS')),
    expected: (0,option_types/* optional */.lq)("Where a test's expected output is, from the test's folder; `{}` is its name without the ending.", (0,option_types/* textForm */.QD)('TEMPLATE'), "the format's own place"),
    compare: (0,option_types/* optional */.lq)('How txtartesting compares output.', (0,option_types/* choiceForm */.Iv)(['text', 'json']), '`text`'),
    diagnostics: (0,option_types/* optional */.lq)("A pattern with named groups that reads the compiler's diagnostics.", (0,option_types/* textForm */.QD)('PATTERN')),
    codes: (0,option_types/* optional */.lq)('The numbers of the diagnostics to check.', RANGE, 'all'),
    normalize: (0,option_types/* list */.p_)('`PATTERN => REPLACEMENT`, applied to output before it is compared.', RULE),
    features: (0,option_types/* list */.p_)("What holds for lit's `REQUIRES`, `UNSUPPORTED` and `XFAIL`, and for `ignore-` and `only-` in UI tests.", (0,option_types/* textForm */.QD)('NAME')),
    substitutions: (0,option_types/* list */.p_)("lit's substitutions, such as `%cc=clang`, and Rust lit's constants.", SUBSTITUTION),
};

;// CONCATENATED MODULE: ./build/suite/options.js
// Every option that the CLI and the action share. Flags, inputs, `action.yml` and the reference derive from this.








const DURATION = {
    placeholder: 'DURATION',
    wanted: 'a duration above zero with a unit, such as 90s or 2m',
    parse(text) {
        const ms = (0,duration/* parseDuration */.E)(text) ?? 0;
        return ms > 0 ? { ms: Math.min(ms, duration/* LONGEST_TIMER_MS */.M), text } : undefined;
    },
};
const DELAY = {
    ...DURATION,
    wanted: 'a duration with a unit, such as 30s',
    parse: (text) => ((0,duration/* parseDuration */.E)(text) === 0 ? { ms: 0, text } : DURATION.parse(text)),
};
const SHARD = {
    placeholder: 'I/N',
    wanted: 'a shard and the number of shards, such as 2/4, counting from 1; or a value from a plan',
    parse(text) {
        const [, index = 0, count = 0, plan] = /^(\d{1,9})\/(\d{1,9})(?:@([\da-f]{16}))?$/.exec(text) ?? [];
        return +index >= 1 && +index <= +count ? { index: +index, count: +count, plan } : undefined;
    },
};
const RETRIES = {
    ...option_types/* COUNT */.i2,
    wanted: 'a whole number from 0 up',
    parse: (text) => (text === '0' ? 0 : option_types/* COUNT */.i2.parse(text)),
};
const SHARDS = {
    placeholder: 'N|auto',
    wanted: `auto, or ${option_types/* COUNT */.i2.wanted}`,
    parse: (text) => (text === 'auto' ? text : option_types/* COUNT */.i2.parse(text)),
};
const DEFAULT_CONFIG = 'txtest.yaml';
const DEFAULT_PLAN_FILE = 'txtest-plan.json';
/** A later line of a secret that was pasted into the list, rather than a name. */
const SPILLED = /^(?:-----|[^=]*[+/]|(?=[^=]*[a-z])(?=[^=]*\d)[^\W_]{20,}(?:=|$))/;
const VARIABLE = {
    placeholder: 'NAME[=VALUE]',
    wanted: 'NAME=value or NAME, but not WORK; pass a value of several lines by its name alone',
    parse(text) {
        const [, name, value] = /^([^\s=]+)(?:=(.*))?$/s.exec(text) ?? [];
        return name && name !== 'WORK' && !SPILLED.test(name) ? { name, value } : undefined;
    },
    show: (text) => (SPILLED.test(text) ? '…' : text.replace(/=.*/s, '=…')),
};
const PROGRAM = {
    placeholder: 'NAME',
    wanted: 'the name of one program, without a folder',
    parse: (text) => (/^[^\s/\\,]+$/.test(text) ? text : undefined),
};
const OUTPUT_FILE = {
    placeholder: 'FILE',
    wanted: 'a file whose name is not that of a test',
    // `--json *.txtar` is a forgotten name, and must not cost the first test.
    parse: (text) => (text === '' || text === '-' || (0,signs/* isScriptByName */.cP)(external_node_path_.resolve(text)) ? undefined : text),
};
const REPORT_OPTIONS = perReport(({ summary }) => (0,option_types/* optional */.lq)(`Where to write ${summary}.`, OUTPUT_FILE));
const MERGED_REPORT_OPTIONS = Object.fromEntries(REPORT_NAMES.flatMap((name) => (REPORTS[name].needsScenes ? [] : [[name, REPORT_OPTIONS[name]]])));
const OPTIONS = {
    config: (0,option_types/* optional */.lq)('The configuration file.', (0,option_types/* textForm */.QD)('FILE'), `\`${DEFAULT_CONFIG}\`, here or above in the repository`),
    paths: (0,option_types/* list */.p_)('Files, folders and globs to run; `!glob` excludes.', (0,option_types/* textForm */.QD)('PATH'), 'every `*.txtar`, and `*.txt` under `testdata/script` or `testdata/scripts`'),
    filter: (0,option_types/* optional */.lq)('Run only the tests whose id matches this pattern.', (0,option_types/* textForm */.QD)('PATTERN')),
    shard: (0,option_types/* optional */.lq)('Run one share of the tests, such as `2/4`, or a value from a plan.', SHARD),
    plan: (0,option_types/* optional */.lq)("The plan's file.", OUTPUT_FILE, `\`${DEFAULT_PLAN_FILE}\`; in the action, an artifact`),
    name: (0,option_types/* optional */.lq)('Tells steps and matrix legs apart. The shards of one suite share it.', (0,option_types/* textForm */.QD)('NAME')),
    timings: (0,option_types/* optional */.lq)('A file of durations, or an earlier results file.', (0,option_types/* textForm */.QD)('FILE'), 'in the action, its cache'),
    'save-timings': (0,option_types/* optional */.lq)("A file of durations to add this run's to.", OUTPUT_FILE),
    bin: (0,option_types/* list */.p_)('Folders put first on `PATH`, or a `package.json` for its `bin`. Their programs may be called without `exec`.', (0,option_types/* textForm */.QD)('FOLDER')),
    programs: (0,option_types/* list */.p_)('Other programs that may be called without `exec`.', PROGRAM),
    env: (0,option_types/* list */.p_)("Variables for the tests: `NAME=value`, or `NAME` to pass the host's value. A value may use `$WORK` and `$TXTEST_ROOT`.", VARIABLE),
    secrets: (0,option_types/* list */.p_)('Names of variables to redact, besides those that look like secrets.', (0,option_types/* textForm */.QD)('NAME')),
    dialect: (0,option_types/* withDefault */.IQ)("Which of Go's two engines to follow where they disagree.", (0,option_types/* choiceForm */.Iv)(Object.keys(dialects/* DIALECTS */.O)), 'testscript'),
    format: (0,option_types/* optional */.lq)("The files' format.", { ...(0,option_types/* choiceForm */.Iv)(Object.keys(formats/* FORMATS */.h)), placeholder: 'FORMAT' }, 'told from the name, then the content'),
    ...FORMAT_OPTIONS,
    timeout: (0,option_types/* withDefault */.IQ)('Time limit for each test, such as `90s` or `2m`.', DURATION, '5m'),
    jobs: (0,option_types/* optional */.lq)('Tests to run at once.', option_types/* COUNT */.i2, 'the number of cores, and at least 2'),
    retries: (0,option_types/* withDefault */.IQ)('How often to run a failed test again. One that then passes is reported as flaky.', RETRIES, '0'),
    update: (0,option_types/* toggle */.L$)('Rewrite the expected sections that differ.'),
    strict: (0,option_types/* toggle */.L$)('Fail a test that has a warning.'),
    continue: (0,option_types/* toggle */.L$)('Go on with a script after a line fails.'),
    'fail-fast': (0,option_types/* toggle */.L$)('Start no more tests after one fails.'),
    short: (0,option_types/* toggle */.L$)('Make `[short]` hold, and `[net]` not.'),
    'keep-work': (0,option_types/* toggle */.L$)('Keep the work directories, and print where they are.'),
    verbose: (0,option_types/* toggle */.L$)('Log every command of every test, and make `[verbose]` hold.'),
    ...REPORT_OPTIONS,
};
const { config, ...configurable } = OPTIONS;
const { paths, filter, plan, name: options_name, timings } = OPTIONS;
const PLAN_OPTIONS = {
    config,
    format: OPTIONS.format,
    paths,
    filter,
    plan,
    name: options_name,
    timings,
    shards: (0,option_types/* withDefault */.IQ)('How many shards to plan; `auto` takes the fewest that meet `target`.', SHARDS, 'auto'),
    target: (0,option_types/* withDefault */.IQ)('How long a shard should take under `auto`, with its start-up.', DURATION, '5m'),
    startup: (0,option_types/* withDefault */.IQ)("How long a shard's job takes before its first test.", DELAY, '30s'),
    jobs: (0,option_types/* optional */.lq)('Tests that each shard will run at once.', option_types/* COUNT */.i2, '`2`'),
};
const MERGE_OPTIONS = {
    config,
    paths,
    legs: (0,option_types/* list */.p_)('Names of legs that must have reported.', (0,option_types/* textForm */.QD)('NAME')),
    ...MERGED_REPORT_OPTIONS,
    'save-timings': OPTIONS['save-timings'],
};
const { shards, target, startup } = PLAN_OPTIONS;
const CONFIG_OPTIONS = { ...configurable, shards, target, startup, legs: MERGE_OPTIONS.legs };


/***/ }),

/***/ 9467:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Vf: () => (/* binding */ gitIgnored),
/* harmony export */   YQ: () => (/* binding */ projectRoot),
/* harmony export */   df: () => (/* binding */ slashed)
/* harmony export */ });
/* unused harmony exports GIT_SETTINGS, findGit */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2250);
// What Git says about where a file is, and whether it is ignored.



/** In a container the checkout belongs to another user. The monitor is the one program it could have Git start. */
const GIT_SETTINGS = ['-c', 'safe.directory=*', '-c', 'core.fsmonitor=false'];
/** A whole path, because on Windows Node would try the current directory first, and so run the checkout's git.exe. */
function findGit() {
    return (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .CB ? 'git.exe' : 'git', process.env.PATH ?? '', '');
}
function slashed(file) {
    return _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .CB ? file.replaceAll('\\', '/') : file;
}
/** The nearest folder with a `.git`, from `folder` up to `ceiling` or the top. */
function repositoryRoot(folder, ceiling) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder);
    return folder === ceiling || parent === folder ? undefined : repositoryRoot(parent, ceiling);
}
function projectRoot() {
    return repositoryRoot(process.cwd()) ?? process.cwd();
}
/**
 * The ignored files and folders below `folder`, as absolute paths. Git is asked because a tracked file is
 * never ignored, whatever the patterns say. Without Git nothing is, so more tests run rather than fewer.
 */
async function gitIgnored(folder) {
    const program = repositoryRoot(folder) && findGit();
    if (!program)
        return new Set();
    const { spawnSync } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 19));
    const query = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    const git = spawnSync(program, [...GIT_SETTINGS, ...query], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: Infinity,
    });
    const entries = git.status === 0 ? git.stdout.split('\0').filter(Boolean) : [];
    const ignored = new Set(entries.map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, entry)));
    // An ignored folder that was asked for by name is searched whole.
    return ignored.has(folder) ? new Set() : ignored;
}


/***/ }),

/***/ 6601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ SetupError)
/* harmony export */ });
// The error that keeps a run from starting.
/** Wrong usage, or nothing to run. Its message is all that the user needs: no stack trace follows. */
class SetupError extends Error {
    where;
    /** `where` is the line of the configuration file that is at fault, and starts the message. */
    constructor(message, where) {
        super(where ? `${where.file}:${where.line}: ${message}` : message);
        this.where = where;
    }
}


/***/ }),

/***/ 246:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jh: () => (/* binding */ replaceSections),
/* harmony export */   qg: () => (/* binding */ parse),
/* harmony export */   xY: () => (/* binding */ hasMarker)
/* harmony export */ });
/* unused harmony exports format, isSectionName */
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2187);
// The txtar format: a comment, then sections that each follow a `-- name --` line.

const OPEN = Buffer.from('-- ');
const NEWLINE = Buffer.of(_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF);
/** Any bytes are an archive. As in Go, a last line without a newline gets one. */
function parse(bytes) {
    const sections = [];
    let marker = findMarker(bytes, 0);
    const comment = withFinalNewline(bytes.subarray(0, marker?.start));
    let line = 1;
    let counted = 0;
    while (marker) {
        line += (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(bytes, counted, marker.start);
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
/** The inverse of `parse`, provided that no data holds a marker line. */
function format(archive) {
    const sections = archive.sections.flatMap(({ name, data }) => [
        toBytes(`-- ${name} --\n`),
        withFinalNewline(data),
    ]);
    return Buffer.concat([withFinalNewline(archive.comment), ...sections]);
}
/** Gives some sections of `parse(bytes)` new data and changes no other byte. */
function replaceSections(bytes, changes) {
    const parts = [];
    let kept = 0;
    for (const [section, data] of [...changes].sort(([a], [b]) => a.start - b.start)) {
        parts.push(withFinalNewline(bytes.subarray(kept, section.start)), data);
        kept = section.end;
    }
    return Buffer.concat([...parts, bytes.subarray(kept)]);
}
/** Whether a marker with this name reads back as it. */
function isSectionName(name) {
    return name !== '' && name === name.trim() && !name.includes('\n');
}
function hasMarker(data) {
    return findMarker(data, 0) !== undefined;
}
function findMarker(bytes, from) {
    for (let start = bytes.indexOf(OPEN, from); start >= 0;) {
        const end = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(bytes, start);
        const name = start === 0 || bytes[start - 1] === _bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? markerName(bytes, start, end) : '';
        if (name)
            return { name, start, end };
        start = bytes.indexOf(OPEN, end);
    }
    return undefined;
}
function markerName(bytes, start, end) {
    const lineBreak = bytes[end - 1] !== _bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? 0 : bytes[end - 2] === _bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR ? 2 : 1;
    const rest = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(start + OPEN.length, end - lineBreak));
    return rest.endsWith(' --') ? rest.slice(0, -3).trim() : '';
}
function withFinalNewline(data) {
    return data.length === 0 || data[data.length - 1] === _bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? data : Buffer.concat([data, NEWLINE]);
}


/***/ }),

/***/ 2187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ CR),
/* harmony export */   Dn: () => (/* binding */ countNewlines),
/* harmony export */   LF: () => (/* binding */ LF),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   Yd: () => (/* binding */ asBytes),
/* harmony export */   ZJ: () => (/* binding */ toBytes),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   kd: () => (/* binding */ lineEnd),
/* harmony export */   t$: () => (/* binding */ toNative),
/* harmony export */   wg: () => (/* binding */ EMPTY)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
// Bytes ⇄ strings without loss: a byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF.

const EMPTY = Buffer.alloc(0);
const LF = 0x0a;
const CR = 0x0d;
const STRAY_BASE = 0xdc00;
// Read as Latin-1: a run of well-formed sequences of several bytes, or one byte that is in none.
const NOT_ASCII = /(?:(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]){1,256}|[\x80-\xff]/g;
function toText(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes
        .toString('latin1')
        .replace(NOT_ASCII, (run) => run.length === 1
        ? String.fromCharCode(STRAY_BASE + run.charCodeAt(0))
        : Buffer.from(run, 'latin1').toString());
}
function toBytes(text) {
    if (text.isWellFormed())
        return Buffer.from(text);
    const parts = text.split(/([\udc80-\udcff])/u);
    return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))));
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
/** The offset at which the line holding `offset` starts. */
function lineStart(bytes, offset) {
    return offset === 0 ? 0 : bytes.lastIndexOf(LF, offset - 1) + 1;
}
/** The offset just past the line holding `offset`, with its newline. */
function lineEnd(bytes, offset) {
    return bytes.indexOf(LF, offset) + 1 || bytes.length;
}


/***/ }),

/***/ 4311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2187);
// Undoes what editors and Windows checkouts do to a whole file (a byte-order mark, UTF-16, CRLF), reversibly.

const same = (bytes) => bytes;
const toUtf16 = (bytes) => Buffer.from(bytes.toString(), 'utf16le');
const PLAIN = { mark: _bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, decode: same, encode: same };
const MARKED = [
    { ...PLAIN, mark: Buffer.of(0xef, 0xbb, 0xbf) },
    { mark: Buffer.of(0xff, 0xfe), decode: (bytes) => fromUtf16(bytes, 'utf-16le'), encode: toUtf16 },
    {
        mark: Buffer.of(0xfe, 0xff),
        decode: (bytes) => fromUtf16(bytes, 'utf-16be'),
        encode: (bytes) => toUtf16(bytes).swap16(),
    },
];
/** Throws, naming the cause, when the file cannot be text with lines. */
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
/** Either kind would read as one long comment, or as garbage, and test nothing. */
function refuseUnreadable(text) {
    if (text[0] === 0 || text[1] === 0) {
        throw new Error('the file is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8');
    }
    if (!text.includes(_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF) && text.subarray(0, -1).includes(_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR)) {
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
    let at = text.indexOf(_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF);
    if (at < 0)
        return false;
    for (; at >= 0; at = text.indexOf(_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF, at + 1))
        if (text[at - 1] !== _bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR)
            return false;
    return true;
}
function replaceAll(bytes, from, to) {
    return Buffer.from(bytes.toString('latin1').replaceAll(from, to), 'latin1');
}


/***/ }),

/***/ 4361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ry: () => (/* binding */ protectionFor),
/* harmony export */   ih: () => (/* binding */ escape),
/* harmony export */   x4: () => (/* binding */ unescape)
/* harmony export */ });
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(246);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2187);
// Escaping lets a section hold any bytes as readable text: `\\`, `\r`, `\xNN`, and `\` for "no newline here".


// What editors, terminals and Git damage or hide: controls other than tab and newline, and bytes outside UTF-8.
const FRAGILE = /(?![\t\n])[\p{Cc}\p{Cs}]/u;
const ESCAPED = new RegExp(`${FRAGILE.source}|\\\\|(?<![^\\n])-(?=- )`, 'gu');
/** What it takes to store `data` in a section, if anything. */
function protectionFor(data) {
    if ((data.length > 0 && data.at(-1) !== _bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF) || FRAGILE.test((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(data)))
        return 'escape';
    return (0,_archive_js__WEBPACK_IMPORTED_MODULE_0__/* .hasMarker */ .xY)(data) ? 'quote' : undefined;
}
/** The result needs no protection. */
function escape(data) {
    const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(data).replace(ESCAPED, (char) => {
        if (char === '\\')
            return '\\\\';
        return char === '\r' ? '\\r' : (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(char).toString('hex').replace(/../g, '\\x$&');
    });
    return Buffer.from(text === '' || text.endsWith('\n') ? text : `${text}\\\n`);
}
const SIMPLE = { '\\': '\\', r: '\r', t: '\t', n: '\n', '\n': '' };
/** Undefined if a backslash starts no escape. `\t` and `\n` are read too, though never written. */
function unescape(data) {
    const invalid = [];
    const text = data.toString('latin1').replace(/\\(x[\da-fA-F]{2}|.?)/gs, (_, code) => {
        if (code.length === 3)
            return String.fromCharCode(parseInt(code.slice(1), 16));
        if (!(code in SIMPLE))
            invalid.push(code);
        return SIMPLE[code] ?? '';
    });
    return invalid.length > 0 ? undefined : Buffer.from(text, 'latin1');
}


/***/ }),

/***/ 3700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ unquote),
/* harmony export */   h: () => (/* binding */ quote)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2187);
// Quoting lets a section hold marker lines: every line gets a leading `>`.

const QUOTE = 0x3e;
/** `data` must be empty or end in a newline. */
function quote(data) {
    if (data.length === 0)
        return data;
    return Buffer.from(`>${data.toString('latin1').replace(/\n(?!$)/g, '\n>')}`, 'latin1');
}
/** Undefined when `data` is not quoted text. */
function unquote(data) {
    if (data.length === 0)
        return data;
    if (data[0] !== QUOTE || data[data.length - 1] !== _bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
        return undefined;
    return Buffer.from(data.toString('latin1', 1).replaceAll('\n>', '\n'), 'latin1');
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
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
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
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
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

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  N$: () => (/* reexport */ Engine),
  g7: () => (/* reexport */ ScriptFailure),
  GZ: () => (/* reexport */ boolCondition),
  kJ: () => (/* reexport */ cachedCondition),
  Ln: () => (/* reexport */ onceCondition),
  Sd: () => (/* reexport */ prefixCondition),
  DM: () => (/* reexport */ program),
  ZT: () => (/* reexport */ testScripts)
});

// EXTERNAL MODULE: ./build/script/plugin.js
var script_plugin = __nccwpck_require__(5491);
// EXTERNAL MODULE: ./build/script/vocabulary.js + 13 modules
var vocabulary = __nccwpck_require__(3302);
// EXTERNAL MODULE: ./build/suite/option-types.js
var option_types = __nccwpck_require__(3998);
// EXTERNAL MODULE: ./build/suite/options.js + 2 modules
var suite_options = __nccwpck_require__(6615);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
;// CONCATENATED MODULE: ./build/results/types.js
const STATUSES = (/* unused pure expression or super */ null && (['passed', 'failed', 'skipped', 'not-run']));
/** By code unit, so that the order is the same in every locale. */
function byId(a, b) {
    return a.id < b.id ? -1 : 1;
}

// EXTERNAL MODULE: ./build/script/pace.js
var pace = __nccwpck_require__(8895);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
;// CONCATENATED MODULE: ./build/results/redact.js
// Hides secret values. Redact before cutting or escaping text: afterwards a secret may not be recognisable.
const MASK = '***';
/** Shorter fragments of a secret would match ordinary text. */
const MIN_FRAGMENT = 6;
/** Each form costs a search of all output, so only a secret up to this size is looked for in pieces. */
const MAX_WRAPPED = 256;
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
    /** Returns `bytes` itself when it holds no secret. */
    bytes(bytes) {
        return this.encoded.reduce((rest, form) => {
            if (!rest.includes(form))
                return rest;
            return Buffer.from(rest.toString('latin1').replaceAll(form.toString('latin1'), MASK), 'latin1');
        }, bytes);
    }
}
/** A secret as programs commonly print it, and as txtest quotes it in patterns and shell commands. */
function formsOf(secret) {
    const bytes = Buffer.from(secret);
    const pieces = [secret, ...secret.split(/[\r\n]+/).map((line) => line.trim())];
    const derived = pieces.flatMap((piece) => [
        piece,
        JSON.stringify(piece).slice(1, -1),
        JSON.stringify(piece)
            .slice(1, -1)
            .replace(/[^ -~]/g, (char) => `\\u${hex(char).padStart(4, '0')}`),
        encodeURIComponent(piece.toWellFormed()),
        encodeURIComponent(piece.toWellFormed()).replace(/[!'()*]/g, (char) => `%${hex(char).toUpperCase()}`),
        piece.replaceAll("'", "'\\''"),
        piece.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&'),
    ]);
    // Inside longer base64 text, such as a Basic credential, a secret starts at one of three alignments.
    const base64 = [0, 1, 2].map((skip) => bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3)));
    // Long base64 is wrapped, so it is also looked for in pieces, of which only one on each line is broken.
    const wrapped = bytes.length > MAX_WRAPPED ? [] : base64.flatMap((text) => text.match(/.{12}/g) ?? []);
    const fragments = [...derived, ...base64, ...wrapped, bytes.toString('base64')];
    return [secret, ...fragments.filter((form) => form.length >= MIN_FRAGMENT)];
}
function hex(char) {
    return char.charCodeAt(0).toString(16);
}

// EXTERNAL MODULE: ./build/script/dialects.js
var dialects = __nccwpck_require__(9275);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/formats/index.js + 1 modules
var formats = __nccwpck_require__(2693);
// EXTERNAL MODULE: ./build/formats/signs.js
var signs = __nccwpck_require__(5701);
;// CONCATENATED MODULE: ./build/formats/detect.js
// Tells a file's format by asking each entry of the list in turn.



/** Throws for a file that is not understood, which must never pass. */
function detectFormat(name, source, { command, reference }) {
    // A script from standard input has no name to go by.
    const file = external_node_path_.resolve(external_node_path_.basename(name) === '<stdin>' ? 'stdin.txtar' : name);
    let text;
    const candidate = {
        path: file,
        folder: external_node_path_.basename(external_node_path_.dirname(file)),
        ending: external_node_path_.extname(file).toLowerCase(),
        source,
        get text() {
            return (text ??= source.toString('latin1'));
        },
        hasCommand: Boolean(command),
        hasReference: Boolean(reference),
    };
    const entry = formats/* FORMAT_LIST */.v.find(({ claims }) => claims(candidate));
    if (entry)
        return entry.name;
    if (['.txt', ''].includes(candidate.ending) || (0,signs/* scriptLines */.PN)(source).length > 0)
        return 'txtar';
    throw (0,signs/* unrecognised */.lw)('it has no script and no RUN line');
}

// EXTERNAL MODULE: ./build/results/text.js
var results_text = __nccwpck_require__(2318);
;// CONCATENATED MODULE: ./build/results/log.js

const MAX_LINE = 1000;
const HEAD_STEPS = 20;
const MAX_STEPS = 200;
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
        if (steps.length > MAX_STEPS && oldest && next) {
            next.omittedBefore = (oldest.omittedBefore ?? 0) + 1;
            steps.splice(HEAD_STEPS, 1);
        }
    }
    /** The current step as a shell command. A lasting one changes the state that later phases start in. */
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
    /** Returns a function that forgets the steps and boxes recorded since. */
    checkpoint() {
        const { steps } = this.current;
        const [count, last] = [steps.length, steps.at(-1)];
        const boxes = last?.boxes.length ?? 0;
        return () => {
            steps.splice(count);
            last?.boxes.splice(boxes);
        };
    }
    fail(line, why) {
        const failure = { line, ...why, message: this.cleanLine(why.message) };
        if (why.evidence)
            failure.evidence = why.evidence.map((box) => this.cleanBox(box));
        if (why.command)
            failure.command = this.cleanLine(why.command);
        if (why.args)
            failure.args = why.args.slice(0, MAX_STEPS).map((arg) => this.cleanLine(arg));
        if (why.hints)
            failure.hints = why.hints.map((hint) => this.cleanLine(hint));
        const step = this.current.steps.at(-1);
        if (step?.line === line)
            failure.source = this.cleanLine(step.source);
        // Expected text comes after its command, and so does its failure in the log.
        if (step && step.line <= line)
            (step.failures ??= []).push(this.failures.length);
        this.failures.push(failure);
        this.phaseFailed = true;
    }
    /** For what passes while testing nothing. */
    warn(line, message) {
        if (this.settings.strict)
            this.fail(line, { message, hints: ['strict makes this warning a failure'] });
        else
            this.warnings.push({ line, message: this.cleanLine(message) });
    }
    /** Ends the record. An interrupted test keeps its last phase, to show how far it came. */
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
            phase.prelude = this.lasting.slice(0, this.lastingAtStart).slice(-MAX_STEPS);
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
    /** A command that had to be cut becomes a comment, so that pasting it runs nothing else. */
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

// EXTERNAL MODULE: ./build/script/errors.js
var errors = __nccwpck_require__(3763);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __nccwpck_require__(4311);
;// CONCATENATED MODULE: ./build/suite/attempt.js
// One run of a test's source, in a new work directory and under the time limit.








async function attemptTest(context, test, { bytes, companions }, update) {
    const { options, interrupt } = context;
    const log = new Log(context.logSettings);
    const controller = new AbortController();
    const { signal } = controller;
    (0,external_node_events_.setMaxListeners)(0, signal);
    const cancelTimer = startTimer(options.timeout.ms, () => {
        const hints = ['if the test is only slow, raise the timeout option'];
        controller.abort(new errors/* ScriptError */.mC(`timed out after ${options.timeout.text}`, { timedOut: true, hints }));
    });
    const callOff = () => controller.abort(interrupt.reason);
    interrupt.addEventListener('abort', callOff);
    if (interrupt.aborted)
        callOff();
    const started = performance.now();
    let workDir;
    try {
        const source = (0,encoding/* decode */.D)(bytes).clean;
        const file = external_node_path_.resolve(test.path);
        const format = await formats/* FORMATS */.h[options.format ?? detectFormat(file, source, options)]();
        workDir = context.workDirs.create(test.file);
        const env = context.env(workDir);
        const task = { name: test.id, file: test.path, path: file, caseIndex: test.caseIndex, companions };
        const outcome = await format.run(source, { ...task, workDir, env, log, signal, update }, context.settings);
        return { ...outcome, log, workDir, durationMs: Math.round(performance.now() - started) };
    }
    catch (error) {
        return { ...failedAttempt(log, error), workDir };
    }
    finally {
        cancelTimer();
        interrupt.removeEventListener('abort', callOff);
    }
}
const SUSPENDED_MS = 1000;
/** A timer that fires very late means that txtest was suspended, so the test gets its time once more. */
function startTimer(ms, expire) {
    const due = performance.now() + ms;
    let timer = setTimeout(() => {
        if (performance.now() - due > SUSPENDED_MS)
            timer = setTimeout(expire, ms);
        else
            expire();
    }, ms);
    return () => clearTimeout(timer);
}
/** For what goes wrong outside any line. */
function failedAttempt(log, error) {
    log.fail(1, error instanceof errors/* ScriptError */.mC ? error.explain() : { message: (0,results_text/* messageOf */.bD)(error) });
    return { log, durationMs: 0 };
}

// EXTERNAL MODULE: ./build/suite/bin.js + 1 modules
var bin = __nccwpck_require__(8553);
;// CONCATENATED MODULE: ./build/suite/draft.js
// A test's files as they are, or as `update` would have them.



function unchanged(bytes) {
    return { bytes, companions: new Map() };
}
function changesOf(file, original, { bytes, companions }) {
    const all = [
        { file, before: original, after: bytes },
        ...[...companions].map(([other, after]) => ({ file: other, before: contentOf(other), after })),
    ];
    return all.filter(({ before, after }) => !isSame(before, after));
}
/** Replaces each file in one step, so that a crash or a full disk leaves the old one whole. Returns why not. */
function applyChanges(changes) {
    const staged = [];
    try {
        for (const { file, before, after } of changes) {
            if (!isSame(contentOf(file), before))
                return 'the file changed during the run';
            const target = before && after ? external_node_fs_.realpathSync(file) : file;
            const temporary = after && `${target}.${process.pid}.tmp`;
            staged.push({ target, temporary });
            if (!temporary)
                continue;
            external_node_fs_.mkdirSync(external_node_path_.dirname(target), { recursive: true });
            external_node_fs_.writeFileSync(temporary, after);
            if (before)
                external_node_fs_.chmodSync(temporary, external_node_fs_.statSync(target).mode);
        }
        for (const { target, temporary } of staged) {
            if (temporary)
                external_node_fs_.renameSync(temporary, target);
            else
                external_node_fs_.rmSync(target);
        }
        return undefined;
    }
    catch (error) {
        return (0,errors/* causeOf */.rl)(error, 'the file cannot be written');
    }
    finally {
        for (const { temporary } of staged)
            if (temporary && external_node_fs_.existsSync(temporary))
                external_node_fs_.rmSync(temporary);
    }
}
function contentOf(file) {
    return external_node_fs_.existsSync(file) ? external_node_fs_.readFileSync(file) : undefined;
}
function isSame(a, b) {
    return a && b ? a.equals(b) : a === b;
}

// EXTERNAL MODULE: ./build/suite/environment.js
var environment = __nccwpck_require__(3850);
;// CONCATENATED MODULE: external "node:querystring"
const external_node_querystring_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
// EXTERNAL MODULE: ./build/script/variables.js
var variables = __nccwpck_require__(3895);
// EXTERNAL MODULE: ./build/suite/setup-error.js
var setup_error = __nccwpck_require__(6601);
;// CONCATENATED MODULE: ./build/suite/secrets.js
// Decides which of the variables passed to tests are secret.





const SECRET_NAME = /TOKEN(?!I)|SECRET|PASS(?:WORD|WD|PHRASE)|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|_PWD$|(?:^|_)(?:KEYS?|PASS|PAT|AUTH|AUTHORIZATION|COOKIE|DSN)(?:_|$)/i;
const SECRET_VALUE = /\b(?:gh[opsur]_|github_pat_|glpat-|npm_|xox[a-z]-|sk-)[\w-]{16,}|\bAKIA[A-Z\d]{16}|PRIVATE KEY-----/;
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/@]+)@/;
/** `USE_TOKEN=true` is no secret, and hiding every "true" would ruin the reports. */
const MIN_GUESSED = 6;
function secretValues(options) {
    const passed = (0,environment/* passedVariables */.a7)(options);
    const listed = options.secrets.map((name, index) => {
        const value = new variables/* Variables */.u(passed).get(name) ?? (0,environment/* hostVariable */.ht)(name);
        if (value !== undefined)
            return value;
        // The item is not shown: it may be the secret itself.
        throw new setup_error/* SetupError */.w(`secrets: item ${index + 1} is no variable; want the name of one in env or on the host`);
    });
    const guessed = passed.flatMap(([name, value]) => {
        const password = URL_PASSWORD.exec(value)?.[1] ?? '';
        return [SECRET_NAME.test(name) || SECRET_VALUE.test(value) ? value : '', password, (0,external_node_querystring_namespaceObject.unescape)(password)];
    });
    return [...listed, ...guessed.filter((value) => value.length >= MIN_GUESSED)];
}
/** For a variable that a script or a plugin set, which the redactor was never told of. */
function maskIfSecret([name, value]) {
    const isSecret = value.length >= MIN_GUESSED && (SECRET_NAME.test(name) || SECRET_VALUE.test(value));
    // A path, as in KEY_FILE, is what a replay needs most.
    return isSecret && !external_node_path_.isAbsolute(value) ? [name, '***'] : [name, value];
}

// EXTERNAL MODULE: ./build/script/files.js
var script_files = __nccwpck_require__(1993);
// EXTERNAL MODULE: ./build/script/remove.js
var remove = __nccwpck_require__(3400);
;// CONCATENATED MODULE: ./build/suite/work-dirs.js
// The private directories in which tests run, all under one root.







const MAX_PENDING = 8;
class WorkDirs {
    keep;
    root = '';
    removals = [];
    made = 0;
    constructor(keep) {
        this.keep = keep;
    }
    open() {
        try {
            // Programs print real paths, and $WORK must match them where the temporary folder is behind a link.
            this.root = external_node_fs_.realpathSync.native(external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'txtest-')));
        }
        catch (error) {
            throw new setup_error/* SetupError */.w((0,errors/* causeOf */.rl)(error, `cannot make work directories in ${external_node_os_.tmpdir()}`));
        }
    }
    create(file) {
        // Scripts put $WORK in patterns and shell commands, so its name holds no special character.
        const name = external_node_path_.parse(file).name.replace(/\W+/g, '-').slice(0, 40);
        const dir = external_node_path_.join(this.root, `${++this.made}-${name}`);
        // With its parents, in case another test has removed the root.
        (0,script_files/* withCause */.wD)('cannot make the work directory', () => external_node_fs_.mkdirSync(dir, { recursive: true }));
        return dir;
    }
    /**
     * Removes a directory while the next test runs, and waits only if removal has fallen behind. What cannot be
     * removed now is tried again, and reported, by `close`.
     */
    async discard(dir) {
        if (this.keep)
            return;
        const removal = (0,remove/* removeTree */.d)(dir).catch(() => undefined);
        if (this.removals.push(removal) > MAX_PENDING)
            await this.removals.shift();
    }
    /** Returns a warning if something is left behind. */
    async close() {
        // It may be opened anew before this is done.
        const { root } = this;
        try {
            await Promise.all(this.removals);
            if (!this.keep)
                await (0,remove/* removeTree */.d)(root);
            return undefined;
        }
        catch (error) {
            return (0,errors/* causeOf */.rl)(error, `cannot remove ${root}`);
        }
    }
}

;// CONCATENATED MODULE: ./build/suite/contexts.js
// Sets up what tests run in: one context for each suite and variant.










const NO_PREPARATION = { archives: [], hooks: [] };
/** Rejects, and leaves nothing on disk, if anything that a test needs is wrong. */
async function createContexts(options, tests, interrupt) {
    (0,environment/* checkBackend */.Nu)();
    (0,external_node_events_.setMaxListeners)(0, interrupt);
    const keyOf = ({ suite, variant }) => `${suite?.name ?? ''} ${variant ?? ''}`;
    const groups = new Map(tests.flatMap((test) => (options.update && test.family) || test).map((test) => [keyOf(test), test]));
    const redactor = new Redactor([options, ...[...groups.values()].map((test) => optionsFor(options, test))].flatMap(secretValues));
    const shared = {
        redactor,
        interrupt,
        started: performance.now(),
        workDirs: new WorkDirs(options['keep-work']),
        of: (test) => contexts.get(keyOf(test)),
    };
    const contexts = new Map();
    for (const [key, test] of groups)
        contexts.set(key, await createContext(optionsFor(options, test), test.suite, shared));
    shared.workDirs.open();
    return shared;
}
/** A variant's variables come last, so that no other can make two variants the same. */
function optionsFor(options, { suite, variant }) {
    if (!suite)
        return options;
    const variables = (suite.variants.get(variant ?? '') ?? []).map(([name, value]) => ({ name, value }));
    return { ...options, ...suite.options, env: [...suite.options.env, ...variables] };
}
/** Without `aside`, no condition can be asked. The configuration's code is loaded only where there is one. */
async function languageFor(options, suite, aside = () => Promise.resolve('nothing is being run')) {
    const programs = (0,bin/* callablePrograms */.K)(options);
    if (!suite && !options.plugin)
        return { vocabulary: (0,vocabulary/* createVocabulary */.R8)(programs), preparation: NO_PREPARATION };
    const [{ loadLanguage }, { askedCondition }] = await Promise.all([
        __nccwpck_require__.e(/* import() */ 30).then(__nccwpck_require__.bind(__nccwpck_require__, 9030)),
        __nccwpck_require__.e(/* import() */ 907).then(__nccwpck_require__.bind(__nccwpck_require__, 4907)),
    ]);
    return loadLanguage(programs, suite, options.plugin, (name, command) => askedCondition(name, command, aside));
}
async function createContext(options, suite, { redactor, ...shared }) {
    const aside = async (action) => {
        const quiet = {
            ...context,
            options: { ...options, format: 'txtar' },
            settings: { ...context.settings, preparation: { archives: [], hooks: [action] } },
            logSettings: { redactor, verbose: false, strict: false },
        };
        const { log, workDir, cutShort } = await attemptTest(quiet, { id: 'condition', file: 'condition', path: 'condition' }, unchanged(Buffer.alloc(0)), false);
        if (workDir)
            await shared.workDirs.discard(workDir);
        return log.failures[0]?.message ?? (cutShort ? 'it was interrupted' : undefined);
    };
    await (0,environment/* checkPatterns */.uO)(options);
    const { vocabulary, preparation } = await languageFor(options, suite, aside);
    const script = {
        vocabulary,
        dialect: dialects/* DIALECTS */.O[options.dialect],
        short: options.short,
        continue: options.continue,
    };
    const context = {
        ...shared,
        options,
        settings: { script, preparation, options, root: options.project?.root ?? process.cwd() },
        env: (0,environment/* testEnvironment */.iH)(options),
        logSettings: { redactor, verbose: options.verbose, strict: options.strict },
    };
    return context;
}

// EXTERNAL MODULE: ./build/suite/repository.js
var suite_repository = __nccwpck_require__(9467);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var txtar_bytes = __nccwpck_require__(2187);
;// CONCATENATED MODULE: ./build/suite/listing.js
// What a failed test left in its work directory, for reports that travel without the bundle.


const MAX_FILES = 300;
/** The shallowest entries, sorted by path. `clean` makes a name fit for a report. */
function listWorkDir(workDir, clean) {
    const files = [];
    const folders = [''];
    let more = false;
    for (const folder of folders) {
        for (const name of orNothing(() => external_node_fs_.readdirSync(external_node_path_.join(workDir, folder))) ?? []) {
            if ((more = files.length === MAX_FILES))
                break;
            const file = external_node_path_.join(workDir, folder, name);
            const stats = orNothing(() => external_node_fs_.lstatSync(file));
            if (!stats)
                continue;
            const kind = stats.isDirectory()
                ? 'directory'
                : stats.isSymbolicLink()
                    ? 'link'
                    : stats.isFile()
                        ? 'file'
                        : 'special';
            const target = kind === 'link' ? orNothing(() => clean(external_node_fs_.readlinkSync(file))) : undefined;
            files.push({
                path: clean(folder + name),
                kind,
                size: kind === 'file' ? stats.size : 0,
                mode: stats.mode & 0o777,
                target,
            });
            if (kind === 'directory')
                folders.push(`${folder}${name}/`);
        }
        if (more)
            break;
    }
    const key = ({ path: name }) => name.replaceAll('/', '\0');
    return { files: files.sort((a, b) => (key(a) < key(b) ? -1 : 1)), more };
}
/** The test may have locked or removed any part. */
function orNothing(look) {
    try {
        return look();
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/suite/config/project.js
var project = __nccwpck_require__(4815);
;// CONCATENATED MODULE: ./build/suite/rerun.js
// The options with which a failed test can be run again, by `update` or by `replay`. No secret is among them.




/** They choose the tests or judge them, and change neither what a test prints nor what `update` may store. */
const NOT_REPEATED = ['paths', 'timeout', 'retries', 'strict', 'continue'];
/** Any other value may be a secret that nothing gives away, and the flags go into comments, which are not masked. */
const HARMLESS_VALUE = /^[^=]+=(?:\d{0,2}|true|false|C|\$(?:WORK|TXTEST_ROOT)(?:\/[\w./-]*)?)$/;
/** Those that were given as flags or inputs. The configuration's will be read again. */
function rerunFlags({ given }, redactor) {
    const names = ['config', ...project/* SUITE_OPTIONS */.s].filter((name) => !NOT_REPEATED.includes(name));
    const flags = names.flatMap((name) => (given?.(name) ?? []).flatMap((text) => {
        if (suite_options/* OPTIONS */.lw[name].kind === 'switch')
            return `--${name}=${text}`;
        return [`--${name}`, redactor.text(name === 'env' ? withoutValue(text) : text)];
    }));
    return flags.length > 0 ? flags : undefined;
}
/** The shell is to supply the value, or refuse: with an empty one, `update` would store some other output. */
function withoutValue(variable) {
    const name = variable.replace(/=.*/s, '');
    const isUnset = name === variable && !(0,environment/* hostVariable */.ht)(name);
    return isUnset || HARMLESS_VALUE.test(variable) ? variable : `${name}=\${${name}?}`;
}
/** For the bundle. */
function recordedOptions(options, redactor) {
    return {
        bin: options.bin.map((folder) => external_node_path_.resolve(folder)),
        programs: options.programs,
        env: (0,environment/* passedVariables */.a7)(options).map(([name, value]) => `${name}=${redactor.text(value)}`),
        dialect: [options.dialect],
        timeout: [options.timeout.text],
        short: [String(options.short)],
        strict: [String(options.strict)],
        continue: [String(options.continue)],
        ...Object.fromEntries(['format', 'command', 'reference', 'expected', 'compare', 'diagnostics'].map((name) => [
            name,
            options[name] ? [redactor.text(options[name])] : [],
        ])),
        codes: options.codes ? [`${options.codes.least}-${options.codes.most}`] : [],
        normalize: options.normalize.map(({ pattern, replacement }) => redactor.text(`${pattern} => ${replacement}`)),
        features: options.features,
        substitutions: options.substitutions.map(({ name, value }) => redactor.text(`${name}=${value}`)),
    };
}

;// CONCATENATED MODULE: ./build/suite/update.js
// Finds the expected text with which a test passes.



/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;
/** Runs the test, accepting output, until a run has nothing to accept. No file is changed. */
async function settle(context, test, file, original) {
    const { restore } = (0,encoding/* decode */.D)(original);
    let draft = unchanged(original);
    let changes = [];
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const attempt = await attemptTest(context, test, draft, true);
        const { revised, revisedCompanions = [] } = attempt;
        const isSettled = !revised && [...revisedCompanions].length === 0;
        const refusal = refusalFor(attempt);
        if (isSettled && (round === 0 || !refusal))
            return { draft, changes, attempt };
        if (attempt.workDir)
            await context.workDirs.discard(attempt.workDir);
        // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
        if (isSettled || attempt.cutShort)
            return { refusal: refusal ?? '' };
        draft = {
            bytes: revised ? restore(revised) : draft.bytes,
            companions: new Map([...draft.companions, ...revisedCompanions]),
        };
        changes = changesOf(file, original, draft);
        if (changes.length === 0)
            break;
    }
    return { refusal: 'the output changes from run to run, or two checks want different text in one place' };
}
function refusalFor({ log, cutShort }) {
    const [failure] = log.failures;
    if (failure)
        return `the test would still fail at \`${failure.source ?? 'its start'}\`: ${failure.message}`;
    return cutShort ? 'the run was interrupted' : undefined;
}
/** Variants share a file, and one must not be given text that makes another fail, whether that is being run or not. */
async function objection(context, test, original, draft) {
    for (const other of test.family?.filter(({ id }) => id !== test.id) ?? []) {
        const fails = async (files) => {
            const attempt = await attemptTest(context.of(other), other, files, false);
            if (attempt.workDir)
                await context.workDirs.discard(attempt.workDir);
            return refusalFor(attempt) !== undefined;
        };
        if ((await fails(draft)) && !(await fails(unchanged(original))))
            return `${other.id} would then fail`;
    }
    return context.interrupt.aborted ? 'the run was interrupted' : undefined;
}

;// CONCATENATED MODULE: ./build/suite/tries.js
// How often a test is run, and why: once, again under `retries`, and until it settles under `update` or `patch`.






/** A larger patch is of no use to a reviewer, and would weigh on every results file. */
const MAX_PATCHED = 4 * 1024 * 1024;
async function tryTest(context, test, original) {
    const { options } = context;
    const file = typeof test.source === 'string' ? test.source : undefined;
    const asItIs = unchanged(original);
    let refusal;
    let first;
    if (options.update && file) {
        const settled = await settle(context, test, file, original);
        if ('refusal' in settled) {
            refusal = settled.refusal;
        }
        else if (settled.changes.length === 0) {
            first = settled.attempt;
        }
        else {
            refusal = (await objection(context, test, original, settled.draft)) ?? applyChanges(settled.changes);
            if (!refusal)
                return { attempt: settled.attempt, earlier: [], updated: settled.draft.bytes };
        }
    }
    const tried = await retry(context, test, asItIs, first ?? (await attemptTest(context, test, asItIs, false)));
    const updatable = tried.attempt.log.failures.filter((failure) => failure.updatable);
    // The patches of one file's cases would not apply one after another.
    const wantsPatch = options.patch && !options.update && test.caseIndex === undefined;
    if (updatable.length > 0 && wantsPatch && file && !context.interrupt.aborted) {
        const settled = await settle(context, test, file, original);
        if ('refusal' in settled) {
            refusal = settled.refusal;
        }
        else {
            if (settled.attempt.workDir)
                await context.workDirs.discard(settled.attempt.workDir);
            tried.patch = await proposePatch(context, test, file, settled.changes);
        }
    }
    for (const failure of refusal ? updatable : []) {
        failure.updatable = undefined;
        (failure.hints ??= []).push(tried.attempt.log.cleanLine(`update cannot accept this output: ${refusal ?? ''}`));
    }
    return tried;
}
async function retry(context, test, draft, first) {
    const tried = { attempt: first, earlier: [] };
    while (tried.attempt.log.failures.length > 0 &&
        tried.earlier.length < context.options.retries &&
        !context.interrupt.aborted) {
        const next = await attemptTest(context, test, draft, false);
        // A retry that skips itself or is called off has not shown that the test holds.
        const isVerdict = next.log.failures.length > 0 || (!next.cutShort && next.skipped === undefined);
        const dropped = isVerdict ? tried.attempt : next;
        if (dropped.workDir)
            await context.workDirs.discard(dropped.workDir);
        if (!isVerdict)
            break;
        tried.earlier.push({
            durationMs: dropped.durationMs,
            failures: dropped.log.failures,
            log: dropped.log.finish(false),
        });
        tried.attempt = next;
    }
    return tried;
}
async function proposePatch(context, test, source, changes) {
    const { patchFor } = await Promise.all(/* import() */[__nccwpck_require__.e(725), __nccwpck_require__.e(481)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1481));
    let patch = '';
    for (const { file, before, after } of changes) {
        const name = external_node_path_.posix.join(external_node_path_.posix.dirname(test.file), (0,suite_repository/* slashed */.df)(external_node_path_.relative(external_node_path_.dirname(source), file)));
        // Git would refuse the whole patch for one file that is a link or is outside the repository.
        if (name.startsWith('../') || external_node_fs_.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink())
            return undefined;
        if (Math.max(before?.length ?? 0, after?.length ?? 0) > MAX_PATCHED)
            return undefined;
        patch += patchFor(name, before, after);
    }
    return patch && context.logSettings.redactor.text(patch) === patch ? patch : undefined;
}

;// CONCATENATED MODULE: ./build/suite/run-test.js
// Takes one test from its file to its result.










const MAX_SOURCE = { failed: 256 * 1024, other: 16 * 1024 };
/** Never rejects. The work directory of a failed test stays, as its scene. */
async function runTest(context, test) {
    const { options } = context;
    const started = performance.now();
    let script = txtar_bytes/* EMPTY */.wg;
    let source;
    let tried;
    try {
        script = typeof test.source === 'string' ? await (0,script_files/* readFile */.TA)(test.source, test.path) : test.source;
        tried = await tryTest(context, test, script);
        const isShown = options.html !== undefined || tried.attempt.log.failures.length + tried.earlier.length > 0;
        if (isShown)
            source = (0,encoding/* decode */.D)(tried.updated ?? script).clean;
    }
    catch (error) {
        tried = { attempt: failedAttempt(new Log(context.logSettings), error), earlier: [] };
    }
    const { attempt, earlier } = tried;
    const { log, workDir } = attempt;
    const status = statusOf(attempt);
    const reason = status === 'not-run' ? String(context.interrupt.reason) : status === 'skipped' && attempt.skipped;
    const result = {
        ...blankResult(test, status),
        startMs: Math.round(started - context.started),
        durationMs: Math.round(performance.now() - started),
        failures: log.failures,
        warnings: log.warnings,
        reason: reason ? log.cleanLine(reason) : undefined,
        log: log.finish(attempt.cutShort ?? false),
        flaky: (status === 'passed' && earlier.length > 0) || undefined,
        earlierTries: earlier.length > 0 ? earlier : undefined,
        workDir: options['keep-work'] ? workDir : undefined,
        updated: tried.updated && true,
        patch: tried.patch,
        flags: log.failures.some(({ updatable }) => updatable)
            ? rerunFlags(options, context.logSettings.redactor)
            : undefined,
        source: source && sourceText(context, source, status === 'failed' || earlier.length > 0),
        listing: workDir && status === 'failed' ? listWorkDir(workDir, (text) => log.cleanLine(text)) : undefined,
    };
    if (workDir && status === 'failed' && options.bundle) {
        const { dir = workDir, env = [] } = attempt.atFailure ?? {};
        return {
            result,
            scene: {
                script,
                workDir,
                dir,
                env: env.map(maskIfSecret),
                caseIndex: test.caseIndex,
                options: recordedOptions(options, context.logSettings.redactor),
            },
        };
    }
    if (workDir)
        await context.workDirs.discard(workDir);
    return { result };
}
function blankResult({ id, file, path, label }, status) {
    return {
        id,
        file,
        path: path === file ? undefined : path,
        label,
        status,
        durationMs: 0,
        failures: [],
        warnings: [],
    };
}
function statusOf({ log, cutShort, skipped }) {
    if (log.failures.length > 0)
        return 'failed';
    if (cutShort)
        return 'not-run';
    return skipped === undefined ? 'passed' : 'skipped';
}
function sourceText({ logSettings }, source, failed) {
    const limit = failed ? MAX_SOURCE.failed : MAX_SOURCE.other;
    const bytes = logSettings.redactor.bytes(source);
    return ((0,results_text/* visible */.RK)((0,txtar_bytes/* toText */.fE)(bytes.subarray(0, limit))) +
        (bytes.length > limit ? '\n… the rest of the file is left out …\n' : ''));
}

;// CONCATENATED MODULE: ./build/suite/run.js
// Runs a list of tests, several at a time.








/**
 * Starts the tests in the order given; the results are sorted by id. `report` is called while the failed work
 * directories still exist, and its value is returned. Only a bad option rejects, and then nothing has run.
 */
async function runSuite(options, { tests, shard }, observer, interrupt, report) {
    const contexts = await createContexts(options, tests, interrupt);
    const homeWarning = (0,environment/* watchHome */.Jp)();
    const startedAt = new Date().toISOString();
    const finished = new Map();
    const scenes = new Map();
    let failedFast;
    const runOne = async (test) => {
        await (0,pace/* pause */.v)();
        if (interrupt.aborted || failedFast)
            return;
        observer.started?.(test);
        const { result, scene } = await runTest(contexts.of(test), test);
        finished.set(test.id, result);
        if (scene)
            scenes.set(test.id, scene);
        if (options['fail-fast'] && result.status === 'failed')
            failedFast ??= `fail-fast: ${test.id} failed`;
        observer.finished(result);
    };
    const queue = batches(tests, options.update).values();
    const work = async () => {
        for (const batch of queue)
            for (const test of batch)
                await runOne(test);
    };
    try {
        await Promise.all(Array.from({ length: jobCount(options, tests.length) }, work));
        const { redactor } = contexts;
        const cause = redactor.text(String(interrupt.reason));
        const reason = failedFast ?? cause;
        const results = {
            version: 1,
            name: options.name,
            startedAt,
            durationMs: Math.round(performance.now() - contexts.started),
            problems: interrupt.aborted ? [`the run was ${cause}`] : [],
            shard,
            tests: tests
                .map((test) => finished.get(test.id) ?? { ...blankResult(test, 'not-run'), reason })
                .sort(byId),
        };
        return await report({ results, scenes, redactor, root: (0,suite_repository/* projectRoot */.YQ)() });
    }
    finally {
        for (const warning of [await contexts.workDirs.close(), homeWarning()])
            if (warning)
                observer.warn(warning);
    }
}
/** Under `update` the variants of a file take turns, because each may rewrite it. */
function batches(tests, update) {
    if (!update)
        return tests.map((test) => [test]);
    const byFile = new Map();
    for (const test of tests)
        byFile.set(test.path, [...(byFile.get(test.path) ?? []), test]);
    return [...byFile.values()];
}
/** Node's own descriptors, and those of a test with a program or two running. */
const RESERVED_FDS = 32;
const FDS_PER_JOB = 8;
/** Each job may have calls queued with koffi, which takes 4,096. */
const MAX_JOBS = 1024;
function jobCount(options, tests) {
    const wanted = Math.min(options.jobs ?? Math.max(2, external_node_os_.availableParallelism()), tests, MAX_JOBS);
    if (wanted < 2 || !external_node_fs_.existsSync('/proc/self/limits'))
        return wanted;
    const limit = /^Max open files +(\d+)/m.exec(external_node_fs_.readFileSync('/proc/self/limits', 'latin1'))?.[1];
    const affordable = Math.floor((Number(limit ?? Infinity) - RESERVED_FDS) / FDS_PER_JOB);
    return Math.max(1, Math.min(wanted, affordable));
}

// EXTERNAL MODULE: ./build/process/scope.js + 1 modules
var scope = __nccwpck_require__(491);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
;// CONCATENATED MODULE: ./build/report/wording.js
// Phrases that several reports share.


/** As in `3 passed, 1 failed, 2 skipped`. */
function wording_totals(results) {
    const counts = countByStatus(results.tests);
    const flaky = countFlaky(results.tests);
    const updated = results.tests.filter((test) => test.updated).length;
    const remarks = [flaky > 0 && `${flaky} flaky`, updated > 0 && `${updated} updated`]
        .filter(Boolean)
        .join(', ');
    const parts = [`${counts.passed} passed${remarks && ` (${remarks})`}`, `${counts.failed} failed`];
    if (counts.skipped > 0)
        parts.push(`${counts.skipped} skipped`);
    if (counts['not-run'] > 0)
        parts.push(`${counts['not-run']} not run`);
    const warnings = results.tests.reduce((sum, test) => sum + test.warnings.length, 0);
    if (warnings > 0)
        parts.push(plural(warnings, 'warning'));
    return parts.join(', ');
}
function wording_elapsed(results) {
    const wall = formatDuration(results.durationMs);
    if (!results.shards)
        return wall;
    const summed = results.shards.reduce((sum, shard) => sum + shard.durationMs, 0);
    return `${wall} of wall time, ${formatDuration(summed)} summed over ${plural(results.shards.length, 'shard')}`;
}
/** The test's file as seen from where txtest ran, so that a terminal can open it. */
function localPlace(test, line) {
    return (place(test.path ?? test.file, line) +
        labelOf(test) +
        (test.leg === undefined ? '' : ` [${(0,results_text/* oneLine */.TN)(test.leg)}]`));
}
function labelOf({ label }) {
    return label ? ` (${(0,results_text/* oneLine */.TN)(label)})` : '';
}
function place(file, line) {
    return (0,results_text/* oneLine */.TN)(line === undefined ? file : `${file}:${line}`);
}
function updateCommand({ path, file, flags = [] }) {
    const words = [(path ?? file).replace(/^[-!]/, './$&'), ...flags];
    const quote = (word) => (/^(\w+)=\$\{\1\?\}$/.test(word) ? `"${word}"` : (0,results_text/* shellQuote */.ZL)(word));
    return `txtest --update ${words.map(quote).join(' ')}`;
}
/** Each earlier try, as a failed test of its own. */
function failedTries(test) {
    const { id, file, path, label, leg } = test;
    return (test.earlierTries ?? []).map((earlier) => ({
        id,
        file,
        path,
        label,
        leg,
        status: 'failed',
        warnings: [],
        ...earlier,
    }));
}
function flakyNote(test) {
    return `passed only on try ${(test.earlierTries?.length ?? 0) + 1}`;
}

;// CONCATENATED MODULE: ./build/report/log.js
// Results as text. All but the commands is a `#` comment, so a failure can be pasted into a shell.



const PLAIN = (0,picocolors.createColors)(false);
const MAX_RECAP = 20;
/** One line for the verdict, then the log if the test kept one, its warnings and its work directory. */
function testText(test, paint = PLAIN) {
    const lines = [headline(test, paint), ...new LogText(test, paint).lines()];
    for (const [index, earlier] of test.flaky ? failedTries(test).entries() : []) {
        const [failure] = earlier.failures;
        lines.push(`# try ${index + 1} failed at ${localPlace(test, failure?.line)}: ${(0,results_text/* oneLine */.TN)(failure?.message ?? '')}`);
        lines.push(...new LogText(earlier, paint).lines());
    }
    if (test.earlierTries && !test.flaky)
        lines.push(`# it failed all ${test.earlierTries.length + 1} tries`);
    for (const { line, message } of test.warnings) {
        lines.push(`# ${paint.yellow('warning')} ${localPlace(test, line)}: ${(0,results_text/* oneLine */.TN)(message)}`);
    }
    if (test.updated)
        lines.push(`# updated ${localPlace(test)}`);
    if (test.failures.some((failure) => failure.updatable))
        lines.push(`# to accept this output: ${updateCommand(test)}`);
    if (test.workDir)
        lines.push(`# work directory: ${(0,results_text/* oneLine */.TN)(test.workDir)}`);
    return lines.join('\n');
}
/** A text that is too long keeps its end, where the failure is, and whole lines. */
function testTextWithin(test, maxBytes) {
    const bytes = Buffer.from(testText(test));
    if (bytes.length <= maxBytes)
        return bytes.toString();
    const cut = bytes.indexOf('\n', bytes.length - Math.floor(maxBytes));
    return `# …${cut < 0 ? '' : bytes.toString('utf8', cut)}`;
}
/** Whether `testText` has more to say than "ok". */
function isNoteworthy(test) {
    return (test.status !== 'passed' ||
        test.warnings.length > 0 ||
        Boolean(test.log ?? test.flaky ?? test.workDir ?? test.updated));
}
/** The failures again, which may have scrolled away, and the totals. */
function closingText(results, paint = PLAIN) {
    const bad = results.tests.filter((test) => test.status === 'failed' || test.status === 'not-run');
    bad.sort((a, b) => b.failures.length - a.failures.length);
    const lines = results.tests.length > 1 ? bad.slice(0, MAX_RECAP).map((test) => headline(test, paint)) : [];
    if (bad.length > MAX_RECAP)
        lines.push(`# and ${bad.length - MAX_RECAP} more`);
    for (const test of results.tests.filter(({ flaky }) => flaky).slice(0, MAX_RECAP))
        lines.push(headline(test, paint));
    for (const problem of results.problems)
        lines.push(`# ${paint.red('FAIL')} ${oneLine(problem)}`);
    const colour = bad.length + results.problems.length > 0 ? paint.red : paint.green;
    return [...lines, `# ${colour(totals(results))} in ${elapsed(results)}`].join('\n');
}
function headline(test, paint) {
    const [failure] = test.failures;
    const reason = test.reason ? `: ${(0,results_text/* oneLine */.TN)(test.reason)}` : '';
    switch (test.status) {
        case 'passed':
            if (test.flaky)
                return `# ${paint.yellow('FLAKY')} ${localPlace(test)}: ${flakyNote(test)}`;
            return `# ${paint.green('ok')} ${localPlace(test)} ${paint.dim(`(${(0,results_text/* formatDuration */.a3)(test.durationMs)})`)}`;
        case 'skipped':
            return `# ${paint.yellow('skip')} ${localPlace(test)}${reason}`;
        case 'not-run':
            return `# ${paint.red('NOT RUN')} ${localPlace(test)}${reason}`;
        case 'failed':
            return failureLine(test, failure, paint);
    }
}
function failureLine(test, failure, paint) {
    return `# ${paint.bold(`${paint.red('FAIL')} ${localPlace(test, failure?.line)}: ${(0,results_text/* oneLine */.TN)(failure?.message ?? '')}`)}`;
}
class LogText {
    test;
    paint;
    out = [];
    /** Evidence that the log already shows is not repeated. */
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
        const titles = title ? (0,results_text/* visible */.RK)(title).split('\n') : [];
        if (steps.length === 0) {
            this.out.push(`# ${this.paint.dim(`${titles[0] ?? ''} (${(0,results_text/* formatDuration */.a3)(durationMs)})`)}`);
            return;
        }
        this.out.push(...prelude.map(results_text/* oneLine */.TN), ...titles.map((line) => `# ${this.paint.bold(line)}`));
        this.shown = [];
        for (const step of steps) {
            if (step.omittedBefore)
                this.out.push(`# … ${(0,results_text/* plural */.LS)(step.omittedBefore, 'command')} left out …`);
            this.out.push(`# ${this.paint.cyan(`line ${step.line}:`)} ${(0,results_text/* oneLine */.TN)(step.source)}`);
            if (step.shell)
                this.out.push((0,results_text/* oneLine */.TN)(step.shell));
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
            this.out.push(`# ${this.paint.yellow('hint:')} ${(0,results_text/* oneLine */.TN)(hint)}`);
    }
    box(box) {
        const { dim, red, green } = this.paint;
        this.shown.push(box);
        if (box.kind === 'note') {
            this.out.push(`# ${dim((0,results_text/* oneLine */.TN)(box.title))}`);
            return;
        }
        this.out.push(`# ${dim('┌')} ${(0,results_text/* oneLine */.TN)(box.title)}`);
        for (const line of (0,results_text/* visible */.RK)(box.text).split('\n')) {
            const colour = box.kind !== 'diff' ? String : line.startsWith('-') ? red : line.startsWith('+') ? green : String;
            this.out.push(`# ${dim('│')} ${colour(line)}`);
        }
        this.out.push(`# ${dim('└')}${box.footer ? ` ${(0,results_text/* oneLine */.TN)(box.footer)}` : ''}`);
    }
}

;// CONCATENATED MODULE: ./build/library/types.js
// What the library takes and gives.
/** A line that did not hold. Its message starts with `file:line:`. */
class ScriptFailure extends Error {
    file;
    line;
    command;
    args;
    name = 'ScriptFailure';
    constructor(message, file, line, 
    /** Undefined if the line could not be read, or the failure is the set-up's. */
    command, 
    /** As expanded. */
    args) {
        super(`${file}:${line}: ${message}`);
        this.file = file;
        this.line = line;
        this.command = command;
        this.args = args;
    }
}

;// CONCATENATED MODULE: ./build/library/convert.js
// Between the library's public shapes and txtest's own.





process.on('exit', () => scope/* ProcessScope */.I.destroyAll());
const SCRIPT_OPTIONS = 'bin programs env secrets dialect timeout retries strict continue short verbose keep-work'.split(' ');
/** Values go through the checks that flags do. */
function asGiven(options, ...more) {
    const given = new Map(Object.entries(options).map(([name, value]) => [name, textsOf(value)]));
    for (const name of given.keys())
        if (![...SCRIPT_OPTIONS, ...more].includes(name))
            throw new setup_error/* SetupError */.w(`unknown option ${name}`);
    return (name) => given.get(name) ?? [];
}
function textsOf(value) {
    if (value === undefined || value === null)
        return [];
    const isMap = typeof value === 'object' && !Array.isArray(value);
    return isMap ? Object.entries(value).map((entry) => entry.join('=')) : [value].flat().map(String);
}
function toScriptResult(test) {
    const { status, reason, warnings, workDir } = test;
    const errors = test.failures.map(({ message, line, command, args = [] }) => new ScriptFailure(message, test.path ?? test.file, line, command, args));
    return { status, reason, flaky: test.flaky ?? false, errors, warnings, workDir, log: testText(test) };
}

;// CONCATENATED MODULE: ./build/library/engine.js







/** It keeps no state of any script, so one engine runs many at once. It reads no configuration file. */
class Engine {
    /** A script takes the tables as they are when it starts. */
    commands;
    conditions;
    #options;
    constructor({ commands = {}, conditions = {}, ...options } = {}) {
        const builtIn = (0,vocabulary/* createVocabulary */.R8)();
        const published = [...builtIn.commands].map(([name, command]) => [name, (0,script_plugin/* publish */.m)(command)]);
        this.commands = new Map([...published, ...Object.entries(commands)]);
        this.conditions = new Map([
            ...builtIn.conditions,
            ...Object.entries(conditions),
        ]);
        this.#options = options;
    }
    /** Runs a txtar archive in a new directory. It rejects only for a bad option: a failure is in the result. */
    async run(archive, options = {}) {
        const defined = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
        const { file = 'script.txtar', signal, setup, ...rest } = { ...this.#options, ...defined };
        const plugin = {
            commands: Object.fromEntries(this.commands),
            conditions: Object.fromEntries(this.conditions),
            setup,
            isComplete: true,
        };
        const tests = [{ id: file, file, path: file, source: (0,txtar_bytes/* asBytes */.Yd)(archive) }];
        const observer = { finished: () => undefined, warn: (message) => process.emitWarning(message) };
        // The caller's reason could be mistaken for a time-out's, so it gets one of its own.
        const controller = new AbortController();
        const callOff = () => controller.abort('called off');
        if (signal?.aborted)
            callOff();
        signal?.addEventListener('abort', callOff);
        try {
            const all = { ...(0,option_types/* readOptions */.Tt)(suite_options/* OPTIONS */.lw, asGiven(rest)), format: 'txtar', plugin };
            const results = await runSuite(all, { tests }, observer, controller.signal, (run) => Promise.resolve(run.results.tests.map(toScriptResult)));
            return results[0];
        }
        finally {
            signal?.removeEventListener('abort', callOff);
        }
    }
}

;// CONCATENATED MODULE: ./build/library/helpers.js
/** A command that runs a program, found as `exec` finds it, with `leading` before the script's arguments. */
function program(name, ...leading) {
    return {
        summary: `run the program ${name}`,
        start: (state, args) => state.start(name, ...leading, ...args),
    };
}
function boolCondition(summary, value) {
    return { summary, holds: () => value };
}
/** Written `[name:suffix]`, and asked every time. */
function prefixCondition(summary, ask) {
    return { summary, suffix: 'suffix', holds: ask };
}
/** Asked when a script first needs it. Every script then gets that answer, or that error. */
function onceCondition(summary, ask) {
    return { ...cachedCondition(summary, ask), suffix: undefined };
}
/** Written `[name:suffix]`, and asked once for each suffix. */
function cachedCondition(summary, ask) {
    const answers = new Map();
    return prefixCondition(summary, (_, suffix) => {
        const answer = answers.get(suffix) ?? Promise.resolve(suffix).then(ask);
        answers.set(suffix, answer);
        return answer;
    });
}

// EXTERNAL MODULE: ./build/script/cancel.js
var cancel = __nccwpck_require__(1490);
// EXTERNAL MODULE: ./build/script/duration.js
var duration = __nccwpck_require__(9696);
;// CONCATENATED MODULE: ./build/suite/config/configure.js
// Gives each option its value: from a flag or an input, else from the configuration file, else its default.





async function configure(table, given) {
    // A bad flag is reported as such, whatever the file holds.
    const flags = (0,option_types/* readOptions */.Tt)(table, given);
    const file = given('config').at(-1) ?? findConfig(process.cwd());
    if (!file)
        return { ...flags, given };
    const { readConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(127)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3127));
    const { layered, project } = readConfig(file, given);
    return { ...(0,option_types/* readOptions */.Tt)(table, layered), project, given };
}
/** In this folder or, within a repository, in one above. */
function findConfig(start) {
    const top = (0,suite_repository/* repositoryRoot */.Hn)(start) ?? start;
    for (let folder = start;; folder = external_node_path_.dirname(folder)) {
        const file = external_node_path_.join(folder, suite_options/* DEFAULT_CONFIG */.PV);
        if (external_node_fs_.existsSync(file))
            return external_node_path_.relative(start, file);
        if (folder === top)
            return undefined;
    }
}

// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var pattern = __nccwpck_require__(6333);
;// CONCATENATED MODULE: ./build/suite/cases.js
// Makes each case of a file a test of its own, in the formats that have many.




/** A file that cannot be read or split stays one test, which fails with the cause when it is run. */
async function splitIntoCases(tests, options) {
    const split = [];
    for (const test of tests) {
        const own = test.suite?.options ?? options;
        // Most files are archives, and are not opened until they run.
        const mayHaveCases = own.format ? own.format !== 'txtar' : !/\.(?:txtar|txt)$/i.test(test.file);
        const lines = mayHaveCases ? await caseLines(test, own).catch(() => []) : [];
        if (lines.length === 0)
            split.push(test);
        for (const [caseIndex, line] of lines.entries()) {
            const label = [test.label, `line ${line}`].filter(Boolean).join(', ');
            const bare = test.label ? test.id.slice(0, -` (${test.label})`.length) : test.id;
            split.push({ ...test, id: `${bare} (${label})`, label, caseIndex, family: undefined });
        }
    }
    return split;
}
async function caseLines({ source, path }, options) {
    const { clean } = (0,encoding/* decode */.D)(typeof source === 'string' ? await (0,script_files/* readFile */.TA)(source, path) : source);
    const format = await formats/* FORMATS */.h[options.format ?? detectFormat(path, clean, options)]();
    return format.cases?.(clean) ?? [];
}

// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __nccwpck_require__(2250);
;// CONCATENATED MODULE: ./build/suite/discover.js
// Finds the files that `paths` names.








const NEVER_SEARCHED = ['.git', 'node_modules'];
const DEFAULT_RULE = '*.txtar, and *.txt under testdata/script or testdata/scripts';
/** Absolute paths, without repeats. A path that yields nothing is an error: a slip must not drop tests. */
async function discover(paths, known = { files: new Set(), areDefault: false }) {
    const included = paths.filter((given) => !given.startsWith('!'));
    const files = new Set(included.length === 0 && known.areDefault ? known.files : []);
    for (const given of included.length > 0 || known.areDefault ? included : ['.']) {
        for (const file of await find(given, known.files))
            files.add(file);
    }
    for (const given of paths.filter((other) => other.startsWith('!'))) {
        const { base, matches } = await compileGlob(given.slice(1));
        const literal = locate(given.slice(1));
        for (const file of files) {
            // To exclude a folder is to exclude what is in it.
            const excluded = ancestors(file).some((part) => part === literal || (part.startsWith(base) && matches(part)));
            if (excluded)
                files.delete(file);
        }
    }
    if (files.size === 0)
        throw new setup_error/* SetupError */.w('no tests found: paths excludes all that it names');
    return [...files];
}
async function find(given, known) {
    const target = locate(given);
    const stats = (0,script_files/* statFile */.T1)(target);
    if (stats?.isDirectory()) {
        const files = await searchFolder(target, known);
        if (files.length > 0)
            return files;
        throw new setup_error/* SetupError */.w(`no tests found in ${given === '.' ? target : given}: looked for ${DEFAULT_RULE}`);
    }
    if (stats?.isFIFO() && /^\/(?:dev|proc)\//.test(target))
        throw new setup_error/* SetupError */.w(`${given} is a pipe; want - to read a test from one`);
    if (stats)
        return [target];
    const { base, depth, matches } = await compileGlob(given);
    if (depth === 0)
        throw new setup_error/* SetupError */.w(`no tests found: ${given} does not exist`);
    const skipped = NEVER_SEARCHED.filter((name) => !given.includes(name));
    const skip = (entry) => skipped.includes(external_node_path_.basename(entry));
    const found = (0,script_files/* statFile */.T1)(base)?.isDirectory() ? walk(base, skip, depth) : { files: [], folders: [] };
    let files = (0,suite_repository/* slashed */.df)(given).endsWith('/') ? [] : found.files.filter(matches);
    // A folder comes before those inside it, which its search covers.
    let searched;
    for (const folder of found.folders.filter(matches)) {
        if (searched && folder.startsWith(searched + external_node_path_.sep))
            continue;
        searched = folder;
        files = files.concat(await searchFolder(folder, known));
    }
    if (files.length === 0)
        throw new setup_error/* SetupError */.w(`no tests found: no file matches ${given}`);
    return files;
}
/** An absolute path. Windows takes a name in any case, but ids, suites and exclusions need one spelling of each file. */
function locate(given) {
    if (!lookup/* WINDOWS */.CB)
        return external_node_path_.resolve(given);
    // Not the real path, which would leave the project by way of a link or a substituted drive.
    const relative = external_node_path_.relative('', given);
    const { root } = external_node_path_.parse(relative);
    const start = root.replace(/^[a-z]:/, (drive) => drive.toUpperCase()) || process.cwd();
    return relative
        .slice(root.length)
        .split(external_node_path_.sep)
        .reduce((folder, name) => external_node_path_.join(folder, storedName(folder, name)), start);
}
function storedName(folder, name) {
    try {
        const alike = external_node_fs_.readdirSync(folder).filter((entry) => entry.toUpperCase() === name.toUpperCase());
        return alike.includes(name) ? name : (alike[0] ?? name);
    }
    catch {
        return name;
    }
}
async function searchFolder(folder, known) {
    const ignored = await (0,suite_repository/* gitIgnored */.Vf)(folder);
    const skip = (entry) => ignored.has(entry) || NEVER_SEARCHED.includes(external_node_path_.basename(entry));
    return walk(folder, skip, Infinity).files.filter((file) => (0,signs/* isScriptByName */.cP)(file) || known.has(file));
}
async function compileGlob(pattern) {
    const { default: picomatch } = await __nccwpck_require__.e(/* import() */ 6).then(__nccwpck_require__.t.bind(__nccwpck_require__, 4006, 19));
    const scanned = picomatch.scan((0,suite_repository/* slashed */.df)(pattern).replace(/(?<=.)\/+$/, ''), {
        unescape: true,
    });
    // Without its slash, `C:` is the current folder of that drive.
    const base = locate(lookup/* WINDOWS */.CB ? scanned.base.replace(/^[a-z]:$/i, '$&/') : scanned.base);
    if (!scanned.glob)
        return { base, depth: 0, matches: (file) => file === base };
    const isMatch = picomatch(scanned.glob, { dot: true });
    const depth = scanned.glob.includes('**') ? Infinity : scanned.glob.split('/').length;
    return { base, depth, matches: (file) => isMatch((0,suite_repository/* slashed */.df)(external_node_path_.relative(base, file))) };
}
/** Links to folders are not followed. A folder that cannot be read is an error, because it may hold tests. */
function walk(folder, skip, depth, tree = { files: [], folders: [] }) {
    let entries;
    try {
        entries = external_node_fs_.readdirSync(folder, { withFileTypes: true });
    }
    catch (error) {
        throw new setup_error/* SetupError */.w((0,errors/* causeOf */.rl)(error, `cannot search ${folder}`));
    }
    for (const entry of entries) {
        const file = external_node_path_.join(folder, entry.name);
        if (skip(file))
            continue;
        if (entry.isDirectory()) {
            tree.folders.push(file);
            if (depth > 1)
                walk(file, skip, depth - 1, tree);
        }
        else if (!entry.isSymbolicLink() || !(0,script_files/* statFile */.T1)(file)?.isDirectory()) {
            tree.files.push(file);
        }
    }
    return tree;
}
/** The path itself, and each folder above it but the root. */
function ancestors(file) {
    const parent = external_node_path_.dirname(file);
    return parent === file ? [] : [file, ...ancestors(parent)];
}

;// CONCATENATED MODULE: ./build/suite/select.js
// Turns options into the sorted list of tests, each with the names that reports use.









const STDIN_NAME = '<stdin>';
/** The whole suite, before sharding. Never empty. */
async function selectTests(options, place) {
    const { readStdin } = place;
    const paths = options.paths.filter((given) => !(readStdin && given === '-'));
    const wantsStdin = paths.length < options.paths.length;
    const { project } = options;
    const { files, suitesOf } = wantsStdin && paths.length === 0 ? { files: [], suitesOf: undefined } : await findFiles(paths, project);
    let tests = nameTests(files, place);
    if (wantsStdin && readStdin)
        tests.push({ id: STDIN_NAME, file: STDIN_NAME, path: STDIN_NAME, source: await readStdin() });
    if (project)
        tests = tests.flatMap((test) => multiply(test, suitesOf?.get(test.source) ?? [project.base]));
    tests = await splitIntoCases(tests, options);
    tests.sort(byId);
    return options.filter === undefined ? tests : filterTests(tests, options.filter);
}
/** `paths` choose among the suites' files, and may name others too. A set-up archive is no test. */
async function findFiles(paths, project) {
    if (!project)
        return { files: await discover(paths) };
    const suitesOf = new Map();
    const listing = project.suites.filter((suite) => suite.options.paths.length > 0);
    for (const suite of listing) {
        const files = await discover(suite.options.paths).catch((error) => {
            throw error instanceof setup_error/* SetupError */.w && suite.name
                ? new setup_error/* SetupError */.w(`the suite ${suite.name}: ${error.message}`)
                : error;
        });
        for (const file of files)
            suitesOf.set(file, [...(suitesOf.get(file) ?? []), suite]);
    }
    const setup = new Set([project.base, ...project.suites].flatMap((suite) => suite.setup.map(({ file }) => file)));
    const found = await discover(paths, { files: new Set(suitesOf.keys()), areDefault: listing.length > 0 });
    const files = found.filter((file) => !setup.has(file));
    if (files.length === 0)
        throw new setup_error/* SetupError */.w('no tests found: the only archives are those of the set-up');
    return { files, suitesOf };
}
/** One test for each suite that has the file, and each variant of that suite. */
function multiply(test, suites) {
    const family = suites.flatMap((suite) => (suite.variants.size > 0 ? [...suite.variants.keys()] : [undefined]).map((variant) => {
        const label = [suites.length > 1 && suite.name, variant].filter(Boolean).join(', ');
        return label ? { ...test, id: `${test.id} (${label})`, label, suite, variant } : { ...test, suite };
    }));
    if (family.length > 1)
        for (const member of family)
            member.family = family;
    return family;
}
function nameTests(sources, { workspace }) {
    const cwd = process.cwd();
    const repository = (0,suite_repository/* repositoryRoot */.Hn)(cwd, workspace);
    const inWorkspace = workspace && !external_node_path_.relative(workspace, cwd).startsWith('..');
    const base = repository ?? (inWorkspace ? workspace : cwd);
    // Folders are far fewer than files, and relative paths are slow to work out.
    const folders = new Map();
    return sources.map((source) => {
        const folder = external_node_path_.dirname(source);
        let prefixes = folders.get(folder);
        if (!prefixes) {
            const from = (root) => (0,suite_repository/* slashed */.df)(external_node_path_.relative(root, folder)).replace(/.$/s, '$&/');
            // From the workspace, a checkout below it is the repository that annotations refer to.
            const root = repository ?? (workspace && (0,suite_repository/* repositoryRoot */.Hn)(folder, workspace)) ?? base;
            prefixes = { id: from(base), file: from(root), path: from(cwd) };
            folders.set(folder, prefixes);
        }
        const name = external_node_path_.basename(source);
        return { id: prefixes.id + name, file: prefixes.file + name, path: prefixes.path + name, source };
    });
}
async function filterTests(tests, filter) {
    const kept = [];
    try {
        for (const test of tests) {
            if ((await (0,pattern/* findMatches */.Np)(filter, Buffer.from(test.id), 'any', cancel/* NEVER_ABORTED */.d)).count > 0)
                kept.push(test);
        }
    }
    catch (error) {
        throw new setup_error/* SetupError */.w(`filter: ${(0,results_text/* messageOf */.bD)(error)}`);
    }
    if (kept.length === 0)
        throw new setup_error/* SetupError */.w(`no tests found: the filter ${JSON.stringify(filter)} matches no id`);
    return kept;
}

;// CONCATENATED MODULE: ./build/library/register.js








/**
 * Registers a test for each script that `paths` names, with `test` or, as subtests, with the context of a running
 * test of node:test. Await it. It rejects if there is no script, so that a wrong path cannot pass.
 */
async function testScripts(parent, paths, options = {}) {
    const { commands, conditions, setup, ...rest } = options;
    const configured = {
        ...(await configure(suite_options/* OPTIONS */.lw, asGiven({ ...rest, paths }, 'paths', 'config', 'filter', 'update'))),
        plugin: { commands, conditions, setup },
    };
    const tests = await selectTests(configured, {});
    const contexts = await createContexts(configured, tests, cancel/* NEVER_ABORTED */.d);
    const { workDirs } = contexts;
    await workDirs.close();
    // The framework says neither when the last test has run nor whether any will, so the root lasts only while one does.
    let running = 0;
    // Vitest's `test` is a function that has a `test` too.
    const register = typeof parent === 'function' ? parent : (...args) => parent.test(...args);
    const registered = tests.map((test) => 
    // txtest keeps the time itself, and then names the line.
    register(test.id, { timeout: duration/* LONGEST_TIMER_MS */.M }, async (context) => {
        if (running++ === 0)
            workDirs.open();
        const { status, reason, flaky, errors, warnings, log } = toScriptResult((await runTest(contexts.of(test), test)).result);
        if (--running === 0)
            await workDirs.close();
        if (status === 'passed' && (flaky || warnings.length > 0))
            console.warn(log);
        if (status === 'skipped')
            context.skip(reason);
        else if (status !== 'passed')
            throw Object.assign(errors[0] ?? new Error(), { message: log, stack: log });
    }));
    // Subtests must end before their parent. Tests at the top level may not start until their file has loaded.
    if (typeof parent !== 'function')
        await Promise.all(registered);
}

;// CONCATENATED MODULE: ./build/library/index.js





var __webpack_exports__Engine = __webpack_exports__.N$;
var __webpack_exports__ScriptFailure = __webpack_exports__.g7;
var __webpack_exports__boolCondition = __webpack_exports__.GZ;
var __webpack_exports__cachedCondition = __webpack_exports__.kJ;
var __webpack_exports__onceCondition = __webpack_exports__.Ln;
var __webpack_exports__prefixCondition = __webpack_exports__.Sd;
var __webpack_exports__program = __webpack_exports__.DM;
var __webpack_exports__testScripts = __webpack_exports__.ZT;
export { __webpack_exports__Engine as Engine, __webpack_exports__ScriptFailure as ScriptFailure, __webpack_exports__boolCondition as boolCondition, __webpack_exports__cachedCondition as cachedCondition, __webpack_exports__onceCondition as onceCondition, __webpack_exports__prefixCondition as prefixCondition, __webpack_exports__program as program, __webpack_exports__testScripts as testScripts };
