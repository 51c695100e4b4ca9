"""The page for the report and for exports."""
