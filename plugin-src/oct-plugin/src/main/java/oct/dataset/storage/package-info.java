/** What the formats share below the level of traces. Internal: use {@code oct.dataset.Datasets}. */
package oct.dataset.storage;
