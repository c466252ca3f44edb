package org.longwatch.io.importing.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.RowList;
import org.longwatch.io.internal.bytes.LimitedStream;

/** A zip file in memory. No part is written anywhere, and none may unpack to more than the limit on a table. */
public final class Archive {

    private static final int MOST_PARTS = 10_000;
    private static final String TOO_LARGE = " unpacks to more than the limit of " + (RowList.MOST_BYTES >> 20) + " MiB";

    private final ZipFile zip;

    /** What an archive holds, by the name of a part or else by its own. */
    public enum Kind {
        ODS("content\\.xml", "ods"),
        WORKBOOK("xl/.*", "xlsx"),
        SHAPES(".*\\.shp", ""),
        KMZ(".*\\.kml", "kmz");

        private final String part;
        private final String extension;

        Kind(String part, String extension) {
            this.part = part;
            this.extension = extension;
        }
    }

    /** What is done with an open archive. */
    public interface Reading {
        void from(Archive archive) throws IOException;
    }

    private Archive(ZipFile zip) {
        this.zip = zip;
    }

    /** Empty if the file is no zip file. One that holds nothing known is taken for a damaged workbook. */
    public static Optional<Kind> kindOf(Input input) {
        if (!input.startsWith("PK\u0003\u0004")) {
            return Optional.empty();
        }
        List<String> names;
        try (ZipFile zip = zip(input.bytes())) {
            names = new Archive(zip).names();
        } catch (IOException | RuntimeException damaged) {
            names = List.of();
        }
        List<String> parts = names;
        return Stream.of(Kind.values())
                .filter(kind -> parts.stream()
                        .anyMatch(Pattern.compile("(?is)" + kind.part).asMatchPredicate()))
                .findFirst()
                .or(() -> Stream.of(Kind.values())
                        .filter(kind -> kind != Kind.SHAPES && kind.extension.equals(input.extension()))
                        .findAny())
                .or(() -> Optional.of(Kind.WORKBOOK));
    }

    public static void read(Input input, Problems problems, Reading reading) throws IOException {
        String noun = kindOf(input).orElseThrow() == Kind.WORKBOOK ? "the workbook" : "the zip file";
        byte[] bytes = input.bytes();
        try (ZipFile zip = zip(bytes)) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            // Of two parts with one name, a library might read the one that was not checked.
            if (parts.stream().map(ZipArchiveEntry::getName).distinct().count() < parts.size()) {
                throw damaged(input, problems);
            }
            if (parts.size() > MOST_PARTS
                    || parts.stream()
                                    .mapToDouble(part -> Math.max(0, part.getSize()))
                                    .sum()
                            > RowList.MOST_BYTES) {
                throw problems.fatal(0, noun + TOO_LARGE);
            }
            reading.from(new Archive(zip));
        } catch (FileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(input, problems);
        }
    }

    /** The libraries report a damaged part with whatever exception they meet first. */
    static FileException damaged(Input input, Problems problems) {
        return problems.fatal(
                0,
                "zip".equals(input.extension())
                        ? "this zip file holds no shapefile, or it is damaged or cut off;"
                                + " unpack a table before importing it"
                        : "this is not "
                                + (kindOf(input).orElseThrow() == Kind.WORKBOOK
                                        ? "an .xlsx workbook"
                                        : "what its name says")
                                + ", or it is damaged or cut off");
    }

    static ZipFile zip(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    List<String> names() {
        return Collections.list(zip.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .toList();
    }

    /** The parts with an extension, without the shadows that macOS adds. */
    public List<String> named(String extension) {
        return names().stream()
                .filter(name -> extension.equals(Input.extensionOf(name)) && !name.matches("(?s)(.*/)?\\._.*"))
                .toList();
    }

    /** A part may lie about its size, so it is held to what it declares. It is closed with the archive. */
    public InputStream open(String name) throws IOException {
        ZipArchiveEntry part = Objects.requireNonNull(zip.getEntry(name));
        return new LimitedStream(zip.getInputStream(part), part.getSize(), name + TOO_LARGE);
    }

    boolean isEmpty(String name) {
        return zip.getEntry(name).getSize() == 0;
    }
}
