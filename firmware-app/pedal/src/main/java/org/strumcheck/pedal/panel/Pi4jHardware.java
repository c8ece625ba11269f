package org.strumcheck.pedal.panel;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.datareader.BoardCodeReader;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.i2c.I2C;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.strumcheck.pedal.panel.oled.I2cDevice;

/** The header through Pi4J: gpiod for the pins, and {@code /dev/i2c-N} for the display. */
public final class Pi4jHardware implements Hardware {

  /**
   * Pi4J starts a thread for each input, and on closing waits only for those that already run. A
   * later one would use a freed line, so closing, as after a pin that is refused, allows this long.
   */
  private static final long THREAD_START_MILLIS = 200;

  private final Supplier<Context> gpioContext;
  private final Supplier<Context> i2cContext;

  public Pi4jHardware() {
    this(
        () -> {
          recogniseBoard();
          // A context drops a provider that fails, and the cause, such as a denied permission.
          GpioDContext.getInstance().initialize();
          return Pi4J.newContextBuilder()
              .disableShutdownHook()
              .add(
                  GpioDDigitalInputProvider.newInstance(), GpioDDigitalOutputProvider.newInstance())
              .build();
        },
        () -> {
          recogniseBoard();
          return Pi4J.newContextBuilder()
              .disableShutdownHook()
              .add(LinuxFsI2CProvider.newInstance())
              .build();
        });
  }

  Pi4jHardware(Supplier<Context> gpioContext, Supplier<Context> i2cContext) {
    this.gpioContext = gpioContext;
    this.i2cContext = i2cContext;
  }

  /**
   * Pi4J 2.8.0 opens no GPIO chip on a board that it does not know, and on Debian's kernel it does
   * not know the Zero 2 W. Any known model will do, since it finds the chip by its label.
   */
  private static synchronized void recogniseBoard() {
    if (BoardInfoHelper.current().getBoardModel() != BoardModel.UNKNOWN) {
      return;
    }
    try {
      Path model = Files.createTempFile("strumcheck-board", ".txt");
      model.toFile().deleteOnExit();
      Files.writeString(model, "Raspberry Pi 4 Model B");
      BoardCodeReader.setModelFilePath(model.toString());
      BoardInfoHelper.reinitialize();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Gpio openGpio() {
    Context pi4j = gpioContext.get();
    return new Gpio() {
      @Override
      public Consumer<Boolean> output(int pin) {
        DigitalOutput output =
            pi4j.dout()
                .create(
                    DigitalOutput.newConfigBuilder(pi4j)
                        .address(pin)
                        .initial(DigitalState.LOW)
                        .shutdown(DigitalState.LOW)
                        .build());
        return high -> output.state(high ? DigitalState.HIGH : DigitalState.LOW);
      }

      /** Pi4J's listeners can miss their start and never fire; its state() reads the line. */
      @Override
      public BooleanSupplier input(int pin) {
        DigitalInput input =
            pi4j.din()
                .create(
                    DigitalInput.newConfigBuilder(pi4j)
                        .address(pin)
                        .pull(PullResistance.PULL_UP)
                        .debounce(0L)
                        .build());
        return () -> input.state().isHigh();
      }

      @Override
      public void close() {
        try {
          Thread.sleep(THREAD_START_MILLIS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
        pi4j.shutdown();
      }
    };
  }

  @Override
  public I2cDevice openI2c(int bus, int address) {
    int number = I2cBuses.SYSTEM.kernelNumber(bus);
    Context pi4j = i2cContext.get();
    I2C device;
    try {
      device = pi4j.i2c().create(I2C.newConfigBuilder(pi4j).bus(number).device(address).build());
    } catch (RuntimeException e) {
      pi4j.shutdown();
      throw e;
    }
    return new I2cDevice() {
      @Override
      public void write(byte[] bytes) {
        device.write(bytes);
      }

      @Override
      public void close() {
        pi4j.shutdown();
      }
    };
  }
}
