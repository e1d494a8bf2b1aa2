"""The tasks that the rubric full adds. They call no core task, so that a mistake put into one of those stays there."""

from __future__ import annotations

from math import gcd, prod
from random import Random


def require(holds: bool) -> None:
    if not holds:
        raise ValueError("the arguments are outside the domain")


def chain(n: int, a: int) -> list[int]:
    """With n − 1 = 2^s·r, the power a^r and its s squares."""
    s = ((n - 1) & (1 - n)).bit_length() - 1
    squares = [pow(a, (n - 1) >> s, n)]
    for _ in range(s):
        squares.append(squares[-1] ** 2 % n)
    return squares


def passes(n: int, a: int) -> bool:
    squares = chain(n, a)
    return squares[0] == 1 or n - 1 in squares[:-1]


def factors(rest: int) -> list[int]:
    """The prime factors, with repeats."""
    primes = []
    d = 2
    while d * d <= rest:
        while rest % d == 0:
            primes.append(d)
            rest //= d
        d += 1
    return primes + [rest] if rest > 1 else primes


def trial_division(n: int) -> int:
    require(n >= 2)
    d = 2
    while d * d <= n:
        if n % d == 0:
            return d
        d += 1
    return n


def modular_power(a: int, exponent: int, n: int) -> int:
    require(exponent >= 0 and n >= 1)
    y = 1 % n
    for bit in bin(exponent)[2:]:
        y = y * y % n
        if bit == "1":
            y = y * a % n
    return y


def extended_euclid_solve(a: int, b: int) -> tuple[int, int, int]:
    require(a >= 0 and b >= 0 and a + b > 0)
    upper, lower = (a, 1, 0), (b, 0, 1)
    while lower[0] != 0:
        q = upper[0] // lower[0]
        upper, lower = lower, (upper[0] - q * lower[0], upper[1] - q * lower[1], upper[2] - q * lower[2])
    return upper


def extended_euclid_inverse(a: int, n: int) -> int:
    require(n >= 2)
    divisor, x, _ = extended_euclid_solve(a % n, n)
    require(divisor == 1)
    return x % n


def totient(n: int) -> int:
    require(n >= 1)
    phi = n
    for p in set(factors(n)):
        phi -= phi // p
    return phi


def legendre(a: int, p: int) -> int:
    require(p >= 3 and p % 2 == 1)
    r = pow(a, (p - 1) // 2, p)
    return -1 if r == p - 1 else r


def carmichael_is_carmichael(n: int) -> bool:
    require(n >= 1)
    primes = factors(n)
    return len(set(primes)) == len(primes) > 1 and all((n - 1) % (p - 1) == 0 for p in primes)


def carmichael_chernick(k: int) -> int | None:
    require(k >= 1)
    three = [6 * k + 1, 12 * k + 1, 18 * k + 1]
    return prod(three) if all(trial_division(p) == p for p in three) else None


def liar_census(n: int) -> tuple[int, int, int]:
    require(n >= 3 and n % 2 == 1)
    primes = factors(n)

    # Every Euler liar and every strong liar is a Fermat liar.
    fermat = [a for a in range(1, n) if pow(a, n - 1, n) == 1]
    euler = [a for a in fermat if pow(a, (n - 1) // 2, n) == prod(legendre(a, p) for p in primes) % n]
    return len(fermat), len(euler), sum(passes(n, a) for a in euler)


def factor_from_base(n: int, a: int) -> int | None:
    squares = chain(n, a)
    for x, square in zip(squares, squares[1:]):
        if square == 1 and x not in (1, n - 1):
            return gcd(x - 1, n)
    return None


def deterministic_miller(n: int) -> bool:
    require(n >= 0)
    if n < 2 or n % 2 == 0:
        return n == 2
    last = 37 if n < 2 ** 64 else n.bit_length() ** 2
    return all(passes(n, a) for a in range(2, min(last + 1, n)))


def prime_generator(bits: int, random: Random) -> int:
    require(bits >= 2)
    while True:
        n = random.randint(1 << (bits - 1), (1 << bits) - 1) | 1
        if n == 3 or all(passes(n, random.randint(2, n - 2)) for _ in range(20)):
            return n


def rsa_private_exponent(p: int, q: int, e: int) -> int:
    return extended_euclid_inverse(e, (p - 1) * (q - 1))


def rsa_encrypt(message: bytes, n: int, e: int) -> list[int]:
    m = n.bit_length() - 1
    bits = "".join(f"{byte:08b}" for byte in message) + "1"
    bits += "0" * (-len(bits) % m)
    return [pow(int(bits[at:at + m], 2), e, n) for at in range(0, len(bits), m)]


def rsa_decrypt(blocks: list[int], n: int, d: int) -> bytes:
    padded = "".join(f"{pow(block, d, n):b}".zfill(n.bit_length() - 1) for block in blocks)
    return bytes(int(padded[at:at + 8], 2) for at in range(0, padded.rindex("1"), 8))
