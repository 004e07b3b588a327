package dev.podbind.internal.plan.project;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks literal values out of build scripts. What a script would have to compute is left unknown. */
final class BuildScript {
    private static final String QUOTED = "'([^'\\n]{0,300})'|\"([^\"\\n]{0,300})\"|\\bqq?\\{([^}\\n]{0,300})\\}";
    private static final Pattern TEXT =
            Pattern.compile(QUOTED + "|\\bqw\\s?[(\\[{/]((?<=/)[^/]{0,2000}|[^)\\]}]{0,2000})");
    private static final String NUMBER = "(v?\\d[\\w.-]{0,30})";

    private BuildScript() {}

    /** Reads the arguments of ExtUtils::MakeMaker and Module::Build, and the commands of Module::Install. */
    static void addPerl(String written, Findings findings) {
        String script = written.replaceAll("(?m)^[ \\t]*+#.*", "");
        values(script, "DISTNAME|dist_name").forEach(name -> findings.put(Findings.Field.NAME, name));
        for (String module : values(script, "NAME|module_name|^name")) {
            findings.put(Findings.Field.MAIN_MODULE, module.replace("-", "::"));
            findings.put(Findings.Field.NAME, module.replace("::", "-"));
        }
        values(script, "VERSION|dist_version").forEach(version -> findings.put(Findings.Field.VERSION, version));
        values(script, "VERSION_FROM|dist_version_from|^all_from")
                .forEach(file -> findings.put(Findings.Field.MAIN_FILE, Findings.path(file)));
        values(script, "ABSTRACT|dist_abstract|^abstract")
                .forEach(summary -> findings.put(Findings.Field.SUMMARY, summary));
        values(script, "LICENSE|license").stream()
                .filter(licence -> !licence.contains("://"))
                .forEach(licence -> findings.put(Findings.Field.LICENCE, licence));
        findings.putAuthors(values(script, "AUTHOR|dist_author|^author"));
        for (String path : texts(script, "EXE_FILES|script_files|^install_script")) {
            // "tool$suffix" and "bin/*" still say where to look.
            findings.scripts.add(Findings.path(path.replaceFirst("/?[$*].*", "")));
        }
        InstalledPages.add(script, values(script, "NAME").stream().findFirst().orElse(""), findings);
    }

    /** Reads the name and version that Autoconf, CMake or Meson is given. */
    static void addOther(String script, Findings findings) {
        String name = "((?<=[\\['\"])[\\w +.-]{1,60}|[\\w+.-]{1,60})";
        Matcher call = Pattern.compile(
                        "(?im)^(?:AC_INIT|project)\\s?\\(\\s{0,20}[\\['\"]?" + name + "[\\]'\"]?([^)]{0,400})")
                .matcher(script);
        if (call.find()) {
            findings.put(Findings.Field.NAME, call.group(1));
            Matcher version = Pattern.compile("(?i)(?:^[,\\s]{0,20}\\[?|\\bversion[\\s:'\"]{1,20})" + NUMBER)
                    .matcher(call.group(2));
            findings.put(Findings.Field.VERSION, version.find() ? version.group(1) : null);
        }
    }

    /** Returns the version that a Perl or Raku module declares, or null. */
    static @Nullable String version(String module) {
        Matcher found = Pattern.compile(
                        "(?m)^[^#\\n]{0,80}?(?:\\$[\\w:]{0,80}VERSION\\s{0,20}=\\s{0,20}(?:version->\\w{1,9}\\(|qv\\()?['\"]?|^package\\s[\\w:]{1,200}\\s{1,9}|^unit\\s.{1,200}:ver<)"
                                + NUMBER)
                .matcher(module);
        return found.find() ? found.group(1) : null;
    }

    /** Returns the values of the keys that hold no variable. */
    private static List<String> values(String script, String keys) {
        return texts(script, keys).stream().filter(text -> !text.contains("$")).toList();
    }

    private static List<String> texts(String script, String keys) {
        Matcher argument = Pattern.compile("(?m)(?<![\\w$])(?:" + keys
                        + ")['\"]?(?:\\s{0,60}=>\\s{0,60}|[ \\t(]{1,60})(?<value>\\[[^\\]]{0,2000}\\]|" + QUOTED
                        + ")(?!\\s{0,9}\\.)")
                .matcher(script);
        List<String> texts = new ArrayList<>();
        for (Matcher text = TEXT.matcher(argument.find() ? argument.group("value") : ""); text.find(); ) {
            for (int group = 1; group < text.groupCount(); group++) {
                if (text.group(group) != null) {
                    texts.add(text.group(group).replace("\\@", "@"));
                }
            }
            String words = text.group(text.groupCount());
            texts.addAll(
                    words == null || words.isBlank()
                            ? List.of()
                            : List.of(words.strip().split("\\s+", -1)));
        }
        return texts;
    }
}
