package dev.podbind.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is to be published.
 *
 * @param inputs in reading order, each once
 * @param name what a book's files are named after if it is given no title; null if the inputs are a single document
 * @param stem what the files are named whatever the title, or null
 * @param title the title for want of another; null likewise
 * @param summary what the project says that it is, or empty
 * @param excerpt whether it is one document out of a book, whose title is not the document's
 */
public record Plan(
        List<Input> inputs,
        @Nullable String name,
        @Nullable String stem,
        @Nullable String title,
        String summary,
        boolean excerpt) {
    public Plan {
        inputs = List.copyOf(inputs);
    }

    public Plan(
            List<Input> inputs, @Nullable String name, @Nullable String stem, @Nullable String title, String summary) {
        this(inputs, name, stem, title, summary, false);
    }

    /** Whether every input was read and has no documentation. */
    public boolean isEmpty() {
        return inputs.stream()
                .allMatch(input -> input.parsed().failure() == null
                        && input.parsed().document().isEmpty());
    }

    /** Returns the plan for one of the inputs as a single document. */
    public Plan only(Input input) {
        return new Plan(List.of(input.with(input.parsed(), "")), null, null, null, summary, true);
    }

    public boolean isBook() {
        return name != null;
    }
}
