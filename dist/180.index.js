export const id = 180;
export const ids = [180];
export const modules = {

/***/ 180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   agentDescription: () => (/* binding */ agentDescription),
/* harmony export */   tamed: () => (/* binding */ tamed)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2047);
/* harmony import */ var _agent_ask_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7647);
/* harmony import */ var _report_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7663);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2819);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1217);
/* harmony import */ var _closing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2890);
// Has a coding agent write the description, and takes from its answer only what is the agent's to say.







const DIFF_LENGTH = 100_000;
const BODY_LENGTH = 20_000;
const LENGTHS = {
    tiny: 'one or two sentences, without headings',
    small: 'three to five sentences, without headings',
    medium: 'what was wrong and what works now, then the design decisions',
    large: 'the context, the approach and its reason, the key decisions, and how to migrate or roll back',
};
const answer = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    title: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().regex(/\S/),
    body: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().regex(/\S/),
    conflict: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
});
function instructions(size, steer) {
    return [
        'Write the title and the description of a pull request. Change no file.',
        'Title: "type: text" or "type(scope): text", under 72 characters, imperative, lower case, no full stop. The type is feat, fix, refactor, docs, chore, perf or test, chosen by purpose. Add "!" if it breaks something.',
        `Body: Markdown; ${LENGTHS[size]}. Open with the outcome. Describe the end state and not the history; where the diff and a commit message differ, the diff is right. Leave out empty sections and filler.`,
        'Claim nothing that the diff does not show, and no test result. Write no closing keywords, task lists, images, HTML or mentions: those of the present description are added afterwards.',
        steer &&
            `The person who asked wants this stressed: ${JSON.stringify(steer)}. If that needs a claim which the diff does not support, or hides something that reviewers need, do not follow it, and say why in "conflict".`,
    ].join('\n');
}
/** Outside code spans: no HTML, mention, image, or keyword that would close an issue. */
function defused(prose) {
    const parts = prose.split(/((?<![`\\])`[^`\n]+`(?!`))/);
    return parts
        .map((part, index) => index % 2
        ? part.replaceAll('<!--', '<\u200d!--')
        : part
            .replace(_closing_js__WEBPACK_IMPORTED_MODULE_5__/* .CLOSING */ .qc, (phrase) => phrase.replace(/^.*?(?:close|fix|resolve)\S*/i, 'see'))
            .replace(/!\[[^[\]]*\]\([^()]*\)/g, '')
            .replaceAll('![', '!\\[')
            .replace(/&(?=#|\w+;)/g, '&amp;')
            .replaceAll('<', '&lt;')
            .replace(/@(?=\w)/g, '@\u200d'))
        .join('');
}
/** The agent's Markdown, without anything that acts on GitHub or could swallow what follows it. */
function tamed(body) {
    const text = (0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)((0,_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .maskSecrets */ .Q)(body.slice(0, BODY_LENGTH)));
    const lines = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .u)(text);
    const paragraphs = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .blocksOf */ .S)(text).map(({ type, start, end }) => {
        const [first = '', ...rest] = lines.slice(start, end);
        if (type !== 'fence') {
            // A box is a claim with a proof of its own to come, so the agent may not make one.
            const unboxed = [first, ...rest].map((line) => line.replace(/^([-*+>\d.) \t]+)(?:\[[ xX]\](?:\s+|$))+/, '$1'));
            return defused(unboxed.join('\n')).trimEnd();
        }
        const closed = /^ {0,3}(?:`{3,}|~{3,}) *$/.test(rest.at(-1) ?? '');
        return (0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)((closed ? rest.slice(0, -1) : rest).join('\n'), /[a-z]\w*/i.exec(first)?.[0]);
    });
    return paragraphs.filter((paragraph) => paragraph.trim());
}
/** Null, with a warning, when the agent gives no usable answer. */
async function agentDescription(change, story, seconds, context) {
    const { settings, log } = context;
    const diff = await change.readDiff();
    const brief = {
        steer: settings.steer,
        items: story.map((told, index) => ({
            id: `commit-${index + 1}`,
            text: (0,_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .maskSecrets */ .Q)([told.subject, ...told.paragraphs].join('\n\n')),
        })),
        description: (0,_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .maskSecrets */ .Q)(change.body),
        files: change.files.slice(0, 500),
        diff: (0,_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .maskSecrets */ .Q)(diff.slice(0, DIFF_LENGTH)),
        diffComplete: change.complete && change.files.length <= 100 && diff !== '' && diff.length <= DIFF_LENGTH,
    };
    const prompt = instructions((0,_body_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$)(change, story), settings.steer);
    log.info('Asking the agent for a description');
    const result = await (0,_agent_ask_js__WEBPACK_IMPORTED_MODULE_0__/* .askAgent */ .X)({ task: 'describe', prompt, brief, answer, cwd: settings.workspace, seconds, write: false }, context);
    if (!result.ok) {
        log.warn(`The description is from the commits alone, because ${result.reason}.`);
        return null;
    }
    if (result.answer.conflict)
        log.warn(`The agent did not follow all of the steering: ${result.answer.conflict}`);
    return result.answer;
}


/***/ })

};
