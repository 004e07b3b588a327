package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.text.language.Languages;
import dev.podbind.internal.text.language.Wording;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The chapters of one output, with all that one of them must know of the others.
 *
 * @param language a BCP 47 tag
 * @param ids every id that has been given
 * @param reached the ids that links lead to
 */
public record ResolvedBook(
        OutputSettings output,
        List<ResolvedChapter> chapters,
        String language,
        Set<String> ids,
        Set<String> reached,
        GeneratedParts generated) {
    public ResolvedBook {
        chapters = List.copyOf(chapters);
        ids = Collections.unmodifiableSet(ids);
        reached = Collections.unmodifiableSet(reached);
    }

    /** In a book, a chapter keeps the language that it states. */
    public String languageOf(ResolvedChapter chapter) {
        return output.book() ? Languages.tag(chapter.source().document().language(), language) : language;
    }

    public Wording wording() {
        return Wording.of(language, output.settings().words().byKey());
    }

    /** The user's own words are in the book's language, so a chapter in another does not take them. */
    public Wording wordingOf(ResolvedChapter chapter) {
        String own = languageOf(chapter);
        return Languages.is(own, Locale.forLanguageTag(language).getLanguage()) ? wording() : Wording.of(own);
    }

    /** Returns the id of a chapter that podbind adds. */
    public String idOfOwn(String name) {
        return new Ids(ids).fresh("", name);
    }

    /** Returns a source of ids for a part that podbind adds. */
    public UnaryOperator<String> idsForOwn(String name) {
        Ids further = new Ids(ids);
        return text -> further.fresh(name, text);
    }

    /** Returns a source of further ids for one chapter. They start with the chapter's, so no two chapters give the same. */
    public UnaryOperator<String> idsFor(ResolvedChapter chapter) {
        Ids further = new Ids(ids);
        String prefix = output.book() ? chapter.id() : "";
        return text -> further.fresh(prefix, text);
    }
}
