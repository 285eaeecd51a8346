export const id = 3877;
export const ids = [3877];
export const modules = {

/***/ 2255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jv: () => (/* binding */ proseOf),
/* harmony export */   pI: () => (/* binding */ parseBoxes)
/* harmony export */ });
/* unused harmony export splitComments */
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);
// Finds the task items of one Markdown text, with what stands around each of them.

const BOX = /^\[[ xX]\]\s/;
const ANY_BOX = /\[[ xX]\]\s/;
const DETAILS_KEPT = 1000;
// Inline rules are what hostile text can stall, and no box depends on them.
const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
parser.core.ruler.enableOnly(['normalize', 'block']);
function blockTokens(text) {
    return parser.parse(text, {});
}
/** Takes the HTML comments out of a text. One that is never closed stays, as it does on GitHub within a paragraph. */
function splitComments(markdown) {
    const notes = [];
    let [text, from] = ['', 0];
    for (;;) {
        const start = markdown.indexOf('<!--', from);
        const end = start < 0 ? -1 : markdown.indexOf('-->', start + 2);
        if (end < 0)
            return { text: text + markdown.slice(from), notes };
        text += markdown.slice(from, start);
        notes.push(markdown.slice(start + 4, end).trim());
        from = end + 3;
    }
}
/** The paragraphs that a reader sees, without headings, code blocks, comments and task items. */
function proseOf(body) {
    const tokens = blockTokens(body);
    return tokens.flatMap(({ type, content }, i) => {
        if (type === 'html_block')
            return splitComments(`${content}-->`).text.replace(/-->$/, '');
        const isProse = type === 'inline' && tokens[i - 1]?.type !== 'heading_open' && !BOX.test(content);
        return isProse ? splitComments(content).text : [];
    });
}
const onOneLine = (text) => text.replace(/\s+/g, ' ').trim();
const lastLine = (text) => onOneLine(text.slice(text.trimEnd().lastIndexOf('\n') + 1));
const lineStarts = (text) => [
    0,
    ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
];
/** Only real items count: not those in code, in a comment or in the middle of a line. */
function parseBoxes(body) {
    if (!ANY_BOX.test(body))
        return [];
    const tokens = blockTokens(body.replace(/^\ufeff/, ''));
    const starts = lineStarts(body);
    const boxes = [];
    const openItems = [];
    const openLists = [];
    let [heading, leadIn] = ['', ''];
    let notesBefore = [];
    let ignoredFrom = null;
    for (const [i, { type, content, map }] of tokens.entries()) {
        if (type.endsWith('_list_open'))
            openLists.push({ list: i, listNotes: notesBefore });
        else if (type.endsWith('_list_close'))
            openLists.pop();
        else if (type === 'list_item_open')
            openItems.push({ text: '', box: null });
        else if (type === 'list_item_close')
            openItems.pop();
        if (type !== 'inline' && type !== 'html_block')
            continue;
        const { text, notes } = splitComments(content);
        const [item, list] = [openItems.at(-1), openLists.at(-1)];
        const opensItem = tokens[i - 1]?.type === 'paragraph_open' && tokens[i - 2]?.type === 'list_item_open';
        const parentBox = openItems.findLast((open) => open.box)?.box;
        if (item && list && map && opensItem && BOX.test(content)) {
            item.text = onOneLine(text.slice(3));
            item.box = {
                text: item.text,
                checked: content[1] !== ' ',
                line: map[0] + 1,
                offset: body.indexOf('[', starts[map[0]]) + 1,
                notes,
                heading,
                leadIn,
                parents: openItems.slice(0, -1).map((open) => open.text),
                parentOffset: parentBox?.offset ?? null,
                details: '',
                ignored: false,
                ...list,
            };
            boxes.push(item.box);
        }
        else if (item) {
            if (opensItem)
                item.text = onOneLine(text);
            if (parentBox)
                parentBox.details = onOneLine(`${parentBox.details} ${text}`).slice(0, DETAILS_KEPT);
        }
        else if (tokens[i - 1]?.type === 'heading_open') {
            ;
            [heading, leadIn] = [onOneLine(text), ''];
        }
        else if (text.trim()) {
            leadIn = lastLine(text);
        }
        if (item?.box || text.trim())
            notesBefore = [];
        if (!item?.box)
            notesBefore = [...notesBefore.slice(-4), ...notes.slice(-4)];
        for (const note of notes) {
            if (note === 'ignore-task-list-start')
                ignoredFrom ??= boxes.length;
            if (note !== 'ignore-task-list-end' || ignoredFrom === null)
                continue;
            for (const box of boxes.slice(ignoredFrom))
                box.ignored = true;
            ignoredFrom = null;
        }
    }
    return boxes;
}


/***/ }),

/***/ 1506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseCall)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71);
/* harmony import */ var _settings_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3491);



const HELP = { help: { type: 'boolean', short: 'h' } };
/** Parses a command's arguments. Every command takes `--help`. */
function parseCall(args, own) {
    const options = { ...own, ...HELP };
    const { tokens } = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args, options, strict: false, tokens: true });
    for (const token of tokens) {
        if (token.kind !== 'option' || Object.hasOwn(options, token.name))
            continue;
        const flags = Object.keys(options).map((name) => `--${name}`);
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .WrongCall */ .MK(`${token.rawName} is not a known flag; ${(0,_settings_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(token.rawName, flags)}`);
    }
    try {
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args, options, allowPositionals: true });
    }
    catch (error) {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .WrongCall */ .MK(`${(0,_run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split('\n')[0] ?? ''}; see --help`);
    }
}


/***/ }),

/***/ 2788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eR: () => (/* binding */ currentBranch),
/* harmony export */   iq: () => (/* binding */ topFolder),
/* harmony export */   mm: () => (/* binding */ driftFrom),
/* harmony export */   yk: () => (/* binding */ baseRepository)
/* harmony export */ });
/* unused harmony export parseRemote */
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(308);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);
// What the git checkout around us says: its repository, its branch, and how that stands to a pull request.


const ask = async (...args) => (await (0,_git_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .I)(args, { cwd: process.cwd(), token: '' }))?.trim() || null;
/** Reads `git@host:o/r.git`, `ssh://git@host:22/o/r` and `https://user@host/o/r.git`. */
function parseRemote(url) {
    const [, host, owner, name] = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+\/|[:/]\/?)([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/i.exec(url) ?? [];
    return host && owner && name ? { host: host.toLowerCase(), owner, name } : null;
}
async function remote(name) {
    // The saved address comes first: an `insteadOf` rule may turn it into a mirror's, or expand a shorthand.
    return (parseRemote((await ask('config', `remote.${name}.url`)) ?? name) ??
        parseRemote((await ask('remote', 'get-url', name)) ?? ''));
}
/** The repository that pull requests go to: `upstream` in a fork's clone, otherwise `origin` or the only remote. */
async function baseRepository() {
    return (await remote('upstream')) ?? (await remote('origin')) ?? remote((await ask('remote'))?.split('\n')[0] ?? '');
}
const topFolder = () => ask('rev-parse', '--show-toplevel');
/** The current branch as GitHub knows it; null on a detached head, or outside a checkout. */
async function currentBranch() {
    const local = await ask('symbolic-ref', '--short', '-q', 'HEAD');
    if (!local)
        return null;
    const [tracked, remoteName, pushRemote, sha] = await Promise.all([
        ask('config', `branch.${local}.merge`),
        ask('config', `branch.${local}.remote`),
        ask('config', `branch.${local}.pushRemote`),
        ask('rev-parse', 'HEAD'),
    ]);
    const number = /^refs\/pull\/(\d+)\/head$/.exec(tracked ?? '')?.[1];
    if (number)
        return { number: Number(number) };
    // A branch that was cut from the trunk often still tracks it, and is then pushed under its own name.
    const trunk = (await ask('symbolic-ref', '-q', `refs/remotes/${remoteName ?? 'origin'}/HEAD`))
        ?.split('/')
        .slice(3)
        .join('/');
    const upstream = tracked?.replace('refs/heads/', '');
    const follows = upstream !== undefined && ![trunk, 'main', 'master', 'develop'].includes(upstream);
    const home = await remote(pushRemote ?? (follows || upstream === local ? remoteName : null) ?? 'origin');
    return { branch: follows ? upstream : local, owner: home?.owner ?? null, sha };
}
/** A sentence when the checkout is on the pull request's branch but not at its head. */
async function driftFrom({ pull, number }) {
    const [current, sha] = await Promise.all([currentBranch(), ask('rev-parse', 'HEAD')]);
    const onIt = current && ('number' in current ? current.number === number : current.branch === pull.headBranch);
    if (!onIt || sha === pull.headSha)
        return null;
    const counts = await ask('rev-list', '--left-right', '--count', `HEAD...${pull.headSha}`);
    const listed = pull.commits.findIndex((commit) => commit.sha === sha);
    if (!counts && listed < 0)
        return `The local branch is behind #${number} or has diverged from it; fetch to see which.`;
    const [ahead = 0, behind = 0] = counts?.split(/\s+/).map(Number) ?? [0, pull.commits.length - 1 - listed];
    const parts = [ahead && `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(ahead, 'commit')} ahead of`, behind && `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(behind, 'commit')} behind`].filter(Boolean);
    return `The local branch is ${parts.join(' and ')} #${number}; this report is about what was pushed.`;
}


/***/ }),

/***/ 2420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connect: () => (/* binding */ connect),
/* harmony export */   localContext: () => (/* binding */ localContext)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38);
/* harmony import */ var _process_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1760);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71);
/* harmony import */ var _settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7428);
/* harmony import */ var _settings_server_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9034);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2788);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7644);
// From a command's flags, the environment and the checkout to the context that the engine takes.








async function findToken() {
    const { GH_TOKEN, GITHUB_TOKEN, GITHUB_API_URL } = process.env;
    const given = GH_TOKEN?.trim() || GITHUB_TOKEN?.trim();
    if (given)
        return given;
    const host = new URL((0,_settings_server_js__WEBPACK_IMPORTED_MODULE_6__/* .serverFrom */ .S)({ GITHUB_API_URL }, '').apiUrl).host.replace(/^api\./, '');
    const { ok, stdout } = await (0,_process_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d)(['gh', 'auth', 'token', '--hostname', host], {
        cwd: process.cwd(),
        seconds: 20,
        token: '',
    });
    if (ok && stdout.trim())
        return stdout.trim();
    throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('no GitHub token was found; set GH_TOKEN, or sign in with "gh auth login"');
}
async function branchTargets(fallbackOwner) {
    const current = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .currentBranch */ .eR)();
    if (!current)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .WrongCall */ .MK('no pull request was named, and this folder is not on a branch; give a number or a URL');
    return 'number' in current
        ? { kind: 'numbers', numbers: [current.number] }
        : { kind: 'branch', ...current, owner: current.owner ?? fallbackOwner };
}
async function localContext(settings) {
    return {
        settings: { ...settings, workspace: (await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .topFolder */ .iq)()) ?? process.cwd(), tempDir: (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), ownJob: null },
        client: (0,_github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .createClient */ .U)(settings.server),
        log: (0,_log_js__WEBPACK_IMPORTED_MODULE_5__/* .terminalLog */ .d)(),
    };
}
async function connect({ mode, write = false, ...flags }) {
    const plain = (0,_settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseInputs */ .TL)((name) => flags[name]?.trim() ?? '');
    const named = (0,_settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseTargets */ .Sx)(flags.pr ?? '');
    // The token goes to the configured server only, never to a host that a URL names.
    if (named?.at && named.at.host !== 'github.com' && !process.env.GITHUB_API_URL) {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .WrongCall */ .MK(`the URL is on ${named.at.host}; set GITHUB_API_URL to that server's API, such as https://${named.at.host}/api/v3`);
    }
    const found = named?.at?.repository ?? (flags.repo ? (0,_settings_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRepository */ .SU)(flags.repo) : await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_4__/* .baseRepository */ .yk)());
    if (!found)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .WrongCall */ .MK('this folder has no GitHub remote; give --repo owner/name, or a URL');
    const targets = named?.targets ?? (mode === 'pulse' ? { kind: 'all' } : await branchTargets(found.owner));
    const server = (0,_settings_server_js__WEBPACK_IMPORTED_MODULE_6__/* .serverFrom */ .S)(process.env, await findToken());
    const repository = { owner: found.owner, name: found.name };
    return localContext({ ...plain, mode, repository, targets, reportOnly: !write || mode === 'report-only', server });
}


/***/ }),

/***/ 7644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ terminalLog)
/* harmony export */ });
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);

/** Progress and warnings go to standard error, so that standard output holds only the answer. */
function terminalLog() {
    const shown = new Set();
    const print = (line) => void process.stderr.write(`${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(line, 1000)}\n`);
    return {
        info: print,
        warn(message) {
            if (!shown.has(message))
                print(`warning: ${message}`);
            shown.add(message);
        },
    };
}


/***/ }),

/***/ 3877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/feedback/rank.ts
var rank = __webpack_require__(9957);
// EXTERNAL MODULE: ./src/report/state.ts
var state = __webpack_require__(9724);
;// CONCATENATED MODULE: ./src/fix-list/entries.ts


function entriesOf({ feedback }) {
    const entry = (point) => {
        const { title, severity, effort, path, url } = point;
        return { key: (0,state/* keyOfId */.sP)(point.id), title, severity, effort, path, url, line: point.range?.start ?? null };
    };
    return [
        ...feedback.findings.map((finding) => {
            const { state, proven, doubt, resolved } = finding;
            const fixed = resolved || state === 'confirmed' || proven || (state === 'acknowledged' && !doubt);
            const unsure = state === 'silently-fixed' || state === 'acknowledged';
            const status = fixed ? 'fixed' : state === 'unaddressed' || unsure ? 'open' : 'settled';
            return {
                ...entry(finding),
                ...finding.place,
                status,
                remark: status === 'settled' ? state : unsure && !fixed ? 'may be fixed' : null,
            };
        }),
        ...feedback.resolved.map((point) => ({ ...entry(point), status: 'fixed', remark: null })),
    ];
}
const BULLET = /^ ?(?:[-*+•]|\d{1,3}[.)])\s+(?:\[[ xX]\]\s+)?/;
const FENCE = /^\s*(```|~~~)/;
/** One point for each list item, or for each paragraph of a text that has no list. Code stays with its point. */
function pointsIn(text) {
    const lines = text.split(/\r\n?|\n/);
    const isList = lines.some((line) => BULLET.test(line));
    const points = [];
    let [inCode, afterGap] = [false, true];
    for (const line of lines) {
        if (!inCode && /^#{1,6}\s/.test(line))
            continue;
        const starts = !inCode && (BULLET.test(line) || (afterGap && /^\S/.test(line) && !FENCE.test(line)));
        if (starts)
            points.push([line.replace(BULLET, '')]);
        else
            points.at(-1)?.push(line);
        if (FENCE.test(line))
            inCode = !inCode;
        afterGap = !line.trim();
    }
    // "A few things:" only leads into the list.
    return points.map((point) => point.join('\n').trim()).filter((point) => point && !(isList && point.endsWith(':')));
}
/** A word with a line number, or with a folder and an extension; "e.g." and "and/or" are neither. */
function placeIn(point) {
    for (const word of point.slice(0, 2000).split(/[\s`'"(),]+/)) {
        const [, path, line] = /^([\w@./-]{1,200}\.[a-z]\w{0,9})(?:(?::|#L)(\d+)(?:-L?\d+)?)?[:.]?$/i.exec(word) ?? [];
        if (path && (line || path.includes('/')))
            return { path, line: line ? Number(line) : null };
    }
    return { path: null, line: null };
}
function pastedEntries(text) {
    return [...new Set(pointsIn(text))].map((point) => {
        const { title, severity, effort } = (0,rank.rankText)(point, { login: 'pasted', bot: false });
        return { key: (0,state/* keyOfId */.sP)(point), title, severity, effort, ...placeIn(point), url: null, status: 'open', remark: null };
    });
}

// EXTERNAL MODULE: ./src/github/snapshot.ts
var snapshot = __webpack_require__(1127);
// EXTERNAL MODULE: ./src/report/json.ts
var report_json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(7994);
// EXTERNAL MODULE: ./src/report/tally.ts
var tally = __webpack_require__(6900);
// EXTERNAL MODULE: ./src/run/failure.ts
var run_failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/run/read.ts + 1 modules
var read = __webpack_require__(9098);
// EXTERNAL MODULE: ./src/run/sweep.ts
var sweep = __webpack_require__(5293);
// EXTERNAL MODULE: ./src/cli/checkout.ts
var checkout = __webpack_require__(2788);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/cli/confirm.ts


/** Shows a plan and asks. Anything but a yes, the end of input included, is a no. */
function ask(number, steps) {
    process.stderr.write(`The plan for #${number}:\n${steps.map((step) => `  - ${(0,report_text/* oneLine */.TN)(step)}\n`).join('')}`);
    const lines = (0,external_node_readline_.createInterface)({ input: process.stdin, output: process.stderr });
    return new Promise((resolve) => {
        lines.on('close', () => {
            resolve(false);
        });
        lines.question('Go ahead? [y/N] ', (answer) => {
            resolve(/^y(es)?$/i.test(answer.trim()));
            lines.close();
        });
    });
}
/** Nobody is asked under `--yes`, or where nobody can answer. */
const confirmer = (yes) => (!yes && process.stdin.isTTY ? ask : () => Promise.resolve(true));

// EXTERNAL MODULE: ./src/cli/connect.ts
var connect = __webpack_require__(2420);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: ./src/feedback/finding.ts
var feedback_finding = __webpack_require__(4562);
// EXTERNAL MODULE: ./src/report/budget.ts
var budget = __webpack_require__(2585);
// EXTERNAL MODULE: ./src/report/markers.ts
var markers = __webpack_require__(605);
;// CONCATENATED MODULE: ./src/fix-list/section.ts
// The fix list as a marked section of a longer text, which each run replaces in place.





const ORDERS = ['priority', 'quick-wins', 'file'];
const [START, END] = [(0,markers/* marker */.xL)('fix-list', 'start'), (0,markers/* marker */.xL)('fix-list', 'end')];
const byEffort = (a, b) => 'SML'.indexOf(a.effort) - 'SML'.indexOf(b.effort);
const byPlace = (a, b) => Number(!a.path) - Number(!b.path) || (a.path ?? '').localeCompare(b.path ?? '') || (a.line ?? 0) - (b.line ?? 0);
const LAYOUTS = {
    priority: {
        compare: (a, b) => (0,feedback_finding/* bySeverity */.Np)(a, b) || byPlace(a, b),
        heading: ({ severity }) => ({ critical: 'Must fix', high: 'Must fix', medium: 'Should fix', low: 'Optional' })[severity],
    },
    'quick-wins': {
        compare: (a, b) => byEffort(a, b) || (0,feedback_finding/* bySeverity */.Np)(a, b) || byPlace(a, b),
        heading: ({ effort }) => ({ S: 'Quick wins', M: 'Some work', L: 'Larger changes' })[effort],
    },
    file: { compare: byPlace, heading: ({ path }) => (path ? (0,report_text/* code */.aY)(path) : 'General') },
};
/** Each row ends in its key and the tick that we gave it, so a box that differs was set by a person. */
function setByPeople(section) {
    const rows = [...section.matchAll(/^- \[([ xX])\] .*<!-- fix (\S+) (open|done) -->\r?$/gm)];
    return new Map(rows.flatMap(([, box, key = '', ours]) => ((box !== ' ') === (ours === 'done') ? [] : [[key, box !== ' ']])));
}
function row(entry, byPerson) {
    const { key, title, url, path, line, severity, effort, status, remark } = entry;
    const done = byPerson ?? status !== 'open';
    const words = (0,report_text/* link */.nf)((0,report_text/* inline */.mG)(title, 140) || 'A comment', url);
    const details = [path && (0,report_text/* code */.aY)(line ? `${path}:${line}` : path), severity, `effort ${effort}`, remark]
        .filter(Boolean)
        .join(', ');
    const ours = byPerson === undefined ? done : !done;
    return `- [${done ? 'x' : ' '}] ${status === 'settled' ? `~~${words}~~` : words} (${details}) <!-- fix ${key} ${ours ? 'done' : 'open'} -->`;
}
function render(entries, order, previous, limit) {
    const { compare, heading } = LAYOUTS[order];
    const people = setByPeople(previous);
    const groups = new Map();
    let done = 0;
    for (const entry of entries.toSorted((a, b) => compare(a, b) || a.key.localeCompare(b.key))) {
        const group = groups.get(heading(entry)) ?? { title: `### ${heading(entry)}`, rows: [] };
        group.rows.push(row(entry, people.get(entry.key)));
        groups.set(heading(entry), group);
        done += Number(people.get(entry.key) ?? entry.status !== 'open');
    }
    // These boxes track feedback. Without the ignore block they would also count as the pull request's checklist.
    const head = `${START}\n<!-- ignore-task-list-start -->\n## Fix list: ${done} of ${entries.length} done`;
    return (0,budget/* fit */.U)(head, [...groups.values()], `<!-- ignore-task-list-end -->\n${END}`, limit);
}
/** `text` with its fix list replaced, or with one added at the end. All else stays as it is, line ends too. */
function withFixList(text, entries, order, limit = Infinity) {
    const start = text.indexOf(START);
    const end = text.indexOf(END, start);
    if (start >= 0 && end < 0)
        throw new run_failure/* Failure */.HR(`the fix list there has lost its last line, so its end is not known; put "${END}" back, or remove the list`);
    const eol = text.includes('\r\n') ? '\r\n' : '\n';
    const [before, after] = start < 0
        ? [text && `${text}${text.endsWith('\n') ? '' : eol}${eol}`, eol]
        : [text.slice(0, start), text.slice(end + END.length)];
    const section = render(entries, order, start < 0 ? '' : text.slice(start, end), limit - before.length - after.length);
    return before + section.replaceAll('\n', eol) + after;
}

// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(8943);
// EXTERNAL MODULE: ./src/github/mutations.ts
var mutations = __webpack_require__(8607);
// EXTERNAL MODULE: ./src/github/rereads.ts
var rereads = __webpack_require__(8465);
// EXTERNAL MODULE: ./src/notes/whole-file.ts
var whole_file = __webpack_require__(3293);
// EXTERNAL MODULE: ./src/plan/boxes.ts
var boxes = __webpack_require__(798);
// EXTERNAL MODULE: ./src/settings/decode.ts
var decode = __webpack_require__(1587);
;// CONCATENATED MODULE: ./src/cli/fix-list.ts
// `--to`, `--order` and `--manual`: where the fix list comes from, and where it goes.













/** GitHub's 65,536 characters, less room for a carriage return on each line. */
const POST_LIMIT = 63_000;
const isOnGitHub = (to) => to === 'description' || to === 'comment';
async function readPasted(source) {
    const bytes = await (source === '-' ? (0,consumers_.buffer)(process.stdin) : (0,promises_.readFile)(source)).catch((error) => {
        throw new run_failure/* WrongCall */.MK(`--manual: ${source} cannot be read (${(0,run_failure/* messageOf */.bD)(error)}); give a file, or - for standard input`);
    });
    const entries = pastedEntries((0,decode/* decodeText */.g)(bytes));
    if (!entries.length)
        throw new run_failure/* WrongCall */.MK('--manual: the text holds no feedback; give one point for each list item or paragraph');
    return entries;
}
async function saveLocally({ entries, order, to }) {
    if (to === '-') {
        process.stdout.write(withFixList('', entries, order)
            .replace(/ ?<!-- .*? -->/g, '')
            .replace(/\n{3,}/g, '\n\n')
            .trim() + '\n');
        return;
    }
    try {
        const bytes = (0,external_node_fs_.existsSync)(to) ? await (0,promises_.readFile)(to) : Buffer.alloc(0);
        const before = bytes.toString();
        if (bytes.includes(0) || !Buffer.from(before).equals(bytes))
            throw new run_failure/* Failure */.HR('it is not UTF-8; save it as UTF-8');
        (0,whole_file/* writeWhole */.f)(to, withFixList(before, entries, order));
    }
    catch (error) {
        throw new run_failure/* Failure */.HR(`--to: ${to} was not written: ${(0,run_failure/* messageOf */.bD)(error)}`);
    }
}
async function saveOnGitHub({ entries, order, to }, snapshot, confirm, { client, log }) {
    const { description, number, viewer } = snapshot;
    if (!snapshot.open)
        throw new run_failure/* Failure */.HR(`#${number} is closed, so no fix list was written; use --to with a file`);
    if (to === 'description' && !description.byViewer && (!viewer.bot || description.author.bot)) {
        throw new run_failure/* Failure */.HR(`the description of #${number} is ${description.author.login}'s, and only your own posts are edited; use --to comment`);
    }
    const post = to === 'description'
        ? description
        : snapshot.comments.find((comment) => comment.byViewer && (0,markers/* hasMarker */.xY)(comment.body, 'fix-list'));
    if (!(await confirm(number, [`keep the fix list in ${to === 'comment' ? 'a comment' : 'the description'}`])))
        return;
    try {
        const before = post ? (await (0,rereads/* bodyNow */.tZ)(client, snapshot, post.id)).body : '';
        const after = withFixList(before, entries, order, POST_LIMIT);
        if (!post)
            await (0,mutations/* addComment */.BC)(client, snapshot, after);
        else if ((0,boxes/* normalised */.Z7)(after) !== (0,boxes/* normalised */.Z7)(before) &&
            (0,boxes/* normalised */.Z7)(await (0,mutations/* saveBody */.mq)(client, snapshot, post.id, before, after)) !== (0,boxes/* normalised */.Z7)(after)) {
            throw new run_failure/* Failure */.HR(`the ${to} changed while the fix list was being saved; run again`);
        }
    }
    catch (error) {
        throw (0,api/* failedWith */.M)(error, 'denied')
            ? new run_failure/* Failure */.HR('the fix list was not written: the token needs pull-requests: write')
            : error;
    }
    log.info(`The fix list on #${number} is up to date.`);
}

;// CONCATENATED MODULE: ./src/cli/help.ts
const FLAGS = `Flags:
  --repo OWNER/NAME   the repository (default: this checkout's)
  --write             tick, reply, resolve and comment; on a terminal it shows the plan and asks
  --yes               do not ask
  --json [--full]     the JSON report on one line; --full adds whole comment bodies
  --reviewer LIST     logins, bots, humans, !login
  --fail-on LIST      exit with 1 for: checklist, and one of critical, high, medium, low
  --lookback 7d       with all: only pull requests updated within it
  --shard 2/8         with all: this share of them
  --agent NAME        claude, codex, gemini, copilot, or a command line
  --config PATH       the config file on the default branch
  --review KIND       with --write: submit a review (comment, request-changes, approve)
  --to WHERE          keep a fix list in: description, comment, a file, or - to print it
  --order ORDER       of the fix list: priority (default), quick-wins, file
  --manual FILE|-     build the fix list from pasted feedback

The token comes from GH_TOKEN, GITHUB_TOKEN or "gh auth token"; the server from GITHUB_API_URL.
Exit status: 0; 1 for --fail-on or a failure; 2 for a wrong call.`;
const OVERVIEW = `Usage: pr-triage [command] [12 | URL | all] [flags]

Checks a pull request's boxes and review threads against evidence. With no number it takes the
pull request of the current branch. It changes nothing on GitHub without --write.

Commands:
  triage        the checklist and the feedback (the default)
  checklist     the checklist alone
  threads       the feedback alone
  report-only   triage that never writes
  fix           apply suggestions, and an agent's fixes
  describe      propose a title and a description
  pulse         one page on the last day or week
  todos         keep feedback as todo files
  learn         draft a solution doc from a recurring theme
  transcripts   read coding agents' transcripts

Examples:
  pr-triage
  pr-triage 12 --write
  pr-triage threads --to FIXES.md --order quick-wins`;
const MODES = {
    checklist: `Verifies each box against CI, the diff and the pull request.

Example:
  pr-triage checklist 12 --fail-on checklist`,
    threads: `Gives each piece of feedback a state, and finds the commit that fixed it.

Example:
  pr-triage threads 12 --reviewer bots --json`,
    'report-only': `Triage that writes nothing, even with --write.

Example:
  pr-triage report-only all --lookback 7d`,
    fix: `Applies suggestions, and gives the rest to --agent. Without --write it prints the patch.
With --write it commits and pushes, unless one of these keeps everything on this machine:
  --no-push           commit in this checkout
  --no-commit         leave the changes in the working tree

Example:
  pr-triage fix --agent claude --write --no-push`,
};
function helpFor(mode) {
    const own = MODES[mode];
    return `${own ? `Usage: pr-triage ${mode} [12 | URL | all] [flags]\n\n${own}` : OVERVIEW}\n\n${FLAGS}\n`;
}

// EXTERNAL MODULE: ./src/plan/messages.ts
var messages = __webpack_require__(3895);
// EXTERNAL MODULE: ./src/report/page.ts
var page = __webpack_require__(6015);
;// CONCATENATED MODULE: ./src/cli/review.ts
// `--review`: submits the report as a review, in the name of the token's owner.









const REVIEWS = { comment: 'COMMENT', 'request-changes': 'REQUEST_CHANGES', approve: 'APPROVE' };
async function submitReview(target, kind, confirm, { client, log }) {
    const { snapshot } = target;
    const { pull, number, viewer } = snapshot;
    if (!pull || !snapshot.open)
        throw new run_failure/* Failure */.HR(`#${number} is not an open pull request, so it cannot be reviewed`);
    if (kind === 'approve') {
        const serious = target.feedback.findings.filter(feedback_finding/* isSerious */.$7);
        const open = serious.filter((finding) => (0,tally/* isUnaddressed */.TI)(finding) || (0,tally/* isInDoubt */.cd)(finding)).map(({ ref }) => ref);
        if (open.length)
            throw new run_failure/* Failure */.HR(`#${number} was not approved: critical or high feedback is open (${open.join(', ')}); settle it first`);
        if ((0,tally/* hasUnread */.Q1)(target))
            throw new run_failure/* Failure */.HR(`#${number} was not approved: not all of its feedback could be read`);
    }
    const key = `${kind}:${pull.headSha}`;
    const last = pull.reviews.findLast((review) => review.byViewer && (review.body || review.state !== 'COMMENTED'));
    if (last && last.state !== 'DISMISSED' && (0,markers/* hasMarker */.xY)(last.body, 'review', key)) {
        log.info(`That review of #${number} was submitted already.`);
        return;
    }
    if (!(await confirm(number, [`submit a review: ${kind}`])))
        return;
    const head = `${(0,messages/* speakingFor */.SF)(viewer.bot ? null : viewer.login)}\n\n${(0,page/* verdict */.W)(target)}`.trim();
    try {
        await (0,mutations/* addReview */.kD)(client, snapshot, REVIEWS[kind], (0,budget/* fit */.U)(head, (0,page/* sections */.V)(target).filter((part) => !part.folded), (0,markers/* marker */.xL)('review', key), 65_000));
    }
    catch (error) {
        throw (0,api/* failedWith */.M)(error, 'denied')
            ? new run_failure/* Failure */.HR(`#${number} was not reviewed: the token needs pull-requests: write`)
            : error;
    }
    target.done.push(`submit a review: ${kind}`);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/report/rows.ts
var rows = __webpack_require__(6425);
// EXTERNAL MODULE: ./src/report/secrets.ts
var secrets = __webpack_require__(7663);
;// CONCATENATED MODULE: ./src/cli/table.ts
// The outcome as tables for a terminal.







const paint = ({ colour }, style, text) => colour ? (0,external_node_util_.styleText)(style, text, { validateStream: false }) : text;
function table(title, rows, terminal) {
    const widths = (rows[0]?.cells ?? [])
        .slice(0, -1)
        .map((_, i) => Math.max(...rows.map(({ cells }) => cells[i]?.length ?? 0)));
    const indent = widths.reduce((sum, width) => sum + width + 2, 2);
    const room = Math.max(30, terminal.width - indent);
    const lines = rows.flatMap(({ cells, colour, notes = [] }) => [
        `  ${paint(terminal, colour, widths.map((width, i) => cells[i]?.padEnd(width + 2)).join(''))}${(0,report_text/* oneLine */.TN)(cells.at(-1) ?? '', room)}`,
        ...notes.flatMap((note) => (note ? ' '.repeat(indent) + paint(terminal, 'dim', (0,report_text/* oneLine */.TN)(note, room)) : [])),
    ]);
    return lines.length ? [paint(terminal, 'bold', title), ...lines].join('\n') : '';
}
function itemRow(item) {
    const colour = item.result === 'fail' ? 'red' : item.result === 'pass' ? 'green' : (0,tally/* isOutstanding */.p5)(item) ? 'yellow' : 'dim';
    const evidence = (0,tally/* isContradicted */.ZA)(item)
        ? `ticked against the evidence: ${item.evidence}`
        : item.checks.length
            ? item.evidence
            : null;
    return {
        cells: [item.ref, item.checked ? '[x]' : '[ ]', item.result, (0,rows/* itemWords */.Fh)(item.text)],
        colour,
        notes: [evidence],
    };
}
function findingRow(finding) {
    const { ref, severity, state, attempt, proven } = finding;
    const open = (0,tally/* isUnaddressed */.TI)(finding);
    const word = finding.resolved ? 'resolved' : state === 'silently-fixed' ? (proven ? 'fixed' : 'changed') : state;
    const notes = [
        [(0,feedback_finding/* placeOf */.$t)(finding), finding.reviewer.login].filter(Boolean).join(', '),
        finding.doubt ?? (open ? null : finding.evidence),
        attempt && `${attempt.outcome}: ${attempt.detail}`,
        ...(attempt
            ? [
                ...attempt.options.map((option) => `option: ${option}`),
                attempt.recommendation && `recommended: ${attempt.recommendation}`,
                ...attempt.output.split('\n'),
            ]
            : []),
    ];
    return {
        cells: [ref, severity, word, finding.title],
        colour: open ? ((0,feedback_finding/* isSerious */.$7)(finding) ? 'red' : 'yellow') : 'green',
        notes,
    };
}
function oneTarget(target, terminal) {
    const { snapshot, items, feedback, fix, done, notDone, readOnly } = target;
    const { outstanding, unaddressed, status } = (0,tally/* tally */.N4)([target]);
    const findings = feedback.findings.toSorted((a, b) => Number((0,tally/* isUnaddressed */.TI)(b)) - Number((0,tally/* isUnaddressed */.TI)(a)) || (0,feedback_finding/* bySeverity */.Np)(a, b));
    const closing = [
        ...feedback.waiting.map(({ login, reason }) => `Waiting for ${login}: ${reason}`),
        ...(fix?.notes ?? []),
        ...(done.length ? [`Done: ${done.join('; ')}.`] : []),
        ...(notDone.length
            ? [
                `${readOnly ? `Nothing was written to GitHub, because ${readOnly}. A run that may write would` : 'Not done'}: ${notDone.join('; ')}.`,
            ]
            : []),
    ];
    return [
        paint(terminal, 'bold', `#${snapshot.number} ${(0,report_text/* oneLine */.TN)(snapshot.title, 100)}`) +
            (snapshot.pull ? ` (${(0,report_text/* shortSha */.Fu)(snapshot.pull.headSha)})` : ''),
        table('Checklist', items.map(itemRow), terminal),
        table('Feedback', findings.map(findingRow), terminal),
        fix?.patch && (0,report_text/* printable */.g$)((0,secrets/* maskSecrets */.Q)(fix.patch)).trimEnd(),
        closing.map((line) => (0,report_text/* oneLine */.TN)(line, 2000)).join('\n'),
        paint(terminal, status === 'complete' ? 'green' : 'yellow', `${status}: ${outstanding} outstanding, ${unaddressed} unaddressed`),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function sweepRow(target) {
    const { status, outstanding, unaddressed } = (0,tally/* tally */.N4)([target]);
    const mustFix = (0,tally/* unaddressedFrom */.z2)('high', [target]).length;
    const cells = [
        `#${target.snapshot.number}`,
        `${mustFix} must fix`,
        `${unaddressed} unaddressed`,
        `${outstanding} outstanding`,
        target.snapshot.title,
    ];
    return { cells, colour: mustFix ? 'red' : status === 'complete' ? 'green' : 'yellow' };
}
function renderTables({ targets }, sweep, terminal) {
    if (!targets.length)
        return 'No open pull request was found.';
    const detailed = targets
        .filter((target) => !sweep || target.fix?.attempts.length)
        .map((target) => oneTarget(target, terminal));
    return [
        ...detailed,
        ...(sweep ? [table('Open pull requests, worst first', (0,summary/* worstFirst */.md)(targets).map(sweepRow), terminal)] : []),
    ].join('\n\n');
}

// EXTERNAL MODULE: ./src/settings/inputs.ts
var settings_inputs = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/settings/nearest.ts
var nearest = __webpack_require__(3491);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(7100);
// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(1506);
;// CONCATENATED MODULE: ./src/cli/triage-call.ts
// The arguments of the triage modes, checked before anything is read.








const [TEXT, SWITCH] = [{ type: 'string' }, { type: 'boolean' }];
const OPTIONS = {
    ...{
        pr: TEXT,
        repo: TEXT,
        repository: TEXT,
        lookback: TEXT,
        reviewer: TEXT,
        'fail-on': TEXT,
        shard: TEXT,
        agent: TEXT,
        config: TEXT,
    },
    ...{
        write: SWITCH,
        yes: SWITCH,
        'report-only': SWITCH,
        json: SWITCH,
        full: SWITCH,
        'no-push': SWITCH,
        'no-commit': SWITCH,
    },
    ...{ review: TEXT, to: TEXT, order: TEXT, manual: TEXT },
};
function parseTriageCall(args) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, OPTIONS);
    const { help = false, yes = false, json = false, full = false, pr, repository, repo = repository, review, to, order, manual, ...rest } = values;
    const { write: asked = false, 'report-only': reportOnly, 'no-push': noPush, 'no-commit': noCommit, ...inputs } = rest;
    const named = settings/* MODES */.F.find((mode) => mode === positionals[0]);
    const [mode, targets] = [named ?? 'triage', positionals.slice(named ? 1 : 0)];
    if (!named && /^(?!all$)[a-z-]+$/i.test(targets[0] ?? '')) {
        throw new run_failure/* WrongCall */.MK(`"${targets[0] ?? ''}" is not a command; ${(0,nearest/* suggest */.Z)(targets[0] ?? '', [...settings/* MODES */.F, 'todos', 'learn', 'transcripts'])}`);
    }
    const write = asked && !reportOnly && mode !== 'report-only';
    const delivery = noCommit ? 'working-tree' : noPush ? 'commit' : undefined;
    const list = to ?? (order || manual ? '-' : null);
    const conflicts = [
        [delivery && mode !== 'fix', '--no-push and --no-commit belong to "pr-triage fix"'],
        [delivery && !write, '--no-push and --no-commit change this checkout; add --write'],
        [review && (!write || delivery), '--review writes to GitHub; give --write, without --no-push or --no-commit'],
        [isOnGitHub(to) && (!write || delivery), `--to ${to ?? ''} writes to GitHub; give --write, or name a file`],
        [
            review?.toLowerCase() === 'approve' && (inputs.reviewer || mode === 'checklist'),
            '--review approve has to see all feedback; leave out --reviewer and the checklist mode',
        ],
        [
            manual && (review || json || mode === 'fix'),
            '--manual only builds a fix list; leave out fix, --review and --json',
        ],
        [list && mode === 'checklist', 'the fix list is made of feedback; use triage or threads'],
        [list === '-' && json, '--json and a printed fix list both want standard output; give --to a file'],
        [full && !json, '--full belongs to --json'],
    ];
    const conflict = conflicts.find(([found]) => found);
    if (conflict && !help)
        throw new run_failure/* WrongCall */.MK(conflict[1]);
    return {
        ...{ help, yes, json, full, delivery, to: list, manual: manual ?? null },
        flags: { ...inputs, mode, repo, pr: [...targets, pr ?? ''].join(' ').trim(), write: write && !delivery },
        review: review ? (0,settings_inputs/* oneOf */.yL)('--review', review, Object.keys(REVIEWS)) : null,
        order: (0,settings_inputs/* oneOf */.yL)('--order', order ?? 'priority', ORDERS),
    };
}

;// CONCATENATED MODULE: ./src/cli/triage.ts
// `pr-triage`, with the modes that judge a pull request.
















async function listPasted({ flags, to, order, yes }, source) {
    const list = { entries: await readPasted(source), order, to: to ?? '-' };
    if (!isOnGitHub(list.to))
        return saveLocally(list);
    const context = await (0,connect.connect)(flags);
    await saveOnGitHub(list, (await (0,read.readPull)(context)).snapshot, confirmer(yes), context);
}
function print(outcome, { json, full }, { settings }) {
    const { isTTY, columns } = process.stdout;
    const terminal = { colour: isTTY && process.stdout.hasColors(), width: isTTY && columns ? columns : 160 };
    const text = json
        ? JSON.stringify((0,report_json/* reportJson */.l)(settings, outcome, full))
        : renderTables(outcome, settings.targets.kind === 'all', terminal);
    process.stdout.write(`${text}\n`);
}
async function triage(call) {
    const { to, order, review, delivery } = call;
    const context = await (0,connect.connect)(call.flags);
    const { settings, log } = context;
    const { targets } = settings;
    if ((to || review || delivery) &&
        (targets.kind === 'all' || (targets.kind === 'numbers' && targets.numbers.length > 1))) {
        throw new run_failure/* WrongCall */.MK('a fix list, --review, --no-push and --no-commit take one pull request; name only one');
    }
    const confirm = confirmer(call.yes);
    const outcome = await (0,sweep/* triageAll */.E)(context, { confirm, delivery });
    const [first] = outcome.targets;
    if (!first && targets.kind === 'branch' && !outcome.failures.length) {
        throw new run_failure/* Failure */.HR(`the branch "${targets.branch}" has no open pull request in ${settings.repository.owner}/${settings.repository.name}; open one, or give a number`);
    }
    const drift = first && !first.fix && (0,snapshot/* isPull */.C)(first.snapshot) ? await (0,checkout/* driftFrom */.mm)(first.snapshot) : null;
    for (const note of [
        drift,
        (0,summary/* leftOver */.WL)(outcome),
        ...outcome.failures.map(({ number, message }) => `#${number}: ${message}`),
    ])
        if (note)
            log.warn(note);
    try {
        if (first && to) {
            const list = { entries: entriesOf(first), order, to };
            await (isOnGitHub(to) ? saveOnGitHub(list, first.snapshot, confirm, context) : saveLocally(list));
        }
        if (first && review)
            await submitReview(first, review, confirm, context);
    }
    finally {
        if (to !== '-')
            print(outcome, call, context);
    }
    const failure = (0,tally/* failureOf */.g5)(outcome, settings.failOn);
    if (failure)
        throw new run_failure/* Failure */.HR(failure);
}
async function run(args) {
    const call = parseTriageCall(args);
    if (call.help)
        process.stdout.write(helpFor(call.flags.mode));
    else
        await (call.manual ? listPasted(call, call.manual) : triage(call));
    return 0;
}


/***/ }),

/***/ 308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git),
/* harmony export */   I: () => (/* binding */ tryGit)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1260);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9304);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71);
// Runs git, without the token and without hooks: those of a pull request or an agent are code that nobody approved.





const SETTINGS = [`core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_0__.devNull}`, 'core.fsmonitor=false', 'core.quotePath=false', 'gc.auto=0'];
/** Set when we are started from a hook; they would point git at another repository than that of `cwd`. */
const REDIRECTS = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;
/** The standard output, untrimmed. */
async function git(args, options) {
    const stdout = [];
    const stderr = [];
    const inherited = Object.entries((0,_process_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Q)(options.token)).filter(([name]) => !REDIRECTS.test(name));
    const code = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .exec */ .m)('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
        cwd: options.cwd,
        env: { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...options.env },
        input: options.input === undefined ? undefined : Buffer.from(options.input),
        silent: true,
        ignoreReturnCode: true,
        listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
    }).catch((error) => {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`git could not start; check that it is installed. ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error))}`);
    });
    if (code === 0)
        return Buffer.concat(stdout).toString(options.encoding);
    const verb = args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? '';
    const said = Buffer.concat(stderr)
        .toString()
        .replace(/^hint:.*$/gm, '');
    throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`git ${verb} failed: ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(said, 400) || `it exited with ${code}`}`);
}
/** For questions whose answer may be no. */
function tryGit(args, options) {
    return git(args, options).catch(() => null);
}


/***/ }),

/***/ 8607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ addReaction),
/* harmony export */   BC: () => (/* binding */ addComment),
/* harmony export */   Gf: () => (/* binding */ requestReview),
/* harmony export */   Oe: () => (/* binding */ addReply),
/* harmony export */   Tu: () => (/* binding */ deleteComment),
/* harmony export */   W7: () => (/* binding */ ensureIssue),
/* harmony export */   fk: () => (/* binding */ resolveThread),
/* harmony export */   kD: () => (/* binding */ addReview),
/* harmony export */   mq: () => (/* binding */ saveBody)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);
/* harmony import */ var _rereads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8465);
// Every write that we make, each with its way to find out whether it landed when the answer was lost.


const isCopy = (post, body) => post.byViewer && post.body.trim() === body.trim();
/** Replaces the text `before` of the description or a comment, and returns the text that GitHub now holds. */
async function saveBody(client, snapshot, id, before, body) {
    const [mutation, idField, field] = id !== snapshot.description.id
        ? ['updateIssueComment', 'id', 'issueComment']
        : snapshot.pull
            ? ['updatePullRequest', 'pullRequestId', 'pullRequest']
            : ['updateIssue', 'id', 'issue'];
    const { saved } = await client.mutate(`mutation SaveBody($id: ID!, $body: String!) { saved: ${mutation}(input: { ${idField}: $id, body: $body }) { post: ${field} { body } } }`, { id, body }, async () => {
        // Any change, ours or a person's, rules out sending our copy again.
        const now = await (0,_rereads_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyNow */ .tZ)(client, snapshot, id);
        return now.body === before ? undefined : { saved: { post: { body: now.body } } };
    });
    return saved.post.body;
}
async function addComment(client, snapshot, body) {
    await client.mutate('mutation Comment($id: ID!, $body: String!) { addComment(input: { subjectId: $id, body: $body }) { clientMutationId } }', { id: snapshot.description.id, body }, async () => (await (0,_rereads_js__WEBPACK_IMPORTED_MODULE_1__/* .newestPosts */ .Qg)(client, snapshot, 'comments')).find((comment) => isCopy(comment, body)));
}
async function deleteComment(client, id) {
    try {
        await client.mutate('mutation Delete($id: ID!) { deleteIssueComment(input: { id: $id }) { clientMutationId } }', {
            id,
        });
    }
    catch (error) {
        if (!(0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'missing'))
            throw error;
    }
}
/** False when the reply went into a pending review of the token's owner, where nobody else sees it. */
async function addReply(client, snapshot, threadId, body) {
    const { added } = await client.mutate(`mutation Reply($id: ID!, $body: String!) {
      added: addPullRequestReviewThreadReply(input: { pullRequestReviewThreadId: $id, body: $body }) { comment { state } }
    }`, { id: threadId, body }, async () => {
        const found = (await (0,_rereads_js__WEBPACK_IMPORTED_MODULE_1__/* .threadNow */ .fM)(client, snapshot, threadId)).comments.find((comment) => isCopy(comment, body));
        return found && { added: { comment: { state: found.pending ? 'PENDING' : 'SUBMITTED' } } };
    });
    return added.comment.state !== 'PENDING';
}
/** Whether GitHub shows the thread as resolved. */
async function resolveThread(client, snapshot, threadId) {
    const { resolved } = await client.mutate('mutation Resolve($id: ID!) { resolved: resolveReviewThread(input: { threadId: $id }) { thread { isResolved } } }', { id: threadId }, async () => {
        const now = await (0,_rereads_js__WEBPACK_IMPORTED_MODULE_1__/* .threadNow */ .fM)(client, snapshot, threadId);
        return now.resolved || !now.standing ? { resolved: { thread: { isResolved: now.resolved } } } : undefined;
    });
    return resolved.thread?.isResolved ?? false;
}
/** The number of the issue that holds `mark`, filed now unless an earlier run did. */
async function ensureIssue(client, snapshot, issue) {
    const existing = async () => {
        const number = await (0,_rereads_js__WEBPACK_IMPORTED_MODULE_1__/* .issueMarked */ .O4)(client, snapshot, issue.mark);
        return number ? { filed: { issue: { number } } } : undefined;
    };
    const document = `mutation File($id: ID!, $title: String!, $body: String!) {
    filed: createIssue(input: { repositoryId: $id, title: $title, body: $body }) { issue { number } }
  }`;
    const variables = { id: snapshot.repository.id, title: issue.title, body: `${issue.body}\n\n${issue.mark}` };
    return ((await existing()) ?? (await client.mutate(document, variables, existing))).filed.issue.number;
}
async function addReaction(client, id, content) {
    await client.mutate('mutation React($id: ID!, $content: ReactionContent!) { addReaction(input: { subjectId: $id, content: $content }) { clientMutationId } }', { id, content });
}
async function requestReview(client, snapshot, login) {
    const { data } = await client.query('query Account($login: String!) { user(login: $login) { id } }', { login });
    if (!data.user)
        throw new _api_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubFailure */ .i('missing', 'the account no longer exists');
    await client.mutate('mutation Request($id: ID!, $user: ID!) { requestReviews(input: { pullRequestId: $id, userIds: [$user], union: true }) { clientMutationId } }', { id: snapshot.description.id, user: data.user.id });
}
/** The review is tied to the head that was read, so it cannot approve a later push. */
async function addReview(client, snapshot, event, body) {
    await client.mutate(`mutation Review($id: ID!, $head: GitObjectID, $event: PullRequestReviewEvent!, $body: String!) {
      addPullRequestReview(input: { pullRequestId: $id, commitOID: $head, event: $event, body: $body }) { clientMutationId }
    }`, { id: snapshot.description.id, head: snapshot.pull?.headSha, event, body }, async () => (await (0,_rereads_js__WEBPACK_IMPORTED_MODULE_1__/* .newestPosts */ .Qg)(client, snapshot, 'reviews')).find((review) => isCopy(review, body)));
}


/***/ }),

/***/ 8465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O4: () => (/* binding */ issueMarked),
/* harmony export */   Ow: () => (/* binding */ revisionsOf),
/* harmony export */   Qg: () => (/* binding */ newestPosts),
/* harmony export */   fM: () => (/* binding */ threadNow),
/* harmony export */   m7: () => (/* binding */ withOurReaction),
/* harmony export */   tZ: () => (/* binding */ bodyNow)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5070);
/* harmony import */ var _posts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4956);
// Small reads just before a write, and after one whose answer was lost. GitHub has no conditional write, so these
// narrow the race with people and other runs; they cannot end it.



/** Whether the evidence of a snapshot still stands: the target is open, and its head is the same. */
const STANDING = 'target: node(id: $target) { ... on Closable { closed } ... on PullRequest { headRefOid } }';
async function withStanding(client, snapshot, id, selection) {
    const { data } = await client.query(`query Reread($id: ID!, $target: ID!) { node(id: $id) { ${selection} } ${STANDING} }`, { id, target: snapshot.description.id });
    if (!data.node || !data.target)
        throw new _api_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubFailure */ .i('missing', 'it was deleted during the run');
    return { node: data.node, standing: !data.target.closed && data.target.headRefOid === snapshot.pull?.headSha };
}
async function bodyNow(client, snapshot, postId) {
    const { node, standing } = await withStanding(client, snapshot, postId, '... on Comment { body }');
    return { body: node.body, standing };
}
async function threadNow(client, snapshot, threadId) {
    const selection = `... on PullRequestReviewThread { isResolved comments(last: 20) { nodes { ${_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .THREAD_COMMENT */ .ro} } } }`;
    const { node, standing } = await withStanding(client, snapshot, threadId, selection);
    return {
        resolved: node.isResolved,
        comments: (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(node.comments).map((post) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toThreadComment */ .fP)(post, snapshot.viewer)),
        standing,
    };
}
async function newestPosts(client, snapshot, list) {
    const selection = `... on ${snapshot.pull ? 'PullRequest' : 'Issue'} { posts: ${list}(last: 30) { nodes { ${_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMENT */ .YK} } } }`;
    const { node } = await withStanding(client, snapshot, snapshot.description.id, selection);
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(node.posts).map((post) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toPost */ .iR)(post, snapshot.viewer));
}
/** The number of a recent issue of ours that holds `mark`. The search index lags, so the list is read instead. */
async function issueMarked(client, { repository, viewer }, mark) {
    const { data } = await client.query(`query OurIssues($owner: String!, $name: String!) { repository(owner: $owner, name: $name) {
      issues(first: 100, orderBy: { field: CREATED_AT, direction: DESC }) { nodes { number body author { __typename login } } }
    } }`, { owner: repository.owner, name: repository.name });
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(data.repository?.issues).find(({ author, body }) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toActor */ .D3)(author).login === viewer.login && body.includes(mark))?.number;
}
/** The edit histories of comments, by id. */
async function revisionsOf(client, commentIds) {
    if (!commentIds.length)
        return [];
    const { data } = await client.query(`query Revisions($ids: [ID!]!) { nodes(ids: $ids) { ... on IssueComment { id userContentEdits(first: 100) { nodes { ${_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .REVISION */ .sP} } } } } }`, { ids: commentIds.slice(0, 100) });
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(data).map((node) => [node.id, (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toRevisions */ .ce)((0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(node.userContentEdits))]);
}
/** Those of these comments that have one of the two reactions by which we close a command. */
async function withOurReaction(client, viewer, commentIds) {
    if (!commentIds.length)
        return new Set();
    const reactions = 'reactionGroups { content reactors(first: 20) { nodes { __typename ... on Actor { login } } } }';
    const { data } = await client.query(`query Reactions($ids: [ID!]!) { nodes(ids: $ids) { id ... on Reactable { ${reactions} } } }`, { ids: commentIds.slice(0, 100) });
    const isOurs = ({ content, reactors }) => ['THUMBS_UP', 'CONFUSED'].includes(content) &&
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(reactors).some((actor) => (0,_posts_js__WEBPACK_IMPORTED_MODULE_2__/* .toActor */ .D3)(actor).login === viewer.login);
    return new Set((0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(data)
        .filter(({ reactionGroups }) => reactionGroups?.some(isOurs))
        .map(({ id }) => id));
}


/***/ }),

/***/ 3293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71);
// Writes a file whole or not at all: the text is renamed into place.



function writeWhole(file, text) {
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file).slice(0, 40)}.${process.pid}.tmp`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, text, { mode: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.mode, flush: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, file);
    }
    catch (error) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(draft))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft);
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${file} could not be written, and is unchanged; check the folder. ${(0,_run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PX: () => (/* binding */ sameClaim),
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   _$: () => (/* binding */ keyedBoxes),
/* harmony export */   sD: () => (/* binding */ setBoxes)
/* harmony export */ });
/* harmony import */ var _checklist_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2255);
/* harmony import */ var _report_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9724);
// Tells one box from another across edits, and flips boxes without touching another character.


/**
 * A box is known by its post and its text. Twins are known by their order and their number as well, so that adding or
 * removing one gives all of them new keys, and none inherits what was decided about another.
 */
function keyedBoxes(postId, body) {
    const boxes = (0,_checklist_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBoxes */ .pI)(body);
    const totals = new Map();
    const places = boxes.map(({ text }) => totals.set(text, (totals.get(text) ?? 0) + 1).get(text));
    return new Map(boxes.map((box, i) => [(0,_report_state_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOfText */ .qZ)([postId, places[i], totals.get(box.text), box.text].join('\n')), box]));
}
function setBoxes(body, changes) {
    const characters = body.split('');
    for (const { offset, checked } of changes)
        characters[offset] = checked ? 'x' : ' ';
    return characters.join('');
}
/** GitHub may change line ends and trailing space when it saves. */
const normalised = (body) => body.replaceAll('\r\n', '\n').trimEnd();
/** Whether two boxes say the same in the same setting, wherever they stand and whether or not they are ticked. */
function sameClaim(a, b) {
    const claim = (box) => JSON.stringify({ ...box, offset: 0, line: 0, list: 0, parentOffset: 0, checked: false });
    return claim(a) === claim(b);
}


/***/ }),

/***/ 3895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ fixedMessage),
/* harmony export */   Hf: () => (/* binding */ planPosts),
/* harmony export */   Lt: () => (/* binding */ attemptMessage),
/* harmony export */   SF: () => (/* binding */ speakingFor),
/* harmony export */   Vu: () => (/* binding */ messageTo),
/* harmony export */   hN: () => (/* binding */ commandMark)
/* harmony export */ });
/* unused harmony export agentMark */
/* harmony import */ var _feedback_bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _report_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3396);
/* harmony import */ var _report_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(605);
/* harmony import */ var _report_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9724);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5655);
// The wording of our replies, and how they are grouped into posts.





/** The marker of an agent's answer to a finding. */
const agentMark = (finding) => (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .marker */ .xL)('answer', `agent:${finding.key}`);
/** Says `text` to a finding. Outside a thread, or with `quote`, it shows which point it answers. */
function messageTo(finding, text, mark, quote = false) {
    const { thread } = finding;
    const lead = thread ? '' : `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(finding.ref, finding.url)}: `;
    return {
        text: `${lead}${text}${quote || !thread ? `\n\n${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(finding.title)}` : ''}`,
        mark,
        thread,
        finding,
        automatic: false,
    };
}
function fixedMessage(snapshot, finding, sha, quote = false) {
    const mark = (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .marker */ .xL)('fixed', finding.thread ? sha : `${sha}:${finding.key}`);
    return messageTo(finding, `Fixed in ${(0,_report_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .commitWithProof */ .e)(snapshot, sha, finding.evidence, 1000)}`.replace(/[^.!?…]$/, '$&.'), mark, quote);
}
const AGENT_LEADS = {
    replied: 'The coding agent answers:',
    'not-addressing': 'The coding agent advises against a change:',
    'new-issue': 'The coding agent suggests a separate issue, which a maintainer can file with `/triage defer`:',
};
/** What fix mode has to say to a finding. A change that is not on the pull request is never claimed. */
function attemptMessage(snapshot, finding, attempt) {
    switch (attempt.outcome) {
        case 'fixed':
            return attempt.sha ? { ...fixedMessage(snapshot, finding, attempt.sha, true), automatic: true } : null;
        case 'replied':
        case 'not-addressing':
        case 'new-issue':
            return messageTo(finding, `${AGENT_LEADS[attempt.outcome]} ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(attempt.reply, 2000)}`, agentMark(finding), true);
        default:
            return null;
    }
}
const commandMark = (commandId, findingKey = '') => (0,_report_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .marker */ .xL)('answer', `${(0,_report_state_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfId */ .sP)(commandId)}:${findingKey}`);
const speakingFor = (login) => (login ? `[pr-triage on behalf of @${login}] ` : '');
/** One reply for each message to a thread, and one comment for all the others. */
function planPosts(messages, onBehalfOf) {
    const speaker = speakingFor(onBehalfOf);
    const replies = messages.flatMap((message) => {
        const prefix = message.finding ? (0,_feedback_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .replyPrefix */ .bi)(message.finding.reviewer) : '';
        return message.thread ? [{ kind: 'reply', thread: message.thread, opening: prefix + speaker, message }] : [];
    });
    const others = messages.filter((message) => !message.thread);
    return others.length ? [...replies, { kind: 'comment', opening: speaker, messages: others }] : replies;
}


/***/ }),

/***/ 1760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand),
/* harmony export */   w: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9304);
/* harmony import */ var _exit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6081);
// Runs a configured command or an agent. @actions/exec cannot stop a child, so a time limit needs `spawn`.



const KEPT_BYTES = 16 << 20;
const GROUPS = process.platform !== 'win32';
/** Gathers the end of a stream, so that a chatty child cannot fill our memory. */
function gather(stream) {
    const chunks = [];
    let size = 0;
    stream.on('data', (chunk) => {
        chunks.push(chunk);
        size += chunk.length;
        while (size > KEPT_BYTES)
            size -= chunks.shift()?.length ?? size;
    });
    return () => Buffer.concat(chunks).toString();
}
/** Never rejects, uses no shell, and leaves no process of the command behind. */
function runCommand([program = '', ...args], options) {
    return new Promise((resolve) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
            cwd: options.cwd,
            env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Q)(options.token, options.env),
            detached: GROUPS,
        });
        const [stdout, stderr] = [gather(child.stdout), gather(child.stderr)];
        const stop = () => {
            try {
                if (child.pid)
                    process.kill(GROUPS ? -child.pid : child.pid, 'SIGKILL');
            }
            catch {
                // Nothing of it was left.
            }
        };
        let finished = false;
        const finish = (code, ending) => {
            if (finished)
                return;
            finished = true;
            clearTimeout(timer);
            release();
            for (const stream of child.stdio)
                stream?.destroy();
            resolve({ ok: code === 0, ending, code, stdout: stdout(), stderr: stderr() });
        };
        const timer = setTimeout(() => {
            stop();
            finish(null, `timed out after ${options.seconds} s`);
        }, options.seconds * 1000);
        const release = (0,_exit_js__WEBPACK_IMPORTED_MODULE_2__/* .atExit */ .s)(stop);
        child.on('exit', stop);
        child.on('error', (error) => {
            finish(null, `could not start: ${error.message}`);
        });
        child.on('close', (code, signal) => {
            finish(code, code === 0 ? 'passed' : `exited with ${code ?? signal ?? 'no status'}`);
        });
        // A command that does not read its input closes the pipe, which is no fault.
        child.stdin.on('error', () => undefined).end(options.input);
    });
}
function lastLines({ stdout, stderr }, count = 15) {
    return `${stdout.trimEnd()}\n${stderr}`.trim().split('\n').slice(-count).join('\n').slice(-2000);
}


/***/ }),

/***/ 9304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ childEnvironment)
/* harmony export */ });
// What a child process may see of our environment.
const WITHHELD = [
    /^(GH|GITHUB)_(ENTERPRISE_)?TOKEN$/,
    // The action's inputs, and the runner's own credentials.
    /^(INPUT|ACTIONS)_/,
    // The files through which a step sets outputs, paths and variables for later steps.
    /^GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$/,
    /^GIT_CONFIG_(COUNT|KEY_\d+|VALUE_\d+|PARAMETERS)$/,
];
/** Our environment without the token, under any name, plain or as a basic-auth header. */
function childEnvironment(token, extra = {}) {
    const forms = token ? [token, Buffer.from(`x-access-token:${token}`).toString('base64')] : [];
    const kept = Object.entries(process.env).filter((entry) => {
        const [name, value] = entry;
        return (value !== undefined &&
            !WITHHELD.some((pattern) => pattern.test(name)) &&
            !forms.some((form) => value.includes(form)));
    });
    return { ...Object.fromEntries(kept), ...extra };
}


/***/ }),

/***/ 6081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ atExit)
/* harmony export */ });
// Cleans up however the process ends. Node runs no `exit` hook for a signal, such as Ctrl-C or a cancelled job.
const interrupted = () => process.exit(130);
const terminated = () => process.exit(143);
/** Runs the synchronous `cleanUp` at exit, unless the function that it returns was called first. */
function atExit(cleanUp) {
    // The newest goes first, so that a child is stopped before its folder is removed.
    process.prependListener('exit', cleanUp).on('SIGINT', interrupted).on('SIGTERM', terminated);
    return () => void process.off('exit', cleanUp).off('SIGINT', interrupted).off('SIGTERM', terminated);
}


/***/ })

};
