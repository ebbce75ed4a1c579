"""The folders are layers, in the order and with the arrows that the architecture page gives."""

import ast
import re
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
INTEGRATION = ROOT / "custom_components" / "meter_veil"
PAGE = (ROOT / "docs" / "developers" / "architecture.md").read_text()


def imports(package):
    """Return, for each module and folder in a package, the others that it imports."""
    found = defaultdict(set)
    for path in package.rglob("*.py"):
        place = path.relative_to(package).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level == len(place):
                names = [node.module] if node.module else [each.name for each in node.names]
                found[place[0]] |= {name.partition(".")[0] for name in names} - {place[0]}
    return found


def folders(package):
    return {path.parent.name for path in package.glob("*/__init__.py")}


@pytest.mark.parametrize(
    ("package", "heading"),
    [(INTEGRATION, "The integration"), (INTEGRATION / "engine", "The engine")],
)
def test_each_layer_imports_only_those_below_it(package, heading):
    section = PAGE.partition(f"## {heading}")[2].partition("\n## ")[0]
    order = re.findall(r"\w+", " ".join(re.findall(r"(?m)^\| (`[^|]+)", section)))
    assert folders(package) <= set(order)
    found = imports(package)
    TopologicalSorter(found).prepare()  # raises on a cycle, also through the top level's modules
    upward = [(name, up) for i, name in enumerate(order) for up in order[:i] if up in found[name]]
    assert upward == []


def test_the_picture_has_every_arrow_and_no_other():
    drawn = {
        (source, target)
        for source, targets in re.findall(r"(?m)^ +(\w+).* --> (.+)$", PAGE)
        for target in targets.split(" & ")
    }
    box = defaultdict(lambda: "top", {name: name for name in folders(INTEGRATION)})
    real = {
        (box[source], box[target])
        for source, targets in imports(INTEGRATION).items()
        for target in targets - {"engine", "const", "status", "store"}
    }
    assert drawn == real - {("top", "top")}


def test_nothing_reaches_through_the_coordinator():
    reaching = [
        path.name
        for path in INTEGRATION.rglob("*.py")
        if re.search(r"(?<!hass)\.loop\b(?! import)", path.read_text())
    ]
    assert sorted(reaching) == ["__init__.py", "coordinator.py"]


def test_no_type_name_has_two_meanings():
    sources = (path.read_text() for path in INTEGRATION.rglob("*.py"))
    names = [
        name for text in sources for name in re.findall(r"(?m)^(?:class|type) ([A-Z]\w*)", text)
    ]
    assert {name for name in names if names.count(name) > 1} == set()
