"use strict";
exports.id = 8723;
exports.ids = [8723];
exports.modules = {

/***/ 8723:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plan: () => (/* binding */ plan_plan)
});

// EXTERNAL MODULE: ./build/results/text.js
var results_text = __webpack_require__(2318);
;// CONCATENATED MODULE: ./build/report/plan.js
// The expected load of each shard of a plan, as text and as a job summary.


const HEADS = ['Shard', 'Tests', 'Sum of durations', 'Expected job time'];
function planText(plan) {
    const table = [HEADS, ...rows(plan)].map((cells) => cells.map((cell, column) => cell.padStart(Math.max(7, HEADS[column]?.length ?? 0))).join('  '));
    return [`${headline(plan)}; ${basis(plan)}`, ...table].map((line) => `# ${line}\n`).join('');
}
function planMarkdown(plan, title) {
    const page = new Page();
    page.add(`<h2>${text(title)}: ${headline(plan)}</h2>`);
    page.add(`<p>${basis(plan)}.</p>`);
    page.table('Expected load', HEADS, rows(plan), Infinity);
    return page.toString();
}
function testCount({ shards }) {
    return shards.reduce((sum, { tests }) => sum + tests.length, 0);
}
function headline(plan) {
    return `${(0,results_text/* plural */.LS)(testCount(plan), 'test')} in ${(0,results_text/* plural */.LS)(plan.shards.length, 'shard')}`;
}
function basis(plan) {
    const guessed = testCount(plan) - plan.timed;
    return `${plan.timed} weighed by their timings${guessed > 0 ? `, ${guessed} by an estimate` : ''}`;
}
function rows({ shards }) {
    return shards.map(({ tests, loadMs, expectedMs }, at) => [
        `${at + 1}/${shards.length}`,
        String(tests.length),
        (0,results_text/* formatDuration */.a3)(loadMs),
        (0,results_text/* formatDuration */.a3)(expectedMs),
    ]);
}

// EXTERNAL MODULE: ./build/suite/options.js + 1 modules
var suite_options = __webpack_require__(142);
// EXTERNAL MODULE: ./build/suite/select.js + 1 modules
var suite_select = __webpack_require__(7543);
// EXTERNAL MODULE: ./build/suite/sharding/plan.js + 1 modules
var plan = __webpack_require__(5485);
// EXTERNAL MODULE: ./build/suite/sharding/timings.js
var timings = __webpack_require__(5723);
// EXTERNAL MODULE: ./build/cli/subcommand.js
var subcommand = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/plan.js
// `txtest plan`.







/** Standard output is for programs, so the table goes to standard error. */
async function plan_plan(options) {
    const ids = (await (0,suite_select/* selectTests */.M)(options, {})).map(({ id }) => id);
    const made = (0,plan.makePlan)(ids, options.timings ? (0,timings.readTimings)(options.timings, terminal/* warn */.R8) : new Map(), options);
    (0,plan.writePlan)(options.plan ?? suite_options/* DEFAULT_PLAN_FILE */.h5, made);
    process.stderr.write(planText(made));
    process.stdout.write(`${JSON.stringify({ shard: (0,plan.shardValues)(made) })}\n`);
    return subcommand/* EXIT */.d.ok;
}


/***/ })

};
;