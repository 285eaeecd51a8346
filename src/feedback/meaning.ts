// What one reply means. It is cut into clauses, each clause is read alone, and the most cautious reading wins.
import { EDITS, asksForChange } from './tone.js'
import { anyOf, opening, ownWords, sentences, vocabulary } from './words.js'

export type Meaning =
  /** It was changed. */
  | 'fixed'
  /** The reviewer is content, without saying with what. */
  | 'approves'
  | 'promise'
  | 'question'
  | 'declines'
  | 'defers'
  /** Not done, done in part, undone, or to be done again. */
  | 'open'
  | 'withdraws'
  /** Thanks or assent. */
  | 'courtesy'
  | 'other'

const REPAIRED =
  'fixed, done, addressed, resolved, corrected, implemented, applied, handled, solved, sorted, taken care of'
const CHANGED = `${REPAIRED}, added, removed, deleted, dropped, updated, changed, renamed, moved, replaced, refactored, extracted, reworded,
  rewrote, rewritten, reworked, simplified, switched, adjusted, cleaned, inlined, documented, clarified, reverted, restored, pushed,
  committed, made, put, cut, split, took (?:\\w+ )?out, got rid of, went (?:with|for), wrapped, converted, bumped, pinned, tweaked,
  merged, reduced, improved, incorporated, adopted, amended, rephrased, reordered, tightened, guarded, migrated, gone`
const ADVERBS = '(?:(?:just|now|also|already|all|both|since|actually|finally|indeed|been|fully|properly|correctly) )*'

const CLAIMS = [
  opening(`${ADVERBS}${anyOf(CHANGED)}`),
  vocabulary(`(?:i|we|i've|we've|i have|we have|and) ${ADVERBS}(?:went ahead and )?${anyOf(CHANGED)}`),
  vocabulary(`(?:is|are|was|were|\\w+'s|has|have|should be|got) ${ADVERBS}${anyOf(REPAIRED)}`),
  vocabulary(
    `(?:been|was|were|is now|are now) ${ADVERBS}${anyOf(CHANGED)}, ${anyOf(CHANGED)} (?:now|(?:in|by|with) (?:commit )?SHA)`,
  ),
  vocabulary(
    `(?:that|this|SHA|commit|change) (?:should )?(?:fix|fixe[sd]|address|addresse[sd]|resolve[sd]?|solve[sd]?) (?:it|this|that|the)`,
  ),
  vocabulary(`should be (?:fine|good|ok|okay|better|correct|working|gone) now, should work now, (?:see|in) SHA`),
  /^(?:SHA|✅|✔️?|☑️?)$|^(?:\w+ ){1,2}(?:added|removed|updated|fixed|renamed)$/,
]
/** These tell of a change only when nothing else in the reply says more. */
const WEAK_CLAIM = vocabulary(
  `now (?:\\w+s|\\w+ed|use|have|check|return), (?:is|are|it's|we|i) now, \\w+s (?:\\w+ ){0,4}now$`,
)
const ELSEWHERE = vocabulary(
  `already, upstream, elsewhere, by the (?:caller|framework|library), on purpose, originally, because`,
)

const UNDONE =
  vocabulary(`(?:not|n't|never|\\w+n't) (?:(?:yet|been|be|fully|quite|really|actually|completely|entirely|look|seem|to|get) )*${anyOf(REPAIRED)},
  not yet, not quite, partly, partial(?:ly)?, in part, half(?:way)? done, only (?:fixed|did|addressed|the first|one|some|half|part),
  (?:fixed|did|addressed|done) (?:some|most|part|half|one) of, mostly (?:done|fixed|addressed), (?:is|are) back, came back, lost in,
  reintroduc\\w+, (?:had to|have to) revert, reverted (?:the|my|that|this) (?:fix|commit), (?:fix|it|that) (?:was|got) reverted, rolled (?:it |this )?back,
  backed (?:it|this|that) out, undid, (?:does|did)(?:n't| not) (?:fix|help|solve|address), thought (?:i|this|it), wip, reopen\\w*`)
const REMAINS =
  vocabulary(`still (?:\\w+ ){0,2}(?:fails?|failing|broken|wrong|missing|open|there|happens|crash\\w*|needs?|todo|to do|to be|pending|left|see|not|\\w+n't|working on),
  (?:rest|others?|second|\\w+) (?:is|are) (?:missing|pending|outstanding|todo|to come|next), remains? (?:open|to be|unaddressed|unfixed)`)
const DOUBT =
  vocabulary(`still, but, however, though, although, except, unless, yet, again, only, apart from, other than, otherwise, remain\\w*,
  not, no(?! longer| further| more| other), nope, \\w+n't, cannot, missing, missed, forgot, wrong, broken, breaks?, fails?, almost, nearly, mostly, unresolved, unaddressed`)
const CONDITION =
  vocabulary(`if, once, until, unless, whether, assuming, provided, as soon as, as long as, maybe, perhaps, hopefully,
  (?:could|can|would|might|must|to|will|'ll) be, (?:would|could|should) have, tried, trying, attempted`)
const FUTURE =
  vocabulary(`(?:i|we)'ll, will, going to, gonna, plan(?:ning)? to, about to, let me(?! know), on it, working on, looking into, (?:i|we) can,
  (?:can|shall) (?:do|come|look|${anyOf(EDITS)}), next (?:push|commit|revision|round), tomorrow, shortly, soon, incoming, locally, to be (?:fixed|done)`)
const INTENT =
  opening(`will, can, fixing, adding, removing, updating, changing, renaming, on it, todo, (?:\\w+ )*?(?:i|we)(?:'ll| will| can| need to| should|'m going| am going| plan),
  (?:\\w+ )*?(?:let me(?! know)|going to|gonna|working on|looking into|will (?:be|do|fix)|next (?:push|commit)|locally|incoming)`)
const ASSENT = opening(
  `sure, ok, okay, will do, agreed?, i agree, makes sense, fair enough, sounds good, good (?:idea|point|call), yes, yep, yeah`,
)

const LATER =
  vocabulary(`follow.?up, (?:separate|another|different|later|future|next|own|new|subsequent|dedicated|other|second) (?:pr|mr|pull request|issue|ticket|change|patch|release),
  out.of.scope, (?:outside|beyond) (?:of )?(?:the |this )?(?:pr's )?scope, not in (?:the )?scope, defer\\w*, postpon\\w+, backlog, separately, post-merge, after (?:the |this )?(?:merge|release|lands|is merged),
  (?:for|until|till|it|this|that|revisit) later, track(?:ed|ing)? (?:\\w+ ){0,2}(?:in|as|by|under|at|with) (?:issue |ticket )?REF, (?:filed|opened|created|raised|logged|moved to) (?:an? |the )?(?:\\w+ )?(?:issue|ticket|REF),
  ${anyOf(REPAIRED)} (?:in|by) (?:pr )?REF, not in this (?:pr|change)`)
const REFUSAL =
  vocabulary(`won't (?:fix|do|change|be \\w+ing), wontfix, will not (?:fix|do|change), not (?:going to|gonna|planning|changing|fixing|doing|addressing|applying|adding), by design, intentional(?:ly)?, intended, deliberate(?:ly)?,
  on purpose, as designed, false (?:positive|alarm), disagree, declin\\w+, reject(?:ed|ing) this, not (?:an? )?(?:real |actual )?(?:issue|bug|problem|concern), not (?:needed|necessary|applicable|worth|required|possible|relevant|valid),
  (?:is|are)n't (?:needed|necessary|worth|possible|an? (?:issue|bug|problem)), (?:does|do)(?:n't| not) apply, no (?:need|changes?|action), as.is, (?:i'd|i would|we'd) (?:rather|prefer), prefer (?:to|not|the current), overkill, yagni`)
/** These refuse only when the reply claims no change. */
const OBJECTION =
  vocabulary(`(?:keep|keeping|kept|leave|leaving|left) (?:it|this|that|the|them|these|both|two|CODE), (?:i|we) (?:don't|do not) (?:think|want|see|need|agree|believe), (?:can't|cannot|can never|never) (?:happen|be|occur|do|use|change),
  (?:would|will) break, (?:won't|wouldn't|doesn't|does not) (?:work|matter|help|compile), unnecessary, (?:is|are|it's|that's) (?:fine|correct|expected|required|needed|necessary|safe|incorrect), we need (?:it|this|that),
  already (?:\\w+ed|\\w+s|done), skipping, ignoring, pre-?existing, not sure (?:it's|that's|this is) worth, ^(?:no|nope|nah)(?! problem| worries| idea| strong)`)

const WITHDRAWAL =
  vocabulary(`never ?mind, nvm, withdraw\\w*, retract\\w*, disregard, ignore (?:me|this|my|that), my (?:bad|mistake), i (?:was wrong|misread|misunderstood|missed that|stand corrected),
  false (?:positive|alarm), (?:fine|ok|okay) (?:as.is|as it is|to (?:leave|keep)), no changes? (?:is |are )?(?:needed|required)`)
const CONFIRMATION =
  vocabulary(`^confirm(?:ed|ing), ^verified, (?:i|can) (?:have |'ve )?(?:confirm(?:ed)?|verified), thanks?(?: you)? for (?:the (?:quick )?)?(?:fix|fixing|addressing|updating|update|change|adding),
  (?:looks?|is|seems?) (?:fixed|resolved), works (?:now|for me now), (?:good|fine|right|correct|great|better) now, (?:that|this) (?:does|did) (?:it|the trick), fix (?:looks|is) (?:good|right|correct)`)
const APPROVAL = vocabulary(
  `lgtm, looks? (?:good|great|right|correct|fine|perfect), perfect, much better, all good, that works, works for me, resolving`,
)
const COURTESY = opening(
  `thanks?, thank you, thx, ty, cheers, great, nice, cool, awesome, good (?:catch|point), true, right, got it, i see, ah, oh, understood, noted, you're right, fair`,
)

const LEAD_IN = new RegExp(
  `^(?:[^\\p{L}\\p{N}✅✔☑]|✅(?= ?\\w)|\\d+[.)] |${anyOf('ok, okay, yes, yep, yeah, sure, oh, ah, oops, and, so, also, well, thanks, good catch')} )+`,
  'u',
)
const CLAUSE_END = /[,;:()—–!]| -+ |\.(?= |$)| (?=(?:but|though|although|however|except|so) )/

interface Clause {
  text: string
  question: boolean
  /** Its sentence is about what may be or will be. */
  unreal: boolean
}

function clausesOf(reply: string): Clause[] {
  const linked = reply
    .replace(/https?:\/\/\S{1,300}\/commits?\/([0-9a-f]{7,40})\b/g, '$1')
    .replace(/https?:\/\/\S{1,300}\/(?:issues|pull)\/(\d+)(?![\w#/])/g, '#$1')
  const words = ownWords(linked.replace(/\b[A-Z]{2,10}-\d+\b/g, '#1'))
    .replace(/"[^"\n]{1,200}"|“[^”\n]{1,200}”/g, 'CODE')
    .replace(/\b(?=[a-f]{0,39}\d)[0-9a-f]{7,40}\b/g, 'SHA')
    .replace(/#\d+/g, 'REF')
    .replace(/@[\w/[\]-]+|^.{0,4}(?:addressed by|generated with) claude code.*/gm, '')
  return sentences(words).flatMap((sentence) => {
    const parts = sentence
      .split(CLAUSE_END)
      .map((part) => part.trim())
      .filter(Boolean)
    const condition = parts.findIndex((part) => CONDITION.test(part))
    return parts.map((text, i) => ({
      text: text.slice(0, 400),
      question:
        /[?？]/.test(text) || (sentence.includes('?') && /^(?:is|are|was|has|have|did|do|does|can|should) /.test(text)),
      unreal:
        condition >= 0 &&
        i >= condition &&
        (i === condition || /^(?:if|once|unless|assuming)/.test(parts[condition] ?? '')),
    }))
  })
}

const core = ({ text }: Clause): string => text.replace(LEAD_IN, '').replace(/[^\w✅✔☑]{1,20}$/u, '')

/** A verb of change, before any word that makes it a plan or a supposition. */
function claimsChange(clause: Clause): boolean {
  if (clause.question) return false
  const text = core(clause)
  const at = Math.min(...CLAIMS.map((claim) => claim.exec(text)?.index ?? Infinity))
  if (at === Infinity || /\blocally\b|\bnext (?:push|commit)|^made? (?:no )?sense/.test(text)) return false
  const hedge = Math.min(
    ...[CONDITION, FUTURE, /\b(?:not|never|nothing|none)\b|n't\b/].map((cue) => cue.exec(text)?.index ?? Infinity),
  )
  return at < hedge && !(clause.unreal && hedge === Infinity)
}

function reader(clauses: Clause[]): (cue: RegExp) => boolean {
  const statements = clauses.filter((clause) => !clause.question).map(core)
  return (cue) => statements.some((text) => cue.test(text))
}

/** A reply from the author, a maintainer or their agent. */
export function authorMeaning(reply: string): Meaning {
  const clauses = clausesOf(reply)
  const says = reader(clauses)
  const claim = clauses.findIndex(claimsChange)
  const exceptions = reader(
    clauses
      .slice(claim + 1)
      .filter(({ text }) => /^(?:but|except|though|however)\b|\b(?:rest|others?|second|remaining)\b/.test(text)),
  )
  const explains =
    claim >= 0 && ELSEWHERE.test(clauses[claim]?.text ?? '') && !says(/SHA|\b(?:fixed|addressed|now|i)\b/)
  const claimed = claim >= 0 && !explains

  if (says(LATER)) return claimed && !LATER.test(clauses[claim]?.text ?? '') && says(/SHA/) ? 'open' : 'defers'
  if (says(UNDONE) || says(REMAINS)) return says(REFUSAL) ? 'declines' : says(INTENT) && !claimed ? 'promise' : 'open'
  if (claimed) {
    if ([FUTURE, REFUSAL, OBJECTION, /\bnot\b|n't\b|^except/].some(exceptions)) return 'open'
    return reader(clauses.slice(0, claim))(REFUSAL) && !says(/SHA/) && !/^(?:but|so) /.test(clauses[claim]?.text ?? '')
      ? 'declines'
      : 'fixed'
  }
  if (says(REFUSAL)) return 'declines'
  const keeps = (text: string): boolean => /\b(?:keep|leave|skip|stick)\b/.test(text)
  if (clauses.some((clause) => !clause.question && INTENT.test(core(clause)) && !keeps(clause.text))) return 'promise'
  if (clauses.some((clause) => clause.question)) return 'question'
  if (explains || says(OBJECTION)) return 'declines'
  if (
    clauses.some(
      (clause) => !clause.unreal && WEAK_CLAIM.test(clause.text) && !/\b(?:for|right|see) now\b/.test(clause.text),
    )
  )
    return 'fixed'
  const brief = clauses.map(({ text }) => text).join(' ')
  if (brief.length < 40 && ASSENT.test(brief)) return 'promise'
  return !/\p{L}/u.test(brief) || (brief.length < 40 && COURTESY.test(brief)) ? 'courtesy' : 'other'
}

/** A reply from the reviewer who raised the point. A fix is confirmed only where no clause has a reservation. */
export function reviewerMeaning(reply: string): Meaning {
  const clauses = clausesOf(reply)
  const says = reader(clauses)
  if (says(UNDONE) || says(REMAINS)) return 'open'
  if (clauses.some((clause) => clause.question)) return 'question'
  const requests = reply.includes('```suggestion') || clauses.some((clause) => asksForChange(core(clause)))
  if (says(WITHDRAWAL) && !(requests && says(/^(?:but|please)\b/))) return 'withdraws'
  if (says(LATER)) return 'defers'
  if (requests) return 'open'
  if (says(/^(?:but|however|except|nope|no$|still)\b|\bstill\b/)) return 'open'
  if (says(DOUBT) || says(FUTURE) || clauses.some((clause) => clause.unreal)) return 'other'
  const repaired = vocabulary(`${REPAIRED}, fix(?:es)?, address(?:es)?, resolves?, solves?`)
  if (says(CONFIRMATION) || clauses.some((clause) => claimsChange(clause) && repaired.test(clause.text))) return 'fixed'
  if (says(APPROVAL)) return 'approves'
  const brief = clauses.map(({ text }) => text).join(' ')
  const polite = clauses.every(
    ({ text }) => text.length < 40 && (COURTESY.test(text) || ASSENT.test(text) || !/\p{L}/u.test(text)),
  )
  return polite && !/👎|❌/.test(brief) ? 'courtesy' : 'other'
}
