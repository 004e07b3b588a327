use v6.d;

=begin rakudoc
=NAME Sundial - lay out and read a horizontal sundial

=begin SYNOPSIS
=begin code
use Sundial;

my $dial = Sundial.new(latitude => 51.5, longitude => -3);
say $dial.hour-line(14).round(0.1);    # 24.3
=end code
=end SYNOPSIS

=DESCRIPTION This module holds the arithmetic of L<Drawing the hour lines|2-hour-lines.*> and
L<From sun time to clock time|3-clock-time.*>. All of its angles are in degrees.
=end rakudoc

sub radians(Real $degrees) { $degrees * π / 180 }

#| Returns the X<equation of time|time, equation of>: the minutes by which
#| a sundial is ahead of an even clock.
sub equation-of-time(Date:D $date --> Real) is export {
    my $b = τ * ($date.day-of-year - 81) / 365;
    9.87 * sin(2 * $b) - 7.53 * cos($b) - 1.5 * sin($b)
}

#| A X<horizontal dial|dials, horizontal> at one place on Earth.
class Sundial {
    has Real $.latitude is required; #= North of the equator. It is also the slope of the style.
    has Real $.longitude = 0;        #= East of Greenwich, and so negative in the Americas.
    has Real $.zone = 0;             #= The hours by which standard time is ahead of UTC.

    #| Returns the angle from the noon line to an X<hour line|hour lines>.
    #| It is negative in the morning.
    method hour-line(
        Real $hour, #= The solar time, from 0 to 24. Half past two is C<14.5>.
        --> Real
    ) {
        my $h = radians 15 * ($hour - 12);
        atan2(sin(radians $!latitude) * sin($h), cos $h) * 180 / π
    }

    #|( Returns the minutes to B<add> to the dial's reading
        to get the time on a clock. )
    method correction(
        Date:D $date,  #= The day of the reading.
        Bool :$summer, #= Whether the clocks have gone forward.
        --> Real
    ) {
        4 * (15 * $!zone - $!longitude)
            - equation-of-time($date)
            + ($summer ?? 60 !! 0)
    }
}
