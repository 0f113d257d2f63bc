from swcalc.cli import main

main()
