package dev.terrella.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

/** SELECT, against SQLite where it has the same meaning, and else against PostgreSQL's answers. */
class SelectTest extends WithTables {
  private static final String SHARED =
      """
      SELECT region, count(*), count(people), sum(people), min(name), avg(people), count(DISTINCT people) FROM cities GROUP BY region
      SELECT upper(region) u, sum(people) FILTER (WHERE capital) FROM cities GROUP BY u HAVING count(*) < 2
      SELECT count(*), max(id) FROM cities WHERE id < 0
      SELECT sum(people) AS people FROM cities GROUP BY region HAVING sum(people) > 100000 ORDER BY sum(people)
      SELECT name FROM cities WHERE people NOT IN (93000, NULL) OR people BETWEEN 1 AND 300000 AND NOT capital
      SELECT CASE region WHEN 'NO' THEN 'a' ELSE 'longer' END || '.', coalesce(area, people, 0), nullif(region, 'NO') FROM cities
      SELECT c.name, r.name FROM cities c LEFT JOIN regions r ON c.region = r.id AND r.rank = 1
      SELECT c.name, r.name FROM cities c RIGHT JOIN regions r ON c.region = r.id WHERE r.rank > 0
      SELECT c.name, r.name FROM cities c FULL JOIN regions r ON c.region = r.id
      SELECT region, a.id, rank FROM cities a FULL JOIN (SELECT id AS region, rank FROM regions) b USING (region)
      SELECT a.id, b.id, r.id FROM cities a LEFT JOIN (cities b JOIN regions r ON r.id = b.region) ON b.id = a.id + 1
      SELECT a.id, b.id, r.id FROM cities a, regions r, cities b WHERE b.region = r.id AND a.people < b.people
      SELECT id, (SELECT max(people) FROM cities d WHERE d.region = c.region) FROM cities c
      SELECT id FROM cities c WHERE people IN (SELECT people FROM cities d WHERE d.id <> c.id)
      SELECT id FROM cities WHERE region NOT IN (SELECT id FROM regions WHERE rank = 1) OR (region, 2) IN (SELECT id, rank FROM regions)
      SELECT c.id FROM cities c JOIN regions r ON r.id = c.region AND EXISTS (SELECT 1 FROM cities d WHERE d.region = r.id AND d.id <> c.id)
      SELECT people, region FROM cities c GROUP BY people, region HAVING EXISTS (SELECT 1 FROM regions r WHERE r.id = c.region AND rank = 1)
      SELECT id, (SELECT (SELECT c.id + d.id + rank FROM regions WHERE id = 'NO') FROM cities d WHERE d.id = 2) FROM cities c
      SELECT id, row_number() OVER w, lag(name) OVER w, lead(id, 2, 0) OVER w, ntile(2) OVER w, nth_value(id, 2) OVER w FROM cities WINDOW w AS (ORDER BY id DESC)
      SELECT id, rank() OVER w, dense_rank() OVER w, cume_dist() OVER w, percent_rank() OVER w, sum(id) OVER w FROM cities WINDOW w AS (ORDER BY people NULLS LAST)
      SELECT id, avg(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING), sum(id) OVER (PARTITION BY capital) FROM cities
      SELECT id, count(*) OVER (ORDER BY people DESC NULLS FIRST RANGE BETWEEN 200000 PRECEDING AND CURRENT ROW) FROM cities
      SELECT * FROM (SELECT id, row_number() OVER (PARTITION BY region ORDER BY id) n FROM cities) x WHERE n = 1 AND id > 1
      SELECT id FROM (SELECT * FROM cities ORDER BY id DESC LIMIT 3 OFFSET 1) x WHERE id < 4
      WITH big AS (SELECT * FROM cities WHERE people > 100000) SELECT name FROM big UNION SELECT name FROM regions EXCEPT SELECT 'Oslo'
      WITH RECURSIVE t(n) AS (SELECT 1 UNION SELECT (n + 1) % 5 FROM t) SELECT * FROM t
      WITH RECURSIVE t AS (SELECT id, name FROM cities WHERE id = 1 UNION ALL SELECT c.id, t.name || c.name FROM t JOIN cities c ON c.id = t.id + 1) SELECT * FROM t
      SELECT id, sum(id) OVER (w ROWS 1 PRECEDING), sum(id) OVER v FROM cities WINDOW w AS (ORDER BY id), v AS (w ROWS 2 PRECEDING)
      SELECT r.id, r.name, r.rank + 1, count(c.id) FROM regions r LEFT JOIN cities c ON c.region = r.id GROUP BY 1 HAVING r.rank > 0
      SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM cities WHERE id = 9)
      """;

  @Test
  void standardSqlGivesWhatSqliteGives() throws SQLException {
    try (Connection sqlite = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement statement = sqlite.createStatement()) {
      statement.executeUpdate(
          TABLES.replace("ST_Point(10.75, 59.91)", "''").replace("(Point, 4326)", ""));
      for (String query : SHARED.lines().toList()) {
        List<String> expected = rows(sqlite, query).stream().sorted().toList();
        assertFalse(expected.isEmpty(), query);
        assertEquals(expected, rows(connection, query).stream().sorted().toList(), query);
      }
    }
  }

  private static final String POSTGRESQL =
      """
      SELECT 7 / 2, 7 / 2.0, -7 % 3, 2.50 * 2, 0.1 + 0.2 = 0.3, 'a ' = 'a' => 3|3.5|-1|5.00|true|false
      SELECT 1 + '2'::int * 3, -2::text::int, 2.5::int, 2.5::float8::int, 'abcd'::varchar(3), CAST(1.26 AS numeric(5, 1)) => 7|-2|3|2|abc|1.3
      SELECT '1' || 2 * 3, 2 + 3 || 'x', ('1' || 2)::int * 3, 'a' || 1 + 2 * 3 || 'b' || 4 - 1, 1 + length('a' || 'b') FROM public.cities LIMIT 1 => 16|5x|36|a7b3|3
      SELECT to_char(timestamp '2024-01-31 15:00', 'yyyy-mm-dd mon WW D DDth "at" HH am'), '2024-01-31 10:00+02'::timestamp => 2024-01-31 jan 05 4 31st at 03 pm|2024-01-31 10:00:00
      SELECT substring('abc123' FROM '[0-9]+'), 'a' !~ 'b', 1 <> ALL (ARRAY[2, 3]), sqrt(1e20) => 123|true|true|10000000000
      SELECT '北京', E'a\\tb' = 'a' || chr(9) || 'b', $$it's$$, X'00ff' => 北京|true|it's|\\x00ff
      SELECT avg(id), sum(people) / count(people), stddev_pop(id) FROM cities WHERE id < 3 => 1.5|495000|0.5
      SELECT id FROM cities ORDER BY people DESC, id => 4; 1; 2; 3; 5
      SELECT -id AS id FROM cities ORDER BY id LIMIT 1 => -5
      SELECT -id AS id FROM cities ORDER BY id + 0 LIMIT 1 => -1
      SELECT 1 AS year, x.value, x.date FROM (SELECT 2 AS value, 3 date) x => 1|2|3
      SELECT capital, count(*), grouping(capital) FROM cities GROUP BY ROLLUP (capital) ORDER BY 3, 1 => false|2|0; true|2|0; null|1|0; null|5|1
      SELECT people FROM cities INTERSECT ALL SELECT people FROM cities WHERE id IN (3, 5) => 93000; 93000
      SELECT id FROM cities WHERE people > ALL (SELECT people FROM cities WHERE region = 'FJ') AND id = ANY (ARRAY[2, 3]) => 2
      SELECT string_agg(name, ',' ORDER BY id DESC), array_agg(people ORDER BY id), percentile_cont(0.5) WITHIN GROUP (ORDER BY people) FROM cities => Malmö,Suva,Bergen,Oslo|{700000,290000,93000,NULL,93000}|191500
      SELECT c.id, i FROM cities c, generate_series(2, c.id) i WHERE c.id < 4 ORDER BY 1, 2 => 2|2; 3|2; 3|3
      SELECT * FROM unnest(ARRAY['a', 'b']) WITH ORDINALITY => a|1; b|2
      SELECT c.id, x.n FROM cities c LEFT JOIN LATERAL (SELECT 1 n FROM regions r WHERE ST_Covers(r.geom, c.geom)) x ON true WHERE c.id IN (3, 4) ORDER BY 1 => 3|1; 4|null
      WITH RECURSIVE t(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM t) SELECT * FROM t LIMIT 2 => 1; 2
      SELECT timestamp '2024-01-31 10:20:30.123456789' + interval '1 month 2 hours', date '2024-03-01' - 1, date '2024-03-01' - date '2024-02-01' => 2024-02-29 12:20:30.123456789|2024-02-29|29
      SELECT extract(dow FROM date '2024-03-03'), date_trunc('week', timestamp '2024-03-03 05:00'), to_char(date '2024-03-03', 'Dy FMDD Mon YYYY') => 0|2024-02-26 00:00:00|Sun 3 Mar 2024
      SELECT timestamptz '2024-06-01 12:00+02' AT TIME ZONE 'Pacific/Fiji', timestamp '2024-01-02 01:30' - '2024-01-01', interval '90' minute => 2024-06-01 22:00:00|1 day 01:30:00|01:30:00
      SELECT count(*) OVER (ORDER BY date '2024-01-01' + id * id RANGE interval '5 days' PRECEDING) FROM cities => 1; 2; 2; 1; 1
      SELECT substring('abcd' FROM 2 FOR 2), position('c' IN 'abc'), trim(LEADING 'a' FROM 'aba'), lpad('a', 4, 'xy'), left('a😀c', -1), initcap('aB cd') => bc|3|ba|xyxa|a😀|Ab Cd
      SELECT 'a%b' LIKE 'a#%_' ESCAPE '#', 'ÅB' ILIKE 'å%', 'abc' ~ 'b+', regexp_replace('abab', '(a)', '[\\1$]', 'g') => true|true|true|[a$]b[a$]b
      SELECT '{"a": [1, {"b": "c"}]}' -> 'a' -> 1 ->> 'b', now() = current_timestamp => c|true
      """;

  @Test
  void postgresqlsOwnSyntaxHasItsMeaning() throws SQLException {
    for (String line : POSTGRESQL.lines().toList()) {
      String[] parts = line.split(" => ", 2);
      assertEquals(parts[1], ask(parts[0]), parts[0]);
    }
  }

  @Test
  void aColumnWithNoNameIsNamedAfterItsFunction() throws SQLException {
    try (Statement statement = connection.createStatement()) {
      ResultSetMetaData columns =
          statement
              .executeQuery("SELECT name::text, count(*), 1 + 1, NAME FROM Cities GROUP BY name")
              .getMetaData();
      assertEquals(
          List.of("name", "count", "?column?"),
          List.of(columns.getColumnLabel(1), columns.getColumnLabel(2), columns.getColumnLabel(3)));
    }
  }

  @Test
  void aTopOfManyRowsIsTheSameAsTheirWholeSort() throws SQLException {
    String sorted = "SELECT i FROM generate_series(1, 9000) i ORDER BY i * 7919 % 1000 DESC, i";
    assertEquals(
        rows(connection, sorted).subList(5, 25), rows(connection, sorted + " LIMIT 20 OFFSET 5"));
  }

  private static final String MISTAKES =
      """
      SELECT nme FROM cities => 42703 line 1, column 8: there is no column 'nme'; did you mean 'name'?
      SELECT 'a'::text,~  1 FROM citys => 42P01 line 2, column 10: there is no table 'citys'; did you mean 'cities'?
      SELECT st_distanse(geom, geom) FROM cities => 42883 line 1, column 8: there is no function 'st_distanse'; did you mean 'ST_Distance'?
      SELECT ST_Area(1) => 42883 line 1, column 8: ST_Area does not take (bigint); it takes (geography, boolean?)
      SELECT name, people FROM cities GROUP BY name => 42803 line 1, column 14: 'people' must be in GROUP BY or in an aggregate
      SELECT (1 + 2 => 42601 line 1, column 8: this ( is never closed
      SELECT 'a => 42601 line 1, column 8: this quote is never closed
      SELCT 1 => 42601 line 1, column 1: no statement starts with 'SELCT'; did you mean 'SELECT'?
      SELECT 1; DROP TABLE cities => 42601 line 1, column 11: a second statement starts here; run one at a time
      SELECT date '2023-02-29' => 22P02 line 1, column 13: cannot read '2023-02-29' as date
      SELECT 1 / (id - 3) FROM cities => 22012 division by zero
      SELECT sum(9223372036854775807) FROM cities => 22003 a number is out of range: long overflow
      SELECT (SELECT id FROM cities) => 21000 a subquery that stands for one value gave more than one row
      SELECT (SELECT max(c.people)) FROM cities c => 0A000 an aggregate of only the outer query's columns belongs in the outer query
      SELECT r.id, c.name FROM regions r, cities c GROUP BY r.id => 42803 line 1, column 14: 'c.name' must be in GROUP BY or in an aggregate
      SELECT to_char(now(), 'J') => 22023 to_char has no pattern at 'J'; put plain text in double quotes
      SELECT now() AT TIME ZONE '+02' => 22023 '+02' is not the name of a time zone, such as UTC or Europe/Oslo
      SELECT regexp_like(repeat('a', 60), '(.*a){25}b') => 54001 the pattern '(.*a){25}b' takes too many steps
      SELECT generate_series(1, 2) => 0A000 line 1, column 8: generate_series gives rows, so it goes in FROM
      """;

  @Test
  void aMistakeIsOneLineWithItsStateAndItsPlace() {
    for (String line : MISTAKES.lines().toList()) {
      String[] parts = line.split(" => ", 2);
      SQLException failure = failure(parts[0].replace('~', '\n'));
      assertEquals(parts[1], failure.getSQLState() + " " + failure.getMessage());
    }
  }

  @Test
  void calcitesOwnFunctionsCannotBeCalled() {
    for (String call :
        List.of(
            "json_value('{}', 'lax $')",
            "extractvalue('<a/>', '/a')",
            "xmltransform('', '')",
            "st_isvalid(NULL)",
            "\"$parameter\"(7)")) {
      assertTrue(failure("SELECT " + call).getSQLState().startsWith("42"), call);
    }
  }
}
