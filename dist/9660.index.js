export const id = 9660;
export const ids = [9660];
export const modules = {

/***/ 1992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lc: () => (/* binding */ authorMeaning),
  B2: () => (/* binding */ botMeaning),
  VE: () => (/* binding */ reviewerMeaning)
});

// EXTERNAL MODULE: ./src/feedback/tone.ts
var tone = __webpack_require__(3011);
// EXTERNAL MODULE: ./src/feedback/words.ts
var feedback_words = __webpack_require__(5686);
;// CONCATENATED MODULE: ./src/feedback/phrases.ts
// The vocabularies by which replies are read. They match one clause in lower case, where CODE stands for code or a
// quotation, SHA for a commit and REF for an issue or a ticket.


// Saying that something was changed
const REPAIRED = (0,feedback_words/* anyOf */.EB)('fixed, done, addressed, resolved, corrected, implemented, applied, handled, solved, sorted, taken care of');
const EDITED = (0,feedback_words/* anyOf */.EB)(`added, removed, deleted, dropped, updated, changed, renamed, moved, replaced, refactored, extracted, reworded,
  rewritten, reworked, simplified, switched, adjusted, inlined, documented, clarified, reverted, restored, pushed, committed, gone,
  introduced, created, converted, wrapped, merged, combined, reduced, improved, tweaked, bumped, rephrased, reordered, expanded, extended, cleaned`);
const IRREGULAR = (0,feedback_words/* anyOf */.EB)(`made, put, cut, split, wrote, rewrote, redid, took (?:\\w+ ){1,2}?out, took (?:your|the) suggestion, got rid of, got around,
  (?:went|gone) (?:with|for|back to), left a (?:comment|note|todo), ended up, did (?:it|that|this|so|both)`);
/** Past tenses that tell of thought or research, not of an edit. */
const NOT_AN_EDIT = (0,feedback_words/* opening */.zs)(`wanted, tried, attempted, missed, overlooked, copied, borrowed, considered, checked, double-checked, tested,
  looked, assumed, used to, noticed, wondered, asked, decided, followed, liked, preferred, needed, expected, hoped, started, verified,
  confirmed, agreed, disagreed, noted, acknowledged, intended, generated, realized, realised, figured, believed, discussed, talked, reviewed,
  investigated, benchmarked, measured, searched, mentioned, explained, answered, replied, suggested, planned, based, related, indeed,
  need, speed, confused, surprised, tempted, worried, skipped, ignored, declined, rejected, failed, happened, worked, seemed, learned,
  reproduced, made (?:no )?sense, made a (?:mistake|typo|note), \\w+ (?:nothing|none), added to (?:my|the|our) (?:\\w+ )?list`);
const ADVERBS = `(?:${(0,feedback_words/* anyOf */.EB)('just, now, also, already, all, both, since, actually, finally, indeed, fully, properly, correctly')} )*`;
/** When or where a change was made, as a claim would put it. */
const JUST_NOW = (0,feedback_words/* anyOf */.EB)(`now, already, too, as well, here, SHA, as (?:suggested|requested|discussed),
  (?:in|by|with|as of) (?:the |my )?(?:commit )?(?:SHA|latest|last|new|recent)`);
const FOREIGN_CLAIM = /^(?:已(?:经)?(?:修复|修改|处理|解决)|.{0,40}(?:修正|対応)しました|수정했습니다|corrigido|corregido|corrigé|behoben|erledigt|исправ(?:лено|ил))/u;
/** The verb tells how the code came to be, not that it was changed since. */
const HISTORY = (0,feedback_words/* vocabulary */.vP)(`on purpose, intentionally, deliberately, originally, initially, previously, ago, last (?:year|month), in (?:19|20)\\d\\d,
  (?:put|added|did|made|wrote) (?:it|this|that|them) (?:here |there )?(?:because|since),
  already (?:\\w+ed|done) (?:by|in|at|upstream|elsewhere|above|below)(?! SHA| commit)`);
// Saying that it was not, or not wholly
const UNDONE = (0,feedback_words/* vocabulary */.vP)(`(?:not|never|\\w+n't) (?:${(0,feedback_words/* anyOf */.EB)('yet, been, be, fully, quite, really, actually, completely, entirely, look, seem, to, get')} )*${REPAIRED},
  not (?:\\w+ ){0,4}yet, not quite, partly, partial(?:ly)?(?= ${REPAIRED}| fix|$), in part, half(?:way)? done, only ${REPAIRED}, mostly ${REPAIRED},
  ${REPAIRED} (?:only |just )?(?:some|most|part|half|one|the first)(?= of| one|$), (?:is|are) back, came back, lost in, reintroduced,
  (?:had|have) to revert, reverted (?:the|my|that|this) (?:fix|commit), (?:fix|it|that) (?:was|got) reverted, rolled (?:it |this )?back,
  backed (?:it|this|that) out, undid, (?:does|did)(?:n't| not) (?:fix|solve|address), thought (?:i|this|it) (?:had|was|\\w+ed), no luck, an attempt, wip, reopen\\w*`);
const REMAINS = (0,feedback_words/* vocabulary */.vP)(`still (?:\\w+ ){0,2}${(0,feedback_words/* anyOf */.EB)("fails?, failing, broken, wrong, missing, open, there, present, applies, stands, happens, crash\\w*, needs?, todo, to do, to be, pending, left, see, not, \\w+n't, working on")},
  (?:is|are) (?:pending|outstanding|todo|to come), remains? (?:open|to be|unaddressed|unfixed|unresolved|valid), (?:issue|problem|bug|concern|gap) (?:remains|persists),
  (?:one|a) (?:remaining|more|last|further) (?:issue|problem|concern|gap|thing|nit)`);
const TAKEN_BACK = (0,feedback_words/* vocabulary */.vP)('reverted, (?:changed|put|switched|moved) (?:it |this |that )?back');
const HARM = (0,feedback_words/* vocabulary */.vP)('broke, breaks, caused, fail(?:s|ed|ing), regress\\w+, slower');
/** Opens the part of a reply that is about what a claim leaves out. */
const THE_REST = /^(?:but|except|though|although|however|not)\b|\b(?:the rest|the others?|the second|the remaining)\b|^the \w+ (?:is|are) missing/;
/** "The tests still pass" is no confession. */
const STILL = /\bstill\b(?! (?:pass|work|green|valid|cover|support|compil|build|hold))/;
const MORE_TO_DO = (0,feedback_words/* vocabulary */.vP)(`(?:haven't|have not|didn't|did not) (?:\\w+ed|do|done|get|add), (?:will|i'll) (?:do|${(0,feedback_words/* anyOf */.EB)(tone/* EDITS */._1)}) the`);
const SHORTFALL = (0,feedback_words/* vocabulary */.vP)("not, \\w+n't, except, missing, harder, more, others, fail\\w*, (?:is|are) left, later, next");
// Not now, or not at all
const CONDITION = (0,feedback_words/* vocabulary */.vP)(`if, once, until, unless, whether, assuming, provided, as soon as, as long as, maybe, perhaps, hopefully,
  (?:could|can|would|might|must|to|will|\\w+'ll) (?:be|have|get), (?:would|could|should) have, tried, trying, attempted`);
const FUTURE = (0,feedback_words/* vocabulary */.vP)("\\w+'ll, will, going to, gonna, plan(?:ning)? to, about to, let me(?! know), tomorrow, shortly, soon");
const PROMISE = (0,feedback_words/* vocabulary */.vP)(`^(?:will|can|shall) \\w+, ^(?:fixing|adding|removing|updating|changing|renaming|on it|todo|happy to|needs to be),
  (?:i|we)(?:'ll| will| can| could| need to| should| plan| intend), let me(?! know), going to, gonna, working on, looking into,
  will (?:be|do|${(0,feedback_words/* anyOf */.EB)(tone/* EDITS */._1)}), next (?:push|commit|revision), locally, incoming, (?:my|todo) list`);
const ASSENT = (0,feedback_words/* opening */.zs)('sure, ok, okay, ack, agreed?, i agree, makes sense, fair enough, sounds good, good (?:idea|point|call), yes, yep, yeah');
const OTHER = (0,feedback_words/* anyOf */.EB)('separate, another, different, later, future, next, own, new, subsequent, dedicated, other, second');
const LATER = (0,feedback_words/* vocabulary */.vP)(`follow.?up, ${OTHER} (?:pr|mr|pull request|issue|ticket|change|patch|release|iteration), another (?:day|time),
  out.of.scope, (?:outside|beyond) (?:of )?(?:the |this )?(?:pr's )?scope, not in (?:the )?scope, not (?:in|for|part of) this (?:pr|change),
  defer(?:red|ring)?, postpon\\w+, backlog, post-merge, after (?:the |this )?(?:merge|release|lands|is merged), revisit, in the future, future work,
  (?:it|this|that|them) (?:\\w+ )?(?:later|separately), (?:for|until|till) (?:later$|a later), not block(?:ing)? on, ^see REF, (?:not|skip|leave|punt) (?:\\w+ ){0,2}for now, ^(?:tracked|handled|addressed) separately,
  (?:track(?:ed|ing)?|covered|${REPAIRED}) (?:\\w+ ){0,2}(?:in|as|by|under|at|with) (?:issue |ticket |pr )?REF,
  (?:filed|opened|created|raised|logged|moved to|file|open) (?:an? |the )?(?:\\w+ )?(?:issue|ticket|REF)`);
const REFUSAL = (0,feedback_words/* vocabulary */.vP)(`(?:won't|will not) (?:fix|do|change|be (?:fixed|changed|\\w+ing)), wontfix, disagree, declin(?:e|ed|ing), decided (?:against|not),
  not (?:going to|gonna|planning|changing|fixing|doing|addressing|applying|adding), by design, as designed, intentional(?:ly)?, intended,
  deliberate(?:ly)?, on purpose, false (?:positive|alarm), (?:not|isn't) (?:an? )?(?:real |actual )?(?:issue|bug|problem|concern),
  (?:not|isn't|aren't) (?:really )?(?:needed|necessary|applicable|worth|required|possible|relevant|valid), (?:does|do)(?:n't| not) apply,
  no (?:need|changes?|action), as.is, as it is, (?:i'd|i would|we'd) (?:rather|prefer), prefer (?:to|not|the current), overkill, yagni`);
const KEEPING = (0,feedback_words/* vocabulary */.vP)('keep, keeping, kept, leave, leaving, stick, sticking, stay, skip, skipping, ignoring');
/** Reasons. They refuse only in a reply that neither claims nor promises a change. */
const OBJECTION = (0,feedback_words/* vocabulary */.vP)(`^(?:no|nope|nah)(?! problem| worries| idea| strong), (?:i|we) (?:don't|do not) (?:think|want|see|need|agree|believe|like|feel),
  i'm not (?:a fan|convinced|keen), (?:suggestion|comment|finding|this) is (?:wrong|mistaken), ^(?:because|since), would be (?:a |too |more |less )?(?:breaking|worse|slower|confusing|wrong),
  (?:we |i |^)(?:can't|cannot), negligible, (?:can't|cannot|never) (?:happen|be|occur)s?, (?:would|will) (?:break|require|mean|make),
  (?:won't|wouldn't|doesn't|didn't|does not) (?:really )?(?:work|matter|help|compile), unnecessary, redundant, too much, pre-?existing, already, upstream,
  (?:is|are|it's|that's) (?:fine|ok|correct|expected|required|needed|necessary|safe|incorrect|clearer|simpler|guaranteed), we need (?:it|this|that),
  i (?:prefer|tried), not sure (?:it's|that's|this is) worth, consistent with, for consistency, (?:by|in) the caller`);
// The reviewer's answers
const WITHDRAWAL = (0,feedback_words/* vocabulary */.vP)(`never ?mind, nvm, withdraw\\w*, retract\\w*, disregard, ignore (?:me|this|my|that), my (?:bad|mistake),
  i (?:was wrong|misread|misunderstood|missed that|stand corrected), false (?:positive|alarm),
  (?:fine|ok|okay) (?:as.is|as it is|to (?:leave|keep)), no changes? (?:is |are )?(?:needed|required)`);
const CONFIRMATION = (0,feedback_words/* vocabulary */.vP)(`^(?:confirmed|verified)(?= (?:in|on|at|locally|fixed|the fix)|$), it works, (?:confirm(?:ed)?|verified|see) (?:the|your) fix,
  thanks?(?: you)? for (?:the )?(?:quick )?(?:fix|fixing|addressing), (?:looks?|seems?) (?:fixed|resolved), works (?:for me )?now,
  (?:good|fine|right|correct|great) now, (?:that|this) (?:does|did) (?:it|the trick), (?:fix|change) (?:looks|is) (?:good|right|correct),
  (?:addresses|resolves|fixes) (?:the|my) (?:\\w+ )?(?:finding|concern|issue|comment|problem)`);
const APPROVAL = (0,feedback_words/* vocabulary */.vP)(`lgtm, looks? (?:good|great|right|correct|fine|perfect), ^perfect, much (?:better|clearer|cleaner), all good, that works,
  works for me, resolving, what i (?:had in mind|meant|wanted)`);
/** All the words that a clause may have, and still confirm without any qualification. */
const UNQUALIFIED = new Set(`i can confirm confirmed verified tested checked see this that it that's it's is has been was all the your my a an and in on at with by for to me you
  now locally machine end side new latest commit SHA change changes fix fixes fixed fixing address addresses addressed addressing resolve resolves
  resolved resolving solves solved done corrected issue problem concern comment finding bug looks look seems good great right correct fine perfect
  lgtm works does did trick much better clearer cleaner thanks thank quick quickly so indeed what had mind meant wanted exactly`.split(/\s+/));
const COURTESY = new RegExp(`^(?:${(0,feedback_words/* anyOf */.EB)(`thanks?, thank you, many thanks, thx, ty, cheers, great, nice, cool, awesome, excellent, good (?:catch|point), true, right, got it, i see,
  ah, oh, ok, okay, yes, yep, yeah, understood, noted, you're right, fair enough, makes sense, well (?:done|spotted), a lot, so much, again`)}(?: |$))+(?:for .*)?$`);
const LIMIT = (0,feedback_words/* vocabulary */.vP)('first, second, one, half, part, some, most, here, there');
const CHECKED = (0,feedback_words/* opening */.zs)('(?:i )?(?:checked|tested|re-?ran)');
/** A bot's closing offer of more help. */
const OFFER = /(?:^|(?<=[.!] ))(?:if you(?:'d| would)? (?:like|want)|would you like|do you want|want me to|let me know|feel free|happy to)\b.*/gim;
/** A denial that is good news. */
const RELIEF = (0,feedback_words/* vocabulary */.vP)('no longer, any ?more, no (?:further|more|other) \\w+, is gone');
const SYMPTOM = (0,feedback_words/* vocabulary */.vP)('crash\\w*, fail\\w*, errors?, warn\\w*, hangs?, leaks?, throws?, panics?, reproduc\\w+, issue, problem, bug');
const RESERVATION = (0,feedback_words/* vocabulary */.vP)(`still, but, however, though, although, except, unless, yet, again, only, apart from, other than, otherwise,
  not, no, nope, \\w+n't, cannot, missing, missed, forgot, wrong, broken, breaks?, fails?, crash\\w*, bug, lacks?, so far, almost, nearly, mostly, unresolved, unaddressed`);

;// CONCATENATED MODULE: ./src/feedback/clauses.ts
// Cuts a reply into clauses, and tells which of them claim a change.


const LONGEST_CLAUSE = 300;
const CLAUSE_END = /[,;:()—–!]| -+ |\.(?= |$)| (?=(?:but|though|although|however|except|so (?:i|we|it|this|that|the|CODE)) )/;
const INTERJECTIONS = (0,feedback_words/* anyOf */.EB)('ok, okay, yes, yep, yeah, sure, oh, ah, oops, and, so, also, thanks, good catch');
const LEAD_IN = new RegExp(`^(?:[^\\p{L}\\p{N}]|\\d+[.)] |${INTERJECTIONS} (?!for ))+`, 'u');
const ASKING = /^(?:(?:is|are|was|has|have|does|can|should|shall)(?:n't)? (?:i|we|you|it|this|that)|did (?:i|you|we)|do (?:you|we|i)) /;
const EDIT = `(?:${IRREGULAR}|${REPAIRED}|${EDITED})(?![\\w'-])`;
const PAST = `(?:${EDIT}|[a-z-]{2,20}ed(?![\\w'-]))`;
const CHANGED = `(?:${REPAIRED}|${EDITED})`;
const IT = (0,feedback_words/* anyOf */.EB)('it, this, that, these, they, both, all, everything, this one, (?:the|your|this) (?:\\w+ )?(?:issue|finding|comment|concern|problem|bug|typo)s?');
/** The group of each is the verb with what follows it. */
const ACTIVE = [
    // "Removed the flag", but not "Updated values are written".
    new RegExp(`^(?:but |have )?${ADVERBS}(${PAST})(?! \\w+ (?:is|are|was|were)\\b)`),
    new RegExp(`\\b(?:i|we)(?:'ve| have| just| now) ${ADVERBS}(${PAST})`),
    // "I used a list" tells of the first draft, so the simple past needs a verb of editing.
    new RegExp(`\\b(?:i|we) ${ADVERBS}(?:went ahead and )?(${EDIT})`),
    new RegExp(`^(?:\\w+ed|checked \\w+) and ${ADVERBS}(${PAST})`),
];
/** A passive may as well describe the program ("errors are handled by the caller"), so it needs more to go on. */
const PASSIVE = [
    new RegExp(`^${IT}(?:'s| is| are| was| were| got| should be) ${ADVERBS}${CHANGED}$`),
    new RegExp(`\\b${CHANGED} (?:it |this )?${JUST_NOW}(?!\\w)`),
    new RegExp(`\\b(?:(?:has|have|\\w+'s) ${ADVERBS}been|now(?: be)?) ${ADVERBS}${CHANGED}\\b`),
    new RegExp(`^(?:should be |(?:(?!(?:well|not|never|be|is|are|get) )\\w+ ){1,2})${CHANGED}$`),
    new RegExp(`^(?:the \\w+|CODE) (?:was|were) ${EDITED}\\b(?! (?:in|by|from|when)\\b)`),
    /^(?:commit )?SHA \w+s /,
    /\b(?:that|this|SHA|commit|change) (?:should )?(?:fix|address|resolve|solve)(?:e?[sd])? (?:it|this|that|the)\b/,
    /\bshould (?:be (?:fine|good|ok|okay|better|correct|working)|work) now\b|^(?:see |in )?(?:commit )?SHA$/,
    FOREIGN_CLAIM,
];
const HEDGES = [CONDITION, FUTURE, /\b(?:not|never|nothing|none)\b|n't\b/];
function clausesOf(reply) {
    const linked = reply
        .replace(/https?:\/\/\S{1,300}\/commits?\/([0-9a-f]{7,40})\b/g, '$1')
        .replace(/https?:\/\/\S{1,300}\/(?:issues|pull)\/(\d+)(?![\w#/])/g, '#$1')
        .replace(/\b(?!UTF|SHA|ISO|RFC|CVE|CWE)[A-Z]{2,10}-\d+\b/g, '#1');
    const words = (0,feedback_words/* ownWords */.I1)(linked)
        .replace(/"[^"\n]{1,200}"|“[^”\n]{1,200}”/g, 'CODE')
        .replace(/\b(?=[a-f]{0,39}\d)[0-9a-f]{7,40}\b/g, 'SHA')
        .replace(/#\d+/g, 'REF')
        .replace(/@[\w/[\]-]+|^.{0,4}(?:addressed by|generated with) claude code.*/gm, '');
    return (0,feedback_words/* sentences */.hC)(words).flatMap((sentence) => {
        const parts = sentence
            .split(CLAUSE_END)
            .map((part) => part.trim().slice(0, LONGEST_CLAUSE))
            .filter(Boolean);
        const condition = parts.findIndex((part) => /^(?:if|once|unless|assuming|when)\b/.test(part));
        const asks = /[?？]/.test(sentence);
        return parts.map((whole, i) => ({
            whole,
            text: whole.replace(LEAD_IN, '').replace(/[^\p{L}\p{N}]{1,20}$/u, ''),
            question: /[?？]/.test(whole) || (asks && i === parts.length - 1) || ASKING.test(whole),
            supposed: condition >= 0 && i >= condition,
        }));
    });
}
/** It has a verb of change, before any word that makes it a plan, a denial or a supposition. */
function claimsChange({ text, question, supposed }) {
    if (question || supposed || HISTORY.test(text) || /\blocally\b|\bnext (?:push|commit)/.test(text))
        return false;
    const active = ACTIVE.flatMap((form) => {
        const match = form.exec(text);
        const verb = match ? match.index + match[0].length - (match[1] ?? '').length : -1;
        return match && !NOT_AN_EDIT.test(text.slice(verb)) ? [verb] : [];
    });
    const at = Math.min(...active, ...PASSIVE.map((form) => form.exec(text)?.index ?? Infinity));
    return at < Infinity && HEDGES.every((hedge) => (hedge.exec(text)?.index ?? Infinity) > at);
}
/** Whether any of these clauses that is no question holds one of the cues. */
const says = (clauses, ...cues) => clauses.some(({ text, question }) => !question && cues.some((cue) => cue.test(text)));

;// CONCATENATED MODULE: ./src/feedback/meaning.ts
// What one reply means. Each clause is read alone, and the most cautious reading wins.




/** "It now returns early" tells of a change, if nothing else in the reply says more. */
const NOW = /^(?!.*\bi (?:see|get|understand|know|remember)\b).*(?<!\b(?:for|right|until|by|just) )\bnow\b(?! that\b)/;
const VERDICT = (0,feedback_words/* vocabulary */.vP)(`${REPAIRED}, fix(?:es)?, address(?:es)?, resolves?, solves?`);
const BRIEF = 40;
const isPolite = ({ whole }) => whole.length < BRIEF && (COURTESY.test(whole) || CHECKED.test(whole) || !/[\p{L}👎❌]/u.test(whole));
/** It confirms the whole point, not "the first half" of it. */
function unqualified({ text }) {
    if (/\b(?:right|correct|works) now$/.test(text))
        return !LIMIT.test(text);
    return (text.match(/[\p{L}\d']+/gu) ?? []).every((word) => UNQUALIFIED.has(word));
}
const isRelief = ({ text }) => RELIEF.test(text) && !/^but\b|\bnow\b/.test(text) && (SYMPTOM.test(text) || text.startsWith('no '));
/** A reply whose clause `at` claims a change: is that the whole story? */
function weighClaim(clauses, at) {
    const [claim, after] = [clauses.slice(at, at + 1), clauses.slice(at + 1)];
    if (says(claim, LATER))
        return 'defers';
    if (says(clauses, LATER))
        return says(clauses, /SHA/) || at === 0 ? 'open' : 'defers';
    if (says(clauses.slice(at), UNDONE, REMAINS))
        return 'open';
    // Before the claim, such words tell of the bug, unless they head the reply.
    if (says(clauses.slice(0, 1), /^(?:partly|partial|not done)/))
        return 'open';
    if (says(claim, TAKEN_BACK) && says(clauses, HARM))
        return 'open';
    if (says(after, STILL, MORE_TO_DO))
        return 'open';
    const rest = after.filter(({ text }) => THE_REST.test(text));
    return says(rest, SHORTFALL, FUTURE, REFUSAL) ? 'open' : 'fixed';
}
/** A reply from the author, a maintainer or their agent. */
function authorMeaning(reply) {
    const clauses = clausesOf(reply);
    const claim = clauses.findIndex(claimsChange);
    if (claim >= 0)
        return weighClaim(clauses, claim);
    const changing = clauses.filter(({ text }) => !KEEPING.test(text));
    const promises = says(changing, PROMISE);
    if (says(clauses, LATER))
        return 'defers';
    if (says(clauses, REFUSAL))
        return 'declines';
    if (says(clauses, UNDONE, REMAINS))
        return promises ? 'promise' : says(clauses, KEEPING) ? 'declines' : 'open';
    if (promises)
        return 'promise';
    if (clauses.some(({ question }) => question))
        return 'question';
    const plainly = ({ text, supposed }) => !supposed && !RESERVATION.test(text) && !CONDITION.test(text);
    if (says(clauses.filter(plainly), NOW))
        return 'fixed';
    if (says(clauses, OBJECTION, KEEPING))
        return 'declines';
    const all = clauses.map(({ whole }) => whole).join(' ');
    if (all.length < BRIEF && ASSENT.test(all))
        return 'promise';
    return clauses.every(isPolite) ? 'courtesy' : 'other';
}
const confirms = (clause) => CONFIRMATION.test(clause.text) ||
    (VERDICT.test(clause.text) &&
        claimsChange({ ...clause, text: clause.text.replace(/^(?:i )?can confirm (?:that )?/, '') }));
/** What people and bots object with alike, or else how they let the point go. */
function objection(clauses, requests) {
    if (says(clauses, UNDONE, REMAINS))
        return 'open';
    if (says(clauses, WITHDRAWAL) && !says(clauses, /^(?:but|please)\b/))
        return 'withdraws';
    if (clauses.some(({ question }) => question))
        return 'question';
    if (says(clauses, LATER))
        return 'defers';
    return requests ? 'open' : null;
}
/** A reply from the person who raised the point. It confirms only if every clause is understood and content. */
function reviewerMeaning(reply) {
    const clauses = clausesOf(reply);
    const objects = objection(clauses, reply.includes('```suggestion') || clauses.some(({ text }) => (0,tone/* asksForChange */.AQ)(text)));
    if (objects)
        return objects;
    const rest = clauses.filter((clause) => !isRelief(clause));
    if (says(rest, RESERVATION, CONDITION))
        return 'open';
    const content = clauses.filter((clause) => unqualified(clause) && (confirms(clause) || APPROVAL.test(clause.text)));
    const understood = rest.every((clause) => content.includes(clause) || (isPolite(clause) && !LIMIT.test(clause.text)));
    if (!understood)
        return says(clauses, APPROVAL, FUTURE) ? 'mixed' : 'other';
    return content.some(confirms) ? 'fixed' : content.length ? 'approves' : 'courtesy';
}
/** A reply from the bot that raised the point. Bots explain at length, so "should" and "not" alone are no objection. */
function botMeaning(reply) {
    const clauses = clausesOf(reply.replace(OFFER, ''));
    const requests = reply.includes('```suggestion') || clauses.some(({ text }) => (0,tone/* asksOutright */.Js)(text));
    const objects = objection(clauses, requests || says(clauses, /^(?:but|however|except|unfortunately)\b/));
    if (objects)
        return objects;
    const doubts = says(clauses, RESERVATION);
    if (clauses.some((clause) => confirms(clause) && unqualified(clause) && !clause.supposed))
        return doubts ? 'mixed' : 'fixed';
    return clauses.every(isPolite) ? 'courtesy' : doubts ? 'other' : 'mixed';
}


/***/ }),

/***/ 632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ sameActor),
/* harmony export */   Q2: () => (/* binding */ reportsStatus),
/* harmony export */   qh: () => (/* binding */ speaksForPull),
/* harmony export */   ru: () => (/* binding */ isSpoken)
/* harmony export */ });
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);

const MAINTAINERS = ['OWNER', 'MEMBER', 'COLLABORATOR'];
/** Apps that change a pull request when its author or a maintainer asks. */
const CODING_AGENTS = /^(?:copilot|copilot-swe-agent|claude|cursor|chatgpt-codex-connector|devin-ai-integration|google-labs-jules)$/;
/** Apps whose comments report on builds, previews, coverage and housekeeping, by a word of their name. */
const STATUS_APPS = new Set(`actions ci circleci buildkite travis pipelines codecov coveralls codspeed sonarcloud sonarqubecloud codacy codeclimate
  vercel netlify cloudflare render railway amplify heroku supabase mintlify gitbook readthedocs chromatic percy argos
  codesandbox stackblitz pkg deploy preview nx cypress dependabot renovate mergify kodiakhq stale changeset cla easycla
  dco linear socket snyk gitguardian graphite trunk welcome allcontributors`.split(/\s+/));
/** Older services post from ordinary accounts. */
const STATUS_ACCOUNTS = /^(?:codecov-commenter|codecov-io|coveralls|claassistant|bors|[\w-]+-(?:ci-)?(?:ro)?bot)$/;
/** Deleted accounts all read `ghost`, and are not one person. */
const sameActor = (a, b) => a.login === b.login && a.login !== 'ghost';
/** The author, a maintainer, or their coding agent. */
function speaksForPull(post, pullAuthor) {
    if (sameActor(post.author, pullAuthor) || MAINTAINERS.includes(post.association))
        return true;
    return post.author.bot && CODING_AGENTS.test((0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .bareLogin */ .cY)(post.author.login));
}
function reportsStatus(actor) {
    const name = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .bareLogin */ .cY)(actor.login);
    return actor.bot ? name.split('-').some((word) => STATUS_APPS.has(word)) : STATUS_ACCOUNTS.test(name);
}
/** Our own posts, commands to us and unsubmitted drafts are neither feedback nor replies. */
const isSpoken = (post) => !post.ours && !post.pending && !/^\/triage(?:\s|$)/i.test(post.body.trimStart());


/***/ }),

/***/ 9957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ rank),
/* harmony export */   _: () => (/* binding */ rankText)
/* harmony export */ });
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _bots_priority_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2544);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5943);
/* harmony import */ var _remark_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2515);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5686);





const LABELS = [
    ['low', 'non-?blocking, non blocking, not blocking, not a blocker, if-minor, nits?, nitpick, nitpicking, optional'],
    ['critical', 'blocking, blocker, critical, must.fix'],
    ['high', 'major, high, important'],
    ['medium', 'medium, moderate, should.fix'],
    ['low', 'minor, low, trivial, cosmetic'],
];
/** `nit:`, `[nit]`, `(nit)`, `nit (style):`, `tiny nit -`, or a conventional comment's `issue (ux, blocking):`. */
function labelPattern(names) {
    const name = `${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)(names)}(?: (?:priority|severity|issue|suggestion|comment|point))?`;
    const leading = `(?:(?:tiny|small|minor|super|very|severity:|priority:) )?${name}(?: ?\\([^()]{1,40}\\))?(?: ?[:\\])—–,.!]| -|$)`;
    return new RegExp(`^(?:${leading}|\\w+ ?\\((?:[^()]{1,30}, ?)?${name}(?:,[^()]{1,30})?\\))`);
}
const DECLARED = LABELS.map(([severity, names]) => ({ severity, pattern: labelPattern(names) }));
const ASIDE = /^nit\b|[([](?:nit|nitpick|non-?blocking|optional)[)\]]/;
const SECTION_SEVERITY = { nitpick: 'low', minor: 'low', major: 'high', critical: 'critical' };
const INFERRED = [
    [
        'critical',
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`(?:sql|command|shell|code) injection, remote code execution, xss, path traversal, privilege escalation,
      auth\\w* bypass, data corruption, security (?:hole|vulnerability), (?:leak|expose)s? (?:the |a )?(?:secret|token|password|credential)s?`),
    ],
    [
        'high',
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`bug, crash\\w*, panics?, breaks?, broken, regression, race, deadlock, leaks?, data loss, overflow, vulnerab\\w+,
      insecure, incorrect\\w*, wrong, must, will (?:fail|throw|raise), never (?:handled|closed|released), infinite loop, off.by.one`),
    ],
    [
        'low',
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`typo, spelling, grammar, wording, whitespace, indentation, formatting, cosmetic, readability, unused import,
      up to you, feel free to ignore, not a big deal, no big deal, personal preference, not critical, fyi`),
    ],
];
const DENIED = /\b(?:not|no|isn't|doesn't|won't|nothing) (?:a |an |really )?(?!critical|big)\w+/g;
const LARGE = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`heavy lift, redesign, re-?architect\\w*, rewrite, restructur\\w+, migrat\\w+, split (?:this|the|it|in)\\w*,
  across the (?:codebase|project), whole (?:module|file|class), everywhere`);
const SMALL = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)('quick win, typo, rename, unused, remove, delete, drop, spelling, wording, comment, nit, import');
function labelled(text) {
    const opening = (0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)((0,_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutQuotes */ .Yg)(text).trimStart().slice(0, 300).split('\n', 1)[0] ?? '')
        .toLowerCase()
        .replace(/^[^a-z`]+/, '');
    const priority = /^p(\d)(?:[:\])]| [-—–:]|$)/.exec(opening)?.[1];
    const label = (0,_bots_priority_js__WEBPACK_IMPORTED_MODULE_4__/* .byPriority */ .m)(priority) ?? DECLARED.find(({ pattern }) => pattern.test(opening))?.severity;
    return label ?? (ASIDE.test(opening) ? 'low' : null);
}
function effortOf(body, words, { suggestion }) {
    const tag = /quick win|heavy lift/i.exec(body.trimStart().split('\n', 1)[0] ?? '')?.[0].toLowerCase();
    if (tag)
        return tag === 'quick win' ? 'S' : 'L';
    if (suggestion !== null)
        return suggestion.split('\n').length <= 15 ? 'S' : 'M';
    if (LARGE.test(words))
        return 'L';
    return SMALL.test(words) && words.length < 400 ? 'S' : 'M';
}
function rank(body, remark, author, section = null) {
    const declared = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .botOf */ .z2)(author)?.severity?.(body) ?? labelled(remark.text) ?? SECTION_SEVERITY[section ?? ''];
    const words = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .ownWords */ .I1)(remark.text.slice(0, 4000));
    const asserted = words.replace(DENIED, '');
    const inferred = section === 'suppressed' ? 'low' : INFERRED.find(([, cue]) => cue.test(asserted))?.[0];
    return {
        severity: declared ?? inferred ?? 'medium',
        severityDeclared: declared !== undefined,
        effort: effortOf(body, words, remark),
    };
}
function rankText(body, author) {
    const remark = (0,_remark_js__WEBPACK_IMPORTED_MODULE_2__/* .readRemark */ .RC)(body, author);
    return { title: remark.title, text: remark.text, ...rank(body, remark, author) };
}


/***/ }),

/***/ 2515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ addressedNote),
/* harmony export */   RC: () => (/* binding */ readRemark),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _bots_locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3686);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5943);



const TITLE_LENGTH = 120;
const PROMPT_FOLD = /prompt (?:for|to fix)|agent prompt/i;
const BOILERPLATE_FOLD = /committable suggestion|analysis chain|\btools$|learnings|additional locations|about codex|context used|extended reasoning/i;
/** Some bots append this to their own comment. */
const ADDRESSED_NOTE = /^✅ Addressed in (?:commits? )?([0-9a-f]{7,40}(?: to [0-9a-f]{7,40})?).*/gm;
const OTHER_PLACES = /(?:Also applies to:|This issue also appears (?:on|in the following locations)[^\d]{0,40})((?:[\s,-]|lines?|and|\d){1,400})/g;
const addressedNote = (body) => [...body.matchAll(ADDRESSED_NOTE)].at(-1)?.[1] ?? null;
/** What the writer said, as Markdown. */
function textOf(body, author) {
    const visible = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutComments */ .fx)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .unixLines */ .cK)(body));
    if (!author.bot)
        return visible.trim();
    const extras = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .folds */ .hF)(visible).filter(({ summary }) => PROMPT_FOLD.test(summary) || BOILERPLATE_FOLD.test(summary));
    const own = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .botOf */ .z2)(author)?.boilerplate;
    const core = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(visible, extras).replace(ADDRESSED_NOTE, '');
    const text = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutTags */ .Cb)(own ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .removeFromProse */ .kB)(core, own) : core);
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .removeFromProse */ .kB)(text, /(?<=\n\n)\n+|^---$/gm).trim();
}
function titleOf(text) {
    const lines = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutQuotes */ .Yg)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutBlocks */ .RI)(text)).split('\n');
    const first = lines.find((line) => /[\p{L}\p{N}]/u.test(line)) ?? '';
    const line = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(first).replace(/^[-*] /, '');
    const heading = /^(?:#|\*\*.*\*\*$)/.test(first.trim());
    const title = heading ? line : (/^.{30,}?(?<!\be\.g|\bi\.e)[.?!](?= )/.exec(line.slice(0, 400))?.[0] ?? line);
    if (!title)
        return text.includes('```suggestion') ? 'Suggested change' : (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(text).slice(0, 40) || 'No text';
    if (title.length <= TITLE_LENGTH)
        return title;
    const cut = title.lastIndexOf(' ', TITLE_LENGTH - 1);
    return `${title.slice(0, cut > 0 ? cut : TITLE_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function otherPlaces(body) {
    const listed = [...body.matchAll(OTHER_PLACES)].flatMap(([, list = '']) => [...list.matchAll(/(\d+)(?:-(\d+))?/g)]);
    return listed.flatMap(([, first, last]) => (0,_bots_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeOf */ .be)(first, last) ?? []);
}
/** Cursor lists every location, the commented one first. */
function listedLocations(body) {
    const list = body.split('<!-- LOCATIONS START\n')[1]?.split('LOCATIONS END', 1)[0] ?? '';
    const [first, ...others] = list.split('\n').map((line) => line.split(/#L|-L(?=\d+$)/));
    return others.flatMap(([path, start, end]) => (path === first?.[0] ? ((0,_bots_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeOf */ .be)(start, end) ?? []) : []));
}
function readRemark(written, author) {
    const body = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .unixLines */ .cK)(written);
    const text = textOf(body, author);
    const prompt = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .folds */ .hF)(body).find(({ summary }) => PROMPT_FOLD.test(summary));
    // One that is hidden in an HTML comment was never shown to a reader.
    const blocks = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlocks */ .ss)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutComments */ .fx)(body));
    return {
        title: titleOf(text),
        text,
        suggestion: blocks.find(({ language, quoted }) => language === 'suggestion' && !quoted)?.code ?? null,
        agentPrompt: (prompt && (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlocks */ .ss)(body.slice(prompt.inner, prompt.end))[0]?.code) ?? null,
        alsoAppliesTo: [...otherPlaces(text), ...listedLocations(body)],
    };
}


/***/ }),

/***/ 7375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qm: () => (/* binding */ stateFromReplies),
/* harmony export */   ib: () => (/* binding */ repliesTo),
/* harmony export */   pQ: () => (/* binding */ standingAfter),
/* harmony export */   qh: () => (/* binding */ raisedIn)
/* harmony export */ });
/* unused harmony export UNANSWERED */
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _meaning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1992);
/* harmony import */ var _people_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(632);
/* harmony import */ var _remark_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2515);
/* harmony import */ var _tone_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3011);





const UNANSWERED = { state: null, evidence: '', claim: null, disputedAt: null };
/** The comment that raises a thread's point: not the author's own note, and not praise. */
function raisedIn(thread, pullAuthor) {
    return thread.comments.find((post) => (0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpoken */ .ru)(post) &&
        ((0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isReviewBot */ .wi)(post.author)
            ? post === thread.comments[0]
            : !(0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .sameActor */ .CM)(post.author, pullAuthor) && !(0,_tone_js__WEBPACK_IMPORTED_MODULE_4__/* .asksNothing */ .kt)(post.body)));
}
function afterAuthor(standing, reply, question) {
    const meaning = (0,_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .authorMeaning */ .lc)((0,_remark_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(reply.body, reply.author));
    const who = reply.author.login;
    const disputed = (state, said) => ({
        state,
        evidence: `${who} ${said}`,
        claim: null,
        disputedAt: reply.createdAt,
    });
    if (meaning === 'open')
        return disputed('unaddressed', 'says that it is not fully fixed');
    if (standing.state === 'confirmed' && meaning !== 'question' && meaning !== 'promise')
        return standing;
    switch (meaning) {
        case 'fixed':
            return { ...standing, state: 'acknowledged', evidence: `${who} says that it is fixed`, claim: reply };
        case 'promise':
            return { ...standing, state: 'unaddressed', evidence: `${who} promised a change`, claim: null };
        case 'question':
            return disputed('unaddressed', 'asked a question in return');
        case 'defers':
            return disputed('deferred', 'moved it elsewhere');
        case 'declines':
            return question ? disputed('answered', 'answered') : disputed('declined', 'gave a reason not to change it');
        case 'other':
            return question && !standing.claim ? { ...standing, state: 'answered', evidence: `${who} answered` } : standing;
        default:
            return standing;
    }
}
function markedMeaning(reply) {
    const meaning = (reply.author.bot ? _meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .botMeaning */ .B2 : _meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .reviewerMeaning */ .VE)((0,_remark_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(reply.body, reply.author));
    const verdict = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .botOf */ .z2)(reply.author)?.verdict?.(reply.body);
    if (verdict === 'withdrawn')
        return 'withdraws';
    // A marker also follows an accepted excuse, so it counts as approval of whatever was last said.
    return verdict && ['mixed', 'other', 'courtesy'].includes(meaning) ? 'approves' : meaning;
}
function afterReviewer(standing, reply) {
    const meaning = markedMeaning(reply);
    const who = reply.author.login;
    const disputed = (state, said) => ({
        state,
        evidence: `${who} ${said}`,
        claim: null,
        disputedAt: reply.createdAt,
    });
    const confirmed = {
        ...standing,
        state: 'confirmed',
        evidence: `${who} confirmed the fix`,
        disputedAt: null,
    };
    const excused = standing.state === 'declined' || standing.state === 'deferred' || standing.state === 'answered';
    switch (meaning) {
        case 'fixed':
            // A bot that agrees with an excuse, or thanks for a promise, uses the words of a confirmation.
            return reply.author.bot && standing.state && !standing.claim ? standing : confirmed;
        case 'approves':
            return standing.claim ? confirmed : standing;
        case 'withdraws':
            return disputed('declined', 'withdrew it');
        case 'defers':
            return disputed('deferred', 'agreed to leave it for later');
        case 'open':
            return disputed('unaddressed', 'asked for more');
        case 'question':
            // Bots end a reply with an offer of help.
            return reply.author.bot && excused ? standing : disputed('unaddressed', 'asked a further question');
        case 'courtesy':
            return standing;
        default: {
            // What we cannot read may be an objection: it takes back a confirmation, and a claim unless it sounds content.
            const stands = standing.state !== 'confirmed' && (meaning === 'mixed' || !standing.claim);
            return stands ? { ...standing, disputedAt: reply.createdAt } : disputed('unaddressed', 'has replied since');
        }
    }
}
/** `repeats` are the later reviews in which a bot raised the point again. */
function standingAfter(raised, replies, pullAuthor, repeats = []) {
    const posts = [...replies.filter(_people_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpoken */ .ru), ...repeats];
    if (!posts.length)
        return UNANSWERED;
    if (repeats.length)
        posts.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
    const question = (0,_tone_js__WEBPACK_IMPORTED_MODULE_4__/* .isQuestion */ .J6)(raised.text);
    return posts.reduce((standing, post) => {
        if (repeats.includes(post)) {
            if (standing.state === 'declined' || standing.state === 'deferred')
                return standing;
            return {
                state: 'unaddressed',
                evidence: `${post.author.login} raised it again`,
                claim: null,
                disputedAt: post.createdAt,
            };
        }
        // An app that reviews its own pull request cannot confirm its own work.
        if ((0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .sameActor */ .CM)(post.author, raised.reviewer) && !(0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .sameActor */ .CM)(post.author, pullAuthor))
            return afterReviewer(standing, post);
        return (0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .speaksForPull */ .qh)(post, pullAuthor) ? afterAuthor(standing, post, question) : standing;
    }, UNANSWERED);
}
const repliesTo = (raised, thread) => thread.comments.slice(thread.comments.findIndex(({ id }) => id === raised.id) + 1);
/** The state that a thread's words alone give it; null where they decide nothing. */
function stateFromReplies(thread, pullAuthor) {
    const raised = raisedIn(thread, pullAuthor);
    if (!raised || !thread.complete)
        return null;
    const text = (0,_remark_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(raised.body, raised.author);
    return standingAfter({ reviewer: raised.author, text }, repliesTo(raised, thread), pullAuthor).state;
}


/***/ }),

/***/ 7962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ themeOf)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5943);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5686);


/** For each theme, the words that settle it and those that only hint at it. A tie goes to the earlier theme. */
const CUES = [
    [
        'security',
        'security, insecure, injection, xss, csrf, ssrf, vulnerab\\w+, cve, credentials?, secrets?, traversal, authori[sz]ation',
        'passwords?, permissions?, sanitis\\w+, sanitiz\\w+, escap\\w+, authenticat\\w+, attacker, untrusted, token',
    ],
    [
        'error-handling',
        'error.handling, exceptions?, try.?catch, swallow\\w*, unhandled, uncaught, never handled, rejected promise, unwrap',
        'errors?, catch\\w*, throws?, raises?, panics?, retry, retries, fails?, failures?, crash\\w*, timeout, silently',
    ],
    [
        'validation',
        'validat\\w+, (?:null|nil|bounds|range) checks?, unchecked, out of (?:range|bounds), check (?:its|the) (?:argument|input)s?',
        'invalid, empty, null, nil, undefined, guard, inputs?, negative, malformed, edge cases?',
    ],
    [
        'type-safety',
        'type.safe\\w*, type (?:hint|annotation|assertion|error|guard)s?, as any, mypy, ts-ignore, untyped, return type',
        'types?, typed, typing, casts?, generics?, nullable',
    ],
    [
        'testing',
        '(?:unit|integration|regression|add|a|no|missing) tests?, test cases?, coverage, untested, flaky',
        'tests?, testing, tested, mocks?, asserts?, assertions?, fixtures?',
    ],
    [
        'performance',
        'performance, n\\+1, quadratic, inefficient, expensive, slow\\w*, memoi[sz]\\w+, hot path, latency',
        'cach\\w+, allocat\\w+, faster, efficient\\w*, memory, loop, batch\\w*, redundant',
    ],
    [
        'naming',
        'renam\\w+, naming, misnamed, (?:better|clearer|shorter|descriptive) name',
        'names?, named, called, prefix',
    ],
    [
        'documentation',
        'document\\w*, docs?, docstrings?, jsdoc, godoc, readme, changelog, typos?, spelling, grammar',
        'comments?, wording, sentence, guide, explain\\w*, mention',
    ],
    [
        'architecture',
        'architect\\w+, coupl\\w+, abstraction, separation of concerns, responsibilit\\w+, circular, duplicat\\w+, refactor\\w*',
        'extract, split, modules?, layers?, reuse, belongs?, design, move',
    ],
    [
        'style',
        'style, formatting, indent\\w*, whitespace, lint\\w*, unused, magic numbers?, dead code',
        'nit, readab\\w+, consisten\\w+, simplif\\w+, simpler, conventions?, idiomatic, blank line, const',
    ],
];
const words = (phrases) => new RegExp(`\\b${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(phrases)}\\b`, 'g');
const THEMES = CUES.map(([theme, strong, weak]) => ({ theme, strong: words(strong), weak: words(weak) }));
function themeOf(text) {
    const prose = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutLinks */ .W_)((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlocks */ .RI)(text).slice(0, 2000)).toLowerCase();
    const count = (cue) => new Set(prose.match(cue)).size;
    let best = { theme: 'other', score: 0 };
    for (const { theme, strong, weak } of THEMES) {
        const score = 3 * count(strong) + count(weak);
        if (score > best.score)
            best = { theme, score };
    }
    return best.theme;
}


/***/ }),

/***/ 3011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ asksForChange),
/* harmony export */   EG: () => (/* binding */ raisesAnything),
/* harmony export */   J6: () => (/* binding */ isQuestion),
/* harmony export */   Js: () => (/* binding */ asksOutright),
/* harmony export */   _1: () => (/* binding */ EDITS),
/* harmony export */   kt: () => (/* binding */ asksNothing)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5686);
// Whether a comment asks for something, asks a question, or only passes the time of day.

/** Verbs that open a request. */
const EDITS = `add, remove, delete, drop, use, rename, move, change, update, fix, make, handle, check, replace, extract, split,
  revert, restore, document, avoid, keep, wrap, return, guard, validate, test, put, set, pass, call, ensure, try, switch, rebase`;
const COMMAND = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .opening */ .zs)(`(?:(?:also|just|maybe|now|then|but|and|so) )*(?:${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(EDITS)}|don't|do not)(?= )`);
const POLITE = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`please, pls, (?:can|could|would|will) you, (?:can|could|shall) we, let's, consider, how about, what about,
  why not, would you mind, i'd (?:prefer|suggest|rather|like), i (?:suggest|recommend|prefer), (?:would|might) be (?:better|nice|good|great)`);
const NEED = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`should(?! (?:be (?:fine|good|ok|okay)|work|do))(?:n't)?, must, needs?, ha(?:s|ve) to, ought, make sure, worth,
  nit, todo, instead, one more, another thing`);
const PROBLEM = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`bug, breaks?, broken, fails?, failing, crash\\w*, wrong, incorrect, missing, typo, regression, leaks?,
  (?:does|do|did|is|are|wo|ca)n't, (?:does|do|is|will) not, concern\\w*, but, however, except`);
const PRAISE = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`lgtm, sgtm, thanks?, thx, ty, cheers, kudos, nice\\w*, great, good, awesome, excellent, perfect, lovely, love,
  neat, cool, beautiful, brilliant, amazing, clean, clever, elegant, well done, ship it, approved?, approving, congrats, praise,
  appreciated?, wonderful, fantastic, merging, merged, til`);
const FILLER = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`\\+1, ok, okay, ping, bump, cc, ptal, (?:see|left|added|some|few|couple of)(?: \\w+){0,3} (?:comments?|nits?|notes?|suggestions?|questions?),
  (?:comments?|notes?) (?:inline|below), (?:take|have) a look`);
const asksOutright = (sentence) => POLITE.test(sentence);
const asksForChange = (sentence) => COMMAND.test(sentence.replace(/^(?:@\S+|[^a-zA-Z])+/, '')) || POLITE.test(sentence) || NEED.test(sentence);
const raisesSomething = (sentence) => sentence.includes('?') || asksForChange(sentence) || PROBLEM.test(sentence);
/** Praise, thanks, an emoji, or a pointer to the inline comments. */
function asksNothing(text) {
    if (/```|~~~|!\[|<img/.test(text))
        return false;
    const said = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentences */ .hC)((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(text).replace(/:\w+:|@[\w/-]+/g, '')).filter((part) => /[\p{L}?]/u.test(part));
    const rest = said.filter((sentence) => !(sentence.length < 60 && FILLER.test(sentence) && !PROBLEM.test(sentence)));
    if (!said.length)
        return !/https?:|^>|👎|❌|:-1:/m.test(text);
    return !rest.some(raisesSomething) && (!rest.length || (rest.length <= 4 && PRAISE.test(rest[0] ?? '')));
}
const raisesAnything = (text) => (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentences */ .hC)((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(text)).some(raisesSomething);
/** It wants an answer, not a change. */
function isQuestion(text) {
    const said = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentences */ .hC)((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(text));
    const questions = said.filter((sentence) => sentence.includes('?') || /^(?:why|what|how|question:) /.test(sentence));
    const requests = said.filter((sentence) => questions.includes(sentence) ? POLITE.test(sentence) : asksForChange(sentence));
    return questions.length > 0 && !requests.length && !text.includes('```suggestion');
}


/***/ }),

/***/ 5686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   I1: () => (/* binding */ ownWords),
/* harmony export */   hC: () => (/* binding */ sentences),
/* harmony export */   ue: () => (/* binding */ shared),
/* harmony export */   vP: () => (/* binding */ vocabulary),
/* harmony export */   vp: () => (/* binding */ topics),
/* harmony export */   zs: () => (/* binding */ opening)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5943);
// Small tools for rules about language.

/** The alternatives of a vocabulary, which is written as phrases between commas, as part of a pattern. */
const anyOf = (phrases) => `(?:${phrases.trim().split(/,\s+/).join('|')})`;
/** Matches any of the phrases as whole words. */
const vocabulary = (phrases) => new RegExp(`(?<![\\w'])${anyOf(phrases)}(?![\\w'])`);
/** Matches any of the phrases at the start. */
const opening = (phrases) => new RegExp(`^${anyOf(phrases)}(?![\\w'])`);
/** What the writer says in their own words, in lower case: no quotes, and `CODE` for each piece of code. */
function ownWords(markdown) {
    const prose = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutQuotes */ .Yg)((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlocks */ .RI)(markdown)).toLowerCase();
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutLinks */ .W_)((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceSpans */ .Gg)(prose, (code) => (/^(?:@\S+|[0-9a-f]{7,40})$/.test(code) ? code : 'CODE')))
        .replace(/[‘’]/g, "'")
        .replace(/~~[^~\n]{1,500}~~|[*]+|(?<!\w)_|_(?!\w)/g, '')
        .replace(/[^\S\n]+/g, ' ');
}
const sentences = (text) => text
    .split(/(?<=[.!?])(?<!\be\.g\.|\bi\.e\.|\betc\.) |(?<=[。！？])|\n/)
    .map((sentence) => sentence.trim())
    .filter(Boolean);
const COMMON = new Set(`the and for this that with from are was were will would should could can not but you your has have had its into when
  then than also only just which what where while there here these those they them their been being does did use used uses
  using may might must all any each other same such more most some like instead consider please because before after about
  how why one two now new see still even both either since make makes need needs line lines file code add added adding
  change changed fix fixed issue currently current ensure better avoid example above below without out via per way
  return const let var def function self true false null none else import public private static void`.split(/\s+/));
const stem = (word) => word.replace(/(?<=.{3})(?:ations?|ing|ion|ed|es|ly|(?<!s)s|e)$/, '').slice(0, 7);
/** The stems of the words that say what a text or a piece of code is about. Identifiers count by their parts. */
function topics(text) {
    const words = text.match(/[A-Z]{3,}(?![a-z])|[A-Z][a-z]{2,}|[a-z]{3,}|[^\p{ASCII}\P{L}]{2,}/gu) ?? [];
    return new Set(words
        .map((word) => word.toLowerCase())
        .filter((word) => !COMMON.has(word))
        .map(stem));
}
const shared = (a, b) => [...a].filter((item) => b.has(item));
/** From 0 for nothing in common to 1 for the same. */
const likeness = (a, b) => (2 * shared(a, b).length) / (a.size + b.size || 1);


/***/ })

};
