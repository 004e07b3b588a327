package dev.podbind.internal.plan;

import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.internal.read.source.WeaverComments;
import dev.podbind.layout.ManualPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Corrects the name and section that a path gives, by what the file says of itself and by the folder that it is in. */
final class StatedPage {
    private static final List<String> DOCUMENT_FOLDERS = List.of("doc", "docs");

    private StatedPage() {}

    /** In a source tree, which {@code built} says, the build file beside a document may name its page. */
    static ManualPage of(Path file, ManualPage fromPath, boolean built) {
        Path module = documentedModule(file);
        if (module != null) {
            return PageNames.fromPath(module, null);
        }
        String text = FileAccess.peek(file, FileAccess.GLANCE_BYTES);
        String podName = WeaverComments.podName(text);
        String name = podName.isEmpty() ? fromPath.name() : podName;
        if (!fromPath.section().equals("1")) {
            return new ManualPage(name, fromPath.section());
        }
        int dot = name.lastIndexOf('.');
        boolean document = Dialects.isTextSuffix(Dialects.suffix(file.toString()));
        if (document
                && dot > 0
                && PageName.isSection(name.substring(dot + 1))
                && !Character.isDigit(name.charAt(dot - 1))) {
            return new ManualPage(name.substring(0, dot), name.substring(dot + 1));
        }
        String section = statedSection(text);
        section = section.isEmpty() ? sectionOfFolder(Inputs.folderName(file.resolveSibling(""))) : section;
        section = section.isEmpty() && built ? builtSection(file, name) : section;
        section = section.isEmpty() && document && describesCLibrary(text) ? "3" : section;
        return new ManualPage(name, !section.isEmpty() ? section : podName.contains("::") ? "3pm" : "1");
    }

    private static String builtSection(Path file, String name) {
        Pattern page = Pattern.compile("(?<![\\w.-])" + Pattern.quote(name) + "\\.([1-9])(?![\\w.-])");
        for (String script : List.of("Makefile.am", "meson.build", "CMakeLists.txt")) {
            Matcher found = page.matcher(FileAccess.peek(file.resolveSibling(script), FileAccess.GLANCE_BYTES));
            if (found.find()) {
                return found.group(1);
            }
        }
        return "";
    }

    /** Whether the SYNOPSIS opens as that of a C function does. */
    private static boolean describesCLibrary(String text) {
        int heading = text.indexOf("=head1 SYNOPSIS");
        int start = heading + "=head1 SYNOPSIS".length();
        return heading >= 0
                && text.substring(start, Math.min(text.length(), start + 40))
                        .stripLeading()
                        .startsWith("#include <");
    }

    /** Returns the 3 of "man3", or "". */
    static String sectionOfFolder(String folder) {
        boolean numbered =
                (folder.startsWith("man") || folder.startsWith("pod")) && PageName.isSection(folder.substring(3));
        return numbered ? folder.substring(3) : "";
    }

    /** Reads {@code tool(8) - ...} in NAME, or a region such as {@code =for comment manual section: 8}. */
    private static String statedSection(String text) {
        int heading = text.indexOf("=head1 NAME");
        if (heading >= 0) {
            int start = heading + "=head1 NAME".length();
            String after =
                    text.substring(start, Math.min(text.length(), start + 200)).strip();
            int open = after.indexOf('(');
            int close = after.indexOf(')');
            if (open > 0
                    && close > open
                    && after.substring(0, open).chars().noneMatch(Character::isWhitespace)
                    && PageName.isSection(after.substring(open + 1, close))) {
                return after.substring(open + 1, close);
            }
        }
        for (int at = text.indexOf("=for "); at >= 0; at = text.indexOf("=for ", at + 1)) {
            int end = at == 0 || text.charAt(at - 1) == '\n' ? text.indexOf('\n', at) : -1;
            String line = end < 0
                    ? ""
                    : text.substring(at, end).toLowerCase(Locale.ROOT).replace('_', ' ');
            for (String words : List.of("manual section", "man section")) {
                String section = line.contains(words)
                        ? line.substring(line.indexOf(words) + words.length())
                                .replace(':', ' ')
                                .strip()
                        : "";
                if (PageName.isSection(section)) {
                    return section;
                }
            }
        }
        return "";
    }

    /** Returns {@code lib/Tea/Pot.rakumod} for {@code doc/Tea-Pot.rakudoc} or {@code doc/Tea/Pot.rakudoc}, if it is there. */
    static @Nullable Path documentedModule(Path file) {
        String suffix = Dialects.suffix(file.toString());
        if (!Dialects.isRakuSuffix(suffix) || !Dialects.isTextSuffix(suffix)) {
            return null;
        }
        Path whole = file.toAbsolutePath().normalize();
        for (Path folder = whole.getParent(); folder != null; folder = folder.getParent()) {
            if (DOCUMENT_FOLDERS.contains(Inputs.folderName(folder))) {
                String path = Dialects.stem(folder.relativize(whole).toString());
                for (String spelling : List.of(path, path.replace("-", "/").replace("::", "/"))) {
                    for (String ending : List.of(".rakumod", ".pm6")) {
                        Path module = folder.resolveSibling("lib")
                                .resolve("./" + spelling + ending)
                                .normalize();
                        if (Files.isRegularFile(module)) {
                            return module;
                        }
                    }
                }
            }
        }
        return null;
    }
}
