export const id = 3124;
export const ids = [3124];
export const modules = {

/***/ 3124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publish: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2794);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7994);
/* harmony import */ var _report_tally_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6900);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8592);
// Hands a run's results to the runner: the summary, the JSON report, the outputs and the exit status.







function append(variable, text) {
    const file = process.env[variable];
    if (file)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync)(file, `${text}\n`);
}
/** A delimiter that nobody can guess keeps a value from ending early and setting another output. */
function setOutputs(outputs) {
    const end = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    append('GITHUB_OUTPUT', Object.entries(outputs)
        .map(([name, value]) => `${name}<<${end}\n${value}\n${end}`)
        .join('\n'));
}
async function publish(results, { settings, log }) {
    const { outcome } = results;
    const reportFile = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(settings.tempDir, 'pr-triage-')), 'report.json');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(reportFile, `${JSON.stringify((0,_report_json_js__WEBPACK_IMPORTED_MODULE_3__/* .reportJson */ .l)(settings, outcome, true, results.json), null, 2)}\n`);
    append('GITHUB_STEP_SUMMARY', results.summary ?? (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .summary */ .z)(outcome));
    const counts = (0,_report_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .tallyOf */ .sv)(outcome);
    setOutputs({ ...counts, 'report-file': reportFile, ...results.outputs });
    for (const { number, message } of outcome.failures)
        log.warn(`Pull request ${number} was not handled: ${message}`);
    const left = (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .leftOver */ .WL)(outcome);
    if (left)
        log.warn(left);
    log.info(Object.entries(counts)
        .map((entry) => entry.join(': '))
        .join(', '));
    const failure = (0,_report_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .failureOf */ .g5)(outcome, settings.failOn);
    if (failure)
        await (0,_log_js__WEBPACK_IMPORTED_MODULE_6__/* .failStep */ .v)(failure);
}


/***/ })

};
