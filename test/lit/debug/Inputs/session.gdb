break measure
break program.swift:13
run
continue
info locals
next
print total
print *shape
print factor
backtrace
