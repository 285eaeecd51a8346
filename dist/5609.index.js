export const id = 5609;
export const ids = [5609];
export const modules = {

/***/ 8943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ failedWith),
/* harmony export */   i: () => (/* binding */ GitHubFailure)
/* harmony export */ });
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71);
// What the rest of the code may ask of GitHub. `client.ts` is the one implementation.

class GitHubFailure extends _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    kind;
    constructor(kind, message) {
        super(message);
        this.kind = kind;
    }
}
function failedWith(error, ...kinds) {
    return error instanceof GitHubFailure && kinds.includes(error.kind);
}


/***/ }),

/***/ 1127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isPull),
/* harmony export */   t: () => (/* binding */ isMaintainer)
/* harmony export */ });
// One pull request or issue as plain data: all that judging code gets to see.
const isMaintainer = (association) => ['OWNER', 'MEMBER', 'COLLABORATOR'].includes(association);
const isPull = (snapshot) => snapshot.pull !== null;


/***/ })

};
