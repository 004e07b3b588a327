package dev.podbind.internal.plan;

import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.plan.find.Folders;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.plan.find.ModuleSources;
import dev.podbind.internal.plan.find.ScriptFiles;
import dev.podbind.internal.plan.project.BuildFiles;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.ParsedFile;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names manual pages: by what the project says, else by what the document says, else by its path. */
final class PageNames {

    private final @Nullable Project project;
    private final ModulePages modules;
    private final BuildFiles buildFiles;
    private final BiFunction<Path, Path, ParsedFile> reader;

    /** {@code reader} returns the document of a file under a root. */
    PageNames(
            @Nullable Project project,
            ModulePages modules,
            BuildFiles buildFiles,
            BiFunction<Path, Path, ParsedFile> reader) {
        this.project = project;
        this.modules = modules;
        this.buildFiles = buildFiles;
        this.reader = reader;
    }

    /** Returns a document's page. {@code searched} is the folder in which it was found, if it was. */
    ManualPage of(ParsedFile file, @Nullable Path searched) {
        if (file.path() == null) {
            return new ManualPage("stdin", "1");
        }
        String listed = project == null ? null : project.modules().get(project.pathOf(file.file()));
        if (listed != null && PageName.isValid(listed)) {
            return new ManualPage(listed, "3raku");
        }
        BuiltPages built = searched == null ? null : new BuiltPages(file.file(), searched, project, buildFiles);
        ManualPage installed = project == null ? null : project.pages().get(project.pathOf(file.file()));
        installed = installed == null && built != null ? built.byRule() : installed;
        installed = installed == null && searched != null ? Readmes.page(file, project, modules) : installed;
        if (installed != null) {
            return installed;
        }
        Path module = modules.inLibrary(file);
        if (module != null) {
            return fromPath(
                    module, null, () -> reader.apply(module, file.root()).document());
        }
        ManualPage fromPath = fromPath(file, searched);
        String stated = file.document().facts().name();
        String name = stated.isEmpty() || (hasSection(fromPath.name()) && MarkdownFiles.isMarkdown(file.name()))
                ? fromPath.name()
                : stated;
        String atTop = project == null || !stated.isEmpty() ? null : project.moduleAtTop(file.file());
        if (!fromPath.section().equals("1")) {
            return new ManualPage(atTop == null ? name : atTop, fromPath.section());
        }
        ManualPage page = outsideLibrary(file, name, built);
        if (page != null) {
            return page;
        } else if (atTop != null && !describesScript(file, name)) {
            return new ManualPage(atTop, "3pm");
        }
        // Perl's build tools install a script under its whole name.
        boolean keepsSuffix = stated.isEmpty()
                && file.name().endsWith(".pl")
                && project != null
                && project.installsScript(file.file());
        return new ManualPage(keepsSuffix ? name + ".pl" : name, stated.contains("::") ? "3pm" : "1");
    }

    private boolean describesScript(ParsedFile document, String name) {
        return project != null
                && (project.scripts().stream().anyMatch(script -> ("/" + Readers.stem(script)).endsWith("/" + name))
                        || project.installsScript(document.file()));
    }

    /** Whether the file is a document with no code that it describes. */
    boolean standsAlone(ParsedFile file) {
        return Readers.isDocument(file.name())
                && modules.beside(file.file()) == null
                && modules.inLibrary(file) == null;
    }

    /** Gives {@code Tea::Pot.3pm} for {@code lib/Tea/Pot.pm} and {@code tool.1} for {@code tool.pod}. */
    ManualPage fromPath(ParsedFile file, @Nullable Path searched) {
        Path beside = modules.beside(file.file());
        return fromPath(
                file.file(), searched, () -> (beside == null ? file : reader.apply(beside, file.root())).document());
    }

    private ManualPage fromPath(Path file, @Nullable Path searched, Supplier<Document> code) {
        Path path = ModuleSources.moduleOf(file).normalize();
        String fileName = String.valueOf(path.getFileName());
        // Markdown documents no module, wherever it lies.
        Reader bySuffix = MarkdownFiles.isMarkdown(fileName) ? null : Readers.bySuffix(fileName);
        String suffix = Source.suffixOf(fileName);
        boolean module = ModulePages.MODULE_SUFFIXES.contains(suffix) || modules.beside(path) != null;
        List<String> names = new ArrayList<>(List.of(commandName(ScriptFiles.commandName(fileName))));
        boolean inLibrary = false;
        boolean certain = false;
        for (int i = path.getNameCount() - 2; i >= 0 && bySuffix != null; i--) {
            String folder = path.getName(i).toString();
            if (folder.equals("lib")) {
                // Packages start with a capital: /var/lib/builds/tool.pod is no library's,
                // and the path lib/perl5/Tea/Pot.pm holds more than the name.
                certain =
                        names.size() == 1 || Character.isUpperCase(names.get(0).charAt(0));
                inLibrary = certain || module;
                break;
            } else if (!isIdentifier(folder)) {
                break;
            }
            names.add(0, folder);
        }
        String section = bySuffix != null && SourceFacts.of(bySuffix.dialect()).isRaku() ? "3raku" : "3pm";
        boolean packageLike = suffix.equals("pod")
                && names.size() > 1
                && Character.isUpperCase(names.get(names.size() - 2).charAt(0));
        String declared = !certain && (module || packageLike) ? DeclaredName.of(code.get(), names) : null;
        if (declared != null) {
            return new ManualPage(declared, section);
        }
        int kept = inLibrary
                ? names.size()
                : module && searched != null
                        ? searched.normalize().relativize(path).getNameCount()
                        : 1;
        String name = String.join("::", names.subList(Math.max(0, names.size() - kept), names.size()));
        return new ManualPage(name, !inLibrary && !module ? "1" : section);
    }

    /** Returns the page of a file that is no module's, if anything tells its section; else null. */
    private @Nullable ManualPage outsideLibrary(ParsedFile file, String name, @Nullable BuiltPages built) {
        int dot = name.lastIndexOf('.');
        boolean isDocument = Readers.isDocument(file.name());
        if (isDocument && hasSection(name)) {
            return new ManualPage(name.substring(0, dot), name.substring(dot + 1));
        }
        Document document = file.document();
        String section = sectionInName(document);
        section = section.isEmpty() ? document.facts().section() : section;
        section = section.isEmpty() ? Folders.manualSection(Folders.nameAround(file.file())) : section;
        section = section.isEmpty() && built != null ? built.section(name) : section;
        section = section.isEmpty() && isDocument && describesCLibrary(document) ? "3" : section;
        return section.isEmpty() ? null : new ManualPage(name, section);
    }

    /** Whether a name ends in a section, as {@code brew.5} does and {@code notes-1.2} does not. */
    static boolean hasSection(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 && PageName.isSection(name.substring(dot + 1)) && !Character.isDigit(name.charAt(dot - 1));
    }

    /** Reads the 8 of {@code tool(8) - ...} in NAME. */
    private static String sectionInName(Document document) {
        NameLine line = NameLine.of(document.body());
        String names = line == null ? "" : Span.oneLine(Span.plain(line.whole()));
        int open = names.indexOf('(');
        int close = names.indexOf(')');
        boolean has = open > 0 && close > open && names.lastIndexOf(' ', open) < 0;
        return has && PageName.isSection(names.substring(open + 1, close)) ? names.substring(open + 1, close) : "";
    }

    /** Whether the SYNOPSIS opens as that of a C function does. */
    private static boolean describesCLibrary(Document document) {
        List<Element> body = document.body();
        for (int i = 0; i + 1 < body.size(); i++) {
            if (body.get(i) instanceof Element.Heading heading
                    && Span.plain(heading.text()).strip().equals("SYNOPSIS")) {
                List<Span> first = body.get(i + 1) instanceof Element.Verbatim code
                        ? code.text()
                        : body.get(i + 1) instanceof Element.Paragraph paragraph ? paragraph.text() : List.of();
                return Span.plain(first).stripLeading().startsWith("#include <");
            }
        }
        return false;
    }

    /** A script is called by its whole name, such as {@code backup.sh}; a text is not. */
    private static String commandName(String fileName) {
        return Source.suffixOf(fileName).equals("txt") ? Source.withoutSuffix(fileName) : Readers.stem(fileName);
    }

    private static boolean isIdentifier(String name) {
        return !name.isEmpty() && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-');
    }
}
