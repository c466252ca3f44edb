package org.longwatch.ui.transfer.internal.exports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.Export;
import org.longwatch.io.FileException;
import org.longwatch.model.SessionLife;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.map.DisplayThread;

/** Writes an export in the background, and tells the user how it went. Cancelling leaves an older file whole. */
record ExportJob(ExportRequest request, Analyst analyst, PlanOptions options, Shell shell) {
    void schedule() {
        DisplayThread.jobOf(shell, Monitor.SILENT)
                .start(
                        "Exporting " + request.file().getFileName(),
                        LatestJob.Showing.IN_DIALOG,
                        this::write,
                        Runnable::run,
                        reason -> {
                            if (!(reason instanceof Outcome.Cancelled)) {
                                refuse(reason.message());
                            }
                        });
    }

    /** Gives what to show afterwards. */
    private Runnable write(Monitor monitor) {
        Export export = request.export();
        String remark = "";
        try {
            AtomicFile.checkWritable(request.file());
            if (request.explained()) {
                Answer<Diagnosis> answer =
                        analyst.explain(export.network(), export.plan().orElseThrow(), options, monitor);
                if (answer instanceof Answer.Found<Diagnosis> found) {
                    export = export.withExplanation(found.value().forReport());
                } else if (answer instanceof Answer.Missing<Diagnosis> missing) {
                    remark = "\n\nIt has no explanation. " + missing.reason().message();
                }
                export = withSessionLives(withRoutingWorth(export, monitor), monitor);
            }
            if (monitor.cancelled()) {
                return () -> {};
            }
            request.format().save(export, request.file());
            String news = "Wrote " + request.file() + remark
                    + request.format().remarks(export).stream()
                            .map("\n\n"::concat)
                            .collect(Collectors.joining());
            return () -> offerToOpen(news);
        } catch (FileException e) {
            return () -> refuse(e.getMessage());
        }
    }

    private Export withRoutingWorth(Export export, Monitor monitor) {
        return analyst.routingWorth(
                                export.network(),
                                export.plan().orElseThrow(),
                                export.replay().orElseThrow(),
                                options,
                                monitor)
                        instanceof Answer.Found<Optional<RoutingWorth>> found
                ? found.value()
                        .map(worth -> export.withHandover(export.handover().withRoutingWorth(worth.finding())))
                        .orElse(export)
                : export;
    }

    private Export withSessionLives(Export export, Monitor monitor) {
        return analyst.sessionLives(
                                export.network(),
                                export.plan().orElseThrow(),
                                export.replay().orElseThrow(),
                                options,
                                monitor)
                        instanceof Answer.Found<List<SessionLife>> found
                ? export.withHandover(export.handover().withSessionLives(found.value()))
                : export;
    }

    private void refuse(String why) {
        MessageDialog.openError(shell, "Cannot Export", why.replace("&", "&&"));
    }

    private void offerToOpen(String news) {
        int choice = MessageDialog.open(
                MessageDialog.INFORMATION,
                shell,
                "Exported",
                news.replace("&", "&&"),
                SWT.NONE,
                IDialogConstants.OPEN_LABEL,
                IDialogConstants.CLOSE_LABEL);
        if (choice == 0 && !Program.launch(request.file().toString())) {
            MessageDialog.openError(shell, "Cannot Open", "This computer has no program for such files.");
        }
    }
}
