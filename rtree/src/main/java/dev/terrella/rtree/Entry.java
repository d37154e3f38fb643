package dev.terrella.rtree;

/**
 * A leaf entry. The tree reads only the box, and tells entries apart by {@code record}.
 *
 * @param id the feature's id, if it is an integer
 * @param record the address of the feature's record
 * @param lon the longitude of a point of the shape, so that a point needs no record
 * @param lat the latitude of that point
 * @param flags 16 bits that describe the id and the shape
 */
public record Entry(IntBox box, long id, long record, double lon, double lat, int flags) {}
