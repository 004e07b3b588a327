package dev.podbind.internal.content.highlight;

import java.util.Set;

/** The words that Raku reserves or defines. */
final class RakuWords {
    static final Set<String> KEYWORDS = Canvas.words("""
            if elsif else unless with orwith without while until repeat loop for given when default do gather take take-rw
            try once quietly sink lazy eager hyper race start supply react whenever emit done return return-rw last next
            redo proceed succeed leave my our has HAS state constant anon augment supersede temp let unit multi proto only
            sub method submethod macro regex token rule class role grammar module package enum subset use no need import
            require is does of returns where handles hides trusts also will so not
            BEGIN CHECK INIT END ENTER LEAVE KEEP UNDO FIRST NEXT LAST PRE POST CATCH CONTROL QUIT CLOSE COMPOSE DOC""");

    /** Operators that are spelled with letters. Where a term is expected, they are ordinary names. */
    static final Set<String> INFIXES = Canvas.words("""
            and or xor andthen orelse notandthen but x xx div mod gcd lcm eq ne lt gt le ge leg cmp eqv before after
            min max minmax ff fff unicmp coll o Z X""");

    static final Set<String> CONSTANTS = Canvas.words("self True False Nil Empty Inf NaN pi tau π τ 𝑒 now time rand");

    static final Set<String> FUNCTIONS = Canvas.words("""
            say put print printf note dd die fail warn exit sprintf prompt get getc lines words slurp spurt open close dir
            mkdir rmdir chdir unlink rename copy move run shell sleep await make map grep first sort reverse join split
            comb push pop shift unshift append prepend splice elems keys values kv pairs flat list hash item slip set bag
            mix zip cross roundrobin reduce produce classify categorize unique squish pick roll sum min max minmax head
            tail any all one none defined abs sqrt exp log sin cos tan floor ceiling round truncate sign chars chr ord
            chomp chop trim flip lc uc tc fc substr index rindex val callsame callwith nextsame nextwith samewith
            nextcallee EVAL EVALFILE plan done-testing ok nok isnt is-deeply is-approx isa-ok does-ok can-ok cmp-ok like
            unlike dies-ok lives-ok throws-like subtest pass flunk diag skip todo""");

    static final Set<String> NATIVE_TYPES = Canvas.words("""
            int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 num num32 num64 str byte long longlong ulong bool
            size_t atomicint buf8 buf16 buf32 buf64 blob8 blob16 blob32 blob64 utf8 utf16 utf32""");

    static final Set<String> BEFORE_ROUTINE =
            Canvas.words("sub method submethod macro multi proto only regex token rule");
    static final Set<String> BEFORE_TYPE =
            Canvas.words("class role grammar module package enum subset use no need import");
    static final Set<String> REGEX_DECLARATORS = Canvas.words("regex token rule");
    static final Set<String> STRINGS = Canvas.words("q qq Q qw qww qqw qqww Qw qx qqx Qx Qs Qc Qb qs qc qb qto qqto");
    static final Set<String> MATCHES = Canvas.words("m ms rx");
    static final Set<String> SUBSTITUTIONS = Canvas.words("s ss S Ss tr TR");

    private RakuWords() {}
}
