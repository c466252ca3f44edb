package org.longwatch.cli.internal.design;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/**
 * Turns the first Ctrl-C into a request to stop; a second ends the program as usual. A shutdown hook could not do that,
 * since by then the other hooks are deleting what is needed to write the result.
 */
final class CtrlC implements AutoCloseable {
    private volatile boolean pressed;
    private volatile Runnable restore = () -> {};

    /** By reflection, as a bundle cannot import the package, and a Java may lack it. */
    CtrlC() {
        try {
            ClassLoader loader = ClassLoader.getSystemClassLoader();
            Class<?> signals = Class.forName("sun.misc.Signal", true, loader);
            Class<?> handlers = Class.forName("sun.misc.SignalHandler", true, loader);
            Object signal = signals.getConstructor(String.class).newInstance("INT");
            Method handle = signals.getMethod("handle", signals, handlers);
            Object before = handle.invoke(
                    null,
                    signal,
                    Proxy.newProxyInstance(loader, new Class<?>[] {handlers}, (self, method, arguments) -> {
                        pressed = true;
                        close();
                        return null;
                    }));
            restore = () -> {
                try {
                    handle.invoke(null, signal, before);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            };
        } catch (ReflectiveOperationException unsupported) {
            pressed = false;
        }
    }

    boolean wasPressed() {
        return pressed;
    }

    @Override
    public void close() {
        restore.run();
    }
}
