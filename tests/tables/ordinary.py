"""Random tables in which every row is a record."""

import string

TOWNS = ["Praha", "Brno", "Ústí nad Labem", "Aš", "Nové Město na Moravě", "Praha 5", "Cheb", "Most"]
FIRMS = ["Total Energies", "Dim Sum House", "Suma", "Baker and Sons of the Old Mill", "Acme", "3M", "Notes and Books"]


def _letters(rng, count, signs=string.ascii_lowercase):
    return "".join(rng.choices(signs, k=count))


IDS = [
    lambda rng, at: at + 1,
    lambda rng, at: f"H{at:03}",
    lambda rng, at: rng.choice([f"H{at}"] * 7 + [""]),
    lambda rng, at: rng.choice([at + 1] * 9 + [f"extra {_letters(rng, 3)}"]),
    lambda rng, at: _letters(rng, 8, string.ascii_letters + string.digits),
    lambda rng, at: _letters(rng, 6),
]
COLUMNS = {
    "name": lambda rng, at: f"{rng.choice(['Ana', 'Jan', 'Omar'])} {_letters(rng, 6)}",
    "firm": lambda rng, at: f"{rng.choice(FIRMS)} {_letters(rng, 3)}",
    "street": lambda rng, at: rng.choice([f"{at + 1} Mill Lane"] * 5 + [f"The {_letters(rng, 5)}"]),
    "town": lambda rng, at: rng.choice(TOWNS),
    "village": lambda rng, at: f"V{_letters(rng, 1)}",
    "stratum": lambda rng, at: at // 7 + 1,
    "weight": lambda rng, at: rng.choice([25, 50, 100, 200]),
    "exact_weight": lambda rng, at: round(rng.uniform(0.5, 3), 2),
    "rent": lambda rng, at: rng.choice([int(round(rng.lognormvariate(7, 0.6), -2))] * 9 + [""]),
    "assets": lambda rng, at: rng.choice([0, 1, 1, 1, -1]) * int(round(rng.lognormvariate(8, 2), -2)),
    "rooms": lambda rng, at: rng.randint(0, 4),
    "count": lambda rng, at: int(rng.expovariate(0.3)),
    "age": lambda rng, at: rng.choice([rng.randint(18, 90)] * 9 + ["NA"]),
    "answer": lambda rng, at: rng.choice(["yes", "no", "no", "declined", ""]),
    "note": lambda rng, at: rng.choice([""] * 12 + ["call again", "total refusal", "dog: bites", "came back at six"]),
}


def ordinary_table(rng, size):
    """The header and the rows. Half of the tables have ids, mostly in the first column."""
    columns = {name: COLUMNS[name] for name in rng.sample(list(COLUMNS), rng.randint(1, 5))}
    names = list(columns)
    if rng.random() < 0.5:
        columns["case"] = rng.choice(IDS)
        names.insert(rng.choice([0, 0, 0, len(names)]), "case")
    return names, [row for at in range(size) if any(map(str, row := [columns[name](rng, at) for name in names]))]
