package org.longwatch.io.export.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.map.SiteMap;
import org.longwatch.io.internal.exports.ExportTimes;
import org.longwatch.io.internal.exports.ObjectingExporter;
import org.longwatch.model.Finding;
import org.longwatch.model.Plan;
import org.longwatch.model.internal.changes.Purchases;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.model.internal.words.TrustWords;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The report: one HTML file that is complete without its script, which only moves the map through time. Its content
 * security policy lets the browser load nothing, and run nothing but that script.
 */
@Component(service = Exporter.class)
public final class ReportExporter implements ObjectingExporter {
    private final PresetSource presets;

    /** For ServiceLoader. */
    public ReportExporter() {
        this(PresetSource.load().orElseThrow());
    }

    @Activate
    public ReportExporter(@Reference PresetSource presets) {
        this.presets = presets;
    }

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "Report, to read or print";
    }

    @Override
    public boolean uses(Extra extra) {
        return true;
    }

    @Override
    public Optional<Finding> objection(Export export) {
        return ExportTimes.objection(export, "a report");
    }

    @Override
    public void write(Export export, OutputStream out) throws IOException {
        ReportData report = ReportData.of(export);
        TrustChapter trust = new TrustChapter(TrustWords.of(report.network(), report.replay(), presets));
        List<Chapter> chapters = Stream.<Chapter>of(
                        new BillChapter(Purchases.of(report.network())),
                        new ProofChapter(report),
                        trust,
                        new MapChapter(report),
                        new LimitsChapter(report),
                        new GanttChapter(report),
                        new EnergyChapter(report),
                        new StackChapter(report),
                        new AssumptionsChapter(report),
                        new InstallationChapter(report, presets))
                .filter(Chapter::hasContent)
                .toList();
        String script = Markup.resource(ReportExporter.class, "report.js");
        Markup html = new Markup().trusted("<!DOCTYPE html>\n").open("html", "lang", "en-GB");
        head(report, script, html);
        html.open("body").open("main");
        new Cover(report, trust).write(html);
        html.open("nav", "aria-label", "Contents");
        chapters.forEach(chapter -> html.element("a", chapter.title(), "href", "#" + chapter.anchor()));
        html.closeLine();
        for (Chapter chapter : chapters) {
            html.open("section", "id", chapter.anchor()).element("h2", chapter.title());
            chapter.write(html);
            html.closeLine();
        }
        html.element("footer", provenance(report.plan())).close();
        html.open("script").trusted(script).close();
        html.close().closeLine().writeTo(out);
    }

    private static void head(ReportData report, String script, Markup html) {
        String policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
                + hash(script) + "'";
        html.open("head")
                .empty("meta", "charset", "utf-8")
                .empty("meta", "http-equiv", "Content-Security-Policy", "content", policy)
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", NetworkWords.title(report.network()) + ": lifetime report")
                .open("style")
                .trusted(Markup.style(ReportExporter.class, "report.css"))
                .trusted(SiteMap.style())
                .close()
                .closeLine();
    }

    private static String provenance(Plan plan) {
        return Stream.of(
                        "Verified and written by Longwatch",
                        labelled("method", plan.getMethod()),
                        labelled("solver", plan.getSolver()),
                        labelled("network fingerprint", plan.getNetworkFingerprint()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static String labelled(String label, String value) {
        return Objects.toString(value, "").isBlank() ? "" : label + " " + value;
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
