/** The benchmark of SQL: its data, its queries, and the peers' tables. */
@NullMarked
package dev.terrella.tests.benchmark.sql;

import org.jspecify.annotations.NullMarked;
