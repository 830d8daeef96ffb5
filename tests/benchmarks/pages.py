"""Chromium's main thread, from asking for a page until it is quiet, against the release's."""

from statistics import median

from calcs.export.chromium import launch
from calcs.pages.book import address, listed_pages
from tests.benchmarks.suite import RELEASE, beside_the_release
from tests.browsing import READY
from tests.support import ROOT, serving

YARDSTICK = "book/theses/vavrinec/index.html"
QUIET = 0.005  # seconds of work in half a second
ROUNDS = 3
SUSPECTS = 4  # the slowest pages of one pass over all, which are then timed in each round


def busy_seconds(browser, url):
    """On a first visit. Processor time, which other programs on the machine do not lengthen."""
    with browser.new_context(viewport={"width": 1280, "height": 900}) as context:
        page = context.new_page()
        session = context.new_cdp_session(page)
        session.send("Performance.enable", {"timeDomain": "threadTicks"})

        def worked():
            metrics = session.send("Performance.getMetrics")["metrics"]
            return next(each["value"] for each in metrics if each["name"] == "TaskDuration")

        page.goto(url, timeout=300_000)
        page.evaluate(READY)
        page.evaluate("window.MathJax?.startup.promise.then(() => true)")
        before, now = -1, worked()
        while now - before > QUIET:
            page.wait_for_timeout(500)
            before, now = now, worked()
        return now


def compare(ours, released):
    with launch() as browser, serving(ours) as new, serving(released) as old:
        first = {p: busy_seconds(browser, new + p) for p in map(address, listed_pages(ROOT))}
        urls = [old + YARDSTICK, *(new + p for p in sorted(first, key=first.get)[-SUSPECTS:])]
        rounds = [[busy_seconds(browser, url) for url in urls] for _ in range(ROUNDS)]
    yardstick, *times = map(median, zip(*rounds, strict=True))
    print(f"{yardstick:7.2f} s  {YARDSTICK} at {RELEASE}")
    for seconds, url in zip(times, urls[1:], strict=True):
        print(f"{seconds:7.2f} s  {url.removeprefix(new)}", flush=True)
    against = f"Vavřinec's page at {RELEASE}"
    return [("main thread, slowest page", against, max(times) / yardstick, "at most 1/10")]


def measure():
    return beside_the_release(compare)
