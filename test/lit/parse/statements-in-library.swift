// RUN: %swiftc -parse -parse-as-library -verify %s
let fine = 1
print(fine) // expected-error {{expressions are not allowed at the top level}}
while true {} // expected-error {{statements are not allowed at the top level}}
