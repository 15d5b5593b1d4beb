from capitolato.cli.main import main

main()
