export const id = 779;
export const ids = [779];
export const modules = {

/***/ 779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diffText: () => (/* binding */ diffText),
/* harmony export */   firstDifference: () => (/* binding */ firstDifference)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5725);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2318);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2187);
// Shows how two texts differ, in bounded time and space however large they are.



const CONTEXT = 3;
const WINDOW_LINES = 2000;
const WINDOW_BYTES = 256 * 1024;
const MAX_EDITS = 600;
const MAX_SHOWN = 120;
const MAX_COLUMNS = 400;
/** The offset of the first byte that differs, or the shorter length. */
function firstDifference(a, b) {
    const block = 4096;
    const length = Math.min(a.length, b.length);
    let at = 0;
    while (at + block <= length && a.compare(b, at, at + block, at, at + block) === 0)
        at += block;
    while (at < length && a[at] === b[at])
        at++;
    return at;
}
/** A unified diff, without file headers, of a window that starts at the first difference. */
function diffText(expected, actual) {
    const first = firstDifference(expected, actual);
    const differingLine = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(expected, first);
    if (first - differingLine > MAX_COLUMNS / 2)
        return diffWithinLine(expected, actual, first);
    let start = differingLine;
    for (let i = 0; i < CONTEXT && start > 0 && differingLine - start < MAX_COLUMNS * CONTEXT; i++) {
        const previous = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(expected, start - 1);
        if (start - previous > WINDOW_BYTES / 8)
            break;
        start = previous;
    }
    const skipped = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(expected, 0, start);
    const [before, after] = [window(expected, start), window(actual, start)];
    const partial = start + before.length < expected.length || start + after.length < actual.length;
    const options = { context: CONTEXT, maxEditLength: MAX_EDITS };
    const hunks = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .structuredPatch */ .YB)('', '', (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(before), (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(after), '', '', options)?.hunks;
    if (!hunks)
        return sideBySide(expected, actual, differingLine);
    // The last hunk of a window may come from the cut alone.
    const real = partial && hunks.length > 1 ? hunks.slice(0, -1) : hunks;
    const whole = skipped === 0 && real.length === 1 && real[0]?.oldStart === 1;
    const lines = real.flatMap((hunk) => {
        const range = (from, count) => `${from + skipped},${count}`;
        const header = `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`;
        return [...(whole ? [] : [header]), ...clipRuns(hunk.lines)];
    });
    const shown = lines.slice(0, MAX_SHOWN).map((line) => (0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line, MAX_COLUMNS));
    if (lines.length > MAX_SHOWN)
        shown.push('… more differences left out …');
    else if (partial)
        shown.push('… the rest was not compared …');
    return shown.join('\n');
}
/** A long run of removed lines must not crowd out the added ones. */
function clipRuns(lines) {
    const limit = MAX_SHOWN / 3;
    const kept = [];
    for (let start = 0, end = 0; start < lines.length; start = end) {
        while (lines[end]?.[0] === lines[start]?.[0])
            end++;
        kept.push(...lines.slice(start, Math.min(end, start + limit)));
        if (end - start > limit)
            kept.push(`… ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(end - start - limit, 'more such line')} …`);
    }
    return kept;
}
function window(bytes, start, lines = WINDOW_LINES) {
    let end = start;
    for (let i = 0; i < lines && end < bytes.length; i++)
        end = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(bytes, end);
    return bytes.subarray(start, Math.min(end, start + WINDOW_BYTES));
}
/** For texts with too little in common to align. */
function sideBySide(expected, actual, start) {
    const side = (sign, bytes) => {
        const head = window(bytes, start, MAX_SHOWN / 6);
        const lines = head.length === 0 ? [] : (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(head).replace(/\n$/, '').split('\n');
        const rest = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(bytes, start + head.length);
        const shown = lines.map((line) => (0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(sign + line, MAX_COLUMNS));
        return rest > 0 ? [...shown, `… ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(rest, 'more line')} …`] : shown;
    };
    const header = `@@ from line ${(0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(expected, 0, start) + 1}; too different to align @@`;
    return [header, ...side('-', expected), ...side('+', actual)].join('\n');
}
function diffWithinLine(expected, actual, first) {
    const from = first - 40;
    const side = (sign, bytes) => {
        const [line = ''] = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(from, first + MAX_COLUMNS)).split('\n');
        return (0,_results_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(`${sign}…${line}`, 120);
    };
    const line = String((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(expected, 0, first) + 1);
    const header = `@@ line ${line}, byte ${first - (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(expected, first) + 1}; the first difference @@`;
    return [header, side('-', expected), side('+', actual)].join('\n');
}


/***/ })

};
