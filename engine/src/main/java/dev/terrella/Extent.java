package dev.terrella;

/**
 * A range of longitude and latitude, in degrees. It crosses 180° when west is greater than east,
 * and runs from -180 to 180 when it goes all the way round.
 */
public record Extent(double west, double south, double east, double north) {}
