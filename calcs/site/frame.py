"""The theme's frame around a page: our header and contents, and only the scripts that it uses."""

import re
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from calcs.site import contents

TEMPLATES = Path(__file__).with_name("templates")
# By a part of their names: files that a page needs only if its body holds this.
_NEEDED_FOR = {
    "design-tabs": "sd-tab-set",
    "sphinx-design": "sd-",
    "clipboard": "<pre",
    "copybutton": "<pre",
    "exercise.css": 'class="exercise',
    "exercise-": "data-exercise=",
}
# sphinx-thebe names a remote kernel service, and `folds` does the work of sphinx-togglebutton.
_NEVER_NEEDED = re.compile("thebe|togglebutton|toggleHint|toggleOpenOnPrint", re.I)
_OWN_SEARCH = re.compile(r'<[^<>]* class="(?:[^"]* )?book-search[ "]')


def connect(app: Sphinx) -> None:
    contents.connect(app)
    app.add_css_file("frame.css", priority=800)
    app.connect("config-inited", _configure)
    app.connect("html-page-context", _lighten, priority=900)


def _configure(app: Sphinx, config: Config) -> None:
    if config.html_theme != "sphinx_book_theme":
        return
    config.templates_path = [*config.templates_path, str(TEMPLATES)]
    config.html_sidebars = config.html_sidebars or {
        "**": ["navbar-logo.html", "icon-links.html", "frame/contents.html"]
    }
    config.html_theme_options = (
        {"show_toc_level": 3}
        | config.html_theme_options
        | {
            "article_header_start": ["frame/menu.html", "frame/switches.html"],
            "article_footer_items": ["frame/audit.html"],
            "article_header_end": ["frame/tools.html"],
            "primary_sidebar_end": [],
            "toc_title": "On this page",
            "use_fullscreen_button": False,
            # The theme's own download is a notebook without its data.
            "use_download_button": False,
        }
    )


def _lighten(app: Sphinx, page: str, template: str, context: Any, doctree: Any) -> None:
    body = context.get("body", "")
    unused = [name for name, sign in _NEEDED_FOR.items() if sign not in body]
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            asset
            for asset in context[kind]
            if not _NEVER_NEEDED.search(f"{asset.filename} {asset.attributes.get('body')}")
            and not any(name in str(asset.filename) for name in unused)
        ]
    # These are written into the theme's layout. Its icons are a font too, and need no script.
    scripts = ["fontawesome"]
    if not (context.get("header_buttons") or context.get("theme_navbar_center")):
        scripts += ["bootstrap"]
    if not app.config.html_theme_options.get("search_as_you_type"):
        scripts += ["searchtools", "language_data", "searchindex"]
    tags = re.compile(rf"<(?:script|link)\b[^>]*\b(?:{'|'.join(scripts)})\.js[^>]*>(?:</script>)?")
    context["lightened"] = lambda html: tags.sub("", html)
    context["has_own_search"] = page == "search" or bool(_OWN_SEARCH.search(body))
