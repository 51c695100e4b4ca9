"""The pieces of which the respondent's screens are made. They paint themselves, to fit any text at any size."""
