"""List a household, and let the app choose whom to interview."""
