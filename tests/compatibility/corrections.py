"""Each way in which today's answers may differ from the records, and why. Nothing else may change."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Correction:
    why: str
    release: str
    # The requests that it concerns. Each is the last part of a path, and a piece of the body.
    requests: tuple[tuple[str, str], ...] = ()
    # The keys that it concerns in the output of the release's program.
    printed: tuple[str, ...] = ()
    # Keys, and the symbols of steps. All that lies under one of them may change too.
    may_change: tuple[str, ...] = ()
    # The share by which a figure may move, where that is bounded.
    within: float | None = None
    # The only value that may take the place of a former one, where there is just one.
    becomes: object = None
    # The pointer of a fault that the program printed, and no longer does.
    withdrawn_fault: str | None = None

    def concerns(self, release, request):
        route = request["path"].partition("?")[0]
        body = request.get("body", "")
        return release == self.release and any(route.endswith(end) and piece in body for end, piece in self.requests)


FROM_THE_DROP_ON = (
    *("delta_theta_dim_k", "qvemnom_m3_per_h", "pcircem_w", "caux_dist_ch_kwh"),
    *("monthly_kwh", "primary_energy_kwh", "co2_kg"),
    *("δθdim", "qvemnom", "Pcircem", "Caux_dist_ch", "primary_energy", "CO2"),
)
CORRECTIONS = [
    Correction(
        why="Several temperatures take the largest δθdim.",
        release="1.0.0",
        requests=(
            ("qv", '["haute", "basse"]'),
            ("consumption", '["haute", "basse"], "gv_w_per_k": 2310.5, "department": "20"'),
            ("batch", "haute+basse"),
            ("dpe/check", "<enum_temp_distribution_ch_id>2<"),
        ),
        printed=("draft-2028", "stand-alone"),
        may_change=FROM_THE_DROP_ON,
    ),
    Correction(
        why="Of several faults, one is now taken: an empty optional list, or two sources that agree.",
        release="1.0.0",
        requests=(
            ("consumption", '"lem_m": 0.1, "altitude_class": "800_and_above"'),
            ("lem", '"sh": NaN, "dwelling_sh_m2": []'),
            ("sizing/existing", '{"gas_kwh_per_year": 53000, "groups": []}'),
        ),
        may_change=("errors",),
    ),
    Correction(
        why="A curve with a hump is now taken.",
        release="1.0.0",
        requests=(("pumps/duty-point", '{"flow_m3_per_h": 9.0, "head_m": 22.5, "power_w": 1750}'),),
        may_change=("status", "headers", "body"),
    ),
    Correction(
        why="The library now takes a lone emitter, as the API does.",
        release="1.0.0",
        printed=("names in error",),
        withdrawn_fault="/emitters",
    ),
    Correction(
        why="An electronic pump's own draw went from 0.7 to 0.62 of its lowest power.",
        release="1.1.0",
        requests=(("pumps/duty-point", "E 25-60"), ("pumps/eei", "E 25-60"), ("pumps/select/file", "E 25-60")),
        printed=("eei",),
        may_change=(
            *("power_w", "mean_power_w", "compensated_power_w", "efficiency", "energy_kwh", "eei"),
            *("EEI", "P", "PL", "PL,avg"),
        ),
        within=0.115,
    ),
    Correction(
        why="A section's inner diameter is no longer required.",
        release="1.1.0",
        printed=("names",),
        may_change=("inner_diameter_mm",),
        becomes=False,
    ),
    Correction(
        why="The system curve starves the near rooms when the far ones shut.",
        release="1.2.0",
        requests=(("sizing/network", '"name": "living room", "after": "boiler"'),),
        may_change=("advised_control",),
        becomes="proportional_pressure",
    ),
    Correction(
        why="The text settles some cases that were marked as readings.",
        release="1.3.0",
        printed=("ids",),
        may_change=("generator-auxiliaries", "ventilation"),
        becomes="text",
    ),
    Correction(
        why="Some cases rest on a reading that was not marked.",
        release="1.3.0",
        printed=("ids",),
        may_change=("consumption", "ventilation"),
        becomes="reading",
    ),
]
