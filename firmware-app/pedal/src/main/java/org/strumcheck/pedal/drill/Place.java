package org.strumcheck.pedal.drill;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.store.Settings;

/** A place in a progression that is being played, with the attempts at its chord. */
record Place(DrillContext context, Progression song, int index, Attempts attempts) {
  static Place first(DrillContext context, Progression song) {
    return new Place(context, song, 0, new Attempts(context, goal(context, song, 0)));
  }

  /** A song's capo holds only while it is played. */
  private static Settings settings(DrillContext context, Progression song) {
    Capo capo = song.capo();
    return capo == null
        ? context.settings()
        : context.settings().with(ListeningSettings.CAPO, capo.fret());
  }

  private static Goal goal(DrillContext context, Progression song, int index) {
    Settings settings = settings(context, song);
    return Goal.of(song.at(index).on(ListeningSettings.fretboard(settings)), settings);
  }

  /** Whether the song, tuning, capo and hand are still what this place was made for. */
  boolean isIn(Progression wanted) {
    return song.equals(wanted) && attempts.goal().isFor(target(), settings(context, song));
  }

  Place moved(int by) {
    return moved(by, attempts::then);
  }

  Place skipped(int by) {
    return moved(by, attempts::skipTo);
  }

  private Place moved(int by, Function<Goal, Attempts> onward) {
    int next = Math.floorMod(index + by, song.steps().size());
    return new Place(context, song, next, onward.apply(goal(context, song, next)));
  }

  Target target() {
    return attempts.goal().target();
  }

  Fretboard fretboard() {
    return attempts.goal().fretboard();
  }

  String label(int ahead) {
    return song.at(index + ahead).label();
  }

  /** Null where the chord sounds as it is written. */
  @Nullable String soundsAs() {
    String sound = attempts.goal().name();
    boolean same = song.at(index).written().toString().equals(sound) || label(0).equals(sound);
    return same || sound.equals(attempts.goal().target() instanceof Shape s ? s.toString() : "")
        ? null
        : sound;
  }

  ChordCheckView view() {
    return attempts.view(label(0));
  }
}
