"""From the stored interviews to the response table."""
