"use strict";
exports.id = 1614;
exports.ids = [1614];
exports.modules = {

/***/ 6191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ gitText)
/* harmony export */ });
/* unused harmony export git */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5091);
// Asks Git about a checkout, without ever reaching for the network.



/** The output of a command that only reads, or undefined if it fails. `root` is the top of the checkout. */
function git(root, ...args) {
    const program = (0,_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .findGit */ .Ct)();
    if (!program)
        return undefined;
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, [..._repository_js__WEBPACK_IMPORTED_MODULE_2__/* .GIT_SETTINGS */ .bd, ...args], {
        cwd: root,
        env: {
            ...process.env,
            GIT_CEILING_DIRECTORIES: node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(root),
            // A sparse checkout is a partial clone, which would fetch each object that it lacks.
            GIT_NO_LAZY_FETCH: '1',
            GIT_TERMINAL_PROMPT: '0',
        },
        maxBuffer: Infinity,
        timeout: 10_000,
    });
    return status === 0 ? stdout : undefined;
}
/** Empty if the command fails. */
function gitText(root, ...args) {
    return (git(root, ...args)
        ?.toString()
        .trim() ?? '');
}


/***/ }),

/***/ 1614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  longestFirst: () => (/* binding */ longestFirst),
  shardSelection: () => (/* binding */ shardSelection)
});

// EXTERNAL MODULE: ./build/results/digest.js
var digest = __webpack_require__(5073);
// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(5533);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/config/git.js
var git = __webpack_require__(6191);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
;// CONCATENATED MODULE: ./build/sharding/tested-commits.js
// Asks Git what a shard is about to test, so that a merge can tell whether all the shards tested the same.





/** `tests` are those of all the shards, so that each looks at the same repositories. Empty where Git cannot tell. */
function testedCommits(tests, { workspace }) {
    const folders = new Set(['.', ...tests.map((test) => external_node_path_.dirname(test.path))]);
    const roots = new Set([...folders].flatMap((folder) => (0,repository/* repositoryRoot */.Hn)(external_node_path_.resolve(folder), workspace) ?? []));
    const [first, ...others] = [...roots].flatMap((root) => inspect(root) ?? []);
    return first ? { commit: first.commit, repositories: [{ ...first, commit: undefined }, ...others] } : {};
}
function inspect(root) {
    const head = (0,git/* gitText */.q)(root, 'rev-parse', 'HEAD', 'HEAD^{tree}', '--symbolic-full-name', 'HEAD');
    const [commit, tree, branch] = head.split('\n');
    if (!commit)
        return undefined;
    const firstRef = (...query) => (0,git/* gitText */.q)(root, 'for-each-ref', '--count=1', '--format=%(refname)', ...query);
    // A commit that no ref names was asked for by its id, and no push can have moved it.
    const ref = branch === 'HEAD' ? firstRef('--points-at', commit) || commit : branch;
    const remote = (0,git/* gitText */.q)(root, 'config', '--get', 'remote.origin.url');
    const isLocal = remote !== '' && firstRef('--contains', commit, 'refs/remotes') === '';
    return {
        path: (0,paths/* slashed */.df)(external_node_path_.relative('', root)) || '.',
        source: (0,digest.digest)([ownerAndName(remote), ref]),
        commit,
        tree: isLocal ? tree : undefined,
    };
}
/** The rest of an address differs between jobs: its protocol, a mirror's host, and the job's own token. */
function ownerAndName(remote) {
    const parts = remote.replace(/(?:\.git)?\/*$/, '').split(/[/:@\\]/);
    return parts.slice(-2).join('/').toLowerCase();
}

// EXTERNAL MODULE: ./build/sharding/timings.js
var sharding_timings = __webpack_require__(3450);
;// CONCATENATED MODULE: ./build/sharding/share.js






/** Without a plan a shard takes every nth test by id, which no two shards can disagree on. */
async function shardSelection(options, shard, plan, place) {
    const { index, count } = shard;
    if (plan)
        checkPlanFits(shard, plan);
    const { tests: all, ...rest } = await (0,select_select/* selectTests */.M)({
        ...options,
        paths: options.paths.length > 0 || !plan ? options.paths : plan.paths,
        filter: options.filter ?? plan?.filter,
    }, place);
    const ids = all.map(({ id }) => id);
    if (plan)
        checkSameTests(ids, plan);
    const attempt = Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
    const { commit, repositories } = testedCommits(all, place);
    return {
        tests: plan
            ? pick(all, plan.shards[index - 1]?.tests ?? [])
            : all.filter((_, at) => at % count === index - 1),
        commit,
        shard: {
            index,
            count,
            attempt,
            plan: plan?.id,
            suite: (0,digest/* digestOfIds */.g)(ids),
            suiteSize: ids.length,
            repositories,
        },
        ...rest,
    };
}
/** Starting the longest first keeps one late test from running alone at the end. */
function longestFirst(tests, timings) {
    const order = (0,sharding_timings.weigh)(tests.map(({ id }) => id), timings);
    return pick(tests, order.map(({ id }) => id));
}
function pick(tests, ids) {
    const byId = new Map(tests.map((test) => [test.id, test]));
    return ids.flatMap((id) => byId.get(id) ?? []);
}
function checkPlanFits(shard, plan) {
    if (shard.plan && shard.plan !== plan.id) {
        throw new errors/* SetupError */.w3(`shard: this shard belongs to the plan ${shard.plan}, but the plan at hand is ${plan.id}`);
    }
    if (shard.count !== plan.shards.length && shard.count !== plan.asked) {
        throw new errors/* SetupError */.w3(`shard: this is one of ${shard.count} shards, but the plan has ${plan.shards.length}`);
    }
}
/** A test that the plan lacks would run nowhere. */
function checkSameTests(ids, plan) {
    const found = new Set(ids);
    const planned = new Set(plan.shards.flatMap(({ tests }) => tests));
    const unplanned = ids.filter((id) => !planned.has(id));
    const absent = [...planned].filter((id) => !found.has(id));
    if (unplanned.length + absent.length === 0)
        return;
    const differences = [
        unplanned.length > 0 && `not in the plan: ${(0,util_text/* listSome */.XT)(unplanned)}`,
        absent.length > 0 && `not found here: ${(0,util_text/* listSome */.XT)(absent)}`,
    ];
    throw new errors/* SetupError */.w3(`shard: the tests here are not those of the plan (${differences.filter(Boolean).join('; ')}); ` +
        'the CI jobs need the same files, working-directory, paths and filter');
}


/***/ })

};
;