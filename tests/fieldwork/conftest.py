from tests.storage.conftest import clock, office, tablet

__all__ = ["clock", "office", "tablet"]
