package org.longwatch.ui.core.internal.document;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.longwatch.ui.core.internal.edit.Edit;

/** The command stack. It also holds the one change that a drag is trying out, which is not yet part of the history. */
public final class History extends BasicCommandStack {

    private final Object start = new Object();
    private final Map<Command, Object> revisions = new WeakHashMap<>();
    private Optional<Command> trial = Optional.empty();

    /** Takes back the last trial, and tries the change that is then made for it. */
    public void tryOut(Supplier<Command> change) {
        withdraw();
        trial = Optional.of(change.get()).filter(Command::canExecute);
        trial.ifPresent(Command::execute);
        notifyListeners();
    }

    /** Makes the trial one step of the history. */
    public void commit() {
        trial.ifPresent(this::execute);
    }

    public void abandon() {
        if (trial.isPresent()) {
            withdraw();
            notifyListeners();
        }
    }

    public boolean isTrying() {
        return trial.isPresent();
    }

    /** Stands for the network as far as planning goes: undoing a change brings the earlier revision back. */
    Object revision() {
        if (trial.filter(History::affectsPlan).isPresent()) {
            return revisionAfter(trial.get());
        }
        for (int i = top; i >= 0; i--) {
            if (affectsPlan(commandList.get(i))) {
                return revisionAfter(commandList.get(i));
            }
        }
        return start;
    }

    @Override
    public void execute(Command command) {
        if (trial.equals(Optional.of(command))) {
            withdraw();
        }
        abandon();
        super.execute(command);
    }

    @Override
    public void undo() {
        abandon();
        super.undo();
    }

    @Override
    public void redo() {
        abandon();
        super.redo();
    }

    private void withdraw() {
        trial.ifPresent(Command::undo);
        trial = Optional.empty();
    }

    private static boolean affectsPlan(Command command) {
        return !(command instanceof Edit edit) || edit.affectsPlan();
    }

    /** Whether Undo or Redo can lead to a revision. */
    boolean holds(Object revision) {
        return revision == start || commandList.stream().anyMatch(command -> revisions.get(command) == revision);
    }

    private Object revisionAfter(Command command) {
        return revisions.computeIfAbsent(command, any -> new Object());
    }
}
