break async-program.swift:6
break async-program.swift:30
run
info locals
print *self
delete 1
continue
info locals
