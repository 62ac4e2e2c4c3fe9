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

/***/ 5825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   tw: () => (/* binding */ groupChanges),
/* harmony export */   wP: () => (/* binding */ countUses)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9454);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3506);
/* harmony import */ var _example_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);
/* harmony import */ var _rarity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(625);





const [MAX_NAMED, MAX_QUOTED] = [3, 40];
/** The stored id is not trusted, and may be that of a release which divided words otherwise. */
const idOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((files) => (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changeId */ .Ux)(files));
const wordsOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementsOf */ .P1);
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
        const words = new Map((0,_rarity_js__WEBPACK_IMPORTED_MODULE_3__/* .byRarity */ .b)(wordsOf(files), ([key]) => usesOf(key)).flat());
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
            example: () => (0,_example_js__WEBPACK_IMPORTED_MODULE_1__/* .exampleOf */ .Q)(draft.files, new Set(shown.keys()), usesOf),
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
    const quoted = (text) => `"${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(text.slice(0, 200).replace(/\n$/, '')), MAX_QUOTED)}"`;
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
/* harmony import */ var _rarity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(625);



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
            rows.push(`@@ ${file === first.file ? 'line ' : `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(file)}:`}${line} @@`);
        first ??= { file, line };
        rows.push(...hunk.before.slice(hunk.before.length - above).map((text) => row(' ', text)), ...changedRows(hunk, shown), ...hunk.after.slice(0, below).map((text) => row(' ', text)));
        last = { file, index, end: end + below };
    }
    if (leftOut > 0)
        rows.push(`… ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(leftOut, 'more changed line')} …`);
    return { file: files[0]?.file ?? '', line: 1, ...first, diff: rows.join('\n') };
}
function piecesOf(files, wanted, usesOf) {
    const unseen = new Set(wanted);
    const pieces = files.flatMap(({ file, hunks }) => hunks.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .readable */ .HD).flatMap((hunk, index) => {
        const all = (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changedLines */ .MA)(hunk);
        const lines = all.flatMap((line) => {
            const keys = line.replacements.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementKey */ .id).filter((key) => unseen.delete(key));
            return keys.length > 0
                ? { line, uses: keys.reduce((least, key) => Math.min(least, usesOf(key)), Infinity) }
                : [];
        });
        return (0,_rarity_js__WEBPACK_IMPORTED_MODULE_2__/* .byRarity */ .b)(lines, ({ uses }) => uses).map((same) => ({
            file,
            hunks,
            index,
            hunk,
            all,
            telling: same.map(({ line }) => line),
            uses: same[0]?.uses ?? 0,
        }));
    }));
    return (0,_rarity_js__WEBPACK_IMPORTED_MODULE_2__/* .byRarity */ .b)(pieces, ({ uses }) => uses).flat();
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

/***/ 625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ byRarity)
/* harmony export */ });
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


/***/ }),

/***/ 6858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ alignItems)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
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

/***/ 9510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   Dm: () => (/* binding */ unjoinableChanges),
/* harmony export */   FB: () => (/* binding */ contestedChanges)
/* harmony export */ });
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

/***/ 2489:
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

/***/ 5998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   P1: () => (/* binding */ replacementsOf),
/* harmony export */   Ux: () => (/* binding */ changeId),
/* harmony export */   id: () => (/* binding */ replacementKey)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5073);
/* harmony import */ var _line_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2489);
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