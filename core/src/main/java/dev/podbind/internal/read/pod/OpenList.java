package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An {@code =over} region: bullets, numbers or terms, as its first item decides, or a quotation if it has none. */
final class OpenList implements Container {
    private static final int MOST_DIGITS = 9;

    private final Position position;
    private final boolean implied;
    private final Consumer<Diagnostic> diagnostics;
    private final List<Element> done = new ArrayList<>();
    private final List<Element.Items.Item> items = new ArrayList<>();
    private final List<Element> body = new ArrayList<>();
    private Block.ItemList.@Nullable Kind kind;
    private @Nullable List<Span> label;
    private int number;
    private boolean openingTextReported;

    /** An implied list is one that an {@code =item} opened for want of an {@code =over}. */
    OpenList(Position position, boolean implied, Consumer<Diagnostic> diagnostics) {
        this.position = position;
        this.implied = implied;
        this.diagnostics = diagnostics;
    }

    Position position() {
        return position;
    }

    boolean implied() {
        return implied;
    }

    void item(PodParagraph item, CodeReader codes) {
        String content = item.content();
        int written = numberOf(content);
        boolean bullet = content.isEmpty() || item.firstWord().equals("*");
        Block.ItemList.Kind own = kindOf(bullet, written);
        if (kind == null && !openingTextReported && hasText()) {
            diagnostics.accept(DiagnosticCode.MIXED_LIST
                    .warning(
                            position, "text stands between this =over and its first =item, so it is set as a quotation")
                    .withHint("move it above the =over, or below an =item"));
        } else if (bullet && own == Block.ItemList.Kind.TERMS) {
            diagnostics.accept(DiagnosticCode.MIXED_LIST
                    .warning(item.position(), "this =item is a bullet, but those before it are terms")
                    .withHint("give it a term or a list of its own; if the star is the term, write C<*>"));
        }
        item(own, null, item.position());
        if (own == Block.ItemList.Kind.TERMS) {
            label = codes.read(item);
        } else if (own == Block.ItemList.Kind.NUMBERS) {
            if (written != number + 1) {
                warn(
                        item.position(),
                        "=item " + written + " follows =item " + number + "; the number is shown as written");
            }
            number = written;
            label = List.of(new Span.Text(written + ".", item.position()));
        } else if (content.length() > 1) {
            body.add(new Element.Paragraph(codes.read(item.afterFirstWord())));
        }
    }

    /** Says that the text before the first item has its own error already. */
    void excuseOpeningText() {
        openingTextReported = true;
    }

    private boolean hasText() {
        for (Element element : body) {
            if (element instanceof Element.Verbatim
                    || (element instanceof Element.Paragraph paragraph
                            && !Span.plain(paragraph.text()).isBlank())) {
                return true;
            }
        }
        return false;
    }

    /** Starts an item. A null label is the usual bullet. */
    void item(Block.ItemList.Kind own, @Nullable List<Span> ownLabel, Position at) {
        endItem();
        if (kind != null && own != kind) {
            warn(at, "this =item is not of the same kind as those before it, so it starts a new list");
            endList();
        }
        kind = own;
        label = ownLabel;
    }

    /** Starts the item if it is PseudoPod's {@code =item 1 text}, which counts by itself, and says whether it is. */
    boolean countedItem(PodParagraph item, CodeReader codes) {
        int written = numberOf(item.firstWord());
        if (kindOf(false, written) != Block.ItemList.Kind.NUMBERS) {
            return false;
        }
        item(Block.ItemList.Kind.NUMBERS, null, item.position());
        label = List.of(new Span.Text(++number + ".", item.position()));
        if (!item.afterFirstWord().content().isEmpty()) {
            body.add(new Element.Paragraph(codes.read(item.afterFirstWord())));
        }
        return true;
    }

    /** Among terms, a star or a number is a term too: an operator, or an exit status. */
    private Block.ItemList.Kind kindOf(boolean bullet, int written) {
        if (kind == Block.ItemList.Kind.TERMS) {
            return kind;
        } else if (bullet) {
            return Block.ItemList.Kind.BULLETS;
        }
        boolean counts = written == 1 || (written >= 0 && kind == Block.ItemList.Kind.NUMBERS);
        return counts ? Block.ItemList.Kind.NUMBERS : Block.ItemList.Kind.TERMS;
    }

    /** Returns the 3 of "3" or "3.", else -1. */
    private static int numberOf(String content) {
        int digits = content.endsWith(".") ? content.length() - 1 : content.length();
        for (int i = 0; i < digits; i++) {
            if (content.charAt(i) < '0' || content.charAt(i) > '9') {
                return -1;
            }
        }
        return digits == 0 || digits > MOST_DIGITS ? -1 : Integer.parseInt(content, 0, digits, 10);
    }

    @Override
    public void add(Element element) {
        body.add(element);
    }

    @Override
    public List<Element> close() {
        endItem();
        endList();
        return done;
    }

    private void endItem() {
        if (kind != null) {
            items.add(new Element.Items.Item(label, body));
        } else if (!body.isEmpty()) {
            done.add(new Element.Nested(body));
        }
        body.clear();
    }

    private void endList() {
        if (kind != null) {
            done.add(new Element.Items(kind, items));
        }
        items.clear();
        number = 0;
    }

    private void warn(Position at, String message) {
        diagnostics.accept(DiagnosticCode.MIXED_LIST.warning(at, message));
    }
}
