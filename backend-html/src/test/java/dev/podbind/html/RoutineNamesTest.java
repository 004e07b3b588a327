package dev.podbind.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutineNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pour                          | pour
            2.1 multi method pour         | pour
            methods first, last           | first;last
            sub brew(Int $cups, :$strong) | brew
            attribute $.size              | size
            role Vessel[::T]              | Vessel
            sub infix:<+>                 | +;infix +
            trait is cached               | is cached;trait is cached
            my $cup = $pot->pour($size)   | pour
            Tea::Pot->new                 | new
            Tea::Pot::rinse()             | rinse
            open FILEHANDLE,MODE          | open
            sub NAME (PROTO) BLOCK        | sub
            split /PATTERN/,EXPR          | split
            How to pour                   | ''
            Perl 5                        | ''
            panic: bad tea                | ''
            """)
    void aTitleNamesItsRoutines(String title, String names) {
        assertThat(String.join(";", RoutineNames.of(title))).isEqualTo(names);
    }

    @Test
    void parentsAreReadFromADeclarationOrASentence() {
        assertThat(Parents.of("Pot", "class Pot is Vessel does Pourable[Tea] is export {} class Cup is China {}"))
                .containsExactly("Vessel", "Pourable");
        assertThat(Parents.of("Tea::Pot", "Tea::Pot inherits all methods from Tea::Vessel and adds these."))
                .containsExactly("Tea::Vessel");
    }
}
