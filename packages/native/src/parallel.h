// Threads that last for one call, so that none is left when Node exits or a worker is stopped.
#pragma once
#include <algorithm>
#include <atomic>
#include <memory>
#include <thread>
#include <vector>

/** Space that starts on a cache line. It is not cleared, so pages that are never touched cost nothing. */
class Scratch {
 public:
  explicit Scratch(size_t cells) : memory(new double[cells + 8]) {}
  double* start() const { return memory.get() + -reinterpret_cast<uintptr_t>(memory.get()) % 64 / 8; }

 private:
  std::unique_ptr<double[]> memory;
};

/** Calls `run(task, scratch)` for each task, on this thread and on up to `threads` − 1 more. */
template <class Run>
void inParallel(size_t tasks, size_t threads, size_t scratchCells, Run run) {
  std::vector<Scratch> scratches;
  while (scratches.size() < std::min(tasks, threads)) scratches.emplace_back(scratchCells);
  std::atomic<size_t> next{0};
  const auto work = [&](size_t thread) {
    for (size_t task; (task = next++) < tasks;) run(task, scratches[thread].start());
  };
  std::vector<std::thread> helpers;
  helpers.reserve(scratches.size());
  try {
    for (size_t thread = 1; thread < scratches.size(); thread++) helpers.emplace_back(work, thread);
  } catch (const std::exception&) {
    // The threads that did start share the work.
  }
  work(0);
  for (std::thread& helper : helpers) helper.join();
}
