package dev.podbind.cli.pod2man;

import dev.podbind.internal.stages.assemble.Version;
import dev.podbind.man.Header;
import java.io.File;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The name, section, date and titles that pod2man gives a page. */
final class Headers {
    private static final List<String> PERL_SUFFIXES = List.of(".pod", ".pm", ".pl");
    private static final List<String> RAKU_MODULE_SUFFIXES = List.of(".rakumod", ".pm6");
    private static final List<String> RAKU_SUFFIXES = List.of(".rakudoc", ".pod6", ".raku", ".p6");

    /** What Perl calls the systems on which a folder of compiled modules is named after it. */
    private static final List<String> SYSTEMS =
            List.of("linux", "darwin", "freebsd", "netbsd", "openbsd", "solaris", "aix", "cygwin", "MSWin32");

    /** More digits than this would be a year beyond all calendars. */
    private static final int MOST_EPOCH_DIGITS = 12;

    private Headers() {}

    /**
     * Returns the header for one input.
     *
     * @param path as the user wrote it; empty for standard input
     * @param modified the input's time
     */
    static Header of(String path, Instant modified, Arguments arguments, Map<String, String> environment) {
        String section = arguments.value(Flag.SECTION, "");
        if (section.isEmpty() || section.equals("0")) {
            boolean module = suffixLength(path, List.of(".pm")) + suffixLength(path, RAKU_MODULE_SUFFIXES) > 0;
            section = module && !arguments.has(Flag.NAME) ? "3" : "1";
        }
        String manual = arguments.has(Flag.OFFICIAL)
                ? "Perl Programmers Reference Guide"
                : "User Contributed Perl Documentation";
        return new Header(
                arguments.value(Flag.NAME, name(path, section).replace("\\", "\\e")),
                section,
                arguments.value(Flag.DATE, date(modified, environment)),
                arguments.value(Flag.RELEASE, "podbind " + Version.NUMBER),
                arguments.value(Flag.CENTER, manual),
                true);
    }

    private static String date(Instant modified, Map<String, String> environment) {
        String epoch = environment.getOrDefault("SOURCE_DATE_EPOCH", "");
        boolean valid = epoch.length() <= MOST_EPOCH_DIGITS && consistsOf(epoch, "0123456789");
        Instant time = valid ? Instant.ofEpochSecond(Long.parseLong(epoch)) : modified;
        return environment.getOrDefault("POD_MAN_DATE", Header.dateOf(time));
    }

    private static String name(String path, String section) {
        if (path.isEmpty()) {
            return "STDIN";
        }
        List<String> parts = new ArrayList<>(
                List.of(withoutSuffix(path).replace(File.separatorChar, '/').split("/", -1)));
        String file = parts.remove(parts.size() - 1);
        if (!section.startsWith("3")) {
            return file.toUpperCase(Locale.ROOT);
        }
        List<String> module = new ArrayList<>(belowLibrary(parts));
        module.removeAll(List.of("", "."));
        module.add(file);
        return String.join("::", module);
    }

    /** Returns the path without the suffix of a Perl or Raku file. */
    static String withoutSuffix(String path) {
        int suffix = suffixLength(path, PERL_SUFFIXES)
                + suffixLength(path, RAKU_MODULE_SUFFIXES)
                + suffixLength(path, RAKU_SUFFIXES);
        return path.substring(0, path.length() - suffix);
    }

    /** Drops the folders that lead to a library of modules, leaving those that are part of a module's name. */
    private static List<String> belowLibrary(List<String> path) {
        Deque<String> folders = new ArrayDeque<>(path);
        for (int i = 0; i < path.size(); i++) {
            if (path.get(i).contains("perl")) {
                folders = new ArrayDeque<>(path.subList(i + 1, path.size()));
                drop(folders, first(folders).equals("lib"));
                drop(
                        folders,
                        List.of("site", "vendor", "site_perl", "vendor_perl").contains(first(folders)));
                drop(folders, consistsOf(first(folders), "0123456789."));
                drop(folders, namesSystem(first(folders)));
                break;
            }
        }
        drop(folders, first(folders).equals("."));
        drop(folders, first(folders).equals("lib"));
        List<String> rest = new ArrayList<>(folders);
        boolean built = rest.size() >= 2 && rest.subList(0, 2).equals(List.of("blib", "lib"));
        return rest.subList(built ? 2 : 0, rest.size());
    }

    private static boolean namesSystem(String folder) {
        for (String system : SYSTEMS) {
            if (folder.equals(system) || folder.startsWith(system + "-") || folder.endsWith("-" + system)) {
                return true;
            }
        }
        return false;
    }

    private static String first(Deque<String> folders) {
        return folders.isEmpty() ? "" : folders.getFirst();
    }

    private static void drop(Deque<String> folders, boolean wanted) {
        if (wanted) {
            folders.removeFirst();
        }
    }

    private static int suffixLength(String path, List<String> suffixes) {
        for (String suffix : suffixes) {
            if (path.regionMatches(true, path.length() - suffix.length(), suffix, 0, suffix.length())) {
                return suffix.length();
            }
        }
        return 0;
    }

    private static boolean consistsOf(String text, String characters) {
        return !text.isEmpty() && new Cursor(text).skip(characters).atEnd();
    }
}
