package dev.podbind.html;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a class inherits from, in the two ways in which documentation says so. */
final class Parents {
    private static final String NAME = "([A-Z][\\w:]*\\w)";
    private static final Pattern DECLARATION = Pattern.compile("(?:class|role) " + NAME
            + "(?:\\[[^\\]]{0,80}\\])?((?: (?:is|does) [\\w:]++(?:\\[[^\\]]{0,80}\\])?){1,20})");
    private static final Pattern TRAIT = Pattern.compile(" (?:is|does) " + NAME);
    private static final Pattern SENTENCE =
            Pattern.compile(NAME + " (?:inherits (?:[a-z]+,? ){0,6}from|is a subclass of) " + NAME);

    /** Both stand near the start of a section. */
    private static final int MOST_CHARACTERS = 500;

    private Parents() {}

    /** Reads "class Array is List" and "Tea::Pot inherits all methods from Tea::Vessel" in the text of a section. */
    static Set<String> of(String type, CharSequence section) {
        String text = section.subSequence(0, Math.min(section.length(), MOST_CHARACTERS))
                .toString();
        Set<String> parents = new LinkedHashSet<>();
        if (!text.contains(type)) {
            return parents;
        }
        for (Matcher declared = DECLARATION.matcher(text); declared.find(); ) {
            for (Matcher trait = TRAIT.matcher(declared.group(2));
                    declared.group(1).equals(type) && trait.find(); ) {
                parents.add(trait.group(1));
            }
        }
        for (Matcher said = SENTENCE.matcher(text); said.find(); ) {
            if (said.group(1).equals(type)) {
                parents.add(said.group(2));
            }
        }
        return parents;
    }
}
