package org.longwatch.cli.internal.main;

import java.util.List;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.analysis.AdviseCommand;
import org.longwatch.cli.internal.analysis.CalibrateCommand;
import org.longwatch.cli.internal.analysis.ExplainCommand;
import org.longwatch.cli.internal.analysis.GenerateCommand;
import org.longwatch.cli.internal.analysis.ReplanCommand;
import org.longwatch.cli.internal.analysis.ReproduceCommand;
import org.longwatch.cli.internal.analysis.SweepCommand;
import org.longwatch.cli.internal.commands.CompletionCommand;
import org.longwatch.cli.internal.commands.ConvertCommand;
import org.longwatch.cli.internal.commands.ExportCommand;
import org.longwatch.cli.internal.commands.ImportCommand;
import org.longwatch.cli.internal.commands.PlanCommand;
import org.longwatch.cli.internal.commands.PresetsCommand;
import org.longwatch.cli.internal.commands.SolversCommand;
import org.longwatch.cli.internal.commands.VerifyCommand;
import org.longwatch.cli.internal.commands.WorkbenchCommand;
import org.longwatch.cli.internal.design.DesignCommand;

/** All the commands. Each is made only when it is needed, because reading its annotations slows the start. */
final class Commands {

    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "import",
            "calibrate",
            "design",
            "plan",
            "verify",
            "explain",
            "advise",
            "replan",
            "export",
            "convert",
            "generate",
            "sweep",
            "reproduce",
            "presets",
            "solvers",
            "workbench",
            "completion");

    private Commands() {}

    static Subcommand create(String name) {
        return switch (name) {
            case "import" -> new ImportCommand();
            case "calibrate" -> new CalibrateCommand();
            case "design" -> new DesignCommand();
            case "plan" -> new PlanCommand();
            case "verify" -> new VerifyCommand();
            case "explain" -> new ExplainCommand();
            case "advise" -> new AdviseCommand();
            case "replan" -> new ReplanCommand();
            case "export" -> new ExportCommand();
            case "convert" -> new ConvertCommand();
            case "generate" -> new GenerateCommand();
            case "sweep" -> new SweepCommand();
            case "reproduce" -> new ReproduceCommand();
            case "presets" -> new PresetsCommand();
            case "solvers" -> new SolversCommand();
            case "workbench" -> new WorkbenchCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException("No command is called " + name);
        };
    }
}
