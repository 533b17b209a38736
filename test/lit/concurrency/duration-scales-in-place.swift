var time = Duration.seconds(3)
time *= 1.5
time /= 0.5
time *= 2
time /= 3
print(time)
