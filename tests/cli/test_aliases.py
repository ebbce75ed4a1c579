"""Every released module and public name can still be imported, wherever it lives today."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import meter_veil
from meter_veil import aliases

LINES = Path(__file__).with_name("released_names.txt").read_text().splitlines()
RELEASED = {
    module: names.split()
    for module, _, names in (line.partition(":") for line in LINES if not line.startswith("#"))
}


def run(code):
    scope = {}
    exec(code, scope)
    return scope


def today(module, name):
    old = module.removeprefix("meter_veil.")
    place = aliases.MOVED.get(f"{old}:{name}") or f"{aliases.MOVED.get(old, old)}:{name}"
    new_module, new_name = place.split(":")
    return vars(import_module(f"meter_veil.{new_module}"))[new_name]


@pytest.mark.parametrize("module", RELEASED)
def test_a_released_module_keeps_its_names(module):
    found = run(f"import {module}; found = {module}")["found"]
    folder, _, last = module.rpartition(".")
    if folder:
        assert run(f"from {folder} import {last}")[last] is found
    for name in RELEASED[module]:
        assert run(f"from {module} import {name}")[name] is today(module, name)
        assert getattr(found, name) is today(module, name)


def test_every_row_is_of_something_released():
    for old in aliases.MOVED:
        module, _, name = f"meter_veil.{old}".partition(":")
        assert module in RELEASED
        assert not name or name in RELEASED[module]


def test_importing_the_package_loads_nothing_else():
    code = "import sys, meter_veil; print(*sorted(m for m in sys.modules if 'meter_veil' in m))"
    source = Path(meter_veil.__file__).parents[1]
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=source, text=True)
    assert loaded.split() == ["meter_veil", "meter_veil.aliases"]


FILES = {
    "__init__": "",
    "kept/__init__": "",
    "kept/stays": "STAYED = object()\nNEW_NAME = object()",
    "new/__init__": "",
    "new/one": "A = object()\nB = object()",
    "new/two": "C = object()",
}
MOVES = {
    "kept.moved": "new.one",
    "kept.merged": "new.one",
    "kept.split": "new.one",
    "kept.split:C": "new.two:C",
    "kept.stays:LEFT": "new.two:C",
    "kept.stays:OLD_NAME": "kept.stays:NEW_NAME",
    "gone.deep.module": "new.two",
    "renamed": "new",
    "renamed.one": "new.one",
    "top": "new.two",
}


@pytest.fixture
def shop(tmp_path, monkeypatch):
    """A package with every kind of move."""
    for name, text in FILES.items():
        path = tmp_path / "shop" / f"{name}.py"
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
    (tmp_path / "shop" / "gone" / "__pycache__").mkdir(parents=True)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "meta_path", list(sys.meta_path))
    aliases.install("shop", MOVES)
    yield
    for name in [name for name in sys.modules if name.partition(".")[0] == "shop"]:
        del sys.modules[name]


@pytest.mark.parametrize(
    "spelling",
    [
        "import {folder}.{module}; found = {folder}.{module}.{name}",
        "from {folder} import {module}; found = {module}.{name}",
        "from {folder}.{module} import {name} as found",
        "from {folder}.{module} import *; found = {name}",
    ],
)
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("kept.moved.A", "new.one.A"),
        ("kept.merged.B", "new.one.B"),
        ("kept.split.A", "new.one.A"),
        ("kept.split.C", "new.two.C"),
        ("kept.stays.STAYED", "kept.stays.STAYED"),
        ("kept.stays.LEFT", "new.two.C"),
        ("kept.stays.OLD_NAME", "kept.stays.NEW_NAME"),
        ("gone.deep.module.C", "new.two.C"),
        ("renamed.one.A", "new.one.A"),
        ("top.C", "new.two.C"),
    ],
)
@pytest.mark.usefixtures("shop")
def test_each_kind_of_move(spelling, old, new):
    folder, module, name = f"shop.{old}".rsplit(".", 2)
    found = run(spelling.format(folder=folder, module=module, name=name))["found"]
    new_module, _, new_name = f"shop.{new}".rpartition(".")
    assert found is vars(import_module(new_module))[new_name]


@pytest.mark.usefixtures("shop")
def test_a_moved_module_is_its_successor_and_a_moved_name_waits_until_asked_for():
    assert import_module("shop.kept.moved") is import_module("shop.new.one")
    assert import_module("shop.new.one").__spec__.name == "shop.new.one"
    import_module("shop.kept.stays")
    assert "shop.new.two" not in sys.modules


@pytest.mark.parametrize(
    "code",
    [
        "import shop.kept.never",
        "import shop.gone.never",
        "from shop.kept.stays import NEVER",
        "from shop.kept.split import NEVER",
    ],
)
@pytest.mark.usefixtures("shop")
def test_what_never_existed_is_still_an_error(code):
    with pytest.raises(ImportError, match=r"(?i)never"):
        run(code)
