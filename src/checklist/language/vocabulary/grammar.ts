// The small words that give a sentence its shape. See `lexicon.ts` for the notation.

export const GRAMMAR = {
  actor: 'i, we, you, author, contributor, submitter, developer',
  /** Words that claim nothing. */
  filler: `a, an, the, my, our, your, its, their, this, these, those, it, they, them, there, here, some, any, both,
    either, please, also, still, now, already, then, just, do, does, did, can, could, should, must, shall, able to,
    new, newly, existing, current, additional, extra, further, other, own, same, such, everything, at least, more,
    at least one, one or more, or more, etc, remember to, do not forget to, be sure to, try to, successfully, anything, final, first, initial, basic, quick, go, goes, went, turn+, some of,
    above, below, made, make, making, itself, as well, too, yes, continue+ to, resulting, up, out, useful,
    really useful, before merge, before merging, before submitting, before submission, before committing,
    before pushing, before opening, before review, before requesting review, before requesting a review,
    prior to merging, prior to submitting, prior to submission, after my change+, after the change+,
    after this change, after these changes, after your change+, for review, hereby, ones,
    me, us, his, her, whose, what, whatever, actually, indeed, simply, kindly, generally, typically, currently, previously,
    finally, additionally, likewise, again, even, very, quite, ever, hence, therefore, thus, part of, as part of,
    at a minimum, at minimum, at all, in general, of course, without modification, without changes, unchanged, unmodified, as usual, as always, as expected, as intended, 
    have to, has to, be able to, feel free to, make an effort to, take care to, proposed, submitted, contributed,
    available, possible, specific, particular, various, several, multiple, few, usual, regular, normal,
    together, normally, usually, always`,
  self: 'myself, yourself',
  properly: 'properly, correctly',
  be: 'is, are, am, was, were, be, been, being, remain*, stay*, keep*, kept, get+, got',
  /** An auxiliary before a participle, and a claim that something is there otherwise. */
  have: 'have, has, had, having',
  every: 'all, every, each, entire, whole, full',
  /** These admit that the step may not apply, so its absence contradicts nothing. */
  soft: `relevant, appropriate, appropriately, necessary, needed, required, corresponding, accordingly, applicable,
    suitable, related, associated, affected, impacted, respective, matching, accompanying, pertinent, proper,
    right, correct, outdated, stale, touched, where it makes sense`,
  assure: `make sure, made sure, ensure*, verify*, confirm*, check that, checked that, check if, check whether, see that,
    double check*, checked, check, validated that`,
  and: 'and, but, plus, as well as, along with, together with, including, and then, &, +, &&',
  or: 'or, and or, nor',
  not: 'no, not, never, without, none, nothing, neither, zero, free of, free from, avoid*',
  /** What follows one of these describes the subject, and is no claim of its own. */
  tail: `for, to, that, which, with, in, into, on, of, from, by, about, at, under, within, via, through, using, across,
    against, as, per, as per, according to, in accordance with, in line with, as described in, as outlined in,
    as defined in, as specified in, as required by, as explained in, regarding, around, alongside, inside, onto, over, throughout, towards, among, concerning, related to, relevant to, in order to, like,
    based on`,
  if: `if, when, whenever, where, wherever, unless, in case, in case of, in the case of, only if, only when, only for,
    provided that, assuming, as long as, required if, required for, required when, required only, only required,
    not required for, not needed for, not for, not applicable to, not applicable for,
    skip if, skip for, skip this, leave unchecked, leave blank, leave this unchecked, ignore if, delete if, remove if, strike out, applies to, applies only`,
  /** A whole condition. */
  hedge: `if applicable, if appropriate, if necessary, if needed, if required, if relevant, if any, if possible,
    where applicable, where appropriate, where necessary, where needed, where required, where relevant, where possible,
    where feasible, where practical, when applicable, when appropriate, when necessary, when needed, when required,
    when relevant, when possible, as applicable, as appropriate, as necessary, as needed, if applies, if it applies, if they apply, if available, if feasible, if practical, if present, if warranted,
    if sensible, where sensible, where reasonable, where warranted, when feasible, when pertinent, optional, optionally,
    ideally, preferably, recommended, encouraged`,
  /** What an item offers instead of the step: "or explain why not". */
  excuse: `explain*, explanation, justify*, justification, why, reason+, exempt, exemption, unnecessary, n a, na,
    tell, told, stated, indicate*`,
  /** Starts a remark that only points elsewhere. */
  pointer: `see, refer to, e g, eg, i e, ie, ex, for example, for instance, example, examples, such as, note, nb, hint,
    tip, more info, more information, more details, for more, for details, for help, learn more, read more, cf, why,
    how, otherwise, if not, if no, if unsure, thanks, thank you, so that, replace, troubleshooting, this is, this helps, it helps, that way, keep in mind, remember that, be aware`,
  /** What follows these gives a reason, a deadline or an example. */
  digression:
    'eg, such as, for example, for instance, see, refer to, so that, so, because, since, as it, as they, as this, in order for, which helps, it helps, before, prior to',
  /** Marks a later sentence as background. */
  modal: 'will, would, may, might, can, could, helps, lets, allows, because, likely, unlikely',
} as const
