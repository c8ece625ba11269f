package org.strumcheck.pedal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.base.Words;

/**
 * One file to analyse.
 *
 * @param name the file as the user wrote it
 * @param lesson the recording to learn the player's hand from first, if any
 */
record Job(
    String name,
    Path file,
    @Nullable Target target,
    ListenerSettings settings,
    @Nullable Path lesson)
    implements Batch.Named {

  /** The target, settings and lesson stand in for empty cells. */
  record Format(@Nullable Target target, ListenerSettings defaults, @Nullable Path lesson)
      implements JobFormat<Job> {
    @Override
    public List<String> columns() {
      return List.of("target", "capo", "instrument", "teach");
    }

    @Override
    public Job job(
        String name, Path file, UnaryOperator<String> cell, Function<String, Path> locate) {
      String written = cell.apply("target");
      String teach = cell.apply("teach");
      return new Job(
          name,
          file,
          written.isEmpty() ? target : Target.parse(written),
          settings(cell),
          teach.isEmpty() ? lesson : locate.apply(teach));
    }

    private ListenerSettings settings(UnaryOperator<String> cell) {
      ListenerSettings settings = defaults;
      String capo = cell.apply("capo");
      if (!capo.isEmpty()) {
        Fretboard fretboard = new Fretboard(settings.fretboard().tuning(), Converters.capo(capo));
        settings = settings.withFretboard(fretboard);
      }
      String instrument = cell.apply("instrument");
      return instrument.isEmpty()
          ? settings
          : settings.withInstrument(Words.parse(Instrument.class, instrument));
    }
  }
}
