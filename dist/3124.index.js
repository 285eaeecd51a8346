export const id = 3124;
export const ids = [3124];
export const modules = {

/***/ 3124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fail: () => (/* binding */ fail),
/* harmony export */   publish: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7264);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2794);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7994);
/* harmony import */ var _report_tally_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6900);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8592);
// Hands a run's results to the runner: the summary, the JSON report, the outputs and the exit status.








async function publish(results, { settings, log }) {
    const { outcome } = results;
    const reportFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(settings.tempDir, 'pr-triage-')), 'report.json');
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(reportFile, `${JSON.stringify((0,_report_json_js__WEBPACK_IMPORTED_MODULE_3__/* .reportJson */ .l)(settings, outcome, true, results.json), null, 2)}\n`);
    const { GITHUB_STEP_SUMMARY: summaryFile } = process.env;
    if (summaryFile)
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(summaryFile, `${results.summary ?? (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .summary */ .z)(outcome)}\n`);
    const counts = (0,_report_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .tallyOf */ .sv)(outcome);
    for (const [name, value] of Object.entries({ ...counts, 'report-file': reportFile, ...results.outputs }))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput)(name, value);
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
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__.setFailed)((0,_log_js__WEBPACK_IMPORTED_MODULE_6__/* .logLine */ .B)(failure));
}
function fail(error) {
    if (error instanceof Error && !(error instanceof _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__.debug)(error.stack ?? '');
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__.setFailed)((0,_log_js__WEBPACK_IMPORTED_MODULE_6__/* .logLine */ .B)(error instanceof _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR
        ? error.message
        : `Unexpected error: ${(0,_run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}; run again with debug logging, and report it`));
}


/***/ })

};
