"""Who has more: regression of a question on background variables, under the design."""
