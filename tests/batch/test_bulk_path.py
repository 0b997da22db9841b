"""A batch is read in bulk, and must give what `Schema.load` gives for each row on its own."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from circulator.batch.bulk import RowReader
from circulator.batch.row_terms import batch_terms, row_schema
from circulator.core.load_errors import ErrorBudget
from tests.samples import BUILDINGS, RULES
from tools.released_answers import without_wording

# Values that a cell can hold as well as JSON: None is a gap, and several are out of range or in conflict.
SLIPS = st.dictionaries(
    st.sampled_from(["sh_m2", "niv_inst_ch", "gv_w_per_k", "rat", "altitude_m", "lem_m", "dwelling_sh_m2"]),
    st.sampled_from([None, 0, -1, 1, 2.5, 900, 1e9]),
    max_size=2,
) | st.dictionaries(
    st.sampled_from(["zone", "department", "distribution_temperature"]), st.sampled_from([None, "2A", "Haute", "h3"])
)


NUMBERS = [0, 1, 2, 2.5, -1, -1.5, 1e12, 10**400, float("inf"), float("nan")]
SCALARS = st.sampled_from([None, True, *NUMBERS, "", "75", "Haute", "floor", "flats", "stove", "a\n", {}])


@pytest.mark.parametrize("term", batch_terms().values(), ids=batch_terms())
@given(data=st.data())
def test_a_json_row_gets_what_load_gives(term, data):
    schema = row_schema(term)
    keys = st.sampled_from([*schema.fields, "colour", "after_2012"])
    documents = st.dictionaries(keys, SCALARS | st.lists(SCALARS, max_size=2), max_size=6)
    reader = RowReader(schema, ErrorBudget())
    for document in data.draw(st.lists(documents, min_size=1, max_size=3)):
        assert reader.read(document) == schema.read(document)


def as_csv(rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, dict.fromkeys(name for row in rows for name in row))
    writer.writeheader()
    writer.writerows({**row, "emitters": "+".join(row["emitters"])} for row in rows)
    return text.getvalue()


@settings(max_examples=100)
@given(st.lists(st.tuples(BUILDINGS, st.just({}) | SLIPS), min_size=1, max_size=5))
def test_a_table_gets_what_its_rows_get_as_json(post, pairs):
    rows = [building | slips for building, slips in pairs]

    in_bulk = post(f"{RULES}/batch?format=json&decimal=point", data=as_csv(rows)).json["results"]

    for bulk, loaded in zip(in_bulk, post(f"{RULES}/batch", json=rows).json["results"], strict=True):
        # A cell's message may add advice of its own.
        assert without_wording(bulk) == without_wording(loaded | {key: bulk[key] for key in ("row", "line", "cells")})
