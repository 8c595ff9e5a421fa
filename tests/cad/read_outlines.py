"""read_outlines.py FOLDER: reads every part's DXF with ezdxf, and compares it with catalogs/ and with its SVG.

The folder holds SERIES/ROW.dxf and SERIES/ROW.svg, for no duty and in English.
"""

import csv
import math
import re
import sys
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
from ezdxf import bbox

CATALOGS = Path(__file__).parents[2] / "catalogs"
SVG = "{http://www.w3.org/2000/svg}"
# Their catalogues name DIN 6885/3, name both standards, or name none.
WITHOUT_KEYWAY = {"vulkan-242", "vulkan-271", "vulkan-fxms", "vulkan-vxms"}


def lines_of(path):
    return [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]


def read_table(path):
    """Its rows with the errata applied, without blank cells, and with each single length in mm."""
    units, *rows = csv.DictReader(lines_of(path))
    for erratum in csv.DictReader(lines_of(path.with_name("errata.csv"))):
        for row in rows:
            if (erratum["table"], erratum["row"]) == (path.stem, row.get("part")) and erratum["column"]:
                row[erratum["column"]] = erratum["used"]

    def value(key, text):
        scale = {"mm": 1, "in": 25.4}.get(units[key].rstrip("?"))
        return float(text) * scale if scale else text

    return [{key: value(key, text) for key, text in row.items() if text} for row in rows]


KEYS = read_table(CATALOGS / "standards/din-keys.csv")


def assert_same(found, expected, what):
    found, expected = sorted(found), sorted(expected)
    is_same = len(found) == len(expected) and all(math.isclose(a, b, abs_tol=2e-3) for a, b in zip(found, expected))
    assert is_same, f"{what}: {found} instead of {expected}"


def on(space, layer, kind):
    return list(space.query(f'{kind}[layer=="{layer}"]'))


def diameters(space, layer):
    return [2 * circle.dxf.radius for circle in on(space, layer, "CIRCLE")]


def size_of_lines(space, layer):
    size = bbox.extents(on(space, layer, "LINE")).size
    return [size.x, size.y]


def thread_diameter(name):
    nominal = re.split("[-x]", name)[0]
    return float(nominal[1:]) if name.startswith("M") else 25.4 * float(sum(map(Fraction, nominal.split())))


def check_holes(space, patterns):
    """Each pattern is a bolt circle, a count, and a through hole or a thread."""
    patterns = [pattern for pattern in patterns if pattern[0]]
    assert_same(diameters(space, "BOLT_CIRCLE"), [pattern[0] for pattern in patterns], "bolt circles")
    for layer, is_tapped in [("HOLES", False), ("THREADS", True)]:
        wanted = [(circle, hole or thread_diameter(thread)) for circle, count, hole, thread in patterns
                  if bool(thread) == is_tapped and (hole or thread) for _ in range(int(count))]
        holes = on(space, layer, "CIRCLE")
        centre = holes and on(space, "BOLT_CIRCLE", "CIRCLE")[0].dxf.center
        assert_same([2 * hole.dxf.center.distance(centre) for hole in holes], [it[0] for it in wanted], layer)
        assert_same(diameters(space, layer), [it[1] for it in wanted], layer)
        assert len({hole.dxf.center for hole in holes}) == len(holes), "holes coincide"


def check_keyway(space, series, row, bore):
    key = next((key for key in KEYS if key["over_shaft"] < bore <= key["max_shaft"]), None)
    if series in WITHOUT_KEYWAY or not key:
        assert not on(space, "KEYWAY", "*"), "a keyway that the catalogue does not give"
        return
    width, depth = map(float, row["keyway"].split("×")) if "keyway" in row else (key["width"], key["hub_depth"])
    box = bbox.extents(on(space, "KEYWAY", "LINE"))
    assert_same([box.size.x], [width], "keyway width")
    assert_same([box.extmax.y], [bore / 2 + depth], "keyway depth")


def check_freewheel(space, series, row):
    bore = row.get("max_bore") or max(map(float, str(row["bores"]).split()))
    assert_same(diameters(space, "BORE"), [bore], "bore")
    assert_same([max(diameters(space, "OUTLINE"))], [row["outer_diameter"]], "outer diameter")
    assert_same(size_of_lines(space, "ENVELOPE"), [row["length"], row["outer_diameter"]], "side view")
    check_keyway(space, series, row, bore)
    check_holes(space, [[row.get(key) for key in ["bolt_circle", "bolt_count", "bolt_hole", "bolt_thread"]]])
    arm = size_of_lines(space, "TORQUE_ARM")[:1] if on(space, "TORQUE_ARM", "*") else []
    assert_same(arm, [row["arm_length"]] if "arm_length" in row else [], "torque arm")


def check_coupling(space, row):
    assert_same(diameters(space, "OUTLINE"), [row["outer_diameter"], row["hub_diameter"], row["hub_small_diameter"]], "diameters")
    assert_same(diameters(space, "BORE"), [row["max_bore"]], "bore")
    assert_same(size_of_lines(space, "ENVELOPE"), [row["max_gap"] + 2 * row["hub_length"], row["outer_diameter"]], "side view")


def check_ring(space, row):
    assert_same(diameters(space, "OUTLINE"), [row["outer_diameter"]], "outer diameter")
    assert_same(diameters(space, "BORE"), [row["bore"]], "bore")
    assert_same(diameters(space, "PITCH_CIRCLE"), [row["pitch_diameter"]] if "pitch_diameter" in row else [], "pitch")
    keys = ["bolt_circle", "holes", "hole_diameter", "thread"]
    check_holes(space, [[row.get(f"{ring}_{key}") for key in keys] for ring in ["outer", "inner"]])
    if "height" in row:
        assert_same(size_of_lines(space, "ENVELOPE"), [row["outer_diameter"], row["height"]], "section")


def check_svg(path, space):
    root = ElementTree.parse(path).getroot()
    assert [root.get("width"), root.get("height")] == [f"{side}mm" for side in root.get("viewBox").split()[2:]], "scale"
    assert {group.get("id") for group in root.iter(f"{SVG}g")} == {entity.dxf.layer for entity in space}, "layers"
    for group in root.iter(f"{SVG}g"):
        circles = [(float(it.get("cx")), -float(it.get("cy")), float(it.get("r"))) for it in group.iter(f"{SVG}circle")]
        assert circles == [(*it.dxf.center.vec2, it.dxf.radius) for it in on(space, group.get("id"), "CIRCLE")], "SVG circles"


def check_part(path, series, row):
    document = ezdxf.readfile(path)
    audit, space = document.audit(), document.modelspace()
    assert not audit.has_errors and not audit.has_fixes, [it.message for it in audit.errors + audit.fixes]
    assert document.header["$INSUNITS"] == ezdxf.units.MM
    assert all(entity.dxf.layer in document.layers for entity in space), "an undeclared layer"
    notes = " ".join(ezdxf.decode_dxf_unicode(text.dxf.text) for text in on(space, "NOTES", "TEXT"))
    assert row["part"] in notes and "Not a certified drawing" in notes, notes
    if series.startswith("kaydon"):
        check_ring(space, row)
    elif series.startswith("omega"):
        check_coupling(space, row)
    else:
        check_freewheel(space, series, row)
    check_svg(path.with_suffix(".svg"), space)


def main(folder):
    count, faults = 0, []
    for table in sorted(CATALOGS.glob("*/*.csv")):
        for series in re.findall(r"^# series: (\S+)", table.read_text(encoding="utf-8"), re.MULTILINE):
            for index, row in enumerate(read_table(table)):
                if "outer_diameter" not in row:
                    continue
                count += 1
                try:
                    check_part(folder / series / f"{index}.dxf", series, row)
                except AssertionError as fault:
                    faults.append(f"{series} {row['part']}: {fault}")
    print(*faults, f"{count} parts read, {len(faults)} wrong", sep="\n")
    return bool(faults) or count != len(list(folder.glob("*/*.dxf")))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
