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

// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
;// CONCATENATED MODULE: ./build/report/patch.js
/** One for each file. Where tests or legs want different text in a file, no patch could serve them all, so there is none. */
function patchedTests({ tests }) {
    const passing = new Set(tests.filter(({ status }) => status === 'passed').map(({ file }) => file));
    const patched = tests.flatMap(({ patch, ...test }) => (patch ? { ...test, patch } : []));
    const filesOf = ({ file, patchedFiles = [] }) => [file, ...patchedFiles];
    const wanted = new Map();
    for (const test of patched)
        for (const file of filesOf(test))
            wanted.set(file, (wanted.get(file) ?? new Set()).add(test.patch));
    const agreed = patched.filter((test) => !passing.has(test.file) && filesOf(test).every((file) => wanted.get(file)?.size === 1));
    return [...new Map(agreed.map((test) => [test.patch, test])).values()];
}
function joinedPatch(results) {
    return patchedTests(results)
        .map(({ patch }) => patch)
        .join('');
}

// EXTERNAL MODULE: ./build/report/writer.js
var writer = __webpack_require__(5008);
;// CONCATENATED MODULE: ./build/report/writers/patch.js
// The change that accepts new output, with its exact bytes.



const write = (0,writer/* textWriter */.b)((results) => (0,bytes/* toBytes */.ZJ)(joinedPatch(results)));


/***/ })

};
;