package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.read.rakudoc.code.RakuFiles;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the files of Raku modules: the code beside a document, and the documentation of a module by its name. */
public final class ModuleFiles {
    private static final List<String> CODE_SUFFIXES = List.of(".rakumod", ".pm6", ".raku");
    private static final List<String> SUFFIXES = List.of(".rakudoc", ".pod6", ".rakumod", ".pm6");
    private static final List<String> FOLDERS = List.of("", "lib/", "doc/", "docs/");
    private static final int MOST_PARENTS = 6;

    private ModuleFiles() {}

    /** Returns the code that has the same name as a document, or null. */
    public static @Nullable SourceFile beside(Source document, Reader.Context context) {
        if (!RakuFiles.isDocument(document.suffix())) {
            return null;
        }
        String stem = RakuFiles.stem(new File(document.name()).getName());
        Source code = first(stem, CODE_SUFFIXES, Position.of(document.name()), context.resources());
        return code == null ? null : SourceFile.read(code, context.dialectOf(code), context.diagnostics());
    }

    /** Finds {@code Tea::Pot} from the folder of {@code from} upwards, as far as files may be read. */
    static Source named(String module, Position from, Resources resources) throws Resources.Unavailable {
        for (int up = 0; up <= MOST_PARENTS; up++) {
            for (String folder : FOLDERS) {
                Source source = first("../".repeat(up) + folder + module.replace("::", "/"), SUFFIXES, from, resources);
                if (source != null) {
                    return source;
                }
            }
        }
        throw new Resources.Unavailable(
                "no document or module of this name is under the document's folder; --root widens what may be read");
    }

    private static @Nullable Source first(String stem, List<String> suffixes, Position from, Resources resources) {
        for (String suffix : suffixes) {
            try {
                return resources.text(stem + suffix, from);
            } catch (Resources.Unavailable missing) {
                // The next suffix may be the one.
            }
        }
        return null;
    }

    /** Puts a module's own documentation before the closing sections of its document, but for those that both have. */
    public static List<Element> joined(List<Element> document, List<Element> module, Position position) {
        List<Element> added = new ArrayList<>();
        for (int at = 0; at < module.size(); at++) {
            Element element = module.get(at);
            if (element instanceof Element.Heading heading
                    && (Sections.isClosing(heading) || Sections.isNamed(heading, "NAME"))
                    && Sections.find(document, Sections.title(heading)) >= 0) {
                while (at + 1 < module.size() && !(module.get(at + 1) instanceof Element.Heading)) {
                    at++;
                }
            } else if (element instanceof Element.Heading heading
                    && Sections.isNamed(heading, ApiReference.TITLE)
                    && Sections.usesCapitals(document)) {
                added.add(Sections.heading(ApiReference.TITLE, document, position));
            } else {
                added.add(element);
            }
        }
        List<Element> all = new ArrayList<>(document);
        all.addAll(Sections.closingStart(document), added);
        return all;
    }
}
