// What an x86 processor has instructions for, which no OpenCL function reaches.
//
// roughQuotient has 12 or 14 bits. That is enough for a correction in a search, but not for a time,
// which may be thousands of samples: so roots are exact.
// bitsOf has a bit for each lane of a comparison's result.
// pack stores the chosen lanes, which are not negative, side by side, and counts them. It may
// overwrite a whole vector.

#if LANES > 1 && defined(__clang__)
typedef float NativeFloats __attribute__((vector_size(4 * LANES)));
typedef int NativeInts __attribute__((vector_size(4 * LANES)));
#define NATIVE(lanes) __builtin_astype(lanes, NativeFloats)
#define NATIVE_INTS(lanes) __builtin_astype(lanes, NativeInts)
#endif

#if LANES == 16 && defined(NATIVE) && defined(__AVX512DQ__)

INLINE floats roughQuotient(floats x, floats y) {
  return x * as_float16(__builtin_ia32_rcp14ps512_mask(NATIVE(y), NATIVE(y), 0xffff));
}

INLINE uint bitsOf(ints truths) { return __builtin_ia32_cvtd2mask512(NATIVE_INTS(truths)); }

INLINE int pack(ints values, ints chosen, int *to) {
  NativeInts lanes = NATIVE_INTS(values);
  STORE(as_int16(__builtin_ia32_compresssi512_mask(lanes, lanes, bitsOf(chosen))), to);
  return popcount(bitsOf(chosen));
}

// The samples of those numbers, which are zeros for up to a piece beyond either end.
#define CAN_PICK
INLINE piece pick(piece samples, ints numbers) {
  return as_float16(__builtin_ia32_vpermi2varps512(NATIVE(samples), NATIVE_INTS(numbers), NATIVE((piece)0)));
}

#elif LANES == 8 && defined(NATIVE) && defined(__AVX2__)

INLINE floats roughQuotient(floats x, floats y) {
  return x * as_float8(__builtin_ia32_rcpps256(NATIVE(y)));
}

INLINE uint bitsOf(ints truths) { return __builtin_ia32_movmskps256(NATIVE(truths)); }

// For each choice among four lanes, their numbers in order.
constant int4 CHOSEN[16] = {{0, 0, 0, 0}, {0, 0, 0, 0}, {1, 0, 0, 0}, {0, 1, 0, 0},
                            {2, 0, 0, 0}, {0, 2, 0, 0}, {1, 2, 0, 0}, {0, 1, 2, 0},
                            {3, 0, 0, 0}, {0, 3, 0, 0}, {1, 3, 0, 0}, {0, 1, 3, 0},
                            {2, 3, 0, 0}, {0, 2, 3, 0}, {1, 2, 3, 0}, {0, 1, 2, 3}};

INLINE int pack(ints values, ints chosen, int *to) {
  uint bits = bitsOf(chosen);
  ints order = (ints)(CHOSEN[bits & 15], CHOSEN[bits >> 4]);
  ints halves = as_int8(__builtin_ia32_vpermilvarps256(NATIVE(values), NATIVE_INTS(order)));
  STORE(halves.lo, to);
  STORE(halves.hi, to + popcount(bits & 15));
  return popcount(bits);
}

#else

INLINE floats roughQuotient(floats x, floats y) { return x / y; }

INLINE uint bitsOf(ints truths) { return sumOf(truths ? TO_FLOATS((ints)1 << LANE) : (floats)0); }

INLINE int pack(ints values, ints chosen, int *to) {
  int lanes[LANES], count = 0;
  STORE(chosen ? values : (ints)-1, lanes);
#pragma unroll
  for (int lane = 0; lane < LANES; lane++) {
    to[count] = lanes[lane];
    count += lanes[lane] >= 0;
  }
  return count;
}

#endif

// Asks the cache for what will be read soon. PoCL's own prefetch does nothing.
#if defined(NATIVE) && defined(__AVX2__)
#define FETCH_AHEAD(from) __builtin_prefetch((const float *)(size_t)(from))
#else
#define FETCH_AHEAD(from)
#endif

// Whether it may be rough is known when it is compiled.
#define EXACT false
#define ROUGH true

INLINE floats quotient(floats x, floats y, bool rough) { return rough ? roughQuotient(x, y) : x / y; }
