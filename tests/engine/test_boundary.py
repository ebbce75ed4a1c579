"""The engine stays plain Python on numpy, without a clock or I/O."""

import ast
from pathlib import Path

import pytest

ENGINE = Path(__file__).parents[2] / "custom_components" / "meter_veil" / "engine"
PURE = {"bisect", "collections", "dataclasses", "datetime", "enum", "fractions", "functools"}
PURE |= {"hashlib", "itertools", "math", "numpy", "operator", "random", "re", "typing", "zoneinfo"}
IMPURE_CALLS = {"now", "utcnow", "today", "open", "print", "input"}


def offences(source, depth):
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Import(names=names):
                yield from (n.name for n in names if n.name.partition(".")[0] not in PURE)
            case ast.ImportFrom(module=module, level=0) if module.partition(".")[0] not in PURE:
                yield module
            case ast.ImportFrom(level=level) if level > depth:
                yield "outside the engine"
            case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)) if (
                name in IMPURE_CALLS
            ):
                yield name


def test_the_engine_is_pure():
    files = list(ENGINE.rglob("*.py"))
    found = {
        path.name: list(offences(path.read_text(), len(path.relative_to(ENGINE).parts)))
        for path in files
    }
    assert len(files) > 20
    assert {name: faults for name, faults in found.items() if faults} == {}


@pytest.mark.parametrize(
    "source",
    [
        "import homeassistant.core",
        "from time import time",
        "from ..const import X",
        "datetime.now()",
    ],
)
def test_the_check_finds_an_offence(source):
    assert list(offences(source, depth=1))
