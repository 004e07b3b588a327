package dev.podbind.man;

import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Applies the options: names the file, fills in the header, and compresses. */
final class ManRenderer implements Renderer {
    private static final int FULL_DATE_LENGTH = "2026-12-21".length();

    private final Settings settings;
    private final List<String> sections;
    private final Conventions conventions;

    ManRenderer(Settings settings) {
        this.settings = settings;
        String given = settings.text(ManBackend.SECTION);
        sections = given.isEmpty() ? List.of() : List.of(given.split(", ?", -1));
        if (!sections.stream().allMatch(ManBackend::isNumberedSection)) {
            throw settings.invalid(ManBackend.SECTION, "a section is a digit from 1 to 9, then letters if any");
        } else if (sections.stream()
                        .map(section -> section.charAt(0))
                        .distinct()
                        .count()
                < sections.size()) {
            throw settings.invalid(ManBackend.SECTION, "each section of a list needs a digit of its own, as in 1p,3pm");
        }
        conventions = Conventions.own(
                switch (settings.text(ManBackend.ENCODING)) {
                    case "groff" -> Encoding.GROFF;
                    case "ascii" -> Encoding.ASCII;
                    default -> Encoding.UTF_8;
                });
    }

    @Override
    public Medium medium() {
        Medium medium = ManPage.medium(conventions.encoding());
        return settings.isOn(ManBackend.WRAP_CODE) ? medium.with(Medium.Trait.WRAPS_CODE) : medium;
    }

    @Override
    public ManualPage page(ManualPage fromPath) {
        // One section is for all pages; each of several is for the pages that have its digit.
        for (String section : sections) {
            if (sections.size() == 1 || fromPath.section().startsWith(section.substring(0, 1))) {
                return new ManualPage(fromPath.name(), section);
            }
        }
        return fromPath;
    }

    @Override
    public String fileName(String stem, ManualPage page) {
        String folder = settings.isOn(ManBackend.TREE) ? "man" + page.section().charAt(0) + "/" : "";
        return folder + page.name() + "." + page.section() + (settings.isOn(ManBackend.GZIP) ? Gzip.SUFFIX : "");
    }

    @Override
    public void write(Publication publication, Job job) throws IOException {
        ManualPage page = publication.chapters().get(0).page();
        Header header = new Header(
                page.name(),
                page.section(),
                date(publication.metadata()),
                source(publication.metadata()),
                settings.text(ManBackend.MANUAL).isEmpty() ? null : settings.text(ManBackend.MANUAL));
        byte[] roff = ManPage.write(publication, header, conventions);
        boolean compressed = settings.isOn(ManBackend.GZIP)
                || job.fileName().toLowerCase(Locale.ROOT).endsWith(Gzip.SUFFIX);
        if (settings.isOn(ManBackend.ALIASES)) {
            AliasPages.write(publication.chapters().get(0), compressed, job);
        }
        if (compressed) {
            Gzip.write(roff, job.stream());
        } else {
            job.stream().write(roff);
        }
    }

    private String source(Metadata metadata) {
        return settings.value(ManBackend.SOURCE).orElse(metadata.details().version());
    }

    private String date(Metadata metadata) {
        if (!settings.text(ManBackend.DATE).isEmpty()) {
            return settings.text(ManBackend.DATE);
        }
        // mandoc warns of a date that lacks its day.
        return metadata.date().length() == FULL_DATE_LENGTH ? metadata.date() : Header.dateOf(metadata.modified());
    }
}
