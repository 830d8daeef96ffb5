"""The exercises on shafts and drives and the term project, worked again in N, mm and MPa."""

from itertools import count
from math import acos, ceil, cos, exp, hypot, log10, pi, radians, sin, sqrt, tan

import pytest

from tests.course.by_hand import agrees, name_of

SPA = (1600, 1700, 1800, 1900, 2000, 2120, 2240, 2360, 2500, 2650, 2800, 3000, 3150, 3350, 3550)
KEY_LENGTHS = (22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70)
# By the seat: the key's width and its height in the hub, and the bearings' ratings.
SEATS = {30: (8, 3, 19.5, 28), 35: (8, 3, 25.5, 33), 40: (10, 3, 29, 41), 45: (12, 3, 32.5, 53), 50: (14, 3.5, 35, 62)}  # fmt: skip


def at_least(sizes, needed):
    return next(size for size in sizes if size >= needed)


def where(rising, value):
    """The centres at which `rising` has this value, by bisection."""
    low, high = 150, 3000
    while high - low > 1e-9:
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < value else (low, middle)
    return low


def belt_length(d_1, d_2):
    return lambda a: 2 * a + pi * (d_1 + d_2) / 2 + (d_2 - d_1) ** 2 / (4 * a)


def wrap(d_1, d_2, a):
    return 2 * acos((d_2 - d_1) / (2 * a))


def resultant(tight, slack, beta):
    return hypot((tight + slack) * sin(beta / 2), (tight - slack) * cos(beta / 2))


def contact_stress(g, K, T, d, b, u):
    return g.Z * g.Z_E * sqrt(K * 2 * T / d / (b * d) * (u + 1) / u)


def shaft_mixer(g):
    yield (F_t := 2 * g.T / g.d_w)
    F_r = F_t * tan(radians(g.alpha))
    B_y, B_z = (F_r * g.a + g.F_s * (g.l + g.c)) / g.l, F_t * g.a / g.l
    yield hypot(B_y, B_z)
    arm = g.l - g.a
    yield (M := max(hypot(B_y * arm - g.F_s * (arm + g.c), B_z * arm), g.F_s * g.c))
    yield (stress := 16_000 / (pi * g.d**3) * sqrt(4 * M**2 + 3 * g.T**2))
    yield g.R_e / g.K_S / stress


def shaft_shoulder(g):
    yield (sigma := 32_000 * g.F * g.x / (pi * g.d**3))
    tau = 16_000 * g.T / (pi * g.d**3) / 2
    yield (bending := 0.5 * g.R_m / (g.beta_b / g.K_2 + 1 / g.K_Fb - 1))
    torsion = 0.3 * g.R_m / (g.beta_t / g.K_2 + 1 / g.K_Ft - 1)
    yield (S_b := 1 / (sigma / bending + sqrt(3) * tau / (2 * g.R_m - bending)))
    yield (S_D := 1 / hypot(1 / S_b, tau / torsion + tau / (2 * g.R_m - torsion)))
    yield (g.d**3 * g.S_Dmin / S_D) ** (1 / 3)


def gears_pump(g):
    m_t, T = g.m_n / cos(radians(g.beta)), 1e6 * g.P / (g.n_1 * pi / 30)
    yield m_t * (g.z_1 + g.z_2) / 2
    yield (F := 2 * T / (m_t * g.z_1)) / 1000
    yield F * tan(radians(g.beta))
    yield (stress := contact_stress(g, g.K_H, T, m_t * g.z_1, 14 * g.m_n, g.z_2 / g.z_1))
    yield (g.sigma_HG / stress) ** 2


def gears_winch(g):
    u = g.z_2 / g.z_1
    yield (T := g.m_L * g.g * g.D / 2 / u / g.eta) / 1000

    def usage(m):
        root = g.K * g.Y * 2 * T / (m * g.z_1) / (g.psi * m * m) / g.sigma_FP
        return root, (contact_stress(g, g.K, T, m * g.z_1, g.psi * m, u) / g.sigma_HP) ** 2

    yield from (each ** (1 / 3) for each in usage(1))
    m = next(m for m in count(1) if max(usage(m)) <= 1)
    yield m * (g.z_1 + g.z_2) / 2
    yield g.psi * m * max(usage(m))


def toothed_belt_packer(g):
    yield (v := g.z_1 * g.p * g.n_1 / 60_000)
    yield (F := 1000 * g.K_A * g.P / v)
    mass = g.m * g.b / g.b_0
    yield ((g.b / g.b_0) ** 1.14 * g.T_a - mass * v**2) / F
    yield 500 * sqrt(F / 2 / mass + v**2) / g.l


def toothed_belt_table(g):
    d_1, d_2 = g.z_1 * g.p / pi, g.z_2 * g.p / pi
    length = belt_length(d_1, d_2)
    yield (teeth := at_least(count(10, 10), length(g.a_0) / g.p))
    yield (a := where(length, teeth * g.p))
    beta, F = wrap(d_1, d_2, a), 2000 * g.T_1 / d_1
    yield 10 * g.K_A * F / (min(int(g.z_1 * beta / (2 * pi)), 12) * g.F_spec)
    yield resultant((g.K_A + 1) * F / 2, (g.K_A - 1) * F / 2, beta)


def v_belt_fan(g):
    yield (v := pi * g.d_1 * g.n_1 / 60_000)
    yield (k := exp(g.mu / sin(radians(g.alpha / 2)) * wrap(g.d_1, g.d_2, g.a)))
    slack = g.m * v**2 + (g.F_1 - g.m * v**2) / k
    yield (P := (g.F_1 - slack) * v / 1000)
    yield g.z * P / g.K_A


def v_belt_set(g, P):
    """Length, centres, wrap, belts needed, speed, and what grips in each span of the whole set."""
    length = belt_length(g.d_1, g.d_2)
    L = min(SPA, key=lambda stock: abs(stock - length(g.a_0)))
    beta = wrap(g.d_1, g.d_2, a := where(length, L))
    k, v = 5 ** (beta / pi), pi * g.d_1 * g.n_1 / 60_000
    needed = g.K_A * P / (1.25 * (1 - 1 / k) * (1 + 0.391 * log10(L / 2500)) * g.P_N)
    tight = 1000 * g.K_A * P / v * k / (k - 1)
    return L, a, beta, needed, v, tight, tight / k


def v_belt_crusher(g):
    _, a, beta, needed, v, tight, slack = v_belt_set(g, g.P)
    yield from (a, needed)
    new = 1.3 * ((tight + slack) / 2 / ceil(needed) + g.m * v**2)
    yield ceil(needed) * resultant(new, new, beta) / 1000
    yield 500 * sqrt(new / g.m) / sqrt(a**2 - (g.d_2 - g.d_1) ** 2 / 4)


def chain_barrel(g):
    yield (v := g.z_1 * g.p * g.n_1 / 60_000)
    yield (sag := g.m * g.g * g.l / 8000 / g.k_f)
    yield (F := g.K_A * g.P / v + (g.m * v**2 + sag) / 1000)
    yield g.F_u / F
    yield 1000 * F / (g.d_p * g.b_2)


def chain_elevator(g):
    def links(a):
        return 2 * a / g.p + (g.z_1 + g.z_2) / 2 + ((g.z_2 - g.z_1) / (2 * pi)) ** 2 * g.p / a

    p = g.p / 25.4
    plates = 0.004 * g.z_1**1.08 * g.n_1**0.9 * p ** (3 - 0.07 * p)
    yield (P := 0.7457 * min(plates, 17_000 * (g.z_1 / g.n_1) ** 1.5 * p**0.8))
    yield at_least((k * P / g.K_A for k in (1, 1.7, 2.5)), g.P)
    yield (X := at_least(count(2, 2), links(g.a_0)))
    yield where(links, X)


def term_project(g):
    yield (P := g.F_w * g.v_w / g.eta_b / g.eta_g)
    yield at_least((4, 5.5, 7.5, 11, 15), P)
    yield (n_w := 60_000 * g.v_w / (pi * g.D_w))
    n = g.n_1 * g.d_1 / g.d_2
    yield (z_2 := round(g.z_1 * n / n_w))
    yield (T := 1e6 * g.eta_b * P / (n * pi / 30)) / 1000

    L, a, beta, needed, v, tight, slack = v_belt_set(g, P)
    yield from (L, a, ceil(needed), (tight + slack) / 2 / ceil(needed) + g.m_b * v**2)
    yield (F_s := resultant(tight, slack, beta)) / 1000

    yield (m := (contact_stress(g, g.K, T, g.z_1, 18, z_2 / g.z_1) / g.sigma_HP) ** (2 / 3))
    m = at_least(count(0.5, 0.5), m)
    yield m * (g.z_1 + z_2) / 2
    yield (F_t := 2 * T / (m * g.z_1)) / 1000
    yield g.sigma_FE / (g.K * g.Y * F_t / (18 * m * m))

    T, F_t, M = g.K_A * T, g.K_A * F_t, F_s * g.c
    F_r = F_t * tan(radians(20))
    B_y = (F_r * g.l / 2 + F_s * (g.l + g.c)) / g.l
    loads = hypot(F_r + F_s - B_y, F_t / 2) / 1000, hypot(B_y, F_t / 2) / 1000
    yield from loads
    yield (M_v := sqrt(M**2 + 0.75 * T**2)) / 1000
    yield (d := next(d for d in count(5, 5) if 32 * M_v / (pi * d**3) <= g.sigma_D))
    sigma, tau = 32 * M / (pi * d**3), 8 * T / (pi * d**3)
    yield 1 / hypot((sigma + sqrt(3) * g.psi_b * tau) / g.sigma_WK, (1 + g.psi_t) * tau / g.tau_WK)

    width, height, *ratings = SEATS[d]
    yield (key := 2 * T / (d - 5) / (height * g.p_H) + width)
    yield at_least(KEY_LENGTHS, key)
    yield (C := max(loads) * (60 * n * g.L_h / 1e6) ** (1 / 3))
    yield (C := at_least(ratings, C))
    yield (C / max(loads)) ** 3 * 1e6 / (60 * n)


WORKINGS = [
    shaft_mixer, shaft_shoulder, gears_pump, gears_winch, toothed_belt_packer, toothed_belt_table,
    v_belt_fan, v_belt_crusher, chain_barrel, chain_elevator, term_project,
]  # fmt: skip


@pytest.mark.slow_proof
@pytest.mark.parametrize("working", WORKINGS, ids=name_of)
def test_the_answers_follow_from_the_statement(working):
    agrees(working, drawn=4)
