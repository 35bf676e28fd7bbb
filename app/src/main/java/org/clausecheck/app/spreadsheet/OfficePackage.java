package org.clausecheck.app.spreadsheet;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Limit;
import org.clausecheck.io.StagedOutput;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Opens an xlsx file for POI, also one that Excel opens and POI would not: Strict OOXML, or with the properties that WPS writes. */
final class OfficePackage implements AutoCloseable {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String USUAL = "http://schemas.openxmlformats.org/";
    private static final List<List<String>> RENAMED = List.of(
            List.of(STRICT + "spreadsheetml/", USUAL + "spreadsheetml/2006/"),
            List.of(STRICT + "drawingml/", USUAL + "drawingml/2006/"),
            List.of(STRICT + "officeDocument/", USUAL + "officeDocument/2006/"),
            List.of("/extendedProperties\"", "/extended-properties\""),
            List.of("/customProperties\"", "/custom-properties\""),
            List.of(" conformance=\"strict\"", ""));
    private static final String NO_PROPERTIES =
            "<cp:coreProperties xmlns:cp=\"" + USUAL + "package/2006/metadata/core-properties\"/>";

    /** Thousands of like styles shrink a thousandfold, so only beyond this is a part that unzips so much taken for a bomb. */
    private static final long HARMLESS_BYTES = 32L << 20;

    private final OPCPackage opened;
    private final @Nullable StagedOutput copy;

    private OfficePackage(OPCPackage opened, @Nullable StagedOutput copy) {
        this.opened = opened;
        this.copy = copy;
    }

    static OfficePackage toRead(Path file, String name) throws IOException {
        if (!isStrict(file, name)) {
            try {
                return new OfficePackage(OPCPackage.open(file.toFile(), PackageAccess.READ), null);
            } catch (InvalidFormatException | RuntimeException refused) {
                LoggerFactory.getLogger(OfficePackage.class).debug("Trying {} without its properties", name, refused);
            }
        }
        return ofCopy(file, name, false, PackageAccess.READ);
    }

    /** What is changed in it never reaches the file. */
    static OfficePackage toChange(Path file, String name) throws IOException {
        try {
            return ofCopy(file, name, true, PackageAccess.READ_WRITE);
        } catch (IOException refused) {
            return ofCopy(file, name, false, PackageAccess.READ_WRITE);
        }
    }

    OPCPackage opened() {
        return opened;
    }

    @Override
    public void close() {
        opened.revert();
        if (copy != null) {
            copy.close();
        }
    }

    /** Also refuses one that is too large. */
    private static boolean isStrict(Path file, String name) throws IOException {
        // This holds for an entry that lies about its size.
        ZipSecureFile.setMaxEntrySize((long) Limit.UNZIPPED_MEGABYTES.most() << 20);
        ZipSecureFile.setGraceEntrySize(HARMLESS_BYTES);
        try (ZipSecureFile zip = new ZipSecureFile(file.toFile())) {
            double bytes = Collections.list(zip.getEntries()).stream()
                    .mapToDouble(entry -> (double) Math.max(entry.getSize(), 0))
                    .sum();
            Limit.UNZIPPED_MEGABYTES.require(Limit.megabytes((long) bytes), Place.of(name));
            org.apache.commons.compress.archivers.zip.ZipArchiveEntry relations = zip.getEntry("_rels/.rels");
            if (relations == null) {
                throw new IOException("No package");
            }
            try (InputStream in = zip.getInputStream(relations)) {
                return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8).contains(STRICT);
            }
        }
    }

    private static OfficePackage ofCopy(Path file, String name, boolean withProperties, PackageAccess access)
            throws IOException {
        boolean strict = isStrict(file, name);
        StagedOutput copy = StagedOutput.file(Path.of(System.getProperty("java.io.tmpdir"), "workbook.xlsx"));
        try {
            try (ZipSecureFile zip = new ZipSecureFile(file.toFile());
                    ZipOutputStream out =
                            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy.path())))) {
                out.setLevel(java.util.zip.Deflater.NO_COMPRESSION);
                for (org.apache.commons.compress.archivers.zip.ZipArchiveEntry entry :
                        Collections.list(zip.getEntries())) {
                    out.putNextEntry(new ZipEntry(entry.getName().replace('\\', '/')));
                    if (!withProperties && entry.getName().matches("(?i).*(docProps.core\\.xml|\\.psmdcp)")) {
                        out.write(NO_PROPERTIES.getBytes(StandardCharsets.UTF_8));
                    } else {
                        try (InputStream in = renamed(
                                zip.getInputStream(entry),
                                strict && entry.getName().matches(".*\\.(xml|rels)"))) {
                            in.transferTo(out);
                        }
                    }
                }
            }
            return new OfficePackage(OPCPackage.open(copy.path().toFile(), access), copy);
        } catch (IOException | InvalidFormatException | RuntimeException failure) {
            copy.close();
            throw new IOException(failure);
        }
    }

    private static InputStream renamed(InputStream part, boolean strict) {
        InputStream in = new java.io.BufferedInputStream(part);
        for (List<String> names : strict ? RENAMED : List.<List<String>>of()) {
            in = new org.apache.poi.util.ReplacingInputStream(in, names.get(0), names.get(1));
        }
        return in;
    }
}
