package io.polarshape.api.support;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;

/**
 * Says whether the JVM turns the Vector API into vector instructions. Where it does not, the API still works, but
 * several times more slowly than the scalar twin.
 */
public final class VectorCompiler {
    /** Why this JVM does not. Its flags are read once. */
    private static final Optional<String> OBSTACLE = ofThisJvm();

    /** If true, this property turns the vector path off, as {@code --scalar} does. If false, even slow vectors serve. */
    private static final String SCALAR_PROPERTY = "polarshape.scalar";

    private static final int LEAST_BITS = 128;

    private static final String NO_C2 = "Java runs without its optimising compiler C2, which vectors need";

    private VectorCompiler() {}

    /**
     * {@return why a plugin must take its scalar path, in words for the run's log; nothing if vectors may serve}
     *
     * @param hardwareBits gives the width of the preferred vectors; it is asked only if the JVM has the Vector API
     */
    public static Optional<String> obstacle(IntSupplier hardwareBits) {
        if (Boolean.getBoolean(SCALAR_PROPERTY)) {
            return Optional.of("as asked");
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("start Java with --add-modules jdk.incubator.vector for speed");
        }
        if (!"false".equals(System.getProperty(SCALAR_PROPERTY)) && OBSTACLE.isPresent()) {
            return OBSTACLE;
        }
        return hardwareBits.getAsInt() < LEAST_BITS || ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN
                ? Optional.of("this processor has no suitable vectors")
                : Optional.empty();
    }

    /**
     * Why a JVM does not.
     *
     * @param mode its {@code java.vm.info}
     * @param flags the value of a {@code -XX} flag, if the JVM has it
     */
    static Optional<String> obstacle(String mode, Function<String, Optional<String>> flags) {
        boolean stopsEarly = is(flags, "TieredCompilation", "true") && is(flags, "TieredStopAtLevel", "[0-3]");
        // MaxVectorSize is a flag of C2, so a JVM that was built without C2 lacks it.
        if (modeLacksC2(mode)
                || stopsEarly
                || is(flags, "UseJVMCICompiler", "true")
                || flags.apply("MaxVectorSize").isEmpty()) {
            return Optional.of(NO_C2);
        }
        if (is(flags, "EnableVectorSupport", "false")) {
            return Optional.of("Java runs with -XX:-EnableVectorSupport");
        }
        // Only x86 has this flag. The 128-bit registers of AVX and of ARM's NEON serve well, and those of SSE do not.
        return is(flags, "UseAVX", "0")
                ? Optional.of("this processor has no AVX, or Java may not use it")
                : Optional.empty();
    }

    private static boolean modeLacksC2(String mode) {
        return mode.contains("interpreted mode") || mode.contains("emulated-client");
    }

    private static boolean is(Function<String, Optional<String>> flags, String name, String pattern) {
        return flags.apply(name).filter(value -> value.matches(pattern)).isPresent();
    }

    private static Optional<String> ofThisJvm() {
        String mode = System.getProperty("java.vm.info", "");
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            // A trimmed runtime does not show its flags.
            return modeLacksC2(mode) ? Optional.of(NO_C2) : Optional.empty();
        }
        return obstacle(mode, VectorCompiler::flag);
    }

    private static Optional<String> flag(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(jvm -> jvm.getVMOption(name).getValue());
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
