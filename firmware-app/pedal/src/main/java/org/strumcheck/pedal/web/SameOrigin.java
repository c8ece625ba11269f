package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;

/** Keeps the page to the pedal's own files, and other sites' pages away from the pedal. */
final class SameOrigin implements Routes {
  private static final String POLICY =
      "default-src 'self'; media-src data:; base-uri 'none';"
          + " form-action 'self'; frame-ancestors 'none'";

  @Override
  public void addTo(RoutesConfig routes) {
    routes.before(
        request -> {
          request.header("Content-Security-Policy", POLICY);
          request.header("X-Content-Type-Options", "nosniff");
          request.header("Cache-Control", "no-cache");
          refuseOtherSites(request);
        });
    routes.wsBeforeUpgrade(SameOrigin::refuseOtherSites);
  }

  private static void refuseOtherSites(Context request) {
    String origin = request.header("Origin");
    if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.host())) {
      throw new ForbiddenResponse("Pages from other sites may not use the pedal");
    }
  }
}
