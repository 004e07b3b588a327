package dev.podbind.backend;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicPageLinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            perlvar    | $!                 | https://perldoc.perl.org/perlvar#%24%21
            perlvar    | $/                 | https://perldoc.perl.org/perlvar#%24%2F
            perlvar    | $@                 | https://perldoc.perl.org/perlvar#%24%40
            perlvar    | @INC               | https://perldoc.perl.org/perlvar#%40INC
            perlvar    | %INC               | https://perldoc.perl.org/perlvar#%25INC
            perldebug  | %DB::sub           | https://perldoc.perl.org/perldebug#%25DB::sub
            perlfunc   | -X FILEHANDLE      | https://perldoc.perl.org/perlfunc#-X-FILEHANDLE
            perlrun    | --  long - option  | https://perldoc.perl.org/perlrun#-long-option
            Tea::Pot   | Why "tea"?         | https://metacpan.org/pod/Tea::Pot#Why-%22tea%22%3F
            Tea::Pot   | 2 thés             | https://metacpan.org/pod/Tea::Pot#2-th%C3%A9s
            Tea::Pot   | ''                 | https://metacpan.org/pod/Tea::Pot
            """)
    void perlsSitesKeepEverySign(String page, String heading, String url) {
        assertThat(PublicPageLinks.POLICY.publicUrl(page, heading, false)).isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /type/IO::Path      | method  slurp | https://docs.raku.org/type/IO/Path#method_slurp
            /language/variables | The $! sign   | https://docs.raku.org/language/variables#The_$!_sign
            /language/operators | infix_%3D     | https://docs.raku.org/language/operators#infix_%3D
            """)
    void rakusSiteJoinsWordsWithUnderscores(String path, String heading, String url) {
        assertThat(PublicPageLinks.POLICY.publicUrl(path, heading, true)).isEqualTo(url);
    }
}
