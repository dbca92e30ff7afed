"""The textbook closed forms. They cancel badly, so callers use hundreds of digits."""

from mpmath import exp, log, mpf, sqrt


def vasicek_coefficients(kappa: mpf, theta: mpf, sigma: mpf, tau: mpf) -> tuple[mpf, mpf]:
    if kappa == 0:
        return sigma**2 * tau**3 / 6, tau
    b = (1 - exp(-kappa * tau)) / kappa
    return (b - tau) * (theta - sigma**2 / (2 * kappa**2)) - sigma**2 * b**2 / (4 * kappa), b


def cir_coefficients(kappa: mpf, theta: mpf, sigma: mpf, tau: mpf) -> tuple[mpf, mpf]:
    if sigma == 0:
        return vasicek_coefficients(kappa, theta, sigma, tau)
    h = sqrt(kappa**2 + 2 * sigma**2)
    denominator = 2 * h + (kappa + h) * (exp(h * tau) - 1)
    log_a = 2 * kappa * theta / sigma**2 * (log(2 * h / denominator) + (kappa + h) * tau / 2)
    return log_a, 2 * (exp(h * tau) - 1) / denominator


def vasicek_variance(kappa: mpf, _theta: mpf, sigma: mpf, _r: mpf, tau: mpf) -> mpf:
    return sigma**2 * (tau if kappa == 0 else (1 - exp(-2 * kappa * tau)) / (2 * kappa))


def cir_variance(kappa: mpf, theta: mpf, sigma: mpf, r: mpf, tau: mpf) -> mpf:
    if kappa == 0:
        return r * sigma**2 * tau
    kept = exp(-kappa * tau)
    return sigma**2 / kappa * (r * (kept - kept**2) + theta / 2 * (1 - kept) ** 2)


COEFFICIENTS = {"vasicek": vasicek_coefficients, "cir": cir_coefficients}
VARIANCE = {"vasicek": vasicek_variance, "cir": cir_variance}
