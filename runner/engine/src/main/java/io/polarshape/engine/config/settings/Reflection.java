package io.polarshape.engine.config.settings;

import io.polarshape.engine.InputException;
import io.polarshape.engine.WorkerPool;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/** Calls into a plugin's classes. */
public final class Reflection {
    private Reflection() {}

    @FunctionalInterface
    public interface Call<T> {
        T run() throws ReflectiveOperationException;
    }

    /** Makes a call, and lets whatever the plugin throws through as it is. */
    public static <T> T call(Call<T> call) {
        try {
            return call.run();
        } catch (InvocationTargetException e) {
            throw WorkerPool.unchecked(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T extends Executable> T accessible(T member) {
        if (!member.trySetAccessible()) {
            Class<?> owner = member.getDeclaringClass();
            throw new InputException(owner.getModule() + " must open the package " + owner.getPackageName());
        }
        return member;
    }
}
