package dev.podbind.internal.content.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.podbind.layout.Image;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgTest {
    private static final String START =
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'>";

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
                    <script>go()</script><g onload='go()'><set attributeName='x'/></g> ==> <g/>
                    <a xlink:href='javascript:go()'><circle r='1'/></a> ==> <g><circle r='1'/></g>
                    <g><image href='other.png' width='1' height='1'/><use href='other.svg#a' x='1'/></g> ==> <g><g/></g>
                    <g fill='url(other.svg#a)' style='filter:url(other.svg#b);cursor:url(c.png)'/> ==> <g fill='none'/>
                    <style>@import 'a.css'; g{stroke:u\\72l(a.svg)} @font-face{src:url(a.ttf)}</style><g/> ==> <g/>
                    <g transform='none'><circle r='-1'/><rect x='NaN' rx='auto' width='1' height='1%'/></g> ==> <g><rect width='1' height='1%'/></g>
                    <g mask='url(#missing)' xml:base='other/'/> ==> <g mask='none'/>
                    <g id='1 a'/><use href='#1 a'/> ==> <g id='r1'/><use xlink:href='#r1'/>
                    <style>#a{fill:red} .b{fill:blue} g>g{stroke:tan}</style><g id='a' class='b'><g/></g> ==> <g fill='red'><g stroke='tan'/></g>
                    <g style='font:bold 10px Open Sans'/> ==> <g font-weight='bold' font-size='10px' font-family=''Open Sans''/>
                    <g fill='rgba(255,0,0,.5)' stroke='transparent'/> ==> <g fill='#ff0000' fill-opacity='0.5' stroke='none'/>
                    <g fill='light-dark(hsl(120,100%,50%),#000)' stroke-width='2e-1'/> ==> <g fill='#00ff00' stroke-width='0.2'/>
                    <switch><foreignObject>A</foreignObject><text>a &lt; b</text></switch> ==> <g><text>a &lt; b</text></g>
                    <g><foreignObject width='8' height='4'><p>A</p><script>b</script></foreignObject></g> ==> <g><g text-anchor='middle' stroke='none' fill='currentColor'><text x='4' y='2' dy='0.35em'>A</text></g></g>
                    <filter id='f'><feDropShadow/></filter><g filter='url(#f)'/> ==> <g filter='none'/>
                    """)
    void keepsOnlyWhatIsAllowed(String content, String expected) throws BadPicture {
        assertThat(content(START + content + "</svg>")).isEqualTo(expected);
    }

    @Test
    void givesArrowheadsTheDirectionAndColourOfTheirLine() throws BadPicture {
        String marker = "<marker id='m' orient='auto-start-reverse'><path d='M0 0' fill='context-stroke'/></marker>";
        assertThat(content(START + marker + "<line stroke='red' marker-start='url(#m)'/></svg>"))
                .contains("marker-start='url(#r1)'", "id='r1'><g color='red' transform='rotate(180 0 0)'>")
                .doesNotContain("auto-start-reverse");
    }

    @Test
    void expandsOwnEntitiesAndReadsNoFile(@TempDir Path folder) throws Exception {
        URI other = Files.writeString(folder.resolve("other.txt"), "other").toUri();
        String doctype =
                "<!DOCTYPE svg SYSTEM '" + other + "' [<!ENTITY own 'own'><!ENTITY file SYSTEM '" + other + "'>]>";
        assertThat(content(doctype + START + "<text>&own;&file;</text></svg>")).isEqualTo("<text>own</text>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "width='2in' height='72pt'; 144; 72",
                "width='100%' viewBox='0 0 40 20'; 30; 15",
                "height='8' viewBox='0,0,40,20'; 12; 6",
                "width='1e9' height='5e8'; 6000; 3000",
                "id='unsized'; 225; 112.5"
            })
    void findsTheNaturalSize(String attributes, double width, double height) throws BadPicture {
        Image image = decode("<svg " + attributes + "/>");
        assertThat(List.of(image.width(), image.height())).containsExactly(width, height);
    }

    @Test
    void refusesRunawayExpansion() {
        StringBuilder uses = new StringBuilder(START + "<g id='g0'/>");
        StringBuilder entities = new StringBuilder("<!DOCTYPE svg [<!ENTITY e0 'x'>");
        for (int i = 1; i < 30; i++) {
            uses.append("<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(2) + "</g>");
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(2) + "'>");
        }
        assertRefused(uses + "</svg>", "limit");
        assertRefused(entities + "]><svg>&e29;</svg>", "limit");
        assertRefused(START + "<g>".repeat(5000), "limit");
        assertRefused(START + "<g id='a'><use href='#a'/></g></svg>", "cycle");
    }

    @Test
    void refusesWhatIsNotSvg() {
        assertRefused(START + "\n<g>", "not well-formed XML at line 2");
        assertRefused("<html/>", "not an SVG picture");
        assertRefused(
                START + "<image href='data:image/png;base64,AAAA'/></svg>", "holds a picture that cannot be shown");
    }

    private static void assertRefused(String svg, String reason) {
        assertThatThrownBy(() -> decode(svg)).isInstanceOf(BadPicture.class).hasMessageContaining(reason);
    }

    private static Image decode(String svg) throws BadPicture {
        return Pictures.decode("a.svg", svg.getBytes(StandardCharsets.UTF_8));
    }

    private static String content(String svg) throws BadPicture {
        String xml = new String(decode(svg).bytes(), StandardCharsets.UTF_8);
        return xml.substring(xml.indexOf('>', xml.indexOf("<svg")) + 1, xml.lastIndexOf("</svg>"))
                .replace('"', '\'');
    }
}
