export const id = 8323;
export const ids = [8323,3787];
export const modules = {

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

/***/ 2585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ fit)
/* harmony export */ });
// Lays out sections under a size limit. Rows are dropped whole, least important first, and counted.
function layOut({ title, rows, folded, lead }, kept) {
    if (!rows.length)
        return '';
    const shown = kept ? [...(lead ? [lead] : []), ...rows.slice(0, kept)].join('\n') : '';
    const dropped = kept < rows.length ? `_${rows.length - kept} more left out for size; the JSON report has all of them._` : '';
    const body = [shown, dropped].filter(Boolean).join('\n\n');
    return folded
        ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>`
        : [title, body].filter(Boolean).join('\n\n');
}
/** `sections` come most important first. `limit` is in bytes, which are never fewer than characters. */
function fit(head, sections, foot, limit) {
    const join = (parts) => [head, ...parts, foot].filter(Boolean).join('\n\n');
    const frames = sections.map((section) => `${layOut(section, 0)}${section.lead ?? ''}    `);
    let room = limit - Buffer.byteLength(join(frames));
    return join(sections.map((section) => {
        const over = section.rows.findIndex((row) => (room -= Buffer.byteLength(row) + 1) < 0);
        return layOut(section, over < 0 ? section.rows.length : over);
    }));
}


/***/ }),

/***/ 6015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ sections),
/* harmony export */   W: () => (/* binding */ verdict)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4562);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3396);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6425);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9724);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6900);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5655);
// The report on one target: the verdict, then what needs a person, worst first, then what is settled, folded.
// It shows how things stand and never what this run did, so that a run with nothing new leaves the comment as it is.






const counted = (item) => item.blocking || item.settledBy !== null || (item.result !== 'skipped' && !item.optional);
/** A run that saw only a part must not speak for the whole. */
const scopeOf = ({ mode, feedback }) => mode === 'checklist'
    ? 'checklist only'
    : feedback.filtered
        ? 'some reviewers only'
        : mode === 'threads'
            ? 'feedback only'
            : null;
function verdict(target) {
    const { items, feedback, snapshot } = target;
    const { status, outstanding, unaddressed } = (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)([target]);
    const [boxes, points] = [items.filter(counted).length, feedback.findings.length + feedback.resolved.length];
    const doubts = feedback.findings.filter(_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isInDoubt */ .cd).length;
    const open = [
        outstanding && (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(outstanding, 'box', 'boxes'),
        unaddressed && (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(unaddressed, 'finding'),
    ].filter(Boolean);
    const settled = doubts ? `🔍 ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(doubts, 'fix', 'fixes')} to confirm` : '✅ All settled';
    const title = open.length ? `⚠️ Open: ${open.join(', ')}` : status === 'complete' ? settled : '⏳ Not settled yet';
    const progress = [
        boxes && `Checklist **${boxes - outstanding} of ${boxes}**`,
        points && `Feedback **${points - unaddressed} of ${points}**`,
        snapshot.pull && `at ${(0,_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .commitLink */ .w)(snapshot, snapshot.pull.headSha)}`,
    ];
    const scope = scopeOf(target);
    return `### ${title}${scope ? ` (${scope})` : ''}\n\n${progress.filter(Boolean).join(' · ')}`;
}
function groupOf(item) {
    if (!(0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutstanding */ .p5)(item)) {
        if (item.result === 'skipped' && !item.settledBy)
            return 'unasked';
        if (item.ours && item.result !== 'pass')
            return 'waiting';
        return item.checked || item.settledBy ? 'settled' : 'optional';
    }
    if (item.blocking || item.declined)
        return item.result === 'fail' ? 'failing' : 'person';
    if ((0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isContradicted */ .ZA)(item))
        return 'contradicted';
    if (item.result === 'pass')
        return item.confidence === 'high' ? 'tickable' : 'person';
    return item.result === 'fail' ? 'failing' : item.result === 'pending' ? 'waiting' : 'person';
}
function remarkOn(item, { state }) {
    if (item.declined)
        return 'someone unticked it, so it is left alone';
    if (item.ours && item.result === 'pending')
        return 'our tick stays until this ends';
    if (item.ours && item.result === 'manual')
        return 'our tick stays, though it rests on earlier evidence';
    if (item.checked)
        return item.ours ? 'ticked by pr-triage' : item.result === 'pass' ? null : 'ticked by hand';
    if (state.ticks[item.key] === 'unticked' && item.refuted)
        return 'our tick was taken back';
    return item.result === 'pass' && item.confidence !== 'high'
        ? `not certain: \`/triage pass ${item.ref}\` agrees`
        : null;
}
function notes({ feedback, snapshot, state, warnings, fix }) {
    const open = new Map(feedback.findings.filter(_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnaddressed */ .TI).map((finding) => [finding.id, finding.ref]));
    const themes = feedback.clusters.flatMap(({ theme, area, ids, rounds }) => {
        const refs = ids.flatMap((id) => open.get(id) ?? []);
        const again = rounds >= 3 ? `, back for round ${rounds}: it may need a change of design` : '';
        const shown = refs.length > 10 ? [...refs.slice(0, 10), '…'] : refs;
        return refs.length > 1 || (refs.length && again)
            ? [`One theme, **${theme}**, in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(area || '.')} (${shown.join(', ')})${again}.`]
            : [];
    });
    const fixNotes = fix?.notes ?? (state.fixNotes?.head === snapshot.pull?.headSha ? (state.fixNotes?.notes ?? []) : []);
    const { openMilestones } = snapshot.repository;
    const milestone = snapshot.pull && !snapshot.milestone && openMilestones
        ? [`No milestone is set; the repository has ${openMilestones} open.`]
        : [];
    return [...[...new Set([...warnings, ...fixNotes])].map((note) => (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .inline */ .mG)(note, 600)), ...themes, ...milestone].map((note) => `- ${note}`);
}
function sections(target) {
    const { items, feedback, snapshot, state } = target;
    const boxes = (group) => items.filter((item) => groupOf(item) === group).map((item) => (0,_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .itemRow */ .oy)(item, remarkOn(item, target)));
    const findings = feedback.findings.toSorted(_feedback_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .bySeverity */ .Np);
    const open = (...severities) => findings.filter((finding) => (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnaddressed */ .TI)(finding) && severities.includes(finding.severity)).map(_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .openRow */ .zQ);
    const judged = (doubted) => findings
        .filter((finding) => finding.state !== 'unaddressed' && !finding.resolved && (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isInDoubt */ .cd)(finding) === doubted)
        .map((finding) => (0,_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .judgedRow */ .sV)(finding, snapshot));
    const resolved = [...feedback.resolved, ...findings.filter((finding) => finding.resolved)]
        .sort((a, b) => (a.createdAt + a.id < b.createdAt + b.id ? -1 : 1))
        .map((point) => (0,_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvedRow */ .fc)(point, state.closed[(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfId */ .sP)(point.id)], snapshot));
    const awaited = feedback.waiting.map(({ login, reason }) => `- ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .inline */ .mG)(login)}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .inline */ .mG)(reason)}`);
    const shown = (title, rows) => ({ title: `**${title}**`, rows });
    const folded = (title, rows) => ({
        title: `${title} (${rows.length})`,
        rows,
        folded: true,
    });
    return [
        shown('🚩 Ticked against the evidence', boxes('contradicted')),
        shown('🔴 Must fix', open('critical', 'high')),
        shown('❌ Not true yet', boxes('failing')),
        shown('🟠 Should fix', open('medium')),
        shown('👤 Needs a person', boxes('person')),
        shown('🔍 Check these fixes', judged(true)),
        shown('⏳ Waiting', [...awaited, ...boxes('waiting')]),
        shown('☑️ Proven, and ready to tick', boxes('tickable')),
        shown('Notes', notes(target)),
        folded('Optional', [...open('low'), ...boxes('optional')]),
        folded('Settled', [...boxes('settled'), ...judged(false), ...resolved]),
    ];
}


/***/ }),

/***/ 6425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fh: () => (/* binding */ itemWords),
/* harmony export */   fc: () => (/* binding */ resolvedRow),
/* harmony export */   oy: () => (/* binding */ itemRow),
/* harmony export */   sV: () => (/* binding */ judgedRow),
/* harmony export */   zQ: () => (/* binding */ openRow)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4562);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3396);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);
// One line of the report for each item and finding.



const indented = (text) => text.replace(/^/gm, '  ');
const below = (parts) => {
    const shown = parts.filter(Boolean);
    return shown.length ? `<br><sub>${shown.join(' · ')}</sub>` : '';
};
/** An item's words without its links and emphasis, which would show as bare punctuation. */
function itemWords(text) {
    return text
        .slice(0, 1000)
        .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
        .replace(/(\*\*|__|~~)(.+?)\1/g, '$2');
}
function itemRow(item, remark = null) {
    const shown = item.result !== 'manual' || item.checks.length > 0 || item.blocking;
    const evidence = shown && item.evidence ? (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(item.evidence, 240), item.link) : null;
    const origin = item.source === 'comment' && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)(`in a comment by ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(item.post.author.login)}`, item.post.url);
    return `- \`${item.ref}\` ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(itemWords(item.text), 140)}${below([evidence, remark, origin])}`;
}
const nameOf = ({ reviewer }) => (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(reviewer.login.replace('[bot]', ''));
const titleOf = (point) => (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(point.title, 140) || 'A comment', point.url);
const ATTEMPTS = {
    fixed: 'A fix is ready, but was not pushed',
    dropped: 'A fix was dropped',
    skipped: 'Not fixed',
    'needs-human': 'The agent needs a decision',
};
function attemptLines({ outcome, detail, output, options, recommendation }) {
    const lines = [
        `- ${ATTEMPTS[outcome] ?? 'The agent answered'}${detail && `: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(detail, 500)}`}`,
        ...options.map((option, i) => `- Option ${i + 1}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(option, 300)}`),
        ...(recommendation ? [`- **Recommended:** ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(recommendation, 300)}`] : []),
        ...(output ? [indented((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fenced */ .OF)(output))] : []),
    ];
    return `\n${indented(lines.join('\n'))}`;
}
function openRow(finding) {
    const place = (0,_feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(finding);
    const details = [
        place && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(place),
        nameOf(finding),
        finding.severity === 'critical' && '**critical**',
        finding.suggestion !== null ? 'has a suggestion' : `effort ${finding.effort}`,
        finding.section !== null && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(finding.section),
        finding.afterLastPush && 'since the last push',
        finding.reopened && 'left for a person to resolve',
        finding.doubt !== null && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(finding.doubt),
    ];
    return `- \`${finding.ref}\` ${titleOf(finding)}${below(details)}${finding.attempt ? attemptLines(finding.attempt) : ''}`;
}
const STATES = {
    confirmed: 'confirmed by the reviewer',
    acknowledged: 'said to be fixed',
    'silently-fixed': 'fixed',
    answered: 'answered',
    declined: 'declined',
    deferred: 'deferred',
    stale: 'stale',
    unaddressed: 'unaddressed',
};
function beforeAndAfter({ before, after }) {
    const side = (sign, text) => text ? text.split('\n', 6).map((line) => `${sign} ${line.slice(0, 160)}`) : [];
    return `\n${indented((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fenced */ .OF)([...side('-', before), ...side('+', after)].join('\n'), 'diff'))}`;
}
/** A finding that is not unaddressed, with its proof. */
function judgedRow(finding, snapshot) {
    const { state, fixedBy, proven, doubt, change, evidence } = finding;
    const word = state === 'silently-fixed' && !proven ? 'changed' : STATES[state];
    const verdict = fixedBy
        ? `${word} in ${(0,_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .commitWithProof */ .e)(snapshot, fixedBy, evidence)}`
        : `${word}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(evidence)}`;
    const details = [
        nameOf(finding),
        finding.severity === 'critical' && '**critical**',
        verdict,
        doubt && `**${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(doubt)}**`,
        finding.reopened && 'left for a person to resolve',
    ];
    return `- \`${finding.ref}\` ${titleOf(finding)}${below(details)}${change ? beforeAndAfter(change) : ''}`;
}
/** It reads the same whether this run or an earlier one resolved the thread. */
function resolvedRow(point, sha, snapshot) {
    return `- ${titleOf(point)}${below([nameOf(point), sha ? `resolved: fixed in ${(0,_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .commitLink */ .w)(snapshot, sha)}` : 'resolved'])}`;
}


/***/ }),

/***/ 3787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readState: () => (/* binding */ readState)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2047);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9724);
// The shape of the saved state. It stands apart so that a run which finds no report does not load zod.


const keyed = (value) => zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), value).default({});
const tick = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['ticking', 'ticked', 'unticking', 'unticked', 'declined', 'ordered']);
const ruling = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['acknowledged', 'declined', 'deferred']), evidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const attempt = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    detail: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    output: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    options: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    recommendation: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
});
const saved = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** The highest number given out so far. A ref is never given twice. */
    last: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ C: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().max(1e9), F: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().max(1e9) }).default({ C: 0, F: 0 }),
    refs: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[CF]\d+$/)),
    /** An `-ing` form is saved ahead of a write that the edit history could not attribute to us. `ordered`: by `pass`. */
    ticks: keyed(tick),
    /** For each of those boxes, a key of its post and its checks, by which it is known again after a rewording. */
    claims: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    verdicts: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ verdict: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['pass', 'fail', 'skip']), by: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), at: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    results: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        head: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        result: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['pass', 'fail', 'manual']),
        evidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        link: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    })),
    rulings: keyed(ruling),
    /** Every thread that was ever seen resolved, with the commit that we found to have fixed it, or ''. */
    closed: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    attempts: keyed(attempt),
    fixNotes: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ head: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), notes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) })
        .nullable()
        .default(null),
    commands: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
    /** For each reviewer who was asked to look again, their newest point at the time. */
    requested: keyed(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The names under which our own job has appeared among the checks. */
    jobs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
});
/** Null when it is missing, damaged, or of a version that this release does not know. */
function readState(body) {
    try {
        return saved.parse(JSON.parse((0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeJson */ .xO)(body) ?? ''), { jitless: true });
    }
    catch {
        return null;
    }
}


/***/ }),

/***/ 8323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeTarget: () => (/* binding */ writeTarget)
});

// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(8943);
// EXTERNAL MODULE: ./src/plan/boxes.ts
var boxes = __webpack_require__(798);
// EXTERNAL MODULE: ./src/plan/write.ts
var plan_write = __webpack_require__(7220);
// EXTERNAL MODULE: ./src/github/mutations.ts
var mutations = __webpack_require__(8607);
// EXTERNAL MODULE: ./src/github/rereads.ts
var rereads = __webpack_require__(8465);
;// CONCATENATED MODULE: ./src/github/apply.ts
// Performs a plan, one write at a time, and says truthfully what came of each.





/** Writes that are kept back from the run's cap for the report comment, which holds the state. */
const RESERVE = 3;
const READ_THE_BODY = ['pr:description', 'pr:linked-issue', 'pr:screenshots'];
/** It is done, or can never be. */
const isOver = (step, { done, refused }) => done.has(step) || refused.has(step) || ('issue' in step && step.issue !== undefined && refused.has(step.issue));
const MOVED = 'the pull request changed during the run; the next run reads it again';
const UNSEEN = "the reply is hidden in a pending review of the token's owner; submit or discard that review";
function permissionFor(write, { pull }) {
    if (write.kind === 'resolve')
        return 'contents: write and pull-requests: write';
    return write.kind === 'issue' || !pull ? 'issues: write' : 'pull-requests: write';
}
async function flipBoxes({ client, snapshot, done }, { post, items }) {
    const { body, standing } = await (0,rereads/* bodyNow */.tZ)(client, snapshot, post.id);
    if (!standing)
        return MOVED;
    const [before, now] = [(0,boxes/* keyedBoxes */._$)(post.id, post.body), (0,boxes/* keyedBoxes */._$)(post.id, body)];
    const changes = items.flatMap((item) => {
        const [old, box] = [before.get(item.key), now.get(item.key)];
        // After an edit, a box is still flipped if it is the same claim, and its proof is not the text that was edited.
        const holds = body === post.body ||
            (old && box && (0,boxes/* sameClaim */.PX)(old, box) && !item.checks.some((check) => READ_THE_BODY.includes(check)));
        return holds && box?.checked === item.checked ? [{ item, offset: box.offset, checked: !item.checked }] : [];
    });
    if (!changes.length)
        return MOVED;
    const saved = (0,boxes/* keyedBoxes */._$)(post.id, await (0,mutations/* saveBody */.mq)(client, snapshot, post.id, body, (0,boxes/* setBoxes */.sD)(body, changes)));
    for (const { item, checked } of changes)
        if (saved.get(item.key)?.checked === checked)
            done.add(item);
    return items.every((item) => done.has(item)) ? null : 'the text changed during the run; the next run reads it again';
}
function hasMoved(now, thread) {
    const known = new Set(thread.comments.map((comment) => comment.id));
    return !now.standing || now.comments.some((comment) => !comment.ours && !known.has(comment.id));
}
/** The whole text of a message; null while the issue that it names has not been filed. */
function textOf({ text, mark, issue }, { issues }) {
    if (!issue)
        return `${text}\n\n${mark}`;
    return issues.has(issue) ? `${text}\n\nTracked in #${issues.get(issue) ?? 0}.\n\n${mark}` : null;
}
async function reply(job, { thread, opening, message }) {
    const text = textOf(message, job);
    if (!text)
        return 'its issue was not filed';
    const now = await (0,rereads/* threadNow */.fM)(job.client, job.snapshot, thread.id);
    const said = [...thread.comments, ...now.comments].find((comment) => comment.ours && comment.body.includes(message.mark));
    if (!said && message.automatic && (now.resolved || hasMoved(now, thread)))
        return MOVED;
    const seen = said ? !said.pending : await (0,mutations/* addReply */.Oe)(job.client, job.snapshot, thread.id, opening + text);
    if (seen)
        job.done.add(message);
    return seen ? null : UNSEEN;
}
async function comment(job, { opening, messages }) {
    const said = (message) => job.snapshot.comments.some((post) => post.ours && post.body.includes(message.mark));
    // Twenty answers of the longest kind fit in a comment.
    const fresh = messages.filter((message) => !said(message) && textOf(message, job)).slice(0, 20);
    if (fresh.length)
        await (0,mutations/* addComment */.BC)(job.client, job.snapshot, opening + fresh.map((message) => textOf(message, job)).join('\n\n'));
    for (const message of [...messages.filter(said), ...fresh])
        job.done.add(message);
    return messages.every((message) => job.done.has(message)) ? null : 'some answers are left for the next run';
}
async function resolve(job, { thread, automatic }) {
    const now = await (0,rereads/* threadNow */.fM)(job.client, job.snapshot, thread.id);
    if (now.resolved)
        return 'someone else has just resolved it';
    if (automatic) {
        const unanswered = [...job.failed.keys()].some((write) => write.kind === 'reply' && write.thread.id === thread.id);
        if (unanswered)
            return 'its reply was not posted';
        if (now.comments.some((post) => post.ours && post.pending))
            return UNSEEN;
        if (hasMoved(now, thread))
            return MOVED;
    }
    return (await (0,mutations/* resolveThread */.fk)(job.client, job.snapshot, thread.id)) ? null : 'GitHub still shows it as open';
}
async function perform(job, write) {
    const { client, snapshot } = job;
    switch (write.kind) {
        case 'boxes':
            return flipBoxes(job, write);
        case 'reply':
            return reply(job, write);
        case 'comment':
            return comment(job, write);
        case 'resolve':
            return resolve(job, write);
        case 'issue':
            job.issues.set(write, await (0,mutations/* ensureIssue */.W7)(client, snapshot, write));
            return null;
        case 're-request':
            await (0,mutations/* requestReview */.Gf)(client, snapshot, write.login);
            return null;
        case 'react':
            if (!write.needs.every((need) => isOver(need, job)))
                return 'the command was not carried out in full';
            await (0,mutations/* addReaction */.BB)(client, write.post.id, write.understood && write.needs.every((need) => job.done.has(need)) ? 'THUMBS_UP' : 'CONFUSED');
            return null;
    }
}
/** One warning for each reason. */
function warningsOf({ failed }) {
    const reasons = new Map();
    for (const [write, why] of failed)
        reasons.set(why, [...(reasons.get(why) ?? []), (0,plan_write/* describeWrite */.d)(write)]);
    return [...reasons].map(([why, writes]) => `Could not ${writes.slice(0, 3).join('; ')}${writes.length > 3 ? `; and ${writes.length - 3} more` : ''}: ${why}.`);
}
async function apply(client, snapshot, plan) {
    const job = { client, snapshot, done: new Set(), refused: new Set(), issues: new Map(), failed: new Map() };
    const lacking = new Set();
    async function attempt(write) {
        const permission = permissionFor(write, snapshot);
        if (client.remaining().writes <= RESERVE)
            return 'this run has made as many writes as it may; the next run does the rest';
        try {
            if (!lacking.has(permission))
                return await perform(job, write);
        }
        catch (error) {
            if ((0,api/* failedWith */.M)(error, 'missing', 'rejected')) {
                job.refused.add(write);
                return error.message.replace(/\.$/, '');
            }
            if (!(0,api/* failedWith */.M)(error, 'denied'))
                throw error;
            lacking.add(permission);
        }
        return `the token needs ${permission}`;
    }
    for (const write of plan) {
        const why = await attempt(write);
        if (why)
            job.failed.set(write, why);
        else
            job.done.add(write);
    }
    return job;
}

// EXTERNAL MODULE: ./src/plan/memory.ts
var memory = __webpack_require__(756);
;// CONCATENATED MODULE: ./src/github/report-comment.ts
// Keeps exactly one report comment, and writes it only on a difference.





function reportComment(client, snapshot) {
    const own = (comments) => comments.filter((post) => post.byViewer && (0,memory/* isReport */.PS)(post));
    let reports = own(snapshot.comments);
    async function update(id, known, text) {
        if (known !== null && (0,boxes/* normalised */.Z7)(known) === text.render(known))
            return known;
        const { body } = await (0,rereads/* bodyNow */.tZ)(client, snapshot, id);
        const wanted = body === known ? text.render(body) : text.join(body);
        return (0,boxes/* normalised */.Z7)(body) === wanted ? body : (0,mutations/* saveBody */.mq)(client, snapshot, id, body, wanted);
    }
    async function create(text) {
        reports = own(await (0,rereads/* newestPosts */.Qg)(client, snapshot, 'comments'));
        if (reports.length)
            return null;
        const body = text.render('');
        await (0,mutations/* addComment */.BC)(client, snapshot, body);
        // Two runs may both have got this far. Each keeps the oldest comment, so they agree.
        reports = own(await (0,rereads/* newestPosts */.Qg)(client, snapshot, 'comments'));
        return reports.length === 1 ? (reports[0]?.body ?? body) : body;
    }
    return {
        body: reports[0]?.body ?? null,
        async ensure(text) {
            if (!reports.length)
                this.body = await create(text);
            const [kept, ...extra] = reports;
            try {
                if (kept)
                    this.body = await update(kept.id, this.body, text);
            }
            catch (error) {
                if (!(0,api/* failedWith */.M)(error, 'missing'))
                    throw error;
                this.body = await create(text);
            }
            for (const { id } of extra)
                await (0,mutations/* deleteComment */.Tu)(client, id);
            reports = reports.slice(0, 1);
        },
    };
}

// EXTERNAL MODULE: ./src/plan/findings.ts
var findings = __webpack_require__(7913);
// EXTERNAL MODULE: ./src/plan/items.ts + 1 modules
var items = __webpack_require__(8828);
// EXTERNAL MODULE: ./src/report/state.ts
var report_state = __webpack_require__(9724);
;// CONCATENATED MODULE: ./src/plan/record.ts
// Brings what was written into the outcome and the state. Only what took effect is recorded.





/** How many of fix mode's unfinished attempts stay in the report. */
const KEPT_ATTEMPTS = 20;
/** Saved ahead of the flips. */
function recordIntent(state, plan) {
    for (const item of plan.flatMap((write) => (write.kind === 'boxes' ? write.items : [])))
        state.ticks[item.key] = item.checked ? 'unticking' : 'ticking';
}
function recordItem(item, flipped, state) {
    const checked = item.checked !== flipped;
    const now = flipped ? { ...item, checked, ours: checked, ticked: checked, unticked: !checked } : item;
    const saved = state.ticks[item.key];
    if (now.ours)
        state.ticks[item.key] = 'ticked';
    else if (now.declined)
        state.ticks[item.key] = 'declined';
    else if (flipped || (!checked && saved === 'unticking'))
        state.ticks[item.key] = 'unticked';
    else if (checked || (saved !== 'unticked' && saved !== 'ordered'))
        Reflect.deleteProperty(state.ticks, item.key);
    if (item.key in state.ticks)
        state.claims[item.key] = (0,items/* claimOf */._B)(item);
    else
        Reflect.deleteProperty(state.claims, item.key);
    return now;
}
function recordWrite(write, applied, state) {
    const over = (step) => isOver(step, applied);
    if (write.kind === 'react' && write.needs.every(over))
        state.commands.push((0,report_state/* keyOfId */.sP)(write.post.id));
    if (write.kind === 're-request' && over(write))
        state.requested[write.login] = write.newestPoint;
}
function recordWrites(target, plan, applied) {
    const { state, feedback, snapshot } = target;
    const { done, issues } = applied;
    target.done.push(...plan.filter((write) => done.has(write)).map(plan_write/* describeWrite */.d));
    target.notDone.push(...plan.filter((write) => !done.has(write)).map(plan_write/* describeWrite */.d));
    target.items = target.items.map((item) => recordItem(item, done.has(item), state));
    for (const write of plan)
        recordWrite(write, applied, state);
    const said = plan
        .flatMap((write) => (write.kind === 'reply' ? [write.message] : write.kind === 'comment' ? write.messages : []))
        .filter((message) => done.has(message));
    for (const { finding, ruling, issue } of said) {
        if (finding && ruling)
            state.rulings[finding.key] = {
                ...ruling,
                evidence: ruling.evidence + (issue ? ` to issue ${issues.get(issue) ?? 0}` : ''),
            };
    }
    const replied = new Set(said.map((message) => message.finding?.id));
    const resolved = new Set(plan.map((write) => write.kind === 'resolve' && done.has(write) && write.thread.id));
    feedback.findings = feedback.findings.map((finding) => ({
        ...(0,findings/* withRuling */.AD)(finding, state),
        replied: finding.replied || replied.has(finding.id),
        resolved: finding.resolved || resolved.has(finding.id),
    }));
    for (const finding of feedback.findings)
        if (finding.resolved)
            state.closed[finding.key] = finding.proven ? (finding.fixedBy?.slice(0, 10) ?? '') : '';
    for (const thread of snapshot.pull?.threads ?? [])
        if (thread.resolved)
            state.closed[(0,report_state/* keyOfId */.sP)(thread.id)] ??= '';
    const seen = new Set([...feedback.findings.map(({ key }) => key), ...feedback.resolved.map(({ id }) => (0,report_state/* keyOfId */.sP)(id))]);
    const open = feedback.findings.flatMap(({ key, attempt, state }) => attempt && state === 'unaddressed' ? [[key, attempt]] : []);
    const elsewhere = Object.entries(state.attempts).filter(([key]) => !seen.has(key));
    state.attempts = Object.fromEntries([...open, ...elsewhere].slice(0, KEPT_ATTEMPTS));
}

// EXTERNAL MODULE: ./src/report/budget.ts
var budget = __webpack_require__(2585);
// EXTERNAL MODULE: ./src/report/markers.ts
var markers = __webpack_require__(605);
// EXTERNAL MODULE: ./src/report/page.ts
var page = __webpack_require__(6015);
// EXTERNAL MODULE: ./src/report/state-schema.ts
var state_schema = __webpack_require__(3787);
;// CONCATENATED MODULE: ./src/report/comment.ts





/** GitHub takes 65,536 characters. */
const LIMIT = 65_000;
const FOOT = '<sub>pr-triage · comment `/triage help` for commands</sub>';
function worthAComment({ items, feedback, fix }) {
    const asked = items.some((item) => item.result !== 'skipped' || item.blocking);
    return asked || feedback.findings.length + feedback.waiting.length + (fix?.attempts.length ?? 0) > 0;
}
function commentText(target) {
    const shown = new Set([...target.items, ...target.feedback.findings].map(({ key }) => key));
    const [head, parts] = [`${(0,markers/* marker */.xL)('report')}\n${(0,page/* verdict */.W)(target)}`, (0,page/* sections */.V)(target)];
    function render(previous) {
        const line = (0,report_state/* stateLine */.qo)(target.state, shown, previous);
        return (0,report_state/* withStateLine */.CY)((0,budget/* fit */.U)(head, parts, FOOT, LIMIT - line.length), line).trimEnd();
    }
    function join(theirs) {
        const state = (0,state_schema.readState)(theirs);
        const joined = state && (0,report_state/* withStateLine */.CY)(theirs, (0,report_state/* stateLine */.qo)((0,report_state/* mergeStates */.ti)(state, target.state), shown, theirs));
        return joined && joined.length <= LIMIT ? joined : render('');
    }
    return { render, join };
}

// EXTERNAL MODULE: ./src/run/judge.ts + 3 modules
var judge = __webpack_require__(1116);
;// CONCATENATED MODULE: ./src/run/writing.ts
// The writing step of a run: the plan, then the report comment with the state.








/** What the writes just made have made due: a box about resolved threads, and a request for a new review. */
async function followUp(target, { plan, config, onBehalfOf }, context) {
    const { snapshot, feedback, state } = target;
    const resolved = new Set(feedback.findings.filter((finding) => finding.resolved).map(({ id }) => id));
    const isAboutThreads = (item) => item.checks.includes('pr:threads-resolved') && !item.checked;
    if (snapshot.pull && resolved.size && target.items.some(isAboutThreads)) {
        const threads = snapshot.pull.threads.map((thread) => ({
            ...thread,
            resolved: thread.resolved || resolved.has(thread.id),
        }));
        const again = await (0,judge/* judgeItems */.Y)({ ...snapshot, pull: { ...snapshot.pull, threads } }, config, state, context);
        target.items = target.items.map((item) => isAboutThreads(item) ? (again.find(({ key }) => key === item.key) ?? item) : item);
    }
    const asked = new Set(plan.map((write) => write.kind === 're-request' && write.login));
    const requests = config.threads['re-request']
        ? (0,findings/* planReRequests */.Lb)(snapshot, feedback.findings, feedback.resolved, state)
        : [];
    return [
        ...(resolved.size
            ? (0,items/* planBoxes */.XE)(target.items.filter(isAboutThreads), config.checklist.tick, onBehalfOf !== null)
            : []),
        ...requests.filter((write) => write.kind === 're-request' && !asked.has(write.login)),
    ];
}
async function writeTarget(target, work, context) {
    const { client, log } = context;
    const { snapshot } = target;
    const comment = reportComment(client, snapshot);
    async function saveReport() {
        try {
            await comment.ensure(commentText(target));
        }
        catch (error) {
            if (!(0,api/* failedWith */.M)(error, 'denied', 'rejected', 'missing', 'write-cap'))
                throw error;
            const why = error.kind === 'denied' ? `the token needs ${snapshot.pull ? 'pull-requests' : 'issues'}: write` : error.message;
            log.warn(`Could not write the report comment: ${why}.`);
        }
    }
    async function perform(plan) {
        // The edit history shows an app's ticks. Under a person's token it cannot tell ours from theirs, so a run that is
        // killed right after ticking needs its intent on record.
        const ticksAsPerson = !snapshot.viewer.bot && plan.some((write) => write.kind === 'boxes');
        if (ticksAsPerson)
            recordIntent(target.state, plan);
        // With a report always ahead of a reply, a reply without one means that the report was deleted.
        if (ticksAsPerson || (comment.body === null && plan.some((write) => write.kind === 'reply')))
            await saveReport();
        const applied = await apply(client, snapshot, plan);
        recordWrites(target, plan, applied);
        for (const warning of warningsOf(applied))
            log.warn(warning);
    }
    await perform(work.plan);
    await perform(await followUp(target, work, context));
    if (comment.body !== null || work.plan.length || worthAComment(target))
        await saveReport();
}


/***/ })

};
