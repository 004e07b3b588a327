package dev.podbind.cli;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.lookup.Lookup;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.run.output.OutputFile;
import dev.podbind.layout.Publication;
import dev.podbind.man.TerminalPage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** {@code podbind show}. The launcher pages what it prints. */
final class ShowCommand {
    private static final int USUAL_COLUMNS = 80;
    private static final int FEWEST_COLUMNS = 20;
    private static final int MOST_COLUMNS = 1000;

    private ShowCommand() {}

    static int run(Arguments arguments, Console console) {
        if (arguments.words().size() != 1) {
            throw Usage.wrong("show takes one name, such as Tea::Pot or Str.split");
        }
        boolean styled = console.columns() > 0;
        boolean coloured =
                styled && console.environment().getOrDefault("NO_COLOR", "").isEmpty();
        int usual = styled ? Math.max(FEWEST_COLUMNS, Math.min(console.columns(), MOST_COLUMNS)) : USUAL_COLUMNS;
        int columns = arguments.number(Command.WIDTH, FEWEST_COLUMNS, MOST_COLUMNS, usual);
        List<Path> folders = arguments.has(Command.IN)
                ? arguments.value(Command.IN).lines().map(Arguments::path).toList()
                : List.of();
        Publication publication = new Lookup(Path.of(""), folders, console.environment())
                .layOut(arguments.words().get(0), TerminalPage.medium(columns, coloured));
        try {
            console.out()
                    .write(TerminalPage.write(publication, columns, styled, coloured)
                            .getBytes(StandardCharsets.UTF_8));
            console.out().flush();
        } catch (IOException failure) {
            // A reader such as head may stop early.
            if (!FileAccess.reason(failure).contains("pipe")) {
                throw OutputFile.unwritable("<stdout>", failure);
            }
        }
        return ExitStatus.DONE;
    }
}
