"use strict";
exports.id = 1763;
exports.ids = [1763];
exports.modules = {

/***/ 1763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41);
/* harmony import */ var _txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(246);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4311);
/* harmony import */ var _txtar_escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4361);
/* harmony import */ var _txtar_folder_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(62);
/* harmony import */ var _txtar_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3700);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9118);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4901);
/* harmony import */ var _subcommand_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2138);
// `txtest unpack`: an archive's sections as files. It runs no program, and writes nothing outside its folder.













async function unpack({ paths }) {
    const [file, root = '.', ...rest] = paths;
    if (file === undefined || rest.length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SetupError */ .w3('unpack: want an archive, and at most one folder');
    let entries;
    try {
        entries = entriesOf((0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D)(file === '-' ? await (0,_choose_js__WEBPACK_IMPORTED_MODULE_10__/* .readStdin */ .v)() : await (0,_util_files_js__WEBPACK_IMPORTED_MODULE_9__/* .readFile */ .TA)(file, file)).clean);
        for (const name of entries.keys())
            checkFree(root, name, entries);
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SetupError */ .w3(`unpack: ${(0,_util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .causeOf */ .rl)(error, `cannot look into ${root}`)}; nothing was written`);
    }
    for (const [name, { data, target, mode }] of entries) {
        const destination = node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, name);
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(data || target !== undefined ? node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(destination) : destination, {
                recursive: true,
            });
            if (data)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(destination, data, { flag: 'wx', mode });
        }
        catch (error) {
            throw (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .fromSystem */ .iY)(error, `unpack: cannot write ${destination}`);
        }
    }
    // Last, so that nothing is written through one even where names differ only in case.
    for (const [name, { target }] of entries)
        if (target !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync(target, node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, name));
    return _subcommand_js__WEBPACK_IMPORTED_MODULE_11__/* .EXIT */ .dc.ok;
}
/** The sections, with the effect of the script's leading lines as long as they are of the kinds that `pack` writes. */
function entriesOf(bytes) {
    const { comment, sections } = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(bytes);
    const entries = new Map(sections.map(({ name, data }) => [
        inside(name.replace(/^\$WORK\//, '')),
        (0,_txtar_folder_js__WEBPACK_IMPORTED_MODULE_12__/* .isFolderSection */ .G)({ name, data }) ? {} : { data },
    ]));
    for (const line of (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toText */ .fE)(comment)
        .split('\n')
        .filter((text) => !(0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlank */ .z3)(text))) {
        if (!/^\s*(?:unquote|unescape|chmod|mkdir|symlink)\s/.test(line))
            break;
        const [command, ...args] = (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitWords */ .yM)(line).map((word) => (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_2__/* .expandWord */ .Vo)(word, (name) => (name === 'WORK' ? '.' : undefined)));
        const mode = command === 'chmod' ? parseInt(args.shift() ?? '', 8) & 0o777 : undefined;
        for (const name of (command === 'symlink' ? args.slice(0, 1) : args).map(inside)) {
            const entry = entries.get(name) ?? {};
            if (command === 'symlink')
                entries.set(name, { target: args[2] ?? '' });
            else if (command === 'mkdir')
                entries.set(name, entry);
            else if (command === 'chmod')
                entry.mode = mode;
            else if (!(entry.data &&= (command === 'unquote' ? _txtar_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .unquote */ ._ : _txtar_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .unescape */ .x4)(entry.data)))
                throw new Error(`cannot ${command ?? ''} ${name}`);
        }
    }
    return entries;
}
function inside(name) {
    const tidy = node_path__WEBPACK_IMPORTED_MODULE_1__.normalize(name).replace(/(?<=.)[\\/]$/, '');
    if (node_path__WEBPACK_IMPORTED_MODULE_1__.parse(tidy).root !== '' || tidy.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..')
        throw new Error(`${name} is outside the folder`);
    return tidy;
}
/** Nothing may be replaced, and every folder on the way must be a real one. */
function checkFree(root, name, entries) {
    const isFolder = (key) => !entries.get(key)?.data && entries.get(key)?.target === undefined;
    for (let part = name; part !== '.'; part = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(part)) {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, part), { throwIfNoEntry: false });
        if (stats && !(stats.isDirectory() && isFolder(part)))
            throw new Error(`${node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, part)} is already there`);
        if (part !== name && !isFolder(part))
            throw new Error(`${name} is below ${part}, which is not a directory`);
    }
}


/***/ })

};
;