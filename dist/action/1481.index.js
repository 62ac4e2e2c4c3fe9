export const id = 1481;
export const ids = [1481];
export const modules = {

/***/ 11481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   patchFor: () => (/* binding */ patchFor)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85725);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42187);
// Writes the change to a test's file as `git apply` takes it.


/** Beyond this the files are too different to be worth aligning. */
const MAX_EDITS = 1000;
/** An undefined side is no file. Bytes that are not UTF-8 are lone surrogates in the result, as `toText` gives them. */
function patchFor(file, before, after) {
    const [oldText, newText] = [(0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(before ?? _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg), (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(after ?? _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg)];
    const hunks = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .structuredPatch */ .YB)('', '', oldText, newText, '', '', {
        context: 3,
        maxEditLength: MAX_EDITS,
    })?.hunks;
    const range = (start, count) => `${count === 0 ? start - 1 : start},${count}`;
    const body = (hunks ?? [wholeFile(oldText, newText)]).flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
        `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
        ...lines,
    ]);
    const [a, b] = [gitPath(`a/${file}`), gitPath(`b/${file}`)];
    const mode = before && after ? [] : [`${after ? 'new' : 'deleted'} file mode 100644`];
    const names = body.length > 0 ? [`--- ${before ? a : '/dev/null'}`, `+++ ${after ? b : '/dev/null'}`] : [];
    return [`diff --git ${a} ${b}`, ...mode, ...names, ...body, ''].join('\n');
}
function wholeFile(oldText, newText) {
    const linesOf = (text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));
    const side = (sign, text) => [
        ...linesOf(text).map((line) => sign + line),
        ...(text === '' || text.endsWith('\n') ? [] : ['\\ No newline at end of file']),
    ];
    const [oldLines, newLines] = [linesOf(oldText).length, linesOf(newText).length];
    return {
        oldStart: 1,
        oldLines,
        newStart: 1,
        newLines,
        lines: [...side('-', oldText), ...side('+', newText)],
    };
}
function gitPath(name) {
    if (/^[!#-[\]-~]+$/.test(name))
        return name;
    const octal = (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${(0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(name)
        .toString('latin1')
        .replace(/[^ !#-[\]-~]/g, octal)}"`;
}


/***/ })

};
