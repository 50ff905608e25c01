"""Writes the distributions' reference table with mpmath, from the textbook formulas at 700 digits.

    python3 reference.py > ../resources/dev/reliability/core/distribution/reference.csv
"""
from mpmath import mp, mpf, exp, log, sqrt, pi, gamma, gammainc, ncdf, npdf, inf, sin, fprod, nstr

mp.dps = 700


def weibull(k, s, loc=0):
    def at(t):
        h = ((t - loc) / s) ** k
        return -mp.expm1(-h), exp(-h), k * h / (t - loc) * exp(-h)
    return at, loc + s * gamma(1 + 1 / k), s * s * (gamma(1 + 2 / k) - gamma(1 + 1 / k) ** 2)


def lognormal(mu, sigma):
    def at(t):
        z = (log(t) - mu) / sigma
        return ncdf(z), ncdf(-z), npdf(z) / sigma / t
    return at, exp(mu + sigma**2 / 2), (exp(sigma**2) - 1) * exp(2 * mu + sigma**2)


def gamma_law(k, s):
    def at(t):
        x = t / s
        return gammainc(k, 0, x, regularized=True), gammainc(k, x, inf, regularized=True), x ** (k - 1) * exp(-x) / gamma(k) / s
    return at, k * s, k * s * s


def hypoexponential(*given):
    # Equal rates are moved apart by far less than a double can show.
    rates = [r * (1 + i * mpf(10) ** -60) for i, r in enumerate(given)]
    weights = [fprod(o / (o - r) for o in rates if o != r) for r in rates]
    def at(t):
        s = sum(w * exp(-r * t) for w, r in zip(weights, rates))
        return 1 - s, s, sum(w * r * exp(-r * t) for w, r in zip(weights, rates))
    return at, sum(1 / r for r in rates), sum(1 / r**2 for r in rates)


def loglogistic(k, s):
    def at(t):
        odds = (t / s) ** k
        return odds / (1 + odds), 1 / (1 + odds), k * odds / t / (1 + odds) ** 2
    b = pi / k
    return at, s * b / sin(b) if k > 1 else inf, s * s * (2 * b / sin(2 * b) - (b / sin(b)) ** 2) if k > 2 else inf


def normal(mu, sigma):
    a = -mu / sigma
    def at(t):
        z = (t - mu) / sigma
        return (ncdf(z) - ncdf(a)) / ncdf(-a), ncdf(-z) / ncdf(-a), npdf(z) / sigma / ncdf(-a)
    h = npdf(a) / ncdf(-a)
    return at, mu + sigma * h, sigma**2 * (1 - h * (h - a))


def uniform(a, b):
    return lambda t: ((t - a) / (b - a), (b - t) / (b - a), 1 / (b - a)), (a + b) / 2, (b - a) ** 2 / 12


def triangular(a, c, b):
    def at(t):
        if t < c:
            f = (t - a) ** 2 / (b - a) / (c - a)
            return f, 1 - f, 2 * (t - a) / (b - a) / (c - a)
        s = (b - t) ** 2 / (b - a) / (b - c)
        return 1 - s, s, 2 * (b - t) / (b - a) / (b - c)
    return at, (a + b + c) / 3, (a * a + b * b + c * c - a * b - a * c - b * c) / 18


def mixture(w, rate, k, s):
    (f, m, v), (g, n, u) = weibull(mpf(1), 1 / rate), weibull(k, s)
    mean = w * m + (1 - w) * n
    return (lambda t: [w * x + (1 - w) * y for x, y in zip(f(t), g(t))], mean,
            w * (v + m * m) + (1 - w) * (u + n * n) - mean**2)


def residual(k, s, age):
    whole = weibull(k, s)[0]
    alive = whole(age)[1]
    def at(t):
        _, survival, density = whole(age + t)
        return 1 - survival / alive, survival / alive, density / alive
    first, second = (s**n * gammainc(1 + n / k, (age / s) ** k, inf) / alive for n in (1, 2))
    return at, first - age, second - first**2


def alpha(a, b):
    def at(t):
        return ncdf(a - b / t) / ncdf(a), (ncdf(a) - ncdf(a - b / t)) / ncdf(a), b / t**2 * npdf(b / t - a) / ncdf(a)
    return at, inf, inf


def life_cycle(level, life, n):
    def spent(t):
        turns, rest = mp.floor(2 * t / life), mp.frac(2 * t / life)
        part = lambda share: mp.betainc((1 - n) / 2, 0.5, 0, sin(pi / 2 * share) ** 2) / 2
        return level * life / pi * (turns * part(1) + (part(rest) if turns % 2 == 0 else part(1) - part(1 - rest)))
    def at(t):
        h = spent(t)
        return -mp.expm1(-h), exp(-h), level / abs(sin(pi * t / life)) ** n * exp(-h)
    with mp.workdps(25):
        mean, second = (mp.quad(lambda t: k * t ** (k - 1) * exp(-spent(t)), [life * i / 2 for i in range(12)]) for k in (1, 2))
    return at, mean, second - mean**2


LAWS = {"alpha": alpha, "life-cycle": life_cycle,
        "exponential": lambda rate: weibull(mpf(1), 1 / rate), "weibull": weibull, "lognormal": lognormal,
        "gamma": gamma_law, "hypoexponential": hypoexponential, "loglogistic": loglogistic, "normal": normal,
        "uniform": uniform, "triangular": triangular, "mixture": mixture, "residual": residual}
CASES = """exponential 0.01: 1e-200 1e-8 100 60000 1e9
weibull 1.8 400: 1e-100 1 400 14000 1e7
weibull 0.4 3: 1e-300 0.001 3 1e7 1e30
weibull 34.35 3.27e12: 1e5 3e12 3.9e12 1e13
weibull 2000 7: 5 6.999 7.02
weibull 2.5 100 40.1: 40.100000001 41 200 1400
lognormal 10.1 1.7: 1e-20 1 30000 1e30 1e200
lognormal 4.6 0.037: 28 90 100 350 900
gamma 0.7 2: 1e-300 0.01 2 1300 1e6
gamma 3 0.5: 1e-90 0.1 1.5 300 5000
gamma 400.5 2: 80 700 801 2500 20000
hypoexponential 2 0.05: 1e-100 0.01 20 10000 1e7
hypoexponential 3 3 3: 1e-60 0.1 1 200 1e6
hypoexponential 1 1.000000001 0.999999999 1.001: 1e-40 0.5 4 600 1e5
hypoexponential 1e-6 1e6 1 1e6: 1e-30 1e-6 0.5 1e6 6e8 1e12
loglogistic 3 50: 1e-90 1 50 1e90 1e200
loglogistic 0.8 2: 1e-300 2 1e300
loglogistic 900 10: 5 10.01 20
normal 100 10: 1e-200 0.5 20 100 450 1e5
normal 1 5: 1e-200 0.001 4 170 1000
normal -30 1: 1e-200 1e-5 0.03 15 100
uniform 2 9: 2.000000000001 5 8.999999999999
triangular 1 3 10: 1.000000000001 2 6 9.999999999999
triangular 0 0 4: 1e-200 1 3.999999999999
mixture 0.125 0.1 3 1000: 1e-200 5 900 8000 1e6
residual 2.5 100 300: 1e-200 1e-9 0.5 10 900 1e5
alpha 2 920: 25 400 1e5 1e100
alpha -3 5: 0.2 9 1e8
life-cycle 0.37 17 0.7: 1e-100 1 8 16.999 25 700"""

if __name__ == "__main__":
    print("law,time,cdf,survival,density,log-survival,hazard,mean,variance")
    for case in CASES.splitlines():
        law, times = case.split(": ")
        name, *parameters = law.split()
        at, mean, variance = LAWS[name](*(mpf(float(p)) for p in parameters))
        for time in times.split():
            cdf, survival, density = at(mpf(float(time)))
            figures = cdf, survival, density, mp.log1p(-cdf) if cdf < 0.5 else log(survival), density / survival, mean, variance
            print(law, time, *("Infinity" if x == inf else repr(float(x)) for x in figures), sep=",")
