"""Booklets and decks for respondents who would rather not draw on the tablet."""
