package dev.terrella.storage;

/** What a page holds. The codes are part of the file format. */
public enum PageKind {
  RTREE_NODE(1);

  final byte code;

  PageKind(int code) {
    this.code = (byte) code;
  }
}
