package org.strumcheck.pedal.audio.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** A Java Sound mixer that can record. */
final class JavaSoundcard implements Soundcard {
  /** ALSA's card id, then the card number, which changes from plug to plug, and the device. */
  private static final Pattern ALSA_NAME = Pattern.compile("(.*) \\[plughw:(\\d+),(\\d+).*]");

  private static final Mixers MIXERS = new Mixers(AlsaDevices.SYSTEM);

  private final Mixer mixer;

  private JavaSoundcard(Mixer mixer) {
    this.mixer = mixer;
  }

  static List<Soundcard> scan() {
    List<Soundcard> cards = new ArrayList<>();
    for (Mixer mixer : MIXERS.all()) {
      Soundcard card = new JavaSoundcard(mixer);
      if (!card.formats().isEmpty()
          || records(mixer.getMixerInfo().getName(), AlsaDevices.SYSTEM)) {
        cards.add(card);
      }
    }
    return cards;
  }

  /** A busy input offers no formats, just like a card that only plays. The kernel knows which. */
  static boolean records(String mixerName, AlsaDevices devices) {
    Matcher alsa = ALSA_NAME.matcher(mixerName);
    return alsa.matches() && devices.records(alsa.group(2), alsa.group(3));
  }

  static InputDevice describe(String mixerName, String mixerDescription) {
    if (mixerName.endsWith("[default]")) {
      return new InputDevice(SYSTEM_DEFAULT, "System input");
    }
    Matcher alsa = ALSA_NAME.matcher(mixerName);
    if (!alsa.matches()) {
      return new InputDevice(mixerName, mixerName);
    }
    String name = alsa.group(1) + (alsa.group(3).equals("0") ? "" : "," + alsa.group(3));
    List<String> parts =
        Arrays.asList(mixerDescription.replaceFirst("^Direct Audio Device: ", "").split(", ", -1));
    boolean saysUsbLater = mixerDescription.contains("USB") && !parts.get(0).contains("USB");
    return new InputDevice(name, parts.get(0) + (saysUsbLater ? " (USB)" : ""));
  }

  @Override
  public InputDevice device() {
    return describe(mixer.getMixerInfo().getName(), mixer.getMixerInfo().getDescription());
  }

  @Override
  public List<AudioFormat> formats() {
    return Arrays.stream(mixer.getTargetLineInfo(new Line.Info(TargetDataLine.class)))
        .flatMap(line -> Arrays.stream(((DataLine.Info) line).getFormats()))
        .toList();
  }

  @Override
  public Capture start(AudioFormat format, int bufferBytes) throws LineUnavailableException {
    TargetDataLine line =
        (TargetDataLine) mixer.getLine(new DataLine.Info(TargetDataLine.class, format));
    line.open(format, bufferBytes);
    line.start();
    return new RunningLine(line, ALSA_NAME.matcher(mixer.getMixerInfo().getName()).matches());
  }

  @Override
  public Playback play(AudioFormat format, int bufferBytes) throws LineUnavailableException {
    SourceDataLine line =
        (SourceDataLine) playingMixer().getLine(new DataLine.Info(SourceDataLine.class, format));
    line.open(format, bufferBytes);
    line.start();
    return new PlayingLine(line);
  }

  /** An output that was busy when the input was opened is known only to a later scan. */
  private Mixer playingMixer() {
    if (mixer.getSourceLineInfo().length > 0) {
      return mixer;
    }
    String name = mixer.getMixerInfo().getName();
    return MIXERS.all().stream()
        .filter(later -> later.getMixerInfo().getName().equals(name))
        .findFirst()
        .orElse(mixer);
  }

  private record PlayingLine(SourceDataLine line) implements Playback {
    @Override
    public int bufferSize() {
      return line.getBufferSize();
    }

    @Override
    public int available() {
      return line.available();
    }

    @Override
    public int write(byte[] bytes, int count) {
      return line.write(bytes, 0, count);
    }

    @Override
    public void close() {
      line.close();
    }
  }

  private record RunningLine(TargetDataLine line, boolean isHardware) implements Capture {
    @Override
    public int bufferSize() {
      return line.getBufferSize();
    }

    @Override
    public int available() {
      if (isHardware) {
        // Java Sound's count moves in periods of 20 ms. This makes the kernel ask the card now.
        long unused = line.getLongFramePosition();
      }
      return line.available();
    }

    @Override
    public int read(byte[] bytes, int count) {
      return line.read(bytes, 0, count);
    }

    @Override
    public void close() {
      line.close();
    }
  }
}
