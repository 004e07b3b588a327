package dev.podbind.internal.plan.project;

import dev.podbind.internal.read.source.PageName;
import dev.podbind.layout.ManualPage;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the tables in which a Perl build script says where files are installed, and so what their pages are called. */
final class InstalledPages {
    private static final Pattern TABLE = Pattern.compile(
            "(?<![\\w$])(MAN1PODS|MAN3PODS|PM|pm_files|pod_files)['\"]?\\s{0,60}=>\\s{0,60}(?:\\{([^}]{0,50000}))?");
    private static final Pattern PAIR =
            Pattern.compile("['\"]([^'\"$\\n]{1,300})['\"]\\s{0,60}(?:=>|,)\\s{0,60}['\"]([^'\"\\n]{1,300})['\"]");
    private static final Pattern MODULE =
            Pattern.compile("(\\$\\(INST_(?:ARCH)?LIB(DIR)?\\)|(?:blib/)?lib)/(.+)\\.(?:pm|pod)");

    private InstalledPages() {}

    /** {@code name} is MakeMaker's NAME, or empty. */
    static void add(String script, String name, Findings findings) {
        boolean ownLayout = false;
        for (Matcher table = TABLE.matcher(script); table.find(); ) {
            String key = table.group(1);
            ownLayout |= key.equals("PM");
            for (Matcher pair = PAIR.matcher(Objects.requireNonNullElse(table.group(2), "")); pair.find(); ) {
                String file = Findings.path(pair.group(1));
                String target = pair.group(2).replace("\\$", "$");
                ManualPage page = key.startsWith("MAN") ? page(target, key.charAt(3)) : module(target, name);
                if (PageName.isValid(page.name()) && (key.startsWith("MAN") || !findings.pages.containsKey(file))) {
                    findings.pages.put(file, page);
                }
            }
        }
        findings.put(Findings.Field.MAKEMAKER_NAME, ownLayout ? null : name);
    }

    /** Reads a target such as {@code $(INST_MAN3DIR)/Tea.$(MAN3EXT)} or {@code blib/man1/tea.8}. */
    private static ManualPage page(String target, char table) {
        String file = target.substring(target.lastIndexOf('/') + 1);
        int dot = file.lastIndexOf('.');
        String suffix = file.substring(dot + 1);
        String section = PageName.isSection(suffix) ? suffix : String.valueOf(table);
        return new ManualPage(dot < 0 ? file : file.substring(0, dot), section.equals("3") ? "3pm" : section);
    }

    /** The page has no name if the target is no module. */
    private static ManualPage module(String target, String name) {
        Matcher module = MODULE.matcher(target);
        String own = module.matches() ? (module.group(2) == null ? "" : namespace(name)) + module.group(3) : "";
        return new ManualPage(own.replace("/", "::"), "3pm");
    }

    /** Returns the {@code Digest::} of {@code Digest::Tea}. */
    static String namespace(String module) {
        return module.substring(0, module.lastIndexOf(':') + 1);
    }
}
