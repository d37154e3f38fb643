/** Databases in Hadoop's file systems: a folder's manifest and its commits, and local copies. */
@NullMarked
package dev.terrella.spark.folder;

import org.jspecify.annotations.NullMarked;
