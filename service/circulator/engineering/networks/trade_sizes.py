"""The materials that pipes are made of, and the sizes in which they are sold. The sizes come from trade lists."""

import re
from functools import lru_cache
from typing import Annotated, Literal, NamedTuple, TypedDict

from circulator.core import Names

Material = Literal[
    "copper", "pex", "multilayer", "plastic", "stainless_steel", "steel", "galvanised_steel", "cast_iron"
]
ROUGHNESS_MM: dict[Material, float] = {
    "copper": 0.0015,
    "pex": 0.007,
    "multilayer": 0.007,
    "plastic": 0.007,
    "stainless_steel": 0.015,
    "steel": 0.045,
    "galvanised_steel": 0.15,
    "cast_iron": 0.26,
}
_FRENCH = ("cuivre", "PER", "multicouche", "plastique", "inox", "acier", "acier galvanisé", "fonte")
MATERIALS = Names(ROUGHNESS_MM, dict(zip(_FRENCH, ROUGHNESS_MM, strict=True)))
_NUMBER = r"([0-9]{1,4}(?:\.[0-9]{1,3})?)"


class Size(NamedTuple):
    name: str
    bore_mm: float
    outer_mm: float
    other_names: tuple[str, ...] = ()


def _by_wall(outer_mm: float, wall_mm: float) -> Size:
    return Size(f"{outer_mm:g}x{wall_mm:g}", round(outer_mm - 2 * wall_mm, 6), outer_mm)


def _series(*pairs: tuple[float, float]) -> tuple[Size, ...]:
    """List sizes from their outer diameter and wall. French plumbers also name each by its diameters: 14x1 is 12/14."""
    sizes = [_by_wall(*pair) for pair in pairs]
    return tuple(size._replace(other_names=(f"{size.bore_mm:.0f}/{size.outer_mm:g}",)) for size in sizes)


# The medium series of EN 10255.
_STEEL = (
    Size("DN10", 12.6, 17.2, ("12/17", '3/8"')),
    Size("DN15", 16.1, 21.3, ("15/21", '1/2"')),
    Size("DN20", 21.7, 26.9, ("20/27", '3/4"')),
    Size("DN25", 27.3, 33.7, ("26/34", '1"')),
    Size("DN32", 36.0, 42.4, ("33/42", '1"1/4')),
    Size("DN40", 41.9, 48.3, ("40/49", '1"1/2')),
    Size("DN50", 53.1, 60.3, ("50/60", '2"')),
    Size("DN65", 68.9, 76.1, ("66/76", '2"1/2')),
    Size("DN80", 80.9, 88.9, ("80/90", '3"')),
    Size("DN100", 105.3, 114.3, ("102/114", '4"')),
)
# Each material's sizes go from the smallest up.
SIZES: dict[Material, tuple[Size, ...]] = {
    "copper": _series(*((outer, 1) for outer in (10, 12, 14, 16, 18, 22, 28, 35, 42)), (54, 1.5)),
    "pex": _series((12, 1.1), (16, 1.5), (20, 1.9), (25, 2.3)),
    "multilayer": _series((16, 2), (20, 2), (26, 3), (32, 3), (40, 3.5), (50, 4), (63, 4.5)),
    "steel": _STEEL,
    "galvanised_steel": _STEEL,
}


def _spelling(text: str) -> str:
    text = re.sub(r"\s|^\s*[ø⌀∅]|mm\s*$", "", text.casefold())
    text = text.replace(",", ".").replace("''", '"')
    text = re.sub("[×*]", "x", text)
    # Plumbers write 1 1/4" as 1"1/4.
    return re.sub(r'^([12])(1/[24])"$', r'\1"\2', text)


@lru_cache(maxsize=256)
def find_size(text: str, material: Material) -> Size | None:
    """Find a size of the material's list, or any outer diameter with a plausible wall."""
    spelling = _spelling(text)
    if pair := re.fullmatch(f"{_NUMBER}x{_NUMBER}", spelling):
        first, second = map(float, pair.groups())
        if first >= 4 and 0.3 <= second <= first / 4:
            return _by_wall(first, second)
    # 20x27 is 20/27.
    spelling = spelling.replace("x", "/")
    return next((size for size in SIZES.get(material, ()) if spelling in (size.name.lower(), *size.other_names)), None)


def nearest_sizes(text: str, material: Material) -> list[str]:
    """List the sizes nearest to a text's first number. That is a bore in DN22 or 22/28, and else an outer diameter."""
    sizes = SIZES.get(material, ())
    spelling = _spelling(text)
    if number := re.search(_NUMBER, spelling):
        is_a_bore = spelling.startswith("dn") or "/" in spelling or sizes is _STEEL
        distances = {size: abs((size.bore_mm if is_a_bore else size.outer_mm) - float(number[1])) for size in sizes}
        nearest = sorted(sizes, key=distances.__getitem__)[:3]
        return [size.name for size in sizes if size in nearest]
    return [size.name for size in sizes]


class TradePipe(TypedDict):
    material: Annotated[Material, "As a section takes it."]
    size: Annotated[str, "As a section takes it."]
    other_names: Annotated[list[str], "A section takes these too."]
    inner_diameter_mm: Annotated[float, "The bore."]


class TradePipes(TypedDict):
    pipes: Annotated[list[TradePipe], "By material, each from the smallest up."]


def list_pipes() -> TradePipes:
    return TradePipes(
        pipes=[
            TradePipe(material=material, size=name, other_names=list(others), inner_diameter_mm=bore)
            for material, sizes in SIZES.items()
            for name, bore, _, others in sizes
        ]
    )
