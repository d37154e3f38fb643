package dev.terrella.spark.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import scala.PartialFunction;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.AbstractPartialFunction;

/** Scala's types from Java's, and back. */
public final class Scala {
  private Scala() {}

  public static <T> Seq<T> seq(List<? extends T> items) {
    return CollectionConverters.asScala(new ArrayList<T>(items)).toList();
  }

  public static <T> List<T> list(scala.collection.Seq<T> items) {
    return new ArrayList<>(CollectionConverters.asJava(items));
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  @SuppressWarnings("unchecked") // The tag only chooses the class of an array of objects.
  public static <T> ClassTag<T> anyTag() {
    return (ClassTag<T>) ClassTag.AnyRef();
  }

  /** Returns a rewriting of a tree's nodes, which gives back those that it leaves alone. */
  public static <T> PartialFunction<T, T> rewriting(UnaryOperator<T> rewrite) {
    return new AbstractPartialFunction<T, T>() {
      @Override
      public boolean isDefinedAt(T node) {
        return true;
      }

      @Override
      public T apply(T node) {
        return rewrite.apply(node);
      }
    };
  }
}
