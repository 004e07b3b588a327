package dev.podbind.pdf.fop;

import java.util.List;

import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.fo.Constants;
import org.apache.fop.fo.FONode;
import org.apache.fop.fo.FOText;
import org.apache.fop.layoutmgr.LayoutManagerMapping;
import org.apache.fop.layoutmgr.Position;
import org.apache.fop.layoutmgr.inline.HyphContext;
import org.apache.fop.layoutmgr.inline.TextLayoutManager;

/** FOP 2.12 reads {@code hyphenate} on blocks only, and would hyphenate the code in a paragraph. */
final class ProseHyphenation extends LayoutManagerMapping {
    private final FOUserAgent agent;

    ProseHyphenation(FOUserAgent agent) {
        super(agent);
        this.agent = agent;
    }

    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // FOP's signature
    public void makeLayoutManagers(FONode node, List managers) {
        if (node instanceof FOText text
                && text.length() > 0
                && text.getCommonHyphenation().hyphenate.getEnum() != Constants.EN_TRUE) {
            managers.add(new Unhyphenated(text, agent));
        } else {
            super.makeLayoutManagers(node, managers);
        }
    }

    private static final class Unhyphenated extends TextLayoutManager {
        Unhyphenated(FOText text, FOUserAgent agent) {
            super(text, agent);
        }

        @Override
        public String getWordChars(Position position) {
            return "";
        }

        @Override
        public void hyphenate(Position position, HyphContext points) {
            // The points belong to prose that touches this text.
        }
    }
}
