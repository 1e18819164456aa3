package io.polarshape.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "capacity")
final class CapacityCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException();
    }
}
