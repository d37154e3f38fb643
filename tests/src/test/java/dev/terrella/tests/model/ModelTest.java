package dev.terrella.tests.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;

class ModelTest {
  /** When a step is allowed. */
  private enum When {
    ALWAYS,
    WRITING,
    IDLE
  }

  private final List<Model> models = new ArrayList<>();
  private Path directory;

  @BeforeProperty
  void makeDirectory() throws IOException {
    directory = Files.createTempDirectory("terrella-model");
  }

  @AfterProperty
  void removeDirectory() throws IOException {
    models.forEach(Model::close);
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private Model newModel() {
    models.add(new Model(directory.resolve(models.size() + ".terrella")));
    return models.get(models.size() - 1);
  }

  /** Returns a step that draws its details from a seed, and then compares all that can be read. */
  private static Action.Independent<Model> step(
      String name, When allowed, BiConsumer<Model, Random> work) {
    return new Action.Independent<>() {
      @Override
      public boolean precondition(Model model) {
        return allowed == When.ALWAYS || model.isWriting() == (allowed == When.WRITING);
      }

      @Override
      public Arbitrary<Transformer<Model>> transformer() {
        return Arbitraries.randomValue(Random::nextLong)
            .map(
                seed ->
                    Transformer.mutate(
                        name + " " + seed,
                        model -> {
                          Random random = new Random(seed);
                          work.accept(model, random);
                          model.assertAgreement(random);
                        }));
      }
    };
  }

  @Provide
  Arbitrary<ActionChain<Model>> histories() {
    return ActionChain.startWith(this::newModel)
        .withAction(8, step("put", When.ALWAYS, Model::put))
        .withAction(3, step("relabel", When.ALWAYS, Model::relabel))
        .withAction(4, step("delete", When.ALWAYS, Model::delete))
        .withAction(1, step("drop", When.ALWAYS, Model::drop))
        .withAction(20, step("commit", When.WRITING, (model, random) -> model.commit()))
        .withAction(4, step("roll back", When.WRITING, (model, random) -> model.rollBack()))
        .withAction(5, step("load", When.IDLE, Model::load))
        .withAction(3, step("toggle index", When.IDLE, Model::toggleIndex))
        .withAction(2, step("compact", When.IDLE, (model, random) -> model.compact()))
        .withAction(2, step("reopen", When.ALWAYS, (model, random) -> model.reopen()))
        .withAction(3, step("open snapshot", When.ALWAYS, Model::openSnapshot))
        .withAction(2, step("close snapshot", When.ALWAYS, Model::closeSnapshot))
        .withMaxTransformations(40);
  }

  @Property(seed = "51", tries = 10, edgeCases = EdgeCasesMode.NONE)
  void everyHistoryLeavesTheDatabaseAndItsSnapshotsAgreeingWithMaps(
      @ForAll("histories") ActionChain<Model> history) {
    history.run().close();
  }
}
