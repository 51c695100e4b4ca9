"""From scores to means, totals and differences."""
