package dev.podbind.internal.plan.find;

import dev.podbind.internal.read.Readers;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files in a library from which the project's build makes modules, such as {@code Ops.pd} or {@code Types.pm.PL}. */
public final class ModuleSources {
    private static final Pattern GENERATOR = Pattern.compile("(\\w+)[._](?:pm|pod)\\.\\w+");
    private static final Pattern OTHER_SUFFIX = Pattern.compile("(\\w+)\\.\\w+");

    private ModuleSources() {}

    /** Returns the path of the module that is made from the file, or the file itself if it is no such source. */
    public static Path moduleOf(Path file) {
        String name = String.valueOf(file.getFileName());
        Matcher source = GENERATOR.matcher(name);
        boolean matches = source.matches()
                || (!Readers.isSource(name)
                        && !name.endsWith(".txt")
                        && source.usePattern(OTHER_SUFFIX).matches());
        return matches && !ScriptFiles.isNoModule(name) && isInLibrary(file)
                ? file.resolveSibling(source.group(1) + ".pm")
                : file;
    }

    static boolean isSource(Path file) {
        return !moduleOf(file).equals(file);
    }

    /** Packages start with a capital, which tells a library from any other folder named lib. */
    private static boolean isInLibrary(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        for (int i = whole.getNameCount() - 2; i >= 0; i--) {
            if (whole.getName(i).toString().equals("lib")) {
                return Character.isUpperCase(whole.getName(i + 1).toString().charAt(0));
            } else if (!Character.isUpperCase(whole.getName(i).toString().charAt(0))) {
                return false;
            }
        }
        return false;
    }
}
