export const id = 8051;
export const ids = [8051];
export const modules = {

/***/ 38051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matrixLeg: () => (/* binding */ matrixLeg),
/* harmony export */   shortenDistinctly: () => (/* binding */ shortenDistinctly)
/* harmony export */ });
/* harmony import */ var _config_value_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24246);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15073);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63506);



const MAX_LABEL = 100;
/** As in `os=ubuntu-latest, node=24`. Undefined outside a matrix, and where `name` does the job. */
function matrixLeg({ name, matrix }, isShard) {
    if (name !== undefined || matrix === undefined)
        return undefined;
    // A shard is named already, and its value has the id of a plan, which changes from run to run.
    const label = describe(matrix, (value) => !(isShard && _config_value_types_js__WEBPACK_IMPORTED_MODULE_0__/* .SHARD */ .hh.parse(value)));
    return label ? shortenDistinctly(label, MAX_LABEL) : undefined;
}
/** Texts that differ only in what is cut still differ. */
function shortenDistinctly(text, limit) {
    const line = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(text);
    return line.length <= limit ? line : `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line, limit - 9)} ${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_1__.digest)(text).slice(0, 8)}`;
}
function describe(matrix, isKept) {
    let values;
    try {
        values = JSON.parse(matrix);
    }
    catch {
        return matrix;
    }
    if (typeof values !== 'object')
        return matrix;
    return Object.entries(values ?? {})
        .map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)])
        .filter(([, value]) => isKept(value))
        .map(([key, value]) => `${key}=${value}`)
        .join(', ');
}


/***/ })

};
