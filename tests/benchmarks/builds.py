"""Builds and browser edits, by the clock, on a copy of the book."""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median

import psutil

from calcs.export.chromium import launch
from calcs.pages.book import address, chapters
from tests.browsing import EDITS, Reader
from tests.support import CHAPTERS, ROOT, program, serving

STOCK = (
    "import sys; from pathlib import Path; from calcs.cli.build import build_with; "
    "sys.exit(build_with(Path.cwd(), Path.cwd() / 'stock/html', calcs_stock=True))"
)
BUILD = (program("jupyter-book"), "build", ".")
# From the field's change to the frame after the page was redrawn.
EDIT = """async ([name, value]) => {
  const field = document.querySelector(`[name="${name}"]`);
  field.focus();
  field.value = value;
  await new Promise((resolve) => setTimeout(resolve, 500));
  const start = performance.now();
  field.dispatchEvent(new Event("change"));
  await document.querySelector(".toolbar").rerun.queue;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (field.ariaInvalid) throw new Error(`${name} = ${value} was refused`);
  return (performance.now() - start) / 1000;
}"""
largest_process = 0


def timed(name, root, *command, environment=None):
    """Seconds that the command takes. Its processes' memory is sampled meanwhile."""
    global largest_process
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = psutil.Popen(
            command, cwd=root, env=environment, stdout=log, stderr=subprocess.STDOUT
        )
        while process.poll() is None:
            with suppress(psutil.Error):
                sizes = [each.memory_info().rss for each in (process, *process.children(True))]
                largest_process = (
                    max(largest_process, *sizes) if command == BUILD else largest_process
                )
                process.wait(0.25)
        seconds = time.perf_counter() - start
        log.seek(0)
        assert process.returncode == 0, log.read().decode()[-3000:]
    print(f"{seconds:7.1f} s  {name}", flush=True)
    return seconds


def copy_of_the_book(root):
    shutil.copytree(ROOT / "book", root / "book", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("_config.yml", "_toc.yml"):
        shutil.copy(ROOT / name, root)
    return root


def with_whole_chapters(root):
    """Each chapter as one page, since plain myst-nb gives every page a kernel of its own."""
    for first, *further in chapters(root).values():
        text = re.sub(r"continued_in:.*\n(  - .*\n)*", "", (root / first).read_text("utf-8"))
        for page in (root / name for name in further):
            text += "\n" + re.sub(r"(?s)\A---\n.*?\n---\n", "", page.read_text("utf-8"))
            page.unlink()
        (root / first).write_text(text, "utf-8")
    return root


def chapters_only(root, copies):
    """A book of the five chapters, so many times over, without their links to other pages."""
    toc = "format: jb-book\nroot: book/index\nchapters:\n"
    for key in CHAPTERS:
        for name in (key, *(f"{key}-{copy}" for copy in range(1, copies))):
            shutil.copytree(
                ROOT / "book/theses" / key,
                root / "book" / name,
                ignore=shutil.ignore_patterns("exercise*"),
            )
            pages = {p: p.read_text("utf-8") for p in (root / "book" / name).glob("*.md")}
            labels = re.findall(r"^\(([\w-]+)\)=$", "".join(pages.values()), re.M)
            for page, text in pages.items():
                text = re.sub(r"\]\([^)]*\.md[^)]*\)", "]", text)
                for label in labels:
                    text = text.replace(label, f"{label}-in-{name}")
                page.write_text(re.sub(rf'Sheet\(\s*"{key}"', f'Sheet("{name}"', text), "utf-8")
            toc += f"  - file: book/{name}/index\n"
    (root / "_toc.yml").write_text(toc)
    (root / "book/index.md").write_text("# Chapters\n")
    shutil.copy(ROOT / "calcs/cli/starter/_config.yml", root)
    return root


def browser_edit(site, key):
    """The median of five edits to values that the chapter has not seen, on the input's page."""
    name, value = EDITS[key]
    number, unit = value.replace(",", ".").split()
    values = [f"{float(number) * (1 - step / 100):.6g} {unit}" for step in range(5)]
    pages = (site / address(page) for page in chapters(ROOT)[f"book/theses/{key}/index.md"])
    (home,) = (page for page in pages if f'data-input="{name}"' in page.read_text("utf-8"))
    path = home.relative_to(site).as_posix()
    with (
        launch() as browser,
        serving(site) as origin,
        Reader(browser, origin).rerun(path) as page,
    ):
        seconds = [page.evaluate(EDIT, [name, each]) for each in values]
    print(
        f"{median(seconds):7.2f} s  browser edit of {key} (the first: {seconds[0]:.2f} s)",
        flush=True,
    )
    return median(seconds)


def measure():
    with tempfile.TemporaryDirectory() as folder:
        root, whole = (copy_of_the_book(Path(folder, name)) for name in ("ours", "stock"))
        stock = timed("stock build", with_whole_chapters(whole), sys.executable, "-c", STOCK)
        clean = timed("clean build", root, *BUILD)
        unchanged = timed("nothing changed", root, *BUILD)
        edited, in_browser = {}, {}
        for key in CHAPTERS:
            with (root / "book/theses" / key / "index.md").open("a") as page:
                page.write("\nOne more sentence.\n")
            edited[key] = timed(f"{key} edited", root, *BUILD)
            in_browser[key] = browser_edit(root / "_build/html", key)
        check = timed("calcs check", root, program("calcs"), "check")
    slowest_edit = max(in_browser[key] / edited[key] for key in CHAPTERS)
    return [
        ("Rebuild with nothing changed", "the stock build", unchanged / stock, "at most 1/10"),
        (
            "Rebuild after editing one chapter (slowest)",
            "the stock build",
            max(edited.values()) / stock,
            "at most 1/5",
        ),
        ("calcs check, the whole book", "the stock build", check / stock, "at most 1/5"),
        ("Clean build", "the stock build", clean / stock, "at most 2/3"),
        (
            "An edit in the browser (worst chapter)",
            "its incremental build",
            slowest_edit,
            "at most 1/10",
        ),
        ("The build's largest process", "1 GB", largest_process / 1e9, "at most 1"),
    ]


def measure_scale():
    with tempfile.TemporaryDirectory() as folder:
        few, many = (
            timed(f"{5 * n} chapters", chapters_only(Path(folder) / str(n), n), *BUILD)
            for n in (1, 10)
        )
    return [
        ("50 chapters", "5 chapters", many / few, "at most 11"),
        ("The largest process with 50 chapters", "1 GB", largest_process / 1e9, "at most 1"),
    ]
