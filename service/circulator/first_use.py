"""scipy and matplotlib are imported at their first use, which the regulation's routes never reach.

Together they take half of a process's memory, and over a third of its start-up time.
"""

from threading import RLock

# Held around each such import. Two threads that import parts of one library at once may get a part half loaded.
IMPORTING = RLock()
