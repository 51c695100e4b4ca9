"""Phrases, numbers and question wording in the language of the respondent or the interviewer."""
