export const id = 1084;
export const ids = [1084];
export const modules = {

/***/ 71927:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var map = {
	"./bundle.js": [
		76339,
		6118,
		6339
	],
	"./html.js": [
		55543,
		5543
	],
	"./json.js": [
		86368,
		6368
	],
	"./junit.js": [
		44914,
		1072,
		4914
	],
	"./patch.js": [
		66266,
		6266
	]
};
function webpackAsyncContext(req) {
	if(!__webpack_require__.o(map, req)) {
		return Promise.resolve().then(() => {
			var e = new Error("Cannot find module '" + req + "'");
			e.code = 'MODULE_NOT_FOUND';
			throw e;
		});
	}

	var ids = map[req], id = ids[0];
	return Promise.all(ids.slice(1).map(__webpack_require__.e)).then(() => {
		return __webpack_require__(id);
	});
}
webpackAsyncContext.keys = () => (Object.keys(map));
webpackAsyncContext.id = 71927;
module.exports = webpackAsyncContext;

/***/ }),

/***/ 21916:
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

/***/ 57336:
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

/***/ 65384:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Xc: () => (/* binding */ PAGE_PREFIX),
  tv: () => (/* binding */ PLAN_PREFIX),
  bp: () => (/* binding */ REPORTS_PREFIX),
  OD: () => (/* binding */ RESULTS_PREFIX),
  hM: () => (/* binding */ daysForRerun),
  RG: () => (/* binding */ download),
  wn: () => (/* binding */ listArtifacts),
  $q: () => (/* binding */ parseName),
  Q$: () => (/* binding */ uniqueLabel),
  Se: () => (/* binding */ upload),
  n0: () => (/* binding */ uploadPage)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/util/duration.js
var duration = __webpack_require__(71081);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/action/step-log.js + 5 modules
var step_log = __webpack_require__(64155);
// EXTERNAL MODULE: ./build/action/workflow.js
var workflow = __webpack_require__(3398);
;// CONCATENATED MODULE: ./build/action/artifact-client.js






/** Worth another try. */
class TransferError extends Error {
}
const RETRY_WAITS_MS = [1000, 5000];
/** The client's own limit on a stalled upload. It is enough for one silent request and the client's retries. */
const PATIENCE_MS = Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || 300_000;
const SLOWEST_BYTES_PER_MS = 100;
/** `call` is given the number of its try, from 1. */
async function callClient(call, limits = {}) {
    const client = await loadClient();
    for (let tries = 1;; tries++) {
        try {
            limits.giveUp?.throwIfAborted();
            return await bounded(call(client, tries), limits);
        }
        catch (error) {
            const message = (0,util_text/* messageOf */.bD)(error).replaceAll('\n', ' ');
            const wait = RETRY_WAITS_MS[tries - 1];
            // 409 is what the client gets when it repeats a request that had in fact been carried out.
            const isPassing = error instanceof TransferError || /Unable to make request|\(409\)/.test(message);
            if (!isPassing || wait === undefined)
                throw new Error(message, { cause: error });
            (0,step_log/* remark */.Vg)(`trying again: ${message}`);
            await (0,promises_.setTimeout)(wait, undefined, { signal: limits.giveUp }).catch(() => undefined);
        }
    }
}
async function loadClient() {
    if (!process.env.ACTIONS_RUNTIME_TOKEN)
        throw new Error('this runner offers no artifact service');
    // The client refuses these hosts too, but adds a warning of its own that says to try again.
    if ((0,workflow/* isEnterpriseServer */.vh)())
        throw new Error("GitHub's artifact client does not work on GitHub Enterprise Server");
    return (await Promise.all(/* import() */[__webpack_require__.e(2271), __webpack_require__.e(1351), __webpack_require__.e(6118), __webpack_require__.e(6799)]).then(__webpack_require__.bind(__webpack_require__, 76799))).default;
}
async function bounded(call, { bytes = 0, giveUp }) {
    const ms = Math.min(PATIENCE_MS + bytes / SLOWEST_BYTES_PER_MS, duration/* LONGEST_TIMER_MS */.M);
    const over = new AbortController();
    const { signal } = over;
    const failing = (event, error) => event.then(() => Promise.reject(error()));
    try {
        return await Promise.race([
            call,
            failing((0,promises_.setTimeout)(ms, undefined, { signal, ref: false }), () => new Error(`the service did not finish in ${Math.round(ms / 1000)} s`)),
            // The client misses a connection that closes in mid-reply. Node then has nothing to wait for, and would exit.
            failing((0,external_node_events_.once)(process, 'beforeExit', { signal }), () => new TransferError('the connection closed in the middle of a reply')),
            ...(giveUp ? [failing((0,external_node_events_.once)(giveUp, 'abort', { signal }), () => new Error(String(giveUp.reason)))] : []),
        ]);
    }
    finally {
        over.abort();
    }
}

;// CONCATENATED MODULE: ./build/action/artifacts.js






// No label can make one of these look like another.
const REPORTS_PREFIX = 'txtest-';
const RESULTS_PREFIX = 'txtest.results-';
const PLAN_PREFIX = 'txtest.plan-';
const PAGE_PREFIX = 'txtest.report-';
/** GitHub lets a run be re-run for this long. */
const RERUN_DAYS = 30;
/** No repository keeps an artifact for longer. */
const MOST_DAYS = 400;
/** How long to keep what only the jobs of this run read. `asked` is the `retention-days` input. */
function daysForRerun(asked) {
    return Math.min(asked ?? RERUN_DAYS, RERUN_DAYS);
}
/** The suffix is random because nothing that a step can see tells it from the same step in another leg. */
function uniqueLabel(...parts) {
    const words = parts.flatMap((part) => part
        ?.replace(/[^\p{L}\p{N}_.]+/gu, '-')
        .slice(0, 100)
        .toWellFormed() ?? []);
    return [...words, 'attempt', (0,workflow/* runAttempt */.Tm)(), (0,external_node_crypto_.randomBytes)(4).toString('hex')].join('-');
}
/** Takes a name apart. `step` is the same for the reports and the results of one step, in every attempt. */
function parseName(name) {
    const [, label = '', step = '', attempt = 0] = /^txtest(?:\.\w+)?-((.*)-attempt-(\d+)-\w+)$/.exec(name) ?? [];
    return { label, step, attempt: Number(attempt) };
}
/** `files` maps names in the artifact to paths. Without `days` the repository's setting applies. */
function upload(name, files, days, giveUp) {
    return send(name, files, { days, giveUp });
}
/** The artifact is the file itself, not zipped, so a browser shows it. Its name is `name` with `.html`. */
function uploadPage(name, file, days, giveUp) {
    return send(name, { page: file }, { days, giveUp, isPage: true });
}
async function send(name, files, { days, giveUp, isPage = false }) {
    // The client would warn of more days than the repository allows.
    const retentionDays = days && Math.min(days, Number(process.env.GITHUB_RETENTION_DAYS) || MOST_DAYS);
    const bytes = Object.values(files).reduce((sum, file) => sum + external_node_fs_.statSync(file).size, 0);
    const root = (0,workflow/* scratchFolder */.$B)();
    const stage = (entry, file) => {
        const target = external_node_path_.join(root, entry);
        if (!external_node_fs_.existsSync(target))
            external_node_fs_.copyFileSync(file, target);
        return target;
    };
    const attempt = async (client, tries) => {
        // A try that seemed to fail may have taken its name.
        const own = tries > 1 ? `${name}.${tries}` : name;
        const fileName = `${own}.${isPage ? 'html' : 'zip'}`;
        // The client names an artifact that is not zipped after its file, whatever name it is given.
        const staged = Object.entries(files).map(([entry, file]) => stage(isPage ? fileName : entry, file));
        const { id } = await client.uploadArtifact(own, staged, root, { retentionDays, skipArchive: isPage });
        if (id === undefined)
            throw new Error('the service gave no id');
        return { url: (0,workflow/* artifactUrl */.Wk)(id), fileName };
    };
    return core/* group */.Os(`Upload ${name}`, () => callClient(attempt, { bytes, giveUp }));
}
/** Those of every attempt that this one can see. The tries of one upload are one artifact, under the first's name. */
async function listArtifacts() {
    const { artifacts } = await callClient((client) => client.listArtifacts());
    const named = artifacts.map((artifact) => ({ ...artifact, name: artifact.name.replace(/\.\d$/, '') }));
    return [...new Map(named.map((artifact) => [artifact.name, artifact])).values()];
}
/** Resolves to the path of the artifact's one file. */
function download({ id, digest }) {
    return callClient(async (client) => {
        const folder = (0,workflow/* scratchFolder */.$B)();
        const { digestMismatch } = await client.downloadArtifact(id, { path: folder, expectedHash: digest });
        const [file] = external_node_fs_.readdirSync(folder);
        if (digestMismatch || !file)
            throw new TransferError('it arrived damaged');
        return external_node_path_.join(folder, file);
    });
}


/***/ }),

/***/ 46025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OJ: () => (/* binding */ saveFile),
/* harmony export */   Te: () => (/* binding */ hasCache),
/* harmony export */   VX: () => (/* binding */ restoreFile)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var _process_dist_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4004);
/* harmony import */ var _artifacts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65384);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3398);
// Restores and saves one small file with the Actions cache. An error from it is never worth an annotation.






const PATIENCE_MS = 20_000;
function hasCache() {
    return Boolean(process.env.ACTIONS_RUNTIME_TOKEN);
}
/** The path of the newest `name` under the first of the prefixes that has one. */
async function restoreFile(name, ...prefixes) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_workflow_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchFolder */ .$B)(), name);
    return (await callClient('restore', file, prefixes)) ? file : undefined;
}
/** Makes a new entry, because none can be changed. Resolves to whether it could. */
function saveFile(file, prefix) {
    return callClient('save', file, [prefix + (0,_artifacts_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueLabel */ .Q$)(process.env.GITHUB_RUN_ID)]);
}
/**
 * The client runs in a process of its own. It works on the workspace and matches entries by their paths, so it
 * is given a private workspace in which the path is the same on every runner. It can then also be given up on,
 * and its own annotations are not shown.
 */
async function callClient(verb, file, keys) {
    if (!hasCache())
        return false;
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file);
    const args = [node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_process_dist_js__WEBPACK_IMPORTED_MODULE_3__/* .distFolder */ .P)(), 'action', 'index.js'), verb, node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file), ...keys];
    const options = { cwd: folder, env: { ...process.env, GITHUB_WORKSPACE: folder }, timeout: PATIENCE_MS };
    return (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(process.execPath, args, options).then(() => true, () => false);
}


/***/ }),

/***/ 40154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ saveHistory),
/* harmony export */   W: () => (/* binding */ restoreBaseline)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _baseline_index_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59086);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15073);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46025);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23003);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98623);
/* harmony import */ var _step_log_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64155);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3398);
// Keeps each branch's history in the Actions cache, where its pull requests and its later runs find their baseline.










const FILE = 'history.json';
/** Other events may name a branch and yet test a pull request, as `pull_request_target` does. */
const BRANCH_EVENTS = ['push', 'schedule', 'workflow_dispatch'];
/** The `baseline` input's; or else the history of a pull request's base, or of the run's own branch. */
async function restoreBaseline(inputs) {
    if (inputs.baseline)
        return (0,_baseline_index_js__WEBPACK_IMPORTED_MODULE_9__/* .loadBaseline */ .o)(inputs.baseline, _step_log_js__WEBPACK_IMPORTED_MODULE_7__/* .reportWarning */ .rb);
    const branch = (0,_event_js__WEBPACK_IMPORTED_MODULE_6__/* .eventFacts */ .I)().baseBranch ?? ownBranch();
    if (!branch || !(0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCache */ .Te)())
        return undefined;
    try {
        const file = await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .restoreFile */ .VX)(FILE, keyPrefix(inputs, branch));
        if (!file)
            throw new Error('the cache has no run of this step on that branch');
        return (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(4006), __webpack_require__.e(2394)]).then(__webpack_require__.bind(__webpack_require__, 42394))).readHistory(file);
    }
    catch (error) {
        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_7__/* .remark */ .Vg)(`nothing is compared with ${branch}, because ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error, 'its history cannot be read')}`);
        return undefined;
    }
}
/** Adds a run of a branch to the history that `restoreBaseline` gave. `commit` is what it tested. */
async function saveHistory(inputs, earlier, results, commit) {
    const branch = ownBranch();
    const run = Number(process.env.GITHUB_RUN_ID) || undefined;
    // A re-run of an old commit must not become the branch's latest.
    const isLatest = (earlier?.run ?? 0) <= (run ?? 0) && commit === (0,_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .eventCommit */ .ef)();
    if (!branch || !isLatest || !(0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCache */ .Te)() || inputs.baseline || inputs.shard || results.tests.length === 0)
        return;
    const { withRun } = await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(4006), __webpack_require__.e(2394)]).then(__webpack_require__.bind(__webpack_require__, 42394));
    const history = await withRun(earlier, results, { title: `${branch} at ${commit.slice(0, 7)}`, run });
    try {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_workflow_js__WEBPACK_IMPORTED_MODULE_8__/* .scratchFolder */ .$B)(), FILE);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, JSON.stringify(history));
        if (!(await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .saveFile */ .OJ)(file, keyPrefix(inputs, branch))))
            (0,_step_log_js__WEBPACK_IMPORTED_MODULE_7__/* .remark */ .Vg)('the history was not saved to the cache');
    }
    catch (error) {
        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_7__/* .remark */ .Vg)((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error, 'the history was not saved'));
    }
}
function ownBranch() {
    const { GITHUB_EVENT_NAME: event = '', GITHUB_REF: ref = '' } = process.env;
    return BRANCH_EVENTS.includes(event) ? /^refs\/heads\/(.+)/.exec(ref)?.[1] : undefined;
}
/** A workflow's shards and its merge share one history, which has all their legs. Any other step has its own. */
function keyPrefix(inputs, branch) {
    const { mode, shard, name, matrix, config } = inputs;
    const { GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION, RUNNER_OS } = process.env;
    // Two calls of a reusable workflow have the same job and step, and differ only in their inputs.
    const own = [name, matrix, inputs['working-directory'], config];
    const step = mode === 'merge' || shard ? [] : [GITHUB_JOB, GITHUB_ACTION, RUNNER_OS, ...own];
    return `txtest-history-${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_2__.digest)([branch, GITHUB_WORKFLOW, ...step])}-`;
}


/***/ }),

/***/ 9641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ restoreTimings),
/* harmony export */   v: () => (/* binding */ saveTimings)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15073);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46025);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3398);
// Keeps timings in the Actions cache.





const FILE = 'timings.json';
const PREFIX = 'txtest-timings-';
/** The path of the newest timings saved under `name`, or else under any name; undefined if there are none. */
function restoreTimings(name) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .restoreFile */ .VX)(FILE, keyPrefix(name), PREFIX);
}
/** Adds a run to the timings that `restoreTimings` gave, and saves them as a new entry. */
async function saveTimings(name, restored, tests) {
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCache */ .Te)() || !tests.some(({ status }) => status === 'passed'))
        return;
    const file = restored ?? node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_workflow_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)(), FILE);
    (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(3450)]).then(__webpack_require__.bind(__webpack_require__, 63450))).updateTimings(file, tests, () => undefined);
    if (!(await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .saveFile */ .OJ)(file, keyPrefix(name))))
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq('# the timings were not saved to the cache');
}
function keyPrefix(name) {
    return `${PREFIX}${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_2__.digest)(name ?? '')}-`;
}


/***/ }),

/***/ 23003:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tj: () => (/* binding */ ownOrigin),
/* harmony export */   dX: () => (/* binding */ inspectCheckout),
/* harmony export */   eS: () => (/* binding */ originOfFile),
/* harmony export */   ef: () => (/* binding */ eventCommit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _config_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36191);
/* harmony import */ var _config_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5091);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49689);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98623);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3398);
// What was tested. A job may check out another commit than the event's, submodules, and other repositories.







function inspectCheckout(tests) {
    const cloneOf = cloneFinder();
    const fileOf = (test) => node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(test.path ?? test.file);
    const folders = new Set([...tests.map((test) => node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(fileOf(test))), process.cwd(), (0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .workspace */ .Gl)()]);
    const own = [...new Set([...folders].map(cloneOf))].filter((clone) => clone?.isOwn);
    const main = own.find((clone) => clone?.holdsHead) ?? own[0];
    return {
        commit: main?.commit ?? eventCommit(),
        holdsHead: Boolean((0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .eventFacts */ .I)().isMerged) || Boolean(main?.holdsHead),
        root: main?.root,
        originOf: (test) => originIn(cloneOf(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(fileOf(test))), fileOf(test)),
    };
}
/** `file` is absolute. */
function originOfFile(file) {
    return originIn(cloneFinder()(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file)), file);
}
function eventCommit() {
    return process.env.GITHUB_SHA ?? '';
}
/** For a file that is taken to be of the workflow's repository. */
function ownOrigin(file, commit = eventCommit()) {
    return file.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(file)
        ? {}
        : { file, url: permalink((0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .repositoryUrl */ .Ek)(), commit, file) };
}
/** Where there is no Git, `actions/checkout` unpacks an archive, and there is no clone. */
function originIn(clone, absolute) {
    const file = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_1__.relative(clone?.root ?? (0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .workspace */ .Gl)(), absolute));
    return !clone || clone.isOwn
        ? ownOrigin(file, clone?.commit)
        : { url: permalink(clone.url, clone.commit, file) };
}
function permalink(repository, commit, file) {
    if (!repository || !commit)
        return undefined;
    return `${repository}/blob/${commit}/${file.toWellFormed().split('/').map(encodeURIComponent).join('/')}`;
}
/** Git is asked once about each clone. */
function cloneFinder() {
    const top = (0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .workspace */ .Gl)();
    const known = new Map();
    return (folder) => {
        if (!known.has(folder)) {
            const root = (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .Hn)(folder, top);
            const clone = root === undefined ? undefined : (known.get(root) ?? inspectClone(root));
            known.set(folder, clone).set(root ?? folder, clone);
        }
        return known.get(folder);
    };
}
function inspectClone(root) {
    const { headSha } = (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .eventFacts */ .I)();
    const commit = (0,_config_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitText */ .q_)(root, 'rev-parse', '--verify', 'HEAD');
    if (!commit)
        return { root, isOwn: true, commit: eventCommit(), holdsHead: false };
    // The commit itself names its parents, which a shallow clone hides from every other command.
    const isMerge = () => new RegExp(`^tree \\w+\\nparent \\w+\\nparent ${headSha ?? ''}\\n`).test((0,_config_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitText */ .q_)(root, 'cat-file', 'commit', commit));
    const holdsHead = headSha !== undefined && (commit === headSha || isMerge());
    if (commit === eventCommit() || commit === headSha)
        return { root, isOwn: true, commit, holdsHead };
    const remote = (0,_config_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitText */ .q_)(root, 'config', '--get', 'remote.origin.url');
    const url = webAddress(remote);
    const isSubmodule = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, '.git')).isFile() &&
        (0,_config_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitText */ .q_)(root, 'rev-parse', '--show-superproject-working-tree') !== '';
    // A remote that is not GitHub's may be a mirror. Only a clone inside another is then taken to be foreign.
    const isNested = root !== (0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .workspace */ .Gl)() && (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .Hn)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(root), (0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .workspace */ .Gl)()) !== undefined;
    const isOwn = !isSubmodule && (url ? url.toLowerCase() === (0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .repositoryUrl */ .Ek)()?.toLowerCase() : !(remote && isNested));
    if (!isOwn)
        return { root, isOwn, commit, holdsHead: false, url };
    return { root, isOwn, commit: wasFetched(root, commit) ? commit : eventCommit(), holdsHead };
}
/** False for a commit that the job made, to which no link would lead. */
function wasFetched(root, commit) {
    return ((0,_config_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitText */ .q_)(root, 'rev-parse', '--verify', 'FETCH_HEAD^{commit}') === commit ||
        (0,_config_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitText */ .q_)(root, 'for-each-ref', '--count=1', '--contains', commit, 'refs/remotes', 'refs/tags') !== '');
}
/** From a remote's address in any of Git's forms, without its credentials. */
function webAddress(remote) {
    const [, host, name] = /^(?:[\w+]+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/[^/]+\/))?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
    const server = [(0,_workflow_js__WEBPACK_IMPORTED_MODULE_6__/* .serverUrl */ .Vd)(), 'https://github.com'].find((url) => new URL(url).hostname === host?.toLowerCase());
    return server && name && `${server}/${name}`;
}


/***/ }),

/***/ 51084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/secrets/values.js
var values = __webpack_require__(22299);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/action/checkout.js
var checkout = __webpack_require__(23003);
// EXTERNAL MODULE: ./build/action/inputs.js + 1 modules
var action_inputs = __webpack_require__(9204);
// EXTERNAL MODULE: ./build/results/reporter.js
var reporter = __webpack_require__(21688);
// EXTERNAL MODULE: ./build/runner/profiles.js + 1 modules
var profiles = __webpack_require__(75144);
// EXTERNAL MODULE: ./build/baseline/index.js
var build_baseline = __webpack_require__(59086);
// EXTERNAL MODULE: ./build/config/environment.js
var environment = __webpack_require__(96642);
// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(25614);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/process/fallback.js
var fallback = __webpack_require__(48430);
// EXTERNAL MODULE: ./build/results/reporting.js
var results_reporting = __webpack_require__(51115);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(25852);
// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(55892);
// EXTERNAL MODULE: ./build/runner/execution.js + 6 modules
var execution = __webpack_require__(74566);
// EXTERNAL MODULE: ./build/runner/executor.js + 3 modules
var executor = __webpack_require__(13597);
// EXTERNAL MODULE: ./build/runner/repeat.js
var repeat = __webpack_require__(61344);
;// CONCATENATED MODULE: ./build/runner/slots.js
// Keeps to `jobs`, the run's and each suite's. A test runs only while it has a slot.

/** Node's own descriptors, and those of a test with a program or two running. */
const RESERVED_FDS = 32;
const FDS_PER_TEST = 8;
/** Each test may have calls queued with koffi, which takes 4,096. */
const MAX_AT_ONCE = 1024;
/** The rank of a test that has waited for a lock, which others may now be waiting for. */
const RESUMING = -1;
class Slots {
    #lines = new Map();
    #interrupt;
    #jobs;
    /** How many tests the machine can have open, whether they run or wait. */
    #mostOpen;
    #running = 0;
    #midway = 0;
    constructor(jobs, tests, interrupt) {
        this.#jobs = jobs;
        this.#mostOpen = Math.min(jobs, tests) < 2 ? MAX_AT_ONCE : affordableTests();
        this.#interrupt = interrupt;
    }
    /** Of the tests that their suites have room for, the one with the lowest rank is served first. */
    async take(suite, rank) {
        let line = this.#lineOf(suite);
        await this.#request(line, rank);
        const slot = {
            waitedMs: 0,
            freeUntil: async (event, isMidway = false) => {
                const since = performance.now();
                if (isMidway)
                    this.#midway++;
                this.#release(line);
                try {
                    return await event;
                }
                finally {
                    await this.#request(line, isMidway ? RESUMING : rank);
                    slot.waitedMs += performance.now() - since;
                }
            },
            moveTo: async (other) => {
                const [from, to] = [line, this.#lineOf(other)];
                if (from === to)
                    return;
                const since = performance.now();
                const granted = this.#request((line = to), rank);
                this.#release(from);
                await granted;
                slot.waitedMs += performance.now() - since;
            },
            release: () => this.#release(line),
        };
        return slot;
    }
    #lineOf(suite) {
        const jobs = suite?.options.jobs;
        const key = jobs === undefined ? undefined : suite;
        const line = this.#lines.get(key) ?? { room: jobs ?? Infinity, requests: [], next: 0 };
        this.#lines.set(key, line);
        return line;
    }
    #request(line, rank) {
        return new Promise((grant) => {
            const { requests } = line;
            let at = rank === RESUMING ? line.next : requests.length;
            // By halves, because a repeated test asks again while all the later ones are waiting.
            for (let low = line.next; low < at;) {
                const middle = (low + at) >> 1;
                if ((requests[middle]?.rank ?? 0) > rank)
                    at = middle;
                else
                    low = middle + 1;
            }
            requests.splice(at, 0, { rank, grant });
            this.#serve();
        });
    }
    #release(line) {
        line.room++;
        this.#running--;
        this.#serve();
    }
    /** Once the run is interrupted, every test has only to end, and there is no time to take turns. */
    #serve() {
        const isEnding = this.#interrupt.aborted;
        while (this.#running < this.#jobs || isEnding) {
            let first;
            for (const line of this.#lines.values()) {
                const request = line.room > 0 || isEnding ? line.requests[line.next] : undefined;
                if (request && request.rank < (first?.rank ?? Infinity))
                    first = { line, rank: request.rank, grant: request.grant };
            }
            if (!first)
                return;
            if (first.rank === RESUMING)
                this.#midway--;
            else if (this.#running + this.#midway >= this.#mostOpen && !isEnding)
                return;
            first.line.next++;
            first.line.room--;
            this.#running++;
            first.grant();
        }
    }
}
function affordableTests() {
    if (!external_node_fs_.existsSync('/proc/self/limits'))
        return MAX_AT_ONCE;
    const limit = /^Max open files +(\d+)/m.exec(external_node_fs_.readFileSync('/proc/self/limits', 'latin1'))?.[1];
    const affordable = Math.floor((Number(limit ?? Infinity) - RESERVED_FDS) / FDS_PER_TEST);
    return Math.max(1, Math.min(MAX_AT_ONCE, affordable));
}

;// CONCATENATED MODULE: ./build/runner/dispatcher.js
// Starts tests in the order given, several at a time, each between the start and the teardown of its setup-once.









/** With `isPerTest`, the tests will come in runs of their own, as many at once as the caller likes. */
async function shareResources({ options, interrupt }, tests, isPerTest = false) {
    const jobs = isPerTest ? Infinity : jobsOf(options);
    const suites = [...(options.project?.suites ?? []), ...tests.map(({ suite }) => suite)];
    const setups = suites.some((suite) => suite?.setupOnce.length)
        ? new (await __webpack_require__.e(/* import() */ 8828).then(__webpack_require__.bind(__webpack_require__, 78828))).SetupsOnce(options, tests, isPerTest)
        : undefined;
    const repeats = options.repeat > 1 || suites.some((suite) => (suite?.options.repeat ?? 1) > 1);
    return { slots: new Slots(jobs, repeats ? Infinity : tests.length, interrupt), setups };
}
function jobsOf({ jobs }) {
    return jobs ?? Math.max(2, external_node_os_.availableParallelism());
}
/** Resolves to why the tests that did not start, if any, were left. */
async function dispatch(run, tests, resources) {
    const { options, interrupt } = run;
    const { slots, setups } = resources;
    // Counting the cores reads files, so it is done once.
    const jobs = jobsOf(options);
    const failFast = new AbortController();
    (0,external_node_events_.setMaxListeners)(0, failFast.signal);
    const noteFailure = (id) => {
        const cause = ['fail-fast', 'shell'].find((name) => options[name]);
        if (id !== undefined && cause)
            failFast.abort(`${cause}: ${id} failed`);
    };
    const isStopped = () => interrupt.aborted || failFast.signal.aborted;
    const stopReason = () => String(failFast.signal.reason ?? interrupt.reason);
    const contextFor = (test, slot, rank) => ({
        ...run,
        slot,
        jobs,
        execute: executeIn(run, resources, slot, failFast.signal),
        noteFailure,
        stopReason: () => (isStopped() ? stopReason() : undefined),
        async inAnotherSlot(work) {
            const other = await slots.take(test.suite, rank);
            await work(contextFor(test, other, rank)).finally(() => other.release());
        },
    });
    const runOne = async (test, slot, rank) => {
        await slot.moveTo(test.suite);
        await (0,event_loop/* yieldIfDue */.H)();
        if (isStopped())
            return;
        const setup = await setups?.start(run, test, slot);
        // The tests of a setup-once that has failed give that as their reason.
        if (isStopped() && setup?.failed === undefined)
            return;
        noteFailure(setup?.failed);
        const status = await (0,executor/* runTest */.Y)(contextFor(test, slot, rank), test);
        if ((0,verdict/* isFailure */.N6)({ ...test, status }))
            noteFailure(test.id);
    };
    await Promise.all(batches(tests, options).map(async (batch, rank) => {
        const slot = await slots.take(batch[0]?.suite, rank);
        try {
            for (const test of batch) {
                await runOne(test, slot, rank);
                if (setups)
                    noteFailure(await setups.finish(run, test));
            }
        }
        finally {
            slot.release();
        }
    }));
    // An update may have started one that no test of the run has. A run without tests is for tearing down.
    if (!setups?.isNeeded || tests.length === 0)
        await setups?.tearDownAll(run);
    return stopReason();
}
/** Under fail-fast, a test that waits for a lock in its first execution is taken not to have started. So is a repetition. */
function executeIn(run, { setups }, slot, failFast) {
    let executions = 0;
    const execute = async (test, content, settings) => {
        const profile = await run.profileOf(test);
        const stopWaiting = executions++ === 0 || (0,repeat/* countsFailures */.g)(profile.options) ? failFast : undefined;
        await slot.moveTo(test.suite);
        const { inherited, instead } = (await setups?.start(run, test, slot)) ?? {};
        if (instead)
            return instead;
        const all = { ...settings, slot, stopWaiting, inherited };
        return (0,execution/* executeTest */.wf)(profile, run.workDirs, test, content, all);
    };
    return setups ? (...args) => setups.keepDuring(args[0], () => execute(...args)) : execute;
}
/** Under `update` the variants of a file take turns, because each may rewrite it. */
function batches(tests, options) {
    if (!(0,project/* writesTests */.S)(options))
        return tests.map((test) => [test]);
    const byFile = new Map();
    for (const test of tests)
        byFile.set(test.path, [...(byFile.get(test.path) ?? []), test]);
    return [...byFile.values()];
}

// EXTERNAL MODULE: ./build/runner/work-dirs.js
var work_dirs = __webpack_require__(36407);
;// CONCATENATED MODULE: ./build/runner/run.js








/** Resolves to the results that the reporters were last given; ask `isGreen` for the verdict. */
async function runAndReport(prepared, { tests, commit, shard, leftOut, scope, warnings = [] }, reporters, baseline, shared) {
    const { options, redactor, interrupt } = prepared;
    // Before the run's clock starts, or a file that is put back would count as edited during it.
    const repairs = (0,project/* writesTests */.S)(options)
        ? await (await __webpack_require__.e(/* import() */ 5693).then(__webpack_require__.bind(__webpack_require__, 35693))).repairInterrupted((0,repository/* projectRoot */.YQ)())
        : [];
    const workDirs = new work_dirs/* WorkDirs */.u(options['keep-work']);
    const homeWarning = (0,environment/* watchHome */.Jp)();
    const reporting = new results_reporting/* Reporting */.xi(reporters, redactor);
    const run = {
        ...prepared,
        selected: tests,
        history: { root: (0,repository/* projectRoot */.YQ)(), since: Date.now() + 1, written: new Map() },
        workDirs,
        emit: (event) => reporting.emit(event),
        started: performance.now(),
    };
    const names = tests.map(({ id, file, path, label, caseDigest, quarantined }) => ({
        id,
        file,
        path: path === file ? undefined : path,
        label,
        caseDigest,
        quarantined,
    }));
    run.emit({
        type: 'run-started',
        startedAt: new Date().toISOString(),
        name: options.name,
        commit,
        shard,
        tests: names,
        leftOut,
        scope,
        failOn: [...options['fail-on']],
    });
    [...warnings, ...repairs].forEach(reporting.warn);
    const lostBackend = (0,fallback/* fallbackWarning */.Ll)();
    if (lostBackend)
        reporting.warn(lostBackend);
    return reporting.during(interrupt, async () => {
        try {
            const reason = await dispatch(run, tests, shared ?? (await shareResources(prepared, tests)));
            run.emit({ type: 'run-finished', durationMs: Math.round(performance.now() - run.started), reason });
            if (!prepared.mayAcceptNothing)
                unacceptedProblems(options.accept, reporting.results).forEach(reporting.problem);
            prepared.formatWarnings.forEach((warning) => reporting.warn(warning));
            prepared.formatWarnings.clear();
            const { comparison } = await (0,build_baseline/* withComparison */.a)(reporting.results, baseline, reporting.warn);
            if (comparison)
                run.emit({ type: 'compared', comparison });
            // The bundle needs the failed work directories.
            await reporting.report();
        }
        finally {
            for (const warning of [await workDirs.close(), homeWarning()])
                if (warning)
                    reporting.warn(warning);
        }
    });
}
/** An id that accepted nothing must not pass as done, even if every test is green. */
function unacceptedProblems(ids, { tests }) {
    const written = new Set(tests.map(({ change }) => change?.status === 'written' && change.id));
    return ids
        .filter((id) => !written.has(id))
        .map((id) => `accept: nothing was written for ${id}: no test of this run has exactly that change, or its update was refused`);
}

// EXTERNAL MODULE: ./build/runner/signals.js
var signals = __webpack_require__(7674);
// EXTERNAL MODULE: ./build/config/option-table.js + 1 modules
var option_table = __webpack_require__(67266);
// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(55533);
;// CONCATENATED MODULE: ./build/sharding/choose.js
// Decides what one run runs: all the tests or a shard of them, and in what order.



/** What sharding needs is loaded only by the runs that use it. */
async function chooseTests(options, place, warn) {
    const { shard, timings } = options;
    if (options.plan && !shard)
        throw new errors/* SetupError */.w3('plan: a plan is run one shard at a time; want the shard option too');
    if (!shard && !timings)
        return (0,select_select/* selectTests */.M)(options, place);
    const [{ readPlan }, { longestFirst, shardSelection }, { readTimings }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(4713)]).then(__webpack_require__.bind(__webpack_require__, 44713)),
        Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(1614)]).then(__webpack_require__.bind(__webpack_require__, 31614)),
        Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(3450)]).then(__webpack_require__.bind(__webpack_require__, 63450)),
    ]);
    const planFile = options.plan ?? (shard?.plan && option_table/* DEFAULT_PLAN_FILE */.h5);
    const plan = planFile ? readPlan(planFile) : undefined;
    const selection = shard
        ? await shardSelection(options, shard, plan, place)
        : await (0,select_select/* selectTests */.M)(options, place);
    return plan || !timings
        ? selection
        : { ...selection, tests: longestFirst(selection.tests, readTimings(timings, warn)) };
}

// EXTERNAL MODULE: ./build/action/artifacts.js + 1 modules
var artifacts = __webpack_require__(65384);
// EXTERNAL MODULE: ./build/action/cache/history.js
var cache_history = __webpack_require__(40154);
// EXTERNAL MODULE: ./build/action/event.js
var action_event = __webpack_require__(98623);
// EXTERNAL MODULE: ./build/action/publish.js + 1 modules
var publish = __webpack_require__(75216);
// EXTERNAL MODULE: ./build/action/step-log.js + 5 modules
var step_log = __webpack_require__(64155);
// EXTERNAL MODULE: ./build/action/cache/timings.js
var timings = __webpack_require__(9641);
// EXTERNAL MODULE: ./build/action/workflow.js
var workflow = __webpack_require__(3398);
;// CONCATENATED MODULE: ./build/action/run.js
// `mode: run`, the action's main job: run the tests and report them.
















async function runTests(inputs) {
    const { shard, name } = inputs;
    // Shards leave the timings to the plan and the merge.
    const usesCache = !shard && !inputs.timings;
    const [cached, baseline] = await Promise.all([
        usesCache ? (0,timings/* restoreTimings */.i)(name) : undefined,
        (0,cache_history/* restoreBaseline */.W)(inputs),
    ]);
    const plan = inputs.plan ?? (shard?.plan && (await fetchPlan(shard.plan)));
    const options = { ...inputs, plan, timings: inputs.timings ?? cached };
    const selection = await chooseTests(options, { workspace: (0,workflow/* workspace */.Gl)() }, step_log/* reportWarning */.rb);
    const files = (0,publish/* reportFiles */.IU)(inputs);
    const interrupt = (0,signals/* watchSignals */.RQ)();
    // One shard is enough, and each would use up requests of the token.
    const compares = (0,action_event/* eventFacts */.I)().pullNumber !== undefined && (shard?.index ?? 1) === 1;
    const diffs = compares ? await (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(8815), __webpack_require__.e(962), __webpack_require__.e(2267), __webpack_require__.e(7531)]).then(__webpack_require__.bind(__webpack_require__, 37281))).diffOfPull(options, interrupt) : undefined;
    const reporters = (0,publish/* gitHubReporters */.GA)(inputs, {
        files,
        interrupt,
        baseline,
        checkoutOf: ({ tests }) => ({ ...(0,checkout/* inspectCheckout */.dX)(tests), diffs }),
        annotate: async (results, checkout, github) => (0,step_log/* annotate */.fz)((await github?.atHead(results)) ?? results, checkout),
    });
    const cache = (0,reporter/* onceAtEnd */.C)(({ results }) => usesCache && !interrupt.aborted ? (0,timings/* saveTimings */.v)(name, cached, results.tests) : undefined);
    const prepared = await (0,profiles/* prepareRun */.Z)({ ...options, ...files }, selection.tests, interrupt);
    return (0,publish/* stepPasses */.WX)(inputs, await runAndReport(prepared, selection, [...reporters, cache], baseline));
}
async function fetchPlan(id) {
    try {
        return await core/* group */.Os('Download the plan', async () => {
            const artifact = (await (0,artifacts/* listArtifacts */.wn)()).find(({ name }) => name.startsWith(`${artifacts/* PLAN_PREFIX */.tv}${id}-`));
            if (!artifact)
                throw new Error('this run has no such artifact, or it has expired; re-run all jobs');
            return (0,artifacts/* download */.RG)(artifact);
        });
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`shard: cannot get the plan ${id}, and will not guess at it: ${(0,util_text/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./build/action/dispatch.js
// Reads the inputs, runs the action, and turns an error into one annotation.










/** Each resolves to whether the step passes. */
const MODES = {
    run: runTests,
    plan: async (inputs) => (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(7341)]).then(__webpack_require__.bind(__webpack_require__, 57341))).planShards(inputs),
    merge: async (inputs) => (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(4991)]).then(__webpack_require__.bind(__webpack_require__, 54991))).mergeShards(inputs),
};
async function main() {
    // The artifact client's dependencies use deprecated calls, which no user can act on.
    process.noDeprecation = true;
    let hasEntered = false;
    try {
        enterWorkingDirectory();
        hasEntered = true;
        const inputs = await (0,action_inputs/* readInputs */.Ko)();
        return (await MODES[inputs.mode](inputs)) ? 0 : 1;
    }
    catch (error) {
        (0,values/* redactorOfGiven */.ft)(action_inputs/* givenInput */.CB).error(error);
        const where = error instanceof errors/* SetupError */.w3 ? error.where : undefined;
        const file = where && (0,checkout/* originOfFile */.eS)(external_node_path_.resolve(where.file)).file;
        core/* error */.z3((0,util_text/* oneLine */.TN)((0,util_text/* messageOf */.bD)(error)), file ? { file, startLine: where.line } : {});
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6258)]).then(__webpack_require__.bind(__webpack_require__, 96258))).reportNoStart((0,util_text/* messageOf */.bD)(error), hasEntered);
        return 1;
    }
}
/** Before any input is validated, so that the earlier reports are found even if one is wrong. */
function enterWorkingDirectory() {
    const [folder = '.'] = (0,action_inputs/* givenInput */.CB)('working-directory');
    try {
        const target = external_node_path_.resolve((0,workflow/* workspace */.Gl)(), folder);
        // A merge need not have a checkout.
        if ((0,action_inputs/* givenInput */.CB)('mode').includes('merge'))
            external_node_fs_.mkdirSync(target, { recursive: true });
        process.chdir(target);
    }
    catch (error) {
        throw (0,errors/* fromSystem */.iY)(error, `working-directory: cannot enter "${folder}"`);
    }
}


/***/ }),

/***/ 98623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ eventFacts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
// What the event that started the workflow says of a pull request.

const MERGED_ON = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
function eventFacts() {
    const { GITHUB_EVENT_PATH: file = '', GITHUB_EVENT_NAME: name = '' } = process.env;
    try {
        const { repository, pull_request, merge_group, workflow_run } = JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8'));
        // A run lists every pull request from its branch, also those into other repositories, with their latest heads.
        const pull = pull_request ?? workflow_run?.pull_requests?.find(({ base }) => base?.repo?.id === repository?.id);
        return {
            baseBranch: branchOf(pull?.base?.ref ?? merge_group?.base_ref ?? process.env.GITHUB_BASE_REF),
            pullNumber: typeof pull?.number === 'number' ? pull.number : undefined,
            headSha: commitOf(workflow_run?.head_sha ?? pull?.head?.sha),
            baseSha: commitOf(pull?.base?.sha),
            isMerged: MERGED_ON.includes(name),
            defaultBranch: branchOf(repository?.default_branch),
        };
    }
    catch {
        return {};
    }
}
function commitOf(sha) {
    return typeof sha === 'string' && /^[\da-f]{40,64}$/.test(sha) ? sha : undefined;
}
function branchOf(ref) {
    return typeof ref === 'string' && ref !== '' ? ref.replace(/^refs\/heads\//, '') : undefined;
}


/***/ }),

/***/ 69521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ connect)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63506);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98623);
/* harmony import */ var _step_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64155);
// What the action does through GitHub's API. None of it can change the verdict.




/** Undefined, and nothing is loaded, when there is neither a pull request nor anything to post. */
async function connect(inputs, checkout, interrupt) {
    const event = (0,_event_js__WEBPACK_IMPORTED_MODULE_1__/* .eventFacts */ .I)();
    // A verdict on other code, such as the default branch, must not be posted as the pull request's.
    const { pullNumber, headSha } = checkout.holdsHead ? event : {};
    if (!(headSha ?? (inputs.checks || inputs.comment || inputs.suggest)) || interrupt?.aborted)
        return undefined;
    const [{ Api, isDenial }, { Head }, { postCheck }, { postComment }, { postSuggestions }, { matrixLeg }] = await Promise.all([
        __webpack_require__.e(/* import() */ 423).then(__webpack_require__.bind(__webpack_require__, 90423)),
        __webpack_require__.e(/* import() */ 8844).then(__webpack_require__.bind(__webpack_require__, 98844)),
        __webpack_require__.e(/* import() */ 2007).then(__webpack_require__.bind(__webpack_require__, 62007)),
        __webpack_require__.e(/* import() */ 2398).then(__webpack_require__.bind(__webpack_require__, 72398)),
        __webpack_require__.e(/* import() */ 7382).then(__webpack_require__.bind(__webpack_require__, 27382)),
        __webpack_require__.e(/* import() */ 8051).then(__webpack_require__.bind(__webpack_require__, 38051)),
    ]);
    const api = new Api(inputs.token, interrupt);
    const head = new Head(api, checkout, headSha);
    return {
        atHead: (results) => head.relocate(results),
        async post(results, context, overflow) {
            if (pullNumber === undefined)
                explainNoPull(inputs, event.pullNumber !== undefined);
            const leg = matrixLeg(inputs, results.shard !== undefined);
            const posts = {
                checks: () => postCheck(api, headSha ?? checkout.commit, leg, results, context, overflow),
                comment: () => pullNumber &&
                    postComment(api, pullNumber, headSha ?? checkout.commit, { name: inputs.name, leg }, results, context),
                suggest: () => pullNumber && postSuggestions(api, pullNumber, head, results),
            };
            const denied = [];
            for (const name of ['checks', 'comment', 'suggest']) {
                try {
                    if (inputs[name] && !interrupt?.aborted)
                        await posts[name]();
                }
                catch (error) {
                    if (isDenial(error))
                        denied.push(name);
                    else
                        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_2__/* .reportWarning */ .rb)(`${name}: not posted: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
                }
            }
            if (denied.length === 0)
                return;
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm(`${denied.join(', ')}: not posted, because the token may not write. A pull request from a fork never may; ` +
                'elsewhere, give the job checks: write and pull-requests: write');
        },
    };
}
function explainNoPull(inputs, isUntested) {
    const names = ['comment', 'suggest'].filter((name) => inputs[name]).join(', ');
    if (!names)
        return;
    if (isUntested) {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm(`${names}: not posted, because Git does not show that the pull request was tested. ` +
            'On this event actions/checkout takes another branch unless it is given a ref');
    }
    else
        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_2__/* .remark */ .Vg)(`${names}: not posted, because the event names no pull request`);
}


/***/ }),

/***/ 9204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mc: () => (/* binding */ INPUTS),
  CB: () => (/* binding */ givenInput),
  Ko: () => (/* binding */ readInputs),
  n0: () => (/* binding */ setOutputs)
});

// UNUSED EXPORTS: OUTPUTS

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/config/config-file.js
var config_file = __webpack_require__(79772);
// EXTERNAL MODULE: ./build/config/options.js
var options = __webpack_require__(86441);
;// CONCATENATED MODULE: ./build/config/configure.js
// Gives each option its value: from a flag or an input, else from the configuration file, else its default.


async function configure(taken, given) {
    // A bad flag is reported as such, whatever the file contains.
    const flags = (0,options/* readOptions */.Tt)(taken, given);
    const file = taken.has('config') && (flags.config ?? (0,config_file/* findConfig */.u0)(process.cwd()));
    if (!file)
        return { ...flags, given };
    const { readConfig } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7942)]).then(__webpack_require__.bind(__webpack_require__, 77942));
    const { layered, project } = readConfig(file, given);
    return { ...(0,options/* readOptions */.Tt)(taken, layered), project, given };
}

// EXTERNAL MODULE: ./build/results/reports.js
var reports = __webpack_require__(98422);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
;// CONCATENATED MODULE: ./build/action/inputs.js
// The action's inputs and outputs. `action.yml` is generated from these tables.





const INPUTS = (0,options/* optionsWhere */.Ml)((option) => (0,options/* comesFrom */._7)(option, 'input'));
const OUTPUTS = {
    passed: 'The number of tests that passed.',
    failed: 'The number of tests that failed, not counting those in quarantine.',
    'new-failures': 'The number of failed tests that did not fail in the baseline. It is empty if there is no baseline.',
    skipped: 'The number of tests that were skipped.',
    flaky: 'The number of passed tests that needed more than one try.',
    'not-run': 'The number of tests that did not start, or did not finish.',
    ...(0,reports/* perReport */.mb)(({ summary }) => `The path of ${summary}. It is empty if there is no such file.`),
    'artifact-url': "The artifact's URL. It is empty if nothing was uploaded.",
    matrix: 'In `plan` mode, the object `{"shard":[…]}`, to use as a job\'s `strategy.matrix`.',
    shards: 'In `plan` mode, only the array of shards, to use in a matrix that has other axes too.',
};
function givenInput(name) {
    const input = core/* getInput */.V4(name);
    const isList = INPUTS.get(name)?.kind === 'list';
    return (isList ? input.split('\n').map((line) => line.trim()) : [input]).filter(Boolean);
}
async function readInputs() {
    const inputs = await configure(INPUTS, givenInput);
    for (const [name, { refusedElsewhere, takenBy }] of INPUTS) {
        const isSet = core/* getInput */.V4(name) !== '' && inputs[name] !== false;
        if (refusedElsewhere && isSet && !takenBy.includes(inputs.mode))
            throw new errors/* SetupError */.w3(`${name}: this input needs mode: ${takenBy.join(' or ')}`);
    }
    if (inputs.comment && inputs.shard)
        throw new errors/* SetupError */.w3('comment: each shard would have its own; set it on the merge');
    return inputs;
}
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        core/* setOutput */.uH(name, value);
}


/***/ }),

/***/ 75216:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GA: () => (/* binding */ gitHubReporters),
  gt: () => (/* binding */ labelFor),
  IU: () => (/* binding */ reportFiles),
  WX: () => (/* binding */ stepPasses),
  Q$: () => (/* binding */ titleFor),
  Sy: () => (/* binding */ writeSummary)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/report/files.js
var report_files = __webpack_require__(86376);
// EXTERNAL MODULE: ./build/report/summary.js + 3 modules
var summary = __webpack_require__(92995);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(62867);
// EXTERNAL MODULE: ./build/results/reporter.js
var reporter = __webpack_require__(21688);
// EXTERNAL MODULE: ./build/results/reports.js
var results_reports = __webpack_require__(98422);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(25852);
// EXTERNAL MODULE: ./build/runner/signals.js
var signals = __webpack_require__(7674);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(49689);
;// CONCATENATED MODULE: ./build/sharding/save-timings.js
// The reporter behind `save-timings`. Timings are loaded only by the runs that use them.


function timingsReporter(file) {
    const cwd = process.cwd();
    return (0,reporter/* onceAtEnd */.C)(async ({ results }, { warn }) => {
        if (file)
            (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(3450)]).then(__webpack_require__.bind(__webpack_require__, 63450))).updateTimings((0,paths/* stillAt */.ic)(cwd, file), results.tests, warn);
    });
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/action/artifacts.js + 1 modules
var artifacts = __webpack_require__(65384);
// EXTERNAL MODULE: ./build/action/cache/history.js
var cache_history = __webpack_require__(40154);
// EXTERNAL MODULE: ./build/action/github/connect.js
var connect = __webpack_require__(69521);
// EXTERNAL MODULE: ./build/action/inputs.js + 1 modules
var action_inputs = __webpack_require__(9204);
// EXTERNAL MODULE: ./build/action/step-log.js + 5 modules
var step_log = __webpack_require__(64155);
// EXTERNAL MODULE: ./build/action/uploads.js
var uploads = __webpack_require__(83361);
// EXTERNAL MODULE: ./build/action/workflow.js
var workflow = __webpack_require__(3398);
;// CONCATENATED MODULE: ./build/action/publish.js
// The reporters that hand a run to GitHub: annotations, outputs, the job summary, artifacts and the API.




















// Once txtest has been told to stop, and the tests have had their grace period, this much time is left for each.
const BUNDLE_MS = 1500;
const UPLOAD_MS = 4000;
/** The action writes every report: where the inputs say, or else outside the checkout. */
function reportFiles(inputs) {
    const scratch = (0,workflow/* scratchFolder */.$B)();
    const files = (0,results_reports/* perReport */.mb)(({ fileName }, name) => external_node_path_.resolve(inputs[name] ?? external_node_path_.join(scratch, fileName)));
    (0,report_files/* prepareReports */.bE)(files);
    return files;
}
/** In order. The cheap reports come first, in case the CI job is being cancelled. */
function gitHubReporters(inputs, publication) {
    const { interrupt } = publication;
    const cwd = process.cwd();
    const files = new report_files/* FileReporter */.A(publication.files, (0,repository/* projectRoot */.YQ)(), (0,signals/* soonAfter */.QD)(interrupt, BUNDLE_MS));
    const context = { title: titleFor(inputs), links: [], notes: [] };
    let checkout;
    let github;
    let overflow;
    let summarised;
    const annotations = {
        onEvent(event) {
            if (event.type === 'problem' && checkout)
                (0,step_log/* reportError */.N7)(event.message);
        },
        async onRunEnd({ results }) {
            if (checkout)
                return;
            // A plugin may have left it, and the results' paths start there.
            process.chdir(cwd);
            checkout = publication.checkoutOf(results);
            Object.assign(context, {
                title: titleFor(inputs, results),
                originOf: checkout.originOf,
                diffs: results.shard ? undefined : checkout.diffs,
            });
            github = await (0,connect/* connect */.N)(inputs, checkout, interrupt);
            overflow = await publication.annotate(results, checkout, github);
        },
    };
    const firstSummary = {
        onEvent(event) {
            if (event.type === 'run-warning')
                context.notes.push(event.message);
        },
        onRunEnd({ results }) {
            (0,action_inputs/* setOutputs */.n0)({
                ...(0,verdict/* countByStatus */.x7)(results.tests),
                flaky: (0,verdict/* countFlaky */.Hd)(results.tests),
                'new-failures': results.comparison?.newFailures.length ?? '',
            });
            writeSummary((0,summary/* summaryMarkdown */.e)(results, context));
            summarised = results;
        },
        onAbort() {
            if (summarised)
                writeSummary((0,summary/* summaryMarkdown */.e)({ ...summarised, problems: [...summarised.problems, signals/* ENDED_EARLY */.$g] }, context));
        },
    };
    const artifacts = {
        async onRunEnd({ results }, { warn }) {
            (0,action_inputs/* setOutputs */.n0)((0,results_reports/* perReport */.mb)((_, name) => files.written[name] ?? ''));
            const { reports, page } = await (0,uploads/* uploadReports */.h)(labelFor(inputs, results), results, files.written, {
                inputs,
                checkout,
                giveUp: (0,signals/* soonAfter */.QD)(interrupt, UPLOAD_MS),
                warn,
            });
            const contents = files.written.bundle ? 'Reports and failed work directories' : 'Reports';
            context.artifact = reports;
            context.links = [
                ...(page ? [{ text: 'Open the HTML report', url: page.url }] : []),
                ...(reports ? [{ text: contents, url: reports.url }] : []),
            ];
            (0,action_inputs/* setOutputs */.n0)({ 'artifact-url': reports?.url ?? '' });
        },
    };
    const lastSummary = {
        onRunEnd({ results }) {
            writeSummary((0,summary/* summaryMarkdown */.e)(results, context));
            (0,step_log/* printRecap */.jo)(results);
            core/* info */.pq(`# ${(0,wording/* totals */.Sd)(results)} in ${(0,wording/* elapsed */.vk)(results)}`);
        },
    };
    const api = { onRunEnd: ({ results }) => github?.post(results, context, overflow) };
    const history = (0,reporter/* onceAtEnd */.C)(({ results }) => checkout && !interrupt.aborted
        ? (0,cache_history/* saveHistory */.Q)(inputs, publication.baseline, results, checkout.commit)
        : undefined);
    return [
        step_log/* stepLog */.tV,
        annotations,
        firstSummary,
        files,
        artifacts,
        lastSummary,
        timingsReporter(inputs['save-timings']),
        api,
        history,
    ];
}
function stepPasses(inputs, results) {
    return (0,verdict/* isGreen */.gf)(results, { ignoringTests: !inputs['fail-on-failure'] });
}
function labelFor({ name }, results) {
    return (0,artifacts/* uniqueLabel */.Q$)(name ?? process.env.GITHUB_JOB, shardName(results));
}
function shardName({ shard }) {
    return shard && `${shard.index} of ${shard.count}`;
}
function titleFor({ name }, of) {
    const part = typeof of === 'object' ? of.shard && `shard ${shardName(of) ?? ''}` : of;
    return ['txtest', name, part].filter(Boolean).join(' · ');
}
/** Each step has a summary file of its own, so this replaces only what the action wrote before. */
function writeSummary(markdown) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            external_node_fs_.writeFileSync(file, markdown);
    }
    catch (error) {
        (0,step_log/* reportWarning */.rb)(`the job summary was not written: ${(0,util_text/* messageOf */.bD)(error)}`);
    }
}


/***/ }),

/***/ 64155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fz: () => (/* binding */ annotate),
  VO: () => (/* binding */ annotateMerged),
  JR: () => (/* binding */ annotateUntested),
  jo: () => (/* binding */ printRecap),
  Vg: () => (/* binding */ remark),
  N7: () => (/* binding */ reportError),
  rb: () => (/* binding */ reportWarning),
  tV: () => (/* binding */ stepLog)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(25852);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/report/groups/accept-command.js
var accept_command = __webpack_require__(96618);
// EXTERNAL MODULE: ./build/report/groups/index.js
var report_groups = __webpack_require__(59604);
// EXTERNAL MODULE: ./build/report/groups/shown-failure.js
var shown_failure = __webpack_require__(81690);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(62867);
;// CONCATENATED MODULE: ./build/report/annotation-text.js





const UPDATED = 'the output differed, and update accepted it';
const MAX_EVIDENCE = 2400;
/** A full screen of 80x24 fits. */
const [MAX_SCREENS, MAX_BESIDE_SCREENS] = [2200, 1000];
const MAX_NAMED = 3;
/** This is for the group's example. The other tests come last, because the end of a long message is cut. */
function groupMessage(group, results, note = '') {
    const [example, ...others] = group.members;
    const failure = (0,shown_failure/* shownFailure */.O)(group) ?? { line: 1, message: UPDATED };
    const command = (0,accept_command/* acceptCommand */.O)(group, results);
    const names = (0,util_text/* listSome */.XT)(others.map(({ id }) => (0,util_text/* oneLine */.TN)(id)), MAX_NAMED);
    if (group.kind === 'failure')
        return [
            failureMessage(example, failure, note),
            ...(command ? [`to accept this output: ${command}`] : []),
            ...(names ? [`the same failure in ${(0,util_text/* plural */.LS)(others.length, 'more test')}: ${names}`] : []),
        ].join('\n');
    const { file, diff } = group.example();
    // The title has no line number, because the failure's have been moved to the pull request's head, and the change's not.
    const evidence = [
        {
            kind: 'note',
            title: `change ${group.id} in ${(0,util_text/* plural */.LS)(group.members.length, 'test')}: ${group.title}`,
            text: '',
        },
        { kind: 'diff', title: `- expected (${file})  + actual`, text: diff },
    ];
    return [
        failureMessage(example, { ...failure, evidence }, note),
        ...(0,report_groups/* groupNotes */.tq)(group).map(util_text/* oneLine */.TN),
        ...(command ? [`to accept this change: ${command}`] : []),
        ...(names ? [`also in ${names}`] : []),
    ].join('\n');
}
function failureMessage(test, failure, note = '') {
    const { message, expectedLine, evidence = [], hints = [] } = failure;
    const lines = [
        (0,util_text/* oneLine */.TN)(message) +
            (0,wording/* labelOf */.Wy)(test) +
            (expectedLine ? `; first difference at ${(0,wording/* place */.ik)(test.file, expectedLine)}` : '') +
            (note && ` (${note})`),
    ];
    const screens = evidence.filter((box) => box.isScreen).length;
    const share = (screens > 0 ? MAX_BESIDE_SCREENS : MAX_EVIDENCE) /
        Math.max(1, evidence.filter((box) => !box.isScreen && box.kind !== 'note').length);
    for (const box of evidence)
        lines.push((0,util_text/* shorten */.ml)(boxText(box), box.isScreen ? MAX_SCREENS / screens : share));
    for (const hint of hints)
        lines.push(`hint: ${(0,util_text/* oneLine */.TN)(hint)}`);
    return lines.join('\n');
}
function boxText({ kind, title, text, isScreen }) {
    if (kind === 'note')
        return (0,util_text/* oneLine */.TN)(title);
    const lines = (kind === 'diff' ? (0,util_text/* clipLines */.U_)(text, 20, 6) : isScreen ? text : (0,util_text/* clipLines */.U_)(text, 6, 10)).split('\n');
    // Every line gets a prefix, so that none reads as part of the log's own markup.
    const body = lines.map((line) => (kind === 'diff' ? '' : '│ ') + (0,util_text/* shorten */.ml)((0,util_text/* visible */.RK)(line), 200));
    return [(0,util_text/* oneLine */.TN)(title) + (kind === 'diff' ? '' : ':'), ...body].join('\n');
}

// EXTERNAL MODULE: ./build/report/comparison.js
var comparison = __webpack_require__(70182);
;// CONCATENATED MODULE: ./build/report/annotations.js







/** The runner cuts a message at 4096 UTF-16 units. */
const MAX_MESSAGE = 4000;
const MAX_TITLE = 200;
/** The result has one annotation for each group that fails the run, in the order of the groups. */
function groupAnnotations(results, originOf) {
    return examples(results, failingGroups(results)).map((remark) => placed(originOf, remark));
}
/**
 * Every group has one before any has a second, so any prefix is a good choice. A change has no second: one command
 * settles all its tests, and their annotations would bury the rare change beside it.
 */
function failureAnnotations(results, originOf) {
    const priorities = new comparison/* Priorities */.Vq(results);
    const further = failingGroups(results)
        .filter(({ kind }) => kind === 'failure')
        .flatMap(({ members }, group) => members
        .flatMap((test) => test.failures.map((failure, nth) => ({ group, test, failure, nth })))
        .slice(1));
    // Each test's first failure comes before any later one.
    const ranked = rankRepeatsLast(further, ({ group }) => String(group)).sort((a, b) => priorities.rank(a.test) - priorities.rank(b.test) || Math.min(a.nth, 1) - Math.min(b.nth, 1));
    return [
        ...groupAnnotations(results, originOf),
        ...ranked.map(({ test, failure }) => placed(originOf, {
            test,
            line: failure.line,
            title: failure.source,
            message: failureMessage(test, failure, priorities.note(test)),
        })),
    ];
}
/** Quarantined tests are the last of a group, so the example is one only if all are. */
function failingGroups(results) {
    return (0,report_groups/* groupResults */.Wr)(results).filter(({ members }) => (0,verdict/* isFailure */.N6)(members[0]));
}
function examples(results, groups, title) {
    const priorities = new comparison/* Priorities */.Vq(results);
    return groups.map((group) => {
        const [test] = group.members;
        const failure = (0,shown_failure/* shownFailure */.O)(group);
        const message = groupMessage(group, results, priorities.note(test));
        return { test, line: failure?.line ?? 1, title: title ?? failure?.source, message };
    });
}
function warningAnnotations(results, originOf) {
    const all = results.tests.flatMap((test) => test.warnings.map(({ line, message }) => ({ test, line, message: (0,util_text/* oneLine */.TN)(message) })));
    const flaky = results.tests.flatMap((test) => {
        const failure = test.flaky && test.earlierTries?.[0]?.failures[0];
        if (!failure)
            return [];
        const message = failureMessage(test, {
            ...failure,
            message: `flaky, ${(0,wording/* flakyNote */.Ag)(test)}: ${failure.message}`,
        });
        return [{ test, line: failure.line, title: 'Flaky test', message }];
    });
    const groups = (0,report_groups/* groupResults */.Wr)(results);
    const quarantined = groups.filter(({ members }) => (0,verdict/* isQuarantinedFailure */.bo)(members[0]));
    const ofQuarantined = examples(results, quarantined, 'Quarantined test');
    const written = groups.filter(({ kind }) => kind === 'written');
    const updated = [
        ...examples(results, written, 'Updated test'),
        // A change that is too large to record is in no group.
        ...results.tests
            .filter((test) => test.updated && !test.change)
            .map((test) => ({ test, line: 1, title: 'Updated test', message: UPDATED })),
    ];
    return [...flaky, ...updated, ...rankRepeatsLast(all, ({ message }) => message), ...ofQuarantined].map((remark) => placed(originOf, remark));
}
/** GitHub looks for every path in the workflow's repository, where another's would be no file or the wrong one. */
function placed(originOf, { test, line, title = 'txtest', message }) {
    const { file, url } = originOf(test);
    const where = url ? `${url}#L${line}` : (0,wording/* place */.ik)(test.file, line);
    return {
        file,
        line,
        title: (0,util_text/* shorten */.ml)((0,util_text/* oneLine */.TN)(title), MAX_TITLE),
        message: (0,util_text/* shorten */.ml)(file === undefined ? `${where}\n${message}` : message, MAX_MESSAGE),
    };
}
function rankRepeatsLast(items, keyOf) {
    const seen = new Map();
    const ranked = items.map((item) => {
        const key = keyOf(item);
        const repeat = seen.get(key) ?? 0;
        seen.set(key, repeat + 1);
        return { item, repeat };
    });
    return ranked.sort((a, b) => a.repeat - b.repeat).map(({ item }) => item);
}

// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(16945);
;// CONCATENATED MODULE: ./build/report/recap.js







const MAX_GROUPS = 20;
const recap_MAX_NAMED = 5;
/** This has each change and each other failure once, the tests that did not run, and what differs from the baseline. */
function recapLines(results, { paint = log/* PLAIN */.tZ, isAlone = false, isRemote = false } = {}) {
    const all = (0,report_groups/* groupResults */.Wr)(results);
    const compared = (0,comparison/* comparisonHeadline */.Se)(results);
    const isWorthRepeating = isAlone || compared !== undefined || results.tests.length > 1;
    const groups = all.filter(({ kind }) => isWorthRepeating || kind === 'written');
    const priorities = new comparison/* Priorities */.Vq(results);
    const lines = compared ? [`# ${paint.bold(compared)}`] : [];
    for (const part of [
        groups.filter(({ kind }) => kind !== 'written'),
        groups.filter(({ kind }) => kind === 'written'),
    ]) {
        const [first] = part;
        if (!first)
            continue;
        if (part.length > 1 || first.members.length > 1 || first.kind === 'written')
            lines.push(`# ${paint.bold((0,report_groups/* groupsHeadline */.nz)(part))}`);
        const shown = isAlone || first.kind === 'written' ? part : part.slice(0, MAX_GROUPS);
        for (const group of shown) {
            // A headline already says that a test is quarantined.
            const note = priorities.note({ ...group.members[0], quarantined: false });
            const own = groupLines(group, results, note && ` (${note})`, { paint, isAlone });
            lines.push(...own, ...(own.length > 1 ? [''] : []));
        }
        const rest = part.slice(shown.length);
        if (rest.length > 0)
            lines.push(`# and ${(0,report_groups/* groupsHeadline */.nz)(rest, 'more')}${isRemote ? '' : '; --quiet shows them all'}`);
        if (first.kind === 'written' && !isRemote)
            lines.push('# to put the old text back: txtest undo');
    }
    const notRun = isWorthRepeating ? results.tests.filter(({ status }) => status === 'not-run') : [];
    lines.push(...notRun.slice(0, MAX_GROUPS).map((test) => (0,log/* headline */.Pl)(test, paint)));
    if (notRun.length > MAX_GROUPS)
        lines.push(`# and ${notRun.length - MAX_GROUPS} more`);
    return [...lines, ...(0,comparison/* differenceLines */.Ze)(results).map((line) => `# ${line}`)];
}
function groupLines(group, results, note, { paint, isAlone }) {
    const [example, ...others] = group.members;
    const named = (tests) => (0,util_text/* listSome */.XT)(tests.map((test) => (0,shown_failure/* shownPlace */.z)(group, test)), recap_MAX_NAMED);
    if (group.kind === 'failure')
        return [
            ...(isAlone ? (0,log/* testText */.e5)(example, paint).split('\n') : [(0,log/* headline */.Pl)(example, paint)]).map((line, at) => at === 0 ? line + note : line),
            ...(others.length > 0
                ? [`# the same failure in ${(0,util_text/* plural */.LS)(others.length, 'more test')}: ${named(others)}`]
                : []),
        ];
    const { file, line, diff } = group.example();
    const command = (0,accept_command/* acceptCommand */.O)(group, results);
    return [
        ...(group.kind === 'change' ? [(0,log/* headline */.Pl)(example, paint, (0,shown_failure/* shownFailure */.O)(group)) + note] : []),
        `# ${paint.bold(`change ${group.id} in ${(0,util_text/* plural */.LS)(group.members.length, 'test')}:`)} ${group.title}`,
        ...(0,log/* boxLines */.du)({ kind: 'diff', title: (0,wording/* place */.ik)((0,wording/* localFile */.C1)(example, file), line), text: diff }, paint),
        ...(others.length > 0 ? [`# also in ${named(others)}`] : []),
        ...(0,report_groups/* groupNotes */.tq)(group).map((text) => `# ${(0,util_text/* oneLine */.TN)(text)}`),
        ...(command ? [`# to accept this change: ${command}`] : []),
    ];
}

;// CONCATENATED MODULE: ./build/report/still-running.js

const MINUTE_MS = 60_000;
/** Gives `print` a line for each test after each minute that it has run. */
function stillRunningReporter(print) {
    const timers = new Map();
    return {
        onEvent(event) {
            if (event.type === 'test-started') {
                let minutes = 0;
                const remind = () => print(`# ${(0,util_text/* oneLine */.TN)(event.id)} is still running after ${(0,util_text/* plural */.LS)(++minutes, 'minute')}`);
                timers.set(event.id, setInterval(remind, MINUTE_MS).unref());
            }
            else if (event.type === 'test-finished') {
                clearInterval(timers.get(event.id));
                timers.delete(event.id);
            }
        },
    };
}

;// CONCATENATED MODULE: ./build/action/live-messages.js
// Divides text into messages that the runner shows whole while the step runs.

/** The runner cuts a message at 1,024 UTF-16 units for the live view, and puts `##[group]` before ours. */
const live_messages_MAX_MESSAGE = 1010;
const MAX_SUBJECT = 80;
/** Leaves room for the title of a later part. */
const MAX_BODY = 900;
const CONTINUED = '# ↪ ';
function fitsOneMessage(text) {
    return text.length <= live_messages_MAX_MESSAGE;
}
/** The first line of a message is its title, so each later one gets a title that names `subject`. Nothing is left out. */
function liveMessages(text, subject) {
    if (fitsOneMessage(text))
        return [text];
    const bodies = [];
    for (const line of text.split('\n').flatMap(wrap)) {
        const last = bodies.at(-1);
        if (last !== undefined && last.length + line.length < MAX_BODY)
            bodies[bodies.length - 1] = `${last}\n${line}`;
        else
            bodies.push(line);
    }
    const title = `# … ${(0,util_text/* shorten */.ml)(subject, MAX_SUBJECT)}`;
    return bodies.map((body, at) => (at === 0 ? body : `${title} (${at + 1}/${bodies.length})\n${body}`));
}
/** A command becomes a comment, so that pasting the log does not run a part of it. */
function wrap(line) {
    if (line.length <= MAX_BODY)
        return [line];
    const pieces = [];
    const width = MAX_BODY - CONTINUED.length;
    let rest = line.startsWith('#') ? line : `# ${line}`;
    while (rest.length > width) {
        const end = breakIn(rest.slice(0, width));
        pieces.push(rest.slice(0, end));
        rest = rest.slice(end);
    }
    return [...pieces, rest].map((piece, at) => (at === 0 ? piece : CONTINUED + piece));
}
/** Between words if it can be, because the runner masks a secret only if it is in one piece. */
function breakIn(text) {
    const afterWord = Math.max(...[' ', '\t', ',', '"'].map((mark) => text.lastIndexOf(mark))) + 1;
    if (afterWord > text.length / 2)
        return afterWord;
    return /[\ud800-\udbff]$/.test(text) ? text.length - 1 : text.length;
}

;// CONCATENATED MODULE: ./build/action/step-log.js
// Writes to the step's log so that nothing a test printed is obeyed or matched by the runner.










/** The runner keeps this many annotations of each level from a step. */
const QUOTA = 10;
/** Kept free for warnings about the bundle and the upload. */
const SPARE_WARNINGS = 3;
/** What was not tested takes no more, so that the tests' own warnings have room. */
const UNTESTED_WARNINGS = 3;
/** The runner and the log viewer both look for this, anywhere in a line. */
function defuse(text) {
    return text.replaceAll('##[', '##\u200b[');
}
/**
 * Prints text as the data of `group` commands: the first line of each is its title, and the rest its body. Problem
 * matchers see every line that is not a command, even under `stop-commands`, and so never see this.
 */
function printGroup(text, subject) {
    for (const message of liveMessages(defuse(text), defuse((0,util_text/* oneLine */.TN)(subject)))) {
        core/* startGroup */.Oh(message);
        core/* endGroup */.N4();
    }
}
/** A plain name cannot look like a compiler's diagnostic. */
function isPlain(text) {
    return !/[^\w./ -]/.test(text);
}
/** A long log ends with its failure, and the live view drops what comes too fast. So the failure is also put first. */
function printLog(test, text) {
    const [failure] = test.failures;
    if (!failure || !test.log || fitsOneMessage(text)) {
        printGroup(text, test.id);
        return;
    }
    const cause = { ...test, failures: [failure], warnings: [], log: undefined, earlierTries: undefined };
    printGroup((0,log/* testText */.e5)(cause), test.id);
    printGroup(text.replace(/^.*/, () => `# the log of ${(0,util_text/* oneLine */.TN)(test.id)}`), `the log of ${test.id}`);
}
const reminders = stillRunningReporter((line) => isPlain(line.slice(1)) ? core/* info */.pq(line) : printGroup(line, ''));
const stepLog = {
    onEvent(event) {
        reminders.onEvent?.(event);
        if (event.type === 'run-warning')
            reportWarning(event.message);
    },
    onTestResult(test) {
        const text = (0,log/* testText */.e5)(test);
        if ((0,log/* isNoteworthy */.e$)(test) || !isPlain(test.id))
            printLog(test, text);
        else
            core/* info */.pq(text);
    },
};
/** The viewer shows only a group's title. So each line is one, and only a diff or a list is folded under it. */
function printRecap(results) {
    const text = recapLines(results, { isRemote: true }).filter(Boolean).join('\n');
    if (text)
        for (const part of text.split(/\n(?!# [┌│└ ])/))
            printGroup(part, 'the end of the run');
}
function reportWarning(message) {
    core/* warning */.$e(defuse((0,util_text/* oneLine */.TN)(message)));
}
/** A line for the log alone. */
function remark(message) {
    core/* info */.pq(`# ${defuse((0,util_text/* oneLine */.TN)(message))}`);
}
function reportError(message) {
    core/* error */.z3(defuse((0,util_text/* oneLine */.TN)(message)));
}
/** Returns how many annotations it used. The log has all that they leave out. */
function annotateUntested(warnings) {
    const [annotated, rest] = [warnings.slice(0, UNTESTED_WARNINGS), warnings.slice(UNTESTED_WARNINGS)];
    annotated.forEach(reportWarning);
    if (rest.length > 0)
        printGroup([`# ${(0,util_text/* plural */.LS)(rest.length, 'more warning')}`, ...rest.map(util_text/* oneLine */.TN)].join('\n# '), 'more warnings');
    return annotated.length;
}
/** The shards have annotated the lines. A merge adds what only it knows, the whole groups, and attaches them to no file. */
function annotateMerged(results, { originOf }) {
    const failed = (0,report_groups/* groupResults */.Wr)(results)
        .flatMap(({ members }) => members.filter(verdict/* isFailure */.N6))
        .map(({ id }) => id);
    if (failed.length > 0)
        reportError(`${(0,util_text/* plural */.LS)(failed.length, 'test')} failed: ${(0,util_text/* listSome */.XT)(failed)}`);
    results.problems.forEach(reportError);
    const groups = failed.length > 1 ? groupAnnotations(results, (test) => ({ url: originOf(test).url })) : [];
    noteOverflow({
        failures: emit(core/* error */.z3, groups, Math.max(0, QUOTA - 1 - results.problems.length)),
        warnings: [],
    });
    annotateUntested((0,wording/* untestedWarnings */.Eq)(results));
    return { failures: [], warnings: [] };
}
/** Returns the annotations that did not fit. */
function annotate(results, { originOf }) {
    const problems = results.problems.slice(0, QUOTA);
    problems.forEach(reportError);
    const failures = emit(core/* error */.z3, failureAnnotations(results, originOf), QUOTA - problems.length);
    const room = QUOTA - SPARE_WARNINGS - annotateUntested((0,wording/* untestedWarnings */.Eq)(results));
    const warnings = emit(core/* warning */.$e, warningAnnotations(results, originOf), room);
    noteOverflow({ failures, warnings });
    return { failures, warnings };
}
function noteOverflow({ failures, warnings }) {
    const more = Object.entries({ 'more failure': failures, 'more warning': warnings }).flatMap(([noun, { length }]) => (length > 0 ? (0,util_text/* plural */.LS)(length, noun) : []));
    // A notice has a quota of its own, so saying this costs no error its place.
    if (more.length > 0)
        core/* notice */.lm(`${more.join(' and ')} did not fit in the step's annotations: see the job summary`);
}
function emit(level, annotations, room) {
    for (const { file, line, title, message } of annotations.slice(0, room)) {
        const where = file !== undefined && { file: defuse((0,util_text/* oneLine */.TN)(file)), startLine: line };
        level(defuse(message), { ...where, title: defuse(title) });
    }
    return annotations.slice(room);
}


/***/ }),

/***/ 83361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ uploadResults),
/* harmony export */   h: () => (/* binding */ uploadReports)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _results_reports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98422);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25852);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63506);
/* harmony import */ var _artifacts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65384);
/* harmony import */ var _step_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64155);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3398);
// Decides what a run or a merge uploads, and whether a failure to do so is worth a warning.








async function uploadReports(label, results, written, { inputs, checkout, giveUp, warn }) {
    const days = inputs['retention-days'];
    const isWanted = inputs.upload === 'always' || (inputs.upload === 'on-failure' && !(0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .isGreen */ .gf)(results));
    if ((0,_workflow_js__WEBPACK_IMPORTED_MODULE_5__/* .isEnterpriseServer */ .vh)()) {
        const message = "the artifact was not uploaded: GitHub's artifact client does not work on GitHub Enterprise Server";
        // Only after a failure does anyone miss it.
        if (isWanted)
            ((0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .isGreen */ .gf)(results) ? _step_log_js__WEBPACK_IMPORTED_MODULE_4__/* .remark */ .Vg : warn)(message);
        return {};
    }
    if (results.shard && checkout) {
        const { withCheckout } = await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(7991)]).then(__webpack_require__.bind(__webpack_require__, 7991));
        try {
            await uploadResults(label, withCheckout(results, checkout), days, giveUp);
        }
        catch (error) {
            const message = `the results were not uploaded, so a merge will miss this shard: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`;
            warn(message);
            // From an artifact of this name a merge learns that an earlier attempt's results no longer stand.
            if (!isWanted)
                await uploadText(_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORTS_PREFIX */ .bp + label, 'lost.txt', `${message}\n`, days, giveUp).catch(() => undefined);
        }
    }
    if (!isWanted)
        return {};
    const contents = _results_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .REPORT_NAMES */ .Ky.flatMap((name) => written[name] ? [[_results_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .REPORTS */ .Sk[name].fileName, written[name]]] : []);
    const orWarn = (what, uploading) => uploading.catch((error) => {
        warn(`${what} was not uploaded: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
        return undefined;
    });
    const reports = await orWarn('the artifact', (0,_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .upload */ .Se)(_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORTS_PREFIX */ .bp + label, Object.fromEntries(contents), days, giveUp));
    // A shard's report is a part of the merge's. And a service that has just failed is not worth a second wait.
    if (!reports || !written.html || results.shard)
        return { reports };
    const page = await orWarn('the HTML report is in the artifact, but its copy for the browser', (0,_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .uploadPage */ .n0)(_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .PAGE_PREFIX */ .Xc + label, written.html, days, giveUp));
    return { reports, page };
}
/** A shard's results go up on their own too, so that a merge need not download work directories. */
function uploadResults(label, results, days, giveUp) {
    return uploadText(_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .RESULTS_PREFIX */ .OD + label, _results_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .REPORTS */ .Sk.json.fileName, JSON.stringify(results), days, giveUp);
}
/** For the merge, and so kept no longer than it can be re-run. */
async function uploadText(name, fileName, text, days, giveUp) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_workflow_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchFolder */ .$B)(), fileName);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, text);
    await (0,_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .upload */ .Se)(name, { [fileName]: file }, (0,_artifacts_js__WEBPACK_IMPORTED_MODULE_3__/* .daysForRerun */ .hM)(days), giveUp);
}


/***/ }),

/***/ 3398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   Ek: () => (/* binding */ repositoryUrl),
/* harmony export */   Gl: () => (/* binding */ workspace),
/* harmony export */   Tm: () => (/* binding */ runAttempt),
/* harmony export */   Vd: () => (/* binding */ serverUrl),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Wk: () => (/* binding */ artifactUrl),
/* harmony export */   vh: () => (/* binding */ isEnterpriseServer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
// What the runner tells a step about its workflow.



const { env } = process;
const startedIn = process.cwd();
function workspace() {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(env.GITHUB_WORKSPACE ?? startedIn);
}
/** A new folder, which the runner removes after the job. */
function scratchFolder() {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(env.RUNNER_TEMP ?? node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), 'txtest-'));
}
function runAttempt() {
    return Number(env.GITHUB_RUN_ATTEMPT) || 1;
}
function serverUrl() {
    return env.GITHUB_SERVER_URL ?? 'https://github.com';
}
/** By the artifact client's own rule. */
function isEnterpriseServer() {
    return !/^github\.com$|\.(?:ghe\.com|localhost)$/.test(new URL(serverUrl()).hostname);
}
function repositoryUrl() {
    return env.GITHUB_REPOSITORY && `${serverUrl()}/${env.GITHUB_REPOSITORY}`;
}
function runUrl() {
    return `${repositoryUrl() ?? ''}/actions/runs/${env.GITHUB_RUN_ID ?? ''}`;
}
function artifactUrl(id) {
    return `${runUrl()}/artifacts/${id}`;
}


/***/ }),

/***/ 59086:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ withComparison),
/* harmony export */   o: () => (/* binding */ loadBaseline)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63506);

/** Read it before the reports are cleared, since last time's results may be the baseline. */
async function loadBaseline(file, warn) {
    return file === undefined ? undefined : (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(4006), __webpack_require__.e(2394)]).then(__webpack_require__.bind(__webpack_require__, 42394))).readBaseline(file, warn);
}
/** Warns rather than fail, as when the baseline's own filter is no pattern. */
async function withComparison(results, baseline, warn) {
    if (!baseline || results.tests.length === 0)
        return results;
    const { tests, ...rest } = results;
    try {
        return {
            ...rest,
            comparison: await (await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(4006), __webpack_require__.e(6732)]).then(__webpack_require__.bind(__webpack_require__, 66732))).compareRuns(results, baseline),
            tests,
        };
    }
    catch (error) {
        warn(`baseline: nothing is compared with ${baseline.title}, because it is corrupt: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
        return results;
    }
}


/***/ }),

/***/ 78538:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ callablePrograms),
/* harmony export */   S: () => (/* binding */ binFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52250);
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27063);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34478);
/* harmony import */ var _package_bin_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88315);
// What the `bin` and `programs` options give a test.






const linked = new Map();
/** What goes on `PATH` for an item of `bin`. */
function binFolder(given) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(given);
    if (node_path__WEBPACK_IMPORTED_MODULE_1__.basename(absolute) !== _package_bin_js__WEBPACK_IMPORTED_MODULE_5__/* .PACKAGE_FILE */ .eh)
        return absolute;
    try {
        const folder = linked.get(absolute) ?? (0,_package_bin_js__WEBPACK_IMPORTED_MODULE_5__/* .linkPackage */ .N1)(absolute);
        linked.set(absolute, folder);
        return folder;
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3(`bin: ${given} cannot be used: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error, 'it cannot be read')}`);
    }
}
/** The programs that may be called without `exec`. */
function callablePrograms(options) {
    const shadowed = options.programs.find((name) => Object.hasOwn(_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMANDS */ .Lo, name));
    if (shadowed) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3(`programs: "${shadowed}" is a built-in command; call the program with: exec ${shadowed}`);
    }
    return [...options.programs, ...options.bin.flatMap(programsIn)];
}
/** Files that are not executable count too: starting one explains itself better than "unknown command". */
function programsIn(given) {
    const folder = binFolder(given);
    if (folder.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3(`bin: "${given}" cannot go on PATH, because its path contains "${node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter}"`);
    }
    try {
        const entries = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true });
        return entries.filter((entry) => !entry.isDirectory()).flatMap((entry) => (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .commandNames */ .oQ)(entry.name));
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3(`${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error, `bin: cannot read "${given}"`)}; want a folder of programs, so build them first`);
    }
}


/***/ }),

/***/ 79772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ isConfigLookalike),
/* harmony export */   kj: () => (/* binding */ configFolders),
/* harmony export */   u0: () => (/* binding */ findConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _option_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67266);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5091);
// Where the configuration file is looked for, and by what names.




/** In this folder or, within a repository, in one above. */
function findConfig(start) {
    const file = configFolders(start)
        .flatMap((folder) => _option_table_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_NAMES */ .We.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name)))
        .find((candidate) => isConfigLookalike(candidate) && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(candidate));
    return file && node_path__WEBPACK_IMPORTED_MODULE_1__.relative(start, file);
}
/** The nearest first. */
function configFolders(start, top = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .Hn)(start) ?? start) {
    return start === top ? [start] : [start, ...configFolders(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(start), top)];
}
/** Whether its author would take it for a configuration. A workflow often has the same name, as `init`'s does. */
function isConfigLookalike(file) {
    return /[\\/]\.?txtest\.ya?ml$/i.test(file) && !/[\\/]\.\w+[\\/]workflows[\\/][^\\/]+$/.test(file);
}


/***/ }),

/***/ 96642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ watchHome),
/* harmony export */   Nu: () => (/* binding */ checkBackend),
/* harmony export */   a7: () => (/* binding */ passedVariables),
/* harmony export */   iH: () => (/* binding */ testEnvironment),
/* harmony export */   uO: () => (/* binding */ checkPatterns)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41454);
/* harmony import */ var _process_koffi_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30527);
/* harmony import */ var _process_libc_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11372);
/* harmony import */ var _runtime_hints_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52493);
/* harmony import */ var _util_cancel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54431);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34478);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15298);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(63506);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(19332);
/* harmony import */ var _bin_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78538);
/* harmony import */ var _git_ceiling_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(59581);
/* harmony import */ var _host_variables_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(64997);
/* harmony import */ var _option_types_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(67718);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5091);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(24246);
// What a test sees of the host: a short allow-list, and what the options add.

















const PLACE = String.raw `\$(?:WORK|TXTEST_ROOT|\{(?:WORK|TXTEST_ROOT)\})`;
/** Before a slash, or as a whole item of a list. No other `$` is special in a value, which may be a password. */
const PLACES = new RegExp(String.raw `${PLACE}(?=[/\\])|(?<![^:;])${PLACE}(?![^:;])`, 'g');
/** The variables of the test in a given work directory, all but `TMPDIR`. */
function testEnvironment(options) {
    const base = [
        ['PATH', process.env.PATH ?? ''],
        ['HOME', _runtime_hints_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_HOME */ .cp],
        ['devnull', _util_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .WINDOWS */ .C ? 'NUL' : '/dev/null'],
        ['exe', _util_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .WINDOWS */ .C ? '.exe' : ''],
    ];
    if (_util_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .WINDOWS */ .C)
        base.push(['USERPROFILE', _runtime_hints_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_HOME */ .cp]);
    const passedOn = new _util_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .Variables */ .ut((0,_host_variables_js__WEBPACK_IMPORTED_MODULE_12__/* .passedOnVariables */ .p)());
    base.push(...passedOn.entries(), ...(0,_git_ceiling_js__WEBPACK_IMPORTED_MODULE_11__/* .gitCeiling */ .u)());
    if (options.project)
        base.push(['TXTEST_ROOT', options.project.root]);
    const root = options.project?.root ?? (0,_repository_js__WEBPACK_IMPORTED_MODULE_14__/* .projectRoot */ .YQ)();
    const bin = options.bin.map(_bin_js__WEBPACK_IMPORTED_MODULE_10__/* .binFolder */ .S);
    return (workDir) => {
        const env = new _util_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .Variables */ .ut([['WORK', workDir], ...base]);
        for (const { name, value } of options.env) {
            // The redactor knows a secret only as it was written.
            const expanded = options.secrets.includes(name)
                ? value
                : value?.replace(PLACES, (place) => (place.includes('WORK') ? workDir : root));
            env.set(name, expanded ?? passedOn.get(name) ?? (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .hostVariable */ .ht)(name) ?? '');
        }
        env.set('PATH', [...bin, env.get('PATH')].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter));
        return env.entries();
    };
}
/** Call it before a run. Its result gives a warning if a test has since made the home that must not exist. */
function watchHome() {
    const existed = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(_runtime_hints_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_HOME */ .cp);
    return () => !existed && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(_runtime_hints_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_HOME */ .cp)
        ? `a program made ${_runtime_hints_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_HOME */ .cp}, as root may, and tests now share it: remove it, and set HOME=$WORK with env`
        : undefined;
}
/** With `$WORK` and `$TXTEST_ROOT` as they were written. */
function passedVariables(options) {
    return options.env.map(({ name, value }) => [name, value ?? (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .hostVariable */ .ht)(name) ?? '']);
}
async function checkPatterns({ normalize, diagnostics }) {
    const patterns = [
        ...normalize.map(({ pattern }) => ['normalize', pattern]),
        ...(diagnostics ? [['diagnostics', diagnostics]] : []),
    ];
    for (const [name = '', pattern = ''] of patterns) {
        await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .findMatches */ .Np)(pattern, Buffer.alloc(0), 'any', _util_cancel_js__WEBPACK_IMPORTED_MODULE_6__/* .NEVER_ABORTED */ .ds).catch((error) => {
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SetupError */ .w3(`${name}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_16__/* .messageOf */ .bD)(error)}`);
        });
    }
}
function checkBackend() {
    const wanted = process.env[_process_koffi_js__WEBPACK_IMPORTED_MODULE_3__/* .BACKEND_VARIABLE */ .Wi];
    if (!wanted)
        return;
    (0,_option_types_js__WEBPACK_IMPORTED_MODULE_13__/* .parseValue */ .$x)(_process_koffi_js__WEBPACK_IMPORTED_MODULE_3__/* .BACKEND_VARIABLE */ .Wi, (0,_value_types_js__WEBPACK_IMPORTED_MODULE_15__/* .choiceType */ .q7)(_process_koffi_js__WEBPACK_IMPORTED_MODULE_3__/* .BACKENDS */ .A7), wanted);
    try {
        (0,_process_libc_js__WEBPACK_IMPORTED_MODULE_4__/* .nativeLibc */ .Sv)();
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SetupError */ .w3(`${_process_koffi_js__WEBPACK_IMPORTED_MODULE_3__/* .BACKEND_VARIABLE */ .Wi}: ${wanted} cannot load here: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_16__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 59581:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ GIT_CEILING),
/* harmony export */   u: () => (/* binding */ gitCeiling)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49689);
// Keeps a test's Git from finding, and changing, a repository that the temporary folder happens to be in.





const GIT_CEILING = 'GIT_CEILING_DIRECTORIES';
/**
 * Gives the variable that ends Git's search, and none unless there is such a repository. A `.git` file above the work
 * directories would need no variable, but it fails commands that need no repository, such as `git config --global`.
 */
function gitCeiling() {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir()))
        return [];
    const temp = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir());
    const repository = [...(0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestors */ .T1)(temp), node_path__WEBPACK_IMPORTED_MODULE_2__.parse(temp).root].find(isRepository);
    if (repository === undefined)
        return [];
    if (repository.includes(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter)) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`tests would run inside the repository ${repository}, which the "${node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter}" in its path ` +
            'keeps txtest from hiding; set TMPDIR to a folder outside it');
    }
    // Git does not look in the ceiling itself.
    return [[GIT_CEILING, repository]];
}
/** It may be a bare one. */
function isRepository(folder) {
    const has = (name) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name));
    return has('.git') || (has('HEAD') && has('objects'));
}


/***/ }),

/***/ 36191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   q_: () => (/* binding */ gitText)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85834);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5091);
// Asks Git about a checkout, without ever reaching for the network.




const QUICK_MS = 10_000;
/** This is for a command that only reads. `root` is the top of the checkout. */
function runGit(root, args, input, timeout = 12 * QUICK_MS) {
    const program = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .findGit */ .Ct)();
    if (!program)
        return { isDone: false, stdout: _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, complaint: 'there is no git on PATH' };
    const { status, output, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, [..._repository_js__WEBPACK_IMPORTED_MODULE_3__/* .GIT_SETTINGS */ .bd, ...args], {
        cwd: root,
        env: {
            ...process.env,
            GIT_CEILING_DIRECTORIES: node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(root),
            // A sparse checkout is a partial clone, which would fetch each object that it lacks.
            GIT_NO_LAZY_FETCH: '1',
            GIT_TERMINAL_PROMPT: '0',
        },
        input,
        maxBuffer: Infinity,
        timeout,
    });
    // A program that did not start has no output at all.
    const [, stdout, stderr] = output ?? [];
    const complaint = stderr?.toString().trim().split('\n')[0] || (error?.message ?? 'it gave no reason');
    return { isDone: status === 0, stdout: stdout ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, complaint };
}
/** The output of a quick command, or undefined if it fails. */
function git(root, ...args) {
    const { isDone, stdout } = runGit(root, args, undefined, QUICK_MS);
    return isDone ? stdout : undefined;
}
/** Empty if the command fails. */
function gitText(root, ...args) {
    return (git(root, ...args)
        ?.toString()
        .trim() ?? '');
}


/***/ }),

/***/ 64997:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ passedOnVariables)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15298);
// The host's variables that every test gets, because without them a verdict would change or data would be lost.




const asItIs = (value) => value;
/** Not tidied: `link/..` is for the kernel to resolve, and a final slash may matter. */
const asPath = (value) => node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute(value) ? value : node_path__WEBPACK_IMPORTED_MODULE_2__.join(process.cwd(), node_path__WEBPACK_IMPORTED_MODULE_2__.sep) + value;
/** For a value that may also be a name, which its reader looks up elsewhere. */
const asPathIfThere = (value) => (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(value) ? asPath(value) : value);
const SANITIZER = '(?:A|HWA|L|M|T|UB|DF|N|RT|TY|GWP_A)SAN';
const DOTNET = '(?:CORECLR|COR|DOTNET)';
/** The first pattern that matches a whole name counts. */
const PASSED_ON = Object.entries({
    // The runner finds a job's leftover processes by it.
    RUNNER_TRACKING_ID: asItIs,
    ...(_util_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .WINDOWS */ .C && { 'SYSTEMROOT|COMSPEC|PATHEXT': asItIs }),
    [`(?:${SANITIZER}|MEMPROF|SCUDO)_OPTIONS|GORACE`]: resolveSanitizerOptions,
    [`(?:${SANITIZER}|LLVM)_SYMBOLIZER_PATH`]: asPathIfThere,
    'GOCOVERDIR|NODE_V8_COVERAGE': asPath,
    // %t is TMPDIR, and a test's own is removed with it.
    LLVM_PROFILE_FILE: (value) => asPath(value.replace(/^%t/, () => node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir())),
    'GCOV_(?:PREFIX|ERROR_FILE)': asPath,
    'GCOV_(?:PREFIX_STRIP|EXIT_AT_ERROR)': asItIs,
    // coverage.py, and pytest-cov.
    'COVERAGE_(?:FILE|RCFILE|PROCESS_START)|COV_CORE_DATAFILE': asPath,
    'COVERAGE_(?:CORE|PROCESS_CONFIG)|COV_CORE_(?:BRANCH|CONTEXT)': asItIs,
    'COV_CORE_(?:CONFIG|SOURCE)': (value) => value.split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).map(asPathIfThere).join(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter),
    // .NET collects coverage through a profiler.
    [`${DOTNET}_PROFILER_PATH(?:_\\w+)?`]: asPath,
    [`${DOTNET}_(?:ENABLE_PROFILING|PROFILER)`]: asItIs,
    'CODE_COVERAGE_(?:SESSION_NAME|PIPE_PATH|FLAGS)|MicrosoftInstrumentationEngine_\\w+': asItIs,
}).map(([names, resolve]) => ({ names: new RegExp(`^(?:${names})$`, _util_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .WINDOWS */ .C ? 'i' : ''), resolve }));
function passedOnVariables() {
    return Object.entries(process.env).flatMap(([name, value]) => {
        const entry = PASSED_ON.find(({ names }) => names.test(name));
        return entry && value ? [[name, entry.resolve(value)]] : [];
    });
}
const SANITIZER_PATHS = new Map([
    ['log_path', (value) => (['stdout', 'stderr'].includes(value) ? value : asPath(value))],
    // A sanitizer also looks for this one beside the program.
    ['suppressions', asPathIfThere],
    ['external_symbolizer_path', asPathIfThere],
    ...['include', 'include_if_exists', 'coverage_dir', 'cov_8bit_counters_out', 'cov_pcs_out'].map((name) => [name, asPath]),
]);
/** Options are `name=value`, divided by white space, commas or colons, which only a quoted value may contain. */
function resolveSanitizerOptions(options) {
    const option = /([^\s,:=]+)=(?:"([^"]*)"|'([^']*)'|([^\s,:]*))/g;
    return options.replace(option, (whole, name, double, single, bare) => {
        const value = double ?? single ?? bare;
        // %d is the program's folder.
        const resolved = value && !value.startsWith('%d') && SANITIZER_PATHS.get(name)?.(value);
        if (!resolved || resolved === value)
            return whole;
        const quote = !/[\s,:]/.test(resolved) ? '' : resolved.includes('"') ? "'" : '"';
        return `${name}=${quote}${resolved}${quote}`;
    });
}


/***/ }),

/***/ 67266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  We: () => (/* binding */ CONFIG_NAMES),
  h5: () => (/* binding */ DEFAULT_PLAN_FILE),
  lw: () => (/* binding */ OPTIONS)
});

// UNUSED EXPORTS: DEFAULT_CONFIG

;// CONCATENATED MODULE: ./build/formats/format.js
const PRESETS = ['rustc', 'clippy', 'tsc'];

// EXTERNAL MODULE: ./build/formats/index.js + 2 modules
var formats = __webpack_require__(46120);
// EXTERNAL MODULE: ./build/results/fail-on.js
var fail_on = __webpack_require__(98499);
// EXTERNAL MODULE: ./build/results/reports.js
var reports = __webpack_require__(98422);
// EXTERNAL MODULE: ./build/script/dialects.js
var dialects = __webpack_require__(49275);
// EXTERNAL MODULE: ./build/config/option-types.js
var option_types = __webpack_require__(67718);
// EXTERNAL MODULE: ./build/config/value-types.js
var value_types = __webpack_require__(24246);
;// CONCATENATED MODULE: ./build/config/option-table.js
// Every option. Flags, inputs, keys of txtest.yaml, the library's options, help, the schema, the reference and
// what a replay repeats all derive from this table. option-types.ts explains the properties.







const DEFAULT_CONFIG = 'txtest.yaml';
/** Of two in one folder, the first is read. */
const CONFIG_NAMES = [DEFAULT_CONFIG, 'txtest.yml'];
const DEFAULT_PLAN_FILE = 'txtest-plan.json';
const RUN = { takenBy: ['run'] };
const ONLY_PLAN = { group: 'sharding', takenBy: ['plan'], refusedElsewhere: true };
const RUN_FLAG = { takenBy: ['run'], sources: ['flag'] };
const REPLAY_FLAG = { group: 'replay', takenBy: ['replay'], sources: ['flag'] };
const INPUT = { group: 'action', takenBy: ['run', 'plan', 'merge'], sources: ['input'] };
/** The entry points that find tests, and those that run them. */
const FINDERS = ['run', 'plan', 'check', 'testScripts'];
const RUNNERS = ['run', 'Engine', 'testScripts'];
const CHANGES_OUTPUT = { takenBy: RUNNERS, scope: 'suite', neededBy: ['update', 'replay'] };
const CHANGES_STATUS = { takenBy: RUNNERS, scope: 'suite', neededBy: ['replay'] };
/** Which tests a file has can depend on its format, so whatever finds tests takes these. */
const FORMAT_OPTION = {
    ...CHANGES_OUTPUT,
    group: 'formats',
    takenBy: FINDERS,
    warnsIfOverridden: true,
};
/** These decide a file's format, and where its expected text is. */
const OUTLINE_OPTION = { ...FORMAT_OPTION, takenBy: [...FINDERS, 'diff'] };
const OPTIONS = {
    config: {
        ...(0,option_types/* optional */.lq)('Read this configuration file.', (0,value_types/* pathType */.wY)('FILE'), `\`${CONFIG_NAMES.join('` or `')}\`, in this folder or one above it in the repository`),
        group: 'configuration',
        takenBy: [...FINDERS, 'merge', 'replay', 'diff'],
        sources: ['flag', 'input'],
        neededBy: ['update'],
        warnsIfOverridden: true,
    },
    paths: {
        ...(0,option_types/* list */.p_)('Run the tests in these files, folders and globs. One that starts with `!` excludes what it matches.', (0,value_types/* pathType */.wY)('PATH'), 'every `*.txtar`, and `*.txt` under `testdata/script` or `testdata/scripts`'),
        group: 'selection',
        takenBy: [...FINDERS, 'merge', 'replay', 'undo', 'diff', 'init', 'pack', 'unpack'],
        scope: 'suite',
        merge: 'narrow',
    },
    filter: {
        ...(0,option_types/* anyPattern */.tG)("Run only the tests whose id matches this pattern. It is a regular expression in Go's syntax. If the flag is repeated, a test may match any of them.", (0,value_types/* textType */.w_)('PATTERN')),
        group: 'selection',
        takenBy: FINDERS,
    },
    shard: {
        ...(0,option_types/* single */.J0)('Run one share of the tests, such as `2/4`. It may also be a value from the matrix of a plan.', value_types/* SHARD */.hh),
        group: 'sharding',
        ...RUN,
        refusedElsewhere: true,
    },
    plan: {
        ...(0,option_types/* optional */.lq)('Keep the plan of the shards in this file. `plan` writes it, and each shard reads it.', value_types/* OUTPUT_FILE */.f4, `\`${DEFAULT_PLAN_FILE}\``),
        fallbackInAction: 'an artifact',
        group: 'sharding',
        takenBy: ['run', 'plan'],
    },
    name: {
        ...(0,option_types/* optional */.lq)('Give this run a name. It tells apart the steps and matrix legs of a workflow, so give all the shards of one leg the same name.', (0,value_types/* textType */.w_)('NAME')),
        group: 'sharding',
        takenBy: ['run', 'plan'],
    },
    timings: {
        ...(0,option_types/* optional */.lq)('Balance the shards by the durations in this file. It may also be the results file of an earlier run.', (0,value_types/* pathType */.wY)('FILE')),
        fallbackInAction: 'the durations in its cache',
        group: 'sharding',
        takenBy: ['run', 'plan'],
    },
    'save-timings': {
        ...(0,option_types/* optional */.lq)("Add this run's durations to this file.", value_types/* OUTPUT_FILE */.f4),
        group: 'sharding',
        takenBy: ['run', 'merge'],
    },
    baseline: {
        ...(0,option_types/* optional */.lq)('Compare the run with this earlier results file. The comparison never changes whether the run passes.', (0,value_types/* pathType */.wY)('FILE')),
        fallbackInAction: "the base branch's latest run",
        group: 'reports',
        takenBy: ['run', 'merge'],
    },
    quarantine: {
        ...(0,option_types/* list */.p_)('Run and report these tests, but do not let them fail the run. Each is a file, a folder or a glob.', (0,value_types/* pathType */.wY)('PATH')),
        group: 'verdict',
        takenBy: ['run', 'merge', 'check', 'testScripts'],
        merge: 'prepend',
    },
    bin: {
        ...(0,option_types/* list */.p_)("Put this folder first on `PATH`. A script can then call its programs without `exec`. Give a `package.json` to do the same for that package's executables.", (0,value_types/* pathType */.wY)('FOLDER')),
        group: 'environment',
        ...CHANGES_OUTPUT,
        takenBy: [...RUNNERS, 'check', 'replay'],
        merge: 'prepend',
    },
    programs: {
        ...(0,option_types/* list */.p_)('Let scripts call this program without `exec`. It is looked up on `PATH`.', value_types/* PROGRAM */.RX),
        group: 'environment',
        ...CHANGES_OUTPUT,
        takenBy: [...RUNNERS, 'check'],
        merge: 'prepend',
    },
    env: {
        ...(0,option_types/* list */.p_)("Set a variable for the tests. Write `NAME=value`, or `NAME` alone to pass on its value from txtest's own environment. A value may contain `$WORK` and `$TXTEST_ROOT`.", value_types/* VARIABLE */.TZ),
        group: 'environment',
        ...CHANGES_OUTPUT,
        takenBy: [...RUNNERS, 'replay'],
        merge: 'append',
        acceptsMap: true,
        alias: 'e',
    },
    secrets: {
        ...(0,option_types/* list */.p_)("Redact this variable's value in logs and reports. Variables that look like secrets are redacted anyway.", (0,value_types/* textType */.w_)('NAME')),
        group: 'environment',
        takenBy: RUNNERS,
        scope: 'suite',
        merge: 'prepend',
        neededBy: ['update'],
    },
    dialect: {
        ...(0,option_types/* withDefault */.IQ)("Choose which of Go's two script engines to follow. This matters only where they disagree.", (0,value_types/* choiceType */.q7)(Object.keys(dialects/* DIALECTS */.O)), 'testscript'),
        group: 'environment',
        ...CHANGES_OUTPUT,
        takenBy: [...RUNNERS, 'check'],
    },
    format: {
        ...(0,option_types/* optional */.lq)('Read every test file in this format.', (0,value_types/* choiceType */.q7)(Object.keys(formats/* FORMATS */.h), 'FORMAT'), "detected from each file's name, and then its content"),
        ...OUTLINE_OPTION,
    },
    preset: {
        ...(0,option_types/* optional */.lq)("Use the format, command and conventions of this compiler's own test suite.", (0,value_types/* choiceType */.q7)(PRESETS)),
        ...OUTLINE_OPTION,
    },
    command: {
        ...(0,option_types/* optional */.lq)("Run this command on each case. `{}` stands for the case's file. Without `{}`, the command gets the case on standard input.", (0,value_types/* textType */.w_)('WORDS')),
        ...OUTLINE_OPTION,
    },
    reference: {
        ...(0,option_types/* optional */.lq)('Run this second command on each case, and check that its output is the same as that of `command`.', (0,value_types/* textType */.w_)('WORDS')),
        ...OUTLINE_OPTION,
    },
    expected: {
        ...(0,option_types/* optional */.lq)("Look for a test's expected output at this path, relative to the test's folder. `{}` stands for the test's name without its extension.", (0,value_types/* textType */.w_)('TEMPLATE'), 'the usual place for the format'),
        ...OUTLINE_OPTION,
    },
    compare: {
        ...(0,option_types/* optional */.lq)('Compare the output of a txtartesting case as text or as JSON.', (0,value_types/* choiceType */.q7)(['text', 'json']), '`text`'),
        ...FORMAT_OPTION,
    },
    diagnostics: {
        ...(0,option_types/* optional */.lq)("Read the compiler's diagnostics with this regular expression, which has named groups for their parts.", (0,value_types/* textType */.w_)('PATTERN')),
        ...FORMAT_OPTION,
    },
    codes: {
        ...(0,option_types/* optional */.lq)('Check only the diagnostics whose numbers are in this range.', value_types/* NUMBER_RANGE */.iX, 'all'),
        ...FORMAT_OPTION,
    },
    normalize: {
        ...(0,option_types/* list */.p_)('Rewrite output before it is compared. A rule is `PATTERN => REPLACEMENT`, and `$WORK` in the pattern matches the work directory.', value_types/* RULE */.xZ),
        ...FORMAT_OPTION,
        group: 'verdict',
        takenBy: [...FINDERS, 'Engine'],
    },
    features: {
        ...(0,option_types/* list */.p_)("Make this feature true for lit's `REQUIRES`, `UNSUPPORTED` and `XFAIL`, and for `ignore-` and `only-` in UI tests.", (0,value_types/* textType */.w_)('NAME')),
        ...FORMAT_OPTION,
        merge: 'extend',
    },
    substitutions: {
        ...(0,option_types/* list */.p_)('Define a substitution for lit, such as `%cc=clang`, or a constant for Rust lit.', value_types/* SUBSTITUTION */.eA),
        ...FORMAT_OPTION,
        merge: 'extend',
    },
    timeout: {
        ...(0,option_types/* withDefault */.IQ)('Fail a test that takes longer than this. Give a unit, as in `90s` or `2m`.', value_types/* DURATION */.ft, '5m'),
        group: 'running',
        ...CHANGES_STATUS,
    },
    jobs: {
        ...(0,option_types/* optional */.lq)("Run this many tests at once. A suite's own value is a further limit for that suite's tests.", (0,value_types/* countType */.cJ)(1), 'the number of cores, but at least 2; `plan` assumes 2'),
        group: 'running',
        takenBy: ['run', 'plan'],
        scope: 'suite',
    },
    retries: {
        ...(0,option_types/* withDefault */.IQ)('Run a failed test again, up to this many times. If it then passes, it is reported as flaky.', (0,value_types/* countType */.cJ)(0), '0'),
        group: 'running',
        takenBy: RUNNERS,
        scope: 'suite',
        warnsIfOverridden: true,
    },
    repeat: {
        ...(0,option_types/* withDefault */.IQ)('Run each test this many times. It passes only if it passes every time, and it is not retried.', (0,value_types/* countType */.cJ)(1), '1'),
        group: 'running',
        ...CHANGES_STATUS,
        warnsIfOverridden: true,
    },
    update: {
        ...(0,option_types/* toggle */.L$)('Rewrite expected text to match the actual output.'),
        group: 'verdict',
        takenBy: ['run', 'testScripts'],
        alias: 'u',
    },
    accept: {
        ...(0,option_types/* list */.p_)('Rewrite the expected text of only the tests that have the change with this id.', value_types/* CHANGE_ID */.tD),
        group: 'verdict',
        takenBy: ['run', 'replay'],
        sources: ['flag'],
    },
    strict: {
        ...(0,option_types/* toggle */.L$)('Fail a test that has a warning.'),
        group: 'verdict',
        ...CHANGES_STATUS,
        takenBy: [...RUNNERS, 'check'],
        warnsIfOverridden: true,
    },
    'fail-on': {
        ...(0,option_types/* list */.p_)('Also fail the run on `left-out`, `all-skipped` or `flaky`. `left-out` means that the search for tests left something out, `all-skipped` that every test was skipped, and `flaky` that a test passed only on a retry.', (0,value_types/* choiceType */.q7)(fail_on/* FAIL_ON */.d$, 'REASON')),
        group: 'verdict',
        takenBy: ['run', 'plan', 'merge', 'check'],
    },
    continue: {
        ...(0,option_types/* toggle */.L$)('Keep running a script after a line fails. With `repeat`, also run every repetition, several at a time, and count the failures.'),
        group: 'running',
        ...CHANGES_STATUS,
    },
    'fail-fast': { ...(0,option_types/* toggle */.L$)('Start no more tests after one fails.'), group: 'running', ...RUN },
    short: {
        ...(0,option_types/* toggle */.L$)('Make `[short]` true and `[net]` false, as `go test -short` does.'),
        group: 'environment',
        ...CHANGES_OUTPUT,
    },
    'keep-work': {
        ...(0,option_types/* toggle */.L$)('Keep the work directories, and print their paths.'),
        group: 'running',
        takenBy: RUNNERS,
        alias: 'work',
    },
    verbose: {
        ...(0,option_types/* toggle */.L$)('Log every command of every test. This also makes `[verbose]` true.'),
        group: 'reports',
        takenBy: [...RUNNERS, 'replay'],
        alias: 'v',
    },
    quiet: {
        ...(0,option_types/* toggle */.L$)('Print only the end of the run: each change and each other failure once, and the totals.'),
        group: 'reports',
        takenBy: ['run', 'merge', 'replay'],
        sources: ['flag'],
    },
    ...(0,reports/* perReport */.mb)(({ summary, needsWorkDirs }) => ({
        ...(0,option_types/* optional */.lq)(`Write ${summary} to this file.`, value_types/* OUTPUT_FILE */.f4),
        group: 'reports',
        takenBy: needsWorkDirs ? RUN.takenBy : ['run', 'merge'],
    })),
    shards: {
        ...(0,option_types/* withDefault */.IQ)('Plan this many shards. `auto` chooses the fewest that finish within `target`.', value_types/* SHARD_COUNT */.xB, 'auto'),
        ...ONLY_PLAN,
    },
    target: {
        ...(0,option_types/* withDefault */.IQ)('With `shards: auto`, plan shards that take at most this long, including their start-up.', value_types/* DURATION */.ft, '5m'),
        ...ONLY_PLAN,
    },
    startup: {
        ...(0,option_types/* withDefault */.IQ)("Assume that a shard's CI job takes this long to reach its first test.", value_types/* DELAY */.iy, '30s'),
        ...ONLY_PLAN,
    },
    legs: {
        ...(0,option_types/* list */.p_)('Fail the merge unless the matrix leg with this name has reported.', (0,value_types/* textType */.w_)('NAME')),
        group: 'sharding',
        takenBy: ['merge'],
        refusedElsewhere: true,
    },
    failed: {
        ...(0,option_types/* toggle */.L$)('Run only the tests that failed last time. That includes those that did not get to run.'),
        group: 'selection',
        ...RUN_FLAG,
    },
    watch: {
        ...(0,option_types/* toggle */.L$)('Run again whenever a file changes. It watches the tests, the programs and the other files of the project.'),
        group: 'running',
        ...RUN_FLAG,
    },
    shell: {
        ...(0,option_types/* toggle */.L$)("Open a shell in the failing command's directory, with its variables. A run stops at its first failure."),
        group: 'running',
        takenBy: ['run', 'replay'],
        sources: ['flag'],
    },
    run: { ...(0,option_types/* toggle */.L$)("Run the test's script again from the start."), ...REPLAY_FLAG },
    into: {
        ...(0,option_types/* optional */.lq)('Restore the files into this new folder.', (0,value_types/* pathType */.wY)('FOLDER'), 'a temporary folder'),
        ...REPLAY_FLAG,
    },
    mode: {
        ...(0,option_types/* withDefault */.IQ)('Choose whether the step runs tests, plans shards or merges their results.', (0,value_types/* choiceType */.q7)(['run', 'plan', 'merge']), 'run'),
        ...INPUT,
    },
    'working-directory': {
        ...(0,option_types/* optional */.lq)('Resolve the paths in the other inputs from this folder.', (0,value_types/* pathType */.wY)('FOLDER'), 'the workspace'),
        ...INPUT,
    },
    token: {
        ...(0,option_types/* optional */.lq)("Call GitHub's API with this token.", (0,value_types/* textType */.w_)('TOKEN'), "the job's token"),
        ...INPUT,
    },
    checks: {
        ...(0,option_types/* toggle */.L$)('Create a check run to show the annotations after the first ten. This needs the permission `checks: write`.'),
        ...INPUT,
        ...RUN,
        refusedElsewhere: true,
    },
    comment: {
        ...(0,option_types/* toggle */.L$)('Post the results as one comment on the pull request, and keep it up to date. This needs the permission `pull-requests: write`.'),
        ...INPUT,
    },
    suggest: {
        ...(0,option_types/* toggle */.L$)('Suggest the new output in a review of the pull request. This needs the permission `pull-requests: write`.'),
        ...INPUT,
    },
    upload: {
        ...(0,option_types/* withDefault */.IQ)('Choose when to upload the reports as an artifact. The files that a plan or a shard stores for the merge are always uploaded.', (0,value_types/* choiceType */.q7)(['always', 'on-failure', 'never']), 'always'),
        ...INPUT,
    },
    'retention-days': {
        ...(0,option_types/* optional */.lq)('Keep the artifacts for this many days.', (0,value_types/* countType */.cJ)(1), "the repository's setting, but at most 30 for the files that a plan or a shard stores for the merge"),
        ...INPUT,
    },
    matrix: {
        ...(0,option_types/* optional */.lq)('You do not need to set this. The action uses it to tell apart the checks and comments of matrix legs that have no `name`.', (0,value_types/* textType */.w_)('JSON'), "the job's `matrix`"),
        ...INPUT,
    },
    'fail-on-failure': {
        ...(0,option_types/* toggle */.L$)('Fail the step when a test fails. Any other error fails the step regardless.', true),
        ...INPUT,
    },
};


/***/ }),

/***/ 67718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ parseValue),
/* harmony export */   IQ: () => (/* binding */ withDefault),
/* harmony export */   J0: () => (/* binding */ single),
/* harmony export */   L$: () => (/* binding */ toggle),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   tG: () => (/* binding */ anyPattern)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
// What an option is: the type of its value, where it may be given, and how its sources combine.

function parseValue(name, type, text) {
    const value = type.parse(text);
    if (value !== undefined)
        return value;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${name}: invalid value ${JSON.stringify(type.show?.(text) ?? text)}; want ${type.wanted}`);
}
/** If it is given more than once, the last counts. `fallback` only describes what happens without it. */
function optional(summary, type, fallback) {
    const read = (name, texts) => texts.map((text) => parseValue(name, type, text)).at(-1);
    return { summary, kind: 'value', type, fallback, read };
}
/** Makes an option that refuses a second value, since dropping either would drop tests. */
function single(summary, type) {
    const option = optional(summary, type);
    const read = (name, texts) => {
        const value = option.read(name, texts);
        if (new Set(texts).size > 1)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${name}: it is given more than once, with different values; want one for each run`);
        return value;
    };
    return { ...option, read };
}
/** Makes an option whose value is a pattern. Several become one that matches what any of them does. */
function anyPattern(summary, type) {
    const read = (name, texts) => {
        const patterns = [...new Set(texts.map((text) => parseValue(name, type, text)))];
        // The groups keep a flag such as (?i) to its own pattern.
        return patterns.length > 1 ? patterns.map((pattern) => `(?:${pattern})`).join('|') : patterns[0];
    };
    return { summary, kind: 'value', type, read };
}
function withDefault(summary, type, text) {
    const option = optional(summary, type, `\`${text}\``);
    return { ...option, read: (name, texts) => option.read(name, texts) ?? parseValue(name, type, text) };
}
const BOOLEAN = {
    placeholder: '',
    wanted: 'true or false',
    schema: { type: 'boolean' },
    parse: (text) => (/^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
};
function toggle(summary, on = false) {
    return { ...withDefault(summary, BOOLEAN, String(on)), kind: 'switch' };
}
function list(summary, type, fallback) {
    const read = (name, texts) => texts.map((text, index) => {
        const value = type.parse(text);
        if (value !== undefined)
            return value;
        // The item is not shown: a secret of several lines becomes several items, which nothing gives away.
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${name}: item ${index + 1} is invalid; want ${type.wanted}`);
    });
    return { summary, kind: 'list', type, fallback, read };
}


/***/ }),

/***/ 86441:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H4: () => (/* binding */ readSuiteOptions),
/* harmony export */   Ml: () => (/* binding */ optionsWhere),
/* harmony export */   Pd: () => (/* binding */ ALL_OPTIONS),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   _7: () => (/* binding */ comesFrom),
/* harmony export */   s0: () => (/* binding */ SUITE_OPTIONS)
/* harmony export */ });
/* unused harmony exports optionsOf, defaultOptions */
/* harmony import */ var _option_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67266);
// Looks options up in the table, and reads their values.

const ALL_OPTIONS = new Map(Object.entries(_option_table_js__WEBPACK_IMPORTED_MODULE_0__/* .OPTIONS */ .lw));
function optionsWhere(isWanted) {
    return new Map([...ALL_OPTIONS].filter(([, option]) => isWanted(option)));
}
function comesFrom({ sources }, source) {
    return sources?.includes(source) ?? true;
}
/** The options of a subcommand, or of an entry point of the library. */
function optionsOf(entryPoint) {
    return optionsWhere((option) => option.takenBy.includes(entryPoint) && comesFrom(option, 'flag'));
}
const SUITE_OPTIONS = optionsWhere(({ scope }) => scope === 'suite');
/** Every option gets a value: from `given` if it is among `taken`, and otherwise its default. */
function readOptions(taken, given) {
    const entries = [...ALL_OPTIONS].map(([name, option]) => [
        name,
        option.read(name, taken.has(name) ? given(name) : []),
    ]);
    return Object.fromEntries(entries);
}
function readSuiteOptions(given) {
    const entries = [...SUITE_OPTIONS].map(([name, option]) => [name, option.read(name, given(name))]);
    return Object.fromEntries(entries);
}
function defaultOptions() {
    return readOptions(ALL_OPTIONS, () => []);
}


/***/ }),

/***/ 88315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N1: () => (/* binding */ linkPackage),
/* harmony export */   eh: () => (/* binding */ PACKAGE_FILE)
/* harmony export */ });
/* unused harmony export packagePrograms */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14311);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9118);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15298);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59054);
// The programs of a Node package. npm links those of a project's dependencies, and never the project's own.







const PACKAGE_FILE = 'package.json';
/** Pairs of a name and an absolute path. Throws if the file cannot be read as JSON. */
function packagePrograms(manifest) {
    const text = (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(manifest)).clean.toString();
    const { name = '', bin } = (JSON.parse(text) ?? {});
    const table = typeof bin === 'string' && typeof name === 'string' ? { [name]: bin } : bin;
    return Object.entries(typeof table === 'object' ? (table ?? {}) : {}).flatMap(([key, file]) => 
    // As npm does, which drops a scope this way.
    typeof file === 'string' && node_path__WEBPACK_IMPORTED_MODULE_2__.basename(key)
        ? [[node_path__WEBPACK_IMPORTED_MODULE_2__.basename(key), node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(manifest, '..', file)]]
        : []);
}
/** A folder, which lasts as long as this process, with a script that starts each program. */
function linkPackage(manifest) {
    const programs = packagePrograms(manifest);
    if (programs.length === 0)
        throw new Error('it has no bin');
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), 'txtest-bin-'));
    process.on('exit', () => node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true }));
    for (const [name, file] of programs) {
        // A script that started an absent file would only exit with 1, which `!` accepts.
        const head = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withCause */ .wD)(`build ${node_path__WEBPACK_IMPORTED_MODULE_2__.relative('', file)} first`, () => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'latin1'));
        const interpreter = /^#! *(?:\S*env +(?:-S +)?)?([^\r\n]+)/.exec(head)?.[1] ?? 'node';
        const script = _util_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .WINDOWS */ .C
            ? `@${interpreter.replace(/^\S*\//, '')} "${file.replaceAll('%', '%%')}" %*\r\n`
            : `#!/bin/sh\nexec ${interpreter} ${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .singleQuote */ .nI)(file)} "$@"\n`;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _util_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .WINDOWS */ .C ? `${name}.cmd` : name), script, { mode: 0o755 });
    }
    return folder;
}


/***/ }),

/***/ 25614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ writesTests),
/* harmony export */   e: () => (/* binding */ EXTRA_KEYS)
/* harmony export */ });
/** The keys that are not options, with what the schema says of each. */
const EXTRA_KEYS = {
    directory: 'The folder below `$WORK` in which files are unpacked and the script starts.',
    setup: 'Archives whose files and script come before each test.',
    'setup-once': 'Archives that run once for each suite and variant. Each test gets a copy of their files, and their variables.',
    commands: 'Commands, each a name and its lines of script. `$1`… and `$@` are the arguments.',
    conditions: 'Conditions, each a name and `true`, `false`, or a command that is asked once.',
    variants: 'Named sets of variables. Each test runs once with each.',
    plugins: 'JavaScript modules that export `commands`, `conditions` and a `setup` hook.',
};
/** A run writes new expected text if it is to take all of it, or the changes with certain ids. */
function writesTests({ update, accept }) {
    return update || accept.length > 0;
}


/***/ }),

/***/ 5091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   Ct: () => (/* binding */ findGit),
/* harmony export */   EY: () => (/* binding */ submodulesAmong),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Vf: () => (/* binding */ gitIgnored),
/* harmony export */   YQ: () => (/* binding */ projectRoot),
/* harmony export */   bd: () => (/* binding */ GIT_SETTINGS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52250);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15298);
// What Git says about where a file is, and whether it is ignored.





/** In a container the checkout belongs to another user. The monitor is the one program it could have Git start. */
const GIT_SETTINGS = ['-c', 'safe.directory=*', '-c', 'core.fsmonitor=false'];
/** A whole path, because on Windows Node would try the current directory first, and so run the checkout's git.exe. */
function findGit() {
    return (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(_util_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .C ? 'git.exe' : 'git', process.env.PATH ?? '', '');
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
    const entries = await listFiles(folder, ['--others', '--ignored', '--exclude-standard', '--directory']);
    const ignored = new Set(entries.map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, entry)));
    // An ignored folder that was asked for by name is searched whole.
    return ignored.has(folder) ? new Set() : ignored;
}
/** Git is asked only about folders that no `.gitmodules` lists, and once for each repository. */
async function submodulesAmong(folders) {
    const submodules = new Set(folders.filter(isInGitmodules));
    const unlisted = folders.filter((folder) => !submodules.has(folder));
    for (const root of new Set(unlisted.flatMap((folder) => repositoryRoot(folder) ?? []))) {
        for (const entry of await listFiles(root, ['--stage']))
            if (entry.startsWith('160000 '))
                submodules.add(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root, entry.slice(entry.indexOf('\t') + 1)));
    }
    return submodules;
}
/** This works without Git too, as when a checkout was downloaded as an archive. */
function isInGitmodules(folder) {
    return (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder)).some((root) => {
        try {
            const lines = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, '.gitmodules'), 'utf8')
                .matchAll(/^\s*path\s*=\s*(.*?)\s*$/gm);
            return [...lines].some(([, listed]) => listed === (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, folder));
        }
        catch {
            return false;
        }
    });
}
/** `git ls-files`. Outside a repository, or without Git, it lists nothing. */
async function listFiles(folder, flags) {
    const program = repositoryRoot(folder) && findGit();
    if (!program)
        return [];
    const { spawnSync } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 31421, 19));
    const git = spawnSync(program, [...GIT_SETTINGS, 'ls-files', '-z', ...flags], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: Infinity,
    });
    return git.status === 0 ? git.stdout.split('\0').filter(Boolean) : [];
}


/***/ }),

/***/ 43705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NG: () => (/* binding */ recordedOptions),
/* harmony export */   qg: () => (/* binding */ rerunFlags)
/* harmony export */ });
/* unused harmony export neededBy */
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19332);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86441);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24246);
/* harmony import */ var _secrets_withheld_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56130);




/** Those that were given as flags or inputs. The configuration's will be read again. */
function rerunFlags({ given }, purposes = ['update']) {
    const flags = [...neededBy(...purposes)].flatMap(([name, option]) => (given?.(name) ?? []).flatMap((text) => {
        if (option.kind === 'switch')
            return `--${name}=${text}`;
        const variable = option.type === _value_types_js__WEBPACK_IMPORTED_MODULE_2__/* .VARIABLE */ .TZ && _value_types_js__WEBPACK_IMPORTED_MODULE_2__/* .VARIABLE */ .TZ.parse(text);
        if (variable && (0,_secrets_withheld_js__WEBPACK_IMPORTED_MODULE_3__/* .isStray */ .oA)(variable))
            return [];
        return [`--${name}`, variable ? withoutValue(variable) : text];
    }));
    return flags.length > 0 ? flags : undefined;
}
/** The shell is to supply the value, or refuse: with an empty one, `update` would store some other output. */
function withoutValue({ name, value }) {
    if (value === undefined && !(0,_util_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .hostVariable */ .ht)(name))
        return name;
    return value !== undefined && (0,_secrets_withheld_js__WEBPACK_IMPORTED_MODULE_3__/* .isPlain */ .$i)([name, value]) ? `${name}=${value}` : `${name}=\${${name}?}`;
}
/** For the bundle. Defaults are spelled out, so that a later release replays with the same values. */
function recordedOptions(options) {
    const entries = [...neededBy('replay')]
        .filter(([name]) => name !== 'env')
        .map(([name, { type }]) => {
        const values = [options[name] ?? []].flat();
        return [name, values.map((value) => type.record?.(value) ?? String(value))];
    });
    const env = options.env
        .filter((item) => !(0,_secrets_withheld_js__WEBPACK_IMPORTED_MODULE_3__/* .isStray */ .oA)(item))
        .map((item) => (0,_secrets_withheld_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithheld */ .Ys)(options, item) ? item.name : `${item.name}=${item.value ?? (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .hostVariable */ .ht)(item.name) ?? ''}`);
    return { ...Object.fromEntries(entries), env };
}
function neededBy(...purposes) {
    return (0,_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionsWhere */ .Ml)((option) => purposes.some((purpose) => option.neededBy?.includes(purpose)));
}


/***/ }),

/***/ 22635:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ optionsFor),
/* harmony export */   O: () => (/* binding */ languageFor)
/* harmony export */ });
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27063);
/* harmony import */ var _bin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78538);


const NO_SETUP = { archives: [], hooks: [] };
/** A variant's variables come last, so that no other can make two variants the same. */
function optionsFor(options, { suite, variant }) {
    if (!suite)
        return options;
    const variables = suite.variants.get(variant ?? '') ?? [];
    return { ...options, ...suite.options, env: [...suite.options.env, ...variables] };
}
/** Without `runSeparately`, no condition can be asked. The configuration's code is loaded only where there is one. */
async function languageFor(options, suite, runSeparately = () => Promise.resolve({ code: 'error', message: 'nothing is being run' })) {
    const programs = (0,_bin_js__WEBPACK_IMPORTED_MODULE_1__/* .callablePrograms */ .K)(options);
    if (!suite && !options.plugin)
        return { vocabulary: (0,_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .createVocabulary */ .R8)(programs), setup: NO_SETUP, setupOnce: [] };
    const [{ loadLanguage }, { askedCondition }] = await Promise.all([
        __webpack_require__.e(/* import() */ 1264).then(__webpack_require__.bind(__webpack_require__, 11264)),
        __webpack_require__.e(/* import() */ 8362).then(__webpack_require__.bind(__webpack_require__, 88362)),
    ]);
    return loadLanguage(programs, suite, options.plugin, (name, command) => askedCondition(name, command, runSeparately));
}


/***/ }),

/***/ 86657:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ jobTokens)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19332);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5091);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98287);
// The tokens of the CI job. No test is given them, but one may come across them, as when it copies the checkout.





const TOKEN_VARIABLES = [
    'GITHUB_TOKEN',
    'GH_TOKEN',
    'ACTIONS_RUNTIME_TOKEN',
    'ACTIONS_ID_TOKEN_REQUEST_TOKEN',
    'CI_JOB_TOKEN',
];
/** `input` is the action's `token`, which a workflow may have replaced with another than the job's. */
function jobTokens(input = '') {
    const roots = new Set([(0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .projectRoot */ .YQ)(), (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .hostVariable */ .ht)('GITHUB_WORKSPACE') ?? []].flat());
    return [
        input,
        ...TOKEN_VARIABLES.map((name) => (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .hostVariable */ .ht)(name) ?? ''),
        ...[...roots].flatMap(checkoutTokens),
    ].filter((token) => token.length >= _shapes_js__WEBPACK_IMPORTED_MODULE_4__/* .MIN_GUESSED */ .Qt);
}
/** actions/checkout writes a header into the configuration, and from v6 into a file that it includes. GitLab uses the URL. */
function checkoutTokens(root) {
    const config = textOf(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, '.git', 'config'));
    const included = new Set(valuesOf(config, /path = "?(.*git-credentials-[\w-]+\.config)/));
    const headers = [config, ...[...included].map(textOf)].flatMap((text) => valuesOf(text, /extraheader = "?authorization: (\w+ [^\s"]+)/));
    return [...headers.map(tokenOf), ...valuesOf(config, /url = (\S+)/).flatMap((url) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_4__/* .secretsIn */ .VY)(url))];
}
function tokenOf(header) {
    const [scheme = '', credential = ''] = header.split(' ');
    if (scheme.toLowerCase() !== 'basic')
        return credential;
    return Buffer.from(credential, 'base64')
        .toString()
        .replace(/^[^:]*:/, '');
}
function valuesOf(config, setting) {
    return [...config.matchAll(new RegExp(`^[ \\t]*${setting.source}`, 'gim'))].map(([, value = '']) => value);
}
/** What txtest cannot read, a test cannot copy. */
function textOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8');
    }
    catch {
        return '';
    }
}


/***/ }),

/***/ 98287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qt: () => (/* binding */ MIN_GUESSED),
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   _o: () => (/* binding */ hasSecretName)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
// Tells a secret from its name or its shape. Only values that txtest is given are judged, and never a program's output.

/** `USE_TOKEN=true` is no secret, and hiding every "true" would ruin the reports. */
const MIN_GUESSED = 6;
const SECRET_NAME = /TOKEN(?!I)|SECRET|PASS(?:WORD|WD|PHRASE)|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|_PWD$|(?:^|_)(?:KEYS?|PASS|PAT|AUTH|AUTHORIZATION|COOKIE|DSN)(?:_|$)/i;
const TOKEN = anyOf([
    /(?:gh[opsur]_|github_pat_|gl(?:pat|rt|cbt|dt|ptt)-|xox[a-z]-|xapp-|sk-)[\w-]{16,}/,
    // npm's own variables start the same way, and are in lower case.
    /npm_(?=[\w-]{0,40}[A-Z\d])[\w-]{16,}/,
    /(?:[sr]k_(?:live|test)_|whsec_)[A-Za-z\d]{8,}/,
    /(?:hf_|shp(?:at|ss|ca)_|do[opr]_v1_|AGE-SECRET-KEY-1)[A-Za-z\d]{30,}/,
    /(?:AIza|pypi-AgE|ya29\.|hvs\.|dckr_pat_|GOCSPX-)[\w-]{24,}/,
    /A[KS]IA[A-Z\d]{16}/,
    /SG\.[\w-]{16,}\.[\w-]{16,}/,
    /eyJ[\w-]{8,500}\.eyJ[\w-]{8,}\.[\w-]{8,}/,
]);
const PRIVATE_KEY = /PRIVATE KEY(?: BLOCK)?-----/;
/** The address is itself the credential. The group is its path. */
const WEBHOOK = anyOf([
    /https?:\/\/(?:[\w-]+\.)*(?:web)?hooks?\.[\w-]+\.[\w.:-]+\/([^\s"'<>]+)/,
    /https?:\/\/[\w.:-]+(?:\/[\w.-]+){0,3}\/(?:web)?hooks?\/([^\s"'<>]+)/,
    /https:\/\/api\.telegram\.org\/bot([^\s"'<>]+)/,
]);
/** A webhook of a server that the tests start themselves is no secret. */
const REMOTE_URL = /^https?:\/\/(?!localhost\b|127\.|\[::1\])[^\s/]+\/(\S+)$/;
/** The groups are the user and the password: in a URL, in Go's MySQL driver, and in Oracle's. */
const LOGINS = [
    /:\/\/([^\s/:@]*):([^\s/]+)@/g,
    /^([\w.-]+):(?!\/\/)(\S+)@(?:tcp|unix)\(/g,
    /\bjdbc:oracle:\w+:(\w+)\/(\S+)@/g,
];
/** A setting in a connection string, a query or a command line. */
const PASSWORD_SETTING = /(?:pass(?:word|wd)|(?<=;\s?)pwd)\s?=\s?(?:"([^"]+)"|'([^']+)'|\{([^}]+)\}|(?<=;[^;]{1,20})([^;]+)(?=;)|([^\s;&"']+))/gi;
/** These words have other meanings too, so the group must also look random. */
const RANDOM_IN = [
    /(?:key|token|secret|\bsig|signature)=["']?([^\s;&"']+)/gi,
    /\b(?:Bearer|Basic) ([\w+/.~=-]+)/gi,
    /:\/\/([\w-]+)@/g,
];
function hasSecretName(name) {
    return SECRET_NAME.test(name);
}
/** The texts to redact for a value: all of it, the parts that a program may print by themselves, or nothing. */
function secretsIn(value, name = '') {
    const tokens = [...value.matchAll(TOKEN)].map(([token]) => token);
    const named = /WEB_?HOOK/i.test(name) ? REMOTE_URL.exec(value) : null;
    const hooks = [
        ...(named ? [named] : []),
        ...[...value.matchAll(WEBHOOK)].filter((match) => randomParts(groupOf(match)).length > 0),
    ].flatMap((match) => [match[0], ...randomParts(groupOf(match))]);
    // A password such as "test", or the "postgres" of postgres:postgres, is redacted only with what is around it.
    // A short one for this machine's own server is not worth that.
    const weak = /\b(?:localhost|127\.0\.0\.1)\b/.test(value) ? '' : value;
    const logins = LOGINS.flatMap((login) => [...value.matchAll(login)]).map(([, user, password = '']) => password.length < MIN_GUESSED ? weak : password === user ? value : password);
    const settings = [...value.matchAll(PASSWORD_SETTING)]
        .map(groupOf)
        .filter((password) => !/^(?:\$|(?:\{\}|true|false|yes|no|\d)$)/i.test(password))
        .map((password) => (password.length < MIN_GUESSED ? weak : password));
    const random = RANDOM_IN.flatMap((place) => [...value.matchAll(place)].map(groupOf)).filter(looksRandom);
    const isWhole = hasSecretName(name) || tokens.length > 0 || PRIVATE_KEY.test(value);
    const parts = [...logins, ...settings, ...random].flatMap((part) => [part, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(part)]);
    return [...new Set([isWhole ? value : '', ...tokens, ...hooks, ...parts])].filter((text) => text.length >= MIN_GUESSED);
}
function randomParts(path) {
    return path.split(/[/?&=#]/).filter(looksRandom);
}
/** It has a long run of letters and digits that is no word and no number, or it is a UUID or base64. */
function looksRandom(text) {
    const isMixed = (run) => /[a-z]/i.test(run) && /\d|^[A-Z]+$|[A-Z]{2}.*[a-z][A-Z]/.test(run);
    return ((text.match(/[A-Za-z\d]{16,}/g) ?? []).some(isMixed) ||
        /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ||
        (/^[\w+/%=-]{20,}$/.test(text) && [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(text))));
}
/** The first group that took part. */
function groupOf(match) {
    return match.slice(1).find(Boolean) ?? '';
}
function anyOf(shapes) {
    return new RegExp(`\\b(?:${shapes.map(({ source }) => source).join('|')})`, 'g');
}


/***/ }),

/***/ 22299:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VX: () => (/* binding */ secretValues),
/* harmony export */   ft: () => (/* binding */ redactorOfGiven),
/* harmony export */   "if": () => (/* binding */ maskIfSecret),
/* harmony export */   vQ: () => (/* binding */ valueOfSecret)
/* harmony export */ });
/* unused harmony export COMMAND_OPTIONS */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _results_redact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20470);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34478);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19332);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96642);
/* harmony import */ var _job_tokens_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86657);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98287);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24246);
// Decides which of the values that txtest is given are secret.








/** The options whose values become commands or parts of them. */
const COMMAND_OPTIONS = ['command', 'reference', 'substitutions'];
function secretValues(options) {
    const listed = options.secrets.map((name, index) => {
        const value = valueOfSecret(options, name);
        if (value !== undefined)
            return value;
        // The item is not shown: it may be the secret itself.
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3(`secrets: item ${index + 1} is no variable; want the name of one in env or on the host`);
    });
    const commands = COMMAND_OPTIONS.flatMap((name) => options.given?.(name) ?? []);
    return [
        ...listed,
        ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .passedVariables */ .a7)(options).flatMap(([name, value]) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .secretsIn */ .VY)(value, name)),
        // Word by word, so that the rest of a command can still be read.
        ...commands.flatMap((text) => text.split(/\s+/)).flatMap((word) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .secretsIn */ .VY)(word)),
    ];
}
function valueOfSecret(options, name) {
    return new _util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .Variables */ .ut((0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .passedVariables */ .a7)(options)).get(name) ?? (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .hostVariable */ .ht)(name);
}
/** For a variable that a script or a plugin set, which the redactor was never told of. */
function maskIfSecret([name, value]) {
    // A path, as in KEY_FILE, is what a replay needs most.
    return [name, node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute(value) ? value : new _results_redact_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .p((0,_shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .secretsIn */ .VY)(value, name)).text(value)];
}
/** For an error that keeps a run from starting. It goes by the flags or inputs as they are, since any may be invalid. */
function redactorOfGiven(given) {
    const env = given('env').flatMap((text) => _value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .VARIABLE */ .TZ.parse(text) ?? []);
    return new _results_redact_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .p([
        ...given('secrets').flatMap((name) => valueOfSecret({ env }, name) ?? []),
        ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .passedVariables */ .a7)({ env }).flatMap(([name, value]) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .secretsIn */ .VY)(value, name)),
        ...(0,_job_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .jobTokens */ .I)(given('token').at(-1)),
    ]);
}


/***/ }),

/***/ 56130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   BN: () => (/* binding */ withheldVariables),
/* harmony export */   SF: () => (/* binding */ traceable),
/* harmony export */   Ys: () => (/* binding */ isWithheld),
/* harmony export */   oA: () => (/* binding */ isStray),
/* harmony export */   zK: () => (/* binding */ environmentStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49689);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19332);
/* harmony import */ var _host_variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64997);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5091);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98287);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22299);
// A value from the host, a flag or an input may be a secret that nothing gives away, so only its name is stored.








const SWITCH = /^(?:|[01]|true|false|yes|no|on|off|always|never|auto|C|C\.UTF-?8|POSIX|UTC)$/i;
/** A longer one may be an account's or a card's. */
const NUMBER = /^-?\d{1,6}(?:\.\d{1,3})?$/;
const IN_PLACE = /^\$(?:WORK|TXTEST_ROOT|\{(?:WORK|TXTEST_ROOT)\})(?:\/[\w./-]*)?$/;
const USUAL_NAME = /^(?:[A-Z]+|[A-Z\d]*_[A-Z\d_]*|[a-z]+(?:_[a-z]+)+)$/;
/** Whether a value is harmless, and means the same on another machine. */
function isPlain([name, value]) {
    const isCode = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .hasSecretName */ ._o)(name) || /(?:^|_)(?:PIN|OTP|CV[CV])(?:_|$)/i.test(name);
    return SWITCH.test(value) || IN_PLACE.test(value) || (NUMBER.test(value) && !isCode);
}
/** A later line of a secret that was pasted into the list can read as a variable that has an odd name and no value. */
function isStray({ name, value }) {
    return !USUAL_NAME.test(name) && /^=?$/.test(value ?? (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .hostVariable */ .ht)(name) ?? '');
}
/** What `txtest.yaml` itself contains is in the repository already. */
function isWithheld(options, { name, value }) {
    const isCommitted = options.project && value !== undefined && !options.given?.('env').includes(`${name}=${value}`);
    if (isCommitted)
        return false;
    const actual = value ?? (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .hostVariable */ .ht)(name) ?? '';
    return options.secrets.includes(name) ? actual !== '' : !isHarmless(options, [name, actual]);
}
/** Those of `env` that a replay must be given again. */
function withheldVariables(options) {
    const last = new Map(options.env.map((item) => [item.name, item]));
    return [...last.values()]
        .filter((item) => !isStray(item) && isWithheld(options, item))
        .map(({ name, value }) => [name, value ?? (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .hostVariable */ .ht)(name) ?? '']);
}
/** Those to look for in other text: not a short value, nor one that is `stored` anyway, as "runner" is in /home/runner. */
function traceable(variables, stored) {
    return variables.filter(([, value]) => value.length >= _shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .MIN_GUESSED */ .Qt && !stored.some((text) => text.includes(value)));
}
/** Call it before any test runs, since a plugin may change the process's directory and variables. */
function environmentStore(options, initial) {
    const cwd = process.cwd();
    const names = withheldVariables(options).map(([name]) => name);
    const strays = options.env.filter(isStray).map(({ name }) => name);
    // Every test gets these, so a replay has its own machine's.
    const inherited = [['PATH', process.env.PATH ?? ''], ...(0,_host_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .passedOnVariables */ .p)()].filter((variable) => !options.env.some(({ name }) => name === variable[0]) && !isHarmless(options, variable));
    return (final, { workDir, script }) => {
        const started = new _util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .Variables */ .ut(initial(workDir));
        const withheld = names.map((name) => [name, started.get(name) ?? '']);
        const outside = new _util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .Variables */ .ut([...inherited, ...withheld]);
        const inOthers = traceable(withheld, [cwd, workDir, script]);
        const env = final
            .filter(([name, value]) => !(strays.includes(name) && value === started.get(name)))
            .map(([name, value]) => {
            const own = outside.get(name);
            if (own === value)
                return [name, (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceTo */ .Po)(name)];
            const sought = own && own.length >= _shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .MIN_GUESSED */ .Qt ? [[name, own], ...inOthers] : inOthers;
            const spelled = (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .spellByName */ .Hi)(value, sought, _util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceTo */ .Po);
            const isCopy = sought.some(([other]) => spelled === (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceTo */ .Po)(other));
            return isCopy ? [name, spelled] : (0,_values_js__WEBPACK_IMPORTED_MODULE_7__/* .maskIfSecret */ ["if"])([name, spelled]);
        });
        return { env, withheld: names };
    };
}
function isHarmless({ project }, variable) {
    if (isPlain(variable))
        return true;
    const roots = [(0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .projectRoot */ .YQ)(), project?.root, (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .hostVariable */ .ht)('GITHUB_WORKSPACE')];
    const isInWorkspace = (item) => (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestors */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(item)).some((folder) => roots.includes(folder)) &&
        // Any word reads as a relative path, and anything may follow an absolute one.
        (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(item) || (node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(item) && /^(?:[A-Z]:)?[\w./\\-]+$/i.test(item)));
    return variable[1].split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).every((item) => IN_PLACE.test(item) || isInWorkspace(item));
}


/***/ }),

/***/ 24246:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RX: () => (/* binding */ PROGRAM),
/* harmony export */   TZ: () => (/* binding */ VARIABLE),
/* harmony export */   cJ: () => (/* binding */ countType),
/* harmony export */   eA: () => (/* binding */ SUBSTITUTION),
/* harmony export */   f4: () => (/* binding */ OUTPUT_FILE),
/* harmony export */   ft: () => (/* binding */ DURATION),
/* harmony export */   hh: () => (/* binding */ SHARD),
/* harmony export */   iX: () => (/* binding */ NUMBER_RANGE),
/* harmony export */   iy: () => (/* binding */ DELAY),
/* harmony export */   q7: () => (/* binding */ choiceType),
/* harmony export */   tD: () => (/* binding */ CHANGE_ID),
/* harmony export */   wY: () => (/* binding */ pathType),
/* harmony export */   w_: () => (/* binding */ textType),
/* harmony export */   xB: () => (/* binding */ SHARD_COUNT),
/* harmony export */   xZ: () => (/* binding */ RULE)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _formats_detectors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35696);
/* harmony import */ var _util_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71081);
// The types of value that options take.



const STRING = { type: 'string' };
function textType(placeholder) {
    return {
        placeholder,
        wanted: `a ${placeholder.toLowerCase()}`,
        schema: STRING,
        parse: (text) => text || undefined,
    };
}
function pathType(placeholder) {
    return { ...textType(placeholder), isPath: true, record: (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(file) };
}
function choiceType(choices, placeholder = choices.join('|')) {
    return {
        placeholder,
        wanted: choices.join(' or '),
        schema: { enum: choices },
        parse: (text) => choices.find((choice) => choice === text),
    };
}
function countType(least) {
    return {
        placeholder: 'N',
        wanted: `a whole number from ${least} up`,
        schema: { type: 'integer', minimum: least },
        parse: (text) => (/^(?:0|[1-9]\d{0,8})$/.test(text) && Number(text) >= least ? Number(text) : undefined),
    };
}
const DURATION = {
    placeholder: 'DURATION',
    wanted: 'a duration above zero with a unit, such as 90s or 2m',
    schema: STRING,
    parse(text) {
        const ms = (0,_util_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDuration */ .E)(text) ?? 0;
        return ms > 0 ? { ms: Math.min(ms, _util_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .LONGEST_TIMER_MS */ .M), text } : undefined;
    },
    record: ({ text }) => text,
};
const DELAY = {
    ...DURATION,
    wanted: 'a duration with a unit, such as 30s',
    schema: { anyOf: [STRING, { const: 0 }] },
    parse: (text) => ((0,_util_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDuration */ .E)(text) === 0 ? { ms: 0, text } : DURATION.parse(text)),
};
const SHARD = {
    placeholder: 'I/N',
    wanted: 'a shard and the number of shards, such as 2/4, counting from 1; or a value from a plan',
    schema: STRING,
    parse(text) {
        const [, index = 0, count = 0, plan] = /^(\d{1,9})\/(\d{1,9})(?:@([\da-f]{16}))?$/.exec(text) ?? [];
        return +index >= 1 && +index <= +count ? { index: +index, count: +count, plan } : undefined;
    },
};
const SHARD_COUNT = {
    placeholder: 'N|auto',
    wanted: `auto, or ${countType(1).wanted}`,
    schema: { anyOf: [countType(1).schema, { const: 'auto' }] },
    parse: (text) => (text === 'auto' ? text : countType(1).parse(text)),
};
/** A later line of a secret that was pasted into the list, rather than a name. */
const SPILLED = /^(?:-----|[^=]*[+/]|(?=[^=]*[a-z])(?=[^=]*\d)[^\W_]{20,}(?:=|$))/;
const VARIABLE = {
    placeholder: 'NAME[=VALUE]',
    wanted: 'NAME=value or NAME, but not WORK; pass a value of several lines by its name alone',
    schema: STRING,
    parse(text) {
        const [, name, value] = /^([^\s=]+)(?:=(.*))?$/s.exec(text) ?? [];
        return name && name !== 'WORK' && !SPILLED.test(name) ? { name, value } : undefined;
    },
    show: (text) => (SPILLED.test(text) ? '…' : text.replace(/=.*/s, '=…')),
};
const PROGRAM = {
    placeholder: 'NAME',
    wanted: 'the name of one program, without a folder',
    schema: STRING,
    parse: (text) => (/^[^\s/\\,]+$/.test(text) ? text : undefined),
};
const OUTPUT_FILE = {
    ...pathType('FILE'),
    wanted: 'a file whose name is not that of a test',
    // `--json *.txtar` is a forgotten name, and must not cost the first test.
    parse: (text) => (text === '' || text === '-' || (0,_formats_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isScriptByName */ .cP)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(text)) ? undefined : text),
};
const RULE = {
    placeholder: 'RULE',
    wanted: 'PATTERN => REPLACEMENT, where the replacement may be empty',
    schema: STRING,
    parse(text) {
        const [, pattern, replacement = ''] = /^(.+?) =>(?: (.*))?$/s.exec(text) ?? [];
        return pattern ? { pattern, replacement } : undefined;
    },
    record: ({ pattern, replacement }) => `${pattern} => ${replacement}`,
};
const SUBSTITUTION = {
    placeholder: 'NAME=VALUE',
    wanted: 'NAME=value',
    schema: STRING,
    parse(text) {
        const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
        return name ? { name, value } : undefined;
    },
    record: ({ name, value }) => `${name}=${value}`,
    // lit applies each once, in order. A suite's come as early as they can, so that they can use the top level's, but
    // after any of those that uses them, or that has a longer name which they would break up.
    extend(own, inherited) {
        const nameOf = (text) => text.replace(/^@|=.*/gs, '');
        const joined = inherited.filter((text) => !own.some((other) => nameOf(other) === nameOf(text)));
        let at = 0;
        for (const text of own) {
            at = Math.max(at, joined.findLastIndex((other) => other.includes(nameOf(text))) + 1);
            joined.splice(at++, 0, text);
        }
        return joined;
    },
};
const NUMBER_RANGE = {
    placeholder: 'N-M',
    wanted: 'a range of numbers, such as 0-699',
    schema: STRING,
    parse(text) {
        const [, least, most] = /^(\d+)-(\d+)$/.exec(text) ?? [];
        return Number(least) <= Number(most) ? { least: Number(least), most: Number(most) } : undefined;
    },
    record: ({ least, most }) => `${least}-${most}`,
};
const CHANGE_ID = {
    placeholder: 'ID',
    wanted: 'the id of a change, which a run prints as 12 hexadecimal digits',
    schema: { type: 'string' },
    parse: (text) => (/^[\da-f]{12}$/.test(text) ? text : undefined),
};


/***/ }),

/***/ 23265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nf: () => (/* binding */ duneFolder),
/* harmony export */   UU: () => (/* binding */ testName),
/* harmony export */   a5: () => (/* binding */ folderTestScript),
/* harmony export */   iC: () => (/* binding */ hasFolderScript),
/* harmony export */   rB: () => (/* binding */ duneProjectOf),
/* harmony export */   sq: () => (/* binding */ isInputOfFolderTest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9118);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
// Tells which .t files and folders are dune's. Discovery loads this, so it stays small.




const SCRIPT = 'run.t';
/** The nearest project above a test and within its repository, unless that has turned dune's cram off. */
function duneProjectOf(file) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file);
    const testFolder = node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file) === SCRIPT && folder.endsWith('.t') ? folder : undefined;
    // A dune-project inside a folder test is one of its inputs.
    for (const root of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(testFolder ?? file).map((part) => node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(part))) {
        const project = node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, 'dune-project');
        if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statFile */ .T1)(project)?.isFile()) {
            const text = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withCause */ .wD)(`cannot read ${project}`, () => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(project, 'latin1'));
            if (/^[^;\n]*\(cram\s+disable\s*\)/m.test(text))
                return undefined;
            return { root, version: Number(/\(lang\s+dune\s+(\d+)/.exec(text)?.[1] ?? 3), testFolder };
        }
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, '.git')))
            break;
    }
    return undefined;
}
/** dune starts a test below `_build`, and tests rely on that. This gives the test's own folder there. */
function duneFolder({ root, testFolder }, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.join('_build', 'default', node_path__WEBPACK_IMPORTED_MODULE_1__.relative(root, testFolder ?? file));
}
/** The name of the file, or of the folder that is the test. */
function testName(file) {
    const isScript = node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file) === SCRIPT;
    return node_path__WEBPACK_IMPORTED_MODULE_1__.basename((isScript ? duneProjectOf(file)?.testFolder : undefined) ?? file);
}
/** As in dune, a folder with files but no script is a test that fails. One without files is left over from Git. */
function folderTestScript(folder) {
    const script = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, SCRIPT);
    if (!folder.endsWith('.t') || !duneProjectOf(script))
        return undefined;
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true }).some((entry) => !entry.isDirectory())
            ? script
            : undefined;
    }
    catch {
        // The search of the folder will say why it cannot be read.
        return undefined;
    }
}
/** Whether it has the shape of a folder test, with a project above it or not. */
function hasFolderScript(folder) {
    return folder.endsWith('.t') && (0,_util_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statFile */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, SCRIPT)) !== undefined;
}
/** Whether a glob that starts at `base` has found something that only belongs to a folder test. */
function isInputOfFolderTest(file, base) {
    if (!file.includes(`.t${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`, base.length))
        return false;
    return (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file)).some((folder) => folder.length > base.length && (folderTestScript(folder) ?? file) !== file);
}


/***/ }),

/***/ 48416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ candidateOf),
/* harmony export */   T: () => (/* binding */ detectFormat)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _detectors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35696);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46120);
// Tells a file's format by asking each entry of the list in turn.



/** Throws for a file that is not understood, which must never pass. */
function detectFormat(name, source, options) {
    const candidate = candidateOf(name, source, options);
    if (candidate.preset === 'tsc' && !(0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isScriptByName */ .cP)(candidate.path))
        return 'typescript';
    if ((0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRustPreset */ .MV)(candidate.preset) && candidate.extension === '.rs')
        return 'ui';
    const entry = _index_js__WEBPACK_IMPORTED_MODULE_2__/* .FORMAT_LIST */ .v.find(({ claims }) => claims(candidate));
    if (entry)
        return entry.name;
    if (['.txt', ''].includes(candidate.extension) || (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptLines */ .PN)(source).length > 0)
        return 'txtar';
    throw (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .unrecognised */ .lw)('it has no script and no RUN line');
}
function candidateOf(name, source, { preset, command, reference }) {
    // A script from standard input has no name to go by.
    const file = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(name) === '<stdin>' ? 'stdin.txtar' : name);
    let text;
    return {
        path: file,
        folder: node_path__WEBPACK_IMPORTED_MODULE_0__.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)),
        extension: node_path__WEBPACK_IMPORTED_MODULE_0__.extname(file).toLowerCase(),
        source,
        get text() {
            return (text ??= source.toString('latin1'));
        },
        preset,
        hasCommand: Boolean(command),
        hasReference: Boolean(reference),
    };
}


/***/ }),

/***/ 35696:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ hasConsoleFence),
/* harmony export */   Ix: () => (/* binding */ isRustLit),
/* harmony export */   MA: () => (/* binding */ isLit),
/* harmony export */   MV: () => (/* binding */ isRustPreset),
/* harmony export */   PN: () => (/* binding */ scriptLines),
/* harmony export */   S0: () => (/* binding */ isTxtartesting),
/* harmony export */   cP: () => (/* binding */ isScriptByName),
/* harmony export */   "in": () => (/* binding */ isMarkdownByName),
/* harmony export */   lw: () => (/* binding */ unrecognised),
/* harmony export */   oQ: () => (/* binding */ isAtr),
/* harmony export */   oq: () => (/* binding */ isCram),
/* harmony export */   sl: () => (/* binding */ isMarkdown)
/* harmony export */ });
/* harmony import */ var _script_syntax_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70041);
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27063);
/* harmony import */ var _txtar_archive_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20246);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
// The detectors of formats that are too long for its entry in the list. Every run loads these, so they stay small.




const PERL = /^#!.*perl|^use (?:strict|warnings|Test::\w+)\b/m;
const INDENTED_COMMAND = /^ +\$ /m;
/** Not the end of a longer word, such as DRY-RUN. */
const RUN_LINE = /(?<!\w-?)RUN:.*/g;
/** Whether it runs or checks something, so that to take it for prose could turn a failure into a pass. */
function isScriptLine(line) {
    const [name = '', ...args] = (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_0__/* .roughWords */ .D_)(line);
    const command = args.length > 0 && !Object.hasOwn(_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .LATER_COMMANDS */ .Gq, name) ? _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN_COMMANDS */ .GX.get(name) : undefined;
    return command !== undefined && (name === 'stdin' || command.role === 'checks' || !('run' in command));
}
function unrecognised(why) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('unknown-format', `the file's format is not recognised: ${why}`, {
        hints: ['name one with the format option'],
    });
}
/** The lines that would run if the source were a txtar script. */
function scriptLines(source) {
    const lines = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(source).comment.toString('latin1').split('\n');
    return lines.filter((line) => !(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)(line));
}
/** What the default search finds. Neither its text nor the options of other suites make it anything else. */
function isScriptByName(file) {
    return /\.txtar$/i.test(file) || /[\\/]testdata[\\/]scripts?[\\/].*\.txt$/s.test(file);
}
function isRustPreset(preset) {
    return preset === 'rustc' || preset === 'clippy';
}
/** Without a command, only a file that would otherwise pass as a script of no lines. */
function isTxtartesting({ extension, source, hasCommand }) {
    const names = ['input', 'output', 'error'];
    const telling = hasCommand ? names : names.slice(1);
    if (extension !== '.txtar' || !telling.some((name) => source.includes(`-- ${name} --`)))
        return false;
    const lines = scriptLines(source);
    // With a misspelt section, it would pass as a script of no lines.
    if (hasCommand && lines.length === 0)
        return true;
    const { sections } = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(source);
    const fits = sections.every(({ name }) => names.includes(name)) && sections.some(({ name }) => name !== 'input');
    return fits && (hasCommand ? !lines.some(isScriptLine) : lines.length === 0);
}
function isAtr({ extension, text }) {
    if (extension !== '.t')
        return false;
    let first = '';
    for (const [line] of text.matchAll(/[^\n]+/g)) {
        if (line.replace(/<#.*?#>/g, '').trim() === '')
            continue;
        first = line;
        break;
    }
    // cram's prose may start with a bullet.
    return first.startsWith('$ ') || (/^[!*] /.test(first) && !INDENTED_COMMAND.test(text));
}
/** Throws for any other .t file. */
function isCram({ extension, text }) {
    if (extension !== '.t')
        return extension === '.cram';
    if (PERL.test(text))
        throw unrecognised('it is Perl');
    // cram skips an empty file.
    if (INDENTED_COMMAND.test(text) || text === '')
        return true;
    throw unrecognised('it has no command of cram or ATR');
}
/** Of either kind. */
function isLit({ extension, source, text }) {
    if (text.search(RUN_LINE) < 0)
        return false;
    if (extension !== '.txt')
        return true;
    // In a script, RUN: is far more likely to be a pattern or a section's content.
    return (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(source).sections.length === 0 && !scriptLines(source).some(isScriptLine);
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
function isMarkdownByName({ extension }) {
    return extension === '.md' || extension === '.markdown';
}
/** A guess, for a hint. Only the format's parser knows. */
function hasConsoleFence({ text }) {
    return /(?:```|~~~) *console\s/i.test(text);
}
/** A txtar script stays one under any name. It has no fence before its sections, and starts with a command's name. */
function isMarkdown(file) {
    if (!isMarkdownByName(file))
        return false;
    const { comment, sections } = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(file.source);
    if (/^[ \t>*+.)\d-]*(?:```|~~~)/m.test(comment.toString('latin1')))
        return true;
    const lines = scriptLines(file.source);
    const names = lines.map((line) => (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_0__/* .roughWords */ .D_)(line)[0] ?? '');
    const isName = (name = '') => /^[a-z$]/.test(name);
    if (!isName(names[0]))
        return true;
    if (names.some((name) => _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN_COMMANDS */ .GX.has(name)) || sections.length > 0)
        return false;
    // It may have only a project's own commands.
    return !names.every(isName) || lines.some((line) => /\w[.:!?]$/.test(line));
}


/***/ }),

/***/ 46120:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  v: () => (/* binding */ FORMAT_LIST)
});

// EXTERNAL MODULE: ./build/formats/detectors.js
var detectors = __webpack_require__(35696);
;// CONCATENATED MODULE: ./build/formats/markdown/read-as-lit.js
const TRANSCRIPT = /(?:```|~~~) *(?:console|trycmd)(?!\S).*\n(?:[ \t>]*(?:#.*)?\n)*[ \t>]*\$ /i;
/** This adds to a lit format the warning that a page's console blocks do not run. */
function withPageWarning(lit) {
    return {
        ...lit,
        run(test, task, settings) {
            for (const { line, code, message } of findings(task, settings.options))
                test.warn({ code, message }, line);
            return lit.run(test, task, settings);
        },
        check: async (task, settings) => [
            ...findings(task, settings.options),
            ...((await lit.check?.(task, settings)) ?? []),
        ],
    };
}
function findings({ path, source }, options) {
    if (options.format || !/\.(?:md|markdown)$/i.test(path))
        return [];
    const text = source.toString('latin1');
    const at = text.search(TRANSCRIPT);
    // A lit test that is written in Markdown hides its RUN lines in comments.
    if (at < 0 || !text.replace(/<!--[^]*?-->/g, '').includes('RUN:'))
        return [];
    return [
        {
            line: text.slice(0, at).split('\n').length,
            level: 'warning',
            code: 'never-runs',
            message: 'this block is not run, because the page contains RUN: and was read as a lit test; set the format option to markdown to run it, or to llvm-lit or rust-lit if that is meant',
        },
    ];
}

// EXTERNAL MODULE: ./build/script/commands/running.js
var running = __webpack_require__(12086);
// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(20246);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/formats/kit/setup.js + 6 modules
var setup = __webpack_require__(35039);
// EXTERNAL MODULE: ./build/formats/txtar/streams.js
var streams = __webpack_require__(58378);
;// CONCATENATED MODULE: ./build/formats/txtar/index.js
// The txtar script format: the comment is a script, and the sections are the files that it starts with.





const MAX_HINTED = 1024 * 1024;
const txtarScript = {
    async run(test, { source, onPass }, settings) {
        const { comment, sections } = (0,archive/* parse */.qg)(source);
        test.log.hintOnFirstFailure(() => nearMarkerHints(source));
        const text = (0,bytes/* toText */.fE)(comment);
        // Any number of tests may be waiting, so they do so before their set-up has filled the disk or started a server.
        const locks = (0,running/* leadingLocks */.lt)(text, settings.script.vocabulary);
        if (locks.length > 0)
            await test.lock(locks);
        return (0,setup/* withSetup */._h)(test, settings, sections, async (script) => {
            for (const warning of (0,streams/* uncomparedStreams */.O)(comment, sections, settings.script.vocabulary))
                test.warn(warning, warning.line);
            script.sections.begin(comment, test.dir);
            await script.runScript(text);
            if (!test.log.hasFailure && !test.isSkipped && !test.signal.aborted)
                await onPass?.();
        });
    },
    check: async ({ source }, { script, setup }) => (await __webpack_require__.e(/* import() */ 1871).then(__webpack_require__.bind(__webpack_require__, 11871))).checkTxtarScript(source, script, setup),
};
/** A marker that is slightly wrong is plain text, and little on screen shows why its file is missing. */
function nearMarkerHints(source) {
    if (source.length >= MAX_HINTED)
        return [];
    const near = /^(?:-- .+ --([ \t]+)|--(?:\w[\w./]* ?| \w[\w./]*)--)$/m.exec(source.toString('latin1'));
    if (!near)
        return [];
    const why = near[1] ? 'it ends in a space' : 'a marker has a space on each side of its name';
    return [`line ${(0,bytes/* countNewlines */.Dn)(source, 0, near.index) + 1} is not a marker, because ${why}`];
}

;// CONCATENATED MODULE: ./build/formats/index.js
// The list of formats. A file has the format of the first entry that claims it. All but txtar load on demand.



const FORMAT_LIST = [
    {
        name: 'txtartesting',
        claims: detectors/* isTxtartesting */.S0,
        load: async () => (await __webpack_require__.e(/* import() */ 7141).then(__webpack_require__.bind(__webpack_require__, 97141))).txtartesting,
    },
    {
        name: 'txtar',
        claims: ({ path }) => (0,detectors/* isScriptByName */.cP)(path),
        load: () => Promise.resolve(txtarScript),
    },
    {
        name: 'agreement',
        claims: ({ hasReference }) => hasReference,
        load: async () => (await __webpack_require__.e(/* import() */ 2704).then(__webpack_require__.bind(__webpack_require__, 72704))).agreement,
    },
    {
        name: 'paired',
        claims: ({ hasCommand, folder }) => hasCommand && folder === 'testcases',
        load: async () => (await __webpack_require__.e(/* import() */ 2601).then(__webpack_require__.bind(__webpack_require__, 32601))).paired,
    },
    {
        name: 'insta',
        claims: ({ extension }) => extension === '.snap',
        load: async () => (await __webpack_require__.e(/* import() */ 9989).then(__webpack_require__.bind(__webpack_require__, 89989))).insta,
    },
    {
        name: 'atr',
        claims: detectors/* isAtr */.oQ,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(1735), __webpack_require__.e(8313)]).then(__webpack_require__.bind(__webpack_require__, 8313))).atr,
    },
    {
        name: 'cram',
        claims: detectors/* isCram */.oq,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(1735), __webpack_require__.e(4895)]).then(__webpack_require__.bind(__webpack_require__, 4895))).cram,
    },
    {
        name: 'whiley',
        claims: ({ extension, text }) => extension === '.test' && /^===.*\n>>> /m.test(text),
        load: async () => (await __webpack_require__.e(/* import() */ 1746).then(__webpack_require__.bind(__webpack_require__, 11746))).whiley,
    },
    {
        name: 'rust-lit',
        claims: detectors/* isRustLit */.Ix,
        load: async () => withPageWarning((await __webpack_require__.e(/* import() */ 4559).then(__webpack_require__.bind(__webpack_require__, 94559))).rustLit),
    },
    {
        name: 'llvm-lit',
        claims: detectors/* isLit */.MA,
        load: async () => withPageWarning((await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(7038)]).then(__webpack_require__.bind(__webpack_require__, 47038))).llvmLit),
    },
    {
        name: 'jq',
        claims: ({ extension }) => extension === '.test',
        load: async () => (await __webpack_require__.e(/* import() */ 8971).then(__webpack_require__.bind(__webpack_require__, 78971))).jq,
    },
    {
        name: 'typescript',
        claims: ({ hasCommand, extension, text }) => hasCommand && (/^\.[cm]?tsx?$/.test(extension) || /^\/\/\s*@filename:|^\/{4}(?!\/)/im.test(text)),
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(6720), __webpack_require__.e(3158)]).then(__webpack_require__.bind(__webpack_require__, 43158))).typescript,
    },
    {
        name: 'ui',
        claims: ({ hasCommand }) => hasCommand,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(6720), __webpack_require__.e(9420)]).then(__webpack_require__.bind(__webpack_require__, 29420))).ui,
    },
    {
        name: 'markdown',
        claims: detectors/* isMarkdown */.sl,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(962), __webpack_require__.e(1735), __webpack_require__.e(2267), __webpack_require__.e(5475)]).then(__webpack_require__.bind(__webpack_require__, 55475))).markdown,
    },
];
/** What loads each format, by its name. */
const FORMATS = Object.fromEntries(FORMAT_LIST.map(({ name, load }) => [name, load]));


/***/ }),

/***/ 35039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pk: () => (/* binding */ duplicateSection),
  lS: () => (/* binding */ outsideWork),
  _h: () => (/* binding */ withSetup)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/fragment.js
var script_fragment = __webpack_require__(84916);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/process/lookup.js
var process_lookup = __webpack_require__(52250);
// EXTERNAL MODULE: ./build/runtime/job.js
var job = __webpack_require__(54908);
// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(72958);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(55892);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(15298);
// EXTERNAL MODULE: ./build/script/commands/running.js
var running = __webpack_require__(12086);
// EXTERNAL MODULE: ./build/script/conditions/index.js + 2 modules
var conditions = __webpack_require__(77611);
// EXTERNAL MODULE: ./build/script/invocation.js
var invocation = __webpack_require__(58766);
// EXTERNAL MODULE: ./build/script/jobs.js
var jobs = __webpack_require__(85964);
// EXTERNAL MODULE: ./build/script/judge.js
var judge = __webpack_require__(46061);
// EXTERNAL MODULE: ./build/script/lint/absent-streams.js
var absent_streams = __webpack_require__(51441);
// EXTERNAL MODULE: ./build/script/lint/arguments.js
var lint_arguments = __webpack_require__(47990);
// EXTERNAL MODULE: ./build/script/lint/hints.js
var lint_hints = __webpack_require__(24620);
// EXTERNAL MODULE: ./build/script/commands/compare.js + 1 modules
var compare = __webpack_require__(63715);
// EXTERNAL MODULE: ./build/script/commands/exists.js
var exists = __webpack_require__(6249);
// EXTERNAL MODULE: ./build/script/commands/outcome.js
var outcome = __webpack_require__(33117);
// EXTERNAL MODULE: ./build/script/commands/search.js + 1 modules
var search = __webpack_require__(88361);
// EXTERNAL MODULE: ./build/script/syntax/statement.js
var syntax_statement = __webpack_require__(46381);
// EXTERNAL MODULE: ./build/script/syntax/words.js
var syntax_words = __webpack_require__(70041);
;// CONCATENATED MODULE: ./build/script/look-ahead.js
// Learns what else an update would meet, once a script has stopped at a comparison that it could accept.







/** No update of a section changes what these find. */
const OF_THE_PROGRAM = new Set([search/* stdout */.Uo, search/* stderr */.vF, outcome/* status */.h]);
/** These only read, so running them after a failure does nothing that the script's author could mind. */
const HARMLESS = new Set([
    ...OF_THE_PROGRAM,
    compare/* cmp */.r2,
    compare/* cmpenv */.Mm,
    compare/* cmpjson */.XL,
    compare/* match */.YW,
    search/* grep */.VM,
    exists/* exists */.t,
]);
function isUpdatable(error) {
    return error instanceof errors/* CheckFailure */.jU && (error.diagnostic.updatable ?? false);
}
/** This runs the checks that directly follow, unlogged, so that the test's change has all that they propose. */
async function lookAhead(state, lines) {
    const { test } = state;
    const failedLine = test.line;
    const forget = test.log.checkpoint();
    for (const [index, source] of lines.entries()) {
        if (index < failedLine || (0,syntax_words/* isBlank */.z3)(source))
            continue;
        test.moveTo(index + 1);
        const outcome = await tryLine(state, source);
        if (outcome === 'passes')
            continue;
        test.updates.rest = outcome === 'fails' ? { line: index + 1, source: source.trim() } : 'unknown';
        break;
    }
    forget();
    test.moveTo(failedLine);
}
async function tryLine(state, source) {
    let command;
    try {
        const words = (0,syntax_words/* splitWords */.yM)(source, { spans: true });
        const { name, conditions } = (0,syntax_statement/* parseStatement */.B)(words, state.test.env.get);
        command = state.settings.vocabulary.commands.get(name);
        // A condition may start a program.
        if (conditions.length > 0 || !HARMLESS.has(command))
            return 'unknown';
        await state.runLine(words);
        return 'passes';
    }
    catch (error) {
        if (isUpdatable(error))
            return 'passes';
        return error instanceof errors/* CheckFailure */.jU && OF_THE_PROGRAM.has(command) ? 'fails' : 'unknown';
    }
}

// EXTERNAL MODULE: ./build/script/lint/shell-mistakes.js + 1 modules
var shell_mistakes = __webpack_require__(40453);
// EXTERNAL MODULE: ./build/util/expand.js
var expand = __webpack_require__(67681);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/script/streams.js
var streams = __webpack_require__(82195);
// EXTERNAL MODULE: ./build/script/lint/dropped-arguments.js
var dropped_arguments = __webpack_require__(70565);
// EXTERNAL MODULE: ./build/script/lint/missed-patterns.js
var missed_patterns = __webpack_require__(145);
// EXTERNAL MODULE: ./build/script/lint/section-names.js
var section_names = __webpack_require__(91732);
// EXTERNAL MODULE: ./build/script/lint/slips.js
var slips = __webpack_require__(34505);
;// CONCATENATED MODULE: ./build/script/lint/vanished-paths.js
// Keeps a line from changing files in a place that its path names only because a variable was empty.




const destroysAll = () => 'destroys';
const writesAll = () => 'writes';
/** GNU's programs also take their target after `-t`. */
const writesLast = (at, args) => at === args.length - 1 || /^-[a-zA-Z]*t$|^--target-directory$/.test(args[at - 1] ?? '')
    ? 'writes'
    : undefined;
const moves = (at, args) => writesLast(at, args) ?? 'destroys';
const each = (names, effect) => names.split(' ').map((name) => [name, effect]);
const BUILT_INS = new Map([
    ['rm', destroysAll],
    ['chmod', (at) => (at > 0 ? 'destroys' : undefined)],
    ...each('chomp dos2unix mkdir unescape unix2dos unquote', writesAll),
    ...each('append cp replace', writesLast),
    ['mv', moves],
    ['symlink', (at) => (at === 0 ? 'writes' : 'enters')],
    ['cd', () => 'enters'],
]);
/** What another program does with an argument is not known: it may not even be a path. */
const PROGRAMS = new Map([
    ...each('chgrp chmod chown rm rmdir shred unlink', destroysAll),
    ...each('mkdir mkfifo tee touch truncate', writesAll),
    ...each('cp install ln rsync', writesLast),
    ['mv', moves],
    ['find', (at, args) => (args.includes('-delete') && at < firstFlag(args) ? 'destroys' : undefined)],
]);
const firstFlag = (args) => args.findIndex((arg) => /^-[a-z]/.test(arg));
/** Stands for a variable that is empty or not set. */
const GAP = '\0';
class VanishedPaths {
    test;
    isMistake;
    /** The texts that went into a variable or into a project's command after they had lost a part. */
    #handedOn = new Map();
    /** `isMistake` says whether nothing at all sets a variable. */
    constructor(test, isMistake) {
        this.test = test;
        this.isMistake = isMistake;
    }
    /** Throws if the line must not run. No prefix excuses that. */
    guard(line) {
        const { builtIn, program, words, args, lookup } = line;
        const effectAt = program ? PROGRAMS.get(program.name) : BUILT_INS.get(builtIn ?? '');
        const handsOn = builtIn === 'env' || (!builtIn && !program);
        if (!effectAt && !handsOn)
            return;
        const from = program?.from ?? 0;
        const operands = args.slice(from);
        const pathIn = builtIn === 'env' ? vanished_paths_valueOf : String;
        for (const [at, word] of words.entries()) {
            const gaps = (0,syntax_words/* variablesIn */.DF)(word).filter((name) => !lookup(name));
            if (gaps.length === 0 && this.#handedOn.size === 0)
                continue;
            const text = pathIn(args[at] ?? '');
            const outline = pathIn((0,syntax_words/* expandWord */.Vo)(word, (name) => (gaps.includes(name) ? GAP : lookup(name))));
            const loss = lossIn(text, outline, gaps, lookup) ?? this.#earlierLoss(word, text, line);
            if (loss && handsOn)
                this.#handedOn.set(text, loss);
            const effect = at >= from && effectAt?.(at - from, operands);
            // A program takes an empty word for no path at all.
            if (effect && !(program && text === ''))
                this.#check(effect, { word, text, outline, gaps, loss }, lookup);
        }
    }
    #check(effect, { word, text, outline, gaps, loss }, lookup) {
        const { workDir } = this.test;
        const place = this.test.resolve(text);
        const isOutside = place !== workDir && !place.startsWith(workDir + external_node_path_.sep);
        // Such a line fails by itself, or leads nowhere.
        if (effect === 'enters' && !(isOutside && (0,files/* statFile */.T1)(place)))
            return;
        if (isOutside && loss?.part === 'start')
            throw refusal(word, loss.cause, `the absolute path ${text}`);
        // A script may leave a name out on purpose, with an empty variable. Only destroying what is left is then refused.
        const mistaken = gaps.find((name) => this.isMistake(name, lookup));
        const gap = mistaken ?? (effect === 'destroys' ? gaps.at(-1) : undefined);
        const cause = gap ? describe(gap, lookup) : effect === 'destroys' && loss?.cause;
        if (!cause)
            return;
        if (place === workDir)
            throw refusal(word, cause, 'the whole work directory');
        if (text === '')
            throw refusal(word, cause, 'the whole current directory');
        if (isOutside && (loss || (mistaken && /[/\\]\0+[/\\]/.test(outline))))
            throw refusal(word, cause, `${text}, outside the work directory`);
    }
    #earlierLoss(word, text, { lookup, isInner }) {
        const [first] = (0,syntax_words/* variablesIn */.DF)(word);
        const start = first === undefined ? isInner && word.every(({ quoted }) => quoted) && text : lookup(first);
        const loss = start && first !== '/' && text.startsWith(start) ? this.#handedOn.get(start) : undefined;
        return loss?.part === 'start' || text === start ? loss : undefined;
    }
}
function lossIn(text, outline, gaps, lookup) {
    const [first, last] = [gaps[0], gaps.at(-1)];
    if (first && outline.startsWith(GAP) && external_node_path_.isAbsolute(text))
        return { part: 'start', cause: describe(first, lookup) };
    return last && /[/\\]\0+[/\\]*$/.test(outline) ? { part: 'end', cause: describe(last, lookup) } : undefined;
}
function vanished_paths_valueOf(assignment) {
    return assignment.slice(assignment.indexOf('=') + 1);
}
function describe(name, lookup) {
    return `$${name} is ${lookup(name) === undefined ? 'not set' : 'empty'}`;
}
function refusal(word, cause, place) {
    return new errors/* TestError */.xA('file-error', `${cause}, so this line would act on ${place}`, {
        span: (0,syntax_words/* spanOf */.ee)(word),
        hints: ['nothing was changed; give the variable a value, or write the path without it'],
    });
}

// EXTERNAL MODULE: ./build/script/lint/variables.js
var variables = __webpack_require__(44015);
;// CONCATENATED MODULE: ./build/script/lint/watch.js
// Looks at each line of a running script just before and just after its command.















/** These warn of an empty word by themselves. */
const WARN_IF_EMPTY = new Set(['await', 'exists', 'grep', 'stderr', 'stdout', 'ttyout']);
/** A template is read on the shared thread. */
const LARGEST_TEMPLATE = 64 * 1024;
class LineWatch {
    state;
    declared;
    /** The files that came from the test's sections. */
    sections = [];
    #paths;
    /** The innermost command that has started last. */
    #last;
    /** A program or a plugin has run, and may have made any file. */
    #hasRun = false;
    /** The paths that `exists` has been told to find. */
    #found = new Set();
    constructor(state) {
        this.state = state;
        const { vocabulary, givenVariables } = state.settings;
        this.declared = new variables/* DeclaredNames */.lC(vocabulary, givenVariables);
        this.#paths = new VanishedPaths(state.test, this.#isUnknown);
    }
    /** Gives the line's warnings, and throws if it must not run. */
    before(call) {
        const { statement, command, words, args, lookup } = call;
        // The line inside is looked at in its turn.
        if ('wraps' in command)
            return [];
        this.#last = { ...call, args: [...args] };
        const program = (0,lint_arguments/* programOf */.oQ)(statement.name, command, args);
        this.#paths.guard({ builtIn: (0,lint_arguments/* builtInName */.r0)(command), program, words, args, lookup, isInner: !call.isOwn });
        const mistake = (0,shell_mistakes/* shellMistake */.TO)(statement, command, words, {
            vocabulary: this.state.settings.vocabulary,
            hasFile: (word) => this.#exists((0,syntax_words/* expandWord */.Vo)(word, lookup)),
            hasVariable: (key) => lookup(key) !== undefined,
        });
        const warning = mistake ?? this.#unsetVariable(call, program?.name) ?? this.#quotedPath(call) ?? this.#nothingRan(call);
        this.#hasRun ||= !(0,lint_arguments/* builtInName */.r0)(command) || 'start' in command;
        return [warning, (0,dropped_arguments/* droppedArguments */.R)(statement.name, command, words)].filter((found) => !!found);
    }
    /** Adds to a failed check why its pattern could not match. The commands that search do so by themselves. */
    async after(command, check) {
        if (check.passed || check.vacuous || command !== this.#last?.command)
            return check;
        const { args } = this.#last;
        const pattern = args[command.patternAt?.(args.length) ?? -1];
        const searched = pattern !== undefined && this.#searched((0,lint_arguments/* builtInName */.r0)(command), args);
        if (!searched)
            return check;
        return { ...check, vacuous: await (0,missed_patterns/* hollowMiss */.S1)(pattern, ...searched, this.state.test.signal) };
    }
    /** Says which of the last command's files is missing through a mistake in the script, whose `lines` are given. */
    misnamedFile(lines) {
        if (!this.#last)
            return undefined;
        const { statement, command, words, args } = this.#last;
        const builtIn = (0,lint_arguments/* builtInName */.r0)(command);
        const { test, sections } = this.state;
        const earlier = lines.slice(0, test.line - 1).filter((line) => !(0,syntax_words/* isBlank */.z3)(line));
        const kinds = (0,lint_arguments/* argumentKinds */.Xt)(statement.name, command, words);
        for (const [at, name] of args.entries()) {
            const mayBeFile = kinds[at] === 'path' || (kinds[at] !== 'pattern' && external_node_path_.extname(name) !== '');
            const file = test.resolve(name);
            if (!mayBeFile || name.startsWith('-') || this.#exists(name) || sections.isSection(file))
                continue;
            if ((0,streams/* isStreamName */.wQ)(name)) {
                if ((0,lint_arguments/* isComparison */.gP)(command) ? at === args.length - 1 : builtIn === 'grep' || builtIn === 'cat')
                    return `here ${name} is the name of a file`;
                continue;
            }
            if ((0,lint_arguments/* isComparison */.gP)(command) && ['stdout', 'stderr'].some((stream) => (0,slips/* isSlip */.B)(name, stream)))
                return `${name} is neither a file nor a stream`;
            // A program may have been told to write it.
            if (earlier.some((line) => line.includes(external_node_path_.basename(name))))
                continue;
            const section = (0,section_names/* meantSection */.Bp)(file, this.sections, lines);
            if (section)
                return (0,section_names/* misspeltSection */.NG)(name, section);
            const isExpectedText = (0,lint_arguments/* isComparison */.gP)(command) && (0,streams/* isStreamName */.wQ)(args[at - 1] ?? '');
            const isNeeded = !this.#hasRun && command.role !== 'checks' && at === (builtIn === 'chmod' ? 1 : 0);
            if (isExpectedText || builtIn === 'unquote' || builtIn === 'unescape')
                return `there is no section ${name}`;
            if (isNeeded)
                return `there is no ${name}, and no program has run that could have made it`;
        }
        return undefined;
    }
    /** This warns of a variable that nothing sets in an expected text whose variables are expanded. */
    inTemplate(text) {
        if (text.length > LARGEST_TEMPLATE)
            return undefined;
        const { get } = this.state.test.env;
        const name = (0,variables/* namesIn */.wX)([{ text: (0,util_bytes/* toText */.fE)(text), quoted: false }]).find((key) => this.#isUnknown(key, get));
        return name ? (0,variables/* unsetVariable */.gM)(name, [], this.#meant(name)) : undefined;
    }
    #nothingRan({ statement, command, isOwn }) {
        const name = (0,lint_arguments/* builtInName */.r0)(command) ?? '';
        const isEmpty = !this.#hasRun && this.state.streams.isCleared && (name === 'stdout' || name === 'stderr');
        return isEmpty && isOwn && statement.expect === 'failure' ? (0,absent_streams/* nothingRan */.NH)(name) : undefined;
    }
    /** A script that has found the expanded path may be checking that its program made no file of the unexpanded one. */
    #quotedPath({ statement, command, words, args, lookup }) {
        if ((0,lint_arguments/* builtInName */.r0)(command) !== 'exists')
            return undefined;
        for (const [at, word] of words.entries()) {
            const argument = args[at] ?? '';
            if (statement.expect !== 'failure')
                this.#found.add(this.state.path(argument));
            else if (word.some(({ text, quoted }) => quoted && text.includes('$'))) {
                const names = (0,variables/* namesIn */.wX)([{ text: argument, quoted: false }]);
                if (names.length === 0 || !names.every((name) => lookup(name) && this.declared.has(name)))
                    continue;
                const meant = (0,expand/* expand */.f)(argument, lookup);
                if (!this.#exists(meant) || this.#found.has(this.state.path(meant)))
                    continue;
                const message = `nothing is expanded in quotes, and only that hides the file '${argument}': put the variable outside the quotes`;
                return { code: 'cannot-fail', message, fields: { argument }, span: (0,syntax_words/* spanOf */.ee)(word) };
            }
        }
        return undefined;
    }
    #meant(name) {
        return (0,variables/* meantName */.d5)(name, [...this.declared.all, ...this.state.test.env.entries().map(([key]) => key)]);
    }
    #searched(builtIn, args) {
        const { streams, jobs } = this.state;
        if (builtIn === 'capture')
            return ['stdout', streams.stdout];
        // What a plugin searches is not known.
        if (builtIn !== 'await')
            return builtIn ? undefined : ['the output', util_bytes/* EMPTY */.wg];
        const name = args.at(-2) ?? '';
        const { job, reader } = jobs.named(name);
        const { stdout = util_bytes/* EMPTY */.wg, stderr = util_bytes/* EMPTY */.wg } = reader?.output ?? {};
        const bytes = job.terminal?.text.bytes ?? Buffer.concat([stdout, stderr]);
        // An await ignores colour codes.
        return [`the output of ${name}`, (0,missed_patterns/* withoutColour */.Zb)(bytes)];
    }
    #unsetVariable(call, program) {
        const { command, words, args, lookup, isOwn } = call;
        const builtIn = (0,lint_arguments/* builtInName */.r0)(command) ?? '';
        for (const [at, word] of words.entries()) {
            const name = (0,variables/* namesIn */.wX)(word).find((key) => this.#isUnknown(key, lookup));
            if (!name)
                continue;
            const isChecked = builtIn === 'exists' || at === command.patternAt?.(args.length);
            if (args[at] === '' && isChecked && WARN_IF_EMPTY.has(builtIn))
                continue;
            const meant = this.#meant(name);
            const isPrinted = builtIn === 'echo' || program === 'echo' || program === 'printf';
            const isOnPurpose = isPrinted
                ? !isOwn || (0,variables/* checksWhatWasPrinted */.BZ)(this.state.linesToCome)
                : builtIn === 'skip' || builtIn === 'stop' || (program === 'test' && asksIfEmpty(call, at));
            if (meant || !isOnPurpose)
                return (0,variables/* unsetVariable */.gM)(name, word, meant);
        }
        return undefined;
    }
    #isUnknown = (name, lookup) => lookup(name) === undefined && !this.declared.has(name);
    #exists(name) {
        return (0,files/* statFile */.T1)(this.state.path(name)) !== undefined;
    }
}
/** As in `test -z $A`, `! test -n $A` and `test x$A = x`. */
function asksIfEmpty({ statement, words, args }, at) {
    const isWithText = args.includes('=') && words.filter((word) => (0,variables/* namesIn */.wX)(word).length > 0).length === 1;
    return /^-[nz]$/.test(args[at - 1] ?? '') || (isWithText && statement.expect === 'success');
}

// EXTERNAL MODULE: ./build/script/lint/unseen-terminal.js
var unseen_terminal = __webpack_require__(86393);
// EXTERNAL MODULE: ./build/txtar/escape.js
var txtar_escape = __webpack_require__(44361);
// EXTERNAL MODULE: ./build/txtar/quote.js
var quote = __webpack_require__(73700);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(49689);
;// CONCATENATED MODULE: ./build/script/sections.js






const CODINGS = {
    unquote: { decode: quote/* unquote */._, encode: quote/* quote */.h },
    unescape: { decode: txtar_escape/* unescape */.x4, encode: txtar_escape/* escape */.ih },
};
const keyOf = (file) => (platform/* WINDOWS */.C ? file.toUpperCase() : file);
class SectionFiles {
    workDir;
    origins = new Map();
    #script = util_bytes/* EMPTY */.wg;
    #start = '';
    constructor(workDir) {
        this.workDir = workDir;
    }
    /** `script` is the archive's comment, and `start` the directory in which it starts. */
    begin(script, start) {
        this.#script = script;
        this.#start = start;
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
    /** The edits that put `actual` in a section, with a line to decode it if it newly needs one. */
    changeFor({ file, section, decodings }, actual) {
        const names = decodings.map(({ name }) => name);
        const missing = missingDecoding(actual, names);
        const text = (missing ? [...names, missing] : names).reduceRight((data, name) => CODINGS[name].encode(data), actual);
        const edits = [{ start: section.start, end: section.end, text }];
        if (!missing)
            return { edits };
        // After another decoding, the script may no longer be where it started.
        const last = decodings.at(-1);
        const name = (0,syntax_words/* quoteWord */.XW)((0,paths/* relativePath */.iZ)(last ? this.workDir : this.#start, file));
        const at = last ? new util_bytes/* LineIndex */.rr(this.#script).start(last.line + 1) : afterPreamble(this.#script);
        const decoder = { start: at, end: at, text: (0,util_bytes/* toBytes */.ZJ)(`${missing} ${last ? '$WORK/' : ''}${name}\n`) };
        return { edits: [...edits, decoder], isIndivisible: true };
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
/** The preamble is the comments and the lines that decode sections. */
function afterPreamble(script) {
    let at = 0;
    while (/^[ \t\r]*(?:[#\n]|un(?:quote|escape) )/.test(script.toString('latin1', at, (0,util_bytes/* lineEnd */.kd)(script, at))))
        at = (0,util_bytes/* lineEnd */.kd)(script, at);
    return at;
}

// EXTERNAL MODULE: ./build/runtime/crash-reports.js
var crash_reports = __webpack_require__(20950);
;// CONCATENATED MODULE: ./build/script/xfail.js



/** What `wait` passes on from a job that failed. */
const JOB_FAILURES = new Set(['exit-status', 'crash', 'unexpected-success']);
class ExpectedFailure {
    #test;
    #reason;
    #line;
    #resumeUpdates;
    constructor(test, reason) {
        this.#test = test;
        this.#reason = reason;
        this.#line = test.line;
        // What follows expects the right output, and the program is known to give the wrong one.
        this.#resumeUpdates = test.updates.pause();
    }
    /** If `error` is the expected failure, the test ends as skipped. `misnamedFile` looks for a mistake in the line. */
    judge(error, stderr, misnamedFile) {
        const test = this.#test;
        const subject = `the xfail on line ${this.#line}`;
        if (test.signal.aborted || !isAboutTheProgram(error) || lacksLibrary(error, stderr))
            return {
                kind: 'refused',
                hint: `${subject} accepts only a check that fails, or a program that runs and fails`,
            };
        const isMiswritten = error instanceof errors/* CheckFailure */.jU && error.vacuous?.fields?.cause === 'syntax';
        const mistake = isMiswritten ? 'the pattern misses because of its own syntax' : misnamedFile();
        if (mistake)
            return { kind: 'refused', hint: `${subject} accepts no mistake in the script: ${mistake}` };
        test.log.note((0,diagnostic/* deferredMessage */.l8)((0,diagnostic/* reworded */.Fg)(error.diagnostic, (text) => `as expected: ${test.abbreviate(text)}`)));
        test.markXfailed(`expected failure on line ${test.line}${this.#reason && `: ${this.#reason}`}`);
        return { kind: 'accepted' };
    }
    /** Call it when the script has ended. `lines` are the script's. */
    end(lines) {
        const test = this.#test;
        this.#resumeUpdates();
        if (test.isSkipped || test.log.hasFailure || test.signal.aborted)
            return;
        test.moveTo(this.#line, lines[this.#line - 1]?.trim());
        const message = 'the rest of the script passed, but xfail says that it must fail';
        test.fail(new errors/* TestError */.xA('unexpected-success', message, { hints: ['if it is fixed, remove the xfail'] }));
    }
}
function lacksLibrary({ diagnostic }, stderr) {
    return JOB_FAILURES.has(diagnostic.code) && (0,crash_reports/* crashReportsIn */.u)(stderr).some(({ by }) => by === 'loader');
}
/** As for `?`, but a program that never started has shown nothing. */
function isAboutTheProgram(error) {
    if (error instanceof errors/* CheckFailure */.jU)
        return (error.vacuous ?? error.diagnostic).code !== 'cannot-start';
    return (error instanceof errors/* FileError */.f6 || (error instanceof errors/* TestError */.xA && JOB_FAILURES.has(error.diagnostic.code)));
}

;// CONCATENATED MODULE: ./build/script/interpreter.js
// Runs lines of script: those of a test, of a set-up archive and of a project's commands.



























const MAX_DEPTH = 32;
class Interpreter {
    test;
    settings;
    streams = new streams/* Streams */.Ee();
    jobs;
    sections;
    dialect;
    watch;
    shellMistakes = [];
    /** `eventually` runs a line many times, and it gets each warning once. */
    #warned = new Set();
    #unseen = new unseen_terminal/* UnseenTerminal */.B();
    #origin;
    /** While a project's command runs, its name stands for the command that it replaced. */
    #unshadowed = new Map();
    #isStopped = false;
    /** A deferred command of a skipped test is running. */
    #outlastsSkip = false;
    /** How many commands are running, one inside another, and the outermost. */
    #depth = 0;
    #call;
    #lastProgram;
    /** The test's own script, while it runs. */
    #lines;
    #xfail;
    constructor(test, settings) {
        this.test = test;
        this.settings = settings;
        this.dialect = settings.dialect;
        this.jobs = new jobs/* Jobs */.XP(test, this.streams);
        this.sections = new SectionFiles(test.workDir);
        this.watch = new LineWatch(this);
    }
    /** Runs a test's own script, and records its failures. */
    async runScript(script) {
        const lines = (this.#lines = script.split('\n'));
        this.watch.declared.add(lines);
        await this.#runLines(lines);
        this.#lines = undefined;
        this.#xfail?.end(lines);
    }
    async #runLines(lines) {
        const { test } = this;
        let hasCommand = false;
        let comment = [];
        for (const [index, source] of lines.entries()) {
            if (source.startsWith('#'))
                comment.push(source.slice(1).trim());
            else if (comment.length > 0)
                test.log.phase(comment.splice(0).join('\n'));
            if ((0,syntax_words/* isBlank */.z3)(source))
                continue;
            comment = [];
            hasCommand = true;
            this.#startLine(index + 1, source);
            let words = [];
            try {
                words = (0,syntax_words/* splitWords */.yM)(source, { spans: true });
                await this.runLine(words);
                test.signal.throwIfAborted();
            }
            catch (error) {
                if (error instanceof errors/* Skipped */.zY)
                    return;
                const verdict = this.#xfail?.judge(error, this.streams.stderr, () => this.watch.misnamedFile(lines));
                if (verdict?.kind === 'accepted')
                    return;
                const hints = [...this.#hintsFor(words, lines[index + 1]), ...(verdict ? [verdict.hint] : [])];
                test.fail(error, { ...this.#call, hints });
                if (!test.settings.continue && isUpdatable(error))
                    await lookAhead(this, lines);
                if (!test.settings.continue || test.signal.aborted)
                    return;
            }
            if (this.hasEnded)
                return;
        }
        const unread = this.streams.unreadLine;
        if (unread)
            test.warn({ code: 'unused-input', message: 'no program reads this: stdin comes before its program' }, unread);
        if (!hasCommand && !this.settings.isSetupOnce)
            test.warn(lint_hints/* NO_COMMAND */.Q3, 1);
    }
    async runLine(words, lookup = this.test.env.get) {
        const { test } = this;
        const turn = (0,event_loop/* yieldIfDue */.H)();
        if (turn)
            await turn;
        test.signal.throwIfAborted();
        const statement = (0,syntax_statement/* parseStatement */.B)(words, lookup);
        const { vocabulary } = this.settings;
        for (const { name, wanted } of statement.conditions) {
            const question = (0,conditions/* findCondition */.fS)(vocabulary, name, (warning) => test.warn(warning));
            if ((await question(this)) === wanted)
                continue;
            test.log.note('condition not met');
            const hidden = vocabulary.commands.get(statement.name);
            if (!(hidden && 'run' in hidden))
                this.streams.noteHiddenProgram();
            return;
        }
        if (this.#depth === 0)
            this.#call = { command: statement.name, args: [] };
        const command = this.#unshadowed.get(statement.name) ?? (0,invocation/* findCommand */.Zv)(vocabulary, statement, test.searchPath);
        if (this.#depth === MAX_DEPTH)
            throw new errors/* TestError */.xA('limit', `commands call each other more than ${MAX_DEPTH} deep`);
        this.#depth++;
        try {
            await this.#runCommand(command, statement, lookup);
        }
        catch (error) {
            throw (0,invocation/* withUsage */.Se)(error, statement.name, command);
        }
        finally {
            this.#depth--;
        }
    }
    defer(action) {
        const { test } = this;
        const { line, source } = test;
        const [origin, unshadowed] = [this.#origin, [...this.#unshadowed]];
        const run = async () => {
            test.moveTo(line, source);
            this.resume();
            this.#outlastsSkip = test.isSkipped;
            this.#origin = origin;
            this.#unshadowed.clear();
            for (const [name, command] of unshadowed)
                this.#unshadowed.set(name, command);
            await action().catch((error) => {
                throw origin && error instanceof errors/* TestError */.xA ? error.placeAt(origin) : error;
            });
        };
        test.defer(run, { isCommand: true });
    }
    /**
     * Runs the deferred commands, and ends the jobs that are left. Where the dialect says so, each must have ended as its
     * prefix says.
     */
    async closeJobs() {
        const { test } = this;
        await test.runDeferredCommands();
        this.#unseen.warnIfPassing(test);
        const moment = test.isSkipped ? 'skip' : 'end';
        if (test.log.hasFailure || test.isXfailed || test.signal.aborted || this.dialect.checksJobsAt !== moment)
            return this.jobs.close();
        const hints = [
            `the job was still running or not waited for at the ${moment}; wait for it, or start it with ! or ?`,
        ];
        return this.jobs.close((line, error) => test.fail(error, { line: test.isSkipped ? test.line : line, hints }));
    }
    /** After a part of the set-up, whose `stop` ends only that part. */
    resume() {
        this.#isStopped = false;
        this.#lastProgram = undefined;
    }
    get hasEnded() {
        return this.#isStopped || (this.test.isSkipped && !this.#outlastsSkip);
    }
    stop() {
        this.#isStopped = true;
    }
    expectFailure(reason) {
        if (!this.#lines || this.settings.isSetupOnce)
            throw (0,running/* misplacedXfail */.Vp)();
        this.#xfail ??= new ExpectedFailure(this.test, reason);
    }
    get linesToCome() {
        return this.#lines?.slice(this.test.line) ?? [];
    }
    path(name) {
        // Joined to a folder, Node would take it for a file of that name.
        if (platform/* WINDOWS */.C && /^nul$/i.test(name))
            return external_node_os_.devNull;
        return !this.dialect.tidiesAbsolutePaths && external_node_path_.isAbsolute(name) ? name : this.test.resolve(name);
    }
    print(stdout, stderr = util_bytes/* EMPTY */.wg) {
        this.streams.print(stdout, stderr);
        (0,output/* logOutput */.Qf)(this.test.log, { stdout, stderr });
    }
    withCommand(name, command, action) {
        if (command)
            this.#unshadowed.set(name, command);
        return action().finally(() => this.#unshadowed.delete(name));
    }
    async withOrigin(origin, action) {
        const outer = this.#origin;
        this.#origin = origin;
        try {
            await action();
        }
        finally {
            this.#origin = outer;
        }
    }
    #warn(warning) {
        const origin = this.#origin;
        const placed = origin ? (0,diagnostic/* reworded */.Fg)(warning, (text) => `${origin}: ${text}`) : warning;
        const key = `${this.test.line} ${placed.message}`;
        if (this.#warned.has(key))
            return;
        this.#warned.add(key);
        if (placed.code === 'shell-mistake')
            this.shellMistakes.push(placed);
        this.test.warn(placed);
    }
    #startLine(line, source) {
        this.#call = undefined;
        this.test.moveTo(line, source.trim());
    }
    async #runCommand(command, statement, lookup) {
        const { test, dialect } = this;
        const { name, expect, jobName } = statement;
        const isOutermost = this.#depth === 1;
        const words = (0,invocation/* checkShape */.eA)(command, statement, dialect);
        const literalAt = dialect.literalVariables ? command.patternAt?.(words.length) : undefined;
        const args = words.map((word, index) => (0,syntax_words/* expandWord */.Vo)(word, lookup, index === literalAt));
        if (isOutermost)
            this.#call = { command: name, args: [...args] };
        const isOwn = isOutermost && !this.#origin;
        const mistakes = this.watch.before({ statement, command, words, args, lookup, isOwn });
        for (const mistake of mistakes)
            this.#warn(mistake);
        const { isCleared } = this.streams;
        const stream = isCleared && this.jobs.select().length > 0 && (0,lint_arguments/* streamRead */.Nm)(command, args);
        const absent = stream ? (0,lint_hints/* outputNotYetThere */.r5)(stream) : (0,absent_streams/* absentStreamRead */.MT)(command, args, this.streams.absent);
        if (absent)
            this.#warn(absent);
        this.streams.expectAbsent((0,absent_streams/* absentAfter */.YM)(command, args));
        const isOwnLine = this.#lines !== undefined && !this.settings.isSetupOnce;
        this.#unseen.see(statement, command, args, isOwnLine ? test.line : undefined);
        if ('start' in command) {
            // Without `!` the line fails, and gets the same words as a hint.
            if (expect === 'failure')
                for (const message of (0,lint_hints/* filesLeftBehind */.DV)(test, args.filter(process_lookup/* hasFolder */.bU)))
                    test.warn({ code: 'cannot-fail', message });
            if (jobName && this.jobs.has(jobName))
                throw new errors/* TestError */.xA('job', `a background job is already called ${jobName}`);
            this.#lastProgram = { line: test.line, words: isOutermost ? words : [] };
            const job = await command.start(this, args, jobName !== undefined);
            if (jobName === undefined || job.failedToStart)
                await this.jobs.finish(job, expect);
            else
                this.jobs.leave({ job, expect, line: test.line, name: jobName, origin: this.#origin });
            if (isCleared && (0,lint_arguments/* isPause */.Ll)(command, args))
                this.streams.keepCleared();
            const glob = mistakes.length === 0 && expect !== 'success' && (0,shell_mistakes/* unexpandedGlob */.l8)(words, this.streams.stderr);
            if (glob)
                this.#warn(glob);
            return;
        }
        // The job that a command leaves in the background takes the line's prefix with it.
        if ('compose' in command && jobName !== undefined)
            return command.compose(this, { args, words, lookup, expect, jobName });
        let check = (0,job/* succeeded */.gq)(name);
        const resumeUpdates = expect === 'success' ? undefined : test.updates.pause();
        try {
            if ('compose' in command)
                await command.compose(this, { args, words, lookup, expect });
            else
                check = (await command.run(this, args, expect)) ?? check;
        }
        catch (error) {
            const allowsFileErrors = expect === 'either' || dialect.negatesFileErrors;
            if (expect === 'success' ||
                !(error instanceof errors/* CheckFailure */.jU || (error instanceof errors/* FileError */.f6 && allowsFileErrors)))
                throw error;
            test.log.note((0,diagnostic/* deferredMessage */.l8)((0,diagnostic/* reworded */.Fg)(error.diagnostic, test.abbreviate)));
            check = {
                passed: false,
                explain: () => error.diagnostic,
                vacuous: error instanceof errors/* CheckFailure */.jU ? error.vacuous : undefined,
            };
        }
        finally {
            resumeUpdates?.();
        }
        if (!this.hasEnded)
            await (0,judge/* judge */.S)(test, expect, await this.watch.after(command, check));
    }
    #hintsFor(words, nextLine = '') {
        const { test } = this;
        const hints = (0,lint_hints/* wordHints */.BG)(test, words);
        if (!this.#lastProgram)
            return hints;
        const { line, words: programWords } = this.#lastProgram;
        // A mistake on a program's line often shows only in a check that follows it.
        if (line !== test.line)
            return [...hints, ...(0,lint_hints/* wordHints */.BG)(test, programWords).map((hint) => `line ${line}: ${hint}`)];
        const status = this.streams.exit?.code;
        const isExpected = status && nextLine.trim() === `status ${status}`;
        return isExpected ? [...hints, 'a program that is meant to fail needs ! before it'] : hints;
    }
}

// EXTERNAL MODULE: ./build/txtar/folder.js
var txtar_folder = __webpack_require__(62);
;// CONCATENATED MODULE: ./build/formats/kit/setup.js
// Gives a test of any format its set-up and its files.










/** Runs `body` after the set-up, with `sections` unpacked, and then ends the jobs that either left. */
async function withSetup(test, settings, sections, body) {
    const script = new Interpreter(test, settings.script);
    await test.guard(async () => {
        await prepare(script, settings.setup, sections);
        if (!test.isSkipped)
            await body(script);
    });
    await script.closeJobs();
}
/** What goes wrong in the set-up has no line in the test, and is put on its first. */
async function prepare(script, { inherited, directory, archives, hooks }, sections) {
    const { test } = script;
    const start = external_node_path_.resolve(test.workDir, directory ?? '');
    const hasSetup = archives.length + hooks.length > 0;
    if (hasSetup)
        test.log.phase('set-up');
    if (inherited) {
        await inherited.giveTo(test);
        test.log.hintOnFirstFailure(outOfReach);
    }
    if (directory) {
        (0,files/* withCause */.wD)(`cannot make the directory ${directory}`, () => (0,files/* makeFolders */.wZ)(start));
        test.chdir(start);
    }
    for (const { script: fragment, sections: files } of archives) {
        script.watch.declared.add(fragment);
        for (const section of files) {
            const mistake = (0,section_names/* folderWithText */.kQ)(section);
            if (mistake)
                test.warn((0,diagnostic/* reworded */.Fg)(mistake, (text) => `${fragment.file}:${section.line}: ${text}`));
            await unpack(test, section, new Set()).catch((error) => {
                throw error instanceof errors/* TestError */.xA ? error.placeAt(`${fragment.file}:${section.line}`) : error;
            });
        }
        await (0,script_fragment/* runFragment */.Qw)(script, fragment);
        if (test.isSkipped)
            return;
        script.resume();
        test.chdir(start);
    }
    const folders = new Set([start]);
    for (const section of sections) {
        test.moveTo(section.line);
        if (section.name.startsWith('~/'))
            test.log.hintOnFirstFailure(() => [`line ${section.line}: ~ is a plain character: ${HOME_SECTION}`]);
        const mistake = (0,section_names/* folderWithText */.kQ)(section);
        if (mistake)
            test.warn(mistake);
        const file = await unpack(test, section, folders);
        if ((0,txtar_folder/* isFolderSection */.G)(section))
            continue;
        script.watch.sections.push(file);
        const earlier = script.sections.unpacked(file, section);
        if (earlier)
            test.warn(duplicateSection(section.name, earlier.line));
    }
    test.moveTo(1);
    if (!hasSetup)
        return;
    for (const hook of hooks) {
        test.moveTo(1, "a plugin's setup");
        await hook(script);
    }
    // A check must not pass on what the set-up printed.
    script.streams.clear();
    script.resume();
    test.log.phase('');
}
/** For a name that the test does not know, and that its setup-once may have given. */
function outOfReach({ code, command, fields }) {
    const isUnknown = command === 'calls' ? code === 'usage' && fields?.argument : code === 'job' && fields?.job;
    return isUnknown
        ? [
            'a test cannot name the jobs, fakes or servers of its setup-once; a setup archive gives each test its own',
        ]
        : [];
}
function duplicateSection(name, earlierLine) {
    return {
        code: 'duplicate-section',
        message: `the section ${name} replaces the one on line ${earlierLine}`,
    };
}
const HOME_SECTION = 'for a file in the home folder, name its section $HOME/NAME, and set HOME=$WORK in the env option';
function outsideWork(name) {
    const hints = /^\$\{?HOME\b/.test(name) ? [HOME_SECTION] : undefined;
    return { code: 'file-error', message: `the section ${name} is outside $WORK`, hints };
}
/** Resolves to the file's path. `folders` are known to exist. */
async function unpack(test, section, folders) {
    const { name, data } = section;
    const file = test.resolve((0,expand/* expand */.f)(name, test.env.get));
    if (!file.startsWith(test.workDir + external_node_path_.sep))
        throw errors/* TestError */.xA.from(outsideWork(name));
    const isFolder = (0,txtar_folder/* isFolderSection */.G)(section);
    const folder = isFolder ? file : external_node_path_.dirname(file);
    if (!folders.has(folder))
        (0,files/* withCause */.wD)(`cannot make the directory for ${name}`, () => (0,files/* makeFolders */.wZ)(folder));
    folders.add(folder);
    if (!isFolder)
        await (0,files/* writeFile */._h)(file, name, data);
    await (0,event_loop/* yieldIfDue */.H)();
    return file;
}


/***/ }),

/***/ 70666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ formatOf),
/* harmony export */   e: () => (/* binding */ cleanSourceOf)
/* harmony export */ });
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14311);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69454);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48416);
// The cases of a file share one buffer. What they all derive from it is worked out once, or a run would cost the
// number of cases times the size of the file.



/** This gives a test's bytes as UTF-8 with LF line endings, and throws as `decode` does. */
const cleanSourceOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((bytes) => (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(bytes).clean);
const formatsOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)(() => new Map());
/** A file's format is the one that the option names, or else the one that is detected. It throws if there is none. */
function formatOf(file, source, options) {
    if (options.format)
        return options.format;
    const known = formatsOf(source);
    const key = JSON.stringify([file, options.preset, options.command, options.reference]);
    const format = known.get(key) ?? (0,_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .detectFormat */ .T)(file, source, options);
    known.set(key, format);
    return format;
}


/***/ }),

/***/ 58378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ uncomparedStreams)
/* harmony export */ });
/* harmony import */ var _script_syntax_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70041);
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27063);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85834);



/** Other tools compare a section called `stdout` by themselves. Here only a line does. */
function uncomparedStreams(script, sections, { commands, programs }) {
    const mayRead = (name, line) => {
        const [command = '', ...operands] = (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_0__/* .roughWords */ .D_)(line);
        const isProjects = commands.has(command) && !_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN */ .$A.has(commands.get(command)) && !programs.includes(command);
        return isProjects || operands.some((operand) => operand.includes(name));
    };
    return sections
        .filter(({ name }) => name === 'stdout' || name === 'stderr')
        .filter(({ name }) => !(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(script)
        .split('\n')
        .some((line) => !(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)(line) && mayRead(name, line)))
        .map(({ name, line }) => ({
        line,
        code: 'unused-input',
        message: `no line compares the section ${name}: call it want, and add: cmp ${name} want`,
    }));
}


/***/ }),

/***/ 44445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ym: () => (/* binding */ closestLine),
/* harmony export */   bp: () => (/* binding */ differingLine),
/* harmony export */   kg: () => (/* binding */ comparisonHints),
/* harmony export */   lI: () => (/* binding */ searchHints),
/* harmony export */   pt: () => (/* binding */ diffEvidence),
/* harmony export */   zr: () => (/* binding */ matchedLine)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _util_box_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40452);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
/* harmony import */ var _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21874);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67681);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41454);
// Explains why a comparison or a search failed, and says what the eye cannot see.






/** Hints are worked out on the shared thread, so only for texts up to this size. */
const HINT_BYTES = 256 * 1024;
const withoutCr = (text) => text.replaceAll('\r\n', '\n');
const trimLines = (text) => text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
/** `advice` is for txtar scripts. */
const INVISIBLE_DIFFERENCES = [
    { hint: 'only the line endings differ (CRLF and LF)', normalise: withoutCr },
    {
        hint: 'only the final newline differs',
        advice: 'every section of an archive ends with one',
        normalise: (text) => text.replace(/\n$/, ''),
    },
    { hint: 'only trailing spaces differ', normalise: trimLines },
    {
        hint: 'only blank lines at the end differ',
        advice: 'those before the next marker belong to the section',
        normalise: (text) => text.trimEnd(),
    },
    { hint: 'only colour codes differ', advice: 'try env NO_COLOR=1', normalise: node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters },
    { hint: 'only a byte-order mark differs', normalise: (text) => text.replace(/^\ufeff/, '') },
    { hint: 'only the Unicode normal form differs', normalise: (text) => text.normalize() },
    { hint: 'only white space differs', normalise: (text) => text.replace(/\s+/g, '') },
];
/** The diff of two texts that differ. `cutLines` is as for `diffText`. */
async function diffEvidence(sides, expected, actual, cutLines = 0) {
    const { diffText } = await __webpack_require__.e(/* import() */ 7945).then(__webpack_require__.bind(__webpack_require__, 67945));
    return _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__/* .Deferred */ .c.of([expected, actual], ([before, after]) => before.equals(after)
        ? { hint: 'they differ only in a secret, which is hidden' }
        : { kind: 'diff', title: (0,_util_box_js__WEBPACK_IMPORTED_MODULE_4__/* .diffTitle */ .S)(sides), text: diffText(before, after, cutLines), sides });
}
/** `variables` are those of a txtar script, which also gets advice on what to write. */
function comparisonHints(expectedBytes, actualBytes, variables) {
    if (Math.max(expectedBytes.length, actualBytes.length) > HINT_BYTES)
        return [];
    const [expected, actual] = [(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(expectedBytes), (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(actualBytes)];
    if (variables && actual !== '' && (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .expand */ .f)(expected, variables) === actual)
        return ['they are equal once variables are expanded: use cmpenv'];
    const found = INVISIBLE_DIFFERENCES.find(({ normalise }) => normalise(expected) === normalise(actual));
    return found ? [variables && found.advice ? `${found.hint}; ${found.advice}` : found.hint] : [];
}
/** Why `pattern` may have missed. `other` is the stream that was not searched. */
async function searchHints(pattern, bytes, other, signal) {
    if (bytes.length > HINT_BYTES)
        return [];
    const text = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(bytes);
    const guesses = [
        ['it matches without the CR that ends each line; write \\r?$', pattern, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(withoutCr(text))],
        ['it matches without the trailing spaces', pattern, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(trimLines(text))],
        [
            'it matches without the colour codes; try env NO_COLOR=1',
            pattern,
            (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)((0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text)),
        ],
        [
            'it is there as plain text, but this is a pattern: put it between \\Q and \\E',
            (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .quotePattern */ .z)(pattern),
            bytes,
        ],
        ['it matches if case is ignored: start it with (?i)', `(?i)${pattern}`, bytes],
    ];
    if (other && other.bytes.length <= HINT_BYTES)
        guesses.push([`it matches in ${other.name}`, pattern, other.bytes]);
    for (const [hint, variant, input] of guesses) {
        if ((await (0,_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .findMatches */ .Np)(variant, input, 'any', signal)).count > 0)
            return [hint];
    }
    return [];
}
/** The line that shares the most pairs of letters with the pattern's plain text, if it shares enough. */
function closestLine(pattern, name, bytes) {
    return _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__/* .Deferred */ .c.of([bytes], ([redacted]) => closestIn(pattern, name, redacted.subarray(0, HINT_BYTES)));
}
function closestIn(pattern, name, searched) {
    const plain = pattern
        .replace(/\\(\W)|\\\w|\[[^\]]*\]|\(\?\w*:?|\{[\d,]+\}|[.*+?()|^$]/g, '$1')
        .toLowerCase();
    const pairs = new Set(Array.from({ length: Math.min(plain.length - 1, 200) }, (_, i) => plain.slice(i, i + 2)));
    const lines = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(searched).replace(/\n$/, '').split('\n');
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
    const line = bytes.subarray((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(bytes, start), (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEnd */ .kd)(bytes, start));
    return { number: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .countNewlines */ .Dn)(bytes, 0, start) + 1, line };
}
/** The number of the first line in which two texts differ. */
async function differingLine(a, b) {
    const { firstDifference } = await __webpack_require__.e(/* import() */ 7945).then(__webpack_require__.bind(__webpack_require__, 67945));
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .countNewlines */ .Dn)(a, 0, firstDifference(a, b)) + 1;
}


/***/ }),

/***/ 16585:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ applyRulesTo),
/* harmony export */   Z: () => (/* binding */ normalizeOutput)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67681);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81574);
// Rewrites what varies in output, before it is compared.



/** As a pattern, `$WORK` could match nothing, so it is free to stand for the directory. */
const WORK_IN_PATTERN = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|(\$WORK\b|\$\{WORK\})/gs;
/** Writes the work directory as `$WORK`, and then applies the rules. */
function normalizeOutput(output, rules, settings) {
    return applyRulesTo((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(output, settings.workDir, '$WORK'), rules, settings);
}
/** In a pattern, `$WORK` matches the work directory whether or not it has been written as `$WORK`. */
async function applyRulesTo(output, rules, settings) {
    const directory = `(?:\\$WORK|${(0,_util_expand_js__WEBPACK_IMPORTED_MODULE_2__/* .quotePattern */ .z)(settings.workDir)})`;
    let text = output;
    for (const { pattern, replacement } of rules) {
        const named = pattern.replace(WORK_IN_PATTERN, (other, work) => (work ? directory : other));
        text = await (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_1__/* .rewrite */ .v8)('replaceAll', [text, named, replacement], settings);
    }
    return text;
}


/***/ }),

/***/ 41454:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sz: () => (/* binding */ captureGroup),
  Np: () => (/* binding */ findMatches),
  G_: () => (/* binding */ locateMatches),
  l: () => (/* binding */ nextMatch)
});

// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
;// CONCATENATED MODULE: ./build/match/backtrack.js
// Matches a simple pattern by plain backtracking. In a short text that ends before a RegExp would have been compiled.

const isDigit = (code) => code >= 0x30 && code <= 0x39;
const isLetter = (code) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
const CLASSES = new Map([
    ['.', (code) => code !== bytes.LF],
    ['\\d', isDigit],
    ['\\w', (code) => isLetter(code) || isDigit(code) || code === 0x5f],
    ['\\s', (code) => '\t\n\f\r '.includes(String.fromCharCode(code))],
    ['\\n', (code) => code === bytes.LF],
    ['\\r', (code) => code === 0x0d],
    ['\\t', (code) => code === 0x09],
]);
/** The start and the end of the first match at or after `from`. */
function backtrack(terms, text, from) {
    const prefix = terms[0]?.isText ? terms[0].atom : '';
    for (let at = from; at <= text.length && (at = text.indexOf(prefix, at)) >= 0; at++) {
        const end = matchAt(terms, 0, text, at);
        if (end >= 0)
            return [at, end];
    }
    return undefined;
}
/** Where the terms from `index` on end if they start at `at`, or -1. It recurses once for each repeat. */
function matchAt(terms, index, text, at) {
    for (let term; (term = terms[index++]);) {
        const { atom, isText, repeat } = term;
        if (isText) {
            if (!text.startsWith(atom, at))
                return -1;
            at += atom.length;
        }
        else if (atom === '^' || atom === '$') {
            const beside = atom === '^' ? at - 1 : at;
            if (beside >= 0 && beside < text.length && text.charCodeAt(beside) !== bytes.LF)
                return -1;
        }
        else {
            const accepts = CLASSES.get(atom) ?? ((code) => code === atom.charCodeAt(atom.length - 1));
            const least = repeat === '*' || repeat === '?' ? at : at + 1;
            const most = repeat === '*' || repeat === '+' ? text.length : Math.min(text.length, at + 1);
            while (at < most && accepts(text.charCodeAt(at)))
                at++;
            if (at < least)
                return -1;
            for (; at > least; at--) {
                const end = matchAt(terms, index, text, at);
                if (end >= 0)
                    return end;
            }
        }
    }
    return at;
}

;// CONCATENATED MODULE: ./build/match/simple-pattern.js
// Most patterns are text with a few anchors and repeats. On ASCII, JavaScript's RegExp gives those the same
// answers as Go does, and compiles them in a fraction of the time.


/** Plain text, an anchor, or one character or class with at most one repeat. There are no groups and no alternatives. */
const TERM = /([\w !"#%&',/:;<=>@`~-]+)(?![*+?])|([$^])|([\w !"#%&',/:;<=>@`~.-]|\\[dwsnrt]|\\[!-/:-@[-`{-~])([*+?]?)/y;
/** Where the same spelling means something else in JavaScript. */
const RESPELLED = new Map([
    ['^', '(?<![^\\n])'],
    ['$', '(?![^\\n])'],
    ['.', '[^\\n]'],
    ['\\s', '[\\t\\n\\f\\r ]'],
]);
/** A RegExp takes up to this many steps, at a nanosecond or so each. */
const MAX_STEPS = 20_000_000;
/** Up to this many, it is not worth compiling one. */
const FEW_STEPS = 100_000;
/** Undefined if the pattern is not that simple, or the text is not ASCII, or it could take long. */
function searchSimply(bytes, pattern, question) {
    const terms = [];
    let steps = bytes.length * pattern.length;
    for (TERM.lastIndex = 0; TERM.lastIndex < pattern.length;) {
        const match = TERM.exec(pattern);
        if (!match)
            return undefined;
        const repeat = match[4] ?? '';
        terms.push({ atom: match[1] ?? match[2] ?? match[3] ?? '', isText: match[1] !== undefined, repeat });
        if (repeat)
            steps *= bytes.length + 1;
    }
    if (!(steps <= MAX_STEPS && (0,external_node_buffer_.isAscii)(bytes)))
        return undefined;
    const text = bytes.toString('latin1');
    const find = steps <= FEW_STEPS ? (from) => backtrack(terms, text, from) : compiled(terms, text);
    const matches = { count: 0 };
    for (let from = 0, lastEnd = -1, match; (match = find(from));) {
        const [start, end] = match;
        matches.start ??= start;
        // Go does not count an empty match that touches the match before it.
        if (end !== lastEnd)
            matches.count++;
        if (question !== 'all')
            break;
        lastEnd = end;
        from = end > start ? end : end + 1;
    }
    return matches;
}
function compiled(terms, text) {
    const regexp = new RegExp(terms.map(({ atom, repeat }) => (RESPELLED.get(atom) ?? atom) + repeat).join(''), 'g');
    return (from) => {
        regexp.lastIndex = from;
        const match = regexp.exec(text);
        return match ? [match.index, regexp.lastIndex] : undefined;
    };
}

// EXTERNAL MODULE: ./build/match/worker-pool.js
var worker_pool = __webpack_require__(13173);
;// CONCATENATED MODULE: ./build/match/pattern.js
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
        : (0,worker_pool/* runOnWorker */.Ry)('search', [bytes, pattern, question], signal);
}
async function captureGroup(pattern, bytes, signal) {
    const inline = await inlineEngine(pattern, bytes, 'first');
    return inline ? inline.capture(bytes, pattern) : (0,worker_pool/* runOnWorker */.Ry)('capture', [bytes, pattern], signal);
}
async function locateMatches(pattern, bytes, question, signal) {
    const inline = await inlineEngine(pattern, bytes, question);
    return inline
        ? inline.locate(bytes, pattern, question)
        : (0,worker_pool/* runOnWorker */.Ry)('locate', [bytes, pattern, question], signal);
}
/** Finds the first match at or after `from`. `^` and `\b` see the text before that place, and `\A` is the place itself. */
async function nextMatch(pattern, bytes, from, signal) {
    const start = pattern.match(/\\./gs)?.includes('\\A') ? from : Math.max(0, from - 1);
    // A worker would be sent all the memory that a part of a buffer lies in.
    const part = bytes.subarray(start);
    const rest = 4 * part.length < part.buffer.byteLength ? Buffer.from(part) : part;
    // Asking whether is much faster than asking where.
    if ((await findMatches(pattern, rest, 'any', signal)).count === 0)
        return undefined;
    const inline = await inlineEngine(pattern, rest, 'first');
    const found = inline
        ? inline.locateFrom(rest, pattern, from - start)
        : await (0,worker_pool/* runOnWorker */.Ry)('locateFrom', [rest, pattern, from - start], signal);
    return found && [start + found[0], start + found[1]];
}
/** Undefined if the search could take long enough to hold up other tests. Throws for an invalid pattern. */
async function inlineEngine(pattern, bytes, question) {
    // Each search is linear, but finding all searches again after every match.
    const searches = question === 'all' ? Math.max(1, bytes.length / 64) : 1;
    return (await programSize(pattern)) * bytes.length * searches <= INLINE_STEPS ? regexp : undefined;
}
async function programSize(pattern) {
    regexp ??= await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2041)]).then(__webpack_require__.bind(__webpack_require__, 12041));
    try {
        return regexp.compile(pattern).programSize();
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
        const hint = /\(\?<?[=!]|\\[1-9]/.test(pattern)
            ? "patterns have Go's syntax, which has no look-around and no back-references"
            : 'to match punctuation, put \\ before it, or put the text between \\Q and \\E';
        throw new errors/* TestError */.xA('invalid-pattern', `invalid pattern \`${pattern}\`: ${error.message}`, {
            fields: { pattern },
            hints: [hint],
            ifSecret: {
                texts: [pattern],
                message: 'invalid pattern, which contains a secret',
                hints: ['to match its text, write ${NAME@R}'],
            },
        });
    }
}


/***/ }),

/***/ 83424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qj: () => (/* binding */ remnantsOf),
/* harmony export */   mi: () => (/* binding */ replacing),
/* harmony export */   nn: () => (/* binding */ joinParts)
/* harmony export */ });
/** Fewer bytes of a secret give little away, and would match ordinary text. Of a short secret, half counts too. */
const [MIN_KEPT, MIN_KEPT_OF_SHORT] = [6, 4];
/** Bytes of one secret that end up further apart are judged separately. */
const MAX_GAP = 256;
/**
 * A remnant runs from the first byte of a secret that the result has to the last, with whatever the rewrite put
 * between them. A secret that was replaced as a whole has none. `secrets` are in order, and do not overlap.
 */
function remnantsOf(input, secrets, parts) {
    const found = new Map();
    let open;
    let gap = { chunks: [], size: 0 };
    const close = () => {
        if (open && isTelling(open)) {
            const bytes = Buffer.concat(open.chunks);
            found.set(bytes.toString('latin1'), bytes);
        }
        open = undefined;
    };
    const pass = (bytes) => {
        if (!open || bytes.length === 0)
            return;
        gap.chunks.push(bytes);
        if ((gap.size += bytes.length) > MAX_GAP)
            close();
    };
    const keep = (secret, bytes) => {
        if (open?.secret === secret)
            open.chunks.push(...gap.chunks);
        else
            close();
        open ??= { secret, chunks: [], kept: 0 };
        open.chunks.push(bytes);
        open.kept += bytes.length;
        gap = { chunks: [], size: 0 };
    };
    for (const part of parts) {
        if (!Array.isArray(part)) {
            pass(part);
            continue;
        }
        const end = part[1];
        for (let at = part[0], index = firstAfter(secrets, at); at < end; index++) {
            const secret = secrets[index];
            const start = Math.min(Math.max(at, secret?.[0] ?? end), end);
            pass(input.subarray(at, start));
            if (!secret || start === end)
                break;
            keep(secret, input.subarray(start, (at = Math.min(secret[1], end))));
        }
    }
    close();
    return [...found.values()];
}
function joinParts(input, parts) {
    return Buffer.concat(Array.from(parts, (part) => (Array.isArray(part) ? input.subarray(part[0], part[1]) : part)));
}
/** This gives the parts of `input` when each match of `pattern`, which sees a character for each byte, becomes other bytes. */
function* replacing(input, pattern, change) {
    let kept = 0;
    for (const { 0: match, index } of input.toString('latin1').matchAll(pattern)) {
        yield [kept, index];
        yield change(input.subarray(index, (kept = index + match.length)));
    }
    yield [kept, input.length];
}
function isTelling({ secret: [start, end], kept }) {
    return kept >= MIN_KEPT || (kept >= MIN_KEPT_OF_SHORT && 2 * kept >= end - start);
}
/** The index of the first span that ends after `offset`. */
function firstAfter(spans, offset) {
    let [low, high] = [0, spans.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if ((spans[middle]?.[1] ?? 0) > offset)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}


/***/ }),

/***/ 81574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fT: () => (/* binding */ assemble),
/* harmony export */   pI: () => (/* binding */ followCuts),
/* harmony export */   sO: () => (/* binding */ cutter),
/* harmony export */   v8: () => (/* binding */ rewrite)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _remnants_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83424);
/* harmony import */ var _worker_pool_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13173);
// The one way to rewrite or cut a test's text. It tells the redactor what is left of each secret, so the text itself
// stays as it is, and no verdict depends on what is secret.



async function rewrite(task, args, { signal, log: { secrets } }) {
    const result = await (0,_worker_pool_js__WEBPACK_IMPORTED_MODULE_1__/* .runTask */ .ZZ)(task, args, signal);
    const input = args[task === 'toTemplate' ? 1 : 0];
    const spans = result && !input.equals(result) ? secrets.spansIn(input) : [];
    if (spans.length > 0)
        for (const remnant of await (0,_worker_pool_js__WEBPACK_IMPORTED_MODULE_1__/* .runTask */ .ZZ)('trace', [input, spans, task, args], signal))
            secrets.learn((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .asBytes */ .Yd)(remnant));
    return result;
}
/** This is for a rewrite that is no task, and gives the parts of its result. */
function assemble(input, parts, { log: { secrets } }) {
    for (const remnant of (0,_remnants_js__WEBPACK_IMPORTED_MODULE_2__/* .remnantsOf */ .Qj)(input, secrets.spansIn(input), parts))
        secrets.learn(remnant);
    return (0,_remnants_js__WEBPACK_IMPORTED_MODULE_2__/* .joinParts */ .nn)(input, parts);
}
/** The result cuts spans out of `input`, which is searched for secrets only once. */
function cutter(input, { log: { secrets } }) {
    const spans = secrets.spansIn(input);
    return (span) => {
        if (spans.length > 0)
            for (const remnant of (0,_remnants_js__WEBPACK_IMPORTED_MODULE_2__/* .remnantsOf */ .Qj)(input, spans, [span]))
                secrets.learn(remnant);
        return input.subarray(...span);
    };
}
/** This is for `texts` that were cut out of `input` by code that does not say where. */
function followCuts(input, texts, { log: { secrets } }) {
    const spans = secrets.spansIn(input);
    if (spans.length === 0)
        return;
    for (const text of [...texts].filter(Boolean).map(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .asBytes */ .Yd))
        for (let at = 0; (at = input.indexOf(text, at)) >= 0;)
            for (const remnant of (0,_remnants_js__WEBPACK_IMPORTED_MODULE_2__/* .remnantsOf */ .Qj)(input, spans, [[at, (at += text.length)]]))
                secrets.learn(remnant);
}


/***/ }),

/***/ 15069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ replacer),
/* harmony export */   M: () => (/* binding */ TRANSFORMS)
/* harmony export */ });
/* harmony import */ var _txtar_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44361);
/* harmony import */ var _txtar_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73700);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85834);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67681);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19332);
// The rewriting of file contents that commands do. Pure, so that large inputs can go to a worker.





const TRANSFORMS = {
    unquote: _txtar_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .unquote */ ._,
    unescape: _txtar_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .unescape */ .x4,
    expand: (data, env) => (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)((0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .f)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(data), new _util_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .Variables */ .ut(env).get)),
    toDos: (data) => {
        const text = data.toString('latin1');
        const lines = text === '' || text.endsWith('\n') ? text : `${text}\n`;
        return Buffer.from(lines.replace(/\r?\n/g, '\r\n'), 'latin1');
    },
    /** Pairs contain one character per byte. One pass, in which the earliest pair wins, as in Go's `Replacer`. */
    replace: (data, pairs) => {
        if (pairs.length === 0)
            return data;
        const { olds, change } = replacer(pairs);
        return Buffer.from(data.toString('latin1').replace(olds, change), 'latin1');
    },
};
function replacer(pairs) {
    const replacements = new Map(pairs.toReversed());
    return {
        olds: new RegExp(pairs.map(([old]) => (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePattern */ .z)(old)).join('|'), 'g'),
        change: (old) => replacements.get(old) ?? old,
    };
}


/***/ }),

/***/ 13173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OX: () => (/* binding */ compute),
/* harmony export */   Ry: () => (/* binding */ runOnWorker),
/* harmony export */   ZZ: () => (/* binding */ runTask)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _process_dist_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4004);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85834);
/* harmony import */ var _transforms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15069);
// Runs slow computations on a worker thread, where a time-out can end them and other tests do not wait.





const INLINE_BYTES = { transform: 512 * 1024, slow: 16 * 1024 };
const idle = [];
async function runOnWorker(task, args, signal) {
    const worker = idle.pop() ?? (await startWorker());
    try {
        worker.ref();
        worker.postMessage({ task, args });
        const [result] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(worker, 'message', { signal }));
        worker.unref();
        idle.push(worker);
        return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .asBuffer */ .bS)(result);
    }
    catch (error) {
        void worker.terminate();
        signal.throwIfAborted();
        throw error;
    }
}
/** These can take more than linear time, so they get less room on the shared thread than a transform does. */
const SLOW_TASKS = {
    refit: async () => (await __webpack_require__.e(/* import() */ 6393).then(__webpack_require__.bind(__webpack_require__, 66393))).refit,
    toTemplate: async () => (await __webpack_require__.e(/* import() */ 1146).then(__webpack_require__.bind(__webpack_require__, 41146))).toTemplate,
    compareJson: async () => (await __webpack_require__.e(/* import() */ 570).then(__webpack_require__.bind(__webpack_require__, 40570))).compareJson,
    replaceAll: async () => (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2041)]).then(__webpack_require__.bind(__webpack_require__, 12041))).replaceAll,
    trace: async () => (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(3754)]).then(__webpack_require__.bind(__webpack_require__, 53754))).trace,
};
/** This runs a task that rewrites no text. The others go through `rewrite`, which follows the secrets in it. */
const compute = runTask;
/** Runs a task here if its input is small, and on a worker if not. Only `rewrite` calls it by this name. */
async function runTask(task, args, signal) {
    const loadSlow = SLOW_TASKS[task];
    const limit = loadSlow ? INLINE_BYTES.slow : INLINE_BYTES.transform;
    if (args.some((arg) => arg instanceof Buffer && arg.length > limit))
        return runOnWorker(task, args, signal);
    const run = loadSlow ? await loadSlow() : _transforms_js__WEBPACK_IMPORTED_MODULE_4__/* .TRANSFORMS */ .M[task];
    return run(...args);
}
async function startWorker() {
    const threads = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 75919, 19));
    return new threads.Worker(node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_process_dist_js__WEBPACK_IMPORTED_MODULE_2__/* .distFolder */ .P)(), 'worker', 'index.js'));
}


/***/ }),

/***/ 48430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ll: () => (/* binding */ fallbackWarning),
/* harmony export */   TU: () => (/* binding */ hasSocketStreams),
/* harmony export */   Uq: () => (/* binding */ fallbackCause)
/* harmony export */ });
/* harmony import */ var _koffi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30527);
/* harmony import */ var _libc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11372);
// Says why Linux has the `child_process` back end, whose programs get sockets for their streams.


/** Those for which there is a native module. */
const ARCHITECTURES = ['x64', 'arm64'];
let hasWarned = false;
function hasSocketStreams() {
    return process.platform === 'linux' && !(0,_libc_js__WEBPACK_IMPORTED_MODULE_1__/* .nativeLibc */ .Sv)();
}
/** Completes "because …", for when `hasSocketStreams` is true. */
function fallbackCause() {
    const error = (0,_libc_js__WEBPACK_IMPORTED_MODULE_1__/* .loadError */ .Hj)();
    if (error === undefined)
        return `${_koffi_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKEND_VARIABLE */ .Wi} asks for it`;
    const remedy = /libstdc\+\+|libgcc/.test(error)
        ? '; install libstdc++, on Alpine with: apk add libstdc++'
        : '';
    return `the native module cannot load (${error})${remedy}`;
}
/** Undefined unless `posix_spawn` was to be expected here, and was lost. The library makes many runs, so it is given once. */
function fallbackWarning() {
    const isLost = hasSocketStreams() && (0,_libc_js__WEBPACK_IMPORTED_MODULE_1__/* .loadError */ .Hj)() !== undefined && ARCHITECTURES.includes(process.arch);
    if (!isLost || hasWarned)
        return undefined;
    hasWarned = true;
    return (`programs cannot open /dev/stdout or have a terminal, because ${fallbackCause()}. ` +
        `To accept that, set ${_koffi_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKEND_VARIABLE */ .Wi}=child_process`);
}


/***/ }),

/***/ 52250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   bU: () => (/* binding */ hasFolder),
/* harmony export */   oQ: () => (/* binding */ commandNames),
/* harmony export */   qE: () => (/* binding */ findFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15298);
// Finds a program as Go's os/exec does: on the given PATH, never in the current directory.



function hasFolder(name) {
    return name.includes('/') || (_util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C && /[\\:]/.test(name));
}
/** The program that `name` stands for. A name with a folder is taken relative to `cwd`. */
function findProgram(name, searchPath, cwd, onUnexecutable) {
    // On Windows a file without an extension is no program: npm puts a script for sh beside each `.cmd`.
    const extensions = _util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C && !node_path__WEBPACK_IMPORTED_MODULE_1__.extname(name) ? programExtensions() : ['', ...programExtensions()];
    return search(name, searchPath, cwd, extensions, (stats, file) => {
        if (_util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C || (stats.mode & 0o111) !== 0)
            return true;
        onUnexecutable?.(file);
        return false;
    });
}
/** Like `findProgram`, but takes any regular file. */
function findFile(name, searchPath, cwd) {
    return search(name, searchPath, cwd, ['', ...programExtensions()], () => true);
}
/** What a file may be called as a command: on Windows, with or without its PATHEXT extension. */
function commandNames(file) {
    const extension = node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file).toLowerCase();
    if (!programExtensions().includes(extension))
        return [file];
    const stem = file.slice(0, -extension.length);
    return [stem, stem + extension, file];
}
function search(name, searchPath, cwd, extensions, accept) {
    for (const folder of hasFolder(name) ? [cwd] : foldersOf(searchPath)) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(folder))
            continue;
        for (const extension of extensions) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, name + extension);
            const stats = statIfPresent(file);
            if (stats?.isFile() && accept(stats, file))
                return file;
        }
    }
    return undefined;
}
/** On Windows, quotes let a folder's name hold a semicolon. */
function foldersOf(searchPath) {
    if (!_util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C)
        return searchPath.split(':');
    return (searchPath.match(/(?:"[^"]*"?|[^";])+/g) ?? []).map((entry) => entry.replaceAll('"', ''));
}
function programExtensions() {
    if (!_util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C)
        return [];
    const listed = (process.env.PATHEXT ?? '').toLowerCase().split(';').filter(Boolean);
    if (listed.length === 0)
        return ['.com', '.exe', '.bat', '.cmd'];
    return listed.map((extension) => (extension.startsWith('.') ? extension : `.${extension}`));
}
function statIfPresent(file) {
    try {
        // Most folders on a PATH do not contain the program, and this is the cheapest way to learn that.
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file) : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 70182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ baselineDifferences),
/* harmony export */   Se: () => (/* binding */ comparisonHeadline),
/* harmony export */   Vq: () => (/* binding */ Priorities),
/* harmony export */   Ze: () => (/* binding */ differenceLines)
/* harmony export */ });
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25852);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63506);


const MAX_LINES = 20;
/** As in `Compared with main at 1a2b3c4: 1 new failure, 2 removed`. */
function comparisonHeadline({ comparison }) {
    if (!comparison)
        return undefined;
    const { newFailures, knownFailures, outOfScope } = comparison;
    const counted = (count, words) => (count > 0 ? [`${count} ${words}`] : []);
    const parts = [
        newFailures.length > 0 ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(newFailures.length, 'new failure') : 'no new failure',
        ...counted(knownFailures.length, 'failed there too'),
        ...differencesOf(comparison).flatMap(([words, ids]) => counted(ids.length, words)),
        ...counted(outOfScope, "outside this run's paths and filter"),
    ];
    return `Compared with ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(comparison.baseline)}: ${parts.join(', ')}`;
}
/** These are the differences other than failures, the gravest first. */
function baselineDifferences({ comparison, tests }) {
    if (!comparison)
        return [];
    const testsById = new Map(tests.map((test) => [test.id, test]));
    const before = new Map(comparison.slower.map(({ id, baselineMs }) => [id, baselineMs]));
    const noteOf = (words, id) => {
        const { reason, durationMs = 0 } = testsById.get(id) ?? {};
        return words === SLOWER
            ? `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(durationMs)}, was ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(before.get(id) ?? 0)}`
            : reason;
    };
    return differencesOf(comparison)
        .filter(([, ids]) => ids.length > 0)
        .map(([words, ids]) => ({
        title: `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(ids.length, 'test')} ${words}`,
        shrinks: ids === comparison.removed || ids === comparison.newlySkipped,
        tests: ids.map((id) => ({ id, note: noteOf(words, id) })),
    }));
}
const SLOWER = 'much slower';
function differencesOf({ removed, newlySkipped, fixed, slower, added, }) {
    return [
        ['removed', removed],
        ['newly skipped', newlySkipped],
        ['fixed', fixed],
        [SLOWER, slower.map(({ id }) => id)],
        ['added', added],
    ];
}
/** What a reviewer should know of a failure before its cause. The most urgent first. */
const PRIORITIES = ['new', 'unknown', 'known', 'quarantined'];
class Priorities {
    #ofId = new Map();
    #flakiness = new Map();
    constructor({ comparison }) {
        for (const id of comparison?.newFailures ?? [])
            this.#ofId.set(id, 'new');
        for (const id of comparison?.knownFailures ?? [])
            this.#ofId.set(id, 'known');
        for (const { id, times, runs } of comparison?.flakyLately ?? [])
            this.#flakiness.set(id, runs > 1 ? `flaky in ${times} of the last ${runs} runs` : 'flaky in the baseline');
    }
    of(test) {
        return (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isQuarantinedFailure */ .bo)(test) ? 'quarantined' : (this.#ofId.get(test.id) ?? 'unknown');
    }
    rank(test) {
        return PRIORITIES.indexOf(this.of(test));
    }
    /** New failures first. Otherwise the order stays. */
    sort(tests) {
        return tests.toSorted((a, b) => this.rank(a) - this.rank(b));
    }
    /** As in `new failure, flaky in 2 of the last 20 runs`. Empty if there is nothing to say. */
    note(test) {
        const words = {
            new: 'new failure',
            unknown: '',
            known: 'failed in the baseline too',
            quarantined: 'quarantined',
        };
        return [words[this.of(test)], this.#flakiness.get(test.id)].filter(Boolean).join(', ');
    }
}
/** This gives the differences as plain lines. */
function differenceLines(results) {
    return baselineDifferences(results).flatMap(({ title, tests }) => [
        `${title}:`,
        ...tests.slice(0, MAX_LINES).map(({ id, note }) => `  ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(note ? `${id}: ${note}` : id)}`),
        ...(tests.length > MAX_LINES ? [`  and ${tests.length - MAX_LINES} more`] : []),
    ]);
}


/***/ }),

/***/ 86376:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ FileReporter),
/* harmony export */   CU: () => (/* binding */ removeReports),
/* harmony export */   bE: () => (/* binding */ prepareReports)
/* harmony export */ });
/* unused harmony export reportPaths */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _results_output_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84760);
/* harmony import */ var _results_reports_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98422);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25852);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49689);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63506);
// Writes the reports that are files.








function wanted(files) {
    return _results_reports_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_NAMES */ .Ky.flatMap((name) => (files[name] ? [[name, files[name]]] : []));
}
/** The absolute paths of the reports that are wanted. */
function reportPaths(files) {
    return wanted(files).map(([, file]) => path.resolve(file));
}
/** Removes earlier reports, so that a run which dies cannot leave a green one behind, and finds a bad path at once. */
function prepareReports(files) {
    removeReports(files);
    const seen = new Map();
    for (const [name, file] of wanted(files)) {
        const permission = (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_2__/* .mayWrite */ .J)(file, 'report');
        if (permission.isRefused)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3(`${name}: ${permission.why}`);
        // Standard output and standard error may well be one terminal.
        const identity = permission.occupant === 'stream' ? node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(file) : (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_2__/* .fileIdentity */ .l6)(file);
        const other = seen.get(identity);
        if (other)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3(`${name}: "${file}" is already the file for ${other}`);
        seen.set(identity, name);
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
            if (node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(file, { throwIfNoEntry: false })?.isFile() === false)
                continue;
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, '');
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(file);
        }
        catch (error) {
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3(`${name}: cannot write "${file}": ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
        }
    }
}
/** Removes only what txtest wrote. A link to a report, or a report that cannot be removed, is emptied. */
function removeReports(files) {
    for (const [, file] of wanted(files)) {
        try {
            if ((0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_2__/* .occupantOf */ .Z9)(file, 'report') !== 'own')
                continue;
            if (node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(file).isSymbolicLink() || !unlinks(file))
                node_fs__WEBPACK_IMPORTED_MODULE_0__.truncateSync(file);
        }
        catch {
            // It is not there, or is not ours to change; writing it will then say why.
        }
    }
}
function unlinks(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync(file);
        return true;
    }
    catch {
        return false;
    }
}
/** Writes the reports that are wanted. One that cannot be written does not keep the others from it. */
class FileReporter {
    files;
    root;
    hurry;
    /** The reports that were written whole, and contain something. */
    written = {};
    cwd = process.cwd();
    isGreen = false;
    /** `root` is the repository's, or else the working directory. `hurry` aborts when little time is left. */
    constructor(files, root, hurry) {
        this.files = files;
        this.root = root;
        this.hurry = hurry;
    }
    onAbort() {
        if (this.isGreen)
            removeReports((0,_results_reports_js__WEBPACK_IMPORTED_MODULE_3__/* .perReport */ .mb)((_, name) => this.files[name] && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .stillAt */ .ic)(this.cwd, this.files[name])));
    }
    async onRunEnd(run, { warn, problem }) {
        // Each green report goes at once, in case its red one cannot be written.
        this.onAbort();
        this.isGreen = (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .isGreen */ .gf)(run.results);
        for (const [name, file] of wanted(this.files)) {
            try {
                // The bundler makes a chunk of each, so a report's libraries are loaded only when it is wanted.
                const { write } = (await __webpack_require__(71927)(`./${name}.js`));
                const target = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .stillAt */ .ic)(this.cwd, file);
                // The tests have had time to put something else there.
                const permission = (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_2__/* .mayWrite */ .J)(target, 'report');
                if (permission.isRefused)
                    throw new Error(permission.why);
                removeReports({ [name]: target });
                const { isEmpty, warning } = await write(target, run, {
                    root: this.root,
                    hurry: this.hurry,
                });
                if (warning)
                    warn(warning);
                this.written[name] = isEmpty ? undefined : file;
            }
            catch (error) {
                this.written[name] = undefined;
                problem(`${name}: cannot write "${file}": ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
            }
        }
    }
}


/***/ }),

/***/ 96618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ acceptWords),
/* harmony export */   O: () => (/* binding */ acceptCommand)
/* harmony export */ });
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69454);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62867);


const MAX_NAMED = 3;
/** This gives the words after the program's name, without the flags of the run, or undefined if none would work. */
function acceptWords(group, results) {
    if (group.kind !== 'change' || group.objection)
        return undefined;
    const files = [...new Set(group.members.map(_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .pathArgument */ .dO))];
    const paths = files.length <= MAX_NAMED ? files : pathsOfRun(results);
    // The run's paths start at the repository's root, and the command is typed where txtest ran.
    const local = (given) => {
        const not = given.startsWith('!') ? '!' : '';
        return not + ((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .localFile */ .C1)(group.members[0], given.slice(not.length)) || '.').replace(/^[-!]/, './$&');
    };
    return ['--accept', group.id, ...(paths.length < files.length ? paths.map(local) : files)];
}
/** A shell's glob may have given thousands, so they are worked out once. */
const pathsOfRun = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_1__/* .oncePer */ .P)(({ scope, shards }) => {
    const scopes = shards?.map((shard) => shard.scope) ?? [scope];
    // If one shard had no paths, it had all the tests.
    const paths = scopes.every((each) => each?.paths.length) ? scopes.flatMap((each) => each?.paths ?? []) : [];
    return [...new Set(paths)];
});
/** A failure may be updatable and have no change: one that is too large, or is in the results of an early release. */
function acceptCommand(group, results, program = 'txtest') {
    const [example] = group.members;
    const words = acceptWords(group, results);
    if (words)
        return (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .commandLine */ .ay)(program, [...words, ...(example.flags ?? [])]);
    const isUpdatable = group.kind === 'failure' && !group.isContested && example.failures.some(({ updatable }) => updatable);
    return isUpdatable ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .updateCommand */ .hi)(example, program) : undefined;
}


/***/ }),

/***/ 19056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wP: () => (/* binding */ countUses),
  tw: () => (/* binding */ groupChanges),
  TH: () => (/* binding */ idOf)
});

// EXTERNAL MODULE: ./build/results/changes/words.js
var words = __webpack_require__(45998);
// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(69454);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
;// CONCATENATED MODULE: ./build/report/groups/rarity.js
// Puts what is rare before what is common.
/** The result has one list for each count, the lowest first. Only the distinct counts are sorted, so items keep their order. */
function byRarity(items, countOf) {
    const byCount = new Map();
    for (const item of items) {
        const count = countOf(item);
        if (!byCount.get(count)?.push(item))
            byCount.set(count, [item]);
    }
    return [...byCount].sort(([a], [b]) => a - b).map(([, same]) => same);
}

;// CONCATENATED MODULE: ./build/report/groups/example.js



const [MAX_ROWS, MAX_COLUMNS, CONTEXT] = [40, 200, 2];
/** `wanted` has the keys of the replacements to show. Those with the fewest uses come first. */
function exampleOf(files, wanted, usesOf = () => 0) {
    const rows = [];
    let first;
    let leftOut = 0;
    /** `end` is the line of the old file after the last that is shown. */
    let last;
    for (const { file, hunks, index, hunk, all, telling } of piecesOf(files, wanted, usesOf)) {
        const shown = telling.slice(0, Math.max(0, Math.floor((MAX_ROWS - rows.length) / 2)));
        leftOut += telling.length - shown.length;
        if (shown.length === 0)
            continue;
        const reached = last?.file === file && last.index < index ? last.end : 0;
        const line = hunk.line + (shown[0]?.removed ?? 0);
        // Context is of the old file, so it stops short of another hunk's lines.
        const [previous, next] = [hunks[index - 1], hunks[index + 1]];
        const free = Math.max(reached, previous ? previous.line + previous.removed.length : 0);
        const end = hunk.line + hunk.removed.length;
        const above = shown[0] === all[0] ? Math.min(CONTEXT, hunk.before.length, hunk.line - free) : 0;
        const below = shown.at(-1) === all.at(-1) ? Math.min(CONTEXT, (next?.line ?? Infinity) - end) : 0;
        if (first && line - above !== reached)
            rows.push(`@@ ${file === first.file ? 'line ' : `${(0,util_text/* oneLine */.TN)(file)}:`}${line} @@`);
        first ??= { file, line };
        rows.push(...hunk.before.slice(hunk.before.length - above).map((text) => row(' ', text)), ...changedRows(hunk, shown), ...hunk.after.slice(0, below).map((text) => row(' ', text)));
        last = { file, index, end: end + below };
    }
    if (leftOut > 0)
        rows.push(`… ${(0,util_text/* plural */.LS)(leftOut, 'more changed line')} …`);
    return { file: files[0]?.file ?? '', line: 1, ...first, diff: rows.join('\n') };
}
function piecesOf(files, wanted, usesOf) {
    const unseen = new Set(wanted);
    const pieces = files.flatMap(({ file, hunks }) => hunks.map(words/* readable */.HD).flatMap((hunk, index) => {
        const all = (0,words/* changedLines */.MA)(hunk);
        const lines = all.flatMap((line) => {
            const keys = line.replacements.map(words/* replacementKey */.id).filter((key) => unseen.delete(key));
            return keys.length > 0
                ? { line, uses: keys.reduce((least, key) => Math.min(least, usesOf(key)), Infinity) }
                : [];
        });
        return byRarity(lines, ({ uses }) => uses).map((same) => ({
            file,
            hunks,
            index,
            hunk,
            all,
            telling: same.map(({ line }) => line),
            uses: same[0]?.uses ?? 0,
        }));
    }));
    return byRarity(pieces, ({ uses }) => uses).flat();
}
function changedRows({ removed, added }, lines) {
    const sides = lines.map((line) => [removed[line.removed ?? -1], added[line.added ?? -1]]);
    const starts = sides.map(([old = '', fresh = '']) => {
        let same = 0;
        while (same < old.length && old[same] === fresh[same])
            same++;
        return same > MAX_COLUMNS / 2 ? same - MAX_COLUMNS / 4 : 0;
    });
    return ['-', '+'].flatMap((sign, side) => sides.flatMap((texts, at) => (texts[side] === undefined ? [] : row(sign, texts[side], starts[at]))));
}
/** A long line is shown from a little before its first difference. */
function row(sign, text, start = 0) {
    const shown = text.slice(start, start + 2 * MAX_COLUMNS).replace(/\r?\n$/, '');
    return (0,util_text/* shorten */.ml)(sign + (start > 0 ? '…' : '') + (0,util_text/* visible */.RK)(shown), MAX_COLUMNS);
}

;// CONCATENATED MODULE: ./build/report/groups/changes.js





const [MAX_NAMED, MAX_QUOTED] = [3, 40];
/** The stored id is not trusted, and may be that of a release which divided words otherwise. */
const idOf = (0,once_per/* oncePer */.P)((files) => (0,words/* changeId */.Ux)(files));
const wordsOf = (0,once_per/* oncePer */.P)(words/* replacementsOf */.P1);
/** The result says, by its key, how many of the changes have each replacement. */
function countUses(changes) {
    const byId = new Map();
    for (const files of changes) {
        const known = byId.get(idOf(files)) ?? { files, count: 0 };
        byId.set(idOf(files), { ...known, count: known.count + 1 });
    }
    const uses = new Map();
    for (const { files, count } of byId.values())
        for (const key of wordsOf(files).keys())
            uses.set(key, (uses.get(key) ?? 0) + count);
    return uses;
}
/**
 * This is pure, and linear in the size of the changes. Groups of one size keep the order of their first members.
 * A title and an example lead with the replacements that have the fewest `uses`, because that is where a fault is.
 */
function groupChanges(items, filesOf, uses = countUses(items.map(filesOf))) {
    const usesOf = (key) => uses.get(key) ?? 0;
    const byId = new Map();
    for (const item of items) {
        const files = filesOf(item);
        const id = idOf(files);
        if (byId.get(id)?.members.push(item))
            continue;
        const words = new Map(byRarity(wordsOf(files), ([key]) => usesOf(key)).flat());
        byId.set(id, { id, members: [item], files, words });
    }
    const drafts = [...byId.values()];
    const partsOf = partFinder(drafts);
    return drafts
        .map((draft) => {
        const parts = partsOf(draft);
        const beyond = new Map([...draft.words].filter(([key]) => !parts.some(({ words }) => words.has(key))));
        const shown = beyond.size > 0 ? beyond : draft.words;
        return {
            id: draft.id,
            members: draft.members,
            title: titleOf(shown),
            includes: beyond.size > 0 ? parts.map(({ id, words }) => ({ id, title: titleOf(words) })) : [],
            example: () => exampleOf(draft.files, new Set(shown.keys()), usesOf),
        };
    })
        .sort((a, b) => a.members.length - b.members.length);
}
/** A change is a part of another if it has more members, and the other has all its words. */
function partFinder(drafts) {
    const uses = new Map();
    for (const { words } of drafts)
        for (const key of words.keys())
            uses.set(key, (uses.get(key) ?? 0) + 1);
    // Each is filed under its rarest word, so that thousands which share a word are not compared with each other.
    const byRarest = new Map();
    for (const draft of drafts.filter(({ members, words }) => members.length > 1 && words.size > 0)) {
        const rarest = [...draft.words.keys()].reduce((a, b) => (uses.get(b) ?? 0) < (uses.get(a) ?? 0) ? b : a);
        if (!byRarest.get(rarest)?.push(draft))
            byRarest.set(rarest, [draft]);
    }
    return (whole) => [...whole.words.keys()]
        .flatMap((key) => byRarest.get(key) ?? [])
        .filter(({ members, words }) => members.length > whole.members.length && [...words.keys()].every((key) => whole.words.has(key)))
        .sort((a, b) => b.members.length - a.members.length)
        .slice(0, MAX_NAMED);
}
function titleOf(words) {
    const quoted = (text) => `"${(0,util_text/* shorten */.ml)((0,util_text/* oneLine */.TN)(text.slice(0, 200).replace(/\n$/, '')), MAX_QUOTED)}"`;
    const alone = (text) => (text.endsWith('\n') ? `the line ${quoted(text)}` : quoted(text));
    const named = [];
    for (const [removed, added] of words.values()) {
        if (named.length === MAX_NAMED)
            break;
        named.push(!removed
            ? `adds ${alone(added)}`
            : !added
                ? `drops ${alone(removed)}`
                : `${quoted(removed)} → ${quoted(added)}`);
    }
    return named.join(', ') + (words.size > named.length ? ` and ${words.size - named.length} more` : '');
}


/***/ }),

/***/ 59604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wr: () => (/* binding */ groupResults),
/* harmony export */   nz: () => (/* binding */ groupsHeadline),
/* harmony export */   tq: () => (/* binding */ groupNotes)
/* harmony export */ });
/* unused harmony export groupKey */
/* harmony import */ var _results_changes_contested_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19510);
/* harmony import */ var _results_same_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98766);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69454);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63506);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70182);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62867);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19056);
// The groups with which every report leads: each distinct change and each distinct other failure, once.







/**
 * What has failed comes first: new failures before known and quarantined ones, and among those the rarest first,
 * because that is where a regression is. Then come the changes that the run has written.
 */
const groupResults = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((results) => {
    const priorities = new _comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .Priorities */ .Vq(results);
    const failed = priorities.sort(results.tests.filter(({ status }) => status === 'failed'));
    const contested = (0,_results_changes_contested_js__WEBPACK_IMPORTED_MODULE_4__/* .contestedChanges */ .FB)(results.tests);
    const updated = results.tests.filter((test) => test.updated);
    const uses = (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .countUses */ .wP)([...new Set([...failed, ...updated])].filter(hasChange).map(filesOf));
    const alike = new Map();
    for (const test of failed.filter((each) => !hasChange(each))) {
        // A failure that is new here is no repeat of one that the baseline had.
        const key = priorities.of(test) + groupKey(test);
        if (!alike.get(key)?.push(test))
            alike.set(key, [test]);
    }
    const groups = [
        ...[...alike.values()].map((members) => ({
            kind: 'failure',
            members,
            title: members[0].failures[0]?.message ?? '',
            isContested: contested.has(members[0]),
        })),
        ...changes([...contested.keys()], uses).map((group) => {
            const [test] = group.members;
            const rival = contested.get(test);
            const passes = rival.status === 'passed';
            const wish = passes ? 'passes with the text as it is' : 'wants other text there';
            const isDoubtful = passes && (rival.leg === test.leg || rival.label !== test.label);
            return { kind: 'change', ...group, objection: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .localPlace */ .N$)(rival)} ${wish}`, isDoubtful };
        }),
        ...changesBeyond(updated, failed.filter((test) => !contested.has(test)), uses).map((group) => ({
            kind: 'change',
            ...group,
        })),
    ];
    const spreadOf = spreads(groups);
    groups.sort((a, b) => priorities.rank(a.members[0]) - priorities.rank(b.members[0]) || spreadOf(a) - spreadOf(b));
    return [...groups, ...changes(updated, uses).map((group) => ({ kind: 'written', ...group }))];
});
function filesOf({ change }) {
    return change?.files ?? [];
}
function changes(tests, uses) {
    return (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .groupChanges */ .tw)(tests.filter(hasChange), filesOf, uses);
}
/** A change that was just accepted is still a part of those that are left, which would otherwise look like its remains. */
function changesBeyond(updated, failed, uses) {
    const isFailed = new Set(failed);
    return changes([...failed, ...updated.filter((test) => !isFailed.has(test))], uses).flatMap((group) => {
        const [first, ...others] = group.members.filter((test) => isFailed.has(test));
        return first ? { ...group, members: [first, ...others] } : [];
    });
}
/**
 * The returned function says how common a group is. One renamed word fails the same pattern in many tests, each with
 * other output and so in a group of its own. Those count together, or they would all come before a regression.
 */
function spreads(groups) {
    const checkOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)(({ kind, members: [{ failures: [failure], },], }) => kind === 'failure' && failure?.source ? `${failure.source}\n${failure.message}` : undefined);
    const counts = new Map();
    for (const group of groups.filter(checkOf))
        counts.set(checkOf(group), (counts.get(checkOf(group)) ?? 0) + group.members.length);
    return (group) => counts.get(checkOf(group)) ?? group.members.length;
}
/** Failed tests with the same key are in one group, so a reporter can tell a repeat before the run has ended. */
function groupKey(test) {
    return test.change ? (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(test.change.files) : (0,_results_same_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .failureKey */ .W)(test);
}
/** It reads as in `2 changes and 1 other failure in 61 tests`. The groups are all written ones, or none is. */
function groupsHeadline(groups, more) {
    const failures = groups.filter(({ kind }) => kind === 'failure').length;
    const changes = groups.length - failures;
    const parts = [
        ...(changes > 0 ? [(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(changes, more ? 'more change' : 'change')] : []),
        ...(failures > 0 ? [(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(failures, `${changes > 0 ? 'other' : (more ?? 'distinct')} failure`)] : []),
    ];
    const tests = groups.reduce((sum, { members }) => sum + members.length, 0);
    const verb = groups[0]?.kind === 'written' ? ' written' : '';
    return `${parts.join(' and ')}${verb} in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(tests, 'test')}${groups.length > 1 && !more ? ', the rarest first' : ''}`;
}
/** These are whole sentences that a reader needs beside a group's example. */
function groupNotes(group) {
    if (group.kind === 'failure')
        return [];
    const { includes, objection, isDoubtful, members } = group;
    const partial = members.filter(({ change }) => change?.partial).length;
    const subject = (count) => members.length === 1 ? 'The test' : count === members.length ? 'These tests' : `${count} of these tests`;
    return [
        ...includes.map(({ id, title }) => `It also has change ${id}: ${title}.`),
        ...(objection
            ? [
                isDoubtful
                    ? `It may break another variant, because ${objection}.`
                    : `It cannot be accepted, because ${objection}.`,
            ]
            : []),
        ...(partial > 0 && !objection
            ? [
                `${subject(partial)} stopped at this change. Accepting it runs the rest, and leaves a test that wants more unchanged.`,
            ]
            : []),
    ];
}
function hasChange({ change }) {
    return change !== undefined;
}


/***/ }),

/***/ 81690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ shownFailure),
/* harmony export */   z: () => (/* binding */ shownPlace)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45998);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69454);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62867);
// Finds where a group's own change is in each of its tests. A transcript may first fail for a commoner one.



/** This is the failure of a member that the group's example is about, or else the member's first. */
function shownFailure(group, test = group.members[0]) {
    const { failures } = test;
    if (group.kind === 'failure' || failures.length < 2)
        return failures[0];
    const example = exampleFailure(group);
    if (!example || test === group.members[0])
        return example ?? failures[0];
    const wanted = [...replacedIn(example)];
    const hasThem = (failure) => {
        const own = replacedIn(failure);
        return wanted.every((key) => own.has(key));
    };
    return failures.find(hasThem) ?? failures[0];
}
/** This names a member and that failure's line, as seen from where txtest ran. */
function shownPlace(group, test) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, shownFailure(group, test)?.line);
}
const exampleFailure = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((group) => {
    // A hunk's line has the format's margin, which a failure's diff lacks.
    const bare = (row) => row.replace(/^(.)[\s>]*/, '$1');
    const wanted = changedRows(group.example().diff).map(bare);
    const { failures } = group.members[0];
    const having = (rows) => failures.find((failure) => {
        const own = new Set(changedRowsOf(failure).map(bare));
        return rows.every((row) => own.has(row));
    });
    // The same old line may become one thing under one command, and another under the next.
    const [first = ''] = wanted;
    const added = wanted.find((row) => row.startsWith('+')) ?? first;
    return having([first, added]) ?? having([first]) ?? failures[0];
});
const replacedIn = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((failure) => {
    const rows = changedRowsOf(failure);
    const side = (sign) => rows.flatMap((row) => (row.startsWith(sign) ? row.slice(1) : []));
    const lines = (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changedLines */ .MA)({ line: 1, removed: side('-'), added: side('+'), before: [], after: [] });
    return new Set(lines.flatMap(({ replacements }) => replacements.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementKey */ .id)));
});
function changedRowsOf({ evidence = [] }) {
    return evidence.flatMap(({ kind, text }) => (kind === 'diff' ? changedRows(text) : []));
}
function changedRows(diff) {
    return diff.match(/^[-+].*/gm) ?? [];
}


/***/ }),

/***/ 18407:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wv: () => (/* binding */ changesTitle),
  oZ: () => (/* binding */ diffReport),
  sL: () => (/* binding */ editsTitle),
  pu: () => (/* binding */ testsIn)
});

;// CONCATENATED MODULE: ./build/results/changes/test-diff.js
/** These are the ways in which a suite comes to test less, the gravest first. */
const LOSS_KINDS = [
    'removed-test',
    'excluded',
    'quarantined',
    'skipped',
    'removed-check',
    'weakened',
];

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/report/groups/changes.js + 2 modules
var changes = __webpack_require__(19056);
;// CONCATENATED MODULE: ./build/report/groups/test-diff.js
// What the reports of a comparison with a commit say, as plain data that a shard can hand to a merge.



const MAX_DETAIL = 240;
const LOSSES = {
    'removed-test': (count) => `${(0,util_text/* plural */.LS)(count, 'test')} removed`,
    excluded: (count) => `${(0,util_text/* plural */.LS)(count, 'test')} excluded`,
    quarantined: (count) => `${(0,util_text/* plural */.LS)(count, 'test')} quarantined`,
    skipped: (count) => (0,util_text/* plural */.LS)(count, 'new skip'),
    'removed-check': (count) => `${(0,util_text/* plural */.LS)(count, 'check')} removed`,
    weakened: (count) => `${(0,util_text/* plural */.LS)(count, 'check')} weakened`,
};
function diffReport(diff) {
    const list = (title, items) => items.length > 0 ? [{ title: title(items.length), items }] : [];
    const named = (files) => files.map((file) => ({ file }));
    const warnings = [
        ...LOSS_KINDS.flatMap((kind) => list(LOSSES[kind], diff.losses
            .filter((loss) => loss.kind === kind)
            .map(({ file, line, detail }) => ({ file, line, detail: detail && (0,util_text/* shorten */.ml)(detail, MAX_DETAIL) })))),
        ...list((count) => `${(0,util_text/* plural */.LS)(count, 'changed file or submodule', 'changed files or submodules')} not read`, named(diff.unread)),
    ];
    const ofTests = [
        ...list((count) => `${(0,util_text/* plural */.LS)(count, 'test')} added`, named(diff.added)),
        ...list((count) => `${(0,util_text/* plural */.LS)(count, 'test')} renamed`, diff.renamed.map(({ from, to }) => ({ file: to, detail: `was ${from}` }))),
    ];
    const [changes, edits] = [groupsOf(diff.changes), groupsOf(diff.edits)];
    const parts = [
        ...(changes.length > 0 ? [changesTitle(changes)] : []),
        ...warnings.map(({ title }) => title),
        ...(edits.length > 0 ? [editsTitle(edits)] : []),
        ...ofTests.map(({ title }) => title),
    ];
    const others = list((count) => `${(0,util_text/* plural */.LS)(count, 'other file')} changed`, named(diff.otherFiles));
    return { headline: parts.join(', '), warnings, changes, edits, background: [...ofTests, ...others] };
}
function changesTitle(groups) {
    return `${(0,util_text/* plural */.LS)(groups.length, 'change')} to expected text in ${(0,util_text/* plural */.LS)(testsIn(groups), 'test')}`;
}
function editsTitle(groups) {
    return `${(0,util_text/* plural */.LS)(groups.length, 'other edit')} in ${(0,util_text/* plural */.LS)(testsIn(groups), 'file')}`;
}
function testsIn(groups) {
    return groups.reduce((sum, { tests }) => sum + tests.length, 0);
}
function groupsOf(edited) {
    const isUnseen = ({ files }) => files.every(({ kind, hunks }) => kind === 'changed' && hunks.length === 0);
    return (0,changes/* groupChanges */.tw)(edited, ({ files }) => files).map((group) => ({
        id: group.id,
        title: isUnseen(group.members[0]) ? 'changes only line endings, the encoding or a secret' : group.title,
        tests: group.members.map(({ test }) => test),
        notes: group.includes.map(({ id, title }) => `It also has ${id}: ${title}.`),
        example: group.example(),
    }));
}


/***/ }),

/***/ 16945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LF: () => (/* binding */ testTextWithin),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   du: () => (/* binding */ boxLines),
/* harmony export */   e$: () => (/* binding */ isNoteworthy),
/* harmony export */   e5: () => (/* binding */ testText),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
/* unused harmony export closingText */
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57336);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63506);
/* harmony import */ var _repetitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52411);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62867);
// Results as text. All but the commands is a `#` comment, so a failure can be pasted into a shell.





const PLAIN = (0,picocolors__WEBPACK_IMPORTED_MODULE_0__.createColors)(false);
const MAX_RECAP = 20;
/** One line for the verdict, then the log if the test kept one, its warnings and its work directory. */
function testText(test, paint = PLAIN) {
    const lines = [headline(test, paint), ...new LogText(test, paint).lines()];
    for (const [index, earlier] of test.flaky ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .failedTries */ .zN)(test).entries() : []) {
        const [failure] = earlier.failures;
        lines.push(`# try ${index + 1} failed at ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, failure?.line)}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(failure?.message ?? '')}`);
        lines.push(...new LogText(earlier, paint).lines());
    }
    if (test.earlierTries && !test.flaky)
        lines.push(`# it failed all ${test.earlierTries.length + 1} tries`);
    for (const other of (0,_repetitions_js__WEBPACK_IMPORTED_MODULE_3__/* .otherFailures */ .c)(test))
        lines.push(`# ${other.title}:`, testText(other.test, paint));
    if (test.repeated)
        lines.push(`# ${(0,_repetitions_js__WEBPACK_IMPORTED_MODULE_3__/* .rateText */ .L)(test) ?? ''}`);
    for (const { line, message } of test.warnings) {
        lines.push(`# ${paint.yellow('warning')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, line)}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(message)}`);
    }
    if (test.updated)
        lines.push(`# updated ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)}`);
    // Another leg may be against the change, which only its group can tell.
    if (test.leg === undefined && test.failures.some((failure) => failure.updatable))
        lines.push(`# to accept this output: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .updateCommand */ .hi)(test)}`);
    if (test.workDir)
        lines.push(`# work directory: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(test.workDir)}`);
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
        Boolean(test.log ?? test.flaky ?? test.workDir ?? test.updated ?? test.repeated ?? test.quarantined));
}
/** What follows the groups at the end of a log: flaky tests, what was not tested, and the totals. */
function closingText(results, paint = PLAIN) {
    const lines = [];
    for (const test of results.tests.filter(({ flaky }) => flaky).slice(0, MAX_RECAP))
        lines.push(headline(test, paint));
    const untested = untestedWarnings(results, MAX_RECAP);
    for (const warning of untested)
        lines.push(`# ${paint.yellow('warning')} ${oneLine(warning)}`);
    for (const problem of results.problems)
        lines.push(`# ${paint.red('FAIL')} ${oneLine(problem)}`);
    const colour = !isGreen(results)
        ? paint.red
        : untested.length > 0 || results.tests.some(isQuarantinedFailure)
            ? paint.yellow
            : paint.green;
    return [...lines, `# ${colour(totals(results))} in ${elapsed(results)}`].join('\n');
}
function headline(test, paint, failure = test.failures[0]) {
    const reason = test.reason ? `: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(test.reason)}` : '';
    switch (test.status) {
        case 'passed':
            if (test.flaky)
                return `# ${paint.yellow('FLAKY')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .flakyNote */ .Ag)(test)}`;
            return `# ${paint.green('ok')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)} ${paint.dim(`(${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(test.durationMs)}${test.quarantined ? ', quarantined' : ''})`)}`;
        case 'skipped':
            return `# ${paint.yellow('skip')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)}${reason}`;
        case 'not-run':
            return `# ${paint.red('NOT RUN')} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test)}${reason}`;
        case 'failed':
            return failureLine(test, failure, paint);
    }
}
function failureLine(test, failure, paint) {
    const word = test.quarantined ? paint.yellow('QUARANTINED') : paint.red('FAIL');
    return `# ${paint.bold(`${word} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, failure?.line)}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(failure?.message ?? '')}`)}`;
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
        const titles = title ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(title).split('\n') : [];
        if (steps.length === 0) {
            this.out.push(`# ${this.paint.dim(`${titles[0] ?? ''} (${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(durationMs)})`)}`);
            return;
        }
        this.out.push(...prelude.map(_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN), ...titles.map((line) => `# ${this.paint.bold(line)}`));
        this.shown = [];
        for (const step of steps) {
            if (step.omittedBefore)
                this.out.push(`# … ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(step.omittedBefore, 'command')} left out …`);
            this.out.push(`# ${this.paint.cyan(`line ${step.line}:`)} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(step.source)}`);
            if (step.shell)
                this.out.push((0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(step.shell));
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
            this.out.push(`# ${this.paint.yellow('hint:')} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(hint)}`);
    }
    box(box) {
        this.shown.push(box);
        for (const line of boxLines(box, this.paint))
            this.out.push(line);
    }
}
function boxLines({ kind, title, text, footer }, { dim, red, green }) {
    if (kind === 'note')
        return [`# ${dim((0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(title))}`];
    const rows = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(text)
        .split('\n')
        .map((line) => {
        const colour = kind !== 'diff' ? String : line.startsWith('-') ? red : line.startsWith('+') ? green : String;
        return `# ${dim('│')} ${colour(line)}`;
    });
    return [`# ${dim('┌')} ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(title)}`, ...rows, `# ${dim('└')}${footer ? ` ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(footer)}` : ''}`];
}


/***/ }),

/***/ 34902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ pre),
/* harmony export */   Cw: () => (/* binding */ withoutMentions),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   YW: () => (/* binding */ Page),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   iK: () => (/* binding */ bulleted),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   pX: () => (/* binding */ MAX_ROWS),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63506);
// Markdown made of HTML blocks, in which escaped text can never turn into markup.

/** GitHub drops a whole summary if it passes 1 MiB. Masking may lengthen it a little. */
const MAX_BYTES = 1_000_000;
const MAX_ROWS = 50;
/** Blocks of HTML, within a size. */
class Page {
    maxBytes;
    blocks = [];
    bytes = 0;
    constructor(maxBytes = MAX_BYTES) {
        this.maxBytes = maxBytes;
    }
    /** False, and nothing is added, if the page would pass that share of its size. */
    add(block, share = 1) {
        const bytes = this.bytes + Buffer.byteLength(block) + 2;
        if (bytes > this.maxBytes * share)
            return false;
        this.bytes = bytes;
        this.blocks.push(block);
        return true;
    }
    list(items) {
        if (items.length > 0)
            this.add(bulleted(items));
    }
    /** Cells are HTML. A folded table shows only its title, until the reader opens it. */
    table(title, heads, rows, { maxRows = MAX_ROWS, isFolded = false, share = 1 } = {}) {
        if (rows.length === 0)
            return;
        const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
        const body = rows.slice(0, maxRows).map((cells) => row('td', cells));
        const more = rows.length > maxRows ? `<p>… and ${rows.length - maxRows} more.</p>` : '';
        const table = ['<table>', row('th', heads), ...body, `</table>${more}`].join('\n');
        this.add(isFolded ? details(title, table) : `${title && `<h3>${title}</h3>\n`}${table}`, share);
    }
    toString() {
        return this.blocks.map((block) => `${block}\n\n`).join('');
    }
}
function bulleted(items) {
    return `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
}
function details(summary, block) {
    return `<details><summary>${summary}</summary>\n\n${block}\n\n</details>`;
}
function link(url, html) {
    return `<a href="${text(url)}">${html}</a>`;
}
/** A block that starts with `<pre>` ends only at `</pre>`, so it may contain blank lines. */
function pre(content, language) {
    return `<pre lang="${language}">\n${escape((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(content))}\n</pre>`;
}
function code(content) {
    return `<code>${text(content)}</code>`;
}
function text(content) {
    return escape((0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(content));
}
function escape(content) {
    return content
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replaceAll('"', '&quot;');
}
/** In a comment, `@name` outside code would notify someone. Text is escaped, so every tag here is ours. */
function withoutMentions(markdown) {
    return markdown.replace(/<(pre|code|a)\b[^]*?<\/\1>|@(?=\w)/g, (match) => match === '@' ? '@\u200b' : match);
}


/***/ }),

/***/ 53941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GN: () => (/* binding */ joinedPatch),
/* harmony export */   X1: () => (/* binding */ patchedTests)
/* harmony export */ });
/* unused harmony export inOrder */
/* harmony import */ var _results_changes_contested_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19510);
/* harmony import */ var _results_changes_patch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17861);
// The patches of a run's tests, as one file for `git apply`.


/** The result has one test for each patch. Where tests or legs want different text in a file, no patch could serve them all. */
function patchedTests({ tests }) {
    const leftOut = new Set([...(0,_results_changes_contested_js__WEBPACK_IMPORTED_MODULE_1__/* .contestedChanges */ .FB)(tests).keys(), ...(0,_results_changes_contested_js__WEBPACK_IMPORTED_MODULE_1__/* .unjoinableChanges */ .Dm)(tests)]);
    const byPatch = new Map();
    for (const test of tests) {
        const { patch } = test;
        // A leg on Windows may want the same change in a file with other line endings.
        const key = patch?.replaceAll('\r\n', '\n') ?? '';
        const isBetter = !byPatch.has(key) || key === patch;
        if (patch && isBetter && !leftOut.has(test))
            byPatch.set(key, { ...test, patch });
    }
    return [...byPatch.values()];
}
/** The cases of one file get one patch between them, since theirs would not apply one after another. */
function joinedPatch(results) {
    const parts = new Map();
    for (const { patch, change } of patchedTests(results)) {
        if (!change)
            parts.set(patch, patch);
        for (const changed of change?.files ?? []) {
            const known = parts.get(changed.file);
            if (typeof known !== 'object')
                parts.set(changed.file, { ...changed, hunks: [...changed.hunks] });
            else
                for (const hunk of changed.hunks)
                    known.hunks.push(hunk);
        }
    }
    return [...parts.values()]
        .map((part) => (typeof part === 'string' ? part : (0,_results_changes_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .gitPatch */ .n)(inOrder(part))))
        .join('');
}
/** Tests that share a file have the same hunks for it. */
function inOrder(file) {
    const byLine = new Map(file.hunks.map((hunk) => [hunk.line, hunk]));
    return { ...file, hunks: [...byLine.values()].sort((a, b) => a.line - b.line) };
}


/***/ }),

/***/ 52411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ rateText),
/* harmony export */   c: () => (/* binding */ otherFailures)
/* harmony export */ });
/** These are the failures other than the test's own, the rarest first. */
function otherFailures(test) {
    const { id, file, path, label, leg, quarantined, source, excerpt, repeated } = test;
    const name = { id, file, path, label, leg, quarantined, source, excerpt };
    return (repeated?.distinct.slice(1) ?? []).map(({ count, repetition, ...tried }) => ({
        title: `${count} of them failed in another way, as repetition ${repetition} did`,
        test: { ...name, ...tried, status: 'failed', warnings: [] },
    }));
}
/** It reads as in `repetitions: 3 of 200 failed, 197 passed`. */
function rateText({ repeated }) {
    if (!repeated)
        return undefined;
    const { planned, passed, failed, skipped, notRun, distinct } = repeated;
    const unshown = failed - distinct.reduce((sum, { count }) => sum + count, 0);
    const ways = distinct.length > 1 ? ` in ${unshown > 0 ? 'more than ' : ''}${distinct.length} ways` : '';
    return [
        `repetitions: ${failed} of ${planned - notRun} failed${ways}${unshown > 0 ? ` (${unshown} not shown)` : ''}`,
        ...(passed > 0 ? [`${passed} passed`] : []),
        ...(skipped > 0 ? [`${skipped} skipped`] : []),
        ...(notRun > 0 ? [`${notRun} more not run`] : []),
    ].join(', ');
}


/***/ }),

/***/ 56854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IS: () => (/* binding */ shardOf),
/* harmony export */   Pt: () => (/* binding */ addLegs),
/* harmony export */   bX: () => (/* binding */ addShards)
/* harmony export */ });
/* harmony import */ var _results_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11356);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25852);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63506);
/* harmony import */ var _groups_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59604);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34902);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62867);
// The parts of a summary that only a merged run has.






const MAX_SHARDS = 256;
const MAX_UNFOLDED = 10;
function shardOf(results, test) {
    return results.shards?.find((shard) => ranOn(test, shard));
}
function ranOn(test, { index, leg = '' }) {
    return test.shard === index && (test.leg ?? leg) === leg;
}
/** For each test that failed somewhere, the legs on which it did and did not. */
function addLegs(page, results) {
    const { tests } = results;
    // The table may be cut, so the rarest come first here too.
    const failing = (0,_groups_index_js__WEBPACK_IMPORTED_MODULE_1__/* .groupResults */ .Wr)(results)
        .flatMap(({ members }) => members)
        .filter((test) => (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(test) && test.leg !== undefined);
    const runs = new Map(failing.map((test) => [(0,_results_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .idWithinLeg */ .Z)(test), []]));
    for (const test of tests)
        runs.get((0,_results_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .idWithinLeg */ .Z)(test))?.push(test);
    const rows = [...runs].map(([id, all]) => {
        const legs = (status) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(all.flatMap((test) => (test.status === status ? [test.leg] : [])).join(', '));
        return [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(id), legs('failed'), legs('passed')];
    });
    page.table('Failures by leg', ['Test', 'Fails on', 'Passes on'], rows, {
        isFolded: rows.length > MAX_UNFOLDED,
    });
}
function addShards(page, results) {
    const rows = (results.shards ?? []).map((shard) => [
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(`${shard.leg ?? ''} ${shard.index}/${shard.count}`.trim()),
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .totals */ .Sd)({ ...results, tests: results.tests.filter((test) => ranOn(test, shard)) }),
        (0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a3)(shard.durationMs),
        String(shard.attempt),
        shard.artifactUrl ? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(shard.artifactUrl, 'Download') : '',
    ]);
    page.table('Shards', ['Shard', 'Tests', 'Time', 'Attempt', 'Reports and bundle'], rows, {
        maxRows: MAX_SHARDS,
        isFolded: true,
    });
}


/***/ }),

/***/ 92995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ summaryMarkdown)
});

// EXTERNAL MODULE: ./build/results/fail-on.js
var fail_on = __webpack_require__(98499);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(25852);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/report/comparison.js
var comparison = __webpack_require__(70182);
// EXTERNAL MODULE: ./build/report/groups/accept-command.js
var accept_command = __webpack_require__(96618);
// EXTERNAL MODULE: ./build/report/groups/index.js
var report_groups = __webpack_require__(59604);
// EXTERNAL MODULE: ./build/report/groups/shown-failure.js
var shown_failure = __webpack_require__(81690);
// EXTERNAL MODULE: ./build/report/markdown.js
var report_markdown = __webpack_require__(34902);
// EXTERNAL MODULE: ./build/report/shards.js
var shards = __webpack_require__(56854);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(16945);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(62867);
;// CONCATENATED MODULE: ./build/report/test-markdown.js



const MAX_LOG = 16_000;
const DETAILED_PER_TEST = 5;
/** `lead` is given the heading of the first failure, and returns it with what the group adds. */
function failureBlocks(test, context, lead) {
    const detailed = test.failures.slice(0, DETAILED_PER_TEST).flatMap((failure, nth) => {
        const heading = `${fileLink(context, test, failure.line)}: ${(0,report_markdown/* text */.Qq)(failure.message)}`;
        const facts = failureFacts(test, failure, context);
        return [
            `<h3>${nth === 0 ? lead(heading) : heading}</h3>`,
            ...(facts.length > 0 ? [`<p>${facts.join('<br>')}</p>`] : []),
            ...(failure.evidence ?? []).flatMap(boxBlocks),
        ];
    });
    const others = test.failures.slice(DETAILED_PER_TEST);
    const listed = others
        .slice(0, report_markdown/* MAX_ROWS */.pX)
        .map(({ line, message }) => `<div>${fileLink(context, test, line)}: ${(0,report_markdown/* text */.Qq)(message)}</div>`);
    if (others.length > report_markdown/* MAX_ROWS */.pX)
        listed.push(`<div>… and ${others.length - report_markdown/* MAX_ROWS */.pX} more in this test.</div>`);
    return [...detailed, ...listed];
}
/** The log offers no command to accept the output, because only the test's group knows whether one would work. */
function logBlock(title, test) {
    const failures = test.failures.map((failure) => ({ ...failure, updatable: false }));
    return (0,report_markdown/* details */.zH)(title, (0,report_markdown/* pre */.AS)((0,log/* testTextWithin */.LF)({ ...test, failures }, MAX_LOG), 'shell'));
}
function failureFacts(test, failure, context) {
    const { source, expectedLine, hints = [] } = failure;
    return [
        ...(source ? [(0,report_markdown/* code */.aY)(source)] : []),
        ...(expectedLine ? [`First difference at ${fileLink(context, test, expectedLine)}`] : []),
        ...hints.map((hint) => `💡 ${(0,report_markdown/* text */.Qq)(hint)}`),
    ];
}
function boxBlocks(box) {
    const title = `<p>${(0,report_markdown/* code */.aY)(box.title)}</p>`;
    return box.kind === 'note' ? [title] : [title, (0,report_markdown/* pre */.AS)(box.text, box.kind === 'diff' ? 'diff' : 'text')];
}
function fileLink({ originOf }, test, line) {
    const label = (0,report_markdown/* code */.aY)((0,wording/* place */.ik)(test.file, line));
    const leg = (0,report_markdown/* text */.Qq)((0,wording/* labelOf */.Wy)(test)) + (test.leg === undefined ? '' : ` on ${(0,report_markdown/* text */.Qq)(test.leg)}`);
    const url = originOf?.(test).url;
    return (url ? (0,report_markdown/* link */.nf)(url + (line ? `#L${line}` : ''), label) : label) + leg;
}

;// CONCATENATED MODULE: ./build/report/group-markdown.js









/** A permalink is five times as long as a name, so only the first tests of a group have one. */
const [MAX_LINKED, MAX_NAMED] = [10, 200];
const MAX_CELL = 120;
const MARKS = { new: '🆕', unknown: '❌', known: '➖', quarantined: '🚧' };
/** This words the groups of one run, at each of the lengths that a page may have room for. */
class GroupMarkdown {
    results;
    context;
    priorities;
    constructor(results, context) {
        this.results = results;
        this.context = context;
        this.priorities = new comparison/* Priorities */.Vq(results);
    }
    /** The cells say what happened, in how many tests, and where first. */
    row(group) {
        const [example] = group.members;
        const id = group.kind === 'failure' ? '' : `${(0,report_markdown/* code */.aY)(group.id)} `;
        return [
            `${this.mark(group)} ${id}${(0,report_markdown/* text */.Qq)((0,util_text/* shorten */.ml)(group.title, MAX_CELL))}`,
            String(group.members.length),
            this.named(group, example, this.context),
        ];
    }
    line(group) {
        const [example, ...others] = group.members;
        const more = others.length > 0 ? ` and ${(0,util_text/* plural */.LS)(others.length, 'more test')}` : '';
        const id = group.kind === 'failure' ? '' : `change ${(0,report_markdown/* code */.aY)(group.id)}: `;
        return `${this.mark(group)} ${this.named(group, example, this.context)}${more}: ${id}${(0,report_markdown/* text */.Qq)(group.title)}`;
    }
    /** What was known to fail is folded. A brief block names only the first tests. */
    block(group, { isBrief = false } = {}) {
        const [example] = group.members;
        const bundleUrl = group.kind === 'written' ? undefined : (0,shards/* shardOf */.IS)(this.results, example)?.artifactUrl;
        const whole = [
            ...(group.kind === 'failure' ? this.failure(group) : this.change(group)),
            ...this.commands(group),
            ...this.tests(group, isBrief ? MAX_LINKED : MAX_NAMED),
            ...(bundleUrl ? [`<p>${(0,report_markdown/* link */.nf)(bundleUrl, 'Work directory')}</p>`] : []),
            ...(group.kind === 'written' ? [] : [logBlock('Log', example)]),
        ].join('\n\n');
        const isFolded = ['known', 'quarantined'].includes(this.priorities.of(example));
        return isFolded ? (0,report_markdown/* details */.zH)(this.line(group), whole) : whole;
    }
    failure(group) {
        const [example, ...others] = group.members;
        const count = others.length > 0 ? `, and the same in ${(0,util_text/* plural */.LS)(others.length, 'more test')}` : '';
        return failureBlocks(example, this.context, (heading) => `${this.mark(group)} ${heading}${this.note(example)}${count}`);
    }
    change(group) {
        const [example] = group.members;
        const failure = (0,shown_failure/* shownFailure */.O)(group);
        const { file, line, diff } = group.example();
        const count = (0,util_text/* plural */.LS)(group.members.length, 'test');
        const isOwnFile = file === example.file;
        const expected = `Expected text at ${isOwnFile ? fileLink(this.context, example, line) : (0,report_markdown/* code */.aY)((0,wording/* place */.ik)(file, line))}:`;
        const facts = [
            ...(failure
                ? [
                    `${this.named(group, example, this.context)}: ${(0,report_markdown/* text */.Qq)(failure.message)}`,
                    ...failureFacts(example, { ...failure, expectedLine: undefined }, this.context),
                ]
                : []),
            // In a transcript, the failing line is the expected text.
            ...(isOwnFile && line === failure?.line ? [] : [expected]),
        ];
        const notes = (0,report_groups/* groupNotes */.tq)(group).map(report_markdown/* text */.Qq);
        return [
            `<h3>${this.mark(group)} Change ${(0,report_markdown/* code */.aY)(group.id)} in ${count}: ${(0,report_markdown/* text */.Qq)(group.title)}</h3>`,
            `<p>${facts.join('<br>')}</p>`,
            ...(diff ? [(0,report_markdown/* pre */.AS)(diff, 'diff')] : []),
            ...(notes.length > 0 ? [`<p>${notes.join('<br>')}</p>`] : []),
        ];
    }
    commands(group) {
        const { artifact } = this.context;
        const command = (0,accept_command/* acceptCommand */.O)(group, this.results);
        if (!command)
            return [];
        if (group.kind === 'failure')
            return [`<p>To accept this test's output: ${(0,report_markdown/* code */.aY)(command)}</p>`];
        const ways = [`To accept this change: ${(0,report_markdown/* code */.aY)(command)}`];
        if (artifact && group.members.every(canBeReplayed)) {
            // A replay writes only to tests that it finds, so it needs the paths too.
            const words = (0,accept_command/* acceptWords */.K)(group, this.results) ?? [];
            const replay = (0,wording/* commandLine */.ay)('txtest', ['replay', artifact.fileName, ...words]);
            ways.push(`Or take CI's own output from ${(0,report_markdown/* link */.nf)(artifact.url, 'the artifact')}: ${(0,report_markdown/* code */.aY)(replay)}`);
        }
        return [`<p>${ways.join('<br>')}</p>`];
    }
    tests(group, limit) {
        const { members } = group;
        if (members.length === 1)
            return [];
        const names = members
            .slice(0, limit)
            .map((test, at) => this.named(group, test, at < MAX_LINKED ? this.context : {}));
        if (members.length > limit)
            names.push(`… and ${members.length - limit} more, in the reports.`);
        return [(0,report_markdown/* details */.zH)(`The ${members.length} tests`, `<p>${names.join('<br>')}</p>`)];
    }
    named(group, test, linker) {
        return fileLink(linker, test, (0,shown_failure/* shownFailure */.O)(group, test)?.line) + this.note(test);
    }
    note(test) {
        const note = this.priorities.note(test);
        return note && ` (${note})`;
    }
    mark({ kind, members }) {
        return kind === 'written' ? '✏️' : MARKS[this.priorities.of(members[0])];
    }
}
/** A replay runs nothing, so it needs the whole change, with its exact text, inside the repository. */
function canBeReplayed({ change }) {
    return change?.status === 'verified' && !change.redacted && !change.files.some(isOutside);
}
function isOutside({ file }) {
    return file.startsWith('../');
}

// EXTERNAL MODULE: ./build/report/groups/test-diff.js + 1 modules
var test_diff = __webpack_require__(18407);
;// CONCATENATED MODULE: ./build/report/diff-markdown.js
// What a pull request does to the tests, for the job summary and the comment.



const [MAX_ITEMS, MAX_IN_VIEW, MAX_GROUPS] = [50, 10, 20];
/** Each part may fill the page up to its share, so that a long one leaves room for the next. */
const SHARES = { warnings: 0.75, changes: 0.9, edits: 0.95 };
/** What does not fit is counted, and the headline counts everything. */
function addPullDiffs(page, diffs = []) {
    for (const diff of diffs) {
        if (diff.kind === 'unknown')
            page.add(`<p>⚠️ <b>The tests were not compared with the base branch,</b> because ${(0,report_markdown/* text */.Qq)(diff.reason)}.</p>`);
        else if (diff.report.headline)
            addReport(page, diff.report, `txtest diff ${diff.base.slice(0, 12)}`);
    }
}
function addReport(page, report, command) {
    const { headline, warnings, changes, edits, background } = report;
    page.add(`<h3>What this pull request does to the tests</h3>\n<p>${(0,report_markdown/* text */.Qq)(headline)}. To see all of it: ${(0,report_markdown/* code */.aY)(command)}</p>`);
    for (const list of warnings) {
        const title = `⚠️ <b>${(0,report_markdown/* text */.Qq)(list.title)}</b>`;
        const block = list.items.length > MAX_IN_VIEW ? (0,report_markdown/* details */.zH)(title, itemsOf(list)) : `<p>${title}</p>${itemsOf(list)}`;
        if (!page.add(block, SHARES.warnings))
            page.add(`<p>${title}</p>`);
    }
    if (changes.length > 1)
        page.add(`<p><b>${(0,test_diff/* changesTitle */.wv)(changes)}, the rarest first</b></p>`);
    const shown = addWhileRoom(changes, (group) => page.add(groupBlock('Change', 'test', group), SHARES.changes));
    if (shown < changes.length)
        page.add(restOf('change', 'test', changes.slice(shown)));
    for (let count = Math.min(edits.length, MAX_GROUPS); edits.length > 0; count >>= 1) {
        const blocks = edits.slice(0, count).map((group) => groupBlock('Edit', 'file', group));
        if (count < edits.length)
            blocks.push(restOf('edit', 'file', edits.slice(count)));
        if (page.add((0,report_markdown/* details */.zH)((0,test_diff/* editsTitle */.sL)(edits), blocks.join('\n\n')), SHARES.edits) || count === 0)
            break;
    }
    for (const list of background)
        page.add((0,report_markdown/* details */.zH)((0,report_markdown/* text */.Qq)(list.title), itemsOf(list)), SHARES.edits);
}
function addWhileRoom(groups, add) {
    const stop = groups.findIndex((group, at) => at === MAX_GROUPS || !add(group));
    return stop < 0 ? groups.length : stop;
}
function groupBlock(noun, unit, { id, title, tests, notes, example }) {
    const where = `${tests.length > 1 ? 'as in' : 'in'} ${(0,report_markdown/* code */.aY)(`${example.file}:${example.line}`)}`;
    return [
        `<p><b>${noun} ${(0,report_markdown/* code */.aY)(id)} in ${(0,util_text/* plural */.LS)(tests.length, unit)}:</b> ${(0,report_markdown/* code */.aY)(title)}, ${where}</p>`,
        ...(example.diff ? [(0,report_markdown/* pre */.AS)(example.diff, 'diff')] : []),
        ...notes.map((note) => `<p>${(0,report_markdown/* code */.aY)(note)}</p>`),
        ...(tests.length > 1
            ? [(0,report_markdown/* details */.zH)(`The ${(0,util_text/* plural */.LS)(tests.length, unit)}`, itemsOf({ items: tests.map((file) => ({ file })) }))]
            : []),
    ].join('\n\n');
}
function restOf(noun, unit, groups) {
    return `<p>… and ${(0,util_text/* plural */.LS)(groups.length, `more ${noun}`)} in ${(0,util_text/* plural */.LS)((0,test_diff/* testsIn */.pu)(groups), unit)}.</p>`;
}
function itemsOf({ items }) {
    const rows = items
        .slice(0, MAX_ITEMS)
        .map(({ file, line, detail }) => (0,report_markdown/* code */.aY)(line ? `${file}:${line}` : file) + (detail ? `: ${(0,report_markdown/* code */.aY)(detail)}` : ''));
    return (0,report_markdown/* bulleted */.iK)(items.length > MAX_ITEMS ? [...rows, `… and ${items.length - MAX_ITEMS} more`] : rows);
}

// EXTERNAL MODULE: ./build/report/patch.js
var report_patch = __webpack_require__(53941);
;// CONCATENATED MODULE: ./build/report/summary.js
// The job summary of a run: its groups first, within GitHub's limit on its size.












/** Groups are given in full up to this share of the page, and then as one line each up to the next. */
const DETAIL_SHARE = 0.6;
const LIST_SHARE = 0.85;
const MAX_PATCH = { bytes: 20_000, tests: 10 };
const SLOWEST = 10;
/** Fewer groups than `from` are as quickly read as a table of them. */
const OVERVIEW = { from: 3, rows: 10, share: 0.3 };
/** The first screen has the rarest change or failure, and whether it is new. What a reviewer seldom needs is folded. */
function summaryMarkdown(results, context) {
    const page = new report_markdown/* Page */.YW(context.maxBytes);
    const mark = !(0,verdict/* isGreen */.gf)(results) ? '❌' : (0,fail_on/* allSkippedLegs */.L3)(results).length > 0 ? '⚠️' : '✅';
    page.add(`<h2>${mark} ${(0,report_markdown/* text */.Qq)(context.title)}: ${(0,wording/* totals */.Sd)(results)}</h2>`);
    const compared = (0,comparison/* comparisonHeadline */.Se)(results);
    if (compared)
        page.add(`<p><b>${(0,report_markdown/* text */.Qq)(compared)}</b></p>`);
    const links = [...context.links, ...(context.otherLinks ?? [])].map(({ text: label, url }) => (0,report_markdown/* link */.nf)(url, (0,report_markdown/* text */.Qq)(label)));
    page.add(`<p>${[(0,wording/* elapsed */.vk)(results), ...links].join(' · ')}</p>`);
    page.list(results.problems.slice(0, report_markdown/* MAX_ROWS */.pX).map((problem) => `❌ ${(0,report_markdown/* text */.Qq)(problem)}`));
    page.list([...(0,wording/* untestedWarnings */.Eq)(results, report_markdown/* MAX_ROWS */.pX), ...context.notes].map((note) => `⚠️ ${(0,report_markdown/* text */.Qq)(note)}`));
    const groups = (0,report_groups/* groupResults */.Wr)(results);
    const markdown = new GroupMarkdown(results, context);
    addDifferences(page, results, true);
    addGroups(page, groups.filter(({ kind }) => kind !== 'written'), markdown);
    addGroups(page, groups.filter(({ kind }) => kind === 'written'), markdown);
    (0,shards/* addLegs */.Pt)(page, results);
    addPullDiffs(page, context.diffs);
    addRemarks(page, results, context);
    addDifferences(page, results, false);
    addBackground(page, results, context);
    addPatch(page, results, context);
    return page.toString();
}
function addGroups(page, groups, markdown) {
    if (groups.length > 1 || groups[0]?.kind === 'written')
        page.add(`<p><b>${(0,report_groups/* groupsHeadline */.nz)(groups)}</b></p>`);
    if (groups.length >= OVERVIEW.from) {
        const rows = groups.map((group) => markdown.row(group));
        page.table('', ['What happened', 'Tests', 'Example'], rows, {
            maxRows: OVERVIEW.rows,
            share: OVERVIEW.share,
        });
    }
    const detailed = groups.findIndex((group) => !page.add(markdown.block(group), DETAIL_SHARE) &&
        !page.add(markdown.block(group, { isBrief: true }), DETAIL_SHARE));
    if (detailed < 0)
        return;
    const rest = groups.slice(detailed);
    page.add(`<h3>${(0,report_groups/* groupsHeadline */.nz)(rest, 'more')}</h3>`);
    const listed = rest.findIndex((group) => !page.add(`<div>${markdown.line(group)}</div>`, LIST_SHARE));
    if (listed >= 0)
        page.add(`<p>… and ${(0,report_groups/* groupsHeadline */.nz)(rest.slice(listed), 'more')}, in the reports.</p>`);
}
/** Either the differences from the baseline by which the suite tests less, which stay in view, or the others. */
function addDifferences(page, results, shrinks) {
    for (const { title, tests } of (0,comparison/* baselineDifferences */.GV)(results).filter((group) => group.shrinks === shrinks)) {
        const items = tests.slice(0, report_markdown/* MAX_ROWS */.pX).map(({ id, note }) => (0,report_markdown/* code */.aY)(id) + (note ? `: ${(0,report_markdown/* text */.Qq)(note)}` : ''));
        if (tests.length > report_markdown/* MAX_ROWS */.pX)
            items.push(`… and ${tests.length - report_markdown/* MAX_ROWS */.pX} more`);
        const isInView = shrinks && tests.length <= OVERVIEW.rows;
        const heading = shrinks ? `⚠️ <b>${title}</b>` : title;
        if (!page.add(isInView ? `<p>${heading}</p>${(0,report_markdown/* bulleted */.iK)(items)}` : (0,report_markdown/* details */.zH)(heading, (0,report_markdown/* bulleted */.iK)(items)), shrinks ? DETAIL_SHARE : 1))
            page.add(`<p>${heading}</p>`);
    }
}
/** What did not fail, and yet needs someone's attention. */
function addRemarks(page, { tests }, context) {
    const where = (test, line) => fileLink(context, test, line);
    const flaky = tests.filter((test) => test.flaky);
    if (flaky.length > 0)
        page.add(`<h3>${(0,util_text/* plural */.LS)(flaky.length, 'flaky test')}</h3>`);
    for (const test of flaky.slice(0, report_markdown/* MAX_ROWS */.pX)) {
        const failure = test.earlierTries?.[0]?.failures[0];
        const title = `${where(test, failure?.line)} ${(0,wording/* flakyNote */.Ag)(test)}: ${(0,report_markdown/* text */.Qq)(failure?.message ?? '')}`;
        page.add(logBlock(title, test), LIST_SHARE);
    }
    // A change that is too large to record is in no group.
    page.table('Updated', ['Test'], tests.filter((test) => test.updated && !test.change).map((test) => [where(test)]));
    page.table('Not run', ['Test', 'Reason'], reasonRows(tests, 'not-run', context));
    const warnings = tests.flatMap((test) => test.warnings.map(({ line, message }) => [where(test, line), (0,report_markdown/* text */.Qq)(message)]));
    page.table('Warnings', ['Line', 'Warning'], warnings);
}
function addBackground(page, results, context) {
    const { tests } = results;
    const folded = { isFolded: true };
    const quarantined = tests
        .filter((test) => test.quarantined)
        .map((test) => [fileLink(context, test), test.status]);
    page.table(`Quarantined (${quarantined.length})`, ['Test', 'Status'], quarantined, folded);
    const skipped = reasonRows(tests, 'skipped', context);
    page.table(`Skipped (${skipped.length})`, ['Test', 'Reason'], skipped, folded);
    (0,shards/* addShards */.bX)(page, results);
    const slowest = tests
        .filter(({ status }) => status === 'passed' || status === 'failed')
        .sort((a, b) => b.durationMs - a.durationMs)
        .slice(0, SLOWEST)
        .map((test) => [fileLink(context, test), (0,util_text/* formatDuration */.a3)(test.durationMs)]);
    page.table('Slowest tests', ['Test', 'Time'], slowest, folded);
}
function reasonRows(tests, status, context) {
    return tests
        .filter((test) => test.status === status)
        .map((test) => [fileLink(context, test), (0,report_markdown/* text */.Qq)(test.reason ?? '')]);
}
/**
 * The patch would accept a regression with the rest, so it comes last and is folded. Its text is shown only if copying
 * it from the page gives the same bytes.
 */
function addPatch(page, results, { artifact }) {
    const count = (0,report_patch/* patchedTests */.X1)(results).length;
    if (count === 0)
        return;
    const title = `The patch for ${(0,util_text/* plural */.LS)(count, 'test')}`;
    const advice = `<p>It accepts all their new output, right or wrong. Once you have read every change, run ${(0,report_markdown/* code */.aY)('git apply update.patch')}${artifact ? ', from the artifact,' : ''} in the repository's root.</p>`;
    const patch = count <= MAX_PATCH.tests ? (0,report_patch/* joinedPatch */.GN)(results) : '';
    const isShown = patch !== '' && patch.length <= MAX_PATCH.bytes && (0,util_text/* visible */.RK)(patch) === patch;
    if (!isShown || !page.add((0,report_markdown/* details */.zH)(title, `${advice}\n\n${(0,report_markdown/* pre */.AS)(patch.slice(0, -1), 'diff')}`)))
        page.add((0,report_markdown/* details */.zH)(title, advice));
}


/***/ }),

/***/ 62867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ leftOutWarnings),
/* harmony export */   Ag: () => (/* binding */ flakyNote),
/* harmony export */   C1: () => (/* binding */ localFile),
/* harmony export */   Eq: () => (/* binding */ untestedWarnings),
/* harmony export */   N$: () => (/* binding */ localPlace),
/* harmony export */   Sd: () => (/* binding */ totals),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   ay: () => (/* binding */ commandLine),
/* harmony export */   dO: () => (/* binding */ pathArgument),
/* harmony export */   hi: () => (/* binding */ updateCommand),
/* harmony export */   ik: () => (/* binding */ place),
/* harmony export */   vk: () => (/* binding */ elapsed),
/* harmony export */   zN: () => (/* binding */ failedTries)
/* harmony export */ });
/* harmony import */ var _results_fail_on_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98499);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25852);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59054);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63506);
// Phrases that several reports share.




/** As in `3 passed, 1 failed, 2 skipped`. */
function totals(results) {
    const counts = (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .countByStatus */ .x7)(results.tests);
    const flaky = (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .countFlaky */ .Hd)(results.tests);
    const updated = results.tests.filter((test) => test.updated).length;
    const quarantined = results.tests.filter((test) => test.quarantined && test.status === 'passed').length;
    const remarks = [
        flaky > 0 && `${flaky} flaky`,
        updated > 0 && `${updated} updated`,
        quarantined > 0 && `${quarantined} quarantined`,
    ]
        .filter(Boolean)
        .join(', ');
    const parts = [`${counts.passed} passed${remarks && ` (${remarks})`}`, `${counts.failed} failed`];
    const failedInQuarantine = results.tests.filter(_results_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .isQuarantinedFailure */ .bo).length;
    if (failedInQuarantine > 0)
        parts.push(`${failedInQuarantine} failed in quarantine`);
    if (counts.skipped > 0)
        parts.push(`${counts.skipped} skipped`);
    if (counts['not-run'] > 0)
        parts.push(`${counts['not-run']} not run`);
    const warnings = results.tests.reduce((sum, test) => sum + test.warnings.length, 0);
    if (warnings > 0)
        parts.push((0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(warnings, 'warning'));
    return parts.join(', ');
}
/** What a run did not test, the gravest first. */
function untestedWarnings(results, limit) {
    const skipped = (0,_results_fail_on_js__WEBPACK_IMPORTED_MODULE_2__/* .allSkippedLegs */ .L3)(results).filter((leg) => !results.problems.includes((0,_results_fail_on_js__WEBPACK_IMPORTED_MODULE_2__/* .allSkippedProblem */ .dx)(leg)));
    return [...skipped.map(_results_fail_on_js__WEBPACK_IMPORTED_MODULE_2__/* .allSkippedText */ .jM), ...leftOutWarnings(results.leftOut ?? [], limit)];
}
/** At most `limit` lines, of which the last may stand for the rest. */
function leftOutWarnings(leftOut, limit = Infinity) {
    const shown = leftOut.length > limit ? leftOut.slice(0, limit - 1) : leftOut;
    const rest = leftOut.slice(shown.length).map(({ path }) => path);
    return [
        ...shown.map(({ path, reason }) => `${path} is left out: ${reason}. If that is meant, add ${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .shellQuote */ .ZL)(`!${path}`)} to paths`),
        ...(rest.length > 0 ? [`${rest.length} more paths are left out: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(rest)}`] : []),
    ];
}
function elapsed(results) {
    const wall = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(results.durationMs);
    if (!results.shards)
        return wall;
    const summed = results.shards.reduce((sum, shard) => sum + shard.durationMs, 0);
    return `${wall} of wall time, ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(summed)} summed over ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(results.shards.length, 'shard')}`;
}
/** The test's file as seen from where txtest ran, so that a terminal can open it. */
function localPlace(test, line) {
    return (place(test.path ?? test.file, line) +
        labelOf(test) +
        (test.leg === undefined ? '' : ` [${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(test.leg)}]`));
}
/** This turns a path from the repository's root into one from where txtest ran, as `test` shows the way. */
function localFile({ file: own, path = own }, file) {
    if (file === own || path === own)
        return file === own ? path : file;
    const [from, to] = [own.split('/').slice(0, -1), file.split('/')];
    const shared = from.findIndex((name, at) => name !== to[at]);
    const local = path.split('/').slice(0, -1);
    for (let up = shared < 0 ? 0 : from.length - shared; up > 0; up--)
        if (local.length > 0 && local.at(-1) !== '..')
            local.pop();
        else
            local.push('..');
    return [...local, ...to.slice(shared < 0 ? from.length : shared)].join('/');
}
function labelOf({ label }) {
    return label ? ` (${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(label)})` : '';
}
function place(file, line) {
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(line === undefined ? file : `${file}:${line}`);
}
function updateCommand(test, program = 'txtest') {
    return commandLine(program, ['--update', pathArgument(test), ...(test.flags ?? [])]);
}
function pathArgument({ path, file }) {
    return (path ?? file).replace(/^[-!]/, './$&');
}
/** For a POSIX shell, which is to expand a word of the form `V=${V?}`. */
function commandLine(program, words) {
    const quote = (word) => (/^(\w+)=\$\{\1\?\}$/.test(word) ? `"${word}"` : (0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .shellQuote */ .ZL)(word));
    return `${program} ${words.map(quote).join(' ')}`;
}
/** Each earlier try, as a failed test of its own. */
function failedTries(test) {
    const { id, file, path, label, leg, quarantined } = test;
    return (test.earlierTries ?? []).map((earlier) => ({
        id,
        file,
        path,
        label,
        leg,
        quarantined,
        status: 'failed',
        warnings: [],
        ...earlier,
    }));
}
function flakyNote(test) {
    return `passed only on try ${(test.earlierTries?.length ?? 0) + 1}`;
}


/***/ }),

/***/ 6858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ alignItems)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61318);
// Aligns two lists of lines or words. Of alignments that are equally short, it takes one that replaces in place.

/**
 * A plain diff reads `old new` → `new new` as a word dropped and another added, which would make a rename depend on
 * its neighbours. The result is undefined beyond `maxEdits`.
 */
function alignItems(old, fresh, maxEdits) {
    const most = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === fresh[head])
        head++;
    while (tail < most - head && old.at(-1 - tail) === fresh.at(-1 - tail))
        tail++;
    const [left, right] = [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
    const runs = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(left, right, { maxEditLength: maxEdits });
    if (!runs)
        return undefined;
    const inPlace = left.length === right.length
        ? left.flatMap((item, at) => item === right[at]
            ? [kept(1)]
            : [
                { added: false, removed: true, count: 1 },
                { added: true, removed: false, count: 1 },
            ])
        : runs;
    return [kept(head), ...(editsOf(inPlace) <= editsOf(runs) ? inPlace : runs), kept(tail)];
}
function kept(count) {
    return { added: false, removed: false, count };
}
function editsOf(runs) {
    return runs.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);
}


/***/ }),

/***/ 19510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ unjoinableChanges),
/* harmony export */   FB: () => (/* binding */ contestedChanges)
/* harmony export */ });
/* unused harmony export partOf */
/** This is the part of its file that a test owns. Its variants and legs have the same part. */
function partOf({ file, caseDigest, label = '' }) {
    return caseDigest === undefined ? file : `${file}\0${/line \d+$/.exec(label)?.[0] ?? caseDigest}`;
}
/** The result says, for each such test, which test is against its change. */
function contestedChanges(tests) {
    const wishes = new Map(tests.filter(wantsChange).map((test) => [test, wishesOf(test)]));
    if (wishes.size === 0)
        return new Map();
    const [passing, overlapping] = [passingRivals(tests, wishes), overlappingRivals(wishes)];
    const contested = new Map();
    for (const test of wishes.keys()) {
        const rival = overlapping.get(test) ?? passing.get(test);
        if (rival)
            contested.set(test, rival);
    }
    return contested;
}
/**
 * Each of these changes may be right alone, but together they would make a text that no test gave. They are different
 * changes to one file of expected text, or to one variant on different legs.
 */
function unjoinableChanges(tests) {
    const whole = (test) => (test.change?.files ?? []).map((changed) => wholePart(changed.file === test.file ? `${partOf(test)}\0${test.label ?? ''}` : changed.file, textOf(changed)));
    return new Set(overlappingRivals(new Map(tests.filter(wantsChange).map((test) => [test, whole(test)]))).keys());
}
function wantsChange({ status, change, patch }) {
    return status === 'failed' && (change ?? patch) !== undefined;
}
function passingRivals(tests, wishes) {
    const passing = new Map();
    for (const test of tests.filter(({ status }) => status === 'passed'))
        if (!passing.get(partOf(test))?.push(test))
            passing.set(partOf(test), [test]);
    const keyOf = (own) => JSON.stringify(own);
    // A verified change has been tried against the variants of its leg.
    const triedOn = new Map();
    for (const [{ change, leg }, own] of wishes)
        if (change?.status === 'verified')
            triedOn.set(keyOf(own), (triedOn.get(keyOf(own)) ?? new Set()).add(leg));
    const rivals = new Map();
    for (const [test, own] of wishes) {
        const tried = triedOn.get(keyOf(own));
        // Two suites of one leg may compare a test with different files.
        const isInOwnFile = own.some(({ part }) => part === partOf(test));
        const others = passing.get(partOf(test)) ?? [];
        const rival = others.find(({ leg, label }) => leg !== test.leg && label === test.label) ??
            others.find(({ leg }) => !tried?.has(leg) && (leg !== test.leg || isInOwnFile));
        if (rival)
            rivals.set(test, rival);
    }
    return rivals;
}
function overlappingRivals(wishes) {
    const parts = new Map();
    for (const [test, own] of wishes)
        for (const wish of own) {
            const byText = parts.get(wish.part) ?? new Map();
            if (!byText.get(wish.text)?.tests.push(test))
                byText.set(wish.text, { ...wish, tests: [test] });
            parts.set(wish.part, byText);
        }
    const rivals = new Map();
    for (const byText of parts.values()) {
        const against = new Map();
        let furthest;
        for (const wish of [...byText.values()].sort((a, b) => a.start - b.start)) {
            if (furthest && wish.start < furthest.end)
                against.set(wish, furthest).set(furthest, wish);
            if (!furthest || wish.end > furthest.end)
                furthest = wish;
        }
        for (const [{ tests }, other] of against)
            for (const test of tests) {
                const rival = other.tests.find((each) => each !== test);
                if (rival)
                    rivals.set(test, rival);
            }
    }
    return rivals;
}
/** The results of early releases have only a patch. */
function wishesOf(test) {
    const { change, patch = '', patchedFiles = [] } = test;
    const partFor = (file) => (file === test.file ? partOf(test) : file);
    if (!change)
        return [test.file, ...patchedFiles].map((file) => wholePart(partFor(file), patch));
    return change.files.flatMap((changed) => {
        const part = partFor(changed.file);
        if (changed.kind !== 'changed')
            return wholePart(part, textOf(changed));
        // An insertion takes up the line before which it goes, since two hunks that start on one line have no order.
        return changed.hunks.map((hunk) => ({
            part,
            start: hunk.line,
            end: hunk.line + Math.max(1, hunk.removed.length),
            text: textOf({ ...changed, hunks: [hunk] }),
        }));
    });
}
function wholePart(part, text) {
    return { part, start: 0, end: Infinity, text };
}
/** It is the same whatever the line endings of a leg. */
function textOf({ kind, hunks }) {
    const edits = hunks.map(({ line, removed, added }) => [line, removed.length, added]);
    return JSON.stringify([kind, edits]).replaceAll('\\r\\n"', '\\n"');
}


/***/ }),

/***/ 22489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ replacedWords)
/* harmony export */ });
/* harmony import */ var _align_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6858);
// Finds the words by which one line becomes another, so that the result does not depend on what surrounds them.

const [MAX_EDITS, MAX_LINE] = [100, 20_000];
/** These scripts put no space between words, so each character counts as one. */
const UNSPACED = String.raw `[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
/** A dot between digits is part of the word, or a total that goes from 3 to 4 would hide behind version 1.2.4. */
const LETTERS = String.raw `(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}_]|(?<=\d)\.(?=\d))+`;
/** The last letter of a colour code, raw or escaped, is no part of the word after it. */
const CODE = String.raw `(?:\x1b|\\x1b|\\u001b)\[[\d;]*[A-Za-z]|\\x[\da-f]{2}`;
const ESCAPE = /\\[nrt]/g;
/** The last match is the space at the end of the line. */
const wordPattern = (codes) => new RegExp(String.raw `(\s*)(${codes}|${LETTERS}|\S|$)`, 'gu');
const [WORD, WORD_OR_ESCAPE] = [wordPattern(CODE), wordPattern(`${CODE}|${ESCAPE.source}`)];
function replacedWords(oldLine, newLine) {
    if (oldLine.length + newLine.length > MAX_LINE)
        return [[oldLine, newLine]];
    // A `\t` that only one line has may be the start of a name in a Windows path.
    const hasEscapes = String(oldLine.match(ESCAPE)) === String(newLine.match(ESCAPE));
    const pattern = hasEscapes ? WORD_OR_ESCAPE : WORD;
    const [old, fresh] = [split(oldLine, pattern), split(newLine, pattern)];
    const texts = (words) => words.map(({ text }) => text);
    const runs = (0,_align_js__WEBPACK_IMPORTED_MODULE_0__/* .alignItems */ .m)(texts(old), texts(fresh), MAX_EDITS);
    if (!runs)
        return [[oldLine, newLine]];
    const found = [];
    let [o, n, keptO, keptN] = [0, 0, 0, 0];
    for (const { added, removed, count } of runs) {
        if (removed)
            o += count;
        else if (added)
            n += count;
        else
            for (let left = count; left > 0; left--) {
                found.push(...between(old.slice(keptO, ++o), fresh.slice(keptN, ++n)));
                [keptO, keptN] = [o, n];
            }
    }
    return found;
}
function split(line, pattern) {
    const words = [...line.matchAll(pattern)].map(({ 1: space = '', 2: text = '', index }) => ({
        space,
        text,
        column: index + space.length,
    }));
    return words.slice(0, words.findIndex(({ text }) => text === '') + 1);
}
/** Both lists end in a word that has stayed, whose space may have changed. */
function between(old, fresh) {
    if (old.length === fresh.length)
        return old.flatMap((word, at) => {
            const other = fresh[at] ?? word;
            const spaces = respaced(word, other);
            return word.text === other.text ? spaces : [...spaces, [word.text, other.text]];
        });
    const inner = (words) => words
        .slice(0, -1)
        .map(({ space, text }, at) => (at === 0 ? text : space + text))
        .join('');
    const [first, last] = [0, -1].map((at) => [old.at(at), fresh.at(at)]);
    const words = [inner(old), inner(fresh)];
    const edges = [first, last].filter(([a, b]) => a.space !== b.space && !isPadding(a, b));
    // Words that come or go have the line's old space on one side, and on the other one space or none.
    const own = edges.length === 1 ? edges[0]?.[old.length === 1 ? 1 : 0].space : undefined;
    if ((old.length === 1 || fresh.length === 1) && (own === '' || own === ' '))
        return [words];
    return [words, ...edges.map(([a, b]) => [a.space, b.space])];
}
/** A gap between words that grows or shrinks by the same amount is the same change, however wide it was. */
function respaced(old, fresh) {
    if (old.space === fresh.space || isPadding(old, fresh))
        return [];
    const isGap = isSpaces(old) && isSpaces(fresh) && old.column > old.space.length;
    const shared = isGap ? Math.min(old.space.length, fresh.space.length) - 1 : 0;
    return [[old.space.slice(shared), fresh.space.slice(shared)]];
}
/** Spaces that keep a word's start or end in its column only make up for another word's new length. */
function isPadding(old, fresh) {
    const end = ({ column, text }) => column + text.length;
    return isSpaces(old) && isSpaces(fresh) && (old.column === fresh.column || end(old) === end(fresh));
}
function isSpaces({ space }) {
    return /^ +$/.test(space);
}


/***/ }),

/***/ 17861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ suggestedEdits),
/* harmony export */   n: () => (/* binding */ gitPatch)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Writes a change as `git apply` takes it, and as the suggestions of a review.

/** The hunks are in order. They may come from several changes to the same old content. */
function gitPatch({ file, kind, hunks }) {
    const [a, b] = [gitPath(`a/${file}`), gitPath(`b/${file}`)];
    const body = hunksText(hunks);
    const mode = kind === 'changed' ? '' : `${kind} file mode 100644\n`;
    const names = `--- ${kind === 'new' ? '/dev/null' : a}\n+++ ${kind === 'deleted' ? '/dev/null' : b}\n`;
    return `diff --git ${a} ${b}\n${mode}${body && names}${body}`;
}
/** A suggestion must replace something, so an insertion takes in the line before it, or at the start the one after. */
function suggestedEdits({ hunks }) {
    const bare = (lines) => lines.map((line) => line.replace(/\r?\n$/, ''));
    return hunks.map(({ line, removed, added, before, after }) => {
        const above = removed.length > 0 ? [] : before.slice(-1);
        const below = removed.length + above.length > 0 ? [] : after.slice(0, 1);
        const around = (lines) => bare([...above, ...lines, ...below]);
        return { line: line - above.length, removed: around(removed), added: around(added) };
    });
}
function hunksText(hunks) {
    // Only a file's last line can lack its newline.
    const rows = (sign, lines) => lines.length === 0
        ? ''
        : sign + lines.join(sign) + (lines.at(-1)?.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
    const range = (start, count) => `${count === 0 ? start - 1 : start},${count}`;
    let [text, body] = ['', ''];
    /** The line on which the patch's hunk starts, and how many lines the file has gained before it and so far. */
    let [start, gainedBefore, gained] = [0, 0, 0];
    for (const [index, { line, removed, added, before, after }] of hunks.entries()) {
        if (body === '')
            [start, gainedBefore, body] = [line - before.length, gained, rows(' ', before)];
        body += rows('-', removed) + rows('+', added);
        gained += added.length - removed.length;
        const [end, next] = [line + removed.length, hunks[index + 1]];
        const gap = next ? next.line - end : Infinity;
        if (next && gap <= after.length + next.before.length) {
            const rest = next.before.slice(next.before.length - Math.max(0, gap - after.length));
            body += rows(' ', [...after.slice(0, gap), ...rest]);
            continue;
        }
        const length = end + after.length - start;
        text += `@@ -${range(start, length)} +${range(start + gainedBefore, length + gained - gainedBefore)} @@\n${body}${rows(' ', after)}`;
        body = '';
    }
    return text;
}
function gitPath(name) {
    if (/^[!#-[\]-~]+$/.test(name))
        return name;
    const octal = (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(name)
        .toString('latin1')
        .replace(/[^ !#-[\]-~]/g, octal)}"`;
}


/***/ }),

/***/ 45998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   P1: () => (/* binding */ replacementsOf),
/* harmony export */   Ux: () => (/* binding */ changeId),
/* harmony export */   id: () => (/* binding */ replacementKey)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15073);
/* harmony import */ var _line_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22489);
// What a change is, whatever surrounds it: the words that it replaces. Its id is the digest of those.



/** Few enough to type, and too many for anyone to find other output with the same id. */
const ID_LENGTH = 12;
const MAX_PAIRS = 2500;
function changeId(files) {
    return (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__.digest)([...replacementsOf(files).keys()].sort()).slice(0, ID_LENGTH);
}
function replacementKey(replacement) {
    return JSON.stringify(replacement);
}
/** The result has each once, by its key, in the order of the files. */
function replacementsOf(files) {
    const all = new Map();
    for (const { kind, hunks } of files) {
        const own = hunks.flatMap(changedLines).flatMap(({ replacements }) => replacements);
        const ofEmptyFile = kind === 'new' ? ['', '(an empty file)'] : ['(an empty file)', ''];
        for (const replacement of hunks.length > 0 ? own : [ofEmptyFile])
            all.set(replacementKey(replacement), replacement);
    }
    return all;
}
/** This gives a hunk of a UTF-16 file as the text that it is, and any other as it is. */
function readable(hunk) {
    const { encoding } = hunk;
    if (!encoding)
        return hunk;
    const decode = (lines) => lines.map((line) => {
        const bytes = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(line);
        // In little-endian text, the second half of each newline starts the next line.
        const start = encoding === 'utf-16le' && bytes[0] === 0 ? 1 : 0;
        const whole = Buffer.concat([bytes.subarray(start), Buffer.alloc((bytes.length - start) % 2)]);
        return (encoding === 'utf-16be' ? whole.swap16() : whole).toString('utf16le');
    });
    const { line, removed, added, before, after } = hunk;
    return {
        line,
        removed: decode(removed),
        added: decode(added),
        before: decode(before),
        after: decode(after),
    };
}
function changedLines(hunk) {
    const { removed, added, margin = '' } = readable(hunk);
    const bare = (line) => {
        const text = line.replace(/\r?\n$/, '');
        return text.startsWith(margin) ? text.slice(margin.length) : text === margin.trimEnd() ? '' : text;
    };
    const [old, fresh] = [removed.map(bare), added.map(bare)];
    return pairLines(old, fresh).map(([r, a]) => {
        if (r === undefined)
            return { added: a, replacements: [['', `${fresh[a ?? 0] ?? ''}\n`]] };
        if (a === undefined)
            return { removed: r, replacements: [[`${old[r] ?? ''}\n`, '']] };
        const words = (0,_line_words_js__WEBPACK_IMPORTED_MODULE_2__/* .replacedWords */ .M)(old[r] ?? '', fresh[a] ?? '');
        const ending = (line = '') => /\r?\n$/.exec(line)?.[0].replace('\r', 'CR').replace('\n', 'LF') ?? 'nothing';
        // Inside a test's own file, a last line stands for the same text with or without its newline.
        if (hunk.margin !== undefined && ending(removed[r]) === 'nothing')
            return { removed: r, added: a, replacements: words };
        const endings = [`(ends in ${ending(removed[r])})`, `(ends in ${ending(added[a])})`];
        const others = endings[0] === endings[1] ? [] : [endings];
        const all = [...words, ...others];
        return {
            removed: r,
            added: a,
            replacements: all.length > 0 ? all : [[removed[r] ?? '', added[a] ?? '']],
        };
    });
}
/** Lines are paired in order, so that the pairs share as many letters of words as they can. */
function pairLines(old, fresh) {
    if (old.length === fresh.length || old.length * fresh.length > MAX_PAIRS)
        return Array.from({ length: Math.max(old.length, fresh.length) }, (_, at) => [
            at < old.length ? at : undefined,
            at < fresh.length ? at : undefined,
        ]);
    const wordsOf = (line) => new Set(line.slice(0, 1000).match(/[\p{L}\p{N}]+/gu));
    const [left, right] = old.length * fresh.length === 0 ? [[], []] : [old.map(wordsOf), fresh.map(wordsOf)];
    // Any pair counts for something, so that a line of one word is paired too.
    const score = (r, a) => [...(left[r] ?? [])].reduce((sum, word) => sum + (right[a]?.has(word) ? 2 * word.length : 0), 1);
    const width = fresh.length + 1;
    const table = new Uint32Array((old.length + 1) * width);
    const best = (r, a) => table[r * width + a] ?? 0;
    for (let r = old.length - 1; r >= 0; r--)
        for (let a = fresh.length - 1; a >= 0; a--)
            table[r * width + a] = Math.max(score(r, a) + best(r + 1, a + 1), best(r + 1, a), best(r, a + 1));
    const pairs = [];
    for (let [r, a] = [0, 0]; r < old.length || a < fresh.length;) {
        if (r < old.length && a < fresh.length && best(r, a) === score(r, a) + best(r + 1, a + 1))
            pairs.push([r++, a++]);
        else if (r < old.length && best(r, a) === best(r + 1, a))
            pairs.push([r++, undefined]);
        else
            pairs.push([undefined, a++]);
    }
    return pairs;
}


/***/ }),

/***/ 15073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digest: () => (/* binding */ digest),
/* harmony export */   g: () => (/* binding */ digestOfIds)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
// Short fingerprints, by which CI jobs that never meet can tell that they mean the same thing.

function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}
/** The same for the same tests, in any order. */
function digestOfIds(ids) {
    return digest([...ids].sort());
}


/***/ }),

/***/ 80099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ Log)
/* harmony export */ });
/* harmony import */ var _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21874);
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72958);


const HEAD_STEPS = 20;
const MAX_STEPS = 200;
/** Smaller output is kept whole, since most of it is never shown and then costs nothing. */
const MAX_KEPT = 16 * 1024;
class Log {
    live;
    #settings;
    #failures = [];
    #warnings = [];
    #phases = [];
    #lasting = [];
    #hintSources = [];
    #current = { title: '', durationMs: 0, steps: [] };
    #lastingAtStart = 0;
    #startedAt = performance.now();
    #phaseFailed = false;
    #opening;
    constructor(settings) {
        this.#settings = settings;
        this.live = settings.live;
    }
    /** Whatever rewrites text that may reach the log reports here; see match/rewrite.ts. */
    get secrets() {
        return this.#settings.redactor;
    }
    get hasFailure() {
        return this.#failures.length > 0;
    }
    get firstFailedLine() {
        return this.#failures[0]?.line;
    }
    /** A log that shows a command starts with these lines. */
    openWith(opening) {
        this.#opening = opening;
        if (this.live)
            this.live.opening = opening;
    }
    phase(title) {
        this.live?.phase(title);
        this.#closePhase();
        this.#current = { title, durationMs: 0, steps: [] };
    }
    step(line, source) {
        const { steps } = this.#current;
        this.live?.step(line, source);
        steps.push({ line, source, boxes: [] });
        const [oldest, next] = [steps[HEAD_STEPS], steps[HEAD_STEPS + 1]];
        if (steps.length > MAX_STEPS && oldest && next) {
            next.omittedBefore = (oldest.omittedBefore ?? 0) + 1;
            steps.splice(HEAD_STEPS, 1);
        }
    }
    /** The current step as a shell command. A lasting one changes the state that later phases start in. */
    shell(command, lasting = false) {
        const step = this.#current.steps.at(-1);
        if (step) {
            step.shell = command;
            this.live?.shell(command);
        }
        if (lasting)
            this.#lasting.push(command);
    }
    box(box) {
        this.#add(this.#small(box), box);
    }
    note(title) {
        this.#add({ kind: 'note', title, text: '' });
    }
    /** The step's further boxes are those of the background job that `line` started. */
    job(line) {
        const title = `the background job of line ${line}:`;
        this.#add({ kind: 'note', title, text: '', jobLine: line });
    }
    /** Takes time that was spent waiting for other tests out of the phase's duration. */
    discount(ms) {
        this.#startedAt += ms;
    }
    /** Returns a function that forgets the steps and boxes recorded since. `hasSteps` says that there will be steps. */
    checkpoint({ hasSteps = false } = {}) {
        const { steps } = this.#current;
        const [count, last] = [steps.length, steps.at(-1)];
        const boxes = last?.boxes.length ?? 0;
        const drop = this.live?.hold(hasSteps);
        return () => {
            drop?.();
            steps.splice(count);
            last?.boxes.splice(boxes);
        };
    }
    /** For likely mistakes that are legal, and so worth a mention only if the test fails. */
    hintOnFirstFailure(source) {
        this.#hintSources.push(source);
    }
    fail(failure) {
        const step = this.#current.steps.at(-1);
        // Expected text comes after its command, and so does its failure in the log.
        if (step && step.line <= failure.line)
            (step.failures ??= []).push(this.#failures.length);
        const hints = this.#hintSources.splice(0).flatMap((source) => [...source(failure)]);
        this.#failures.push({
            ...failure,
            ...(0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .withHints */ .z9)(failure, hints),
            evidence: failure.evidence?.map((evidence) => this.#small(evidence)),
            source: step?.line === failure.line ? step.source : undefined,
        });
        this.#phaseFailed = true;
    }
    /** For what passes while testing nothing. */
    warn(warning) {
        if (this.#settings.strict)
            this.fail({ ...warning, hints: [...(warning.hints ?? []), 'strict makes this warning a failure'] });
        else
            this.#warnings.push(warning);
    }
    /** Ends the record. A cancelled test keeps its last phase, to show how far it came. */
    finish(cancelled) {
        this.live?.release();
        this.#phaseFailed ||= cancelled;
        const isShown = this.#settings.verbose || this.#phaseFailed || this.hasFailure;
        if (isShown) {
            this.#closePhase();
            this.#addOpening();
        }
        return { phases: isShown ? this.#phases : [], failures: this.#failures, warnings: this.#warnings };
    }
    #add(kept, whole = kept) {
        const step = this.#current.steps.at(-1);
        step?.boxes.push(kept);
        if (step)
            this.live?.box(whole);
    }
    #addOpening() {
        const commandsOf = ({ prelude = [], steps }) => [
            ...prelude,
            ...steps.flatMap(({ shell }) => shell ?? []),
        ];
        const first = this.#phases.find((phase) => phase.steps.some(({ shell }) => shell) || phase.prelude);
        if (!first || !this.#opening)
            return;
        const texts = this.#phases
            .flatMap(commandsOf)
            .flatMap((line) => (typeof line === 'string' ? line : line.texts));
        first.prelude = [...this.#opening(texts.join('\n')), ...(first.prelude ?? [])];
    }
    /** Large output is redacted and cut now, so that its memory is freed. */
    #small(deferred) {
        if (deferred.texts.every(({ length }) => length <= MAX_KEPT))
            return deferred;
        const rendered = this.#settings.redactor.render(deferred);
        return _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__/* .Deferred */ .c.of([], () => rendered);
    }
    #closePhase() {
        const phase = this.#current;
        const { verbose } = this.#settings;
        const now = performance.now();
        phase.durationMs = Math.round(now - this.#startedAt);
        const shown = this.#phaseFailed || verbose;
        if (phase.steps.length > 0 && (shown || phase.title))
            this.#phases.push(phase);
        if (!shown)
            phase.steps = [];
        else if (!verbose && this.#lastingAtStart > 0)
            phase.prelude = this.#lasting.slice(0, this.#lastingAtStart).slice(-MAX_STEPS);
        this.#lastingAtStart = this.#lasting.length;
        this.#startedAt = now;
        this.#phaseFailed = false;
    }
}


/***/ }),

/***/ 11356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ idWithinLeg),
  h: () => (/* binding */ merge)
});

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
;// CONCATENATED MODULE: ./build/results/commits.js
// Finds shards that tested different commits, as after a push between a run and its re-run.

/**
 * The shards of a leg must agree. Legs must too, unless they checked out different repositories, branches or tags,
 * which is then what they are for. `shards` has only the attempts that count. One without a commit agrees with any.
 */
function commitProblems(shards) {
    const all = shards.flatMap(commitsOf);
    const withinLegs = conflicts(all, ({ leg, path }) => [leg, path]);
    const found = withinLegs.length > 0 ? withinLegs : conflicts(all, ({ source, path }) => [source, path]);
    return found.map((group) => {
        const sides = groupBy(group, ({ content }) => content).map((same) => {
            const names = same.map(({ leg, shard }) => (leg ? `${leg} ${shard}` : shard));
            return `${same[0]?.commit.slice(0, 12) ?? ''} (${(0,util_text/* listSome */.XT)(names, 3)})`;
        });
        const path = group[0]?.path ?? '.';
        const where = path === '.' ? '' : ` of ${path}`;
        return `the shards tested different commits${where}: ${(0,util_text/* listSome */.XT)(sides)}; run all the CI jobs again, on one commit`;
    });
}
/** Undefined unless every shard has it. */
function sharedCommit(shards) {
    const commit = shards[0]?.commit;
    return shards.every((shard) => shard.commit === commit) ? commit : undefined;
}
function commitsOf({ name = '', commit: first, shard }) {
    if (!first)
        return [];
    const { index = 1, count = 1, repositories = [{ path: '.', source: '' }] } = shard ?? {};
    return repositories.map(({ path, source, commit = first, tree }, at) => ({
        leg: name,
        shard: `shard ${index}/${count}`,
        // Jobs may start in different folders of it.
        path: at === 0 ? '.' : path,
        source,
        commit,
        content: tree ?? commit,
    }));
}
function conflicts(all, keyOf) {
    return groupBy(all, (item) => JSON.stringify(keyOf(item))).filter((group) => differ(group, 'commit') && differ(group, 'content'));
}
function differ(group, field) {
    return new Set(group.map((item) => item[field])).size > 1;
}
function groupBy(all, keyOf) {
    const groups = new Map();
    for (const item of all)
        groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
    return [...groups.values()];
}

// EXTERNAL MODULE: ./build/results/fail-on.js
var fail_on = __webpack_require__(98499);
// EXTERNAL MODULE: ./build/results/digest.js
var digest = __webpack_require__(15073);
;// CONCATENATED MODULE: ./build/results/leg.js
// Proves that the shards of one leg ran each of its tests exactly once.



/** The shards of one `name`, which together must have run every test exactly once. */
class Leg {
    name;
    problems = [];
    tests = new Map();
    /** Any number of shards may run a setup-once, so these are no part of the proof. */
    setups = [];
    shards;
    isIncomplete = false;
    constructor(name, reported, plans) {
        this.name = name;
        this.shards = latestAttempts(reported);
        if (this.shards.length === 0) {
            this.problems.push(`the leg ${name} is missing: none of its shards has reported (a leg that is not split needs shard: 1/1)`);
            return;
        }
        const repeats = reported.filter((shard, at) => reported.findIndex((other) => isSameSlot(shard, other)) < at);
        for (const label of new Set(repeats.map(labelOf))) {
            this.addProblem(`${label} has reported twice; give each leg of a matrix its own name`);
        }
        const twice = this.collectTests();
        // A shard that could not start has said why, and knows nothing of the tests.
        const started = this.shards.filter(({ results }) => results.shard?.suite !== '');
        const splits = new Set(started.map(splitOf));
        if (splits.size > 1) {
            const described = started.map((shard) => `${labelOf(shard)} has ${splitOf(shard)}`);
            this.addProblem(`the plans differ: ${(0,util_text/* listSome */.XT)(described)}`);
        }
        if (twice.length > 0)
            this.addProblem(`${(0,util_text/* plural */.LS)(twice.length, 'test')} ran twice: ${(0,util_text/* listSome */.XT)(twice)}`);
        const [model] = started;
        if (model && splits.size === 1)
            this.checkComplete(model, plans.find(({ id }) => id === model.results.shard?.plan));
    }
    /** Returns the ids that came more than once. Of those, a failure is the one kept. */
    collectTests() {
        const twice = new Set();
        for (const shard of this.shards) {
            // The merge finds these again, once for all the shards.
            const repeated = (0,fail_on/* failOnProblems */.c$)(shard.results);
            for (const problem of shard.results.problems)
                if (!repeated.includes(problem))
                    this.addProblem(`${labelOf(shard)}: ${problem}`);
            for (const test of shard.results.tests) {
                if (test.setupOnce) {
                    addSetup(this.setups, { ...test, shard: shard.index });
                    continue;
                }
                const earlier = this.tests.get(test.id);
                if (earlier)
                    twice.add(test.id);
                if (earlier?.status !== 'failed')
                    this.tests.set(test.id, { ...test, shard: shard.index });
            }
        }
        return [...twice];
    }
    checkComplete({ count, results }, plan) {
        const present = new Set(this.shards.map(({ index }) => index));
        const missing = [];
        for (let index = 1; index <= count && missing.length < 1000; index++)
            if (!present.has(index))
                missing.push(index);
        if (missing.length > 0) {
            const labels = (0,util_text/* listSome */.XT)(missing.map((index) => `${index}/${count}`));
            const subject = missing.length > 1 ? `shards ${labels} are` : `shard ${labels} is`;
            const unreported = results.shard
                ? `, so ${(0,util_text/* plural */.LS)(results.shard.suiteSize - this.tests.size, 'test')} did not run`
                : '';
            this.addProblem(`${subject} missing${unreported}: its CI job was cancelled or lost, or could not upload; run it again`);
            this.isIncomplete = true;
        }
        const ran = [...this.tests.keys()];
        const dropped = [];
        for (const [at, { tests }] of plan?.shards.entries() ?? []) {
            const shard = at + 1;
            const reason = `shard ${shard}/${count} ${present.has(shard) ? 'left it out' : 'is missing'}`;
            for (const id of tests.filter((planned) => !this.tests.has(planned))) {
                this.tests.set(id, {
                    id,
                    file: id,
                    status: 'not-run',
                    durationMs: 0,
                    failures: [],
                    warnings: [],
                    reason,
                    shard,
                });
                if (present.has(shard))
                    dropped.push(id);
            }
        }
        if (dropped.length > 0)
            this.addProblem(`${(0,util_text/* plural */.LS)(dropped.length, 'test')} never ran: ${(0,util_text/* listSome */.XT)(dropped)}`);
        else if (missing.length === 0 && results.shard && (0,digest/* digestOfIds */.g)(ran) !== results.shard.suite) {
            const short = results.shard.suiteSize - ran.length;
            this.addProblem(short > 0
                ? `${(0,util_text/* plural */.LS)(short, 'test')} never ran`
                : 'the tests that ran are not those that were to run');
        }
    }
    addProblem(problem) {
        this.problems.push(this.name ? `${this.name}: ${problem}` : problem);
    }
}
/** One that went the same way in several shards is reported once. */
function addSetup(setups, setup) {
    const course = ({ file, label, status, failures, warnings }) => JSON.stringify([file, label, status, [...failures, ...warnings].map(({ line, code }) => [line, code])]);
    if (setups.some((other) => course(other) === course(setup)))
        return;
    const isTaken = setups.some(({ id }) => id === setup.id);
    setups.push(isTaken ? { ...setup, id: `${setup.id} in shard ${setup.shard ?? 1}` } : setup);
}
/** Each shard's highest attempt. Shards beyond the latest split belong to an attempt that has been replaced. */
function latestAttempts(reported) {
    const [newest] = reported.toSorted((a, b) => b.attempt - a.attempt);
    return reported
        .filter((shard) => !reported.some((other) => other.index === shard.index && other.attempt > shard.attempt))
        .filter((shard) => !(newest && shard.attempt < newest.attempt && shard.index > newest.count))
        .sort((a, b) => a.index - b.index);
}
function isSameSlot(a, b) {
    return a.index === b.index && a.attempt === b.attempt;
}
function labelOf({ index, count }) {
    return `shard ${index}/${count}`;
}
function splitOf({ count, results: { shard } }) {
    if (!shard)
        return 'an unsharded run';
    return shard.plan
        ? `the plan ${shard.plan}`
        : `${(0,util_text/* plural */.LS)(shard.suiteSize, 'test')} (${shard.suite}) in ${(0,util_text/* plural */.LS)(count, 'shard')}`;
}

// EXTERNAL MODULE: ./build/results/types.js
var types = __webpack_require__(54484);
;// CONCATENATED MODULE: ./build/results/merge.js
// Joins the results of shards into one, and names everything that keeps them from being one whole run.




/** Every leg that is found is merged. Those in `legs` must be among them. `failOn` adds to what each leg's shards had. */
function merge({ parts, plans, problems: unread }, legs, failOn) {
    const found = new Map(legs.map((leg) => [leg, []]));
    for (const part of parts) {
        const leg = part.results.name ?? '';
        found.set(leg, [...(found.get(leg) ?? []), toShard(part)]);
    }
    const merged = [...found.keys()].sort().map((leg) => new Leg(leg, found.get(leg) ?? [], plans));
    const shards = merged.flatMap((leg) => leg.shards);
    const counted = shards.map(({ results }) => results);
    const problems = [...unread, ...commitProblems(counted), ...merged.flatMap((leg) => leg.problems)];
    const subject = ({ name, paths, filter }) => JSON.stringify([name, paths, filter]);
    for (const plan of plans) {
        const { id, name, attempt } = plan;
        const replaced = plans.some((other) => subject(other) === subject(plan) && other.attempt > attempt);
        if (replaced || shards.some(({ results }) => results.shard?.plan === id))
            continue;
        problems.push(`no shard of the plan ${name ?? id} has reported`);
    }
    if (merged.length === 0 && problems.length === 0)
        problems.push('no shard has reported: only a run with the shard option does');
    if (merged.filter((leg) => leg.shards.length === 1 && leg.isIncomplete).length > 1) {
        problems.push('several legs have one shard each: the shards of one leg need the same name');
    }
    if (problems.length === 0 && merged.some((leg) => leg.tests.size === 0))
        problems.push('the results contain no test');
    const tests = merged.flatMap((leg) => [...leg.tests.values(), ...leg.setups].map((test) => merged.length > 1 ? { ...test, id: `${test.id} [${leg.name}]`, leg: leg.name } : test));
    const leftOut = leftOutOf(merged);
    const whole = {
        version: 1,
        startedAt: shards.map(({ results }) => results.startedAt).sort()[0] ?? '',
        durationMs: Math.max(0, ...shards.map((shard) => shard.durationMs)),
        problems,
        leftOut: leftOut.length > 0 ? leftOut : undefined,
        commit: sharedCommit(counted),
        shards: shards.map(({ leg, index, count, attempt, durationMs, artifactUrl, results }) => ({
            leg,
            index,
            count,
            attempt,
            durationMs,
            artifactUrl,
            scope: results.scope,
        })),
        tests: tests.sort(types/* byId */.$H),
    };
    const failingOn = (reason) => merged.filter((leg) => failOn.includes(reason) || leg.shards.some(({ results }) => results.failOn?.includes(reason)));
    const skipped = (0,fail_on/* allSkippedLegs */.L3)(whole).filter((name) => failingOn('all-skipped').some((leg) => merged.length === 1 || leg.name === name));
    const strictLegs = new Set(failingOn('flaky').map(({ name }) => (merged.length > 1 ? name : undefined)));
    const further = [
        ...(0,fail_on/* leftOutProblems */.E7)(leftOutOf(failingOn('left-out'))),
        ...skipped.map(fail_on/* allSkippedProblem */.dx),
        ...(0,fail_on/* flakyProblems */.sw)(whole.tests.filter(({ leg }) => strictLegs.has(leg))),
    ];
    return { ...whole, problems: [...problems, ...further] };
}
function leftOutOf(legs) {
    return (0,types/* distinctLeftOut */.st)(legs.flatMap(({ shards }) => shards.flatMap(({ results }) => results.leftOut ?? [])));
}
/** A test's id as the run that it came from had it. */
function idWithinLeg({ id, leg }) {
    return leg === undefined ? id : id.slice(0, -` [${leg}]`.length);
}
function toShard({ results, artifactUrl }) {
    const { index = 1, count = 1, attempt = 1 } = results.shard ?? {};
    return { leg: results.name, index, count, attempt, durationMs: results.durationMs, artifactUrl, results };
}


/***/ }),

/***/ 84760:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l6: () => (/* binding */ fileIdentity),
  J: () => (/* binding */ mayWrite),
  Z9: () => (/* binding */ occupantOf),
  _2: () => (/* binding */ redirectedStream),
  zh: () => (/* binding */ writeOutput)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
;// CONCATENATED MODULE: ./build/results/signatures.js
// Tells the files that txtest wrote from all others, by how they begin. Those of every release must stay known.

const JSON_TEXT = /(?:[^"\\]|\\.?)*/y;
const RESULTS_END = ['"startedAt":"', JSON_TEXT, '","durationMs":', /[\d.]*/y, ',"problems":['];
const SIGNATURES = {
    report: [
        ['{"version":1,', ...RESULTS_END],
        ['{"version":1,"name":"', JSON_TEXT, '",', ...RESULTS_END],
        ['<?xmlversion="1.0"encoding="UTF-8"?><testsuitesname="txtest"'],
        [
            '<!doctypehtml><htmllang="en"><head><metacharset="utf-8"><metahttp-equiv="Content-Security-Policy"',
            /(?:(?!<title>).)*/y,
            '<title>',
            /(?:(?!txtest<)[^<])*/y,
            'txtest</title>',
        ],
    ],
    plan: [['{"version":1,"id":"', /[\da-f]{16}|[\da-f]*$/y, '","', /name|paths|\w*$/y, '":']],
    timings: [['{"version":1,"durations":{']],
};
const TAR_BLOCK = 512;
/** The first entry is a failed test's log, under a long header if its name is not ASCII, or else the manifest. */
const BUNDLE = /^(?:PaxHeader\0[^]{502}\d+ path=)?1-[^/\0]*\/log\.txt[\0\n]|^manifest\.json\0[^]{498}\{\s*"version": 1,\s*"root"/;
/** Unlike `git diff`, txtest writes no `index` line, always both counts of a hunk, and nothing after its `@@`. */
const PATCH_LINE = /^(?:diff --git |(?:new|deleted) file mode 100644\r?$|@@ -\d+,\d+ \+\d+,\d+ @@\r?$|[-+ \\])/;
/** Says whether txtest wrote this content as that kind of file. It may end anywhere, as after a killed run. */
function hasSignature(kind, content) {
    const text = content.head.toString('latin1').replace(/^\xef\xbb\xbf|\s+/g, '');
    if (SIGNATURES[kind].some((signature) => begins(text, signature, content.isWhole)))
        return true;
    if (text.startsWith('{'))
        return kind !== 'plan' && isReordered(kind, content);
    return kind === 'report' && (isBundle(content) || isPatch(content));
}
function begins(text, signature, mayEnd) {
    let at = 0;
    for (const part of signature) {
        if (typeof part === 'string') {
            if (!text.startsWith(part, at))
                return mayEnd && part.startsWith(text.slice(at));
            at += part.length;
        }
        else {
            part.lastIndex = at;
            if (!part.test(text))
                return false;
            at = part.lastIndex;
        }
    }
    return true;
}
/** Timings and baselines are often committed, and a formatter may then sort their keys. */
function isReordered(kind, content) {
    try {
        const { version, ...rest } = JSON.parse(content.read().toString());
        if (version !== 1)
            return false;
        return kind === 'timings'
            ? Object.keys(rest).join() === 'durations'
            : Array.isArray(rest.problems) && Array.isArray(rest.tests);
    }
    catch {
        return false;
    }
}
function isBundle({ head, isWhole }) {
    if (head[0] !== 0x1f)
        return false;
    const start = inflate(head, 'Z_SYNC_FLUSH');
    if (start === undefined)
        return false;
    const wasCutAtOnce = isWhole && start.length < 3 * TAR_BLOCK && inflate(head, 'Z_FINISH') === undefined;
    return wasCutAtOnce || BUNDLE.test(start);
}
function inflate(gzipped, flush) {
    // Every run loads this file, and few find a bundle to replace.
    const { constants, gunzipSync } = (0,external_node_module_.createRequire)(process.execPath)('node:zlib');
    try {
        return gunzipSync(gzipped, { finishFlush: constants[flush] }).toString('latin1');
    }
    catch {
        return undefined;
    }
}
/** A patch has no place for a mark, so every line must be as txtest writes it. The last may be unfinished. */
function isPatch(content) {
    if (!'diff --git '.startsWith(content.head.toString('latin1', 0, 11)))
        return false;
    const lines = content.read().toString('latin1').split('\n');
    return lines.slice(0, -1).every((line) => PATCH_LINE.test(line));
}

;// CONCATENATED MODULE: ./build/results/output-file.js
// The one guard on a path that the user names for output: txtest replaces only what is empty or its own.




const HEAD_BYTES = 4096;
const NOUNS = {
    report: 'a report of txtest',
    plan: 'a plan',
    timings: 'a timings file',
};
/** Says what is at a path, following links. An empty file counts as txtest's own. */
function occupantOf(file, kind) {
    let fd;
    try {
        const stats = external_node_fs_.statSync(file);
        if (stats.isDirectory())
            return 'directory';
        if (!stats.isFile() || redirectedStream(file) !== undefined)
            return 'stream';
        if (stats.size === 0)
            return 'own';
        const buffer = Buffer.alloc(HEAD_BYTES);
        const head = buffer.subarray(0, external_node_fs_.readSync((fd = external_node_fs_.openSync(file, 'r')), buffer));
        const content = { head, isWhole: head.length < HEAD_BYTES, read: () => external_node_fs_.readFileSync(file) };
        return hasSignature(kind, content) ? 'own' : 'other';
    }
    catch (error) {
        // Where the path itself is wrong, writing will say why.
        return ['ENOENT', 'ENOTDIR'].includes((0,errors/* errnoName */.gh)(error) ?? '') || !external_node_fs_.existsSync(file)
            ? 'nothing'
            : 'unreadable';
    }
    finally {
        if (fd !== undefined)
            external_node_fs_.closeSync(fd);
    }
}
/** Decides whether a file of this kind may be written at a path. */
function mayWrite(file, kind) {
    const occupant = occupantOf(file, kind);
    if (occupant === 'directory')
        return { isRefused: true, why: `"${file}" is a directory; want a file` };
    if (occupant !== 'other' && occupant !== 'unreadable')
        return { isRefused: false, occupant };
    const cause = occupant === 'other' ? `it is not ${NOUNS[kind]}` : 'it cannot be read';
    return {
        isRefused: true,
        why: `"${file}" is left alone, because ${cause}; name another file, or remove this one`,
    };
}
/** Writes text to a path that `mayWrite` has allowed. */
function writeOutput(file, text) {
    // Opened anew, a redirected stream would lose what has been printed to it.
    external_node_fs_.writeFileSync(redirectedStream(file) ?? file, text);
}
/** Gives the descriptor for a name such as /dev/stdout, if the shell has sent that stream to a file. */
function redirectedStream(file) {
    const [, name] = /^\/(?:dev\/std|dev\/fd\/|proc\/self\/fd\/)(out|err|1|2)$/.exec(file) ?? [];
    const fd = name && (name === 'out' || name === '1' ? 1 : 2);
    return fd && external_node_fs_.fstatSync(fd).isFile() ? fd : undefined;
}
/** Gives the same text for every name of one file, whether or not the file exists yet. */
function fileIdentity(file) {
    try {
        const { dev, ino } = external_node_fs_.statSync(file, { bigint: true });
        return ino === 0n ? external_node_fs_.realpathSync(file) : `${dev}:${ino}`;
    }
    catch {
        const parent = external_node_path_.dirname(file);
        return parent === file ? file : `${fileIdentity(parent)}/${external_node_path_.basename(file)}`;
    }
}


/***/ }),

/***/ 21688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ onceAtEnd)
/* harmony export */ });
/** For work that does not depend on the verdict, and must not be done twice. */
function onceAtEnd(work) {
    let isDone = false;
    return {
        onRunEnd(run, notices) {
            if (isDone)
                return;
            isDone = true;
            return work(run, notices);
        },
    };
}


/***/ }),

/***/ 98422:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ky: () => (/* binding */ REPORT_NAMES),
/* harmony export */   Sk: () => (/* binding */ REPORTS),
/* harmony export */   mb: () => (/* binding */ perReport)
/* harmony export */ });
// The list of reports that are files. Each is an option, an input and an output, and a file of the artifact.
// The module of its name in report/writers/ writes it.
/** Quickest first, in case time runs out. */
const LIST = {
    json: { summary: 'the results as JSON', fileName: 'results.json' },
    junit: { summary: 'the results as JUnit XML', fileName: 'junit.xml' },
    patch: { summary: 'the Git patch that accepts new output', fileName: 'update.patch' },
    html: { summary: 'the HTML report', fileName: 'report.html' },
    bundle: {
        summary: "the `.tar.gz` of the failed tests' work directories",
        fileName: 'bundle.tar.gz',
        needsWorkDirs: true,
    },
};
const REPORTS = LIST;
const REPORT_NAMES = Object.keys(LIST);
/** A value for each report, by its name. */
function perReport(valueOf) {
    const entries = REPORT_NAMES.map((name) => [name, valueOf(REPORTS[name], name)]);
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 98766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ failureKey)
});

;// CONCATENATED MODULE: ./build/results/failure-context.js
function contextOf({ log = [], failures }, failure) {
    const index = failures.indexOf(failure);
    const steps = log.flatMap((phase) => phase.steps);
    const at = steps.findIndex((step) => step.failures?.includes(index));
    const upToFailure = at < 0 ? steps : steps.slice(0, at + 1);
    const last = upToFailure.at(-1);
    const program = upToFailure.findLast((step) => step.shell !== undefined && ownBoxes(step).length > 0);
    // It may be a built-in command, such as `cat`, whose output has then replaced the program's stdout.
    const printer = upToFailure.findLast((step) => ownBoxes(step).some(isOutput));
    const isAfterProgram = printer && (!program || upToFailure.indexOf(printer) > upToFailure.indexOf(program));
    const latest = isAfterProgram ? printer : program;
    const evidence = failure.evidence ?? [];
    const boxes = [...new Set([program, latest, last])].flatMap((step) => {
        if (!step)
            return [];
        const origin = step.line === failure.line ? '' : ` of line ${step.line}`;
        return ownBoxes(step)
            .filter((box) => (isOutput(box) || step === last) && !(step === latest && isCompared(box, evidence)))
            .map((box) => ({ origin, box }));
    });
    return {
        program,
        boxes: [...boxes, ...steps.flatMap(jobOutput)].filter(({ box }) => !isCopy(box, evidence)),
    };
}
function isOutput({ kind }) {
    return kind !== 'note';
}
function ownBoxes({ boxes }) {
    const end = boxes.findIndex(({ jobLine }) => jobLine !== undefined);
    return end < 0 ? boxes : boxes.slice(0, end);
}
function jobOutput({ boxes }) {
    let line;
    return boxes.flatMap((box) => {
        line = box.jobLine ?? line;
        return line !== undefined && isOutput(box)
            ? { origin: ` of the background job of line ${line}`, box }
            : [];
    });
}
/** A diff stands for the stream that it compares. Other formats than txtar call that the output. */
function isCompared({ title }, evidence) {
    return evidence.some(({ sides }) => title === (sides?.actual.name === 'output' ? 'stdout' : sides?.actual.name));
}
function isCopy(box, evidence) {
    return evidence.some(({ kind, title, text }) => text === box.text && (kind !== 'note' || title === box.title));
}

;// CONCATENATED MODULE: ./build/results/same-failure.js

/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{10,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'crash', 'unknown-command', 'unknown-condition']);
/** Two tests have the same key if one's report says all that the other's would: the same message and output. */
function failureKey(test) {
    return JSON.stringify([
        test.quarantined,
        test.repeated &&
            (test.repeated.distinct.length > 1 ? test.id : [test.repeated.failed, test.repeated.passed]),
        ...new Set(test.failures.map((failure) => describe(test, failure))),
    ]);
}
function describe(test, failure) {
    const { code = '', message, hints = [], evidence = [], source = '', updatable } = failure;
    const { boxes: more } = contextOf(test, failure);
    const diffs = evidence.filter(({ kind }) => kind === 'diff');
    // What was cut from a diff may differ.
    if (diffs.some(({ text }) => /^…|…$|^@@ [^-]/m.test(text)))
        return test.id;
    const all = [...evidence, ...more.map(({ box }) => box)];
    // What a program printed before it went wrong depends on its input, and says less than its last words do.
    const lastWords = all.filter(({ title }) => title === 'stderr');
    const isAboutExit = code === 'crash' || (code === 'exit-status' && lastWords.length > 0);
    const boxes = (isAboutExit ? lastWords : all).map((box) => essence(box, updatable));
    // A command of a transcript that prints nothing, or only its status, may fail for any reason.
    const isSilent = failure.command === undefined && !diffs.some(({ text }) => /^\+(?!\[\d+\]$)/m.test(text));
    const isExplained = SELF_CONTAINED.has(code) || (boxes.some((text) => text !== '') && !(isSilent && diffs.length > 0));
    // The message of a mismatch names the test's own expected file.
    const texts = [
        code === 'mismatch' && diffs.length > 0 ? '' : message,
        isExplained ? '' : source,
        ...hints,
        ...boxes,
    ];
    return JSON.stringify([code, updatable, texts.map((text) => text.replace(WORK_DIR, ''))]);
}
/** Tests that expect different texts and get the same output, as from a crash, have failed alike. */
function essence({ kind, text }, updatable = false) {
    const changed = (!updatable && text.match(/^\+.*/gm)) || text.match(/^[-+\\].*/gm);
    return (kind === 'diff' ? [...new Set(changed)].join('\n') : text).replace(OF_THE_PROCESS, '');
}


/***/ }),

/***/ 74566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wf: () => (/* binding */ executeTest),
  Fn: () => (/* binding */ executionStatus),
  QQ: () => (/* binding */ failedExecution),
  $1: () => (/* binding */ isAsExpected)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(25614);
// EXTERNAL MODULE: ./build/runtime/hints.js
var hints = __webpack_require__(52493);
// EXTERNAL MODULE: ./build/runtime/shell.js
var shell = __webpack_require__(20153);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(59054);
// EXTERNAL MODULE: ./build/util/variables.js
var variables = __webpack_require__(19332);
// EXTERNAL MODULE: ./build/config/git-ceiling.js
var git_ceiling = __webpack_require__(59581);
// EXTERNAL MODULE: ./build/config/package-bin.js
var package_bin = __webpack_require__(88315);
// EXTERNAL MODULE: ./build/config/secrets/values.js
var values = __webpack_require__(22299);
// EXTERNAL MODULE: ./build/config/secrets/withheld.js
var secrets_withheld = __webpack_require__(56130);
;// CONCATENATED MODULE: ./build/config/log-opening.js
// The lines that open a test's log, so that a shell into which it is pasted has the test's variables.









/** Every test has these. They are set only for a command that leaves one of them to its own shell. */
const ON_DEMAND = ['WORK', 'TMPDIR', 'TXTEST_ROOT', 'devnull', 'exe'];
/** Takes the variables that `test` starts with, so call it before the test runs. */
function logOpening(options, test, redactor) {
    const initial = test.env.entries();
    return (commands) => {
        const env = new variables/* Variables */.ut(initial);
        const withheld = new Set((0,secrets_withheld/* withheldVariables */.BN)(options).map(([name]) => name));
        const configured = options.env.filter((item) => !(0,secrets_withheld/* isStray */.oA)(item)).map(({ name }) => name);
        const mentioned = ON_DEMAND.filter((name) => new RegExp(`\\$\\{?${name}\\b`).test(commands));
        const names = new Set(['HOME', git_ceiling/* GIT_CEILING */.B, ...mentioned, ...configured]);
        const lines = [...names].flatMap((name) => {
            const value = env.get(name);
            if (value === undefined || !(0,shell_quote/* isShellName */.Uq)(name))
                return [];
            const isHidden = withheld.has(name) || redactor.finds(value) || (0,values/* maskIfSecret */["if"])([name, value])[1] !== value;
            if (!isHidden)
                return [(0,shell/* shellLine */.T)(test.workDir, [value], ([word = '']) => `export ${name}=${word}`)];
            if (name === 'PATH')
                return [];
            // Every shell has a HOME, so asking for it would give the real one to a test that had another.
            if (name === 'HOME' && value !== (0,variables/* hostVariable */.ht)(name))
                return [`export HOME=${hints/* NO_HOME */.cp} # the test had another, which is not stored`];
            return [`export ${name}="\${${name}?}"`];
        });
        return [...lines, ...pathLine(options, test.workDir)];
    };
}
/** The folder that stands for a package is gone once txtest has ended. */
function pathLine({ bin }, workDir) {
    const folders = bin
        .filter((given) => external_node_path_.basename(given) !== package_bin/* PACKAGE_FILE */.eh)
        .map((given) => external_node_path_.resolve(given));
    if (folders.length === 0)
        return [];
    return [(0,shell/* shellLine */.T)(workDir, folders, (words) => `export PATH=${words.join(':')}:"$PATH"`)];
}

// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/formats/index.js + 2 modules
var formats = __webpack_require__(46120);
// EXTERNAL MODULE: ./build/formats/shared-source.js
var shared_source = __webpack_require__(70666);
// EXTERNAL MODULE: ./build/results/log.js
var results_log = __webpack_require__(80099);
// EXTERNAL MODULE: ./build/runtime/context.js + 2 modules
var runtime_context = __webpack_require__(17164);
// EXTERNAL MODULE: ./build/runtime/updates.js + 1 modules
var runtime_updates = __webpack_require__(59501);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
;// CONCATENATED MODULE: ./build/runner/locks.js
// The names that `lock` takes. One table serves the whole process, so the library's runs share it too.
const holders = new Map();
/** In the order in which they came. */
const waiters = new Map();
/** The locks of one execution. It takes the names of one request together or not at all. */
class LockHolder {
    #held = new Set();
    /** False, and nothing is taken, if another holds one of them. */
    tryTake(names) {
        for (const name of names)
            if ((holders.get(name) ?? this) !== this)
                return false;
        for (const name of names) {
            holders.set(name, this);
            this.#held.add(name);
        }
        return true;
    }
    /** Whether one that holds these names is waiting, perhaps through others, for this holder. */
    wouldDeadlock(names) {
        const awaited = new Set(this.#blockers(names));
        for (const other of awaited)
            for (const next of other.#blockers(waiters.get(other)?.names ?? []))
                awaited.add(next);
        return awaited.has(this);
    }
    /** Resolves once it has the names, or one of the signals has aborted. */
    wait(names, signals) {
        return new Promise((resolve) => {
            const end = () => {
                waiters.delete(this);
                for (const signal of signals)
                    signal.removeEventListener('abort', end);
                resolve();
            };
            waiters.set(this, { names, grant: end });
            for (const signal of signals)
                signal.addEventListener('abort', end);
            if (signals.some(({ aborted }) => aborted))
                end();
        });
    }
    releaseAll() {
        waiters.get(this)?.grant();
        if (this.#held.size === 0)
            return;
        for (const name of this.#held)
            holders.delete(name);
        this.#held.clear();
        for (const [waiter, { names, grant }] of waiters)
            if (waiter.tryTake(names))
                grant();
    }
    #blockers(names) {
        return names.flatMap((name) => holders.get(name) ?? []).filter((holder) => holder !== this);
    }
}

;// CONCATENATED MODULE: ./build/runner/locking.js



class Locking {
    #holder = new LockHolder();
    #settings;
    #limit;
    #controller;
    #wanted;
    #state = 'open';
    /** The execution ended early to avoid a deadlock, and counts for nothing. */
    hasGivenWay = false;
    /** `wanted` gathers the test's names, so that an execution after one that gave way takes them all at once. */
    constructor(settings, wanted, limit, controller) {
        this.#settings = settings;
        this.#wanted = wanted;
        this.#limit = limit;
        this.#controller = controller;
    }
    async take(test, asked) {
        const { slot, stopWaiting } = this.#settings;
        if (!slot || this.#state === 'closed')
            throw new errors/* TestError */.xA('usage', 'lock cannot be used in a condition, or in the teardown of a setup-once');
        if (this.#state === 'waiting')
            throw new errors/* TestError */.xA('usage', 'the test is already waiting for a lock');
        for (const name of asked)
            this.#wanted.add(name);
        const names = [...this.#wanted];
        if (this.#holder.tryTake(names))
            return;
        if (this.#holder.wouldDeadlock(names)) {
            // Another execution could pass, and hide a failure that this one has had.
            this.hasGivenWay = !test.log.hasFailure;
            test.skip();
        }
        this.#state = 'waiting';
        const granted = this.#holder.wait(names, stopWaiting ? [test.signal, stopWaiting] : [test.signal]);
        const waitedMs = await this.#limit.pauseUntil(slot.freeUntil(granted, true));
        if (this.#state === 'waiting')
            this.#state = 'open';
        test.log.discount(waitedMs);
        test.log.note(`waited ${(0,util_text/* formatDuration */.a3)(waitedMs)} for other tests`);
        if (stopWaiting?.aborted)
            this.#controller.abort(stopWaiting.reason);
        test.signal.throwIfAborted();
    }
    close() {
        this.#state = 'closed';
        this.#holder.releaseAll();
    }
}

;// CONCATENATED MODULE: ./build/config/unmerged.js
// Asks Git whether it has left a file for the user to merge.


const known = new Map();
/** Git is asked once for each folder. Without Git, no file is. */
async function isUnmerged(file) {
    const folder = external_node_path_.dirname(file);
    const names = known.get(folder) ??
        (0,repository/* listFiles */.CS)(folder, ['--unmerged']).then((entries) => new Set(entries.map((entry) => entry.slice(entry.indexOf('\t') + 1))));
    known.set(folder, names);
    return (await names).has(external_node_path_.basename(file));
}

// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(20246);
// EXTERNAL MODULE: ./build/txtar/conflicts.js
var txtar_conflicts = __webpack_require__(31107);
;// CONCATENATED MODULE: ./build/runner/merge-conflicts.js
// Tells a test that Git could not merge from one that has conflict markers as its data, as a test of a merge tool does.



const isInOneSection = (source, { start, end }) => start >= (0,archive/* parse */.qg)(source).comment.length && !(0,archive/* hasMarker */.xY)(source.subarray(start, end));
const FENCE = /^ {0,3}(`{3,}|~{3,})(.*)$/gm;
const isInOneFence = (source, { start, end }) => {
    let open;
    for (const { 1: fence = '', 2: rest = '', index } of source.toString('latin1', 0, end).matchAll(FENCE)) {
        if (!open)
            open = { fence, at: index };
        else if (fence.startsWith(open.fence) && rest.trim() === '')
            open = undefined;
    }
    return open !== undefined && open.at < start;
};
/** In any other format the whole file is a program's input, so only Git can tell. */
const IS_DATA = {
    txtar: isInOneSection,
    txtartesting: isInOneSection,
    markdown: isInOneFence,
    // Their data is indented, and any other line is prose.
    cram: () => false,
};
/** This is the warning for the first conflict of a test's file, if it has one. */
async function conflictWarning(format, { source, path }) {
    const conflicts = (0,txtar_conflicts/* findConflicts */.N)(source);
    if (conflicts.length === 0)
        return undefined;
    const isData = IS_DATA[format];
    const conflict = conflicts.slice(0, 100).find((each) => isData && !isData(source, each)) ??
        ((await isUnmerged(path)) ? conflicts[0] : undefined);
    return (conflict && {
        line: conflict.line,
        code: 'merge-conflict',
        message: 'the file has an unresolved merge conflict, so both sides are read as one test',
    });
}

;// CONCATENATED MODULE: ./build/runner/time-limit.js
// The time limit of one execution, which stands still while the execution waits for other tests.
const SUSPENDED_MS = 1000;
class TimeLimit {
    #ms;
    #expire;
    #timer;
    #due = 0;
    #hasEnded = false;
    /** How long it has stood still. */
    pausedMs = 0;
    constructor(ms, expire) {
        this.#ms = ms;
        this.#expire = expire;
        this.#start(ms);
    }
    /** With `afresh`, what follows has the whole limit again. Resolves to how long it stood still. */
    async pauseUntil(event, { afresh = false } = {}) {
        clearTimeout(this.#timer);
        const since = performance.now();
        await event;
        const pausedMs = performance.now() - since;
        this.pausedMs += pausedMs;
        if (!this.#hasEnded)
            this.#start(afresh ? this.#ms : Math.max(0, this.#due - since));
        return pausedMs;
    }
    end() {
        this.#hasEnded = true;
        clearTimeout(this.#timer);
    }
    /** A timer that fires very late means that txtest was suspended, so the test gets its time once more. */
    #start(ms, mayRestart = true) {
        this.#due = performance.now() + ms;
        this.#timer = setTimeout(() => {
            if (mayRestart && performance.now() - this.#due > SUSPENDED_MS)
                this.#start(this.#ms, false);
            else
                this.#expire();
        }, ms);
    }
}

;// CONCATENATED MODULE: ./build/runner/execution.js
// One execution of a test: its format runs it once, in a new work directory and under the time limit.















/** Never rejects. */
async function executeTest(profile, workDirs, test, content, settings = {}) {
    for (const locks = new Set();;) {
        const execution = await executeOnce(profile, workDirs, test, content, settings, locks);
        if (!execution.hasGivenWay)
            return execution;
        await workDirs.discard(execution.workDir);
    }
}
async function executeOnce(profile, workDirs, test, { source: bytes, original, companions = new Map() }, settings, locks) {
    const { accept = false, maxBytes = 0, inherited, afterScript } = settings;
    const { options, redactor, interrupt } = profile;
    const controller = new AbortController();
    const { signal } = controller;
    (0,external_node_events_.setMaxListeners)(0, signal);
    const limit = new TimeLimit(options.timeout.ms, () => {
        const hints = ['if the test is only slow, raise the timeout option'];
        controller.abort(new errors/* TestError */.xA('timeout', `timed out after ${options.timeout.text}`, { hints }));
    });
    const locking = new Locking(settings, locks, limit, controller);
    const cancel = () => controller.abort(interrupt.reason);
    interrupt.addEventListener('abort', cancel);
    if (interrupt.aborted)
        cancel();
    const live = profile.observer?.liveLog?.(test);
    const log = new results_log/* Log */.t({ redactor, verbose: options.verbose, strict: options.strict, live });
    const started = performance.now();
    let workDir;
    try {
        const task = {
            source: (0,shared_source/* cleanSourceOf */.e)(bytes),
            path: external_node_path_.resolve(profile.cwd, test.path),
            caseIndex: test.caseIndex,
            original: original && (0,shared_source/* cleanSourceOf */.e)(original),
        };
        const formatName = (0,shared_source/* formatOf */.b)(task.path, task.source, options);
        const format = await formats/* FORMATS */.h[formatName]();
        const own = inherited
            ? { ...profile.format, setup: { ...profile.format.setup, inherited } }
            : profile.format;
        const layout = format.layout?.(task, own);
        workDir = layout ? workDirs.createFor(layout) : workDirs.create(test.file);
        const innerDir = layout?.work && external_node_path_.join(workDir, layout.work);
        const updates = new runtime_updates/* ProposedUpdates */.x({
            accept,
            maxBytes,
            isRequested: (0,project/* writesTests */.S)(options),
            companions,
            source: task.source,
            redactor,
            workDir,
            checkout: checkoutOf(profile),
        });
        const context = new runtime_context/* TestContext */.s({
            name: test.id,
            file: test.path,
            workDir: innerDir ?? workDir,
            outerDir: workDir,
            tempDir: layout && external_node_path_.join(workDir, layout.temp),
            env: profile.env(innerDir ?? workDir),
            log,
            updates,
            signal,
            interrupt,
            settings: profile.runtime,
            redactor,
            lock: (names) => locking.take(context, names),
        });
        log.openWith(logOpening(options, context, redactor));
        const standBy = async (until) => {
            locking.close();
            log.discount(await limit.pauseUntil(until, { afresh: true }));
        };
        if (afterScript)
            task.onPass = () => afterScript(context, standBy);
        let inSession;
        if (profile.observer?.onFailure)
            task.noteSession = (placeAt) => (inSession = placeAt(log.firstFailedLine ?? 0));
        const conflict = await conflictWarning(formatName, task);
        if (conflict)
            context.warn(conflict, conflict.line);
        const end = await context.run(() => format.run(context, task, own));
        const record = log.finish(end.cancelled);
        const reasons = record.failures.length > 0 && (await __webpack_require__.e(/* import() */ 6514).then(__webpack_require__.bind(__webpack_require__, 16514)));
        return {
            ...record,
            failures: reasons ? reasons.withFormatHint(record.failures, formatName, task, options) : [],
            ...end,
            workDir,
            innerDir,
            inSession,
            format: formatName,
            updates,
            durationMs: Math.round(performance.now() - started - limit.pausedMs),
            cancelReason: typeof signal.reason === 'string' ? signal.reason : undefined,
            hasGivenWay: locking.hasGivenWay,
        };
    }
    catch (error) {
        return { ...failedExecution(error), workDir };
    }
    finally {
        limit.end();
        locking.close();
        interrupt.removeEventListener('abort', cancel);
    }
}
const checkouts = new WeakMap();
function checkoutOf(profile) {
    const folder = profile.options.project?.root ?? profile.cwd;
    const checkout = checkouts.get(profile) ?? (0,repository/* repositoryRoot */.Hn)(folder) ?? folder;
    checkouts.set(profile, checkout);
    return checkout;
}
/** For what goes wrong outside any line. */
function failedExecution(error) {
    const why = error instanceof errors/* TestError */.xA ? error.diagnostic : { code: 'error', message: (0,util_text/* messageOf */.bD)(error) };
    return { phases: [], failures: [{ ...why, line: 1 }], warnings: [], cancelled: false, durationMs: 0 };
}
function executionStatus({ failures, cancelled, skipped }) {
    if (failures.length > 0)
        return 'failed';
    if (cancelled)
        return 'not-run';
    return skipped === undefined ? 'passed' : 'skipped';
}
/** It passed, or failed as its `xfail` said that it would. */
function isAsExpected(execution) {
    const status = executionStatus(execution);
    return status === 'passed' || (status === 'skipped' && execution.xfailed === true);
}


/***/ }),

/***/ 13597:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ reportTest),
  Y: () => (/* binding */ runTest)
});

// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(25614);
// EXTERNAL MODULE: ./build/config/rerun.js
var rerun = __webpack_require__(43705);
// EXTERNAL MODULE: ./build/formats/shared-source.js
var shared_source = __webpack_require__(70666);
// EXTERNAL MODULE: ./build/runtime/updates.js + 1 modules
var updates = __webpack_require__(59501);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/runner/execution.js + 6 modules
var execution = __webpack_require__(74566);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/runner/listing.js
// What a failed test left in its work directory, for reports that travel without the bundle.


const MAX_FILES = 300;
/** The shallowest entries, sorted by path. */
function listWorkDir(workDir) {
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
            const target = kind === 'link' ? orNothing(() => external_node_fs_.readlinkSync(file)) : undefined;
            files.push({
                path: folder + name,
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

// EXTERNAL MODULE: ./build/runner/record-events.js
var record_events = __webpack_require__(30870);
// EXTERNAL MODULE: ./build/runner/repeat.js
var repeat = __webpack_require__(61344);
;// CONCATENATED MODULE: ./build/runner/retry.js
// Runs a failed test again, as often as `retries` allows.

async function retry(profile, workDirs, first, again) {
    const tries = { last: first, earlier: [] };
    while ((0,execution/* executionStatus */.Fn)(tries.last) === 'failed' &&
        tries.earlier.length < profile.options.retries &&
        !profile.interrupt.aborted) {
        const next = await again();
        // A retry that skips itself or is cancelled has not shown that the test passes.
        const counts = (0,execution/* isAsExpected */.$1)(next) || (0,execution/* executionStatus */.Fn)(next) === 'failed';
        await workDirs.discard((counts ? tries.last : next).workDir);
        if (!counts)
            break;
        tries.earlier.push(tries.last);
        tries.last = next;
    }
    return tries;
}

// EXTERNAL MODULE: ./build/formats/index.js + 2 modules
var formats = __webpack_require__(46120);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/deferred.js
var deferred = __webpack_require__(21874);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(63742);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
;// CONCATENATED MODULE: ./build/runner/shown-source.js






const MAX_SOURCE = { failed: 256 * 1024, other: 16 * 1024 };
/** Each case of a file up to this size keeps all of it. */
const SMALL_FILE = 4 * 1024;
/** An excerpt starts this many lines before its case, where a comment on the case would be. */
const LINES_BEFORE = 3;
/** A test keeps its file as `source`, but a case of a large file keeps only an `excerpt` with its own lines. */
async function shownSource(test, source, options, hasFailed) {
    const limit = hasFailed ? MAX_SOURCE.failed : MAX_SOURCE.other;
    const { caseIndex } = test;
    if (caseIndex === undefined || source.length <= SMALL_FILE)
        return { source: cut(source, limit) };
    // A file that can no longer be split has failed for that reason.
    const starts = await caseStarts(test.path, source, options).catch(() => []);
    const [start, next] = [starts[caseIndex], starts[caseIndex + 1]];
    if (start === undefined)
        return {};
    const lines = (0,line_index/* lineIndexOf */.c)(source);
    const line = Math.max(1, start - LINES_BEFORE);
    // Only whole lines are taken, since the redactor knows each line of a secret.
    const own = source.subarray(lines.start(line), next === undefined ? source.length : lines.start(next));
    return { excerpt: { line, text: cut(own, limit) } };
}
async function caseStarts(file, source, options) {
    return (await formats/* FORMATS */.h[(0,shared_source/* formatOf */.b)(file, source, options)]()).cases?.(source) ?? [];
}
function cut(source, limit) {
    return deferred/* Deferred */.c.of([source], ([bytes]) => (0,util_text/* visible */.RK)((0,util_bytes/* toText */.fE)(bytes.subarray(0, limit))) +
        (bytes.length > limit ? '\n… the rest of the file is left out …\n' : ''));
}

// EXTERNAL MODULE: ./build/runner/update/limits.js
var limits = __webpack_require__(57021);
;// CONCATENATED MODULE: ./build/runner/executor.js
// Takes one test from its file to its last event: its update, its tries, and its patch.












/** Never rejects. The work directory of a failed test stays, if the bundle needs it. */
async function runTest(run, test) {
    const { id } = test;
    const started = performance.now();
    run.emit({ type: 'test-started', id, startMs: Math.round(started - run.started) });
    const waitedBefore = run.slot.waitedMs;
    const profile = await run.profileOf(test);
    const testRun = await runTries(run, profile, test).catch((error) => ({
        last: (0,execution/* failedExecution */.QQ)(error),
        earlier: [],
    }));
    const waitedMs = run.slot.waitedMs - waitedBefore;
    const times = testRun.rate
        ? { durationMs: testRun.rate.durationMs }
        : {
            durationMs: Math.round(performance.now() - started - waitedMs),
            waitedMs: Math.round(waitedMs) || undefined,
        };
    return reportTest(run, profile, test, testRun, times);
}
/** Emits the events that follow `test-started`. */
async function reportTest(run, { options, forBundle, observer }, test, { last, earlier, source, updated, fields, refusal, hasNoFile, rate }, times) {
    const { id } = test;
    const status = (0,execution/* executionStatus */.Fn)(last);
    const hasFailed = status === 'failed' || earlier.length > 0;
    const isShown = hasFailed || options.html !== undefined;
    const text = source && (isShown || last.warnings.length > 0) ? cleanSource(source) : undefined;
    const failures = last.failures.map((failure) => refusal && failure.updatable
        ? (0,updates/* refused */.J)(failure, refusal)
        : hasNoFile
            ? { ...failure, updatable: undefined }
            : failure);
    for (const execution of earlier) {
        (0,record_events/* emitRecord */.H)(run.emit, id, execution, text);
        run.emit({ type: 'retry', id, durationMs: execution.durationMs });
    }
    (0,record_events/* emitRecord */.H)(run.emit, id, { ...last, failures }, text);
    const { workDir } = last;
    const failedDir = status === 'failed' ? workDir : undefined;
    const outcome = {
        status,
        ...times,
        reason: (status === 'not-run'
            ? (last.cancelReason ?? String(run.interrupt.reason))
            : status === 'skipped' && last.skipped) || undefined,
        repetitions: status === 'passed' && options.repeat > 1 ? options.repeat : undefined,
        repeated: rate?.repeated,
        flaky: (status !== 'failed' && earlier.length > 0) || undefined,
        xfailed: (status === 'skipped' && last.xfailed) || undefined,
        workDir: options['keep-work'] ? workDir : undefined,
        updated,
        ...fields,
        flags: fields?.change?.status === 'verified' || failures.some(({ updatable }) => updatable)
            ? (0,rerun/* rerunFlags */.qg)(options)
            : undefined,
        ...(isShown && text ? await shownSource(test, text, options, hasFailed) : {}),
        listing: failedDir ? listWorkDir(failedDir) : undefined,
    };
    const snapshot = failedDir && source && forBundle
        ? {
            script: source,
            workDir: failedDir,
            dir: last.atFailure?.dir ?? failedDir,
            ...forBundle.storeEnvironment(last.atFailure?.env ?? [], {
                workDir: last.innerDir ?? failedDir,
                script: source,
            }),
            caseIndex: test.caseIndex,
            options: forBundle.options,
        }
        : undefined;
    run.emit({ type: 'test-finished', id, outcome, snapshot });
    const place = failedDir === undefined
        ? undefined
        : { workDir: failedDir, dir: failedDir, env: [], ...(last.inSession ?? last.atFailure) };
    const isWanted = status === 'failed' && observer?.onFailure?.(id, place);
    if (!snapshot && !isWanted)
        await run.workDirs.discard(workDir);
    return status;
}
async function runTries(run, profile, test) {
    const { options } = profile;
    const maxBytes = (0,project/* writesTests */.S)(options) ? files/* MAX_FILE */.SG : limits/* MAX_PATCHED */.l;
    // An update of another case may have rewritten the file.
    const known = ((0,project/* writesTests */.S)(options) ? undefined : test.caseFile) ?? test.source;
    const source = typeof known === 'string' ? await (0,files/* readFile */.TA)(known, test.path) : known;
    const execute = (lane = run) => lane.execute(test, { source }, { maxBytes });
    const first = (0,repeat/* countsFailures */.g)(options) ? undefined : await execute();
    // A retry would hide the very failure that the repetitions are there to find.
    const tries = !first
        ? await (await __webpack_require__.e(/* import() */ 6141).then(__webpack_require__.bind(__webpack_require__, 46141))).runForRate(run, options, test, { source, text: cleanSource(source), execute })
        : options.repeat > 1
            ? { last: await (0,repeat/* repeat */.u)(options.repeat, run.workDirs, first, execute), earlier: [] }
            : await retry(profile, run.workDirs, first, execute);
    const { last: failed } = tries;
    const outcome = { ...tries, source };
    if (test.quarantined)
        return { ...outcome, refusal: 'the test is quarantined, so its output is known to be wrong' };
    if (tries.refusal)
        return outcome;
    const isUpdatable = failed.failures.some(({ updatable }) => updatable);
    // A crash that stale expected text has caused keeps a failure from being called updatable, but an update may mend it.
    const mayUpdate = (0,project/* writesTests */.S)(options) &&
        Boolean(failed.updates?.changes.length) &&
        (options.repeat === 1 || !first || failed.updates === first.updates);
    if (!(isUpdatable || mayUpdate))
        return outcome;
    if (typeof test.source !== 'string')
        return { ...outcome, hasNoFile: true };
    const { proposeChange, updateTest, verifyChange } = await __webpack_require__.e(/* import() */ 8857).then(__webpack_require__.bind(__webpack_require__, 68857));
    const request = {
        test,
        file: test.source,
        source,
        failed,
        earlier: tries.earlier,
        repetitions: options.repeat,
    };
    const update = (0,project/* writesTests */.S)(options)
        ? await updateTest(run, request, options.accept)
        : options.patch && !run.interrupt.aborted
            ? await verifyChange(run, request)
            : proposeChange(run, request);
    if (update.kind === 'refused')
        return { ...outcome, refusal: update.refusal };
    if (update.kind === 'proposed')
        return { ...outcome, fields: update.fields };
    await run.workDirs.discard(failed.workDir);
    return update.kind === 'written'
        ? { last: update.execution, earlier: [], source: update.source, updated: true, fields: update.fields }
        : { last: update.execution, earlier: [...tries.earlier, failed], source };
}
/** Undefined for a file that is not text, which has failed for that reason. */
function cleanSource(source) {
    try {
        return (0,shared_source/* cleanSourceOf */.e)(source);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 75144:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ prepareRun),
  R: () => (/* binding */ profileKey)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/environment.js
var environment = __webpack_require__(96642);
// EXTERNAL MODULE: ./build/config/resolve.js
var resolve = __webpack_require__(22635);
;// CONCATENATED MODULE: ./build/config/given-variables.js

/** This includes every variant, since a script may read a variable that only some of them set. */
function givenVariables(options, suite) {
    return [undefined, ...(suite?.variants.keys() ?? [])].flatMap((variant) => (0,resolve/* optionsFor */.A)(options, { suite, variant }).env.map(({ name }) => name));
}

// EXTERNAL MODULE: ./build/config/secrets/job-tokens.js
var job_tokens = __webpack_require__(86657);
// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(25614);
// EXTERNAL MODULE: ./build/config/rerun.js
var rerun = __webpack_require__(43705);
// EXTERNAL MODULE: ./build/config/secrets/values.js
var values = __webpack_require__(22299);
// EXTERNAL MODULE: ./build/config/secrets/withheld.js
var withheld = __webpack_require__(56130);
// EXTERNAL MODULE: ./build/results/redact.js + 3 modules
var redact = __webpack_require__(20470);
// EXTERNAL MODULE: ./build/script/dialects.js
var dialects = __webpack_require__(49275);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/runner/execution.js + 6 modules
var execution = __webpack_require__(74566);
// EXTERNAL MODULE: ./build/runner/work-dirs.js
var work_dirs = __webpack_require__(36407);
;// CONCATENATED MODULE: ./build/runner/profiles.js
// Prepares what tests run with: one profile for each suite and variant.
















function profileKey({ suite, variant }) {
    return `${suite?.name ?? ''} ${variant ?? ''}`;
}
/** Rejects, and leaves nothing on disk, if anything that one of the tests needs is wrong. */
async function prepareRun(options, tests, interrupt) {
    (0,environment/* checkBackend */.Nu)();
    (0,external_node_events_.setMaxListeners)(0, interrupt);
    const selected = [...new Map(tests.map((test) => [profileKey(test), test])).values()];
    const own = [options, ...selected.map((test) => (0,resolve/* optionsFor */.A)(options, test))];
    const cwd = process.cwd();
    const redactor = new redact/* Redactor */.p([...own.flatMap(values/* secretValues */.VX), ...otherSecrets(options), ...(0,job_tokens/* jobTokens */.I)(options.token)], (0,withheld/* traceable */.SF)(own.flatMap(withheld/* withheldVariables */.BN), [cwd, external_node_os_.tmpdir()]));
    const formatWarnings = new Set();
    const servicesFor = ({ suite }) => ({
        files: () => tests.filter((test) => test.suite === suite).map((test) => external_node_path_.resolve(cwd, test.path)),
        warn: (message) => void formatWarnings.add(message),
    });
    const profiles = new Map();
    const profileOf = (test) => {
        const profile = profiles.get(profileKey(test)) ??
            createProfile((0,resolve/* optionsFor */.A)(options, test), test.suite, { redactor, interrupt, cwd }, servicesFor(test));
        profiles.set(profileKey(test), profile);
        return profile;
    };
    for (const test of selected) {
        await profileOf(test).catch((error) => {
            throw redactor.error(error);
        });
    }
    return { options, redactor, interrupt, formatWarnings, profileOf };
}
/** An update also runs tests that were not selected, to see that it does not break them. */
function otherSecrets(options) {
    const suites = (0,project/* writesTests */.S)(options) || options.patch ? (options.project?.suites ?? []) : [];
    return suites.flatMap((suite) => [undefined, ...suite.variants.keys()].flatMap((variant) => {
        const own = (0,resolve/* optionsFor */.A)(options, { suite, variant });
        return (0,values/* secretValues */.VX)({
            ...own,
            secrets: own.secrets.filter((name) => (0,values/* valueOfSecret */.vQ)(own, name) !== undefined),
        });
    }));
}
async function createProfile(options, suite, shared, services) {
    await (0,environment/* checkPatterns */.uO)(options);
    const { vocabulary, setup, setupOnce } = await (0,resolve/* languageFor */.O)(options, suite, (action) => runAsOwnTest(profile, action));
    const dialect = dialects/* DIALECTS */.O[options.dialect];
    const { short, verbose, normalize } = options;
    const env = (0,environment/* testEnvironment */.iH)(options);
    const profile = {
        options,
        format: {
            script: {
                vocabulary,
                dialect,
                short,
                verbose,
                normalize,
                givenVariables: givenVariables(options, suite),
            },
            setup,
            options,
            root: options.project?.root ?? shared.cwd,
            run: { ...services, runSeparately: (action) => runAsOwnTest(profile, action) },
        },
        runtime: {
            tempFolder: dialect.tempFolder,
            noInput: dialect.noInput,
            programs: vocabulary.programs,
            continue: options.continue,
        },
        setupOnce,
        env,
        forBundle: options.bundle
            ? { options: (0,rerun/* recordedOptions */.NG)(options), storeEnvironment: (0,withheld/* environmentStore */.zK)(options, env) }
            : undefined,
        ...shared,
    };
    return profile;
}
/** Its answer serves every test of the profile, so it depends on no one test's directory or time limit. */
async function runAsOwnTest(profile, action) {
    const { options, format } = profile;
    const quiet = {
        ...profile,
        options: { ...options, format: 'txtar', verbose: false, strict: false },
        format: { ...format, setup: { archives: [], hooks: [action] } },
    };
    const workDirs = new work_dirs/* WorkDirs */.u(options['keep-work']);
    const name = 'condition';
    const { failures, cancelled } = await (0,execution/* executeTest */.wf)(quiet, workDirs, { id: name, file: name, path: name }, { source: bytes/* EMPTY */.wg });
    await workDirs.close();
    return failures[0] ?? (cancelled ? { code: 'error', message: 'it was interrupted' } : undefined);
}


/***/ }),

/***/ 30870:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ emitRecord)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_line_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63742);


function emitRecord(emit, id, { phases, failures, warnings }, source = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg) {
    for (const { steps, ...phase } of phases) {
        emit({ type: 'phase', id, phase });
        for (const step of steps)
            emit({ type: 'step', id, step });
    }
    const lines = (0,_util_line_index_js__WEBPACK_IMPORTED_MODULE_1__/* .lineIndexOf */ .c)(source);
    for (const failure of failures)
        emit({ type: 'failure', id, failure: { ...failure, range: rangeOf(failure, lines) } });
    for (const warning of warnings)
        emit({ type: 'warning', id, warning: { ...warning, range: rangeOf(warning, lines) } });
}
/** Without a span, whole lines but for the space around them. */
function rangeOf({ line, span, endLine = line }, lines) {
    const [start, end] = span ?? [
        Math.max(0, lines.text(line).search(/\S/)),
        lines.text(endLine).trimEnd().length,
    ];
    return { line, column: start + 1, endLine, endColumn: end + 1 };
}


/***/ }),

/***/ 61344:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ countsFailures),
/* harmony export */   u: () => (/* binding */ repeat)
/* harmony export */ });
/* harmony import */ var _runtime_updates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59501);
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72958);
/* harmony import */ var _execution_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74566);



/** With these options every repetition runs, as rate.ts does it. */
function countsFailures(options) {
    return options.repeat > 1 && options.continue;
}
/** Resolves to the first execution that did not go as expected, or else the last. It has the warnings of them all. */
async function repeat(count, workDirs, first, again) {
    if (count === 1)
        return first;
    const warnings = new Map();
    for (let [execution, nth] = [first, 1];; nth++) {
        for (const warning of execution.warnings)
            warnings.set(`${warning.line} ${warning.code}`, warning);
        if (nth === count || !(0,_execution_js__WEBPACK_IMPORTED_MODULE_1__/* .isAsExpected */ .$1)(execution)) {
            const failures = execution.failures.map((failure) => numbered(failure, nth, count));
            const earlier = [...warnings.values()].filter((warning) => !execution.warnings.includes(warning));
            return { ...execution, failures, warnings: [...earlier, ...execution.warnings] };
        }
        await workDirs.discard(execution.workDir);
        execution = await again();
    }
}
function numbered(failure, nth, count) {
    const placed = {
        ...failure,
        ...(0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .reworded */ .Fg)(failure, (message) => `repetition ${nth} of ${count}: ${message}`),
        fields: { ...failure.fields, repetition: nth },
    };
    return nth > 1 && failure.updatable ? (0,_runtime_updates_js__WEBPACK_IMPORTED_MODULE_0__/* .refused */ .J)(placed, 'an earlier repetition passed') : placed;
}


/***/ }),

/***/ 57021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ MAX_CHANGED_LINES),
/* harmony export */   l: () => (/* binding */ MAX_PATCHED)
/* harmony export */ });
// How large a change may be, and still go into the results.
/** A larger patch is of no use to a reviewer, and would weigh on every results file. */
const MAX_PATCHED = 4 * 1024 * 1024;
/** Nobody reads a longer change, and finding its words would take many times its size. */
const MAX_CHANGED_LINES = 20_000;


/***/ }),

/***/ 36407:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ WorkDirs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _runtime_remove_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12059);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9118);
// The private directories in which tests run, all under one root unless their format has a layout.






const MAX_PENDING = 8;
class WorkDirs {
    keep;
    root;
    removals = [];
    /** Those beside the root that are still there. */
    outside = new Set();
    made = 0;
    constructor(keep) {
        this.keep = keep;
        try {
            // Programs print real paths, and $WORK must match them where the temporary folder is behind a link.
            this.root = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), 'txtest-')));
        }
        catch (error) {
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SetupError */ .w3((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error, `cannot make work directories in ${node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir()}`));
        }
    }
    create(file) {
        // Scripts put $WORK in patterns and shell commands, so its name contains no special character.
        const name = node_path__WEBPACK_IMPORTED_MODULE_2__.parse(file).name.replace(/\W+/g, '-').slice(0, 40);
        const dir = node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.root, `${++this.made}-${name}`);
        // With its parents, in case another test has removed the root.
        (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)('cannot make the work directory', () => node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(dir, { recursive: true }));
        return dir;
    }
    /** Returns the layout's outermost folder. */
    createFor({ prefix, work }) {
        return (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)('cannot make the work directory', () => {
            const dir = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(this.root), prefix));
            this.outside.add(dir);
            if (work)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(dir, work));
            return dir;
        });
    }
    /**
     * Removes a directory while the next test runs, and waits only if removal has fallen behind. What cannot be
     * removed now is tried again, and reported, by `close`.
     */
    async discard(dir) {
        if (this.keep || dir === undefined)
            return;
        const removal = (0,_runtime_remove_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .d)(dir).then(() => void this.outside.delete(dir), () => undefined);
        if (this.removals.push(removal) > MAX_PENDING)
            await this.removals.shift();
    }
    /** Returns a warning if something is left behind. */
    async close() {
        await Promise.all(this.removals);
        const unwanted = !this.keep ? [this.root, ...this.outside] : this.made === 0 ? [this.root] : [];
        let warning;
        for (const dir of unwanted) {
            await (0,_runtime_remove_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .d)(dir).catch((error) => (warning ??= (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error, `cannot remove ${dir}`)));
        }
        return warning;
    }
}


/***/ }),

/***/ 17164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ TestContext)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/process/scope.js + 1 modules
var scope = __webpack_require__(50491);
// EXTERNAL MODULE: ./build/util/cancel.js
var util_cancel = __webpack_require__(54431);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(72958);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(15298);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/util/variables.js
var variables = __webpack_require__(19332);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;// CONCATENATED MODULE: ./build/runtime/clean-up.js
// The time that deferred commands get once their test has timed out or been cancelled.



const AFTER_TIMEOUT_MS = 5000;
/** From the cancellation. Of the 7 s in which txtest exits, it leaves the rest to plugins and reports. */
const DEADLINE_MS = 4000;
class CleanUpClock {
    #test;
    #interrupt;
    #closed = new AbortController();
    #deadline = new AbortController();
    /** `test` aborts on a time-out too, and `interrupt` only on a cancellation, which may follow one. */
    constructor(test, interrupt, killAll) {
        this.#test = test;
        this.#interrupt = interrupt;
        after(interrupt, DEADLINE_MS, this.#closed.signal, () => {
            this.#deadline.abort(interrupt.reason);
            killAll();
        });
    }
    /** Runs one command under a signal of its own, so that one which hangs does not cost the others their turn. */
    async limit(command) {
        const [test, interrupt, deadline] = [this.#test, this.#interrupt, this.#deadline.signal];
        const [own, ended] = [new AbortController(), new AbortController()];
        (0,external_node_events_.setMaxListeners)(0, own.signal);
        const cancel = () => own.abort(interrupt.reason);
        if (deadline.aborted)
            cancel();
        after(deadline, 0, ended.signal, cancel);
        after(interrupt, util_cancel/* GRACE_MS */.g3, ended.signal, cancel);
        const wasLate = test.aborted;
        after(test, wasLate ? AFTER_TIMEOUT_MS : 0, ended.signal, () => {
            // Under fail-fast one test is cancelled without the run, and no deadline would end its commands.
            if (!(test.reason instanceof errors/* TestError */.xA)) {
                if (!interrupt.aborted)
                    own.abort(test.reason);
                return;
            }
            const message = `the deferred command did not end in the ${AFTER_TIMEOUT_MS / 1000}s that it gets after a time-out`;
            own.abort(wasLate ? new errors/* TestError */.xA('timeout', message) : test.reason);
        });
        await command(own.signal).finally(() => ended.abort());
    }
    close() {
        this.#closed.abort();
    }
}
/** Calls `action` `ms` after `signal` has aborted, unless `until` aborts first. */
function after(signal, ms, until, action) {
    const start = () => {
        const timer = setTimeout(action, ms);
        until.addEventListener('abort', () => clearTimeout(timer));
    };
    if (signal.aborted)
        start();
    else
        signal.addEventListener('abort', start);
    until.addEventListener('abort', () => signal.removeEventListener('abort', start));
}

// EXTERNAL MODULE: ./build/runtime/hints.js
var runtime_hints = __webpack_require__(52493);
;// CONCATENATED MODULE: ./build/runtime/library-path.js
// A hint for a program that needs the host's search path for shared libraries, which tests do not get.

const SEARCH_PATHS = [
    'LD_LIBRARY_PATH',
    'DYLD_LIBRARY_PATH',
    'DYLD_FALLBACK_LIBRARY_PATH',
    'DYLD_FRAMEWORK_PATH',
    'DYLD_FALLBACK_FRAMEWORK_PATH',
];
/** What the loaders of glibc, musl, FreeBSD and macOS print for a library that is missing, or is the wrong one. */
const LOADER_ERRORS = [
    'error while loading shared libraries: ',
    'cannot open shared object file',
    'symbol lookup error: ',
    "' not found (required by ",
    'Error loading shared library ',
    '" not found, required by "',
    'Library not loaded: ',
];
/** Both streams are searched, because many tests join them. */
function libraryPathHint(env, { stdout, stderr }) {
    const withheld = SEARCH_PATHS.filter((name) => {
        const value = (0,variables/* hostVariable */.ht)(name);
        return value && !env.get(name)?.includes(value);
    }).join(' and ');
    if (!withheld || !LOADER_ERRORS.some((text) => stderr.includes(text) || stdout.includes(text)))
        return undefined;
    return `a shared library could not be loaded, and tests do not get the host's ${withheld}: add ${withheld} to the env option`;
}

// EXTERNAL MODULE: ./build/runtime/live-output.js
var live_output = __webpack_require__(69927);
// EXTERNAL MODULE: ./build/runtime/output.js
var runtime_output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/runtime/shell.js
var shell = __webpack_require__(20153);
;// CONCATENATED MODULE: ./build/runtime/context.js
// One running test, as every format sees it: its directory and variables, its programs, its log and its failures.
















const TEMP_VARIABLES = platform/* WINDOWS */.C ? ['TMPDIR', 'TMP', 'TEMP'] : ['TMPDIR'];
class TestContext {
    name;
    file;
    workDir;
    tempDir;
    env;
    log;
    updates;
    settings;
    lock;
    #redactor;
    #processes;
    #interrupt;
    /** With whether each is in the background. */
    #jobs = new Map();
    #deferred = [];
    #evidenceSources = [];
    #end = { cancelled: false };
    #signal;
    #clock;
    #dir;
    #line = 1;
    #source = '';
    /** What the current step has printed, which is the evidence if it times out. */
    #stepOutput;
    #hasLibraryHint = false;
    constructor({ name, file, workDir, env, log, updates, signal, interrupt, settings, redactor, lock, ...layout }) {
        this.name = name;
        this.file = file;
        this.workDir = this.#dir = workDir;
        this.tempDir = layout.tempDir ?? external_node_path_.join(workDir, settings.tempFolder);
        (0,files/* withCause */.wD)('cannot make the temporary directory', () => external_node_fs_.mkdirSync(this.tempDir));
        this.env = new variables/* Variables */.ut([...TEMP_VARIABLES.map((key) => [key, this.tempDir]), ...env]);
        this.env.set('PWD', workDir);
        this.log = log;
        this.updates = updates;
        this.#signal = signal;
        this.#interrupt = interrupt;
        this.settings = settings;
        this.lock = lock;
        this.#redactor = redactor;
        this.#processes = new scope/* ProcessScope */.I(layout.outerDir ?? workDir);
        signal.addEventListener('abort', this.#stopJobs);
    }
    /** Aborts on a time-out or a cancellation. While a deferred command runs, it is that command's own. */
    get signal() {
        return this.#signal;
    }
    /** Runs the whole test, then what it deferred, and leaves no process behind. */
    async run(test) {
        try {
            await this.guard(test);
            await this.runDeferredCommands();
            for (let deferred; (deferred = this.#deferred.pop());) {
                const { action, line } = deferred;
                await (0,util_cancel/* untilAborted */.Eu)(this.signal, action, true).catch((error) => {
                    this.log.fail({
                        line,
                        code: 'plugin-error',
                        message: `a deferred action failed: ${(0,util_text/* messageOf */.bD)(error)}`,
                    });
                });
            }
            if (!this.log.hasFailure && !this.isSkipped && !this.#end.cancelled)
                for (const warning of this.updates.soundness.warnings())
                    this.log.warn(warning);
            if (this.log.hasFailure)
                this.#noteFailurePlace();
            return this.#end;
        }
        finally {
            this.#clock?.close();
            this.#processes.destroy();
        }
    }
    /** Runs what was deferred as a command. Call it before the background jobs are ended. */
    async runDeferredCommands() {
        const [outer, lastLine] = [this.#signal, this.#line];
        for (let at; (at = this.#deferred.findLastIndex(({ isCommand }) => isCommand)) >= 0;) {
            const [deferred] = this.#deferred.splice(at, 1);
            await this.#clock?.limit(async (signal) => {
                this.#signal = signal;
                signal.addEventListener('abort', this.#stopJobs);
                try {
                    await deferred?.action();
                }
                catch (error) {
                    // What a cancelled test cleans up may not be there yet, and a cancelled test has not failed.
                    const isCancelled = outer.aborted && !(outer.reason instanceof errors/* TestError */.xA);
                    if (isCancelled)
                        this.log.note(signal.aborted ? 'cancelled' : this.abbreviate((0,util_text/* messageOf */.bD)(error)));
                    if (isCancelled)
                        this.#end.cancelled = true;
                    else if (!(error instanceof errors/* Skipped */.zY))
                        this.fail(error);
                }
                this.#signal = outer;
            });
        }
        this.#line = lastLine;
    }
    /** Records what `part` throws on the current line. */
    guard(part) {
        return part().catch((error) => {
            if (!(error instanceof errors/* Skipped */.zY))
                this.fail(error);
        });
    }
    get dir() {
        return this.#dir;
    }
    get searchPath() {
        return this.env.get('PATH') ?? '';
    }
    /** One spelling for each place, without a final slash that would lead through a link. */
    resolve(name) {
        return external_node_path_.resolve(this.#dir, name);
    }
    /** A format's own layout is not `logged`, since the user wrote no command for it. */
    chdir(name, { logged = true } = {}) {
        const dir = this.resolve(name);
        const stats = (0,files/* statFile */.T1)(dir);
        if (!stats?.isDirectory())
            throw new errors/* FileError */.f6(`cannot enter ${name}: ${stats ? 'it is not a directory' : 'it does not exist'}`);
        if (logged && dir !== this.#dir)
            this.log.shell((0,shell/* shellLine */.T)(this.workDir, ['cd', dir]), true);
        this.#dir = dir;
        this.env.set('PWD', dir);
    }
    /** Writes the work directory as `$WORK`, so that messages are short and the same on every run. */
    abbreviate = (text) => text.replaceAll(this.workDir, '$WORK');
    /** For a format that parses output in order to explain it. Everything else leaves redaction to the event stream. */
    redact(output) {
        return this.#redactor.bytes(output);
    }
    get line() {
        return this.#line;
    }
    /** The current step, as the log shows it. */
    get source() {
        return this.#source;
    }
    /** Makes a line of the test's file the current one. With `source`, it also starts an entry in the log. */
    moveTo(line, source) {
        this.#line = line;
        this.#stepOutput = undefined;
        if (source !== undefined)
            this.log.step(line, (this.#source = source));
    }
    showOutput(output) {
        this.#stepOutput = output;
        (0,runtime_output/* logOutput */.Qf)(this.log, output);
        const hint = !this.#hasLibraryHint && libraryPathHint(this.env, output);
        if (!hint)
            return;
        this.#hasLibraryHint = true;
        this.log.hintOnFirstFailure(() => [hint]);
    }
    /** Every later failure also shows what `source` then gives. */
    showOnFailure(source) {
        this.#evidenceSources.push(source);
    }
    startProcess(launch) {
        return this.#processes.start(launch);
    }
    /** Stops the job if the test times out or is cancelled before the job has ended. */
    async waitFor(job, { background = false } = {}) {
        this.#jobs.set(job, background);
        this.#stopJobs();
        const { live } = this.log;
        const endFollowing = live && !background ? (0,live_output/* liveOutputOf */.b)(live).follow(job) : undefined;
        const result = await job.done;
        endFollowing?.(result);
        this.#jobs.delete(job);
        return result;
    }
    /** Throws for what fails a job's line whatever the test expects of the job. */
    checkJob(result, line = this.#line, { mayJoinStreams = false } = {}) {
        this.signal.throwIfAborted();
        this.updates.soundness.noteExit(result, line, { mayJoinStreams });
        if (result.fatal)
            throw errors/* TestError */.xA.from(result.fatal);
        if (result.warning)
            this.warn(result.warning, line);
    }
    /**
     * Runs `action` when the test ends, however it ends. The last deferred runs first, but commands come before all
     * else: they may still use the test's jobs and start programs, and what they throw fails their current line.
     */
    defer(action, { isCommand = false } = {}) {
        this.#deferred.push({ action, line: this.#line, isCommand });
        if (isCommand)
            this.keepBackgroundJobs();
    }
    /** A time-out or a cancellation will leave them running until the test's end, since a clean-up may need them. */
    keepBackgroundJobs() {
        this.#clock ??= new CleanUpClock(this.#signal, this.#interrupt, () => this.#processes.destroy());
    }
    get isSkipped() {
        return this.#end.skipped !== undefined;
    }
    markSkipped(reason) {
        this.#end.skipped = this.#redactor.byName(reason, this.#source);
    }
    get isXfailed() {
        return this.#end.xfailed ?? false;
    }
    markXfailed(reason) {
        this.markSkipped(reason);
        this.#end.xfailed = true;
    }
    skip(reason = '') {
        this.markSkipped(reason);
        throw new errors/* Skipped */.zY('the test was skipped');
    }
    warn(warning, line = this.#line) {
        this.updates.soundness.noteWarning(warning, line);
        this.log.warn({ ...(0,diagnostic/* reworded */.Fg)(warning, this.abbreviate), line });
    }
    /** Records a failure, and goes on. After a time-out the time-out is the cause, and a cancelled test has not failed. */
    fail(error, { line = this.#line, hints = [], ...call } = {}) {
        const { aborted } = this.signal;
        const cause = aborted ? this.signal.reason : error;
        this.#end.cancelled ||= aborted;
        if (aborted && !(cause instanceof errors/* TestError */.xA))
            return;
        const why = (0,diagnostic/* reworded */.Fg)(diagnosticOf(cause), this.abbreviate);
        const removed = (0,files/* statFile */.T1)(this.workDir) ? [] : ['the work directory has been removed'];
        const output = why.code === 'timeout' && line === this.#line && this.#stepOutput;
        const own = output ? (0,runtime_output/* outputBoxes */.Xt)(output) : why.evidence;
        const more = this.#evidenceSources.flatMap((source) => source());
        const home = why.code === 'file-error' ? (0,runtime_hints/* homeHints */.I5)(this.env, why.message) : [];
        this.#noteFailurePlace();
        this.log.fail({
            ...why,
            ...call,
            line,
            evidence: more.length > 0 ? [...new Set([...(own ?? []), ...more])] : own,
            hints: [...removed, ...(why.hints ?? []), ...home, ...hints].map(this.abbreviate),
        });
    }
    /** Deferred commands may need the background jobs, so the script ends those after them. */
    #stopJobs = () => {
        if (!this.#signal.aborted)
            return;
        for (const [job, background] of this.#jobs)
            if (!(background && this.#clock))
                job.stop();
    };
    #noteFailurePlace() {
        this.#end.atFailure ??= { dir: this.#dir, env: this.env.entries() };
    }
}
/** An error that is not a `TestError` most often comes from a plugin, whose author needs its place. */
function diagnosticOf(error) {
    if (error instanceof errors/* TestError */.xA)
        return error.diagnostic;
    const frame = error instanceof Error ? /^ +(at (?!.*\bnode:).*)$/m.exec(error.stack ?? '')?.[1] : undefined;
    return { code: 'error', message: (0,util_text/* messageOf */.bD)(error), hints: frame ? [`thrown ${frame}`] : [] };
}


/***/ }),

/***/ 20950:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ crashReportAt),
/* harmony export */   u: () => (/* binding */ crashReportsIn)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Recognises, in any text, the report of a program that crashed or never ran. An exit status need not show that: a
// panic ends in an ordinary one, and a pipe hides it.

const runtime = (what, marker, pattern) => ({
    what: `crashed with ${what}`,
    by: 'runtime',
    marker,
    pattern,
});
const missing = (marker, pattern) => ({
    what: 'could not load a module',
    by: 'loader',
    marker,
    pattern,
});
const shell = (what, source) => ({
    what,
    by: 'shell',
    pattern: new RegExp(source),
});
/** These are the words of dash, bash, BusyBox, ksh and zsh. */
const SHELL = String.raw `(?:^|/)(?:a|ba|da|k|mk|z)?sh(?:: line \d+|: ?\d+|\[\d+\])?: `;
/** A shell gives the name of the script that it runs in place of its own. */
const SHELL_OR_SCRIPT = String.raw `(?:${SHELL}|\S: (?:line )?\d+: )(?:\w+: )?`;
const REFUSED = '(?:Permission denied|No such file or directory)';
const SIGNALS = [
    'Segmentation fault',
    'Bus error',
    'Illegal instruction',
    'Floating point exception',
    'Trace/breakpoint trap',
    'Aborted',
    'Abort trap',
    'Killed',
];
/** These are the words of the loaders of glibc, musl, FreeBSD and macOS. */
const LOADER = [
    'error while loading shared libraries',
    'symbol lookup error',
    'not found (required by',
    'Error loading shared library',
    'not found, required by',
    'Library not loaded',
];
const KINDS = [
    runtime('a Rust panic', 'panicked at', /^thread '.{0,200}' (?:\(\d+\) )?panicked at /),
    runtime('a Go panic', 'goroutine', /^goroutine \d+ \[running\]:$/),
    runtime('a Python exception', 'Traceback', /^Traceback \(most recent call last\):/),
    runtime('a Node exception', 'Node.js', /^Node\.js v\d+\.\d+\.\d+$/),
    runtime('a Java exception', 'Exception in thread', /^Exception in thread "main" /),
    runtime('a memory error', 'AddressSanitizer', /^==\d+==ERROR: AddressSanitizer: /),
    missing('No module named', /python[\d.]*(?:\.exe)?: No module named /),
    missing('Could not find or load main class', /^Error: Could not find or load main class /),
    missing('@INC', /^Can't locate \S+ in @INC /),
    {
        what: 'could not load a shared library',
        by: 'loader',
        pattern: new RegExp(`(${LOADER.join('|').replace('(', '\\(')})[: ]`),
    },
    shell('cannot start', `${SHELL_OR_SCRIPT}([^:]+: (?:command )?not found)$`),
    shell('cannot start', `${SHELL_OR_SCRIPT}([^:]+: (?:cannot execute|Exec format error|[^:]+: bad interpreter))`),
    shell('cannot start', `${SHELL}(?!cannot |can't |cd: )(?:exec: )?([^:]+: ${REFUSED})$`),
    shell('cannot start', `(?:${SHELL}|:\\d+: )((?:command not found|${REFUSED.toLowerCase()}): .+)`),
    shell('cannot start', `(?:^|/)env: ([^:]+: ${REFUSED})$`),
    shell('crashed', `^(${SIGNALS.join('|')})(?: \\(core dumped\\))?$`),
    shell('crashed', `: line \\d+: +\\d+ (${SIGNALS.join('|')})`),
];
/** Every report has one of these. Output may have millions of lines, and a search for a word copies none of them. */
const WORDS = [
    ...KINDS.flatMap(({ marker }) => marker ?? []),
    ...['not found', 'cannot execute', 'format error', 'interpreter', 'ermission denied', 'o such file'],
    ...SIGNALS,
    ...LOADER,
].map((word) => Buffer.from(word));
const MAX_LINE = 2000;
const MAX_REPORTS = 100;
/** A format puts these around a line of output, and a terminal's colours are in it. */
// eslint-disable-next-line no-control-regex
const WRAPPING = /^[\s>]+|(?:\\r)?(?: \((?:esc|no-eol)\))+\s*$|\s+$|(?:\x1b|\\x1b)\[[\d;]*m/g;
/** This finds the report in one line, which may be output or the line of a test that expects it. */
function crashReportAt(line) {
    const bare = line.replace(WRAPPING, '');
    for (const { pattern, marker, what, by } of KINDS) {
        const found = pattern.exec(bare);
        if (found)
            return { what, by, marker: marker ?? found[1] ?? '' };
    }
    return undefined;
}
/** The result has one report for each marker. */
function crashReportsIn(text) {
    const reports = new Map();
    for (const word of text.length > 0 ? WORDS : []) {
        for (let at = text.indexOf(word); at >= 0 && reports.size < MAX_REPORTS;) {
            const [start, end] = [(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, at), (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, at)];
            const report = crashReportAt(text.toString('utf8', start, Math.min(end, start + MAX_LINE)));
            if (report)
                reports.set(report.marker, report);
            at = text.indexOf(word, end);
        }
    }
    return [...reports.values()];
}


/***/ }),

/***/ 8131:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ shellError)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
// Describes how a program ended.

const CRASHES = [
    'SIGILL',
    'SIGTRAP',
    'SIGABRT',
    'SIGBUS',
    'SIGFPE',
    'SIGKILL',
    'SIGSEGV',
    'SIGTERM',
];
/** What the status means if a shell gave it, when that is a crash or a program that never ran. */
function shellError({ code }) {
    if (code === 126 || code === 127)
        return 'cannot start';
    const signal = CRASHES.find((name) => code === 128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[name]);
    return signal && `died of ${signal}`;
}


/***/ }),

/***/ 52493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ missingProgramHint),
/* harmony export */   I5: () => (/* binding */ homeHints),
/* harmony export */   cp: () => (/* binding */ NO_HOME),
/* harmony export */   mL: () => (/* binding */ watchSocketStreams)
/* harmony export */ });
/* harmony import */ var _process_fallback_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48430);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63506);
// Hints for a program that is missing, wants a home, or cannot open its own streams.


/** Every test's `HOME`, as in Go. It is not meant to exist. */
const NO_HOME = '/no-home';
const STREAM_FILES = ['/dev/std', '/dev/fd/', '/proc/self/fd/'];
/** For a program that wanted what a user keeps in the home folder. rustup does not name the path that it tried. */
function homeHints(env, stderr) {
    if (env.get('HOME') !== NO_HOME)
        return [];
    if (stderr.includes('rustup could not choose'))
        return [`a test's HOME is ${NO_HOME}, so rustup has no toolchain: pass RUSTUP_HOME or HOME with env`];
    if (!stderr.includes(NO_HOME))
        return [];
    return [`a test's HOME is ${NO_HOME}; for a program that needs one, start the script with: env HOME=$WORK`];
}
/** A shell goes on after a redirection fails, so it may be a later line that fails for it. */
function watchSocketStreams(log, ...outputs) {
    if (!(0,_process_fallback_js__WEBPACK_IMPORTED_MODULE_0__/* .hasSocketStreams */ .TU)())
        return;
    const isRefusal = (output) => output.includes('o such device or address') && STREAM_FILES.some((file) => output.includes(file));
    if (!outputs.some(isRefusal))
        return;
    log.hintOnFirstFailure(() => [
        `a program cannot open /dev/stdout, /dev/stderr or /dev/stdin with the child_process back end, which is in use because ${(0,_process_fallback_js__WEBPACK_IMPORTED_MODULE_0__/* .fallbackCause */ .Uq)()}`,
    ]);
}
function missingProgramHint(name, programs) {
    if (programs.includes(name))
        return `install ${name}, or add its folder with the bin option`;
    if (programs.length === 0)
        return 'if it is your program, add its folder with the bin option';
    // A build leaves other files beside its programs, such as Cargo's `app.d`.
    const shown = programs.filter((program) => !program.startsWith('.') && !/\.(?:d|rlib|pdb|o|a|so)$/.test(program));
    return `bin and programs give only ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(shown) || 'files that are no programs'}; build it, or define it under commands in txtest.yaml`;
}


/***/ }),

/***/ 54908:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ls: () => (/* binding */ uncheckedFailure),
/* harmony export */   VM: () => (/* binding */ interrupted),
/* harmony export */   gq: () => (/* binding */ succeeded)
/* harmony export */ });
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72958);

/** The result of work that succeeded. */
function succeeded(name) {
    return {
        passed: true,
        explain: () => ({
            code: 'unexpected-success',
            message: `${name} succeeded, but ! says that it must fail`,
        }),
    };
}
function interrupted(name) {
    return { passed: false, explain: () => ({ code: 'job', message: `${name} was interrupted` }) };
}
/** These ask a program to end, so another program of the test is likely to have sent them. */
const REQUESTS_TO_END = new Set(['SIGHUP', 'SIGINT', 'SIGTERM']);
/** The warning for a job that nothing waited for, if it went wrong by itself. A crash is never expected. */
async function uncheckedFailure({ check, exit, signalled }, { isExpected = false } = {}) {
    if (check.passed || signalled)
        return undefined;
    if (exit?.signal ? REQUESTS_TO_END.has(exit.signal) : isExpected)
        return undefined;
    const why = (0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .reworded */ .Fg)(await check.explain(), (text) => `a background job failed, and nothing waited for it: ${text}`);
    return { ...why, code: 'unchecked' };
}


/***/ }),

/***/ 69927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ liveOutputOf)
/* harmony export */ });
/* unused harmony export LiveOutput */
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21874);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69454);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63506);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55362);





/** A program that ends sooner is shown whole, as in any log. */
const LOOK_MS = 400;
const NEWLINE = Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF);
const STREAMS = ['stdout', 'stderr'];
/** How far one stream of one command has been shown. */
class ShownStream {
    name;
    offset = 0;
    /** How long the stream was at the last look, and when its unfinished line was last shown. */
    seen = 0;
    previewed = 0;
    isEnded = false;
    constructor(name) {
        this.name = name;
    }
}
const newStreams = () => STREAMS.map((name) => new ShownStream(name));
const liveOutputOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((live) => (live.filter = new LiveOutput(live)));
class LiveOutput {
    #live;
    #followed = new WeakSet();
    /** By the whole of a stream, as the log will get it. */
    #ofOutput = new WeakMap();
    /** By line, the commands of a session that have been shown, and that its format has yet to log. */
    #ofLine = new Map();
    #ofStep;
    #loggedLine = Infinity;
    #session;
    /** Its box is the last thing that was shown. */
    #open;
    constructor(live) {
        this.#live = live;
    }
    /** The next job that is followed is this shell. */
    expect(session) {
        this.#session = session;
    }
    /** The returned function is for when the job has ended. */
    follow(job) {
        const session = this.#session;
        this.#session = undefined;
        if (job.terminal || this.#followed.has(job) || (this.#live.isHolding && !session))
            return () => undefined;
        this.#followed.add(job);
        const commands = session ? [] : [newStreams()];
        const printed = { stdout: _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, stderr: _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg };
        const timer = setInterval(() => {
            for (const name of STREAMS) {
                const more = job.printed?.(name, printed[name].length) ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
                if (more.length > 0)
                    printed[name] = Buffer.concat([printed[name], more]);
            }
            const parts = session?.divide(printed) ?? [printed];
            for (let at = Math.max(0, commands.length - 1); at < parts.length; at++) {
                const streams = (commands[at] ??= this.#announce(session?.commands[at]));
                for (const stream of streams) {
                    const bytes = parts[at]?.[stream.name] ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
                    if (at === parts.length - 1)
                        this.#showSoFar(stream, bytes);
                    else if (bytes.length > 0)
                        this.#showRest(stream, (0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBox */ .hG)(stream.name, bytes));
                }
            }
        }, LOOK_MS).unref();
        return (result) => {
            clearInterval(timer);
            for (const stream of session ? [] : commands.flat())
                if (stream.offset > 0)
                    this.#ofOutput.set(result[stream.name], stream);
        };
    }
    step(line) {
        // A line of expected text is logged for its failure, and would now stand under a later command.
        const isPast = line > this.#loggedLine && this.#ofLine.size > 0;
        this.#ofStep = this.#ofLine.get(line) ?? (isPast ? [] : undefined);
        if (this.#ofLine.delete(line))
            this.#loggedLine = line;
        if (!this.#ofStep)
            this.#open = undefined;
        return !this.#ofStep;
    }
    get isStepShown() {
        return this.#ofStep !== undefined;
    }
    box(box) {
        if (!(box instanceof _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__/* .Deferred */ .c) && box.jobLine !== undefined)
            this.#ofStep = undefined;
        const [output] = box instanceof _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__/* .Deferred */ .c ? box.texts : [];
        if (!(box instanceof _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__/* .Deferred */ .c) || !Buffer.isBuffer(output)) {
            // A note about a command that has been shown would now stand under a later one.
            if (this.#ofStep && (box instanceof _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__/* .Deferred */ .c || this.#ofLine.size > 0))
                return false;
            this.#open = undefined;
            return true;
        }
        const title = this.#ofStep && box.render([NEWLINE], []).title;
        const stream = this.#ofOutput.get(output) ?? this.#ofStep?.find(({ name }) => name === title);
        if (stream)
            this.#showRest(stream, box);
        else if (!this.#ofStep)
            this.#open = undefined;
        return !stream && !this.#ofStep;
    }
    #announce({ line, sources, shell } = { line: 1, sources: [] }) {
        const streams = newStreams();
        this.#open = undefined;
        this.#ofLine.set(line, streams);
        for (const [at, source] of sources.entries())
            this.#live.showStep(line + at, source);
        if (shell)
            this.#live.showShell(shell);
        return streams;
    }
    #showSoFar(stream, bytes) {
        const { redactor } = this.#live;
        const isQuiet = stream.seen === bytes.length;
        stream.seen = bytes.length;
        const rest = bytes.subarray(stream.offset);
        const settled = redactor.settledLength(rest);
        if (settled > 0) {
            const isContinued = this.#open === stream;
            this.#live.showBox((0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBox */ .hG)(stream.name, rest.subarray(0, settled)), { isOpen: true, isContinued });
            stream.offset += settled;
            this.#open = stream;
        }
        if (!isQuiet || settled === rest.length || stream.previewed === bytes.length)
            return;
        // It may be a prompt. It is shown again with the rest of its line, so that it is always redacted from its start.
        stream.previewed = bytes.length;
        this.#open = undefined;
        const unfinished = rest.subarray(settled);
        const title = `${stream.name} has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(unfinished.length, 'more byte')}, which could be the start of a secret`;
        this.#live.showBox(redactor.hasSecrets
            ? { kind: 'note', title, text: '' }
            : (0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBox */ .hG)(`${stream.name}, an unfinished line`, Buffer.concat([unfinished, NEWLINE])));
    }
    /** `whole` is the box that the log has for the stream. */
    #showRest(stream, whole) {
        const [bytes = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg] = whole.texts;
        const [rest, isContinued] = [bytes.subarray(stream.offset), this.#open === stream];
        if (stream.isEnded && rest.length === 0)
            return;
        stream.offset = bytes.length;
        stream.isEnded = true;
        this.#open = undefined;
        const hasNoText = rest.length === 0;
        const box = _util_deferred_js__WEBPACK_IMPORTED_MODULE_3__/* .Deferred */ .c.of([hasNoText ? NEWLINE : rest], whole.render);
        this.#live.showBox(box, { isContinued, hasNoText });
    }
}


/***/ }),

/***/ 55362:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qf: () => (/* binding */ logOutput),
/* harmony export */   Xt: () => (/* binding */ outputBoxes),
/* harmony export */   hG: () => (/* binding */ outputBox)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21874);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63506);



const EDGE_BYTES = 8 * 1024;
const EDGE_LINES = 50;
const MAX_COLUMNS = 2000;
/** `note` ends the footer. */
function outputBox(title, output, note) {
    return _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__/* .Deferred */ .c.of([output], ([bytes]) => {
        if (bytes.length === 0)
            return { kind: 'note', title: `${title} is empty`, text: '' };
        const complete = bytes.at(-1) === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF;
        const footer = [!complete && 'no final newline', note].filter(Boolean).join('; ') || undefined;
        return { kind: 'output', title, text: excerpt(complete ? bytes.subarray(0, -1) : bytes), footer };
    });
}
/** A box for each stream that has output. `note` goes under the last. */
function outputBoxes(output, note) {
    const { stdout, stderr, tty = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, screen } = output;
    if (screen)
        return [...screen];
    const streams = Object.entries({ stdout, stderr, ttyout: tty }).filter(([, bytes]) => bytes.length > 0);
    return streams.map(([name, bytes], at) => outputBox(name, bytes, at === streams.length - 1 ? note : undefined));
}
function logOutput(log, output) {
    const boxes = outputBoxes(output, output.exitText);
    if (output.exitText && boxes.length === 0)
        log.note(`no output; ${output.exitText}`);
    for (const box of boxes)
        log.box(box);
    if (output.exitText && output.screen)
        log.note(output.exitText);
}
function excerpt(bytes) {
    if (bytes.length <= 2 * EDGE_BYTES) {
        const text = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes);
        return text.length <= 2 * EDGE_LINES ? text : (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clipLines */ .U_)(text, EDGE_LINES, EDGE_LINES);
    }
    const head = wholeLines((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(0, EDGE_BYTES)).split('\n'));
    const tailLines = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(-EDGE_BYTES)).split('\n').reverse();
    const tail = tailLines.length > 1 ? wholeLines(tailLines).reverse() : [`…${tailLines.join('').slice(-MAX_COLUMNS)}`];
    return [...head, `… the middle of ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(bytes.length, 'byte')} left out …`, ...tail].join('\n');
}
/** Drops the last line, which the cut went through, unless it is the only one. */
function wholeLines(lines) {
    return lines
        .slice(0, Math.max(1, Math.min(lines.length - 1, EDGE_LINES)))
        .map((line) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line, MAX_COLUMNS));
}


/***/ }),

/***/ 50002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ allowUnexecutable),
/* harmony export */   Oh: () => (/* binding */ watchFakes),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   by: () => (/* binding */ unexecutableFake)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52250);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9118);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15298);
// Warns of a fake that is not executable, so that a search of PATH passes over it and finds the real program.





const records = new WeakMap();
function recordOf(test) {
    const record = records.get(test) ?? { seen: new Set(), pending: new Set(), allowed: new Set() };
    records.set(test, record);
    return record;
}
function unexecutableFake(file, consequence) {
    return {
        code: 'unused-input',
        message: `${file} is not executable, so ${consequence}: chmod 755 it, or chmod 644 it if that is meant`,
        fields: { program: node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file) },
    };
}
/** The script has chosen the file's mode, so it is no mistake. */
function allowUnexecutable(test, file) {
    recordOf(test).allowed.add(file);
}
/** Finds a program that the test starts itself. */
function findOnPath(test, name) {
    const passedOver = [];
    const found = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(name, test.searchPath, test.dir, (file) => passedOver.push(file));
    const fake = passedOver.find((file) => isInWork(test, file) || test.settings.programs.includes(name));
    if (found && fake && !recordOf(test).allowed.has(fake)) {
        allowUnexecutable(test, fake);
        test.warn(unexecutableFake(fake, `${found} runs in its place`));
    }
    return found;
}
/**
 * What a program starts in its turn cannot be seen. So this is only for a file that can have no other purpose: a
 * script on PATH, ahead of a program of its name, that no program is given as a file and that never becomes executable.
 */
function watchFakes(test, argv, input) {
    const { searchPath, line } = test;
    if (_util_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .C || !searchPath.includes(test.workDir))
        return;
    const { seen, pending, allowed } = recordOf(test);
    for (const folder of searchPath.split(':').filter((entry) => isInWork(test, entry))) {
        for (const name of namesIn(folder)) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, name);
            if (seen.has(file))
                continue;
            seen.add(file);
            const passedOver = [];
            const found = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(name, searchPath, test.dir, (other) => passedOver.push(other));
            if (!found || !passedOver.includes(file) || !isScript(file))
                continue;
            pending.add(file);
            test.defer(() => {
                const mode = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file)?.mode;
                if (pending.has(file) && !allowed.has(file) && mode !== undefined && !(mode & 0o111))
                    test.warn(unexecutableFake(file, `a program that looks for ${name} on PATH gets ${found}`), line);
            });
        }
    }
    for (const file of pending) {
        const tail = file.split('/').slice(-2).join('/');
        if (input?.includes(tail) || argv.some((word) => word.includes(tail) || test.resolve(word) === file))
            pending.delete(file);
    }
}
function isInWork({ workDir }, file) {
    return `${file}/`.startsWith(`${workDir}/`);
}
function namesIn(folder) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder);
    }
    catch {
        return [];
    }
}
function isScript(file) {
    let descriptor;
    try {
        const start = Buffer.alloc(2);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync((descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, 'r')), start);
        return start.toString() === '#!';
    }
    catch {
        return false;
    }
    finally {
        if (descriptor !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
}


/***/ }),

/***/ 38610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ announceProgramStart),
/* harmony export */   k: () => (/* binding */ onProgramStart)
/* harmony export */ });
const listeners = new WeakMap();
/** The listener runs just before each later program of the test, with the variables that the program will get. */
function onProgramStart(test, listener) {
    listeners.set(test, [...(listeners.get(test) ?? []), listener]);
}
function announceProgramStart(test) {
    for (const listener of listeners.get(test) ?? [])
        listener();
}


/***/ }),

/***/ 83454:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  KE: () => (/* binding */ describeExit),
  vx: () => (/* binding */ exitDetails),
  iJ: () => (/* binding */ exitText),
  Xd: () => (/* binding */ startProgram)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(52250);
// EXTERNAL MODULE: ./build/process/program.js
var process_program = __webpack_require__(2962);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(15298);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(72958);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/runtime/hints.js
var hints = __webpack_require__(52493);
;// CONCATENATED MODULE: ./build/runtime/failed-start.js
// Works out why a program could not be started. Both functions throw when the cause is not the program, so that no
// test can expect it.







function explainMissing(test, name, hint) {
    checkDirectory(test, name);
    return cannotStart(name, 'not found on PATH', lookupHint(test, name, hint));
}
async function explainFailedStart(test, name, file, cause) {
    checkDirectory(test, name);
    const code = (0,errors/* errnoName */.gh)(cause);
    if (code === 'ENOTSUP')
        throw errors/* TestError */.xA.from(cannotStart(name, (0,util_text/* messageOf */.bD)(cause)));
    const error = (0,errors/* fromSystem */.iY)(cause, `cannot start ${name}`);
    if (!(error instanceof errors/* FileError */.f6))
        throw error;
    const plain = { ...cannotStart(name, ''), message: error.message };
    if (!(0,files/* statFile */.T1)(file)?.isFile())
        return plain;
    if (code === 'EACCES')
        return (0,diagnostic/* withHints */.z9)(plain, [`make it executable: chmod 755 ${name}`]);
    if (code === 'ENOEXEC') {
        const hint = platform/* WINDOWS */.C
            ? 'Windows starts only .exe, .com, .bat and .cmd files'
            : 'a script needs a first line such as #!/bin/sh';
        return cannotStart(name, 'it is not a program for this machine', hint);
    }
    const head = await (0,files/* readFile */.TA)(file, name).then((data) => data.toString('utf8', 0, 256), () => '');
    const interpreter = /^#![ \t]*([^ \t\n]+)/.exec(head)?.[1];
    if (code !== 'ENOENT' || !interpreter)
        return plain;
    const hints = interpreter.endsWith('\r') ? ['its first line ends in CRLF'] : [];
    return cannotStart(name, `its interpreter ${interpreter} does not exist`, ...hints);
}
function cannotStart(program, why, ...hints) {
    return { code: 'cannot-start', message: `cannot start ${program}: ${why}`, fields: { program }, hints };
}
function checkDirectory({ dir }, name) {
    if (!(0,files/* statFile */.T1)(dir))
        throw errors/* TestError */.xA.from(cannotStart(name, `the directory ${dir} no longer exists`));
    if (!(0,files/* statFile */.T1)(`${dir}/.`))
        throw errors/* TestError */.xA.from(cannotStart(name, `no permission to enter ${dir}`));
}
function lookupHint(test, name, callersHint) {
    const unexecutable = (0,lookup/* findFile */.qE)(name, test.searchPath, test.dir);
    if (unexecutable && platform/* WINDOWS */.C)
        return `${unexecutable} is there, but has no extension of PATHEXT: put ${name}.cmd beside it`;
    if (unexecutable)
        return `${unexecutable} is there, but is not executable: chmod 755 it`;
    if (!(0,lookup/* hasFolder */.bU)(name) && (0,lookup/* findFile */.qE)(`./${name}`, '', test.dir))
        return `the current directory is not searched: write ./${name}`;
    if (/\s/.test(name))
        return 'the program and each argument are separate words';
    return callersHint ?? (0,hints/* missingProgramHint */.AV)(name, test.settings.programs);
}

// EXTERNAL MODULE: ./build/runtime/job.js
var job = __webpack_require__(54908);
// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/runtime/passed-over.js
var passed_over = __webpack_require__(50002);
// EXTERNAL MODULE: ./build/runtime/program-starts.js
var program_starts = __webpack_require__(38610);
// EXTERNAL MODULE: ./build/runtime/shell.js
var shell = __webpack_require__(20153);
;// CONCATENATED MODULE: ./build/runtime/program.js
// Starts a program for a test of any format, and describes how it ended.













/** What xterm.js emulates. */
const TERM = 'xterm-256color';
/** A program that cannot start gives a job that has failed, unless the cause is not the program. */
async function startProgram(test, argv, options = {}) {
    const [name = ''] = argv;
    const { stdin, tty, background, terminal } = options;
    test.log.shell(shellCommand(test, argv, options));
    if (tty && background) {
        throw new errors/* TestError */.xA('usage', 'a background job cannot have a terminal', {
            hints: ['in place of ttyin, start it with term and type with send'],
        });
    }
    const env = test.env.entries().map(([key, value]) => `${key}=${key === 'PWD' ? test.dir : value}`);
    if (terminal && needsTerm(test))
        env.push(`TERM=${TERM}`);
    if ([...argv, ...env].some((word) => word.includes('\0')))
        throw new errors/* TestError */.xA('cannot-start', `cannot start ${name}: an argument or a variable contains a NUL byte`);
    // Not tidied, because `link/..` is for the kernel to resolve.
    const asTyped = name.startsWith('/') ? name : `${test.dir}/${name}`;
    const file = (0,lookup/* hasFolder */.bU)(name) && !platform/* WINDOWS */.C ? asTyped : (0,passed_over/* findOnPath */.aY)(test, name);
    if (file === undefined)
        return failedJob(explainMissing(test, name, options.hintIfMissing));
    (0,passed_over/* watchFakes */.Oh)(test, argv, stdin?.data);
    (0,program_starts/* announceProgramStart */.E)(test);
    try {
        const program = await test.startProcess({
            path: (0,bytes/* toNative */.t$)(file),
            argv: argv.map(bytes/* toNative */.t$),
            env: env.map(bytes/* toNative */.t$),
            cwd: (0,bytes/* toNative */.t$)(test.dir),
            stdin: stdin?.data ?? (test.settings.noInput === 'empty-pipe' ? bytes/* EMPTY */.wg : undefined),
            tty,
            display: terminal,
        });
        terminal?.attach(program);
        return {
            done: program.outcome.then((outcome) => resultOf(test, argv, outcome, options)),
            signal: (signal) => program.signal(signal),
            stop: () => (terminal ? terminal.hangUp() : program.stop()),
            printed: (stream, from) => program.printed(stream, from),
            terminal,
        };
    }
    catch (error) {
        if (terminal && (0,errors/* errnoName */.gh)(error) === 'ENOTSUP')
            test.log.hintOnFirstFailure(() => [
                'to skip the test where there is no terminal, start it with: [!term] skip',
            ]);
        return failedJob(await explainFailedStart(test, name, file, error));
    }
}
function needsTerm(test) {
    return test.env.get('TERM') === undefined;
}
function shellCommand(test, argv, { stdin, background, terminal }) {
    const { workDir } = test;
    if (terminal) {
        const where = `on a terminal of ${terminal.columns}x${terminal.rows}`;
        // A shell's own background job cannot read the terminal, so no command does the same.
        return (0,shell/* shellLine */.T)(workDir, needsTerm(test) ? [`TERM=${TERM}`, ...argv] : argv, (words) => background ? `# ${where}: ${words.join(' ')}` : `${words.join(' ')} # ${where}`);
    }
    const suffix = background ? ' &' : '';
    if (stdin && !stdin.isStream)
        return (0,shell/* shellLine */.T)(workDir, [stdin.name, ...argv], ([file = '', ...words]) => `${words.join(' ')} < ${file}${suffix}`);
    return (0,shell/* shellLine */.T)(workDir, argv, (words) => words.join(' ') + suffix + (stdin ? ` # reads the ${stdin.name} above` : ''));
}
function failedJob(why) {
    const vacuous = {
        code: why.code,
        message: `${why.message}; the line passes although nothing ran`,
        fields: why.fields,
        hints: why.hints,
    };
    const done = Promise.resolve({
        stdout: bytes/* EMPTY */.wg,
        stderr: bytes/* EMPTY */.wg,
        check: { passed: false, explain: () => why, vacuous },
    });
    return { done, signal: () => false, stop: () => undefined, failedToStart: true };
}
function describeExit({ code, signal }) {
    return signal ? `died of ${signal}` : `exited with status ${String(code)}`;
}
function exitText({ code, signal }) {
    return signal ? `signal ${signal}` : `exit ${String(code)}`;
}
/** The code and the fields for a program that did not end as it should. */
function exitDetails({ code, signal }) {
    return signal ? { code: 'crash', fields: { signal } } : { code: 'exit-status', fields: { status: code } };
}
function resultOf(test, [program = '', flag], outcome, { tty, terminal }) {
    const name = external_node_path_.basename(program);
    const { exit, stderr, survived } = outcome;
    const stdout = terminal?.text.bytes ?? outcome.stdout;
    const messages = terminal ? stdout : stderr;
    const screen = terminal?.boxes();
    const overflowed = terminal && (outcome.overflowed ?? terminal.text.overflowed) ? 'output' : outcome.overflowed;
    (0,hints/* watchSocketStreams */.mL)(test.log, stderr, stdout);
    const passed = exit.code === 0;
    const ended = `${name} ${describeExit(exit)}`;
    // The cause of a failure is most often on stderr, so that comes first.
    const evidence = () => (0,output/* outputBoxes */.Xt)({ ...outcome, screen }).reverse();
    const explain = async () => ({
        ...(passed
            ? await (0,job/* succeeded */.gq)(name).explain()
            : { ...exitDetails(exit), message: ended, hints: (0,hints/* homeHints */.I5)(test.env, messages) }),
        evidence: evidence(),
    });
    const vacuous = outcome.crashed
        ? { ...exitDetails(exit), message: `${ended}, which the script did not send` }
        : /^(?:ba|da)?sh$/.test(name) && flag === '-c'
            ? unfoundByShell(messages)
            : undefined;
    const result = {
        stdout,
        stderr,
        exit,
        signalled: outcome.signalled,
        tty: (tty ?? terminal) ? outcome.tty : undefined,
        screen,
        exitText: survived ? 'still running' : exitText(exit),
        check: { passed, explain, vacuous },
    };
    if (survived) {
        const message = `${name} is still running: it has become another user, whom txtest may not signal`;
        result.fatal = { code: 'system-error', message, evidence: evidence() };
    }
    else if (overflowed) {
        const message = `${name} was killed: its ${overflowed} passed the limit of ${terminal?.passedLimit ?? '128 MiB'}`;
        result.fatal = { code: 'limit', message, evidence: evidence() };
    }
    if (outcome.lingered) {
        const message = `${name} exited, but something that it started kept its output open for ${process_program/* LINGER_MS */.RX / 1000}s; later output is lost`;
        result.warning = { code: 'lost-output', message };
    }
    return result;
}
/** In a pipe or under `!`, a shell's line passes although its program never ran. */
function unfoundByShell(stderr) {
    const found = /^\S*sh: (?:(?:line )?\d+: )?(\S+): (?:command )?not found$/m.exec(stderr.toString('utf8', 0, 4096));
    return found
        ? {
            code: 'cannot-start',
            message: `the shell did not find ${found[1] ?? ''}, so that never ran`,
            fields: { program: found[1] },
        }
        : undefined;
}


/***/ }),

/***/ 12059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ removeTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _process_libc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11372);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34478);
/* harmony import */ var _util_event_loop_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55892);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15298);
// Removes trees that a test may have made read-only, without following links or holding up other tests.








const SEPARATOR = Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
/** Windows removes nothing that is in use, and a killed program or a virus scanner takes a moment to let go. */
const IN_USE = _util_platform_js__WEBPACK_IMPORTED_MODULE_7__/* .WINDOWS */ .C ? ['EBUSY', 'EPERM', 'ENOTEMPTY'] : [];
const PATIENCE_MS = 2000;
const RETRY_MS = 50;
/** Nothing there is no error. */
async function removeTree(target) {
    if (await (0,_process_libc_js__WEBPACK_IMPORTED_MODULE_3__/* .nativeLibc */ .Sv)()?.removeTree((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toNative */ .t$)(target)))
        return;
    const deadline = performance.now() + PATIENCE_MS;
    for (;;) {
        try {
            // Node does this for strings but not for bytes. Without it Windows refuses long paths and names such as `nul`.
            await removeOnce(node_path__WEBPACK_IMPORTED_MODULE_1__.toNamespacedPath(target));
            return;
        }
        catch (error) {
            if (!IN_USE.includes((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .errnoName */ .gh)(error) ?? '') || performance.now() > deadline)
                throw error;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(RETRY_MS);
        }
    }
}
async function removeOnce(target) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toNative */ .t$)(target), { throwIfNoEntry: false });
    if (!stats)
        return;
    if (!stats.isDirectory()) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toNative */ .t$)(target));
        return;
    }
    try {
        await removeFolder((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toBytes */ .ZJ)(target), false);
    }
    catch (error) {
        if (!['EACCES', 'EPERM', 'ENOENT'].includes((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .errnoName */ .gh)(error) ?? ''))
            throw error;
        await removeFolder((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toBytes */ .ZJ)(target), true);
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
        const turn = (0,_util_event_loop_js__WEBPACK_IMPORTED_MODULE_6__/* .yieldIfDue */ .H)();
        if (turn)
            await turn;
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync(folder);
}


/***/ }),

/***/ 20153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ shellLine)
/* harmony export */ });
/* harmony import */ var _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21874);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59054);
/* harmony import */ var _util_variables_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19332);
// Writes commands for the log so that they can be pasted into a POSIX shell.



/** `join` puts the quoted words together. */
function shellLine(workDir, words, join = (quoted) => quoted.join(' ')) {
    return _util_deferred_js__WEBPACK_IMPORTED_MODULE_1__/* .Deferred */ .c.of(words, (redacted, withheld) => {
        const variables = [['WORK', workDir], ...withheld];
        return join(redacted.map((word) => (0,_util_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .spellByName */ .Hi)(word, variables, expansion, _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .shellQuote */ .ZL) || "''"));
    });
}
/** A shell that lacks the variable refuses the command, which would otherwise do something else. */
function expansion(name) {
    if (name === 'WORK')
        return '"$WORK"';
    return (0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .isShellName */ .Uq)(name) ? `"\${${name}?}"` : `"$(printenv ${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .shellQuote */ .ZL)(name)})"`;
}


/***/ }),

/***/ 59501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ ProposedUpdates),
  J: () => (/* binding */ refused)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/txtar/conflicts.js
var conflicts = __webpack_require__(31107);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var util_diagnostic = __webpack_require__(72958);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(49689);
// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var match_pattern = __webpack_require__(41454);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/runtime/crash-reports.js
var crash_reports = __webpack_require__(20950);
// EXTERNAL MODULE: ./build/runtime/exit.js
var runtime_exit = __webpack_require__(8131);
// EXTERNAL MODULE: ./build/runtime/output.js
var runtime_output = __webpack_require__(55362);
;// CONCATENATED MODULE: ./build/runtime/soundness.js
// Keeps track of the programs of one execution that crashed or did not start, and of whether the test expects that.





class Soundness {
    /** By the exit or the warning that showed it. */
    #accidents = new Map();
    #reported = [];
    #expectedTexts = new Set();
    /** The markers of the reports that the test has shown that it expects. */
    #expectedMarkers = new Set();
    /** With `mayJoinStreams`, a program that failed with nothing on stderr may have sent its report to stdout, as by `2>&1`. */
    noteExit({ exit, stdout, stderr, screen, signalled, check: { vacuous } }, line, { mayJoinStreams = false } = {}) {
        if (vacuous)
            this.noteWarning(vacuous, line);
        if (!exit || vacuous)
            return;
        const cause = (0,runtime_exit/* shellError */.d)(exit);
        if (cause)
            this.#accidents.set(exit, `on line ${line}, a shell gives status ${String(exit.code)} for a program that ${cause}`);
        const isJoined = mayJoinStreams && Boolean(exit.code) && stderr.length === 0;
        const output = screen || isJoined ? stdout : stderr;
        const reports = signalled ? [] : (0,crash_reports/* crashReportsIn */.u)(output);
        if (reports.length > 0)
            this.#reported.push({ line, exit, output, reports });
    }
    noteWarning(warning, line) {
        const what = {
            crash: `a program on line ${line} crashed`,
            'cannot-start': `a program on line ${line} did not start`,
            'no-response': `a request on line ${line} got no response`,
            'merge-conflict': `the file has a merge conflict on line ${line}; resolve that first`,
        }[warning.code];
        if (what)
            this.#accidents.set(warning, what);
    }
    /** A text with which the test compares output may show that it expects a report. */
    noteExpected(text) {
        this.#expectedTexts.add(text);
    }
    /** The test has made some use of this text, which may be a program's output or come from it. */
    noteRead(text) {
        for (const reported of this.#shownBy(text))
            reported.isRead = true;
    }
    /** A check has found what it wanted in this text, so the test knows of the reports in it. */
    noteChecked(text) {
        this.#forgive(this.#shownBy(text));
    }
    /** These patterns were found while the program ran. One that matches within a report has checked that. */
    async noteAwaited({ exit }, patterns, signal) {
        const reported = this.#reported.find((each) => each.exit === exit);
        if (!reported)
            return;
        const { output, reports } = reported;
        const start = Math.min(...reports.map(({ marker }) => Math.max(0, output.indexOf(marker))));
        for (const pattern of patterns)
            if ((await (0,match_pattern/* findMatches */.Np)(pattern, output.subarray((0,bytes/* lineStart */.PT)(output, start)), 'any', signal)).count > 0)
                this.#forgive([reported]);
    }
    /** The test expects exactly this exit status, so it is no sign of an accident. */
    noteStatus(exit) {
        this.#accidents.delete(exit);
        // Most languages give an uncaught error 1 or 2, which are also the statuses of ordinary errors.
        if ((exit.code ?? 0) > 2)
            this.#forgive(this.#reported.filter((reported) => reported.exit === exit));
    }
    /** The test expects the status of a crash from the command that printed this, and so its reports too. */
    noteMeant(output) {
        for (const { marker } of (0,crash_reports/* crashReportsIn */.u)(output))
            this.#expectedMarkers.add(marker);
    }
    /** The returned function forgets the reports since, for a command that is tried again. */
    checkpoint() {
        const known = new Set(this.#reported);
        return () => {
            this.#reported = this.#reported.filter((reported) => known.has(reported));
        };
    }
    /** This says why no output of the execution may be recorded. `unreached` may have expected text that is yet to come. */
    refusal(unreached) {
        const [accident] = this.#accidents.values();
        if (accident)
            return accident;
        const texts = [...this.#expectedTexts, ...(unreached ? [unreached] : [])];
        for (const { line, reports } of this.#reported.filter(({ isMeant }) => !isMeant)) {
            const report = reports.find(({ marker }) => !texts.some((text) => text.includes(marker)));
            if (report)
                return refusalFor(report, `a program on line ${line}`);
        }
        return undefined;
    }
    /** This says why `text` must not take the place of the expected text `old`, whichever stream or file it came by. */
    refusalOf(text, old) {
        const report = (0,crash_reports/* crashReportsIn */.u)(text).find(({ marker }) => !this.#expectedMarkers.has(marker) && !old.includes(marker));
        return report && refusalFor(report, 'a program');
    }
    /** These are for a test that has passed: a program failed by accident, and a prefix took that for the failure it wanted. */
    warnings() {
        return this.#reported.flatMap(({ line, exit, output, reports, isRead }) => {
            const report = reports.find(({ by }) => by !== 'shell');
            // Python's unittest prints a traceback for each test that fails.
            if (!report || isRead || !exit.code || output.includes('\nFAILED (failures='))
                return [];
            return {
                line,
                code: report.by === 'loader' ? 'cannot-start' : 'unchecked',
                message: `the program ${report.what}, and no line checks that; if it is meant, check what the program printed`,
                fields: { status: exit.code },
                evidence: [(0,runtime_output/* outputBox */.hG)('its report', output)],
            };
        });
    }
    /** `wait` joins the output of jobs, and a file or a screen may have a part of one's. */
    #shownBy(text) {
        const all = this.#reported;
        const own = all.filter(({ output }) => output === text);
        const whole = own.length > 0 ? own : all.filter(({ output }) => text.includes(output));
        if (whole.length > 0)
            return whole;
        return all.filter(({ reports }) => reports.some(({ marker }) => text.includes(marker))).slice(-1);
    }
    #forgive(meant) {
        for (const reported of meant) {
            reported.isRead = reported.isMeant = true;
            for (const { marker } of reported.reports)
                this.#expectedMarkers.add(marker);
        }
    }
}
function refusalFor({ what, marker, by }, program) {
    const source = by === 'shell' ? 'the shell says that ' : '';
    return `${source}${program} ${what}; if that is meant, write "${marker}" in what the test expects`;
}

;// CONCATENATED MODULE: ./build/runtime/updates.js
// Collects the new expected text that a format proposes. This is where the update pipeline starts, for every format;
// runner/update/ has the rest.






class ProposedUpdates {
    soundness = new Soundness();
    #settings;
    /** By the place that each is for, so that a later one for a place replaces an earlier one. */
    #changes = new Map();
    #read = new Map();
    #pauses = 0;
    /** The length of the longest text that was proposed, whether it was accepted or not. */
    largest = 0;
    /** A test that stops at a proposal sets this, unless its remaining lines are known to pass with it. */
    rest;
    constructor(settings) {
        this.#settings = settings;
    }
    get isRequested() {
        return this.#settings.isRequested && this.#pauses === 0;
    }
    /** These were accepted, or would have been. */
    get changes() {
        return [...this.#changes.values()];
    }
    /** The companions that the test has read, as it found them. */
    get read() {
        return this.#read;
    }
    /** Accepts nothing until the returned function is called: for checks whose output is not meant to be equal. */
    pause() {
        this.#pauses++;
        return () => {
            this.#pauses--;
        };
    }
    /** A file beside the test, as earlier rounds of the update left it. Undefined if there is none. */
    async readCompanion(file) {
        const { companions } = this.#settings;
        if (!this.#read.has(file))
            this.#read.set(file, companions.has(file)
                ? companions.get(file)
                : (0,files/* statFile */.T1)(file) && (await (0,files/* readFile */.TA)(file, external_node_path_.basename(file))));
        const text = this.#read.get(file);
        if (text)
            this.soundness.noteExpected(text);
        return text;
    }
    /**
     * Undefined if the proposal is accepted. Otherwise the test must fail, and this completes its diagnostics. A string
     * is the format's reason why it has no proposal.
     */
    propose(proposal) {
        if (typeof proposal === 'string')
            return (diagnostic) => refused(diagnostic, proposal);
        const { accept, maxBytes, source } = this.#settings;
        const refusal = this.#refusalOf(proposal);
        if (!refusal && this.#pauses === 0) {
            this.largest = Math.max(this.largest, proposal.text.length);
            if (this.largest <= maxBytes) {
                const change = proposal.change();
                this.#changes.set('file' in change ? change.file : change.edits[0]?.start, change);
                // It may be stale input that broke a program, so only the last round of an update must be sound.
                if (accept)
                    return undefined;
            }
        }
        const why = this.soundness.refusal(source) ?? refusal;
        return (diagnostic) => (why ? refused(diagnostic, why) : { ...diagnostic, updatable: true });
    }
    #refusalOf({ text, old, output = [], pathAdvice }) {
        const { redactor, workDir, checkout } = this.#settings;
        if ([text, ...output].some((bytes) => redactor.finds(bytes)))
            return 'it contains a secret';
        if (text.includes(workDir))
            return `it names the work directory, which changes on every run; ${pathAdvice}`;
        if ((0,paths/* namesFolder */.z0)(text, checkout) && !(0,paths/* namesFolder */.z0)(old, checkout))
            return `it names the folder of this checkout, which is elsewhere in every other clone; ${pathAdvice}`;
        if ((0,conflicts/* findConflicts */.N)(old).length > (0,conflicts/* findConflicts */.N)(text).length)
            return 'the expected text has a merge conflict; resolve that first';
        return this.soundness.refusalOf(text, old);
    }
}
function refused(diagnostic, why) {
    return {
        ...diagnostic,
        ...(0,util_diagnostic/* withHints */.z9)(diagnostic, [`update cannot accept this output: ${why}`]),
        updatable: undefined,
    };
}


/***/ }),

/***/ 63715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r2: () => (/* binding */ cmp),
  Mm: () => (/* binding */ cmpenv),
  XL: () => (/* binding */ cmpjson),
  YW: () => (/* binding */ match)
});

// EXTERNAL MODULE: ./build/match/rewrite.js
var rewrite = __webpack_require__(81574);
// EXTERNAL MODULE: ./build/match/worker-pool.js
var worker_pool = __webpack_require__(13173);
// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/match/explain.js
var explain = __webpack_require__(44445);
// EXTERNAL MODULE: ./build/match/normalize.js
var normalize = __webpack_require__(16585);
// EXTERNAL MODULE: ./build/txtar/near-marker.js
var near_marker = __webpack_require__(24091);
// EXTERNAL MODULE: ./build/script/streams.js
var streams = __webpack_require__(82195);
// EXTERNAL MODULE: ./build/script/commands/operands.js
var operands = __webpack_require__(39);
;// CONCATENATED MODULE: ./build/script/commands/comparison.js
// What every comparison of two files shares: its operands, `normalize`, its failure, and its proposal for `update`.









function comparison(kind) {
    const known = ['-q', ...(kind.flags ?? [])];
    return {
        usage: `${known.map((flag) => `[${flag}]`).join(' ')} actual expected`,
        summary: kind.summary,
        arity: [2, 2 + known.length],
        role: 'checks',
        vet: (args, context) => parseOperands(args, known, context),
        async run(state, args, expect) {
            const { test } = state;
            const differ = (sides) => kind.differ
                ? kind.differ(sides, state, expect)
                : sides.actual.data.equals(sides.expected.data)
                    ? undefined
                    : {};
            let sides = await readSides(state, args, known);
            const expands = kind.expands?.(state, sides.flags);
            if (expands) {
                sides.isTemplate = true;
                for (const side of expands === 'both' ? [sides.actual, sides.expected] : [sides.expected])
                    side.data = await (0,rewrite/* rewrite */.v8)('expand', [side.raw, test.env.entries()], test);
            }
            let difference = await differ(sides);
            // Output that is right as it is passes, whatever the rules would make of it.
            if (difference && state.settings.normalize.length > 0)
                difference = await differ((sides = await normalized(state, sides)));
            if (difference?.error)
                throw difference.error;
            const { soundness } = test.updates;
            if (state.sections.isSection(test.resolve(sides.expected.name)))
                soundness.noteExpected(sides.expected.raw);
            if (!difference)
                soundness.noteChecked(sides.actual.raw);
            if (!difference)
                return same(sides);
            const actual = { ...sides.actual, data: difference.actual ?? sides.actual.data };
            return differs(state, { ...sides, actual }, difference);
        },
    };
}
function parseOperands(args, known, { dialect, warn }) {
    const [first = '', second = ''] = args.slice(-2);
    const flags = new Set(args.slice(0, -2));
    for (const flag of flags)
        if (!known.includes(flag))
            throw new errors/* UsageError */.eb(`unexpected ${flag}`, flag);
    if (first === second) {
        const itself = {
            code: 'cannot-fail',
            message: `${first} is compared with itself`,
            fields: { argument: first },
        };
        if (dialect.selfComparison === 'fails')
            throw errors/* TestError */.xA.from(itself);
        // The first is then the stream, and the second a file of that name.
        if (!(0,streams/* isStreamName */.wQ)(first))
            warn(itself);
    }
    return { flags, first, second };
}
async function readSides(state, args, known) {
    const warn = (warning) => state.test.warn(warning);
    const { flags, first, second } = parseOperands(args, known, { dialect: state.dialect, warn });
    const side = (name, raw) => ({ name, raw, data: raw });
    return {
        flags,
        actual: side(first, await (0,operands/* readFileOrStream */.OX)(state, first)),
        expected: side(second, await (0,operands/* readNamedFile */.wh)(state, second, () => adviceOnExpected(state, first, second))),
    };
}
function adviceOnExpected(state, first, second) {
    if (state.streams.named(second))
        return state.streams.named(first)
            ? undefined
            : `${second} must be the first of the two, and ${first} the second`;
    if (!state.streams.named(first) || state.sections.isSection(state.test.resolve(second)))
        return undefined;
    return `the second word is a file: add a section \`-- ${second} --\`, which update fills in if it is empty`;
}
/** A section is what the user wrote. Any other file is output too, as in a comparison of two runs. */
async function normalized(state, sides) {
    const { test, settings } = state;
    const { actual, expected, isTemplate } = sides;
    const apply = async (side, rules = settings.normalize) => ({
        ...side,
        data: await (0,normalize/* normalizeOutput */.Z)(side.data, rules, test),
    });
    const isWritten = originOf(state, expected) !== undefined;
    return {
        ...sides,
        actual: await apply(actual),
        expected: !isWritten ? await apply(expected) : isTemplate ? await apply(expected, []) : expected,
    };
}
function same({ actual, expected, flags }) {
    const message = `${actual.name} and ${expected.name} do not differ`;
    return {
        passed: true,
        explain: () => ({
            code: 'unexpected-success',
            message,
            evidence: flags.has('-q') ? [] : [(0,output/* outputBox */.hG)(actual.name, actual.data)],
        }),
    };
}
/** Undefined if `update` accepts the actual text. */
async function differs(state, sides, { reword, refusal }) {
    const { actual, expected, flags } = sides;
    const quiet = flags.has('-q');
    const { updates } = state.test;
    const proposal = refusal ?? (await proposalFor(state, sides));
    // Many comparisons are not of expected text at all, so only someone who asks for an update is told why not.
    const complete = typeof proposal === 'string' && !updates.isRequested
        ? (why) => why
        : updates.propose(proposal);
    if (!complete)
        return undefined;
    return {
        passed: false,
        async explain() {
            const why = await explainDifference(state, actual, expected, quiet || reword !== undefined);
            if (!reword)
                return complete(why);
            return complete({
                ...reword(why),
                expectedLine: undefined,
                evidence: quiet ? [] : [(0,output/* outputBox */.hG)(actual.name, actual.data)],
            });
        },
    };
}
async function proposalFor(state, { actual, expected, isTemplate }) {
    const { test, sections, settings } = state;
    if (!sections.isSection(test.resolve(expected.name)))
        return `${expected.name} is not a section of the archive; the expected file comes second`;
    const origin = originOf(state, expected);
    if (!origin)
        return `the script has changed ${expected.name}`;
    let text = actual.data;
    if (isTemplate) {
        // Normalizing has written the directory as a variable already.
        const output = settings.normalize.length > 0 ? (0,bytes/* replaceBytes */.kS)(text, '$WORK', test.workDir) : text;
        text = await (0,rewrite/* rewrite */.v8)('toTemplate', [expected.raw, output, test.env.entries()], test);
    }
    return ((0,near_marker/* lostSectionRefusal */.u)(origin.section.data, text) ?? {
        text,
        old: expected.raw,
        change: () => sections.changeFor(origin, text),
        pathAdvice: isTemplate
            ? 'txtest.yaml gives tests its folder as $TXTEST_ROOT, and a normalize rule can hide any other'
            : 'use cmpenv, or match -env',
    });
}
function originOf(state, { name, raw }) {
    return state.sections.originOf(state.test.resolve(name), raw);
}
async function explainDifference(state, actual, expected, quiet) {
    const why = {
        code: 'mismatch',
        message: `${actual.name} and ${expected.name} differ`,
        fields: { actual: actual.name, expected: expected.name },
        hints: (0,explain/* comparisonHints */.kg)(expected.data, actual.data, state.test.env.get),
    };
    const placed = originOf(state, expected) || (0,streams/* isStreamName */.wQ)(actual.name) ? expected : actual;
    const origin = originOf(state, placed);
    if (origin) {
        const { line, data } = origin.section;
        // Extra output has no line of its own in the section, so it is placed on the last.
        why.expectedLine = line + Math.min(await (0,explain/* differingLine */.bp)(expected.data, actual.data), (0,bytes/* countNewlines */.Dn)(data));
    }
    if (quiet)
        return why;
    const labelled = (side) => side === placed && why.expectedLine
        ? { name: side.name, file: state.test.file, line: why.expectedLine }
        : { name: side.name };
    const sides = { expected: labelled(expected), actual: labelled(actual) };
    return { ...why, evidence: [await (0,explain/* diffEvidence */.pt)(sides, expected.data, actual.data)] };
}

;// CONCATENATED MODULE: ./build/script/commands/compare.js
// The checks that compare two files.






const cmp = comparison({
    summary: 'check that two files are the same',
});
const cmpenv = comparison({
    summary: 'check that two files are the same after expanding variables',
    expands: ({ dialect }) => dialect.cmpenvExpands,
    differ({ actual, expected }, { test, sections, watch }, expect) {
        const isSame = actual.data.equals(expected.data);
        const passes = isSame !== (expect === 'failure');
        const unset = passes && sections.isSection(test.resolve(expected.name)) && watch.inTemplate(expected.raw);
        if (unset)
            test.warn(unset);
        return Promise.resolve(isSame ? undefined : {});
    },
});
const match = comparison({
    summary: 'check that a file matches expected text that has wildcards',
    flags: ['-env'],
    expands: (_, flags) => (flags.has('-env') ? 'second' : undefined),
    async differ({ actual, expected }, { test }) {
        // The diff is against the text with its wildcards, so that it shows only what does not fit.
        const refitted = await (0,worker_pool/* compute */.OX)('refit', [expected.data, actual.data], test.signal);
        if (!refitted)
            return undefined;
        (0,rewrite/* followCuts */.pI)(actual.data, besideWildcards(refitted, expected.data), test);
        const hasWildcards = /^\.\.\.$|\[\.\.\]/m.test(actual.data.toString('latin1'));
        return {
            actual: refitted,
            refusal: hasWildcards ? 'it has text that would read as a wildcard; use cmp' : undefined,
        };
    },
});
/** A wildcard that a changed line has kept may stand for a part of a secret, and leave the rest in these pieces. */
function* besideWildcards(refitted, expected) {
    for (const [line] of (0,bytes/* toText */.fE)(refitted).matchAll(/^.*\[\.\.\].*$/gm))
        if (!expected.includes(line))
            yield* line.split('[..]');
}
const cmpjson = comparison({
    summary: 'check that two files contain the same JSON value',
    async differ({ actual, expected }, { test }, expect) {
        const texts = [actual.data, expected.data];
        const found = await (0,worker_pool/* compute */.OX)('compareJson', texts, test.signal);
        if (!found)
            return undefined;
        const invalid = found.invalid === undefined ? undefined : [actual, expected][found.invalid];
        // An empty section is how new expected text is asked for.
        const isBlank = invalid === expected && invalid.data.length === 0 && expect === 'success';
        if (invalid && !isBlank) {
            const message = `${invalid.name} is not JSON`;
            const evidence = [(0,output/* outputBox */.hG)(invalid.name, invalid.data)];
            return {
                error: new errors/* TestError */.xA('syntax', `${message}: ${found.message}`, {
                    ifSecret: { texts, message },
                    evidence,
                }),
            };
        }
        return {
            // A final newline changes no value, and spares the section from being escaped.
            actual: actual.data.at(-1) === bytes.LF ? actual.data : Buffer.concat([actual.data, Buffer.of(bytes.LF)]),
            reword: (why) => isBlank
                ? { ...why, message: `${why.message} because the second is empty` }
                : {
                    ...why,
                    message: `${why.message} ${found.message}`,
                    ifSecret: { texts, message: `${why.message} at ${found.path ?? '$'}` },
                },
        };
    },
});


/***/ }),

/***/ 3504:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ds: () => (/* binding */ stop),
/* harmony export */   iv: () => (/* binding */ skip),
/* harmony export */   lH: () => (/* binding */ helpCommand),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var _runtime_job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54908);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
/* harmony import */ var _util_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71081);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
/* harmony import */ var _operands_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39);
// Commands about the course of the script itself.





function endCommand(kind, summary) {
    const refuseNegation = (expect) => {
        if (expect === 'failure')
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('usage', `${kind} cannot be negated`);
    };
    return {
        usage: '[reason]',
        summary,
        arity: [0, 1],
        vet: (_, { expect }) => refuseNegation(expect),
        run(state, [reason = ''], expect) {
            refuseNegation(expect);
            if (kind === 'skip')
                state.test.markSkipped(reason);
            else
                state.stop();
        },
    };
}
const skip = endCommand('skip', 'end the test here, and report it as skipped');
const stop = endCommand('stop', 'end the test here, and report it as passed');
/** `builtIn` gives the commands that the manual describes, of which this is one. */
function helpCommand(builtIn) {
    return {
        usage: '[-v] [name...]',
        summary: 'print the reference for commands and conditions to stdout',
        arity: [0, Infinity],
        role: 'prints',
        async run(state, topics) {
            const verbose = (0,_operands_js__WEBPACK_IMPORTED_MODULE_4__/* .takeFlags */ .d4)(topics, '-v').size > 0;
            const { helpText } = await __webpack_require__.e(/* import() */ 1430).then(__webpack_require__.bind(__webpack_require__, 51430));
            state.print((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(helpText(state.settings.vocabulary, builtIn(), topics, verbose)));
        },
    };
}
const sleep = {
    usage: 'duration',
    summary: 'wait for a time, such as `100ms` or `2s`',
    arity: [1, 1],
    vet: parseSleep,
    start(_, args) {
        const ms = parseSleep(args);
        let resolveDone;
        const done = new Promise((resolve) => (resolveDone = resolve));
        const end = (passed) => {
            if (!resolveDone)
                return false;
            clearTimeout(timer);
            const check = (passed ? _runtime_job_js__WEBPACK_IMPORTED_MODULE_0__/* .succeeded */ .gq : _runtime_job_js__WEBPACK_IMPORTED_MODULE_0__/* .interrupted */ .VM)('sleep');
            resolveDone({ stdout: _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg, stderr: _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg, check, signalled: !passed });
            resolveDone = undefined;
            return true;
        };
        const timer = setTimeout(end, Math.min(Math.max(ms, 0), _util_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .LONGEST_TIMER_MS */ .M), true);
        return { done, signal: () => end(false), stop: () => end(false) };
    },
};
function parseSleep([text = '']) {
    const ms = (0,_util_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDuration */ .E)(text);
    if (ms === undefined)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`invalid duration ${text}`, text, 'give a unit, as in 100ms or 2s');
    return ms;
}


/***/ }),

/***/ 25665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ refuseToDefer),
/* harmony export */   v: () => (/* binding */ defer)
/* harmony export */ });
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72958);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _syntax_statement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46381);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70041);
/* harmony import */ var _control_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3504);
/* harmony import */ var _running_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12086);
// The `defer` command.






const defer = {
    usage: 'command...',
    summary: 'run a command when the test ends, however it ends',
    arity: [1, Infinity],
    vet: (_, { expect }) => refusePrefix(expect),
    wraps: () => 0,
    async compose(state, { words, lookup, expect, jobName }) {
        const { test } = state;
        refusePrefix(expect);
        const statement = (0,_syntax_statement_js__WEBPACK_IMPORTED_MODULE_1__/* .parseStatement */ .B)(words, lookup);
        const command = state.settings.vocabulary.commands.get(statement.name);
        refuseToDefer(command, jobName);
        // An unknown command fails now, before the test makes what it was to clean up.
        if (!command && statement.conditions.length === 0)
            return state.runLine(words, lookup);
        const { dir } = test;
        const earlier = frozen(words, lookup);
        test.log.note('it will run when the test ends');
        state.defer(async () => {
            // It was for a program that the test did not reach.
            state.streams.takeInput();
            try {
                if (dir !== test.dir) {
                    test.chdir(dir);
                    // A step has one shell command.
                    test.moveTo(test.line, test.source);
                }
                await state.runLine(words, earlier);
                test.signal.throwIfAborted();
            }
            catch (error) {
                if (!(error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA))
                    throw error;
                throw _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA.from((0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .reworded */ .Fg)(error.diagnostic, (text) => `the deferred command failed: ${text}`));
            }
        });
    },
};
/** Throws for a line that makes no sense when the test has ended. */
function refuseToDefer(command, jobName) {
    if (jobName !== undefined)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('a deferred command cannot run in the background');
    if (command === _running_js__WEBPACK_IMPORTED_MODULE_4__/* .xfail */ .pF)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('xfail cannot be deferred');
    if (command === _control_js__WEBPACK_IMPORTED_MODULE_3__/* .skip */ .iv || command === _control_js__WEBPACK_IMPORTED_MODULE_3__/* .stop */ .ds)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('skip and stop cannot be deferred', undefined, 'to end a job: defer kill name');
}
function refusePrefix(expect) {
    if (expect !== 'success')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('put ! or ? after defer, before its command');
}
/** Gives the variables in `words` the values that they have now. */
function frozen(words, lookup) {
    const values = new Map();
    for (const word of words)
        (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .expandWord */ .Vo)(word, (name) => values.set(name, lookup(name)).get(name));
    return (name) => (values.has(name) ? values.get(name) : lookup(name));
}


/***/ }),

/***/ 96120:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OW: () => (/* binding */ programCommand),
/* harmony export */   bX: () => (/* binding */ stdin),
/* harmony export */   g7: () => (/* binding */ execute),
/* harmony export */   m0: () => (/* binding */ exec),
/* harmony export */   n2: () => (/* binding */ ttyin)
/* harmony export */ });
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83454);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34478);
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82195);
/* harmony import */ var _operands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39);




const CONFLICT = 'stdin and ttyin -stdin cannot both feed one program';
const TYPED_AHEAD = 'ttyin types before the program starts, and a prompt such as getpass discards that: start the program with term, then await its prompt and send the answer';
const exec = {
    usage: 'program [argument...]',
    summary: 'run a program, and check that it exits with status 0',
    arity: [1, Infinity],
    start: execute,
};
/** A command that stands for `exec name`. */
function programCommand(name) {
    return {
        usage: '[argument...]',
        summary: `run the program ${name}`,
        arity: [0, Infinity],
        start: (state, args, background) => execute(state, [name, ...args], background),
    };
}
const stdin = {
    usage: 'file',
    summary: 'give a file to the next program as its standard input',
    arity: [1, 1],
    async run(state, [name = '']) {
        if (state.streams.input.tty?.asStdin)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('usage', CONFLICT);
        const data = await (0,_operands_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileOrStream */ .OX)(state, name, () => 'stdin takes a file; for a line of text: echo text, then stdin stdout');
        state.streams.addInput({ stdin: { name, data, isStream: (0,_streams_js__WEBPACK_IMPORTED_MODULE_2__/* .isStreamName */ .wQ)(name) } }, state.test.line);
    },
};
const ttyin = {
    usage: '[-stdin] file',
    summary: 'give the next program a terminal, and type a file into it',
    arity: [1, 2],
    vet: parseTtyin,
    async run(state, args) {
        const { asStdin, name } = parseTtyin(args);
        if (asStdin && state.streams.input.stdin?.data.length)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('usage', CONFLICT);
        const input = await (0,_operands_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileOrStream */ .OX)(state, name);
        if (input.length === 0)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('usage', `${name} is empty, so there is nothing to type`);
        state.streams.addInput({ tty: { input, asStdin } }, state.test.line);
    },
};
function parseTtyin(args) {
    const asStdin = (0,_operands_js__WEBPACK_IMPORTED_MODULE_3__/* .takeFlags */ .d4)(args, '-stdin').size > 0;
    const [name = ''] = args;
    if (args.length !== 1)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(name && `unexpected ${name}`, name);
    return { asStdin, name };
}
function execute(state, argv, background) {
    const [name = ''] = argv;
    const command = state.settings.vocabulary.commands.get(name);
    const hintIfMissing = command && !('start' in command) ? `${name} is a command of the script: leave out exec` : undefined;
    const { test } = state;
    const { line } = test;
    const input = state.streams.takeInput();
    if (input.tty)
        test.log.hintOnFirstFailure(() => (test.signal.aborted && test.line === line ? [TYPED_AHEAD] : []));
    return (0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_0__/* .startProgram */ .Xd)(test, argv, { ...input, background, hintIfMissing });
}


/***/ }),

/***/ 6249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ exists)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9118);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15298);
/* harmony import */ var _operands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39);
// The `exists` check.






const exists = {
    usage: '[-readonly] [-exec] path...',
    summary: 'check that files exist',
    arity: [1, Infinity],
    role: 'checks',
    vet: parseFlags,
    run(state, names, expect) {
        const flags = parseFlags(names);
        if (names.includes(''))
            state.test.warn({
                code: 'cannot-fail',
                message: 'a path is empty, so it is the current directory; is a variable not set?',
            });
        const neither = expect === 'failure' && state.dialect.negatedExists === 'neither';
        // Go's testscript ignores -readonly after `!`.
        if (neither)
            flags.delete('-readonly');
        const files = names.map((name) => ({ name, problem: problemOf(state.path(name), flags) }));
        const missing = files.find((file) => file.problem);
        const present = files.filter((file) => !file.problem).map((file) => file.name);
        const passed = neither ? present.length > 0 : !missing;
        const message = passed
            ? `${present.join(', ')} unexpectedly ${present.length > 1 ? 'exist' : 'exists'}`
            : `${missing?.name ?? ''} ${missing?.problem ?? ''}`;
        return { passed, explain: () => ({ code: 'check-failed', message }) };
    },
};
function parseFlags(args) {
    const flags = (0,_operands_js__WEBPACK_IMPORTED_MODULE_5__/* .takeFlags */ .d4)(args, '-readonly', '-exec');
    if (args.length === 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb();
    return flags;
}
function problemOf(file, flags) {
    const stats = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file);
    if (!stats)
        return whyAbsent(file);
    if (flags.has('-readonly') && stats.mode & 0o222)
        return 'exists but is writable';
    if (flags.has('-exec') && !_util_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .C && !(stats.mode & 0o111))
        return 'exists but is not executable';
    return undefined;
}
function whyAbsent(file) {
    try {
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toNative */ .t$)(file), { throwIfNoEntry: false }))
            return 'does not exist';
        return `is a link to ${node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toNative */ .t$)(file))}, which cannot be reached`;
    }
    catch (error) {
        return (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errnoName */ .gh)(error) === 'EACCES' ? 'cannot be reached: permission denied' : 'does not exist';
    }
}


/***/ }),

/***/ 39:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OX: () => (/* binding */ readFileOrStream),
/* harmony export */   cG: () => (/* binding */ variableName),
/* harmony export */   d4: () => (/* binding */ takeFlags),
/* harmony export */   wh: () => (/* binding */ readNamedFile)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9118);
// How commands take their flags and read their operands.


/** Removes the leading flags that are among `known` from `args`, and returns them. */
function takeFlags(args, ...known) {
    const count = args.findIndex((arg) => !known.includes(arg));
    return new Set(args.splice(0, count < 0 ? args.length : count));
}
function variableName(name) {
    if (!/^\w+$/.test(name))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name || 'an empty word'} is not the name of a variable`, name);
    return name;
}
/** `advise` gives the hint for a file that cannot be read. */
async function readNamedFile(state, name, advise = () => undefined) {
    try {
        return await (0,_util_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFile */ .TA)(state.path(name), name);
    }
    catch (error) {
        if (!(error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6))
            throw error;
        const hint = advise() ??
            (state.streams.named(name) && `here ${name} is a file's name; make it with: cp ${name} ${name}`);
        throw hint ? new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6(error.message, { hints: [hint] }) : error;
    }
}
/** For operands that may be `stdout`, `stderr` or `ttyout`. */
function readFileOrStream(state, name, advise) {
    const stream = state.streams.named(name);
    if (stream)
        state.test.updates.soundness.noteRead(stream);
    return stream ?? readNamedFile(state, name, advise);
}


/***/ }),

/***/ 33117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ capture),
/* harmony export */   h: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41454);
/* harmony import */ var _match_rewrite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81574);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55362);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83454);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85834);
/* harmony import */ var _util_cancel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54431);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34478);
// Commands about what the last program left: its exit status, and values in its output.







const status = {
    usage: 'N',
    summary: 'check that the last program exited with this status',
    arity: [1, 1],
    role: 'checks',
    vet: parseStatus,
    run(state, args) {
        const wanted = parseStatus(args);
        const { exit, stdout, stderr } = state.streams;
        if (!exit)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .TestError */ .xA('check-failed', 'no program has run to its end');
        const passed = exit.code === wanted;
        if (passed)
            state.test.updates.soundness.noteStatus(exit);
        const message = `the program ${(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_3__/* .describeExit */ .KE)(exit)}, want ${passed ? 'any other' : String(wanted)}`;
        return {
            passed,
            explain: () => ({ ...(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_3__/* .exitDetails */ .vx)(exit), message, evidence: (0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)({ stdout, stderr }).reverse() }),
        };
    },
};
function parseStatus([text = '']) {
    if (!/^\d{1,10}$/.test(text))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${text} is not a number`, text);
    return Number(text);
}
const capture = {
    usage: 'NAME pattern',
    summary: 'set a variable to the text that a pattern finds in stdout',
    arity: [2, 2],
    patternAt: () => 1,
    vet: (args) => (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .captureGroup */ .sz)(parseCapture(args).pattern, _util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY */ .wg, _util_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .NEVER_ABORTED */ .ds),
    async run(state, args) {
        const { name, pattern } = parseCapture(args);
        state.test.updates.soundness.noteRead(state.streams.stdout);
        const span = await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .captureGroup */ .sz)(pattern, state.streams.stdout, state.test.signal);
        if (span) {
            const value = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)((0,_match_rewrite_js__WEBPACK_IMPORTED_MODULE_1__/* .cutter */ .sO)(state.streams.stdout, state.test)(span));
            state.test.env.set(name, value);
            state.test.log.note(`${name}=${value}`);
        }
        const message = `${span ? 'unexpected' : 'no'} match for \`${pattern}\` in stdout`;
        return {
            passed: span !== undefined,
            explain: () => ({
                code: span ? 'unexpected-match' : 'no-match',
                message,
                fields: { pattern },
                evidence: [(0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBox */ .hG)('stdout', state.streams.stdout)],
            }),
        };
    },
};
function parseCapture([name = '', pattern = '']) {
    if (!/^\w+$/.test(name))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${name} is not the name of a variable`, name);
    return { name, pattern };
}


/***/ }),

/***/ 12086:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vp: () => (/* binding */ misplacedXfail),
/* harmony export */   lt: () => (/* binding */ leadingLocks),
/* harmony export */   pF: () => (/* binding */ xfail),
/* harmony export */   s2: () => (/* binding */ lock)
/* harmony export */ });
/* unused harmony export setupLanguage */
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70041);
// Commands that tell the runner how to treat the test.


const lock = {
    usage: 'name...',
    summary: 'wait until no other test holds these locks, and take them',
    arity: [1, Infinity],
    vet: (names, { expect }) => vetLock(names, expect),
    run(state, names, expect) {
        vetLock(names, expect);
        return state.test.lock([...names, ...plainNames(state.linesToCome, state.settings.vocabulary)]);
    },
};
function vetLock(names, expect) {
    refusePrefix('lock', expect);
    if (names.includes(''))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('a name is empty', '', 'a variable that is not set is empty');
    const odd = names.find((name) => /^-|^&(?:.*&)?$/.test(name));
    if (odd)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`unexpected ${odd}`, odd);
}
/** The names to take before the set-up: those of the script's `lock` lines, if its first command is one. */
function leadingLocks(script, vocabulary) {
    if (!script.includes('lock'))
        return [];
    const lines = script.split('\n').filter((line) => !(0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(line));
    const isLeading = /^\s*lock\s/.test(lines[0] ?? '') && plainNames(lines.slice(0, 1), vocabulary).length > 0;
    return isLeading ? plainNames(lines, vocabulary) : [];
}
/** Those without quotes or variables. Taking them all at once spares the test from giving way and starting again. */
function plainNames(lines, { commands }) {
    return lines.flatMap((line) => {
        const code = line.replace(/#.*/s, '');
        const [command = '', ...words] = (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .roughWords */ .D_)(code);
        const isLock = commands.get(command) === lock && !code.includes("'");
        return isLock ? words.filter((word) => word !== '' && !word.includes('$')) : [];
    });
}
const xfail = {
    usage: '[reason]',
    summary: 'expect the rest of the script to fail',
    arity: [0, 1],
    vet: (_, { expect }) => refusePrefix('xfail', expect),
    run(state, [reason = ''], expect) {
        refusePrefix('xfail', expect);
        state.expectFailure(reason);
    },
};
function refusePrefix(name, expect) {
    if (expect === 'failure')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('usage', `${name} cannot be negated`);
}
function misplacedXfail() {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('usage', "xfail can be used only in a test's own script");
}
/** For `check`: the language of a set-up archive, which has no `xfail`. */
function setupLanguage({ vocabulary, ...rest }) {
    const vet = () => {
        throw misplacedXfail();
    };
    const commands = new Map([...vocabulary.commands].map(([name, command]) => [
        name,
        command === xfail ? { ...xfail, vet } : command,
    ]));
    return { ...rest, vocabulary: { ...vocabulary, commands } };
}


/***/ }),

/***/ 88361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VM: () => (/* binding */ grep),
  vF: () => (/* binding */ stderr),
  Uo: () => (/* binding */ stdout),
  mk: () => (/* binding */ ttyout)
});

// EXTERNAL MODULE: ./build/match/explain.js
var explain = __webpack_require__(44445);
// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var match_pattern = __webpack_require__(41454);
// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/cancel.js
var cancel = __webpack_require__(54431);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/runtime/crash-reports.js
var crash_reports = __webpack_require__(20950);
;// CONCATENATED MODULE: ./build/script/lint/crash-checks.js
// Tells a pattern that expects the report of a crash from one that only wants some error message.


const ANY_TEXT = Buffer.from('x\n');
/** The loader's message has all the words of a program's own message about a missing file. */
const ORDINARY_ERROR = Buffer.from('x: error: cannot open x: No such file or directory\n');
/** This tells whether `pattern` has matched the report of a crash in `output` as it would match an ordinary error. */
async function overlooksCrash(pattern, output, signal) {
    const report = (0,crash_reports/* crashReportsIn */.u)(output).find(({ by }) => by !== 'shell');
    if (!report)
        return false;
    const ordinary = report.by === 'loader' ? ORDINARY_ERROR : ANY_TEXT;
    return (await (0,match_pattern/* findMatches */.Np)(pattern, ordinary, 'any', signal)).count > 0;
}

// EXTERNAL MODULE: ./build/script/lint/missed-patterns.js
var missed_patterns = __webpack_require__(145);
// EXTERNAL MODULE: ./build/script/commands/operands.js
var operands = __webpack_require__(39);
;// CONCATENATED MODULE: ./build/script/commands/search.js
// Checks that search output or a file for a pattern.










const FLAGS = '[-count=N] [-q]';
function streamCheck(name, what) {
    return {
        usage: `${FLAGS} pattern`,
        summary: `check that ${what} matches a pattern`,
        arity: [1, Infinity],
        patternAt: (count) => count - 1,
        role: 'checks',
        vet: (args, context) => vet([...args, name], context),
        run: (state, args, expect) => check(state, parseSearch([...args, name], expect, state.dialect), state.streams[name], expect),
    };
}
const stdout = streamCheck('stdout', "the last command's stdout");
const stderr = streamCheck('stderr', "the last command's stderr");
const ttyout = streamCheck('ttyout', 'the output on a terminal');
const grep = {
    usage: `${FLAGS} pattern file`,
    summary: 'check that a file matches a pattern',
    arity: [2, Infinity],
    patternAt: (count) => count - 2,
    role: 'checks',
    vet,
    async run(state, args, expect) {
        const search = parseSearch(args, expect, state.dialect);
        const advise = () => state.streams.named(search.name) && `to search the stream: ${search.name} pattern`;
        const bytes = await (0,operands/* readNamedFile */.wh)(state, search.name, advise).catch(async (error) => {
            // A missing file may be excused, and must not hide an invalid pattern.
            await check(state, search, util_bytes/* EMPTY */.wg, expect);
            throw error;
        });
        return check(state, search, bytes, expect);
    },
};
/** Only the words before the pattern can be flags, so a pattern may start with a dash. */
function parseSearch(args, expect, dialect) {
    const [pattern = '', name = ''] = args.slice(-2);
    if (args.length === 2 && pattern.startsWith('-count='))
        throw new errors/* UsageError */.eb();
    const search = { pattern, name, quiet: false };
    for (const flag of args.slice(0, -2)) {
        if (flag === '-q') {
            search.quiet = true;
        }
        else if (flag.startsWith('-count=')) {
            if (!/^-count=\+?0*[1-9]\d*$/.test(flag))
                throw new errors/* UsageError */.eb(`${flag} needs a number from 1 up`, flag);
            if (expect === 'failure' && !dialect.negatesCounts)
                throw new errors/* UsageError */.eb('! cannot be used with -count');
            search.count = Number(flag.slice('-count='.length));
        }
        else {
            throw new errors/* UsageError */.eb(`unexpected ${flag}`, flag, flag === '-i'
                ? 'to ignore case, start the pattern with (?i)'
                : "put a pattern with spaces in 'single quotes'");
        }
    }
    return search;
}
/** A pattern that matches in each of these, the empty text too, is taken to match in any. */
const SAMPLES = ['', '\n', 'a', ' A9 ~\u00e9\0 and more', 'x\n\ny.\n'].map((text) => Buffer.from(text));
async function vet(args, { expect, dialect, warn }) {
    const { pattern, count } = parseSearch(args, expect, dialect);
    for (const sample of SAMPLES)
        if ((await (0,match_pattern/* findMatches */.Np)(pattern, sample, 'any', cancel/* NEVER_ABORTED */.ds)).count === 0)
            return;
    if (!count && expect === 'success')
        warn({
            code: 'cannot-fail',
            message: `the pattern \`${pattern}\` matches any text, so this cannot fail`,
            fields: { pattern },
        });
}
async function check(state, search, bytes, expect) {
    if (search.pattern === '')
        state.test.warn({
            code: 'cannot-fail',
            message: 'the pattern is empty, so it matches anything; is a variable not set?',
        });
    if (search.pattern === '^$' && expect === 'success' && !search.count && endsButHasNoEmptyLine(bytes))
        state.test.warn({
            code: 'cannot-fail',
            message: '^$ matches after the last newline; to check for no output, write as in: ! stderr .',
        });
    const question = search.count ? 'all' : 'any';
    const { count } = await (0,match_pattern/* findMatches */.Np)(search.pattern, bytes, question, state.test.signal);
    if (count > 0 && expect !== 'failure') {
        const isOverlooked = state.streams.exit?.code && (await overlooksCrash(search.pattern, bytes, state.test.signal));
        if (!isOverlooked)
            state.test.updates.soundness.noteChecked(bytes);
    }
    if (count > 0)
        (0,missed_patterns/* noteMatch */.wU)(search.pattern, bytes);
    if (count > 0 && !search.count && expect === 'success')
        await state.jobs.warnIfEchoed(search.pattern, bytes);
    return {
        passed: search.count ? count === search.count : count > 0,
        vacuous: count > 0 ? undefined : await (0,missed_patterns/* hollowMiss */.S1)(search.pattern, search.name, bytes, state.test.signal),
        explain: async () => {
            const why = await search_explain(state, search, bytes, count);
            return search.quiet ? { ...why, evidence: undefined } : why;
        },
    };
}
function endsButHasNoEmptyLine(bytes) {
    return bytes.at(-1) === util_bytes.LF && bytes[0] !== util_bytes.LF && !bytes.includes('\n\n');
}
async function search_explain(state, search, bytes, found) {
    const { pattern, name, count } = search;
    const subject = `for \`${pattern}\` in ${name}`;
    const fields = { pattern, actual: name, matches: count && found };
    const whole = (0,output/* outputBox */.hG)(name, bytes);
    if (found === 0) {
        const otherName = name === 'stdout' ? 'stderr' : name === 'stderr' ? 'stdout' : undefined;
        const other = otherName && { name: otherName, bytes: state.streams[otherName] };
        const hints = await (0,explain/* searchHints */.lI)(pattern, bytes, other, state.test.signal);
        if (state.sections.isSection(state.test.resolve(pattern)))
            hints.push(`${pattern} is a pattern here; to compare with that file: cmp ${name} ${pattern}`);
        return {
            code: 'no-match',
            message: `no match ${subject}`,
            fields,
            evidence: [(0,explain/* closestLine */.Ym)(pattern, name, bytes), whole],
            hints,
        };
    }
    if (count) {
        const wanted = found === count ? 'any other number' : String(count);
        return {
            code: 'no-match',
            message: `${(0,util_text/* plural */.LS)(found, 'match', 'matches')} ${subject}, want ${wanted}`,
            fields,
            evidence: [whole],
        };
    }
    const { start = 0 } = await (0,match_pattern/* findMatches */.Np)(pattern, bytes, 'first', state.test.signal);
    const { number, line } = (0,explain/* matchedLine */.zr)(bytes, start);
    return {
        code: 'unexpected-match',
        message: `unexpected match ${subject}`,
        fields,
        evidence: [(0,output/* outputBox */.hG)(`line ${number} of ${name}`, line)],
    };
}


/***/ }),

/***/ 77611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vr: () => (/* binding */ CONDITIONS),
  BU: () => (/* binding */ FAMILIES),
  fS: () => (/* binding */ findCondition)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(52250);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(15298);
// EXTERNAL MODULE: ./build/util/suggest.js
var suggest = __webpack_require__(28639);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/util/cancel.js
var cancel = __webpack_require__(54431);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
;// CONCATENATED MODULE: ./build/script/conditions/go.js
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
    const go = (0,lookup/* findProgram */.Kp)('go', state.test.searchPath, state.test.dir);
    if (!go)
        return undefined;
    const cgo = state.test.env.get('CGO_ENABLED');
    const key = `${go} ${cgo ?? ''}`;
    const facts = known.get(key) ?? ask(go, state.test.searchPath, cgo);
    known.set(key, facts);
    // Other tests may be waiting for the same answer, so a time-out only stops this one's wait.
    return (0,cancel/* untilAborted */.Eu)(state.test.signal, () => facts);
}
async function ask(go, searchPath, cgoEnabled) {
    const { execFile } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 31421, 19));
    const env = Object.fromEntries(FROM_HOST.map((name) => [name, process.env[name]]));
    Object.assign(env, { PATH: searchPath, GO111MODULE: 'off' }, cgoEnabled && { CGO_ENABLED: cgoEnabled });
    const options = { cwd: external_node_os_.tmpdir(), env, timeout: 30_000 };
    try {
        const { stdout } = await (0,external_node_util_.promisify)(execFile)(go, ['list', '-f', TEMPLATE, 'unsafe'], options);
        const [compiler = '', cgo, ...releases] = stdout.trim().split(' ');
        return { compiler, cgo: cgo === 'true', releases };
    }
    catch (error) {
        throw new errors/* TestError */.xA('system-error', `cannot ask ${go} about itself: ${(0,util_text/* messageOf */.bD)(error).trim()}`);
    }
}

;// CONCATENATED MODULE: ./build/script/conditions/platform.js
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

;// CONCATENATED MODULE: ./build/script/conditions/index.js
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
            return (state) => condition.isTrue(state, suffix ?? '');
        }
        const form = condition.suffix ? `${name}:${condition.suffix}` : name;
        throw new errors/* TestError */.xA('usage', `the condition [${text}] is written [${form}]`, {
            fields: { condition: text },
        });
    }
    const family = families.find(({ names }) => names.test(text));
    if (family)
        return (state) => family.isTrue(state, text);
    const hints = (0,suggest/* suggest */.Z)(name, [...conditions.keys(), 'linux', 'darwin', 'windows', 'amd64', 'arm64']);
    throw new errors/* TestError */.xA('unknown-condition', `unknown condition [${text}]`, {
        fields: { condition: text },
        hints: /^(?:mac|osx)/i.test(name) ? ['macOS is [darwin]'] : hints,
    });
}
function platformCondition(summary, actual, names) {
    return {
        summary,
        suffix: 'name',
        vet(name, warn) {
            if (!names.test(name))
                warn({
                    code: 'unknown-condition',
                    message: `Go has no platform called "${name}", so this condition is never true`,
                    fields: { argument: name },
                });
        },
        isTrue: (_, name) => name === actual,
    };
}
function probeCondition(summary, question) {
    const ask = fileProbe(question);
    return { summary, isTrue: (state) => ask(state.test.workDir) };
}
const canMake = (link) => (file) => {
    link(file, `${file}-link`);
    return true;
};
const usesCompiler = async (state, name) => (await askGo(state))?.compiler === name;
const CONDITIONS = {
    GOOS: platformCondition('the operating system has this name in Go, such as `linux`', GOOS, SYSTEMS),
    GOARCH: platformCondition('the processor has this name in Go, such as `arm64`', GOARCH, ARCHITECTURES),
    unix: { summary: 'the operating system is not Windows', isTrue: () => !platform/* WINDOWS */.C },
    short: { summary: 'the `short` option is set', isTrue: (state) => state.settings.short },
    verbose: { summary: 'the `verbose` option is set', isTrue: (state) => state.settings.verbose },
    net: {
        summary: 'the test may use the network, which as in Go means that `short` is not set',
        isTrue: (state) => !state.settings.short,
    },
    root: { summary: 'txtest is running as root', isTrue: () => process.geteuid?.() === 0 },
    ci: {
        summary: "the variable `CI` is set in txtest's own environment, and is not `false` or `0`",
        isTrue: () => !['', 'false', '0'].includes(process.env.CI?.toLowerCase() ?? ''),
    },
    link: probeCondition('hard links can be created in the work directory', canMake(external_node_fs_.linkSync)),
    symlink: probeCondition('symbolic links can be created in the work directory', canMake(external_node_fs_.symlinkSync)),
    term: {
        summary: 'txtest can give a program a terminal, which `term` and `ttyin` need',
        isTrue: async () => (await __webpack_require__.e(/* import() */ 7208).then(__webpack_require__.bind(__webpack_require__, 37208))).hasTerminals(),
    },
    'case-sensitive': probeCondition('the file system tells apart names that differ only in case', (file) => !external_node_fs_.existsSync(external_node_path_.join(external_node_path_.dirname(file), external_node_path_.basename(file).toUpperCase()))),
    exec: {
        summary: "the program is on the script's `PATH`",
        suffix: 'program',
        isTrue: (state, name) => (0,lookup/* findProgram */.Kp)(name, state.test.searchPath, state.test.dir) !== undefined,
    },
    env: {
        summary: 'the script has this variable, and it is not empty',
        suffix: 'NAME',
        isTrue: (state, name) => Boolean(state.test.env.get(name)),
    },
    umask: {
        summary: 'the umask has this octal value, such as `022`',
        suffix: 'NNN',
        vet(mask) {
            if (!/^[0-7]{1,4}$/.test(mask))
                throw new errors/* TestError */.xA('usage', `[umask:${mask}] needs an octal number, as in 022`, {
                    fields: { argument: mask },
                });
        },
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node has no other way to read it
        isTrue: (_, mask) => process.umask() === parseInt(mask, 8),
    },
    gc: { summary: 'the `go` on `PATH` uses the gc compiler', isTrue: (state) => usesCompiler(state, 'gc') },
    gccgo: {
        summary: 'the `go` on `PATH` uses the gccgo compiler',
        isTrue: (state) => usesCompiler(state, 'gccgo'),
    },
    compiler: {
        summary: 'the `go` on `PATH` uses this compiler, which is `gc` or `gccgo`',
        suffix: 'name',
        vet(name) {
            if (name !== 'gc' && name !== 'gccgo')
                throw new errors/* TestError */.xA('usage', `unknown compiler "${name}": want gc or gccgo`, {
                    fields: { argument: name },
                });
        },
        isTrue: usesCompiler,
    },
    cgo: {
        summary: 'the `go` on `PATH` has cgo enabled',
        isTrue: async (state) => (await askGo(state))?.cgo ?? false,
    },
};
const FAMILIES = [
    {
        title: '[linux] [darwin] [windows] …',
        summary: 'the operating system has this name in Go, where macOS is `darwin`',
        names: SYSTEMS,
        isTrue: (_, name) => name === GOOS,
    },
    {
        title: '[amd64] [arm64] …',
        summary: 'the processor has this name in Go, where x86-64 is `amd64`',
        names: ARCHITECTURES,
        isTrue: (_, name) => name === GOARCH,
    },
    {
        title: '[go1.N]',
        summary: 'the `go` on `PATH` is this release or a later one',
        names: /^go[1-9]\d*\.[1-9]\d*$/,
        isTrue: async (state, name) => (await askGo(state))?.releases.includes(name) ?? false,
    },
];


/***/ }),

/***/ 49275:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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

/***/ 84916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ runFragment),
/* harmony export */   UB: () => (/* binding */ fragmentOf),
/* harmony export */   YY: () => (/* binding */ fragmentCommand)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58766);
/* harmony import */ var _syntax_statement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46381);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70041);
// Lines of script that live outside the test: a set-up archive's, or those of a command in the configuration.




function fragmentOf(file, text, firstLine = 1) {
    const lines = text.split('\n').map((source, index) => ({ line: firstLine + index, source: source.trim() }));
    return { file, lines: lines.filter(({ source }) => !(0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .isBlank */ .z3)(source)) };
}
/** A failure belongs to the test's current line, and names the fragment's. `adapt` may change a line's words. */
async function runFragment(state, { file, lines }, lookup = state.test.env.get, adapt = (words) => words) {
    for (const [index, { line, source }] of lines.entries()) {
        state.test.moveTo(state.test.line, `${file}:${line}: ${source}`);
        try {
            const words = adapt((0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .splitWords */ .yM)(source), index === lines.length - 1);
            if (words.length > 0)
                await state.withOrigin(`${file}:${line}`, () => state.runLine(words, lookup));
        }
        catch (error) {
            if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA)
                error.placeAt(`${file}:${line}`);
            throw error;
        }
        if (state.hasEnded)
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
        body: fragment,
        async compose(state, call) {
            const { args } = call;
            const lookup = (key) => key === '@'
                ? args.join(' ')
                : /^[1-9]\d*$/.test(key)
                    ? (args[Number(key) - 1] ?? '')
                    : state.test.env.get(key);
            const adapt = (words, isLast) => {
                const spread = words.flatMap((word) => ((0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .bareText */ .Op)(word) === '$@' ? args.map(_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .literalWord */ .CK) : [word]));
                return isLast && call.jobName !== undefined
                    ? inBackground(state, name, spread, lookup, call)
                    : spread;
            };
            await state.withCommand(name, replaced, () => runFragment(state, fragment, lookup, adapt));
        },
    };
}
/** The `&` and the prefix of the call go to the command's last line. */
function inBackground(state, name, words, lookup, { expect, jobName }) {
    const last = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommand */ .Zv)(state.settings.vocabulary, (0,_syntax_statement_js__WEBPACK_IMPORTED_MODULE_2__/* .parseStatement */ .B)(words, lookup), state.test.searchPath);
    if ('run' in last)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('usage', `${name} cannot run in the background, because its last line cannot`);
    const prefix = { success: '', failure: '!', either: '?' }[expect];
    return [...(0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .splitWords */ .yM)(prefix), ...words, ...(0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .splitWords */ .yM)(jobName ? `&${jobName}&` : '&')];
}


/***/ }),

/***/ 58766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Se: () => (/* binding */ withUsage),
/* harmony export */   Zv: () => (/* binding */ findCommand),
/* harmony export */   eA: () => (/* binding */ checkShape)
/* harmony export */ });
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72958);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _lint_hints_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24620);
// What a line must get right before its command can run. The interpreter and `check` both go through this.



/** `searchPath` is where to look for a program that may have been meant. */
function findCommand(vocabulary, { name, nameSpan }, searchPath = process.env.PATH ?? '') {
    const command = vocabulary.commands.get(name);
    if (command)
        return command;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('unknown-command', `unknown command "${name}"`, {
        fields: { command: name },
        span: nameSpan,
        hints: (0,_lint_hints_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownCommandHints */ .Mh)(name, vocabulary, searchPath),
    });
}
/** Returns the arguments, without the mark of a background job. */
function checkShape(command, { name, args, jobName }, dialect) {
    const isJob = !('run' in command);
    if (!isJob && jobName === '' && dialect.strayAmpersand === 'fails')
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('usage', `${name} cannot run in the background`);
    const words = isJob && jobName !== undefined ? args.slice(0, -1) : args;
    const [least, most] = command.arity;
    if (words.length < least)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb();
    if (words.length > most)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('', undefined, "put text with spaces in 'single quotes'");
    return words;
}
/** Adds the command's usage to a `UsageError`. Any other error is returned as it is. */
function withUsage(error, name, command) {
    if (!(error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb))
        return error;
    const usage = `usage: ${name} ${command.usage}`;
    return _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA.from((0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .reworded */ .Fg)(error.diagnostic, (message) => (message ? `${message}; ${usage}` : usage)));
}


/***/ }),

/***/ 85964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ unknownJob),
/* harmony export */   XP: () => (/* binding */ Jobs),
/* harmony export */   zM: () => (/* binding */ notOnTerminal)
/* harmony export */ });
/* harmony import */ var _runtime_job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54908);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55362);
/* harmony import */ var _util_cancel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54431);
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72958);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46061);
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82195);







/** `names` are those that there are. */
function unknownJob(name, names, waitedAt) {
    const hint = waitedAt
        ? `line ${waitedAt} has already waited for it`
        : names.length > 0
            ? `the jobs with names are: ${names.join(', ')}`
            : `start it with &${name}&`;
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('job', `no background job is called ${name}`, {
        fields: { job: name },
        hints: [hint],
    });
}
function notOnTerminal(name) {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('job', `the job ${name} has no terminal: start it with term`, {
        fields: { job: name },
    });
}
class Jobs {
    #test;
    #streams;
    #background = [];
    /** By name. Their screens outlast them. */
    #onTerminals = new Map();
    /** By name, the line that last waited for a job. */
    #waitedAt = new Map();
    /** What the last `wait` left in stdout, and the terminal if that is the text of one. */
    #lastWait;
    constructor(test, streams) {
        this.#test = test;
        this.#streams = streams;
    }
    /** Warns if `pattern` has matched the output of a job that was waited for only in the echo of its typing. */
    async warnIfEchoed(pattern, output) {
        const { stdout, terminal } = this.#lastWait ?? {};
        if (!terminal || stdout !== output)
            return;
        const { partOfEchoWarning } = await __webpack_require__.e(/* import() */ 904).then(__webpack_require__.bind(__webpack_require__, 90904));
        const warning = await partOfEchoWarning(pattern, terminal, this.#test.signal);
        if (warning)
            this.#test.warn(warning);
    }
    has(name) {
        return name !== '' && this.#background.some((started) => started.name === name);
    }
    /** The background job of that name, or all of them. */
    select(name) {
        return name === undefined ? [...this.#background] : [this.named(name)];
    }
    named(name) {
        const named = this.#background.filter((started) => started.name !== '');
        const found = named.find((started) => started.name === name);
        if (found)
            return found;
        const names = named.map((started) => started.name);
        throw unknownJob(name, names, this.#waitedAt.get(name));
    }
    /** The last job of that name, if it was on a terminal and has been waited for. */
    waitedOnTerminal(name) {
        return name === '' || this.has(name) ? undefined : this.#onTerminals.get(name);
    }
    leave(started) {
        const { terminal } = started.job;
        this.#onTerminals.delete(started.name);
        if (terminal) {
            this.#onTerminals.set(started.name, started);
            const isCurrent = () => [undefined, this.#test.line].includes(started.waitedAt);
            this.#test.showOnFailure(() => (isCurrent() ? terminal.boxes().slice(-1) : []));
        }
        this.#background.push(started);
        void this.#test.waitFor(started.job, { background: true });
        this.#streams.clear();
    }
    /** Waits for a job in the foreground. */
    async finish(job, expect) {
        const { line } = this.#test;
        const result = await this.#test.waitFor(job);
        this.#streams.record(result);
        this.#test.showOutput(result);
        await this.#check({ expect, line }, result);
    }
    /**
     * Leaves the joined output of the jobs in the streams, and throws for the first that went wrong. The others
     * then have a moment to end by themselves, because one of them may know why.
     */
    async wait(jobs) {
        // They are in the foreground now, so a time-out stops them before the deferred commands run.
        for (const { job } of jobs)
            void this.#test.waitFor(job);
        const results = [];
        let failure;
        for (const started of jobs) {
            const result = await this.#collect(started);
            results.push(result);
            await this.#check(started, result).catch((error) => {
                failure ??= { error, line: started.line, timer: setTimeout(() => this.#stop(), _util_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .GRACE_MS */ .g3) };
            });
        }
        if (jobs.length > 0 && jobs.every(({ job }) => job.terminal))
            this.#streams.expectAbsent(_streams_js__WEBPACK_IMPORTED_MODULE_5__/* .ON_TERMINAL */ .TL);
        this.#streams.record({
            stdout: Buffer.concat(results.map((result) => result.stdout)),
            stderr: Buffer.concat(results.map((result) => result.stderr)),
            tty: results.some(({ tty }) => tty)
                ? Buffer.concat(results.flatMap(({ tty }) => tty ?? []))
                : undefined,
            exit: results.at(-1)?.exit,
        });
        const terminal = jobs.length === 1 ? jobs[0]?.job.terminal : undefined;
        this.#lastWait = { stdout: this.#streams.stdout, terminal };
        if (!failure)
            return this.#warnOfEchoes(jobs);
        const { error, line, timer } = failure;
        clearTimeout(timer);
        throw error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA
            ? _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA.from((0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .reworded */ .Fg)(error.diagnostic, (message) => `the job of line ${line}: ${message}`))
            : error;
    }
    /** Ends the jobs that were never waited for. With `onFailure`, each must have ended as its prefix says. */
    async close(onFailure) {
        const isPassing = !this.#test.log.hasFailure && !this.#test.isXfailed && !this.#test.signal.aborted;
        if (isPassing && !this.#test.isSkipped)
            await this.#test.guard(() => this.#warnOfEchoes(this.select()));
        this.#stop();
        for (const started of this.select()) {
            const result = await this.#collect(started);
            // Lost output is reported even where the status is ignored.
            if (!onFailure && result.fatal)
                this.#test.log.fail({ ...result.fatal, line: started.line });
            if (onFailure)
                await this.#check(started, result).catch((error) => onFailure(started.line, error));
            else if (isPassing && !result.fatal)
                await this.#warnIfFailed(started, result);
        }
    }
    async #warnIfFailed({ expect, line, origin }, result) {
        const warning = await (0,_runtime_job_js__WEBPACK_IMPORTED_MODULE_0__/* .uncheckedFailure */ .Ls)(result, { isExpected: expect !== 'success' });
        if (!warning)
            return;
        const { soundness } = this.#test.updates;
        soundness.noteExit(result, line);
        soundness.noteRead(result.screen ? result.stdout : result.stderr);
        this.#test.warn(origin ? (0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .reworded */ .Fg)(warning, (text) => `${origin}: ${text}`) : warning, line);
    }
    async #warnOfEchoes(jobs) {
        for (const { echoMatches } of jobs)
            for (const warning of (await echoMatches?.takeWarnings()) ?? [])
                this.#test.warn(warning, warning.line);
    }
    #stop() {
        for (const { job } of this.#background)
            job.stop();
    }
    async #collect(started) {
        const result = await started.job.done;
        started.waitedAt = this.#test.line;
        if (started.name)
            this.#waitedAt.set(started.name, started.waitedAt);
        this.#background = this.#background.filter((other) => other !== started);
        this.#test.log.job(started.line);
        (0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_1__/* .logOutput */ .Qf)(this.#test.log, result);
        return result;
    }
    async #check({ expect, line, awaited }, result) {
        this.#test.checkJob(result, line, { mayJoinStreams: true });
        if (awaited)
            await this.#test.updates.soundness.noteAwaited(result, awaited, this.#test.signal);
        await (0,_judge_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S)(this.#test, expect, result.check, line);
    }
}


/***/ }),

/***/ 46061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);

/** Throws unless the result is the expected one. `line` is where a warning belongs. */
async function judge(test, expect, check, line = test.line) {
    if (expect !== 'either' && check.passed !== (expect === 'success'))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckFailure */ .jU(await check.explain(), check.vacuous);
    if (check.vacuous)
        test.warn(check.vacuous, line);
}


/***/ }),

/***/ 51441:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MT: () => (/* binding */ absentStreamRead),
/* harmony export */   NH: () => (/* binding */ nothingRan),
/* harmony export */   YM: () => (/* binding */ absentAfter),
/* harmony export */   gF: () => (/* binding */ AbsentStreamFinder)
/* harmony export */ });
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82195);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47990);


const ONLY_STDOUT = new Set(['calls', 'cat', 'echo', 'screen', 'tree']);
/** Returns the streams that a command in the foreground replaces with nothing. */
function absentAfter(command, args) {
    const name = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .builtInName */ .r0)(command) ?? '';
    if (name === 'term')
        return _streams_js__WEBPACK_IMPORTED_MODULE_0__/* .ON_TERMINAL */ .TL;
    if (name === 'sleep')
        return { names: ['stdout', 'stderr'], why: 'sleep has cleared it, so check it before that line' };
    if (name === 'http' && args.some((arg, at) => args[at - 1] === '-X' && arg.toUpperCase() === 'HEAD'))
        return { names: ['stdout'], why: 'the response to HEAD has no body, and its headers are in stderr' };
    return ONLY_STDOUT.has(name)
        ? { names: ['stderr'], why: `${name} has cleared it, so check it before that line` }
        : undefined;
}
/** Returns a warning if the command reads one of the `absent` streams. */
function absentStreamRead(command, args, absent) {
    if (absent.length === 0)
        return undefined;
    const stream = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .builtInName */ .r0)(command) === 'ttyout' ? 'ttyout' : (0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .streamRead */ .Nm)(command, args);
    const why = absent.find(({ names }) => names.some((name) => name === stream))?.why;
    if (!stream || !why)
        return undefined;
    return { code: 'cannot-fail', message: `${stream} is empty here, whatever the program prints: ${why}` };
}
/** This is the warning for a negated search of a stream before any command has printed. */
function nothingRan(stream) {
    return { code: 'cannot-fail', message: `nothing has run yet, so ${stream} is empty and this cannot fail` };
}
/** This follows the streams of a script without a run. */
class AbsentStreamFinder {
    #absent;
    /** Whether each background job is known to be on a terminal. */
    #jobs = new Map();
    /** Takes each line in its turn. */
    see({ conditions, jobName }, command, args) {
        const warning = absentStreamRead(command, args, this.#absent ? [this.#absent] : []);
        const name = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .builtInName */ .r0)(command);
        if (!name && command.role)
            this.#jobs.clear();
        if (jobName)
            this.#jobs.set(jobName, name === 'term' && conditions.length === 0);
        const setsVariables = name === 'env' && args.length > 0 && args.every((arg) => arg.includes('='));
        const keeps = name && !('start' in command) && (command.role !== 'prints' || setsVariables);
        if (keeps && name !== 'defer')
            return warning;
        const waitsOnTerminal = name === 'wait' && this.#jobs.get(args[0] ?? '');
        const isCertain = conditions.length === 0 && jobName === undefined;
        this.#absent = !isCertain ? undefined : waitsOnTerminal ? _streams_js__WEBPACK_IMPORTED_MODULE_0__/* .ON_TERMINAL */ .TL : absentAfter(command, args);
        return warning;
    }
    /** The lines that come next do not follow those so far. */
    forget() {
        this.#absent = undefined;
    }
}


/***/ }),

/***/ 47990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ll: () => (/* binding */ isPause),
/* harmony export */   Nm: () => (/* binding */ streamRead),
/* harmony export */   Xt: () => (/* binding */ argumentKinds),
/* harmony export */   gP: () => (/* binding */ isComparison),
/* harmony export */   oQ: () => (/* binding */ programOf),
/* harmony export */   r0: () => (/* binding */ builtInName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70041);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27063);
// What a command does with each of its arguments, as far as that is known without running it.



const NAMES = new Map([..._vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .BUILT_IN_COMMANDS */ .GX].map(([name, command]) => [command, name]));
const words = (text) => new Set(text.split(' '));
const COMPARISONS = words('cmp cmpenv cmpjson match');
const FILE_COMMANDS = words('append cat cd chmod chomp cmp cmpenv cmpjson cp dos2unix exists grep match mkdir mv rm stdin symlink tree ttyin unescape unix2dos unquote');
/** These expand no glob, and take only paths besides their flags. */
const FILE_PROGRAMS = words('cat chmod cmp cp head ln ls mkdir mv rm rmdir stat tail touch wc');
const PLAIN_PROGRAMS = words('bash dash diff find grep printf sed sh sort test which');
/** Undefined for a project's command or a program, even if it has taken a built-in's name. */
function builtInName(command) {
    return NAMES.get(command);
}
/** This tells whether the command is a built-in one that compares two files. */
function isComparison(command) {
    return COMPARISONS.has(builtInName(command) ?? '');
}
/** This gives the program that a line starts, through `env` or `sudo` too, and where its arguments begin. */
function programOf(name, command, args) {
    const builtIn = builtInName(command);
    if (!builtIn)
        return 'start' in command && !command.role ? { name, from: 0 } : undefined;
    if (builtIn !== 'exec' && builtIn !== 'term')
        return undefined;
    const at = args.findIndex((arg) => !/^(?:-|\w+=|(?:env|sudo)$)/.test(arg));
    return { name: node_path__WEBPACK_IMPORTED_MODULE_0__.basename(args[at] ?? '', '.exe'), from: at + 1 };
}
function argumentKinds(name, command, args) {
    const builtIn = builtInName(command);
    const patternAt = command.patternAt?.(args.length);
    if (builtIn === 'exec')
        return ['program', ...programKinds((0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bareText */ .Op)(args[0]) ?? '', args.slice(1))];
    if (builtIn === 'term') {
        const at = args[0]?.[0]?.text.startsWith('-') ? 1 : 0;
        const kinds = programKinds((0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bareText */ .Op)(args[at]) ?? '', args.slice(at + 1));
        return [...args.slice(0, at + 1).map(() => 'program'), ...kinds];
    }
    if (!builtIn && 'start' in command && !command.role)
        return programKinds(name, args);
    return args.map((_, at) => {
        if (at === patternAt)
            return 'pattern';
        if (!builtIn)
            return 'run' in command ? 'plugin' : 'program';
        if (FILE_COMMANDS.has(builtIn) || (builtIn === 'replace' && at === args.length - 1))
            return 'path';
        return builtIn === 'echo' ? 'printed' : builtIn === 'env' ? 'variable' : 'text';
    });
}
function programKinds(program, args) {
    const isFlag = (word) => word?.[0]?.text.startsWith('-') ?? false;
    const firstOperand = args.findIndex((word) => !isFlag(word));
    return args.map((word, at) => {
        if (program === 'echo')
            return 'printed';
        const before = (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bareText */ .Op)(args[at - 1]) ?? '';
        // These flags take a pattern or a format.
        const isOperand = !isFlag(word) && !/^--(?:include|exclude|ignore|hide|format|printf|regexp)|^-I$/.test(before);
        if (FILE_PROGRAMS.has(program))
            return isOperand ? 'path' : 'plain';
        if (program === 'test' && /^-[defLrswx]$/.test(before))
            return 'path';
        if (program === 'grep' && at === args.length - 1 && at > firstOperand && isOperand) {
            // After a flag's value, as in `-A 2`, the last word may still be the pattern.
            if (!/^\d+$/.test(before) && !isFlag(args[at - 1]))
                return 'path';
        }
        return PLAIN_PROGRAMS.has(program) ? 'plain' : 'program';
    });
}
/** The stream that a built-in command reads with these arguments, if any. */
function streamRead(command, args) {
    const name = builtInName(command) ?? '';
    const readsOperand = COMPARISONS.has(name) || name === 'cp' || name === 'stdin';
    const source = readsOperand
        ? args.find((arg) => !arg.startsWith('-'))
        : name === 'capture'
            ? 'stdout'
            : name;
    return source === 'stdout' || source === 'stderr' ? source : undefined;
}
/** A line that only lets time pass leaves the streams as empty as a background job did. */
function isPause(command, [program, time = '']) {
    const name = builtInName(command);
    return name === 'sleep' || (name === 'exec' && program === 'sleep' && /^\d*\.?\d+[sm]?$/.test(time));
}


/***/ }),

/***/ 70565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ droppedArguments)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63506);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70041);



/** These are the numbers of the arguments that each command reads. */
const numbers = new WeakMap();
/** This is the warning for a call with `words` that the command does not read. */
function droppedArguments(name, command, words) {
    const body = 'body' in command ? command.body : undefined;
    if (!body || words.length === 0)
        return undefined;
    const read = numbers.get(body) ?? argumentsRead(body);
    numbers.set(body, read);
    if (read === 'all')
        return undefined;
    // In another command, `$@` and `$3` may stand for no argument.
    const at = words.findIndex((word, index) => !read.has(index + 1) && !/^\$[@\d]$/.test((0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bareText */ .Op)(word) ?? '') && word.some(({ text }) => text !== ''));
    if (at < 0)
        return undefined;
    const count = Math.max(0, ...read);
    const place = `${body.file}:${body.lines[0]?.line ?? 1}`;
    const reads = count === 0 ? 'no argument' : `only ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(count, 'argument')}`;
    return {
        code: 'unused-input',
        message: at < count
            ? `${name} never reads $${at + 1}, so that argument is dropped: see ${place}`
            : `${name} reads ${reads} but is given ${words.length}, so the rest is dropped: to pass them all on, write $@ outside quotes at ${place}`,
        fields: { command: name },
        span: (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(words[at]),
    };
}
function argumentsRead({ lines }) {
    // A fixed answer is meant for any arguments.
    if (lines.every(({ source }) => /^echo\s[^$]*$/.test(source)))
        return 'all';
    const read = new Set();
    for (const { source } of lines) {
        let words;
        try {
            words = (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .yM)(source);
        }
        catch (error) {
            // The line will fail when it is reached.
            if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA)
                return 'all';
            throw error;
        }
        // Such a command stands in for one that cannot run here.
        if ((0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .bareText */ .Op)(words[0]) === 'skip')
            return 'all';
        for (const name of words.flatMap(_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .DF)) {
            // `$*` and `${@:2}` have a warning of their own.
            if (/^[@*]/.test(name))
                return 'all';
            read.add(Number(/^\d+/.exec(name)?.[0] ?? 0));
        }
    }
    return read;
}


/***/ }),

/***/ 24620:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ wordHints),
/* harmony export */   DV: () => (/* binding */ filesLeftBehind),
/* harmony export */   Mh: () => (/* binding */ unknownCommandHints),
/* harmony export */   Q3: () => (/* binding */ NO_COMMAND),
/* harmony export */   r5: () => (/* binding */ outputNotYetThere)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52250);
/* harmony import */ var _runtime_hints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52493);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67681);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9118);
/* harmony import */ var _util_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28639);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70041);
/* harmony import */ var _shell_mistakes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40453);
// Names the likely mistake behind a failure: shell syntax, misspellings, a missing `exec`, a file that is elsewhere.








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
 * Hints on the words of a line. They are legal, so they are only mentioned once something has failed. `operands` are
 * those that may be paths from the script's directory.
 */
function wordHints(test, words, { operands = words, inScript = true } = {}) {
    const hints = [];
    const bare = words.flat().flatMap((piece) => (piece.quoted ? [] : [piece.text]));
    const operator = words.map(_syntax_words_js__WEBPACK_IMPORTED_MODULE_5__/* .bareText */ .Op).find((text) => text && SHELL_OPERATOR.test(text));
    if (operator)
        hints.push((0,_shell_mistakes_js__WEBPACK_IMPORTED_MODULE_6__/* .operatorAdvice */ .Nw)(operator, inScript));
    if (bare.some((text) => text.startsWith('"')) && bare.some((text) => text.endsWith('"'))) {
        hints.push('"double quotes" are plain characters: quote with \'single quotes\'');
    }
    for (const [pattern, hint] of SHELL_WORDS)
        if (bare.some((text) => pattern.test(text)))
            hints.push(hint);
    return [
        ...hints,
        ...unsetVariables(test, bare),
        ...filesLeftBehind(test, operands.map((word) => (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_5__/* .expandWord */ .Vo)(word, test.env.get))),
    ];
}
function unsetVariables(test, texts) {
    const unset = new Set();
    for (const text of texts) {
        (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_7__/* .expand */ .f)(text, (name) => {
            if (name !== '?' && test.env.get(name) === undefined)
                unset.add(name);
            return '';
        });
    }
    return [...unset].map((name) => name === 'TXTEST_ROOT'
        ? '$TXTEST_ROOT is not set, because there is no txtest.yaml; an empty one will do'
        : `$${name} is not set; a test sees only the host's variables that env names`);
}
/** A newcomer expects a test to start in the project, or beside its own file. */
function filesLeftBehind(test, paths) {
    const folders = [node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(test.file), test.env.get('TXTEST_ROOT') ?? '.'];
    const name = paths.find((text) => /^(?!\/)[\w./-]*[./][\w-]+$/.test(text) &&
        !(0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(test.resolve(text)) &&
        folders.some((folder) => (0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder, text))?.isFile()));
    if (!name)
        return [];
    return [
        `${name} is in the project, but a test starts with only its own sections: copy it into one, or give its path from $TXTEST_ROOT`,
    ];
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
    if ((0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFolder */ .bU)(name) && vocabulary.programs.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(name)))
        return [
            `a test does not run in the project's folder, so call the program by its name: ${node_path__WEBPACK_IMPORTED_MODULE_0__.basename(name)}`,
        ];
    const hints = (0,_util_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .Z)(name, vocabulary.commands.keys());
    if ((0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFolder */ .bU)(name) || (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .findProgram */ .Kp)(name, searchPath, '')) {
        hints.unshift(`to run the program: exec ${name}${(0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFolder */ .bU)(name) ? '' : `, or list ${name} under programs`}`);
    }
    return hints.length > 0 ? hints : [(0,_runtime_hints_js__WEBPACK_IMPORTED_MODULE_2__/* .missingProgramHint */ .AV)(name, vocabulary.programs)];
}
/** For a line that reads a stream when the last program to start is still in the background. */
function outputNotYetThere(stream) {
    return {
        code: 'cannot-fail',
        message: `${stream} is empty here, whatever the background job prints: its output comes only with wait`,
    };
}
const NO_COMMAND = {
    code: 'nothing-to-run',
    message: 'the script has no command, so it tests nothing',
};


/***/ }),

/***/ 145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S1: () => (/* binding */ hollowMiss),
/* harmony export */   Ub: () => (/* binding */ strayDollar),
/* harmony export */   Zb: () => (/* binding */ withoutColour),
/* harmony export */   wU: () => (/* binding */ noteMatch)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41454);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
// Finds the pattern that misses for a reason of its own, and so says nothing about the output.




const ESCAPE = 0x1b;
/** Colour codes are removed on the shared thread. */
const MOST_COLOURED_BYTES = 8 * 1024 * 1024;
const ABOUT_COLOUR = /\\x1b|\\x\{0*1b\}|\\033|\\\[[\d;]+m/i;
const isAboutColour = (pattern) => pattern.includes('\x1b') || ABOUT_COLOUR.test(pattern);
/** Escapes and classes, in which `$` is no anchor. */
const PROTECTED = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]/gs;
/** Nobody writes these by accident: flags, quoted text, escapes, ranges, `.*`, and anchors in their places. */
const MEANT = [
    /\(\?[a-zA-Z-]+\)|\\Q.*?(?:\\E|$)/,
    /(?:\\[pPx]\{\w+\}|\\.|\.|\[(?:\^|[^[\]]{0,40}?(?:a-[fz]|A-[FZ]|\d-9))[^[\]]{0,40}\])[*+?]{0,2}/,
    /(?<![\w ])\^|\$(?=$|[|)]|\\n)/,
];
const SYNTAX = new RegExp(`${MEANT.map(({ source }) => source).join('|')}|([+*?()|[\\]{}^$])`, 'gs');
/** Outputs whose colour codes a line has looked for, so that the script knows of them. */
const knownToBeColoured = new WeakSet();
/** This warns of a `$` before a name, where a pattern can match no text at all. */
function strayDollar(pattern) {
    if (!pattern.includes('$') || !/\$(?:\w|\{[A-Za-z_/:])/.test(pattern.replace(PROTECTED, '.')))
        return undefined;
    // No piece of the pattern is quoted, since it could be a piece of a secret.
    return {
        code: 'cannot-fail',
        message: `in the pattern \`${pattern}\`, $ is the end of a line, so the name after it never matches: write a variable outside the quotes, or \\$ for a dollar sign as plain text`,
        fields: { pattern, cause: 'syntax' },
    };
}
/** Call this for each search that matched. */
function noteMatch(pattern, bytes) {
    if (isAboutColour(pattern))
        knownToBeColoured.add(bytes);
}
/** This says why `pattern` missed in `bytes`, if what it describes is there all the same. */
async function hollowMiss(pattern, name, bytes, signal) {
    const dollar = strayDollar(pattern);
    if (dollar || bytes.length === 0)
        return dollar;
    const plain = plainReading(pattern);
    if (plain !== pattern && (await matches(plain, bytes, signal)))
        return {
            code: 'cannot-fail',
            message: `\`${pattern}\` is in ${name} as plain text, and misses only because it is a pattern: put it between \\Q and \\E`,
            fields: { pattern, cause: 'syntax' },
        };
    if (knownToBeColoured.has(bytes) || isAboutColour(pattern))
        return undefined;
    const colourless = withoutColour(bytes);
    if (colourless === bytes || !(await matches(pattern, colourless, signal)))
        return undefined;
    return {
        code: 'cannot-fail',
        message: `\`${pattern}\` misses only because of the colour codes in ${name}: try env NO_COLOR=1, or first check for \\x1b if they are meant`,
        fields: { pattern, cause: 'colour' },
    };
}
/** This returns `bytes` itself if it has no colour codes, or is too large to look through. */
function withoutColour(bytes) {
    const isColoured = bytes.length <= MOST_COLOURED_BYTES && bytes.includes(ESCAPE);
    return isColoured ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)((0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(bytes))) : bytes;
}
/** Gives the pattern that its author would have written if its punctuation was meant as text. */
function plainReading(pattern) {
    // Without its brackets, a choice would split the whole pattern.
    const keepsChoices = !/[([]/.test(pattern);
    return pattern.replace(SYNTAX, (text, mark) => mark && !(mark === '|' && keepsChoices) ? `\\${mark}` : text);
}
async function matches(pattern, bytes, signal) {
    try {
        return (await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .findMatches */ .Np)(pattern, bytes, 'any', signal)).count > 0;
    }
    catch (error) {
        // The plain reading of an intricate pattern may be no pattern.
        if (error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA && error.diagnostic.code === 'invalid-pattern')
            return false;
        throw error;
    }
}


/***/ }),

/***/ 91732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ meantSection),
/* harmony export */   NG: () => (/* binding */ misspeltSection),
/* harmony export */   kQ: () => (/* binding */ folderWithText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _txtar_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70041);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34505);
// Finds the names of sections that do not give the file which the script expects.




/** This is the warning for a section that is named like a folder but has text. As in Go, it becomes a file. */
function folderWithText(section) {
    const { name } = section;
    if (!name.endsWith('/') || (0,_txtar_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolderSection */ .G)(section))
        return undefined;
    return {
        code: 'shell-mistake',
        message: `the section ${name} has text, so it is a file and not a folder: remove the text, or name a file`,
        fields: { argument: name },
    };
}
/** This finds the section that `file` is a misspelling of, among those that none of the script's `lines` names. */
function meantSection(file, sections, lines) {
    const wanted = node_path__WEBPACK_IMPORTED_MODULE_0__.parse(file);
    return sections
        .map((section) => node_path__WEBPACK_IMPORTED_MODULE_0__.parse(section))
        .find(({ dir, base, name, ext }) => {
        // main.o beside main.c is a program's output, but want beside want.txt is not.
        const isNear = ext === wanted.ext
            ? (0,_slips_js__WEBPACK_IMPORTED_MODULE_3__/* .isSlip */ .B)(name, wanted.name)
            : name === wanted.name &&
                (ext === '.txt' ? wanted.ext === '' : (0,_slips_js__WEBPACK_IMPORTED_MODULE_3__/* .isSlip */ .B)(ext, wanted.ext) && isAnagram(ext, wanted.ext));
        return dir === wanted.dir && isNear && !lines.some((line) => !(0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(line) && line.includes(base));
    })?.base;
}
function isAnagram(a, b) {
    return a.split('').sort().join('') === b.split('').sort().join('');
}
/** This is the finding for a line after `xfail` that names `file` in place of `section`. */
function misspeltSection(file, section) {
    return `there is no ${file}, and no line uses the section ${section}`;
}


/***/ }),

/***/ 40453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Nw: () => (/* binding */ operatorAdvice),
  TO: () => (/* binding */ shellMistake),
  l8: () => (/* binding */ unexpandedGlob)
});

// EXTERNAL MODULE: ./build/script/syntax/words.js
var syntax_words = __webpack_require__(70041);
// EXTERNAL MODULE: ./build/script/lint/arguments.js
var lint_arguments = __webpack_require__(47990);
;// CONCATENATED MODULE: ./build/script/lint/shell-flags.js
// The flags of a shell's commands, which the built-in commands of the same names take for operands.
const HABITS = new Map(Object.entries({
    mkdir: {
        flag: /^-(?:[pv]+|p?m\d*|-|-parents|-verbose|-mode=.*)$/,
        advice: 'a folder to make: leave it out, since mkdir makes missing parents anyway',
    },
    rm: {
        flag: /^-(?:[rRfvdi]+|-|-recursive|-force|-verbose)$/,
        advice: 'a file to remove: leave it out, since rm removes folders and ignores missing files anyway',
    },
    cp: {
        flag: /^-(?:[rRapfvnLP]+|-|-recursive|-archive|-force)$/,
        advice: 'a file to copy: leave it out, or use exec cp',
    },
    cat: { flag: /^-(?:[nAvetsb]+|-)$/, advice: 'a file to print: use exec cat' },
    exists: { flag: /^-[edfsxrwLh]$/, advice: 'a file to look for: leave it out, or use exec test' },
    echo: { flag: /^-[neE]+$/, advice: 'text to print: use exec printf' },
    env: {
        flag: /^-/,
        advice: 'a variable: use exec env to run a program, and quote a value that has spaces',
    },
}));
/** This says what the built-in `command` does with `word`, if a shell's command would take it for a flag there. */
function flagAdvice(command, word, { isFirst, isLast }) {
    const habit = HABITS.get(command);
    if (!habit?.flag.test(word))
        return undefined;
    // A test of odd names may make or look for one such file, or copy to it.
    const isOperand = command === 'echo' ? !isFirst || isLast : command !== 'env' && isLast && (isFirst || command === 'cp');
    return isOperand ? undefined : `${command} has no flag ${word}, and takes it for ${habit.advice}`;
}

;// CONCATENATED MODULE: ./build/script/lint/shell-mistakes.js



const QUOTED = '\0';
const IF_MEANT = "; if it is meant as text, put it in 'single quotes'";
/** Nearly every line has none of this, and then no rule needs to be tried. */
const UNUSUAL = /[^\w./:=,+@^$-]|\$(?![A-Za-z_])/;
/** These keep the time linear for a line that was generated. */
const [LONGEST_WORD, MOST_NEIGHBOURS] = [1024, 32];
/** Not `<b>` or `>=1.0`. */
const OPERATOR = /^(?:\|[|&]?|&&|(?:<|[12&]?>>?)(?:[a-z_./$][\w./${}-]*|\0)?|[12]?>&[12-]|<<[<-]?[\w\0]*|<\([a-z]\w*\)?)$/i;
const JOINED_REDIRECTION = /[\w\0](>>?(?:\/dev\/null|[\w/-]+\.(?:txt|log|out|json)))$/;
const PLAIN_GLOB = /(?:^|\/)\*(?:\.\w+)?$|(?<!\$)\{[^{}]*(?:,|\.\.)[^{}]*\}/;
/** A test of odd names may make such a file, so this counts only where a missing file goes unnoticed. */
const POSSIBLE_GLOB = /(?<!\$)[*?]|\[\w-\w\]/;
const QUOTE_PAIRS = [
    ['"', '"', 'double quotes'],
    ['`', '`', 'backquotes'],
    ['“„”', '”“', 'typographic quotes'],
    ['‘‚’', '’‘', 'typographic quotes'],
];
const cutByHash = ({ word, written }) => {
    const rest = word.at(-1)?.cutOff;
    return rest && `# starts a comment, so ${written}${rest} is only ${written}: put it in 'single quotes'`;
};
const operator = ({ bare, written, kind, after }) => {
    if (kind === 'pattern')
        return undefined;
    // To a plugin it may well be a comparison.
    if (kind === 'plugin' && /^[<>]$/.test(bare) && !/\.[a-z]+$|^\/dev\//.test(after[0] ?? ''))
        return undefined;
    const found = OPERATOR.test(bare) ? written : JOINED_REDIRECTION.exec(bare)?.[1];
    return found && operatorAdvice(found) + IF_MEANT;
};
/** A program may take `;` itself, as `find -exec` does, so there a command must follow it. */
const semicolon = ({ bare, kind, before, after: [next = ''], context }) => {
    if (!/(?<!\\);$/.test(bare) || kind === 'pattern' || before.some((text) => /^-(?:exec|ok)/.test(text)))
        return undefined;
    const startsCommand = context.vocabulary.commands.has(next) || /^(?:!|true|false|exit|test)$/.test(next);
    return kind === 'path' || startsCommand ? operatorAdvice(';') + IF_MEANT : undefined;
};
const ampersand = ({ bare, written, kind, after }) => {
    if (kind === 'pattern' || kind === 'plugin')
        return undefined;
    if (bare === '&' && (kind !== 'printed' || after.length === 0))
        return `& is a plain argument here: only a program goes to the background, and only with & as its last word${IF_MEANT}`;
    if (after.length === 0 && /^(?:&[\w.-]+|[\w./\0-]+)&$/.test(bare))
        return `${written} is a plain argument, so nothing goes to the background: end the line with & or &name& as a word, with only letters, digits and _ in the name${IF_MEANT}`;
    return undefined;
};
const backslash = ({ bare, kind, after }) => {
    if (bare === '\\' && after.length === 0)
        return `a line cannot be continued with \\${IF_MEANT}`;
    if (kind === 'path' && /\w\\$/.test(bare) && after.length > 0)
        return "\\ does not escape a space, so these are two paths: put the name in 'single quotes'";
    // Not `\${/}`, which escapes the value.
    if (kind === 'pattern' && /(?<!\\)\\\$\{?[A-Z]/.test(bare))
        return "\\ does not keep a variable from being expanded: put the pattern in 'single quotes'";
    return undefined;
};
const dollar = ({ bare, context }) => {
    const text = bare.replaceAll('$$', '');
    // Not `$(NAME)`, which make and Kubernetes take.
    if (/(?<!\\)\$\([a-z(]/.test(text))
        return `there is no shell, so $(…) runs nothing: run the program, then \`capture NAME pattern\`${IF_MEANT}`;
    if (text.startsWith(`$${QUOTED}`) && text.length === 2)
        return `there is no shell, so $'…' is a dollar sign and plain text${IF_MEANT}`;
    for (const [written, special, braced] of text.matchAll(/\$([?!*@\d])|\$\{((?:\w+|[@*])(?::?[-=+?]|[:%/^,[])[^}]*|!\w+|[@*\d])\}/g)) {
        if (context.hasVariable(special ?? braced ?? ''))
            continue;
        const advice = special === '?'
            ? ': check the exit status with `status N`'
            : /^[@*]:/.test(braced ?? '')
                ? ': name each argument, as in $2 $3'
                : '';
        return `there is no shell, so ${written} is empty${advice}${IF_MEANT}`;
    }
    return undefined;
};
const tilde = ({ bare, written, kind }) => kind === 'path' && /^~(?:\/|$)/.test(bare)
    ? `there is no shell, so ${written} is ${bare === '~' ? '' : 'in '}a folder called ~: write $HOME`
    : undefined;
const isQuotedWork = ([first]) => !!first?.quoted && /^\$(?:WORK|\{WORK\})\//.test(first.text);
/** A test may well look for a file called `$HOME`, to see that its program expands nothing. */
const quotedWork = ({ word, written, kind, allowsMissing, context }) => kind === 'path' && allowsMissing && isQuotedWork(word) && !context.hasFile(word)
    ? `nothing is expanded in quotes, so ${written} is in a folder that has a dollar sign in its name: put the variable outside the quotes`
    : undefined;
const glob = ({ word, bare, written, kind, allowsMissing, context }) => {
    const isGlob = kind === 'path'
        ? PLAIN_GLOB.test(bare) || (allowsMissing && POSSIBLE_GLOB.test(bare))
        : kind === 'printed' && /^[\w./$]*\*\.\w+$/.test(bare);
    return isGlob && !context.hasFile(word) ? globAdvice(written) : undefined;
};
const quotes = (argument) => {
    const { bare, written, kind, after, isNegated } = argument;
    const start = /^[\w-]+=/.exec(bare)?.[0].length ?? 0;
    const pair = QUOTE_PAIRS.find(([opening]) => opening.includes(bare[start] ?? QUOTED));
    if (!pair)
        return undefined;
    const [, closing, called] = pair;
    const closes = (text) => closing.includes(text.at(-1) ?? QUOTED);
    const inside = bare.slice(start + 1);
    const closedAt = inside.split('').findIndex((character) => closing.includes(character));
    const isWhole = inside !== '' && closedAt === inside.length - 1;
    if (kind === 'pattern') {
        // Without `!`, a match shows that they were meant.
        return isNegated && start === 0 && closes(inside)
            ? `the pattern ${written} includes its ${called}; write '${written.slice(1, -1)}', or '${written}' if that is meant`
            : undefined;
    }
    const isSplit = closedAt < 0 && after.some(closes);
    if (!isWhole && !isSplit)
        return undefined;
    if (called === 'backquotes')
        return kind === 'printed' && isProse(argument, isWhole)
            ? undefined
            : `there is no shell, so backquotes run nothing: run the program, then \`capture NAME pattern\`${IF_MEANT}`;
    if (kind === 'printed' && isProse(argument, isWhole))
        return undefined;
    if (isSplit)
        return `${called} are plain characters, and do not join words: quote with 'single quotes'`;
    // A program may want a string of JSON or of its own language.
    const mayBeMeant = called === 'double quotes' && (kind === 'program' || kind === 'plugin');
    if (mayBeMeant && (start > 0 || !/^"(?:\$[\w{][\w{}./$-]*|[\w/-]+\.[a-z]+)?"$/.test(bare)))
        return undefined;
    if (kind === 'path' && argument.context.hasFile(argument.word))
        return undefined;
    return `${written} includes its ${called}: leave them out${IF_MEANT}`;
};
/** Quotes around only a part of what echo prints are likely meant to be printed. */
function isProse({ before, after }, isWhole) {
    return before.some((text) => text !== 'echo' && !text.startsWith('-')) || (isWhole && after.length > 0);
}
const typography = ({ word, bare, written, kind, isNegated, context }) => {
    if (kind === 'pattern' && !isNegated)
        return undefined;
    const space = /[\u00a0\u2000-\u200b\u202f\u2060\ufeff]/.exec(bare)?.[0];
    const dash = kind !== 'printed' && /^-?([\u2010-\u2015\u2212])+-?[a-z]/i.exec(bare)?.[1];
    const message = space
        ? `${written} contains the invisible character ${codePoint(space)}, which does not separate words: type a space`
        : dash
            ? `${written} starts with the typographic dash ${codePoint(dash)}: type - or --`
            : /\/…$/.test(bare) && `${written} ends in the single character …: type three dots`;
    return message && !(kind === 'path' && context.hasFile(word)) ? message + IF_MEANT : undefined;
};
const programAfterEnv = ({ bare, kind, before, context }) => kind === 'variable' &&
    /^[a-z./][\w./-]*$/.test(bare) &&
    (/[./-]/.test(bare) || before.some((text) => text.includes('='))) &&
    !before.some((text) => text.startsWith(`${bare}=`)) &&
    !context.hasVariable(bare)
    ? `env runs no program, and takes ${bare} for a variable to show: put a program on a line of its own, or a value with spaces in 'single quotes'`
    : undefined;
const appendingEnv = ({ bare, kind }) => {
    const name = kind === 'variable' && /^(\w+)\+=/.exec(bare)?.[1];
    return name
        ? `there is no shell, so this sets a variable called ${name}+: write ${name}=\${${name}}…`
        : undefined;
};
const flag = ({ builtIn = '', word, bare, written, before, after, context }) => {
    if (bare !== written)
        return undefined;
    const advice = flagAdvice(builtIn, bare, { isFirst: before.length === 0, isLast: after.length === 0 });
    // An earlier `mkdir -p` has made a folder of that name.
    return advice && (builtIn === 'mkdir' || !context.hasFile(word)) ? advice + IF_MEANT : undefined;
};
// oxfmt-ignore
const RULES = [
    cutByHash, operator, semicolon, ampersand, backslash, dollar, tilde, quotedWork, quotes, glob, typography, flag,
    programAfterEnv, appendingEnv,
];
/** A warning for the line, which a run and `check` both give. `words` are the arguments without a background mark. */
function shellMistake({ name, expect }, command, words, context) {
    // The line inside is looked at in its turn.
    if ('wraps' in command)
        return undefined;
    const builtIn = (0,lint_arguments/* builtInName */.r0)(command);
    const mayHaveFlags = builtIn !== undefined && 'run' in command;
    const isOrdinary = (word) => !(mayHaveFlags && word[0]?.text.startsWith('-')) &&
        !isQuotedWork(word) &&
        word.every(({ text, quoted, cutOff }) => quoted || (!cutOff && !UNUSUAL.test(text)));
    if (words.every(isOrdinary) && builtIn !== 'env')
        return undefined;
    const kinds = (0,lint_arguments/* argumentKinds */.Xt)(name, command, words);
    const texts = words.map((word) => word.map(({ text, quoted }) => (quoted ? QUOTED : text)).join(''));
    const allowsMissing = expect !== 'success' || (name === 'exec' ? texts[0] : name) === 'rm';
    for (const [at, word] of words.entries()) {
        const [kind = 'text', bare = ''] = [kinds[at], texts[at]];
        if (bare.length > LONGEST_WORD || (kind !== 'variable' && isOrdinary(word)))
            continue;
        const written = (0,syntax_words/* bareText */.Op)(word) ?? word.map(({ text, quoted }) => (quoted ? `'${text}'` : text)).join('');
        const before = texts.slice(Math.max(0, at - MOST_NEIGHBOURS), at);
        const after = texts.slice(at + 1, at + 1 + MOST_NEIGHBOURS);
        const argument = {
            builtIn,
            word,
            kind,
            bare,
            written,
            before,
            after,
            isNegated: expect === 'failure',
            allowsMissing,
            context,
        };
        for (const rule of kind === 'text' ? [cutByHash] : RULES) {
            const message = rule(argument);
            if (message)
                return { code: 'shell-mistake', message, fields: { argument: written }, span: (0,syntax_words/* spanOf */.ee)(word) };
        }
    }
    return undefined;
}
/** A program may expand globs itself. One that says that there is no such file does not. */
function unexpandedGlob(words, stderr) {
    for (const word of words) {
        const text = (0,syntax_words/* bareText */.Op)(word);
        if (!text?.includes('*'))
            continue;
        const lines = stderr.toString('utf8', 0, 4096).split('\n');
        if (lines.some((line) => line.includes(text) && /no such file/i.test(line)))
            return {
                code: 'shell-mistake',
                message: globAdvice(text),
                fields: { argument: text },
                span: (0,syntax_words/* spanOf */.ee)(word),
            };
    }
    return undefined;
}
function globAdvice(text) {
    return `there is no shell, so ${text} is not expanded: name each file, or use exec sh -c '…'${IF_MEANT}`;
}
function codePoint(character) {
    return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
/** Outside a script, as in the `command` option, only a shell can help. */
function operatorAdvice(operator, inScript = true) {
    const instead = /^(?:\|\||&&|;)$/.test(operator)
        ? 'one line per command'
        : operator.startsWith('2>')
            ? '`stderr pattern`'
            : operator.includes('>')
                ? '`cp stdout file`'
                : operator.startsWith('<')
                    ? '`stdin file`'
                    : '`stdin stdout`';
    return `there is no shell, so ${operator} is a plain argument: use ${inScript ? `${instead}, or exec ` : ''}sh -c '…'`;
}


/***/ }),

/***/ 34505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ isSlip)
/* harmony export */ });
// Tells a slip of the fingers from another name. A warning rests on this, so it is stricter than a suggestion.
const SHORTEST = 4;
/** Two names are a slip apart if they differ only in case, in one letter, or in the order of two neighbours. */
function isSlip(a, b) {
    if (a === b || Math.max(a.length, b.length) < SHORTEST)
        return false;
    if (a.toLowerCase() === b.toLowerCase())
        return true;
    let [start, endA, endB] = [0, a.length, b.length];
    while (start < endA && a[start] === b[start])
        start++;
    while (endA > start && endB > start && a[endA - 1] === b[endB - 1])
        [endA, endB] = [endA - 1, endB - 1];
    const [restA, restB] = [a.slice(start, endA), b.slice(start, endB)];
    // Names of a series differ on purpose, as PORT1 and PORT2 or repo-a and repo-b do.
    const isSeries = (name) => /^[_-][a-z](?![a-z])/i.test(name.slice(Math.max(0, start - 1)));
    if (/\d/.test(restA + restB) || (isSeries(a) && isSeries(b)))
        return false;
    if (restA.length <= 1 && restB.length <= 1)
        return true;
    return restA.length === 2 && restB === restA.charAt(1) + restA.charAt(0);
}


/***/ }),

/***/ 86393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ UnseenTerminal)
/* harmony export */ });
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47990);

/**
 * These learn nothing of a job that is still running. Any other command may, as by reading a file that the job wrote.
 * `defer` and `eventually` are judged by the lines that they run.
 */
const BLIND = new Set('cd defer echo env eventually fake freeport kill lock mkdir send serve stderr stdout term ttyout'.split(' '));
class UnseenTerminal {
    #unseen;
    #isCleaningUp = false;
    /** The warning is for a test that ends here. */
    get warning() {
        return this.#unseen;
    }
    /** A test that failed, or did not run to its end, had no chance to look. */
    warnIfPassing(test) {
        const isPassing = !test.log.hasFailure && !test.isSkipped && !test.signal.aborted;
        if (this.#unseen && isPassing)
            test.warn(this.#unseen, this.#unseen.line);
    }
    /** The commands that follow are deferred ones. */
    startCleanUp() {
        this.#isCleaningUp = true;
    }
    /** Takes each command in its turn. One that sets up or cleans up has no `line`, and needs no check after it. */
    see({ jobName }, command, args, line) {
        const name = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .builtInName */ .r0)(command) ?? '';
        const isInBackground = jobName !== undefined;
        const isBlind = name === 'term' ? isInBackground : BLIND.has(name) || (0,_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isPause */ .Ll)(command, args);
        if (!isBlind)
            this.#unseen = undefined;
        if (!isBlind || line === undefined || this.#isCleaningUp || (name !== 'send' && name !== 'term'))
            return;
        const message = name === 'send'
            ? 'the test ends without seeing what the program makes of these keys: await its answer, or wait for it'
            : 'nothing reads this terminal, so the test passes whatever the program does: await its output, or wait for it';
        this.#unseen = { code: 'unchecked', message, line };
    }
}


/***/ }),

/***/ 44015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ checksWhatWasPrinted),
/* harmony export */   d5: () => (/* binding */ meantName),
/* harmony export */   gM: () => (/* binding */ unsetVariable),
/* harmony export */   lC: () => (/* binding */ DeclaredNames),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* unused harmony export namesDeclaredIn */
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15298);
/* harmony import */ var _syntax_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70041);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34505);



/** An assignment, a question about a variable, or a command that sets the variable which it names. */
const DECLARATION = /(?<![^\s'])(\w+)=|\[!?env:(\w+)|\b(?:capture|freeport|serve)\s+(\w+)/g;
const keyOf = (name) => (_util_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .WINDOWS */ .C ? name.toUpperCase() : name);
/** This lists the variables that some of these lines may set or ask about. */
function namesDeclaredIn(lines) {
    return (lines
        .filter((line) => !(0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(line))
        // `make OUT=$OUT` only passes a variable on, but `env LIBS=$LIBS:lib` starts it.
        .map((line) => (/\benv\s/.test(line) ? line : line.replace(/\b(\w+)=\$\{?\1\b/g, '')))
        .flatMap((line) => [...line.matchAll(DECLARATION)])
        .map(([, assigned, asked, named]) => assigned ?? asked ?? named ?? ''));
}
/**
 * This holds the names that some line may set or ask about. Such a variable may be unset on purpose: under a false
 * condition, before the line that sets it, or in another variant.
 */
class DeclaredNames {
    #names = new Set();
    /** Nearly no run needs the names, so lines are read only on demand. */
    #unread = new Set();
    #vocabulary;
    constructor(vocabulary, given = []) {
        this.#vocabulary = vocabulary;
        for (const name of given)
            this.#names.add(keyOf(name));
    }
    add(lines) {
        this.#unread.add(lines);
    }
    has(name) {
        return this.all.has(keyOf(name));
    }
    get all() {
        for (const command of this.#vocabulary?.commands.values() ?? [])
            if ('body' in command && command.body)
                this.add(command.body);
        this.#vocabulary = undefined;
        for (const part of this.#unread) {
            const lines = 'lines' in part ? part.lines.map(({ source }) => source) : part;
            for (const name of namesDeclaredIn(lines))
                this.#names.add(keyOf(name));
        }
        this.#unread.clear();
        return this.#names;
    }
}
/** This gives the ordinary names that a word reads. `$1` and `${A:-b}` are shell syntax, which has its own warning. */
function namesIn(word) {
    return (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .DF)(word).filter((name) => /^[A-Za-z_]\w*$/.test(name));
}
/** This finds the name among `known` that `name` is likely a misspelling of. */
function meantName(name, known) {
    for (const other of known)
        if ((0,_slips_js__WEBPACK_IMPORTED_MODULE_2__/* .isSlip */ .B)(name, other))
            return other;
    return undefined;
}
/** This is the warning for the variable `name` in `word`. */
function unsetVariable(name, word, meant) {
    const advice = meant
        ? `did you mean $${meant}?`
        : name === 'TXTEST_ROOT'
            ? 'it needs a txtest.yaml, and an empty one will do'
            : `set it, name it in the env option, or write env ${name}= if it is meant to be empty`;
    return {
        code: 'cannot-fail',
        message: `nothing sets $${name}, so it is empty: ${advice}`,
        fields: { variable: name },
        span: (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(word),
    };
}
/** A script that prints a variable, and then says what was printed, may be testing that it is empty. */
function checksWhatWasPrinted(linesToCome) {
    const line = linesToCome.find((other) => !(0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(other)) ?? '';
    const [command = '', ...operands] = (0,_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .roughWords */ .D_)(line.trimEnd());
    if (command !== 'stdout')
        return /^(?:cmp|cmpenv|match)$/.test(command) && operands.includes('stdout');
    return !/(?:^|\s)!\s+stdout/.test(line) || /^'?(?:\.\+?|\\[Sw])'?$/.test(operands[0] ?? '');
}


/***/ }),

/***/ 43105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fd: () => (/* binding */ addStandIn),
/* harmony export */   p9: () => (/* binding */ callsOf),
/* harmony export */   uW: () => (/* binding */ unknownStandIn)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);

const standIns = new WeakMap();
function addStandIn(test, name, standIn) {
    const known = standIns.get(test) ?? new Map();
    const { kind } = known.get(name) ?? standIn;
    if (kind !== standIn.kind)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('usage', `a ${kind} is already called ${name}, so calls could not tell them apart`);
    standIns.set(test, known.set(name, standIn));
}
function callsOf(test, name) {
    const known = standIns.get(test);
    const standIn = known?.get(name);
    if (!standIn)
        throw unknownStandIn(name, known?.keys() ?? []);
    return standIn.calls();
}
function unknownStandIn(name, known) {
    const names = [...known].join(', ');
    const hint = name.includes('://')
        ? "give the name of the server's variable, without $"
        : names
            ? `the names so far are: ${names}`
            : `make one first, with: fake ${name}`;
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('usage', `no fake or server is called ${name}`, {
        fields: { argument: name },
        hints: [hint],
    });
}


/***/ }),

/***/ 82195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ Streams),
/* harmony export */   TL: () => (/* binding */ ON_TERMINAL),
/* harmony export */   wQ: () => (/* binding */ isStreamName)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);

function isStreamName(name) {
    return name === 'stdout' || name === 'stderr' || name === 'ttyout';
}
const ON_TERMINAL = {
    names: ['stderr'],
    why: 'all that it prints on a terminal is in stdout',
};
const NO_TERMINAL = {
    names: ['ttyout'],
    why: 'it is filled only when a program with a terminal has ended, or been waited for',
};
class Streams {
    #stdout = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
    #stderr = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
    #ttyout;
    #absent;
    #absentNext;
    #exit;
    #input = {};
    #unreadLine;
    #isCleared = true;
    get stdout() {
        return this.#stdout;
    }
    get stderr() {
        return this.#stderr;
    }
    get ttyout() {
        return this.#ttyout ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
    }
    get absent() {
        return [...(this.#absent ? [this.#absent] : []), ...(this.#ttyout ? [] : [NO_TERMINAL])];
    }
    /** Says which streams the current command will leave empty, if it replaces them. */
    expectAbsent(absent) {
        this.#absentNext = absent;
    }
    /** Undefined if no program has run to its end. */
    get exit() {
        return this.#exit;
    }
    /** The buffer that `name` stands for where a command takes one in place of a file. */
    named(name) {
        return isStreamName(name) ? this[name] : undefined;
    }
    /** For a command that is no program, and so leaves the exit status as it is. */
    print(stdout, stderr) {
        this.#isCleared = false;
        this.#absent = this.#absentNext;
        this.#absentNext = undefined;
        this.#stdout = stdout;
        this.#stderr = stderr;
    }
    record({ stdout, stderr, tty, exit }) {
        this.print(stdout, stderr);
        this.#ttyout = tty ?? this.#ttyout;
        this.#exit = exit;
    }
    clear() {
        this.record({ stdout: _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, stderr: _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg });
        this.#isCleared = true;
        this.#absent = undefined;
    }
    /** No line has had the chance to fill stdout or stderr since they were cleared. */
    get isCleared() {
        return this.#isCleared;
    }
    /** After a line that could not have printed anything. */
    keepCleared() {
        this.#absent = undefined;
        this.#isCleared = true;
    }
    get input() {
        return this.#input;
    }
    /** The line of a `stdin` that no program has read. */
    get unreadLine() {
        return this.#unreadLine;
    }
    addInput(input, line) {
        this.#input = { ...this.#input, ...input };
        if (input.stdin)
            this.#unreadLine = line;
    }
    /** A false condition has hidden the program that the input was for, and whose output later lines may check. */
    noteHiddenProgram() {
        this.#isCleared = false;
        this.#absent = undefined;
        this.#ttyout ??= _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
        this.#unreadLine = undefined;
    }
    takeInput() {
        const input = this.#input;
        this.#input = {};
        this.#unreadLine = undefined;
        return input;
    }
    /** Returns a function that puts the input back as it is now. */
    saveInput() {
        const [input, line] = [this.#input, this.#unreadLine];
        return () => {
            this.#input = input;
            this.#unreadLine = line;
        };
    }
}


/***/ }),

/***/ 46381:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ parseStatement)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70041);


function parseStatement(words, lookup) {
    const conditions = [];
    let expect = 'success';
    for (const [index, word] of words.entries()) {
        const text = (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .expandWord */ .Vo)(word, lookup);
        if (text === '!' || text === '?') {
            if (expect !== 'success')
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', 'a line takes only one ! or ?');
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
            return {
                conditions,
                expect,
                name: text,
                nameSpan: (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(word),
                args,
                jobName: mark ? (mark[1] ?? '') : undefined,
            };
        }
    }
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', `missing command after ${expect === 'success' ? 'the condition' : 'the prefix'}`);
}


/***/ }),

/***/ 70041:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ literalWord),
/* harmony export */   DF: () => (/* binding */ variablesIn),
/* harmony export */   D_: () => (/* binding */ roughWords),
/* harmony export */   Op: () => (/* binding */ bareText),
/* harmony export */   Vo: () => (/* binding */ expandWord),
/* harmony export */   XW: () => (/* binding */ quoteWord),
/* harmony export */   ee: () => (/* binding */ spanOf),
/* harmony export */   yM: () => (/* binding */ splitWords),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67681);


/** Only a line of the test's own file has `spans`, since a diagnostic's range is in that file. */
function splitWords(line, { spans = false } = {}) {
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
            span: spans ? [at, end] : undefined,
            cutOff: !quoted && line[end] === '#' ? /^#(?:\S+|(?=\s*$))/.exec(line.slice(end))?.[0] : undefined,
        });
        at = end;
    }
    return words;
}
function quotedEnd(line, start) {
    for (let at = start + 1;; at += 2) {
        at = line.indexOf("'", at);
        if (at < 0) {
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', 'unterminated quoted argument', {
                hints: ["inside quotes, write '' for one '"],
            });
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
function spanOf(word) {
    const [first, last] = [word?.[0]?.span, word?.at(-1)?.span];
    return first && last && [first[0], last[1]];
}
/** The word's text if none of it is quoted. */
function bareText(word) {
    return word?.length === 1 && !word[0]?.quoted ? word[0]?.text : undefined;
}
function expandWord(word, lookup, literal = false) {
    let text = '';
    for (const piece of word)
        text += piece.quoted ? piece.text : (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_1__/* .expand */ .f)(piece.text, lookup, literal);
    return text;
}
/** This lists the variables that expanding the word reads, in order. */
function variablesIn(word) {
    const names = [];
    expandWord(word, (name) => void names.push(name));
    return names;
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
/** Whether a line has only space, and perhaps a comment. */
function isBlank(line) {
    return /^[ \t\r]*(?:#|$)/.test(line);
}


/***/ }),

/***/ 27063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $A: () => (/* binding */ BUILT_IN),
  GX: () => (/* binding */ BUILT_IN_COMMANDS),
  Lo: () => (/* binding */ COMMANDS),
  Gq: () => (/* binding */ LATER_COMMANDS),
  R8: () => (/* binding */ createVocabulary)
});

// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var match_pattern = __webpack_require__(41454);
// EXTERNAL MODULE: ./build/runtime/output.js
var runtime_output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(83454);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/cancel.js
var cancel = __webpack_require__(54431);
// EXTERNAL MODULE: ./build/util/duration.js
var duration = __webpack_require__(71081);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
;// CONCATENATED MODULE: ./build/script/commands/await.js
// The `await` command.







const FLAG = '-timeout=';
const DEFAULT = '10s';
const awaitOutput = {
    usage: '[-timeout=duration] job pattern',
    summary: "wait until a background job's output matches a pattern",
    arity: [2, 3],
    patternAt: (count) => count - 1,
    async vet(args, { jobs, warn }) {
        const { name, pattern } = parseAwait(args);
        jobs?.need(name);
        await vetPattern(pattern, warn);
    },
    async run(state, args, expect) {
        const { test } = state;
        const parsed = parseAwait(args);
        const started = state.jobs.named(parsed.name);
        await vetPattern(parsed.pattern, (warning) => test.warn(warning));
        const { JobReader } = await __webpack_require__.e(/* import() */ 1703).then(__webpack_require__.bind(__webpack_require__, 61703));
        const reader = (started.reader ??= new JobReader(started.job, test));
        const outcome = await reader.waitFor(parsed.pattern, parsed.timeout.ms).finally(() => {
            // The evidence for a time-out. A screen is shown in any case.
            if (test.signal.aborted && !started.job.terminal)
                test.showOutput({ ...reader.output, exitText: undefined });
        });
        test.signal.throwIfAborted();
        if (reader.result?.fatal)
            throw errors/* TestError */.xA.from(reader.result.fatal);
        if (outcome.found && expect !== 'failure')
            (started.awaited ??= new Set()).add(parsed.pattern);
        const { terminal, done } = started.job;
        if (terminal && outcome.found && outcome.span && expect === 'success') {
            const { EchoMatches } = await __webpack_require__.e(/* import() */ 904).then(__webpack_require__.bind(__webpack_require__, 90904));
            started.echoMatches ??= new EchoMatches(test, terminal, done);
            started.echoMatches.add(parsed.pattern, outcome.span, parsed.timeout.ms);
        }
        return { passed: outcome.found, explain: () => explain(parsed, reader, outcome.found) };
    },
};
function parseAwait(args) {
    const [name = '', pattern = ''] = args.slice(-2);
    const [flag = FLAG + DEFAULT] = args.slice(0, -2);
    if (!flag.startsWith('-'))
        throw new errors/* UsageError */.eb('', flag, "put a pattern with spaces in 'single quotes'");
    if (!flag.startsWith(FLAG))
        throw new errors/* UsageError */.eb(`unexpected ${flag}`, flag);
    if (name.startsWith('-'))
        throw new errors/* UsageError */.eb();
    const text = flag.slice(FLAG.length);
    const ms = (0,duration/* parseDuration */.E)(text);
    if (ms === undefined || ms < 0)
        throw new errors/* UsageError */.eb(`invalid duration ${text}`, text, 'give a unit, as in 100ms or 2s');
    return { name, pattern, timeout: { text, ms } };
}
/** Throws for an invalid pattern, which a silent job would otherwise hide. */
async function vetPattern(pattern, warn) {
    for (const sample of [util_bytes/* EMPTY */.wg, Buffer.from('a'), Buffer.from(' ')])
        if ((await (0,match_pattern/* findMatches */.Np)(pattern, sample, 'any', cancel/* NEVER_ABORTED */.ds)).count === 0)
            return;
    warn({
        code: 'cannot-fail',
        message: `the pattern \`${pattern}\` matches any output`,
        fields: { pattern },
    });
}
async function explain({ name, pattern, timeout }, reader, isFound) {
    const { result, output } = reader;
    const subject = `match for \`${pattern}\` in the output of ${name}`;
    const boxes = (0,runtime_output/* outputBoxes */.Xt)(output, output.exitText);
    const details = {
        fields: { pattern, job: name, status: result?.exit?.code, signal: result?.exit?.signal },
        evidence: boxes.reverse(),
    };
    if (isFound)
        return { code: 'unexpected-match', message: `unexpected ${subject}`, ...details };
    const state = result
        ? `, which ${result.exit ? (0,program/* describeExit */.KE)(result.exit) : 'has ended'}`
        : ` after ${timeout.text}; it is still running`;
    return {
        code: 'no-match',
        message: `no ${subject}${state}${boxes.length === 0 ? ' and has printed nothing' : ''}`,
        ...details,
        hints: await reader.hints(pattern),
    };
}

// EXTERNAL MODULE: ./build/script/commands/compare.js + 1 modules
var compare = __webpack_require__(63715);
// EXTERNAL MODULE: ./build/script/commands/control.js
var control = __webpack_require__(3504);
// EXTERNAL MODULE: ./build/script/commands/defer.js
var defer = __webpack_require__(25665);
// EXTERNAL MODULE: ./build/match/rewrite.js
var rewrite = __webpack_require__(81574);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/script/commands/operands.js
var operands = __webpack_require__(39);
;// CONCATENATED MODULE: ./build/script/commands/edit.js
// Commands that rewrite a file in place.





const replace = {
    usage: '[old new]... file',
    summary: 'replace text in a file',
    arity: [1, Infinity],
    vet: parsePairs,
    async run(state, args) {
        const { pairs, name } = parsePairs(args);
        await editFiles(state, [name], (data) => (0,rewrite/* rewrite */.v8)('replace', [data, pairs], state.test));
    },
};
function parsePairs(args) {
    const name = args.pop() ?? '';
    if (args.length % 2 !== 0)
        throw new errors/* UsageError */.eb();
    const pairs = [];
    while (args.length > 0)
        pairs.push([fromGoString(args.shift() ?? ''), fromGoString(args.shift() ?? '')]);
    return { pairs, name };
}
const unix2dos = {
    usage: 'file...',
    summary: 'convert the line endings of files to CRLF',
    arity: [1, Infinity],
    run: (state, names) => editFiles(state, names, (data) => (0,rewrite/* rewrite */.v8)('toDos', [data], state.test)),
};
const dos2unix = {
    usage: 'file...',
    summary: 'convert the line endings of files from CRLF to LF',
    arity: [1, Infinity],
    run: (state, names) => editFiles(state, names, (data) => (0,rewrite/* rewrite */.v8)('replace', [data, [['\r\n', '\n']]], state.test)),
};
const chomp = {
    usage: 'file...',
    summary: 'remove the final newline from files',
    arity: [1, Infinity],
    run: (state, names) => editFiles(state, names, (data) => data.subarray(0, data.length - (/\r?\n$/.exec(data.subarray(-2).toString('latin1'))?.[0].length ?? 0))),
};
const append = {
    usage: 'source... file',
    summary: 'add the content of files to the end of another file',
    arity: [2, Infinity],
    async run(state, sources) {
        const name = sources.pop() ?? '';
        const parts = [];
        for (const source of sources)
            parts.push(await (0,operands/* readFileOrStream */.OX)(state, source));
        await (0,files/* writeFile */._h)(state.path(name), name, Buffer.concat(parts), { append: true });
    },
};
function decoder(name, summary, wanted) {
    return {
        usage: 'file...',
        summary,
        arity: [0, Infinity],
        run: (state, files) => editFiles(state, files, async (data, file) => {
            const plain = await (0,rewrite/* rewrite */.v8)(name, [data], state.test);
            if (!plain)
                throw new errors/* FileError */.f6(`cannot ${name} ${file}: ${wanted}`);
            state.sections.decoded(state.test.resolve(file), name, state.test.line);
            return plain;
        }),
    };
}
const unquote = decoder('unquote', 'remove the `>` from the start of each line of files', 'it must start with > and end with a newline');
const edit_unescape = decoder('unescape', 'replace the backslash escapes in files with their bytes', 'a backslash must start \\xNN, \\r, \\t, \\n or \\\\, or end a line');
async function editFiles(state, names, change) {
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
    return (0,util_bytes/* toBytes */.ZJ)(text)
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
        throw new errors/* UsageError */.eb(`invalid escape in ${text}`, text, 'write \\\\ for a backslash and \\" for a double quote');
    });
}

// EXTERNAL MODULE: ./build/runtime/shell.js
var shell = __webpack_require__(20153);
;// CONCATENATED MODULE: ./build/script/commands/environment.js
// Commands for the script's directory, variables and own output.




const cd = {
    usage: 'directory',
    summary: 'change the current directory for the rest of the script',
    arity: [1, 1],
    run: (state, [name = '']) => state.test.chdir(name),
};
const echo = {
    usage: '[word...]',
    summary: 'print a line to stdout',
    arity: [0, Infinity],
    role: 'prints',
    run(state, words) {
        state.print((0,util_bytes/* toBytes */.ZJ)(`${words.join(' ')}\n`));
    },
};
const env = {
    usage: '[NAME[=value]...]',
    summary: 'set or show environment variables',
    arity: [0, Infinity],
    role: 'prints',
    vet: refuseNameless,
    run(state, args) {
        refuseNameless(args);
        const shown = args.length === 0 ? state.test.env.entries() : [];
        const set = [];
        for (const arg of args) {
            const split = arg.indexOf('=');
            if (split < 0) {
                shown.push([arg, state.test.env.get(arg) ?? '']);
            }
            else {
                state.test.env.set(arg.slice(0, split), arg.slice(split + 1));
                set.push(arg);
            }
        }
        if (set.length > 0)
            state.test.log.shell((0,shell/* shellLine */.T)(state.test.workDir, ['export', ...set]), true);
        if (shown.length === 0)
            return;
        const output = (0,util_bytes/* toBytes */.ZJ)(shown.map(([name, value]) => `${name}=${value}\n`).join(''));
        if (state.dialect.envPrintsTo === 'stdout')
            state.print(output);
        else
            state.test.log.box((0,runtime_output/* outputBox */.hG)('variables', output));
    },
};
function refuseNameless(args) {
    const nameless = args.find((arg) => arg.startsWith('='));
    if (nameless)
        throw new errors/* UsageError */.eb(`${nameless} has no name`, nameless);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/script/commands/eventually.js
// The `eventually` command.



const eventually_FLAG = '-timeout=';
const eventually_DEFAULT = '10s';
const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [10, 250];
const eventually = {
    usage: '[-timeout=duration] command...',
    summary: 'repeat a command until it passes',
    arity: [1, Infinity],
    role: 'prints',
    vet: parseDeadline,
    wraps: (args) => (args[0]?.startsWith(eventually_FLAG) ? 1 : 0),
    async compose(state, { args, words, lookup, jobName }) {
        if (jobName !== undefined)
            throw new errors/* UsageError */.eb('it cannot run in the background');
        const { text, ms, skipped } = parseDeadline(args);
        const deadline = performance.now() + ms;
        const restoreInput = state.streams.saveInput();
        for (let wait = FIRST_WAIT_MS;; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
            const isLast = performance.now() >= deadline;
            const forget = state.test.log.checkpoint();
            const forgetErrors = state.test.updates.soundness.checkpoint();
            restoreInput();
            // Early output is not the output to accept.
            const resumeUpdates = isLast ? undefined : state.test.updates.pause();
            try {
                await state.runLine(words.slice(skipped), lookup);
                return;
            }
            catch (error) {
                if (!(error instanceof errors/* CheckFailure */.jU || error instanceof errors/* FileError */.f6))
                    throw error;
                if (isLast)
                    throw error.placeAt(`still after ${text}`);
            }
            finally {
                resumeUpdates?.();
            }
            await (0,promises_.setTimeout)(Math.max(0, Math.min(wait, deadline - performance.now())), undefined, {
                signal: state.test.signal,
            });
            forget();
            forgetErrors();
        }
    },
};
function parseDeadline(args) {
    const skipped = args[0]?.startsWith(eventually_FLAG) ? 1 : 0;
    const text = skipped ? (args[0]?.slice(eventually_FLAG.length) ?? '') : eventually_DEFAULT;
    const ms = (0,duration/* parseDuration */.E)(text);
    if (ms === undefined)
        throw new errors/* UsageError */.eb(`invalid duration ${text}`, text);
    if (args.length === skipped)
        throw new errors/* UsageError */.eb();
    return { text, ms, skipped };
}

// EXTERNAL MODULE: ./build/script/commands/exec.js
var exec = __webpack_require__(96120);
// EXTERNAL MODULE: ./build/script/commands/exists.js
var exists = __webpack_require__(6249);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/runtime/passed-over.js
var passed_over = __webpack_require__(50002);
// EXTERNAL MODULE: ./build/runtime/remove.js
var remove = __webpack_require__(12059);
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
    arity: [2, Infinity],
    vet: ([mode = '']) => parseMode(mode),
    run(state, [mode = '', ...names]) {
        const bits = parseMode(mode);
        for (const name of names) {
            (0,files/* withCause */.wD)(`cannot change the mode of ${name}`, () => {
                external_node_fs_.chmodSync((0,util_bytes/* toNative */.t$)(state.path(name)), bits);
            });
            if (!(bits & 0o111))
                (0,passed_over/* allowUnexecutable */.DD)(state.test, state.test.resolve(name));
        }
    },
};
function parseMode(mode) {
    const digits = /^(?:0o)?0*([0-7]{1,3})$/.exec(mode)?.[1];
    if (!digits)
        throw new errors/* UsageError */.eb(`invalid mode ${mode}`, mode, 'a mode is octal, as in 755');
    return parseInt(digits, 8);
}
const cp = {
    usage: 'source... target',
    summary: 'copy files to a file or into a directory',
    arity: [2, Infinity],
    async run(state, sources) {
        const target = sources.pop() ?? '';
        const intoFolder = (0,files/* statFile */.T1)(state.path(target))?.isDirectory();
        if (sources.length > 1 && !intoFolder)
            throw new errors/* FileError */.f6(`cannot copy into ${target}: it is not a directory`);
        for (const source of sources) {
            const data = await (0,operands/* readFileOrStream */.OX)(state, source);
            const mode = (state.streams.named(source) ? undefined : (0,files/* statFile */.T1)(state.path(source))?.mode) ?? 0o666;
            const name = intoFolder ? external_node_path_.join(target, external_node_path_.basename(source)) : target;
            await (0,files/* writeFile */._h)(state.path(name), name, data, { mode: mode & 0o777 });
        }
    },
};
const mkdir = {
    usage: 'path...',
    summary: 'create directories, and any missing parents',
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
    arity: [2, 2],
    run(state, [from = '', to = '']) {
        const [source, target] = [(0,util_bytes/* toNative */.t$)(state.path(from)), (0,util_bytes/* toNative */.t$)(state.path(to))];
        const isSameName = state.path(from) === state.path(to);
        const doing = `cannot rename ${from} to ${to}`;
        (0,files/* withCause */.wD)(doing, () => {
            // rename(2) would replace an empty directory, which Go refuses unless only the case changes.
            const existing = external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
            if (existing?.isDirectory() && (isSameName || existing.ino !== external_node_fs_.lstatSync(source).ino)) {
                throw new errors/* FileError */.f6(`${doing}: a directory has that name`);
            }
            external_node_fs_.renameSync(source, target);
        });
    },
};
const rm = {
    usage: 'path...',
    summary: 'remove files, or whole directories',
    arity: [1, Infinity],
    async run(state, names) {
        for (const name of names) {
            await (0,remove/* removeTree */.d)(state.test.resolve(name)).catch((error) => {
                throw (0,errors/* fromSystem */.iY)(error, `cannot remove ${name}`);
            });
        }
    },
};
const symlink = {
    usage: 'link -> target',
    summary: 'create a symbolic link',
    arity: [3, 3],
    vet: parseLink,
    run(state, args) {
        const { link, target } = parseLink(args);
        (0,files/* withCause */.wD)(`cannot make the link ${link}`, () => {
            external_node_fs_.symlinkSync((0,util_bytes/* toNative */.t$)(target), (0,util_bytes/* toNative */.t$)(state.path(link)));
        });
    },
};
function parseLink([link = '', arrow = '', target = '']) {
    if (arrow !== '->')
        throw new errors/* UsageError */.eb(`${arrow} is not the arrow`, arrow);
    return { link, target };
}

// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(15298);
;// CONCATENATED MODULE: ./build/script/commands/jobs.js
// Commands for background jobs.


const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGQUIT', 'SIGTERM', 'SIGUSR1', 'SIGUSR2'];
/** Windows can only end a program, which is not what these are for. */
const UNIX_ONLY = new Set(['SIGHUP', 'SIGUSR1', 'SIGUSR2']);
const wait = {
    usage: '[name]',
    summary: 'wait for background jobs to end, and check how they ended',
    arity: [0, 1],
    role: 'prints',
    vet: ([name], { jobs }) => name && jobs?.need(name),
    run: (state, [name]) => state.jobs.wait(state.jobs.select(name)),
};
const kill = {
    usage: '[-signal] [name]',
    summary: 'send a signal to background jobs',
    arity: [0, 2],
    vet(args, { jobs }) {
        const { name } = parseKill(args);
        if (name)
            jobs?.need(name);
    },
    run(state, args) {
        const { signal, name } = parseKill(args);
        if (platform/* WINDOWS */.C && UNIX_ONLY.has(signal))
            throw new errors/* TestError */.xA('system-error', `Windows has no ${signal}`, {
                hints: ['start the line with [unix]'],
            });
        for (const { job, line } of state.jobs.select(name)) {
            if (job.signal(signal))
                continue;
            throw new errors/* TestError */.xA('job', `the job of line ${line} has already ended`);
        }
    },
};
function parseKill(args) {
    const flag = args.length === 2 || args[0]?.startsWith('-') ? args.shift() : '-KILL';
    const flags = SIGNALS.map((name) => name.replace('SIG', '-'));
    const signal = SIGNALS[flags.indexOf(flag ?? '')];
    if (!signal)
        throw new errors/* UsageError */.eb(`unknown signal ${flag ?? ''}`, flag, `the signals are ${flags.join(', ')}`);
    return { signal, name: args[0] };
}

// EXTERNAL MODULE: ./build/script/streams.js
var streams = __webpack_require__(82195);
;// CONCATENATED MODULE: ./build/script/commands/network.js
// Commands for testing a server: a port for it, and a request to it.






const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const freeport = {
    usage: 'NAME',
    summary: 'set a variable to a free TCP port on `127.0.0.1`',
    arity: [1, 1],
    vet: ([name = '']) => (0,operands/* variableName */.cG)(name),
    async run({ test }, [name = '']) {
        (0,operands/* variableName */.cG)(name);
        const port = await (await __webpack_require__.e(/* import() */ 5348).then(__webpack_require__.bind(__webpack_require__, 5348))).reservePort(test);
        test.env.set(name, String(port));
        test.log.shell((0,shell/* shellLine */.T)(test.workDir, ['export', `${name}=${port}`]), true);
    },
};
const http = {
    usage: '[-X method] [-H header]... [-d file] url',
    summary: 'send an HTTP request, and check that the status is below 400',
    arity: [1, Infinity],
    vet: parseHttp,
    async start(state, args, background) {
        const { file, ...request } = parseHttp([...args]);
        // A URL is sent without its fragment, and a header's value is logged apart from its name.
        const sent = [request.url.replace(/#.*/s, ''), ...request.headers.map(([, value]) => value)];
        (0,rewrite/* followCuts */.pI)((0,util_bytes/* toBytes */.ZJ)(args.join('\n')), sent, state.test);
        const body = file === undefined ? undefined : await (0,operands/* readFileOrStream */.OX)(state, file);
        const { curlLine, startRequest } = await __webpack_require__.e(/* import() */ 9741).then(__webpack_require__.bind(__webpack_require__, 69741));
        const from = file === undefined ? undefined : { name: file, isStream: (0,streams/* isStreamName */.wQ)(file) };
        state.test.log.shell(curlLine(state.test.workDir, request, from, background));
        return startRequest(request, body);
    },
};
function parseHttp(args) {
    const headers = [];
    const values = new Map();
    const operands = [];
    for (let arg; (arg = args.shift()) !== undefined;) {
        if (!arg.startsWith('-')) {
            operands.push(arg);
            continue;
        }
        if (!['-X', '-H', '-d'].includes(arg))
            throw new errors/* UsageError */.eb(`unknown flag ${arg}`, arg);
        const value = args.shift();
        if (value === undefined)
            throw new errors/* UsageError */.eb(`${arg} needs a value`, arg);
        if (values.has(arg))
            throw new errors/* UsageError */.eb(`${arg} is given twice`, arg);
        if (arg === '-H')
            headers.push(parseHeader(value));
        else
            values.set(arg, value);
    }
    const [url, surplus] = operands;
    if (url === undefined)
        throw new errors/* UsageError */.eb('the URL is missing');
    if (surplus !== undefined)
        throw new errors/* UsageError */.eb(`want one URL, but got ${url} and ${surplus}`, `${url} ${surplus}`, "put text with spaces in 'single quotes'");
    const file = values.get('-d');
    const method = values.get('-X') ?? (file === undefined ? 'GET' : 'POST');
    if (!TOKEN.test(method))
        throw new errors/* UsageError */.eb(`${method || 'an empty word'} is not a method`, method);
    // With an empty port, as a variable that is not set gives, the request would go to port 80.
    if (!/^https?:\/\/[^\s/\\?#]*[^\s/\\?#:](?:[/?#]|$)/i.test(url) || !URL.canParse(url))
        throw new errors/* UsageError */.eb(`${url || 'an empty word'} is not a URL such as http://127.0.0.1:8080/path`, url);
    return { method: method.toUpperCase(), headers, url, file };
}
function parseHeader(text) {
    const [, name = '', value = ''] = /^([^:]*):[ \t]*(.*)$/s.exec(text) ?? [];
    if (!TOKEN.test(name) || /(?![\t\x80-\x9f])\p{Cc}/u.test(value))
        throw new errors/* UsageError */.eb(`${text || 'an empty word'} is not a header such as 'Name: value'`, text);
    return [name, value];
}

// EXTERNAL MODULE: ./build/script/commands/outcome.js
var outcome = __webpack_require__(33117);
// EXTERNAL MODULE: ./build/script/commands/running.js
var running = __webpack_require__(12086);
// EXTERNAL MODULE: ./build/script/commands/search.js + 1 modules
var search = __webpack_require__(88361);
// EXTERNAL MODULE: ./build/script/stand-ins/registry.js
var registry = __webpack_require__(43105);
;// CONCATENATED MODULE: ./build/script/commands/stand-ins.js
// Commands that stand in for the programs and servers which a program under test calls.






const fake = {
    usage: '[-status=N] [-stdout=file] [-stderr=file] name',
    summary: 'put a fake program first on `PATH`, in place of the real one',
    arity: [1, 4],
    vet: parseFake,
    async run(state, args) {
        const { name, status, files } = parseFake(args);
        const read = async (file) => file === undefined
            ? { data: util_bytes/* EMPTY */.wg }
            : { data: await (0,operands/* readFileOrStream */.OX)(state, file), name: file, isStream: (0,streams/* isStreamName */.wQ)(file) };
        const answer = {
            status,
            stdout: await read(files.get('stdout')),
            stderr: await read(files.get('stderr')),
        };
        await (await __webpack_require__.e(/* import() */ 8636).then(__webpack_require__.bind(__webpack_require__, 18636))).installFake(state, name, answer);
    },
};
function parseFake(args) {
    const name = args.pop() ?? '';
    const flags = new Map();
    for (const arg of args) {
        const [, key, value = ''] = /^-(status|stdout|stderr)=(.+)$/s.exec(arg) ?? [];
        if (!key)
            throw new errors/* UsageError */.eb(`unexpected ${arg}`, arg);
        if (flags.has(key))
            throw new errors/* UsageError */.eb(`-${key} is given twice`, key);
        flags.set(key, value);
    }
    const status = flags.get('status') ?? '0';
    if (!/^\d{1,3}$/.test(status) || Number(status) > 255)
        throw new errors/* UsageError */.eb(`${status} is not a status from 0 to 255`, status);
    if (/^\.{0,2}$|^-|[/\\\p{Cc}]/u.test(name))
        throw new errors/* UsageError */.eb(`${name || 'an empty word'} is not the name of a program on PATH`, name);
    return { name, status: Number(status), files: flags };
}
const serve = {
    usage: 'NAME folder',
    summary: 'serve a folder over HTTP, and set a variable to its URL',
    arity: [2, 2],
    vet: parseServe,
    async run(state, args) {
        const { test } = state;
        const { name, folder } = parseServe(args);
        const { serveFolder } = await __webpack_require__.e(/* import() */ 2605).then(__webpack_require__.bind(__webpack_require__, 72605));
        const { url, calls } = await serveFolder(test, state.path(folder), folder);
        (0,registry/* addStandIn */.Fd)(test, name, { kind: 'server', calls });
        test.env.set(name, url);
        const line = ([setting = '', served = '']) => `export ${setting} # only while the test ran, txtest served ${served} there`;
        test.log.shell((0,shell/* shellLine */.T)(test.workDir, [`${name}=${url}`, folder], line), true);
    },
};
function parseServe([name = '', folder = '']) {
    // A variable that is not set would serve the current directory.
    if (folder === '')
        throw new errors/* UsageError */.eb('the folder is an empty word');
    return { name: (0,operands/* variableName */.cG)(name), folder };
}
const calls = {
    usage: 'name',
    summary: 'print the calls that a `fake` or a `serve` has received',
    arity: [1, 1],
    role: 'prints',
    vet: (_, { expect }) => refuseNegation(expect),
    async run(state, [name = ''], expect) {
        refuseNegation(expect);
        state.print(await (0,registry/* callsOf */.p9)(state.test, name));
    },
};
function refuseNegation(expect) {
    if (expect === 'failure')
        throw new errors/* UsageError */.eb('calls cannot be negated', undefined, 'to check for no calls, follow it with: ! stdout .');
}

// EXTERNAL MODULE: ./build/script/jobs.js
var jobs = __webpack_require__(85964);
// EXTERNAL MODULE: ./build/match/remnants.js
var remnants = __webpack_require__(83424);
;// CONCATENATED MODULE: ./build/script/syntax/escapes.js
// The escapes of a Go string, as `send` takes them.



/** The last choice takes what was meant as an escape and is none. */
const escapes_ESCAPE = /(\\(?:[0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[xuU\d].{0,2}|.?))/su;
const SIMPLE = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '"': 34, "'": 39, '\\': 92 }));
function unescapeGoString(text) {
    return (0,remnants/* joinParts */.nn)((0,util_bytes/* toBytes */.ZJ)(text), goStringParts(text));
}
/** This gives the spans of the text's bytes that stand for themselves, and between them the bytes of each escape. */
function goStringParts(text) {
    let offset = 0;
    return text.split(escapes_ESCAPE).map((piece, at) => {
        const span = [offset, (offset += (0,util_bytes/* toBytes */.ZJ)(piece).length)];
        if (at % 2 === 0)
            return span;
        const bytes = bytesOf(piece.slice(1));
        if (bytes)
            return bytes;
        throw new errors/* TestError */.xA('usage', `${piece} is not an escape of a Go string`, {
            fields: { argument: text },
            hints: [piece === '\\e' ? 'Escape is \\x1b' : 'write a backslash as \\\\, and a byte as in \\x03'],
            ifSecret: {
                texts: [text],
                message: 'the text contains a secret, and a backslash that starts no escape',
            },
        });
    });
}
function bytesOf(escape) {
    const simple = SIMPLE.get(escape);
    if (simple)
        return Buffer.of(simple);
    if (/^[0-3][0-7]{2}$/.test(escape))
        return Buffer.of(parseInt(escape, 8));
    if (!/^(?:x[\da-fA-F]{2}|[uU][\da-fA-F]{4,})$/.test(escape))
        return undefined;
    const code = parseInt(escape.slice(1), 16);
    if (escape.startsWith('x'))
        return Buffer.of(code);
    const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? Buffer.from(String.fromCodePoint(code)) : undefined;
}

;// CONCATENATED MODULE: ./build/script/commands/terminal.js
// Commands that run a program on a terminal, type at it and read its screen.







const MAX_SIZE = 1000;
/** The line that last typed at each job. */
const lastSend = new WeakMap();
const term = {
    usage: '[-size=COLSxROWS] program [argument...]',
    summary: 'run a program with its input and output on a terminal',
    arity: [1, Infinity],
    vet: parseTerm,
    async start(state, args, background) {
        const { test, streams } = state;
        const { columns, rows, argv } = parseTerm(args);
        const input = streams.takeInput();
        if (input.stdin ?? input.tty) {
            throw new errors/* TestError */.xA('usage', `term reads its terminal, so ${input.stdin ? 'stdin' : 'ttyin'} cannot feed it`, {
                hints: ["type with send, or redirect in a shell: term sh -c 'program <file'"],
            });
        }
        const { EmulatedTerminal } = await Promise.all(/* import() */[__webpack_require__.e(9432), __webpack_require__.e(825)]).then(__webpack_require__.bind(__webpack_require__, 825));
        const terminal = new EmulatedTerminal(test, external_node_path_.basename(argv[0] ?? ''), columns, rows);
        const { line } = test;
        if (!background)
            test.log.hintOnFirstFailure((failure) => failure.code === 'timeout' && failure.line === line
                ? [
                    'term waits for its program to end; to type at it, end the line with &name&, and then use await and send',
                ]
                : []);
        return (0,program/* startProgram */.Xd)(test, argv, { terminal, background });
    },
};
function parseTerm(args) {
    const hasFlag = args[0]?.startsWith('-');
    const [flag = '', ...argv] = hasFlag ? args : ['-size=80x24', ...args];
    if (!flag.startsWith('-size='))
        throw new errors/* UsageError */.eb(`unexpected ${flag}`, flag);
    const [, columns = 0, rows = 0] = /^-size=(\d+)x(\d+)$/.exec(flag)?.map(Number) ?? [];
    if (columns < 2 || rows < 1 || Math.max(columns, rows) > MAX_SIZE)
        throw new errors/* UsageError */.eb(`${flag} needs a size from 2x1 to ${MAX_SIZE}x${MAX_SIZE}`, flag);
    const [program] = argv;
    if (program === undefined)
        throw new errors/* UsageError */.eb();
    if (program.startsWith('-'))
        throw new errors/* UsageError */.eb(`unexpected ${program}`, program);
    return { columns, rows, argv };
}
const send = {
    usage: 'job text',
    summary: 'type text into a job that `term` started',
    arity: [2, 2],
    vet([name = '', text = ''], { jobs }) {
        unescapeGoString(text);
        jobs?.need(name, { onTerminal: true });
    },
    async run(state, [name = '', text = ''], expect) {
        const keys = (0,rewrite/* assemble */.fT)((0,util_bytes/* toBytes */.ZJ)(text), goStringParts(text), state.test);
        const started = state.jobs.named(name);
        const terminal = terminalOf(started);
        // Many programs print a prompt first, and only then turn off echo or handle Ctrl-C.
        await terminal.settle();
        const { line, log } = state.test;
        lastSend.set(started, line);
        // Only a printable text may be a line that is not finished.
        if (/^[ -~]+$/.test(keys.toString()))
            log.hintOnFirstFailure(({ code, command }) => lastSend.get(started) === line && (code === 'timeout' || command === 'await')
                ? [`line ${line} does not press Enter; if the program reads a line, end the text with \\r`]
                : []);
        if (terminal.type(keys))
            return;
        const { exitText = '' } = await started.job.done;
        const why = { code: 'job', message: `${name} has already ended, with ${exitText}` };
        // The program is the cause, so `?` and `xfail` accept this. `!` would read as a check, and is not one.
        throw expect === 'failure' ? errors/* TestError */.xA.from(why) : new errors/* CheckFailure */.jU(why);
    },
};
const screen = {
    usage: 'job',
    summary: 'print the screen of a job that `term` started',
    arity: [1, 1],
    role: 'prints',
    vet: ([name = ''], { jobs }) => jobs?.need(name, { onTerminal: true }),
    async run(state, [name = '']) {
        const terminal = terminalOf(state.jobs.waitedOnTerminal(name) ?? state.jobs.named(name));
        await terminal.settle();
        state.print(terminal.screen());
    },
};
function terminalOf({ job, name }) {
    if (job.terminal)
        return job.terminal;
    throw (0,jobs/* notOnTerminal */.zM)(name);
}

// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(55892);
;// CONCATENATED MODULE: ./build/script/commands/tree.js
// The `tree` command.







const tree = {
    usage: '[-mode] [directory]',
    summary: 'print every path below a directory to stdout',
    arity: [0, 2],
    role: 'prints',
    vet: parseTree,
    async run(state, args) {
        const { withModes, folder } = parseTree(args);
        const lines = [];
        await list(state, state.test.resolve(folder), '', withModes, lines);
        state.print((0,util_bytes/* toBytes */.ZJ)(lines.join('')));
    },
};
function parseTree(args) {
    const withModes = (0,operands/* takeFlags */.d4)(args, '-mode').size > 0;
    if (args.length > 1)
        throw new errors/* UsageError */.eb(`unexpected ${args[0] ?? ''}`, args[0]);
    return { withModes, folder: args[0] ?? '.' };
}
async function list(state, folder, prefix, withModes, lines) {
    const names = (0,files/* withCause */.wD)(`cannot list ${folder}`, () => external_node_fs_.readdirSync((0,util_bytes/* toNative */.t$)(folder), { encoding: 'buffer' }));
    for (const name of names.sort((a, b) => a.compare(b)).map(util_bytes/* toText */.fE)) {
        await (0,event_loop/* yieldIfDue */.H)();
        state.test.signal.throwIfAborted();
        const file = external_node_path_.join(folder, name);
        if (file === state.test.tempDir)
            continue;
        const stats = (0,files/* withCause */.wD)(`cannot look at ${file}`, () => external_node_fs_.lstatSync((0,util_bytes/* toNative */.t$)(file)));
        const mode = withModes
            ? `${(stats.isSymbolicLink() ? 0o777 : stats.mode & 0o777).toString(8).padStart(3, '0')} `
            : '';
        lines.push(`${mode}${prefix}${name}${state.test.abbreviate(kindOf(file, stats))}\n`);
        if (stats.isDirectory())
            await list(state, file, `${prefix}${name}/`, withModes, lines);
    }
}
function kindOf(file, stats) {
    if (stats.isSymbolicLink())
        return ` -> ${(0,util_bytes/* toText */.fE)(external_node_fs_.readlinkSync((0,util_bytes/* toNative */.t$)(file), 'buffer')).replaceAll(external_node_path_.sep, '/')}`;
    if (stats.isDirectory())
        return '/';
    return stats.isFile() ? '' : stats.isFIFO() ? ' (fifo)' : stats.isSocket() ? ' (socket)' : ' (device)';
}

// EXTERNAL MODULE: ./build/script/conditions/index.js + 2 modules
var conditions = __webpack_require__(77611);
;// CONCATENATED MODULE: ./build/script/vocabulary.js



















const help = (0,control/* helpCommand */.lH)(() => BUILT_IN_COMMANDS);
/** Go's commands, and `unescape`, which `update` writes into scripts. No program takes their place. */
// oxfmt-ignore
const COMMANDS = {
    cat: cat, cd: cd, chmod: chmod, cmp: compare/* cmp */.r2, cmpenv: compare/* cmpenv */.Mm, cp: cp, echo: echo, env: env, exec: exec/* exec */.m0, exists: exists/* exists */.t, grep: search/* grep */.VM, help, kill: kill, mkdir: mkdir, mv: mv, replace: replace, rm: rm, skip: control/* skip */.iv,
    sleep: control/* sleep */.yy, stderr: search/* stderr */.vF, stdin: exec/* stdin */.bX, stdout: search/* stdout */.Uo, stop: control/* stop */.ds, symlink: symlink, ttyin: exec/* ttyin */.n2, ttyout: search/* ttyout */.mk, unescape: edit_unescape, unix2dos: unix2dos, unquote: unquote, wait: wait,
};
/** A project may have a program of one of these names, and then keeps it. */
// oxfmt-ignore
const EXTRAS = {
    append: append, capture: outcome/* capture */.F, chomp: chomp, cmpjson: compare/* cmpjson */.XL, dos2unix: dos2unix, eventually: eventually, match: compare/* match */.YW, status: outcome/* status */.h, tree: tree,
};
/**
 * A new command goes here. These are extras too, and came after the first release. So where a word that was no command
 * had a meaning, as a condition's program or as prose, it keeps it.
 */
// oxfmt-ignore
const LATER_COMMANDS = {
    await: awaitOutput, calls: calls, defer: defer/* defer */.v, fake: fake, freeport: freeport, http: http, lock: running/* lock */.s2, screen: screen, send: send, serve: serve, term: term, xfail: running/* xfail */.pF,
};
const BUILT_IN_COMMANDS = new Map(Object.entries({ ...COMMANDS, ...EXTRAS, ...LATER_COMMANDS }).sort(([a], [b]) => (a < b ? -1 : 1)));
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

/***/ 63970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ NoTestsError),
/* harmony export */   v: () => (/* binding */ Finder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _config_config_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79772);
/* harmony import */ var _config_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5091);
/* harmony import */ var _formats_cram_dune_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23265);
/* harmony import */ var _formats_detectors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35696);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9118);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49689);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60843);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(13119);
/* harmony import */ var _path_list_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64991);
/* harmony import */ var _preset_tests_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(82102);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(13436);
// Finds the files that `paths` names, and notes what it passes over on the way.














const DEFAULT_RULE = '*.txtar, and *.txt under testdata/script or testdata/scripts';
/** A path that yields nothing is an error: a mistake must not drop tests. What was passed over may explain it. */
class NoTestsError extends _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SetupError */ .w3 {
    sightings;
    constructor(message, sightings) {
        super(message);
        this.sightings = sightings;
    }
}
/** The searches of one selection, which share what Git has said. */
class Finder {
    #ignored = new Map();
    #locate = (0,_locate_js__WEBPACK_IMPORTED_MODULE_10__/* .locator */ .fl)();
    async discover(paths, known = { files: new Set(), areDefault: false }, preset) {
        const included = paths.filter((given) => !(0,_glob_js__WEBPACK_IMPORTED_MODULE_9__/* .isExclusion */ .VB)(given));
        // Without a path, a project's own sources would be taken for tests.
        const own = included.length > 0 ? (0,_preset_tests_js__WEBPACK_IMPORTED_MODULE_12__/* .presetTests */ .p)(preset) : undefined;
        const parts = [];
        if (included.length === 0 && known.areDefault)
            parts.push(justFiles([...known.files]));
        for (const given of included.length > 0 || known.areDefault ? included : ['.'])
            parts.push(await this.#find(given, known.files, own));
        const all = joined(parts);
        const isExcluded = await (0,_path_list_js__WEBPACK_IMPORTED_MODULE_11__/* .compileExclusions */ .h)(paths);
        const files = [...new Set(all.files)].filter((file) => !isExcluded(file));
        if (files.length === 0)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SetupError */ .w3('no tests found: paths excludes all that it names');
        return { ...all, files, sightings: all.sightings.filter(({ file }) => !isExcluded(file)) };
    }
    /** The scripts and configurations below a project's root, to compare with what its suites name. */
    async survey(root) {
        const { files } = await this.#walkUnignored(root, Infinity);
        return files.flatMap((file) => {
            if ((0,_formats_detectors_js__WEBPACK_IMPORTED_MODULE_5__/* .isScriptByName */ .cP)(file))
                return [{ kind: 'no-suite', file }];
            return (0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .isConfigLookalike */ .Km)(file) ? [{ kind: 'config', file }] : [];
        });
    }
    async #find(given, known, own) {
        const target = this.#locate(given);
        const stats = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_7__/* .statFile */ .T1)(target);
        if (stats?.isFIFO() && /^\/(?:dev|proc)\//.test(target))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SetupError */ .w3(`${given} is a pipe; want - to read a test from one`);
        if (!stats)
            return this.#expand(given, known, own);
        if (!stats.isDirectory())
            return justFiles([target]);
        const found = await this.#search(target, known, own);
        if (found.files.length > 0)
            return found;
        const message = `no tests found in ${given === '.' ? target : given}: looked for ${own ? `${own.rule}, ` : ''}${DEFAULT_RULE}`;
        throw new NoTestsError(message, found.sightings);
    }
    async #search(folder, known, own) {
        const script = (0,_formats_cram_dune_project_js__WEBPACK_IMPORTED_MODULE_4__/* .folderTestScript */ .a5)(folder);
        if (script)
            return justFiles([script]);
        const tree = await this.#walkUnignored(folder);
        const files = [];
        // Where suites have files in the folder, they have said which of its sources are tests.
        const rule = own && ![...known].some((file) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isWithin */ .UO)(folder, file)) ? own : undefined;
        const isTest = (file) => (0,_formats_detectors_js__WEBPACK_IMPORTED_MODULE_5__/* .isScriptByName */ .cP)(file) || Boolean(rule?.takes(file) && !rule.isSupport(file, folder));
        const sightings = unsearched(tree, () => true, isTest);
        for (const file of tree.files) {
            if (isTest(file) || known.has(file))
                files.push(file);
            else if ((0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .isConfigLookalike */ .Km)(file))
                sightings.push({ kind: 'config', file });
            else if (/\.txt$/i.test(file) && (0,_formats_detectors_js__WEBPACK_IMPORTED_MODULE_5__/* .isScriptByName */ .cP)(file.toLowerCase()))
                sightings.push({
                    kind: 'letter-case',
                    file,
                    rule: '*.txt under testdata/script or testdata/scripts',
                });
        }
        return { files, sightings, folders: [folder], starts: [folder] };
    }
    async #expand(given, known, own) {
        const { reachesInto, unmatchedAlternatives } = await __webpack_require__.e(/* import() */ 1441).then(__webpack_require__.bind(__webpack_require__, 31441));
        const glob = await (0,_glob_js__WEBPACK_IMPORTED_MODULE_9__/* .compileGlob */ .SO)(given);
        const { base, depth, matches, matchesInAnyCase } = glob;
        if (depth === 0)
            throw new NoTestsError(`no tests found: ${given} does not exist`, emptyAbove(base));
        const skipped = _walk_js__WEBPACK_IMPORTED_MODULE_13__/* .NEVER_SEARCHED */ .BH.filter((name) => !given.includes(name));
        const tree = (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .walk */ .GG)(base, { skip: (entry) => skipped.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.basename(entry)), depth });
        const candidates = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .slashed */ .df)(given).endsWith('/') ? [] : tree.files.filter(matchesInAnyCase);
        const isInput = (file) => (0,_formats_cram_dune_project_js__WEBPACK_IMPORTED_MODULE_4__/* .isInputOfFolderTest */ .sq)(file, base);
        const parts = [
            justFiles(candidates.filter((file) => matches(file) && !isInput(file) && !own?.isSupport(file, base))),
        ];
        // A folder comes before those inside it, which its search covers.
        let searched;
        for (const folder of tree.folders.filter(matches)) {
            if ((searched && (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isWithin */ .UO)(searched, folder)) || isInput(folder))
                continue;
            searched = folder;
            parts.push(await this.#search(folder, known, own));
        }
        const found = joined(parts);
        const wouldTake = (file) => matches(file) ||
            ((0,_formats_detectors_js__WEBPACK_IMPORTED_MODULE_5__/* .isScriptByName */ .cP)(file) && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .ancestors */ .T1)(file).some((part) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isWithin */ .UO)(base, part) && matches(part)));
        const otherCase = [
            ...candidates.filter((file) => !matches(file)),
            ...tree.folders
                .filter((folder) => matchesInAnyCase(folder) && !matches(folder))
                .flatMap((folder) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .walk */ .GG)(folder, { skip: _walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isNeverSearched */ .w9, atMost: Infinity }).files)
                .filter(_formats_detectors_js__WEBPACK_IMPORTED_MODULE_5__/* .isScriptByName */ .cP),
        ];
        const sightings = [
            ...found.sightings,
            ...tree.folders
                .filter((folder) => (0,_formats_cram_dune_project_js__WEBPACK_IMPORTED_MODULE_4__/* .hasFolderScript */ .iC)(folder) && matches(folder) && !isInput(folder))
                .map((folder) => ({ kind: 'folder-test', file: node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'run.t') })),
            ...otherCase.map((file) => ({ kind: 'letter-case', file, rule: given })),
            ...unsearched(tree, (folder) => reachesInto(glob, folder), wouldTake),
            ...tree.files
                .filter((file) => (0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .isConfigLookalike */ .Km)(file) && found.files.some((test) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isWithin */ .UO)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), test)))
                .map((file) => ({ kind: 'config', file })),
        ];
        if (found.files.length === 0)
            throw new NoTestsError(`no tests found: no file matches ${given}`, [...sightings, ...emptyAbove(base)]);
        for (const pattern of unmatchedAlternatives(glob, found.files))
            sightings.push({ kind: 'alternative', file: node_path__WEBPACK_IMPORTED_MODULE_1__.join(base, pattern) });
        return { ...found, sightings, starts: [base] };
    }
    async #walkUnignored(folder, atMost) {
        const ignored = await this.#ignoredBelow(folder);
        return (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .walk */ .GG)(folder, { skip: (entry) => ignored.has(entry) || (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isNeverSearched */ .w9)(entry), atMost });
    }
    /** The answer for a folder above serves too, unless the way down is ignored or enters another repository. */
    async #ignoredBelow(folder) {
        for (const [above, ignored] of this.#ignored) {
            if (!(0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isWithin */ .UO)(above, folder))
                continue;
            const way = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .ancestors */ .T1)(folder).filter((part) => part !== above && (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .isWithin */ .UO)(above, part));
            if (!way.some((part) => ignored.has(part) || startsAnotherTree(part)))
                return ignored;
        }
        const ignored = await (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .gitIgnored */ .Vf)(folder);
        this.#ignored.set(folder, ignored);
        return ignored;
    }
}
/** Git does not look through a link, nor into another repository. */
function startsAnotherTree(folder) {
    return (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .Hn)(folder, folder) !== undefined || node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(folder).isSymbolicLink();
}
/** The empty folders and the links of a tree. A link may lead into a submodule that is not checked out. */
function unsearched(tree, isWanted, wouldTake) {
    const links = tree.links.filter(isWanted);
    return [
        ...tree.emptyFolders.filter(isWanted).map((file) => ({ kind: 'empty-folder', file })),
        ...links.map((file) => ({ kind: 'link', file, wouldTake })),
        ...[...links, ...tree.brokenLinks.filter(isWanted)].flatMap((link) => emptyAbove(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(link), node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(link)))),
    ];
}
/** The folder at which a path stops existing, if it is empty. */
function emptyAbove(target) {
    const folder = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .ancestors */ .T1)(target).find((part) => (0,_util_files_js__WEBPACK_IMPORTED_MODULE_7__/* .statFile */ .T1)(part));
    const empty = folder ? (0,_walk_js__WEBPACK_IMPORTED_MODULE_13__/* .walk */ .GG)(folder, { skip: () => true, atMost: 0 }).emptyFolders : [];
    return empty.map((file) => ({ kind: 'empty-folder', file }));
}
function justFiles(files) {
    return { files, sightings: [], folders: [], starts: [] };
}
function joined(parts) {
    return {
        files: parts.flatMap(({ files }) => files),
        sightings: parts.flatMap(({ sightings }) => sightings),
        folders: parts.flatMap(({ folders }) => folders),
        starts: parts.flatMap(({ starts }) => starts),
    };
}


/***/ }),

/***/ 60843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SO: () => (/* binding */ compileGlob),
/* harmony export */   VB: () => (/* binding */ isExclusion),
/* harmony export */   qW: () => (/* binding */ isPlainPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49689);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15298);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13119);
// Reads the paths and globs of `paths`.




async function compileGlob(pattern) {
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19));
    const scanned = picomatch.scan((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(pattern).replace(/(?<=.)\/+$/, ''), {
        unescape: true,
    });
    // Without its slash, `C:` is the current folder of that drive.
    const base = (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(_util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C ? scanned.base.replace(/^[a-z]:$/i, '$&/') : scanned.base);
    const matcherOf = (rest, nocase = false) => {
        if (!rest)
            return (file) => file === base;
        const isMatch = picomatch(rest, { dot: true, nocase });
        // Nearly every path is below the base, and `relativePath` is slow.
        const prefix = base + node_path__WEBPACK_IMPORTED_MODULE_0__.sep;
        return (file) => isMatch(file.startsWith(prefix) ? (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(file.slice(prefix.length)) : (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(base, file));
    };
    const rest = scanned.glob;
    const depth = !rest ? 0 : rest.includes('**') ? Infinity : rest.split('/').length;
    return { base, rest, depth, matches: matcherOf(rest), matchesInAnyCase: matcherOf(rest, true), matcherOf };
}
function isExclusion(given) {
    return given.startsWith('!');
}
/** A plain path has no character that could make it a glob. */
function isPlainPath(given) {
    return !/[\\*?[\]{}()|!]/.test((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(given));
}


/***/ }),

/***/ 13119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L8: () => (/* binding */ linkResolver),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _config_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5091);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15298);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13436);
// Gives each file one spelling, which ids, suites and exclusions need.






/** This gives the absolute path of `given`, as a search of the project would spell it. */
function locate(given) {
    return locator()(given);
}
/** The returned function is `locate` for many paths. It looks at each folder once, so it must not be kept. */
function locator() {
    const namesIn = remembered(storedNames);
    const realFolder = remembered(realFolderOf);
    let root;
    return (given) => {
        const file = _util_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .C ? inStoredCase(given, namesIn) : node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(given);
        if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(process.cwd(), file))
            return file;
        root ??= (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .projectRoot */ .YQ)();
        const realRoot = (0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(root, file) ? undefined : realFolder(root);
        if (!realRoot)
            return file;
        // Only the link that leads into the project is resolved. One inside it is part of a test's name.
        for (const folder of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(file).reverse()) {
            const real = realFolder(folder);
            if (!real)
                break;
            if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(realRoot, real))
                return node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, node_path__WEBPACK_IMPORTED_MODULE_1__.relative(realRoot, real), node_path__WEBPACK_IMPORTED_MODULE_1__.relative(folder, file));
        }
        return file;
    };
}
/** The returned function gives a file's path with the links among its folders resolved. */
function linkResolver() {
    const realFolder = remembered(realFolderOf);
    return (file) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(realFolder(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file)) ?? node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file));
}
function remembered(derive) {
    const known = new Map();
    return (folder) => {
        if (!known.has(folder))
            known.set(folder, derive(folder));
        return known.get(folder);
    };
}
function realFolderOf(folder) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(folder).isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(folder) : undefined;
    }
    catch {
        return undefined;
    }
}
/** Windows takes a name in any case. */
function inStoredCase(given, namesIn) {
    // Not the real path, which would leave the project by way of a link or a substituted drive.
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1__.relative('', given);
    const { root } = node_path__WEBPACK_IMPORTED_MODULE_1__.parse(relative);
    const start = root.replace(/^[a-z]:/, (drive) => drive.toUpperCase()) || process.cwd();
    return relative
        .slice(root.length)
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)
        .reduce((folder, name) => {
        const alike = namesIn(folder).get(name.toUpperCase()) ?? [];
        return node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, alike.includes(name) ? name : (alike[0] ?? name));
    }, start);
}
/** The names in a folder, by their spelling in upper case. */
function storedNames(folder) {
    const names = new Map();
    try {
        for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder))
            names.set(name.toUpperCase(), [...(names.get(name.toUpperCase()) ?? []), name]);
    }
    catch {
        // Whoever opens the path will say why it cannot be read.
    }
    return names;
}


/***/ }),

/***/ 64991:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ compileExclusions),
/* harmony export */   x: () => (/* binding */ compilePathList)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49689);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60843);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13119);
// Tells which entries of a list of paths and globs name a file. A file is tried only against those that could name it.




/** The last part of a glob, if every match has that very name. */
const FIXED_NAME = /^[\w*?./-]*\/([\w-][\w.-]*)$/;
/** The returned function gives the entries that name a file, or a folder that it is in. */
async function compilePathList(entries) {
    // By the path itself, by the name that a glob ends in, and by the folder that any other glob starts from.
    const byPath = new Map();
    const byName = new Map();
    const byBase = new Map();
    const add = (index, key, entry) => {
        if (!index.get(key)?.push(entry))
            index.set(key, [entry]);
    };
    const locate = (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locator */ .fl)();
    for (const given of new Set(entries)) {
        // A file's own name may look like a glob.
        add(byPath, locate(given), { given, matches: () => true });
        if ((0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainPath */ .qW)(given))
            continue;
        const { base, rest, matches } = await (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .compileGlob */ .SO)(given);
        const name = FIXED_NAME.exec(rest)?.[1];
        const entry = { given, matches: (part) => part.startsWith(base) && matches(part) };
        if (!rest)
            add(byPath, base, entry);
        else
            add(name ? byName : byBase, name ?? base, entry);
    }
    if (byPath.size === 0)
        return () => [];
    return (file) => {
        const found = [];
        let globs = byBase.get(node_path__WEBPACK_IMPORTED_MODULE_0__.parse(file).root) ?? [];
        for (const part of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestors */ .T1)(file).reverse()) {
            for (const candidates of [byPath.get(part), byName.get(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(part)), globs])
                for (const { given, matches } of candidates ?? [])
                    if (matches(part))
                        found.push(given);
            globs = globs.concat(byBase.get(part) ?? []);
        }
        return found;
    };
}
/** The test tells whether the `!` items of `paths` remove a file. To exclude a folder is to exclude what is in it. */
async function compileExclusions(paths) {
    const entriesNaming = await compilePathList(paths.filter(_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .isExclusion */ .VB).map((given) => given.slice(1)));
    return (file) => entriesNaming(file).length > 0;
}


/***/ }),

/***/ 82102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ presetTests)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _formats_detectors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35696);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9118);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13436);
// Which files are the tests of a compiler's own suite, as its runner finds them.





function presetTests(preset) {
    if (!(0,_formats_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRustPreset */ .MV)(preset))
        return undefined;
    const answers = new Map();
    const isSupportFolder = (folder) => {
        const answer = answers.get(folder) ??
            (node_path__WEBPACK_IMPORTED_MODULE_0__.basename(folder) === 'auxiliary' ||
                Boolean((0,_util_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statFile */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, 'compiletest-ignore-dir'))));
        answers.set(folder, answer);
        return answer;
    };
    return {
        rule: '*.rs outside auxiliary folders',
        // Editors name their own files so.
        takes: (file) => /^[^.#~].*\.rs$/s.test(node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)),
        isSupport: (file, start) => file.endsWith('.rs') &&
            (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)).some((folder) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(start, folder) && isSupportFolder(folder)),
    };
}


/***/ }),

/***/ 55533:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ namingIn),
  M: () => (/* binding */ selectTests)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/repository.js
var config_repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var pattern = __webpack_require__(41454);
// EXTERNAL MODULE: ./build/results/types.js
var types = __webpack_require__(54484);
// EXTERNAL MODULE: ./build/util/cancel.js
var cancel = __webpack_require__(54431);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/paths.js
var util_paths = __webpack_require__(49689);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/formats/index.js + 2 modules
var formats = __webpack_require__(46120);
// EXTERNAL MODULE: ./build/formats/shared-source.js
var shared_source = __webpack_require__(70666);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
;// CONCATENATED MODULE: ./build/select/cases.js



/** A file that cannot be read or split stays one test, which fails with the cause when it is run. */
async function splitIntoCases(tests, options) {
    const split = [];
    for (const test of tests) {
        const own = test.suite?.options ?? options;
        // Most files are archives, and are not opened until they run.
        const mayHaveCases = own.format ? own.format !== 'txtar' : !/\.(?:txtar|txt)$/i.test(test.file);
        const cases = mayHaveCases ? await findCases(test, own).catch(() => []) : [];
        if (cases.length === 0)
            split.push(test);
        for (const [caseIndex, { line, ...found }] of cases.entries()) {
            const caseOf = (whole) => {
                const label = [whole.label, `line ${line}`].filter(Boolean).join(', ');
                const bare = whole.label ? whole.id.slice(0, -` (${whole.label})`.length) : whole.id;
                return { ...whole, id: `${bare} (${label})`, label, caseIndex, ...found, family: undefined };
            };
            split.push({ ...caseOf(test), family: test.family?.map(caseOf) });
        }
    }
    return split;
}
async function findCases({ source, path }, options) {
    const caseFile = typeof source === 'string' ? await (0,files/* readFile */.TA)(source, path) : source;
    const clean = (0,shared_source/* cleanSourceOf */.e)(caseFile);
    const format = await formats/* FORMATS */.h[(0,shared_source/* formatOf */.b)(path, clean, options)]();
    const starts = format.cases?.(clean) ?? [];
    if (starts.length === 0)
        return [];
    const { digest } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 15073));
    const lines = clean.toString('latin1').split(/\r?\n/);
    return starts.map((line, at) => {
        const text = lines.slice(line - 1, (starts[at + 1] ?? Infinity) - 1).join('\n');
        return { line, caseDigest: digest(text.trimEnd()), caseFile };
    });
}

// EXTERNAL MODULE: ./build/select/discover.js
var select_discover = __webpack_require__(63970);
// EXTERNAL MODULE: ./build/select/glob.js
var glob = __webpack_require__(60843);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/config/config-file.js
var config_file = __webpack_require__(79772);
// EXTERNAL MODULE: ./build/config/option-table.js + 1 modules
var option_table = __webpack_require__(67266);
// EXTERNAL MODULE: ./build/select/walk.js
var walk = __webpack_require__(13436);
;// CONCATENATED MODULE: ./build/select/left-out.js
// Decides which of the things that discovery passed over a user would have expected it to take, and says why not.









/** A link may lead to a tree of any size. */
const MAX_LINKED_FOLDERS = 1000;
async function judgeSightings(sightings, { project, taken, isExcluded }) {
    if (sightings.length === 0)
        return [];
    const submodules = await (0,config_repository/* submodulesAmong */.EY)(sightings.filter(({ kind }) => kind === 'empty-folder').map(({ file }) => file));
    const takenFiles = new Set(taken);
    let realFiles;
    const isMissed = (file) => {
        const real = realPath(file);
        realFiles ??= new Set(taken.map(realPath));
        return !realFiles.has(real) && !isExcluded(file) && !isExcluded(real);
    };
    const judge = (sighting) => {
        const { file } = sighting;
        switch (sighting.kind) {
            case 'empty-folder':
                return (submodules.has(file) && {
                    kind: 'empty-submodule',
                    reason: 'it is a submodule that is not checked out, so any tests in it are missing',
                });
            case 'config': {
                const reason = whyUnread(file, project);
                return reason !== undefined && { kind: 'unread-config', reason };
            }
            case 'alternative':
                return { kind: 'unmatched-glob', reason: 'this alternative of a glob yields no test' };
            case 'empty-suite':
                return {
                    kind: 'empty-suite',
                    reason: `the suite ${sighting.suite} has only set-up archives, and no test`,
                };
            case 'letter-case':
                return (!takenFiles.has(file) && {
                    kind: 'letter-case',
                    reason: `only its letter case keeps it from matching ${sighting.rule}`,
                });
            case 'link':
                return (linkedFiles(file).some((linked) => sighting.wouldTake(linked) && isMissed(linked)) && {
                    kind: 'linked-folder',
                    reason: 'it is a link to a folder with tests, and links are followed only where paths names them',
                });
            case 'folder-test':
                return (!takenFiles.has(file) && {
                    kind: 'folder-test',
                    reason: "its folder is a test only in dune's dialect, which needs a dune-project above it",
                });
            case 'no-suite':
                return !takenFiles.has(file) && { kind: 'no-suite', reason: 'no suite has it among its paths' };
        }
    };
    // One reason is enough for each file, and the first is the most specific.
    const leftOut = new Map();
    for (const sighting of sightings) {
        const verdict = !leftOut.has(sighting.file) && judge(sighting);
        const name = (0,util_paths/* relativePath */.iZ)('', sighting.file) || '.';
        if (verdict)
            leftOut.set(sighting.file, { kind: verdict.kind, path: name, reason: verdict.reason });
    }
    return (0,types/* distinctLeftOut */.st)([...leftOut.values()]);
}
/** Configurations that no search sees: on the way down to where one started, and where txtest looked for its own. */
function configsAround(starts, { config, project }) {
    // Only files were named.
    if (starts.length === 0)
        return [];
    const cwd = process.cwd();
    const below = starts.flatMap(util_paths/* ancestors */.T1).filter((folder) => folder !== cwd && (0,walk/* isWithin */.UO)(cwd, folder));
    const above = config ? [] : (0,config_file/* configFolders */.kj)(cwd, project?.root);
    return [...new Set([...above, ...below])]
        .flatMap((folder) => (0,walk/* walk */.GG)(folder, { skip: (entry) => !(0,config_file/* isConfigLookalike */.Km)(entry), depth: 1, atMost: 0 }).files)
        .map((file) => ({ kind: 'config', file }));
}
function whyUnread(file, project) {
    const folder = external_node_path_.dirname(file);
    if (project && realPath(file) === realPath(project.file))
        return undefined;
    // The config option has chosen another file in its place.
    if (project?.isChosen && ((0,walk/* isWithin */.UO)(folder, process.cwd()) || (0,walk/* isWithin */.UO)(folder, project.root)))
        return undefined;
    if (!option_table/* CONFIG_NAMES */.We.includes(external_node_path_.basename(file)))
        return `it is not read, because a configuration is named exactly ${option_table/* CONFIG_NAMES */.We.join(' or ')}`;
    if (folder === project?.root)
        return `it is not read, because ${external_node_path_.basename(project.file)} beside it is`;
    return 'it is not read, so its paths and options do not apply; run txtest in its folder, or name it with the config option';
}
/** Nothing for a link back to a folder that it is in. */
function linkedFiles(link) {
    if ((0,walk/* isWithin */.UO)(realPath(link), realPath(external_node_path_.dirname(link))))
        return [];
    return (0,walk/* walk */.GG)(link, { skip: walk/* isNeverSearched */.w9, atMost: MAX_LINKED_FOLDERS }).files;
}
/** The native call also gives the stored letter case, where the file system takes any. */
function realPath(file) {
    return (0,files/* statFile */.T1)(file) ? external_node_fs_.realpathSync.native(file) : file;
}

// EXTERNAL MODULE: ./build/select/locate.js
var select_locate = __webpack_require__(13119);
// EXTERNAL MODULE: ./build/select/path-list.js
var path_list = __webpack_require__(64991);
;// CONCATENATED MODULE: ./build/select/find-files.js
// Joins the paths that were given with those of the configuration's suites.









async function findFiles(paths, options) {
    const { project } = options;
    const finder = new select_discover/* Finder */.v();
    const discover = (...args) => finder.discover(...args).catch(async (error) => {
        if (!(error instanceof select_discover/* NoTestsError */.X))
            throw error;
        const causes = await judgeSightings(error.sightings, { project, taken: [], isExcluded: () => false });
        const named = (0,util_text/* listSome */.XT)(causes.map((cause) => `${cause.path} (${cause.reason})`), 3);
        const root = project && paths.length === 0 && external_node_path_.relative('', project.root);
        const above = root ? `; to run the whole project's tests, name its folder: ${root}` : '';
        throw new errors/* SetupError */.w3(error.message + (named && `; left out: ${named}`) + above);
    });
    const { files, sightings, starts, suitesOf } = project
        ? await findInProject(paths, project, discover, (root) => finder.survey(root), options.preset)
        : { ...(await discover(paths, undefined, options.preset)), suitesOf: undefined };
    const isSilenced = await (0,path_list/* compileExclusions */.h)([...paths, ...pathsOfSuites(project)]);
    const configs = configsAround(starts, options).filter(({ file }) => !isSilenced(file));
    const taken = [...files, ...setupFiles(project)];
    const leftOut = await judgeSightings([...configs, ...sightings], {
        project,
        taken,
        isExcluded: isSilenced,
    });
    return { files, suitesOf, leftOut };
}
/** `paths` choose among the suites' files, and may name others too. A set-up archive is no test. */
async function findInProject(paths, project, discover, survey, preset) {
    const listing = project.suites.filter((suite) => suite.options.paths.length > 0);
    const runsAll = listing.length > 0 && paths.every(glob/* isExclusion */.VB);
    const root = (0,select_locate/* locate */.x5)(project.root);
    const setup = new Set(setupFiles(project));
    // It comes first, so that Git's answer for the root serves each suite.
    const surveyed = runsAll && listing.some(({ name }) => name) ? await survey(root) : [];
    const suitesOf = new Map();
    let ofSuites = [];
    const starts = [];
    for (const suite of listing) {
        const { name, options } = suite;
        const own = await discover(options.paths, undefined, options.preset).catch((error) => {
            throw error instanceof errors/* SetupError */.w3 && name
                ? new errors/* SetupError */.w3(`the suite ${name}: ${error.message}`)
                : error;
        });
        for (const file of own.files)
            suitesOf.set(file, [...(suitesOf.get(file) ?? []), suite]);
        ofSuites = ofSuites.concat(own.sightings);
        starts.push(...own.starts);
        if (name && own.files.every((file) => setup.has(file))) {
            const file = (0,select_locate/* locate */.x5)(options.paths.find((given) => !(0,glob/* isExclusion */.VB)(given)) ?? '.');
            ofSuites.push({ kind: 'empty-suite', file, suite: name });
        }
    }
    const known = { files: new Set(suitesOf.keys()), areDefault: listing.length > 0 };
    const found = await discover(paths, known, preset);
    const isExcluded = await (0,path_list/* compileExclusions */.h)(paths);
    const files = asSuitesSpell(found.files, known.files).filter((file) => !setup.has(file) && !isExcluded(file));
    if (files.length === 0) {
        const isSetup = found.files.some((file) => setup.has(file));
        throw new errors/* SetupError */.w3(`no tests found: ${isSetup ? 'the only archives are those of the set-up' : 'paths excludes all that it names'}`);
    }
    // One suite often excludes what another takes, so its `!` does not silence what the other passed over.
    const isExcludedBySuite = await (0,path_list/* compileExclusions */.h)(pathsOfSuites(project));
    const otherProjects = surveyed
        .filter(({ kind, file }) => kind === 'config' && external_node_path_.dirname(file) !== root)
        .map(({ file }) => external_node_path_.dirname(file));
    const strays = surveyed.filter(({ kind, file }) => kind === 'config' || !(suitesOf.has(file) || otherProjects.some((folder) => (0,walk/* isWithin */.UO)(folder, file))));
    const sightings = [
        ...ofSuites.filter(({ file }) => runsAll || found.folders.some((folder) => (0,walk/* isWithin */.UO)(folder, file))),
        ...[...found.sightings, ...strays].filter(({ file }) => !isExcludedBySuite(file)),
    ].filter(({ file }) => !isExcluded(file));
    return { ...found, files, sightings, starts: runsAll ? [root, ...starts] : found.starts, suitesOf };
}
/** A suite's file that was named through a link is still that suite's test, under the same id. */
function asSuitesSpell(files, ofSuites) {
    if (ofSuites.size === 0 || files.every((file) => ofSuites.has(file)))
        return files;
    const resolved = (0,select_locate/* linkResolver */.L8)();
    const byRealPath = new Map([...ofSuites].map((file) => [resolved(file), file]));
    return [
        ...new Set(files.map((file) => (ofSuites.has(file) ? file : (byRealPath.get(resolved(file)) ?? file)))),
    ];
}
function pathsOfSuites(project) {
    return project?.suites.flatMap((suite) => suite.options.paths) ?? [];
}
function setupFiles(project) {
    const suites = project ? [project.base, ...project.suites] : [];
    return suites.flatMap((suite) => [...suite.setup, ...suite.setupOnce].map(({ file }) => (0,select_locate/* locate */.x5)(file)));
}

;// CONCATENATED MODULE: ./build/select/select.js
// Turns options into the sorted list of tests, each with the names that reports use.












const STDIN_NAME = '<stdin>';
/** All the tests, before sharding. Never empty. */
async function selectTests(options, place) {
    const { readStdin } = place;
    const paths = options.paths.filter((given) => !(readStdin && given === '-'));
    const wantsStdin = paths.length < options.paths.length;
    const { project } = options;
    const { files, suitesOf, leftOut } = wantsStdin && paths.length === 0
        ? { files: [], suitesOf: undefined, leftOut: [] }
        : await findFiles(paths, options);
    const naming = namingIn(place);
    let tests = nameTests(files, naming);
    if (wantsStdin && readStdin)
        tests.push({ id: STDIN_NAME, file: STDIN_NAME, path: STDIN_NAME, source: await readStdin() });
    if (project)
        tests = tests.flatMap((test) => multiply(test, suitesOf?.get(test.source) ?? [project.base]));
    tests = await splitIntoCases(tests, options);
    tests.sort(types/* byId */.$H);
    const { filter } = options;
    const warnings = await applyQuarantine(tests, options);
    // Without any paths the search starts in the working directory, and is not asked for what is outside it.
    const isSearch = options.paths.every(glob/* isExclusion */.VB) && !project?.suites.some((suite) => suite.options.paths.length > 0);
    const asked = isSearch && naming.cwd !== naming.base ? ['.', ...options.paths] : options.paths;
    const scope = { paths: asInIds(asked, naming), filter };
    return { tests: filter === undefined ? tests : await filterTests(tests, filter), leftOut, scope, warnings };
}
async function applyQuarantine(tests, options) {
    if (options.quarantine.length === 0)
        return [];
    const { idleWarnings, markQuarantined } = await __webpack_require__.e(/* import() */ 5509).then(__webpack_require__.bind(__webpack_require__, 5509));
    return idleWarnings(await markQuarantined(tests, options.quarantine), options);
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
function namingIn({ workspace }) {
    const cwd = process.cwd();
    const repository = (0,config_repository/* repositoryRoot */.Hn)(cwd, workspace);
    const inWorkspace = workspace && !external_node_path_.relative(workspace, cwd).startsWith('..');
    return { workspace, cwd, repository, base: repository ?? (inWorkspace ? workspace : cwd) };
}
function asInIds(paths, { base }) {
    const locate = (0,select_locate/* locator */.fl)();
    return paths.map((given) => {
        const not = (0,glob/* isExclusion */.VB)(given) ? '!' : '';
        return not + ((0,util_paths/* relativePath */.iZ)(base, locate(given.slice(not.length))) || '.');
    });
}
function nameTests(sources, { workspace, cwd, repository, base }) {
    // Folders are far fewer than files, and relative paths are slow to work out.
    const folders = new Map();
    return sources.map((source) => {
        const folder = external_node_path_.dirname(source);
        let prefixes = folders.get(folder);
        if (!prefixes) {
            const from = (root) => (0,util_paths/* slashed */.df)(external_node_path_.relative(root, folder)).replace(/.$/s, '$&/');
            // From the workspace, a checkout below it is the repository that annotations refer to.
            const root = repository ?? (workspace && (0,config_repository/* repositoryRoot */.Hn)(folder, workspace)) ?? base;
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
            if ((await (0,pattern/* findMatches */.Np)(filter, Buffer.from(test.id), 'any', cancel/* NEVER_ABORTED */.ds)).count > 0)
                kept.push(test);
        }
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`filter: ${(0,util_text/* messageOf */.bD)(error)}`);
    }
    if (kept.length === 0)
        throw new errors/* SetupError */.w3(`no tests found: the filter ${JSON.stringify(filter)} matches no id`);
    return kept;
}


/***/ }),

/***/ 13436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ NEVER_SEARCHED),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   w9: () => (/* binding */ isNeverSearched)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9118);
// Lists what is below a folder.




const NEVER_SEARCHED = ['.git', 'node_modules'];
/** A folder that cannot be read is an error, because it may contain tests. */
function walk(start, { skip, depth = Infinity, atMost }) {
    const tree = { files: [], folders: [], links: [], brokenLinks: [], emptyFolders: [] };
    const visit = (folder, levels) => {
        if (tree.folders.length > (atMost ?? Infinity))
            return;
        let entries;
        try {
            entries = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true });
        }
        catch (error) {
            if (atMost !== undefined)
                return;
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error, `cannot search ${folder}`));
        }
        if (entries.length === 0)
            tree.emptyFolders.push(folder);
        // `path.join` would take most of the time.
        const prefix = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
        for (const entry of entries) {
            const file = prefix + entry.name;
            if (skip(file))
                continue;
            if (entry.isDirectory()) {
                tree.folders.push(file);
                if (levels > 1)
                    visit(file, levels - 1);
            }
            else if (entry.isSymbolicLink() && (0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file)?.isDirectory()) {
                tree.links.push(file);
            }
            else {
                tree.files.push(file);
                if (entry.isSymbolicLink() && !(0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file))
                    tree.brokenLinks.push(file);
            }
        }
    };
    if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(start)?.isDirectory())
        visit(start, depth);
    return tree;
}
function isNeverSearched(entry) {
    return NEVER_SEARCHED.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.basename(entry));
}
/** A folder is within itself. Both paths are absolute. */
function isWithin(folder, file) {
    return file === folder || file.startsWith(folder.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? folder : folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
}


/***/ }),

/***/ 20246:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qg: () => (/* binding */ parse),
/* harmony export */   xY: () => (/* binding */ hasMarker)
/* harmony export */ });
/* unused harmony exports format, isSectionName */
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// The txtar format: a comment, then sections that each follow a `-- name --` line.

const OPEN = Buffer.from('-- ');
const NEWLINE = Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF);
/** Any bytes are an archive. As in Go, a last line without a newline gets one. */
function parse(bytes) {
    const sections = [];
    let marker = findMarker(bytes, 0);
    const comment = withFinalNewline(bytes.subarray(0, marker?.start));
    let line = 1;
    let counted = 0;
    while (marker) {
        line += (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(bytes, counted, marker.start);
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
/** The inverse of `parse`, provided that no data contains a marker line. */
function format(archive) {
    const sections = archive.sections.flatMap(({ name, data }) => [
        toBytes(`-- ${name} --\n`),
        withFinalNewline(data),
    ]);
    return Buffer.concat([withFinalNewline(archive.comment), ...sections]);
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
        const end = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(bytes, start);
        const name = start === 0 || bytes[start - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? markerName(bytes, start, end) : '';
        if (name)
            return { name, start, end };
        start = bytes.indexOf(OPEN, end);
    }
    return undefined;
}
function markerName(bytes, start, end) {
    const lineBreak = bytes[end - 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? 0 : bytes[end - 2] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR ? 2 : 1;
    const rest = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(start + OPEN.length, end - lineBreak));
    return rest.endsWith(' --') ? rest.slice(0, -3).trim() : '';
}
function withFinalNewline(data) {
    return data.length === 0 || data[data.length - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? data : Buffer.concat([data, NEWLINE]);
}


/***/ }),

/***/ 31107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ findConflicts)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69454);
// Finds what Git leaves in a file that it could not merge.


/** A conflict has all three markers, in order. Any one alone may be a heading's underline or a quotation. */
const findConflicts = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_1__/* .oncePer */ .P)((text) => {
    const conflicts = [];
    for (let [from, line] = [0, 1];;) {
        const start = findMarker(text, '<<<<<<<', conflicts.at(-1)?.end ?? 0);
        const last = findMarker(text, '>>>>>>>', findMarker(text, '=======', start));
        if (last < 0)
            return conflicts;
        line += (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(text, from, (from = start));
        conflicts.push({ start, end: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, last), line });
    }
});
function findMarker(text, marker, from) {
    for (let at = from < 0 ? -1 : text.indexOf(marker, from); at >= 0; at = text.indexOf(marker, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, at))) {
        const next = text.toString('latin1', at + marker.length, at + marker.length + 1);
        if ((at === 0 || text[at - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF) && next.trim() === '')
            return at;
    }
    return -1;
}


/***/ }),

/***/ 14311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   r: () => (/* binding */ decodeIfText)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Undoes what editors and Windows checkouts do to a whole file (a byte-order mark, UTF-16, CRLF), reversibly.

const same = (bytes) => bytes;
const toUtf16 = (bytes) => Buffer.from(bytes.toString(), 'utf16le');
const PLAIN = { mark: _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg, decode: same, encode: same };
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
        clean: crlf ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(text, '\r\n', '\n') : text,
        restore(clean) {
            const encoded = encoding.encode(crlf ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(clean, '\n', '\r\n') : clean);
            return encoding === PLAIN ? encoded : Buffer.concat([encoding.mark, encoded]);
        },
    };
}
/** Either kind would read as one long comment, or as garbage, and test nothing. */
function refuseUnreadable(text) {
    if (text[0] === 0 || text[1] === 0) {
        throw new Error('the file is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8');
    }
    if (!text.includes(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF) && text.subarray(0, -1).includes(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR)) {
        throw new Error('the lines of the file end in CR alone; save it with LF or CRLF line endings');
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
    let at = text.indexOf(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF);
    if (at < 0)
        return false;
    for (; at >= 0; at = text.indexOf(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF, at + 1))
        if (text[at - 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR)
            return false;
    return true;
}
/** A program may print any bytes, so a file of expected output is never refused. */
function decodeIfText(bytes) {
    try {
        return decode(bytes);
    }
    catch {
        return { clean: bytes, restore: (clean) => clean };
    }
}


/***/ }),

/***/ 44361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ry: () => (/* binding */ protectionFor),
/* harmony export */   ih: () => (/* binding */ escape),
/* harmony export */   x4: () => (/* binding */ unescape)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20246);
// Escaping lets a section contain any bytes as readable text: `\\`, `\r`, `\xNN`, and `\` for "no newline here".


const [TAB, SPACE, DASH, LETTER_R, LETTER_X, DELETE] = [0x09, 0x20, 0x2d, 0x72, 0x78, 0x7f];
/**
 * The length of the character at `at`, or 0 for what editors, terminals and Git damage or hide: controls other than tab
 * and newline, and bytes outside UTF-8.
 */
function safeLength(data, at) {
    const byte = data[at] ?? 0;
    if (byte < 0x80)
        return (byte < SPACE && byte !== TAB && byte !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF) || byte === DELETE ? 0 : 1;
    return byte === 0xc2 && (data[at + 1] ?? 0) < 0xa0 ? 0 : (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .sequenceLength */ .CO)(data, at);
}
/** What it takes to store `data` in a section, if anything. */
function protectionFor(data) {
    if (data.length > 0 && data.at(-1) !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
        return 'escape';
    for (let at = 0, length; at < data.length; at += length) {
        length = safeLength(data, at);
        if (length === 0)
            return 'escape';
    }
    return (0,_archive_js__WEBPACK_IMPORTED_MODULE_1__/* .hasMarker */ .xY)(data) ? 'quote' : undefined;
}
/** The result needs no protection. */
function escape(data) {
    const result = Buffer.allocUnsafe(4 * data.length + 2);
    let size = 0;
    for (let at = 0; at < data.length;) {
        const byte = data[at] ?? 0;
        const opensMarker = byte === DASH && (at === 0 || data[at - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF) && data[at + 1] === DASH && data[at + 2] === SPACE;
        const end = opensMarker || byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKSLASH */ .r_ ? at : at + safeLength(data, at);
        if (end > at) {
            while (at < end)
                result[size++] = data[at++] ?? 0;
            continue;
        }
        if (byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKSLASH */ .r_ || byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR) {
            result[size++] = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKSLASH */ .r_;
            result[size++] = byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR ? LETTER_R : _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKSLASH */ .r_;
        }
        else
            size = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .writeHexEscape */ .gK)(result, size, byte);
        at++;
    }
    if (size > 0 && result[size - 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
        size += result.write('\\\n', size);
    return result.subarray(0, size);
}
const SIMPLE = { '\\': _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKSLASH */ .r_, r: _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR, t: TAB, n: _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF };
const HEX_VALUES = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));
/** Undefined if a backslash starts no escape. `\t` and `\n` are read too, though never written. */
function unescape(data) {
    const result = Buffer.allocUnsafe(data.length);
    const digit = (at) => HEX_VALUES[data[at] ?? 0] ?? NaN;
    let size = 0;
    for (let at = 0; at < data.length;) {
        let byte = data[at++] ?? 0;
        if (byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKSLASH */ .r_) {
            const code = data[at++] ?? 0;
            if (code === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
                continue;
            byte = code === LETTER_X ? 16 * digit(at++) + digit(at++) : (SIMPLE[String.fromCharCode(code)] ?? NaN);
            if (Number.isNaN(byte))
                return undefined;
        }
        result[size++] = byte;
    }
    // A copy, because a worker would send the unused room too.
    return Buffer.from(result.subarray(0, size));
}


/***/ }),

/***/ 62:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ isFolderSection)
/* harmony export */ });
/** A section is a folder if its name ends in a slash and it has no text. Blank lines may set it apart from the next. */
function isFolderSection({ name, data }) {
    return name.endsWith('/') && data.every((byte) => byte === 0x0a || byte === 0x0d);
}


/***/ }),

/***/ 24091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ lostSectionRefusal)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Finds lines that were meant as a section's marker, but are plain text of the section above.

const DASHES = ['--', '\u2013', '\u2014'].map((dash) => Buffer.from(dash));
const MAX_LINE = 300;
const NAME = String.raw `[\p{L}\d_.$~][^\s]*?`;
const FILE_NAME = String.raw `(?=\S*\w[./]\w)${NAME}`;
/** Editors turn two hyphens into a dash. A heading with other rules, or an SQL comment, counts only with a file's name. */
const NEAR_MARKER = new RegExp(String.raw `^\s*(?:(?:--|[\u2013\u2014])\s*${NAME}(?<!-)\s*(?:--|[\u2013\u2014])|-{1,3}\s*${FILE_NAME}(?<!-)\s*-{1,3}|-- ${FILE_NAME}|${FILE_NAME} --)\s*$`, 'u');
function nearMarkerIn(text) {
    for (const dash of DASHES) {
        for (let at = text.indexOf(dash); at >= 0; at = text.indexOf(dash, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, at))) {
            const [start, end] = [(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, at), (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, at)];
            const line = end - start > MAX_LINE ? '' : (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(text.subarray(start, end));
            if (NEAR_MARKER.test(line))
                return line.replace(/\n$/, '');
        }
    }
    return undefined;
}
/** This says why `text` must not replace a section's `old` text. If the program prints such lines too, they are output. */
function lostSectionRefusal(old, text) {
    const marker = nearMarkerIn(old);
    return marker !== undefined && nearMarkerIn(text) === undefined
        ? `it would delete the line "${marker}" and all below it; write a marker as "-- name --", or remove the line if it is none`
        : undefined;
}


/***/ }),

/***/ 73700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ unquote),
/* harmony export */   h: () => (/* binding */ quote)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Quoting lets a section contain marker lines: every line gets a leading `>`.

const QUOTE = 0x3e;
/** `data` must be empty or end in a newline. */
function quote(data) {
    if (data.length === 0)
        return data;
    return Buffer.concat([
        Buffer.of(QUOTE),
        (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(data.subarray(0, -1), '\n', '\n>'),
        data.subarray(-1),
    ]);
}
/** Undefined when `data` is not quoted text. */
function unquote(data) {
    if (data.length === 0)
        return data;
    if (data[0] !== QUOTE || data[data.length - 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
        return undefined;
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(data.subarray(1), '\n>', '\n');
}


/***/ }),

/***/ 40452:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ diffTitle)
/* harmony export */ });
// The pieces of text that reports show under a command or a failure. They are stored as part of the results.
function diffTitle({ expected, actual }) {
    const label = ({ name, file, line }) => file && line ? `${name}, ${file}:${line}` : name;
    return `- expected (${label(expected)})  + actual (${label(actual)})`;
}


/***/ }),

/***/ 72958:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ reworded),
/* harmony export */   l8: () => (/* binding */ deferredMessage),
/* harmony export */   z9: () => (/* binding */ withHints)
/* harmony export */ });
/* harmony import */ var _deferred_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21874);

function reworded(diagnostic, reword) {
    const { message, ifSecret } = diagnostic;
    return {
        ...diagnostic,
        message: reword(message),
        ifSecret: ifSecret && { ...ifSecret, message: reword(ifSecret.message) },
    };
}
function withHints(diagnostic, hints) {
    return hints.length > 0 ? { ...diagnostic, hints: [...(diagnostic.hints ?? []), ...hints] } : diagnostic;
}
/** The message, for use outside a diagnostic. */
function deferredMessage({ message, ifSecret }) {
    if (!ifSecret)
        return message;
    const { texts } = ifSecret;
    return _deferred_js__WEBPACK_IMPORTED_MODULE_0__/* .Deferred */ .c.of(texts, (redacted) => redacted.every((text, at) => text === texts[at]) ? message : ifSecret.message);
}


/***/ }),

/***/ 71081:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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

/***/ 34478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   f6: () => (/* binding */ FileError),
/* harmony export */   gh: () => (/* binding */ errnoName),
/* harmony export */   iY: () => (/* binding */ fromSystem),
/* harmony export */   jU: () => (/* binding */ CheckFailure),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   w3: () => (/* binding */ SetupError),
/* harmony export */   xA: () => (/* binding */ TestError),
/* harmony export */   zY: () => (/* binding */ Skipped)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72958);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63506);
// The errors that fail a test or keep a run from starting.



/** Fails its line whatever `!` or `?` say, unless it is a `CheckFailure` or a `FileError`. */
class TestError extends Error {
    #diagnostic;
    #isPlaced = false;
    constructor(code, message, details = {}) {
        super(message);
        this.#diagnostic = { ...details, code, message };
    }
    static from(diagnostic) {
        return new TestError(diagnostic.code, diagnostic.message, diagnostic);
    }
    /** Starts the message with the innermost place outside the test at which it happened. */
    placeAt(place) {
        if (!this.#isPlaced)
            this.#diagnostic = (0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .reworded */ .Fg)(this.#diagnostic, (message) => `${place}: ${message}`);
        this.#isPlaced = true;
        this.message = this.#diagnostic.message;
        return this;
    }
    get diagnostic() {
        return this.#diagnostic;
    }
}
/** A check or a program did not do what its line expected. A `!` before an enclosing command accepts that. */
class CheckFailure extends TestError {
    vacuous;
    /** For `vacuous`, see `CheckResult`. */
    constructor(diagnostic, vacuous) {
        super(diagnostic.code, diagnostic.message, diagnostic);
        this.vacuous = vacuous;
    }
}
/** Leaves a plugin's or a format's code after it has skipped the test. */
class Skipped extends Error {
}
/** Wrong arguments. The interpreter adds the command's usage. */
class UsageError extends TestError {
    constructor(message = '', argument, ...hints) {
        super('usage', message, { fields: argument === undefined ? undefined : { argument }, hints });
    }
}
/** A file command could not do its work. `?` accepts that, and so does `!` in the `script` dialect. */
class FileError extends TestError {
    constructor(message, details) {
        super('file-error', message, details);
    }
}
const TOO_MANY_FILES = 'lower jobs, or raise the limit on open files (ulimit -n)';
const DISK_FULL = 'free some space, or point TMPDIR at a larger disk';
/** These say something about the machine and nothing about the program under test, so no prefix excuses them. */
const MACHINE_ERRORS = {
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
    const hint = MACHINE_ERRORS[code];
    return hint ? new TestError('system-error', message, { hints: [hint] }) : new FileError(message);
}
/** The message of any error, with a system error worded as by `fromSystem`. */
function causeOf(error, doing) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(fromSystem(error, doing));
}
function errnoName(error) {
    const code = error?.code;
    return typeof code === 'string' && /^E[A-Z0-9]+$/.test(code) ? code : undefined;
}
/** Wrong usage, or nothing to run. Its message is all that the user needs: no stack trace follows. */
class SetupError extends Error {
    where;
    /** `where` is the line of the configuration file that is wrong, and starts the message. */
    constructor(message, where) {
        super(where ? `${where.file}:${where.line}: ${message}` : message);
        this.where = where;
    }
}


/***/ }),

/***/ 55892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ yieldIfDue)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
// Tests share one thread. Small steps run synchronously, which is several times faster, and take turns here.

const SLICE_MS = 20;
let sliceEnd = 0;
/** A promise to wait for if the event loop has not had a turn lately. */
function yieldIfDue() {
    if (performance.now() < sliceEnd)
        return undefined;
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)().then(() => {
        sliceEnd = performance.now() + SLICE_MS;
    });
}


/***/ }),

/***/ 67681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ expand),
/* harmony export */   z: () => (/* binding */ quotePattern)
/* harmony export */ });
// Expands `$NAME` in text.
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
function quotePattern(text) {
    return text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&');
}


/***/ }),

/***/ 9118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SG: () => (/* binding */ MAX_FILE),
/* harmony export */   T1: () => (/* binding */ statFile),
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   _h: () => (/* binding */ writeFile),
/* harmony export */   wD: () => (/* binding */ withCause),
/* harmony export */   wZ: () => (/* binding */ makeFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85834);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34478);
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
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(file), { throwIfNoEntry: false });
    }
    catch (error) {
        const worded = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fromSystem */ .iY)(error, `cannot look at ${file}`);
        if (worded instanceof _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FileError */ .f6)
            return undefined;
        throw worded;
    }
}
/** Makes a directory and its parents. Node's own `recursive` never returns for some paths in /proc. */
function makeFolders(folder) {
    // It looks first, because an error of Node's costs more than several system calls.
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder);
    if (parent !== folder && !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(parent)))
        makeFolders(parent);
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(folder));
    }
    catch (error) {
        if (!statFile(folder)?.isDirectory())
            throw error;
    }
}
/** `name` is the file as messages should call it. */
async function readFile(file, name) {
    let fd;
    try {
        fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(file), O_RDONLY | O_NONBLOCK);
        const small = readSmall(fd);
        if (small)
            return small;
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(fd);
        if (stats.isDirectory())
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FileError */ .f6(`cannot read ${name}: it is a directory`);
        if (!stats.isFile())
            throw notRegular(`cannot read ${name}`, stats);
        if (stats.size > MAX_FILE)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('limit', `cannot read ${name}: it is larger than the limit of 128 MiB`);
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
        fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(file), O_WRONLY | O_CREAT | (append ? O_APPEND : O_TRUNC) | O_NONBLOCK, mode);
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
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('file-error', `${doing}: it is ${kind}, not a regular file`, {
        hints: ['have a program read or write it, as in: exec cat file'],
    });
}


/***/ }),

/***/ 63742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ lineIndexOf),
/* harmony export */   m: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _once_per_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69454);
// Lets all who read one source share the index of its lines.


/** This gives the one index of a source, so that no case of a file counts the lines before its own again. */
const lineIndexOf = (0,_once_per_js__WEBPACK_IMPORTED_MODULE_1__/* .oncePer */ .P)((source) => new _bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(source));
/** This gives the number of the line that starts at `offset`. */
function lineAt(source, offset) {
    const index = lineIndexOf(source);
    let [low, high] = [1, offset + 1];
    while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (index.start(middle) >= offset)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}


/***/ }),

/***/ 69454:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ oncePer)
/* harmony export */ });
// Remembers what was derived from an object, for as long as that object lives.
/** The returned function calls `derive` once for each key. Neither a key nor a result may be changed afterwards. */
function oncePer(derive) {
    const known = new WeakMap();
    return (key) => {
        const entry = known.get(key) ?? { value: derive(key) };
        known.set(key, entry);
        return entry.value;
    };
}


/***/ }),

/***/ 49689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T1: () => (/* binding */ ancestors),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   ic: () => (/* binding */ stillAt),
/* harmony export */   s: () => (/* binding */ asOperand),
/* harmony export */   z0: () => (/* binding */ namesFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15298);
// Spells paths the same way on every system.


function slashed(file) {
    return _platform_js__WEBPACK_IMPORTED_MODULE_1__/* .WINDOWS */ .C ? file.replaceAll('\\', '/') : file;
}
/** The same on every system. */
function relativePath(folder, file) {
    return slashed(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(folder, file));
}
/** A file's name that no program takes for a flag. */
function asOperand(name) {
    return name.startsWith('-') ? `./${name}` : name;
}
/** The path itself, and each folder above it but the root. */
function ancestors(file) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file);
    return parent === file ? [] : [file, ...ancestors(parent)];
}
/** A path that was given in `cwd`, as it must be spelled now: a plugin may have changed the working directory. */
function stillAt(cwd, file) {
    try {
        if (process.cwd() === cwd)
            return file;
    }
    catch {
        // It has even been removed.
    }
    return node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, file);
}
/** Whether the text has that absolute path, and not only a longer name that starts or ends like it. */
function namesFolder(text, folder) {
    if (node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder) === folder)
        return false;
    const charAt = (at) => text.toString('latin1', Math.max(0, at), at + 1);
    for (const spelling of new Set([folder, slashed(folder), folder.replaceAll('\\', '\\\\')])) {
        const name = Buffer.from(spelling);
        // A path of one name, such as /app, is also the end of many others.
        const mayFollow = node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder)) === node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder) ? /[^\w.~$}\]*-]|^$/ : /^/;
        for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
            if (mayFollow.test(charAt(at - 1)) && !/[\w-]/.test(charAt(at + name.length)))
                return true;
    }
    return false;
}


/***/ }),

/***/ 59054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uq: () => (/* binding */ isShellName),
/* harmony export */   ZL: () => (/* binding */ shellQuote),
/* harmony export */   nI: () => (/* binding */ singleQuote)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63506);
// Quotes words for a POSIX shell.

/** One word that any shell reads as exactly this text. */
function singleQuote(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}
/** One word for people to read and paste: quoted only if it must be, and on one line. */
function shellQuote(text) {
    if (/^[\w%+,./:=@-]+$/.test(text))
        return text;
    if ((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text) === text)
        return singleQuote(text);
    return `$'${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text.replace(/[\\']/g, '\\$&'))}'`;
}
function isShellName(name) {
    return /^[a-z_]\w*$/i.test(name);
}


/***/ }),

/***/ 28639:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest)
/* harmony export */ });
/* unused harmony export nearest */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
// Finds the name that was probably meant.

/** The nearest of `known`, if one is near. */
function nearest(name, known) {
    const names = [...known];
    const found = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(name, names);
    return names.length > 0 && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(name, found) <= Math.min(2, name.length / 2) ? found : undefined;
}
/** A hint that names it. */
function suggest(name, known) {
    const meant = nearest(name, known);
    return meant === undefined ? [] : [`did you mean ${meant}?`];
}


/***/ }),

/***/ 61318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 63102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
