package dev.podbind.internal.read.pod;

import dev.podbind.Position;
import dev.podbind.internal.Lines;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the public subroutines of a Perl module, by the conventions of Pod::Coverage. No code is run. */
final class PerlRoutines {
    private static final Pattern PACKAGE = Pattern.compile("\\s*+(?:package|class)\\s++([\\w:]++)");
    private static final Pattern ROUTINE =
            Pattern.compile("\\s*+(?:async\\s++)?(?:sub|method|fun)\\s++(\\w++)\\s*+(?:[({]|:(?!:)|$)");
    private static final Pattern HERE_DOCUMENT = Pattern.compile("<<~?[\"']?([A-Za-z_]\\w*+)");
    private static final Pattern EXCUSED =
            Pattern.compile("(?m)^=(?:for|begin) Pod::Coverage\\s++((?:[^=\\n].*+\\n?){1,100}+)");
    private static final Pattern SAFE_PATTERN =
            Pattern.compile("[\\w|()?:\\\\\\[\\]^$-]*+(?:\\.?[*+][\\w|()?:\\\\\\[\\]^$-]*+)?");

    private PerlRoutines() {}

    static List<Reader.Routine> of(Source source) {
        List<Pattern> excused = excused(source.text());
        List<Reader.Routine> routines = new ArrayList<>();
        String owner = "";
        String terminator = null;
        boolean inPod = false;
        int number = 0;
        for (String line : source.text().split("\n", -1)) {
            number++;
            if (terminator != null) {
                terminator = line.strip().equals(terminator) ? null : terminator;
            } else if (inPod || Lines.isCommand(line)) {
                inPod = !line.startsWith("=cut");
            } else if (line.equals("__END__") || line.equals("__DATA__")) {
                break;
            } else if (!line.stripLeading().startsWith("#")) {
                Matcher opened = PACKAGE.matcher(line);
                owner = opened.lookingAt() ? opened.group(1) : owner;
                Matcher routine = ROUTINE.matcher(line);
                if (routine.lookingAt() && isPublic(owner, routine.group(1), excused)) {
                    Position position =
                            new Position(source.name(), number, routine.start(1) + 1, number, routine.end(1) + 1);
                    routines.add(new Reader.Routine(owner, routine.group(1), position));
                }
                Matcher here = HERE_DOCUMENT.matcher(line);
                terminator = here.find() ? here.group(1) : null;
            }
        }
        return routines;
    }

    /** Perl itself calls those in capitals, such as DESTROY, and the two that import. */
    private static boolean isPublic(String owner, String name, List<Pattern> excused) {
        return !name.startsWith("_")
                && !owner.contains("::_")
                && !name.equals(name.toUpperCase(Locale.ROOT))
                && !List.of("import", "unimport").contains(name)
                && excused.stream().noneMatch(pattern -> pattern.matcher(name).matches());
    }

    /** Reads {@code =for Pod::Coverage name pattern}. A pattern may repeat one thing only, so that none can take long. */
    private static List<Pattern> excused(String text) {
        List<Pattern> patterns = new ArrayList<>();
        for (Matcher region = EXCUSED.matcher(text); region.find(); ) {
            for (String word : region.group(1).replace("*EVERYTHING*", ".*").split("\\s++", -1)) {
                try {
                    boolean safe = word.length() <= 200
                            && SAFE_PATTERN.matcher(word).matches()
                            && !word.matches(".*\\)[*+].*");
                    patterns.add(Pattern.compile(safe ? word : Pattern.quote(word)));
                } catch (PatternSyntaxException noPattern) {
                    patterns.add(Pattern.compile(Pattern.quote(word)));
                }
            }
        }
        return patterns;
    }
}
