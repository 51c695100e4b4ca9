"""What the self-contained app runs."""

from rrt_field.cli.main import main

main()
