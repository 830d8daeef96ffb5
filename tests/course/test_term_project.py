"""The term project's design, put through the design sheets as a student would check it."""

import io
import zipfile
from functools import cache
from itertools import islice
from types import SimpleNamespace

import pytest

from calcs.course import qti
from calcs.exercises.cases import further_cases, solve_case
from calcs.exercises.marking import program_for
from calcs.explore import Model
from calcs.units import Q, si
from tests.course.by_hand import exercises
from tests.support import ROOT

pytestmark = pytest.mark.slow_proof
MM = Q("1 mm")


@cache
def model(name):
    return Model.open(ROOT / f"book/sheets/{name}.md")


def passed(name, **inputs):
    point = model(name).at(**inputs)
    assert not point.refusal and not point.warnings, name
    assert [id for id, check in point.checks.items() if not check.passes] == [], name
    return SimpleNamespace(**point.results)


def near(ours, sheets, share):
    assert si(ours) == pytest.approx(si(sheets), rel=share)


def check_belts(g):
    sheet = passed("v-belt", P=g.P, n_1=g.n_1, K_A=g.K_A, d_1=g.d_1, d_2=g.d_2, a_0=g.a_0)
    for name in ("L", "a", "z", "F_0", "F_s"):
        near(getattr(g, name), getattr(sheet, name), 0.001)
    near(g.P_N, sheet.P_N, 0.01)


def check_gears(g):
    tempered = {f"sigma_Hlim{k}": "740 MPa" for k in (1, 2)}
    tempered |= {f"sigma_FE{k}": g.sigma_FE for k in (1, 2)}
    sheet = passed(
        "gears", m_n=g.m, z_1=g.z_1, z_2=round(g.z_2), beta="0 deg", b=18 * g.m, x_1=0, x_2=0,
        load="torque", T=g.T_2, n_1=g.n_2, K_A=g.K_A, method="DIN 3990", **tempered,
    )  # fmt: skip
    near(g.a_g, sheet.a_w, 1e-6)
    near(g.sigma_HP * (g.m_H / g.m) ** 1.5, sheet.sigma_H1, 0.05)
    assert sheet.sigma_F1 < g.sigma_F < 1.2 * sheet.sigma_F1


def check_shaft(g):
    """With seats 24 mm wide, and the pinion taken as no stiffer than the shoulders."""
    x_A, x_B = 12 * MM, 12 * MM + g.l
    steps = [(24 * MM, g.d), (g.l - 24 * MM, g.d + 10 * MM), (g.c - 11 * MM, g.d), (70 * MM, g.d_k)]
    sizes = {f"{name}_{k}": size for k, step in enumerate(steps, 1) for name, size in zip("ld", step, strict=True)}  # fmt: skip
    sheet = passed(
        "shaft", steps=4, notches=1, s_1=x_B + g.c - g.L_k / 2, x_A=x_A, x_B=x_B, n=g.n_2, **sizes,
        x_1=x_A + g.l / 2, F_y_1=g.F_y, F_z_1=g.F_z, F_x_1="0 N", T_1=-g.T,
        x_2=x_B + g.c, F_y_2=g.F_s, T_2=g.T, grade="42CrMo4", Delta_d=g.d_p + 2 * g.m - g.d,
        w_lim="0.15 mm", phi_lim="0.25 deg",
    )  # fmt: skip
    near(g.R_A, sheet.R_A, 1e-6)
    near(g.R_B, sheet.R_B, 1e-6)
    assert g.d + 10 * MM < g.d_p - 2.5 * g.m and 18 * g.m < g.l - 44 * MM, "room for the pinion"


def check_key_and_bearing(g):
    sheet = passed("key", T=g.T_2, K_A=g.K_A, d=g.d_k, L=g.L_k, limits="own", p_own=g.p_H, tau_own="90 MPa")  # fmt: skip
    near(g.L_req, sheet.L_req, 1e-6)
    sheet = passed("rolling-bearing", F_r=g.R, F_a="0 N", n=g.n_2, f_d=1, R="90 %", L_req=g.L_h, C=g.C, C_0=0.55 * g.C)  # fmt: skip
    near(g.L_10h, sheet.L_10h, 1e-6)


@cache
def designs():
    project = exercises()["term-project"]
    cases = [solve_case(project, project.inputs), *islice(further_cases(project), 1)]
    return [SimpleNamespace(**case.ledger.scope) for case in cases]


@pytest.mark.parametrize("check", [check_belts, check_gears, check_shaft, check_key_and_bearing])
def test_the_design_passes_its_sheets(check):
    for design in designs():
        check(design)


def test_the_page_carries_an_error_into_the_choice_of_motor_and_bearing():
    project = exercises()["term-project"]
    program = program_for(project, solve_case(project, project.inputs))
    carried = program.with_lines({"term-project-P": 5e3})
    assert carried["term-project-P_M"] == pytest.approx(5.5e3)
    carried = program.with_lines({"term-project-C_req": 20e3})
    assert carried["term-project-C"] == pytest.approx(29e3)


def test_the_statement_is_short_enough_for_canvas():
    """Or `calcs assign` would refuse the project."""
    project = exercises()["term-project"]
    package = qti.package("Project", [(project, [solve_case(project, project.inputs)])])
    archive = zipfile.ZipFile(io.BytesIO(package))
    questions = sum(archive.read(name).count(b"numerical_question") for name in archive.namelist())
    assert questions == len(project.answers)
