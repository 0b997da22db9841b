"""The commit of each release whose conformance suite is kept, from the oldest to the latest."""

RELEASE_COMMITS = {"1.3.0": "3155246", "1.4.0": "bd74599"}
LATEST_RELEASE_COMMIT = list(RELEASE_COMMITS.values())[-1]
