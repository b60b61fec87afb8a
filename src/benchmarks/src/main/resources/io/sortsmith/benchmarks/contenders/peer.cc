// The native peers. The arguments are a contender, a type, the number of keys and the number of offsets. The program
// reads the keys and the offsets, and answers each further byte with the nanoseconds that the contender took on the
// ranges of a fresh copy.
#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iostream>
#include <string>
#include <type_traits>
#include <vector>

#include "kernel.h"

// Declared here because hwy/targets.h rejects -march=native on some processors.
namespace hwy {
void DisableTargets(int64_t targets);
}
constexpr int64_t kBetterThanAvx2 = (1 << 9) - 1;

template <class T>
std::vector<T> read(size_t count) {
  std::vector<T> array(count);
  std::cin.read(reinterpret_cast<char*>(array.data()), count * sizeof(T));
  return array;
}

template <class T, class Work>
int64_t measure(const std::vector<T>& input, const std::vector<int32_t>& offsets, Work work) {
  static std::vector<T> keys;
  keys = input;
  auto start = std::chrono::steady_clock::now();
  for (size_t i = 1; i < offsets.size(); i++) work(keys.data() + offsets[i - 1], keys.data() + offsets[i]);
  return std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
}

template <class T>
void serve(const std::string& contender, size_t keyCount, size_t offsetCount) {
  auto input = read<T>(keyCount);
  auto offsets = read<int32_t>(offsetCount);
  hwy::Sorter sorter;
  auto vqsort = [&](T* from, T* to) { sorter(from, to - from, hwy::SortAscending()); };
  if (contender == "vqsort" && __builtin_cpu_supports("avx512f")) {
    // On Zen 4 its AVX-512 code is several times slower than its AVX2 code, so it gets the better of the two.
    int64_t widest = measure(input, offsets, vqsort);
    hwy::DisableTargets(kBetterThanAvx2);
    if (widest < measure(input, offsets, vqsort)) hwy::DisableTargets(0);
  }
  while (std::cin.get() != EOF) {
    int64_t nanos = 0;
    if (contender == "vqsort") {
      nanos = measure(input, offsets, vqsort);
    } else if (contender == "std") {
      nanos = measure(input, offsets, [](T* from, T* to) { std::sort(from, to); });
    } else if (contender == "partition") {
      nanos = measure(input, offsets, [](T* from, T* to) { std::partition(from, to, [](T x) { return x <= 0; }); });
    } else if constexpr (std::is_same_v<T, int32_t>) {
      nanos = measure(input, offsets, [](T* from, T*) { int_bitonic_16v(from); });
    }
    std::cout << nanos << std::endl;
  }
}

int main(int, char** arguments) {
  std::string type = arguments[2];
  auto server = type == "int" ? serve<int32_t> : type == "long" ? serve<int64_t> : type == "float" ? serve<float> : serve<double>;
  server(arguments[1], std::stoul(arguments[3]), std::stoul(arguments[4]));
}
