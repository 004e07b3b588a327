use v6.d;

my %minutes = green => 2, black => 4;

# tag::brew[]
sub brew($tea) {
    my $wait = %minutes{$tea};  # <1>
    say "Steep for $wait minutes.";  # <2>
}
# end::brew[]

brew 'green';
