package org.strumcheck.pedal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageFilesTest {
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static WebServer server;

  @BeforeAll
  static void serve() throws Exception {
    server = new WebServer("127.0.0.1", 0, List.of());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static HttpResponse<String> get(String path, String knownTag) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(server.address().resolve(path))
            .header("If-None-Match", knownTag)
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void everyFileThatIsBuiltIsServed() throws Exception {
    File built = new File(PageFiles.class.getResource("/web").toURI());
    assertThat(built.list()).containsExactlyInAnyOrderElementsOf(PageFiles.NAMES);
  }

  @ParameterizedTest
  @CsvSource({
    "/, text/html",
    "/app.js, text/javascript",
    "/pair.css, text/css",
    "/icon.svg, image/svg+xml"
  })
  void aFileHasItsTypeAndIsSentOnlyIfThePhoneLacksIt(String path, String type) throws Exception {
    HttpResponse<String> first = get(path, "W/\"older\"");
    assertThat(first.body()).hasSizeGreaterThan(200);
    assertThat(first.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
    assertThat(get(path, first.headers().firstValue("ETag").orElseThrow()).statusCode())
        .isEqualTo(304);
  }
}
