def misbehave():
    print("about to divide")
    return 1 // 0
