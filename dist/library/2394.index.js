export const id = 2394;
export const ids = [2394,5073];
export const modules = {

/***/ 2394:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OUTCOMES: () => (/* binding */ OUTCOMES),
/* harmony export */   executionMs: () => (/* binding */ executionMs),
/* harmony export */   readBaseline: () => (/* binding */ readBaseline),
/* harmony export */   readHistory: () => (/* binding */ readHistory),
/* harmony export */   withRun: () => (/* binding */ withRun)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7934);
/* harmony import */ var _results_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7372);
/* harmony import */ var _results_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8978);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5852);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4478);
/* harmony import */ var _legs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1961);
/* harmony import */ var _pairs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(859);
// How each test fared in the latest runs. Whatever is wrong with a history costs the comparison, and nothing else.









/** One letter for each run keeps the file small. */
const OUTCOMES = { passed: 'p', failed: 'f', skipped: 's', flaky: 'k' };
const RUNS = 20;
const DURATIONS = 5;
const testHistory = valibot__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    /** The oldest first. Empty if the test exists and has never run. */
    outcomes: valibot__WEBPACK_IMPORTED_MODULE_7__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_7__/* .regex */ .yGV(/^[pfsk]*$/)),
    /** Of its latest passes. */
    ms: valibot__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .MILLISECONDS */ .R5),
    caseDigest: valibot__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    /** A setup-once is in a run only while it has something to report, so it is never added or removed. */
    setupOnce: valibot__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY()),
});
const stored = valibot__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    version: valibot__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz(1),
    /** What reports call it. */
    title: valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    /** The number of the CI run that was recorded last, which a re-run keeps. */
    run: valibot__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lqM(_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .COUNT */ .i2),
    legs: valibot__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), scope: _results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .SCOPE */ .hx, tests: valibot__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(testHistory) })),
});
/** Throws with what is wrong, worded to follow a file's name. */
function readHistory(file) {
    return (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .validate */ .tf)('a history', stored, (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8')));
}
/** The history of the one run in a results file. Warns rather than fail. */
async function readBaseline(file, warn) {
    const title = node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file);
    try {
        const results = (0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .toResults */ .Qw)((0,_results_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8')));
        if (results.tests.length === 0)
            throw new Error('it has no tests');
        return await withRun(undefined, results, { title });
    }
    catch (error) {
        warn(`baseline: nothing is compared with ${title}, because ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error, 'it cannot be read')}`);
        return undefined;
    }
}
/** A test that the run was not asked for keeps its history, and one that is gone loses it. */
async function withRun(earlier, results, { title, run }) {
    const isRerun = run !== undefined && run === earlier?.run;
    const legs = [];
    for (const { name, scope, tests } of (0,_legs_js__WEBPACK_IMPORTED_MODULE_5__/* .legsOf */ .x)(results)) {
        const known = earlier?.legs.find((leg) => leg.name === name)?.tests ?? [];
        const asked = await (0,_legs_js__WEBPACK_IMPORTED_MODULE_5__/* .inScope */ .S)(known.map(({ id }) => id), scope);
        const pairs = (0,_pairs_js__WEBPACK_IMPORTED_MODULE_6__/* .pairTests */ .Ym)(tests, known, ({ id }) => asked.has(id));
        const ran = tests.map((test) => {
            const { outcomes = '', ms = [] } = pairs.get(test) ?? {};
            const { caseDigest, setupOnce } = test;
            return withOutcome({ id: (0,_results_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .idWithinLeg */ .Z)(test), outcomes, ms, caseDigest, setupOnce }, test, isRerun);
        });
        const paired = new Set(pairs.values());
        const rest = known.filter((test) => !paired.has(test) && !asked.has(test.id) && !test.setupOnce);
        legs.push({ name, scope, tests: [...ran, ...rest] });
    }
    // A run with a problem may have lost a leg, rather than dropped it.
    const lost = results.problems.length > 0 ? (earlier?.legs ?? []) : [];
    return {
        version: 1,
        title,
        run,
        legs: [...legs, ...lost.filter((old) => !legs.some(({ name }) => name === old.name))],
    };
}
/** A re-run tests the same commit, so it replaces its run's outcome, and a pass after a failure shows flakiness. */
function withOutcome(before, test, isRerun) {
    if (test.status === 'not-run')
        return before;
    const replaced = isRerun ? before.outcomes.at(-1) : undefined;
    const isFlaky = test.flaky ?? (test.status === 'passed' && (replaced === OUTCOMES.failed || replaced === OUTCOMES.flaky));
    const kept = replaced ? before.outcomes.slice(0, -1) : before.outcomes;
    return {
        ...before,
        outcomes: (kept + OUTCOMES[isFlaky ? 'flaky' : test.status]).slice(-RUNS),
        ms: (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_8__/* .isPlainPass */ .CZ)(test) ? [...before.ms, executionMs(test)].slice(-DURATIONS) : before.ms,
    };
}
/** So that runs with and without `repeat` can be compared. */
function executionMs({ durationMs, repetitions = 1 }) {
    return Math.round(durationMs / repetitions);
}


/***/ }),

/***/ 1961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ inScope),
/* harmony export */   x: () => (/* binding */ legsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1454);
/* harmony import */ var _util_cancel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4431);
/* harmony import */ var _pairs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(859);
// Divides results into legs, and tells which tests each leg was asked to run.





/** A run that is no merge is one leg. */
function legsOf({ name = '', scope, shard, shards, tests }) {
    const parts = shards ?? [{ leg: name, count: shard?.count ?? 1, scope }];
    return [...new Set(parts.map(({ leg = '' }) => leg))].map((leg) => {
        const own = parts.filter((part) => (part.leg ?? '') === leg);
        const known = own.flatMap((part) => part.scope ?? []);
        // Early releases stored no scope, and a shard that could not start has none either.
        const isWhole = own.every(({ count }) => count === own.length) && [0, own.length].includes(known.length);
        const ofLeg = tests.filter((test) => (test.leg ?? leg) === leg);
        const [first = { paths: [] }] = known;
        return {
            name: leg,
            scope: isWhole && ofLeg.length > 0 && !first.failedOnly ? first : undefined,
            tests: ofLeg,
        };
    });
}
/** Those of `ids` that a run with this scope takes if they exist. */
async function inScope(ids, scope) {
    if (!scope || ids.length === 0)
        return new Set();
    const included = scope.paths.filter((given) => !given.startsWith('!'));
    const isIncluded = included.length > 0 ? matcherOf(included) : () => true;
    const isExcluded = matcherOf(scope.paths.flatMap((given) => (given.startsWith('!') ? given.slice(1) : [])));
    const taken = new Set();
    for (const id of ids.filter((other) => isIncluded(other) && !isExcluded(other)))
        if (scope.filter === undefined ||
            (await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .findMatches */ .Np)(scope.filter, Buffer.from(id), 'any', _util_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .NEVER_ABORTED */ .ds)).count > 0)
            taken.add(id);
    return taken;
}
/** A path stands for a file, or for a folder and all that is in it. */
function matcherOf(paths) {
    const literal = new Set(paths);
    const globs = paths
        .filter((given) => picomatch__WEBPACK_IMPORTED_MODULE_4__.scan(given).isGlob)
        .map((glob) => picomatch__WEBPACK_IMPORTED_MODULE_4__(glob, { dot: true }));
    const isNamed = (file) => {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file);
        return (literal.has(file) || globs.some((matches) => matches(file)) || (folder !== file && isNamed(folder)));
    };
    return (id) => isNamed(id) || isNamed((0,_pairs_js__WEBPACK_IMPORTED_MODULE_3__/* .splitId */ .QO)(id).file);
}


/***/ }),

/***/ 859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   QO: () => (/* binding */ splitId),
/* harmony export */   Ym: () => (/* binding */ pairTests)
/* harmony export */ });
/* harmony import */ var _results_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7372);
// Finds each test's history. That is nearly always under its id, but an id has a line or a label that may change.

/**
 * A case's id has its line, which changes with any edit above it. So a case goes by its text, and an edited one by its
 * line or else its order. That is a guess unless `mayBeEdited`: the other may only be missing from this run.
 */
function pairTests(tests, known, mayBeEdited) {
    const pairs = new Map();
    const unpaired = new Set(known);
    const pairBy = (keyOf, isFree) => {
        const candidates = inLineOrder([...unpaired].filter((before) => isFree?.(before) ?? true));
        // Reversed, because `shift` moves the rest of a long list.
        const waiting = groupBy(candidates.reverse(), keyOf);
        const rest = tests.filter((test) => !pairs.has(test)).map((test) => ({ id: (0,_results_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .idWithinLeg */ .Z)(test), test }));
        for (const { id, test } of inLineOrder(rest)) {
            const key = keyOf({ id, caseDigest: test.caseDigest });
            const before = key === undefined ? undefined : waiting.get(key)?.pop();
            if (before && unpaired.delete(before))
                pairs.set(test, before);
        }
    };
    pairBy(({ id, caseDigest }) => caseDigest && id + caseDigest);
    pairBy(({ id, caseDigest }) => caseDigest && id.replace(LINE, '') + caseDigest);
    pairBy(({ id }) => id);
    pairBy(({ id }) => (LINE.test(id) ? id.replace(LINE, '') : undefined), mayBeEdited);
    return pairs;
}
const LINE = /(?<=[( ]line )\d+(?=\)$)/;
function inLineOrder(tests) {
    return tests
        .map((test) => ({ test, line: Number(LINE.exec(test.id)?.[0] ?? 0) }))
        .sort((a, b) => a.line - b.line)
        .map(({ test }) => test);
}
/** An id is a file, and then perhaps labels. */
function splitId(id) {
    const [, file = id, labels] = /^(.*) \(([^()]*)\)$/s.exec(id) ?? [];
    return { file, labels: labels?.split(', ') ?? [] };
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (key !== undefined && !groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 5073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digest: () => (/* binding */ digest)
/* harmony export */ });
/* unused harmony export digestOfIds */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
// Short fingerprints, by which CI jobs that never meet can tell that they mean the same thing.

function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}
/** The same for the same tests, in any order. */
function digestOfIds(ids) {
    return digest([...ids].sort());
}


/***/ }),

/***/ 7372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ idWithinLeg)
});

// UNUSED EXPORTS: merge

// EXTERNAL MODULE: ./build/results/digest.js
var digest = __webpack_require__(5073);
;// CONCATENATED MODULE: ./build/results/leg.js
// Proves that the shards of one leg ran each of its tests exactly once.



/** The shards of one `name`, which together must have run every test exactly once. */
class leg_Leg {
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
            this.addProblem(`the plans differ: ${listSome(described)}`);
        }
        if (twice.length > 0)
            this.addProblem(`${plural(twice.length, 'test')} ran twice: ${listSome(twice)}`);
        const [model] = started;
        if (model && splits.size === 1)
            this.checkComplete(model, plans.find(({ id }) => id === model.results.shard?.plan));
    }
    /** Returns the ids that came more than once. Of those, a failure is the one kept. */
    collectTests() {
        const twice = new Set();
        for (const shard of this.shards) {
            // The merge finds these again, once for all the shards.
            const repeated = failOnProblems(shard.results);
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
            const labels = listSome(missing.map((index) => `${index}/${count}`));
            const subject = missing.length > 1 ? `shards ${labels} are` : `shard ${labels} is`;
            const unreported = results.shard
                ? `, so ${plural(results.shard.suiteSize - this.tests.size, 'test')} did not run`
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
            this.addProblem(`${plural(dropped.length, 'test')} never ran: ${listSome(dropped)}`);
        else if (missing.length === 0 && results.shard && digestOfIds(ran) !== results.shard.suite) {
            const short = results.shard.suiteSize - ran.length;
            this.addProblem(short > 0
                ? `${plural(short, 'test')} never ran`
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
        : `${plural(shard.suiteSize, 'test')} (${shard.suite}) in ${plural(count, 'shard')}`;
}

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
        tests: tests.sort(byId),
    };
    const failingOn = (reason) => merged.filter((leg) => failOn.includes(reason) || leg.shards.some(({ results }) => results.failOn?.includes(reason)));
    const skipped = allSkippedLegs(whole).filter((name) => failingOn('all-skipped').some((leg) => merged.length === 1 || leg.name === name));
    const strictLegs = new Set(failingOn('flaky').map(({ name }) => (merged.length > 1 ? name : undefined)));
    const further = [
        ...leftOutProblems(leftOutOf(failingOn('left-out'))),
        ...skipped.map(allSkippedProblem),
        ...flakyProblems(whole.tests.filter(({ leg }) => strictLegs.has(leg))),
    ];
    return { ...whole, problems: [...problems, ...further] };
}
function leftOutOf(legs) {
    return distinctLeftOut(legs.flatMap(({ shards }) => shards.flatMap(({ results }) => results.leftOut ?? [])));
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

/***/ 8978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ toResults),
/* harmony export */   R5: () => (/* binding */ MILLISECONDS),
/* harmony export */   hx: () => (/* binding */ SCOPE),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   tf: () => (/* binding */ validate)
/* harmony export */ });
/* unused harmony export hasField */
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


/***/ })

};
