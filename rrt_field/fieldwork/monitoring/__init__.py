"""How fieldwork is going: progress, outcome rates and quality flags."""
