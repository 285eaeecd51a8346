export const id = 9551;
export const ids = [9551];
export const modules = {

/***/ 9551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2047);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5047);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3491);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6941);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6990);
// From the config file's text to a typed config, or to one line that says what is wrong with it.





/** A key with nothing after it (`threads:`) means the same as no key. */
function withoutNulls(value) {
    if (Array.isArray(value))
        return value.map(withoutNulls);
    if (typeof value !== 'object' || value === null)
        return value;
    return Object.fromEntries(Object.entries(value).flatMap(([key, entry]) => (entry === null ? [] : [[key, withoutNulls(entry)]])));
}
const shown = (input) => (input === undefined ? 'nothing' : JSON.stringify(input).slice(0, 60));
const KINDS = {
    array: 'a list, such as [a, b]',
    boolean: 'true or false',
    object: 'a mapping of keys to values',
    number: 'a number',
    string: 'text (put it in quotes)',
};
const explain = (issue) => {
    switch (issue.code) {
        case 'unrecognized_keys': {
            const [key = ''] = issue.keys;
            return `"${key}" is not a known key; ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(key, issue.inst instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodObject */ .bvH ? Object.keys(issue.inst.shape) : [])}`;
        }
        case 'invalid_value':
            return `${shown(issue.input)} is not allowed; ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(String(issue.input), issue.values.map(String))}`;
        case 'invalid_type':
            return `found ${shown(issue.input)}; use ${KINDS[issue.expected] ?? issue.expected}`;
        default:
            return undefined;
    }
};
function parseConfig(text, path) {
    // A legacy code page cannot be told from another, and a rule that was misread would silently match nothing.
    const garbled = text.split('\n').findIndex((line) => /^[^#]*\ufffd/.test(line));
    if (garbled >= 0)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${path}, line ${garbled + 1}: the text is not UTF-8 or UTF-16; save the file as UTF-8`);
    // One parse does not repay zod's compiling of the schema, hence `jitless`.
    const result = _schema_js__WEBPACK_IMPORTED_MODULE_0__/* .schema */ .w.safeParse(withoutNulls((0,_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)(text, path)) ?? {}, { error: explain, jitless: true });
    if (result.success)
        return result.data;
    // A misspelt key also makes the right one look missing, so it is the better thing to report.
    const issue = result.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? result.error.issues[0];
    const place = issue?.path.length ? `${zod__WEBPACK_IMPORTED_MODULE_5__/* .toDotPath */ .sR(issue.path)}: ` : '';
    throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${path}: ${place}${issue?.message ?? 'not a valid config'}`);
}


/***/ }),

/***/ 6990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71);


// Aliases can nest, so that a small file stands for a huge value.
const MAX_ALIASES = 50;
const MAX_VALUES = 20_000;
function checkSize(value, name) {
    const queue = [value];
    for (const entry of queue) {
        if (typeof entry === 'object' && entry !== null)
            for (const child of Object.values(entry))
                queue.push(child);
        if (queue.length > MAX_VALUES)
            throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${name} holds more than ${MAX_VALUES} values once its aliases are expanded; shorten it`);
    }
}
/** The one document of a YAML file; null if it is empty. `name` is for the error. */
function parseYaml(text, name) {
    try {
        const documents = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .loadAll */ .gh)(text, { schema: js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ), maxAliases: MAX_ALIASES }).filter((document) => document !== null);
        if (documents.length > 1)
            throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${name} holds ${documents.length} YAML documents; remove the "---" between them`);
        checkSize(documents[0], name);
        return documents[0] ?? null;
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        const place = error.mark ? `, line ${error.mark.line + 1}` : '';
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${name}${place}: ${error.reason}; correct the YAML there`);
    }
}


/***/ })

};
