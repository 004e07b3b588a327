package dev.podbind.html;

import dev.podbind.xhtml.CssTemplate;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import java.util.List;

/** Gives a page its styles, its script and its search index. */
interface Assets {
    /** The parts of the script, each after those that it uses. */
    List<String> SCRIPTS =
            List.of("base", "theme", "sidebar", "outline", "fragment", "copy", "keys", "query", "ranking", "search");

    void writeInHead(Page page, XmlWriter out) throws IOException;

    /** Returns the script that runs the controls. It needs no library, and no module, which {@code file:} would refuse. */
    static String script() {
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(CssTemplate.resource(Assets.class, name + ".js")).append('\n');
        }
        return script.toString();
    }
}
