"use strict";
exports.id = 6094;
exports.ids = [6094];
exports.modules = {

/***/ 6094:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestOfFile: () => (/* binding */ digestOfFile),
/* harmony export */   followFailures: () => (/* binding */ followFailures),
/* harmony export */   isWithin: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _baseline_pairs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(859);
/* harmony import */ var _config_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5091);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5073);
/* harmony import */ var _local_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3803);
// Finds the tests that failures on record have become. An id changes when a file is renamed or a case moves.






/** Returns a function that tells what has become of a failure, among `tests`. */
function followFailures(tests, lastRuns) {
    const root = (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .projectRoot */ .YQ)();
    const byFile = (0,_baseline_pairs_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(tests, ({ file }) => file);
    const byId = new Map(tests.map((test) => [test.id, test]));
    const byKey = (0,_baseline_pairs_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(tests, keyOf);
    const known = new Set([...lastRuns].map(([id, { caseDigest }]) => keyOf({ id, caseDigest })));
    const isNew = (test) => !known.has(keyOf(test));
    const newByFile = (0,_baseline_pairs_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(tests.filter(isNew), ({ file }) => file);
    let newByContent;
    const inFile = ({ id, file, caseDigest }) => {
        const same = byKey.get(keyOf({ id, caseDigest }));
        const atId = byId.get(id);
        if (same)
            return { kind: 'same', tests: atId && same.includes(atId) ? [atId] : same };
        // Without a digest, a case's line still holds unless its file has been edited.
        if (atId && !caseDigest && (0,_local_order_js__WEBPACK_IMPORTED_MODULE_5__/* .modifiedAt */ .L)(atId) <= (lastRuns.get(id)?.startedAt ?? Infinity))
            return { kind: 'same', tests: [atId] };
        const candidates = newByFile.get(file);
        return candidates ? { kind: 'changed', tests: candidates } : { kind: 'gone' };
    };
    return (failure) => {
        const { id, file, fileDigest } = failure;
        if (byFile.has(file))
            return inFile(failure);
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root, file)))
            return { kind: 'not-selected' };
        if (!fileDigest)
            return { kind: 'gone' };
        newByContent ??= (0,_baseline_pairs_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...newByFile.keys()], (name) => digestOfFile(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root, name)));
        const renamed = (newByContent.get(fileDigest) ?? []).flatMap((name) => {
            const fate = inFile({ ...failure, id: name + id.slice(file.length), file: name });
            return 'tests' in fate ? fate.tests : [];
        });
        return renamed.length > 0 ? { kind: 'same', tests: renamed } : { kind: 'gone' };
    };
}
/** A case goes by its text, and not by its line. */
function keyOf({ id, caseDigest }) {
    return caseDigest ? `${id.replace(/\d+\)$/, '')}\0${caseDigest}` : id;
}
/** Says whether a run's paths would lead to a file if it were there. A glob stands for the folder that it starts in. */
function isWithin({ paths }, file) {
    const wanted = paths.filter((given) => !given.startsWith('!'));
    const starts = wanted.map((given) => given.replace(/(?:^|\/)[^/]*[*?[{(].*/s, '').replace(/^\.$/, ''));
    return wanted.length === 0 || starts.some((start) => start === '' || `${file}/`.startsWith(`${start}/`));
}
/** Gives the digest of a file's content, unless the file cannot be read. */
function digestOfFile(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file).isFile() ? (0,_results_digest_js__WEBPACK_IMPORTED_MODULE_4__.digest)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'latin1')) : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ })

};
;