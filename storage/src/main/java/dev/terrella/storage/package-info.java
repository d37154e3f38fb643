/**
 * Internal. The way into a database file: the store, its snapshots and its transaction. Knows no
 * geometry. Imports {@code upkeep}, {@code sharing}, {@code commit} and the packages below them,
 * none of which imports this one.
 *
 * <p>A {@link dev.terrella.storage.Store} is one open file. All that it holds hangs from the
 * catalogue, which is the caller's own bytes: root pages of trees go there.
 *
 * <pre>{@code
 * try (WriteTransaction write = store.begin()) {   // rolls back unless committed
 *   long address = write.append(ByteBuffer.wrap(record));
 *   BTreeWriter ids = new BTreeWriter(write, oldRoot);
 *   long replaced = ids.put(key, address);
 *   if (replaced != BTree.ABSENT) write.freeRecord(replaced);
 *   write.evacuate(mover);                         // before the trees are flushed
 *   write.commit(catalogueWith(ids.flush()));
 * }
 * try (Snapshot snapshot = store.snapshot()) {
 *   long address = new BTree(snapshot, rootIn(snapshot.catalogue())).get(key);
 *   read(snapshot.recordBuffer(address), snapshot.recordOffset(address));
 * }
 * }</pre>
 *
 * <p>Damage, locks and failed I/O are a {@link dev.terrella.storage.file.StorageException}. Use
 * after close is an {@link IllegalStateException}. The format is specified in docs/file-format.md.
 */
@NullMarked
package dev.terrella.storage;

import org.jspecify.annotations.NullMarked;
