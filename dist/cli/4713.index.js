"use strict";
exports.id = 4713;
exports.ids = [4713,3450];
exports.modules = {

/***/ 8978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ toResults),
/* harmony export */   R5: () => (/* binding */ MILLISECONDS),
/* harmony export */   RY: () => (/* binding */ hasField),
/* harmony export */   hx: () => (/* binding */ SCOPE),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   tf: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4484);
// Reads what txtest stored, which may since have been truncated, edited or written by a later release.


const COUNT = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .ndf(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0));
const MILLISECONDS = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .finite */ .E2x(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0));
function parseJson(text) {
    try {
        return JSON.parse(text.replace(/^\ufeff/, ''));
    }
    catch (error) {
        throw new Error(`it is not JSON: ${error.message}`, { cause: error });
    }
}
function hasField(value, name) {
    return typeof value === 'object' && value !== null && name in value;
}
/** Throws with the first thing that is wrong, worded to follow a file's name. */
function validate(what, schema, value) {
    const parsed = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(schema, value, { abortEarly: true });
    if (parsed.success)
        return parsed.output;
    const { version } = (value ?? {});
    if (typeof version === 'number' && version > 1)
        throw new Error(`it has version ${version}, and needs a later txtest`);
    const [issue] = parsed.issues;
    throw new Error(`it is not ${what}: ${valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(issue) ?? 'the whole'}: ${issue.message}`);
}
const text = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const flag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY());
const texts = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const side = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), file: text, line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT) });
const box = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['output', 'diff', 'note']),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    text: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    footer: text,
    isScreen: flag,
    jobLine: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    sides: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ expected: side, actual: side })),
});
const step = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    shell: text,
    boxes: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(box),
    omittedBefore: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(COUNT)),
});
const warning = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    code: text,
    message: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    range: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: COUNT, column: COUNT, endLine: COUNT, endColumn: COUNT })),
    fields: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()]))),
});
const failure = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    ...warning.entries,
    source: text,
    evidence: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(box)),
    hints: texts,
    command: text,
    args: texts,
    expectedLine: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    updatable: flag,
    timedOut: flag,
});
const log = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), durationMs: MILLISECONDS, prelude: texts, steps: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step) })));
const listedFile = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['file', 'directory', 'link', 'special']),
    size: COUNT,
    mode: COUNT,
    target: text,
});
const edit = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: COUNT, removed: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), added: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) });
const lines = valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const hunk = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)),
    removed: lines,
    added: lines,
    before: lines,
    after: lines,
    margin: text,
    encoding: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['utf-16le', 'utf-16be'])),
});
const change = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['proposed', 'verified', 'written']),
    files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        file: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['new', 'deleted', 'changed']),
        digest: text,
        hunks: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(hunk),
    })),
    partial: flag,
    indivisible: flag,
    redacted: flag,
});
const repeated = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    planned: COUNT,
    passed: COUNT,
    failed: COUNT,
    skipped: COUNT,
    notRun: COUNT,
    distinct: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        count: COUNT,
        repetition: COUNT,
        durationMs: MILLISECONDS,
        failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure),
        log,
        workDir: text,
    })),
});
const test = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    file: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    path: text,
    label: text,
    caseDigest: text,
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(_types_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUSES */ .f),
    quarantined: flag,
    durationMs: MILLISECONDS,
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), () => []),
    warnings: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(warning), () => []),
    reason: text,
    log,
    startMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    repetitions: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1))),
    repeated: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(repeated),
    waitedMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    flaky: flag,
    xfailed: flag,
    setupOnce: flag,
    earlierTries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ durationMs: MILLISECONDS, failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), log }))),
    source: text,
    excerpt: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), text: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    listing: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(listedFile), more: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })),
    change: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(change),
    patch: text,
    patchedFiles: texts,
    suggestion: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ edits: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(edit), indivisible: flag })),
    flags: texts,
    workDir: text,
    updated: flag,
    leg: text,
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
});
const position = { index: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), attempt: COUNT };
const SCOPE = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ paths: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), filter: text, failedOnly: flag }));
const repositories = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), commit: text, tree: text })));
const results = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    name: text,
    startedAt: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    durationMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS, 0),
    problems: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), () => []),
    leftOut: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), reason: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }))),
    failOn: texts,
    scope: SCOPE,
    commit: text,
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, plan: text, suite: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), suiteSize: COUNT, repositories })),
    shards: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, leg: text, durationMs: MILLISECONDS, artifactUrl: text, scope: SCOPE }))),
    tests: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(test),
});
function toResults(value) {
    return validate('a results file', results, value);
}


/***/ }),

/***/ 4713:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  makePlan: () => (/* binding */ makePlan),
  readPlan: () => (/* binding */ readPlan),
  shardValues: () => (/* binding */ shardValues),
  toPlan: () => (/* binding */ toPlan),
  writePlan: () => (/* binding */ writePlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./build/results/digest.js
var digest = __webpack_require__(5073);
// EXTERNAL MODULE: ./build/results/output-file.js + 2 modules
var output_file = __webpack_require__(8645);
// EXTERNAL MODULE: ./build/results/stored.js
var stored = __webpack_require__(8978);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
;// CONCATENATED MODULE: ./build/sharding/balance.js
// Splits weights among shards as evenly as it can. Whole numbers and fixed budgets keep it the same everywhere.
/** Closer to the lower bound than this is lost in the noise of any timing. */
const GOOD_ENOUGH = 1.001;
const MAX_COMPARISONS = 20_000_000;
/** `weights` are positive, heaviest first, and at least `count`. No share is empty. */
function balance(weights, count) {
    const shares = Array.from({ length: count }, () => ({ items: [], load: 0 }));
    let total = 0;
    for (const [item, weight] of weights.entries()) {
        const lightest = shares.reduce((best, share) => (share.load < best.load ? share : best));
        lightest.items.push(item);
        lightest.load += weight;
        total += weight;
    }
    // That leaves gaps when shards contain only a few long tests, and trades close them.
    const bound = Math.max(total / count, weights[0] ?? 0);
    for (let budget = MAX_COMPARISONS; budget > 0;) {
        const heaviest = shares.reduce((worst, share) => (share.load > worst.load ? share : worst));
        budget -= heaviest.items.length * (weights.length + count);
        if (heaviest.load <= bound * GOOD_ENOUGH || budget < 0 || !trade(weights, heaviest, shares))
            break;
    }
    for (const share of shares)
        share.items.sort((a, b) => a - b);
    return shares;
}
const NOTHING = -1;
/** Moves or swaps one test so that `heaviest` and its partner both end lighter than it was. */
function trade(weights, heaviest, shares) {
    const weightOf = (item) => (item === NOTHING ? 0 : (weights[item] ?? 0));
    let best = { gain: 0, partner: heaviest, give: NOTHING, take: NOTHING };
    for (const partner of shares) {
        const gap = heaviest.load - partner.load;
        for (const take of gap > 2 * best.gain ? [NOTHING, ...partner.items] : []) {
            for (const give of heaviest.items) {
                const shift = weightOf(give) - weightOf(take);
                const gain = Math.min(shift, gap - shift);
                if (gain > best.gain)
                    best = { gain, partner, give, take };
            }
        }
    }
    if (best.gain === 0)
        return false;
    const move = (item, from, to) => {
        if (item === NOTHING)
            return;
        from.items.splice(from.items.indexOf(item), 1);
        from.load -= weightOf(item);
        to.items.push(item);
        to.load += weightOf(item);
    };
    move(best.give, heaviest, best.partner);
    move(best.take, best.partner, heaviest);
    return true;
}

// EXTERNAL MODULE: ./build/sharding/timings.js
var sharding_timings = __webpack_require__(3450);
;// CONCATENATED MODULE: ./build/sharding/plan.js
// A plan: which tests each shard runs. It is made once, and its id proves that every shard has the same.









/** GitHub's limit on a matrix. */
const MAX_SHARDS = 256;
/** The fewest that txtest runs by default. The planning machine's cores must not change the plan. */
const ASSUMED_JOBS = 2;
/** With timings for a smaller share of the tests than this, nothing can be said of the rest. */
const ENOUGH_TIMED = 0.1;
/** `auto` then allows this long for each, since too many shards cost less than a CI job that runs for hours. */
const SLOW_TEST_MS = 30_000;
/** A suite of thousands is seldom that slow, and must not take every runner for a guess. */
const MAX_GUESSED_SHARDS = 32;
const schema = dist/* object */.Ikc({
    version: dist/* literal */.euz(1),
    id: dist/* string */.YjP(),
    name: dist/* optional */.lqM(dist/* string */.YjP()),
    /** The options that found the tests. */
    paths: dist/* array */.YOg(dist/* string */.YjP()),
    filter: dist/* optional */.lqM(dist/* string */.YjP()),
    /** The number of shards that was asked for, which is more than `shards` has if tests were too few. */
    asked: stored/* COUNT */.i2,
    /** How many tests had timings. */
    timed: stored/* COUNT */.i2,
    /** Too few did, so the shards' times are only weights. */
    guessed: dist/* optional */.lqM(dist/* boolean */.zMY()),
    shards: dist/* array */.YOg(dist/* object */.Ikc({
        /** The sum of the tests' durations, and the CI job's time with its start-up and several tests at once. */
        loadMs: stored/* MILLISECONDS */.R5,
        expectedMs: stored/* MILLISECONDS */.R5,
        /** Longest first. */
        tests: dist/* array */.YOg(dist/* string */.YjP()),
    })),
});
function makePlan(ids, timings, options) {
    const { name, paths, filter, startup, target, jobs = ASSUMED_JOBS } = options;
    const tests = (0,sharding_timings.weigh)(ids, timings);
    const weights = tests.map(({ ms }) => ms);
    const most = Math.min(tests.length, MAX_SHARDS);
    const timed = tests.filter(({ known }) => known).length;
    const guessed = timed < tests.length * ENOUGH_TIMED || undefined;
    let shares;
    if (options.shards !== 'auto') {
        shares = balance(weights, Math.min(options.shards, most));
    }
    else if (target.ms > startup.ms) {
        // No split is quicker than the longest test, so more shards than reach that are wasted.
        shares = fewestShares(weights, Math.max(target.ms - startup.ms, weights[0] ?? 0) * jobs, most);
        if (guessed) {
            const perShard = Math.max(1, Math.floor((target.ms - startup.ms) / SLOW_TEST_MS)) * jobs;
            const safe = Math.min(Math.ceil(tests.length / perShard), MAX_GUESSED_SHARDS);
            if (safe > shares.length)
                shares = balance(weights, safe);
        }
    }
    else {
        throw new errors/* SetupError */.w3(`target: ${target.text} leaves no time after a start-up of ${startup.text}; want a longer one`);
    }
    const shards = shares.map(({ items, load }) => ({
        loadMs: load,
        expectedMs: Math.round(startup.ms + Math.max(load / jobs, weights[items[0] ?? 0] ?? 0)),
        tests: items.map((item) => tests[item]?.id ?? ''),
    }));
    const asked = options.shards === 'auto' ? shards.length : options.shards;
    const content = { name, paths, filter, asked, timed, guessed, shards };
    return { version: 1, id: planId(content), ...content };
}
function fewestShares(weights, capacity, most) {
    const fits = (shares) => shares.length === most || shares.every(({ load }) => load <= capacity);
    let tooFew = Math.min(most, Math.ceil(weights.reduce((sum, ms) => sum + ms, 0) / capacity)) - 1;
    // The answer is nearly always the first or second try, so the search widens from there and then narrows.
    let best = balance(weights, tooFew + 1);
    for (let step = 1; !fits(best); step *= 2) {
        tooFew = best.length;
        best = balance(weights, Math.min(most, tooFew + step));
    }
    while (best.length - tooFew > 1) {
        const shares = balance(weights, (best.length + tooFew) >> 1);
        if (fits(shares))
            best = shares;
        else
            tooFew = shares.length;
    }
    return best;
}
function planId({ name, paths, filter, asked, shards }) {
    return (0,digest.digest)([name, paths, filter, asked, shards.map(({ tests }) => tests)]);
}
/** What to give each CI job as its `shard`. They are short, because a job's outputs are limited in size. */
function shardValues({ id, shards }) {
    return shards.map((_, at) => `${at + 1}/${shards.length}@${id}`);
}
function toPlan(value) {
    const plan = (0,stored/* validate */.tf)('a plan', schema, value);
    if (planId(plan) !== plan.id)
        throw new Error('it was changed after it was made');
    return plan;
}
function readPlan(file) {
    try {
        return toPlan((0,stored/* parseJson */.qF)(external_node_fs_.readFileSync(file, 'utf8')));
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`plan: ${file} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`);
    }
}
function writePlan(file, plan) {
    const permission = (0,output_file/* mayWrite */.J)(file, 'plan');
    if (permission.isRefused)
        throw new errors/* SetupError */.w3(`plan: ${permission.why}`);
    try {
        external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
        (0,output_file/* writeOutput */.zh)(file, `${JSON.stringify(plan, null, 1)}\n`);
    }
    catch (error) {
        throw new errors/* SetupError */.w3((0,errors/* causeOf */.rl)(error, `plan: cannot write "${file}"`));
    }
}


/***/ }),

/***/ 3450:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTimings: () => (/* binding */ readTimings),
/* harmony export */   updateTimings: () => (/* binding */ updateTimings),
/* harmony export */   weigh: () => (/* binding */ weigh)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7934);
/* harmony import */ var _results_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1356);
/* harmony import */ var _results_output_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8645);
/* harmony import */ var _results_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8978);
/* harmony import */ var _results_types_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4484);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5852);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4478);
// How long tests took lately. Timings only weigh tests: whatever is wrong with them costs balance, and nothing else.









const SAMPLES = 5;
const UNKNOWN_MS = 1000;
/** No test is taken to last longer, so that sums stay exact. */
const LONGEST_MS = 1e9;
/** Tests that a run did not have may belong to another workflow or branch, so a good many are remembered. */
const MIN_ABSENT = 10_000;
const durations = valibot__WEBPACK_IMPORTED_MODULE_6__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .MILLISECONDS */ .R5), _results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .MILLISECONDS */ .R5]));
const stored = valibot__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ version: valibot__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz(1), durations });
/** Reads a timings file, a plain object of ids and milliseconds, or a results file. Warns rather than fail. */
function readTimings(file, warn) {
    try {
        const value = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8'));
        if ((0,_results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .hasField */ .RY)(value, 'tests'))
            return record(new Map(), (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .toResults */ .Qw)(value).tests);
        const what = 'a timings file';
        const table = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .hasField */ .RY)(value, 'version')
            ? (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .validate */ .tf)(what, stored, value).durations
            : (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .validate */ .tf)(what, durations, value);
        const timings = new Map();
        for (const [id, ms] of Object.entries(table))
            timings.set(id, typeof ms === 'number' ? [ms] : ms);
        return timings;
    }
    catch (error) {
        const cause = (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .causeOf */ .rl)(error, 'it cannot be read');
        warn(`timings: ${node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file)} is not used, because ${cause}`);
        return new Map();
    }
}
/** Adds a run to the timings in `file`, or starts them. */
function updateTimings(file, tests, warn) {
    try {
        const permission = (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_3__/* .mayWrite */ .J)(file, 'timings');
        if (permission.isRefused) {
            warn(`save-timings: ${permission.why}`);
            return;
        }
        // Broken timings are started afresh.
        const hasEarlier = permission.occupant === 'own' && node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file).size > 0;
        const timings = record(hasEarlier ? readTimings(file, warn) : new Map(), tests);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
        (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeOutput */ .zh)(file, `${JSON.stringify({ version: 1, durations: Object.fromEntries(timings) })}\n`);
    }
    catch (error) {
        warn((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .causeOf */ .rl)(error, `save-timings: cannot write "${file}"`));
    }
}
/** Of several legs the slowest counts, since it ends last. */
function record(earlier, tests) {
    const latest = new Map();
    for (const test of tests.filter(_results_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .isPlainPass */ .CZ)) {
        const id = (0,_results_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .idWithinLeg */ .Z)(test);
        latest.set(id, Math.max(latest.get(id) ?? 0, test.durationMs));
    }
    const updated = [...latest].map(([id, ms]) => [id, [...(earlier.get(id) ?? []), ms].slice(-SAMPLES)]);
    const absent = [...earlier].filter(([id]) => !latest.has(id));
    return new Map([...updated, ...absent.slice(0, Math.max(MIN_ABSENT, 2 * tests.length))]);
}
/** Longest first, and by id among equals. A test without timings is taken to be average. */
function weigh(ids, timings) {
    let [total, count] = [0, 0];
    const weighed = ids.map((id) => {
        const samples = timings.get(id) ?? [];
        // The lower median: one slow run changes nothing, even of two.
        const median = samples.toSorted((a, b) => a - b)[(samples.length - 1) >> 1];
        if (median === undefined)
            return { id, ms: 0, known: false };
        const ms = Math.min(Math.max(1, Math.round(median)), LONGEST_MS);
        total += ms;
        count++;
        return { id, ms, known: true };
    });
    for (const test of weighed)
        if (!test.known)
            test.ms = count > 0 ? Math.round(total / count) : UNKNOWN_MS;
    return weighed.sort((a, b) => b.ms - a.ms || (0,_results_types_js__WEBPACK_IMPORTED_MODULE_8__/* .byId */ .$H)(a, b));
}


/***/ })

};
;