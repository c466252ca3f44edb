package org.longwatch.io.importing.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Rewrites Strict Open XML, whose namespaces and ISO dates the library does not know, in the usual form. */
final class StrictWorkbooks {
    static final String NAMESPACE = "http://purl.oclc.org/ooxml/";

    private static final Pattern STRICT =
            Pattern.compile("(?<=[\"'])" + Pattern.quote(NAMESPACE) + "(spreadsheetml|officeDocument)/");
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=[\"'])d(?=[\"'])");

    private StrictWorkbooks() {}

    /** For a workbook that {@link WorkbookGuard} has passed. A date becomes its text. */
    static byte[] transitional(byte[] bytes) throws IOException {
        ByteArrayOutputStream rewritten = new ByteArrayOutputStream();
        try (ZipFile zip = Archive.zip(bytes);
                ZipOutputStream out = new ZipOutputStream(rewritten)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    // Latin-1 carries every byte through as it is.
                    String xml = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                    xml = STRICT.matcher(xml).replaceAll("http://schemas.openxmlformats.org/$1/2006/");
                    out.putNextEntry(new ZipEntry(part.getName()));
                    out.write(DATE_CELL.matcher(xml).replaceAll("$1str").getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return rewritten.toByteArray();
    }
}
