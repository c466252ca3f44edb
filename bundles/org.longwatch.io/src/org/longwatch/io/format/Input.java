package org.longwatch.io.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.longwatch.io.internal.bytes.Encodings;
import org.longwatch.io.internal.bytes.LimitedStream;
import org.longwatch.io.internal.bytes.Unpacking;
import org.longwatch.model.Limits;

/** A file that is about to be read, once: its name, a look at its start, and its bytes up to the limit. */
public final class Input {

    private static final int HEAD_BYTES = 4096;

    private final String name;
    private final byte[] headBytes;
    private final String head;
    private final InputStream rest;
    private byte[] whole;
    private IOException failure;

    /** Reads the start of a stream, which is unpacked if it is gzip. An empty one is refused. */
    public Input(InputStream stream, String name) throws IOException {
        InputStream in = Unpacking.ifPacked(stream);
        this.name = name;
        headBytes = in.readNBytes(HEAD_BYTES);
        head = new String(headBytes, Encodings.unicode(headBytes).orElse(StandardCharsets.UTF_8))
                .replace("\uFEFF", "")
                .stripLeading();
        rest = new LimitedStream(in, Limits.fileBytes() - headBytes.length, tooLarge());
        if (head.isEmpty() && headBytes.length < HEAD_BYTES) {
            throw new IOException("the file is empty");
        }
    }

    /** Refuses a folder, and a file that is past the limit, before reading a byte. */
    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("this is a folder, not a file");
        }
        if (Files.size(file) > Limits.fileBytes()) {
            throw new IOException(tooLarge());
        }
        return Files.newInputStream(file);
    }

    /** In lower case, without the dot; empty if there is none. */
    public static String extensionOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** For messages. */
    public String name() {
        return name;
    }

    /** That of its name. */
    public String extension() {
        return extensionOf(name);
    }

    /** The first few thousand characters, without a byte-order mark or leading space. */
    public String head() {
        return head;
    }

    /** Whether the file starts with these bytes, given as characters from 0 to 255. */
    public boolean startsWith(String signature) {
        return new String(headBytes, StandardCharsets.ISO_8859_1).startsWith(signature);
    }

    /** All the bytes, which are kept, so that they can be looked at before a format is chosen. Not a copy. */
    public byte[] bytes() throws IOException {
        try {
            if (whole == null && failure == null) {
                whole = stream().readAllBytes();
            }
        } catch (IOException e) {
            failure = e;
        }
        if (failure != null) {
            throw failure;
        }
        return whole;
    }

    /** All the bytes. Closing the stream leaves the caller's open. */
    public InputStream stream() {
        if (whole != null) {
            return new ByteArrayInputStream(whole);
        }
        return new SequenceInputStream(new ByteArrayInputStream(headBytes), rest);
    }

    private static String tooLarge() {
        return "the file is larger than the limit of " + (Limits.fileBytes() >> 20) + " MiB";
    }
}
