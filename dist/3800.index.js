export const id = 3800;
export const ids = [3800];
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

/***/ 3800:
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
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(2047);
// EXTERNAL MODULE: ./src/settings/decode.ts
var decode = __webpack_require__(1587);
// EXTERNAL MODULE: ./src/notes/whole-file.ts
var whole_file = __webpack_require__(3293);
// EXTERNAL MODULE: ./src/notes/disk.ts
var disk = __webpack_require__(2652);
// EXTERNAL MODULE: ./src/notes/frontmatter.ts
var frontmatter = __webpack_require__(7343);
// EXTERNAL MODULE: ./src/notes/sections.ts
var sections = __webpack_require__(9221);
;// CONCATENATED MODULE: ./src/notes/todos/todo.ts
// One todo: what its name and its file say, and how a new one is written.







/** New todos go here. */
const FOLDER = '.context/compound-engineering/todos';
const STATUSES = ['pending', 'ready', 'complete', 'wont_fix'];
const isStatus = (word) => STATUSES.some((status) => status === word);
const PRIORITIES = ['p1', 'p2', 'p3'];
const NAME = /^(\d{1,9})-(?:([a-z_-]+?)-(p\d)(?:-|(?=\.md$)))?(.*)\.md$/;
const idOf = (typed) => /^#?\d{1,9}$/.test(String(typed)) ? String(Number(String(typed).replace('#', ''))).padStart(3, '0') : String(typed);
const nameOf = (id, status, priority, slug) => `${[id, status, priority, slug].filter(Boolean).join('-')}.md`;
const statusOf = (word) => /^(?:done|resolved|completed)$/i.test(word) ? 'complete' : word.toLowerCase();
/** The frontmatter decides; the name stands in for what it lacks. */
function readTodo(root, path) {
    const [, digits = '', status = '', priority = '', slug = ''] = NAME.exec((0,external_node_path_.basename)(path)) ?? [];
    const named = { id: idOf(digits), status: statusOf(status) || 'pending', priority: priority || 'p2', title: slug };
    const bare = { ...named, tags: [], dependencies: [], source: null, path, problem: null };
    try {
        const { fields, body } = (0,frontmatter/* readNote */.VC)((0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path))), path);
        const stated = statusOf((0,frontmatter/* textField */.M8)(fields.status)) || named.status;
        const differs = status !== '' && stated !== named.status;
        return {
            ...bare,
            status: stated,
            priority: /^p\d$/i.exec((0,frontmatter/* textField */.M8)(fields.priority))?.[0].toLowerCase() ?? named.priority,
            title: (0,frontmatter/* textField */.M8)(fields.title) || (0,sections/* titleIn */.Ey)(body) || slug,
            tags: (0,frontmatter/* listField */.FZ)(fields.tags),
            dependencies: (0,frontmatter/* listField */.FZ)(fields.dependencies).map(idOf),
            source: (0,frontmatter/* textField */.M8)(fields.source) || null,
            problem: differs ? `${path} says "${stated}" inside; run approve or complete to make the name agree` : null,
        };
    }
    catch (error) {
        return { ...bare, problem: error instanceof failure/* Failure */.HR ? error.message : `${path}: ${(0,failure/* messageOf */.bD)(error)}` };
    }
}
const logEntry = (title, action) => `### ${(0,disk/* today */.Ec)()} - ${title}\n\n**By:** pr-triage\n\n**Actions:**\n\n- ${action}`;
function todoText(id, draft) {
    const { status, priority, tags, dependencies, title, source } = draft;
    const values = { status, priority, issue_id: id, tags, dependencies, title, ...(source && { source }) };
    const body = (0,sections/* page */.MY)(draft.heading, {
        'Problem Statement': draft.problem,
        Findings: draft.findings ?? '<!-- What is known so far. -->',
        'Proposed Solutions': draft.proposal ?? '<!-- For each option: approach, pros, cons, effort and risk. -->',
        'Recommended Action': '<!-- Written at approval. -->',
        Resources: draft.resources ?? '',
        'Acceptance Criteria': `- [ ] ${draft.criterion}`,
        'Work Log': logEntry('Created', source ? 'Imported from review feedback.' : `Added as ${status}.`),
    });
    return (0,frontmatter/* writeNote */.IP)({ ...values, format_version: disk/* FORMAT_VERSION */.Hp }, body);
}

;// CONCATENATED MODULE: ./src/notes/todos/ledger.ts
// What has to outlive the todos' files: ids that were used, findings that were imported, and todos that were finished.







const VERSION = 1;
const FILE = `${FOLDER}/.ledger.json`;
const shape = schemas/* looseObject */._H3({
    version: schemas/* number */.aig().default(VERSION),
    lastId: schemas/* int */.Whr().nonnegative().default(0),
    imported: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    finished: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    /** Only while a todo's name is being changed. */
    renaming: schemas/* object */.Ikc({ from: schemas/* string */.YjP(), to: schemas/* string */.YjP() }).optional(),
});
function readLedger(root) {
    const file = (0,external_node_path_.join)(root, FILE);
    try {
        return shape.parse((0,external_node_fs_.existsSync)(file) ? JSON.parse((0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(file))) : {});
    }
    catch {
        throw new failure/* Failure */.HR(`${file} cannot be read; repair it, or delete it and accept that old ids may be used again`);
    }
}
function writeLedger(root, ledger) {
    const file = (0,external_node_path_.join)(root, FILE);
    if (ledger.version > VERSION)
        throw new failure/* Failure */.HR(`${file} is in a newer format than this release knows; update pr-triage`);
    (0,whole_file/* writeWhole */.f)(file, `${JSON.stringify(ledger, null, 2)}\n`);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/notes/todos/lock.ts
// Agents work on todos side by side, and two of them must not take the same id.




/** Work under the lock takes milliseconds, so an older one was left by a run that was killed. */
const STALE_MS = 10_000;
function tryToTake(lock) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(lock), { recursive: true });
        (0,external_node_fs_.mkdirSync)(lock);
        return true;
    }
    catch (error) {
        const { code, path } = error;
        if (code !== 'EEXIST' || path !== lock) {
            throw new failure/* Failure */.HR(`${(0,external_node_path_.dirname)(lock)} cannot be written to; check that it is a folder of yours. ${(0,failure/* messageOf */.bD)(error)}`);
        }
    }
    const taken = (0,external_node_fs_.statSync)(lock, { throwIfNoEntry: false });
    if (taken && Math.abs(Date.now() - taken.mtimeMs) > STALE_MS)
        (0,external_node_fs_.rmSync)(lock, { recursive: true, force: true });
    return false;
}
async function locked(lock, work) {
    const deadline = Date.now() + 2 * STALE_MS;
    while (!tryToTake(lock)) {
        if (Date.now() > deadline)
            throw new failure/* Failure */.HR(`${lock} stays taken; wait for the other run, or delete it`);
        await (0,promises_.setTimeout)(25);
    }
    try {
        return work();
    }
    finally {
        (0,external_node_fs_.rmSync)(lock, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./src/notes/todos/rename.ts
// A todo's name repeats its frontmatter, and no file system changes both in one step. So the rename is noted in the
// ledger first, and whoever next takes the lock finishes one that a killed run left.






function pathAs({ path }, status, priority) {
    const [, digits = '', , , slug = ''] = NAME.exec(external_node_path_.posix.basename(path)) ?? [];
    return external_node_path_.posix.join(external_node_path_.posix.dirname(path), nameOf(digits, status, priority, slug));
}
const note = (root, renaming) => {
    writeLedger(root, { ...readLedger(root), renaming });
};
/** There is always exactly one whole file. If the rename fails, the text is put back. */
function rewriteAndRename(root, from, to, text) {
    if (to !== from && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, to)))
        throw new failure/* Failure */.HR(`${to} exists already; remove one of the two files`);
    note(root, { from, to });
    if (text.after !== text.before)
        (0,whole_file/* writeWhole */.f)((0,external_node_path_.join)(root, from), text.after);
    try {
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(root, from), (0,external_node_path_.join)(root, to));
    }
    catch (error) {
        (0,whole_file/* writeWhole */.f)((0,external_node_path_.join)(root, from), text.before);
        note(root);
        throw new failure/* Failure */.HR(`${from} could not be renamed, and is unchanged; check the folder. ${(0,failure/* messageOf */.bD)(error)}`);
    }
    note(root);
}
/** Only renames, and only to the noted name if the file still asks for it, so whatever a person did since then stays. */
function finishRename(root, todos, { from, to }) {
    const todo = todos.find(({ path }) => path === from);
    try {
        if (todo && isStatus(todo.status) && pathAs(todo, todo.status, todo.priority) === to && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, to)))
            (0,external_node_fs_.renameSync)((0,external_node_path_.join)(root, from), (0,external_node_path_.join)(root, to));
    }
    catch {
        // The todo's own warning says that its name is behind, and the other todos can still be worked on.
    }
    note(root);
}

;// CONCATENATED MODULE: ./src/notes/todos/board.ts
// All of a repository's todos, from both folders.







/** Its todos are changed where they lie. */
const OLDER_FOLDER = 'todos';
function todosIn(root, folder) {
    if (!(0,external_node_fs_.statSync)((0,external_node_path_.join)(root, folder), { throwIfNoEntry: false })?.isDirectory())
        return [];
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder), { withFileTypes: true })
        .filter((entry) => entry.isFile() && NAME.test(entry.name) && !/^\d{4}-\d\d-\d\d/.test(entry.name))
        .map((entry) => readTodo(root, `${folder}/${entry.name}`));
}
function boardIn(root) {
    const ledger = readLedger(root);
    const todos = [FOLDER, OLDER_FOLDER].flatMap((folder) => todosIn(root, folder));
    return { root, ledger, todos: todos.sort((a, b) => Number(a.id) - Number(b.id)) };
}
/** Reads the board and works on it, while no other run does. */
function changeBoard(root, work) {
    return locked((0,external_node_path_.join)(root, FOLDER, '.lock'), () => {
        const board = boardIn(root);
        if (!board.ledger.renaming)
            return work(board);
        finishRename(root, board.todos, board.ledger.renaming);
        return work(boardIn(root));
    });
}
/** Takes the lock only if a rename is under way or was cut short. */
async function readBoard(root) {
    const board = boardIn(root);
    return board.ledger.renaming ? changeBoard(root, (settled) => settled) : board;
}
/** By id, or by file name where two files share an id. */
function findTodo({ todos }, typed) {
    const [found, ...others] = todos.filter((todo) => todo.id === idOf(typed) || `/${todo.path}`.endsWith(`/${typed}`));
    if (!found)
        throw new failure/* Failure */.HR(`there is no todo ${idOf(typed)}; see "pr-triage todos list"`);
    if (others.length === 0)
        return found;
    throw new failure/* Failure */.HR(`${[found, ...others].map((todo) => todo.path).join(' and ')} share an id; name one by its path`);
}
/** The dependencies that are not known to be complete. One that was cleaned away is; one that just vanished is not. */
function blockersOf({ todos, ledger }, todo) {
    return todo.dependencies.filter((id) => {
        const named = todos.filter((other) => other.id === id);
        return named.length > 0 ? named.some((other) => other.status !== 'complete') : !ledger.finished.includes(id);
    });
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/notes/source.ts
var source = __webpack_require__(7860);
// EXTERNAL MODULE: ./src/checklist/parse.ts
var parse = __webpack_require__(2255);
;// CONCATENATED MODULE: ./src/notes/todos/lifecycle.ts
// Adding todos, moving them from pending to ready to complete, and deleting the finished ones.













/** Also notes the highest id on the board, so that it is not given out again when its file is gone. */
function record(board, changes) {
    const lastId = board.todos.reduce((last, todo) => Math.max(last, Number(todo.id)), board.ledger.lastId);
    board.ledger = { ...board.ledger, lastId, ...changes };
    writeLedger(board.root, board.ledger);
}
function addTodo(board, draft) {
    const dependencies = draft.dependencies.map((id) => board.ledger.finished.includes(id) ? id : findTodo(board, id).id);
    const id = idOf(Math.max(board.ledger.lastId, Number(board.todos.at(-1)?.id ?? 0)) + 1);
    const path = `${FOLDER}/${nameOf(id, draft.status, draft.priority, (0,disk/* slugOf */.tF)(draft.title, 'todo'))}`;
    // The file comes first: a run killed before the ledger is written leaves a todo that still names its source.
    (0,whole_file/* writeWhole */.f)((0,external_node_path_.join)(board.root, path), todoText(id, { ...draft, dependencies }));
    const todo = readTodo(board.root, path);
    board.todos.push(todo);
    record(board, { imported: [...board.ledger.imported, ...(draft.source ? [draft.source] : [])] });
    return todo;
}
function move({ root }, todo, status, priority, edit) {
    const note = (0,disk/* openToEdit */.w9)(root, todo.path);
    const after = (0,frontmatter/* withValues */.tV)({ ...note, body: edit(note.body) }, { status, priority }, todo.path);
    const path = pathAs(todo, status, priority);
    rewriteAndRename(root, todo.path, path, { before: note.head + note.body, after });
    return Object.assign(todo, readTodo(root, path));
}
/** So that a command which is run again adds nothing twice. */
function sectionHas(body, heading, text) {
    const section = (0,sections/* findSection */.rv)(body, [heading]);
    return section !== null && body.slice(section.start, section.end).replaceAll('\r\n', '\n').includes(text);
}
const withAction = (body, action) => !action || sectionHas(body, 'Recommended Action', action) ? body : (0,sections/* appendTo */.S2)(body, ['Recommended Action'], action);
function approveTodos(board, todos, choice) {
    for (const { id, status, path } of todos) {
        if (status === 'complete')
            throw new failure/* Failure */.HR(`todo ${id} is complete already; add a new one for more work`);
        (0,disk/* openToEdit */.w9)(board.root, path);
    }
    return todos.map((todo) => {
        const [priority, first] = [choice.priority ?? todo.priority, todo.status !== 'ready'];
        const entry = logEntry('Approved', `Set to ready, at ${priority}.`);
        return move(board, todo, 'ready', priority, (body) => {
            const advised = withAction(body, choice.action);
            return first ? (0,sections/* appendTo */.S2)(advised, ['Work Log'], entry) : advised;
        });
    });
}
function withCriteriaTicked(body) {
    const { start, end } = (0,sections/* findSection */.rv)(body, ['Acceptance Criteria']) ?? { start: 0, end: 0 };
    return (0,parse/* parseBoxes */.pI)(body)
        .filter(({ offset, checked }) => !checked && offset >= start && offset < end)
        .reduce((text, { offset }) => `${text.slice(0, offset)}x${text.slice(offset + 1)}`, body);
}
/** Returns the other todos that this unblocks. Those that are completed together do not block each other. */
function completeTodos(board, todos, choice) {
    for (const todo of choice.force ? [] : todos.filter(({ status }) => status !== 'complete')) {
        const open = blockersOf(board, todo).filter((id) => !todos.some((other) => other.id === id));
        if (open.length > 0)
            throw new failure/* Failure */.HR(`todo ${todo.id} waits for ${open.join(', ')}; complete that, or give --force`);
    }
    // So that one file which cannot be edited stops the command before any is changed.
    for (const todo of todos)
        (0,disk/* openToEdit */.w9)(board.root, todo.path);
    const blocked = board.todos.filter((todo) => blockersOf(board, todo).length > 0);
    const entry = logEntry('Completed', choice.note ?? 'Set to complete.');
    for (const todo of todos) {
        const first = todo.status !== 'complete';
        move(board, todo, 'complete', todo.priority, (body) => {
            if (first)
                return (0,sections/* appendTo */.S2)(withCriteriaTicked(body), ['Work Log'], entry);
            return !choice.note || sectionHas(body, 'Work Log', choice.note) ? body : (0,sections/* appendTo */.S2)(body, ['Work Log'], entry);
        });
    }
    return blocked.filter((todo) => todo.status !== 'complete' && blockersOf(board, todo).length === 0);
}
/** A file whose name and frontmatter disagree, or that cannot be read, is not known to be finished. */
const finishedTodos = ({ todos }) => todos.filter((todo) => todo.status === 'complete' && !todo.problem);
function cleanTodos(board) {
    const finished = finishedTodos(board);
    if (finished.length === 0)
        return [];
    record(board, {
        finished: [...new Set([...board.ledger.finished, ...finished.map((todo) => todo.id)])],
        imported: [...new Set([...board.ledger.imported, ...finished.flatMap((todo) => todo.source ?? [])])],
    });
    for (const todo of finished)
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(board.root, todo.path));
    return finished;
}

;// CONCATENATED MODULE: ./src/notes/todos/import.ts



const PRIORITY = { critical: 'p1', high: 'p1', medium: 'p2', low: 'p3' };
const EFFORT = { S: 'Small', M: 'Medium', L: 'Large' };
function proposalOf({ suggestion, effort }) {
    if (suggestion === null)
        return undefined;
    const approach = suggestion
        ? `Replace the commented lines with:\n\n${(0,report_text/* fenced */.OF)(suggestion)}`
        : 'Delete the commented lines.';
    return `### Option 1: the reviewer's suggestion\n\n**Approach:** ${approach}\n\n**Effort:** ${EFFORT[effort]}`;
}
function draftOf(snapshot, finding) {
    const title = (0,report_text/* oneLine */.TN)(finding.title, 120) || 'Review comment';
    const facts = [
        `${(0,source/* raisedBy */.wb)(finding)}.`,
        `Severity: ${finding.severity}, ${finding.severityDeclared ? 'as the reviewer gave it' : 'inferred from the wording'}.`,
        (0,report_text/* inline */.mG)(finding.evidence, 400),
        (0,report_text/* inline */.mG)(finding.doubt ?? '', 400),
    ];
    return {
        title,
        heading: (0,report_text/* inline */.mG)(title),
        status: 'pending',
        priority: PRIORITY[finding.severity],
        tags: ['code-review', ...(finding.theme === 'other' ? [] : [finding.theme])],
        dependencies: [],
        source: (0,source/* sourceOf */.vz)(snapshot, finding),
        // Fenced, so that the comment's headings and boxes do not become the todo's, and a reading agent sees a quotation.
        problem: `The reviewer wrote:\n\n${(0,report_text/* fenced */.OF)(finding.text, 'text')}`,
        findings: facts
            .filter(Boolean)
            .map((fact) => `- ${fact}`)
            .join('\n'),
        proposal: proposalOf(finding),
        resources: `- ${(0,report_text/* link */.nf)((0,source/* pullName */.N4)(snapshot), snapshot.description.url)}`,
        criterion: 'The comment is addressed, or answered with a reason',
    };
}
/** Each finding becomes a todo once, even if that todo has been deleted since. */
function importFindings(board, snapshot, findings) {
    const imported = new Set([...board.ledger.imported, ...board.todos.map((todo) => todo.source)]);
    const open = findings.filter((finding) => finding.state === 'unaddressed');
    const added = open
        .filter((finding) => !imported.has((0,source/* sourceOf */.vz)(snapshot, finding)))
        .map((finding) => addTodo(board, draftOf(snapshot, finding)));
    return { added, known: open.length - added.length };
}

// EXTERNAL MODULE: ./src/settings/inputs.ts
var inputs = __webpack_require__(7428);
// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(1506);
// EXTERNAL MODULE: ./src/cli/checkout.ts
var checkout = __webpack_require__(2788);
// EXTERNAL MODULE: ./src/cli/log.ts
var cli_log = __webpack_require__(7644);
;// CONCATENATED MODULE: ./src/cli/todos-help.ts
const TODOS_HELP = {
    todos: `Usage: pr-triage todos import|list|add|approve|complete|clean …

Keeps todos as Markdown files in .context/compound-engineering/todos/, and also reads those in todos/.

  import     Make a todo of each open point of a pull request's feedback
  list       Show the todos, and what blocks them
  add        Make a todo
  approve    Move todos from pending to ready
  complete   Mark todos as done
  clean      Delete the files of completed todos

Each takes --json and --help.

Example:
  pr-triage todos import 12
`,
    import: `Usage: pr-triage todos import [12 | URL] [--repo owner/name] [--reviewer logins] [--config path] [--json]

Makes a pending todo of each unaddressed finding, once. Without a number it takes the current branch's pull request.
It writes nothing to GitHub.

Example:
  pr-triage todos import 12 --reviewer humans
`,
    list: `Usage: pr-triage todos list [--status pending|ready|complete|wont_fix] [--priority p1|p2|p3] [--unblocked] [--json]

Shows the todos, most urgent first. --unblocked leaves out those that are finished or wait for another.

Example:
  pr-triage todos list --status ready --unblocked
`,
    add: `Usage: pr-triage todos add <title> [--priority p1|p2|p3] [--ready] [--tags a,b] [--depends-on 3,4] [--body text] [--json]

Makes a todo with the next free id: pending and p2, unless told otherwise. --body is its problem statement.

Example:
  pr-triage todos add "Retry failed uploads" --priority p1 --depends-on 3
`,
    approve: `Usage: pr-triage todos approve <id>… [--priority p1|p2|p3] [--action text] [--json]

Makes todos ready, in their names and their frontmatter. --action is added under Recommended Action.

Example:
  pr-triage todos approve 4 --priority p1 --action "Retry three times, then report"
`,
    complete: `Usage: pr-triage todos complete <id>… [--note text] [--force] [--json]

Marks todos as complete, ticks their acceptance criteria, and names the todos that this unblocks. --note goes in the
work log. A todo that waits for another is refused without --force.

Example:
  pr-triage todos complete 4 --note "Done in 1a2b3c4"
`,
    clean: `Usage: pr-triage todos clean [--dry-run] [--json]

Deletes the files of completed todos. Their ids are not used again, and they still count as finished dependencies.

Example:
  pr-triage todos clean --dry-run
`,
};

;// CONCATENATED MODULE: ./src/cli/todos.ts
// `pr-triage todos`











const TEXT = { type: 'string' };
const SWITCH = { type: 'boolean' };
const LIST = { type: 'string', multiple: true };
const entries = (lists = []) => lists.flatMap((list) => list.split(',').map((entry) => entry.trim())).filter(Boolean);
const priorityOf = (text) => text === undefined ? undefined : (0,inputs/* oneOf */.yL)('--priority', text, PRIORITIES);
const told = (verb, todos) => todos.map((todo) => `${verb} ${todo.path}`);
function atMost(count, positionals, name) {
    const extra = positionals[count];
    if (extra !== undefined)
        throw new failure/* WrongCall */.MK(`"${extra}" was not expected; see "pr-triage todos ${name} --help"`);
}
function named(board, ids) {
    if (entries(ids).length === 0)
        throw new failure/* WrongCall */.MK('no todo was named; give its id, as "pr-triage todos list" shows it');
    return [...new Set(entries(ids).map((id) => findTodo(board, id)))];
}
async function importTodos(args, root) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, { json: SWITCH, repo: TEXT, reviewer: TEXT, config: TEXT });
    atMost(1, positionals, 'import');
    const [{ connect }, { readPull }, { judgeFeedback }] = await Promise.all([
        __webpack_require__.e(/* import() */ 2420).then(__webpack_require__.bind(__webpack_require__, 2420)),
        __webpack_require__.e(/* import() */ 9098).then(__webpack_require__.bind(__webpack_require__, 9098)),
        Promise.all(/* import() */[__webpack_require__.e(9957), __webpack_require__.e(5136), __webpack_require__.e(9701), __webpack_require__.e(5609)]).then(__webpack_require__.bind(__webpack_require__, 9701)),
    ]);
    const { repo, reviewer, config: path } = values;
    const context = await connect({ mode: 'threads', pr: positionals[0], repo, reviewer, config: path });
    const { snapshot, config } = await readPull(context);
    const { findings } = await judgeFeedback(snapshot, config.threads, context);
    const { added, known } = await changeBoard(root, (board) => importFindings(board, snapshot, findings));
    const total = `${(0,report_text/* plural */.LS)(added.length, 'new todo')} from #${snapshot.number}; ${known} imported before.`;
    return { json: values.json, lines: [...told('Added', added), total], data: { added, known } };
}
async function list(args, root) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, { json: SWITCH, status: TEXT, priority: TEXT, unblocked: SWITCH });
    atMost(0, positionals, 'list');
    const [status, priority] = [values.status && (0,inputs/* oneOf */.yL)('--status', values.status, STATUSES), priorityOf(values.priority)];
    const [board, log] = [await readBoard(root), (0,cli_log/* terminalLog */.d)()];
    for (const { problem } of board.todos)
        if (problem)
            log.warn(problem);
    const closed = (todo) => Number(todo.status === 'complete' || todo.status === 'wont_fix');
    const todos = board.todos
        .map((todo) => ({ ...todo, blockedBy: closed(todo) ? [] : blockersOf(board, todo) }))
        .filter((todo) => (!status || todo.status === status) && (!priority || todo.priority === priority))
        .filter((todo) => !values.unblocked || (!closed(todo) && todo.blockedBy.length === 0))
        .sort((a, b) => closed(a) - closed(b) || a.priority.localeCompare(b.priority));
    const lines = todos.map(({ id, status, priority, title, blockedBy }) => {
        const waits = blockedBy.length > 0 ? ` (blocked by ${(0,report_text/* oneLine */.TN)(blockedBy.join(', '))})` : '';
        return `${id}  ${(0,report_text/* oneLine */.TN)(status, 20).padEnd(8)}  ${priority}  ${(0,report_text/* oneLine */.TN)(title, 100)}${waits}`;
    });
    return { json: values.json, lines: lines.length > 0 ? lines : ['No todos.'], data: { todos } };
}
async function add(args, root) {
    const flags = { json: SWITCH, priority: TEXT, ready: SWITCH, tags: LIST, 'depends-on': LIST, body: TEXT };
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, flags);
    const title = positionals.join(' ');
    if (!title.trim())
        throw new failure/* WrongCall */.MK('add needs a title, as in: pr-triage todos add "Retry failed uploads"');
    const [priority = 'p2', heading] = [priorityOf(values.priority), (0,report_text/* inline */.mG)(title)];
    const todo = await changeBoard(root, (board) => addTodo(board, {
        title,
        heading,
        status: values.ready ? 'ready' : 'pending',
        priority,
        tags: entries(values.tags),
        dependencies: [...new Set(entries(values['depends-on']).map(idOf))],
        problem: values.body?.trim() || heading,
        criterion: heading,
    }));
    return { json: values.json, lines: told('Added', [todo]), data: { added: [todo] } };
}
async function approve(args, root) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, { json: SWITCH, priority: TEXT, action: TEXT });
    const choice = { priority: priorityOf(values.priority), action: values.action };
    const approved = await changeBoard(root, (board) => approveTodos(board, named(board, positionals), choice));
    return { json: values.json, lines: told('Ready:', approved), data: { approved } };
}
function complete(args, root) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, { json: SWITCH, note: TEXT, force: SWITCH });
    return changeBoard(root, (board) => {
        const completed = named(board, positionals);
        const unblocked = completeTodos(board, completed, { note: values.note, force: values.force ?? false });
        const lines = [...told('Complete:', completed), ...told('Unblocked:', unblocked)];
        return { json: values.json, lines, data: { completed, unblocked } };
    });
}
async function clean(args, root) {
    const { values, positionals } = (0,cli_arguments/* parseCall */.M)(args, { json: SWITCH, 'dry-run': SWITCH });
    atMost(0, positionals, 'clean');
    const [board, dryRun = false] = [await readBoard(root), values['dry-run']];
    for (const { problem } of board.todos)
        if (problem)
            (0,cli_log/* terminalLog */.d)().warn(problem);
    const finished = finishedTodos(board);
    const deleted = dryRun || finished.length === 0 ? finished : await changeBoard(root, cleanTodos);
    const lines = deleted.length > 0 ? told(dryRun ? 'Would delete' : 'Deleted', deleted) : ['No completed todos.'];
    return { json: values.json, lines, data: { deleted, dryRun } };
}
const SUBCOMMANDS = { import: importTodos, list, add, approve, complete, clean };
async function run([typed, ...args]) {
    const isHelp = (arg) => arg === '--help' || arg === '-h';
    if (typed === undefined)
        throw new failure/* WrongCall */.MK('todos needs a subcommand, such as list; see "pr-triage todos --help"');
    const name = isHelp(typed) ? 'todos' : (0,inputs/* oneOf */.yL)('todos', typed, Object.keys(SUBCOMMANDS));
    if (name === 'todos' || args.slice(0, [...args, '--'].indexOf('--')).some(isHelp)) {
        process.stdout.write(TODOS_HELP[name]);
        return 0;
    }
    const { json, lines, data } = await SUBCOMMANDS[name](args, (await (0,checkout/* topFolder */.iq)()) ?? process.cwd());
    process.stdout.write(`${json ? JSON.stringify({ version: 1, ...data }) : (0,report_text/* printable */.g$)(lines.join('\n'))}\n`);
    return 0;
}


/***/ })

};
