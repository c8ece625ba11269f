package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium with a phone's 360 pixel screen. */
public final class Phone implements AutoCloseable {
  public static final int WIDTH = 360;

  private final ChromeDriver browser;

  public Phone(URI address) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless=new",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "mobileEmulation",
        Map.of("deviceMetrics", Map.of("width", WIDTH, "height", 740, "pixelRatio", 2)));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    browser.get(address.toString());
  }

  private static File onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(names[0] + " is not installed"));
  }

  /** Waits for an element, and scrolls it clear of the tab bar. */
  public WebElement find(String css) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .alias(css)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .until(
            () -> {
              WebElement found = browser.findElement(By.cssSelector(css));
              browser.executeScript("arguments[0].scrollIntoView({block: 'nearest'})", found);
              return found;
            },
            WebElement::isDisplayed);
  }

  public void awaitText(String css, String part) {
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(
            () -> assertThat(browser.findElement(By.cssSelector(css)).getText()).contains(part));
  }

  /** Clicks, and tries again while a page that is still loading slides it under the tab bar. */
  public void tap(String css) {
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(
            () -> {
              WebElement element = browser.findElement(By.cssSelector(css));
              browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
              element.click();
            });
  }

  /** Chooses a file in an input, which may be hidden behind a button. */
  public void choose(String css, Path file) {
    browser.findElement(By.cssSelector(css)).sendKeys(file.toAbsolutePath().toString());
  }

  public void saveDownloadsIn(Path folder) {
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  public void openTab(String id) {
    find("nav a[href='#" + id + "']").click();
    find("nav a[href='#" + id + "'][aria-current]");
  }

  public void chooseDrill(String id) {
    tap("#choose-drill");
    tap("#drill-" + id);
    find("#choose-drill[aria-expanded=false]");
  }

  /** Turns the phone, or swaps it for a tablet. */
  public void resize(int width, int height) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 2, "mobile", true));
  }

  public Object script(String script) {
    return browser.executeScript(script);
  }

  public List<String> console() {
    return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Checks that nothing overflows, and saves both themes in {@code target/screenshots}. */
  public void photograph(String name) throws IOException {
    assertThat(script("return document.documentElement.scrollWidth"))
        .as(name)
        .isEqualTo((long) WIDTH);
    Path folder = Files.createDirectories(Path.of("target/screenshots"));
    for (String theme : List.of("light", "dark")) {
      browser.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
      Files.write(
          folder.resolve(name + "-" + theme + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
  }

  @Override
  public void close() {
    browser.quit();
  }
}
