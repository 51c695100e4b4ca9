"""From answers at known amounts to shares and quantiles."""
