package dev.podbind.internal.passes;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.source.Dialects;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Target;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds where each link leads, and warns of those that should lead somewhere and do not. */
final class Links {
    /** How the Raku site starts the name of an index entry's place. */
    private static final String INDEX_FRAGMENT = "index-entry-";

    private final Shelf shelf;
    private final Edition edition;
    private final boolean manual;
    private final Consumer<Diagnostic> diagnostics;
    private final IdentityHashMap<Span.Link, Target> targets = new IdentityHashMap<>();
    private final Set<String> reached = new HashSet<>();

    Links(List<Anchors> chapters, Edition edition, Medium medium, Consumer<Diagnostic> diagnostics) {
        this.shelf = new Shelf(chapters);
        this.edition = edition;
        this.manual = medium.has(Medium.Trait.MANUAL_PAGES);
        this.diagnostics = diagnostics;
        for (Anchors chapter : chapters) {
            new Walker(medium) {
                @Override
                void span(Span span) {
                    if (span instanceof Span.Link link) {
                        record(link, resolve(link, chapter));
                    }
                }
            }.walk(chapter.chapter());
        }
    }

    /** Returns null for a link that is shown as its text alone. */
    @Nullable
    Target of(Span.Link link) {
        return targets.get(link);
    }

    boolean reaches(String id) {
        return reached.contains(id);
    }

    private void record(Span.Link link, @Nullable Target target) {
        targets.put(link, target);
        if (target instanceof Target.Internal internal) {
            reached.add(internal.id());
        }
    }

    private @Nullable Target resolve(Span.Link link, Anchors here) {
        Destination destination = link.destination();
        if (destination instanceof Destination.Url url) {
            return url(url.url(), link);
        } else if (destination instanceof Destination.Section section) {
            return place(here.names(), section.name(), "this document has no heading or item", link);
        } else if (destination instanceof Destination.Definition definition) {
            return place(here.definitions(), definition.term(), "this document does not define", link);
        } else if (destination instanceof Destination.Page page) {
            Anchors chapter = shelf.page(page.name());
            return chapter != null ? inChapter(chapter, page.section(), link) : outsidePage(page, link, here);
        } else if (destination instanceof Destination.Location location) {
            Anchors chapter = shelf.location(location.path(), link.position());
            String routine = chapter == null ? shelf.routine(location.path()) : null;
            if (routine != null && edition.book()) {
                return new Target.Internal(routine);
            }
            return chapter != null
                    ? inChapter(chapter, location.section(), link)
                    : onSite(location.path(), location.section(), link);
        }
        Destination.Manual page = (Destination.Manual) destination;
        if (manual) {
            return page.number().isEmpty() ? null : manualPage(page.name(), page.number(), link);
        }
        Anchors chapter = shelf.page(page.name());
        boolean same = chapter != null
                && chapter != here
                && chapter.chapter().draft().page().section().startsWith(page.number());
        return chapter != null && same ? new Target.Internal(chapter.chapterId()) : null;
    }

    private Target inChapter(Anchors chapter, String section, Span.Link link) {
        String missing = chapter.chapter().draft().page().name() + " has no heading or item";
        Target place = section.isEmpty() ? null : place(chapter.names(), section, missing, link);
        return place != null ? place : new Target.Internal(chapter.chapterId());
    }

    private @Nullable Target place(Names names, String name, String missing, Span.Link link) {
        String id = names.find(Span.oneLine(name));
        if (id == null && name.startsWith(INDEX_FRAGMENT)) {
            id = names.find(name.substring(INDEX_FRAGMENT.length()));
        }
        if (id == null) {
            diagnostics.accept(
                    Diagnostic.warning(link.position(), "broken-link", missing + " \"" + Span.oneLine(name) + "\""));
            return null;
        }
        return new Target.Internal(id);
    }

    private @Nullable Target outsidePage(Destination.Page page, Span.Link link, Anchors here) {
        if (!manual) {
            return onSite(page.name(), page.section(), link);
        }
        String section = edition.neighbours().get(page.name());
        if (section == null && page.name().contains("::")) {
            Draft draft = here.chapter().draft();
            boolean raku =
                    draft.page().section().equals("3raku") || Dialects.isRakuSuffix(Dialects.suffix(draft.source()));
            section = raku ? "3raku" : "3pm";
        } else if (section == null && page.name().startsWith("perl")) {
            section = "1";
        }
        return section == null ? null : manualPage(page.name(), section, link);
    }

    private static Target manualPage(String name, String section, Span.Link link) {
        return new Target.Page(
                new ManualPage(name, section),
                Span.plain(link.content()).stripTrailing().endsWith(name));
    }

    private @Nullable Target onSite(String path, String section, Span.Link link) {
        String base = edition.settings().text(BookOptions.BASE_URL);
        if (base.isEmpty()) {
            return null;
        }
        String page = path.endsWith(".*") ? path.substring(0, path.length() - 2) : path;
        String joined = (base.endsWith("/") ? base : base + "/") + (page.startsWith("/") ? page.substring(1) : page);
        return url(section.isEmpty() ? joined : joined + "#" + section, link);
    }

    private @Nullable Target url(String url, Span.Link link) {
        String encoded = Urls.isFollowed(url) ? Urls.encode(url) : null;
        if (encoded != null) {
            String text = Span.oneLine(Span.plain(link.content()));
            return new Target.Url(encoded, url.equals(text) || url.equals("mailto:" + text));
        } else if (Urls.isFollowed(url) || Urls.isDangerous(url)) {
            String why = Urls.isDangerous(url) ? " could run code" : " is not a valid URL";
            diagnostics.accept(Diagnostic.warning(link.position(), "bad-url", url + why + ", so it is not linked"));
        }
        return null;
    }
}
