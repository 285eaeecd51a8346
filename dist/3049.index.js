export const id = 3049;
export const ids = [3049];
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

/***/ 3049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/settings/inputs.ts
var inputs = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/transcripts/errors.ts
var errors = __webpack_require__(9404);
;// CONCATENATED MODULE: ./src/transcripts/json-line.ts
/** JSON on one line with a space after each `:` and `,`, as scripts that read these lines expect. */
function jsonLine(value) {
    return JSON.stringify(value, null, 1).replace(/,\n */g, ', ').replace(/\n */g, '');
}

// EXTERNAL MODULE: ./src/transcripts/fields.ts
var fields = __webpack_require__(3606);
;// CONCATENATED MODULE: ./src/transcripts/records.ts
// Streams the records of a transcript: JSON lines, or one JSON array. Memory does not grow with the file or a line.


const CHUNK_BYTES = 64 << 10;
/** A longer string is a pasted image or a dump, of which only the start is ever shown. */
const STRING_BYTES = 256 << 10;
const RECORD_BYTES = 4 << 20;
const LONGEST_ESCAPE = '\\u0000'.length;
const [NEWLINE, QUOTE, BACKSLASH, OPEN, CLOSE] = [0x0a, 0x22, 0x5c, 0x7b, 0x7d];
const BOM = Buffer.from('\ufeff');
/** Cuts bytes into the JSON texts of records, and shortens long strings on the way. */
class Splitter {
    array;
    record = Buffer.allocUnsafe(RECORD_BYTES);
    size = 0;
    depth = 0;
    /** Bytes of the open string so far; -1 outside a string. */
    inString = -1;
    lastEscape = -Infinity;
    dropping = false;
    constructor(array) {
        this.array = array;
    }
    /** The records that `chunk` completes. */
    push(chunk) {
        const found = [];
        for (let at = 0; at < chunk.length; at++) {
            const lineEnd = this.array || this.size > 0 ? -1 : chunk.indexOf(NEWLINE, at);
            if (lineEnd >= 0) {
                found.push(chunk.toString('utf8', at, lineEnd));
                at = lineEnd;
            }
            else if (this.endsRecord(chunk[at] ?? 0))
                found.push(this.take());
        }
        return found;
    }
    /** What has been gathered. A record over the limit comes out cut short, and so counts as a bad one. */
    take() {
        const json = this.record.toString('utf8', 0, this.size > RECORD_BYTES ? 1 : this.size);
        this.size = this.depth = 0;
        this.inString = -1;
        return json;
    }
    endsRecord(byte) {
        if (!this.array && byte === NEWLINE)
            return true;
        if (this.inString >= 0) {
            this.addToString(byte);
            return false;
        }
        if (this.array && this.depth === 0 && byte !== OPEN)
            return false;
        this.keep(byte);
        if (byte === QUOTE)
            [this.inString, this.lastEscape, this.dropping] = [0, -Infinity, false];
        else if (byte === OPEN)
            this.depth++;
        else if (byte === CLOSE)
            this.depth--;
        return this.array && this.depth === 0;
    }
    addToString(byte) {
        const sinceEscape = this.inString++ - this.lastEscape;
        if (byte === QUOTE && sinceEscape > 1) {
            this.inString = -1;
            this.keep(byte);
            return;
        }
        const escapes = byte === BACKSLASH && sinceEscape > 1;
        if (escapes)
            this.lastEscape = this.inString - 1;
        // A cut inside an escape would spoil the whole record.
        this.dropping ||= this.inString > STRING_BYTES && (escapes || sinceEscape >= LONGEST_ESCAPE);
        if (!this.dropping)
            this.keep(byte);
    }
    keep(byte) {
        if (this.size < RECORD_BYTES)
            this.record[this.size] = byte;
        this.size++;
    }
}
function* chunksOf(path) {
    const file = (0,external_node_fs_.openSync)(path, 'r');
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    try {
        for (let size = (0,external_node_fs_.readSync)(file, chunk); size > 0; size = (0,external_node_fs_.readSync)(file, chunk))
            yield chunk.subarray(0, size);
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
function* splitRecords(chunks) {
    let splitter;
    for (let chunk of chunks) {
        if (!splitter) {
            if (chunk.subarray(0, BOM.length).equals(BOM))
                chunk = chunk.subarray(BOM.length);
            splitter = new Splitter(/^\s*\[\s*[{\]]/.test(chunk.toString('latin1', 0, 1000)));
        }
        yield* splitter.push(chunk);
    }
    if (splitter)
        yield splitter.take();
}
/** A bad line is counted in `tally` and passed over: a running agent leaves its last one half written. */
function* readRecords(path, tally = { lines: 0, parseErrors: 0 }) {
    for (const json of splitRecords(chunksOf(path))) {
        if (!json.trim())
            continue;
        tally.lines++;
        const record = (0,fields/* parseFields */.L5)(json);
        if (record)
            yield record;
        else
            tally.parseErrors++;
    }
}

// EXTERNAL MODULE: ./src/transcripts/skeleton.ts
var skeleton = __webpack_require__(3240);
// EXTERNAL MODULE: ./src/transcripts/steps.ts + 4 modules
var transcripts_steps = __webpack_require__(1368);
;// CONCATENATED MODULE: ./src/transcripts/extract.ts





const VIEWS = ['skeleton', 'errors'];
/** The lines of one view of a transcript, made as they are asked for. The last holds the counts. */
function* extract(path, view) {
    const tally = { lines: 0, parseErrors: 0 };
    const steps = (0,transcripts_steps/* stepsOf */.B)(readRecords(path, tally));
    const meta = (counts) => jsonLine({ _meta: true, lines: tally.lines, parse_errors: tally.parseErrors, ...counts });
    if (view === 'skeleton') {
        const counts = { user: 0, assistant: 0, tool: 0 };
        yield* (0,skeleton/* skeleton */.q)(steps, counts);
        yield meta(counts);
        return;
    }
    let found = 0;
    for (const step of steps) {
        const line = (0,errors/* errorLine */.B)(step);
        if (line === null)
            continue;
        found++;
        yield* [line, '---'];
    }
    yield meta({ errors_found: found });
}
/** Stops reading once it has enough. */
function* head(lines, count) {
    let left = count;
    for (const line of lines) {
        yield line;
        if (--left <= 0)
            return;
    }
}
function* tail(lines, count) {
    let last = [];
    for (const line of lines)
        if (last.push(line) > 2 * count)
            last = last.slice(-count);
    yield* last.slice(-count);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/transcripts/locations.ts
// Where each agent keeps its transcripts.



const PLATFORMS = ['claude', 'codex', 'cursor'];
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        // Most people have only some of the agents.
        return [];
    }
}
function transcriptsIn(folder, depth) {
    return entriesOf(folder).flatMap((entry) => {
        const path = (0,external_node_path_.join)(folder, entry.name);
        if (entry.isDirectory())
            return depth > 0 ? transcriptsIn(path, depth - 1) : [];
        const onlyCompressed = path.endsWith('.jsonl.zst') && !(0,external_node_fs_.existsSync)(path.replace(/\.zst$/, ''));
        return path.endsWith('.jsonl') || onlyCompressed ? [path] : [];
    });
}
function inProjects(root, within, depth) {
    return entriesOf(root).flatMap(({ name }) => transcriptsIn((0,external_node_path_.join)(root, name, within), depth).map((file) => ({ file, project: name })));
}
const homeOf = (variable, folder) => process.env[variable]?.trim() || (0,external_node_path_.join)((0,external_node_os_.homedir)(), folder);
function locate(platform) {
    if (platform === 'claude')
        return inProjects((0,external_node_path_.join)(homeOf('CLAUDE_CONFIG_DIR', '.claude'), 'projects'), '.', 0);
    if (platform === 'cursor')
        return inProjects((0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cursor', 'projects'), 'agent-transcripts', 3);
    const codex = homeOf('CODEX_HOME', '.codex');
    const roots = [(0,external_node_path_.join)(codex, 'sessions'), (0,external_node_path_.join)(codex, 'archived_sessions'), (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.agents', 'sessions')];
    return [...new Set(roots)].flatMap((root) => transcriptsIn(root, 4).map((file) => ({ file, project: null })));
}

;// CONCATENATED MODULE: ./src/transcripts/session.ts
// What a transcript says about itself, from its first records and its last bytes.




/** Claude Code can write dozens of bookkeeping records before the first message. */
const OPENING_RECORDS = 500;
/** Codex names its model in a record of its own, soon after the first. */
const MODEL_WITHIN = 25;
const ENDING_BYTES = 256 << 10;
function lastTimestamp(file, size) {
    const ending = Buffer.alloc(Math.min(size, ENDING_BYTES));
    const handle = (0,external_node_fs_.openSync)(file, 'r');
    try {
        (0,external_node_fs_.readSync)(handle, ending, 0, ending.length, size - ending.length);
    }
    finally {
        (0,external_node_fs_.closeSync)(handle);
    }
    for (const line of ending.toString().split('\n').reverse()) {
        const timestamp = (0,fields/* text */.Qq)((0,fields/* parseFields */.L5)(line)?.timestamp);
        if (timestamp)
            return timestamp;
    }
    return undefined;
}
function codexSession(meta, turn) {
    const payload = (0,fields/* fields */.OA)(meta.payload);
    return {
        platform: 'codex',
        cwd: (0,fields/* text */.Qq)(payload.cwd ?? turn.cwd),
        session: (0,fields/* text */.Qq)(payload.id),
        ts: (0,fields/* text */.Qq)(payload.timestamp ?? meta.timestamp),
        // A subagent's source is an object with one key.
        source: (0,fields/* text */.Qq)(payload.source) || Object.keys((0,fields/* fields */.OA)(payload.source)).join(),
        cli_version: (0,fields/* text */.Qq)(payload.cli_version),
        model: (0,fields/* text */.Qq)(turn.model),
        branch: (0,fields/* text */.Qq)((0,fields/* fields */.OA)(payload.git).branch),
    };
}
/** Null for a file that is no agent's transcript. */
function readSession(file, { size, mtime }) {
    const dated = (session) => ({ ...session, file, size, last_ts: lastTimestamp(file, size) });
    let meta;
    let count = 0;
    for (const record of readRecords(file)) {
        if (record.type === 'user' && ('gitBranch' in record || 'sessionId' in record)) {
            const [branch, ts, session] = [(0,fields/* text */.Qq)(record.gitBranch), (0,fields/* text */.Qq)(record.timestamp), (0,fields/* text */.Qq)(record.sessionId)];
            return dated({ platform: 'claude', branch, ts, session, cwd: (0,fields/* text */.Qq)(record.cwd) });
        }
        if (record.type === 'turn_context')
            return dated(codexSession(meta ?? record, (0,fields/* fields */.OA)(record.payload)));
        if (record.type === 'session_meta')
            meta ??= record;
        if (record.type === undefined && 'role' in record) {
            const ts = mtime.toISOString().replace('Z', '+00:00');
            return { platform: 'cursor', file, size, ts, session: cursorSession(file) };
        }
        if (++count >= (meta ? MODEL_WITHIN : OPENING_RECORDS))
            break;
    }
    return meta ? dated(codexSession(meta, {})) : null;
}
/** The folder under `agent-transcripts` is named after the session, and holds its subagents too. */
function cursorSession(file) {
    const parts = file.split(/[\\/]/);
    return (0,external_node_path_.basename)(parts[parts.lastIndexOf('agent-transcripts') + 1] ?? file, '.jsonl');
}

;// CONCATENATED MODULE: ./src/transcripts/inventory.ts
// Lists the recent sessions of one repository.






const DAY = 86_400_000;
const encoded = (name) => `-${name.replace(/[^a-z0-9]/gi, '-')}`.toLowerCase();
/** An encoded name cannot tell `shop/old` from `shop-old`, so it has to end in the repository's. */
const projectIs = (project, repo) => encoded(project).endsWith(encoded(repo));
function ranIn({ cwd }, { project }, repo) {
    if (cwd)
        return cwd.toLowerCase().split(/[\\/]/).includes(repo.toLowerCase());
    return project === null || projectIs(project, repo);
}
/** Counts in what was said, since tool output and bookkeeping mention everything. */
function countKeywords(file, keywords) {
    const counts = new Map(keywords.map((keyword) => [keyword, 0]));
    for (const step of (0,transcripts_steps/* stepsOf */.B)(readRecords(file))) {
        if (step.kind !== 'message')
            continue;
        const said = step.text.toLowerCase();
        for (const [keyword, count] of counts)
            counts.set(keyword, count + said.split(keyword.toLowerCase()).length - 1);
    }
    return counts;
}
function withMatches(session, file, keywords) {
    if (keywords.length === 0)
        return session;
    const counts = countKeywords(file, keywords);
    const total = [...counts.values()].reduce((sum, count) => sum + count);
    return total > 0 ? { ...session, keyword_matches: Object.fromEntries(counts), match_count: total } : null;
}
/** The session, or why the file is passed over. */
function examine(located, { repo, days, keywords }) {
    const { file } = located;
    try {
        const stats = (0,external_node_fs_.statSync)(file);
        if (stats.mtimeMs < Date.now() - days * DAY)
            return 'old';
        if (file.endsWith('.zst'))
            return 'compressed';
        const session = stats.isFile() ? readSession(file, stats) : null;
        if (!session)
            return 'unreadable';
        return ranIn(session, located, repo) ? (withMatches(session, file, keywords) ?? 'unmatched') : 'elsewhere';
    }
    catch {
        return 'unreadable';
    }
}
/** A JSON line for each session, by platform and then newest first, and one with the counts. */
function* inventory(search) {
    const passed = { old: 0, compressed: 0, unreadable: 0, elsewhere: 0, unmatched: 0 };
    let listed = 0;
    for (const platform of search.platforms) {
        const sessions = [];
        for (const located of locate(platform)) {
            if (platform === 'cursor' && !projectIs(located.project ?? '', search.repo))
                continue;
            const found = examine(located, search);
            if (typeof found === 'string')
                passed[found]++;
            else
                sessions.push(found);
        }
        listed += sessions.length;
        yield* sessions.sort((a, b) => b.ts.localeCompare(a.ts)).map(jsonLine);
    }
    yield jsonLine({
        _meta: true,
        files_processed: listed + passed.unreadable + passed.elsewhere + passed.unmatched,
        parse_errors: passed.unreadable,
        filtered_by_cwd: passed.elsewhere || undefined,
        files_matched: search.keywords.length > 0 ? listed : undefined,
        skipped_compressed: passed.compressed || undefined,
    });
}

// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(1506);
;// CONCATENATED MODULE: ./src/cli/transcripts.ts
// `pr-triage transcripts`











const HELP = `Usage: pr-triage transcripts inventory|extract …

Reads the transcripts of Claude Code, Codex and Cursor. Secrets are masked, and reasoning is never printed.

  inventory   List a repository's recent sessions
  extract     Print the outline or the errors of one session

Example:
  pr-triage transcripts inventory shop 7
`;
const INVENTORY_HELP = `Usage: pr-triage transcripts inventory <repo> <days> [claude|codex|cursor] [--keyword a,b]

Prints a JSON line for each session that ran in a folder named <repo> and changed in the last <days>, then the counts.

  --keyword a,b   Only sessions in which the person or the agent said one of these

Example:
  pr-triage transcripts inventory shop 7 codex --keyword checkout,refund
`;
const EXTRACT_HELP = `Usage: pr-triage transcripts extract <file> skeleton|errors [head:N|tail:N]

Reads a session's file, or the execution file of claude-code-action. The last line holds the counts, as JSON.

  skeleton         What was said, and the tools used in between
  errors           What failed
  head:N, tail:N   Only the first or the last N lines

Example:
  pr-triage transcripts extract session.jsonl skeleton tail:40
`;
function inventoryLines(args) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, { keyword: { type: 'string', multiple: true } });
    if (values.help)
        return [INVENTORY_HELP.trimEnd()];
    const [named, days, platform, ...extra] = positionals;
    const repo = named && (0,external_node_path_.resolve)(named).split(/[\\/]/).findLast(Boolean);
    if (!repo || !days || extra.length > 0) {
        throw new failure/* WrongCall */.MK('inventory takes a repository, a number of days and at most a platform, as in "inventory shop 7"');
    }
    if (!(Number(days) > 0))
        throw new failure/* WrongCall */.MK(`days: "${days}" is not a number above 0; use one such as 7`);
    const keywords = (values.keyword ?? []).flatMap((list) => list.split(',')).map((keyword) => keyword.trim());
    if (values.keyword && !keywords.some(Boolean))
        throw new failure/* WrongCall */.MK('--keyword is empty; give words, as in cart,refund');
    const platforms = platform && platform !== 'all' ? [(0,inputs/* oneOf */.yL)('platform', platform, PLATFORMS)] : PLATFORMS;
    return inventory({ repo, days: Number(days), platforms, keywords: keywords.filter(Boolean) });
}
function checkReadable(file) {
    if (file.endsWith('.zst'))
        throw new failure/* Failure */.HR(`${file} is compressed; unpack it with "zstd -d" first`);
    try {
        (0,external_node_fs_.accessSync)(file, external_node_fs_.constants.R_OK);
    }
    catch {
        throw new failure/* Failure */.HR(`${file} does not exist or may not be read; "transcripts inventory" lists the sessions' files`);
    }
    if ((0,external_node_fs_.statSync)(file).isDirectory())
        throw new failure/* Failure */.HR(`${file} is a folder; name one transcript in it`);
}
function extractLines(args) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, {});
    if (values.help)
        return [EXTRACT_HELP.trimEnd()];
    const [file, named, limit, ...extra] = positionals;
    if (!file || !named || extra.length > 0) {
        throw new failure/* WrongCall */.MK('extract takes a file, a view and at most a limit, as in "extract session.jsonl errors"');
    }
    const view = (0,inputs/* oneOf */.yL)('view', named, VIEWS);
    const [, end, count] = /^(head|tail):([1-9]\d*)$/.exec(limit ?? '') ?? [];
    if (limit !== undefined && !end)
        throw new failure/* WrongCall */.MK(`"${limit}" is not a limit; use head:50 or tail:50`);
    checkReadable(file);
    return end ? (end === 'head' ? head : tail)(extract(file, view), Number(count)) : extract(file, view);
}
function* batches(lines) {
    let batch = '';
    for (const line of lines) {
        batch += `${line}\n`;
        if (batch.length < 16_000)
            continue;
        yield batch;
        batch = '';
    }
    yield batch;
}
/** Reads no faster than the output is taken, so that a slow reader does not fill our memory. */
async function print(lines) {
    // Every record is garbage at once, and V8 would answer that by growing its young generation as far as it may.
    (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1');
    try {
        await (0,promises_.pipeline)(external_node_stream_.Readable.from(batches(lines)), process.stdout, { end: false });
    }
    catch (error) {
        if (error.code !== 'EPIPE')
            throw error;
    }
}
async function run([name, ...args]) {
    if (name === undefined)
        throw new failure/* WrongCall */.MK('transcripts needs inventory or extract; see "transcripts --help"');
    if (name === '--help' || name === '-h')
        await print([HELP.trimEnd()]);
    else if ((0,inputs/* oneOf */.yL)('transcripts', name, ['inventory', 'extract']) === 'inventory')
        await print(inventoryLines(args));
    else
        await print(extractLines(args));
    return 0;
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


/***/ }),

/***/ 9404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ errorLine)
/* harmony export */ });
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8190);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1368);
// What went wrong in a session, a line each.


const SUMMARY_LENGTH = 200;
/** The first line that says something. Claude starts a failed command's output with a bare exit status. */
function summaryOf(output) {
    const lines = (0,_step_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(output.trimStart().replace(/\p{Cc}\[[\d;]*m/gu, ''), 1000)
        .replace(/<\/?tool_use_error>/g, '')
        .split('\n')
        .filter((line) => line.trim());
    const said = lines.slice(0, /^Exit code -?\d+$/.test(lines[0] ?? '') ? 2 : 1).join(': ');
    return (0,_step_js__WEBPACK_IMPORTED_MODULE_0__/* .lineExcerpt */ .Mr)(said, SUMMARY_LENGTH) || 'no message';
}
function errorLine(step) {
    const start = `${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stamp */ .i)(step.at)}[error] `;
    if (step.kind === 'error')
        return start + summaryOf(step.text);
    if (step.kind !== 'result' || !step.failed)
        return null;
    const cause = [step.exit === null ? '' : `exit=${step.exit}`, step.command && `cmd=${step.command}`].join(' ').trim();
    return `${start}${cause && `${cause}: `}${summaryOf(step.output)}`;
}


/***/ }),

/***/ 3606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   Ce: () => (/* binding */ isFields),
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   OA: () => (/* binding */ fields),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
// No agent promises a stable format, so every field is read as "this type, or nothing".
const isFields = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const fields = (value) => (isFields(value) ? value : {});
const text = (value) => (typeof value === 'string' ? value : '');
const list = (value) => (Array.isArray(value) ? value : []);
const number = (value) => (typeof value === 'number' ? value : null);
/** The object that a JSON text holds; null for anything else. */
function parseFields(json) {
    try {
        const value = JSON.parse(json);
        return isFields(value) ? value : null;
    }
    catch {
        return null;
    }
}
/** Only these are text. Other blocks may have a `text` field too, and reasoning is among them. */
const TEXT_BLOCKS = new Set(['text', 'Text', 'input_text', 'output_text']);
/** The texts of a content field, which is a string, one block or a list of blocks. */
function textsOf(content) {
    if (typeof content === 'string')
        return [content];
    const blocks = (isFields(content) ? [content] : list(content)).map(fields);
    return blocks.filter((block) => TEXT_BLOCKS.has(text(block.type))).map((block) => text(block.text));
}


/***/ }),

/***/ 3240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ skeleton)
/* harmony export */ });
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8190);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1368);
// The outline of a session: what was said, and which tools were used in between.


const MESSAGE_LENGTH = 800;
/** Up to this length a message is an "ok" or a "Let me look". */
const CHATTER = { user: 15, assistant: 20 };
const FOLDED_FROM = 3;
/** How many calls may wait for their results, which bounds memory in a session that never speaks. */
const WAITING = 500;
function statusOf({ failed, exit }) {
    if (!failed)
        return 'ok';
    return exit === null ? 'error' : `error(exit ${exit})`;
}
function linesOf({ first, targets, count, ok, failed }) {
    const [{ at, name }] = first;
    if (count < FOLDED_FROM) {
        return first.map((use) => `${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stamp */ .i)(use.at)}[tool] ${name}${use.target && ` ${use.target}`}${use.status && ` -> ${use.status}`}`);
    }
    const named = targets.length > 0 ? ` (${targets.join(', ')}, +${count - targets.length} more)` : '';
    const ending = failed > 0 ? ` -> ${ok} ok, ${failed} error` : ok > 0 ? ' -> all ok' : '';
    return [`${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stamp */ .i)(at)}[tools] ${count}x ${name}${named}${ending}`];
}
function* skeleton(steps, counts) {
    const waiting = [];
    let run = null;
    /** Prints the waiting calls, but for the last `keep`. */
    function* flush(keep) {
        for (const use of waiting.splice(0, waiting.length - keep)) {
            if (run?.first[0].name !== use.name) {
                if (run)
                    yield* linesOf(run);
                run = { first: [use], targets: [], count: 0, ok: 0, failed: 0 };
            }
            else if (run.count < FOLDED_FROM)
                run.first.push(use);
            run.count++;
            if (use.target && run.targets.length < FOLDED_FROM - 1)
                run.targets.push(use.target);
            if (use.status)
                run[use.status === 'ok' ? 'ok' : 'failed']++;
        }
        if (keep === 0 && run) {
            yield* linesOf(run);
            run = null;
        }
    }
    for (const step of steps) {
        if (step.kind === 'call') {
            counts.tool++;
            waiting.push({ ...step, name: (0,_step_js__WEBPACK_IMPORTED_MODULE_0__/* .lineExcerpt */ .Mr)(step.name, 80) || 'unknown', status: '' });
            if (waiting.length > WAITING)
                yield* flush(WAITING / 2);
        }
        else if (step.kind === 'result') {
            const open = waiting.filter((use) => !use.status);
            const use = open.find(({ id }) => id === step.id) ?? open.find(({ id }) => !id || !step.id);
            if (use)
                use.status = statusOf(step);
        }
        else if (step.kind === 'message' && Array.from(step.text.slice(0, 50)).length > CHATTER[step.role]) {
            counts[step.role]++;
            yield* flush(0);
            yield* `${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stamp */ .i)(step.at)}[${step.role}] ${(0,_step_js__WEBPACK_IMPORTED_MODULE_0__/* .excerpt */ .Kb)(step.text, MESSAGE_LENGTH)}\n---`.split('\n');
        }
    }
    yield* flush(0);
}


/***/ }),

/***/ 8190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Kb: () => (/* binding */ excerpt),
  Mr: () => (/* binding */ lineExcerpt),
  $r: () => (/* binding */ targetOf)
});

// EXTERNAL MODULE: ./src/report/secrets.ts
var secrets = __webpack_require__(7663);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/transcripts/fields.ts
var fields = __webpack_require__(3606);
;// CONCATENATED MODULE: ./src/transcripts/shell-secrets.ts
// A transcript is full of command lines, where a secret is known by its place even if it looks like a plain word.
const SECRET = '(?:password|passwd|secret|token|key)';
/** Quoted or bare. A `$VARIABLE` names a secret without showing it. */
const VALUE = String.raw `(?!["']?\$)(?:"[^"\n]{1,200}"|'[^'\n]{1,200}'|[^\s"'\x60]{1,200})`;
/** The first group of each is the label, which stays. */
const PLACES = [
    new RegExp(String.raw `(\b(?:[A-Z\d_]{0,40}(?:PASSWORD|PASSWD|SECRET|TOKEN|_KEY|_PWD))=)${VALUE}`, 'g'),
    new RegExp(String.raw `((?<!\S)--(?!no-|key\b)(?:[a-z]{1,20}-){0,3}${SECRET}[= ])(?![-<])${VALUE}`, 'g'),
    new RegExp(String.raw `(\bcurl\b[^\n|;&]{0,200} (?:-u|--user) ?["']?[^\s:]{0,100}:)${VALUE}`, 'g'),
    new RegExp(String.raw `(\b(?:mysql|mysqldump|mariadb)\b[^\n|;&]{0,200} -p)${VALUE}`, 'g'),
];
const maskShellSecrets = (text) => PLACES.reduce((rest, pattern) => rest.replace(pattern, '$1[masked]'), text);

;// CONCATENATED MODULE: ./src/transcripts/step.ts
// What every agent's records are turned into. Reasoning has no kind of step, so nothing can print it.




/** At most `limit` code points, fit for a terminal. Masking comes first, since a cut secret is not recognised. */
function excerpt(raw, limit) {
    const safe = maskShellSecrets((0,secrets/* maskSecrets */.Q)((0,report_text/* printable */.g$)(raw.slice(0, 2 * limit + 2000))));
    return Array.from(safe.slice(0, 2 * limit))
        .slice(0, limit)
        .join('');
}
const lineExcerpt = (raw, limit) => excerpt(raw, limit).replace(/\s+/g, ' ').trim();
const TARGET_FIELDS = ['file_path', 'path', 'command', 'pattern', 'glob_pattern', 'target_directory', 'url'];
const PROSE_FIELDS = ['query', 'prompt'];
/** What a tool was aimed at, by the first field of its input that says. */
function targetOf(input) {
    const name = [...TARGET_FIELDS, ...PROSE_FIELDS].find((field) => (0,fields/* text */.Qq)(input[field]));
    return name ? lineExcerpt((0,fields/* text */.Qq)(input[name]), PROSE_FIELDS.includes(name) ? 80 : 120) : '';
}


/***/ }),

/***/ 1368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ stamp),
  B: () => (/* binding */ stepsOf)
});

// EXTERNAL MODULE: ./src/transcripts/fields.ts
var fields = __webpack_require__(3606);
// EXTERNAL MODULE: ./src/transcripts/step.ts + 1 modules
var step = __webpack_require__(8190);
;// CONCATENATED MODULE: ./src/transcripts/claude.ts
// Claude Code's sessions and SDK messages, and Cursor's transcripts, whose blocks have the same shape.


function* userSteps(record, content) {
    for (const block of (0,fields/* list */.p_)(content).map(fields/* fields */.OA)) {
        if (block.type !== 'tool_result')
            continue;
        const failed = block.is_error === true;
        const output = failed ? (0,fields/* textsOf */.CB)(block.content).join('\n') : '';
        yield { kind: 'result', id: (0,fields/* text */.Qq)(block.tool_use_id), failed, exit: null, command: '', output };
    }
    const typed = !record.isMeta && !record.isCompactSummary && !record.isSynthetic;
    if (typed)
        yield { kind: 'message', role: 'user', text: (0,fields/* textsOf */.CB)(content).join(' ') };
}
function* assistantSteps(record, content) {
    for (const block of Array.isArray(content) ? (0,fields/* list */.p_)(content) : [content]) {
        const { type, id, name, input } = (0,fields/* fields */.OA)(block);
        if (type === 'tool_use')
            yield { kind: 'call', id: (0,fields/* text */.Qq)(id), name: (0,fields/* text */.Qq)(name), target: (0,step/* targetOf */.$r)((0,fields/* fields */.OA)(input)) };
        for (const said of (0,fields/* textsOf */.CB)(block)) {
            yield record.isApiErrorMessage
                ? { kind: 'error', text: said }
                : { kind: 'message', role: 'assistant', text: said };
        }
    }
}
function* claudeSteps(record) {
    // Bookkeeping records can hold a message too, so only the top level decides. Cursor has `role` there.
    const kind = record.type ?? record.role;
    const { content } = (0,fields/* fields */.OA)(record.message);
    if (kind === 'user')
        yield* userSteps(record, content);
    else if (kind === 'assistant')
        yield* assistantSteps(record, content);
    else if (kind === 'result' && (record.is_error === true || (0,fields/* text */.Qq)(record.subtype).startsWith('error'))) {
        yield { kind: 'error', text: (0,fields/* list */.p_)(record.errors).map(fields/* text */.Qq).join('; ') || (0,fields/* text */.Qq)(record.result ?? record.subtype) };
    }
    else if (kind === 'turn_ended' && record.status === 'error') {
        yield { kind: 'error', text: (0,fields/* text */.Qq)(record.error) || (0,fields/* text */.Qq)((0,fields/* fields */.OA)(record.error).message) };
    }
}

;// CONCATENATED MODULE: ./src/transcripts/codex-tools.ts
// The several shapes in which Codex records a tool's use, each read as one `Sighting`.


const SHELLS = new Set(['exec_command', 'shell', 'shell_command', 'local_shell', 'container.exec']);
const HEADER = /^(?:Chunk ID|Wall time|Process (?:exited|running)|Original token count|Total output lines|Exit code)\b/;
/** A list is `[shell, flag, script]`, or else a program and its arguments. */
function shell(command) {
    const words = (0,fields/* list */.p_)(command).map(fields/* text */.Qq);
    const script = /^-(?:l?c|Command)$/.test(words.at(-2) ?? '') ? words.at(-1) : words.join(' ');
    return { name: 'exec', target: (0,step/* lineExcerpt */.Mr)((0,fields/* text */.Qq)(command) || (script ?? ''), 120) };
}
const patch = (paths) => ({
    name: 'apply_patch',
    target: (0,step/* lineExcerpt */.Mr)(paths.join(', '), 120),
});
/** Parts a command's output from the lines that Codex puts before it. Only those can give the exit status. */
function unwrap(raw) {
    const wrapped = raw.startsWith('{"output"') ? (0,fields/* parseFields */.L5)(raw) : null;
    if (wrapped)
        return { exit: (0,fields/* number */.ai)((0,fields/* fields */.OA)(wrapped.metadata).exit_code), session: undefined, output: (0,fields/* text */.Qq)(wrapped.output) };
    const [header = ''] = HEADER.test(raw) ? (/^[\s\S]*?(?:^Output:$|(?![\s\S]))/m.exec(raw) ?? []) : [];
    const exit = /^(?:Process exited with code|Exit code:) (-?\d+)/m.exec(header)?.[1];
    const session = /^Process running with session ID (\d+)/m.exec(header)?.[1];
    return { exit: exit ? Number(exit) : null, session, output: raw.slice(header.length) };
}
function requested(id, call) {
    const raw = (0,fields/* text */.Qq)(call.arguments ?? call.input);
    const input = (0,fields/* parseFields */.L5)(raw) ?? (0,fields/* fields */.OA)(call.action);
    const name = (0,fields/* text */.Qq)(call.name);
    if (name === 'write_stdin')
        return { id, polls: String(input.session_id) };
    if (SHELLS.has(name) || call.type === 'local_shell_call')
        return { id, tool: shell(input.cmd ?? input.command ?? raw) };
    if (name !== 'apply_patch')
        return { id, tool: { name, target: (0,step/* targetOf */.$r)(input) } };
    const files = ((0,fields/* text */.Qq)(input.input) || raw).matchAll(/^\*\*\* (?:Add|Update|Delete) File: (.+)/gm);
    return { id, tool: patch(Array.from(files, ([, path = '']) => path)) };
}
function answered(id, answer) {
    const { exit, session, output } = unwrap((0,fields/* textsOf */.CB)(answer.output).join('\n'));
    if (session)
        return { id, starts: session };
    const refused = /^(?:\w+ (?:verification )?failed|failed (?:to|in)|aborted)\b/.test(output);
    return { id, end: { failed: exit === null ? refused : exit !== 0, exit, output } };
}
const wentWrong = (item) => item.success === false || item.status === 'failed' || item.status === 'declined';
function commandEnded(id, item) {
    const inText = unwrap((0,fields/* text */.Qq)(item.aggregated_output) || (0,fields/* text */.Qq)(item.stdout));
    const [exit, stderr] = [(0,fields/* number */.ai)(item.exit_code) ?? inText.exit, (0,fields/* text */.Qq)(item.stderr).trim()];
    const failed = exit === null ? wentWrong(item) || stderr !== '' : exit !== 0;
    return { id, tool: shell(item.command), end: { failed, exit, output: stderr || inText.output } };
}
function patchEnded(id, item) {
    const { changes } = item;
    const paths = (0,fields/* isFields */.Ce)(changes) ? Object.keys(changes) : (0,fields/* list */.p_)(changes).map((change) => (0,fields/* text */.Qq)((0,fields/* fields */.OA)(change).path));
    return { id, tool: patch(paths), end: { failed: wentWrong(item), exit: null, output: (0,fields/* text */.Qq)(item.stderr) } };
}
function serverEnded(id, item) {
    const { tool, arguments: input } = (0,fields/* fields */.OA)(item.invocation ?? item);
    const result = (0,fields/* fields */.OA)(item.result);
    const answer = (0,fields/* fields */.OA)(result.Ok ?? result);
    const error = (0,fields/* text */.Qq)(result.Err) || (0,fields/* text */.Qq)((0,fields/* fields */.OA)(item.error).message);
    const failed = wentWrong(item) || error !== '' || answer.isError === true;
    const output = error || (0,fields/* textsOf */.CB)(answer.content).join('\n');
    return { id, tool: { name: (0,fields/* text */.Qq)(tool), target: (0,step/* targetOf */.$r)((0,fields/* fields */.OA)(input)) }, end: { failed, exit: null, output } };
}
const searched = (id, item) => ({
    id,
    tool: { name: 'web_search', target: (0,step/* targetOf */.$r)((0,fields/* fields */.OA)(item.action ?? item)) },
});
/** Older sessions, current sessions and `codex exec --json` each have a name of their own for the same thing. */
const READERS = new Map([
    [requested, ['function_call', 'custom_tool_call', 'local_shell_call']],
    [answered, ['function_call_output', 'custom_tool_call_output']],
    [commandEnded, ['exec_command_end', 'CommandExecution', 'command_execution']],
    [patchEnded, ['patch_apply_end', 'FileChange', 'file_change']],
    [serverEnded, ['mcp_tool_call_end', 'McpToolCall', 'mcp_tool_call']],
    [searched, ['web_search_call', 'web_search']],
].flatMap(([read, types]) => types.map((type) => [type, read])));
function sightingOf(item) {
    return READERS.get((0,fields/* text */.Qq)(item.type))?.((0,fields/* text */.Qq)(item.call_id ?? item.id), item) ?? null;
}

;// CONCATENATED MODULE: ./src/transcripts/codex.ts
// Codex's session files, older and current, and the events of `codex exec --json`.


/** The records of one call lie close together, so older calls can be forgotten. */
const REMEMBERED = 2000;
/** Codex writes most things twice. Prompts are taken from events, which lack injected text, and answers from items. */
function saidIn(record, item) {
    const message = (role, content) => ({
        kind: 'message',
        role,
        text: (0,fields/* textsOf */.CB)(content).join(' '),
    });
    switch (`${(0,fields/* text */.Qq)(record.type)} ${(0,fields/* text */.Qq)(item.type)}`) {
        case 'event_msg user_message':
            return message('user', item.message);
        case 'event_msg UserMessage':
            return message('user', item.content);
        case 'response_item message':
            return item.role === 'assistant' && item.channel !== 'analysis' ? message('assistant', item.content) : null;
        case 'item.completed agent_message':
            return message('assistant', item.text);
        case 'event_msg error':
            return { kind: 'error', text: (0,fields/* text */.Qq)(item.message) };
        case 'turn.failed ':
            return { kind: 'error', text: (0,fields/* text */.Qq)((0,fields/* fields */.OA)(record.error).message) };
        default:
            return null;
    }
}
function itemOf(record) {
    if (record.type === 'item.completed')
        return (0,fields/* fields */.OA)(record.item);
    const payload = (0,fields/* fields */.OA)(record.payload);
    return payload.type === 'item_completed' ? (0,fields/* fields */.OA)(payload.item) : payload;
}
/** A reader for one transcript. It gives each call, and each call's result, once. */
function codexReader() {
    const known = new Map();
    let count = 0;
    function remember(key, call) {
        known.set(key, call);
        if (known.size > REMEMBERED)
            known.delete(known.keys().next().value ?? '');
    }
    function* merge({ id, tool, end, starts, polls }) {
        // A request that has no id can only be matched by what it asks for.
        const byRequest = `${tool?.name ?? ''} ${tool?.target ?? ''}`;
        let call = known.get(polls ? `session ${polls}` : id) ?? (end && known.get(byRequest));
        if (end)
            known.delete(byRequest);
        if (!call) {
            call = { id: String(++count), command: tool?.name === 'exec' ? tool.target : '', ended: false };
            if (tool)
                yield { kind: 'call', id: call.id, ...tool };
        }
        if (id || (tool && !end))
            remember(id || byRequest, call);
        if (starts)
            remember(`session ${starts}`, call);
        if (end && !call.ended) {
            call.ended = true;
            yield { kind: 'result', id: call.id, command: call.command, ...end };
        }
    }
    return function* (record) {
        const item = itemOf(record);
        const [said, sighting] = [saidIn(record, item), sightingOf(item)];
        if (said)
            yield said;
        if (sighting)
            yield* merge(sighting);
    };
}

;// CONCATENATED MODULE: ./src/transcripts/spoken.ts
// Separates what a person or the model said from what the harness wrapped around it.
const HARNESS = /<(task-notification|local-command-(?:caveat|stdout|stderr)|system-reminder|timestamp)>/g;
const WRAPPERS = /<\/?(?:command-(?:message|name|args)|user_query)>/g;
/** Some models write their reasoning into the text. If it is never closed, all the rest is reasoning. */
const REASONING = /<(think|thinking|reasoning)>[\s\S]*?(?:<\/\1>|$)/g;
const INSTRUCTIONS_END = '</system_instruction>';
function withoutHarness(raw) {
    const unclosed = new Set();
    let [kept, from] = ['', 0];
    for (const { 1: tag = '', index } of raw.matchAll(HARNESS)) {
        if (index < from || unclosed.has(tag))
            continue;
        const end = raw.indexOf(`</${tag}>`, index);
        if (end < 0)
            unclosed.add(tag);
        else
            [kept, from] = [kept + raw.slice(from, index), end + `</${tag}>`.length];
    }
    return kept + raw.slice(from);
}
function spoken(role, raw) {
    const own = role === 'user'
        ? (raw.split(INSTRUCTIONS_END).at(-1) ?? '')
        : // Cursor ends a text with this word where it has hidden reasoning.
            raw
                .replace(REASONING, '')
                .trimEnd()
                .replace(/\[REDACTED\]$/, '');
    return withoutHarness(own)
        .replace(WRAPPERS, '')
        .replace(/\n{3,}/g, '\n\n')
        .trim();
}

;// CONCATENATED MODULE: ./src/transcripts/steps.ts




/** The steps in any agent's records. Each reader passes over what is not its own, so nothing has to be detected. */
function* stepsOf(records) {
    const readers = [claudeSteps, codexReader()];
    for (const value of records) {
        const record = (0,fields/* fields */.OA)(value);
        const at = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d/.exec((0,fields/* text */.Qq)(record.timestamp))?.[0] ?? '';
        for (const read of readers) {
            for (const step of read(record)) {
                yield step.kind === 'message' ? { ...step, at, text: spoken(step.role, step.text) } : { ...step, at };
            }
        }
    }
}
const stamp = (at) => at && `[${at}] `;


/***/ })

};
