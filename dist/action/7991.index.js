export const id = 7991;
export const ids = [7991];
export const modules = {

/***/ 7991:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ mergedCheckout),
/* harmony export */   withCheckout: () => (/* binding */ withCheckout)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _results_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11356);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23003);
// Carries what each shard checked out, inside its results, to a merge that has no checkout.



const STORED = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    checkout: valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        commit: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        holdsHead: valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        origins: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
            id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
            file: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
            url: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yGV(/^https?:\/\//))),
        })),
    }),
});
function withCheckout(results, { commit, holdsHead, originOf, diffs }) {
    const origins = results.tests.map((test) => ({ id: test.id, ...originOf(test) }));
    return { ...results, checkout: { commit, holdsHead, origins, diffs } };
}
/** A shard that could not start says nothing, and its merge is red whatever was checked out. */
function mergedCheckout(shards) {
    const stored = shards
        .toSorted((a, b) => (a.shard?.attempt ?? 0) - (b.shard?.attempt ?? 0))
        .flatMap((results) => {
        const parsed = valibot__WEBPACK_IMPORTED_MODULE_2__/* .safeParse */ .xLC(STORED, results);
        return parsed.success ? [parsed.output.checkout] : [];
    });
    const origins = new Map(stored.flatMap((shard) => shard.origins.map((origin) => [origin.id, origin])));
    const commit = stored.at(-1)?.commit ?? (0,_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .eventCommit */ .ef)();
    return {
        commit,
        holdsHead: stored.every(({ holdsHead }) => holdsHead),
        originOf: (test) => origins.get((0,_results_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .idWithinLeg */ .Z)(test)) ?? (0,_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .ownOrigin */ .Tj)(test.file, commit),
    };
}


/***/ })

};
