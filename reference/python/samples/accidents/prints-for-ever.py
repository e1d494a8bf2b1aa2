def misbehave():
    while True:
        print("again and again")
