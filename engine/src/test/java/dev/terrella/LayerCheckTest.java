package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.codec.IdKeys;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.Commits;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.IntBox;
import dev.terrella.storage.Store;
import dev.terrella.write.Change;
import dev.terrella.write.LayerEditor;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes files whose checksums are right, but whose parts disagree. */
class LayerCheckTest {
  @TempDir Path directory;

  private void assertFinds(String words, BiConsumer<LayerEditor, Entry> mistake) {
    Path file = directory.resolve(words);
    try (Database db = Database.open(file)) {
      db.load("a", FeatureSource.of(List.of(Samples.at(1, 1, 1), Samples.at(2, 2, 2))));
    }
    try (Store store = Store.open(file, Store.Mode.READ_WRITE)) {
      try (Change change = Change.begin(new Commits(store), new PropertyIndexes(store))) {
        mistake.accept(change.layer("a"), change.base().layer("a").tree().root().entry(0));
        change.layer("a").touch();
        change.commit();
      }
    }
    try (Database db = Database.openReadOnly(file)) {
      String problems = db.check().problems().toString();
      assertTrue(problems.contains(words), problems);
    }
  }

  @Test
  void eachDisagreementIsNamed() {
    assertFinds(
        "do not pair up", (layer, entry) -> layer.tree().delete(entry.box(), entry.record()));
    assertFinds("the catalogue has", (layer, entry) -> layer.addVertices(1));
    assertFinds(
        "leads to another", (layer, entry) -> layer.register(IdKeys.of(3), entry.record(), true));
    assertFinds(
        "has Entry",
        (layer, e) ->
            layer
                .tree()
                .replace(
                    e.box(),
                    e.record(),
                    new Entry(IntBox.ALL, e.id(), e.record(), e.lon(), e.lat(), e.flags())));
  }
}
