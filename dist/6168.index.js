export const id = 6168;
export const ids = [6168,3787];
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


/***/ }),

/***/ 9724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ withStateLine),
/* harmony export */   p$: () => (/* binding */ emptyState),
/* harmony export */   qZ: () => (/* binding */ keyOfText),
/* harmony export */   qo: () => (/* binding */ stateLine),
/* harmony export */   sP: () => (/* binding */ keyOfId),
/* harmony export */   ti: () => (/* binding */ mergeStates),
/* harmony export */   xO: () => (/* binding */ decodeJson)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(605);
// What one run leaves for the next, hidden in the report comment. It is a stored format: see docs/formats.md.



/** A comment holds 65,536 characters, and the report needs some of them. */
const MAX_ENCODED = 50_000;
const MAX_DECODED = 2 << 20;
const emptyState = () => ({
    last: { C: 0, F: 0 },
    refs: {},
    ticks: {},
    claims: {},
    verdicts: {},
    results: {},
    rulings: {},
    closed: {},
    attempts: {},
    fixNotes: null,
    commands: [],
    requested: {},
    jobs: [],
});
const digest = (text, length) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64').slice(0, length);
/** The key of something that GitHub named. */
const keyOfId = (id) => digest(id, 7);
/** The key of text that an author chose, and so longer: two texts must not be made to share a verdict. */
const keyOfText = (text) => digest(text, 11);
const STATE_LINE = /^<!-- pr-triage:v1 state ([\w+/=]+) -->\r?$/m;
function decodeJson(body) {
    try {
        // zlib's checksum gives damage away.
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(Buffer.from(STATE_LINE.exec(body)?.[1] ?? '', 'base64'), {
            maxOutputLength: MAX_DECODED,
        }).toString();
    }
    catch {
        return null;
    }
}
/**
 * The hidden line. An unchanged state keeps the line that `previous` has, since zlib's output differs between Node
 * versions. One that outgrows the comment sheds what is least missed: caches, then the refs that are not `shown`.
 */
function stateLine(state, shown, previous = '') {
    const lean = { ...state, results: {}, attempts: {} };
    const onlyShown = (record) => Object.fromEntries(Object.entries(record).filter(([key]) => shown.has(key)));
    const current = { ...lean, refs: onlyShown(state.refs), ticks: onlyShown(state.ticks), claims: {} };
    for (const candidate of [state, lean, current, { ...current, refs: {} }]) {
        const json = JSON.stringify(candidate);
        if (json === decodeJson(previous))
            return STATE_LINE.exec(previous)?.[0].trim() ?? '';
        const encoded = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(json).toString('base64');
        if (encoded.length <= MAX_ENCODED)
            return (0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .marker */ .xL)('state', encoded);
    }
    return '';
}
const withStateLine = (body, line) => `${body.replace(STATE_LINE, '').trimEnd()}\n\n${line}`;
/** Both runs' records. Refs come from `first` alone, because each run numbered new things in its own way. */
function mergeStates(first, second) {
    return {
        ...first,
        ticks: { ...first.ticks, ...second.ticks },
        claims: { ...first.claims, ...second.claims },
        verdicts: {
            ...first.verdicts,
            ...Object.fromEntries(Object.entries(second.verdicts).filter(([key, { at }]) => at >= (first.verdicts[key]?.at ?? ''))),
        },
        rulings: { ...first.rulings, ...second.rulings },
        closed: { ...first.closed, ...second.closed },
        requested: { ...first.requested, ...second.requested },
        commands: [...new Set([...first.commands, ...second.commands])],
        jobs: [...new Set([...first.jobs, ...second.jobs])],
    };
}


/***/ })

};
