package dev.podbind.internal.document;

import dev.podbind.Position;
import dev.podbind.internal.Lines;
import dev.podbind.layout.NameHeadings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a NAME section says: {@code names - summary}.
 *
 * @param heading the index of the section's heading in the body
 * @param end the index after its last paragraph
 * @param whole the text of those paragraphs as one
 * @param parted whether there is a dash, and so a summary
 */
public record NameLine(int heading, int end, List<Span> whole, List<Span> names, List<Span> summary, boolean parted) {
    private static final List<String> DASHES = List.of("--", "-", "—", "–", "−", "－", "―", "——");

    /** These are NAME in Turkish and Croatian, and abbreviations in English. */
    private static final List<String> AMBIGUOUS = List.of("AD", "IME");

    public NameLine {
        whole = List.copyOf(whole);
        names = List.copyOf(names);
        summary = List.copyOf(summary);
    }

    /** Returns null unless the first heading is NAME, in some language, and has a paragraph. A list of names may run over several. */
    public static @Nullable NameLine of(List<Element> body) {
        int heading = 0;
        while (heading < body.size() && !(body.get(heading) instanceof Element.Heading)) {
            heading++;
        }
        if (heading == body.size() || !NameHeadings.matches(Span.plain(((Element.Heading) body.get(heading)).text()))) {
            return null;
        }
        List<Span> whole = new ArrayList<>();
        int end = heading + 1;
        String last = "";
        for (int at = end; at < body.size(); at++) {
            if (body.get(at) instanceof Element.Paragraph paragraph) {
                String text = Span.oneLine(Span.plain(paragraph.text()));
                boolean goesOn = last.endsWith(",")
                        || DASHES.stream().anyMatch(dash -> text.startsWith(dash + " "))
                        || last.endsWith(" -");
                if (!whole.isEmpty() && (!goesOn || last.contains(" - "))) {
                    break;
                } else if (!whole.isEmpty()) {
                    whole.add(new Span.Text(" ", Position.of("")));
                }
                whole.addAll(paragraph.text());
                last = " " + text;
                end = at + 1;
            } else if (!(body.get(at) instanceof Element.Region)) {
                break;
            }
        }
        List<Span> names = new ArrayList<>();
        List<Span> summary = new ArrayList<>();
        boolean parted = part(joined(whole), names, summary);
        boolean doubtful = !parted
                && AMBIGUOUS.contains(
                        Span.plain(((Element.Heading) body.get(heading)).text()).strip());
        return whole.isEmpty() || doubtful ? null : new NameLine(heading, end, whole, names, summary, parted);
    }

    /** Returns each name. */
    public List<String> each() {
        List<String> each = new ArrayList<>();
        for (String name : Span.plain(names).split(",", -1)) {
            if (!name.isBlank()) {
                each.add(Span.oneLine(name));
            }
        }
        return each;
    }

    /** Joins neighbouring texts, since a dash and the space before it may come from two paragraphs. */
    private static List<Span> joined(List<Span> spans) {
        List<Span> joined = new ArrayList<>();
        for (Span span : spans) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last) instanceof Span.Text before
                    && span instanceof Span.Text text
                    && isGap(before, text)) {
                joined.set(
                        last,
                        new Span.Text(
                                before.text() + text.text(),
                                before.text().equals(" ") ? text.position() : before.position()));
            } else {
                joined.add(span);
            }
        }
        return joined;
    }

    private static boolean isGap(Span.Text before, Span.Text after) {
        return before.text().equals(" ")
                || (after.text().equals(" ") && before.text().endsWith("-"));
    }

    /** Parts "name - summary" at its first dash that has white space on both sides. */
    private static boolean part(List<Span> spans, List<Span> name, List<Span> summary) {
        boolean parted = false;
        for (Span span : spans) {
            if (!parted && span instanceof Span.Text text) {
                String flat = text.text().replace('\n', ' ').replace('\t', ' ');
                int at = flat.length();
                int length = 0;
                for (String dash : DASHES) {
                    int found = flat.indexOf(" " + dash + " ");
                    if (found >= 0 && found < at) {
                        at = found;
                        length = dash.length() + 2;
                    }
                }
                parted = length > 0;
                name.add(new Span.Text(text.text().substring(0, at), text.position()));
                if (parted) {
                    summary.add(new Span.Text(
                            text.text().substring(at + length),
                            Lines.advance(text.position(), text.text(), at + length)));
                }
            } else {
                (parted ? summary : name).add(span);
            }
        }
        return parted;
    }
}
