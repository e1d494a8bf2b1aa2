# -*- coding: utf-8 -*-
# Лабораторная работа 5. Всё в одном файле: рекурсия, табуляция и меню.
import math, random, sys
from functools import lru_cache, reduce

sys.setrecursionlimit(1500)
print("Лабораторная работа 5")
число = int(input("Введите число: "))

РЕШЕТО = [False, False] + [True] * 998
for i in range(2, 32):
	for j in range(i * i, 1000, i):
		РЕШЕТО[j] = False
ПРОСТЫЕ = [i for i in range(1000) if РЕШЕТО[i]]


def проверить(условие):
	if not условие:
		raise ValueError("неверные аргументы")


def степень(a, k, n):
	if k == 0:
		return 1 % n
	половина = степень(a, k // 2, n)
	return половина * половина * (a if k % 2 else 1) % n


def modular_power(a, exponent, n):
	проверить(exponent >= 0 and n > 0)
	return степень(a, exponent, n)


class Тест:
	def __init__(self, раунд):
		self.раунд = раунд

	def __call__(self, n, t, генератор=None):
		проверить(n > 1 and t > 0)
		if n < 5 or n % 2 == 0:
			return n in (2, 3)
		основания = [random.randrange(2, n - 1) for _ in range(t)]
		return all(math.gcd(a, n) == 1 and self.раунд(n, a) for a in основания)


def fermat_test_with_base(n, a):
	print("основание", a)
	return степень(a, n - 1, n) == 1


def jacobi(a, n):
	проверить(n > 0 and n % 2)
	a %= n
	if n == 1:
		return 1
	if a == 0:
		return 0
	if a % 2 == 0:
		return (-1) ** ((n * n - 1) // 8 % 2) * jacobi(a // 2, n)
	return (-1) ** ((a - 1) * (n - 1) // 4) * jacobi(n, a)


def solovay_strassen_test_with_base(n, a):
	s = jacobi(a, n)
	return s != 0 and степень(a, n // 2, n) == s % n


def цепочка(n, a):
	d = n - 1
	s = 0
	while d % 2 == 0:
		d, s = d // 2, s + 1
	return reduce(lambda ряд, _: ряд + [ряд[-1] ** 2 % n], range(s), [pow(a, d, n)])


def miller_rabin_test_with_base(n, a):
	ряд = цепочка(n, a)
	return ряд[0] == 1 or n - 1 in ряд[:-1]


fermat_test = Тест(fermat_test_with_base)
solovay_strassen_test = Тест(solovay_strassen_test_with_base)
miller_rabin_test = Тест(miller_rabin_test_with_base)


def trial_division(n):
	проверить(n > 1)
	for d in range(2, math.isqrt(n) + 1):
		if n % d == 0:
			return d
	return n


@lru_cache(maxsize=None)
def множители(n):
	if n == 1:
		return ()
	p = trial_division(n)
	return (p,) + множители(n // p)


def евклид(a, b):
	if b == 0:
		return a, 1, 0
	d, x, y = евклид(b, a % b)
	return [d, y, x - a // b * y]


def extended_euclid_solve(a, b):
	проверить(min(a, b) >= 0 and max(a, b) > 0)
	return евклид(a, b)


def extended_euclid_inverse(a, n):
	проверить(n > 1 and math.gcd(a, n) == 1)
	return евклид(a % n, n)[1] % n


def totient(n):
	проверить(n > 0)
	return reduce(lambda phi, p: phi // p * (p - 1), set(множители(n)), n)


def legendre(a, p):
	проверить(p > 2)
	return jacobi(a, p)


def carmichael_is_carmichael(n):
	проверить(n > 0)
	ряд = множители(n)
	return len(ряд) > 1 and all(ряд.count(p) == 1 and (n - 1) % (p - 1) == 0 for p in ряд)


def carmichael_chernick(k):
	проверить(k > 0)
	if all(deterministic_miller(c * k + 1) for c in (6, 12, 18)):
		return (6 * k + 1) * (12 * k + 1) * (18 * k + 1)


def liar_census(n):
	проверить(n > 2 and n % 2)
	лжецы = [a for a in range(1, n) if pow(a, n - 1, n) == 1]
	раунды = (solovay_strassen_test_with_base, miller_rabin_test_with_base)
	return [len(лжецы)] + [sum(раунд(n, a) for a in лжецы) for раунд in раунды]


def factor_from_base(n, a):
	ряд = цепочка(n, a)
	if 1 in ряд[1:] and ряд[0] != 1 and ряд[ряд.index(1) - 1] != n - 1:
		return math.gcd(ряд[ряд.index(1) - 1] + 1, n)


def deterministic_miller(n):
	проверить(n >= 0)
	if n < 1000:
		return РЕШЕТО[n]
	return n % 2 == 1 and all(miller_rabin_test_with_base(n, a) for a in ПРОСТЫЕ[:12])


def prime_generator(bits):
	проверить(bits > 1)
	while True:
		n = random.randrange(2 ** (bits - 1) + 1, 2 ** bits, 2)
		if miller_rabin_test(n, 25):
			return n


def rsa_private_exponent(p, q, e):
	return pow(e, -1, (p - 1) * (q - 1))


def rsa_encrypt(message, n, e):
	m = n.bit_length() - 1
	блоков = 8 * len(message) // m + 1
	всё = (int.from_bytes(message, "big") * 2 + 1) << (блоков * m - 8 * len(message) - 1)
	return [pow((всё >> (m * i)) % 2 ** m, e, n) for i in reversed(range(блоков))]


def rsa_decrypt(blocks, n, d):
	m = n.bit_length() - 1
	всё = reduce(lambda начало, блок: (начало << m) + pow(блок, d, n), blocks, 0)
	лишних = (всё & -всё).bit_length()
	return (всё >> лишних).to_bytes((m * len(blocks) - лишних) // 8, "big")


АЛФАВИТ = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def замена(текст, откуда, куда):
	проверить(sorted(откуда) == sorted(куда))
	таблица = dict(zip(откуда + откуда.lower(), куда + куда.lower()))
	return "".join(таблица.get(буква, буква) for буква in текст)


substitution_cipher_encrypt = lambda text, key: замена(text, АЛФАВИТ, key)
substitution_cipher_decrypt = lambda text, key: замена(text, key, АЛФАВИТ)


def one_time_pad_apply(message, pad):
	проверить(len(message) <= len(pad))
	ответ = bytearray(message)
	for i in range(len(ответ)):
		ответ[i] ^= pad[i]
	return ответ


def one_time_pad_recover(known_message, known_cipher, other_cipher):
	проверить(len(known_message) == len(known_cipher) >= len(other_cipher))
	return bytes(x ^ y ^ z for x, y, z in zip(known_message, known_cipher, other_cipher))


def coin_flip_commit(heads, bits, random):
	проверить(bits > 7)
	пара = set()
	while len(пара) < 2:
		p = prime_generator(bits)
		if (p % 4 == 1) == heads:
			пара.add(p)
	return sorted(пара)


def coin_flip_open(n, p):
	проверить(n > 0 and p > 0)
	q = n // p
	if p * q == n and p != q and (p - q) % 4 == 0 and deterministic_miller(p) and deterministic_miller(q):
		return p % 4 == 1


def montgomery(t, n, k):
	проверить(n > 2 and n & 1 and k > 0 and n < 2 ** k and 0 <= t < n * 2 ** k)
	маска = 2 ** k - 1
	обратное = 1
	while n * обратное & маска != 1:
		обратное = обратное * (2 - n * обратное) & маска
	r = (t + (-t * обратное & маска) * n) >> k
	return r if r < n else r - n


def barrett(x, n, mu):
	проверить(n > 1 and 0 <= x < n ** 2)
	k = n.bit_length()
	r = x - (((x >> (k - 1)) * mu) >> (k + 1)) * n
	while r >= n:
		r = r - n
	return r


def fft_multiplication_transform(values, root, p):
	m = len(values)
	проверить(bin(m).count("1") == 1)
	if m == 1:
		return values[:]
	чёт = fft_multiplication_transform(values[::2], root ** 2 % p, p)
	нечёт = fft_multiplication_transform(values[1::2], root ** 2 % p, p)
	ответ = [0] * m
	w = 1
	for i in range(m // 2):
		ответ[i] = (чёт[i] + w * нечёт[i]) % p
		ответ[i + m // 2] = (чёт[i] - w * нечёт[i]) % p
		w = w * root % p
	return ответ


def fft_multiplication_convolve(a, b, root, p):
	проверить(len(a) == len(b))
	пары = zip(fft_multiplication_transform(a, root, p), fft_multiplication_transform(b, root, p))
	c = fft_multiplication_transform([x * y % p for x, y in пары], root, p)
	доля = pow(len(c), p - 2, p)
	return [c[-i] * доля % p for i in range(len(c))]


def aks_is_perfect_power(n):
	проверить(n > 1)
	for k in range(2, n.bit_length()):
		низ, верх = 1, 2 ** (n.bit_length() // k + 1)
		while верх - низ > 1:
			середина = (низ + верх) // 2
			низ, верх = (середина, верх) if середина ** k <= n else (низ, середина)
		if низ ** k == n:
			return True
	return False


def aks_find_r(n):
	проверить(n > 1)
	r = 1
	while True:
		r += 1
		if math.gcd(n, r) == 1:
			порядок, x = 1, n % r
			while x != 1:
				порядок, x = порядок + 1, x * n % r
			if порядок > n.bit_length() ** 2:
				return r


def aks_power(a, n, r):
	проверить(a >= 0 and n > 1 and r > 1)
	ширина = (r * n * n).bit_length()

	def возвести(k):
		if k == 0:
			return [1] + [0] * (r - 1)
		x = sum(c << (ширина * i) for i, c in enumerate(возвести(k // 2))) ** 2
		x = (x & ((1 << ширина * r) - 1)) + (x >> (ширина * r))
		ряд = [(x >> (ширина * i) & ((1 << ширина) - 1)) % n for i in range(r)]
		return [(a * ряд[i] + ряд[i - 1]) % n for i in range(r)] if k % 2 else ряд

	return возвести(n)


def aks_is_prime(n):
	if aks_is_perfect_power(n):
		return False
	r = aks_find_r(n)
	if any(n % a == 0 for a in range(2, min(r + 1, n))):
		return False
	for a in range(1, 0 if n <= r else int(math.sqrt(totient(r)) * n.bit_length()) + 1):
		if aks_power(a, n, r) != [((i == 0) * a + (i == n % r)) % n for i in range(r)]:
			return False
	return True


while True:
	выбор = input("1 — Ферма, 2 — выход: ")
	if выбор == "2":
		break
	print(fermat_test(число, 10))
