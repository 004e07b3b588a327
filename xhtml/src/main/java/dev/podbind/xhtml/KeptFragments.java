package dev.podbind.xhtml;

import dev.podbind.layout.Image;
import dev.podbind.layout.Publication;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the XHTML of a site's divisions from one build to the next, so that a preview writes only those that changed. */
public final class KeptFragments {
    /** What writing it did to the context is kept too: the ids from {@code firstId} that it took, and its pictures. */
    private record Kept(List<?> inputs, Fragment fragment, int firstId, int ids, List<Image> pictures) {}

    private Map<String, Kept> earlier = Map.of();
    private Map<String, Kept> current = new HashMap<>();

    /** Forgets what the last build did not use. */
    public void startBuild() {
        earlier = current;
        current = new HashMap<>();
    }

    /** Returns the fragment of a division, which depends on {@code inputs} and the book's language and labels alone. */
    public Fragment of(String id, List<?> inputs, XhtmlContext context, Supplier<Fragment> writer) {
        Publication book = context.publication();
        List<?> all = List.of(inputs, book.book(), book.metadata().language(), book.labels());
        int firstId = context.idsGiven();
        Kept kept = earlier.get(id);
        if (kept != null && kept.inputs().equals(all) && (kept.ids() == 0 || kept.firstId() == firstId)) {
            current.put(id, kept);
            context.repeat(kept.ids(), kept.pictures());
            return new Fragment(kept.fragment(), context);
        }
        int firstUse = context.pictureUses().size();
        int requests = context.pictureRequests();
        Fragment fragment = writer.get();
        // A picture in raw HTML is read while it is written, and may have changed.
        if (context.pictureRequests() == requests) {
            List<Image> pictures = List.copyOf(context.pictureUses()
                    .subList(firstUse, context.pictureUses().size()));
            current.put(
                    id, new Kept(all, new Fragment(fragment, null), firstId, context.idsGiven() - firstId, pictures));
        }
        return fragment;
    }
}
