package dev.podbind.markdown;

import dev.podbind.backend.LinkPolicy;
import dev.podbind.backend.PublicPageLinks;
import org.jspecify.annotations.Nullable;

/** A Markdown file is read among the files of its repository, so a relative link works there as it was written. */
final class MarkdownLinks implements LinkPolicy {
    @Override
    public @Nullable String publicUrl(String nameOrPath, String heading, boolean fromRaku) {
        return PublicPageLinks.POLICY.publicUrl(nameOrPath, heading, fromRaku);
    }

    /** RakuDoc's {@code intro.*} stands for the suffix of the output. */
    @Override
    public String relativeUrl(String path) {
        return path.endsWith(".*") ? path.substring(0, path.length() - ".*".length()) + MarkdownRenderer.SUFFIX : path;
    }
}
