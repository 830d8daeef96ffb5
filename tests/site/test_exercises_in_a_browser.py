"""A student at the book's exercises, on a phone."""

import math
import re

from playwright.sync_api import expect

PAGE = "book/theses/jancik/exercises.html"


def answer(task, letter, text):
    part = task.locator(f"[data-part={letter}]")
    part.locator("input").fill(text)
    part.locator("input").press("Enter")
    return part.locator(".feedback")


def given(task):
    cells = task.locator(".problem .givens .number").all_inner_texts()
    return [float(each.split()[0]) for each in cells]


def test_a_mistake_is_named_carried_forward_and_kept_until_it_is_cleared(reader):
    with reader.visit(PAGE, 390) as page:
        task = page.locator("#jancik-ratio")
        expect(answer(task, "a", "12 kg")).to_contain_text("a mass, but a speed of rotation")
        said = answer(task, "a", "1667")
        expect(said).to_contain_text("lost a π")
        assert said.locator("a").get_attribute("href").endswith("jancik/motor.html#roller-power")
        expect(answer(task, "b", "1,8")).to_contain_text("follows rightly from your (a)")
        page.reload()
        expect(task.locator(".score")).to_have_text("0 of 3 marks, and 1 carried forward")
        task.locator("input").first.fill("55")
        expect(said).to_be_empty()
        expect(answer(task, "a", "55,6 rad/s")).to_contain_text("Right. Read as 530.94 rpm.")
        expect(task.locator("[data-part=b] .feedback")).to_contain_text("Not right")
        answer(task, "b", "5.65"), answer(task, "c", "1.346")
        expect(page.locator(".progress-of-page")).to_contain_text("Solved: 1 of")
        page.once("dialog", lambda dialog: dialog.accept())
        page.get_by_role("button", name="Clear the whole book").click()
        assert not [key for key in page.evaluate("Object.keys(localStorage)") if "exercise" in key]
        expect(task.locator("input").first).to_have_value("")
        loaded = page.evaluate("performance.getEntriesByType('resource').map(each => each.name)")
        assert not [url for url in loaded if "/live/" in url]


def test_hints_lead_to_the_solution_for_the_numbers_on_the_screen(reader):
    with reader.visit(PAGE, 390) as page:
        task, seen = page.locator("#jancik-ratio"), set()
        for _ in range(3):
            seen.add(tuple(before := given(task)))
            task.get_by_role("button", name="New numbers").click()
            expect(task.locator(".renewed")).to_be_visible()
            page.evaluate("document.querySelector('.renewed').classList.remove('renewed')")
        v, d, *_ = now = given(task)
        assert len({*seen, tuple(now)}) == 4 and now != before
        speed = 1000 * v / (math.pi * d)
        expect(answer(task, "a", f"{speed:.0f}")).to_have_text("✓ Right.")
        page.reload()
        expect(task.locator("[data-part=a] .feedback")).to_have_text("✓ Right.")
        part = task.locator("[data-part=a]")
        for shown in range(part.locator(".hint").count()):
            assert part.locator(".hint:visible").count() == shown
            part.get_by_role("button", name=re.compile("hint", re.I)).click()
        assert shown > 0 and f"{speed:.4g}" not in part.locator(".hints").text_content()
        part.get_by_role("button", name="Solution").click()
        assert f"{speed:.4g}" in task.locator("#ratio-speed").inner_text()
        task.get_by_role("button", name="The book’s numbers").click()
        assert given(task)[:2] == [150, 90]


def test_the_faulty_line_is_picked(reader):
    with reader.visit(PAGE, 390) as page:
        lines = page.locator("#jancik-motor .step.author")
        for line in lines.all():
            line.get_by_role("button").click()
        faulty = lines.filter(has=page.locator(".feedback.right"))
        assert faulty.count() == 1 and "13.245" in faulty.locator(".answer").last.text_content()
        expect(lines.first.locator(".feedback")).to_contain_text("This line is sound")


def test_a_second_tab_loses_no_answer(browser, reader):
    with browser.new_context() as context:
        pages = [context.new_page() for _ in range(2)]
        for page in pages:
            page.goto(reader.origin + PAGE)
        first, second = (page.locator("#jancik-ratio") for page in pages)
        answer(first, "b", "5.65")
        expect(second.locator("[data-part=b] input")).to_have_value("5.65")
        answer(second, "a", "531")
        expect(first.locator(".score")).to_have_text("2 of 3 marks")


def test_an_exercise_that_a_what_if_replaces_is_marked_but_not_kept(reader):
    """No page of the book has both, so the task is replaced as a rerun does it."""
    with reader.visit(PAGE, 390) as page:
        page.evaluate("""async () => {
          const fresh = new DOMParser().parseFromString(await (await fetch("")).text(), "text/html");
          document.getElementById("jancik-ratio").replaceWith(fresh.getElementById("jancik-ratio"));
        }""")
        task = page.locator("#jancik-ratio")
        expect(answer(task, "a", "530.5")).to_have_text("✓ Right.")
        expect(task.get_by_role("button", name="New numbers")).to_have_count(0)
        assert not [key for key in page.evaluate("Object.keys(localStorage)") if "exercise" in key]


def test_new_numbers_come_without_a_server(browser, site):
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto((site / PAGE).as_uri())
        task = page.locator("#jancik-ratio")
        task.get_by_role("button", name="New numbers").click()
        expect(task.locator(".renewed")).to_be_visible()
        v, d, *_ = given(task)
        expect(answer(task, "a", f"{v / d / math.pi * 1000:.1f}")).to_have_text("✓ Right.")
