"""Writes tails.csv, the reference for ReferenceTailsTest, with mpmath at 40 digits: python3 tails.py > tails.csv

Counts are summed term by term and densities are integrated, so no closed form of the product is used.
"""
from mpmath import exp, inf, log, loggamma, mp, mpf, nstr, pi, quad, sqrt

mp.dps = 40


def summed(log_pmf, ratio, level):
    k, term, sums = level + 1, exp(log_pmf(level + 1)), [0, 0, 0]
    while term * (k - level) ** 2 > sums[2] * mpf(10) ** -22:
        sums = [s + term * (k - level) ** n for n, s in enumerate(sums)]
        term, k = term * ratio(k), k + 1
    return sums


def integrated(log_density, sd, level):
    knots = [level] + [level + sd * 2**n for n in range(-6, 24)] + [inf]
    peak = log_density(level)
    return [exp(peak) * quad(lambda x: (x - level) ** n * exp(log_density(x) - peak), knots) for n in range(3)]


def upper_moments(family, mean, sd, level):
    if family == "poisson":
        return summed(lambda k: k * log(mean) - mean - loggamma(k + 1), lambda k: mean / (k + 1), level)
    if family == "negative-binomial":
        p, r = mean / sd**2, mean**2 / (sd**2 - mean)
        return summed(lambda k: loggamma(k + r) - loggamma(r) - loggamma(k + 1) + r * log(p) + k * log(1 - p),
                      lambda k: (k + r) * (1 - p) / (k + 1), level)
    if family == "gamma":
        a, scale = (mean / sd) ** 2, sd**2 / mean
        return integrated(lambda x: (a - 1) * log(x) - x / scale - loggamma(a) - a * log(scale), sd, level)
    if family == "lognormal":
        v = log(1 + (sd / mean) ** 2)
        return integrated(lambda x: -((log(x / mean) + v / 2) ** 2) / (2 * v) - log(x * sqrt(2 * pi * v)), sd, level)
    return integrated(lambda x: -(((x - mean) / sd) ** 2) / 2 - log(sd * sqrt(2 * pi)), sd, level)


print("family,mean,sd,level,survival,shortage,secondOrder")
for family, mean, sd in [
    ("poisson", 0.001, 0.001**0.5), ("poisson", 25, 5), ("poisson", 900, 30), ("poisson", 1e7, 1e7**0.5),
    ("negative-binomial", 0.001, 0.1), ("negative-binomial", 8, 11), ("negative-binomial", 100, 10.000001),
    ("negative-binomial", 1e7, 5000), ("gamma", 40, 60), ("gamma", 1e7, 3000), ("lognormal", 207, 459),
    ("lognormal", 1e7, 3000), ("normal", 100, 20),
]:
    for level in sorted({max(round(mean + z * sd), 0) for z in (-0.4, 0.5, 3, 12)}):
        survival, shortage, squares = upper_moments(family, mpf(mean), mpf(sd), mpf(level))
        print(family, mean, sd, level, *(nstr(x, 17) for x in (survival, shortage, squares / 2)), sep=",")
