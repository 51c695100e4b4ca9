from rrt_field.fieldwork.sampling.draw import draw
from rrt_field.fieldwork.sampling.frame import Frame
from rrt_field.tables.inputs.cases import CaseList

VILLAGES = {"North": [2, 5, 6, 9, 12, 14, 60], "South": [4, 4, 7, 10, 15, 20]}


def frame(**sizes):
    regions = [name for name, size in sizes.items() for _ in range(size)]
    return CaseList([f"U{number}" for number in range(len(regions))], [""] * len(regions), {"region": regions})


def villages(sizes=VILLAGES):
    """The villages' names repeat from region to region."""
    rows = [(region, f"V{at}") for region in sizes for at, size in enumerate(sizes[region]) for _ in range(size)]
    ids = [f"U{number}" for number in range(len(rows))]
    regions, names = map(list, zip(*rows, strict=True))
    return CaseList(ids, [f"{each} Mill Lane" for each in ids], {"region": regions, "village": names})


def drawn(units, method, earlier=()):
    return draw(Frame.of(units, method.strata, method.clusters), method, earlier)
