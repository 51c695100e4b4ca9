"""What a reader must know about a sample before trusting its estimates."""

from collections.abc import Iterator

import numpy as np

from rrt_field.analysis.design.sample_design import SampleDesign
from rrt_field.analysis.estimation.draw_check import misfit_amounts
from rrt_field.analysis.estimation.weight_cautions import named_strata, weighting_warnings
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.prose import counted, listed
from rrt_field.study.responses import Missing
from rrt_field.study.versions import changes_of_meaning


def sample_warnings(sample: Sample) -> tuple[str, ...]:
    return (
        *_versions(sample),
        *_methods(sample),
        *misfit_amounts(sample),
        *sample.whole_design.warnings,
        *_missing(sample),
        *weighting_warnings(sample),
        *_against_filter(sample),
        *_lonely(sample),
    )


def _versions(sample: Sample) -> Iterator[str]:
    column, question = sample.column, sample.question
    if len(column.versions) == len(sample.versions):
        return
    counts = np.bincount(column.version[column.answered & sample.table.eligible], minlength=len(column.versions))
    others = [each for each in range(len(counts)) if counts[each] and each not in sample.versions]
    if 0 not in sample.versions:
        changes = " and ".join(changes_of_meaning(question, column.versions[0])) or "the wording"
        yield f"These answers are to an earlier version of the question ({question.version}): {changes} changed since."
    if others:
        yield (
            f"The question's meaning changed during fieldwork. Reported apart, and counted as missing here: "
            f"{counted(int(counts[others].sum()), 'answer')} to other versions."
        )


def _methods(sample: Sample) -> Iterator[str]:
    if sample.wanted_method not in (None, sample.method):
        yield f"The method '{sample.wanted_method}' does not suit this question, so it uses '{sample.method}'."
    if others := sorted({part.method for part in sample.parts} - {sample.method}):
        yield f"Answers to other versions of the question are scored by {listed(others)}."


def _missing(sample: Sample) -> Iterator[str]:
    whole = sample.whole_design
    eligible = int(np.count_nonzero(sample.concerned))
    if not sample.n:
        return
    if missing := eligible - sample.n:
        yield (
            f"{missing:,} of {eligible:,} answers {'is' if missing == 1 else 'are'} missing{_reasons(sample)}. "
            "The estimate assumes "
            f"that those people resemble the rest{_likeness(whole)}."
        )


def _likeness(whole: SampleDesign) -> str:
    group = " of their class" if whole.own_classes else " of their stratum" * (len(whole.stratum_names) > 1)
    return group + (f", or others like them in {listed(each.name for each in whole.margins)}" if whole.margins else "")


def _reasons(sample: Sample) -> str:
    rows = sample.whole_design.rows[sample.concerned & ~sample.verdicts.fails[sample.whole_design.rows]]
    unsure, declined = (int(sample.column.is_(each)[rows].sum()) for each in (Missing.DONT_KNOW, Missing.DECLINED))
    return f" ({unsure:,} did not know, {declined:,} declined)" if unsure or sample.question.routing.dont_know else ""


def _against_filter(sample: Sample) -> Iterator[str]:
    if not sample.question.routing.when:
        return
    column, verdicts, rule = sample.column, sample.verdicts, sample.question.routing.in_words()
    own = np.isin(column.version, sample.versions) & sample.table.eligible
    if stray := int((own & column.answered & verdicts.fails).sum()):
        yield f"Treated as not applicable, since the question is asked only if {rule}: {counted(stray, 'answer')}."
    if unasked := int((own & column.is_(Missing.NOT_APPLICABLE) & verdicts.passes).sum()):
        yield f"Treated as missing, being marked not applicable although {rule}: {counted(unasked, 'row')}."


def _lonely(sample: Sample) -> Iterator[str]:
    first, *later = sample.design.stages
    if len(first.lonely_parents) and first.units > 1:
        yield (
            "Only one first-stage unit counts towards the variance in "
            f"{named_strata(sample, first.lonely_parents.tolist())}. It is centred on the overall mean, which tends to "
            "overstate the standard error."
        )
    if sample.n > 1 and (clusters := sum(len(stage.lonely_parents) for stage in later)):
        yield f"In {counted(clusters, 'cluster')} a single unit is left. It is centred on the overall mean."
