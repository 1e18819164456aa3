package io.polarshape.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "rate-loss")
final class RateLossCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException();
    }
}
