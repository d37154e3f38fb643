package dev.terrella.server.features;

import static dev.terrella.server.json.Json.object;

import dev.terrella.Extent;
import dev.terrella.Layer;
import dev.terrella.LayerInfo;
import java.util.List;
import java.util.stream.Stream;

/** The landing page, the conformance classes, and the descriptions of layers. */
final class Documents {
  static final String CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";
  static final String QUERYABLES = "http://www.opengis.net/def/rel/ogc/1.0/queryables";
  private static final String SCHEMA = "http://www.opengis.net/def/rel/ogc/1.0/schema";

  private Documents() {}

  static Object landingPage(String root, String title) {
    return object(
        "title",
        title,
        "description",
        "A Terrella database, as OGC API - Features",
        "links",
        List.of(
            Resource.LANDING_PAGE.link("self", root),
            Resource.LANDING_PAGE.htmlLink("alternate", root),
            Resource.DEFINITION.link("service-desc", root),
            Resource.DEFINITION.htmlLink("service-doc", root),
            Resource.CONFORMANCE.link("conformance", root),
            Resource.COLLECTIONS.link("data", root)));
  }

  static Object conformance() {
    return object(
        "conformsTo",
        Stream.of(
                classes("ogcapi-features-1", "core oas30 geojson"),
                classes("ogcapi-features-3", "queryables filter features-filter"),
                classes(
                    "cql2",
                    "cql2-text cql2-json basic-cql2 advanced-comparison-operators"
                        + " case-insensitive-comparison accent-insensitive-comparison"
                        + " basic-spatial-functions basic-spatial-functions-plus spatial-functions"
                        + " temporal-functions array-functions property-property arithmetic"))
            .flatMap(part -> part)
            .toList());
  }

  private static Stream<String> classes(String standard, String names) {
    return Stream.of(names.split(" ", -1))
        .map(name -> "http://www.opengis.net/spec/" + standard + "/1.0/conf/" + name);
  }

  static Object collections(String root, List<Layer> layers) {
    return object(
        "links", List.of(Resource.COLLECTIONS.link("self", root)),
        "collections", layers.stream().map(layer -> collection(root, layer)).toList());
  }

  static Object collection(String root, Layer layer) {
    LayerInfo info = layer.info();
    String name = layer.name();
    return object(
        "id",
        name,
        "title",
        name,
        "itemType",
        "feature",
        "itemCount",
        info.size(),
        "crs",
        List.of(CRS84),
        "extent",
        info.extent().map(Documents::extent).orElse(null),
        "links",
        List.of(
            Resource.COLLECTION.link("self", root, name),
            Resource.ITEMS.link("items", root, name),
            Resource.QUERYABLES.link(QUERYABLES, root, name),
            Resource.SCHEMA.link(SCHEMA, root, name)));
  }

  private static Object extent(Extent extent) {
    List<Double> box = List.of(extent.west(), extent.south(), extent.east(), extent.north());
    return object("spatial", object("bbox", List.of(box), "crs", CRS84));
  }
}
