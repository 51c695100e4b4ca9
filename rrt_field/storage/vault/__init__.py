"""The locked, encrypted folder that both kinds of store are built on."""
