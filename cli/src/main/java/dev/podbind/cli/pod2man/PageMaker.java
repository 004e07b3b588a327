package dev.podbind.cli.pod2man;

import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.read.ConfinedResources;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.stages.Pipeline;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import dev.podbind.man.Header;
import dev.podbind.man.ManPage;
import java.io.File;
import java.util.List;

/** Takes one input through the parser, pod2man's wording, the pipeline and the man backend. */
final class PageMaker {
    private PageMaker() {}

    /** Returns the page, or no bytes if the input has no documentation. */
    static byte[] make(InputFile input, Header header, Choices choices, Errata errata) {
        Resources resources = new ConfinedResources(input.folder(), new FileAccess(), errata);
        Document document = Readers.readStrictly(input.name(), input.bytes(), resources, errata);
        if (document.isEmpty() && !hasCommand(input.bytes())) {
            return new byte[0];
        }
        Position file = Position.of(input.name());
        List<Element> appendix = choices.errors() == Choices.Errors.POD ? errata.section(file) : List.of();
        Document worded = DocumentWording.of(document, new SpanWording(choices, file), appendix);
        ChapterSource source = new ChapterSource(
                worded, input.name(), new ManualPage(commandName(input, header), header.section()), resources, "");
        Publication publication = Pipeline.layOut(
                List.of(source),
                OutputSettings.usual("man", input.modified()),
                ManPage.medium(choices.encoding()),
                errata);
        boolean pod = document.title().isEmpty()
                && document.subtitle().isEmpty()
                && !document.facts().isRaku();
        return ManPage.write(publication, header, choices.conventions(pod));
    }

    /** Any command makes a page for pod2man, even one that leaves it empty. */
    private static boolean hasCommand(byte[] bytes) {
        for (int i = 0; i + 1 < bytes.length; i++) {
            if (bytes[i] == '=' && (i == 0 || bytes[i - 1] == '\n') && Character.isLetter(bytes[i + 1])) {
                return true;
            }
        }
        return false;
    }

    /** Returns the name for a NAME section that has to be made, without the upper case that the header gives it. */
    private static String commandName(InputFile input, Header header) {
        String stem = Headers.withoutSuffix(new File(input.name()).getName());
        return stem.equalsIgnoreCase(header.name()) ? stem : header.name();
    }
}
