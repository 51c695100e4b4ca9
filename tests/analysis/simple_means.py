from rrt_field.analysis.estimation.simple_samples import means_from_summaries


def simple_means(scores, technique, method, population=None):
    """The product's estimate and interval for each simple random sample along the last axis."""
    noise = technique.noise(scores)
    mean = scores.mean(axis=-1)
    off = scores - mean[..., None]
    third = (off * off * off).sum(axis=-1) / (scores.shape[-1] - 1)
    summaries = mean, scores.var(axis=-1, ddof=1), third, None if noise is None else noise.mean(axis=-1)
    return means_from_summaries(*summaries, scores.shape[-1], population, technique.two_scores(method))
