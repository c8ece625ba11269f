package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;

/**
 * The page, from the jar. Jetty's own file handler would open the jar as a file system several
 * times over, and keep 10 MB of indexes.
 */
final class PageFiles implements Routes {
  private static final String FRONT = "index.html";
  static final List<String> NAMES =
      List.of(FRONT, "app.js", "app.css", "pair.html", "pair.js", "pair.css", "icon.svg");

  @Override
  public void addTo(RoutesConfig routes) {
    serve(routes, "/", FRONT);
    NAMES.forEach(name -> serve(routes, "/" + name, name));
  }

  private static void serve(RoutesConfig routes, String path, String name) {
    routes.get(path, request -> send(request, name));
    routes.head(path, request -> send(request, name));
  }

  private static void send(Context request, String name) throws IOException {
    try (InputStream file = PageFiles.class.getResourceAsStream("/web/" + name)) {
      if (file == null) {
        request.result("The page was not built. Start with bin/strumcheck.");
        return;
      }
      byte[] content = file.readAllBytes();
      CRC32 sum = new CRC32();
      sum.update(content);
      String ending = name.substring(name.lastIndexOf('.') + 1);
      request
          .contentType(Objects.requireNonNull(ContentType.contentTypeByExtension(ending)))
          .header(Header.ETAG, "W/\"" + Long.toHexString(sum.getValue()) + "\"")
          .result(content);
    }
  }
}
