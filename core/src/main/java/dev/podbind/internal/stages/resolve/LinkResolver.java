package dev.podbind.internal.stages.resolve;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.LinkPolicy;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.text.Urls;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Target;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds where each link leads, and warns of those that should lead somewhere and do not. */
final class LinkResolver extends TreeRewriter {
    /** How the Raku site starts the name of an index entry's place. */
    private static final String INDEX_FRAGMENT = "index-entry-";

    private final ChapterLookup chapters;
    private final OutputSettings output;
    private final LinkPolicy policy;
    private final IdentifiedChapter here;
    private final Set<String> reached;
    private final Consumer<Diagnostic> diagnostics;

    /** Resolves the links of the chapter {@code here}, and adds the ids that they lead to to {@code reached}. */
    LinkResolver(
            IdentifiedChapter here,
            ChapterLookup chapters,
            OutputSettings output,
            LinkPolicy policy,
            Set<String> reached,
            Consumer<Diagnostic> diagnostics) {
        this.here = here;
        this.chapters = chapters;
        this.output = output;
        this.policy = policy;
        this.reached = reached;
        this.diagnostics = diagnostics;
    }

    /** A link that leads nowhere stays as it was written, and is shown as its text alone. */
    @Override
    protected Span span(Span span) {
        if (!(span instanceof Span.Link link)) {
            return span;
        }
        if (link.destination() instanceof Destination.Label label) {
            return labelled(label, link);
        }
        Target target = resolve(link);
        if (target instanceof Target.Internal internal) {
            reached.add(internal.id());
        }
        return target == null ? link : new Span.Link(new Destination.Resolved(target), link.content(), link.position());
    }

    private Span labelled(Destination.Label wanted, Span.Link link) {
        LinkNames.Label label = here.names().labels().getOrDefault(wanted.name(), chapters.label(wanted.name()));
        if (label != null) {
            reached.add(label.id());
            Destination destination = new Destination.Resolved(new Target.Internal(label.id()));
            return new Span.Link(destination, List.of(new Span.Text(label.title(), link.position())), link.position());
        }
        // A page that holds one chapter cannot lead to another's section, but it can name it.
        String title = output.book() ? null : here.source().resources().anchorTitle(wanted.name(), link.position());
        if (title != null) {
            return new Span.Text("\"" + title + "\"", link.position());
        } else if (wanted.orPage()) {
            return span(new Span.Link(new Destination.Page(wanted.name(), ""), link.content(), link.position()));
        } else if (output.alone() || output.book()) {
            diagnostics.accept(
                    DiagnosticCode.BROKEN_LINK.warning(link.position(), "there is no anchor Z<" + wanted.name() + ">"));
        }
        return link;
    }

    private @Nullable Target resolve(Span.Link link) {
        Destination destination = link.destination();
        if (destination instanceof Destination.Type || destination instanceof Destination.InChapter) {
            String id = chapters.symbols().find(destination, here);
            return id == null ? null : new Target.Internal(id);
        } else if (destination instanceof Destination.Resolved known) {
            return known.target();
        } else if (destination instanceof Destination.Url url) {
            return url(url.url(), link);
        } else if (destination instanceof Destination.Section section) {
            return place(here.names(), section.name(), "this document has no heading or item", link);
        } else if (destination instanceof Destination.Definition definition) {
            return place(here.definitions(), definition.term(), "this document does not define", link);
        } else if (destination instanceof Destination.Page page) {
            IdentifiedChapter chapter = chapters.page(page.name());
            return chapter != null ? inChapter(chapter, page.section(), link) : outsidePage(page, link);
        } else if (destination instanceof Destination.Location location) {
            IdentifiedChapter chapter = chapters.location(location.path(), link.position());
            String routine =
                    chapter == null && output.book() ? chapters.symbols().find(location, here) : null;
            if (routine != null) {
                return new Target.Internal(routine);
            }
            if (chapter != null) {
                return inChapter(chapter, location.section(), link);
            }
            ManualPage sibling = output.neighbours().location(location.path(), link.position());
            Target page = sibling == null ? null : byPolicy(sibling.name(), sibling.section(), link);
            return page != null ? page : onSite(location.path(), location.section(), link);
        }
        return manual((Destination.Manual) destination, link);
    }

    private @Nullable Target manual(Destination.Manual page, Span.Link link) {
        ManualPage sibling = output.neighbours().page(page.name());
        String number = page.number().isEmpty() && sibling != null ? sibling.section() : page.number();
        IdentifiedChapter chapter = chapters.manual(page.name(), page.number());
        boolean toOwnStart = chapter != null
                && chapter.id().equals(here.id())
                && page.section().isEmpty();
        Target inside = chapter == null || toOwnStart ? null : inChapter(chapter, page.section(), link);
        Target outside = number.isEmpty() ? null : byPolicy(page.name(), number, link);
        return outside != null ? outside : inside;
    }

    private Target inChapter(IdentifiedChapter chapter, String section, Span.Link link) {
        String missing = chapter.source().page().name() + " has no heading or item";
        Target place = section.isEmpty() ? null : place(chapter.names(), section, missing, link);
        return place != null ? place : new Target.Internal(chapter.id());
    }

    private @Nullable Target place(LinkNames names, String name, String missing, Span.Link link) {
        String id = names.find(Span.oneLine(name));
        if (id == null && name.startsWith(INDEX_FRAGMENT)) {
            id = names.find(name.substring(INDEX_FRAGMENT.length()));
        }
        if (id == null) {
            diagnostics.accept(
                    DiagnosticCode.BROKEN_LINK.warning(link.position(), missing + " \"" + Span.oneLine(name) + "\""));
            return null;
        }
        return new Target.Internal(id);
    }

    private @Nullable Target outsidePage(Destination.Page page, Span.Link link) {
        ManualPage sibling = output.neighbours().page(page.name());
        Target target =
                sibling == null ? byPolicy(page.name(), null, link) : byPolicy(sibling.name(), sibling.section(), link);
        return target == null && policy.fallsBackOnSite() ? onSite(page.name(), page.section(), link) : target;
    }

    private @Nullable Target byPolicy(String name, @Nullable String section, Span.Link link) {
        return policy.page(new LinkPolicy.PageLink(name, section, Span.plain(link.content()), isRaku()));
    }

    private boolean isRaku() {
        return here.source().document().facts().isRaku();
    }

    private @Nullable Target onSite(String path, String section, Span.Link link) {
        String base = output.get(BookOptions.BASE_URL).orElse(null);
        if (base == null) {
            String usual = policy.publicUrl(path, section, isRaku());
            return usual == null ? null : url(usual, link);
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
            diagnostics.accept(DiagnosticCode.BAD_URL.warning(link.position(), url + why + ", so it is not linked"));
        }
        return null;
    }
}
