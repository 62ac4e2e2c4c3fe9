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
// What each module of writers/ exports, as `write`.

function textWriter(render) {
    return async (file, { results }) => {
        const text = render(results);
        await node_fs__WEBPACK_IMPORTED_MODULE_0__.promises.writeFile(file, text);
        return { isEmpty: text.length === 0 };
    };
}


/***/ }),

/***/ 4502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  write: () => (/* binding */ write)
});

// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/report/patch.js
// The patches of a run's tests, as one file for `git apply`.

/** One for each file. Where legs want different text, no patch could serve them all, so there is none. */
function patchedTests({ tests }) {
    const byFile = new Map();
    for (const test of tests)
        if (test.patch)
            byFile.set(test.file, { ...test, patch: test.patch });
    for (const { file, status, patch } of tests) {
        if (status === 'passed' || (patch && patch !== byFile.get(file)?.patch))
            byFile.delete(file);
    }
    return [...byFile.values()];
}
function joinedPatch(results) {
    return patchedTests(results)
        .map(({ patch }) => patch)
        .join('');
}
/** A pure insertion takes in the line before it, or at the start of the file the line after. */
function editsOf(patch) {
    const edits = [];
    let [line, context] = [0, ''];
    let open;
    for (const row of patch.split('\n').slice(3, -1)) {
        const content = row.slice(1).replace(/\r$/, '');
        if (row.startsWith('-') || row.startsWith('+')) {
            const isInsertion = row.startsWith('+') && line > 1;
            if (!open)
                edits.push((open = isInsertion
                    ? { line: line - 1, removed: [context], added: [context] }
                    : { line, removed: [], added: [] }));
            (row.startsWith('-') ? open.removed : open.added).push(content);
            if (row.startsWith('-'))
                line++;
        }
        else if (!row.startsWith('\\')) {
            if (open?.removed.length === 0)
                Object.assign(open, { removed: [content], added: [...open.added, content] });
            line = row.startsWith('@') ? Number(/\d+/.exec(row)?.[0]) : line + 1;
            [open, context] = [undefined, content];
        }
    }
    return edits;
}
/** Whether the patch changes that file and no other. A name that Git quotes is taken at its word. */
function isOnlyOf(patch, file) {
    const [header = '', ...others] = patch.match(/^diff --git .*/gm) ?? [];
    return (others.length === 0 && (header.endsWith(` b/${file}`) || header.endsWith(`${path.posix.extname(file)}"`)));
}

// EXTERNAL MODULE: ./build/report/writer.js
var writer = __webpack_require__(5008);
;// CONCATENATED MODULE: ./build/report/writers/patch.js
// The change that accepts new output, with its exact bytes.



const write = (0,writer/* textWriter */.b)((results) => (0,bytes/* toBytes */.ZJ)(joinedPatch(results)));


/***/ })

};
;