/** Internal. An R-tree of 3-D integer boxes on copy-on-write pages. Knows boxes, not shapes. */
@NullMarked
package dev.terrella.rtree;

import org.jspecify.annotations.NullMarked;
