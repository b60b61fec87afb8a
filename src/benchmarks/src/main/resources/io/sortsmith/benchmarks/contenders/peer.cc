// The native peers, which NativePeer.java calls.
#include <hwy/contrib/sort/vqsort.h>
#include <jni.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <random>
#include <type_traits>
#include <vector>

#include "kernel.h"

// Declared here because hwy/targets.h rejects -march=native on some processors.
namespace hwy {
void DisableTargets(int64_t targets);
}

enum Contender { kVqsort, kStdSort, kStdPartition, kKernel };

constexpr int64_t kBetterThanAvx2 = (1 << 9) - 1;

template <class T>
void vqsort(T* keys, size_t count) {
  static hwy::Sorter sorter;
  sorter(keys, count, hwy::SortAscending());
}

static auto timeVqsort() {
  std::vector<int32_t> keys(1 << 20);
  std::generate(keys.begin(), keys.end(), std::mt19937());
  auto start = std::chrono::steady_clock::now();
  vqsort(keys.data(), keys.size());
  return std::chrono::steady_clock::now() - start;
}

// On Zen 4, VQSort's AVX-512 code can be several times slower than its AVX2 code, so it gets the better of the two.
// A build for AVX2 alone keeps to that.
JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM*, void*) {
  auto widest = std::min(timeVqsort(), timeVqsort());
  hwy::DisableTargets(kBetterThanAvx2);
#ifdef __AVX512F__
  if (widest < std::min(timeVqsort(), timeVqsort())) hwy::DisableTargets(0);
#endif
  return JNI_VERSION_10;
}

template <class T>
void run(int contender, void* array, const jint* offsets, int count) {
  for (int i = 1; i < count; i++) {
    T* from = static_cast<T*>(array) + offsets[i - 1];
    T* to = static_cast<T*>(array) + offsets[i];
    if (contender == kVqsort) {
      vqsort(from, to - from);
    } else if (contender == kStdSort) {
      std::sort(from, to);
    } else if (contender == kStdPartition) {
      std::partition(from, to, [](T x) { return x <= 0; });
    } else if constexpr (std::is_same_v<T, int32_t>) {
      int_bitonic_16v(from);
    }
  }
}

extern "C" JNIEXPORT void JNICALL Java_io_sortsmith_benchmarks_contenders_NativePeer_run(
    JNIEnv* env, jclass, jint contender, jchar type, jarray keys, jintArray offsets) {
  int count = env->GetArrayLength(offsets);
  void* starts = env->GetPrimitiveArrayCritical(offsets, nullptr);
  void* array = env->GetPrimitiveArrayCritical(keys, nullptr);
  auto typed = type == 'i' ? run<int32_t> : type == 'l' ? run<int64_t> : type == 'f' ? run<float> : run<double>;
  typed(contender, array, static_cast<jint*>(starts), count);
  env->ReleasePrimitiveArrayCritical(keys, array, 0);
  env->ReleasePrimitiveArrayCritical(offsets, starts, JNI_ABORT);
}
