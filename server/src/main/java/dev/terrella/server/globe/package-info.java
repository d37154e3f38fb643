/**
 * The globe page, and the routes that only it uses, which may change in any release. It may import
 * {@code json} and {@code http}.
 */
@NullMarked
package dev.terrella.server.globe;

import org.jspecify.annotations.NullMarked;
