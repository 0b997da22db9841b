"""Which section feeds which."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from circulator.core import Fault, quoted, say
from circulator.engineering.networks.section import Section

_MOST_NAMED = 8


class Tree:
    """A section is known by its place in the request, and the pump by None. Nothing here recurses: a chain is deep."""

    def __init__(self, sections: Sequence[Section]) -> None:
        indexes = {section.name: index for index, section in enumerate(sections)}
        self.feeders = [indexes[section.after] if section.after else None for section in sections]
        self.branches: defaultdict[int | None, list[int]] = defaultdict(list)
        for index, feeder in enumerate(self.feeders):
            self.branches[feeder].append(index)
        self.ends = [index for index in range(len(sections)) if not self.branches[index]]
        # The sections that the pump reaches, each after the one that feeds it.
        self.downstream = list(self.branches[None])
        for index in self.downstream:
            self.downstream += self.branches[index]

    def from_the_pump(self, values: Sequence[float]) -> list[float]:
        """Return, for each section, the sum of its value and those of the sections that lead to it."""
        sums = list(values)
        for index in self.downstream:
            if (feeder := self.feeders[index]) is not None:
                sums[index] += sums[feeder]
        return sums

    def carried(self, flows: Mapping[int, float]) -> list[float]:
        """Return the flow of each section, from those of some ends. The other ends take nothing."""
        sums = [flows.get(index, 0.0) for index in range(len(self.feeders))]
        for index in reversed(self.downstream):
            if branches := self.branches[index]:
                sums[index] = sum(sums[branch] for branch in branches)
        return sums

    def at_the_pump(self, flows: Sequence[float]) -> float:
        return sum(flows[start] for start in self.branches[None])

    def stopped_by(self, shut: Iterable[int]) -> set[int]:
        """Return the sections that carry nothing while these are shut: they, those after them, and idle trunks."""
        stopped = set(shut)
        for index in self.downstream:
            if self.feeders[index] in stopped:
                stopped.add(index)
        for index in reversed(self.downstream):
            branches = self.branches[index]
            if branches and stopped.issuperset(branches):
                stopped.add(index)
        return stopped

    def path_to(self, end: int) -> list[int]:
        path = [end]
        while (feeder := self.feeders[path[-1]]) is not None:
            path.append(feeder)
        return path[::-1]


def naming_faults(sections: Sequence[Section]) -> Iterator[Fault]:
    names = {section.name for section in sections}
    seen = set()
    for index, section in enumerate(sections):
        if section.name in seen:
            detail = say("Another section is named {}. Give each its own name.", quoted(section.name))
            yield Fault(f"/sections/{index}/name", "repeated_section", detail)
        seen.add(section.name)
        if section.after and section.after not in names:
            detail = say(
                "{} is an orphan: it comes after {}, which is no section.", quoted(section.name), quoted(section.after)
            )
            yield Fault(f"/sections/{index}/after", "orphan_section", detail)


def cycles(sections: Sequence[Section], tree: Tree) -> Iterator[Fault]:
    reached: set[int | None] = {None, *tree.downstream}
    for start in range(len(sections)):
        index: int | None = start
        trail = []
        while index is not None and index not in reached:
            reached.add(index)
            trail.append(index)
            index = tree.feeders[index]
        if index is not None and index in trail:
            names = list_of_names(sections[member].name for member in trail[trail.index(index) :])
            detail = say("These sections feed each other in a cycle: {}. A network is a tree.", names)
            yield Fault(f"/sections/{index}/after", "cycle", detail)


def list_of_names(names: Iterable[str]) -> str:
    """Join the first few names for a message, which must stay short. The text is empty when there are none."""
    listed = list(names)
    shown = ", ".join(map(quoted, listed[:_MOST_NAMED]))
    if len(listed) > _MOST_NAMED:
        return say("{} and {} more", shown, len(listed) - _MOST_NAMED)
    return shown
