"use strict";
exports.id = 919;
exports.ids = [919];
exports.modules = {

/***/ 6919:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   init: () => (/* binding */ init)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3763);
/* harmony import */ var _suite_option_types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3998);
/* harmony import */ var _suite_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9467);
/* harmony import */ var _subcommand_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2994);
// `txtest init`: a first test and a workflow.






const TEST = `# A test is a script, then the files that it starts with. \`txtest help commands\` lists what a line can do.
# To run your own program, replace git with it, and name its folder with --bin.
exec git config --file settings.ini greeting.text
cmp stdout want.txt

# ! says that a line must fail
! exec git config --file settings.ini greeting.missing
status 1
! stdout .

-- settings.ini --
[greeting]
text = Hello, world
-- want.txt --
Hello, world
`;
function workflow(folder) {
    return `name: txtest

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # Build your program here, and name its folder with the input \`bin\`.
      - uses: txtest/txtest@v0
${folder && `        with:\n          working-directory: ${JSON.stringify(folder)}\n`}`;
}
/** Never replaces a file. */
function init({ paths }) {
    if (paths.length > 0)
        throw new _suite_option_types_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3('init: it takes no argument, and works in the current folder');
    const root = (0,_suite_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .projectRoot */ .YQ)();
    const files = {
        'test/hello.txtar': TEST,
        [node_path__WEBPACK_IMPORTED_MODULE_1__.relative('', node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, '.github/workflows/txtest.yml'))]: workflow((0,_suite_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_1__.relative(root, ''))),
    };
    for (const [file, text] of Object.entries(files)) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, text, { flag: 'wx' });
            process.stdout.write(`# wrote ${file}\n`);
        }
        catch (error) {
            if ((0,_script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errnoName */ .gh)(error) !== 'EEXIST' || !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file))
                throw (0,_script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .fromSystem */ .iY)(error, `init: cannot write ${file}`);
            process.stdout.write(`# kept ${file}, which is already there\n`);
        }
    }
    process.stdout.write('# next: txtest\n');
    return Promise.resolve(_subcommand_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .d.ok);
}


/***/ })

};
;