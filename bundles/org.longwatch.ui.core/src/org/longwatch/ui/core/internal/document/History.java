package org.longwatch.ui.core.internal.document;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.longwatch.model.Network;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Journal;
import org.longwatch.model.internal.changes.Step;

/** The command stack. It also holds the one change that a drag is trying out, which is not yet part of the history. */
public final class History extends BasicCommandStack {

    private final Object start = new Object();
    private final Map<Command, Object> revisions = new WeakHashMap<>();
    private final Journal journal;
    private Optional<Made> trial = Optional.empty();

    History(Network network) {
        journal = new Journal(network);
    }

    /** Makes an edit one step of the history, unless it changes nothing or is refused. */
    void apply(Edit edit) {
        abandon();
        made(edit).ifPresent(this::execute);
    }

    /** Takes back the last trial, and tries the edit that is then made for it. */
    public void tryOut(Supplier<Edit> edit) {
        withdraw();
        trial = made(edit.get());
        notifyListeners();
    }

    /** Makes the trial one step of the history. */
    public void commit() {
        Optional<Made> tried = trial;
        trial = Optional.empty();
        tried.ifPresent(this::execute);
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
    public void undo() {
        abandon();
        super.undo();
    }

    @Override
    public void redo() {
        abandon();
        super.redo();
    }

    private Optional<Made> made(Edit edit) {
        return Optional.of(journal.apply(edit)).filter(step -> !step.isEmpty()).map(Made::new);
    }

    private void withdraw() {
        trial.ifPresent(Command::undo);
        trial = Optional.empty();
    }

    private static boolean affectsPlan(Command command) {
        return ((Made) command).step.affectsPlan();
    }

    /** Whether Undo or Redo can lead to a revision. */
    boolean holds(Object revision) {
        return revision == start || commandList.stream().anyMatch(command -> revisions.get(command) == revision);
    }

    private Object revisionAfter(Command command) {
        return revisions.computeIfAbsent(command, any -> new Object());
    }

    /** A step as the stack holds it. It has been taken by the time that the stack executes it. */
    private static final class Made extends AbstractCommand {
        private final Step step;

        Made(Step step) {
            super(step.label());
            this.step = step;
            isPrepared = true;
            isExecutable = true;
        }

        @Override
        public void execute() {
            // The journal has done it.
        }

        @Override
        public void undo() {
            step.undo();
        }

        @Override
        public void redo() {
            step.redo();
        }
    }
}
