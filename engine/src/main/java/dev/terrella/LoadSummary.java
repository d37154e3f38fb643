package dev.terrella;

import java.time.Duration;

/**
 * What a load did.
 *
 * @param loaded the features added
 * @param skipped the bad rows left out
 * @param withoutGeometry how many of those added have a null or an empty geometry
 * @param droppedZOrM whether a geometry had Z or M values, which are not stored
 * @param layerSize the features in the layer now
 * @param elapsed the time from the first read to the durable commit
 */
public record LoadSummary(
    long loaded,
    long skipped,
    long withoutGeometry,
    boolean droppedZOrM,
    long layerSize,
    Duration elapsed) {}
