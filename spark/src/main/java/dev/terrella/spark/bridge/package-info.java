/** What Java needs to work among Spark's Scala, and of a running task. It knows no shapes. */
@NullMarked
package dev.terrella.spark.bridge;

import org.jspecify.annotations.NullMarked;
