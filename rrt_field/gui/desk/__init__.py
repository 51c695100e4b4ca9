"""What the tabs share: the open study, unlocking, and the dialogs for its secrets."""
