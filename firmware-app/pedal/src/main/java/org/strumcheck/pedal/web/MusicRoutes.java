package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.chord.Hand;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.store.SettingsStore;

/** The chord library and the well-known tunings. */
public record MusicRoutes(SettingsStore store) implements Routes {

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get(
        "/api/chords",
        request ->
            request.json(
                Map.of(
                    "roots", IntStream.range(0, 12).mapToObj(PitchClass::new).toList(),
                    "qualities", Arrays.stream(Quality.values()).map(Quality::suffix).toList())));
    routes.get(
        "/api/voicings",
        request ->
            request.json(voicings(Objects.requireNonNullElse(request.queryParam("chord"), ""))));
    routes.get(
        "/api/shape",
        request ->
            request.json(
                describe(
                    Shape.parse(Objects.requireNonNullElse(request.queryParam("frets"), "")))));
    routes.get("/api/tunings", request -> request.json(tunings()));
  }

  private List<Diagram> voicings(String chord) {
    Fretboard fretboard = GuitarAndJudging.fretboard(store.current());
    return ChordLibrary.voicings(ChordName.parse(chord), fretboard).stream()
        .map(
            voicing ->
                Diagram.of(
                    voicing, fretboard.tuning(), store.current().get(Hand.SETTING), List.of()))
        .toList();
  }

  private Map<String, Object> describe(Shape shape) {
    Fretboard fretboard = GuitarAndJudging.fretboard(store.current());
    Hand hand = store.current().get(Hand.SETTING);
    return Map.of(
        "soundsAs",
        ChordLibrary.nameOf(shape, fretboard).map(ChordName::toString).orElse(""),
        "diagram",
        Diagram.of(ChordLibrary.fingering(shape), fretboard.tuning(), hand, List.of()));
  }

  private static Map<String, String> tunings() {
    Map<String, String> tunings = new LinkedHashMap<>();
    Tuning.presets().forEach((name, tuning) -> tunings.put(name, tuning.toString()));
    return tunings;
  }
}
