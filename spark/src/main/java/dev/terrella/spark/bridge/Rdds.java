package dev.terrella.spark.bridge;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.execution.UnsafeRowSerializer;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/** The few things that are done to an RDD. */
public final class Rdds {
  private Rdds() {}

  /** The work of a task on one partition. */
  public interface Task<T, U> extends Serializable {
    Pull<U> run(int partition, Pull<T> input);
  }

  private static final class Mapping<T, U>
      extends AbstractFunction2<Object, Iterator<T>, Iterator<U>> implements Serializable {
    private final Task<T, U> task;

    Mapping(Task<T, U> task) {
      this.task = task;
    }

    @Override
    public Iterator<U> apply(Object partition, Iterator<T> input) {
      return task.run((Integer) partition, Pull.of(input)).toScala();
    }
  }

  private static final class Zipping<T>
      extends AbstractFunction2<Iterator<T>, Iterator<T>, Iterator<List<Pull<T>>>>
      implements Serializable {
    @Override
    public Iterator<List<Pull<T>>> apply(Iterator<T> first, Iterator<T> second) {
      return Pull.only(List.of(Pull.of(first), Pull.of(second))).toScala();
    }
  }

  public static <T, U> RDD<U> map(RDD<T> input, Task<T, U> task) {
    return map(input, false, task);
  }

  /**
   * Maps each partition.
   *
   * @param orderMatters whether the same input in another order gives other output. Spark then
   *     never mixes the output of two runs, if a shuffle before this one has to be read again.
   */
  public static <T, U> RDD<U> map(RDD<T> input, boolean orderMatters, Task<T, U> task) {
    return input.mapPartitionsWithIndex(new Mapping<>(task), false, orderMatters, Scala.anyTag());
  }

  /** Returns an RDD whose one value in each partition is that partition of the two. */
  public static <T> RDD<List<Pull<T>>> zip(RDD<T> first, RDD<T> second) {
    return first.zipPartitions(second, new Zipping<T>(), Scala.anyTag(), Scala.anyTag());
  }

  /** Sends each row to the partition that it is paired with. */
  public static RDD<UnsafeRow> shuffle(
      RDD<Tuple2<Integer, UnsafeRow>> rows, int fields, int partitions) {
    ShuffledRDD<Integer, UnsafeRow, UnsafeRow> shuffled =
        new ShuffledRDD<>(
            rows, new HashPartitioner(partitions), Scala.anyTag(), Scala.anyTag(), Scala.anyTag());
    return map(
        shuffled.setSerializer(new UnsafeRowSerializer(fields, null)),
        (partition, pairs) -> pairs.map(Tuple2::_2));
  }

  /** Runs a job. Its values must suit any serializer, as arrays and strings do. */
  public static <T> List<T> collect(RDD<T> values) {
    return values.toJavaRDD().collect();
  }
}
