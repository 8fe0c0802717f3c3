// Times Eigen on the work of BenchmarkEulerToQuat and BenchmarkQuatToEuler: z-y-x, over a
// million random inputs, with the results kept.
#include <Eigen/Geometry>
#include <chrono>
#include <cstdio>
#include <random>
#include <vector>

using namespace Eigen;

constexpr int size = 1 << 20, rounds = 16;

template <typename Work> void report(const char *name, Work work) {
  auto start = std::chrono::steady_clock::now();
  for (int round = 0; round < rounds; round++) {
    for (int i = 0; i < size; i++) work(i);
    asm volatile("" ::: "memory");
  }
  std::chrono::duration<double, std::nano> took = std::chrono::steady_clock::now() - start;
  std::printf("%s\t%.1f ns/op\n", name, took.count() / rounds / size);
}

int main() {
  std::mt19937_64 generator(1);
  std::uniform_real_distribution<double> angle(-EIGEN_PI, EIGEN_PI);
  std::vector<Vector3d> angles(size);
  std::vector<Quaterniond> quaternions(size, Quaterniond::Identity());
  for (auto &a : angles) a = {angle(generator), angle(generator) / 2, angle(generator)};

  report("EigenEulerToQuat", [&](int i) {
    quaternions[i] = AngleAxisd(angles[i][0], Vector3d::UnitZ()) * AngleAxisd(angles[i][1], Vector3d::UnitY()) *
                     AngleAxisd(angles[i][2], Vector3d::UnitX());
  });
  report("EigenQuatToEuler", [&](int i) { angles[i] = quaternions[i].toRotationMatrix().eulerAngles(2, 1, 0); });
  return !angles[generator() % size].allFinite();
}
