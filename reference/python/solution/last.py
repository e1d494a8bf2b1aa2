"""The tasks that the rubric all adds."""

from __future__ import annotations

from math import gcd
from random import Random
from string import ascii_uppercase

from further import deterministic_miller, require, totient


def both_cases(key: str) -> str:
    require(sorted(key) == list(ascii_uppercase))
    return key + key.lower()


def substitution_cipher_encrypt(text: str, key: str) -> str:
    return text.translate(str.maketrans(both_cases(ascii_uppercase), both_cases(key)))


def substitution_cipher_decrypt(text: str, key: str) -> str:
    return text.translate(str.maketrans(both_cases(key), both_cases(ascii_uppercase)))


def one_time_pad_apply(message: bytes, pad: bytes) -> bytes:
    require(len(pad) >= len(message))
    return bytes(one ^ other for one, other in zip(message, pad))


def one_time_pad_recover(known_message: bytes, known_cipher: bytes, other_cipher: bytes) -> bytes:
    require(len(known_message) == len(known_cipher))
    return one_time_pad_apply(other_cipher, one_time_pad_apply(known_message, known_cipher))


def is_probably_prime(n: int) -> bool:
    return deterministic_miller(n) if n < 2 ** 64 else all(pow(a, n - 1, n) == 1 for a in range(2, 22))


def coin_flip_commit(heads: bool, bits: int, random: Random) -> tuple[int, int]:
    require(bits >= 8)
    primes: list[int] = []
    while len(primes) < 2:
        p = random.randint(1 << (bits - 1), (1 << bits) - 1) // 4 * 4 + (1 if heads else 3)
        if p not in primes and is_probably_prime(p):
            primes.append(p)
    return primes[0], primes[1]


def coin_flip_open(n: int, p: int) -> bool | None:
    require(n >= 1 and p >= 1)
    q, rest = divmod(n, p)
    is_pair = rest == 0 and p != q and p % 4 == q % 4 and is_probably_prime(p) and is_probably_prime(q)
    return p % 4 == 1 if is_pair else None


def montgomery(t: int, n: int, k: int) -> int:
    require(n >= 3 and n & 1 == 1 and n.bit_length() <= k and t >= 0 and t >> k < n)

    # Adding n makes t even, and halving then divides by 2 modulo n.
    for _ in range(k):
        t = (t + n if t & 1 else t) >> 1
    return t - n if t >= n else t


def barrett(x: int, n: int, mu: int) -> int:
    require(n >= 2 and 0 <= x < n * n)
    r = x - (x * mu >> 2 * n.bit_length()) * n
    while r >= n:
        r -= n
    return r


def fft_multiplication_transform(values: list[int], root: int, p: int) -> list[int]:
    require(len(values) > 0 and len(values) & (len(values) - 1) == 0)
    if len(values) == 1:
        return list(values)

    evens = fft_multiplication_transform(values[0::2], root * root % p, p)
    odds = fft_multiplication_transform(values[1::2], root * root % p, p)
    first, second, turn = [], [], 1
    for even, odd in zip(evens, odds):
        first.append((even + turn * odd) % p)
        second.append((even - turn * odd) % p)
        turn = turn * root % p
    return first + second


def fft_multiplication_convolve(a: list[int], b: list[int], root: int, p: int) -> list[int]:
    require(len(a) == len(b))
    products = [x * y % p for x, y in zip(*(fft_multiplication_transform(one, root, p) for one in (a, b)))]
    scale = pow(len(a), -1, p)
    return [x * scale % p for x in fft_multiplication_transform(products, pow(root, -1, p), p)]


def whole_root(n: int, k: int) -> int:
    """The largest x with x^k ≤ n, one bit at a time."""
    x = 0
    for bit in range(n.bit_length() // k, -1, -1):
        if (x | 1 << bit) ** k <= n:
            x |= 1 << bit
    return x


def aks_is_perfect_power(n: int) -> bool:
    require(n >= 2)
    return any(whole_root(n, k) ** k == n for k in range(2, n.bit_length()))


def aks_find_r(n: int) -> int:
    require(n >= 2)
    r = 2
    while gcd(r, n) != 1 or any(pow(n, k, r) == 1 for k in range(1, n.bit_length() ** 2 + 1)):
        r += 1
    return r


def times(left: list[int], right: list[int], n: int) -> list[int]:
    """The product modulo X^r − 1 and n."""
    r = len(left)
    product = [0] * r
    for i in range(r):
        if left[i]:
            for j in range(r):
                product[(i + j) % r] += left[i] * right[j]
    return [coefficient % n for coefficient in product]


def aks_power(a: int, n: int, r: int) -> list[int]:
    require(a >= 0 and n >= 2 and r >= 2)
    factor = [a, 1] + [0] * (r - 2)
    power = [1] + [0] * (r - 1)
    for bit in bin(n)[2:]:
        power = times(power, power, n)
        if bit == "1":
            power = times(factor, power, n)
    return power


def aks_is_prime(n: int) -> bool:
    if aks_is_perfect_power(n):
        return False
    r = aks_find_r(n)
    if any(1 < gcd(a, n) < n for a in range(2, r + 1)):
        return False
    if n <= r:
        return True

    for a in range(1, whole_root(totient(r) * n.bit_length() ** 2, 2) + 1):
        expected = [0] * r
        expected[n % r] = 1
        expected[0] = (expected[0] + a) % n
        if aks_power(a, n, r) != expected:
            return False
    return True
