package dev.terrella.read;

import dev.terrella.Explanation;
import java.util.List;

/** What a query did: its plan, its circles, and how many candidates each filter settled. */
public record Account(
    List<String> plan,
    List<Explanation.Circle> circles,
    long acceptedEarly,
    long rejectedEarly,
    long exactTests,
    long results) {}
