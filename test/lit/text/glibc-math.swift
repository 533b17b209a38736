import Glibc

print(sqrt(2.0), pow(2.0, 10), floor(-1.5), ceil(Float(1.2)), round(2.5), fabs(-3.0))
print(sin(M_PI_2), atan2(1.0, 1.0), log(exp(2.0)), hypot(3.0, 4.0), fmod(7.0, 4), cos(Float(0)))
print(strlen("four"), modf(2.5), frexp(12.0))
print(lgamma(2.0) as Double, lgamma(-0.5).1, lgamma(Float(3)).1)
