#sourceLocation(file: "template.gyb", line: 100)
print(#line, #filePath)

print(#line)
#sourceLocation()
print(#line)
