package dev.terrella.formats.table;

import dev.terrella.Feature;
import dev.terrella.formats.columns.Columns;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.value.Rows;
import dev.terrella.formats.value.Table;
import dev.terrella.row.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a table in two passes: one to learn its columns, and one for the features. */
public final class TableSource extends ParallelSource {
  private record Column(int index, String name, Reading reading, boolean truth) {}

  private final Heading heading;
  private final Placement placement;
  private final Survey survey;
  private final List<Column> columns = new ArrayList<>();
  private final TableRow.Names propertyNames;
  private final @Nullable Column id;
  private final char groupedMark;
  private final Grid.Pass lines;

  /** Makes the first pass. If that fails, the input can still be read in another way. */
  public static TableSource open(Input input, Heading heading, Declared declared)
      throws IOException {
    Placement placement = Placement.of(heading, declared, input);
    return new TableSource(
        input, heading, placement, new Survey(heading, placement, input), declared);
  }

  private TableSource(
      Input input, Heading heading, Placement placement, Survey survey, Declared declared)
      throws IOException {
    super(input, heading.grid().unit());
    this.heading = heading;
    this.placement = placement;
    this.survey = survey;
    if (heading.belowTitle()) {
      String place = heading.grid().unit() + " " + heading.header().number();
      input.notices().add("the header is at " + place + "; what is above it is left out");
    }
    char mark = survey.decimalMark();
    List<String> names = names(heading, survey.width(), input.notices());
    String idField = input.hints().idField();
    int ownId = idColumn(names);
    int chosenId = idField == null ? -1 : Columns.indexOf(names, idField);
    char lengthMark = 0;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (placement.uses(i) && placement.mayBeLengths()) {
        lengthMark = lengthMark == ',' ? ',' : survey.reading(i, name, mark).decimalMark();
      } else if (!placement.uses(i)
          && (survey.isFilled(i) || heading.isExport() || !heading.header().text(i).isEmpty())) {
        boolean text =
            declared.textColumns().contains(i)
                || ((i == chosenId || i == ownId) && !survey.holdsIntegers(i));
        columns.add(
            new Column(
                i,
                name,
                text ? Reading.TEXT : survey.reading(i, name, mark),
                declared.booleanColumns().contains(i)));
      }
    }
    groupedMark = lengthMark;
    id =
        columns.stream()
            .filter(column -> column.index() == ownId && input.hints().ownIds())
            .findFirst()
            .orElse(null);
    columns.remove(id);
    propertyNames = new TableRow.Names(columns.stream().map(Column::name).toList());
    lines = input.own(heading.grid().open());
  }

  private static List<String> names(Heading heading, int width, Notices notices) {
    Line header = heading.header();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      boolean exact = heading.isExport() && header.quoted().get(i);
      String name = TextGuard.remove(exact ? header.exact(i, notices) : header.text(i, notices));
      name = exact ? TextGuard.removeFromName(name) : name;
      names.add(name.isEmpty() && !exact ? "field_" + (i + 1) : name);
    }
    return Rows.distinct(names, UnaryOperator.identity());
  }

  /** An export calls it _id if a property is called id, and so on. */
  private static int idColumn(List<String> names) {
    int best = -1;
    int most = -1;
    for (int i = 0; i < names.size(); i++) {
      int underscores = Table.underscoresBefore("id", names.get(i));
      if (underscores > most) {
        best = i;
        most = underscores;
      }
    }
    return best;
  }

  @Override
  protected @Nullable Cut cut() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!survey.skips(line)) {
        Line row = line;
        cutting(row.number());
        return new Cut(row.bytes(), () -> feature(row));
      }
    }
    return null;
  }

  private Feature feature(Line line) {
    if (!survey.fits(line)) {
      boolean commas = heading.grid().delimiter() == ',' && line.width() > heading.header().width();
      throw new BadRow(
          "the row has "
              + line.width()
              + " fields, but the header has "
              + heading.header().width()
              + (commas ? "; a value with a comma in it needs quotes" : ""));
    }
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(line, columns.get(i));
    }
    return Rows.feature(
        id == null ? null : value(line, id),
        placement.read(line, groupedMark),
        propertyNames.row(values));
  }

  private @Nullable Object value(Line line, Column column) {
    if (survey.isMarkedText(line, column.index())) {
      String cell = line.exact(column.index(), input.notices());
      Object nested = Reading.nested(cell);
      return nested != null ? nested : TextGuard.remove(cell);
    }
    Object value = column.reading().value(line.text(column.index(), input.notices()));
    if (column.truth() && value instanceof Long number && (number == 0 || number == 1)) {
      return number == 1;
    }
    return value;
  }
}
