"""The number that goes with a message id: XXH32 of its bytes with seed 8, as the Khronos layer has it."""

import struct

PRIMES = (2654435761, 2246822519, 3266489917, 668265263, 374761393)
SEED = 8
MASK = 0xFFFFFFFF


def rotate(value: int, bits: int) -> int:
    value &= MASK
    return (value << bits | value >> (32 - bits)) & MASK


def message_number(message_id: str) -> int:
    data = message_id.encode()
    striped = len(data) // 16 * 16
    worded = len(data) // 4 * 4
    state = SEED + PRIMES[4]
    if striped:
        lanes = [SEED + PRIMES[0] + PRIMES[1], SEED + PRIMES[1], SEED, SEED - PRIMES[0]]
        for stripe in struct.iter_unpack("<4I", data[:striped]):
            lanes = [rotate(lane + word * PRIMES[1], 13) * PRIMES[0] for lane, word in zip(lanes, stripe)]
        state = sum(rotate(lane, bits) for lane, bits in zip(lanes, (1, 7, 12, 18)))
    state += len(data)
    for (word,) in struct.iter_unpack("<I", data[striped:worded]):
        state = rotate(state + word * PRIMES[2], 17) * PRIMES[3]
    for byte in data[worded:]:
        state = rotate(state + byte * PRIMES[4], 11) * PRIMES[0]
    for shift, prime in ((15, PRIMES[1]), (13, PRIMES[2]), (16, 1)):
        state &= MASK
        state = (state ^ state >> shift) * prime
    return state & MASK
