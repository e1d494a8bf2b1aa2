from concurrent.futures import ThreadPoolExecutor


def misbehave():
    with ThreadPoolExecutor() as pool:
        pool.map(abs, [1, 2])
