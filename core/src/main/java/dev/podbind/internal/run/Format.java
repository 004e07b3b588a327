package dev.podbind.internal.run;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.internal.options.Neighbours;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.plan.Purpose;
import dev.podbind.internal.read.Readers;
import dev.podbind.layout.ManualPage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A backend, opened with the settings of a run. */
record Format(String name, Renderer renderer) {
    /** How the inputs of a run are shared out among a format's outputs. */
    enum Shape {
        /** One output holds them all. */
        BOOK,
        /** Each makes an output of its own. */
        PAGES,
        /** Each makes a file of its own, but they are laid out together, so that they can link to each other. */
        LINKED_PAGES
    }

    static List<Format> open(List<Backend> backends, OptionValues options) {
        List<Format> formats = new ArrayList<>();
        for (Backend backend : backends) {
            formats.add(new Format(backend.format(), backend.open(options.settings(backend.optionTable()))));
        }
        return formats;
    }

    boolean has(Medium.Trait trait) {
        return renderer.medium().has(trait);
    }

    Shape shape(Plan plan, boolean each) {
        if (plan.inputs().size() > 1 && has(Medium.Trait.FILE_PER_CHAPTER)) {
            return Shape.LINKED_PAGES;
        }
        return each || !plan.isBook() || has(Medium.Trait.ONE_OUTPUT_PER_INPUT) ? Shape.PAGES : Shape.BOOK;
    }

    /** Returns the name of the file that it would make of a document. */
    String fileName() {
        return renderer.fileName("a", new ManualPage("a", "1"));
    }

    Purpose.Kind purpose() {
        if (has(Medium.Trait.HAS_MANUAL_SECTION)) {
            return Purpose.Kind.MANUAL_PAGES;
        }
        return Readers.isDocument(fileName()) ? Purpose.Kind.DOCUMENTS : Purpose.Kind.BOOK;
    }

    Neighbours neighbours(Plan plan) {
        Map<String, ManualPage> pages = new LinkedHashMap<>();
        for (Input input : plan.inputs()) {
            pages.put(input.name(), renderer.page(input.page()));
        }
        return new Neighbours(pages);
    }
}
