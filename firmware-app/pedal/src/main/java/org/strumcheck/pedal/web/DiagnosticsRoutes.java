package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import java.util.function.Supplier;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.system.Health;

/** The facts that help when something is wrong. */
public record DiagnosticsRoutes(
    Health health, Supplier<InputStatus> input, boolean hardware, boolean appliance)
    implements Routes {
  private record Diagnostics(
      Health.Report computer, InputStatus input, boolean hardware, boolean appliance) {}

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get(
        "/api/diagnostics",
        request ->
            request.json(new Diagnostics(health.report(), input.get(), hardware, appliance)));
  }
}
