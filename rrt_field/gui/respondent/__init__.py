"""The privacy screen."""
