package dev.podbind.internal.read.rakudoc;

import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.Declaration;
import dev.podbind.internal.read.rakudoc.code.RakuFiles;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a file's summary from the comment on the declaration that the file is about. */
final class MainDeclaration {

    private static final List<String> ABBREVIATIONS = List.of("e.g", "i.e", "etc", "vs", "cf");

    private MainDeclaration() {}

    /** Returns the comment's first sentence, still with its markup, or "". */
    static String summary(SourceFile file) {
        String path = "/" + RakuFiles.stem(file.name()).replace(File.separatorChar, '/');
        List<Declaration> documented = Stream.concat(file.declarations().stream(), file.usages().stream())
                .filter(each -> !each.documentation().isEmpty())
                .toList();
        List<Declaration> mains =
                documented.stream().filter(each -> each.name().equals("MAIN")).toList();
        for (Declaration each : documented) {
            String last = each.name().substring(each.name().lastIndexOf(':') + 1);
            boolean named = each.isPackage() && !each.name().startsWith("X::") && path.endsWith("/" + last);
            if (named || each.signature().startsWith("unit ")) {
                return firstSentence(each.documentation());
            }
        }
        return mains.size() == 1 ? firstSentence(mains.get(0).documentation()) : "";
    }

    private static String firstSentence(List<Line> lines) {
        String text = Span.oneLine(lines.stream()
                        .dropWhile(Line::isBlank)
                        .takeWhile(line ->
                                !line.isBlank() && !line.text().stripLeading().startsWith("="))
                        .map(Line::text)
                        .collect(Collectors.joining(" ")))
                + " ";
        int open = 0;
        for (int at = 1; at < text.length() - 1; at++) {
            char c = text.charAt(at);
            open += c == '<' && Character.isUpperCase(text.charAt(at - 1)) ? 1 : c == '>' && open > 0 ? -1 : 0;
            String before = c == '.' && open == 0 && text.charAt(at + 1) == ' ' ? text.substring(0, at) : "";
            if (!before.isEmpty() && ABBREVIATIONS.stream().noneMatch(before::endsWith)) {
                return before;
            }
        }
        return text.strip();
    }
}
