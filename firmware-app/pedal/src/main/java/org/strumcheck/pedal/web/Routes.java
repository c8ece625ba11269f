package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;

/** One part of the HTTP API. A handler refuses a request by throwing IllegalArgumentException. */
public interface Routes {

  void addTo(RoutesConfig routes);
}
