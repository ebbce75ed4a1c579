"""The steps that the flows share: one module for each part of an entry, and the way around them."""

from .battery import BatterySteps
from .check import CheckSteps
from .prices import PriceSteps
from .privacy import PrivacySteps
from .summary import SummarySteps

__all__ = ["BatterySteps", "CheckSteps", "PriceSteps", "PrivacySteps", "SummarySteps"]
