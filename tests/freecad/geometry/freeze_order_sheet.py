"""Saves priced-order-list.FCStd. It was run once, by FreeCADCmd 0.20 with release 29359a7."""

from pathlib import Path

import FreeCAD

from SplineWorkbench import api

doc = FreeCAD.newDocument("Priced")
api.insert("SSP13A-1-200", doc).Label = "Feeder"
api.insert("SSP25A-1-600", doc).Label = "Plain"
machined = api.insert("SSP25A-1-600", doc)
machined.Label = "Machined"
api.add_shaft_end(machined, "journal")
sheet = api.order_sheet(doc)
sheet.insertRows("3", 1)
cells = {"H1": "Price", "H2": "120", "B3": "Grease", "H3": "9", "H4": "310", "H5": "450"}
for address, content in (cells | {"H6": "=sum(H2:H5)"}).items():
    sheet.set(address, content)
doc.recompute()
doc.saveAs(str(Path(__file__).with_name("priced-order-list.FCStd")))
