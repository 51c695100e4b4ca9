"""What is believed about the population before the survey. A wrong prior costs precision, and adds no bias."""

from rrt_field.techniques.priors.base import Distribution
from rrt_field.techniques.priors.listed import Empirical, Quantiles, Share
from rrt_field.techniques.priors.models import LogLogistic, LogNormal, Moments

__all__ = ["AmountPrior", "Distribution", "Empirical", "LogLogistic", "LogNormal", "Moments", "Quantiles", "Share"]

AmountPrior = LogLogistic | LogNormal | Moments | Quantiles | Empirical
