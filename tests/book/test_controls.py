"""Every kind of control, pressed by mouse, touch and keyboard on a phone and on a desk."""

import json

import pytest

from tests.book.controls import Hand, has_focus, is_in_view
from tests.browsing import SETTLED

HANDBOOK = "book/handbook/bearings.html"
EXERCISES = "book/theses/jancik/exercises.html"
# The what-if, the drive editor and the search have tests of their own.
ELSEWHERE = [
    ".toolbar *",
    ".drive *",
    ".start-here",
    ".form summary",
    ".book-search",
    ".book-search *",
]
CONTROLS = (
    "a[href], button, summary, input, select, textarea, label, [onclick], [role=button], "
    "[role=switch], [role=tab], [contenteditable]"
)
UNTESTED = """async ([paths, controls, tested]) => {
  const parser = new DOMParser(), read = async (path) => parser.parseFromString(await (await fetch(path)).text(), "text/html");
  const found = [document, ...(await Promise.all(paths.map(read)))].flatMap((page) => [...page.querySelectorAll(controls)]);
  const any = tested.join();
  return [...new Set(found.filter((it) => !it.matches(any)).map((it) => `${it.parentElement.className} > ${it.localName}.${it.className}`))];
}"""
PRESSED = []


def presses(*selectors):
    PRESSED.extend(selectors)
    return lambda test: test


# The quick tests take each hand at its usual width.
HANDS = [
    pytest.param(
        (way, width), id=f"{way}-{width}", marks=[pytest.mark.slow_proof] * (width != usual)
    )
    for way, usual in (("mouse", 1280), ("touch", 390), ("keyboard", 1280))
    for width in (390, 1280)
]


@pytest.fixture(scope="module", params=HANDS)
def one_hand(request, browser, reader):
    way, width = request.param
    hand = Hand(browser, reader.origin, way)
    with hand.context:
        hand.resize(width)
        yield hand


@pytest.fixture
def hand(one_hand):
    one_hand.faults.clear()
    yield one_hand
    assert one_hand.faults == []


@pytest.fixture(scope="module")
def audited(site):
    """A page with a finding that changes the design, among others that do not."""
    results = json.loads((site / "results.json").read_text("utf-8"))
    (power,) = (r for r in results if (r["thesis"], r["id"]) == ("jancik", "roller-power"))
    return power["url"].partition("#")[0]


@presses(".skip-link a")
def test_the_skip_link_is_the_first_stop_and_passes_the_contents(hand):
    page = hand.open(HANDBOOK)
    link = page.locator(".skip-link a")
    assert link.bounding_box()["y"] + link.bounding_box()["height"] <= 0
    if hand.way == "keyboard":
        page.goto(hand.origin + HANDBOOK)
        page.keyboard.press("Tab")
        assert has_focus(link) and link.bounding_box()["y"] >= 0
        page.keyboard.press("Enter")
        page.evaluate(SETTLED)  # or the jump to its target may come within the next test
        page.keyboard.press("Tab")
        assert page.evaluate("!!document.activeElement.closest('main')")


@presses(".primary-toggle", ".bd-docs-nav summary")
def test_the_contents_open_unfold_and_close(hand):
    page = hand.open(HANDBOOK)
    button, contents = page.locator(".primary-toggle"), page.locator(".bd-docs-nav")
    page.evaluate("scrollTo(0, 900)")
    assert contents.is_visible() == (hand.width == 1280) and hand.fits_a_finger(button)
    hand.press(button)
    assert contents.is_visible() == (hand.width == 390)
    if hand.width == 1280:
        hand.press(button)
    assert contents.locator("[aria-current=page]").inner_text() == "Bearings"
    fold, hidden = contents.locator("summary").last, contents.get_by_text("Architecture")
    handle = fold if hand.way == "keyboard" else fold.locator("span")
    for shown in (False, True):
        assert hidden.is_visible() == shown and hand.fits_a_finger(handle)
        hand.press(handle)
    assert hidden.is_hidden()
    if hand.width == 390:
        hand.dismiss()
        assert contents.is_hidden() and has_focus(button)
        assert page.evaluate("scrollY") == 900


@presses(".secondary-toggle", ".toc-entry a")
def test_the_list_of_sections_leads_to_one(hand):
    page = hand.open(HANDBOOK)
    button, sections = page.locator(".secondary-toggle"), page.locator("#pst-page-toc-nav")
    assert (button.is_visible(), sections.is_hidden()) == (hand.width == 390,) * 2
    if hand.width == 390:
        hand.press(button)
        assert sections.is_visible() and hand.fits_a_finger(button)
        hand.dismiss()
        assert sections.is_hidden() and has_focus(button)
        hand.press(button)
    link = sections.get_by_role("link", name="In the theses")
    assert hand.fits_a_finger(link)
    hand.press(link)
    assert is_in_view(page.locator("#in-the-theses > h2"))
    assert page.locator("dialog[open]").count() == 0


@presses(".theme-switch-button")
def test_the_theme_switch_goes_round(hand):
    page = hand.open(HANDBOOK)
    button, seen = page.locator(".theme-switch-button"), []
    for _ in range(3):
        hand.press(button)
        paper = page.evaluate("getComputedStyle(document.body).backgroundColor")
        seen.append(
            (button.locator("i:visible").get_attribute("data-mode"), paper == "rgb(255, 255, 255)")
        )
    assert seen == [("dark", False), ("light", True), ("auto", True)]
    assert has_focus(button) and hand.fits_a_finger(button)


@presses("a.headerlink")
def test_a_heading_gives_its_address(hand):
    page = hand.open(HANDBOOK)
    heading = page.locator("#design-steps > h2")
    if hand.way == "mouse":
        heading.hover()
    hand.press(link := heading.locator(".headerlink"))
    assert hand.fits_a_finger(link)
    assert page.url.endswith("#design-steps") and is_in_view(heading)


@presses("#pst-back-to-top")
def test_back_to_top_is_offered_on_a_phone_once_the_reader_turns_back(hand):
    page = hand.open(HANDBOOK)
    button = page.locator("#pst-back-to-top")
    for place, offered in ((0, False), (3000, False), (2500, hand.width == 390)):
        page.evaluate(f"scrollTo(0, {place})")
        page.evaluate(SETTLED)
        assert button.is_visible() == offered
    if hand.width == 390:
        assert hand.fits_a_finger(button)
        hand.press(button)
        assert page.evaluate("scrollY") == 0 and button.is_hidden()


@pytest.mark.parametrize("fold", ["details.tabled", ".entry"])
@presses("details.tabled > summary", ".entry > summary")
def test_a_table_and_an_entry_unfold(hand, fold):
    unfolds(hand, hand.open(HANDBOOK).locator(fold).first, "table")


@presses(".sd-dropdown > summary")
def test_a_dropdown_unfolds(hand):
    unfolds(hand, hand.open("book/index.html").locator(".sd-dropdown").first, "table")


def unfolds(hand, fold, content):
    title, inside = fold.locator("> summary"), fold.locator(content).first
    assert hand.fits_a_finger(title)
    for shown, key in ((False, "Enter"), (True, "Space")):
        assert inside.is_visible() == shown
        hand.press(title, key)
    assert inside.is_hidden()


@presses("article a", "#jb-print-toc a")
def test_a_link_unfolds_its_target_each_time(hand):
    page = hand.open(HANDBOOK)
    link = page.locator("article ol a[href*='#calcs.elements.bearings']").first
    entry = page.locator(f"[id='{link.get_attribute('href').partition('#')[2]}']")
    for _ in range(2):
        hand.press(link)
        assert is_in_view(entry) and entry.locator(".example").is_visible()
        hand.press(entry.locator("summary"))
        assert entry.locator(".example").is_hidden()


@presses(".switch[data-view=code]", ".copybtn")
def test_the_code_is_shown_and_copied(hand):
    page = hand.open(HANDBOOK)
    switch, cells = page.get_by_role("switch", name="Code"), page.locator(".cell_input:visible")
    assert (cells.count(), switch.is_checked()) == (0, False) and hand.fits_a_finger(switch)
    hand.press(switch, "Space")
    assert cells.count() == page.locator(".cell").count() > 2 and switch.is_checked()
    if hand.way == "mouse":
        cells.first.hover()
    page.evaluate("navigator.clipboard.writeText('')")
    hand.press(button := cells.first.locator(".copybtn"))
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.strip() == cells.first.locator("pre").inner_text().strip()
    assert "import" in copied and hand.fits_a_finger(button)
    hand.press(switch)
    assert cells.count() == 0


@presses(".search-button__button", "#pst-search-dialog input")
def test_search_opens_closes_and_asks(hand):
    page = hand.open(HANDBOOK)
    button, field = page.locator(".search-button__button"), page.locator("dialog input")
    assert button.is_visible() and hand.fits_a_finger(button)
    hand.press(button)
    assert has_focus(field)
    hand.dismiss()
    assert field.is_hidden() and has_focus(button)
    page.keyboard.press("Control+k")
    page.keyboard.type("key")
    # With no icon of its own, the browser would ask for one during the next test.
    blank = {"content_type": "text/html", "body": '<link rel="icon" href="data:,">'}
    page.route("**/search.html?*", lambda route: route.fulfill(**blank), times=1)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert page.url == f"{hand.origin}search.html?q=key"


@presses(".switch[data-view=audit]", ".show-audit")
def test_the_audit_is_shown_and_the_place_is_kept(hand, audited):
    page = hand.open(audited)
    switch, verdicts = page.get_by_role("switch", name="Audit"), page.locator(".verdict:visible")
    every, few = page.locator(".verdict").count(), verdicts.count()
    assert 0 < few < every and hand.fits_a_finger(switch)
    step = page.locator(".step[id]").nth(6)
    step.evaluate("step => reveal(step)")
    place = step.bounding_box()["y"]
    for count in (every, few):
        hand.press(switch, "Space")
        assert (verdicts.count(), switch.is_checked()) == (count, count == every)
        assert step.bounding_box()["y"] == pytest.approx(place, abs=1)
    hand.press(offer := page.locator(".show-audit"))
    assert switch.is_checked() and has_focus(switch) and offer.is_hidden()
    assert is_in_view(page.locator("article .audit").first)
    hand.press(switch)


@presses(".moving button", ".moving input", "details.part > summary")
def test_a_figure_is_moved_and_played_and_a_case_unfolds(hand):
    page = hand.open("book/theses/vaculik/belt-geometry.html")
    play, slider, readout = (page.locator(f"#tangent {e}") for e in ("button", "input", ".readout"))
    frame = page.locator("#tangent [data-readout]:not([display=none])")
    assert hand.fits_a_finger(play) and hand.fits_a_finger(slider)
    first = frame.inner_html()
    hand.press(slider, "End")  # a pointer takes it to the middle
    place = "on the belt’s back" if hand.way == "keyboard" else "a point"
    assert place in readout.inner_text() and place in slider.get_attribute("aria-valuetext")
    assert frame.count() == 1 and frame.inner_html() != first
    slider.fill("11")
    hand.press(play)
    page.wait_for_function("document.querySelector('#tangent input').value == 12")
    assert play.inner_text() == "Play"
    hand.press(play)
    assert (play.inner_text(), "inside the loop" in readout.inner_text()) == ("Pause", True)
    hand.press(play)
    assert play.inner_text() == "Play"
    unfolds(hand, page.locator("details.part"), "figure")


@presses("details.admonition > summary")
def test_a_long_explanation_unfolds(hand, site):
    pages = sorted(site.glob("book/theses/*/*.html"))
    path = next(each for each in pages if "explain dropdown" in each.read_text("utf-8"))
    page = hand.open(path.relative_to(site).as_posix())
    unfolds(hand, page.locator("details.explain").first, "p")


@presses(".switch[data-view=si]")
def test_technical_units_are_switched_to_si(hand):
    page = hand.open("book/theses/vavrinec/spring.html")
    switch, workings = page.get_by_role("switch", name="SI"), page.locator(".working:visible")
    assert hand.fits_a_finger(switch)
    for technical in (False, True):
        hand.press(switch, "Space")
        assert any("kp" in each for each in workings.all_inner_texts()) == technical


@presses(".bd-docs-nav a", "details.solution > summary")
def test_the_contents_lead_to_the_exercises_and_a_solution_unfolds(hand, audited):
    page = hand.open(audited)
    if hand.width == 390:
        hand.press(page.locator(".primary-toggle"))
    link = page.locator(".bd-docs-nav li.current").get_by_role("link", name="Exercises")
    assert hand.fits_a_finger(link) and hand.follow(link) == EXERCISES
    unfolds(hand, page.locator("details.solution").first, ".step")
    assert page.url == hand.origin + EXERCISES


@presses(".task a", "[data-exercise] :is(button, input)", ".progress-of-page button")
def test_an_answer_a_hint_a_faulty_line_new_numbers_and_clearing(hand):
    page = hand.open(EXERCISES)
    task = page.locator(".task").first
    task.locator("input").first.fill("1667")
    for name, shows in (("Check", ".feedback a"), ("Hint", ".hint"), ("New numbers", ".renewed")):
        control = task.get_by_role("button", name=name, exact=True).first
        assert hand.fits_a_finger(control) and not task.locator(shows).first.is_visible()
        hand.press(control)
        task.locator(shows).first.wait_for()
    hand.press(page.locator(".step.author button").first)
    assert "sound" in page.locator(".step.author .feedback").first.inner_text()
    page.once("dialog", lambda dialog: dialog.accept())
    hand.press(page.get_by_role("button", name="Clear this page"))
    assert page.locator(".feedback:not(:empty), .renewed").count() == 0
    hand.press(task.locator("summary"))
    assert hand.follow(task.locator(".to-result a").first).endswith("#driven-diameter")


@presses(".prev-next-area a", ".navbar-brand", ".findings summary")
def test_previous_next_a_fold_of_findings_and_home(hand):
    page = hand.open(before := "book/exercises/project.html")
    assert hand.fits_a_finger(page.locator(".right-next"))
    assert hand.follow(page.locator(".right-next")) == "book/findings.html"
    unfolds(hand, page.locator(".findings details").first, ".finding")
    assert hand.follow(page.locator(".left-prev")) == before
    if hand.width == 390:
        hand.press(page.locator(".primary-toggle"))
    assert hand.follow(page.locator(".navbar-brand")) == "book/index.html"


def test_every_kind_of_control_in_the_book_is_pressed_here(reader, site):
    paths = [
        reader.origin + path.relative_to(site).as_posix() for path in site.glob("book/**/*.html")
    ]
    assert len(paths) > 40
    with reader.visit(HANDBOOK) as page:  # with the controls that its scripts add
        page.locator("article").evaluate(
            "it => it.insertAdjacentHTML('beforeend', '<button class=new>')"
        )
        untested = page.evaluate(UNTESTED, [paths, CONTROLS, PRESSED + ELSEWHERE])
    assert untested == ["bd-article > button.new"]


@pytest.mark.parametrize("path", ["book/index.html", "book/sources.html", "search.html"])
def test_a_page_has_one_search_control_at_any_width(reader, path):
    with reader.visit(path) as page:
        for width in (320, 390, 980, 1280):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.locator(":is(.search-button__button, input[name=q]):visible").count() == 1
