package dev.terrella.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The page in headless Chromium. Both programs come from the PATH, so nothing is downloaded. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;
  private final Site site;

  Browser(Site site, Path downloads) {
    this.site = site;
    ChromeOptions options = new ChromeOptions();
    options.setBinary(Site.program("chromium", "chromium-browser", "google-chrome").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--force-prefers-reduced-motion",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    File program = Site.program("chromedriver").toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  /** Loads the page anew, with some state after the #, and waits until it is drawn. */
  void open(int width, String state) {
    driver.get("about:blank");
    driver.manage().window().setSize(new Dimension(width, 900));
    driver.get(site.server.uri() + "#" + state);
    awaitGlobe();
  }

  void awaitGlobe() {
    Site.await(
        "the globe",
        () -> !driver.findElements(By.cssSelector("#globe[aria-busy=false]")).isEmpty());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String value(String selector) {
    return find(selector).getDomProperty("value");
  }

  void awaitText(String selector, String text) {
    Site.await("'" + text + "' in " + selector, () -> find(selector).getText().contains(text));
  }

  /** Waits for the question in hand to be answered, and returns the count. */
  long count() {
    Site.await("the answer", () -> "false".equals(find("#answer").getDomAttribute("aria-busy")));
    assertEquals("", find("#problem").getText());
    return Long.parseLong(find("#count").getText().replace(",", ""));
  }

  /** Clicks at pairs of pixels, right and down from the globe's centre. */
  void click(int... pixels) {
    Actions actions = new Actions(driver, Duration.ZERO);
    for (int i = 0; i < pixels.length; i += 2) {
      actions.moveToElement(find("#globe"), pixels[i], pixels[i + 1]).click();
    }
    actions.perform();
  }

  /** Types into whatever has the focus. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Returns the red, green and blue of the canvas, some pixels from its centre. */
  List<?> colourAt(int right, int down) {
    return (List<?>)
        driver.executeScript(
            "const c = document.getElementById('globe');"
                + " return [...c.getContext('2d').getImageData("
                + " c.width / 2 + arguments[0], c.height / 2 + arguments[1], 1, 1).data].slice(0, 3)",
            right,
            down);
  }

  /** Returns the errors since the last call, which include any breach of the security policy. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(java.util.logging.Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
