package dev.podbind.internal.content.citations;

import dev.podbind.Diagnostic;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.stages.resolve.ChapterSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The entrance of this stage. It names none of the engine's classes, so a book without citations loads none. */
public final class Citations {
    private Citations() {}

    public static boolean areIn(Document document) {
        return settings(document) != null;
    }

    static Element.@Nullable Bibliography settings(Document document) {
        for (Element element : document.body()) {
            if (element instanceof Element.Bibliography settings) {
                return settings;
            }
        }
        return null;
    }

    /**
     * Returns the chapters with markers and lists of references in their text. All of them share their data, and a file
     * that holds nothing else is left out.
     *
     * @param bound whether they make one output, so that one chapter's list can serve the others
     */
    public static List<ChapterSource> settle(
            List<ChapterSource> sources, boolean bound, Consumer<Diagnostic> diagnostics) {
        boolean any = false;
        for (ChapterSource source : sources) {
            any |= areIn(source.document());
        }
        if (!any) {
            return sources;
        }
        Map<String, Document> settled = new BookCitations(sources, diagnostics).settle(bound);
        List<ChapterSource> chapters = new ArrayList<>();
        String part = "";
        for (ChapterSource source : sources) {
            Document document = settled.getOrDefault(source.file(), source.document());
            part = source.part().isEmpty() ? part : source.part();
            if (!document.isEmpty() || (chapters.isEmpty() && source.equals(sources.get(sources.size() - 1)))) {
                chapters.add(new ChapterSource(
                        document, source.file(), source.page(), source.resources(), part, source.matter()));
                part = "";
            }
        }
        return chapters;
    }
}
