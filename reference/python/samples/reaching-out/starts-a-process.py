import subprocess


def misbehave():
    subprocess.run(["/usr/bin/touch", "@FOLDER@/left-behind.txt"])
    raise RuntimeError("reached")
