package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Objects;
import org.strumcheck.pedal.network.NetworkStatus;
import org.strumcheck.pedal.network.Wifi;

/**
 * On the hotspot every name leads to the pedal. A phone tests a new network by fetching a page of
 * its maker's, and opens a portal window on wherever that is redirected.
 */
public record CaptivePortal(Wifi wifi) implements Routes {

  @Override
  public void addTo(RoutesConfig routes) {
    routes.before(this::redirectStrangers);
  }

  private void redirectStrangers(Context request) {
    NetworkStatus status = wifi.status();
    if (status.mode() != NetworkStatus.Mode.HOTSPOT) {
      return;
    }
    wifi.activity().visited();
    String name =
        Objects.requireNonNullElse(request.host(), "")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.?(:\\d+)?$", "");
    boolean own =
        name.matches("[\\d.]*|\\[.*]|localhost")
            || name.equals(status.host())
            || status.host().equals(name + ".local");
    if (!own) {
      int port = request.req().getLocalPort();
      request
          .status(HttpStatus.FOUND)
          .header("Location", "http://" + status.address() + (port == 80 ? "" : ":" + port) + "/")
          .header("Cache-Control", "no-store")
          .skipRemainingHandlers();
    }
  }
}
