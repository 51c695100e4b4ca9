"""Progress, rates and quality flags."""
