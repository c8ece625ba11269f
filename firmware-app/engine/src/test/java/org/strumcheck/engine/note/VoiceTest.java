package org.strumcheck.engine.note;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.tone.ToneAnalyser;

class VoiceTest {
  @ParameterizedTest
  @ValueSource(ints = {-50, 0, 50})
  void aPickedNoteThatYinNeverHadIsSentWhereverInAFrameItStarts(int offset) {
    SampleHistory history = new SampleHistory(Analysis.RATE);
    for (int i = 0; i < Analysis.RATE; i++) {
      history.add(0);
    }
    List<Event> events = new ArrayList<>();
    Voice voice = new Voice(history, new Contour(), new ToneAnalyser(), events::add);
    voice.begin(20L * Contour.HOP + offset, 0.2, 60, null, NoteSettings.USUAL);
    for (long frame = 20; voice.isSounding(); frame++) {
      voice.follow(frame);
    }
    assertThat(events).hasSize(1);
  }
}
