package io.polarshape.spark;

import java.lang.reflect.Method;
import java.nio.file.Path;

/** The polarshape command with Spark at hand. The launcher starts it for {@code --spark}, and so can spark-submit. */
public final class Main {
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Path library;
        try {
            library = Program.library();
        } catch (IllegalArgumentException missing) {
            System.err.println(missing.getMessage());
            System.exit(BAD_INPUT);
            return;
        }
        Method main = new Program(library)
                .open("io.polarshape.cli", "io.polarshape.cli.Main")
                .getMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) arguments);
    }
}
