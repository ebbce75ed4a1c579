"""The reader's folders are layers: each imports only those below it, for typing too."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

from meter_veil import homes

ROOT = Path(homes.__file__).parent
LEAVES = ["limits", "hints", "home"]
FOLDERS = ["names", "cells", "formats", "times", "series", "energy", "choice"]
ORDER = [*LEAVES, *FOLDERS, "description", "reading", "arguments", "__init__"]


def imported(source, package):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def offences(source, path):
    """Return what a file of the reader imports from above itself."""
    own = Path(path).with_suffix("").parts
    allowed = [own[0], *([] if own[0] in LEAVES else ORDER[: ORDER.index(own[0])])]
    prefixes = ("meter_veil.engine.", *(f"meter_veil.homes.{part}." for part in allowed))
    names = imported(source, ".".join(["meter_veil.homes", *own[:-1]]))
    return [n for n in names if n.startswith("meter_veil") and not f"{n}.".startswith(prefixes)]


def test_imports_run_one_way():
    paths = [path.relative_to(ROOT) for path in ROOT.rglob("*.py")]
    assert {path.with_suffix("").parts[0] for path in paths} == set(ORDER)
    found = {str(path): offences((ROOT / path).read_text(), path) for path in paths}
    assert {path: names for path, names in found.items() if names} == {}


@pytest.mark.parametrize(
    ("path", "source"),
    [
        ("cells/table.py", "from ..energy.spans import Spans"),
        ("cells/table.py", "if TYPE_CHECKING:\n    from .. import times"),
        ("cells/table.py", "def late():\n    import meter_veil.homes.reading"),
        ("cells/table.py", "from .. import Hints"),
        ("hints.py", "from .names import units"),
        ("reading.py", "from ..scenario import Scenario"),
    ],
)
def test_the_check_finds_an_offence(path, source):
    assert offences(source, path)
