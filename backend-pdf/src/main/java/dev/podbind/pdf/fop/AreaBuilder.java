package dev.podbind.pdf.fop;

import java.io.OutputStream;
import org.apache.fop.apps.FOPException;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.fo.flow.Block;
import org.apache.fop.fo.flow.ExternalGraphic;
import org.apache.fop.fo.flow.Footnote;
import org.apache.fop.fo.flow.InstreamForeignObject;
import org.apache.fop.layoutmgr.LayoutManagerMaker;

/** Lays out each page sequence as soon as its FO ends. */
final class AreaBuilder extends AreaTreeHandler {
    private final LayoutManagerMaker managers;
    private final ParagraphFilter filter;

    AreaBuilder(FOUserAgent agent, OutputStream out, PageMaker.Shared shared) throws FOPException {
        super(agent, MimeConstants.MIME_PDF, out);
        this.managers = new LayoutManagers(agent, shared);
        this.filter = shared.filter();
    }

    @Override
    protected void setupModel(FOUserAgent agent, String format, OutputStream out) throws FOPException {
        fontInfo = new FontRegistry.OpenFontInfo();
        super.setupModel(agent, format, out);
    }

    @Override
    public LayoutManagerMaker getLayoutManagerMaker() {
        return managers;
    }

    @Override
    public void startBlock(Block block) {
        filter.made(block);
    }

    @Override
    public void startFootnote(Footnote note) {
        filter.made(note);
    }

    @Override
    public void image(ExternalGraphic picture) {
        filter.made(picture);
    }

    @Override
    public void startInstreamForeignObject(InstreamForeignObject drawing) {
        filter.made(drawing);
    }
}
