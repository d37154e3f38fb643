package dev.terrella.sql.session;

import dev.terrella.sql.plan.Plan;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Stop;
import dev.terrella.sql.text.Command;
import dev.terrella.sql.text.Parsed;
import dev.terrella.sql.text.QueryText;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One connection's work. For one thread at a time. */
public final class Session implements AutoCloseable {
  private static final int STATEMENTS_KEPT = 64;
  private static final int LONGEST_KEPT = 20_000;

  public final SharedFile file;
  public final Transactions transactions;
  private final Queries queries;
  private final Map<String, Parsed> statements = new Recent<>(STATEMENTS_KEPT);

  public Session(SharedFile file, Settings settings) {
    this.file = file;
    transactions = new Transactions(file, settings);
    queries = new Queries(settings.pushesDown());
  }

  /** The same text gives the same object for a while, and so the same plan. */
  public Parsed parse(String text) {
    return text.length() > LONGEST_KEPT
        ? Parsed.of(text)
        : statements.computeIfAbsent(text, Parsed::of);
  }

  public static boolean givesRows(Command command) {
    return command instanceof Command.Select
        || command instanceof Command.Explain
        || (command instanceof Command.Change change && !change.returning().isEmpty());
  }

  /** Returns the columns that a query would have with some parameters, and no rows. */
  public Result describe(Command.Select select, List<@Nullable Object> parameters) {
    try (View view = transactions.read(new Stop(0))) {
      Plan plan = queries.plan(select.query(), parameters, view);
      return new Result(plan.names(), plan.types(), Rows.NONE);
    }
  }

  /** Runs a command, and returns its rows if it {@linkplain #givesRows has any}. */
  public @Nullable Result execute(Command command, Execution execution) {
    if (command instanceof Command.Select select) {
      return queries.start(select.query(), execution, transactions.read(execution.stop));
    } else if (command instanceof Command.Explain explain) {
      return explain(explain.command(), execution);
    } else if (command instanceof Command.Change change) {
      execution.count =
          transactions.write(
              execution.stop, writing -> new RowChanges(writing, queries, execution).apply(change));
      return givesRows(change) ? execution.keys(execution.written) : null;
    } else if (command instanceof Command.Definition definition) {
      execution.count =
          transactions.write(
              execution.stop,
              writing -> new TableChanges(writing, queries, execution).apply(definition));
    } else if (command == Command.Control.BEGIN) {
      transactions.begin();
    } else if (command == Command.Control.COMMIT) {
      transactions.commit();
    } else if (command == Command.Control.ROLLBACK) {
      transactions.rollback();
    }
    return null;
  }

  /** Runs some statements as one: if they stand alone, all are committed or none. */
  public void atomically(Runnable statements) {
    if (transactions.isOpen()) {
      statements.run();
      return;
    }
    transactions.begin();
    try {
      statements.run();
      transactions.commit();
    } finally {
      transactions.rollback();
    }
  }

  private Result explain(Command command, Execution execution) {
    List<String> lines = new ArrayList<>();
    QueryText query =
        command instanceof Command.Change change
            ? change.query()
            : ((Command.Select) command).query();
    if (command instanceof Command.Change change) {
      lines.add(change.getClass().getSimpleName() + " rows of " + change.table().text());
    }
    String indent = lines.isEmpty() ? "" : "  ";
    if (query != null) {
      try (View view = transactions.read(execution.stop)) {
        Plan plan = queries.plan(query, execution.parameters, view);
        plan.step().explain().forEach(line -> lines.add(indent + line));
        plan.warnings().forEach(warning -> lines.add("Warning: " + warning));
      }
    }
    return Result.of(
        List.of("plan"),
        List.of(SqlType.TEXT),
        lines.stream().map(line -> new @Nullable Object[] {line}).toList());
  }

  /** Rolls back, and lets the file go. */
  @Override
  public void close() {
    try {
      transactions.rollback();
    } finally {
      file.release();
    }
  }
}
