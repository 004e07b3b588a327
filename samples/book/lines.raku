use v6.d;

sub radians($degrees) { $degrees * π / 180 }

# tag::angles[]
my $latitude = radians 51.5;  # <1>

for 1..6 -> $hour {
    my $h = radians 15 * $hour;  # <2>
    my $θ = atan2 sin($latitude) * sin($h), cos($h);
    printf "%d pm  %4.1f°\n", $hour, $θ * 180 / π;  # <3>
}
# end::angles[]
