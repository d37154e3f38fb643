package dev.terrella.spark.function;

import dev.terrella.Extent;
import dev.terrella.spark.bridge.Case;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.value.Shapes;
import dev.terrella.spark.value.SqlValues;
import dev.terrella.sql.function.Arguments;
import dev.terrella.sql.function.Choice;
import dev.terrella.sql.function.Mergeable;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlType;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** A call of an aggregate. Each task gathers its rows of a group, and sends on their summary. */
public final class ShapeAggregate extends TypedImperativeAggregate<Mergeable> implements Case {
  /** Stands for the length of a shape's WKB, before the sides of a box. */
  private static final int BOX = -1;

  private final String name;
  private final Seq<Expression> children;
  private final int mutableOffset;
  private final int inputOffset;
  private transient @Nullable Choice choice;
  private transient @Nullable Argument shape;

  public ShapeAggregate(String name, Seq<Expression> children, int mutableOffset, int inputOffset) {
    this.name = name;
    this.children = children;
    this.mutableOffset = mutableOffset;
    this.inputOffset = inputOffset;
  }

  private Choice choice() {
    if (choice == null) {
      choice = ShapeFunctions.choose(name, true, children);
    }
    return choice;
  }

  @Override
  public Mergeable createAggregationBuffer() {
    return (Mergeable) choice().definition().start();
  }

  @Override
  public Mergeable update(Mergeable group, InternalRow row) {
    if (shape == null) {
      shape = new Argument(children.head(), SqlType.GEOGRAPHY);
    }
    add(group, shape.value(row));
    return group;
  }

  private static void add(Mergeable group, @Nullable Object value) {
    if (value != null) {
      group.add(new Arguments(new Object[] {value}));
    }
  }

  @Override
  public Mergeable merge(Mergeable group, Mergeable more) {
    more.summary().forEach(value -> add(group, value));
    return group;
  }

  @Override
  public @Nullable Object eval(Mergeable group) {
    return SqlValues.toSpark(group.result());
  }

  @Override
  public byte[] serialize(Mergeable group) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Object value : group.summary()) {
      if (value instanceof Extent box) {
        ByteBuffer sides = ByteBuffer.allocate(Integer.BYTES + 4 * Double.BYTES).putInt(BOX);
        bytes.writeBytes(
            sides
                .putDouble(box.west())
                .putDouble(box.south())
                .putDouble(box.east())
                .putDouble(box.north())
                .array());
      } else {
        byte[] wkb = Shapes.wkb((Geography) value);
        bytes.writeBytes(
            ByteBuffer.allocate(Integer.BYTES + wkb.length).putInt(wkb.length).put(wkb).array());
      }
    }
    return bytes.toByteArray();
  }

  @Override
  public Mergeable deserialize(byte[] bytes) {
    Mergeable group = createAggregationBuffer();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      int length = in.getInt();
      if (length == BOX) {
        add(group, new Extent(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()));
      } else {
        byte[] wkb = new byte[length];
        in.get(wkb);
        add(group, Shapes.read(wkb));
      }
    }
    return group;
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    return ShapeFunctions.check(name, true, children);
  }

  @Override
  public DataType dataType() {
    return SqlValues.typeOf(choice().result());
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public String prettyName() {
    return name;
  }

  @Override
  public scala.collection.Iterator<Object> flatArguments() {
    return Scala.<Object>seq(Scala.list(children)).iterator();
  }

  @Override
  public int mutableAggBufferOffset() {
    return mutableOffset;
  }

  @Override
  public int inputAggBufferOffset() {
    return inputOffset;
  }

  @Override
  public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
    return new ShapeAggregate(name, children, offset, inputOffset);
  }

  @Override
  public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
    return new ShapeAggregate(name, children, mutableOffset, offset);
  }

  @Override
  public Seq<Expression> children() {
    return children;
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> others) {
    return new ShapeAggregate(name, others, mutableOffset, inputOffset);
  }

  @Override
  public List<Object> arguments() {
    return List.of(name, children, mutableOffset, inputOffset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return sameCase(other);
  }

  @Override
  public int hashCode() {
    return arguments().hashCode();
  }
}
