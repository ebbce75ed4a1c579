"""The old names of what has moved in this package, and the importer that keeps them working.

A row of `MOVED` leads from a released place to today's, both without the package's name:

    "a.old": "b.new"              a module moved, or was merged into another
    "a.old:Name": "b.new:Other"   a name moved or was renamed, whether or not a.old still exists

A module that was split has a row for itself, and one for each name that went elsewhere. A folder
that is gone needs only the rows of its modules. Nothing is imported before it is asked for.
"""

import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

MOVED = {
    "engine.arrays": "engine.model.arrays",
    "engine.battery": "engine.model.battery",
    "engine.bookkeeping.ledger:BIN_KWH": "engine.model.bins:BIN_KWH",
    "engine.bookkeeping.ledger:level_of": "engine.model.bins:level_of",
    "engine.bookkeeping.ledger:to_bins": "engine.model.bins:to_bins",
    "engine.choice": "engine.model.choice",
    "engine.clock": "engine.model.clock",
    "engine.curve": "engine.model.curve",
    "engine.errors": "engine.model.errors",
    "engine.forecast.profile:Profile": "engine.forecast.profile:UsualDay",
    "engine.meter": "engine.model.meter",
    "engine.paper.alphabet": "theory.alphabet",
    "engine.paper.averaged": "theory.averaged",
    "engine.paper.exact": "theory.exact",
    "engine.paper.policy": "theory.policy",
    "engine.paper.tilting:Menu": "engine.paper.tilting:CostTable",
    "engine.planner.covering:lasting_words": "theory.lasting:lasting_words",
    "engine.planner.menu:alpha_kwh": "engine.model.battery:highest_level_kwh",
    "engine.planner.menu:COVER_LOAD": "engine.model.request:COVER_LOAD",
    "engine.planner.menu:IDLE": "engine.model.request:IDLE",
    "engine.planner.menu:NOTHING": "engine.model.request:NOTHING",
    "engine.planner.menu:Request": "engine.model.request:Request",
    "engine.planner.menu:RequestKind": "engine.model.request:RequestKind",
    "engine.planner.menu:STORE_SURPLUS": "engine.model.request:STORE_SURPLUS",
    "engine.planner.menu:fixed_power": "engine.model.request:fixed_power",
    "engine.planner.plan:Step": "engine.planner.plan:CourseStep",
    "engine.reporting.snapshot:dump_settings": "engine.model.settings:dump_settings",
    "engine.reporting.snapshot:load_settings": "engine.model.settings:load_settings",
    "engine.series": "engine.model.series",
    "engine.settings": "engine.model.settings",
    "engine.signals": "engine.model.signals",
    "engine.simulation.order": "engine.simulation.serialize",
    "engine.tariff": "engine.model.tariff",
    "homes.energy.grid:Grid": "homes.energy.grid:StepGrid",
    "homes.energy.readings:Readings": "homes.energy.readings:OrderedReadings",
    "homes.energy.series": "homes.series.columns",
    "homes.energy.series:Series": "homes.series.raw:RawSeries",
    "homes.formats.cells": "homes.cells.table",
    "homes.formats.layout:is_counted_time": "homes.cells.stamps:is_counted_time",
    "homes.formats.nem12": "homes.series.nem12",
    "homes.formats.numbers": "homes.cells.numbers",
    "homes.formats.source": "homes.formats.text_file",
    "homes.formats.source:Source": "homes.formats.text_file:TextFile",
    "homes.formats.table": "homes.formats.delimited",
    "homes.meaning.choice": "homes.choice.sides",
    "homes.meaning.choice:Choice": "homes.choice.sides:Sides",
    "homes.meaning.daylight": "homes.choice.daylight",
    "homes.meaning.naming": "homes.choice.lookup",
    "homes.meaning.plain": "homes.series.plain",
    "homes.meaning.units": "homes.names.units",
    "homes.meaning.vocabulary": "homes.names.vocabulary",
    "homes.meaning.words": "homes.names.words",
    "homes.meaning.words:Role": "homes.names.words:Quantity",
    "homes.reading:Form": "homes.reading:FileKind",
    "homes.times.stamps": "homes.cells.stamps",
}


def install(package: str, moved: Mapping[str, str]) -> None:
    """Make the old places in a package importable."""
    sys.meta_path.insert(0, _AliasFinder(package, moved))


class _AliasFinder:
    """An import hook for the modules that a table names, and for the folders above them."""

    def __init__(self, package: str, moved: Mapping[str, str]) -> None:
        self._modules: dict[str, str] = {}
        self._names: dict[str, dict[str, str]] = {}  # by old module; a folder's are its modules
        for old, new in moved.items():
            module, _, name = f"{package}.{old}".partition(":")
            if name:
                self._names.setdefault(module, {})[name] = f"{package}.{new}"
            else:
                self._modules[module] = f"{package}.{new}"
            while (folder := module.rpartition(".")[0]) != package:
                self._names.setdefault(folder, {}).setdefault(module.rpartition(".")[2], module)
                module = folder

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        """Return how to load an old module, or None for any other."""
        if name not in self._modules and name not in self._names:
            return None
        successor, names = self._modules.get(name), self._names.get(name, {})
        spec = None if successor else PathFinder.find_spec(name, path)
        # A folder that is gone may linger with nothing but its cache. That has no loader.
        if spec is None or spec.loader is None:
            is_folder = any(":" not in place for place in names.values())
            spec = ModuleSpec(name, None, is_package=is_folder)
        spec.loader = _AliasLoader(spec.loader, successor, names)
        return spec


class _AliasLoader(Loader):
    """A loader that runs a module's own file, if it still has one, and adds its old names."""

    def __init__(self, own: Loader | None, successor: str | None, names: dict[str, str]) -> None:
        self._own, self._successor, self._names = own, successor, names

    def exec_module(self, module: ModuleType) -> None:
        """Fill a module, or put its successor in its place if that has all its names."""
        successor = import_module(self._successor) if self._successor else None
        if successor and not self._names:
            sys.modules[module.__name__] = successor
            return
        if self._own and module.__spec__:
            module.__loader__ = module.__spec__.loader = self._own
            self._own.exec_module(module)

        def look_up(name: str) -> object:
            if name in self._names:
                place, _, attribute = self._names[name].partition(":")
                found = import_module(place)
                return getattr(found, attribute) if attribute else found
            if name == "__all__":  # for `from old import *`
                moved = [old for old, place in self._names.items() if ":" in place]
                return [n for n in (*vars(successor or module), *moved) if not n.startswith("_")]
            if successor and not name.startswith("__"):
                return getattr(successor, name)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        vars(module)["__getattr__"] = look_up
