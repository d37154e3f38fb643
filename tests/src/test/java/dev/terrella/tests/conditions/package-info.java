/** Random conditions, orders and joins, compared with brute force under every way of access. */
package dev.terrella.tests.conditions;
