"use strict";
exports.id = 8704;
exports.ids = [8704];
exports.modules = {

/***/ 8704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pack: () => (/* binding */ pack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41);
/* harmony import */ var _txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(246);
/* harmony import */ var _txtar_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4361);
/* harmony import */ var _txtar_quote_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3700);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9118);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5298);
/* harmony import */ var _subcommand_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2138);
// `txtest pack`: a folder as an archive, whose script restores what sections alone cannot contain.










async function pack({ paths }) {
    const [root = '.', ...rest] = paths;
    if (rest.length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SetupError */ .w3('pack: want one folder; the archive goes to standard output');
    const script = [];
    const sections = [];
    const output = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(1);
    const visit = async (folder) => {
        const names = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, folder)).filter((name) => name !== '.git');
        if (names.length === 0 && folder)
            script.push(`mkdir ${(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWord */ .XW)(folder)}`);
        for (const name of names.sort().map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, entry))) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, name);
            const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(file);
            // A section's name is expanded, and has no way to quote.
            if (!(0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .isSectionName */ .N9)(name) || name.includes('$'))
                throw new Error(`${JSON.stringify(name)} cannot be the name of a section`);
            if (stats.isDirectory()) {
                await visit(name);
            }
            else if (stats.isSymbolicLink()) {
                const target = node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(file);
                if (target.includes('\n'))
                    throw new Error(`the link ${name} has a line break in its target`);
                script.push(`symlink ${(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWord */ .XW)(name)} -> ${(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWord */ .XW)(target)}`);
            }
            else if (!(output.isFile() && stats.ino === output.ino && stats.dev === output.dev)) {
                const data = await (0,_util_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readFile */ .TA)(file, name);
                const protection = (0,_txtar_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .protectionFor */ .Ry)(data);
                sections.push({ name, data: protection ? { quote: _txtar_quote_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .h, escape: _txtar_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .escape */ .ih }[protection](data) : data });
                if (protection)
                    script.push(`un${protection} ${(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWord */ .XW)(name)}`);
                if (!_util_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .WINDOWS */ .C && stats.mode & 0o100)
                    script.push(`chmod 755 ${(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWord */ .XW)(name)}`);
            }
        }
    };
    await visit('').catch((error) => {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SetupError */ .w3(`pack: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .causeOf */ .rl)(error, `cannot read ${error.path ?? root}`)}`);
    });
    const archive = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .format */ .GP)({ comment: Buffer.from(script.join('\n')), sections });
    // Elsewhere a lost standard output is only a lost log. Here it is the work itself.
    const error = await new Promise((resolve) => process.stdout.write(archive, resolve));
    if (error)
        throw (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .fromSystem */ .iY)(error, 'pack: cannot write the archive');
    return _subcommand_js__WEBPACK_IMPORTED_MODULE_9__/* .EXIT */ .dc.ok;
}


/***/ })

};
;