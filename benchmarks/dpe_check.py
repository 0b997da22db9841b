"""dpe/check against a bare lxml parse of the same file plus one echo request."""

from pathlib import Path
from statistics import median

from lxml import etree

from benchmarks.harness import BUILDING, client, print_table, running, seconds_for
from circulator.api.examples import example_text


def padded_dpe(size: int, dpe: str = "") -> bytes:
    """The contract's example at the size of a real file, with a wall for each 2 kB as those have, up to 900."""
    fields = "".join(f"\n      <field_{number}>{number * 1.37:.4f}</field_{number}>" for number in range(20))
    given = f"<donnee_entree>{fields}<surface_paroi_opaque>9</surface_paroi_opaque></donnee_entree>"
    wall = f"\n  <mur>{given}<donnee_intermediaire><b>0</b><umur>2</umur></donnee_intermediaire></mur>"
    walls = wall * min(900, size // 2000)
    other = f"\n  <autre>{fields}</autre>"
    text = (dpe or example_text("dpe.xml")).replace("</mur_collection>", f"{walls}</mur_collection>")
    return text.replace("<sortie>", f"{other * ((size - len(walls)) // len(other))}<sortie>").encode()


def run(folder: Path | None) -> None:
    groups = {f"Made up, {size} kB": [padded_dpe(1000 * size)] * 30 for size in (20, 100, 600)}
    if folder:
        files = [path.read_bytes() for path in sorted(folder.glob("*.xml"))]
        groups[f"{len(files)} real files, median {median(map(len, files)) / 1000:.0f} kB"] = files
    rows = []
    with running("echo") as echo, running() as service, client(echo) as bare, client(service) as ours:
        for name, contents in groups.items():
            times = [
                (
                    seconds_for(etree.fromstring, content),
                    seconds_for(bare, "/echo", BUILDING),
                    seconds_for(ours, "/v1/dpe/check", content),
                )
                for content in contents * 10
            ]
            parse, request, check = (1000 * median(column) for column in zip(*times, strict=True))
            rows.append([name, *(f"{figure:.2f}" for figure in (parse, request, check, check / (parse + request)))])
    print_table("DPE check", ["File", "lxml parse, ms", "Echo, ms", "Check, ms", "Ratio"], rows)
