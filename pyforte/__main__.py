"""`python -m pyforte` is `forte`."""

import sys

from pyforte.cli import main

if __name__ == "__main__":
    sys.exit(main())
