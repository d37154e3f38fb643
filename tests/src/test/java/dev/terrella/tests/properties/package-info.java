/** Properties of relations, queries, nearest searches and joins, against brute force and peers. */
package dev.terrella.tests.properties;
