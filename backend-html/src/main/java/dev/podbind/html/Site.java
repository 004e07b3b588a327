package dev.podbind.html;

import dev.podbind.theme.Theme;
import dev.podbind.xhtml.XhtmlContext;
import java.util.List;

/** What the writers of all pages share. The pages are in reading order. */
record Site(XhtmlContext context, Theme theme, Hosting hosting, List<Page> pages, Sidebar sidebar, Assets assets) {}
