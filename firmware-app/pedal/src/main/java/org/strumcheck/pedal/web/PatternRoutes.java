package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import org.strumcheck.pedal.drill.strum.StrumSettings;

/** Lists the built-in strum patterns. */
public final class PatternRoutes implements Routes {
  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/patterns", request -> request.json(StrumSettings.BUILT_IN));
  }
}
