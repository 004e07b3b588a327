package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import java.awt.Font;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.FontInfo;

/** Used as a library, podbind changes nothing in the program around it. */
class HostTest {
    @Test
    void loggersPropertiesAndTheHostsFormulaFontsStayAsTheyAre(@TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        Files.writeString(
                folder.resolve("dot.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='4'/></svg>");
        Path source =
                Files.writeString(folder.resolve("a.rakudoc"), "=formula x^2\n\n=place file:dot.svg :alt<A dot>\n");
        List<Logger> loggers = Stream.of("fop", "xmlgraphics", "pdfbox", "fontbox")
                .map(name -> Logger.getLogger("org.apache." + name))
                .toList();
        loggers.forEach(logger -> logger.setLevel(Level.SEVERE));
        Class.forName(DefaultTeXFont.class.getName());
        List<Font> fonts = formulaFonts();
        Properties system = (Properties) System.getProperties().clone();

        Result result = Podbind.of(source)
                .format("pdf", "latex")
                .option("pdf.grey", "true")
                .to(folder.resolve("out"))
                .publish();

        assertThat(result.diagnostics()).isEmpty();
        assertThat(loggers).extracting(Logger::getLevel).containsOnly(Level.SEVERE);
        assertThat(formulaFonts()).isNotEmpty().isEqualTo(fonts).containsOnlyNulls();
        // Java itself sets a few when a part of it is first used.
        assertThat(System.getProperties().stringPropertyNames())
                .filteredOn(name -> !Objects.equals(system.getProperty(name), System.getProperty(name)))
                .allMatch(name -> name.startsWith("sun.") || name.equals("user.timezone"));
    }

    private static List<Font> formulaFonts() throws ReflectiveOperationException {
        Field all = FontInfo.class.getDeclaredField("fonts");
        Field font = FontInfo.class.getDeclaredField("font");
        all.setAccessible(true);
        font.setAccessible(true);
        List<Font> fonts = new ArrayList<>();
        for (Object info : ((Map<?, ?>) all.get(null)).values()) {
            fonts.add((Font) font.get(info));
        }
        return fonts;
    }
}
