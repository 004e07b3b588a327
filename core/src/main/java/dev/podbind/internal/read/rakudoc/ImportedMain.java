package dev.podbind.internal.read.rakudoc;

import dev.podbind.Position;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import dev.podbind.internal.read.rakudoc.code.RakuFiles;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code MAIN} of a script that has none of its own, in a module of the same project that it uses. */
public final class ImportedMain {
    private static final Pattern USE = Pattern.compile(
            "\\s*+(?:use\\s++v6[\\w.]*+;\\s*+)?use\\s++(\\p{Lu}[\\w:-]{0,200}?)(?:[\\s;]|:[a-z]+[<(]|$)");
    private static final Pattern MAIN = Pattern.compile("\\b(?:sub|multi|proto)\\s++MAIN\\b");

    private ImportedMain() {}

    /** Returns where the module that a line uses may be, from the script's folder. */
    public static List<String> paths(String line) {
        Matcher use = USE.matcher(line);
        List<String> paths = new ArrayList<>();
        for (String folder : use.lookingAt() ? List.of("../lib/", "../src/") : List.<String>of()) {
            String stem = folder + use.group(1).replace("::", "/").replace(":", "");
            paths.addAll(List.of(stem + ".rakumod", stem + ".pm6"));
        }
        return paths;
    }

    public static boolean declares(String code) {
        return MAIN.matcher(code).find();
    }

    /** Returns the script with the candidates that it imports, if any. */
    static SourceFile added(SourceFile script, Source source, Reader.Context context) {
        boolean isScript = !RakuFiles.isDocument(source.suffix())
                && !Set.of("rakumod", "pm6", "pm").contains(source.suffix());
        if (!isScript || declares(source.text())) {
            return script;
        }
        for (String path : source.text()
                .lines()
                .flatMap(line -> paths(line).stream())
                .distinct()
                .toList()) {
            try {
                Source module = context.resources().text(path, Position.of(source.name()));
                List<Declaration> usages = SourceFile.usagesIn(module);
                if (!usages.isEmpty()) {
                    return new SourceFile(
                            script.name(),
                            script.nodes(),
                            script.declarations(),
                            usages,
                            script.packages(),
                            script.undocumented());
                }
            } catch (Resources.Unavailable elsewhere) {
                // Most of the modules that a script uses belong to other projects.
            }
        }
        return script;
    }
}
