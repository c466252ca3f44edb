package org.longwatch.io.importing.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.RowList;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.internal.bytes.Encodings;
import org.longwatch.io.internal.bytes.LimitedStream;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.osgi.service.component.annotations.Component;

/** CSV, TSV and columns separated by spaces, in any usual encoding. */
@Component(service = TableFormat.class)
public final class TextFormat implements TableFormat {

    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=([^\r\n\"])\"?[,;\t ]*(?=\r|\n)");
    private static final Pattern MARKUP = Pattern.compile("<\\?xml|<!|<html|[\\[{]\\s*[\"\\[{]");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int LONGEST_LINE = 1 << 20;

    @Override
    public boolean recognises(Input input) {
        return !MARKUP.matcher(input.head()).lookingAt() || Dialects.hasPreamble(input.head());
    }

    @Override
    public boolean isLastResort() {
        return true;
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        if (isBinary(input.head()) && source.encoding().isEmpty()) {
            throw problems.fatal(0, "this is not text; save the table as CSV or .xlsx");
        }
        List<Finding> notes = new ArrayList<>();
        String text = decode(bytesOf(input), source, notes, problems);
        // Old DOS programs end a file with Ctrl-Z.
        text = text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        checkLines(text, problems);
        text = Dialects.undressed(text);
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        Separator separator = declared.lookingAt() ? new Separator(declared.group(1)) : Separator.detect(text, source);
        separator.checkSize(text, problems);
        RowList rows = new RowList(problems);
        separator.split(declared.lookingAt() ? text.substring(declared.end()) : text, rows, problems);
        List<Row> read = source.content() == Source.Content.LINKS ? Dialects.ofTossim(rows.take(), notes) : rows.take();
        return List.of(Table.of("", separator.style(), read, notes));
    }

    /** Up to the limit on text. */
    public static byte[] bytesOf(Input input) throws IOException {
        return new LimitedStream(
                        input.stream(),
                        RowList.MOST_BYTES,
                        "a table may have " + (RowList.MOST_BYTES >> 20) + " MiB, and this has more")
                .readAllBytes();
    }

    /** As UTF-8 if it is that, and else as Western text. */
    public static String inUsualEncoding(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, WESTERN);
    }

    private static boolean isBinary(String head) {
        return head.chars().filter(c -> c < '\t').count() > 1 + head.length() / 50;
    }

    private static String decode(byte[] bytes, Source source, List<Finding> notes, Problems problems)
            throws FileException {
        Optional<Charset> known = Encodings.unicode(bytes).or(source::encoding);
        Charset charset = known.orElse(StandardCharsets.UTF_8);
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            // A little at a time, because all at once would take several times the size of the file.
            CharsetDecoder decoder = charset.newDecoder();
            CharBuffer scratch = CharBuffer.allocate(LONGEST_LINE);
            CoderResult result;
            do {
                result = decoder.decode(buffer, scratch.clear(), true);
            } while (result.isOverflow());
            if (result.isError()) {
                result.throwException();
            }
            return new String(bytes, charset);
        } catch (CharacterCodingException e) {
            String before = new String(bytes, 0, buffer.position(), charset);
            int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
            // Sound UTF-8 beside the fault means a damaged or mixed file, or an encoding that is not Western.
            if (known.isPresent() || new String(bytes, charset).chars().anyMatch(c -> c > 0x7F && c != 0xFFFD)) {
                problems.add(
                        "encoding",
                        line,
                        Finding.refusal(
                                "this is not valid " + charset + "; name the encoding", Remedy.Action.GIVE_ENCODING));
                problems.throwIfAny();
            }
            notes.add(Finding.of("not UTF-8, so read as windows-1252; if ids look wrong, name the encoding")
                    .with(Remedy.Action.GIVE_ENCODING));
            return new String(bytes, WESTERN);
        }
    }

    private static void checkLines(String text, Problems problems) throws FileException {
        int line = 1;
        for (int start = 0; start < text.length(); line++) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            if (end - start > LONGEST_LINE) {
                throw problems.fatal(line, "the line is longer than the limit of " + LONGEST_LINE + " characters");
            }
            start = end + 1;
        }
    }
}
