from .actions import Huawei, Solis, Sonnen
from .core import Fronius, Indevolt, Sofar, SolarEdge, Teslemetry, Victron
from .custom import (
    GoodWe,
    Growatt,
    Marstek,
    Sessy,
    Sigenergy,
    SolarEdgeMulti,
    SolaX,
    Sungrow,
    Zendure,
)
from .remote import AlphaEss, Anker, FoxEss
from .schedules import Deye, GivTcp

BRANDS = {
    "victron": Victron,
    "goodwe": GoodWe,
    "solax": SolaX,
    "sofar": Sofar,
    "solis": Solis,
    "sessy": Sessy,
    "huawei": Huawei,
    "teslemetry": Teslemetry,
    "solaredge": SolarEdge,
    "solaredge_multi": SolarEdgeMulti,
    "alphaess": AlphaEss,
    "growatt": Growatt,
    "sungrow": Sungrow,
    "sigenergy": Sigenergy,
    "fronius": Fronius,
    "marstek": Marstek,
    "zendure": Zendure,
    "sonnen": Sonnen,
    "anker": Anker,
    "indevolt": Indevolt,
    "foxess": FoxEss,
    "deye": Deye,
    "givtcp": GivTcp,
}
