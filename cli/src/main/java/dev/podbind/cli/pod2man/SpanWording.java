package dev.podbind.cli.pod2man;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Style;
import dev.podbind.man.Conventions;
import java.util.ArrayList;
import java.util.List;

/** Gives a paragraph the words of pod2man: quotes around code, URLs in angle brackets, and other links as text. */
final class SpanWording {
    /** Where text stands. */
    enum Place {
        PROSE,
        CODE,
        /** The NAME section, in which nothing is guessed. */
        NAME
    }

    private final Choices choices;
    private final Guesswork guesswork;
    private final boolean guessesQuoting;
    private final Position file;

    SpanWording(Choices choices, Position file) {
        this.choices = choices;
        this.file = file;
        guesswork = new Guesswork(choices);
        guessesQuoting = choices.guesses("quoting");
    }

    List<Span> of(List<Span> spans, Place place) {
        List<Span> worded = new ArrayList<>(spans.size());
        for (int i = 0; i < spans.size(); i++) {
            add(spans.get(i), place, worded);
        }
        return worded;
    }

    private void add(Span span, Place place, List<Span> worded) {
        if (span instanceof Span.Text text && place == Place.PROSE) {
            guesswork.mark(text, worded);
        } else if (span instanceof Span.Styled styled) {
            worded.add(new Span.Styled(
                    styled.style(),
                    styled.style() == Style.CODE ? code(styled.content(), place) : of(styled.content(), place)));
        } else if (span instanceof Span.Spaced spaced) {
            worded.add(new Span.Spaced(spaced.exact(), of(spaced.content(), place)));
        } else if (span instanceof Span.Note note) {
            worded.add(new Span.Note(of(note.content(), Place.PROSE)));
        } else if (span instanceof Span.Link link) {
            addLink(link, place, worded);
        } else if (!(span instanceof Span.IndexEntry)) {
            worded.add(span);
        }
    }

    private void addLink(Span.Link link, Place place, List<Span> worded) {
        String url = link.destination() instanceof Destination.Url target ? target.url() : "";
        boolean textIsUrl = !url.isEmpty() && Span.plain(link.content()).equals(url);
        if (!textIsUrl) {
            worded.addAll(of(link.content(), place));
        }
        if (textIsUrl || (!url.isEmpty() && choices.urls())) {
            worded.add(new Span.Text((textIsUrl ? "<" : " <") + url + ">", link.position()));
        }
    }

    private List<Span> code(List<Span> content, Place place) {
        List<Span> inner = of(content, Place.CODE);
        String code = shape(inner);
        if (place != Place.NAME && (Quoting.isQuoted(code) || (guessesQuoting && Quoting.isPlainlyPerl(code)))) {
            return inner;
        }
        List<Span> quoted = new ArrayList<>(inner.size() + 2);
        addQuote(choices.leftQuote(), quoted);
        quoted.addAll(inner);
        addQuote(choices.rightQuote(), quoted);
        return quoted;
    }

    private static String shape(List<Span> code) {
        StringBuilder shape = new StringBuilder();
        for (Span span : code) {
            if (span instanceof Span.Text text) {
                shape.append(text.text());
            } else if (span instanceof Span.Spaced spaced) {
                shape.append(shape(spaced.content()).replace(' ', Quoting.MARKUP));
            } else {
                shape.append(Quoting.MARKUP).append(Quoting.MARKUP);
            }
        }
        return shape.toString().strip();
    }

    private void addQuote(String quote, List<Span> spans) {
        if (!quote.isEmpty()) {
            spans.add(new Span.Styled(Conventions.TERMINAL_QUOTE, List.of(new Span.Text(quote, file))));
        }
    }
}
