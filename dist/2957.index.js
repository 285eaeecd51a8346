export const id = 2957;
export const ids = [2957];
export const modules = {

/***/ 2957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71);
// The command's entry: picks a command, and turns a failure into one line and an exit status.


const COMMANDS = new Map([
    ['describe', () => Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(1260), __webpack_require__.e(5251), __webpack_require__.e(9098), __webpack_require__.e(5714), __webpack_require__.e(6941), __webpack_require__.e(7788)]).then(__webpack_require__.bind(__webpack_require__, 8046))],
    ['pulse', () => Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(1260), __webpack_require__.e(3243), __webpack_require__.e(9957), __webpack_require__.e(9098), __webpack_require__.e(5136), __webpack_require__.e(7430), __webpack_require__.e(1201)]).then(__webpack_require__.bind(__webpack_require__, 9547))],
    ['todos', () => Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(1260), __webpack_require__.e(5251), __webpack_require__.e(3243), __webpack_require__.e(6435), __webpack_require__.e(3800)]).then(__webpack_require__.bind(__webpack_require__, 3800))],
    ['learn', () => Promise.all(/* import() */[__webpack_require__.e(1260), __webpack_require__.e(5251), __webpack_require__.e(3243), __webpack_require__.e(9957), __webpack_require__.e(9098), __webpack_require__.e(5136), __webpack_require__.e(9701), __webpack_require__.e(6435), __webpack_require__.e(5407)]).then(__webpack_require__.bind(__webpack_require__, 5407))],
    ['transcripts', () => __webpack_require__.e(/* import() */ 3049).then(__webpack_require__.bind(__webpack_require__, 3049))],
]);
/** `--mode X` is the action's way to say what the first argument says here. */
function withModeFirst(args) {
    const split = args.flatMap((arg) => (arg.startsWith('--mode=') ? ['--mode', arg.slice(7)] : [arg]));
    const at = split.indexOf('--mode');
    const mode = split[at + 1];
    return at < 0 || !mode || COMMANDS.has(args[0] ?? '') ? args : [mode, ...split.toSpliced(at, 2)];
}
async function main(typed) {
    // A reader that has seen enough, such as `head`, closes the pipe.
    process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? 0 : 1));
    try {
        const args = withModeFirst(typed);
        const load = COMMANDS.get(args[0] ?? '');
        return await (load ? (await load()).run(args.slice(1)) : (await Promise.all(/* import() */[__webpack_require__.e(1260), __webpack_require__.e(5251), __webpack_require__.e(9957), __webpack_require__.e(9098), __webpack_require__.e(5119), __webpack_require__.e(2290), __webpack_require__.e(3877)]).then(__webpack_require__.bind(__webpack_require__, 3877))).run(args));
    }
    catch (error) {
        process.stderr.write(`pr-triage: ${error instanceof _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR ? '' : 'unexpected error: '}${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), 2000)}\n`);
        return error instanceof _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .WrongCall */ .MK ? 2 : 1;
    }
}


/***/ }),

/***/ 7663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ maskSecrets)
/* harmony export */ });
// Masks what looks like a credential in text that we repeat. Finding secrets in a diff is `diff:no-secrets`'s job.
const MASK = '[masked]';
const TOKENS = [
    /\b(?:gh[pousr]|github_pat|npm|hf|phx|sntry[su]|whsec)_[\w-]{16,}/g,
    /\b[sr]k_(?:live|test)_\w{10,}/g,
    /\b(?:sk|glpat|xox[abeprs]|xapp)-[\w-]{16,}/g,
    /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g,
    /\bAIza[\w-]{30,}/g,
    /\bSG\.[\w-]{16,64}\.[\w-]{16,}/g,
    /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g,
    /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]{0,20}PRIVATE KEY-----|$)/g,
];
const SECRET_NAME = '(?:password|passwd|secret|token|api[_-]?key|access[_-]?key|private[_-]?key)';
/** The first group of each is the label, which stays. */
const LABELLED = [
    /(:\/\/[^\s:/@]{0,100}:)[^\s/@]{1,200}(?=@)/g,
    /(\b(?:Bearer|Basic) )(?=[a-z]{0,40}[\d=_])[\w.+/=-]{16,}/gi,
    /(hooks\.slack\.com\/services\/)[\w/]+/g,
    new RegExp(`(${SECRET_NAME}\\w{0,20}["']? {0,3}(?:[:=]|:=|=>) {0,3}["'])[^\\s"']{6,200}(?=["'])`, 'gi'),
    new RegExp(`(${SECRET_NAME}\\w{0,20}(?:=|: ))(?=[\\w+/=-]{0,60}\\d)[\\w+/=-]{8,}`, 'gi'),
];
function maskSecrets(text) {
    const withoutTokens = TOKENS.reduce((rest, pattern) => rest.replace(pattern, MASK), text);
    return LABELLED.reduce((rest, pattern) => rest.replace(pattern, `$1${MASK}`), withoutTokens);
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ shortSha),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   nf: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7663);
// The only ways by which text from a pull request enters our Markdown or a terminal.

/** Control characters other than tab and newline, and the marks that reorder text. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;
const JOINER = '\u200d';
const printable = (text) => text.replace(UNPRINTABLE, '');
const shortSha = (sha) => sha.slice(0, 7);
const plural = (count, noun, many = `${noun}s`) => `${count} ${count === 1 ? noun : many}`;
/** One line of at most `limit` characters, with secrets masked. It is plain text, not yet safe as Markdown. */
function oneLine(text, limit = 200) {
    const line = printable((0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(text.slice(0, limit + 4000)).replace(/\s+/g, ' ')).trim();
    return line.length <= limit
        ? line
        : `${line
            .slice(0, limit - 1)
            .replace(/[\ud800-\udbff]$/, '')
            .trimEnd()}…`;
}
/** Markdown that shows `text` as it is: no markup, link, mention, issue reference, emoji code or bot command. */
function literal(text) {
    return text
        .replace(/[\\`*_[\]|~$]/g, '\\$&')
        .replace(/[&<>]/g, (mark) => ({ '&': '&amp;', '<': '&lt;' })[mark] ?? '&gt;')
        .replace(/[@#](?=\S)|:(?=[\w/+-])|\bwww(?=\.)|\bGH-(?=\d)|^\//gi, `$&${JOINER}`)
        .replace(/^[-+=#]|(?<=^\d+)[.)]/, '\\$&');
}
/** One safe line of Markdown. What the text had in backticks is still shown as code. */
function inline(text, limit = 200) {
    const parts = oneLine(text, limit).split(/(?<!`)`([^`]+)`(?!`)/);
    return parts.map((part, i) => (i % 2 ? code(part, limit) : literal(part))).join('');
}
const backticks = (text, least) => '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));
/** Our markers, and the mentions that set a bot to work, are looked for in raw text, where code does not hide them. */
const TRIGGERS = /<(?=!-- ?pr-triage)|@(?=claude|codex|coderabbit|copilot|cursor|gemini|greptile|sourcery)/gi;
const inert = (text) => text.replace(TRIGGERS, `$&${JOINER}`);
/** A code span. Not for a table cell, where a `|` would end it: use `literal` there. */
function code(text, limit = 200) {
    const line = inert(oneLine(text, limit));
    const [mark, pad] = [backticks(line, 1), /^`|`$/.test(line) ? ' ' : ''];
    return line && `${mark}${pad}${line}${pad}${mark}`;
}
/** A fenced block that `text` cannot close. */
function fenced(text, language = '') {
    const body = inert(printable((0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(text))).trimEnd();
    const mark = backticks(body, 3);
    return `${mark}${language}\n${body}\n${mark}`;
}
/** A block quote of plain text, cut at `limit` characters. */
function quoted(text, limit = 600) {
    return `> ${inline(text, limit)}`;
}
/** `label` is Markdown already. Anything but a web address gives the label alone. */
function link(label, url) {
    if (!url || !/^https?:\/\//i.test(url) || url.length > 1000)
        return label;
    const escape = (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`;
    return `[${label}](${printable(url).replace(/[\s()<>[\]\\|"`]/g, escape)})`;
}


/***/ }),

/***/ 71:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   MK: () => (/* binding */ WrongCall),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** An expected way to fail. Its message is one line that gives the cause and the remedy; no stack is shown. */
class Failure extends Error {
}
/** A wrong input, flag or argument. The command exits with 2 for it. */
class WrongCall extends Failure {
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));


/***/ })

};
