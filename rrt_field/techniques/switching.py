"""The wording turns round above a set amount. The answer and the wording are recorded, and never the amount."""

from decimal import Decimal
from functools import cached_property
from typing import ClassVar

import numpy as np

from rrt_field.errors import SettingError
from rrt_field.techniques.base import Asked, RandBelow, Responses
from rrt_field.techniques.settings import Bools, Floats, Indices, exact, plain, require_finite
from rrt_field.techniques.threshold import ThresholdTechnique


class Switching(ThresholdTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "switching"

    switch_at: float

    def __post_init__(self) -> None:
        super().__post_init__()
        require_finite("switch_at", self.switch_at)
        if not self.grid.amount(0) <= exact(self.switch_at) < exact(self.upper):
            raise SettingError(
                "switch_at",
                f"'switch_at' ({plain(self.switch_at)}) must lie inside the bounds. Use an amount from "
                f"{self.grid.amount(0):f} to {self.grid.amount(self.grid.size - 2):f}.",
            )

    @property
    def records_asked(self) -> bool:
        return True

    @property
    def methods(self) -> tuple[str, ...]:
        return ("basic", "switching", "fitted") if self.prior is None else ("basic", "switching", "branch", "fitted")

    @property
    def default_method(self) -> str:
        return "basic" if self.prior is None else "branch"

    @cached_property
    def above_switch(self) -> Bools:
        return self.grid.amounts > self.switch_at

    def asked_for(self, amount: Decimal | None, randbelow: RandBelow) -> Asked:
        assert amount is not None
        return "below" if amount > exact(self.switch_at) else "at_least"

    def _simulate_below(self, thresholds: Floats, rng: np.random.Generator) -> Bools:
        return np.greater(thresholds, self.switch_at)

    def positions(self, responses: Responses) -> Indices:
        assert responses.below is not None
        return np.where(responses.below, self.grid.size - 1, 0)

    def centre(self, method: str) -> Floats:
        above = self.above_switch
        if method == "switching":
            return above.astype(float)
        if method == "branch":
            return np.where(above, self.prior_survival[above].mean(), self.prior_survival[~above].mean())
        return super().centre(method)
