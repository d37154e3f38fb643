package dev.terrella.server.features;

/** The API's definition for people. It holds only our own words, and nothing from a request. */
final class ApiPage {
  private ApiPage() {}

  static String html() {
    StringBuilder page =
        new StringBuilder(
            """
            <!doctype html>
            <html lang="en"><meta charset="utf-8"><title>Terrella's API</title>
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="globe/icon.svg"><link rel="stylesheet" href="globe/theme.css">
            <body class="manual"><h1>OGC API - Features</h1>
            <p>Each path takes GET. See also <a href="api?f=json">the OpenAPI document</a>,
            <a href="collections">the layers</a> and <a href="./">the globe</a>.</p>
            <h2>Paths</h2><dl>
            """);
    for (Resource resource : Resource.values()) {
      define(page, resource.template, resource.summary);
    }
    page.append("</dl><h2>Parameters of items</h2><dl>\n");
    for (Parameter parameter : Parameter.values()) {
      define(page, parameter.word, parameter.description);
    }
    define(page, "any property", OpenApi.BY_PROPERTY);
    return page.append("</dl></body></html>\n").toString();
  }

  private static void define(StringBuilder page, String term, String meaning) {
    page.append("<dt><code>")
        .append(term)
        .append("</code></dt><dd>")
        .append(meaning)
        .append("</dd>\n");
  }
}
