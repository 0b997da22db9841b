"""pcircem against a bare Flask echo, for each worker class."""

from statistics import median

from benchmarks.harness import RULES, Load, print_table, running, wrk

_ROUNDS = 15


def run() -> None:
    rows = []
    for worker_class, language in (("own", "en"), ("own", "fr"), ("gthread", "en"), ("sync", "en")):
        with running("echo", worker_class) as echo, running("service", worker_class) as service:
            # In turns, so that a change in the machine's speed falls on both.
            rounds = [
                (wrk(echo, "/echo", 2), wrk(service, f"{RULES}/pcircem", 2, language=language))
                for _ in range(_ROUNDS + 1)
            ][1:]
        ratios = sorted(ours.per_second / bare.per_second for bare, ours in rounds)
        bare, ours = (Load(*map(median, zip(*side, strict=True))) for side in zip(*rounds, strict=True))
        spread = f"{median(ratios):.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f})"
        rows.append(
            [
                worker_class + ", in French" * (language == "fr"),
                f"{bare.per_second:,.0f}",
                f"{ours.per_second:,.0f}",
                spread,
            ]
        )
        rows[-1] += [f"{ours.p50_ms:.1f}", f"{ours.p99_ms:.1f}"]
    print_table("Single calls", ["Worker", "Echo, calls/s", "pcircem, calls/s", "Ratio", "p50, ms", "p99, ms"], rows)
    _with_few_threads()


def _with_few_threads() -> None:
    route = f"{RULES}/pcircem"
    with running() as default, running(threads=4) as few:
        ratios = sorted(wrk(few, route, 2).per_second / wrk(default, route, 2).per_second for _ in range(_ROUNDS))
    print(
        f"\nCalls a second with 4 threads, over the default: {median(ratios):.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f})"
    )
