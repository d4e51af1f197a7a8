// The two shapes of a kernel. A team does one job, such as a node.
//
// On a CPU (LANES is 16 or 8) the team is one work-item, which takes its members' shares in turn
// and computes with vectors. On a GPU (LANES is 1) it is a work-group, and each member is a work-item
// that computes with scalars.
//
// floats has a lane for each of as many traces as fill a register. A piece is the part of one
// trace's window that is read at once: 16 samples on any CPU, which then share an address.

#define INLINE static inline __attribute__((always_inline))
#define JOB (firstJob + (int)get_group_id(0))

// A launch that must do nothing. Kernel.java gives the reason.
#define REHEARSAL (LANES > 1 && firstJob < 0)

#if LANES > 1

#define MEMBER 0
#define SYNC()
#define SYNC_ALL()
#define TOGETHER(condition) (condition)

#if LANES == 16
typedef float16 floats;
typedef int16 ints;
#define WIDE(name) name##16
#define LANE ((ints)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
#define sumOf sumOfPiece
#else
typedef float8 floats;
typedef int8 ints;
#define WIDE(name) name##8
#define LANE ((ints)(0, 1, 2, 3, 4, 5, 6, 7))
#define sumOf sumOfEight
#endif

typedef float16 piece;
#define PIECE 16

#ifdef __AVX__
// PoCL cuts a vload into pairs, which the compiler does not always join again.
#define LOADED(type, from)                           \
  ({                                                 \
    type loaded;                                     \
    __builtin_memcpy(&loaded, from, sizeof(loaded)); \
    loaded;                                          \
  })
#define LOAD(from) LOADED(__typeof__(WIDE(vload)(0, from)), from)
#define LOAD_PIECE(from) LOADED(piece, from)
// PoCL cuts a vstore into quarters, and a whole load of those then stalls.
#define STORE(value, to)                           \
  do {                                             \
    __typeof__(value) stored = (value);            \
    __builtin_memcpy(to, &stored, sizeof(stored)); \
  } while (0)
#define STORE_PIECE STORE
#else
#define LOAD(from) WIDE(vload)(0, from)
#define LOAD_PIECE(from) vload16(0, from)
#define STORE(value, to) WIDE(vstore)(value, 0, to)
#define STORE_PIECE(value, to) vstore16(value, 0, to)
#endif
#define TO_INTS WIDE(convert_int)
#define TO_FLOATS WIDE(convert_float)

INLINE float sumOfEight(float8 eight) {
  float4 four = eight.lo + eight.hi;
  float2 two = four.lo + four.hi;
  return two.x + two.y;
}

INLINE float sumOfPiece(piece samples) { return sumOfEight(samples.lo + samples.hi); }

// The sums of four vectors at once, in a third of the steps.
INLINE float4 sumsOfEights(float8 a, float8 b, float8 c, float8 d) {
  float8 ab = (float8)(a.s02, b.s02, a.s46, b.s46) + (float8)(a.s13, b.s13, a.s57, b.s57);
  float8 cd = (float8)(c.s02, d.s02, c.s46, d.s46) + (float8)(c.s13, d.s13, c.s57, d.s57);
  float8 all = (float8)(ab.s02, cd.s02, ab.s46, cd.s46) + (float8)(ab.s13, cd.s13, ab.s57, cd.s57);
  return all.lo + all.hi;
}

#define FOLDED(sixteen) ((sixteen).lo + (sixteen).hi)
#define sumsOfPieces(a, b, c, d) sumsOfEights(FOLDED(a), FOLDED(b), FOLDED(c), FOLDED(d))
#if LANES == 16
#define sumsOf sumsOfPieces
#else
#define sumsOf sumsOfEights
#endif

#else

#define MEMBER ((int)get_local_id(0))
#define SYNC() barrier(CLK_LOCAL_MEM_FENCE)
#define SYNC_ALL() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)

// A barrier, and then a condition that all members share. Any branch about another barrier needs it:
// PoCL 3.1 otherwise merges that with the members' own branches, and sends all the first one's way.
#define TOGETHER(condition) (SYNC(), (condition))

typedef float floats;
typedef int ints;
typedef float piece;
#define PIECE 1

#define LOAD(from) (*(from))
#define STORE(value, to) (*(to) = (value))
#define LOAD_PIECE LOAD
#define STORE_PIECE STORE
#define TO_INTS convert_int
#define TO_FLOATS convert_float
#define LANE 0

#define sumOf(lanes) (lanes)
#define sumOfPiece(samples) (samples)

#endif

// Sums are split into chains, so that one addition need not wait for the last. Their pieces must
// fit the registers.
#define CHAINS (LANES == 8 ? 2 : 4)

// Shares the numbers from 0 up to a count among the team.
#define SHARE(i, count) for (int i = MEMBER; i < (count); i += TEAM)

#define KERNEL kernel __attribute__((reqd_work_group_size(TEAM, 1, 1))) void

// The place of the lowest bit that is set.
INLINE int lowestBit(ulong bits) { return popcount(~bits & (bits - 1)); }

// A team adds up in two rounds, first in so many columns.
#define COLUMNS (TEAM < 16 ? TEAM : 16)

// The sum of a value from each member, in a fixed order. It needs room for one from each.
INLINE float teamSum(float own, local float *room) {
  SYNC_ALL();
  room[MEMBER] = own;
  SYNC();
  if (MEMBER < COLUMNS) {
    float column = 0;
    for (int member = MEMBER; member < TEAM; member += COLUMNS) column += room[member];
    room[MEMBER] = column;
  }
  SYNC();
  float sum = 0;
  for (int column = 0; column < COLUMNS; column++) sum += room[column];
  return sum;
}
