package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import org.jspecify.annotations.Nullable;

/** Keeps the page to the pedal's own files, and other sites' pages away from the pedal. */
final class SameOrigin implements Routes {
  private static final String POLICY =
      "default-src 'self'; media-src data:; base-uri 'none';"
          + " form-action 'self'; frame-ancestors 'none'";

  @Override
  public void addTo(RoutesConfig routes) {
    routes.before(
        request -> {
          request.header("Content-Security-Policy", policyFor(request.host()));
          request.header("X-Content-Type-Options", "nosniff");
          request.header("Cache-Control", "no-cache");
          refuseOtherSites(request);
        });
    routes.wsBeforeUpgrade(SameOrigin::refuseOtherSites);
  }

  /** Safari up to 15.6 does not count a WebSocket to the page's own host as 'self'. */
  private static String policyFor(@Nullable String host) {
    return host != null && host.matches("[A-Za-z0-9.-]+(:\\d+)?")
        ? POLICY + "; connect-src 'self' ws://" + host + " wss://" + host
        : POLICY;
  }

  private static void refuseOtherSites(Context request) {
    String origin = request.header("Origin");
    if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.host())) {
      throw new ForbiddenResponse("Pages from other sites may not use the pedal");
    }
  }
}
