package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.LAYER;
import static dev.terrella.tests.durability.Samples.features;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.terrella.DamagedDatabaseException;
import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.LoadOptions;
import dev.terrella.SalvageReport;
import dev.terrella.TerrellaException;
import dev.terrella.Transaction;
import dev.terrella.UnknownFormatException;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What can be done with a damaged database, and what a failed copy leaves. */
class RecoveryTest {
  private static final int PAGE = 4096;
  private static final int SIZE = 2000;
  private static final int RTREE = 1;
  private static final int BTREE = 2;
  private static final int EXTENT = 3;
  private static final int CATALOGUE = 5;

  @TempDir Path directory;
  private Path file;
  private Path copy;

  @BeforeEach
  void create() {
    file = Samples.create(directory, SIZE);
    copy = directory.resolve("copy");
  }

  private ByteBuffer bytes() throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private List<Integer> pagesOfKind(int kind) throws IOException {
    ByteBuffer bytes = bytes();
    return IntStream.range(2, bytes.limit() / PAGE)
        .filter(page -> bytes.get(page * PAGE + 4) == kind && bytes.getInt(page * PAGE + 8) == page)
        .boxed()
        .toList();
  }

  private void flip(long position) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(position);
      int old = out.read();
      out.seek(position);
      out.write(old ^ 1);
    }
  }

  private void damage(List<Integer> pages) throws IOException {
    for (int page : pages) {
      flip((long) page * PAGE + 100);
    }
  }

  private Map<String, List<Feature>> salvaged() {
    try (Database db = Database.openReadOnly(copy)) {
      return RandomLife.soundContents(db);
    }
  }

  @Test
  void aByteThatGoesBadBeforeOrDuringACopyIsNeverGivenANewChecksum() throws IOException {
    int text = new String(bytes().array(), ISO_8859_1).indexOf("xxxx");
    try (Database db = Database.open(file)) {
      Samples.soundContents(db);
      DiskInterceptor duringTheCopy =
          event -> {
            if (event instanceof DiskEvent.Resize resize && resize.length() == 256 << 10) {
              flip(text);
            }
          };
      try (var unused = DiskInterceptor.install(directory, duringTheCopy)) {
        assertThrows(DamagedDatabaseException.class, db::compact);
      }
      assertThrows(DamagedDatabaseException.class, db::compact);
      assertThrows(DamagedDatabaseException.class, () -> db.backup(copy));
      assertThrows(DamagedDatabaseException.class, () -> Samples.contents(db));
    }
  }

  @Test
  void aLayerIsDroppedOrReplacedWhicheverOfItsPagesIsDamaged() throws IOException {
    List<Integer> pages = new ArrayList<>();
    for (int kind = RTREE; kind <= EXTENT; kind++) {
      List<Integer> all = pagesOfKind(kind);
      pages.addAll(List.of(all.get(0), all.get(all.size() - 2), all.get(all.size() - 1)));
    }
    try (Database db = Database.open(file);
        var unused = db.snapshot()) {
      db.load("other", FeatureSource.of(features(0, 200, 1)));
      db.createOrderedIndex("other", "kind");
    }
    byte[] sound = Files.readAllBytes(file);
    for (int page : pages) {
      Files.write(file, sound);
      damage(List.of(page));
      try (Database db = Database.open(file)) {
        if (page % 2 == 0) {
          LoadOptions replacing = LoadOptions.DEFAULT.withMode(LoadOptions.Mode.REPLACE);
          db.load(LAYER, FeatureSource.of(features(0, 9, 2)), replacing);
        } else {
          try (Transaction tx = db.begin()) {
            tx.put("other", Samples.feature(0, 1));
            tx.dropLayer(LAYER);
            features(0, 9, 2).forEach(feature -> tx.put(LAYER, feature));
            tx.commit();
          }
        }
        assertEquals(
            Map.of(LAYER, features(0, 9, 2), "other", features(0, 200, 1)),
            Samples.soundContents(db));
      }
    }
  }

  @Test
  void twoDamagedLayersAreDroppedOneAfterTheOther() throws IOException {
    try (Database db = Database.open(file)) {
      db.load("other", FeatureSource.of(features(0, 200, 1)));
    }
    damage(pagesOfKind(EXTENT));
    try (Database db = Database.open(file)) {
      db.dropLayer(LAYER);
      assertFalse(db.check().isSound());
      db.dropLayer("other");
      assertEquals(Map.of(), Samples.soundContents(db));
    }
  }

  @Test
  void salvageLosesNothingWithEitherTreeOrTheCatalogue() throws IOException {
    Map<String, List<Feature>> expected = deleteAndOverwriteOne();
    byte[] sound = Files.readAllBytes(file);
    for (int kind : new int[] {RTREE, CATALOGUE}) {
      Files.write(file, sound);
      damage(pagesOfKind(kind));
      assertEquals(List.of(), Database.salvage(file, copy).problems());
      assertEquals(expected, salvaged());
      Files.delete(copy);
    }
  }

  private Map<String, List<Feature>> deleteAndOverwriteOne() {
    try (Database db = Database.open(file)) {
      db.write(
          tx -> {
            tx.delete(LAYER, FeatureId.of(7));
            tx.put(LAYER, Samples.feature(8, 1));
          });
      return Samples.contents(db);
    }
  }

  @Test
  void withBothTreesLostWhatMayBeDeadIsKeptApart() throws IOException {
    List<Feature> current = deleteAndOverwriteOne().get(LAYER);
    int extentTable = bytes().getInt(40);
    damage(pagesOfKind(RTREE));
    damage(pagesOfKind(BTREE).stream().filter(page -> page != extentTable).toList());
    SalvageReport report = Database.salvage(file, copy);
    Map<String, List<Feature>> found = salvaged();
    List<Object> unsure =
        found.get(LAYER + " (unsure)").stream()
            .map(f -> f.properties().get("salvaged id"))
            .toList();
    assertTrue(current.containsAll(found.get(LAYER)) && unsure.contains(7L));
    assertTrue(found.get(LAYER).contains(Samples.feature(8, 1)) && !unsure.contains(8L));
    assertEquals(
        List.of(SIZE - 1L, (long) SIZE),
        List.of(report.saved() + report.lost(), report.saved() + report.unsure()));
    assertTrue(report.toString().contains("may have been deleted or overwritten"));
  }

  @Test
  void withBothHeadersLostSalvageTakesTheLatestCommitAndSaysSo() throws IOException {
    Map<String, List<Feature>> expected = deleteAndOverwriteOne();
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, 0, 2 * PAGE, (byte) 0);
    Files.write(file, bytes);
    assertTrue(Database.salvage(file, copy).toString().contains("both headers are lost"));
    assertEquals(expected, salvaged());
  }

  @Test
  void aVersionOneFileWithNoCatalogueKeepsItsFeaturesAndBringsBackNoDeletedOne()
      throws IOException {
    try (InputStream in = RecoveryTest.class.getResourceAsStream("version-1.terrella")) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
    Map<String, List<Feature>> expected;
    try (Database db = Database.open(file)) {
      Samples.put(db, features(0, SIZE, 0));
      db.write(tx -> tx.delete(LAYER, FeatureId.of(7)));
      expected = RandomLife.contents(db);
    }
    damage(List.of(bytes().getInt(36)));
    assertThrows(DamagedDatabaseException.class, () -> Database.open(file));
    SalvageReport report = Database.salvage(file, copy);
    assertTrue(report.toString().contains("the catalogue is lost"), report::toString);
    Map<String, List<Feature>> found = salvaged();
    List<Feature> sure = found.get(LAYER);
    assertTrue(expected.get(LAYER).containsAll(sure));
    assertEquals(SIZE, sure.size() + found.get(LAYER + " (unsure)").size());
    expected.forEach(
        (name, all) ->
            assertTrue(name.equals(LAYER) || all.isEmpty() || all.equals(found.get(name)), name));
  }

  @Test
  void salvageReadsAFileThatIsCutShortAndRefusesAForeignOneOrACopyThatExists() throws IOException {
    int end = pagesOfKind(EXTENT).get(3) * PAGE;
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), end + 100));
    SalvageReport report = Database.salvage(file, copy);
    assertTrue(report.unsure() + report.saved() > 500 && report.lost() > 0, report::toString);
    assertThrows(TerrellaException.class, () -> Database.salvage(file, copy));
    Files.writeString(file, "notes ".repeat(3000));
    assertThrows(
        UnknownFormatException.class, () -> Database.salvage(file, directory.resolve("b")));
  }

  @Test
  void aFailedCompactionOrBackupGivesItsRoomBackAtOnce() throws IOException {
    List<Path> drafts = new ArrayList<>();
    DiskInterceptor full =
        event -> {
          if (event instanceof DiskEvent.Sync && event.path().toString().endsWith("-draft")) {
            drafts.add(Files.createLink(directory.resolve("link" + drafts.size()), event.path()));
            throw new IOException("No space left on device");
          }
        };
    try (Database db = Database.open(file);
        var unused = DiskInterceptor.install(directory, full)) {
      assertThrows(TerrellaException.class, db::compact);
      assertThrows(TerrellaException.class, () -> db.backup(copy));
    }
    assertEquals(List.of(0L, 0L), drafts.stream().map(draft -> draft.toFile().length()).toList());
  }

  /** Linux keeps an access control list as an extended attribute, of which Java sees only these. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void compactionKeepsExtendedAttributes() throws IOException {
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
    var attributes = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    attributes.write("owner", ByteBuffer.allocate(3));
    try (Database db = Database.open(file)) {
      db.compact();
    }
    assertEquals(List.of("owner"), attributes.list());
  }
}
