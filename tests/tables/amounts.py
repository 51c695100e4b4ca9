from rrt_field.tables.inputs.amounts import amounts_in
from rrt_field.tables.reading.reader import read_table


def read_amounts(path, column, options=None):
    return amounts_in(read_table(path, options, wanted=[column]), column)
