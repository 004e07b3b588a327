package dev.podbind.internal.content.citations;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLNameBuilder;
import de.undercouch.citeproc.helper.StringHelper;
import dev.podbind.internal.content.citations.data.RichText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.select.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Prepares names for citeproc-java 3.5, which puts every particle before the family name, sorts by it, and writes Chinese,
 * Japanese and Korean names in the Western order.
 */
final class Names {
    private static final Pattern LEADING_PARTICLE = Pattern.compile("((?:\\p{Ll}[\\p{L}'’]*+ )++)(\\p{Lu}.*)");
    private static final Pattern TRAILING_PARTICLE = Pattern.compile("(\\p{Lu}.*?) (\\p{Ll}[\\p{Ll} '’]*+)");
    private static final Pattern EAST_ASIAN =
            Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\p{IsHiragana}\\p{IsKatakana}ー・]+");
    private static final Pattern KATAKANA = Pattern.compile("[\\p{IsKatakana}ー・]+");

    /** The style's "demote-non-dropping-particle". */
    private final String demotion;

    /** What follows each initial, if the style cuts given names to initials: in markers, and in the list. */
    private final @Nullable String markerInitials;

    private final @Nullable String listInitials;
    private final boolean inNotes;
    private final Pattern others;
    private final String etAl;

    Names(CitationStyle style) {
        Element root = Jsoup.parse(style.xml(), "", Parser.xmlParser()).expectFirst("style");
        String demote = root.attr("demote-non-dropping-particle");
        demotion = demote.isEmpty() ? "display-and-sort" : demote;
        markerInitials = initials(root, "citation");
        listInitials = initials(root, "bibliography");
        inNotes = style.inNotes();
        others = Pattern.compile("(,?)(?:\\s*(?:" + Pattern.quote(style.term("and")) + "|&amp;|&#38;))?\\s*"
                + RichText.OTHERS + "(\\.?)");
        etAl = style.term("et-al");
    }

    private static @Nullable String initials(Element style, String part) {
        List<Element> reached = new ArrayList<>(style.select("style > " + part));
        Set<String> called = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            for (String macro :
                    reached.get(i).select("layout [macro], macro [macro]").eachAttr("macro")) {
                if (called.add(macro)) {
                    style.select("macro").stream()
                            .filter(each -> each.attr("name").equals(macro))
                            .forEach(reached::add);
                }
            }
        }
        Element set = new Elements(reached)
                .select("[initialize-with]:not([initialize=false])")
                .first();
        set = set == null && style.hasAttr("initialize-with") ? style : set;
        return set == null || style.attr("initialize").equals("false") ? null : set.attr("initialize-with");
    }

    static CSLItemData eachName(CSLItemData work, UnaryOperator<CSLName> change) {
        return new CSLItemDataBuilder(work)
                .author(each(work.getAuthor(), change))
                .editor(each(work.getEditor(), change))
                .translator(each(work.getTranslator(), change))
                .containerAuthor(each(work.getContainerAuthor(), change))
                .collectionEditor(each(work.getCollectionEditor(), change))
                .director(each(work.getDirector(), change))
                .build();
    }

    private static CSLName @Nullable [] each(CSLName @Nullable [] names, UnaryOperator<CSLName> change) {
        return names == null ? null : Stream.of(names).map(change).toArray(CSLName[]::new);
    }

    CSLItemData forSorting(CSLItemData work) {
        CSLItemDataBuilder plain =
                new CSLItemDataBuilder(eachName(work, name -> inFull(name, !demotion.equals("never"), listInitials)));
        if (work.getTitle() != null) {
            plain.title(RichText.toPlain(work.getTitle()));
        }
        if (work.getContainerTitle() != null) {
            plain.containerTitle(RichText.toPlain(work.getContainerTitle()));
        }
        return plain.build();
    }

    CSLItemData forList(CSLItemData work) {
        return eachName(work, name -> inFull(name, demotion.equals("display-and-sort"), listInitials));
    }

    CSLItemData forMarkers(CSLItemData work) {
        return eachName(work, name -> inNotes ? inFull(name, false, markerInitials) : withParticles(name));
    }

    /** Returns the name as a marker shows it where the family name is not enough: "J. Smith", or "Jo Smith". */
    String spelledOut(CSLName name, boolean whole) {
        if (isEastAsian(name)) {
            return inFull(name, false, null).getLiteral();
        }
        String given = Objects.toString(name.getGiven(), "");
        return joined(
                whole ? given : shownGiven(given, markerInitials), name.getNonDroppingParticle(), name.getFamily());
    }

    boolean usesInitials() {
        return markerInitials != null;
    }

    /** Words "and others" as the locale's "et al.". */
    String withEtAl(String html) {
        return !html.contains(RichText.OTHERS)
                ? html
                : others.matcher(html)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1) + " " + etAl + (etAl.endsWith(".") ? "" : found.group(2))));
    }

    /** Moves particles behind the given name: "Ludwig van Beethoven" and "Beethoven, Ludwig van" both come out right. */
    private CSLName inFull(CSLName written, boolean demoted, @Nullable String afterInitial) {
        CSLName name = withParticles(written);
        if (isEastAsian(name)) {
            // A foreign name in katakana keeps its own order.
            boolean foreign =
                    KATAKANA.matcher(name.getFamily() + name.getGiven()).matches();
            return new CSLNameBuilder()
                    .literal(foreign ? name.getGiven() + "・" + name.getFamily() : name.getFamily() + name.getGiven())
                    .build();
        }
        String moved = joined(name.getDroppingParticle(), demoted ? name.getNonDroppingParticle() : null);
        // "d'" and "al-" are written as one word with the family name, so they stay with it.
        if (moved.isEmpty() || name.getGiven() == null || !Character.isLetter(moved.charAt(moved.length() - 1))) {
            return name;
        }
        return new CSLNameBuilder(name)
                .given(shownGiven(name.getGiven(), afterInitial) + " " + RichText.AS_WRITTEN + moved)
                .droppingParticle(null)
                .nonDroppingParticle(demoted ? null : name.getNonDroppingParticle())
                .build();
    }

    private static String shownGiven(String given, @Nullable String afterInitial) {
        return afterInitial == null ? given : StringHelper.initializeName(given, afterInitial);
    }

    /** Finds the particles in "van Gogh" and "Ludwig van", as CSL asks where the data does not name them. */
    private static CSLName withParticles(CSLName name) {
        CSLNameBuilder parsed = new CSLNameBuilder(name)
                .droppingParticle(emptyAsNull(name.getDroppingParticle()))
                .nonDroppingParticle(emptyAsNull(name.getNonDroppingParticle()));
        if (Boolean.FALSE.equals(name.getParseNames()) || name.getFamily() == null || name.getGiven() == null) {
            return parsed.build();
        }
        Matcher family = LEADING_PARTICLE.matcher(name.getFamily());
        if (emptyAsNull(name.getNonDroppingParticle()) == null && family.matches()) {
            parsed.nonDroppingParticle(family.group(1).strip()).family(family.group(2));
        }
        Matcher given = TRAILING_PARTICLE.matcher(name.getGiven());
        if (emptyAsNull(name.getDroppingParticle()) == null && given.matches()) {
            parsed.given(given.group(1)).droppingParticle(given.group(2));
        }
        return parsed.build();
    }

    private static boolean isEastAsian(CSLName name) {
        return name.getFamily() != null
                && name.getGiven() != null
                && EAST_ASIAN.matcher(name.getFamily() + name.getGiven()).matches();
    }

    private static @Nullable String emptyAsNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    private static String joined(@Nullable String... words) {
        return String.join(
                " ",
                Stream.of(words)
                        .map(Names::emptyAsNull)
                        .filter(Objects::nonNull)
                        .toList());
    }
}
