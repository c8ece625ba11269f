package org.strumcheck.pedal.audio.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Tuning;

class DemoGuitaristTest {
  @ParameterizedTest
  @CsvSource({"C,0", "x02210,3"})
  void theListenerHearsItPlayTheTargetRightAndWrong(String name, int capo) {
    Target target = Target.parse(name);
    ListenerSettings settings =
        ListenerSettings.DEFAULTS.withFretboard(new Fretboard(Tuning.STANDARD, new Capo(capo)));
    List<Event> events = new ArrayList<>();
    Listener listener = new Listener(DemoGuitarist.SAMPLE_RATE, settings, events::add);
    listener.setTarget(target);
    DemoGuitarist guitarist = new DemoGuitarist();
    float[] block = new float[240];
    while (listener.seconds() < 24) {
      guitarist.play(new DemoGuitarist.Assignment(target, settings), block);
      listener.hear(block, 0, block.length);
    }

    assertThat(events)
        .filteredOn(Stroke.class::isInstance)
        .extracting(event -> ((Stroke) event).judgement().verdict())
        .hasSize(12)
        .contains(Verdict.CORRECT)
        .containsAnyOf(Verdict.FLAWED, Verdict.WRONG);
  }
}
