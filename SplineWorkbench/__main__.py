"""`python3 -m SplineWorkbench`, and `spline-workbench` once pip has installed it."""

import sys

from .cli.program import main

if __name__ == "__main__":
    sys.exit(main())
