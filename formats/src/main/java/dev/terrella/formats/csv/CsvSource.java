package dev.terrella.formats.csv;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Hints;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.value.Rows;
import dev.terrella.formats.value.Table;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads delimited text in two passes: one to learn its columns, and one for the features. */
public final class CsvSource extends ParallelSource {
  private record Column(int index, String name, Reading reading) {}

  private final Path file;
  private final Reprojector reprojector;
  private final Heading heading;
  private final Placement placement;
  private final Survey survey;
  private final List<Column> columns = new ArrayList<>();
  private final @Nullable Column id;
  private final char groupedMark;
  private final Lines lines;

  private record FirstPass(Heading heading, Placement placement, Survey survey) {}

  /** Reads a file whose delimiter is a tab, or else is to be found. */
  public CsvSource(Input input, boolean tabs) throws IOException {
    super(input, "line");
    reprojector = new Reprojector(input);
    Charset charset = Encodings.known(input);
    file = charset == null ? input.file() : input.spool(Encodings.utf8(input));
    FirstPass first =
        firstPass(file, input, tabs ? input.hints().orDelimiter('\t') : input.hints());
    heading = first.heading();
    placement = first.placement();
    survey = first.survey();
    if (heading.belowTitle()) {
      input
          .notices()
          .add(
              "the header is at line "
                  + heading.header().number()
                  + "; what is above it is left out");
    }
    char mark = survey.decimalMark();
    List<String> names = names(heading, input.notices());
    char lengthMark = 0;
    for (int i = 0; i < names.size(); i++) {
      if (placement.uses(i) && placement.isPair() && input.hints().crs() != null) {
        char own = survey.reading(i, names.get(i), mark).decimalMark();
        lengthMark = lengthMark == ',' ? ',' : own;
      } else if (!placement.uses(i)
          && (survey.isFilled(i) || heading.isExport() || !heading.header().text(i).isEmpty())) {
        columns.add(new Column(i, names.get(i), survey.reading(i, names.get(i), mark)));
      }
    }
    groupedMark = lengthMark;
    id = input.hints().ownIds() ? idColumn(columns) : null;
    columns.remove(id);
    lines = input.own(new Lines(Files.newInputStream(file), heading.dialect()));
  }

  /** Many files with tabs have no quoting at all, and so hold quotes that do not pair up. */
  private static FirstPass firstPass(Path file, Input input, Hints hints) throws IOException {
    Heading.Text text = () -> Files.newInputStream(file);
    Heading quoted = Heading.find(text, hints, true);
    try {
      return firstPass(text, quoted, input);
    } catch (Lines.Misquoted e) {
      if (quoted.dialect().delimiter() != '\t' || !quoted.header().quoted().isEmpty()) {
        throw e;
      }
      input.notices().add("the quotes do not pair up, so they are read as part of the text");
      return firstPass(text, Heading.find(text, hints, false), input);
    }
  }

  private static FirstPass firstPass(Heading.Text text, Heading heading, Input input)
      throws IOException {
    Placement placement = Placement.find(heading, input.hints());
    try (Lines all = new Lines(text.open(), heading.dialect())) {
      return new FirstPass(heading, placement, new Survey(heading, placement, input, all));
    }
  }

  private static List<String> names(Heading heading, Notices notices) {
    Line header = heading.header();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < header.width(); i++) {
      boolean exact = heading.isExport() && header.quoted().get(i);
      String name = TextGuard.remove(exact ? header.exact(i, notices) : header.text(i, notices));
      names.add(name.isEmpty() && !exact ? "field_" + (i + 1) : name);
    }
    return Rows.distinct(names, UnaryOperator.identity());
  }

  /** An export calls it _id if a property is called id, and so on. */
  private static @Nullable Column idColumn(List<Column> columns) {
    Column best = null;
    int most = -1;
    for (Column column : columns) {
      int underscores = Table.underscoresBefore("id", column.name());
      if (underscores > most) {
        best = column;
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
      boolean commas =
          heading.dialect().delimiter() == ',' && line.width() > heading.header().width();
      throw new BadRow(
          "the row has "
              + line.width()
              + " fields, but the header has "
              + heading.header().width()
              + (commas ? "; a value with a comma in it needs quotes" : ""));
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (Column column : columns) {
      properties.put(column.name(), value(line, column));
    }
    return Rows.feature(
        id == null ? null : value(line, id),
        placement.read(line, groupedMark, input.notices(), reprojector),
        properties);
  }

  private @Nullable Object value(Line line, Column column) {
    if (survey.isMarkedText(line, column.index())) {
      String cell = line.exact(column.index(), input.notices());
      Object nested = Reading.nested(cell);
      return nested != null ? nested : TextGuard.remove(cell);
    }
    return column.reading().value(line.text(column.index(), input.notices()));
  }
}
