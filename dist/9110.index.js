export const id = 9110;
export const ids = [9110];
export const modules = {

/***/ 9110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   proxied: () => (/* binding */ proxied)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2413);

function plain({ status, headers, data }) {
    return { status, headers, body: typeof data === 'object' ? data : undefined };
}
/** The same exchange as `transport.ts` makes, honouring `https_proxy` and `no_proxy`. */
async function proxied({ url, token, body, timeoutMs }) {
    const options = {
        url,
        method: body === undefined ? 'GET' : 'POST',
        data: body,
        request: { signal: AbortSignal.timeout(timeoutMs) },
    };
    try {
        return plain(await (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { userAgent: 'pr-triage' }).request(options));
    }
    catch (error) {
        // Octokit throws for every status from 400 up; the client wants to see those.
        const { response } = error;
        if (response)
            return plain(response);
        throw error;
    }
}


/***/ })

};
