export const id = 6435;
export const ids = [6435];
export const modules = {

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

/***/ 2819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ blocksOf),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);
// A Markdown text as its top-level blocks, by line, so that they can be copied without being rendered.

const markdown = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
// The inline rules are not needed, and are where hostile text gets slow.
markdown.core.ruler.enableOnly(['normalize', 'block']);
const splitLines = (text) => text.split(/\r\n?|\n/);
function blocksOf(text) {
    const blocks = [];
    const tokens = markdown.parse(text, {});
    for (const [index, token] of tokens.entries()) {
        if (token.level === 0 && token.map) {
            const [start, end] = token.map;
            const level = token.type === 'heading_open' ? Number(token.tag.slice(1)) : 0;
            blocks.push({ type: token.type, start, end, level, prose: '', hasTasks: false });
        }
        const block = blocks.at(-1);
        if (!block || (token.type !== 'inline' && token.type !== 'html_block'))
            continue;
        block.prose += `${block.prose && '\n'}${token.content}`;
        block.hasTasks ||= tokens[index - 2]?.type === 'list_item_open' && /^\[[ xX]\](?:\s|$)/.test(token.content);
    }
    return blocks;
}


/***/ }),

/***/ 4562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ isSerious),
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/** Worst first. */
const SEVERITIES = ['critical', 'high', 'medium', 'low'];
/** Sorts the worst first. */
const bySeverity = (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
const isAtLeast = (point, severity) => bySeverity(point, { severity }) <= 0;
const isSerious = (point) => isAtLeast(point, 'high');
const pathOf = (finding) => finding.place?.path ?? finding.path;
/** `path:line`, as plain text; null for feedback on no file. */
function placeOf(finding) {
    const [path, line] = [pathOf(finding), finding.place?.line];
    return path && line ? `${path}:${line}` : path;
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

/***/ 2652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ec: () => (/* binding */ today),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   tF: () => (/* binding */ slugOf),
/* harmony export */   w9: () => (/* binding */ openToEdit)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71);
/* harmony import */ var _frontmatter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7343);
// Notes on disk. A file is changed only if it is in a form that this release understands.





/** Of todos and solution docs, as `format_version`. A file without one is read as version 1. */
const FORMAT_VERSION = 1;
/** The local date, as `YYYY-MM-DD`. */
const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
/** The part of a file's name that tells what it is about. */
function slugOf(title, fallback) {
    const words = title
        .normalize('NFKD')
        .replace(/\p{M}|['’]/gu, '')
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? [];
    const slug = words.join('-');
    return (slug.length > 50 ? slug.slice(0, 51).replace(/-[^-]*$|.$/, '') : slug) || fallback;
}
/** `path` is relative to `root`, as in messages. */
function openToEdit(root, path) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
    if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || bytes.includes(0))
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${path} is not UTF-8; save it as UTF-8 and run this again`);
    const note = (0,_frontmatter_js__WEBPACK_IMPORTED_MODULE_3__/* .readNote */ .VC)(bytes.toString(), path);
    if (Number((0,_frontmatter_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(note.fields.format_version)) > FORMAT_VERSION) {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${path} is in a newer format than this release knows; update pr-triage to change it`);
    }
    return note;
}


/***/ }),

/***/ 7343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ listField),
/* harmony export */   IP: () => (/* binding */ writeNote),
/* harmony export */   M8: () => (/* binding */ textField),
/* harmony export */   VC: () => (/* binding */ readNote),
/* harmony export */   tV: () => (/* binding */ withValues),
/* harmony export */   vN: () => (/* binding */ lineEndOf)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3243);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71);
// Markdown with YAML frontmatter. A change rewrites the lines of its keys and leaves every other byte alone.



const FRONTMATTER = /^(\ufeff?---[ \t]*\r?\n)((?:[^\n]*\n)*?)(---[ \t]*(?:\r?\n|$))/;
const ON_ONE_LINE = { lineWidth: -1, quoteStyle: 'double' };
/** Each value stays on one line, and lists are written `[a, b]`. */
function serialise(values) {
    return Object.entries(values)
        .map(([key, value]) => {
        const spans = typeof value === 'string' && /[\n\r]/.test(value);
        const inline = Array.isArray(value) && value.join().length < 80;
        const quoted = spans || (Array.isArray(value) && value.some((entry) => /[\n\r]/.test(String(entry))));
        return (0,js_yaml__WEBPACK_IMPORTED_MODULE_1__/* .dump */ .Bh)({ [key]: value }, { ...ON_ONE_LINE, forceQuotes: quoted, flowLevel: inline ? 1 : -1 });
    })
        .join('');
}
const writeNote = (values, body) => `---\n${serialise(values)}---\n\n${body}`;
function parse(yaml, name) {
    try {
        const [value] = (0,js_yaml__WEBPACK_IMPORTED_MODULE_1__/* .loadAll */ .gh)(yaml, { schema: js_yaml__WEBPACK_IMPORTED_MODULE_1__/* .FAILSAFE_SCHEMA */ .uH, maxAliases: 50 });
        if (!value)
            return {};
        if (typeof value === 'object' && !Array.isArray(value))
            return { ...value };
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${name}: the frontmatter is not a mapping of keys to values; correct it`);
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_1__/* .YAMLException */ .tB))
            throw error;
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${name}, line ${(error.mark?.line ?? 0) + 2}: ${error.reason}; correct the frontmatter there`);
    }
}
/** `name` is for the error. */
function readNote(text, name) {
    const [head = /^\ufeff?/.exec(text)?.[0] ?? '', , yaml = ''] = FRONTMATTER.exec(text) ?? [];
    return { fields: parse(yaml, name), head, body: text.slice(head.length) };
}
const textField = (value) => (typeof value === 'string' ? value.trim() : '');
/** A list, or the `a, b` that people write for one. */
function listField(value) {
    const entries = Array.isArray(value) ? value : textField(value).split(',');
    return entries.map(textField).filter((entry) => entry && entry !== 'null' && entry !== '~');
}
const lineEndOf = (text) => /\r?\n/.exec(text)?.[0] ?? '\n';
/** The lines of the frontmatter, and those of `key` among them; `start` is -1 without it. */
function linesOf(yaml, key) {
    const lines = yaml.split(/(?<=\n)/);
    const start = lines.findIndex((line) => new RegExp(`^["']?${key}["']? *:(?:\\s|$)`).test(line));
    const next = lines.findIndex((line, index) => index > start && /^[^\s#\]-]/.test(line));
    return { lines, start, own: start < 0 ? [] : lines.slice(start, next < 0 ? undefined : next) };
}
/** A list with an entry on each line grows at its end, so that its entries keep their comments. Null for any other. */
function extended(yaml, key, added, eol) {
    const { lines, start, own } = linesOf(yaml, key);
    const isContent = (line) => !/^\s*(?:#|$)/.test(line);
    const indent = /^ *(?=- )/.exec(own.slice(1).find(isContent) ?? '')?.[0];
    if (indent === undefined)
        return null;
    const entries = (0,js_yaml__WEBPACK_IMPORTED_MODULE_1__/* .dump */ .Bh)(added, ON_ONE_LINE)
        .replace(/^(?=.)/gm, indent)
        .replaceAll('\n', eol);
    return lines.toSpliced(start + own.findLastIndex(isContent) + 1, 0, entries).join('');
}
function spliced(yaml, key, entry, eol) {
    const { lines, start, own } = linesOf(yaml, key);
    if (start < 0)
        return yaml + entry.replaceAll('\n', eol);
    // Comments among the replaced lines are a person's, so they stay.
    const remark = /^[^#]*?[^\s#]([ \t]+#[^"'\r\n]*|(?<!["'].*)[ \t]+#[^\r\n]*)\r?\n$/.exec(own[0]?.slice(0, 500) ?? '');
    const remarks = own.slice(1).filter((line) => /^\s*(?:#|$)/.test(line));
    const written = entry.replace('\n', () => `${remark?.[1] ?? ''}\n`).replaceAll('\n', eol);
    return [...lines.slice(0, start), written, ...remarks, ...lines.slice(start + own.length)].join('');
}
/** The entries that `value` has after all those of `old`; null unless it is that list made longer. */
const addedTo = (old, value) => Array.isArray(old) && Array.isArray(value) && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(old, value.slice(0, old.length))
    ? value.slice(old.length)
    : null;
/** The note's text with `values` set. It is read back first, and refused if anything else would change. */
function withValues(note, values, name) {
    const eol = lineEndOf(note.head + note.body);
    const [, open = `${note.head}---${eol}`, yaml = '', close = '---'] = FRONTMATTER.exec(note.head) ?? [];
    const wanted = parse(serialise(values), name);
    const edited = Object.entries(values)
        .filter(([key]) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(note.fields[key], wanted[key]))
        .reduce((rest, [key, value]) => {
        const added = addedTo(note.fields[key], value);
        return (added && extended(rest, key, added, eol)) ?? spliced(rest, key, serialise({ [key]: value }), eol);
    }, yaml);
    const refusal = new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${name}: the frontmatter cannot be edited safely; put each key on a line of its own`);
    try {
        if (!(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(parse(edited, name), { ...note.fields, ...wanted }))
            throw refusal;
    }
    catch {
        throw refusal;
    }
    return `${open}${edited}${close.endsWith('\n') ? close : close + eol}${note.body}`;
}


/***/ }),

/***/ 9221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ey: () => (/* binding */ titleIn),
/* harmony export */   MY: () => (/* binding */ page),
/* harmony export */   S2: () => (/* binding */ appendTo),
/* harmony export */   rv: () => (/* binding */ findSection)
/* harmony export */ });
/* harmony import */ var _describe_blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2819);
/* harmony import */ var _frontmatter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7343);
// Reads and adds to the Markdown of a note, which a person may have rearranged.


const titleIn = (body) => (0,_describe_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksOf */ .S)(body).find((block) => block.level === 1)?.prose ?? '';
/** A page of a title and sections. A section without text is left out. */
function page(title, sections) {
    const filled = Object.entries(sections).filter(([, text]) => text);
    return `${[`# ${title}`, ...filled.map(([heading, text]) => `## ${heading}\n\n${text}`)].join('\n\n')}\n`;
}
/** The offsets of the section under the first of `headings` that the body has. */
function findSection(body, headings) {
    const starts = [0, ...Array.from(body.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    const all = (0,_describe_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksOf */ .S)(body).filter((block) => block.level > 0);
    const [found] = headings.flatMap((name) => all.filter((block) => block.prose.toLowerCase() === name.toLowerCase()));
    if (!found)
        return null;
    const next = all.find((block) => block.start > found.start && block.level <= found.level);
    return { start: starts[found.start] ?? 0, end: (next && starts[next.start]) ?? body.length };
}
/** Adds `text` at the end of a section, which is made if it is missing. Nothing is removed. */
function appendTo(body, headings, text) {
    const [eol, section] = [(0,_frontmatter_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEndOf */ .vN)(body), findSection(body, headings)];
    const [before, after] = [body.slice(0, section?.end), body.slice(section?.end ?? body.length)];
    const gap = before.endsWith(eol + eol) ? '' : before.endsWith('\n') ? '\n' : '\n\n';
    const added = `${gap}${section ? '' : `## ${headings[0]}\n\n`}${text}\n${after && '\n'}`;
    return before + added.replaceAll('\n', eol) + after;
}


/***/ }),

/***/ 7860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ pullName),
/* harmony export */   vz: () => (/* binding */ sourceOf),
/* harmony export */   wb: () => (/* binding */ raisedBy)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4562);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
// How a note refers to the review feedback that it came from.


const pullName = ({ repository, number }) => `${repository.owner}/${repository.name}#${number}`;
/** The same from run to run, and different for each finding of any pull request. */
const sourceOf = (snapshot, finding) => `${pullName(snapshot).toLowerCase()}/${finding.id}`;
function raisedBy(finding) {
    const place = (0,_feedback_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(finding);
    return `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)('Raised', finding.url)} by ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(finding.reviewer.login)}${place ? ` on ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(place)}` : ''}`;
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

/***/ 1587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
function encodingOf([first, second]) {
    // A byte-order mark decides. Without one, text that starts in ASCII shows UTF-16 by a zero byte.
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return 'utf-8';
}
/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
const decodeText = (bytes) => new TextDecoder(encodingOf(bytes)).decode(bytes);


/***/ }),

/***/ 7428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ DEFAULT_CONFIG),
/* harmony export */   SU: () => (/* binding */ parseRepository),
/* harmony export */   Sx: () => (/* binding */ parseTargets),
/* harmony export */   TL: () => (/* binding */ parseInputs),
/* harmony export */   Zx: () => (/* binding */ parseMode),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4562);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3491);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7100);
// Parses the inputs, which the action and the command share. They are short strings with errors of their own, and
// are read before the first request, so no library loads for them.




const DEFAULT_CONFIG = '.github/pr-triage.yml';
const MS = { m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const MAX_LOOKBACK_MS = 366 * 86_400_000;
const MAX_NUMBER = 2 ** 31 - 1;
const wrong = (input, value, problem) => new _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .WrongCall */ .MK(`${input}: "${value}" ${problem}`);
const entries = (text) => text.split(/[\s,]+/).filter(Boolean);
function oneOf(input, text, choices) {
    const choice = choices.find((known) => known === text.toLowerCase());
    if (!choice)
        throw wrong(input, text, `is not known; use ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .orList */ .A)(choices)}`);
    return choice;
}
const parseMode = (text) => (text ? oneOf('mode', text, _settings_js__WEBPACK_IMPORTED_MODULE_2__/* .MODES */ .F) : null);
function parseRepository(text) {
    const [, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(text) ?? [];
    if (!owner || !name)
        throw wrong('repository', text, 'is not a repository; use owner/name');
    return { owner, name };
}
function parseTargets(text) {
    if (!text)
        return null;
    if (text.toLowerCase() === 'all')
        return { targets: { kind: 'all' }, at: null };
    const named = entries(text).map((entry) => {
        const [, host, slug, inUrl] = /^https?:\/\/([^/]+)\/([^/]+\/[^/]+)\/(?:pull|issues)\/(\d+)(?:[/?#].*)?$/i.exec(entry) ?? [];
        const number = Number(inUrl ?? /^#?(\d+)$/.exec(entry)?.[1]);
        if (!(number >= 1 && number <= MAX_NUMBER))
            throw wrong('pr', entry, 'is not a pull request; use 12, #12, a URL, a list of these, or all');
        return { number, host, slug };
    });
    const urls = named.filter(({ slug }) => slug);
    if (!named.length || new Set(urls.map(({ slug }) => slug?.toLowerCase())).size > 1) {
        throw wrong('pr', text, 'must name pull requests of one repository; use one run for each');
    }
    const { host, slug } = urls[0] ?? {};
    return {
        targets: { kind: 'numbers', numbers: [...new Set(named.map(({ number }) => number))] },
        at: host && slug ? { host: host.toLowerCase().replace(/^www\./, ''), repository: parseRepository(slug) } : null,
    };
}
function parseLookback(text) {
    if (!text)
        return null;
    const [, count = '', unit = ''] = /^(\d+) ?([mhdw])$/.exec(text.toLowerCase()) ?? [];
    const ms = Number(count) * (MS[unit] ?? 0);
    if (!ms)
        throw wrong('lookback', text, 'is not a duration; use 90m, 24h, 7d or 2w');
    if (ms > MAX_LOOKBACK_MS)
        throw wrong('lookback', text, 'is longer than a year; use a shorter window');
    return { text: count + unit, ms };
}
function parseReviewer(text) {
    // Copilot's account has one name on the page and another in the API.
    const bare = (login) => login
        .toLowerCase()
        .replace(/^@|\[bot\]$/g, '')
        .replace(/^copilot-pull-request-reviewer$/, 'copilot');
    const terms = entries(text).map((entry) => {
        const name = bare(entry.replace(/^!/, ''));
        if (!/^[\w-]+$/.test(name))
            throw wrong('reviewer', entry, 'is not a login; use logins, bots, humans or !login');
        const fits = (actor) => name === 'bots' ? actor.bot : name === 'humans' ? !actor.bot : bare(actor.login) === name;
        return { excludes: entry.startsWith('!'), fits };
    });
    const [wanted, unwanted] = [terms.filter((term) => !term.excludes), terms.filter((term) => term.excludes)];
    return (actor) => (!wanted.length || wanted.some((term) => term.fits(actor))) && !unwanted.some((term) => term.fits(actor));
}
function parseFailOn(text) {
    const words = entries(text).map((word) => oneOf('fail-on', word, ['never', 'checklist', ..._feedback_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC]));
    const severities = _feedback_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.filter((severity) => words.includes(severity));
    if (words.includes('never') && words.length > 1)
        throw wrong('fail-on', text, 'contradicts itself; use never alone, or leave it out');
    if (severities.length > 1)
        throw wrong('fail-on', text, 'names two severities; name the lowest, which includes those above it');
    return { checklist: words.includes('checklist'), severity: severities[0] ?? null };
}
function parseShard(text) {
    if (!text)
        return null;
    const [index = 0, count = 0] = (/^(\d+) ?\/ ?(\d+)$/.exec(text) ?? []).slice(1).map(Number);
    if (index < 1 || index > count)
        throw wrong('shard', text, 'is not a share; use 2/8 for the second of eight jobs');
    return { index, count };
}
/** The inputs that mean the same wherever we run. `input` gives the empty string for one that was left out. */
function parseInputs(input) {
    return {
        lookback: parseLookback(input('lookback')),
        reviewer: parseReviewer(input('reviewer')),
        failOn: parseFailOn(input('fail-on')),
        shard: parseShard(input('shard')),
        agent: input('agent') || null,
        steer: input('steer'),
        configPath: input('config').replace(/^\.?\//, '') || DEFAULT_CONFIG,
    };
}


/***/ }),

/***/ 3491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ orList),
/* harmony export */   Z: () => (/* binding */ suggest)
/* harmony export */ });
// Suggests what a misspelt word was meant to be.
function distance(a, b) {
    let row = Array.from({ length: b.length + 1 }, (_, i) => i);
    for (let i = 0; i < a.length; i++) {
        const next = [i + 1];
        for (let j = 0; j < b.length; j++) {
            next.push(Math.min((row[j] ?? 0) + Number(a[i] !== b[j]), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
        }
        row = next;
    }
    return row[b.length] ?? 0;
}
const orList = (words) => words.join(', ').replace(/, ([^,]*)$/, ' or $1');
/** `did you mean "tick"?`, or the whole choice when nothing is near. */
function suggest(word, known) {
    const typed = word.toLowerCase().slice(0, 50);
    const [best] = known.map((name) => ({ name, far: distance(typed, name.toLowerCase()) })).sort((a, b) => a.far - b.far);
    return best && best.far <= Math.max(2, best.name.length / 3) ? `did you mean "${best.name}"?` : `use ${orList(known)}`;
}


/***/ }),

/***/ 7100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ MODES)
/* harmony export */ });
const MODES = ['triage', 'checklist', 'threads', 'report-only', 'fix', 'describe', 'pulse'];


/***/ })

};
