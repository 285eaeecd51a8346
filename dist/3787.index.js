export const id = 3787;
export const ids = [3787];
export const modules = {

/***/ 3787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readState: () => (/* binding */ readState)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2047);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9724);
// The shape of the saved state. It stands apart so that a run which finds no report does not load zod.


const keyed = (value) => zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), value).default({});
const tick = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['ticking', 'ticked', 'unticking', 'unticked', 'declined', 'ordered']);
const ruling = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['acknowledged', 'declined', 'deferred']), evidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const attempt = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    detail: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    output: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    options: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    recommendation: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
});
const saved = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** The highest number given out so far. A ref is never given twice. */
    last: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ C: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().max(1e9), F: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().max(1e9) }).default({ C: 0, F: 0 }),
    refs: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[CF]\d+$/)),
    /** An `-ing` form is saved ahead of a write that the edit history could not attribute to us. `ordered`: by `pass`. */
    ticks: keyed(tick),
    /** For each of those boxes, a key of its post and its checks, by which it is known again after a rewording. */
    claims: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    verdicts: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ verdict: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['pass', 'fail', 'skip']), by: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), at: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    results: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        head: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        result: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['pass', 'fail', 'manual']),
        evidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        link: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    })),
    rulings: keyed(ruling),
    /** Every thread that was ever seen resolved, with the commit that we found to have fixed it, or ''. */
    closed: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    attempts: keyed(attempt),
    fixNotes: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ head: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), notes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) })
        .nullable()
        .default(null),
    commands: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
    /** For each reviewer who was asked to look again, their newest point at the time. */
    requested: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The names under which our own job has appeared among the checks. */
    jobs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
});
/** Null when it is missing, damaged, or of a version that this release does not know. */
function readState(body) {
    try {
        return saved.parse(JSON.parse((0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeJson */ .xO)(body) ?? ''), { jitless: true });
    }
    catch {
        return null;
    }
}


/***/ })

};
