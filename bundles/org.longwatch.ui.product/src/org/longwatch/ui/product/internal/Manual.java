package org.longwatch.ui.product.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.FileException;
import org.longwatch.text.Words;
import org.longwatch.ui.internal.inputs.Memory;
import org.osgi.framework.FrameworkUtil;

/** The pages of the manual, which this bundle holds as Markdown, for the user's browser. */
public final class Manual {

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String PAGE = """
        <!doctype html>
        <html lang="en"><meta charset="utf-8"><title>Longwatch manual</title>
        <style>
        :root { color-scheme: light dark }
        body { font: 16px/1.5 system-ui, sans-serif; max-width: 56rem; margin: 2rem auto; padding: 0 1rem }
        img { max-width: 100%% } pre { overflow: auto; padding: .7rem; background: #8882 }
        table { border-collapse: collapse } td, th { border-bottom: 1px solid #8884; padding: .3rem .6rem }
        th { text-align: left } nav a { margin-right: .6rem }
        </style>
        <nav>%s</nav>
        %s</html>
        """;

    private Manual() {}

    static void open(Shell shell) {
        try {
            Path page = write(Memory.folder("manual"));
            if (!Program.launch(page.toString())) {
                MessageDialog.openInformation(
                        shell,
                        "Manual",
                        LegacyActionTools.escapeMnemonics("No browser could be started. The manual is in " + page));
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    shell,
                    "Manual",
                    LegacyActionTools.escapeMnemonics(
                            FileException.of(Memory.folder("manual").toString(), e)
                                    .getMessage()));
        }
    }

    /** Writes every page and picture, and returns the page about the workbench. */
    public static Path write(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("images"));
        for (URL picture : entries("docs/images", "*.*")) {
            try (InputStream in = picture.openStream()) {
                AtomicFile.write(folder.resolve("images").resolve(nameOf(picture)), in::transferTo);
            }
        }
        List<URL> pages = entries("docs", "*.md");
        String contents = pages.stream()
                .map(Manual::stemOf)
                .sorted()
                .map(stem -> "<a href=\"" + stem + ".html\">" + Words.capital(stem) + "</a>")
                .collect(Collectors.joining("\n"));
        for (URL page : pages) {
            try (InputStream in = page.openStream()) {
                String html = PAGE.formatted(contents, html(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
                AtomicFile.write(
                        folder.resolve(stemOf(page) + ".html"),
                        out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
            }
        }
        return folder.resolve("workbench.html");
    }

    /**
     * Links to other pages follow them to their new names. Those to the source code, which is not here, become text.
     */
    private static String html(String markdown) {
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .attributeProviderFactory(context -> (node, tag, attributes) -> attributes.computeIfPresent(
                        "href",
                        (key, link) -> link.startsWith("../") ? null : link.replaceFirst("^([\\w-]+)\\.md", "$1.html")))
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
    }

    private static List<URL> entries(String folder, String pattern) {
        return Optional.ofNullable(FrameworkUtil.getBundle(Manual.class).findEntries(folder, pattern, false))
                .<List<URL>>map(Collections::list)
                .orElse(List.of());
    }

    private static String nameOf(URL entry) {
        return entry.getPath().replaceFirst(".*/", "");
    }

    private static String stemOf(URL page) {
        return nameOf(page).replaceFirst("\\.md$", "");
    }
}
