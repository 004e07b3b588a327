package dev.podbind.internal.lookup;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.Usage;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The places in which documentation is looked for, in their order. Neither Perl nor Raku is asked for them. */
final class SearchPath {
    private static final List<String> SIGNS_OF_A_CHECKOUT =
            List.of(".git", "META6.json", "dist.ini", "Makefile.PL", "Build.PL", "book.toml");

    /** Below a prefix such as /usr, where the usual systems and Perl's own installer put modules. A star is a version, and ARCH a platform. */
    private static final List<String> PERL_FOLDERS = List.of(
            "lib/perl5/site_perl/*",
            "lib/site_perl/*",
            "lib/site_perl",
            "share/perl5/site_perl",
            "share/perl5/vendor_perl",
            "lib/perl5/vendor_perl/*",
            "lib64/perl5/vendor_perl",
            "lib/perl5/*/vendor_perl",
            "share/perl5/*",
            "share/perl5",
            "lib/ARCH/perl5/*",
            "share/perl/*",
            "lib/ARCH/perl/*",
            "share/perl5/core_perl",
            "lib/perl5/*/core_perl",
            "lib/perl5/core_perl",
            "lib/perl5/*",
            "lib/perl5",
            "lib64/perl5",
            "lib/*");

    private static final List<String> RAKU_FOLDERS = List.of(
            "share/perl6/site",
            "share/perl6/vendor",
            "share/perl6/core",
            "lib/perl6/site",
            "lib/perl6/vendor",
            "lib/perl6/core");

    private final Path here;
    private final Map<String, String> environment;
    private final FileAccess files;
    private final Map<Path, List<FileAccess.Entry>> listings = new HashMap<>();

    SearchPath(Path here, Map<String, String> environment, FileAccess files) {
        this.here = here;
        this.environment = environment;
        this.files = files;
    }

    List<Shelf> shelves(List<Path> named) {
        Set<Shelf> shelves = new LinkedHashSet<>();
        for (Path folder : named) {
            if (!files.isFolder(folder)) {
                throw Usage.wrong("--in names " + folder + ", which is no folder");
            }
            shelves.add(new Shelf.Tree(folder));
        }
        Path checkout = checkout();
        for (String folder : List.of("lib", "bin", "script")) {
            shelves.add(new Shelf.Library(checkout.resolve(folder)));
        }
        for (String folder : List.of("doc", "docs", "pod")) {
            shelves.add(new Shelf.Tree(checkout.resolve(folder)));
        }
        for (Path folder : paths("PERL5LIB", File.pathSeparator)) {
            shelves.add(new Shelf.Library(folder));
        }
        for (String entry : environment.getOrDefault("RAKULIB", "").split(",", -1)) {
            Path folder = path(entry.strip().replaceFirst("^(inst|file)#", ""));
            if (folder != null && entry.strip().startsWith("inst#")) {
                shelves.add(new Shelf.RakuRepository(folder));
            } else if (folder != null) {
                shelves.add(
                        new Shelf.Library(files.isFile(folder.resolve("META6.json")) ? folder.resolve("lib") : folder));
            }
        }
        addInstalled(shelves);
        return List.copyOf(shelves);
    }

    private Path checkout() {
        for (Path folder = here.toAbsolutePath(); folder != null; folder = folder.getParent()) {
            for (String sign : SIGNS_OF_A_CHECKOUT) {
                if (files.exists(folder.resolve(sign))) {
                    return folder;
                }
            }
        }
        return here;
    }

    private void addInstalled(Set<Shelf> shelves) {
        Path home = path(environment.getOrDefault("HOME", ""));
        if (home != null && files.isFolder(home.resolve(".raku"))) {
            shelves.add(new Shelf.RakuRepository(home.resolve(".raku")));
        }
        for (Path prefix : prefixes("perl")) {
            for (String pattern : PERL_FOLDERS) {
                for (Path folder : matches(prefix, pattern)) {
                    matches(folder, "ARCH").forEach(compiled -> shelves.add(new Shelf.Library(compiled)));
                    shelves.add(new Shelf.Library(folder));
                }
            }
        }
        for (Path prefix : prefixes("raku")) {
            for (String pattern : RAKU_FOLDERS) {
                matches(prefix, pattern).forEach(folder -> shelves.add(new Shelf.RakuRepository(folder)));
            }
        }
        // Perl's scripts hold their own manuals.
        for (Path folder : paths("PATH", File.pathSeparator)) {
            shelves.add(new Shelf.Library(folder));
        }
    }

    /** Returns the folder into which the first such program on the PATH was installed, after the one for local additions. */
    private List<Path> prefixes(String program) {
        for (Path folder : paths("PATH", File.pathSeparator)) {
            if (files.isFile(folder.resolve(program))) {
                Path prefix = FileAccess.real(folder.resolve(program))
                        .resolveSibling("..")
                        .normalize();
                return List.of(prefix.resolve("local"), prefix);
            }
        }
        return List.of();
    }

    private List<Path> matches(Path prefix, String pattern) {
        List<Path> found = List.of(prefix);
        for (String step : pattern.split("/", -1)) {
            List<Path> deeper = new ArrayList<>();
            for (Path folder : found) {
                if (step.equals("*") || step.equals("ARCH")) {
                    deeper.addAll(children(folder, step.equals("*")));
                } else if (files.isFolder(folder.resolve(step))) {
                    deeper.add(folder.resolve(step));
                }
            }
            found = deeper;
        }
        return found;
    }

    private List<Path> children(Path folder, boolean versions) {
        List<Path> children = new ArrayList<>();
        for (FileAccess.Entry entry : listings.computeIfAbsent(folder, key -> DocumentFiles.entries(key, files))) {
            String name = entry.name();
            if (entry.isFolder()
                    && (versions ? name.startsWith("5.") : name.contains("-linux") || name.startsWith("darwin"))) {
                children.add(entry.path());
            }
        }
        children.sort(Comparator.comparing(Path::toString, DocumentFiles.NEWEST_FIRST));
        return children;
    }

    private List<Path> paths(String variable, String separator) {
        List<Path> paths = new ArrayList<>();
        for (String name : environment.getOrDefault(variable, "").split(separator, -1)) {
            Path path = path(name);
            if (path != null) {
                paths.add(path);
            }
        }
        return paths;
    }

    @Nullable
    Path path(String name) {
        try {
            return name.isEmpty() ? null : here.resolve(name);
        } catch (InvalidPathException impossible) {
            return null;
        }
    }
}
