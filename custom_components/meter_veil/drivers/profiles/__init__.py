"""The brands, as data. Each was checked against its integration's source, none on hardware."""

from ..profile import Profile
from . import ceilings, grid_targets, modes, timed

PROFILES: dict[str, Profile] = {
    "victron": grid_targets.VICTRON,
    "goodwe": grid_targets.GOODWE,
    "solax": grid_targets.SOLAX,
    "sofar": grid_targets.SOFAR,
    "solis": grid_targets.SOLIS,
    "sessy": grid_targets.SESSY,
    "huawei": timed.HUAWEI,
    "teslemetry": timed.TESLEMETRY,
    "solaredge": timed.SOLAREDGE,
    "solaredge_multi": timed.SOLAREDGE_MULTI,
    "alphaess": timed.ALPHAESS,
    "growatt": timed.GROWATT,
    "sungrow": modes.SUNGROW,
    "sigenergy": modes.SIGENERGY,
    "fronius": modes.FRONIUS,
    "marstek": modes.MARSTEK,
    "zendure": modes.ZENDURE,
    "sonnen": modes.SONNEN,
    "anker": modes.ANKER,
    "indevolt": modes.INDEVOLT,
    "foxess": modes.FOXESS,
    "deye": ceilings.DEYE,
    "givtcp": ceilings.GIVTCP,
}
