"""The Sphinx extension. List `calcs.site` in `_config.yml`, and every build checks for drift."""

from importlib import import_module
from typing import Any

from sphinx.application import Sphinx

# Each module's `connect` hooks it into the build, in this order.
_PARTS = (
    "guard", "chapters", "replay", "notebooks", "references", "appearance", "maths", "views", "live",
    "printing", "generated", "exercises", "search", "stale", "solutions",
)  # fmt: skip


def setup(app: Sphinx) -> dict[str, Any]:
    app.setup_extension("myst_nb")
    app.setup_extension("sphinx_exercise")
    for part in _PARTS:
        import_module(f"calcs.site.{part}").connect(app)
    return {"parallel_read_safe": False, "parallel_write_safe": True}
