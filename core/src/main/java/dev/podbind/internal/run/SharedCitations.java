package dev.podbind.internal.run;

import dev.podbind.internal.content.citations.Citations;
import dev.podbind.internal.stages.resolve.ChapterSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the inputs of a book share their citation data when each of them makes an output of its own. */
final class SharedCitations {
    private final List<ChapterSource> book;

    private final Report report;
    private @Nullable Map<String, ChapterSource> settled;

    SharedCitations(List<ChapterSource> book, Report report) {
        this.book = book;

        this.report = report;
    }

    /** Returns the input with its markers and its own list of references, or null if it holds only data. */
    @Nullable
    ChapterSource settle(ChapterSource source) {
        return Citations.areIn(source.document()) ? all().get(source.file()) : source;
    }

    private synchronized Map<String, ChapterSource> all() {
        if (settled == null) {
            Map<String, ChapterSource> byFile = new HashMap<>();
            Citations.settle(book, false, report).forEach(each -> byFile.put(each.file(), each));
            settled = byFile;
        }
        return settled;
    }
}
