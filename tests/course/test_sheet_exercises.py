"""The exercises on bearings, joints, hubs and actuators, worked again in N, mm and MPa."""

from itertools import pairwise
from math import atan, cos, exp, hypot, pi, radians, sin, sqrt, tan

import pytest

from calcs.standards import fits, journal_films
from calcs.units import Q, number_in, si
from tests.course.by_hand import agrees, name_of

FACTORS = [(0.345, 0.22, 1.99), (0.689, 0.26, 1.71), (1.03, 0.28, 1.55), (1.38, 0.3, 1.45)]  # fmt: skip
SCREWS = {"Tr24x5": (5, 21.5, 18.5), "Tr28x5": (5, 25.5, 22.5), "Tr32x6": (6, 29, 25), "Tr36x6": (6, 33, 29)}  # fmt: skip
KEYS = {38: (10, 8, 5), 44: (12, 8, 5), 50: (14, 9, 5.5), 58: (16, 10, 6), 65: (18, 11, 7), 75: (20, 12, 7.5)}  # fmt: skip
RODS = {32: 12, 40: 16, 50: 20, 63: 20, 80: 25, 100: 25}


def circle(d):
    return pi * d**2 / 4


def rolling_bearing_fan(g):
    yield (q := g.f_0 * g.F_a / g.C_0)
    low, high = next(rows for rows in pairwise(FACTORS) if rows[0][0] <= q <= rows[1][0])
    _, e, Y = (
        a + (b - a) * (q - low[0]) / (high[0] - low[0]) for a, b in zip(low, high, strict=True)
    )
    yield (P := 0.56 * g.F_r + Y * g.F_a if g.F_a / g.F_r > e else g.F_r)
    yield (L := (g.C / (g.f_d * P)) ** 3)
    yield g.a_1 * L * 1e6 / (60 * g.n)


def rolling_bearing_pinion(g):
    yield (induced := 0.5 * g.F_rB / g.Y)
    yield (axial := max(0.5 * g.F_rA / g.Y, induced + g.F_a))
    yield (P := 0.4 * g.F_rA + g.Y * axial if axial > g.e * g.F_rA else g.F_rA)
    yield (L := g.L_req * 60 * g.n / 1e6 / g.a_1)
    yield g.f_d * P * L**0.3


def plain_bearing_pump(g):
    omega, eta, gap = g.n * pi / 30, g.eta * 1e-9, g.C_R / 1000
    yield (p := g.F / (g.B * g.d))
    yield p * (2 * gap / g.d) ** 2 / (eta * omega)
    yield (M := eta * omega * g.d / 2 / gap * pi * g.d * g.B * g.d / 2 / 1000)
    yield M * omega
    yield M * omega / (g.k_A * g.Δθ)


def plain_bearing_mill(g):
    film, omega, gap = journal_films.film(g.So, g.B / g.d), g.n * pi / 30, g.C_R / 1000
    eta = 1e3 * g.F / (g.B * g.d) * (2 * gap / g.d) ** 2 / (g.So * omega)
    yield eta * 1e9
    yield g.C_R * (1 - film.epsilon)
    centred = pi * eta * omega * g.d**3 * g.B / (4 * gap) / 1000
    yield (
        M := centred / sqrt(1 - film.epsilon**2) + g.F * film.epsilon * gap * sin(si(film.beta)) / 2
    )
    yield (flow := film.q_s * g.d * gap * g.B * g.n / 2e6)
    yield M * omega / (g.rho * g.c_p * flow / 60_000)


def bolt_cover(g):
    yield (load := g.p / 10 * circle(g.D) / g.i / 1000)
    yield (rise := g.n * g.k_b / (g.k_b + g.k_m) * load)
    yield 500 * rise / g.A_s
    yield g.F_V + rise - load
    yield g.F_V / (load - rise)


def bolt_coupling(g):
    yield (load := g.T / (g.D_t / 2) / g.i)
    yield (clamp := g.S_G * load / g.mu_T)
    yield (F := g.alpha_A * (clamp + g.f_Z / (g.delta_S + g.delta_P)))
    yield F * (0.16 * g.P + 0.58 * g.d_2 * g.mu + g.mu * (g.d_w + g.d_h) / 4)
    twist = 500 * F * g.d_2 * (g.P / (pi * g.d_2) + 1.155 * g.mu)
    yield hypot(1000 * F / g.A_s, sqrt(3) * twist / (pi * (4 * g.A_s / pi) ** 1.5 / 12))


def weld_bracket(g):
    yield (shear := 1000 * g.F / (2 * g.a * g.h))
    yield (bending := 1000 * g.F * g.z_F * (g.h / 2) / (2 * g.a * g.h**3 / 12))
    yield (both := hypot(shear, bending))
    yield g.F * g.R_m / (sqrt(3) * g.beta_w * g.gamma_M2 * g.gamma_F) / both


def weld_arm(g):
    length = g.h + 2 * g.b
    yield (x_S := g.b**2 / length)
    polar = g.a * (g.h**3 / 12 + g.b * g.h**2 / 2 + 2 * g.b**3 / 3 - length * x_S**2)
    yield polar / 1e4
    yield (M := g.F * (g.x_F - x_S))
    direct, turn = 1000 * g.F / (g.a * length), 1000 * M / polar
    yield (worst := max(hypot(turn * g.h / 2, direct + turn * (x - x_S)) for x in (0, g.b)))
    yield g.a * worst / g.tau_allow


def thread_arm(g, sense):
    """The torque in the thread for each unit of load: up if `sense` is 1, and down if it is -1."""
    P, d_2, _ = SCREWS[g.size]
    gamma = atan(P / (pi * d_2))
    return d_2 / 2 * tan(atan(g.mu / cos(atan(tan(radians(15)) * cos(gamma)))) + sense * gamma)


def power_screw_jack(g):
    collar = g.F * g.mu_c * g.d_c / 2
    yield (thread := g.F * thread_arm(g, 1))
    yield 1000 * (thread + collar) / g.r
    yield 100 * g.F * SCREWS[g.size][0] / (2 * pi * (thread + collar))
    yield g.F * thread_arm(g, -1) + collar


def power_screw_table(g):
    (P, d_2, d_3), E = SCREWS[g.size], 1000 * g.E
    yield (slender := 8 * g.l / d_3)
    euler, johnson = pi**2 * E / slender**2, g.R_e - (g.R_e * slender / (2 * pi)) ** 2 / E
    yield (stress := euler if slender >= pi * sqrt(2 * E / g.R_e) else johnson)
    yield (F := stress * circle(d_3) / g.S_K / 1000)
    yield P * 1000 * F / (g.p_allow * pi * d_2 * P / 2)
    yield F * thread_arm(g, 1) * g.n * pi / 30


def key_for(d):
    return next(key for most, key in KEYS.items() if d <= most)


def key_pulley(g):
    b, h, t_1 = key_for(g.d)
    yield (T := g.K_A * 1000 * g.P / (g.n * pi / 30))
    yield (F := 2 * T / g.d)
    yield (p := 1000 * F / ((h - t_1) * (g.L - b)))
    yield 1000 * F / (b * (g.L - b))
    yield g.R_eH / p


def key_drum(g):
    b, h, t_1 = key_for(g.d)
    yield (F := 2 * g.K_A * g.T / g.d / 1.5)
    flanks = (h - t_1) * min(g.R_eH, g.R_eK), t_1 * min(g.R_eS, g.R_eK)
    yield (f := min(*flanks, b * g.R_eK / sqrt(3)) / g.S_F)
    yield 1000 * F / f + b
    yield g.T * 1.3 * g.d / (1000 * F / f)


def press_fit_gear(g):
    fit, lost = fits.fit(g.fit, Q(g.d, "mm")), 0.8 * (g.Rz_H + g.Rz_S)
    least, most = (number_in(U, "um") - lost for U in (fit.ei - fit.ES, fit.es - fit.EI))
    stiffness, grip = g.E * (1 - (g.d / g.D) ** 2) / (2 * g.d), g.mu * pi * g.d * g.l / 1000
    yield from (
        least,
        least * stiffness,
        least * stiffness * grip * g.d / 2,
        most * stiffness * grip,
    )


def press_fit_wheel(g):
    hub, axle = (g.d / g.D) ** 2, (g.d_i / g.d) ** 2
    w = g.d / g.E * ((1 + hub) / (1 - hub) + (1 + axle) / (1 - axle))
    yield (F := hypot(2 * g.T / g.d, g.F_a))
    yield (p := g.S_R * 1000 * F / (g.mu * pi * g.d * g.l))
    yield w * p + g.G
    yield (p := min(g.R_H * (1 - hub) / sqrt(3 + hub**2), g.R_S * (1 - axle) / 2) / g.S_F)
    yield w * p + g.G


def wire_stress(g, F):
    return (g.D / g.d + 0.5) / (g.D / g.d - 0.75) * F * (g.D / 2) / (pi * g.d**3 / 16)


def spring_valve(g):
    yield (R := 1000 * g.G * g.d**4 / (8 * g.D**3 * g.n))
    yield R * (g.L_0 - g.L_1) / circle(g.d_v)
    yield (F := R * (g.L_0 - g.L_1 + g.s_h))
    yield wire_stress(g, F)


def spring_cam(g):
    yield (R := (g.F_2 - g.F_1) / g.s_h)
    yield (n := 1000 * g.G * g.d**4 / (8 * g.D**3 * R))
    yield (amplitude := wire_stress(g, (g.F_2 - g.F_1) / 2))
    slope = g.tau_A / (g.tau_u - g.tau_M)
    yield slope * g.tau_u / (amplitude + slope * wire_stress(g, (g.F_2 + g.F_1) / 2))
    yield sqrt(1000 * R / (g.rho * 1e-9 * circle(g.d) * pi * g.D * n)) / 2


def cylinder_pusher(g):
    yield g.eta * g.p / 10 * circle(g.D)
    yield (V := (2 * circle(g.D) - circle(RODS[g.D])) * g.s / 1e6 * (g.p + g.p_0) / g.p_0)
    yield (V := V + 2 * circle(g.d_t) * g.l_t / 1000 * g.p / g.p_0)
    yield 60 * V / g.t_c


def cylinder_gate(g):
    yield (least := sqrt(4 / pi * g.F_1 / g.eta / (g.p / 10)))
    D, p_a = min(bore for bore in RODS if bore >= least), g.p + g.p_0
    yield (F := g.p * circle(D) / 1e4)
    yield pi**2 * g.E * (pi * RODS[D] ** 4 / 64) / (g.l_0 + 2 * g.s) ** 2 / F
    yield (q := circle(D) * g.s / 1e6 * p_a / g.p_0 * 60 / g.t_1)
    yield q / 60 / (p_a * sqrt(1 - ((1 - g.Δp / p_a - g.b) / (1 - g.b)) ** 2))


def brake_caliper(g):
    omega = g.n_1 * pi / 30
    yield (T := g.mu * g.F * (g.r_i + g.r_o))
    yield 1000 * g.F / (radians(g.theta_p) * g.r_i * (g.r_o - g.r_i))
    yield g.J * omega / T
    yield (heat := g.J * omega**2 / 2000)
    yield 1000 * heat / (g.m * g.c_p)


def brake_hoist(g):
    r, omega, k = g.r_L / 1000, g.n_1 * pi / 30, exp(g.mu * radians(g.theta_b))
    weight, J = g.m_L * g.g * r, g.J_0 + g.m_L * r**2
    yield (T := max(weight + J * omega / g.t_lim, g.S_H * weight))
    yield (tight := 2000 * T / g.D / (1 - 1 / k))
    yield (tight / k * g.a - tight * g.s) / g.c
    yield tight / (g.b * g.D / 2)
    kinetic = J * omega**2 / 2
    yield (kinetic + weight * kinetic / (T - weight)) / 1000


WORKINGS = [
    rolling_bearing_fan, rolling_bearing_pinion, plain_bearing_pump, plain_bearing_mill,
    bolt_cover, bolt_coupling, weld_bracket, weld_arm, power_screw_jack, power_screw_table,
    key_pulley, key_drum, press_fit_gear, press_fit_wheel,
    spring_valve, spring_cam, cylinder_pusher, cylinder_gate, brake_caliper, brake_hoist,
]  # fmt: skip


@pytest.mark.slow_proof
@pytest.mark.parametrize("working", WORKINGS, ids=name_of)
def test_the_answers_follow_from_the_statement(working):
    agrees(working, drawn=4)
