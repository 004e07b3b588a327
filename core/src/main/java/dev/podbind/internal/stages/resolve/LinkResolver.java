package dev.podbind.internal.stages.resolve;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.LinkPolicy;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.read.Readers;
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
    private final References references;
    private final OutputSettings output;
    private final LinkPolicy policy;
    private final IdentifiedChapter here;
    private final Set<String> reached;
    private final Consumer<Diagnostic> diagnostics;

    /** The chapter that the last link led into. */
    private IdentifiedChapter reachedChapter;

    /** Resolves the links of the chapter {@code here}, and adds the ids that they lead to to {@code reached}. */
    LinkResolver(
            IdentifiedChapter here,
            ChapterLookup chapters,
            References references,
            OutputSettings output,
            LinkPolicy policy,
            Set<String> reached,
            Consumer<Diagnostic> diagnostics) {
        this.here = here;
        this.reachedChapter = here;
        this.chapters = chapters;
        this.references = references;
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
        Span resolved = byName(link);
        resolved = resolved != null ? resolved : worded(link, resolve(link));
        if (resolved instanceof Span.Link found
                && found.destination() instanceof Destination.Resolved known
                && known.target() instanceof Target.Internal internal) {
            reached.add(internal.id());
        }
        return resolved;
    }

    /** Resolves what may be in any chapter. Returns null for any other link, and for one that this chapter answers. */
    private @Nullable Span byName(Span.Link link) {
        Destination destination = link.destination();
        if (destination instanceof Destination.Label label) {
            return labelled(label, link);
        } else if (destination instanceof Destination.Alias alias) {
            return aliased(alias, link);
        } else if (destination instanceof Destination.PlacedDefinition) {
            references.notePlacedDefinition();
            return link;
        } else if (destination instanceof Destination.Definition definition
                && here.definitions().find(Span.oneLine(definition.term())) == null) {
            List<BookReferents.Found> found = references.elsewhere(Referents.By.TERM, definition.term(), here);
            return found.isEmpty() ? null : references.to(found, definition.term(), link, true);
        } else if (destination instanceof Destination.Section section) {
            Referents.Referent alias = here.referents().aliasAt(section.name());
            if (alias != null) {
                return references.to(alias, link, false);
            }
            String name = Span.oneLine(section.name());
            List<BookReferents.Found> found =
                    here.names().exactly(name) != null ? List.of() : references.elsewhere(Referents.By.ID, name, here);
            // The id of a figure elsewhere counts for more than a heading here that is spelt nearly alike.
            if (!found.isEmpty()
                    && (found.get(0).referent().captioned() || here.names().find(name) == null)) {
                return references.to(found, name, link, !link.inferred());
            }
        }
        return null;
    }

    /** A link without text of its own shows the label of a figure, and a title instead of a path. */
    private Span worded(Span.Link link, @Nullable Target target) {
        if (target instanceof Target.Internal internal && link.destination() instanceof Destination.InChapter) {
            target = new Target.Internal(internal.id(), Target.PageReference.NONE);
        } else if (target instanceof Target.Internal internal && link.inferred()) {
            Referents.Referent referent = reachedChapter.referents().withId(internal.id());
            boolean isPath = link.destination() instanceof Destination.Location location
                    && location.path().endsWith(".*");
            if (referent == null && isPath && internal.id().equals(reachedChapter.id())) {
                referent = new Referents.Referent(
                        internal.id(),
                        List.of(new Span.Text(reachedChapter.text().plainTitle(), link.position())),
                        false,
                        null);
            }
            if (referent != null && (referent.captioned() || isPath)) {
                return references.to(referent, link, false);
            } else if (!(link.destination() instanceof Destination.Definition)) {
                target = new Target.Internal(internal.id(), Target.PageReference.IN_WORDS);
            }
        }
        return target == null ? link : new Span.Link(new Destination.Resolved(target), link.content(), link.position());
    }

    private Span aliased(Destination.Alias alias, Span.Link link) {
        Referents.Referent own = here.referents().all(Referents.By.ALIAS).get(alias.name());
        if (own != null) {
            return references.to(own, link, false);
        }
        List<BookReferents.Found> found = references.elsewhere(Referents.By.ALIAS, alias.name(), here);
        if (!found.isEmpty()) {
            return references.to(found, alias.name(), link, false);
        }
        diagnostics.accept(
                alias.inPod()
                        ? DiagnosticCode.UNKNOWN_CODE.error(
                                link.position(),
                                "Pod has no code A<>, and the book has no alias " + alias.name()
                                        + "; to show this text, write AE<lt>")
                        : DiagnosticCode.UNKNOWN_ALIAS.warning(
                                link.position(), "unknown alias " + Span.oneLine(alias.name())));
        return link;
    }

    private Span labelled(Destination.Label wanted, Span.Link link) {
        IdentifiedChapter chapter =
                here.names().labels().contains(wanted.name()) ? here : chapters.withLabel(wanted.name());
        Referents.Referent referent = chapter == null
                ? null
                : chapter.referents().all(Referents.By.ID).get(Span.oneLine(wanted.name()));
        if (referent != null) {
            return references.to(referent, link, false);
        }
        String alias = wanted.orPage() ? null : output.alias(wanted.name());
        List<BookReferents.Found> found = references.elsewhere(Referents.By.ID, wanted.name(), here);
        if (alias != null) {
            return new Span.Text(alias, link.position());
        } else if (!found.isEmpty() && found.get(0).referent().number() != null) {
            return references.to(found, wanted.name(), link, false);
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
        reachedChapter = here;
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
            page = page != null ? page : onSite(location.path(), location.section(), link);
            return page != null || sibling != null ? page : unpublished(location, link);
        }
        return manual((Destination.Manual) destination, link);
    }

    /** A file that is not in the output may still be there, as a licence is. A path from a site's root may be anything. */
    private @Nullable Target unpublished(Destination.Location location, Span.Link link) {
        String path = location.path();
        boolean relative = !path.startsWith("/");
        String kept = relative ? policy.relativeUrl(path) : null;
        if (kept != null) {
            return new Target.Url(
                    Urls.encodeRelative(location.section().isEmpty() ? kept : kept + "#" + location.section()), false);
        }
        if ((relative || Readers.isDocument(path))
                && here.source().resources().lacks(Urls.decode(path), link.position())) {
            diagnostics.accept(
                    DiagnosticCode.BROKEN_LINK.warning(link.position(), "there is no document or file " + path));
        }
        return null;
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
        reachedChapter = chapter;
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
