package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.language.IndexSorter;
import dev.podbind.internal.text.language.LineBreaks;
import dev.podbind.internal.text.language.Word;
import dev.podbind.internal.text.language.Wording;
import dev.podbind.layout.Direction;
import dev.podbind.layout.Inline;
import dev.podbind.testing.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What core settles about a language, for every format alike. */
class LanguagesTest {
    private Folder folder;

    @BeforeEach
    void start(@TempDir Path root) {
        folder = new Folder(root);
    }

    private Result publish(String manifest) throws IOException {
        return Podbind.of(folder.write("book.toml", "title = 'Tea'\n" + manifest))
                .to(folder.path("out"))
                .publish();
    }

    private String book(String manifest) throws IOException {
        assertThat(folder.said(publish(manifest))).isEmpty();
        return folder.read("out/tea.txt");
    }

    private String document(String name, String source, String language) throws IOException {
        Podbind.of(folder.write(name, source))
                .option("language", language)
                .to(folder.path("a.txt"))
                .publish();
        return folder.read("a.txt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  緑/茶         | 緑茶
  緑 茶         | 緑 茶
  です。/Perl は | です。Perl は
  Perl/「茶」    | Perl「茶」
  用/Perl       | 用 Perl
  他说/“好”      | 他说“好”
  𠮷/野         | 𠮷野
  녹차/한 잔     | 녹차 한 잔
  茶。/한 잔     | 茶。 한 잔
  “tea”/“pot”   | “tea” “pot”
  """)
    void aLineEndIsNoSpaceBetweenChineseOrJapaneseCharacters(String typed, String shown) throws IOException {
        assertThat(document("a.pod", "=encoding utf8\n\n=pod\n\n" + typed.replace('/', '\n') + "\n", "en"))
                .contains(shown);
        assertThat(Span.oneLine(typed.replace("/", "\n  "))).isEqualTo(shown);
    }

    @Test
    void markupAtALineEndMakesNoDifference() throws IOException {
        String broken = document("a.rakudoc", "=para 緑B<茶>\nとI<\n紅茶>\nC<湯>\n", "ja");

        assertThat(broken).isEqualTo(document("a.rakudoc", "=para 緑B<茶>とI<紅茶>C<湯>\n", "ja"));
    }

    @Test
    void frenchPunctuationIsTiedToItsWord() throws IOException {
        String typed = "=para Dis « B<thé> » ; puis : quoi ?! C<a ? b> et :nom\n";

        assertThat(document("a.rakudoc", typed, "fr-CA"))
                .isEqualTo(document(
                        "a.rakudoc",
                        "=para Dis «_B<thé>_»_; puis_: quoi_?! C<a ? b> et :nom\n".replace('_', '\u00a0'),
                        "fr-CA"))
                .isNotEqualTo(document("a.rakudoc", typed, "en"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nom", "BEZEICHNUNG", "Назва", "İsim", "Όνομα", "名前", "名称", "이름", "الاسم", "שם", "ชื่อ"})
    void aTranslatedNameGivesTheTitle(String heading) throws IOException {
        String pod = "=encoding utf8\n\n=head1 %s\n\nTea::Pot - holds tea\n\n=head1 MORE\n\nText.\n";

        assertThat(document("a.pod", pod.formatted(heading), "en"))
                .isEqualTo(document("a.pod", pod.formatted("NAME"), "en"))
                .doesNotContain(heading);
    }

    @Test
    void anAbbreviationIsNoNameHeading() throws IOException {
        assertThat(document("a.pod", "=head1 IME\n\nInput methods.\n", "en")).contains("IME");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ar", "bg", "ca", "cs", "da", "de", "el", "es", "fa", "fi", "fr", "he", "hi", "hr", "hu", "id", "is",
                "it", "ja", "ko", "nb", "nl", "no", "pl", "pt-BR", "ro", "ru", "sk", "sv", "th", "tr", "uk", "vi", "zh",
                "zh-TW"
            })
    void eachLanguageHasWordsToTheLastColumn(String language) {
        Wording wording = Wording.of(language);

        assertThat(wording.isMissing()).isFalse();
        assertThat(Word.values()).allMatch(word -> !wording.get(word).isBlank());
        assertThat(List.of(wording.get(Word.CONTENTS), wording.get(Word.OVERVIEWS)))
                .doesNotContain("Contents", "Overviews");
    }

    @Test
    void chineseHasTwoScripts() {
        assertThat(Stream.of("zh", "zh-Hans-HK", "zh-TW", "zh-Hant")
                        .map(tag -> Wording.of(tag).get(Word.CONTENTS)))
                .containsExactly("目录", "目录", "目錄", "目錄");
    }

    @ParameterizedTest
    @CsvSource({
        "he,true",
        "ar-EG,true",
        "az-Arab,true",
        "ckb,true",
        "pa-PK,true",
        "ug-Latn,false",
        "az,false",
        "en-GB,false"
    })
    void theScriptDecidesTheDirection(String language, boolean rightToLeft) {
        assertThat(Direction.of(language) == Direction.RIGHT_TO_LEFT).isEqualTo(rightToLeft);
    }

    @Test
    void captionsAreInTheLanguageOfTheirChapter() throws IOException {
        String table = "=for numtable :caption<Pots>\na | b\n";
        folder.write("a.rakudoc", "=TITLE A\n\n" + table + "\n=for numcode :caption<Run>\nsay 1\n");
        folder.write("b.rakudoc", "=begin rakudoc :lang<pl>\n=TITLE B\n\n" + table + "\n=end rakudoc\n");

        assertThat(book("language = 'de'\n[words]\ncode = 'Quelltext'\n"))
                .contains("Tabelle 1.1", "Quelltext 1.1", "Tabela 2.1");
    }

    @Test
    void guessedPartsAndTheApiReferenceAreTranslated() throws IOException {
        for (String page : List.of("man1/tea", "man1/pour", "man1/steep", "man5/tearc", "man5/pots")) {
            folder.write(page + ".pod", "=head1 TEXT\n\nTea.\n");
        }
        folder.write(
                "lib/Pot.rakumod",
                "=begin pod\n=head1 Pots\n\nText.\n\n=end pod\n\n#| Pours.\nsub pour is export {}\n");

        assertThat(book("language = 'de'\n")).contains("Befehle", "Dateiformate", "API-Referenz");
        assertThat(book("language = 'de'\n[[part]]\ntitle = 'Commands'\nchapters = ['man1']\n"))
                .contains("Commands");
    }

    @Test
    void aLanguageWithoutWordsWarnsUnlessTheBookHasItsOwn() throws IOException {
        folder.write("a.rakudoc", "=TITLE A\n\nX<2 cups>\n");

        assertThat(publish("language = 'cy'\n").diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("missing-words");
        assertThat(book("language = 'cy'\n[words]\nsymbols = 'Symbolau'\n")).contains("Symbolau");
    }

    @Test
    void aWrongWordIsRefusedWithItsLine() throws IOException {
        folder.write("a.rakudoc", "=TITLE A\n");

        assertThat(folder.said(publish("[words]\ncontent = 'x'\nindex = ''\n")))
                .anyMatch(line -> line.startsWith("book.toml:3:") && line.contains("contents"))
                .anyMatch(line -> line.startsWith("book.toml:4:") && line.contains("words.index must be a text"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  ja | やかん カップ ガラス 湯 brew 1 | 記号 B か や 漢字
  zh | 茶壶 杯子 温度                | B C W
  cs | chata cukr hrnek чай         | C H CH Ч
  en | tea чай                      | T Cyrillic
  """)
    void theIndexIsGroupedAsTheLanguageDoes(String language, String terms, String groups) {
        IndexSorter sorter = new IndexSorter(language, Wording.of(language), text -> text);
        for (String term : terms.split(" ", -1)) {
            sorter.add(new Span.IndexEntry(List.of(term), Position.of("")), 1, "id", "");
        }

        assertThat(sorter.index().groups())
                .extracting(group -> Inline.plain(group.label()))
                .containsExactly(groups.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"コーヒー。「茶」です,コー/ヒー。/「茶」/で/す", "用“壶”泡 tea,用/“壶”/泡 tea", "น้ำร้อนในถ้วย,น้ำ/ร้อน/ใน/ถ้วย"})
    void unspacedTextBreaksByTheStrictRulesAndTheDictionary(String text, String expected) {
        StringBuilder marked = new StringBuilder(text);
        BitSet breaks = new LineBreaks().in(text);
        for (int at = breaks.length() - 1; at > 0; at = breaks.previousSetBit(at - 1)) {
            marked.insert(at, '/');
        }

        assertThat(marked).hasToString(expected);
    }
}
