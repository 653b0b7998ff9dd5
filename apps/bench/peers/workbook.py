"""pandas with openpyxl. Usage: workbook.py write CSV XLSX, or workbook.py read XLSX NPY"""

import sys

import numpy
import pandas

action, source, target = sys.argv[1:]
if action == "write":
    pandas.read_csv(source).to_excel(target, index=False, engine="openpyxl")
else:
    table = pandas.read_excel(source, engine="openpyxl")
    numpy.save(target, numpy.ascontiguousarray(table.to_numpy(dtype=float)))
