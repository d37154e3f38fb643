package dev.terrella.storage.page;

/** What a page holds. The codes are part of the file format. */
public enum PageKind {
  RTREE_NODE(1),
  BTREE_NODE(2),
  RECORDS(3),
  SPACE_MAP(4),
  CATALOGUE(5),
  LAYER(6);

  final byte code;

  PageKind(int code) {
    this.code = (byte) code;
  }
}
