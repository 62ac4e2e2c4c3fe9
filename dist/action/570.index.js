export const id = 570;
export const ids = [570];
export const modules = {

/***/ 40570:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compareJson: () => (/* binding */ compareJson)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63506);
// Compares JSON by value, with numbers exact however many digits they have.

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?/g;
function compareJson(actual, expected) {
    const values = [];
    for (const [side, bytes] of [actual, expected].entries()) {
        try {
            values.push(parseExactly(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
        }
        catch (error) {
            return { invalid: side, message: error.message };
        }
    }
    return difference(values[0], values[1], '$');
}
/** Strings get an `s` in front, and numbers become `n`, their value in one spelling, a space and their text. */
function parseExactly(text) {
    JSON.parse(text);
    const tagged = text.replace(TOKEN, (token, sign, whole, fraction = '', exponent = '0') => {
        if (whole === undefined)
            return `"s${token.slice(1)}`;
        const digits = (whole + fraction).replace(/^0+/, '');
        let end = digits.length;
        while (digits[end - 1] === '0')
            end--;
        const power = BigInt(exponent) + BigInt(digits.length - end - fraction.length);
        return `"n${end === 0 ? '0' : `${sign ?? ''}${digits.slice(0, end)}e${String(power)}`} ${token}"`;
    });
    return JSON.parse(tagged);
}
function difference(actual, expected, path) {
    if (!isContainer(actual) || !isContainer(expected) || Array.isArray(actual) !== Array.isArray(expected)) {
        return identity(actual) === identity(expected)
            ? undefined
            : { path, message: `at ${path}: got ${show(actual)}, want ${show(expected)}` };
    }
    for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
        const name = key.slice(1);
        const step = Array.isArray(actual)
            ? `[${key}]`
            : /^[a-z_]\w*$/i.test(name)
                ? `.${name}`
                : `[${JSON.stringify(name)}]`;
        const found = difference(actual[key], expected[key], path + step);
        if (found)
            return found;
    }
    return undefined;
}
function isContainer(value) {
    return typeof value === 'object' && value !== null;
}
function identity(value) {
    return typeof value === 'string' && value.startsWith('n') ? value.split(' ')[0] : value;
}
function show(value) {
    if (isContainer(value))
        return Array.isArray(value) ? 'an array' : 'an object';
    if (typeof value !== 'string')
        return value === undefined ? 'nothing' : JSON.stringify(value);
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(value.startsWith('n') ? value.slice(value.indexOf(' ') + 1) : JSON.stringify(value.slice(1)), 200);
}


/***/ })

};
