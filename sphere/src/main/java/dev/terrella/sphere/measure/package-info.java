/** Internal. Distance, length and area, on WGS84 and on the sphere. */
@NullMarked
package dev.terrella.sphere.measure;

import org.jspecify.annotations.NullMarked;
