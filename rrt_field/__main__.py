from rrt_field.cli.main import main

main()
