package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.midi.MidiPorts;
import org.strumcheck.pedal.jam.Loop;

/** The jam's loop as a file, and the MIDI devices that could follow the playing mode. */
public record JamRoutes(Supplier<@Nullable Loop> loop, MidiPorts midi) implements Routes {
  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/loop.wav", this::download);
    routes.get("/api/midi", request -> request.json(midi.names()));
  }

  private void download(Context request) throws IOException {
    Loop current = loop.get();
    if (current == null) {
      request.status(HttpStatus.NOT_FOUND).json(Map.of("error", "No loop has been recorded"));
      return;
    }
    String name = "jam-" + Math.round(current.form().tempo()) + "bpm.wav";
    request
        .contentType("audio/wav")
        .header(Header.CONTENT_DISPOSITION, "attachment; filename=" + name);
    current.writeWav(request.outputStream());
  }
}
