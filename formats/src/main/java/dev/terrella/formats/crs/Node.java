package dev.terrella.formats.crs;

import dev.terrella.formats.io.Limits;
import dev.terrella.formats.value.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A piece of a coordinate system's WKT, such as UNIT["metre",1]: a keyword, values and pieces. */
record Node(String keyword, List<String> values, List<Node> children) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s,]*+(?:(\\w++)\\s*+[\\[(]|\"((?:[^\"]++|\"\")*+)\"|([\\])])|([^\\s,\\[\\]()\"]++))");

  /** The members of PROJJSON that matter here, and their keywords in WKT. */
  private static final Map<String, String> KEYWORDS =
      Map.ofEntries(
          Map.entry("base_crs", "BASEGEOGCRS"),
          Map.entry("datum", "DATUM"),
          Map.entry("datum_ensemble", "DATUM"),
          Map.entry("ellipsoid", "ELLIPSOID"),
          Map.entry("prime_meridian", "PRIMEM"),
          Map.entry("conversion", "CONVERSION"),
          Map.entry("method", "METHOD"),
          Map.entry("parameters", "PARAMETER"),
          Map.entry("coordinate_system", "CS"),
          Map.entry("axis", "AXIS"),
          Map.entry("unit", "UNIT"),
          Map.entry("id", "ID"));

  private static final List<String> VALUES =
      List.of(
          "name",
          "authority",
          "code",
          "semi_major_axis",
          "radius",
          "inverse_flattening",
          "value",
          "longitude",
          "direction",
          "conversion_factor");

  private Node(String keyword) {
    this(keyword, new ArrayList<>(), new ArrayList<>());
  }

  /** Reads the first system in WKT 1 or 2. Esri may put a vertical one after it. */
  static Node ofWkt(String text) {
    Deque<Node> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; token.region(at, text.length()).lookingAt(); at = token.end()) {
      Node parent = open.peek();
      if (token.group(1) != null && open.size() < Limits.NESTING) {
        Node node = new Node(token.group(1).toUpperCase(Locale.ROOT));
        if (parent != null) {
          parent.children.add(node);
        }
        open.push(node);
      } else if (parent == null || token.group(1) != null) {
        break;
      } else if (token.group(3) == null) {
        parent.values.add(token.group(token.group(2) != null ? 2 : 4));
      } else {
        open.pop();
        if (open.isEmpty()) {
          return parent;
        }
      }
    }
    throw new UnknownSystem("it is no code, PROJ string or complete WKT");
  }

  /** Reads PROJJSON as the WKT 2 that it mirrors. */
  static Node ofProjJson(@Nullable Object json) {
    if (Json.member(json, "components") instanceof List<?> parts && !parts.isEmpty()) {
      return ofProjJson(parts.get(0));
    } else if (Json.member(json, "source_crs") instanceof Map<?, ?> source) {
      return ofProjJson(source);
    }
    Object type = Json.member(json, "type");
    return ofMember(
        "ProjectedCRS".equals(type)
            ? "PROJCRS"
            : "GeographicCRS".equals(type) ? "GEOGCRS" : String.valueOf(type),
        json);
  }

  private static Node ofMember(String keyword, @Nullable Object json) {
    Node node = new Node(keyword);
    if (json instanceof String unit) {
      node.values.addAll(
          List.of(unit, unit.equals("degree") ? Double.toString(Math.PI / 180) : "1"));
    }
    for (String name : VALUES) {
      Object value = Json.member(json, name);
      if (value != null) {
        node.values.add(String.valueOf(value instanceof Map ? Json.member(value, "value") : value));
      }
      if (Json.member(value, "unit") != null) {
        node.children.add(ofMember("UNIT", Json.member(value, "unit")));
      }
    }
    Object minorAxis = Json.member(json, "semi_minor_axis");
    if ((minorAxis instanceof Map ? Json.member(minorAxis, "value") : minorAxis)
        instanceof Number minor) {
      node.values.add(Double.toString(node.number(1) / (node.number(1) - minor.doubleValue())));
    } else if (Json.member(json, "radius") != null) {
      node.values.add("0");
    }
    KEYWORDS.forEach(
        (name, childKeyword) -> {
          Object value = Json.member(json, name);
          for (Object each :
              value instanceof List<?> list ? list : Collections.singletonList(value)) {
            if (each != null) {
              node.children.add(ofMember(childKeyword, each));
            }
          }
        });
    return node;
  }

  boolean is(String... keywords) {
    return Arrays.asList(keywords).contains(keyword);
  }

  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index) {
    try {
      return Double.parseDouble(text(index));
    } catch (NumberFormatException e) {
      throw new UnknownSystem("its " + keyword + " lacks a number");
    }
  }

  /** Returns the first piece directly in this one with any of the keywords, or null. */
  @Nullable Node child(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).findFirst().orElse(null);
  }

  /** Returns the first such piece at any depth, this one included, or null. */
  @Nullable Node find(String... keywords) {
    Node found = is(keywords) ? this : null;
    for (int i = 0; found == null && i < children.size(); i++) {
      found = children.get(i).find(keywords);
    }
    return found;
  }

  Node require(String... keywords) {
    Node found = find(keywords);
    if (found == null) {
      throw new UnknownSystem("it has no " + keywords[0]);
    }
    return found;
  }

  /** Returns the size of this piece's own unit or its axes', in metres or radians. */
  double unit(double otherwise) {
    Node unit = child("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT");
    if (unit != null) {
      return unit.number(1);
    }
    Node axis = child("AXIS");
    Node axes = axis != null ? axis : child("CS");
    return axes == null ? otherwise : axes.unit(otherwise);
  }
}
