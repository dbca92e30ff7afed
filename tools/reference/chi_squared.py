"""The noncentral chi-squared law in mpmath, halved: a gamma of shape `shape` + Poisson(`shift`)."""

from mpmath import exp, log, loggamma, mp, mpc, mpf, pi, sqrt


def by_series(shape: mpf, shift: mpf, value: mpf) -> tuple[mpf, mpf]:
    """The density and the lower tail, to the working precision in absolute terms."""
    reach = sqrt(5 * mp.dps)
    first = max(0, int(shift - reach * sqrt(shift))) if value + reach * sqrt(value) > shape + shift / 2 > 1e4 else 0
    last = int(max(value - shape, 0, first) + reach * sqrt(value) + 3 * mp.dps)
    poisson = exp(first * log(shift) - shift - loggamma(first + 1)) if shift else mpf(1)
    gamma = exp((shape + first) * log(value) - value - loggamma(shape + first + 1))
    density = lower = cumulative = mpf(0)
    for n in range(first, last):
        cumulative += poisson
        density += poisson * gamma * (shape + n) / value
        lower += cumulative * gamma
        poisson *= shift / (n + 1)
        gamma *= value / (shape + n + 1)
    return density, lower


def by_inversion(shape: mpf, shift: mpf, value: mpf) -> tuple[mpf, mpf]:
    """The same from the Bromwich integral on a vertical line, for sizes that the series cannot reach."""
    radius = sqrt(shape**2 + 4 * shift * value)
    saddle = (shape + radius) / (2 * value)
    width = saddle / sqrt(radius)
    line = saddle if abs(saddle - 1) > 3 * width else 1 + 3 * width
    density = tail = mpf(0)
    for k in range(220):
        z = mpc(line, (k + 0.5) * width / 10)
        term = exp(value * (z - 1) + shift * (1 / z - 1) - shape * log(z)) * width / (10 * pi)
        density += term.real
        tail += (term / (z - 1)).real
    return density, tail + (line < 1)


def density_and_lower(shape: mpf, shift: mpf, value: mpf, series_limit: float = 3e3) -> tuple[mpf, mpf]:
    if value <= 0:
        return mpf(0), mpf(0)
    if shape**2 + 4 * shift * value > series_limit**2:
        return by_inversion(shape, shift, value)
    if value > 4 * (shape + shift) + 2000:
        return mpf(0), mpf(1)
    return by_series(shape, shift, value)
