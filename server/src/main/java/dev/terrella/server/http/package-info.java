/**
 * Takes requests, holds them to the limits, and sends replies. Only this touches Jetty, and it
 * knows no route. It may import {@code json}.
 */
@NullMarked
package dev.terrella.server.http;

import org.jspecify.annotations.NullMarked;
