"""Who is asked what: filters, and the choice of one member of a household."""
