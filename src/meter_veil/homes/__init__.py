"""Reading a household's meter file, as its supplier wrote it.

The folders are layers, and each imports only those before it: names, cells, formats, times,
series, energy, choice. They may all import hints, home and limits. `reading` joins them.
"""

from .arguments import add_arguments, read_home
from .hints import Hints
from .home import Home
from .reading import read_file

__all__ = ["Hints", "Home", "add_arguments", "read_file", "read_home"]
