package stepsim.simulation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stepper's rounds, in the order in which it serves them: those whose lots have taken a port,
 * and then those that still wait for one. It is a chain that each station follows at its own pace,
 * so a link is freed once all have passed it.
 */
final class RunOrder {
  private Link lastWithPort = new Link();
  private Link last = lastWithPort;
  private final List<Reader> readers = new ArrayList<>();
  private long wafers;

  /** What a round hangs on. */
  static class Link {
    private @Nullable Round next;
  }

  /** Goes through the rounds one by one. */
  final class Reader {
    private Link passed = lastWithPort;

    @Nullable Round peek() {
      return passed.next;
    }

    void pass(Round round) {
      passed = round;
    }
  }

  Reader newReader() {
    Reader reader = new Reader();
    readers.add(reader);
    return reader;
  }

  /** In all its rounds, past ones included. */
  long wafers() {
    return wafers;
  }

  void append(Round round) {
    last.next = round;
    last = round;
    wafers += round.size();
  }

  @Nullable Round firstWithoutPort() {
    return lastWithPort.next;
  }

  void gaveAPortTo(Round round) {
    lastWithPort = round;
  }

  List<Carrier> withoutPort() {
    List<Carrier> carriers = new ArrayList<>();
    for (Round round = lastWithPort.next; round != null; round = ((Link) round).next) {
      carriers.add(round.carrier);
    }
    return carriers;
  }

  /** Behind a lot that waits for its port, a round that holds one could wait for ever. */
  void insertBeforeThoseWithoutPort(Round round) {
    rewindReaders();
    ((Link) round).next = lastWithPort.next;
    lastWithPort.next = round;
    last = last == lastWithPort ? round : last;
    lastWithPort = round;
    wafers += round.size();
  }

  void dropThoseWithoutPort() {
    rewindReaders();
    withoutPort().forEach(carrier -> wafers -= carrier.lot().wafers());
    lastWithPort.next = null;
    last = lastWithPort;
  }

  private void rewindReaders() {
    for (Reader reader : readers) {
      if (reader.passed instanceof Round round && !round.carrier.hasPort()) {
        reader.passed = lastWithPort;
      }
    }
  }
}
