package dev.podbind.epub;

import java.util.List;
import java.util.Random;

/** Random HTML with no regard for the rules, whose words are numbered so that a lost one is noticed. */
final class TagSoup {
    private static final List<String> ELEMENTS = List.of(("a a b blockquote br caption center code col colgroup dd del"
                    + " details dfn dir div dl dt em fieldset figure font form h1 h3 hr img input ins label li li marquee math"
                    + " mi nobr noscript o:p object ol p p pre q rt ruby s section small span sub summary sup svg table table"
                    + " tbody td td tfoot th thead tr tr tt u ul video address button big")
            .split(" ", -1));
    private static final List<String> ATTRIBUTES = List.of(
            "",
            "",
            "",
            " id=x",
            " id=chapter-1",
            " id='1 2'",
            " name=x",
            " href=#x",
            " href=#gone",
            " href=gone.html",
            " href='javascript:go()'",
            " href='http://x.test/a b%zz'",
            " href='http://'",
            " onclick=go()",
            " align=center",
            " bgcolor=red",
            " style='position:fixed;text-align:right;x:{'",
            " colspan=2",
            " rowspan=0",
            " lang=en_GB",
            " lang=de",
            " dir=up",
            " dir=rtl",
            " class='a <b'",
            " src=dot.svg",
            " src=http://x.test/a.png",
            " start=x",
            " type=i",
            " scope=row",
            " width=9",
            " title='\u0001'",
            " xmlns=urn:x",
            " epub:type=toc");

    private final Random random;
    private int words;

    TagSoup(long seed) {
        random = new Random(seed);
    }

    int words() {
        return words;
    }

    String next() {
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < 25; i++) {
            String element = pick(ELEMENTS);
            switch (random.nextInt(6)) {
                case 0 -> html.append("</" + element + ">");
                case 1, 2 -> html.append(" w" + words++ + "; ");
                default -> html.append("<" + element + pick(ATTRIBUTES) + pick(ATTRIBUTES) + ">");
            }
        }
        return html.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
