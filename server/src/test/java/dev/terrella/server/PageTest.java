package dev.terrella.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Construct;
import dev.terrella.Extent;
import dev.terrella.Feature;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class PageTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='run'\"><b>bold</b>";

  @TempDir static Path folder;
  private static Site site;
  private static Layer grid;
  private static Browser browser;

  @BeforeAll
  static void start() {
    site = new Site(folder, Site.ANY_PORT);
    grid = site.loadGrid();
    site.load(
        "<i>", List.of(Site.point(MARKUP, 30, 10, Map.of(MARKUP, MARKUP, "big", Long.MAX_VALUE))));
    site.load(
        "cap",
        List.of(
            Feature.of(
                1,
                Windows.parse(
                        "POLYGON((0 70, 120 70, -120 70, 0 70), (0 87, 120 87, -120 87, 0 87))")
                    .geometry())));
    browser = new Browser(site, folder);
  }

  @AfterEach
  void nothingWentWrongInThePage() {
    assertEquals(List.of(), browser.errors());
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    site.close();
  }

  private static long engineCount(Relation relation) {
    return grid.count(Query.of(relation, Windows.parse(browser.value("#shape"))));
  }

  @Test
  void aHoledWindowDrawnAcrossTheAntimeridianGetsTheEnginesCount() throws IOException {
    browser.open(1300, "at=180,0,0&show=grid&layer=grid&relation=within");
    browser.count();
    browser.find("[data-tool=polygon]").click();
    browser.click(-150, -120, 150, -120, 150, 120, -150, 120, -150, -120);
    long whole = browser.count();
    browser.find("[data-tool=hole]").click();
    browser.click(-60, -50, 60, -50, 0, 70, -60, -50);
    long holed = browser.count();

    Window window = Windows.parse(browser.value("#shape"));
    Extent extent = Construct.extent(window).orElseThrow();
    assertTrue(extent.west() > 90 && extent.east() < -90, extent.toString());
    assertFalse(Relation.INTERSECTS.holds(window, Window.point(180, 0)));
    assertEquals(engineCount(Relation.WITHIN), holed);
    assertTrue(holed > 0 && holed < whole, holed + " of " + whole);

    browser.find("[value=csv]").click();
    Site.await("the download", () -> Files.exists(folder.resolve("grid.csv")));
    assertEquals(holed + 1, Files.readAllLines(folder.resolve("grid.csv")).size());

    browser.driver.navigate().refresh();
    assertEquals(holed, browser.count());
    browser.driver.navigate().back();
    Site.await("the earlier question", () -> !browser.value("#shape").contains("), ("));
    assertEquals(whole, browser.count());
  }

  @Test
  void aBoxAndACircleCanBeDrawnByKeyboardInANarrowWindow() {
    browser.open(500, "at=175,0,0&show=grid&layer=grid");
    assertEquals(2520, browser.count());
    assertEquals(
        true,
        browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
    for (String tool : List.of("box", "circle")) {
      browser.find("[data-tool=" + tool + "]").sendKeys(Keys.ENTER);
      browser.press(Keys.ENTER, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.ENTER);
      long count = browser.count();

      assertTrue(browser.value("#shape").startsWith(tool.toUpperCase(Locale.ROOT)));
      assertEquals(engineCount(Relation.INTERSECTS), count);
      assertTrue(count > 0 && count < 100, count + " in the " + tool);
    }
  }

  @Test
  void aFileBecomesTheShapeAndAWrongFilterIsExplained() throws IOException {
    Path file =
        Files.writeString(folder.resolve("area.wkt"), "POLYGON((0 1, 20 1, 20 21, 0 21, 0 1))");
    browser.open(1300, "show=grid&layer=grid");
    browser.find("#file").sendKeys(file.toString());
    Site.await("the file", () -> !browser.value("#shape").isEmpty());
    assertEquals(16, browser.count());
    browser.find("[data-pane=command]").click();
    assertEquals(
        "terrella query test.terrella grid intersects area.wkt",
        browser.find("#command").getText());

    browser.find("#filter").sendKeys("nme = 'p1'", Keys.ENTER);
    browser.awaitText(
        "#problem", "character 1: no feature has the property 'nme'; did you mean 'name'?");
    assertEquals("true", browser.find("#filter").getDomAttribute("aria-invalid"));
    assertFalse(browser.find("#answer").isDisplayed());
    assertTrue(browser.errors().stream().allMatch(error -> error.contains("status of 400")));
  }

  @Test
  void aClickShowsPropertiesWhichStayText() {
    browser.open(1300, "at=30,10,3&show=%3Ci%3E&layer=%3Ci%3E");
    browser.count();
    browser.awaitGlobe();
    browser.click(0, 0);
    browser.awaitText("#card", Long.toString(Long.MAX_VALUE));

    for (String part : List.of("#card h3", "#card-body dl", "#columns", "#cells")) {
      assertTrue(browser.find(part).getDomProperty("textContent").contains(MARKUP), part);
    }
    assertEquals(
        List.of(), browser.driver.findElements(By.cssSelector("b, img[src=x], #layers i")));
  }

  @Test
  void aBoxLargerThanHalfTheGlobeIsFilledOnItsOwnSide() {
    browser.open(1300, "at=0,20,1&show=");
    List<?> north = browser.colourAt(17, -75);
    List<?> south = browser.colourAt(17, 75);
    // With no layer to ask, the shape is drawn and the globe keeps its size.
    browser.driver.executeScript("document.getElementById('layer').value = ''");
    browser.find("#shape").sendKeys("BOX(-170 -60, 170 20)", Keys.ENTER);
    Site.await("the box", () -> !browser.colourAt(17, 75).equals(south));

    assertEquals(north, browser.colourAt(17, -75));
  }

  @Test
  void aBoxAcrossTheAntimeridianHasNoEdgeAlongIt() {
    browser.open(1300, "at=180,5,0&show=&layer=empty&shape=BOX(150 -25, -150 35)");
    browser.count();
    browser.awaitGlobe();

    assertEquals(
        2L,
        browser.driver.executeScript(
            "const c = document.getElementById('globe');"
                + " const row = c.getContext('2d').getImageData(0, c.height / 2, c.width, 1).data;"
                + " return row.filter((red, i) => i % 4 == 0 && red > 140 && row[i - 4] <= 140).length"),
        "the yellow lines that the middle row crosses");
  }

  @Test
  void aPointBesideAShapeIsPlainToSeeOnceAQuestionCatchesUpWithItsCommit() {
    Feature line = Feature.of(1, Windows.parse("LINESTRING(-135 -45, -125 -45)").geometry());
    site.load("mixed", List.of(line));
    browser.open(1300, "at=-133,-33,1&show=mixed&layer=empty");
    browser.count();
    browser.awaitGlobe();
    List<?> sea = browser.colourAt(1, 1);
    site.writer.write(tx -> tx.put("mixed", Site.point(2, -133, -33, Map.of())));
    browser.find("#run").click();

    Site.await("the new point", () -> !browser.colourAt(1, 1).equals(sea));
    browser.awaitText("#layers", "mixed\n2");
  }

  @Test
  void aPolygonAroundThePoleIsFilledButForItsHoleUntilItsLayerIsSwitchedOff() {
    browser.open(1300, "at=10,90,1&show=cap");
    List<List<?>> shown =
        List.of(browser.colourAt(3, 7), browser.colourAt(17, 75), browser.colourAt(330, 21));
    browser.find("#layers :checked").click();
    Site.await("the polygon to go", () -> !browser.colourAt(17, 75).equals(shown.get(1)));

    assertEquals(shown.get(0), browser.colourAt(3, 7));
    assertEquals(shown.get(2), browser.colourAt(330, 21));
  }
}
