package org.strumcheck.pedal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.TooLargeException;
import org.strumcheck.pedal.pairing.TooManyAttempts;
import org.strumcheck.pedal.store.StoreException;

/** Serves the page and the API. */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

  /** A browser opens six. Fewer than Jetty has threads, so slow clients cannot use those up. */
  private static final int MOST_CONNECTIONS = 128;

  /** At the limit, silent connections make way. A live page speaks every two seconds. */
  private static final long CROWDED_IDLE_MILLIS = 5000;

  /** A page only ever says "next". */
  private static final int LONGEST_LIVE_MESSAGE = 1024;

  private final Javalin javalin;
  private final String host;

  /**
   * Starts serving. Port 0 takes any free one.
   *
   * @throws IOException with a message for the user, if the address cannot be had
   */
  public WebServer(String host, int port, List<Routes> api) throws IOException {
    this.host = host;
    javalin = Javalin.create(config -> configure(config, api));
    try {
      javalin.start(host, port);
    } catch (JavalinException e) {
      String cause = Problems.causeOf(e);
      throw new IOException(
          cause.contains("in use")
              ? "Port "
                  + port
                  + " is in use, perhaps by another Strumcheck. Choose another with --port, or --port 0 for any free one."
              : "The page cannot be served on " + host + ", port " + port + ": " + cause,
          e);
    }
  }

  private static void configure(JavalinConfig config, List<Routes> api) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.jetty.modifyServer(
        server -> {
          NetworkConnectionLimit limit = new NetworkConnectionLimit(MOST_CONNECTIONS, server);
          limit.setEndPointIdleTimeout(CROWDED_IDLE_MILLIS);
          server.addBean(limit);
        });
    config.jetty.modifyWebSocketServletFactory(
        sockets -> {
          sockets.setMaxTextMessageSize(LONGEST_LIVE_MESSAGE);
          sockets.setMaxBinaryMessageSize(LONGEST_LIVE_MESSAGE);
        });
    config.jsonMapper(new JavalinJackson(Json.MAPPER, false));
    RoutesConfig routes = config.routes;
    new PageFiles().addTo(routes);
    // A portal probe names another host, so it must be answered before any check of names.
    api.stream().filter(CaptivePortal.class::isInstance).forEach(part -> part.addTo(routes));
    new SameOrigin().addTo(routes);
    api.stream()
        .filter(part -> !(part instanceof CaptivePortal))
        .forEach(part -> part.addTo(routes));
    routes.exception(
        IllegalArgumentException.class,
        (e, request) -> fail(request, HttpStatus.BAD_REQUEST.getCode(), e));
    routes.exception(
        TooLargeException.class,
        (e, request) -> fail(request, HttpStatus.CONTENT_TOO_LARGE.getCode(), e));
    routes.exception(
        StoreException.class,
        (e, request) -> fail(request, HttpStatus.INSUFFICIENT_STORAGE.getCode(), e));
    routes.exception(
        TooManyAttempts.class,
        (e, request) -> fail(request, HttpStatus.TOO_MANY_REQUESTS.getCode(), e));
    routes.exception(HttpResponseException.class, (e, request) -> fail(request, e.getStatus(), e));
    routes.exception(
        Exception.class,
        (e, request) -> {
          LOG.error("{} failed", request.path(), e);
          fail(request, HttpStatus.INTERNAL_SERVER_ERROR.getCode(), e);
        });
  }

  private static void fail(Context request, int status, Exception failure) {
    String sentence = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    request.status(status).contentType(ContentType.APPLICATION_JSON);
    byte[] body = Json.write(Map.of("error", sentence)).getBytes(UTF_8);
    if (request.header(Header.SEC_WEBSOCKET_KEY) == null) {
      request.result(body);
      return;
    }
    // Javalin sends no result for an upgrade that was refused.
    try {
      request.res().getOutputStream().write(body);
    } catch (IOException e) {
      LOG.debug("The client left before its refusal", e);
    }
  }

  /** Where a browser on this computer finds the page. */
  public URI address() {
    String name =
        host.equals("0.0.0.0") ? "127.0.0.1" : host.contains(":") ? "[" + host + "]" : host;
    return URI.create("http://" + name + ":" + javalin.port() + "/");
  }

  @Override
  public void close() {
    javalin.stop();
  }
}
