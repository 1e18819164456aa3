package io.polarshape.engine.config.settings;

import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;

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
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            } else if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new UndeclaredThrowableException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T extends Executable> T accessible(T member) {
        if (!member.trySetAccessible()) {
            Class<?> owner = member.getDeclaringClass();
            throw new MalformedPluginException(owner.getModule() + " must open the package " + owner.getPackageName());
        }
        return member;
    }
}
