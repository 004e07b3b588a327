package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Puts RakuDoc's semantic blocks in the order of a man page: NAME first, and the credits of a front page last. */
final class ManualOrder {
    private static final Set<String> CREDITS =
            Set.of("VERSION", "AUTHOR", "AUTHORS", "COPYRIGHT", "LICENSE", "LICENCE");

    private ManualOrder() {}

    static Document of(Document document) {
        List<Element> body = document.body();
        int opening = -1;
        for (int i = 0; i < body.size() && opening < 0; i++) {
            opening = isSemantic(body.get(i), "NAME") ? i : -1;
        }
        List<Element> name = opening < 0 ? List.of() : body.subList(opening, end(body, opening));
        List<Element> rest = new ArrayList<>(body);
        rest.subList(Math.max(0, opening), Math.max(0, opening) + name.size()).clear();
        // Only blocks of one element move, since any more may be the document's own text after the block.
        int credits = 0;
        while (credits < rest.size() && isCredit(rest.get(credits)) && end(rest, credits) == credits + 2) {
            credits += 2;
        }
        if (credits == 0 && opening <= 0) {
            return document;
        }
        Collections.rotate(rest, -credits);
        rest.addAll(0, name);
        return document.withBody(rest);
    }

    private static int end(List<Element> body, int heading) {
        int end = heading + 1;
        while (end < body.size() && !(body.get(end) instanceof Element.Heading)) {
            end++;
        }
        return end;
    }

    private static boolean isCredit(Element element) {
        for (String name : CREDITS) {
            if (isSemantic(element, name)) {
                return true;
            }
        }
        return false;
    }

    /** Only the heading of a semantic block is in a table of contents of its own name. */
    private static boolean isSemantic(Element element, String name) {
        return element instanceof Element.Heading heading
                && heading.listing() != null
                && heading.listing().tables().contains(name);
    }
}
