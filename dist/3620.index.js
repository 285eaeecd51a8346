export const id = 3620;
export const ids = [3620];
export const modules = {

/***/ 3620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findSecrets: () => (/* binding */ findSecrets)
/* harmony export */ });
/* harmony import */ var _secretlint_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(198);
/* harmony import */ var _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1577);
// Runs secretlint's recommended rules over added lines. Loaded on demand.


/** Some of the rules take time that grows with the square of a line's length. */
const LONGEST_LINE = 5000;
// With the rule that filters comments, `secretlint-disable` in a pull request would hide its own secret.
const config = {
    rules: _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_1__/* .rules */ .a.filter(({ meta }) => !meta.id.includes('filter-comments')).map((rule) => ({ id: rule.meta.id, rule })),
};
/** `unread` is the first place that could not be searched. */
async function findSecrets(files) {
    const found = [];
    let unread = null;
    for (const { path, added } of files) {
        const long = added.find(({ text }) => text.length > LONGEST_LINE);
        if (long)
            unread ??= `${path}:${long.number}`;
        const lines = added.filter(({ text }) => text.length <= LONGEST_LINE);
        if (lines.length === 0)
            continue;
        const content = lines.map(({ text }) => text).join('\n');
        // One rule opens a `.p12` file by its path, which is not ours to read.
        const filePath = path.replace(/\.p12$/i, '.txt');
        const { messages } = await (0,_secretlint_core__WEBPACK_IMPORTED_MODULE_0__/* .lintSource */ .n)({
            source: { content, filePath, ext: /\.\w+$/.exec(filePath)?.[0] ?? '', contentType: 'text' },
            options: { config, maskSecrets: true },
        });
        found.push(...messages.flatMap(({ loc }) => lines[loc.start.line - 1] ?? []));
    }
    return { found, unread };
}


/***/ })

};
