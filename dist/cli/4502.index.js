"use strict";
exports.id = 4502;
exports.ids = [4502];
exports.modules = {

/***/ 5008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ textWriter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _results_output_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8645);
// What each module of writers/ exports, as `write`.


function textWriter(render) {
    return async (file, { results }) => {
        const text = render(results);
        // A pipe may keep the write waiting, and signals must still be heard meanwhile.
        if ((0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_1__/* .redirectedStream */ ._2)(file) === undefined)
            await node_fs__WEBPACK_IMPORTED_MODULE_0__.promises.writeFile(file, text);
        else
            (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_1__/* .writeOutput */ .zh)(file, text);
        return { isEmpty: text.length === 0 };
    };
}


/***/ }),

/***/ 2121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  write: () => (/* binding */ write)
});

// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/results/changes/contested.js
var contested = __webpack_require__(9510);
// EXTERNAL MODULE: ./build/results/changes/patch.js
var patch = __webpack_require__(7861);
;// CONCATENATED MODULE: ./build/report/patch.js
// The patches of a run's tests, as one file for `git apply`.


/** The result has one test for each patch. Where tests or legs want different text in a file, no patch could serve them all. */
function patchedTests({ tests }) {
    const leftOut = new Set([...(0,contested/* contestedChanges */.FB)(tests).keys(), ...(0,contested/* unjoinableChanges */.Dm)(tests)]);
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
        .map((part) => (typeof part === 'string' ? part : (0,patch/* gitPatch */.n)(inOrder(part))))
        .join('');
}
/** Tests that share a file have the same hunks for it. */
function inOrder(file) {
    const byLine = new Map(file.hunks.map((hunk) => [hunk.line, hunk]));
    return { ...file, hunks: [...byLine.values()].sort((a, b) => a.line - b.line) };
}

// EXTERNAL MODULE: ./build/report/writer.js
var writer = __webpack_require__(5008);
;// CONCATENATED MODULE: ./build/report/writers/patch.js
// The change that accepts new output, with its exact bytes.



const write = (0,writer/* textWriter */.b)((results) => (0,bytes/* toBytes */.ZJ)(joinedPatch(results)));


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

/***/ 7861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ suggestedEdits),
/* harmony export */   n: () => (/* binding */ gitPatch)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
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


/***/ })

};
;