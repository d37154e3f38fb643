package dev.terrella;

/**
 * How far a load has got. It reads all its input first, and then writes.
 *
 * @param read the rows read so far, bad ones included
 * @param written the features written so far
 * @param toWrite the features to write in all; 0 until reading has ended
 */
public record LoadProgress(long read, long written, long toWrite) {}
