package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.internal.read.rakudoc.code.Declaration.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells the declarations that a caller can use from a file's own helpers. */
final class Visibility {
    private final List<Declaration> all;
    private final Set<String> exportedByHand;
    private final Set<Object> publicFamilies = new HashSet<>();
    private final boolean statesItsInterface;
    private final boolean hasPublicPackage;

    /** Takes a file's declarations in source order, and the names that its {@code sub EXPORT} mentions. */
    Visibility(List<Declaration> all, Set<String> exportedByHand) {
        this.all = all;
        this.exportedByHand = exportedByHand;
        boolean stated = !exportedByHand.isEmpty();
        boolean anyPackage = false;
        for (Declaration each : all) {
            if (each.is(Trait.EXPORTED) || each.is(Trait.OUR)) {
                publicFamilies.add(each.family());
            }
            stated |= each.is(Trait.EXPORTED) || each.isMain();
            anyPackage |= each.isPackage() && !each.is(Trait.LEXICAL) && !each.is(Trait.LOCAL);
        }
        statesItsInterface = stated;
        hasPublicPackage = anyPackage;
    }

    /** Returns those to publish: the documented ones, the other candidates of their multis, and their packages. */
    List<Declaration> published() {
        Set<Object> documented = new HashSet<>();
        Set<Declaration> owners = new HashSet<>();
        for (Declaration each : all) {
            if (each.isDocumented() && isUsable(each)) {
                documented.add(each.family());
                for (Declaration owner = each.owner(); owner != null; owner = owner.owner()) {
                    owners.add(owner);
                }
            }
        }
        List<Declaration> published = new ArrayList<>();
        for (Declaration each : all) {
            boolean candidate = each.is(Trait.MULTI) && documented.contains(each.family());
            if ((each.isDocumented() || candidate || owners.contains(each)) && isUsable(each)) {
                published.add(each);
            }
        }
        return published;
    }

    /** Returns the routines that a caller can use and that have no comment. Raku itself calls those in capitals, such as TWEAK. */
    List<Declaration> undocumented() {
        Set<Object> documented = new HashSet<>();
        all.stream().filter(Declaration::isDocumented).forEach(each -> documented.add(each.family()));
        return all.stream()
                .filter(each -> Set.of("sub", "method", "submethod").contains(each.kind()) && isUsable(each))
                .filter(each -> !each.kind().equals("sub") || statesItsInterface || each.is(Trait.OUR))
                .filter(each -> !documented.contains(each.family()))
                .filter(each -> !each.name().startsWith("_")
                        && !each.name().equals(each.name().toUpperCase(Locale.ROOT)))
                .toList();
    }

    private boolean isUsable(Declaration declaration) {
        String name = declaration.name();
        Declaration owner = declaration.owner();
        if (name.isEmpty() || name.startsWith("!") || name.equals("::") || name.startsWith("EXPORT")) {
            return false;
        }
        if (declaration.is(Trait.EXPORTED) || (owner != null && owner.name().startsWith("EXPORT::"))) {
            return declaration.is(Trait.EXPORTED) || declaration.is(Trait.OUR);
        }
        if (declaration.is(Trait.LOCAL) && !declaration.is(Trait.OUR)) {
            return false;
        }
        if (publicFamilies.contains(declaration.family())
                || (exportedByHand.contains(name) && !declaration.kind().equals("attribute"))) {
            return true;
        }
        if (owner != null && !isUsable(owner)) {
            return false;
        }
        if (declaration.is(Trait.LEXICAL)) {
            return declaration.isPackage() && owner == null && !statesItsInterface && !hasPublicPackage;
        }
        return switch (declaration.kind()) {
            case "attribute" -> name.contains(".") || declaration.is(Trait.BUILT);
            // A sub is lexical too. But a file that exports nothing has only its subs to show.
            case "sub" ->
                declaration.isMain()
                        || (!statesItsInterface
                                && (owner == null || Set.of("module", "package").contains(owner.kind())));
            default -> true;
        };
    }
}
