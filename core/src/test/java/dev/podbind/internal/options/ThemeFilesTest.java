package dev.podbind.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.testing.Folder;
import dev.podbind.theme.PageStyle;
import dev.podbind.theme.Theme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThemeFilesTest {
    private final List<String> said = new ArrayList<>();
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    private Theme read(String text) throws IOException {
        Path file = folder.write("book/house.toml", text);
        return new ThemeFiles(
                        new FileAccess(), fault -> said.add(fault.position().line() + ": " + fault.message()))
                .read(file, folder.path("book"));
    }

    @Test
    void aThemeChangesOnlyWhatItNames() throws IOException {
        folder.write("book/base/wide.toml", "extends = 'book'\n[page]\nmargins = { inner = '1in', top = '20mm' }\n");

        Theme theme = read("extends = 'base/wide.toml'\ncolors.link = '#a13'\n[fonts]\nsize = 12\n");

        assertThat(theme.colors().link().hex()).isEqualTo("#aa1133");
        assertThat(theme.fonts().body().name()).isEqualTo("Caladea");
        assertThat(theme.fonts().size(300)).isEqualTo(12);
        assertThat(theme.page().margins().inner()).hasValue(72);
        assertThat(theme.page().margins().top()).hasValueCloseTo(56.69, within(0.01));
        assertThat(theme.page().margins().outer()).isEmpty();
    }

    @Test
    void headingsFollowTheAccent() throws IOException {
        assertThat(read("colors.accent = '#8a1538'").colors().heading().hex()).isEqualTo("#8a1538");
    }

    @Test
    void aFooterOfOnesOwnIsMirroredOnTwoSidedPages() throws IOException {
        PageStyle page = read("[page.footer]\nright = '{{{title}}} {page}'\ncenter = ''\n")
                .page();

        assertThat(page.footer().rightHand().right()).containsExactly("{", "title", "} ", "page", "");
        assertThat(page.footer().leftHand().left())
                .isEqualTo(page.footer().rightHand().right());
        assertThat(page.header()).isEqualTo(Theme.usual().page().header());
    }

    @Test
    void everyFaultIsNamedWithItsLine() throws IOException {
        folder.write("secret.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");

        assertThatThrownBy(() -> read("""
                extends = "bok"
                leading = 2
                [colors]
                acent = "#8a1538"
                link = "blue"
                [title-page]
                logo = "../secret.svg"
                [page]
                margins = { top = "2 miles" }
                footer = { center = "{pge}" }
                [text]
                quotes = "curly"
                """)).isInstanceOf(Refusal.class);

        assertThat(said)
                .containsExactlyInAnyOrder(
                        "1: no theme \"bok\" is built in; did you mean \"book\"?",
                        "2: unknown key \"leading\"; it belongs under [fonts]",
                        "4: unknown key \"colors.acent\"; did you mean \"accent\"?",
                        "5: colors.link must be a colour such as \"#8a1538\", or one of text, muted, accent, heading",
                        "7: title-page.logo \"../secret.svg\": it is outside the document's folder; --root widens what may be read",
                        "9: page.margins.top must be a length in mm, cm, in or pt, from 0pt to 360pt",
                        "10: page.footer.center has an unknown field {pge}; the fields are {title}, {version}, {date}, {chapter}, {section}, {entry}, {page}",
                        "12: text.quotes must be one of straight, typographic");
    }

    @Test
    void aThemeThatExtendsItselfIsRefused() {
        assertThatThrownBy(() -> read("extends = 'house.toml'")).isInstanceOf(Refusal.class);

        assertThat(said).containsExactly("1: past the limit of 8 themes that extend each other, perhaps in a loop");
    }
}
