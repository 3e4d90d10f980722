import sys

from radview.cli import main

sys.exit(main())
