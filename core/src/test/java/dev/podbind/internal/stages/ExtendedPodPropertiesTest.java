package dev.podbind.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.podbind.backend.Medium;
import dev.podbind.testing.Media;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Pod::Weaver's markup, PseudoPod and HTML in any order give a sound layout, in which the closing text is not lost. */
class ExtendedPodPropertiesTest {
    private static final List<String> PARAGRAPHS = List.of(
            "=head0 T",
            "=head0",
            "=head0 *",
            "=head1 NAME",
            "a, b,",
            "- c",
            "=head2 H Z<h>",
            "=head1 A long phrase",
            "=method m",
            "=attr",
            "=author A",
            "=begin tip",
            "=begin tip T N<n>",
            "=end tip",
            "=end",
            "=end for",
            "=begin table T",
            "=begin table html",
            "=end table",
            "=headrow",
            "=row",
            "=cell",
            "=cell c X<i>",
            "=bodyrows",
            "=begin figure graphic",
            "F<>",
            "F<a.png>",
            "=begin literal",
            "=begin programlisting",
            "=begin epigraph",
            "Z<a>",
            "A<a> L<a> A<>",
            "X<; > X<,> N<N<n> L<a>>",
            "U<> U<http://a.example/>--x",
            "  B<b> N<n> X<i> I<open",
            "=over",
            "=item 1",
            "=item 1 x",
            "=back",
            "=begin :list",
            "=end :list",
            "=for :list\n* a\n= b\n1. c\n* ",
            "= t",
            "=for :prelude p",
            "=begin :postlude\n\np\n\n=end :postlude",
            "=for :!html n",
            "=for text t",
            "=for html <table><tr><td rowspan=3 colspan=2><td><tr><th colspan=9><h1></h1>",
            "=for html <table></table><ul></ul><dl><dd>d</dl>",
            "=for html <a name=a href='http://a.example/'><p>p</p></a><pre></pre><figure><figcaption>c</figure>",
            "=cut\n# ABSTRACT: B<s\n# PODNAME: p\n\n=pod");

    @Test
    void anyOrderOfParagraphsIsLaidOut() {
        Random random = new Random(13);
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder("=pod\n\n");
            for (int count = random.nextInt(14); count >= 0; count--) {
                text.append(PARAGRAPHS.get(random.nextInt(PARAGRAPHS.size()))).append("\n\n");
            }
            text.append("=end\n\n".repeat(14)).append("=head1 END\n\nlast\n");
            for (Medium medium : List.of(Media.SCREEN, Media.MANUAL, Media.NARROW_PAGE)) {
                assertThatCode(() -> assertThat(LayoutFixturesTest.layOut("a.pod", text.toString(), medium))
                                .contains("last"))
                        .as(text.toString())
                        .doesNotThrowAnyException();
            }
        }
    }
}
