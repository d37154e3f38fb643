package dev.terrella.sql.function;

import dev.terrella.sql.value.SqlType;
import java.util.List;

/**
 * The form of a function that suits some arguments.
 *
 * @param parameters the types that the arguments are cast to
 */
public record Choice(Definition definition, List<SqlType> parameters, SqlType result) {}
