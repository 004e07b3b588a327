package dev.podbind.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a heading or term describes: {@code pour} in "method pour", "$pot->pour($cup)" or "pour LIST". */
final class RoutineNames {
    /** Anything longer is a sentence. */
    private static final int LONGEST_TITLE = 300;

    private static final String TYPES = "class|role|grammar|module|package|enum|subset";
    private static final Pattern NUMBER = Pattern.compile("^(?:[A-Z]\\.|\\d+\\.)[\\d.]* ");
    private static final Pattern TYPE = Pattern.compile("(?U)(?:" + TYPES + ") ([\\w:'-]+)(?:\\[.*| (?:is|does) .*)?");
    private static final Pattern OPERATOR = Pattern.compile(
            "(?:(?:multi |proto )?(?:sub |method )?|multi )(\\w*fix|term|trait|listop|methodop)(?: (.+)|:[<«](.+)[>»])");
    private static final Pattern MEMBERS = Pattern.compile(
            "(?:(?:multi |proto |only )?"
                    + "(?:methods?|submethod|subs?|subroutines?|routines?|functions?|attribute|constant|token|rule|regex)|multi) (.+)");
    private static final Pattern ASSIGNMENT = Pattern.compile("^(?:my )?[$@%(][^=]* = ");
    private static final List<Pattern> CALLS = List.of(
            Pattern.compile("(?U)(?:[^\\s(]*?->|\\$\\w+\\.|\\.)([\\w:]+).*"),
            Pattern.compile("(?U)&?(?:\\w+::)*+(\\w[\\w-]*) ?\\(.*"),
            // The placeholders after a function are not in lower case.
            Pattern.compile("([a-z_-][\\w-]*) (?:[$@%\\\\].*|(?!.*(?<![\\w$@%])[a-z]).*)"));

    private RoutineNames() {}

    /** Returns the class or module that a title such as "class Tea::Pot" declares. */
    static Optional<String> type(String title) {
        Matcher type = TYPE.matcher(unnumbered(title));
        return type.matches() ? Optional.of(type.group(1)) : Optional.empty();
    }

    /** Returns the names under which a reader would look for it, the plainest first; none if it is ordinary text. */
    static List<String> of(String title) {
        if (title.length() > LONGEST_TITLE) {
            return List.of();
        }
        String text = unnumbered(title);
        Optional<String> type = type(text);
        if (type.isPresent()) {
            return List.of(type.get());
        }
        Matcher operator = OPERATOR.matcher(text);
        if (operator.matches()) {
            String name = operator.group(operator.group(2) == null ? 3 : 2);
            return List.of(name, operator.group(1) + " " + name);
        }
        Matcher members = MEMBERS.matcher(text);
        List<String> names = members.matches() ? members(members.group(1)) : List.of();
        if (!names.isEmpty()) {
            return names;
        }
        String call = ASSIGNMENT.matcher(text).replaceFirst("");
        for (Pattern pattern : CALLS) {
            Matcher matcher = pattern.matcher(call);
            if (matcher.matches()) {
                return List.of(matcher.group(1));
            }
        }
        return text.isEmpty() || text.contains(" ") ? List.of() : List.of(text);
    }

    private static List<String> members(String list) {
        List<String> names = new ArrayList<>();
        for (String name : list.replaceFirst("(?<=\\w)(?:\\(.*| \\(.*\\)$)", "").split(",? and |, ", -1)) {
            if (name.isEmpty() || name.contains(" ")) {
                return List.of();
            }
            // The attribute $.size is called as the method size.
            names.add(name.replaceFirst("^[$@%&]?[.!^](?=\\w)", ""));
        }
        return names;
    }

    private static String unnumbered(String title) {
        return NUMBER.matcher(title.replace('\u00a0', ' ').strip()).replaceFirst("");
    }
}
