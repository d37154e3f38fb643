package dev.terrella.tests.benchmark;

import dev.terrella.tests.benchmark.data.Layers;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Settings;

/** What one section has to work with. */
record Run(String section, Settings settings, RealData data, Layers layers, Report report) {
  boolean wants(String workload) {
    return settings.wants(section, workload);
  }
}
