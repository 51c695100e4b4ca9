"""The questionnaire's outline, and what decides who is asked what."""
