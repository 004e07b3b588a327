package dev.podbind.internal.run;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Settings;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.Usage;
import java.util.List;

/** Tries the options as a build of every format would, so that {@code check} passes nothing that a build refuses. */
final class OptionCheck {
    private OptionCheck() {}

    static void run(Request request, List<Backend> backends, OptionValues options, Report report) {
        Settings shared = options.settings(OptionValues.TOP_LEVEL);
        boolean themed = shared.value(BookOptions.THEME.option()).isPresent();
        String subject = Usage.PROGRAM.file();
        if (!shared.list(BookOptions.FORMATS.option()).isEmpty()) {
            report.attempt(subject, () -> new Outputs(request, backends).orFormats(shared));
        }
        if (themed) {
            report.attempt(subject, shared::theme);
        }
        for (Backend backend : backends) {
            Settings settings = options.settings(backend.optionTable());
            boolean changed = themed;
            for (Option option : backend.options()) {
                changed |= !settings.text(option).equals(option.fallback());
                if (option.kind() == Option.Kind.FILE) {
                    report.attempt(subject, () -> settings.file(option));
                }
            }
            // Opening a backend can take half a second, and its defaults are known to work.
            if (changed) {
                report.attempt(subject, () -> backend.open(settings));
            }
        }
    }
}
