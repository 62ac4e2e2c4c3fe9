"use strict";
exports.id = 5485;
exports.ids = [5485,5723];
exports.modules = {

/***/ 5073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ suiteDigest),
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
// Short fingerprints, by which jobs that never meet can tell that they mean the same thing.

function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}
/** The same for the same tests, in any order. */
function suiteDigest(ids) {
    return digest([...ids].sort());
}


/***/ }),

/***/ 8601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ idWithinLeg),
/* harmony export */   h: () => (/* binding */ merge)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5073);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2318);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4484);
// Joins the results of shards into one, and names everything that keeps them from being one whole run.



/** Every leg that is found is merged. Those in `legs` must be among them. */
function merge({ parts, plans, problems: unread }, legs) {
    const found = new Map(legs.map((leg) => [leg, []]));
    for (const part of parts) {
        const leg = part.results.name ?? '';
        found.set(leg, [...(found.get(leg) ?? []), toShard(part)]);
    }
    const merged = [...found.keys()].sort().map((leg) => new Leg(leg, found.get(leg) ?? [], plans));
    const shards = merged.flatMap((leg) => leg.shards);
    const problems = [...unread, ...merged.flatMap((leg) => leg.problems)];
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
        problems.push('several legs have one shard each: the shards of one suite need the same name');
    }
    if (problems.length === 0 && merged.some((leg) => leg.tests.size === 0))
        problems.push('the results hold no test');
    const tests = merged.flatMap((leg) => [...leg.tests.values()].map((test) => merged.length > 1 ? { ...test, id: `${test.id} [${leg.name}]`, leg: leg.name } : test));
    return {
        version: 1,
        startedAt: shards.map(({ results }) => results.startedAt).sort()[0] ?? '',
        durationMs: Math.max(0, ...shards.map((shard) => shard.durationMs)),
        problems,
        shards: shards.map(({ leg, index, count, attempt, durationMs, artifactUrl }) => ({
            leg,
            index,
            count,
            attempt,
            durationMs,
            artifactUrl,
        })),
        tests: tests.sort(_types_js__WEBPACK_IMPORTED_MODULE_1__/* .byId */ .$),
    };
}
/** A test's id as the run that it came from had it. */
function idWithinLeg({ id, leg }) {
    return leg === undefined ? id : id.slice(0, -` [${leg}]`.length);
}
function toShard({ results, artifactUrl }) {
    const { index = 1, count = 1, attempt = 1 } = results.shard ?? {};
    return { leg: results.name, index, count, attempt, durationMs: results.durationMs, artifactUrl, results };
}
/** The shards of one `name`, which together must have run one suite exactly once. */
class Leg {
    name;
    problems = [];
    tests = new Map();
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
            this.fault(`${label} has reported twice; give each leg of a matrix its own name`);
        }
        const twice = this.collectTests();
        // A shard that could not start has said why, and knows nothing of the suite.
        const started = this.shards.filter(({ results }) => results.shard?.suite !== '');
        const splits = new Set(started.map(splitOf));
        if (splits.size > 1) {
            const described = started.map((shard) => `${labelOf(shard)} has ${splitOf(shard)}`);
            this.fault(`the plans differ: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(described)}`);
        }
        if (twice.length > 0)
            this.fault(`${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(twice.length, 'test')} ran twice: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(twice)}`);
        const [model] = started;
        if (model && splits.size === 1)
            this.checkComplete(model, plans.find(({ id }) => id === model.results.shard?.plan));
    }
    /** Returns the ids that came more than once. Of those, a failure is the one kept. */
    collectTests() {
        const twice = new Set();
        for (const shard of this.shards) {
            for (const problem of shard.results.problems)
                this.fault(`${labelOf(shard)}: ${problem}`);
            for (const test of shard.results.tests) {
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
            const labels = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(missing.map((index) => `${index}/${count}`));
            const subject = missing.length > 1 ? `shards ${labels} are` : `shard ${labels} is`;
            const unreported = results.shard
                ? `, so ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(results.shard.suiteSize - this.tests.size, 'test')} did not run`
                : '';
            this.fault(`${subject} missing${unreported}: the job was cancelled or lost, or could not upload; run it again`);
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
            this.fault(`${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(dropped.length, 'test')} never ran: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(dropped)}`);
        else if (missing.length === 0 && results.shard && (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .suiteDigest */ .R)(ran) !== results.shard.suite) {
            const short = results.shard.suiteSize - ran.length;
            this.fault(short > 0 ? `${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(short, 'test')} never ran` : 'the tests that ran are not those of the suite');
        }
    }
    fault(problem) {
        this.problems.push(this.name ? `${this.name}: ${problem}` : problem);
    }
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
        return 'a whole suite';
    return shard.plan
        ? `the plan ${shard.plan}`
        : `${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(shard.suiteSize, 'test')} (${shard.suite}) in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(count, 'shard')}`;
}


/***/ }),

/***/ 8978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ toResults),
/* harmony export */   R5: () => (/* binding */ MILLISECONDS),
/* harmony export */   RY: () => (/* binding */ hasField),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   tf: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4484);
// Reads what txtest stored, which may since have been cut short, edited or written by a later release.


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
const box = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['output', 'diff', 'note']),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    text: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    footer: text,
});
const step = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    shell: text,
    boxes: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(box),
    omittedBefore: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(COUNT)),
});
const failure = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    message: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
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
const test = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    file: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    path: text,
    label: text,
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(_types_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUSES */ .f),
    durationMs: MILLISECONDS,
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), () => []),
    warnings: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: COUNT, message: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })), () => []),
    reason: text,
    log,
    startMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    flaky: flag,
    earlierTries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ durationMs: MILLISECONDS, failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), log }))),
    source: text,
    listing: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(listedFile), more: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })),
    patch: text,
    flags: texts,
    workDir: text,
    updated: flag,
    leg: text,
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
});
const position = { index: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), attempt: COUNT };
const results = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    name: text,
    startedAt: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    durationMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS, 0),
    problems: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), () => []),
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, plan: text, suite: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), suiteSize: COUNT })),
    shards: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, leg: text, durationMs: MILLISECONDS, artifactUrl: text }))),
    tests: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(test),
});
function toResults(value) {
    return validate('a results file', results, value);
}


/***/ }),

/***/ 5485:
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
// EXTERNAL MODULE: ./build/results/stored.js
var stored = __webpack_require__(8978);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/suite/setup-error.js
var setup_error = __webpack_require__(6601);
;// CONCATENATED MODULE: ./build/suite/sharding/balance.js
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
    // That leaves gaps when shards hold only a few long tests, and trades close them.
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

// EXTERNAL MODULE: ./build/suite/sharding/timings.js
var sharding_timings = __webpack_require__(5723);
;// CONCATENATED MODULE: ./build/suite/sharding/plan.js
// A plan: which tests each shard runs. It is made once, and its id proves that every shard has the same.









/** GitHub's limit on a matrix. */
const MAX_SHARDS = 256;
/** The fewest that txtest runs by default. The planning machine's cores must not change the plan. */
const ASSUMED_JOBS = 2;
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
    shards: dist/* array */.YOg(dist/* object */.Ikc({
        /** The sum of the tests' durations, and the job's time with its start-up and several tests at once. */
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
    let shares;
    if (options.shards !== 'auto') {
        shares = balance(weights, Math.min(options.shards, most));
    }
    else if (target.ms > startup.ms) {
        // No split is quicker than the longest test, so more shards than reach that are wasted.
        shares = fewestShares(weights, Math.max(target.ms - startup.ms, weights[0] ?? 0) * jobs, most);
    }
    else {
        throw new setup_error/* SetupError */.w(`target: ${target.text} leaves no time after a start-up of ${startup.text}; want a longer one`);
    }
    const shards = shares.map(({ items, load }) => ({
        loadMs: load,
        expectedMs: Math.round(startup.ms + Math.max(load / jobs, weights[items[0] ?? 0] ?? 0)),
        tests: items.map((item) => tests[item]?.id ?? ''),
    }));
    const asked = options.shards === 'auto' ? shards.length : options.shards;
    const content = { name, paths, filter, asked, timed: tests.filter(({ known }) => known).length, shards };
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
    return (0,digest/* digest */.b)([name, paths, filter, asked, shards.map(({ tests }) => tests)]);
}
/** What to give each job as its `shard`. They are short, because a job's outputs are limited in size. */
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
        throw new setup_error/* SetupError */.w(`plan: ${file} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`);
    }
}
function writePlan(file, plan) {
    try {
        external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
        external_node_fs_.writeFileSync(file, `${JSON.stringify(plan, null, 1)}\n`);
    }
    catch (error) {
        throw new setup_error/* SetupError */.w((0,errors/* causeOf */.rl)(error, `plan: cannot write "${file}"`));
    }
}


/***/ }),

/***/ 5723:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTimings: () => (/* binding */ readTimings),
/* harmony export */   updateTimings: () => (/* binding */ updateTimings),
/* harmony export */   weigh: () => (/* binding */ weigh)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7934);
/* harmony import */ var _results_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8601);
/* harmony import */ var _results_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8978);
/* harmony import */ var _results_types_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4484);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3763);
// How long tests took lately. Timings only weigh tests: whatever is wrong with them costs balance, and nothing else.







const SAMPLES = 5;
const UNKNOWN_MS = 1000;
/** No test is taken to last longer, so that sums stay exact. */
const LONGEST_MS = 1e9;
/** Tests that a run did not have may belong to another suite or branch, so a good many are remembered. */
const MIN_ABSENT = 10_000;
const durations = valibot__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .MILLISECONDS */ .R5), _results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .MILLISECONDS */ .R5]));
const stored = valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ version: valibot__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(1), durations });
/** Reads a timings file, a plain object of ids and milliseconds, or a results file. Warns rather than fail. */
function readTimings(file, warn) {
    try {
        const value = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8'));
        if ((0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .hasField */ .RY)(value, 'tests'))
            return record(new Map(), (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .toResults */ .Qw)(value).tests);
        const what = 'a timings file';
        const table = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .hasField */ .RY)(value, 'version')
            ? (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .validate */ .tf)(what, stored, value).durations
            : (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .validate */ .tf)(what, durations, value);
        const timings = new Map();
        for (const [id, ms] of Object.entries(table))
            timings.set(id, typeof ms === 'number' ? [ms] : ms);
        return timings;
    }
    catch (error) {
        const cause = (0,_script_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error, 'it cannot be read');
        warn(`timings: ${node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file)} is not used, because ${cause}`);
        return new Map();
    }
}
/** Adds a run to the timings in `file`, or starts them. */
function updateTimings(file, tests, warn) {
    try {
        // Broken timings are started afresh, but some other file is not ours to replace.
        const earlier = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8') : '';
        if (earlier.trim() !== '' && !earlier.includes('"durations"')) {
            warn(`save-timings: "${file}" is left alone, because it is not a timings file`);
            return;
        }
        const timings = record(earlier ? readTimings(file, warn) : new Map(), tests);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, `${JSON.stringify({ version: 1, durations: Object.fromEntries(timings) })}\n`);
    }
    catch (error) {
        warn((0,_script_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error, `save-timings: cannot write "${file}"`));
    }
}
/** Only a pass shows how long a test takes. Of several legs the slowest counts, since it ends last. */
function record(earlier, tests) {
    const latest = new Map();
    for (const test of tests.filter(({ status, updated, flaky }) => status === 'passed' && !updated && !flaky)) {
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
    return weighed.sort((a, b) => b.ms - a.ms || (0,_results_types_js__WEBPACK_IMPORTED_MODULE_6__/* .byId */ .$)(a, b));
}


/***/ })

};
;