"""A student's first mark, against the start of a what-if in the release. Both with a cold cache."""

import time
from statistics import median

from calcs.export.chromium import launch
from tests.benchmarks.suite import RELEASE, beside_the_release
from tests.browsing import wait_for
from tests.support import CHAPTERS, serving

ROUNDS = 3


def first_mark(page, url):
    """From asking for the page."""
    start = time.perf_counter()
    page.goto(url, wait_until="commit")
    field = page.locator(".part input").first
    field.fill("1")
    field.press("Enter")
    wait_for(page, ".feedback.wrong")
    return time.perf_counter() - start


def what_if(page, url):
    """From the press of the button, once the page is typeset."""
    page.goto(url, timeout=300_000)
    page.evaluate("window.MathJax?.startup.promise.then(() => true)")
    start = time.perf_counter()
    page.get_by_role("button", name="Change the inputs").first.click()
    wait_for(page, "article[data-runs]")
    return time.perf_counter() - start


def seconds(browser, work, url):
    def once():
        with browser.new_context(viewport={"width": 390, "height": 800}) as context:
            context.set_default_timeout(120_000)
            return work(context.new_page(), url)

    print(f"{(taken := median(once() for _ in range(ROUNDS))):7.2f} s  {url}", flush=True)
    return taken


def compare(ours, released):
    pages = sorted(p for p in ours.rglob("*.html") if "data-marking" in p.read_text("utf-8"))
    with launch() as browser, serving(ours) as new, serving(released) as old:
        marks = [seconds(browser, first_mark, new + p.relative_to(ours).as_posix()) for p in pages]
        starts = [
            seconds(browser, what_if, f"{old}book/theses/{key}/index.html") for key in CHAPTERS
        ]
    against = f"the quickest start of a what-if at {RELEASE}"
    return [("first mark, slowest page", against, max(marks) / min(starts), "at most 1/5")]


def measure():
    return beside_the_release(compare)
