import pandas

import rrt_field
from rrt_field.fieldwork.weighting.choices import candidates
from tests.studies import question, study


def test_fourteen_regions_with_numbers_for_names_can_be_classes_and_categories():
    planned = study(question("direct"))
    rows = pandas.DataFrame({"income": 1, "region": list(range(1, 15)) * 10, "area": range(140)})
    offered = {each.name: each for each in candidates(planned, rrt_field.read_responses(rows, planned))}
    assert offered["region"].values == tuple(map(str, range(1, 15))) and offered["region"].numeric
    assert offered["area"].numeric and not offered["area"].values
