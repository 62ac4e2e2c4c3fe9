"use strict";
exports.id = 6601;
exports.ids = [6601,4713,5509];
exports.modules = {

/***/ 6601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  merge: () => (/* binding */ merge_merge)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/baseline/index.js
var build_baseline = __webpack_require__(9086);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/report/files.js
var files = __webpack_require__(6376);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/results/merge.js + 2 modules
var merge = __webpack_require__(1356);
// EXTERNAL MODULE: ./build/results/reporting.js + 1 modules
var reporting = __webpack_require__(8557);
// EXTERNAL MODULE: ./build/runner/signals.js
var signals = __webpack_require__(7674);
// EXTERNAL MODULE: ./build/sharding/gather.js
var gather = __webpack_require__(3246);
// EXTERNAL MODULE: ./build/select/quarantine.js
var quarantine = __webpack_require__(5509);
// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(5533);
;// CONCATENATED MODULE: ./build/sharding/quarantine.js
// Applies a merge's own `quarantine` to the results of its shards.



/** It adds to the shards' marks. An idle entry gets no warning here, since a merge cannot tell which files exist. */
async function quarantineParts(parts, options, place) {
    if (options.quarantine.length === 0)
        return;
    const { base } = (0,select_select/* namingIn */.Y)(place);
    for (const { results } of parts) {
        const tests = results.tests.filter(({ setupOnce }) => !setupOnce);
        const files = tests.map(({ id, file, label }) => {
            const name = label ? id.slice(0, -` (${label})`.length) : id;
            return { id, file, path: name, source: external_node_path_.resolve(base, name) };
        });
        await (0,quarantine.markQuarantined)(files, options);
        for (const [at, test] of tests.entries())
            test.quarantined ??= files[at]?.quarantined;
    }
}

// EXTERNAL MODULE: ./build/sharding/save-timings.js + 1 modules
var save_timings = __webpack_require__(8749);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var util_files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/console-reporter.js + 2 modules
var console_reporter = __webpack_require__(9929);
// EXTERNAL MODULE: ./build/cli/subcommand.js
var subcommand = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/merge.js
// `txtest merge`.


















async function merge_merge(options) {
    if (options.paths.length === 0)
        throw new errors/* SetupError */.w3("merge: want the shards' results files, or folders of them");
    const outputs = (0,files/* reportPaths */.Rs)(options);
    const gatherer = new gather/* Gatherer */.l();
    for (const [absolute, file] of new Map(options.paths.flatMap(jsonFiles).map((file) => [external_node_path_.resolve(file), file]))) {
        if (options.baseline && external_node_path_.resolve(options.baseline) === absolute && !options.paths.includes(file))
            continue;
        if (!outputs.some((output) => external_node_path_.relative(output, absolute) === ''))
            gatherer.add(file, file);
        // The output of an earlier merge may be replaced, but not a shard's.
        else if (new gather/* Gatherer */.l().add(file, file))
            throw new errors/* SetupError */.w3(`merge: ${file} is both an input and an output`);
    }
    const baseline = await (0,build_baseline/* loadBaseline */.o)(options.baseline, cli_terminal/* warn */.R8);
    (0,files/* prepareReports */.bE)(options);
    await quarantineParts(gatherer.parts, options, {});
    const results = await (0,build_baseline/* withComparison */.a)((0,merge/* merge */.h)(gatherer, options.legs, options['fail-on']), baseline, cli_terminal/* warn */.R8);
    const terminal = await (0,console_reporter/* consoleReporter */.P)({ verbose: false });
    for (const test of results.tests.filter(log/* isNoteworthy */.e$))
        terminal.onTestResult?.(test);
    const unpatched = results.tests.filter((test) => !test.patch && !test.quarantined && test.failures.some(({ updatable }) => updatable));
    if (options.patch && unpatched.length > 0)
        (0,cli_terminal/* warn */.R8)(`patch: it lacks ${(0,util_text/* listSome */.XT)(unpatched.map(({ id }) => id))}; only a shard that is run with --patch works one out`);
    const reporters = [
        new files/* FileReporter */.A(options, (0,repository/* projectRoot */.YQ)()),
        (0,save_timings/* timingsReporter */.B)(options['save-timings']),
        terminal,
    ];
    return (0,subcommand/* exitStatus */.$u)(await (0,reporting/* reportResults */.zO)(results, reporters, (0,signals/* watchSignals */.RQ)()));
}
function jsonFiles(given) {
    if (!(0,util_files/* statFile */.T1)(given)?.isDirectory())
        return [given];
    const names = external_node_fs_.readdirSync(given, { recursive: true, encoding: 'utf8' });
    return names
        .filter((name) => name.endsWith('.json'))
        .sort()
        .map((name) => external_node_path_.join(given, name));
}


/***/ }),

/***/ 5509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markQuarantined: () => (/* binding */ markQuarantined)
/* harmony export */ });
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9118);
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4069);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(843);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3436);




/** `tests` are all that discovery found, before a filter or a shard. Returns a warning for each entry that is idle. */
async function markQuarantined(tests, { quarantine, paths }) {
    const isExempt = await (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .compileExclusions */ .h9)(quarantine);
    const warnings = [];
    for (const entry of new Set(quarantine.filter((given) => !(0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .isExclusion */ .VB)(given)))) {
        const isNamed = await (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .compileExclusions */ .h9)([`!${entry}`]);
        const named = tests.filter(({ source }) => typeof source === 'string' && isNamed(source));
        for (const test of named)
            if (!isExempt(test.source))
                test.quarantined = true;
        // The entry may be meant for a test that this run's paths do not ask for, or that is outside its folder.
        const mayBeElsewhere = paths.length > 0 || !(0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(process.cwd(), (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(entry));
        if (named.length === 0 && !(mayBeElsewhere && (await namesFile(entry))))
            warnings.push(`quarantine: ${entry} matches no test`);
    }
    return warnings;
}
async function namesFile(entry) {
    if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_0__/* .statFile */ .T1)(entry))
        return true;
    return new _discover_js__WEBPACK_IMPORTED_MODULE_1__/* .Finder */ .v().discover([entry]).then(() => true, () => false);
}


/***/ }),

/***/ 3246:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Gatherer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _results_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8978);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4478);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4713);
// Reads the files that a merge is given: the shards' results, and their plans.




class Gatherer {
    parts = [];
    plans = [];
    problems = [];
    /** A file that cannot be used is a problem of the merged run. `label` is what messages call it. Returns whether it could. */
    add(file, label, { attempt = 1, artifactUrl } = {}) {
        try {
            const value = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8'));
            if ((0,_results_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .hasField */ .RY)(value, 'asked')) {
                this.plans.push({ ...(0,_plan_js__WEBPACK_IMPORTED_MODULE_3__.toPlan)(value), attempt });
            }
            else if (!(0,_results_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .hasField */ .RY)(value, 'durations')) {
                const results = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .toResults */ .Qw)(value);
                if (results.shards)
                    throw new Error('it is itself the result of a merge');
                this.parts.push({ results, artifactUrl });
            }
            return true;
        }
        catch (error) {
            this.problems.push(`${label} cannot be merged: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error, 'it cannot be read')}`);
            return false;
        }
    }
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
    try {
        external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
        external_node_fs_.writeFileSync(file, `${JSON.stringify(plan, null, 1)}\n`);
    }
    catch (error) {
        throw new errors/* SetupError */.w3((0,errors/* causeOf */.rl)(error, `plan: cannot write "${file}"`));
    }
}


/***/ })

};
;