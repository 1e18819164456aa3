package io.polarshape.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "check-plugin")
final class CheckPluginCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException();
    }
}
