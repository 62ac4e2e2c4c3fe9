"use strict";
exports.id = 5509;
exports.ids = [5509];
exports.modules = {

/***/ 182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Se: () => (/* binding */ comparisonHeadline),
/* harmony export */   Vq: () => (/* binding */ Priorities),
/* harmony export */   Ze: () => (/* binding */ differenceLines)
/* harmony export */ });
/* unused harmony export baselineDifferences */
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5852);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3506);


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
        return (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isExcused */ .Ix)(test) ? 'quarantined' : (this.#ofId.get(test.id) ?? 'unknown');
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

/***/ 6618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ acceptWords),
/* harmony export */   O: () => (/* binding */ acceptCommand)
/* harmony export */ });
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9454);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2867);


const MAX_NAMED = 3;
/** This gives the words after the program's name, without the flags of the run, or undefined if none would work. */
function acceptWords(group, results) {
    if (group.kind !== 'change' || group.objection)
        return undefined;
    const files = [...new Set(group.members.map(_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .pathArgument */ .dO))];
    const paths = files.length <= MAX_NAMED ? files : pathsOfRun(results);
    return ['--accept', group.id, ...(paths.length < files.length ? paths : files)];
}
/** A shell's glob may have given thousands, so they are worked out once. */
const pathsOfRun = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_1__/* .oncePer */ .P)(({ scope, shards }) => {
    const scopes = shards?.map((shard) => shard.scope) ?? [scope];
    // If one shard had no paths, it had all the tests.
    const paths = scopes.every((each) => each?.paths.length) ? scopes.flatMap((each) => each?.paths ?? []) : [];
    return [...new Set(paths)].map((path) => path.replace(/^-/, './-'));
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

/***/ 5825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ idOf),
/* harmony export */   t: () => (/* binding */ groupChanges)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9454);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3506);
/* harmony import */ var _example_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);




const [MAX_NAMED, MAX_QUOTED] = [3, 40];
/** The stored id is not trusted, and may be that of a release which divided words otherwise. */
const idOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((files) => (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changeId */ .Ux)(files));
/** This is pure, and linear in the size of the changes. Groups of one size keep the order of their first members. */
function groupChanges(items, filesOf) {
    const byId = new Map();
    for (const item of items) {
        const files = filesOf(item);
        const id = idOf(files);
        if (!byId.get(id)?.members.push(item))
            byId.set(id, { id, members: [item], files, words: (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementsOf */ .P1)(files) });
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
            example: () => (0,_example_js__WEBPACK_IMPORTED_MODULE_1__/* .exampleOf */ .Q)(draft.files, new Set(shown.keys())),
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
    const quoted = (text) => `"${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(text.slice(0, 200).replace(/\n$/, '')), MAX_QUOTED)}"`;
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

/***/ 6862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ exampleOf)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3506);


const [MAX_ROWS, MAX_COLUMNS, CONTEXT] = [40, 200, 2];
/** `wanted` has the keys of the replacements to show. */
function exampleOf(files, wanted) {
    const unseen = new Set(wanted);
    const rows = [];
    let first;
    let leftOut = 0;
    for (const { file, hunks } of files) {
        /** The line of the old file after the last that is shown. */
        let reached = 0;
        for (const [index, hunk] of hunks.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .readable */ .HD).entries()) {
            const all = (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changedLines */ .MA)(hunk);
            const telling = all.filter(({ replacements }) => replacements.filter((each) => unseen.delete((0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementKey */ .id)(each))).length > 0);
            const shown = telling.slice(0, Math.max(0, Math.floor((MAX_ROWS - rows.length) / 2)));
            leftOut += telling.length - shown.length;
            if (shown.length === 0)
                continue;
            const line = hunk.line + (shown[0]?.removed ?? 0);
            // Context is of the old file, so it stops short of another hunk's lines.
            const [previous, next] = [hunks[index - 1], hunks[index + 1]];
            const free = Math.max(reached, previous ? previous.line + previous.removed.length : 0);
            const end = hunk.line + hunk.removed.length;
            const above = shown[0] === all[0] ? Math.min(CONTEXT, hunk.before.length, hunk.line - free) : 0;
            const below = shown.at(-1) === all.at(-1) ? Math.min(CONTEXT, (next?.line ?? Infinity) - end) : 0;
            if (first && line - above !== reached)
                rows.push(`@@ ${file === first.file ? 'line ' : `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(file)}:`}${line} @@`);
            first ??= { file, line };
            rows.push(...hunk.before.slice(hunk.before.length - above).map((text) => row(' ', text)), ...changedRows(hunk, shown), ...hunk.after.slice(0, below).map((text) => row(' ', text)));
            reached = end + below;
        }
    }
    if (leftOut > 0)
        rows.push(`… ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(leftOut, 'more changed line')} …`);
    return { file: files[0]?.file ?? '', line: 1, ...first, diff: rows.join('\n') };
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
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(sign + (start > 0 ? '…' : '') + (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(shown), MAX_COLUMNS);
}


/***/ }),

/***/ 9604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ groupKey),
/* harmony export */   Ok: () => (/* binding */ shownFailure),
/* harmony export */   Wr: () => (/* binding */ groupResults),
/* harmony export */   nz: () => (/* binding */ groupsHeadline),
/* harmony export */   tq: () => (/* binding */ groupNotes)
/* harmony export */ });
/* harmony import */ var _results_changes_contested_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9510);
/* harmony import */ var _results_same_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6228);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9454);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3506);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(182);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2867);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5825);
// The groups with which every report leads: each distinct change and each distinct other failure, once.







/**
 * What has failed comes first: new failures before known and quarantined ones, and among those the rarest first,
 * because that is where a regression is. Then come the changes that the run has written.
 */
const groupResults = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((results) => {
    const priorities = new _comparison_js__WEBPACK_IMPORTED_MODULE_3__/* .Priorities */ .Vq(results);
    const failed = priorities.sort(results.tests.filter(({ status }) => status === 'failed'));
    const contested = (0,_results_changes_contested_js__WEBPACK_IMPORTED_MODULE_4__/* .contestedChanges */ .F)(results.tests);
    const changes = (tests) => (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .groupChanges */ .t)(tests.filter(hasChange), ({ change }) => change?.files ?? []);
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
        ...changes([...contested.keys()]).map((group) => {
            const rival = contested.get(group.members[0]);
            const wish = rival.status === 'passed' ? 'passes with the text as it is' : 'wants other text there';
            return { kind: 'change', ...group, objection: `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .localPlace */ .N$)(rival)} ${wish}` };
        }),
        ...changes(failed.filter((test) => !contested.has(test))).map((group) => ({
            kind: 'change',
            ...group,
        })),
    ];
    groups.sort((a, b) => priorities.rank(a.members[0]) - priorities.rank(b.members[0]) || a.members.length - b.members.length);
    const written = changes(results.tests.filter(({ updated }) => updated));
    return [...groups, ...written.map((group) => ({ kind: 'written', ...group }))];
});
/** This is the failure of the group's first test that its example is about. A transcript may have several. */
function shownFailure(group) {
    const { failures } = group.members[0];
    if (group.kind === 'failure' || failures.length < 2)
        return failures[0];
    // A hunk's line has the format's margin, which a failure's diff lacks.
    const changed = (diff) => diff.match(/^[-+].*/gm)?.map((row) => row.replace(/^(.)[\s>]*/, '$1')) ?? [];
    const [wanted = ''] = changed(group.example().diff);
    const hasIt = ({ evidence = [] }) => evidence.some(({ kind, text }) => kind === 'diff' && changed(text).includes(wanted));
    return failures.find(hasIt) ?? failures[0];
}
/** Failed tests with the same key are in one group, so a reporter can tell a repeat before the run has ended. */
function groupKey(test) {
    return test.change ? (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .T)(test.change.files) : (0,_results_same_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .failureKey */ .W)(test);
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
    const { includes, objection, members } = group;
    const partial = members.filter(({ change }) => change?.partial).length;
    const subject = (count) => members.length === 1 ? 'The test' : count === members.length ? 'These tests' : `${count} of these tests`;
    return [
        ...includes.map(({ id, title }) => `It also has change ${id}: ${title}.`),
        ...(objection ? [`It cannot be accepted, because ${objection}.`] : []),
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

/***/ 9510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ partOf),
/* harmony export */   F: () => (/* binding */ contestedChanges)
/* harmony export */ });
/** This is the part of its file that a test owns. Its variants and legs have the same part. */
function partOf({ file, caseDigest, label = '' }) {
    return caseDigest === undefined ? file : `${file}\0${/line \d+$/.exec(label)?.[0] ?? caseDigest}`;
}
/** The result says, for each such test, which test is against its change. */
function contestedChanges(tests) {
    const changed = tests.filter(({ status, change, patch }) => status === 'failed' && (change ?? patch));
    const contested = new Map();
    if (changed.length === 0)
        return contested;
    const passing = new Map();
    for (const test of tests.filter(({ status }) => status === 'passed'))
        if (!passing.get(partOf(test))?.push(test))
            passing.set(partOf(test), [test]);
    /** By part, the first test that wants each text there. */
    const wanted = new Map();
    const wishes = new Map(changed.map((test) => [test, wishesOf(test)]));
    for (const [test, own] of wishes)
        for (const [part, text] of own)
            wanted.set(part, (wanted.get(part) ?? new Map()).set(text, test));
    for (const [test, own] of wishes) {
        // Two suites of one leg may compare a test with different files.
        const rival = passing.get(partOf(test))?.find(({ leg }) => leg !== test.leg || own.has(partOf(test)));
        if (rival)
            contested.set(test, rival);
        for (const [part, text] of own) {
            const [first, second] = wanted.get(part) ?? [];
            const other = first?.[0] === text ? second : first;
            if (other)
                contested.set(test, other[1]);
        }
    }
    return contested;
}
/** By part, the text that the test wants there. The results of early releases have only a patch. */
function wishesOf(test) {
    const { change, patch = '', patchedFiles = [] } = test;
    const partFor = (file) => (file === test.file ? partOf(test) : file);
    if (!change)
        return new Map([test.file, ...patchedFiles].map((file) => [partFor(file), patch]));
    return new Map(change.files.map(({ file, kind, hunks }) => [
        partFor(file),
        JSON.stringify([
            kind,
            hunks.map(({ line, removed, added }) => [line, removed.length, added]),
        ]).replaceAll('\\r\\n"', '\\n"'),
    ]));
}


/***/ }),

/***/ 5998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   P1: () => (/* binding */ replacementsOf),
/* harmony export */   Ux: () => (/* binding */ changeId),
/* harmony export */   id: () => (/* binding */ replacementKey)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1318);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5073);
// What a change is, whatever surrounds it: the words that it replaces. Its id is the digest of those.



/** Few enough to type, and too many for anyone to find other output with the same id. */
const ID_LENGTH = 12;
/** A word has the space before it. The last match is the space at the end of the line. */
const WORD = /(\s*)([\p{L}\p{M}\p{N}_]+|\S|$)/gu;
const [MAX_EDITS, MAX_PAIRS, MAX_LINE] = [100, 2500, 20_000];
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
        const words = replacedWords(old[r] ?? '', fresh[a] ?? '');
        const ending = (line = '') => /\r?\n$/.exec(line)?.[0].replace('\r', 'CR').replace('\n', 'LF') ?? 'nothing';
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
function replacedWords(oldLine, newLine) {
    if (oldLine.length + newLine.length > MAX_LINE)
        return [[oldLine, newLine]];
    const [old, fresh] = [split(oldLine), split(newLine)];
    const comparator = (a, b) => a.text === b.text;
    const runs = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .diffArrays */ .E)(old, fresh, { comparator, maxEditLength: MAX_EDITS });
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
function split(line) {
    const words = [...line.matchAll(WORD)].map(([, space = '', text = '']) => ({ space, text }));
    return words.slice(0, words.findIndex(({ text }) => text === '') + 1);
}
/** Both lists end in a word that has stayed, whose space may have changed. */
function between(old, fresh) {
    if (old.length === fresh.length)
        return old.flatMap((word, at) => ['space', 'text'].flatMap((part) => {
            const other = fresh[at]?.[part] ?? '';
            return word[part] === other ? [] : [[word[part], other]];
        }));
    const inner = (words) => words
        .slice(0, -1)
        .map(({ space, text }, at) => (at === 0 ? text : space + text))
        .join('');
    const edges = (words) => [words[0]?.space ?? '', words.at(-1)?.space ?? ''];
    const [oldEdges, newEdges] = [edges(old), edges(fresh)];
    const spaces = oldEdges
        .map((space, side) => [space, newEdges[side] ?? ''])
        .filter(([a, b]) => a !== b);
    // Words that come or go have the line's old space on one side, and on the other one space or none.
    const own = spaces.length === 1 ? spaces[0]?.[old.length === 1 ? 1 : 0] : undefined;
    if ((old.length === 1 || fresh.length === 1) && (own === '' || own === ' '))
        spaces.length = 0;
    return [[inner(old), inner(fresh)], ...spaces];
}


/***/ }),

/***/ 5749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ contextOf)
/* harmony export */ });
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


/***/ }),

/***/ 6228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ failureKey)
/* harmony export */ });
/* harmony import */ var _failure_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5749);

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
    const { boxes: more } = (0,_failure_context_js__WEBPACK_IMPORTED_MODULE_0__/* .contextOf */ .V)(test, failure);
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


/***/ })

};
;