package dev.podbind.pdf.fop;

import dev.podbind.layout.Publication;
import dev.podbind.pdf.text.Canvas;
import dev.podbind.pdf.text.Inset;
import dev.podbind.pdf.text.LinePainter;
import dev.podbind.pdf.text.Operators;
import dev.podbind.pdf.text.PageNumbers;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fop.accessibility.StructureTreeElement;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.area.Area;
import org.apache.fop.area.Block;
import org.apache.fop.area.BookmarkData;
import org.apache.fop.area.IDTracker;
import org.apache.fop.area.OffDocumentItem;
import org.apache.fop.area.PageViewport;
import org.apache.fop.area.Trait;
import org.apache.fop.area.inline.ForeignObject;
import org.apache.fop.area.inline.Image;
import org.apache.fop.area.inline.InlineViewport;
import org.apache.fop.fo.flow.AbstractGraphics;
import org.apache.fop.fo.flow.ExternalGraphic;
import org.apache.fop.fo.flow.InstreamForeignObject;
import org.apache.fop.layoutmgr.TraitSetter;
import org.apache.fop.render.intermediate.IFException;
import org.apache.fop.render.intermediate.extensions.AbstractAction;
import org.apache.fop.render.intermediate.extensions.Bookmark;
import org.apache.fop.render.intermediate.extensions.BookmarkTree;
import org.apache.fop.render.intermediate.extensions.GoToXYAction;
import org.apache.fop.render.intermediate.extensions.Link;
import org.apache.fop.render.intermediate.extensions.URIAction;
import org.apache.fop.traits.BorderProps;
import org.jspecify.annotations.Nullable;

/**
 * Writes links and bookmarks at once, and their destinations at the end. FOP 2.12 compares each new destination with
 * all earlier ones, and gives all links on a page to one destination the same tag.
 */
final class LinkingRenderer extends MirroringRenderer {
    /** A destination lies this far above its text, in thousandths of a point. */
    private static final int HEADROOM = 8_000;

    private record Place(int page, int top) {}

    private final Map<String, Place> places = new HashMap<>();
    private final Set<String> destinations = new LinkedHashSet<>();

    private final Supplier<IDTracker> ids;
    private final FontRegistry fonts;
    private final PdfHandler handler;
    private final LinePainter lines;

    LinkingRenderer(
            FOUserAgent agent,
            PdfHandler handler,
            Supplier<IDTracker> ids,
            FontRegistry fonts,
            Publication publication,
            double thinnestRule) {
        super(agent, publication);
        lines = new LinePainter(new PageCanvas(), (int) Math.round(1000 * thinnestRule));
        this.fonts = fonts;
        this.handler = handler;
        this.ids = ids;
        setDocumentHandler(handler);
    }

    @Override
    protected void renderBlock(Block block) {
        notePlace(block, block.getYOffset() + block.getSpaceBefore());
        super.renderBlock(block);
    }

    /** FOP 2.12 would clip each ground to a path, in case its corners were round, and would give a grey as a colour. */
    @Override
    protected void drawBackground(
            float x,
            float y,
            float width,
            float height,
            Trait.@Nullable Background ground,
            @Nullable BorderProps top,
            @Nullable BorderProps bottom,
            @Nullable BorderProps left,
            @Nullable BorderProps right) {
        if (ground != null) {
            String mark = handler.mark(null, "");
            handler.draw(new Operators(96)
                    .raw(mark)
                    .raw(Operators.fillColour(ground.getColor().getRGB() & 0xffffff))
                    .lengths(
                            Math.round(1000 * x) + widthOf(left),
                            Math.round(1000 * y) + widthOf(top),
                            Math.round(1000 * width) - widthOf(left) - widthOf(right),
                            Math.round(1000 * height) - widthOf(top) - widthOf(bottom))
                    .raw(mark.isEmpty() ? "re f\n" : "re f\nEMC\n")
                    .take());
        }
    }

    private static int widthOf(@Nullable BorderProps border) {
        return border == null ? 0 : border.width;
    }

    @Override
    protected void paint(SetLines area, int left, int top, boolean rightToLeftPage) {
        PageNumbers pages = new KnownPages(ids.get(), currentPageViewport, 0);
        lines.paint(area.settled(pages), left, top, rightToLeftPage, pages);
    }

    private final class PageCanvas implements Canvas {
        @Override
        public String mark(@Nullable Object tag, String properties) {
            return handler.mark(tag, properties);
        }

        @Override
        public void draw(String operators) {
            handler.draw(operators);
        }

        @Override
        public void graphic(Inset.Graphic graphic, int x, int y, boolean artifact) {
            AbstractGraphics node = (AbstractGraphics) graphic.content();
            InlineViewport viewport = new InlineViewport(
                    node instanceof InstreamForeignObject drawing
                            ? new ForeignObject(
                                    drawing.getChildXMLObj().getDOMDocument(),
                                    drawing.getChildXMLObj().getNamespaceURI())
                            : new Image(((ExternalGraphic) node).getSrc()));
            viewport.setIPD(graphic.width());
            viewport.setBPD(graphic.height());
            viewport.setContentPosition(new Rectangle(graphic.width(), graphic.height()));
            if (!artifact) {
                TraitSetter.addStructureTreeElement(viewport, node.getStructureTreeElement());
            }
            currentIPPosition = x;
            currentBPPosition = y;
            renderInlineArea(viewport);
        }

        @Override
        public void link(dev.podbind.pdf.text.Link link, Rectangle bounds) {
            addLink(link.internal(), link.destination(), (StructureTreeElement) link.tag(), bounds);
        }

        @Override
        public void place(String id, int top) {
            notePlace(id, top);
        }
    }

    private void addLink(boolean internal, String destination, @Nullable StructureTreeElement tag, Rectangle bounds) {
        AbstractAction action = internal ? goTo(destination) : open(destination);
        action.setStructureTreeElement(tag);
        try {
            getDocumentNavigationHandler()
                    .renderLink(new Link(
                            action,
                            HiddenFields.transform(this)
                                    .createTransformedShape(bounds)
                                    .getBounds()));
        } catch (IFException e) {
            throw new IllegalStateException(e);
        }
    }

    private void notePlace(String id, int top) {
        Point point = new Point(0, top - HEADROOM);
        HiddenFields.transform(this).transform(point, point);
        places.putIfAbsent(id, new Place(currentPageViewport.getPageIndex(), point.y));
    }

    @Override
    public void processOffDocumentItem(OffDocumentItem item) {
        if (item instanceof BookmarkData root) {
            BookmarkTree tree = new BookmarkTree();
            children(root).forEach(tree::addBookmark);
            try {
                getDocumentNavigationHandler().renderBookmarkTree(tree);
            } catch (IFException e) {
                throw new IllegalStateException(e);
            }
        } else {
            super.processOffDocumentItem(item);
        }
    }

    @Override
    public void stopRenderer() throws IOException {
        try {
            for (String id : destinations) {
                Place place = places.computeIfAbsent(id, this::topOfPage);
                getDocumentNavigationHandler()
                        .addResolvedAction(new GoToXYAction(id, place.page, new Point(0, place.top), null));
            }
        } catch (IFException e) {
            throw new IOException(e);
        }
        fonts.emoji().embed(handler.document());
        super.stopRenderer();
    }

    /** For an id on something that is not drawn as a block or a line. */
    private Place topOfPage(String id) {
        PageViewport page = ids.get().getFirstPageViewportContaining(id);
        return new Place(page == null ? 0 : page.getPageIndex(), 0);
    }

    private Stream<Bookmark> children(BookmarkData parent) {
        return IntStream.range(0, parent.getCount())
                .mapToObj(parent::getSubData)
                .map(data -> {
                    Bookmark bookmark =
                            new Bookmark(data.getBookmarkTitle(), data.showChildItems(), goTo(data.getIDRef()));
                    children(data).forEach(bookmark::addChildBookmark);
                    return bookmark;
                });
    }

    private AbstractAction goTo(String id) {
        destinations.add(id);
        return new GoToXYAction(id);
    }

    private static AbstractAction open(String url) {
        URIAction action = new URIAction(url, false, null);
        // FOP's id is a hash code, which two URLs may share.
        action.setID(url);
        return action;
    }

    private void notePlace(Area area, int offset) {
        if (area.getTrait(Trait.PROD_ID) instanceof String id && currentPageViewport.isFirstWithID(id)) {
            notePlace(id, currentBPPosition + offset);
        }
    }
}
