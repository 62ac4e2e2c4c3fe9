export const id = 7531;
export const ids = [7531,4713,3450,423];
export const modules = {

/***/ 90423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Api: () => (/* binding */ Api),
/* harmony export */   isDenial: () => (/* binding */ isDenial),
/* harmony export */   statusOf: () => (/* binding */ statusOf),
/* harmony export */   unlessGone: () => (/* binding */ unlessGone)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63506);


const WRITE_GAP_MS = 1000;
const REQUEST_MS = 20_000;
const TRIES = 3;
const DEFAULT_WAIT_MS = 60_000;
/** Rate limits do not hold a step up for longer than this in all. */
const LONGEST_WAIT_MS = 120_000;
class Api {
    token;
    interrupt;
    repo;
    client;
    lastWrite = -Infinity;
    limitedUntil = -Infinity;
    waited = 0;
    /** The limit that was given up on. GitHub may ban a client that goes on asking. */
    exhausted;
    constructor(token, interrupt) {
        this.token = token;
        this.interrupt = interrupt;
        const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
        this.repo = { owner, repo };
    }
    async octokit() {
        if (this.client)
            return this.client;
        if (!this.token)
            throw new Error('there is no token');
        this.client = (await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351))).getOctokit(this.token);
        this.client.hook.wrap('request', (request, options) => {
            // The hooks inside this one keep the object that they were given, so it is changed in place.
            const send = async () => {
                const signals = [AbortSignal.timeout(REQUEST_MS), ...(this.interrupt ? [this.interrupt] : [])];
                options.request = { ...options.request, signal: AbortSignal.any(signals) };
                const response = await request(options);
                // The client passes off a reply that broke off as an empty one, and that as a list of nothing.
                if (response.status !== 204 && typeof response.data !== 'object')
                    throw Object.assign(new Error('the reply broke off, or is not JSON'), { status: 502 });
                return response;
            };
            // txtest sends GraphQL only to read.
            return this.throttle(send, options.method !== 'GET' && !options.url.endsWith('/graphql'));
        });
        return this.client;
    }
    /** A write that got a server error may have happened, and is not repeated: annotations would double. */
    async throttle(send, isWrite) {
        const pauseUntil = (time) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(0, time - performance.now()), undefined, { signal: this.interrupt });
        for (let tries = 1;; tries++) {
            if (this.exhausted)
                throw this.exhausted;
            await pauseUntil(Math.max(this.limitedUntil, isWrite ? this.lastWrite + WRITE_GAP_MS : 0));
            try {
                return await send();
            }
            catch (error) {
                const wait = rateLimitWait(error);
                if (wait === undefined) {
                    if (isWrite || (statusOf(error) ?? 0) < 500 || tries >= TRIES)
                        throw error;
                    await pauseUntil(performance.now() + WRITE_GAP_MS);
                }
                else {
                    this.waited += Math.max(0, wait);
                    this.limitedUntil = performance.now() + wait;
                    if (this.waited > LONGEST_WAIT_MS || tries >= TRIES)
                        this.exhausted = error;
                }
            }
            finally {
                if (isWrite)
                    this.lastWrite = performance.now();
            }
        }
    }
}
/** Undefined if the refusal is not about a rate limit. */
function rateLimitWait({ status, message = '', response }) {
    if (status !== 403 && status !== 429)
        return undefined;
    const headers = response?.headers ?? {};
    const retryAfter = Number(headers['retry-after']);
    if (retryAfter >= 0)
        return retryAfter * 1000;
    const reset = Number(headers['x-ratelimit-reset']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0' && reset > 0)
        return reset - Date.now() + 1000;
    return status === 429 || /rate limit/i.test(message) ? DEFAULT_WAIT_MS : undefined;
}
function statusOf(error) {
    return error.status;
}
/** The job's token lacks the permission. 403 is also the answer for a locked conversation or a personal token. */
function isDenial(error) {
    return statusOf(error) === 403 && (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).includes('not accessible by integration');
}
/** For a deletion that another job may have made first. */
function unlessGone(error) {
    if (statusOf(error) !== 404)
        throw error;
}


/***/ }),

/***/ 37281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diffOfPull: () => (/* binding */ diffOfPull)
});

// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/results/changes/record.js + 1 modules
var record = __webpack_require__(15848);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/diff/companions.js
// Finds the tests of which a file may be the expected text, by name, so that few tests need to be read.

/** The returned function gives the files whose name, without its extension, is a part of a path. The longest come first. */
function namesakeFinder(files) {
    const byName = new Map();
    for (const file of files) {
        const { name } = external_node_path_.posix.parse(file);
        if (!byName.get(name)?.push(file))
            byName.set(name, [file]);
    }
    return (file) => [...new Set(file.split('/').flatMap(piecesOf))]
        .sort((a, b) => b.length - a.length)
        .flatMap((piece) => byName.get(piece) ?? [])
        .filter((other) => other !== file);
}
/** This is what tells a test's files of expected text apart, and stays when the test is renamed. */
function companionKey(test, file) {
    return external_node_path_.posix.basename(file).replace(external_node_path_.posix.parse(test).name, '');
}
/** A piece starts and ends where a word does. */
function piecesOf(name) {
    const marks = [...name.matchAll(/[^\p{L}\p{N}]/gu)].flatMap(({ index, 0: mark }) => [
        index,
        index + mark.length,
    ]);
    const edges = [...new Set([0, ...marks, name.length])];
    return edges.flatMap((start, at) => edges.slice(at + 1).map((end) => name.slice(start, end)));
}

// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(75179);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(63742);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./build/diff/renames.js
// Pairs tests that are gone with new ones that have most of their lines. Git would not, for an untracked file.

/** A line that more new files have than this tells none of them apart, and would make the search quadratic. */
const MAX_SHARERS = 20;
const LEAST_LIKENESS = 0.5;
/** Each file is in one pair at most, and the most alike are paired first. */
function findRenames(gone, fresh) {
    const keysOf = ({ file, lines }) => [
        `whole ${lines.join('\n')}`,
        `name ${external_node_path_.posix.basename(file)}`,
        ...new Set(lines.map((line) => `line ${line}`)),
    ];
    const byKey = new Map();
    for (const test of gone.length > 0 ? fresh : [])
        for (const key of keysOf(test))
            if (!byKey.get(key)?.push(test))
                byKey.set(key, [test]);
    const candidates = gone.flatMap((from) => {
        const votes = new Map();
        for (const sharers of keysOf(from).map((key) => byKey.get(key) ?? []))
            for (const to of sharers.length > MAX_SHARERS ? [] : sharers)
                votes.set(to, (votes.get(to) ?? 0) + 1);
        const likeliest = [...votes].sort(([, a], [, b]) => b - a).slice(0, MAX_SHARERS);
        return likeliest
            .map(([to, count]) => ({ from, to, count, likeness: likeness(from.lines, to.lines) }))
            .filter((pair) => pair.likeness >= LEAST_LIKENESS);
    });
    const taken = new Set();
    return candidates
        .sort((a, b) => b.likeness - a.likeness || b.count - a.count)
        .flatMap(({ from, to }) => {
        if (taken.has(from) || taken.has(to))
            return [];
        taken.add(from).add(to);
        return [[from, to]];
    });
}
/** This is the share of the longer list's characters that are in items of both. */
function likeness(a, b) {
    const size = (items) => [...items].reduce((sum, item) => sum + item.length + 1, 0);
    const [left, right] = [new Set(a), new Set(b)];
    const whole = Math.max(size(left), size(right));
    return whole === 0 ? 1 : size([...left].filter((item) => right.has(item))) / whole;
}

;// CONCATENATED MODULE: ./build/diff/align.js
// Finds, for each line of a test that is not expected text, what has become of it.


const [MAX_EDITS, MAX_PAIRS, align_LEAST_LIKENESS] = [4000, 250_000, 0.5];
/** A rule for each round of pairing, the surest first. */
const SAME_CHECK = [
    (a, b) => a.form === b.form && likeness(words(a.pattern), words(b.pattern)) >= align_LEAST_LIKENESS,
    (a, b) => a.subject === b.subject && a.pattern !== undefined && a.pattern === b.pattern,
    (a, b) => a.form === b.form,
    (a, b) => a.subject === b.subject,
    (a, b) => likeness(words(a.form), words(b.form)) >= align_LEAST_LIKENESS,
];
/** Expected text is left out, so that a change in it cannot be mixed up with one in the lines around it. */
function align(old, fresh) {
    const first = alignRows(old, fresh, new Set());
    // Text that only one version compares with is ordinary lines in both.
    const oneSided = first.old.flatMap(({ expected, partner }) => partner && !expected !== !partner.expected ? (expected ?? partner.expected ?? []) : []);
    return oneSided.length === 0 ? first : alignRows(old, fresh, new Set(oneSided));
}
function alignRows(before, after, plain) {
    const [old, fresh] = [rowsOf(before, plain), rowsOf(after, plain)];
    const texts = (rows) => rows.map(({ text }) => text);
    const runs = (0,array/* diffArrays */.E)(texts(old), texts(fresh), { maxEditLength: MAX_EDITS }) ?? [
        { removed: true, added: false, count: old.length },
        { removed: false, added: true, count: fresh.length },
    ];
    const gaps = [];
    let [o, n] = [0, 0];
    let gap;
    for (const { added, removed, count } of runs) {
        if (!added && !removed) {
            for (let left = count; left > 0; left--)
                join(old[o++], fresh[n++]);
            gap = undefined;
            continue;
        }
        if (!gap)
            gaps.push((gap = { line: old[o]?.line ?? before.lines.length + 1, removed: [], added: [] }));
        if (removed)
            gap.removed = gap.removed.concat(old.slice(o, (o += count)));
        else
            gap.added = gap.added.concat(fresh.slice(n, (n += count)));
    }
    pairMoved(gaps);
    gaps.forEach(pairEdited);
    return { old, gaps };
}
function rowsOf({ lines, outline }, plain) {
    const checks = new Map(outline.checks.map((check) => [check.line, check]));
    const owned = new Map(outline.expected.filter((text) => !plain.has(text)).map((text) => [text.owner, text]));
    const lengths = new Map([...owned.values()].map(({ line, count }) => [line, count]));
    const rows = [];
    for (let line = 1 + (lengths.get(1) ?? 0); line <= lines.length; line += 1 + (lengths.get(line + 1) ?? 0))
        rows.push({ line, text: lines[line - 1] ?? '', check: checks.get(line), expected: owned.get(line) });
    return rows;
}
function pairMoved(gaps) {
    const matters = ({ check, expected }) => Boolean(check ?? expected);
    const byText = new Map();
    for (const row of gaps.flatMap(({ added }) => added.filter(matters)).reverse())
        if (!byText.get(row.text.trim())?.push(row))
            byText.set(row.text.trim(), [row]);
    for (const row of gaps.flatMap(({ removed }) => removed.filter(matters)))
        join(row, byText.get(row.text.trim())?.pop());
}
function pairEdited({ removed, added }) {
    if (removed.length * added.length > MAX_PAIRS)
        return;
    for (const isSame of SAME_CHECK)
        for (const row of removed) {
            const { check, partner } = row;
            if (check && !partner)
                join(row, added.find((other) => !other.partner && other.check && isSame(check, other.check)));
        }
}
function join(old, fresh) {
    if (old && fresh)
        [old.partner, fresh.partner] = [fresh, old];
}
function words(text = '') {
    return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

// EXTERNAL MODULE: ./build/results/changes/line-words.js
var line_words = __webpack_require__(22489);
// EXTERNAL MODULE: ./build/results/changes/words.js
var changes_words = __webpack_require__(45998);
;// CONCATENATED MODULE: ./build/diff/weakening.js


const ANY_LINES = /^[\s>]*\.\.\.\s*$/;
const [WILDCARD_START, WILDCARD_END] = [/^\s*(?:\[\.\.\]|\.?\*|\.\+)/, /(?:\[\.\.\]|\*|\.\+)\s*$/];
/** An inverted check counts as weakened, because what it asked for is no longer asked for. */
function lossOfCheck(old, fresh, outlines) {
    if (fresh.conditions?.some((condition) => !old.conditions?.includes(condition)))
        return 'skipped';
    if (fresh.strictness < old.strictness || Boolean(fresh.isNegated) !== Boolean(old.isNegated))
        return 'weakened';
    const [before, after] = [old.pattern, fresh.pattern];
    if (before === undefined || after === undefined || before === after)
        return undefined;
    // What must be absent is the more easily so, the more it says.
    const isLooser = old.isNegated
        ? after.includes(before) || before === '.'
        : before.includes(after) ||
            after === '.' ||
            anchorsOf(after) < anchorsOf(before) ||
            (outlines.fresh.wildcardsIn(after, 'pattern') > 0 && isSwallowing(before, after)) ||
            outlines.fresh.wildcardsIn(after, 'pattern') > outlines.old.wildcardsIn(before, 'pattern');
    return isLooser ? 'weakened' : undefined;
}
/** This gives the lines that have gained a wildcard or lost text to one, each with its index among those that the hunk adds. */
function newWildcards(hunk, outlines) {
    return (0,changes_words/* changedLines */.MA)(hunk).flatMap(({ removed, added }) => {
        if (added === undefined) {
            // Lines that go from beside a wildcard for any lines may still be printed, unchecked.
            const beside = [hunk.before.at(-1), hunk.after[0]].find((text = '') => ANY_LINES.test(text))?.trimEnd();
            const isSwallowed = beside &&
                removed === 0 &&
                hunk.added.length === 0 &&
                outlines.fresh.wildcardsIn(beside, 'expected') > 0;
            return isSwallowed ? { at: 0, old: hunk.removed[0] ?? '', fresh: beside } : [];
        }
        const [old = '', fresh = ''] = [hunk.removed[removed ?? -1], hunk.added[added]].map((text) => text?.trimEnd());
        // A new line with a wildcard asks for more output, unless it stands for any lines.
        if (removed === undefined && !ANY_LINES.test(fresh))
            return [];
        const count = outlines.fresh.wildcardsIn(fresh, 'expected');
        const isLooser = count > outlines.old.wildcardsIn(old, 'expected') || (count > 0 && isSwallowing(old, fresh));
        return isLooser ? { at: added, old, fresh } : [];
    });
}
/** One piece of the line has gone, and a wildcard that was next to it now stands for it too. */
function isSwallowing(old, fresh) {
    const [first, ...others] = (0,line_words/* replacedWords */.M)(old, fresh);
    if (!first || first[1] !== '' || others.length > 0 || first[0].trim() === '')
        return false;
    const at = old.indexOf(first[0]);
    return WILDCARD_END.test(old.slice(0, at)) || WILDCARD_START.test(old.slice(at + first[0].length));
}
function anchorsOf(pattern) {
    return Number(/^(?:\(\?\w+\))?(?:\^|\\A)/.test(pattern)) + Number(/(?:(?<!\\)\$|\\z|\\n)$/.test(pattern));
}

;// CONCATENATED MODULE: ./build/diff/compare-test.js






const DECODER = /^un(?:quote|escape) /;
function compareTest(old, fresh) {
    const { old: rows, gaps } = align(old, fresh);
    const { file } = fresh;
    const outlines = { old: old.outline, fresh: fresh.outline };
    const [changes, losses] = [[], []];
    /** These rows need no place among the other edits. */
    const told = new Set();
    for (const row of rows) {
        const { check, expected, partner } = row;
        if (!partner)
            continue;
        if (check && partner.check) {
            const kind = lossOfCheck(check, partner.check, outlines);
            if (kind)
                losses.push({ kind, file, line: partner.line, detail: fromTo(row.text, partner.text) });
            const isNewPattern = check.form === partner.check.form && check.pattern !== partner.check.pattern;
            if (isNewPattern)
                changes.push(...hunksOf(old, { line: row.line, count: 1 }, [partner.text]));
            if (kind ?? isNewPattern)
                told.add(row).add(partner);
        }
        if (!expected || !partner.expected)
            continue;
        let shift = partner.expected.line - expected.line;
        for (const hunk of hunksOf(old, expected, linesIn(fresh, partner.expected))) {
            changes.push(hunk);
            for (const { at, ...texts } of newWildcards(hunk, outlines))
                losses.push({
                    kind: 'weakened',
                    file,
                    line: hunk.line + shift + at,
                    detail: fromTo(texts.old, texts.fresh),
                });
            shift += hunk.added.length - hunk.removed.length;
        }
    }
    // An update adds these lines with the text that needs them, so they are part of its change and of that one's id.
    if (fresh.outline.format === 'txtar' && changes.length > 0)
        for (const { line, added } of gaps)
            for (const row of added.filter(({ text }) => DECODER.test(text))) {
                changes.push(...hunksOf(old, { line, count: 0 }, [row.text]));
                told.add(row);
            }
    const skips = new Set(fresh.outline.skips);
    for (const row of gaps.flatMap(({ added }) => added).filter(({ line }) => skips.has(line))) {
        losses.push({ kind: 'skipped', file, line: row.line, detail: row.text.trim() });
        if (!row.partner && !row.expected?.count)
            told.add(row);
    }
    for (const { line, text, partner } of rows) {
        if (!partner || !skips.has(partner.line) || gaps.some(({ added }) => added.includes(partner)))
            continue;
        const isOvertaken = (row) => Boolean(row.check && row.partner && row.line < line && row.partner.line > partner.line);
        if (rows.some(isOvertaken))
            losses.push({ kind: 'skipped', file, line: partner.line, detail: text.trim() });
    }
    const idle = rows.filter(({ check, partner }) => check && partner && !partner.check);
    if (idle[0]) {
        const more = idle.length > 1 ? `, and ${(0,util_text/* plural */.LS)(idle.length - 1, 'more check')}` : '';
        const detail = `no longer run: ${idle[0].text.trim()}${more}`;
        losses.push({ kind: 'skipped', file, line: idle[0].partner?.line, detail });
    }
    const removed = removedChecks(old, rows, told).map((loss) => ({ ...loss, file }));
    return {
        changes: changes.sort((a, b) => a.line - b.line),
        losses: [...losses, ...removed],
        edits: gaps.flatMap((gap) => editOf(gap, old, fresh, told)),
    };
}
/** A check takes with it, into `told`, its further lines and the section that only it named. */
function removedChecks({ outline }, rows, told) {
    const cases = new Set(outline.cases.map(({ line }) => line));
    const named = new Set();
    const losses = rows.flatMap(({ check, partner, line, text }, at) => {
        if (!check || partner)
            return [];
        for (const part of rows.slice(at, at + check.form.trimEnd().split('\n').length))
            told.add(part);
        named.add(check.form.split(/\s+/).at(-1) ?? '');
        return [{ kind: cases.has(line) ? 'removed-test' : 'removed-check', line, detail: text.trim() }];
    });
    for (const row of rows)
        if (!row.partner && row.expected && named.has(row.expected.name))
            told.add(row);
    return losses;
}
function editOf({ line, removed, added }, old, fresh, told) {
    const rest = (rows, version) => rows
        .filter((row) => !told.has(row))
        .flatMap(({ text, expected, partner }) => [
        text,
        ...(expected && !partner?.expected ? linesIn(version, expected) : []),
    ])
        .map((text) => `${text}\n`);
    const hunk = { line, removed: rest(removed, old), added: rest(added, fresh), before: [], after: [] };
    const isSpace = [...hunk.removed, ...hunk.added].every((text) => text === '\n');
    return isSpace && [...removed, ...added].some((row) => told.has(row)) ? [] : [hunk];
}
function hunksOf({ source, outline }, { line, count }, lines) {
    const index = (0,line_index/* lineIndexOf */.c)(source);
    const splice = { start: index.start(line), end: index.start(line + count), text: (0,kit_lines/* joinLines */.cT)(lines) };
    if (source.subarray(splice.start, splice.end).equals(splice.text))
        return [];
    return (0,record/* splicedFile */.ZM)('', source, [splice], { format: outline.format }).hunks;
}
function linesIn({ lines }, { line, count }) {
    return lines.slice(line - 1, line - 1 + count);
}
function fromTo(old, fresh) {
    return old.trim() === '' || old === fresh ? fresh.trim() : `${old.trim()} → ${fresh.trim()}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/formats/detectors.js
var detectors = __webpack_require__(35696);
// EXTERNAL MODULE: ./build/select/glob.js
var glob = __webpack_require__(60843);
// EXTERNAL MODULE: ./build/select/path-list.js
var path_list = __webpack_require__(64991);
// EXTERNAL MODULE: ./build/select/preset-tests.js
var preset_tests = __webpack_require__(82102);
// EXTERNAL MODULE: ./build/select/walk.js
var walk = __webpack_require__(13436);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(14311);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(49689);
;// CONCATENATED MODULE: ./build/diff/membership.js
// Tells whether a configuration takes a file for a test. Discovery cannot, because the file or the configuration may be gone.










const LIST = dist/* fallback */.NpB(dist/* union */.KCZ([
    dist/* array */.YOg(dist/* string */.YjP()),
    dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi((one) => (one ? [one] : []))),
]), []);
const SUITE = dist/* object */.Ikc({ paths: LIST, preset: dist/* fallback */.NpB(dist/* optional */.lqM(dist/* string */.YjP()), undefined) });
const CONFIG = dist/* object */.Ikc({
    ...SUITE.entries,
    quarantine: LIST,
    suites: dist/* fallback */.NpB(dist/* record */.g1P(dist/* string */.YjP(), SUITE), {}),
});
/** `given` are flags or inputs. An old configuration may be wrong by today's rules, so only these keys are read. */
async function membershipOf(config, given) {
    const top = keysOf(config.content);
    const prefix = (0,paths/* slashed */.df)(external_node_path_.relative('', config.folder));
    const located = (entries) => entries.map((entry) => entry.replace(/^(!?)(.*)$/s, (_, not, target) => prefix === '' || external_node_path_.isAbsolute(target) ? entry : `${not}${prefix}/${target}`));
    const suites = [];
    for (const [name, { paths, preset }] of [...Object.entries(top.suites), ['', top]])
        if (paths.length > 0)
            suites.push({ name, takes: await compileSearch(located(paths), given.preset ?? preset ?? top.preset) });
    const ownSuite = (file) => suites.find(({ takes }) => takes(file))?.name;
    const isKnown = (file) => ownSuite(file) !== undefined;
    const namesPaths = !given.paths.every(glob/* isExclusion */.VB);
    const isGiven = await compileSearch(given.paths, given.preset ?? top.preset, isKnown);
    const isExcluded = await (0,path_list/* compileExclusions */.h)(given.paths);
    const isTest = namesPaths || suites.length === 0 ? isGiven : (file) => isKnown(file) && !isExcluded(file);
    const quarantine = located(top.quarantine);
    const quarantining = await (0,path_list/* compilePathList */.x)(quarantine.filter((entry) => !(0,glob/* isExclusion */.VB)(entry)));
    const isExempt = await (0,path_list/* compileExclusions */.h)(quarantine);
    return {
        suiteOf: (file) => (isTest(file) ? (ownSuite(file) ?? '') : undefined),
        isQuarantined: (file) => quarantining(file).length > 0 && !isExempt(file),
        isDefault: !namesPaths && suites.length === 0,
    };
}
function keysOf(content) {
    try {
        const text = content ? (0,encoding/* decodeIfText */.r)(content).clean.toString() : '';
        return dist/* parse */.qgA(CONFIG, (0,yaml_dist.parse)(text, { schema: 'failsafe', logLevel: 'error' }));
    }
    catch {
        return { paths: [], preset: undefined, quarantine: [], suites: {} };
    }
}
/** As in discovery, a path takes the file that it names, and in a folder that it names the files that look like tests. */
async function compileSearch(paths, preset, isKnown) {
    const included = paths.filter((given) => !(0,glob/* isExclusion */.VB)(given));
    const naming = await (0,path_list/* compilePathList */.x)(included);
    const isExcluded = await (0,path_list/* compileExclusions */.h)(paths);
    const own = included.length > 0 ? (0,preset_tests/* presetTests */.p)(preset) : undefined;
    const cwd = process.cwd();
    return (file) => {
        const entries = included.length > 0 ? naming(file).length : Number((0,walk/* isWithin */.UO)(cwd, file));
        if (entries === 0 || isExcluded(file) || own?.isSupport(file, cwd))
            return false;
        if (included.length > 0 && entries > naming(external_node_path_.dirname(file)).length)
            return true;
        const isFolderTest = included.length > 0 && /\.t[\\/]run\.t$/.test(file);
        return (0,detectors/* isScriptByName */.cP)(file) || isFolderTest || Boolean(own?.takes(file)) || Boolean(isKnown?.(file));
    };
}

// EXTERNAL MODULE: ./build/config/config-file.js
var config_file = __webpack_require__(79772);
// EXTERNAL MODULE: ./build/config/option-table.js + 1 modules
var option_table = __webpack_require__(67266);
// EXTERNAL MODULE: ./build/config/resolve.js
var resolve = __webpack_require__(22635);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/formats/detect.js
var detect = __webpack_require__(48416);
// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(20246);
// EXTERNAL MODULE: ./build/formats/jq/parse.js
var parse = __webpack_require__(2006);
// EXTERNAL MODULE: ./build/formats/whiley/parse.js
var whiley_parse = __webpack_require__(14731);
// EXTERNAL MODULE: ./build/formats/ui/comments.js
var comments = __webpack_require__(50758);
;// CONCATENATED MODULE: ./build/formats/outline/reader.js
// Lets an outline use the parsers of a run, without a test for them to report to.

/** The result has only what a parser uses. Its warnings are dropped, and its errors name their line. */
function readerOf({ path, source, lines }) {
    const ignore = () => undefined;
    const reading = {
        source,
        lines,
        task: { path, source },
        test: { signal: new AbortController().signal, warn: ignore },
        hint: ignore,
        step: ignore,
        reading: (_, read) => read(),
        syntaxError: (line, message) => new errors/* TestError */.xA('syntax', `line ${line}: ${message}`),
    };
    return reading;
}
/** This gives the numbers of the lines that match. */
function linesMatching(lines, pattern) {
    return lines.flatMap((text, at) => (pattern.test(text) ? at + 1 : []));
}
function countMatches(text, pattern) {
    return text.match(pattern)?.length ?? 0;
}

;// CONCATENATED MODULE: ./build/formats/outline/companions.js
// Outlines the formats whose expected text is in files beside the test.



/** The names of revisions and of variations come between the test's name and the extension. */
const UI_ENDING = /^(?:\.[\w-]+)*\.(?:stderr|stdout|fixed)$/;
const BASELINE_ENDING = /^(?:\([^/\\]*\))?\.(?:js|errors\.txt)$/;
const UI_SKIP = /\/\/@\s*(?:\[[^\]]*\]\s*)?(?:ignore-|only-|needs-|known-bug|should-fail)/;
/** These directives turn a comparison off. */
const UI_UNCHECKED = /\/\/@\s*(?:\[[^\]]*\]\s*)?(?:dont-(?:check|require)-|no-rustfix|require-annotations-for-level)/;
const UI_PATTERN = /^(.*\/\/@\s*(?:\[[^\]]*\]\s*)?(?:regex-)?error-(?:pattern|in-other-file):)(.*)/;
/** The files are those whose path is the `expected` option, or else the template, and then `ending`. */
function companionsAt({ path: test, options }, template, ending) {
    const { dir, name } = external_node_path_.parse(test);
    // The letter keeps a template's last slash.
    const stem = external_node_path_.resolve(dir, `${(options.expected ?? template).split('{}').join(name)}x`).slice(0, -1);
    return (file) => file !== test && file.startsWith(stem) && ending.test(file.slice(stem.length));
}
function outlinePaired(file) {
    return { isCompanion: companionsAt(file, `../solutions/{}${external_node_path_.extname(file.path)}`, /^$/) };
}
function outlineTypescript(file) {
    const tests = /^(.*[\\/]tests)[\\/]cases[\\/]/s.exec(file.path)?.[1];
    const template = tests ? `${tests}/baselines/reference/{}` : 'baselines/{}';
    return { isCompanion: companionsAt(file, template, BASELINE_ENDING) };
}
function outlineUi(file) {
    const { lines } = file;
    return {
        isCompanion: companionsAt(file, '{}', UI_ENDING),
        checks: lines.flatMap((text, at) => annotationOn(at + 1, text) ?? []),
        skips: [...linesMatching(lines, UI_SKIP), ...linesMatching(lines, UI_UNCHECKED)],
        wildcardsIn: (text, kind) => kind === 'pattern' && /^\/.*\/$/.test(text) ? countMatches(text, /[*+]/g) : 0,
    };
}
function annotationOn(line, text) {
    const mark = comments/* ANNOTATION */.YX.exec(text);
    const kind = mark && /^(?:\^+|v+|[|?])?\s*(?:[A-Z]+\b:?)?/.exec(text.slice(mark.index + mark[0].length));
    const end = mark && kind ? mark.index + mark[0].length + kind[0].length : UI_PATTERN.exec(text)?.[1]?.length;
    if (end === undefined)
        return undefined;
    const subject = /[A-Z]+(?=:?$)/.exec(text.slice(Math.max(0, end - 20), end))?.[0] ?? 'pattern';
    return { line, form: text.slice(0, end).trim(), pattern: text.slice(end).trim(), subject, strictness: 1 };
}

;// CONCATENATED MODULE: ./build/formats/outline/cases.js
// Outlines the formats whose file has an input for one command, and the text that it must give.








function wholeCheck(line, form, strictness = 1) {
    return { line, form, subject: form, strictness };
}
function outlineJq({ lines }) {
    const cases = (0,parse/* parseJqFile */.T)(lines).map((one) => ({
        ...one,
        name: `${one.program ?? ''}\n${one.input ?? ''}`,
    }));
    return {
        cases: cases.map(({ line, program = '' }) => ({ line, name: program })),
        checks: cases.map(({ line, name, directive }) => wholeCheck(line, name, directive === '%%FAIL IGNORE MSG' ? 0 : 1)),
        expected: cases.map(({ line, name, directive, expected }) => ({
            name,
            owner: line,
            line: line + (directive ? 1 : 2),
            count: expected.length,
        })),
    };
}
function outlineTxtartesting({ source }) {
    const sections = (0,archive/* parse */.qg)(source).sections.filter(({ name }) => name === 'output' || name === 'error');
    return {
        checks: sections.map(({ line, name }) => wholeCheck(line, name)),
        expected: sections.map(({ name, line, data }) => ({
            name,
            owner: line,
            line: line + 1,
            count: (0,bytes/* countNewlines */.Dn)(data),
        })),
    };
}
function outlineWhiley(file) {
    const { config, frames } = (0,whiley_parse/* parseWhileyFile */.A)(readerOf(file));
    return {
        checks: frames.map(({ line }) => wholeCheck(line, 'frame')),
        expected: frames.map(({ line, end, markers }) => ({
            name: 'frame',
            owner: line,
            line: end - markers.length,
            count: markers.length,
        })),
        skips: [...config].flatMap(([key, { line, value }]) => key.endsWith('.ignore') && value === 'true' ? line : []),
    };
}
/** The test is either the snapshot, or an input whose snapshot is beside it. */
function outlineInsta(file) {
    if (external_node_path_.extname(file.path).toLowerCase() !== '.snap')
        return { isCompanion: companionsAt(file, 'snapshots/{}.snap', /^$/) };
    const { lines } = file;
    const closing = lines[0]?.trimEnd() === '---' ? '---' : '';
    const header = lines.findIndex((text, at) => at > 0 && text.trimEnd() === closing) + 1;
    if (header === 0)
        throw new errors/* TestError */.xA('syntax', 'a snapshot starts with a header between two --- lines');
    return { expected: [{ name: 'snapshot', owner: header, line: header + 1, count: lines.length - header }] };
}

// EXTERNAL MODULE: ./build/formats/kit/lit-directives.js
var lit_directives = __webpack_require__(56628);
;// CONCATENATED MODULE: ./build/formats/outline/lit.js
// Outlines a test of either lit. Its expected text is the patterns of its check lines, which no update rewrites.


const PREFIXES = /-check-prefix(?:es)?[= ]+["']?([\w,-]+)/g;
const KINDS = String.raw `(?:-(?:NEXT|SAME|EMPTY|NOT|DAG|LABEL|COUNT-\d+))?(?:\{LITERAL\})?`;
/** These fix the place of what they match, or how often it comes. */
const PLACED = /-(?:NEXT|SAME|EMPTY|COUNT-\d+)/;
function outlineLit({ lines }) {
    const runs = (0,lit_directives/* scan */.SQ)(lines, /(?<![\w-])(RUN):/);
    const named = runs.flatMap(({ text }) => [...text.matchAll(PREFIXES)].flatMap(([, list = '']) => list.split(',')));
    const prefixes = [...new Set(['CHECK', ...named.filter(Boolean)])].join('|');
    const runLines = new Set(runs.map(({ line }) => line));
    const patterns = (0,lit_directives/* scan */.SQ)(lines, new RegExp(`(?<![\\w-])((?:${prefixes})${KINDS}):`))
        .filter(({ line }) => !runLines.has(line))
        .map(({ line, keyword, text, source }) => {
        const pattern = text.trim();
        return {
            line,
            form: source.slice(0, source.length - pattern.length).trimEnd(),
            pattern,
            subject: keyword.endsWith('-NOT') ? 'absent' : 'present',
            isNegated: keyword.endsWith('-NOT'),
            strictness: PLACED.test(keyword) ? 2 : keyword.endsWith('-DAG') ? 0 : 1,
        };
    });
    const commands = runs.map(({ line, text }) => ({
        line,
        form: text.trim(),
        subject: 'RUN',
        strictness: 1,
    }));
    const isComment = ({ line }) => /(?<![\w-])COM:/.test(lines[line - 1] ?? '');
    return {
        checks: [...commands, ...patterns.filter((check) => !isComment(check))].sort((a, b) => a.line - b.line),
        skips: linesMatching(lines, /(?:REQUIRES|UNSUPPORTED|XFAIL|ALLOW_RETRIES):|END\.\s*$/),
        wildcardsIn: (text) => countMatches(text, /\{\{.*?\}\}|\[\[[^\]]*:.*?\]\]/g),
    };
}

// EXTERNAL MODULE: ./build/script/syntax/words.js
var syntax_words = __webpack_require__(70041);
// EXTERNAL MODULE: ./build/script/vocabulary.js + 11 modules
var vocabulary = __webpack_require__(27063);
// EXTERNAL MODULE: ./build/script/commands/compare.js + 1 modules
var compare = __webpack_require__(63715);
// EXTERNAL MODULE: ./build/script/syntax/statement.js
var statement = __webpack_require__(46381);
;// CONCATENATED MODULE: ./build/formats/outline/script-lines.js
// Reads a line of script without the values of its variables, and says which files it takes for expected text.





/** This stands for the value of a variable that only a run knows. */
const UNKNOWN = '\0';
const COMPARISONS = new Set([compare/* cmp */.r2, compare/* cmpenv */.Mm, compare/* cmpjson */.XL, compare/* match */.YW]);
/** Commands of the configuration may call each other without end. */
const MAX_DEPTH = 8;
/** This gives no words for a line that has a quote left open. */
function wordsOf(source) {
    return unlessWrong(() => (0,syntax_words/* splitWords */.yM)(source, { spans: true })) ?? [];
}
/** The statement of a line such as `eventually cmp a b` is the one that it wraps, with the prefixes of both. */
function statementOf(words, lookup) {
    const outer = unlessWrong(() => (0,statement/* parseStatement */.B)(words, lookup));
    const command = outer && vocabulary/* BUILT_IN_COMMANDS */.GX.get(outer.name);
    if (!command || !('wraps' in command) || !command.wraps)
        return outer;
    const start = command.wraps(outer.args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, lookup)));
    const inner = statementOf(outer.args.slice(start), lookup);
    if (!inner)
        return outer;
    const expect = outer.expect === 'success' ? inner.expect : outer.expect;
    return { ...inner, expect, conditions: [...outer.conditions, ...inner.conditions] };
}
/** This gives the statement, or for a command of the configuration those of its lines, with their words expanded. */
function* callsOf(statement, lookup, commands, depth = 0) {
    const { name, expect } = statement;
    const args = statement.args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, lookup));
    const body = commands.get(name);
    if (!body) {
        yield { name, args, isComparison: expect === 'success' && COMPARISONS.has(vocabulary/* BUILT_IN_COMMANDS */.GX.get(name)) };
        return;
    }
    if (depth === MAX_DEPTH)
        return;
    const inner = (key) => key === '@' ? args.join(' ') : /^[1-9]\d*$/.test(key) ? (args[Number(key) - 1] ?? '') : lookup(key);
    // In its own lines, a command's name is that of the command that it replaced.
    const others = new Map([...commands].filter(([other]) => other !== name));
    for (const { source } of body.lines) {
        const words = wordsOf(source).flatMap((word) => (0,syntax_words/* bareText */.Op)(word) === '$@' ? args.map(syntax_words/* literalWord */.CK) : [word]);
        const line = statementOf(words, inner);
        if (line)
            yield* callsOf(expect === 'success' ? line : { ...line, expect }, inner, others, depth + 1);
    }
}
function unlessWrong(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof errors/* TestError */.xA)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/formats/outline/script.js
// Outlines a txtar script. Its expected text is the sections that comparisons name second.







const SKIPS = ['skip', 'stop', 'xfail'];
/** Any other check is 1, or 2 with a count, and a line after `?` or a file compared with itself is 0. */
const STRICTNESS = { cmp: 5, cmpenv: 4, cmpjson: 4, match: 3 };
/** These test the program although they have not the role of checks. Unknown words are programs or plugins. */
const TESTING = ['exec', 'wait', 'await', 'http'];
function outlineScript({ source, lines, options }) {
    const { comment, sections } = (0,archive/* parse */.qg)(source);
    const commands = new Map(options.commands);
    const variables = new Map([
        ['WORK', '/'],
        ['/', '/'],
    ]);
    const lookup = (name) => variables.get(name) ?? UNKNOWN;
    const sectionAt = sectionFinder(sections, lookup, comment.toString());
    const compared = new Set();
    const [checks, skips] = [[], []];
    let folder = '/';
    for (const [index, text] of lines.slice(0, (0,bytes/* countNewlines */.Dn)(comment)).entries()) {
        const statement = (0,syntax_words/* isBlank */.z3)(text) ? undefined : statementOf(wordsOf(text), lookup);
        if (!statement)
            continue;
        const calls = [...callsOf(statement, lookup, commands)];
        for (const { name, args, isComparison } of calls) {
            const last = args.at(-1) ?? '';
            if (name === 'cd')
                folder = external_node_path_.posix.resolve(folder, last);
            if (name === 'env')
                for (const [, key = '', value = ''] of args.map((arg) => /^(\w+)=(.*)/s.exec(arg) ?? []))
                    variables.set(key, value);
            if (isComparison)
                for (const section of sectionAt(folder, last))
                    compared.add(section);
        }
        if (calls.some(({ name }) => SKIPS.includes(name)))
            skips.push(index + 1);
        const check = checkOn(index + 1, text, statement, commands.has(statement.name));
        if (check)
            checks.push(check);
    }
    return {
        checks,
        skips,
        expected: [...compared].map(({ name, line, data }) => ({
            name,
            owner: line,
            line: line + 1,
            count: (0,bytes/* countNewlines */.Dn)(data),
        })),
        wildcardsIn: (text, kind) => kind === 'pattern'
            ? countMatches(text.replace(/\\[^dDsSwW]|\(\?[a-hj-zA-Z]*[:)]/g, ''), /[*+?|]|\[[^\]]*\w-\w[^\]]*\]|\\[dDsSwW]|\{\d*,\d*\}/g)
            : checks.some(({ strictness }) => strictness === STRICTNESS.match) || commands.size > 0
                ? countMatches(text, /\[\.\.\]|^\.\.\.$/g)
                : 0,
    };
}
/** Where the folder is not known, as after a conditional `cd`, a name stands for each section that ends in it. */
function sectionFinder(sections, lookup, script) {
    const byBase = new Map();
    for (const section of sections) {
        const file = external_node_path_.posix.resolve('/', (0,syntax_words/* expandWord */.Vo)([{ text: section.name, quoted: false }], lookup));
        const base = external_node_path_.posix.basename(file);
        if (!byBase.get(base)?.push({ file, section }))
            byBase.set(base, [{ file, section }]);
    }
    return (folder, name) => {
        const wanted = external_node_path_.posix.resolve(folder, name);
        const [start = '', end, ...more] = external_node_path_.posix.basename(wanted).split(UNKNOWN);
        // A name such as `want-$VARIANT` stands for the sections that fit it, unless a line has another use for them.
        if (end !== undefined && more.length === 0 && start + end !== '')
            return [...byBase]
                .filter(([base]) => base.startsWith(start) && base.endsWith(end) && !script.includes(base))
                .flatMap(([, named]) => named.map(({ section }) => section));
        const named = byBase.get(external_node_path_.posix.basename(wanted)) ?? [];
        const exact = named.filter(({ file }) => file === wanted);
        const ending = external_node_path_.posix.resolve('/', name.slice(name.lastIndexOf(UNKNOWN) + 1));
        const found = exact.length > 0 ? exact : named.filter(({ file }) => file.endsWith(ending));
        return found.map(({ section }) => section);
    };
}
function checkOn(line, text, statement, isProjects) {
    const { name, args, expect } = statement;
    const command = isProjects ? undefined : vocabulary/* BUILT_IN_COMMANDS */.GX.get(name);
    if (command && command.role !== 'checks' && !TESTING.includes(name) && expect !== 'failure')
        return undefined;
    const words = args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, (key) => `$${key}`));
    const at = command?.patternAt?.(args.length);
    const [start = 0, end = 0] = (at === undefined ? undefined : (0,syntax_words/* spanOf */.ee)(args[at])) ?? [];
    const pattern = at === undefined ? undefined : words[at];
    const isComparison = command !== undefined && name in STRICTNESS;
    // A pattern comes before its file, and the actual text before the expected.
    const subject = isComparison
        ? words.at(-2)
        : at === undefined
            ? [name, ...words].join(' ')
            : (words[at + 1] ?? name);
    const strictness = isComparison ? (STRICTNESS[name] ?? 0) : words[0]?.startsWith('-count=') ? 2 : 1;
    return {
        line,
        form: (text.slice(0, start) + text.slice(end)).trim(),
        pattern,
        subject: subject ?? name,
        strictness: expect === 'either' || (isComparison && words.at(-1) === words.at(-2)) ? 0 : strictness,
        isNegated: expect === 'failure',
        conditions: statement.conditions.map(({ name: condition, wanted }) => (wanted ? '' : '!') + condition),
    };
}

// EXTERNAL MODULE: ./build/formats/atr/parse.js
var atr_parse = __webpack_require__(1886);
// EXTERNAL MODULE: ./build/formats/cram/lines.js
var lines = __webpack_require__(28412);
// EXTERNAL MODULE: ./build/formats/cram/parse.js
var cram_parse = __webpack_require__(45320);
// EXTERNAL MODULE: ./build/formats/markdown/blocks.js + 1 modules
var blocks = __webpack_require__(92936);
// EXTERNAL MODULE: ./build/formats/markdown/lines.js
var markdown_lines = __webpack_require__(38961);
// EXTERNAL MODULE: ./build/formats/markdown/transcript.js + 1 modules
var transcript = __webpack_require__(4118);
;// CONCATENATED MODULE: ./build/formats/outline/transcripts.js
// Outlines the formats in which each command is followed by its output.








/** A shell that exits with this status skips the test. */
const SKIPPING = /\bexit 80\b/;
const REGEXP_WILDCARD = /[*+?]|\{\d*,\d*\}/g;
async function outlineCram(file) {
    const commands = await (0,cram_parse/* parseCram */.L)(readerOf(file), (0,cram_parse/* indentOf */._)(file.source));
    const exchanges = commands.map((command) => ({ ...command, count: command.expected.length }));
    return { ...partsOf(exchanges), skips: exitsOf(file, exchanges), wildcardsIn: cramWildcards };
}
function outlineMarkdown(file) {
    const commands = (0,blocks/* findBlocks */.y)(readerOf(file)).flatMap((block) => block.kind === 'file'
        ? []
        : (0,transcript/* readTranscript */.l)(block.lines, block.line + 1).map((command) => ({
            ...command,
            count: command.output.length + command.blanks,
            isSetup: block.kind === 'setup',
            isSkipped: command.output[0]?.trimEnd() === markdown_lines/* SKIPPED */.$O && !command.script.includes(markdown_lines/* SKIPPED */.$O),
        })));
    if (commands.length === 0 && !/<!--[^>]*skip/.test(file.source.toString('latin1')))
        throw new errors/* TestError */.xA('nothing-to-run', 'the file has no console block to run');
    return {
        ...partsOf(commands.filter(({ isSetup, isSkipped }) => !isSetup && !isSkipped)),
        skips: [
            ...exitsOf(file, commands),
            ...commands.filter(({ isSkipped }) => isSkipped).map(({ lastLine }) => lastLine + 1),
            ...linesMatching(file.lines, /<!--\s*(?:txtest:?\s*)?skip\b/i),
        ],
        wildcardsIn: (text) => cramWildcards(text) + countMatches(text, /\[\.\.\]|^[\s>]*(?:\.\.\.|\? failed)\s*$/g),
    };
}
async function outlineAtr(file) {
    const commands = await (0,atr_parse/* parseAtr */.d)(readerOf(file), new Map());
    const exchanges = commands.map(({ line, text, prefix, expected, blanks }) => ({
        line,
        lastLine: line,
        script: text,
        count: (expected.at(expected.length - 1)?.line ?? line) - line + blanks,
        strictness: prefix === '*' ? 0 : 1,
    }));
    return {
        ...partsOf(exchanges),
        skips: linesMatching(file.lines, /^<\.(?:etc|exit)\.>/),
        wildcardsIn: (text) => countMatches(text, /<\.skip\.>|<\?[A-Za-z_]+\?>/g),
    };
}
function partsOf(exchanges) {
    return {
        expected: exchanges.map(({ line, lastLine, script, count }) => ({
            name: script,
            owner: line,
            line: lastLine + 1,
            count,
        })),
        checks: exchanges.map(({ line, script, strictness = 1 }) => ({
            line,
            form: script,
            subject: script,
            strictness,
        })),
    };
}
function exitsOf({ lines }, commands) {
    return commands.flatMap(({ line, lastLine }) => linesMatching(lines.slice(line - 1, lastLine), SKIPPING).map((at) => line - 1 + at));
}
function cramWildcards(text) {
    return (0,lines/* isPattern */.Pt)(text) ? 1 + countMatches(text.replace(/\\./g, ''), REGEXP_WILDCARD) : 0;
}

;// CONCATENATED MODULE: ./build/formats/outline/index.js
// Outlines a test in any format: its cases, its checks and its expected text. Nothing runs, and nothing is written.










const OUTLINERS = {
    agreement: () => ({}),
    atr: outlineAtr,
    cram: outlineCram,
    insta: outlineInsta,
    jq: outlineJq,
    'llvm-lit': outlineLit,
    markdown: outlineMarkdown,
    paired: outlinePaired,
    'rust-lit': outlineLit,
    txtar: outlineScript,
    txtartesting: outlineTxtartesting,
    typescript: outlineTypescript,
    ui: outlineUi,
    whiley: outlineWhiley,
};
/** `file` is absolute, and `stored` its bytes in any encoding. A file that is not understood gives an `error`. */
async function outlineOf(file, stored, options) {
    const source = (0,encoding/* decodeIfText */.r)(stored).clean;
    let { format } = options;
    try {
        format ??= (0,detect/* detectFormat */.T)(file, source, options);
        const parts = await OUTLINERS[format]({ path: file, source, lines: (0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(source)), options });
        return { format, ...completed(parts) };
    }
    catch (error) {
        if (!(error instanceof errors/* TestError */.xA))
            throw error;
        return { format, error: error.message, ...completed({}) };
    }
}
function completed(parts) {
    const expected = (parts.expected ?? []).toSorted((a, b) => a.line - b.line);
    /** The line after the last expected text that starts at or before `line`. */
    const endBefore = (line) => {
        let [low, high] = [0, expected.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((expected[middle]?.line ?? 0) <= line)
                low = middle + 1;
            else
                high = middle;
        }
        const found = expected[low - 1];
        return found ? found.line + found.count : -Infinity;
    };
    return {
        checks: [],
        skips: [],
        cases: [],
        wildcardsIn: () => 0,
        isCompanion: () => false,
        ...parts,
        expected,
        isExpected: (line) => line < endBefore(line),
        mayInsertAt: (line) => line <= endBefore(line),
    };
}

;// CONCATENATED MODULE: ./build/diff/side.js
// One state of the repository, with its tests and their outlines.










/** Without any path, a file with such a name is taken for a test if its format understands it. */
const TELLING_NAME = /\.(?:t|cram|test|snap|md|markdown|ll|mlir)$/i;
/** Files are relative to the root of the repository. */
class ComparedTree {
    context;
    membership;
    stored;
    #versions = new Map();
    /** `stored` gives the bytes of a file that was read. */
    constructor(context, membership, stored) {
        this.context = context;
        this.membership = membership;
        this.stored = stored;
    }
    /** Secrets go before anything is compared, so that no piece of one can be shown. */
    text(file) {
        const bytes = this.stored(file);
        return bytes && this.context.redactor.bytes((0,encoding/* decodeIfText */.r)(bytes).clean);
    }
    isTest(file) {
        return this.membership.suiteOf(external_node_path_.join(this.context.root, file)) !== undefined;
    }
    isQuarantined(file) {
        return this.membership.isQuarantined(external_node_path_.join(this.context.root, file));
    }
    /** There is none for a file that is no test, or that was not read. */
    version(file) {
        const version = this.#versions.get(file) ?? this.#read(file);
        this.#versions.set(file, version);
        return version;
    }
    async ownerOf(file, candidates) {
        for (const test of candidates)
            if ((await this.version(test))?.outline.isCompanion(external_node_path_.join(this.context.root, file)))
                return test;
        return undefined;
    }
    async #read(file) {
        const { root, options, guesses } = this.context;
        const name = this.membership.suiteOf(external_node_path_.join(root, file));
        const isGuess = name === undefined && guesses && this.membership.isDefault && mayBeGuessed(file);
        const text = name !== undefined || isGuess ? this.text(file) : undefined;
        if (!text)
            return undefined;
        const source = text.length === 0 || text.at(-1) === bytes.LF ? text : Buffer.concat([text, Buffer.of(bytes.LF)]);
        const suite = suiteNamed(options, name);
        const own = isGuess ? {} : { ...(0,resolve/* optionsFor */.A)(options, { suite }), commands: suite?.commands };
        const outline = await outlineOf(external_node_path_.join(root, file), source, own);
        if (isGuess && (outline.error !== undefined || outline.format === 'txtar'))
            return undefined;
        return { file, source, lines: (0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(source)), outline };
    }
}
function mayBeGuessed(file) {
    return TELLING_NAME.test(file);
}
/** Only a format that gives its cases to a command has files of expected text. */
function mayHaveCompanions(options) {
    const all = [options, ...(options.project?.suites.map((suite) => suite.options) ?? [])];
    const anyHas = all.some(({ command, preset, format }) => command ?? preset ?? format);
    return (file) => anyHas && !(0,detectors/* isScriptByName */.cP)(file);
}
/** These are the files that may be the configuration, the nearest first. One that was deleted is among them. */
function configFiles(root, { project }) {
    const usual = (0,config_file/* configFolders */.kj)(process.cwd()).flatMap((folder) => option_table/* CONFIG_NAMES */.We.map((name) => external_node_path_.join(folder, name)));
    return (project?.isChosen ? [project.file] : usual).map((file) => (0,paths/* relativePath */.iZ)(root, file));
}
/** These are the archives and the plugins, an edit of which may change what any test does. */
function setupFiles(root, { project }) {
    return (project ? [project.base, ...project.suites] : [])
        .flatMap(({ setup, setupOnce, plugins }) => [...setup, ...setupOnce, ...plugins])
        .map(({ file }) => (0,paths/* relativePath */.iZ)(root, file));
}
function suiteNamed({ project }, name) {
    return project?.suites.find((suite) => suite.name === name) ?? project?.base;
}

;// CONCATENATED MODULE: ./build/diff/read-sides.js
// Decides which files a comparison needs, and reads them all at once.





async function readSides(revisions, settings) {
    const { root, files } = revisions;
    const { options, guesses } = settings;
    const differing = new Map(revisions.differing.map((entry) => [entry.file, entry]));
    const present = new Set(files);
    const configs = configFiles(root, options);
    const support = new Set([...configs, ...setupFiles(root, options)]);
    const membership = (file, content) => membershipOf({ folder: file === undefined ? process.cwd() : external_node_path_.dirname(external_node_path_.join(root, file)), content }, { paths: options.paths, preset: options.given?.('preset').at(-1) });
    const { project } = options;
    const current = await membership(project && external_node_path_.relative(root, project.file), project && external_node_fs_.readFileSync(project.file));
    const hasNewConfig = configs.some((file) => differing.has(file));
    // The old configuration is not read yet, so under a new one any file that is gone may have been a test.
    const mayBeTest = (file) => current.suiteOf(external_node_path_.join(root, file)) !== undefined ||
        (hasNewConfig && Boolean(differing.get(file)?.isDeleted)) ||
        (guesses && (current.isDefault || hasNewConfig) && mayBeGuessed(file));
    const findNamesakes = namesakeFinder([...new Set([...files, ...differing.keys()])].filter(mayHaveCompanions(options)).filter(mayBeTest));
    const wanted = new Set();
    for (const { file } of revisions.differing.filter(({ isSubmodule }) => !isSubmodule)) {
        const namesakes = findNamesakes(file);
        if (support.has(file) || namesakes.length > 0 || mayBeTest(file))
            wanted.add(file);
        for (const test of namesakes)
            wanted.add(test);
    }
    const contents = await revisions.read([...wanted].flatMap((file) => differing.get(file)?.oldId ?? []), [...wanted].filter((file) => present.has(file)));
    const freshBytes = (file) => contents.fresh.get(file);
    const oldBytes = (file) => differing.has(file) ? contents.old.get(differing.get(file)?.oldId ?? '') : freshBytes(file);
    const oldConfig = configs.find((file) => differing.has(file) ? differing.get(file)?.oldId : present.has(file));
    const earlier = oldConfig === undefined
        ? hasNewConfig && (await membership(undefined, undefined))
        : differing.has(oldConfig) && oldBytes(oldConfig) && (await membership(oldConfig, oldBytes(oldConfig)));
    const context = { ...settings, root };
    return {
        old: new ComparedTree(context, earlier || current, oldBytes),
        fresh: new ComparedTree(context, current, freshBytes),
        support,
        hasNewConfig,
        namesakesOf: findNamesakes,
    };
}

;// CONCATENATED MODULE: ./build/diff/index.js
// Compares the tests of two states of a repository. It runs nothing, and loads no plugin.





async function diffTests(revisions, settings) {
    const sides = await readSides(revisions, settings);
    const diff = {
        changes: [],
        losses: [],
        edits: [],
        added: [],
        renamed: [],
        unread: [],
        otherFiles: [],
    };
    const { pairs, gone, added, companions } = await sortFiles(revisions, sides, diff);
    const renames = findRenames(gone, added);
    const renamed = new Set(renames.flat());
    diff.renamed = renames.map(([from, to]) => ({ from: from.file, to: to.file }));
    diff.added = added.filter((test) => !renamed.has(test)).map(({ file }) => file);
    for (const { file } of gone.filter((test) => !renamed.has(test)))
        diff.losses.push({ kind: 'removed-test', file });
    for (const [old, fresh] of [...pairs, ...renames])
        addTest(diff, old, fresh, sides, companions);
    const stayed = sides.hasNewConfig ? stayingFiles(revisions).filter((file) => !sides.support.has(file)) : [];
    for (const { from, to } of [...stayed.map((file) => ({ from: file, to: file })), ...diff.renamed]) {
        if (!sides.old.isTest(from))
            continue;
        if (!sides.fresh.isTest(to) && from === to)
            diff.losses.push({ kind: 'excluded', file: to });
        else if (sides.fresh.isQuarantined(to) && !sides.old.isQuarantined(from))
            diff.losses.push({ kind: 'quarantined', file: to });
    }
    // The contents were redacted before they were compared, and this is for the names.
    return JSON.parse(JSON.stringify(diff), (key, value) => typeof value === 'string' && key !== 'kind' ? settings.redactor.text(value) : value);
}
/** What is neither a test nor expected text goes straight into `diff`. */
async function sortFiles({ differing }, sides, diff) {
    const sorted = { pairs: [], gone: [], added: [], companions: { old: new Map(), fresh: new Map() } };
    const owners = new Set();
    for (const { file, oldId, isDeleted, isSubmodule } of differing.toSorted((a, b) => a.file < b.file ? -1 : 1)) {
        const present = [...(oldId ? ['old'] : []), ...(isDeleted ? [] : ['fresh'])];
        const isRead = present.every((side) => sides[side].stored(file));
        const [before, after] = [sides.old.stored(file), sides.fresh.stored(file)];
        const namesakes = sides.namesakesOf(file);
        const owner = {
            old: await sides.old.ownerOf(file, namesakes),
            fresh: await sides.fresh.ownerOf(file, namesakes),
        };
        const [old, fresh] = [await sides.old.version(file), await sides.fresh.version(file)];
        const isOurs = owner.old ?? owner.fresh ?? old ?? fresh ?? (sides.support.has(file) || sides.fresh.isTest(file));
        if (isSubmodule || (isOurs && !isRead))
            diff.unread.push(file);
        else if (!isOurs || (before && after?.equals(before)))
            diff.otherFiles.push(file);
        else if (sides.support.has(file))
            diff.edits.push({
                test: file,
                files: [(0,record/* changedFile */.Ne)(file, sides.old.text(file), sides.fresh.text(file))],
            });
        else if (owner.old ?? owner.fresh)
            for (const side of present) {
                const test = owner[side] ?? owner.old ?? owner.fresh ?? '';
                const own = sorted.companions[side].get(test) ?? new Map();
                sorted.companions[side].set(test, own.set(companionKey(test, file), file));
                owners.add(test);
            }
        else if (old && fresh)
            sorted.pairs.push([old, fresh]);
        else if (fresh)
            sorted.added.push(fresh);
        // One that the configuration has dropped is listed as excluded.
        else if (old && (isDeleted || !sides.old.isTest(file)))
            sorted.gone.push(old);
        else
            diff.otherFiles.push(file);
    }
    const seen = new Set([...sorted.pairs.flat(), ...sorted.gone, ...sorted.added].map(({ file }) => file));
    for (const test of [...owners].filter((file) => !seen.has(file))) {
        const version = (await sides.fresh.version(test)) ?? (await sides.old.version(test));
        if (version)
            sorted.pairs.push([version, version]);
    }
    return sorted;
}
function addTest(diff, old, fresh, sides, companions) {
    const test = fresh.file;
    const inTest = (hunks) => hunks.length > 0 ? [{ file: test, kind: 'changed', hunks }] : [];
    const { changes, losses, edits } = old === fresh ? { changes: [], losses: [], edits: [] } : compareTest(old, fresh);
    const files = inTest(changes);
    // An edit with no hunk is one of what a comparison does not see: line endings, the encoding or a secret.
    const unseen = [];
    const isSame = (from, to) => Boolean(sides.old.stored(from)?.equals(sides.fresh.stored(to) ?? Buffer.of()));
    if (old !== fresh && changes.length + losses.length + edits.length === 0 && !isSame(old.file, test))
        unseen.push({ file: test, kind: 'changed', hunks: [] });
    const [before, after] = [companions.old.get(old.file), companions.fresh.get(test)];
    for (const key of new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])) {
        const [from, to] = [before?.get(key), after?.get(key)];
        if (from && to && isSame(from, to))
            continue;
        const changed = (0,record/* changedFile */.Ne)(to ?? from ?? '', from ? sides.old.text(from) : undefined, to ? sides.fresh.text(to) : undefined);
        (changed.kind === 'changed' && changed.hunks.length === 0 ? unseen : files).push(changed);
    }
    if (files.length > 0)
        diff.changes.push({ test, files });
    if (edits.length + unseen.length > 0)
        diff.edits.push({ test, files: edits.length > 0 ? inTest(edits) : unseen });
    for (const loss of losses)
        diff.losses.push(loss);
}
function stayingFiles({ files, differing }) {
    const added = new Set(differing.filter(({ oldId }) => !oldId).map(({ file }) => file));
    return files.filter((file) => !added.has(file));
}

// EXTERNAL MODULE: ./build/config/secrets/job-tokens.js
var job_tokens = __webpack_require__(86657);
// EXTERNAL MODULE: ./build/config/secrets/values.js
var values = __webpack_require__(22299);
// EXTERNAL MODULE: ./build/results/redact.js + 3 modules
var redact = __webpack_require__(20470);
;// CONCATENATED MODULE: ./build/diff/redactor.js




/** It knows the secrets of every suite and variant. A reviewer need not have them, so one that is not set is no error. */
function redactorFor(options) {
    const profiles = (options.project?.suites ?? []).flatMap((suite) => [undefined, ...suite.variants.keys()].map((variant) => (0,resolve/* optionsFor */.A)(options, { suite, variant })));
    const secrets = [options, ...profiles].flatMap((own) => (0,values/* secretValues */.VX)({ ...own, secrets: own.secrets.filter((name) => (0,values/* valueOfSecret */.vQ)(own, name) !== undefined) }));
    return new redact/* Redactor */.p([...secrets, ...(0,job_tokens/* jobTokens */.I)(options.token)]);
}

// EXTERNAL MODULE: ./build/report/groups/test-diff.js + 1 modules
var test_diff = __webpack_require__(18407);
// EXTERNAL MODULE: ./build/sharding/plan.js + 1 modules
var plan = __webpack_require__(44713);
// EXTERNAL MODULE: ./build/action/checkout.js
var checkout = __webpack_require__(23003);
// EXTERNAL MODULE: ./build/action/github/api.js
var api = __webpack_require__(90423);
// EXTERNAL MODULE: ./build/config/git.js
var git = __webpack_require__(36191);
;// CONCATENATED MODULE: ./build/diff/blobs.js
// Reads many of Git's objects with one process.


const SUBMODULE_MODE = '160000';
/** The result lacks those that the repository lacks, as a shallow or a partial clone may. */
function readBlobs(root, ids) {
    const blobs = new Map();
    if (ids.length === 0)
        return blobs;
    const { stdout } = (0,git/* runGit */.EO)(root, ['cat-file', '--batch'], `${[...new Set(ids)].join('\n')}\n`);
    for (let at = 0, end; (end = stdout.indexOf(bytes.LF, at)) >= 0;) {
        const [id = '', type, size] = stdout.toString('latin1', at, end).split(' ');
        at = end + 1;
        if (size === undefined)
            continue;
        if (type === 'blob' && at + Number(size) <= stdout.length)
            blobs.set(id, stdout.subarray(at, at + Number(size)));
        at += Number(size) + 1;
    }
    return blobs;
}

// EXTERNAL MODULE: ./build/action/event.js
var action_event = __webpack_require__(98623);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/results/stored.js
var stored = __webpack_require__(48978);
;// CONCATENATED MODULE: ./build/action/github/objects.js
// Gets Git's objects from the API, for what a shallow checkout lacks. The token needs only to read contents.



const OBJECT_ID = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\da-f]{40,64}$/));
const TREE = dist/* object */.Ikc({
    truncated: dist/* boolean */.zMY(),
    tree: dist/* array */.YOg(dist/* object */.Ikc({ path: dist/* string */.YjP(), type: dist/* string */.YjP(), sha: OBJECT_ID })),
});
const TEXTS = dist/* object */.Ikc({
    repository: dist/* record */.g1P(dist/* string */.YjP(), dist/* nullable */.mee(dist/* object */.Ikc({ text: dist/* nullish */.cl6(dist/* string */.YjP()) }))),
});
/** A job's token has 1,000 requests an hour, for all its jobs, so files come many to a query. */
const [PER_QUERY, MAX_QUERIES, MAX_SINGLE] = [100, 50, 50];
/** `known` is the checkout's tree. In a repository too large for one reply, it spares the folders that are the same. */
async function downloadTree(api, commit, known) {
    const { git } = (await api.octokit()).rest;
    const below = async (sha, prefix) => {
        const ask = async (recursive) => {
            const { data } = await git.getTree({ ...api.repo, tree_sha: sha, recursive });
            const { truncated, tree } = (0,stored/* validate */.tf)('a tree', TREE, data);
            return { truncated, tree: tree.map((entry) => ({ ...entry, path: prefix + entry.path })) };
        };
        const whole = await ask('true');
        if (!whole.truncated)
            return whole.tree;
        const top = await ask();
        if (top.truncated)
            throw new Error(`the folder /${prefix} has more files than the API lists`);
        let entries = top.tree;
        for (const folder of top.tree.filter(({ type }) => type === 'tree')) {
            const isSame = known.some((entry) => entry.sha === folder.sha && entry.path === folder.path);
            const inside = `${folder.path}/`;
            entries = entries.concat(isSame ? known.filter(({ path }) => path.startsWith(inside)) : await below(folder.sha, inside));
        }
        return entries;
    };
    return below(commit, '');
}
async function downloadMergeBase(api, base, head) {
    const { repos } = (await api.octokit()).rest;
    const { data } = await repos.compareCommitsWithBasehead({
        ...api.repo,
        basehead: `${base}...${head}`,
        per_page: 1,
    });
    const reply = dist/* object */.Ikc({ merge_base_commit: dist/* object */.Ikc({ sha: OBJECT_ID }) });
    return (0,stored/* validate */.tf)('a comparison', reply, data).merge_base_commit.sha;
}
/** The result lacks those beyond the limits on requests. Each blob is checked against its id. */
async function downloadBlobs(api, wanted) {
    const ids = [...new Set(wanted)];
    const blobs = new Map();
    const keep = (id, bytes) => {
        const hash = (0,external_node_crypto_.createHash)(id.length === 40 ? 'sha1' : 'sha256').update(`blob ${bytes.length}\0`);
        if (hash.update(bytes).digest('hex') === id)
            blobs.set(id, bytes);
    };
    for (let at = 0; at < Math.min(ids.length, PER_QUERY * MAX_QUERIES); at += PER_QUERY) {
        const some = ids.slice(at, at + PER_QUERY);
        const texts = await queryTexts(api, some).catch(() => undefined);
        if (!texts)
            break;
        for (const [index, id] of some.entries())
            keep(id, Buffer.from(texts[`b${index}`]?.text ?? ''));
    }
    // A query does not give the exact bytes of a file that is long or not UTF-8.
    for (const id of ids.filter((each) => !blobs.has(each)).slice(0, MAX_SINGLE)) {
        const { data } = await (await api.octokit()).rest.git.getBlob({ ...api.repo, file_sha: id });
        keep(id, Buffer.from((0,stored/* validate */.tf)('a file', dist/* object */.Ikc({ content: dist/* string */.YjP() }), data).content, 'base64'));
    }
    return blobs;
}
async function queryTexts(api, ids) {
    const fields = ids.map((id, index) => `b${index}: object(oid: "${id}") { ... on Blob { text } }`);
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(' ')} } }`;
    return dist/* parse */.qgA(TEXTS, await (await api.octokit()).graphql(query, api.repo)).repository;
}

;// CONCATENATED MODULE: ./build/action/pull-revisions.js
// Finds the two commits of a pull request, and compares their files. It writes nothing to the checkout.





/** It throws with a reason that can follow "because". The job may have changed the files, so commits are compared. */
async function pullRevisions(root, api) {
    const { base, tested } = await commitsOf(root, api);
    const tree = listTree(root, tested);
    if (!tree)
        throw new Error(`Git cannot list the files of the commit ${tested}`);
    const [old, fresh] = [
        filesOf(listTree(root, base) ?? (await downloadTree(api, base, tree))),
        filesOf(tree),
    ];
    const differing = [...new Set([...old.keys(), ...fresh.keys()])].flatMap((file) => {
        const [before, after] = [old.get(file), fresh.get(file)];
        const isSubmodule = before?.type === 'commit' || after?.type === 'commit';
        return before?.sha === after?.sha ? [] : [{ file, oldId: before?.sha, isDeleted: !after, isSubmodule }];
    });
    return {
        root,
        base,
        differing,
        files: [...fresh.keys()],
        async read(oldIds, files) {
            const ids = [...oldIds, ...files.flatMap((file) => fresh.get(file)?.sha ?? [])];
            const local = readBlobs(root, ids);
            const blobs = new Map([
                ...local,
                ...(await downloadBlobs(api, ids.filter((id) => !local.has(id)))),
            ]);
            const contents = files.flatMap((file) => {
                const bytes = blobs.get(fresh.get(file)?.sha ?? '');
                return bytes ? [[file, bytes]] : [];
            });
            return { old: blobs, fresh: new Map(contents) };
        },
    };
}
/** The event's base may be older than the one that GitHub merged with, so a merge is compared with its first parent. */
async function commitsOf(root, api) {
    const { headSha = '', baseSha } = (0,action_event/* eventFacts */.I)();
    for (const commit of [(0,git/* gitText */.q_)(root, 'rev-parse', '--verify', 'HEAD'), (0,checkout/* eventCommit */.ef)()]) {
        // The commit itself names its parents, which a shallow clone hides from every other command.
        const [, base, head] = /^tree \w+\nparent (\w+)\nparent (\w+)\n/.exec((0,git/* gitText */.q_)(root, 'cat-file', 'commit', commit)) ?? [];
        if (base && head === headSha)
            return { base, tested: commit };
    }
    if (!(0,git/* git */.$Y)(root, 'cat-file', '-e', `${headSha}^{commit}`))
        throw new Error('the checkout has neither the head of the pull request nor its merge');
    if (!baseSha)
        throw new Error('the event names no base commit');
    const base = (0,git/* gitText */.q_)(root, 'merge-base', baseSha, headSha) || (await downloadMergeBase(api, baseSha, headSha));
    return { base, tested: headSha };
}
/** There is no list if the checkout lacks the commit. */
function listTree(root, commit) {
    const { isDone, stdout } = (0,git/* runGit */.EO)(root, ['ls-tree', '-r', '-t', '-z', commit]);
    const entries = stdout.toString().matchAll(/\d+ (\w+) (\w+)\t([^\0]*)\0/g);
    return isDone ? [...entries].map(([, type = '', sha = '', path = '']) => ({ type, sha, path })) : undefined;
}
function filesOf(tree) {
    return new Map(tree.filter(({ type }) => type !== 'tree').map((entry) => [entry.path, entry]));
}

// EXTERNAL MODULE: ./build/action/workflow.js
var workflow = __webpack_require__(3398);
;// CONCATENATED MODULE: ./build/action/pull-diff.js










/** The tests wait for this. */
const PATIENCE_MS = 60_000;
/** The list is empty if the job does not test the pull request. It never rejects for a fault of Git or of the API. */
async function diffOfPull(inputs, interrupt) {
    const { holdsHead, root } = (0,checkout/* inspectCheckout */.dX)([]);
    if (!holdsHead)
        return [];
    const unknown = (reason) => [{ kind: 'unknown', reason }];
    if (root === undefined || root !== ((0,repository/* repositoryRoot */.Hn)(process.cwd(), (0,workflow/* workspace */.Gl)()) ?? root))
        return unknown("the working directory is not in a Git checkout of the workflow's repository");
    const redactor = redactorFor(inputs);
    const deadline = AbortSignal.timeout(PATIENCE_MS);
    try {
        const revisions = await pullRevisions(root, new api.Api(inputs.token, AbortSignal.any([interrupt, deadline])));
        const paths = inputs.paths.length === 0 && inputs.plan ? (0,plan.readPlan)(inputs.plan).paths : inputs.paths;
        const diff = await diffTests(revisions, { options: { ...inputs, paths }, redactor, guesses: false });
        return [{ kind: 'compared', base: revisions.base, report: (0,test_diff/* diffReport */.oZ)(diff) }];
    }
    catch (error) {
        const cause = deadline.aborted ? 'it took too long' : redactor.text((0,util_text/* messageOf */.bD)(error));
        if (!deadline.aborted && (0,api.statusOf)(error) === undefined)
            return unknown(cause);
        return unknown(`the checkout lacks the base, and the API did not give it (${cause}); fetch-depth: 0 on the checkout needs no API`);
    }
}


/***/ }),

/***/ 97498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   Tk: () => (/* binding */ pipeline),
/* harmony export */   W: () => (/* binding */ usedNames),
/* harmony export */   Xz: () => (/* binding */ capturedNames),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   sH: () => (/* binding */ atrExpectedLine)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
// The syntax within a line of an ATR transcript: comments, wildcards, captures, and the words of a command.

const USE = /<!([A-Za-z_]+)!>/g;
const CAPTURE = /<\?([A-Za-z_]+)\?>/g;
const WILDCARD = /<\.skip\.>|<\?([A-Za-z_]+)\?>/;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
/** A word, or else the quote or backslash that keeps the text from being one. */
const WORD = /(?:[^ \t'"\\]|'[^']*'|"(?:[^"\\]|\\.)*"|\\.)+|(['"\\])/gs;
const namesIn = (text, syntax) => text.includes('<') ? [...text.matchAll(syntax)].map(([, name = '']) => name) : [];
const usedNames = (text) => namesIn(text, USE);
const capturedNames = (text) => namesIn(text, CAPTURE);
function withoutComments(line) {
    let kept = '';
    for (let at = 0;;) {
        const start = line.indexOf('<#', at);
        const end = start < 0 ? -1 : line.indexOf('#>', start + 2);
        if (end < 0)
            return kept + line.slice(at);
        kept += line.slice(at, start);
        at = end + 2;
    }
}
/** Whether a line of output, put in the file as it is, would expect itself and nothing else. */
function isPlain(line) {
    const hasSyntax = /^[$!*] |^<\.(?:etc|exit)\.>$/.test(line) || WILDCARD.test(line);
    return !hasSyntax && usedNames(line).length === 0 && withoutComments(line) === line;
}
/** `forms` are the ways to read the line. */
function atrExpectedLine(line, text, forms, captures) {
    return {
        line,
        text,
        captures: forms.some((form) => capturedNames(form).length > 0),
        pattern: () => ({ text, syntax: /<\.skip\.>|<![A-Za-z_]+!>|<#.*?#>/g, quote: (plain) => plain }),
        matches: (actual) => forms.some((form) => match(form, actual, captures)),
    };
}
/** Each wildcard takes the shortest run, so the first place at which the next text fits is the right one. */
function match(form, actual, captures) {
    if (!form.includes('<'))
        return form === actual;
    // Texts at even indexes, and between them a capture's name or nothing.
    const parts = form.split(WILDCARD);
    const textAt = (index) => substitute(parts[index] ?? '', captures);
    if (parts.length === 1)
        return textAt(0) === actual;
    if (!actual.startsWith(textAt(0)))
        return false;
    const found = [];
    for (let index = 1, at = textAt(0).length; index < parts.length; index += 2) {
        const [name, text] = [parts[index], textAt(index + 1)];
        const start = index + 2 === parts.length ? actual.length - text.length : actual.indexOf(text, at);
        if (start < at || !actual.startsWith(text, start))
            return false;
        if (name)
            found.push([name, actual.slice(at, start)]);
        at = start + text.length;
    }
    for (const [name, value] of found)
        captures.set(name, value);
    return true;
}
function substitute(text, captures) {
    return text.replace(USE, (use, name) => captures.get(name) ?? use);
}
/** The words of each program of a pipeline. A captured value is split as if typed, but never makes a pipe. */
function pipeline(command, captures) {
    const stages = [[]];
    for (const word of rawWords(command)) {
        if (word === '|')
            stages.push([]);
        else
            stages.at(-1)?.push(word);
    }
    return stages.map((words) => {
        const [program, ...args] = rawWords(substitute(words.join(' '), captures)).map(unquote);
        if (!program)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', 'the command lacks a program');
        return [program, ...args];
    });
}
function rawWords(text) {
    return [...text.matchAll(WORD)].map(([word, stray]) => {
        if (stray)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', stray === '\\' ? 'the command ends in \\' : `the quote ${stray} is not closed`);
        return word;
    });
}
function unquote(word) {
    return word.replace(QUOTED, (_, single, double, escaped) => single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '');
}


/***/ }),

/***/ 1886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseAtr)
/* harmony export */ });
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31325);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97498);


/** The expected lines read and write `captures` as they are matched. */
async function parseAtr(harness, captures) {
    const lines = (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .textLines */ .Fy)(harness.source);
    const commands = [];
    const known = new Set();
    await (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .eachIndex */ .c3)(0, lines.length, harness.test.signal, (index) => {
        const line = index + 1;
        const source = lines.at(index) ?? '';
        const { text, bare } = formsOf(source);
        if (bare === '' && source !== '')
            return true;
        const command = commands.at(-1);
        const unknown = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .usedNames */ .W)(text).find((name) => !known.has(name));
        if (unknown)
            throw harness.syntaxError(line, `no earlier line captures ${unknown}`, `capture it from output with <?${unknown}?>`);
        if (/^[$!*] /.test(text)) {
            harness.reading(line, () => (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .pipeline */ .Tk)(text.slice(2), captures));
            const prefix = text.charAt(0);
            commands.push({
                line,
                lastLine: line,
                prefix,
                text: text.slice(2),
                count: 0,
                runs: [],
                blanks: 0,
                isOpen: false,
            });
        }
        else if (bare === '<.etc.>' || bare === '<.exit.>') {
            if (command)
                command.isOpen = true;
            if (bare === '<.exit.>')
                return false;
        }
        else if (command && !command.isOpen) {
            const names = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .capturedNames */ .Xz)(text);
            if (names.length > 1 && new Set(names).size < names.length)
                throw harness.syntaxError(line, 'the line captures one name twice');
            for (const name of names)
                known.add(name);
            const offset = line - command.count;
            if (command.runs.at(-1)?.offset !== offset)
                command.runs.push({ from: command.count, offset });
            command.count++;
            command.blanks = text === '' ? command.blanks + 1 : 0;
        }
        else if (text !== '') {
            throw harness.syntaxError(line, command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command', 'a comment is written <# so #>');
        }
        return true;
    });
    return commands.map(({ count, runs, ...command }) => ({
        ...command,
        expected: (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .lineList */ .XA)(count - command.blanks, (at) => {
            const line = at + (runs.findLast(({ from }) => from <= at)?.offset ?? 0);
            const source = lines.at(line - 1) ?? '';
            const { text, bare } = formsOf(source);
            return (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .atrExpectedLine */ .sH)(line, source, text === bare ? [text] : [text, bare], captures);
        }),
    }));
}
function formsOf(source) {
    const text = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .fx)(source);
    // The spaces before a comment at the end need not be output.
    return { text, bare: text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text };
}


/***/ }),

/***/ 2006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseJqFile),
/* harmony export */   s: () => (/* binding */ strictJson)
/* harmony export */ });
// Reads a jq test file into its cases, and its values into strict JSON.
const SEPARATOR = /^[ \t]*(?:#|\r?$)/;
/** jq 1.8 indents the excerpt below a message. In 1.6 the next case may follow the message at once. */
const EXCERPT = /^ {4}/;
function parseJqFile(source) {
    // A file with mixed line endings still has its CRs, and no case can need one.
    const lines = source.map((line) => line.replace(/\r$/, ''));
    const cases = [];
    let at = 0;
    const takeWhile = (fits) => {
        const from = at;
        while (at < lines.length && fits(lines[at] ?? '', at - from))
            at++;
        return lines.slice(from, at);
    };
    const skipSeparators = () => takeWhile((text) => SEPARATOR.test(text));
    for (skipSeparators(); at < lines.length; skipSeparators()) {
        const line = at + 1;
        const first = lines[at++] ?? '';
        if (first.startsWith('%%FAIL')) {
            skipSeparators();
            const program = lines[at++];
            cases.push({
                firstLine: line,
                line: program === undefined ? line : at,
                program,
                directive: first,
                expected: takeWhile((text, index) => !SEPARATOR.test(text) && (index === 0 || EXCERPT.test(text))),
            });
        }
        else {
            const input = lines[at++];
            cases.push({
                firstLine: line,
                line,
                program: first,
                input,
                expected: takeWhile((text) => !SEPARATOR.test(text)),
            });
        }
    }
    return cases;
}
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/g;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** One value in jq's looser syntax, as JSON with the numbers that jq would print. Undefined if it is not that. */
function strictJson(text) {
    const json = text.replace(/^\ufeff/, '').replace(TOKEN, (token) => {
        if (token.startsWith('"'))
            return token.replace(/[^ -\uffff]/g, (raw) => JSON.stringify(raw).slice(1, -1));
        if (/^[+-]?nan$/i.test(token))
            return 'null';
        const spelt = token.replace(/(?<=^[+-]?)inf(?:inity)?$/i, '9e999');
        if (!NUMBER.test(spelt))
            return token;
        return String(Math.max(-Number.MAX_VALUE, Math.min(Number(spelt), Number.MAX_VALUE)));
    });
    try {
        JSON.parse(json);
        return json;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 31325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ LineWriter),
/* harmony export */   Fy: () => (/* binding */ textLines),
/* harmony export */   Ie: () => (/* binding */ textBetween),
/* harmony export */   XA: () => (/* binding */ lineList),
/* harmony export */   c3: () => (/* binding */ eachIndex),
/* harmony export */   jE: () => (/* binding */ outputLines),
/* harmony export */   su: () => (/* binding */ concatLists)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55892);
// Lines that are read or written one at a time, since millions of strings would cost many times their text.


function lineList(length, make) {
    return { length, at: (index) => (index < length ? make(index) : undefined) };
}
function concatLists(first, ...others) {
    return others.reduce((head, tail) => lineList(head.length + tail.length, (at) => at < head.length ? head.at(at) : tail.at(at - head.length)), first);
}
/** The lines of a text, without their newlines. */
function textLines(bytes) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes), (start, end) => textBetween(bytes, start, bytes[end - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? end - 1 : end));
}
/** The lines of output, which end at LF, CRLF or CR. `read` gets the offsets of one, with its line ending. */
function outputLines(bytes, read) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes, bytes.includes(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR) ? endAtCrOrLf : undefined), read);
}
function textBetween(bytes, start, end) {
    // A native call costs more than a few ASCII characters do.
    let text = '';
    for (let at = start; at < end; at++) {
        const byte = bytes[at] ?? 0;
        if (byte > 0x7f || end - start > 12)
            return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(start, end));
        text += String.fromCharCode(byte);
    }
    return text;
}
function listOf(bytes, index, read) {
    // A line is often asked for several times in a row, and it may be huge.
    let [lastAt, last] = [-1, ''];
    return lineList(bytes.length && index.count(), (at) => {
        if (at !== lastAt)
            last = read(index.start(at + 1), index.start(at + 2));
        lastAt = at;
        return last;
    });
}
function endAtCrOrLf(bytes, offset) {
    for (let at = offset; at < bytes.length; at++) {
        if (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF || (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR && bytes[at + 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF))
            return at + 1;
    }
    return bytes.length;
}
/** Collects lines as bytes, up to a limit. */
class LineWriter {
    limit;
    #bytes = Buffer.allocUnsafe(1024);
    #size = 0;
    constructor(limit) {
        this.limit = limit;
    }
    get size() {
        return this.#size;
    }
    get bytes() {
        return this.#bytes.subarray(0, this.#size);
    }
    /** False if the line was cut at the limit. */
    add(line, indent = '') {
        return this.#write(indent) && this.#write(line) && this.#write('\n');
    }
    #write(whole) {
        const room = this.limit - this.#size;
        const text = whole.slice(0, room);
        // Room that is never written takes no memory, so large steps are cheaper than many copies.
        const needed = this.#size + 3 * text.length;
        if (needed > this.#bytes.length) {
            const larger = Buffer.allocUnsafe(Math.max(needed + 3, Math.min(32 * needed, this.limit + 1024)));
            this.#bytes.copy(larger, 0, 0, this.#size);
            this.#bytes = larger;
        }
        if (text.length === 1 && text < '\x80')
            this.#bytes[this.#size++] = text.charCodeAt(0);
        else if (!text.isWellFormed())
            this.#size += (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text).copy(this.#bytes, this.#size);
        else if (text !== '')
            this.#size += this.#bytes.write(text, this.#size);
        this.#size = Math.min(this.#size, this.limit);
        return whole.length <= room;
    }
}
/** Calls `visit` with each index from `from` up to `to`, or until it gives false. Returns where it stopped. */
async function eachIndex(from, to, signal, visit) {
    for (let index = from; index < to; index++) {
        const result = visit(index);
        if ((result instanceof Promise ? await result : result) === false)
            return index;
        // Other tests, time-outs and signals get their turn. A look at the clock costs more than a plain line does.
        if (result instanceof Promise || index % 256 === 255) {
            await (0,_util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .yieldIfDue */ .H)();
            signal.throwIfAborted();
        }
    }
    return to;
}


/***/ }),

/***/ 75179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ trimStart),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   cT: () => (/* binding */ joinLines),
/* harmony export */   s8: () => (/* binding */ trimEnd),
/* harmony export */   yK: () => (/* binding */ addNewline)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Text as lines.

/** A final newline ends the last line, and starts no other. */
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function joinLines(lines) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(lines.length === 0 ? '' : `${lines.join('\n')}\n`);
}
function hasText(text) {
    return (typeof text === 'string' ? text.trim() : trimEnd(text)).length > 0;
}
/** White space is decoded this many bytes at a time, so that trimming never reads the whole of a large text. */
const TRIM_STEP = 1024;
/** As the method of strings. */
function trimStart(bytes) {
    for (let start = 0;;) {
        const text = bytes.toString('utf8', start, start + TRIM_STEP);
        const space = Buffer.byteLength(text.slice(0, text.length - text.trimStart().length));
        if (space === 0)
            return bytes.subarray(start);
        start += space;
    }
}
function trimEnd(bytes) {
    for (let end = bytes.length;;) {
        const text = bytes.toString('utf8', Math.max(0, end - TRIM_STEP), end);
        const space = Buffer.byteLength(text.slice(text.trimEnd().length));
        if (space === 0)
            return bytes.subarray(0, end);
        end -= space;
    }
}
function addNewline(bytes) {
    return Buffer.concat([bytes, Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)]);
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(bytes, '\r\n', '\n');
}


/***/ }),

/***/ 56628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ MISTYPED),
/* harmony export */   J8: () => (/* binding */ warnOfMistyped),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   cV: () => (/* binding */ warnOfUnstarted),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34478);
// What the two lits share: directives on the lines of a source file, and the ways in which those test nothing.


/** In a comment, with a space or a semicolon where the colon belongs. */
const MISTYPED = /^\s*[/#;*%!-]+\s*(RUN|CHECK(?:-[A-Z]+)?)(?:[ \t]+:|;)/;
/** bash's words. An undefined `%name` is a job to it. */
const NEVER_STARTED = /^(?:bash|.*\.script): (?:eval: )?(?:line \d+: )?([^:\n]+: (?:command not found|no job control|No such file or directory|Permission denied))$/m;
/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
function scan(lines, marker) {
    return lines.flatMap((text, index) => {
        const found = marker.exec(text);
        if (!found?.[1])
            return [];
        const rest = text.slice(found.index + found[0].length);
        return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
    });
}
function noRunLine() {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('nothing-to-run', 'the file has no RUN line');
}
/** lit and FileCheck take these for prose. */
function warnOfMistyped({ test }, lines) {
    for (const { line, keyword } of scan(lines, MISTYPED))
        test.warn({
            code: 'never-runs',
            message: `this line is ignored, because no colon comes directly after ${keyword}`,
        }, line);
}
/** For a RUN line whose failure `!`, a pipe, a later command or XFAIL may have hidden. */
function warnOfUnstarted({ test }, line, stderr, unknown = '%name') {
    const [, complaint] = NEVER_STARTED.exec((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(stderr)) ?? [];
    if (!complaint)
        return;
    const cause = complaint === 'fg: no job control' ? `no substitution replaced its ${unknown}` : complaint;
    test.warn({ code: 'cannot-start', message: `a program on this line never started: ${cause}` }, line);
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    const reason = `expected failure: line ${line} ${what}`;
    harness.test.markXfailed(reason);
    return harness.test.skip(reason);
}


/***/ }),

/***/ 50758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ MISTYPED),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   YX: () => (/* binding */ ANNOTATION),
/* harmony export */   sS: () => (/* binding */ parseComments),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
// Another language's comment marker may come first.
const DIRECTIVE = /^[\s#;%-]*\/\/@(.*)/s;
const ANNOTATION = /\/\/(?:\[([\w\-, ]{0,200})\])?~/;
const AFTER_MARK = /^(\^+|v+|[|?])?\s*(ERROR|WARNING|WARN|NOTE|HELP|SUGGESTION)\b:?(.*)/is;
const MISTYPED = /\/\/ +~[\^v|?]* *(?:ERROR|WARN|NOTE|HELP)/;
function parseComments(harness) {
    const directives = [];
    const annotations = [];
    for (const [index, text] of harness.lines.entries()) {
        const line = index + 1;
        const mark = ANNOTATION.exec(text);
        const rest = mark ? text.slice(mark.index + mark[0].length) : '';
        // A directive's value may contain the mark, as in a rule that removes it.
        const isAnnotated = mark && (!DIRECTIVE.test(text) || AFTER_MARK.test(rest));
        const directive = DIRECTIVE.exec(isAnnotated ? text.slice(0, mark.index) : text)?.[1]?.trim();
        if (directive !== undefined) {
            const [, only, name, value = ''] = /^(?:\[([^\]]*)\]\s*)?([\w.-]+)(?:[: ](.*))?$/s.exec(directive) ?? [];
            if (!name)
                throw harness.syntaxError(line, 'a directive is //@ name, or //@ name: value');
            directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
        }
        if (isAnnotated) {
            const annotation = parseAnnotation(harness, line, rest, annotations.at(-1));
            annotations.push({ ...annotation, revisions: namesIn(mark[1]) });
        }
        else if (MISTYPED.test(text)) {
            harness.test.warn({ code: 'never-runs', message: 'this annotation is ignored, because a space comes between // and ~' }, line);
        }
    }
    const revisions = [];
    for (const { line, name, value } of directives) {
        if (name !== 'revisions')
            continue;
        if (!/^[\w\s-]+$/.test(value))
            throw harness.syntaxError(line, 'revisions needs names, with spaces between');
        revisions.push(...value.split(/\s+/));
    }
    for (const comment of [...directives, ...annotations]) {
        const unknown = comment.revisions?.find((name) => !revisions.includes(name));
        if (unknown !== undefined)
            throw harness.syntaxError(comment.line, `there is no revision [${unknown}]`);
    }
    return { revisions: [...new Set(revisions)], directives, annotations };
}
function parseAnnotation(harness, line, rest, previous) {
    const [, arrow = '', kind, text = ''] = AFTER_MARK.exec(rest) ?? [];
    if (!kind)
        throw harness.syntaxError(line, 'an annotation needs a kind: ERROR, WARN, NOTE, HELP or SUGGESTION');
    if (arrow === '|' && !previous)
        throw harness.syntaxError(line, 'no annotation comes before this //~|');
    const pointed = line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
    const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointed;
    if (target !== undefined && (target < 1 || target > harness.lines.length))
        throw harness.syntaxError(line, 'the annotation points outside the file');
    return { line, target, kind: kindOf(kind.toLowerCase()), text: text.trim() };
}
/** A level that is not known counts as an error, so that it cannot go unnoticed. */
function kindOf(level) {
    if (level.startsWith('warn'))
        return 'warning';
    if (level === 'info' || level === 'remark')
        return 'note';
    return ['note', 'help', 'suggestion'].includes(level) ? level : 'error';
}
function namesIn(list) {
    return list?.split(',').map((name) => name.trim());
}


/***/ }),

/***/ 14731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseWhileyFile),
/* harmony export */   d: () => (/* binding */ formatPlace)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63506);
/* harmony import */ var _kit_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75179);
// Reads a Whiley test file into its configuration and its frames, each with the files as they then stand.


function parseWhileyFile(harness) {
    const lines = harness.lines.map((text, at) => ({ line: at + 1, text }));
    const { before, groups } = splitAt(lines, /^===/);
    const config = new Map();
    for (const entry of before.filter(({ text }) => (0,_kit_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .hasText */ .I3)(text))) {
        const [, key, bare, quoted] = /^([^=\s]+)\s*=\s*(?:(-?\d+|true|false)|"(.*)")$/.exec(entry.text.trim()) ?? [];
        if (!key)
            throw harness.syntaxError(entry.line, 'expected === or key=value, where the value is an integer, true, false or "text"');
        config.set(key, { ...entry, value: bare ?? quoted ?? '' });
    }
    // A last line of === only closes the frame before it.
    if (groups.at(-1)?.body.length === 0)
        groups.pop();
    const files = new Map();
    const frames = groups.map(({ head, body }) => {
        const rule = body.findIndex(({ text }) => text.startsWith('---'));
        const { before: stray, groups: actions } = splitAt(rule < 0 ? body : body.slice(0, rule), /^(?:>>>|<<<)/);
        if (stray[0])
            throw harness.syntaxError(stray[0].line, 'expected >>>, <<< or --- at the start of a frame');
        for (const action of actions)
            apply(harness, files, action);
        const markers = rule < 0 ? [] : body.slice(rule + 1).map((line) => parseMarker(harness, line));
        return { ...head, files: new Map(files), markers, hasRule: rule >= 0, end: head.line + body.length + 1 };
    });
    return { config, frames };
}
function formatPlace({ file, row, from, to }) {
    return `${file} ${row},${from}${to === from ? '' : `:${to}`}`;
}
function splitAt(lines, opener) {
    const before = [];
    const groups = [];
    for (const line of lines) {
        if (opener.test(line.text))
            groups.push({ head: line, body: [] });
        else
            (groups.at(-1)?.body ?? before).push(line);
    }
    return { before, groups };
}
function apply(harness, files, { head, body }) {
    const [, kind, name, first, last = first] = /^(>>>|<<<) (\S+)(?: (\d+)(?::(\d+))?)?$/.exec(head.text.trimEnd()) ?? [];
    if (!name || (kind === '<<<' && first))
        throw harness.syntaxError(head.line, 'expected >>> FILE, >>> FILE M:N or <<< FILE');
    if (name.split(/[/\\]/).some((part) => ['', '.', '..'].includes(part)))
        throw harness.syntaxError(head.line, `${name} is not a plain relative path`);
    if (kind === '>>>' && !first) {
        files.set(name, body);
        return;
    }
    const old = files.get(name);
    if (!old)
        throw harness.syntaxError(head.line, `there is no file ${name} to ${first ? 'patch' : 'delete'}`);
    if (!first) {
        const stray = body.find(({ text }) => (0,_kit_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .hasText */ .I3)(text));
        if (stray)
            throw harness.syntaxError(stray.line, 'a deletion takes no text');
        files.delete(name);
        return;
    }
    // Whiley's harness takes lines that are to be deleted past the end from the end, and its tests rely on that.
    const overshoot = body.length === 0 ? Math.max(0, Number(last) - old.length - 1) : 0;
    const [from, to] = [Number(first) - overshoot, Number(last) - overshoot];
    if (from < 1 || to < from || to > old.length + 1)
        throw harness.syntaxError(head.line, `the range ${first}:${last ?? ''} does not fit ${name}, which has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(old.length, 'line')}`);
    files.set(name, [...old.slice(0, from - 1), ...body, ...old.slice(to - 1)]);
}
function parseMarker(harness, line) {
    const [, code, file, row, from, to = from] = /^[A-Za-z](\d+) (\S+) (\d+),(-?\d+)(?::(-?\d+))?$/.exec(line.text.trimEnd()) ?? [];
    if (!file)
        throw harness.syntaxError(line.line, 'expected a marker, such as E400 main.whiley 2,12:15');
    return {
        ...line,
        code: Number(code),
        place: { file, row: Number(row), from: Number(from), to: Number(to) },
    };
}


/***/ }),

/***/ 55995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ WildcardKeeper)
/* harmony export */ });
// Rewrites an expected line for new output without losing its wildcards, which stand for what differs in every run.
const WORDS = /\p{L}+|\p{N}+|\s+|[^]/gu;
const IS_WORD = /[\p{L}\p{N}]/u;
/** These keep the work for one line of output small, however much has changed. */
const [MAX_LINE, MAX_WAITING, MAX_TRIES] = [1000, 20, 200];
/**
 * Any number of new words is rather written out than an old one lost, which would let a wildcard swallow them. A word
 * is rather replaced than dropped.
 */
const COST = { insert: 1, replace: 2 * MAX_LINE, remove: 3 * MAX_LINE };
/** A time, a version, an id or a path has one of these. */
const VARIES = /[\p{N}/\\]/u;
/** It is given a run of expected lines that no longer match, and the lines of output that take their place. */
class WildcardKeeper {
    #waiting = [];
    #tries = 0;
    clear() {
        if (this.#waiting.length > 0)
            this.#waiting = [];
    }
    add(pattern) {
        if (!pattern || pattern.text.length > MAX_LINE || this.#waiting.length === MAX_WAITING)
            return;
        const tokens = tokensOf(pattern);
        if (tokens.some(({ plain }) => !plain))
            this.#waiting.push({ pattern, tokens });
        this.#tries = 0;
    }
    /** This gives the expected line for `line`, if that is one of the waiting lines with a few words changed. */
    respell(line) {
        if (this.#waiting.length === 0 || line.length > MAX_LINE || this.#tries++ >= MAX_TRIES)
            return undefined;
        const words = line.match(WORDS) ?? [];
        const [best] = this.#waiting
            .flatMap(({ pattern, tokens }, at) => {
            const fitted = fit(tokens, words, pattern);
            return fitted ? { ...fitted, at } : [];
        })
            .sort((a, b) => a.cost - b.cost);
        if (best)
            this.#waiting.splice(0, best.at + 1);
        return best?.text;
    }
}
function tokensOf({ text, syntax }) {
    const tokens = [];
    const addPlain = (plain) => {
        for (const word of plain.match(WORDS) ?? [])
            tokens.push({ written: word, plain: word });
    };
    let at = 0;
    for (const { 0: written, 1: plain, index } of text.matchAll(syntax)) {
        addPlain(text.slice(at, index));
        const last = tokens.at(-1);
        if (plain === undefined && last && last.plain === undefined)
            last.written += written;
        else
            tokens.push({ written, plain });
        at = index + written.length;
    }
    addPlain(text.slice(at));
    return tokens;
}
/** The fewest edits to the plain tokens, with each wildcard taking any words. Undefined for a different line altogether. */
function fit(tokens, words, pattern) {
    const width = words.length + 1;
    const costs = new Uint32Array((tokens.length + 1) * width);
    const cost = (t, w) => costs[t * width + w] ?? 0;
    /** The ways on from a place, the preferred first: how many tokens and words each takes, and its price. */
    const moves = (t, w) => {
        const [token, word] = [tokens[t], words[w]];
        if (!token)
            return word === undefined ? [] : [[0, 1, COST.insert]];
        if (token.plain === undefined)
            return word === undefined
                ? [[1, 0, 0]]
                : [
                    [0, 1, 0],
                    [1, 0, 0],
                ];
        if (token.plain === '')
            return [[1, 0, 0]];
        if (word === undefined)
            return [[1, 0, COST.remove]];
        const isAlike = IS_WORD.test(token.plain) === IS_WORD.test(word);
        const replace = token.plain === word ? 0 : isAlike ? COST.replace : COST.remove + COST.insert;
        return [
            [1, 1, replace],
            [0, 1, COST.insert],
            [1, 0, COST.remove],
        ];
    };
    for (let t = tokens.length; t >= 0; t--)
        for (let w = words.length - (t === tokens.length ? 1 : 0); w >= 0; w--)
            costs[t * width + w] = Math.min(...moves(t, w).map(([dt, dw, price]) => price + cost(t + dt, w + dw)));
    let [text, swallowed, kept] = ['', '', 0];
    for (let [t, w] = [0, 0]; t < tokens.length || w < words.length;) {
        const [dt = 1, dw = 1] = moves(t, w).find(([a, b, price]) => price + cost(t + a, w + b) === cost(t, w)) ?? [];
        const [token, word = ''] = [tokens[t], words[w]];
        if (token && !token.plain) {
            if (dt)
                text += token.written;
            swallowed += dt ? ' ' : word;
        }
        else if (dt && dw && token?.plain === word) {
            text += token.written;
            if (IS_WORD.test(word))
                kept++;
        }
        else if (dw) {
            const quoted = pattern.quote(word);
            if (quoted === undefined)
                return undefined;
            text += quoted;
        }
        [t, w] = [t + dt, w + dw];
    }
    const wordCount = tokens.filter(({ plain = '' }) => IS_WORD.test(plain)).length;
    const total = cost(0, 0);
    // With no word in common, only what the wildcards take can show that it is the same line, and not a new message.
    const isSameLine = kept > 0 ? 2 * kept >= wordCount : total <= COST.replace && seemsToVary(swallowed);
    // With no edit at all, it is the wildcard itself that does not match.
    return isSameLine && total > 0 ? { text: text + (pattern.suffix ?? ''), cost: total } : undefined;
}
function seemsToVary(text) {
    const pieces = text.trim().split(/\s+/);
    return 2 * pieces.filter((piece) => VARIES.test(piece)).length >= pieces.length;
}


/***/ }),

/***/ 15848:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ne: () => (/* binding */ changedFile),
  ZM: () => (/* binding */ splicedFile)
});

// UNUSED EXPORTS: CONTEXT, fileDigest

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(63742);
// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(69454);
// EXTERNAL MODULE: ./build/results/changes/align.js
var align = __webpack_require__(6858);
;// CONCATENATED MODULE: ./build/results/changes/margins.js
// Finds what a format puts before each line of expected text, which is no part of that text.


const PROMPT = /^([ \t>]*)\$\s/;
const MARKER = /^-- (.+) --\r?\n$/;
const MAX_READ = 300;
/** In a transcript, output has the indent of the `$` above it. In a script, a quoted section has `>`. */
function marginRule(format, source) {
    if (format === 'cram' || format === 'markdown')
        return (line) => PROMPT.exec(line)?.[1];
    if (format !== 'txtar')
        return undefined;
    return (line) => {
        const name = MARKER.exec(line)?.[1]?.trim();
        return name === undefined ? undefined : quotedNames(source).has(name) ? '>' : '';
    };
}
function marginBefore(source, offset, rule) {
    for (let end = offset; end > 0;) {
        const start = (0,util_bytes/* lineStart */.PT)(source, end - 1);
        const margin = rule(source.toString('utf8', start, Math.min(end, start + MAX_READ)));
        if (margin !== undefined)
            return margin;
        end = start;
    }
    return undefined;
}
const quotedNames = (0,once_per/* oncePer */.P)((source) => {
    const lines = source.toString().match(/(?<=^[ \t]*unquote ).*/gm) ?? [];
    return new Set(lines.flatMap((line) => line.replaceAll('$WORK/', '').trim().split(/\s+/)));
});

;// CONCATENATED MODULE: ./build/results/changes/record.js
// Works out the hunks by which one content of a file becomes another.






const CONTEXT = 3;
/** Beyond this the texts are too different to be worth aligning. */
const MAX_EDITS = 1000;
/** A checkout on Windows may have other line endings, and the same digest. */
const fileDigest = (0,once_per/* oncePer */.P)((content) => (0,external_node_crypto_.createHash)('sha256')
    .update((0,util_bytes/* replaceBytes */.kS)(content, '\r\n', '\n'))
    .digest('hex')
    .slice(0, 32));
/** `file` is the name to record, and undefined stands for no file. */
function changedFile(file, before, after, settings = {}) {
    const old = before ?? util_bytes/* EMPTY */.wg;
    return {
        ...splicedFile(file, old, [{ start: 0, end: old.length, text: after ?? util_bytes/* EMPTY */.wg }], settings),
        kind: before && after ? 'changed' : after ? 'new' : 'deleted',
        digest: before && fileDigest(before),
    };
}
/** This takes time for the splices alone, which are in order, however large the rest of the file is. */
function splicedFile(file, old, splices, { format } = {}) {
    const rule = marginRule(format, old);
    const hunks = splices.flatMap((splice) => hunksOf(old, narrowed(old, splice), rule));
    return { file, kind: 'changed', digest: fileDigest(old), hunks };
}
/** Without the lines at either end that stay the same. */
function narrowed(old, { start, end, text }) {
    const most = Math.min(end - start, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[start + head] === text[head])
        head++;
    head = (0,util_bytes/* lineStart */.PT)(text, head);
    while (tail < most - head && old[end - tail - 1] === text[text.length - tail - 1])
        tail++;
    const startsLine = (bytes, at, first) => at === first || bytes[at - 1] === util_bytes.LF;
    while (tail > 0 &&
        !(startsLine(old, end - tail, start + head) && startsLine(text, text.length - tail, head)))
        tail--;
    return { start: start + head, end: end - tail, text: text.subarray(head, text.length - tail) };
}
function hunksOf(old, { start, end, text }, rule) {
    let [from, to] = [start, end];
    for (let count = 0; count < CONTEXT; count++)
        [from, to] = [from && (0,util_bytes/* lineStart */.PT)(old, from - 1), (0,util_bytes/* lineEnd */.kd)(old, to)];
    const lines = (0,util_bytes/* splitLines */.uz)(old.subarray(from, to));
    const first = (0,util_bytes/* countNewlines */.Dn)(old, from, start);
    const oldLines = lines.slice(first, lines.length - (0,util_bytes/* splitLines */.uz)(old.subarray(end, to)).length);
    const firstLine = (0,line_index/* lineAt */.m)(old, from);
    let margin = rule && marginBefore(old, start, rule);
    let searched = 0;
    return replacements(oldLines, (0,util_bytes/* splitLines */.uz)(text)).map(({ at, count, added }) => {
        for (; rule && searched < at; searched++)
            margin = rule(oldLines[searched] ?? '') ?? margin;
        const place = first + at;
        const removed = lines.slice(place, place + count);
        const isUnended = removed.at(-1)?.endsWith('\n') === false;
        return {
            line: firstLine + place,
            removed,
            added,
            before: lines.slice(Math.max(0, place - CONTEXT), place),
            after: lines.slice(place + count, place + count + CONTEXT),
            margin: isUnended ? margin : margin || undefined,
            encoding: ENCODINGS[old.toString('hex', 0, 2)],
        };
    });
}
const ENCODINGS = { fffe: 'utf-16le', feff: 'utf-16be' };
function replacements(oldLines, newLines) {
    if (oldLines.length + newLines.length === 0)
        return [];
    const mayAlign = Math.abs(oldLines.length - newLines.length) <= MAX_EDITS;
    const runs = mayAlign ? (0,align/* alignItems */.m)(oldLines, newLines, MAX_EDITS) : undefined;
    if (!runs)
        return [{ at: 0, count: oldLines.length, added: newLines }];
    const found = [];
    let [at, taken] = [0, 0];
    for (const { added, removed, count } of runs) {
        if (added || removed) {
            let last = found.at(-1);
            if (!last || last.at + last.count !== at)
                found.push((last = { at, count: 0, added: [] }));
            if (added)
                for (const line of newLines.slice(taken, taken + count))
                    last.added.push(line);
            else
                last.count += count;
        }
        if (!added)
            at += count;
        if (!removed)
            taken += count;
    }
    return found;
}


/***/ }),

/***/ 48978:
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
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54484);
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

/***/ 44713:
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
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./build/results/digest.js
var digest = __webpack_require__(15073);
// EXTERNAL MODULE: ./build/results/output-file.js + 1 modules
var output_file = __webpack_require__(84760);
// EXTERNAL MODULE: ./build/results/stored.js
var stored = __webpack_require__(48978);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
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
var sharding_timings = __webpack_require__(63450);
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

/***/ 63450:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTimings: () => (/* binding */ readTimings),
/* harmony export */   updateTimings: () => (/* binding */ updateTimings),
/* harmony export */   weigh: () => (/* binding */ weigh)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77934);
/* harmony import */ var _results_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11356);
/* harmony import */ var _results_output_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84760);
/* harmony import */ var _results_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48978);
/* harmony import */ var _results_types_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54484);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25852);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34478);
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
