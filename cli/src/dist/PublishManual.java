import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;

/** Has podbind publish its own manual. Its arguments are podbind's class path, the release's date and a folder to write. */
public class PublishManual {
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        long time = LocalDate.parse(arguments[1]).atStartOfDay().toEpochSecond(ZoneOffset.UTC);
        for (var output : Map.of("html", "html", "pdf", "podbind.pdf").entrySet()) {
            ProcessBuilder podbind = new ProcessBuilder(
                    java,
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.awt.headless=true",
                    "-cp",
                    arguments[0],
                    "dev.podbind.cli.Main",
                    "build",
                    "../docs",
                    "--to=" + output.getKey(),
                    "--output=" + Path.of(arguments[2], output.getValue()),
                    "--fail-on=error");
            podbind.environment().put("SOURCE_DATE_EPOCH", Long.toString(time));
            if (podbind.inheritIO().start().waitFor() != 0) {
                throw new IOException("the manual could not be published as " + output.getKey());
            }
        }
    }
}
