package dev.podbind.internal.content.citations;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLNameBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells apart authors of one family name in markers, which citeproc-java 3.5 does not: "J. Smith" and "M. Smith". */
final class Namesakes {
    /** Follows a family name, so that markers are still sorted by it. It holds the index of the fuller name. */
    private static final Pattern MARK = Pattern.compile("\ufdd8(\\d{1,9})\ufdd9");

    private record Fuller(String family, String name) {}

    private final Names names;
    private final boolean onlyFirstAuthors;
    private final boolean onlyInitials;
    private final List<Fuller> fuller = new ArrayList<>();

    /** Takes the style's "givenname-disambiguation-rule". */
    Namesakes(Names names, String rule) {
        this.names = names;
        onlyFirstAuthors = rule.startsWith("primary-name");
        onlyInitials = rule.endsWith("with-initials");
    }

    /** Returns these works by their ids, with a mark on each name that another person among them shares. */
    Map<String, CSLItemData> toldApart(List<CSLItemData> works) {
        Map<String, Set<CSLName>> byFamily = new HashMap<>();
        works.stream()
                .flatMap(this::people)
                .forEach(name -> byFamily.computeIfAbsent(family(name), unused -> new HashSet<>())
                        .add(name));
        Map<CSLName, CSLName> marked = new HashMap<>();
        byFamily.values().forEach(people -> mark(people, marked));
        Map<String, CSLItemData> result = new HashMap<>();
        for (CSLItemData work : works) {
            Set<CSLName> own = new HashSet<>(people(work).toList());
            result.put(
                    work.getId(),
                    Names.eachName(work, name -> own.contains(name) ? marked.getOrDefault(name, name) : name));
        }
        return result;
    }

    private void mark(Set<CSLName> people, Map<CSLName, CSLName> marked) {
        Map<String, Set<String>> byInitials = new HashMap<>();
        people.forEach(name -> byInitials
                .computeIfAbsent(names.spelledOut(name, false), unused -> new HashSet<>())
                .add(names.spelledOut(name, true)));
        for (CSLName name : people) {
            String initials = names.spelledOut(name, false);
            // "J. Smith" and "Jo Smith" are most likely one person, entered in two ways.
            boolean shared = byInitials.getOrDefault(initials, Set.of()).stream()
                            .filter(whole -> !whole.equals(initials))
                            .limit(2)
                            .count()
                    > 1;
            boolean whole = shared && !onlyInitials;
            if (whole || (byInitials.size() > 1 && (names.usesInitials() || !onlyInitials))) {
                marked.put(
                        name,
                        new CSLNameBuilder()
                                .literal(family(name) + "\ufdd8" + fuller.size() + "\ufdd9")
                                .build());
                fuller.add(new Fuller(family(name), names.spelledOut(name, whole)));
            }
        }
    }

    private Stream<CSLName> people(CSLItemData work) {
        CSLName[] people = work.getAuthor() != null ? work.getAuthor() : work.getEditor();
        return Stream.of(Objects.requireNonNullElse(people, new CSLName[0]))
                .limit(onlyFirstAuthors ? 1 : Long.MAX_VALUE)
                .filter(name -> name.getFamily() != null && name.getGiven() != null);
    }

    private static String family(CSLName name) {
        return (name.getNonDroppingParticle() == null ? "" : name.getNonDroppingParticle() + " ") + name.getFamily();
    }

    /** Returns a run of a marker's text with the fuller name in the place of each marked one. */
    String spelledOut(String text) {
        Matcher mark = MARK.matcher(text);
        StringBuilder result = new StringBuilder();
        int start = 0;
        while (mark.find()) {
            int index = Integer.parseInt(mark.group(1));
            if (index < fuller.size()) {
                Fuller name = fuller.get(index);
                result.append(
                                text,
                                start,
                                Math.max(start, mark.start() - name.family().length()))
                        .append(name.name());
                start = mark.end();
            }
        }
        return result.append(text, start, text.length()).toString();
    }
}
