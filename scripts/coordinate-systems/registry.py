"""What the two scripts beside this ask of PROJ's database. PROJ's network access stays off."""
import math, os, warnings

os.environ["PROJ_NETWORK"] = "OFF"
warnings.simplefilter("ignore")

import numpy as np
from pyproj import CRS, Transformer, database
from pyproj.exceptions import ProjError

KINDS = ["PROJECTED_CRS", "GEOGRAPHIC_2D_CRS", "GEOGRAPHIC_3D_CRS", "COMPOUND_CRS"]


def systems():
    """Returns each EPSG and Esri system of the Earth: its record, itself, and its horizontal part.

    The first that is on a datum stands for it, so those in use with two angles for axes come first.
    """
    return sorted(listed(), key=lambda each: (each[0].type.name != "GEOGRAPHIC_2D_CRS", each[0].deprecated))


def axes(base):
    return base.ellipsoid.semi_major_metre, base.ellipsoid.semi_minor_metre


def datum_of(base):
    return base.datum.name.removesuffix(" ensemble"), *axes(base), meridian_degrees(base)


def listed():
    for authority in ("EPSG", "ESRI"):
        records = database.query_crs_info(authority, KINDS, allow_deprecated=True)
        for code, record in sorted({int(each.code): each for each in records}.items()):
            crs = CRS.from_authority(authority, code)
            flat = crs.sub_crs_list[0] if crs.is_compound else crs
            flat = flat.to_2d() if len(flat.axis_info) > 2 else flat
            if flat.ellipsoid and abs(flat.ellipsoid.semi_major_metre / 6378137 - 1) < 0.01:
                yield record, crs, flat


def meridian_degrees(crs):
    return math.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)


def unit_degrees(geographic):
    return round(math.degrees(geographic.axis_info[0].unit_conversion_factor), 12)


def own_angles(geographic, lon, lat):
    """Turns degrees from Greenwich into a geographic system's own unit and meridian."""
    return np.array([(lon - meridian_degrees(geographic) + 180) % 360 - 180, lat]) / unit_degrees(geographic)


def width(box):
    """A box is west, south, east and north, and may cross 180 degrees."""
    return (box[2] - box[0]) % 360 or 360


def within(box, u, v):
    """Returns the longitudes and latitudes at fractions of a box's width and height."""
    return (box[0] + u * width(box) + 180) % 360 - 180, box[1] + v * (box[3] - box[1])


def to_wgs84(geographic):
    """Returns what picks PROJ's best operation for each point, or None if it has none."""
    try:
        return Transformer.from_crs(geographic, 4326, always_xy=True)
    except ProjError:
        return None
