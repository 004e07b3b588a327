package dev.podbind.internal.plan.find;

import dev.podbind.internal.files.FileAccess;
import java.nio.file.Path;
import java.util.List;

/** Tells whether a file without a document's suffix plainly holds documentation. */
public final class ScriptFiles {

    private static final List<String> SCRIPT_SUFFIXES =
            List.of(".sh", ".bash", ".ksh", ".zsh", ".cgi", ".fcgi", ".psgi", ".plx");
    private static final List<String> TEMPLATE_SUFFIXES = List.of(".podin", ".pod.in");

    /** Tests, leftovers of editors and patches, and the templates of other projects. */
    private static final List<String> NEVER =
            List.of(".t", ".rakutest", ".t6", "~", ".bak", ".orig", ".rej", ".old", ".tt", ".tmpl", ".sample", "#");

    private ScriptFiles() {}

    /** Whether the file starts as a script does, or is a manual's template. */
    static boolean isCandidate(Path file, FileAccess files) {
        String name = String.valueOf(file.getFileName());
        if (endsWithAny(name, NEVER)
                || (name.endsWith(".in") && files.exists(file.resolveSibling(name.substring(0, name.length() - 3))))) {
            return false;
        } else if (isTemplate(file)) {
            return !files.exists(file.resolveSibling(commandName(name) + ".pod"));
        }
        return endsWithAny(name, SCRIPT_SUFFIXES) || files.startsWith(file, "#!");
    }

    /** Whether the suffix is that of a script, a test or a leftover. */
    static boolean isNoModule(String name) {
        return endsWithAny(name, NEVER) || endsWithAny(name, SCRIPT_SUFFIXES);
    }

    static boolean isTemplate(Path file) {
        return endsWithAny(file.toString(), TEMPLATE_SUFFIXES);
    }

    /** Whether the line is one that hardly anything but documentation has. */
    static boolean isPlainMarkup(String line) {
        return line.startsWith("=head1 ")
                || line.equals("=pod")
                || line.startsWith("=begin pod")
                || line.startsWith("=begin rakudoc")
                || line.startsWith("# =head1 NAME")
                || line.startsWith("#=head1 NAME")
                || line.stripLeading().startsWith("# ABSTRACT:");
    }

    /** Whether a template's line stands for text that the project's own build puts there. */
    static boolean isUnexpanded(String line) {
        return line.startsWith("#include ") || line.startsWith("{-") || line.startsWith("[%");
    }

    /** Returns the file's name without the suffix that the project's build takes off. */
    public static String commandName(String fileName) {
        for (String suffix : List.of(".podin", ".pod.in", ".in")) {
            if (fileName.endsWith(suffix) && fileName.length() > suffix.length()) {
                return fileName.substring(0, fileName.length() - suffix.length());
            }
        }
        return fileName;
    }

    private static boolean endsWithAny(String name, List<String> endings) {
        return endings.stream().anyMatch(name::endsWith);
    }
}
