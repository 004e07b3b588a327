package dev.podbind.internal.run;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Settings;
import dev.podbind.internal.content.picture.BadPicture;
import dev.podbind.internal.content.picture.Pictures;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.BookSettings;
import dev.podbind.internal.options.Neighbours;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.stages.lower.Embeds;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.internal.stages.resolve.SurroundingBook;
import dev.podbind.layout.Image;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The planned documents of one run as the stages take them, with the settings that all their outputs share. */
final class Book {
    private final Plan plan;
    private final OptionValues options;
    private final BookSettings settings;
    private final FileAccess files;
    private final Environment environment;
    private final Map<String, Input> inputs = new HashMap<>();
    private final List<ChapterSource> chapters = new ArrayList<>();
    private final @Nullable Image cover;
    private final SharedCitations citations;
    private final SurroundingBook around;

    /** Reports the faults of each input. One that cannot be read, or has no documentation, makes no chapter. */
    Book(
            Plan plan,
            OptionValues options,
            Documents documents,
            FileAccess files,
            Environment environment,
            Report report) {
        this.plan = plan;
        this.options = options;
        this.settings = options.book();
        this.files = files;
        this.environment = environment;
        this.cover = readCover();
        String part = "";
        for (Input input : plan.inputs()) {
            inputs.put(input.name(), input);
            files.include(input.parsed().files());
            // A part whose first file has no documentation starts with the next that has.
            part = input.part().isEmpty() ? part : input.part();
            report.attempt(input.name(), () -> reportFaults(input, report));
            if (input.parsed().failure() == null && !input.parsed().document().isEmpty()) {
                Resources resources = documents.resources(
                        input.parsed().root(), input.parsed().files(), report);
                chapters.add(new ChapterSource(
                        input.parsed().document(), input.name(), input.page(), resources, part, input.matter()));
                part = "";
            }
        }
        this.citations = new SharedCitations(chapters, report);
        this.around = new SurroundingBook(plan.isBook() ? chapters : List.of());
        if (chapters.isEmpty() && report.complete()) {
            throw DiagnosticCode.NO_DOCUMENTATION.refusal(Usage.PROGRAM, "none of the inputs holds documentation");
        }
    }

    private void reportFaults(Input input, Report report) {
        if (input.parsed().document().facts().is(SourceFacts.Trait.QUIET)) {
            report.silence(input.name());
        }
        input.parsed().report(report);
        if (!input.parsed().document().isEmpty()) {
            return;
        } else if (plan.inputs().size() == 1) {
            throw DiagnosticCode.NO_DOCUMENTATION.refusal(
                    Position.of(input.name()), "this file holds no Pod or RakuDoc");
        } else if (!input.searched()) {
            report.accept(DiagnosticCode.NO_DOCUMENTATION.warning(
                    Position.of(input.name()), "this file holds no Pod or RakuDoc, so it is skipped"));
        }
    }

    Plan plan() {
        return plan;
    }

    BookSettings settings() {
        return settings;
    }

    List<ChapterSource> chapters() {
        return chapters;
    }

    /** Returns a chapter for an output of its own, with its citations settled; null if it holds only their data. */
    @Nullable
    ChapterSource cited(ChapterSource chapter) {
        return plan.isBook() ? citations.settle(chapter) : chapter;
    }

    SurroundingBook around() {
        return around;
    }

    /** Returns the bytes of all inputs. */
    long size() {
        long size = 0;
        for (Input input : plan.inputs()) {
            size += input.parsed().size();
        }
        return size;
    }

    /** Returns the input that a chapter was made from, by the name of its file. */
    Input input(String file) {
        return Objects.requireNonNull(inputs.get(file));
    }

    /** Returns null for a chapter that podbind added, such as a list of references. */
    @Nullable
    Input inputOrNull(String file) {
        return inputs.get(file);
    }

    FileAccess files() {
        return files;
    }

    /** Returns the settings of an output that holds all chapters. */
    OutputSettings whole(String format, Neighbours neighbours) {
        return new OutputSettings(format, settings, plan.title(), true, modified(plan.inputs()), cover, neighbours);
    }

    /** Returns the settings of a set of files, one for each chapter, that are laid out together. */
    OutputSettings linked(String format, Neighbours neighbours) {
        String title = Objects.requireNonNullElse(
                plan.title(), input(chapters.get(0).file()).stem());
        return new OutputSettings(format, settings, title, false, modified(plan.inputs()), null, neighbours);
    }

    /** Returns the settings of an output that holds one input. */
    OutputSettings single(Input input, String format, Neighbours neighbours) {
        boolean alone = !plan.isBook() && !plan.excerpt();
        return new OutputSettings(
                format, settings, null, alone, modified(List.of(input)), alone ? cover : null, neighbours);
    }

    private Instant modified(List<Input> some) {
        Instant newest = Instant.EPOCH;
        for (Input input : some) {
            Path file = input.file();
            Instant time = file == null ? environment.clock().instant() : files.modified(file);
            newest = time.isAfter(newest) ? time : newest;
        }
        return environment.dateOf(newest);
    }

    /** Reads each PDF that is placed as a picture. One output could otherwise replace it before another has read it. */
    void readPlacedPdfs() {
        for (ChapterSource chapter : chapters) {
            chapter.document().forEachSpan(span -> {
                if (span instanceof Span.Picture picture
                        && picture.reference().toLowerCase(Locale.ROOT).contains(".pdf")) {
                    new Embeds(chapter.resources(), reportedInLayout -> {})
                            .picture(picture.reference(), picture.position());
                }
            });
        }
    }

    private @Nullable Image readCover() {
        Settings shared = options.settings(OptionValues.TOP_LEVEL);
        Path file = shared.file(BookOptions.COVER).orElse(null);
        return file == null ? null : Covers.read(file, files, shared);
    }

    /** A class of its own, so that a run without a cover does not load what reads pictures. */
    private static final class Covers {
        static Image read(Path file, FileAccess files, Settings settings) {
            try {
                return Pictures.decode(file.toString(), files.read(file)).placedAt(Position.of(file.toString()));
            } catch (BadPicture bad) {
                throw settings.invalid(BookOptions.COVER, String.valueOf(bad.getMessage()));
            }
        }
    }
}
