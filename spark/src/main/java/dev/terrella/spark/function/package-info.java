/** SQL's ST_ functions as Spark's expressions. Their meanings are all in the module sql. */
@NullMarked
package dev.terrella.spark.function;

import org.jspecify.annotations.NullMarked;
