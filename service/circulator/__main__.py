from circulator.cli import main

raise SystemExit(main())
