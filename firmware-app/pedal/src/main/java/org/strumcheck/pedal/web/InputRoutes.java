package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.function.Supplier;
import org.strumcheck.pedal.audio.live.InputDevice;

/** Lists the audio interfaces that are plugged in. */
public record InputRoutes(Supplier<List<InputDevice>> devices) implements Routes {

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/inputs", request -> request.json(devices.get()));
  }
}
