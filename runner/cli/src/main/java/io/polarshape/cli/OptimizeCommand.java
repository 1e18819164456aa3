package io.polarshape.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "optimize")
final class OptimizeCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException();
    }
}
