package org.longwatch.ui.workbench;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs each test beside the UI thread, as a user is, so that a modal dialog does not stop it. */
final class OffUiThread implements InvocationInterceptor {

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        beside(invocation);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        beside(invocation);
    }

    private static void beside(Invocation<Void> invocation) throws Throwable {
        Display display = Display.getCurrent();
        CompletableFuture<Void> result = new CompletableFuture<>();
        new Thread(() -> {
                    try {
                        result.complete(invocation.proceed());
                    } catch (Throwable failure) {
                        result.completeExceptionally(failure);
                    }
                    display.asyncExec(() -> closeDialogs(display));
                })
                .start();
        while (!result.isDone()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        try {
            result.get();
        } catch (ExecutionException e) {
            throw e.getCause();
        }
    }

    /** One that a failed test left open would block all the others. */
    private static void closeDialogs(Display display) {
        Arrays.stream(display.getShells())
                .filter(shell -> !shell.isDisposed() && shell.getData() instanceof Dialog)
                .forEach(Shell::close);
    }
}
