package dev.podbind.html;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A distribution whose modules nest four deep, with pages that are long, wide or full of shell sessions. */
final class NestedBook {
    static final String LONG_NAME = "Tea::Ceremony::Utensils::Whisk::Bamboo";

    private NestedBook() {}

    static Path write(Path folder) throws IOException {
        write(folder, "dist.ini", "name = Tea\n");
        module(
                folder,
                "Tea",
                "=head1 Keys\n\nOne shortcut makes a modèle of the Straße.\n\n=head1 vessel\n\nA method.");
        module(folder, "Tea::Pot", """
                =head1 METHODS

                Tea::Pot inherits all methods from Tea::Vessel.

                =head2 pour

                  $pot->pour;

                =head2 pour_later

                Waits.""");
        module(folder, "Tea::Vessel", "=head1 METHODS\n\n=head2 rinse\n\nWith water.");
        module(
                folder,
                "Tea::Cup",
                "=head1 METHODS\n\n=head2 pour\n\nSee L</pour>, L</rinse>.\n\n=head2 rinse\n\nSee L</pour>.");
        module(
                folder,
                "Tea::Pot::Lid",
                "=head1 USE\n\nSee L<Tea::Cup/pour>.\n\n=for html <img src=\"dot.svg\" alt=\"A lid\">");
        write(
                folder,
                "lib/Tea/Pot/dot.svg",
                "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='9'/></svg>");
        for (String name :
                List.of("Tea::Ceremony", "Tea::Ceremony::Utensils", "Tea::Ceremony::Utensils::Whisk", LONG_NAME)) {
            module(folder, name, "=head1 USE\n\nUnlike L<" + LONG_NAME + ">, it is plain.");
        }
        StringBuilder functions = new StringBuilder("=head1 FUNCTIONS\n\n=over\n\n");
        for (int i = 1; i <= 80; i++) {
            functions.append(
                    "=item brew%d LEAF\nX<steeping>\n\n=item brew%d\n\n%s\n\n".formatted(i, i, "Wait. ".repeat(60)));
        }
        module(folder, "Tea::Functions", functions + "=back");
        module(folder, "Tea::Shell", """
                =head1 USE

                  $ brew --leaf 'green
                  > tea' \\
                      --cups 2
                  Brewing. It's hot.
                  ann@host:~$ pour

                A template:

                  %% my $cup = shift;
                  <p><%%= $cup %%></p>

                A wide one:

                  my $tea = %s;""".formatted("'leaf' . ".repeat(40) + "1"));
        write(folder, "lib/Tea/Str.rakudoc", """
                =TITLE class Tea::Str

                =head2 sub split

                A function.

                =head2 method split

                A method.

                =head2 infix ~

                Joins.
                """);
        return folder;
    }

    static void module(Path folder, String name, String pod) throws IOException {
        write(
                folder,
                "lib/" + name.replace("::", "/") + ".pm",
                "package %s;\n1;\n\n=encoding utf8\n\n=head1 NAME\n\n%s - for tea\n\n%s\n\n=cut\n"
                        .formatted(name, name, pod));
    }

    static Path write(Path folder, String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
