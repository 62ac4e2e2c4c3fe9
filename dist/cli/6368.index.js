"use strict";
exports.id = 6368;
exports.ids = [6368];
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

/***/ 6368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   write: () => (/* binding */ write)
/* harmony export */ });
/* harmony import */ var _writer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5008);
// The results as they are.

const write = (0,_writer_js__WEBPACK_IMPORTED_MODULE_0__/* .textWriter */ .b)((results) => `${JSON.stringify(results, null, 2)}\n`);


/***/ })

};
;