package dev.podbind.backend;

import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.io.IOException;

/** A backend with its settings. Several threads may use one at the same time, each on its own publication. */
public interface Renderer {
    Medium medium();

    /** Returns what a document is called in the manual, given what its path says. */
    default ManualPage page(ManualPage fromPath) {
        return fromPath;
    }

    /**
     * Returns the output's path within the output folder.
     *
     * @param stem the source's stem, or a name made from a book's title
     */
    String fileName(String stem, ManualPage page);

    /**
     * Writes the publication. The same publication and settings must give the same bytes.
     *
     * @throws Refusal if it cannot be published
     */
    void write(Publication publication, Job job) throws IOException;
}
