// The two shapes of a kernel. A team does one job, such as a node.
//
// On a CPU (LANES is 16) the team is one work-item, which takes its members' shares in turn and
// computes with vectors. On a GPU (LANES is 1) it is a work-group, and each member is a work-item
// that computes with scalars.

#define EXACT false
#define ROUGH true

#define INLINE static inline __attribute__((always_inline))
#define JOB (firstJob + (int)get_group_id(0))

// A launch that must do nothing. Kernel.java gives the reason.
#define REHEARSAL (LANES > 1 && firstJob < 0)

#if LANES == 16

#define TEAM 1
#define MEMBER 0
#define SYNC()

typedef float16 floats;
typedef int16 ints;

#define LOAD(from) vload16(0, from)
#ifdef __AVX__
// PoCL cuts a vstore16 into quarters, and a whole load of those then stalls.
#define STORE(value, to)                           \
  do {                                             \
    __typeof__(value) stored = (value);            \
    __builtin_memcpy(to, &stored, sizeof(stored)); \
  } while (0)
#else
#define STORE(value, to) vstore16(value, 0, to)
#endif
#define TO_INTS convert_int16
#define TO_FLOATS convert_float16
#define LANE ((int16)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))

INLINE float sumOf(floats lanes) {
  float8 eight = lanes.lo + lanes.hi;
  float4 four = eight.lo + eight.hi;
  float2 two = four.lo + four.hi;
  return two.x + two.y;
}

// A bit for each lane of a comparison's result.
INLINE uint bitsOf(ints truths) {
  ushort16 bits = convert_ushort16(truths) & (ushort16)(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024,
                                                        2048, 4096, 8192, 16384, 32768);
  ushort8 eight = bits.lo | bits.hi;
  ushort4 four = eight.lo | eight.hi;
  ushort2 two = four.lo | four.hi;
  return two.x | two.y;
}

#else

#define TEAM 16
#define MEMBER ((int)get_local_id(0))
#define SYNC() barrier(CLK_LOCAL_MEM_FENCE)

typedef float floats;
typedef int ints;

#define LOAD(from) (*(from))
#define STORE(value, to) (*(to) = (value))
#define TO_INTS convert_int
#define TO_FLOATS convert_float
#define LANE 0

INLINE float sumOf(floats lanes) { return lanes; }

INLINE uint bitsOf(ints truths) { return truths; }

#endif

// Roots and quotients that need only 14 bits, as in a search, and the packing of chosen lanes.
// AVX-512 has an instruction for each, which no OpenCL function reaches.
#if LANES == 16 && defined(__clang__) && defined(__AVX512DQ__)

typedef float NativeFloats __attribute__((vector_size(64)));
typedef int NativeInts __attribute__((vector_size(64)));

INLINE floats roughRoot(floats x) {
  NativeFloats lanes = __builtin_astype(x, NativeFloats);
  return x * as_float16(__builtin_ia32_rsqrt14ps512_mask(lanes, lanes, 0xffff));
}

INLINE floats roughQuotient(floats x, floats y) {
  NativeFloats lanes = __builtin_astype(y, NativeFloats);
  return x * as_float16(__builtin_ia32_rcp14ps512_mask(lanes, lanes, 0xffff));
}

// Stores the chosen lanes, which are not negative, side by side, and counts them. It may overwrite
// a whole vector.
INLINE int pack(ints values, ints chosen, int *to) {
  NativeInts lanes = __builtin_astype(values, NativeInts);
  ushort mask = __builtin_ia32_cvtd2mask512(__builtin_astype(chosen, NativeInts));
  STORE(as_int16(__builtin_ia32_compresssi512_mask(lanes, lanes, mask)), to);
  return popcount((uint)mask);
}

#else

INLINE floats roughRoot(floats x) { return sqrt(x); }

INLINE floats roughQuotient(floats x, floats y) { return x / y; }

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

// Whether these may be rough is known when they are compiled.
INLINE floats rootOf(floats x, bool rough) { return rough ? roughRoot(x) : sqrt(x); }

INLINE floats quotient(floats x, floats y, bool rough) { return rough ? roughQuotient(x, y) : x / y; }

// Shares the numbers from 0 up to a count among the team.
#define SHARE(i, count) for (int i = MEMBER; i < (count); i += TEAM)

#define KERNEL kernel __attribute__((reqd_work_group_size(TEAM, 1, 1))) void

// The place of the lowest bit that is set.
INLINE int lowestBit(ulong bits) { return popcount(~bits & (bits - 1)); }
