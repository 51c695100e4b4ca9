"""From named columns to what the app takes in: responses, cases and earlier data."""
