"""Fields that edit the draft's keys."""
