// Random numbers from a counter, as Dice.java makes them: the same whatever ran before.

// The finalizer of MurmurHash3.
INLINE uint mixBits(uint x) {
  x = (x ^ x >> 16) * 0x85ebca6bu;
  x = (x ^ x >> 13) * 0xc2b2ae35u;
  return x ^ x >> 16;
}

// The counter of one evaluation at one sample of the node with that key.
INLINE uint diceFor(uint key, int sample, int evaluation) {
  return mixBits(mixBits(key + sample) + evaluation);
}

// From 0 up to 1.
INLINE float rollUniform(uint *dice) {
  *dice += 0x9e3779b9u;
  return (int)(mixBits(*dice) >> 8) * 0x1p-24f;
}

// From -1 up to 1.
INLINE float rollSigned(uint *dice) { return 2 * rollUniform(dice) - 1; }

INLINE int rollBelow(uint *dice, int bound) { return (int)(rollUniform(dice) * bound); }
